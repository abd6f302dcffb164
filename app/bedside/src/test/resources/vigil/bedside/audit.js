// Lists what would trouble a user of the screen that is showing: faint text, small targets, nameless controls, and
// anything that does not fit. Contrast is WCAG 2's ratio, against the nearest painted ground.
const problems = [];
const scope = document.querySelector('dialog') ?? document.body;
const shown = [...scope.querySelectorAll('*')].filter(element => element.checkVisibility() && !element.closest('.uplot'));
const name = element => `${element.tagName} "${element.textContent.slice(0, 30)}"`;
const luminance = colour => {
  const [r, g, b] = colour.match(/[\d.]+/g).map(value => value / 255)
    .map(value => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
};
const ground = element => {
  if (element.matches('.site text')) return getComputedStyle(element.closest('.site').firstChild).fill;
  const colour = getComputedStyle(element).backgroundColor;
  return colour.startsWith('rgb(') ? colour : ground(element.parentElement);
};

for (let theme = 0; theme < 2; theme++) {
  document.documentElement.classList.toggle('night');
  for (const element of shown.filter(one => [...one.childNodes].some(node => node.nodeType === 3 && node.data.trim()))) {
    const style = getComputedStyle(element);
    const [dark, light] = [element instanceof SVGElement ? style.fill : style.color, ground(element)].map(luminance).sort((a, b) => a - b);
    if ((light + 0.05) / (dark + 0.05) < 4.5) problems.push(`faint: ${name(element)}`);
  }
}
for (const control of shown.filter(element => element.matches('a, button, select, input'))) {
  const target = (control.closest('label') ?? control).getBoundingClientRect();
  if (Math.min(target.width, target.height) < 43.5) problems.push(`small: ${name(control)}`);
  if (target.right > innerWidth + 0.5) problems.push(`off the screen: ${name(control)}`);
  if (!(control.ariaLabel || (control.closest('label') ?? control).textContent.trim())) problems.push(`nameless: ${name(control)}`);
}
for (const box of shown.filter(element => element.matches('nav, nav a, header, main, button, .bar, .meters div, .choices span'))) {
  if (box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1) problems.push(`overflows: ${name(box)}`);
}
return problems;
