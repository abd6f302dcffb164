// Elements are built from values and never from markup, so whatever a user typed stays text.

/** An element. Names that start with "on" are listeners; null and false leave an attribute or a child out. */
export function el(tag, attributes, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

/** Refills only when the key changes, so that a button is not replaced under a finger, nor read out again. */
export function refill(element, key, content) {
  const text = JSON.stringify(key);
  if (element.filledFor !== text) {
    element.filledFor = text;
    fill(element, content());
  }
}

/** A row of radio buttons that look like keys. Options are [value, content] pairs. */
export function choices(name, options, chosen, onChoose) {
  return el('div', { class: 'choices', role: 'radiogroup', 'aria-label': name }, options.map(([value, content]) =>
    el('label', {},
      el('input', { type: 'radio', name, value: String(value), checked: value === chosen, onchange: () => onChoose(value) }),
      el('span', {}, content))));
}

export function menu(name, options, chosen, onChoose) {
  return el('select', { 'aria-label': name, onchange: event => onChoose(options[event.target.selectedIndex][0]) },
    options.map(([value, text]) => el('option', { selected: value === chosen }, text)));
}

/** Fills a screen that has nothing else to show. */
export function message(title, text, ...actions) {
  return el('div', { class: 'message' }, el('h2', {}, title), el('p', {}, text), el('div', { class: 'row' }, actions));
}

export function link(href, text, kind = '') {
  return el('a', { class: `button ${kind}`, href }, text);
}

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value != null && value !== false) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, children);
}
