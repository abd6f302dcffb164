// Contact is shown by colour, by a word and by a ring's style, so that no one of them is needed.
import { head } from '../charts/head.js';
import { post, repeat } from '../kit/api.js';
import { el, fill, link, refill } from '../kit/dom.js';
import { capital, count } from '../kit/format.js';
import { unit, watch } from '../kit/live.js';

const ASK_MILLIS = 1000;
const SHORT = new Map([['no reference', 'ref?'], ['unknown', '?'], ['artefact', 'noisy']]);
/** Worst first: the order to fix them in. */
const TONES = new Map([
  ['no reference', 'bad'], ['off', 'bad'], ['flat', 'bad'], ['unknown', 'none'], ['railed', 'bad'], ['poor', 'bad'],
  ['fair', 'warn'], ['artefact', 'warn'], ['good', 'good'],
]);
const ORDER = [...TONES.keys()];
const tone = reading => TONES.get(reading?.contact) ?? 'none';

export function electrodes(root, signal) {
  const drawing = el('div', { class: 'head panel' });
  const verdict = el('div', { role: 'status' });
  const table = el('div', { class: 'readings scroll panel', tabindex: 0, role: 'group', 'aria-label': 'Every electrode' });
  fill(root, drawing, el('div', { class: 'column' }, verdict, table, link('#record', 'Next: record', 'primary')));
  repeat(signal, ASK_MILLIS, async () => unit.status.recording || post('/api/electrodes'));
  watch(signal, status => {
    const readings = unit.connected ? status.electrodes : [];
    const sorted = [...readings].sort((a, b) => ORDER.indexOf(a.contact) - ORDER.indexOf(b.contact));
    const words = judge(sorted, status);
    refill(drawing, [readings, status.board.channels], () => head(status.board.channels, label => disc(readings, label)));
    refill(verdict, words, () => el('div', { class: `verdict ${words.tone}` }, el('h2', {}, words.title), el('p', {}, words.text)));
    refill(table, sorted, () => el('table', {}, el('tbody', {}, sorted.map(row))));
  });
}

function judge(sorted, status) {
  if (sorted.length === 0) {
    const silent = status.recording?.live === false && 'No signal is coming from the board.';
    const problem = !unit.connected ? 'There is no connection to the unit.' : silent || status.board.problem;
    return problem ? { tone: 'bad', title: 'No readings', text: problem }
      : { tone: 'none', title: 'Measuring…', text: 'The first readings take a few seconds.' };
  }
  const troubled = sorted.filter(reading => ['bad', 'none'].includes(tone(reading)));
  const [worst] = sorted;
  if (worst.contact === 'no reference') return { tone: 'bad', title: 'Fix the reference first', text: worst.advice };
  if (troubled.length > 0) {
    const more = troubled.length > 1 ? ` Then ${count(troubled.length - 1, 'other')}.` : '';
    return { tone: 'bad', title: `Fix ${worst.label} first`, text: worst.advice + more };
  }
  if (status.recording) return { tone: 'good', title: 'Every lead is on', text: 'Impedance is not measured while recording.' };
  const fair = sorted.filter(reading => reading.contact === 'fair').length;
  return { tone: 'good', title: 'Ready to record', text: fair ? `All will do; ${fair} could be better.` : 'Every electrode has good contact.' };
}

function row(reading) {
  return el('tr', {}, el('th', { scope: 'row' }, reading.label),
    el('td', {}, el('span', { class: `tag ${tone(reading)}` }, capital(reading.contact))),
    el('td', { class: 'number' }, impedance(reading)));
}

function disc(readings, label) {
  const reading = readings.find(candidate => candidate.label === label);
  return { tone: tone(reading), word: SHORT.get(reading?.contact) ?? reading?.contact, detail: impedance(reading) };
}

function impedance(reading) {
  return reading?.kiloohms == null ? '' : `${Math.round(reading.kiloohms)} kΩ`;
}
