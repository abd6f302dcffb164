@import java.util.Locale
@import vigil.report.Block
@import vigil.report.Section
@param Section section
@for(Block block : section.blocks())
@if(block instanceof Block.Heading heading)
<h3>${heading.text()}</h3>
@elseif(block instanceof Block.Paragraph paragraph)
<p class="${paragraph.small() ? "aside" : null}">${paragraph.text()}</p>
@elseif(block instanceof Block.Note note)
<p class="note ${note.tone().name().toLowerCase(Locale.ROOT)}"><b>${note.lead()}</b> ${note.text()}</p>
@elseif(block instanceof Block.Bullets bullets)
<ul>
@for(String item : bullets.items())
<li>${item}</li>
@endfor
</ul>
@elseif(block instanceof Block.Facts facts)
@template.report.pairs("facts", facts.values())
@elseif(block instanceof Block.Findings findings)
@template.report.pairs("findings", findings.sentences())
@elseif(block instanceof Block.Tabular tabular)
@template.report.table(tabular.table())
@elseif(block instanceof Block.Figures row)
<div class="figures">
@for(var figure : row.figures())
<figure style="--width:${figure.svg().width()}">
$unsafe{figure.svg().markup()}
@if(!figure.caption().isEmpty())
<figcaption>${figure.caption()}</figcaption>
@endif
</figure>
@endfor
</div>
@elseif(block instanceof Block.Folded folded)
<details>
<summary>${folded.section().title()}</summary>
@template.report.blocks(folded.section())
</details>
@endif
@endfor
