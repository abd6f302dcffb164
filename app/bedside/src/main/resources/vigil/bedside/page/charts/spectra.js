// The spectrum and the spectrogram. The unit computes both, so a reload loses neither.
import { get, repeat } from '../kit/api.js';
import { el, fill } from '../kit/dom.js';
import { axis, colour, font, line, paint, plot, timeAxis } from './plot.js';

const REFRESH_MILLIS = 2000;
const LOWEST_DB = -15;
const HIGHEST_DB = 25;
/** Viridis, whose lightness rises evenly. */
const RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
const BANDS = [['delta', 1], ['theta', 4], ['alpha', 7], ['beta', 12]];
const WAITING = 'Waiting for a few seconds of clean signal.';

export function spectrum(root, signal) {
  const box = el('div', { class: 'chart', role: 'img', 'aria-label': 'Power spectrum' });
  const caption = el('p', { class: 'caption' });
  fill(root, caption, box);
  const chart = plot(box, signal, {
    scales: { x: { range: [0, 30] }, y: { range: (unused, low, high) => [Math.min(-10, low ?? 0), Math.max(20, (high ?? 0) + 3)] } },
    series: [{}, line('accent')],
    axes: [
      axis({
        splits: () => [...BANDS.map(([, from]) => from), 20, 30],
        values: (unused, splits) => splits.map(hertz => hertz < 30 ? hertz : '30 Hz'),
      }),
      axis({ size: 56, values: (unused, splits) => splits.map(level => `${level} dB`) }),
    ],
    padding: [8, 24, 0, 0],
    hooks: { draw: [nameTheBands] },
  });
  repeat(signal, REFRESH_MILLIS, async () => {
    const { frequencies_hz: frequencies, recent_db: recent } = await get('/api/spectrum');
    fill(caption, recent ? 'Power of the good channels over the last 10 s, in dB against 1 µV²/Hz.' : WAITING);
    chart.setData(recent ? [frequencies, recent] : [[], []]);
  });
}

export function spectrogram(root, signal) {
  const box = el('div', { class: 'chart', role: 'img', 'aria-label': 'Spectrogram' });
  const picture = el('canvas', {});
  let data = null;
  fill(root, el('p', { class: 'caption' }, 'Power of the good channels. Blank: no clean signal.',
    el('span', { class: 'key' }, `${LOWEST_DB}`.replace('-', '−'), el('i', { class: 'ramp' }), `${HIGHEST_DB} dB`)), box);
  const draw = chart => data && paint(chart, (pen, area, x) => {
    const y = hertz => chart.valToPos(hertz, 'y', true);
    const [left, top] = [x(data.start_s), y(data.frequencies_hz.at(-1) + 0.25)];
    pen.imageSmoothingEnabled = false;
    pen.drawImage(picture, left, top, x(data.start_s + picture.width * data.step_s) - left, y(data.frequencies_hz[0] - 0.25) - top);
  });
  const chart = plot(box, signal, {
    scales: { y: { range: [0.75, 30] } },
    series: [{}, {}],
    axes: [timeAxis(), axis({ size: 56, values: (unused, splits) => splits.map(hertz => `${hertz} Hz`) })],
    hooks: { draw: [draw] },
  });
  repeat(signal, REFRESH_MILLIS, async () => {
    const answer = await get('/api/spectrogram');
    if (answer.columns_db.length === 0) return;
    data = answer;
    colourIn(picture, data);
    chart.setData([[data.start_s, data.start_s + Math.max(60, data.columns_db.length * data.step_s)], [null, null]]);
  });
}

function nameTheBands(chart) {
  paint(chart, (pen, area, x) => {
    Object.assign(pen, { font: font(), fillStyle: colour('quiet'), textAlign: 'center', textBaseline: 'bottom' });
    BANDS.forEach(([name, from], i) => pen.fillText(name, x((from + (BANDS[i + 1]?.[1] ?? 20)) / 2), area.top + area.height - 4));
  });
}

function colourIn(picture, { columns_db: columns, frequencies_hz: frequencies }) {
  const image = new ImageData(columns.length, frequencies.length);
  columns.forEach((column, x) => column?.forEach((level, bin) => {
    const place = Math.max(0, Math.min(0.999, (level - LOWEST_DB) / (HIGHEST_DB - LOWEST_DB))) * (RAMP.length - 1);
    const [low, high] = RAMP.slice(Math.floor(place));
    const mixed = low.map((value, i) => value + (high[i] - value) * (place % 1));
    image.data.set([...mixed, 255], 4 * ((frequencies.length - 1 - bin) * columns.length + x));
  }));
  Object.assign(picture, { width: image.width, height: image.height });
  picture.getContext('2d').putImageData(image, 0, 0);
}
