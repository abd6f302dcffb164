// The one connection to the unit. Silence counts as a broken connection, since a pulled cable raises no error.
import { get } from './api.js';

const SILENCE_MILLIS = 1400;
const RETRY_MILLIS = 3000;

const events = new EventTarget();
let source = null;
let heardAt = performance.now();
let signalAt = 0;
let triedAt = 0;

/** `status` is the last that was heard, and is out of date while `connected` is false. */
export const unit = { status: null, connected: false, clockAheadMillis: 0 };

/** Calls back now and whenever the status or the connection changes, until the signal aborts. */
export function watch(signal, listener) {
  events.addEventListener('status', () => listener(unit.status), { signal });
  if (unit.status && !signal.aborted) listener(unit.status);
}

/** Calls back with each new piece of the traces. */
export function follow(signal, listener) {
  events.addEventListener('signal', event => listener(event.detail), { signal });
}

/** Whether samples are arriving here, whatever the unit believes. */
export function signalIsFresh() {
  return performance.now() - signalAt < SILENCE_MILLIS;
}

/** Resolves with the first status. */
export function connect() {
  open();
  setInterval(check, 200);
  // A browser allows six connections to one host, so tabs in the background give theirs up.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) source.close();
    else open();
  });
  return new Promise(resolve => events.addEventListener('status', resolve, { once: true }));
}

function open() {
  source?.close();
  triedAt = performance.now();
  source = new EventSource('/api/live');
  source.addEventListener('status', event => hear(JSON.parse(event.data)));
  source.addEventListener('signal', event => {
    heardAt = performance.now();
    signalAt = heardAt;
    events.dispatchEvent(new CustomEvent('signal', { detail: JSON.parse(event.data) }));
  });
  source.addEventListener('error', () => {
    if (source.readyState === EventSource.CLOSED) get('/api/status').catch(console.warn); // perhaps a new token
    source.close();
    lose();
  });
}

function hear(status) {
  if (unit.status && unit.status.version !== status.version) location.reload();
  heardAt = performance.now();
  Object.assign(unit, { status, connected: true, clockAheadMillis: status.clock_ms - Date.now() });
  events.dispatchEvent(new Event('status'));
}

function lose() {
  if (unit.connected) {
    unit.connected = false;
    events.dispatchEvent(new Event('status'));
  }
}

function check() {
  const now = performance.now();
  if (now - heardAt > SILENCE_MILLIS) lose();
  const patience = source.readyState === EventSource.CLOSED ? RETRY_MILLIS / 3 : RETRY_MILLIS;
  if (!unit.connected && !document.hidden && now - Math.max(triedAt, heardAt) > patience) open();
}
