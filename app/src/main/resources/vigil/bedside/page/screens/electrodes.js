// Contact is shown by colour, by a word and by a ring's style, so that no one of them is needed.
import { post, repeat } from '../kit/api.js';
import { el, fill, link, refill, svg } from '../kit/dom.js';
import { capital, count } from '../kit/format.js';
import { unit, watch } from '../kit/live.js';

const ASK_MILLIS = 1000;
/** In the drawing's units, where the head's radius is 103. */
const SPREAD = 86;
const DISC = 14.5;
const SHORT = new Map([['no reference', 'ref?'], ['unknown', '?'], ['artefact', 'noisy']]);
/** Worst first: the order to fix them in. */
const TONES = new Map([
  ['no reference', 'bad'], ['off', 'bad'], ['flat', 'bad'], ['unknown', 'none'], ['railed', 'bad'], ['poor', 'bad'],
  ['fair', 'warn'], ['artefact', 'warn'], ['good', 'good'],
]);
const ORDER = [...TONES.keys()];
const tone = reading => TONES.get(reading?.contact) ?? 'none';

export function electrodes(root, signal) {
  const head = el('div', { class: 'head panel' });
  const verdict = el('div', { role: 'status' });
  const table = el('div', { class: 'readings scroll panel', tabindex: 0, role: 'group', 'aria-label': 'Every electrode' });
  fill(root, head, el('div', { class: 'column' }, verdict, table, link('#record', 'Next: record', 'primary')));
  repeat(signal, ASK_MILLIS, async () => unit.status.recording || post('/api/electrodes'));
  watch(signal, status => {
    const readings = unit.connected ? status.electrodes : [];
    const sorted = [...readings].sort((a, b) => ORDER.indexOf(a.contact) - ORDER.indexOf(b.contact));
    const words = judge(sorted, status);
    refill(head, [readings, status.board.channels], () => drawHead(status.board.channels, readings));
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

function drawHead(channels, readings) {
  const placed = channels.filter(channel => channel.x != null);
  const reach = SPREAD / Math.max(0.8, ...placed.map(({ x, y }) => Math.hypot(x, y)));
  const closest = Math.min(1, ...placed.flatMap((a, i) => placed.slice(i + 1).map(b => Math.hypot(a.x - b.x, a.y - b.y))));
  const scale = Math.min(1, 0.49 * reach * closest / DISC);
  return svg('svg', { viewBox: '-112 -116 224 222', role: 'img', 'aria-label': 'The electrodes, seen from above with the nose up' },
    svg('path', { class: 'outline', d: 'M-12-102 0-114 12-102M-102-16a8 16 0 0 0 0 32M102-16a8 16 0 0 1 0 32' }),
    svg('circle', { class: 'outline', r: 103 }),
    svg('text', { x: -96, y: -100, class: 'side' }, 'Left'),
    svg('text', { x: 96, y: -100, class: 'side' }, 'Right'),
    placed.length === 0 && svg('text', { class: 'side' }, 'No scalp sites are known for this board.'),
    placed.map(({ label, x, y }) => {
      const reading = readings.find(candidate => candidate.label === label);
      // On a dense cap the discs are small, and the list beside them has the rest.
      const lines = [label, SHORT.get(reading?.contact) ?? reading?.contact, scale > 0.85 && impedance(reading)].filter(Boolean);
      return svg('g', { class: `site ${tone(reading)}`, 'data-site': label, transform: `translate(${x * reach} ${-y * reach}) scale(${scale})` },
        svg('circle', { r: DISC }),
        svg('g', { transform: `scale(${lines.length < 3 ? 1.25 : 1})` },
          lines.map((text, i) => svg('text', { y: 2.3 + 7.2 * (i - (lines.length - 1) / 2) }, text))));
    }));
}

function impedance(reading) {
  return reading?.kiloohms == null ? '' : `${Math.round(reading.kiloohms)} kΩ`;
}
