// The unit's touch screen has no keyboard, and a kiosk browser brings none.
import { el, fill } from './dom.js';

const ROWS = ['1234567890', 'qwertyuiop', 'asdfghjkl-', 'zxcvbnm_./'];

/** Its keys never take the focus, so a real keyboard goes on working beside it. */
export function keyboard(input, startInCapitals) {
  const keys = el('div', { class: 'keyboard', onpointerdown: event => event.preventDefault() });
  const key = (text, onclick, kind) => el('button', { type: 'button', tabindex: -1, class: kind, onclick }, text);
  const type = text => input.setRangeText(text, input.selectionStart, input.selectionEnd, 'end');
  const erase = () => {
    const { selectionStart: start, selectionEnd: end } = input;
    input.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
  };
  const layOut = capitals => fill(keys,
    [...ROWS.join('')].map(letter => capitals ? letter.toUpperCase() : letter).map(text => key(text, () => type(text))),
    key(capitals ? 'abc' : 'ABC', () => layOut(!capitals), 'wide'),
    key('Space', () => type(' '), 'space'),
    key('Delete', erase, 'wide'));
  return layOut(startInCapitals);
}
