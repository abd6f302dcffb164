// The live traces. They move only when samples arrive, so a dead board cannot look alive.
import { Traces } from '../charts/traces.js';
import { fill } from '../kit/dom.js';
import { follow, unit, watch } from '../kit/live.js';

const KEPT_SECONDS = 30;

// Kept for the life of the page, so that the traces are there at once on coming back from another screen.
let held = null;
follow(new AbortController().signal, piece => {
  const joins = held?.recording === piece.recording && held.end === piece.start;
  const rows = piece.signal.map((values, channel) => {
    const old = joins ? held.rows[channel].slice(-KEPT_SECONDS * piece.rate_hz) : [];
    return old.concat(values.map(value => value ?? NaN));
  });
  held = { recording: piece.recording, rate: piece.rate_hz, end: piece.start + piece.signal[0].length, rows };
});

export function scrolling(root, signal, controls) {
  let frame = 0;
  const draw = () => {
    frame = 0;
    const { recording } = unit.status;
    if (!held || held.recording !== recording?.recording) return;
    const rows = held.rows.map(row => row.slice(-traces.settings.seconds * held.rate));
    const start = (held.end - rows[0].length) / held.rate;
    const from = Math.max(0, held.end / held.rate - traces.settings.seconds);
    traces.draw({ from, start, rate: held.rate, signal: rows, channels: recording.channels, events: recording.events, shades: [] });
    traces.element.dataset.until = held.end / held.rate;
  };
  const soon = () => { frame ||= requestAnimationFrame(draw); };
  const traces = new Traces(signal, soon);
  fill(root, traces.element);
  fill(controls, traces.controls);
  follow(signal, soon);
  watch(signal, () => traces.element.dataset.until || soon());
}
