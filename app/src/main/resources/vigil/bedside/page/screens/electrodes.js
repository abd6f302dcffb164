// Contact is shown by colour, by a word and by a ring's style, so that no one of them is needed.
import { post, repeat } from '../kit/api.js';
import { el, fill, link, refill, svg } from '../kit/dom.js';
import { capital, count } from '../kit/format.js';
import { unit, watch } from '../kit/live.js';

const ASK_MILLIS = 1000;
const RADIUS = 100;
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
    const problem = !unit.connected ? 'There is no connection to the unit.' : status.board.problem;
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
    el('td', { class: 'number' }, reading.kiloohms == null ? '' : `${Math.round(reading.kiloohms)} kΩ`));
}

function drawHead(channels, readings) {
  const placed = channels.filter(channel => channel.x != null);
  const closest = Math.min(1, ...placed.flatMap((a, i) => placed.slice(i + 1).map(b => Math.hypot(a.x - b.x, a.y - b.y))));
  const size = Math.min(13, 0.49 * RADIUS * closest);
  return svg('svg', { viewBox: '-116 -118 232 230', role: 'img', 'aria-label': 'The electrodes, seen from above with the nose up' },
    svg('path', { class: 'outline', d: 'M-13-99 0-115 13-99M-99-18a10 18 0 0 0 0 36M99-18a10 18 0 0 1 0 36' }),
    svg('circle', { class: 'outline', r: RADIUS }),
    svg('text', { x: -96, y: -98, class: 'side' }, 'Left'),
    svg('text', { x: 96, y: -98, class: 'side' }, 'Right'),
    placed.length === 0 && svg('text', { class: 'side' }, 'This board’s profile names no scalp sites.'),
    placed.map(({ label, x, y }) => {
      const reading = readings.find(candidate => candidate.label === label);
      const word = reading?.contact === 'no reference' ? 'ref?' : reading?.contact === 'unknown' ? '?' : reading?.contact;
      return svg('g', { class: `site ${tone(reading)}`, 'data-site': label, transform: `translate(${x * RADIUS} ${-y * RADIUS}) scale(${size / 12})` },
        svg('circle', { r: 12 }), svg('text', { y: word ? -0.5 : 2.8 }, label), svg('text', { y: 7, class: 'word' }, word));
    }));
}
