@import java.util.Map
@param String kind
@param Map<String, String> pairs
<dl class="${kind}">
@for(var pair : pairs.entrySet())
<div><dt>${pair.getKey()}</dt><dd>${pair.getValue()}</dd></div>
@endfor
</dl>
