// uPlot, sized to its box and coloured by the theme.
import uPlot from '../uplot.js';
import { clock } from '../kit/format.js';

const FONT = '12px system-ui, sans-serif';
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 43200, 86400];
const colours = new Map();
addEventListener('themechange', () => colours.clear());

export function colour(name) {
  if (!colours.has(name)) colours.set(name, getComputedStyle(document.body).getPropertyValue(`--${name}`));
  return colours.get(name);
}

/** For text drawn by hand, which counts in the canvas's own pixels. */
export function font(weight = '') {
  return `${weight} ${12 * devicePixelRatio}px system-ui, sans-serif`;
}

export function axis(options) {
  const faint = { stroke: () => colour('grid'), width: 1 };
  return { stroke: () => colour('quiet'), font: FONT, size: 24, gap: 3, grid: faint, ticks: { show: false }, ...options };
}

export function timeAxis(options) {
  const values = (chart, times) => times.map(time => time < 0 ? '' : clock(time));
  return axis({ incrs: TIME_STEPS, space: 52, values, ...options });
}

export function line(ink, options) {
  return { stroke: () => colour(ink), width: 2, points: { show: false }, ...options };
}

/** A chart that lasts until the signal aborts. */
export function plot(box, signal, options) {
  const size = () => ({ width: Math.max(80, box.clientWidth), height: Math.max(40, box.clientHeight) });
  const chart = new uPlot({
    ...size(), padding: [8, 16, 0, 0], legend: { show: false }, cursor: { show: false }, ...options,
    scales: { ...options.scales, x: { time: false, ...options.scales.x } },
  }, options.series.map(() => []), box);
  const observer = new ResizeObserver(() => chart.setSize(size()));
  observer.observe(box);
  addEventListener('themechange', () => chart.redraw(), { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    chart.destroy();
  });
  return chart;
}

/** Draws by hand inside the data area, in the canvas's own pixels. */
export function paint(chart, draw) {
  const { ctx, bbox } = chart;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  draw(ctx, bbox, seconds => chart.valToPos(seconds, 'x', true));
  ctx.restore();
}

/** A controller that also aborts with its parent, for a part of a screen that can be replaced. */
export function partOf(parent) {
  const part = new AbortController();
  parent.addEventListener('abort', () => part.abort(), { signal: part.signal });
  if (parent.aborted) part.abort();
  return part;
}
