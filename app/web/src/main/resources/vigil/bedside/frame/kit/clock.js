// A unit with no network and no clock battery may boot in the wrong year. The browser's time is then on offer.
import { el, refill } from './dom.js';
import { dateTime } from './format.js';
import { unit, watch } from './live.js';
import { useBrowserTime } from './memory.js';

const WRONG_MILLIS = 10 * 60 * 1000;
const clocksDisagree = () => Math.abs(unit.clockAheadMillis) > WRONG_MILLIS;

/** The time to note with a recording or a score; null leaves it to the unit. */
export function chosenTime() {
  return clocksDisagree() && useBrowserTime.get() ? dateTime(Date.now()).replace(' ', 'T') : null;
}

/** Hidden while the two clocks agree. */
export function clockOffer(signal) {
  const words = el('span', {});
  const box = el('input', { type: 'checkbox', checked: useBrowserTime.get(), onchange: () => useBrowserTime.set(box.checked) });
  const offer = el('label', { class: 'verdict warn offer' }, box, words);
  watch(signal, status => {
    const lines = [`The unit’s clock says ${dateTime(status.clock_ms)}.`, `Use this browser’s time instead: ${dateTime(Date.now())}.`];
    offer.hidden = !clocksDisagree();
    refill(words, lines, () => lines.map(line => el('div', {}, line)));
  });
  return offer;
}
