// EEG as clinicians read it: a row a channel, negative up. The live screen and the viewer share it.
import { el, menu, refill } from '../kit/dom.js';
import { traceSettings } from '../kit/memory.js';
import { derive, montage } from './montage.js';
import { axis, colour, font, line, paint, partOf, plot, timeAxis } from './plot.js';

const SCALES = [20, 50, 100, 200, 500, 1000].map(microvolts => [microvolts, `${microvolts} µV`]);
const SPEEDS = [5, 10, 20, 30].map(seconds => [seconds, `${seconds} s`]);
const MONTAGES = [['referential', 'Referential'], ['average', 'Average'], ['bipolar', 'Bipolar']];
const LEAST_ROW_PIXELS = 11;
const AXIS_PIXELS = 30;
/** A wild channel may cross its neighbours, but not hide the rest. */
const MOST_ROWS_CROSSED = 4;
const TAG_LINES = 3;
/** A shade may keep to the top edge, and leave the traces and other shades as they are. */
const STRIP_PIXELS = 5;

export class Traces {
  settings = traceSettings.get();
  element = el('div', { class: 'chart', role: 'img', 'aria-label': 'EEG traces' });
  #groupButton = el('span', { class: 'group' });
  controls = el('div', { class: 'row controls' },
    this.#menu('Scale', SCALES, 'microvolts'), this.#menu('Seconds on the screen', SPEEDS, 'seconds'),
    this.#menu('Montage', MONTAGES, 'montage'));
  #group = 0;
  #rows = [];
  #signal;
  #onSpeed;
  #part;
  #chart;
  #page;

  constructor(signal, onSpeed) {
    this.#signal = signal;
    this.#onSpeed = onSpeed;
    this.controls.append(this.#groupButton);
  }

  /** A page is {from, start, rate, channels, signal, events, shades}; `start` is its first sample's time. */
  draw(page) {
    if (this.#signal.aborted) return;
    this.#page = page;
    const rows = this.#visible(montage(this.settings.montage, page.channels));
    const labels = rows.map(row => row.label).join();
    this.#rows = rows;
    if (labels !== this.element.dataset.rows) this.#build(labels);
    const times = Array.from(page.signal[0], (unused, i) => page.start + i / page.rate);
    const lines = derive(rows, page.signal).map((values, row) => Array.from(values, value => Number.isNaN(value)
      ? null : -row - Math.max(-MOST_ROWS_CROSSED, Math.min(MOST_ROWS_CROSSED, value / this.settings.microvolts))));
    this.#chart.batch(() => {
      this.#chart.setData([times, ...lines], false);
      this.#chart.setScale('x', { min: page.from, max: page.from + this.settings.seconds });
    });
  }

  #menu(name, options, key) {
    return menu(name, options, this.settings[key], value => {
      this.settings = { ...this.settings, [key]: value };
      traceSettings.set(this.settings);
      if (key === 'seconds') this.#onSpeed();
      else if (this.#page) this.draw(this.#page);
    });
  }

  /** More rows than the screen holds are shown in groups. */
  #visible(rows) {
    const groups = Math.ceil(rows.length / Math.max(8, Math.floor((this.element.clientHeight - AXIS_PIXELS) / LEAST_ROW_PIXELS)));
    const size = Math.ceil(rows.length / groups);
    const group = this.#group % groups;
    const next = () => {
      this.#group = group + 1;
      this.draw(this.#page);
      this.#groupButton.firstChild.focus();
    };
    refill(this.#groupButton, [group, groups], () => groups > 1
      && el('button', { onclick: next, title: 'Show the next channels' }, `Rows ${group + 1}/${groups}`));
    return rows.slice(group * size, (group + 1) * size);
  }

  #build(labels) {
    const rows = this.#rows;
    const faulty = row => [row.plus, ...(row.minus.length === 1 ? row.minus : [])].some(i => this.#page.channels[i].faulty);
    this.element.dataset.rows = labels;
    this.#part?.abort();
    this.#part = partOf(this.#signal);
    this.#chart = plot(this.element, this.#part.signal, {
      pxAlign: 0,
      padding: [6, 24, 0, 0],
      scales: { y: { range: [-rows.length + 0.2, 0.9] } },
      series: [{}, ...rows.map(row => line('trace', { width: 1, stroke: () => colour(faulty(row) ? 'bad' : 'trace') }))],
      axes: [timeAxis(), axis({
        size: 14 + 7.5 * Math.min(12, Math.max(...rows.map(row => row.label.length))),
        splits: () => rows.map((row, i) => -i),
        values: () => rows.map(row => row.label),
        grid: { show: false },
      })],
      hooks: { drawClear: [chart => this.#shade(chart)], draw: [chart => this.#annotate(chart), chart => this.#calibrate(chart)] },
    });
  }

  #shade(chart) {
    paint(chart, (pen, box, x) => this.#page.shades.forEach(({ onset_s: onset, duration_s: length, ink, strip }) => {
      pen.fillStyle = colour(ink);
      pen.fillRect(x(onset), box.top, Math.max(1, x(onset + length) - x(onset)), strip ? STRIP_PIXELS * devicePixelRatio : box.height);
    }));
  }

  /** Neighbouring events take different lines, so that their texts do not cover each other. */
  #annotate(chart) {
    const pixel = devicePixelRatio;
    paint(chart, (pen, box, x) => {
      const taken = Array(TAG_LINES).fill(-Infinity);
      Object.assign(pen, { font: font('bold'), textAlign: 'left', textBaseline: 'top' });
      for (const { onset_s: onset, text } of this.#page.events) {
        const [left, width] = [x(onset), pen.measureText(text).width + 8 * pixel];
        const free = taken.findIndex(end => end <= left);
        if (free >= 0) {
          taken[free] = left + width;
          pen.fillStyle = colour('accent-tint');
          pen.fillRect(left, box.top + 17 * free * pixel, width, 17 * pixel);
        }
        pen.fillStyle = colour('accent');
        pen.fillRect(left, box.top, 1.5 * pixel, box.height);
        if (free >= 0) pen.fillText(text, left + 5 * pixel, box.top + (17 * free + 3) * pixel);
      }
    });
  }

  /** A bar as tall as one row, in the right margin. */
  #calibrate({ ctx: pen, bbox: box }) {
    const pixel = devicePixelRatio;
    const row = box.height / (this.#rows.length + 0.7);
    pen.save();
    Object.assign(pen, { font: font(), fillStyle: colour('quiet'), textAlign: 'left', textBaseline: 'middle' });
    pen.translate(box.left + box.width + 12 * pixel, box.top + box.height);
    pen.rotate(-Math.PI / 2);
    pen.fillRect(0, -1.5 * pixel, row, 3 * pixel);
    pen.fillText(`${this.settings.microvolts} µV, negative up`, row + 6 * pixel, 0);
    pen.restore();
  }
}
