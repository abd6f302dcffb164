@import vigil.report.Table
@param Table table
!{var numeric = table.numericColumns();}
<div class="table">
<table>
<thead><tr>@for(int i = 0; i < numeric.size(); i++)<th scope="col" class="${numeric.get(i) ? "n" : null}">${table.header().get(i)}</th>@endfor</tr></thead>
<tbody>
@for(var row : table.rows())
<tr>@for(int i = 0; i < numeric.size(); i++)<td class="${numeric.get(i) ? "n" : null}">${row.get(i)}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
