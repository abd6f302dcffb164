@import java.util.List
@import vigil.build.Version
@import vigil.dsp.AnalysisMethod
@import vigil.report.Section
@param String title
@param String subtitle
@param boolean simulated
@param List<Section> sections
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="vigil-method" content="${AnalysisMethod.CURRENT}">
<title>${simulated ? "Simulated: " : ""}${title}</title>
@template.report.style()
</head>
<body>
@if(simulated)
<p class="simulated"><b>Simulated data.</b> No person produced this signal.</p>
@endif
<header>
<div>
<h1>${title}</h1>
@if(!subtitle.isEmpty())
<p>${subtitle}</p>
@endif
</div>
<p class="notice"><b>Vigil</b> is for research and is not a medical device.</p>
</header>
<main>
@for(int i = 0; i < sections.size(); i++)
<section id="section-${i}">
<h2>${sections.get(i).title()}</h2>
@template.report.blocks(sections.get(i))
</section>
@if(i == 0 && sections.size() > 4)
<nav aria-label="Sections">
@for(int later = 1; later < sections.size(); later++)
<a href="#section-${later}">${sections.get(later).title()}</a>
@endfor
</nav>
@endif
@endfor
</main>
<footer>Made by Vigil (${Version.current()})${simulated ? " from simulated data" : ""}.</footer>
</body>
</html>
