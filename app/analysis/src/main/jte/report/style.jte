<style>
@raw
:root { color-scheme: light; --text: #222b33; --quiet: #55606b; --line: #d8dee4; --accent: #005f96; --unit: 1px; }
* { box-sizing: border-box; }
body { max-width: 948px; margin: 0 auto; padding: 16px 24px 32px; background: #fff; color: var(--text);
  font: 14px/1.45 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: break-word; print-color-adjust: exact; }
header { display: flex; gap: 24px; justify-content: space-between; align-items: flex-end;
  padding-bottom: 10px; border-bottom: 2px solid var(--text); }
header div { min-width: 0; }
header p { margin: 2px 0 0; color: var(--quiet); }
.notice { flex: 0 0 14em; font-size: 12px; text-align: right; }
h1 { margin: 0; font-size: 23px; line-height: 1.2; }
h2 { margin: 30px 0 8px; padding-bottom: 3px; border-bottom: 1px solid var(--line); font-size: 17px; }
section:first-child h2 { margin-top: 12px; padding: 0; border: 0; }
h3 { margin: 18px 0 4px; font-size: 14px; }
p, ul { margin: 7px 0; }
ul { padding-left: 20px; }
a, summary { color: var(--accent); }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; margin-top: 12px; font-size: 12.5px; }
.simulated { margin: 0 0 12px; padding: 5px 12px; border-radius: 4px; background: #5b3a94; color: #fff; }
.aside, figcaption, footer { color: var(--quiet); font-size: 12.5px; }
.note { padding: 7px 12px; border-left: 4px solid #8a949e; background: #f3f5f7; }
.finding { border-color: var(--accent); background: #eaf3f9; font-size: 15px; }
.caution { border-color: #c77700; background: #fdf4e3; }
dl, dd { margin: 0; }
.facts { display: flex; flex-wrap: wrap; gap: 8px; margin: 10px 0; }
.facts div { flex: 1 1 auto; padding: 6px 12px; border: 1px solid var(--line); border-radius: 4px; }
.facts dt { color: var(--quiet); font-size: 12px; }
.facts dd { font-size: 16px; font-weight: 600; }
.findings { margin: 8px 0; }
.findings div { display: grid; grid-template-columns: 11em minmax(0, 1fr); gap: 12px; padding: 5px 0; }
.findings div + div { border-top: 1px solid var(--line); }
.findings dt { font-weight: 600; }
.table { margin: 10px 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 12.5px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 8px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { border-color: var(--text); vertical-align: bottom; }
.n { text-align: right; }
td.n { white-space: nowrap; }
.figures { display: flex; flex-wrap: wrap; gap: calc(12 * var(--unit)); margin: 12px 0; }
figure { width: calc(var(--width) * var(--unit)); max-width: 100%; margin: 0; }
figure > svg { display: block; width: 100%; height: auto; }
figcaption { padding: 2px 4px; }
details { margin: 8px 0; }
summary { padding: 4px 0; cursor: pointer; }
footer { margin-top: 32px; padding-top: 8px; border-top: 1px solid var(--line); }
@media screen and (max-width: 947px) and (min-width: 700px) { :root { --unit: calc((100vw - 66px) / 900); } }
@media screen and (max-width: 560px) { header, .findings div { display: block; } .notice { text-align: left; } }
@media screen and (max-height: 440px) {
  body { padding: 8px 14px 24px; font-size: 13px; }
  header { padding-bottom: 4px; }
  h1 { font-size: 17px; }
  .simulated { margin-bottom: 6px; padding: 1px 10px; }
  section:first-child h2 { margin: 4px 0; font-size: 14px; }
  .facts { gap: 4px; margin: 6px 0; }
  .facts div { padding: 2px 7px; }
  .facts dt { font-size: 11px; }
  .facts dd { font-size: 12.5px; }
  .findings div { grid-template-columns: 8.5em minmax(0, 1fr); padding: 3px 0; }
}
@page { margin: 14mm; }
@media print {
  :root { --unit: .2mm; }
  body { max-width: none; padding: 0; font-size: 9.5pt; }
  table, .aside, figcaption { font-size: 8pt; }
  nav, details:not([open]) { display: none; }
  h2, h3 { break-after: avoid; }
  figure, tr, .note, dl div { break-inside: avoid; }
}
@endraw
</style>
