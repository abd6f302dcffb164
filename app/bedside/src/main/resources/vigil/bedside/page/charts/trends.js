// The markers that the unit logs every few seconds.
import { get, repeat } from '../kit/api.js';
import { el, fill } from '../kit/dom.js';
import { axis, line, partOf, plot, timeAxis } from './plot.js';

const REFRESH_MILLIS = 2500;
const SHARE = { scale: { range: [0, 1] }, splits: [0, 0.5, 1], unit: '' };
const AMPLITUDE = { scale: { distr: 3, range: [1, 300] }, splits: [1, 10, 100], unit: ' µV' };
const LABELS = { aeeg_lower_uv: 'lower', aeeg_upper_uv: 'upper', suppression_ratio: 'suppression' };

export function trends(root, signal) {
  let shown = null;
  let part = null;
  let charts = [];
  repeat(signal, REFRESH_MILLIS, async () => {
    const { seconds, values } = await get('/api/trend');
    const names = Object.keys(values).sort();
    if (signal.aborted) return;
    if (names.join() !== shown) {
      shown = names.join();
      part?.abort();
      part = partOf(signal);
      fill(root, names.length === 0 && el('p', { class: 'caption' }, 'The first values come after five seconds.'));
      charts = panels(names).map(panel => addPanel(root, part.signal, panel));
    }
    charts.forEach(({ chart, series }) => chart.setData([seconds, ...series.map(name => values[name])]));
  });
}

function panels(names) {
  const present = wanted => wanted.filter(name => names.includes(name));
  const models = names.filter(name => name.endsWith('.probability'));
  return [
    { title: 'Band shares', kind: SHARE, series: present(['delta', 'theta', 'alpha', 'beta']) },
    { title: 'Amplitude (aEEG)', kind: AMPLITUDE, series: present(['aeeg_lower_uv', 'aeeg_upper_uv']) },
    { title: 'Background', kind: SHARE, series: present(['quality', 'suppression_ratio']) },
    { title: 'Models (limits: see report)', kind: SHARE, series: models },
  ].filter(panel => panel.series.length > 0);
}

function addPanel(root, signal, { title, kind, series }) {
  const ink = index => `ink${index % 4}`;
  const box = el('div', { class: 'chart', role: 'img', 'aria-label': title });
  const keys = series.map((name, i) =>
    el('span', { class: 'key' }, el('i', { class: ink(i) }), LABELS[name] ?? name.replace('.probability', '')));
  root.append(el('div', { class: 'trend' }, el('p', { class: 'caption' }, el('b', {}, title), el('span', { class: 'keys' }, keys)), box));
  const chart = plot(box, signal, {
    scales: { x: { range: (unused, first, last) => [first - 5, Math.max(first + 55, last)] }, y: kind.scale },
    series: [{}, ...series.map((name, i) => line(ink(i), { points: { size: 4, width: 2, space: 8 } }))],
    axes: [timeAxis(), axis({
      size: kind.unit ? 54 : 32,
      splits: () => kind.splits,
      filter: (unused, splits) => splits,
      values: () => kind.splits.map(value => value + kind.unit),
    })],
  });
  return { chart, series };
}
