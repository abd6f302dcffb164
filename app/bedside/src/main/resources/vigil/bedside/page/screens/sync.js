// Sync runs by itself when a stick is plugged in. This screen says what waits, and when the stick may go.
import { get, repeat } from '../kit/api.js';
import { el, fill, refill } from '../kit/dom.js';
import { bytes, dateTime } from '../kit/format.js';
import { unit, watch } from '../kit/live.js';

const REFRESH_MILLIS = 1000;
/** After this long, the stick that is in may be another one. */
const JUST_ENDED_MILLIS = 2 * 60 * 1000;
const HOW = 'Plug in the team’s stick, and leave it until this screen says that you may pull it.';
const UNKNOWN = { tone: 'none', title: 'Leave the stick in', text: 'The unit does not answer, so this page cannot tell whether a sync is running.' };

export async function sync(root, signal) {
  const { token } = await get('/api/access');
  const verdict = el('div', { role: 'status' });
  const tiles = el('div', { class: 'tiles' });
  const details = el('div', { class: 'details panel scroll', tabindex: 0, role: 'group', 'aria-label': 'The last sync' });
  let state = await get('/api/sync');
  let answering = true;
  const show = () => {
    const words = answering && unit.connected ? judge(state) : UNKNOWN;
    refill(verdict, words, () => el('div', { class: `verdict ${words.tone}` }, el('h2', {}, words.title), el('p', {}, words.text)));
    refill(tiles, [state, bytes(unit.status.storage.free_bytes)], () => [
      state.role !== 'hub' && [
        tile('Recordings waiting', state.waiting_recordings, state.waiting_recordings > 0 && `${bytes(state.waiting_bytes)} to send`),
        state.role === 'unit' && tile('Other changes waiting', state.waiting_changes, 'scores, results and marks')],
      tile('Storage left', bytes(unit.status.storage.free_bytes))]);
    refill(details, state.last ?? state.running, () => lastSync(state));
  };
  fill(root, verdict, tiles, details, token && el('p', { class: 'token' }, 'Token for a tablet or laptop: ', el('b', {}, token)));
  watch(signal, show);
  repeat(signal, REFRESH_MILLIS, async () => {
    const fresh = await get('/api/sync').catch(() => null);
    answering = fresh != null;
    state = fresh ?? state;
    show();
  });
}

function judge({ role, running, last, waiting_recordings: recordings, waiting_changes: changes }) {
  if (running) return { tone: 'warn', title: 'Syncing. Leave the stick in', text: 'This screen says when you may pull it.' };
  if (last && !last.safe_to_remove) return { tone: 'bad', title: 'The last sync did not finish', text: last.problems[0] ?? 'Sync again.' };
  if (last && Math.abs(unit.status.clock_ms - Date.parse(last.when)) < JUST_ENDED_MILLIS) {
    return last.problems.length > 0 ? { tone: 'warn', title: 'You may pull the stick, but read on', text: last.problems[0] }
      : { tone: 'good', title: 'You may pull the stick', text: nextStop(role, recordings + changes) };
  }
  if (role === 'hub') return { tone: 'none', title: 'This is the hub', text: HOW };
  if (role === 'unpaired') {
    return { tone: 'none', title: 'Not paired with a hub yet', text: 'A technician pairs it once, with “vigil pair”. Until then, recordings stay here.' };
  }
  return recordings + changes === 0 ? { tone: 'good', title: 'The hub has everything', text: 'Nothing is waiting.' }
    : { tone: 'none', title: 'Waiting for the stick', text: `${HOW} A recording waits until the stick brings back the hub’s receipt.` };
}

function nextStop(role, waiting) {
  if (role === 'hub') return 'Take it to the units.';
  return waiting > 0 ? 'Take it to the hub. What it carries counts as waiting until it brings back the receipt.' : 'The hub has everything.';
}

function tile(name, value, note) {
  return el('div', { class: 'panel' }, el('small', {}, name), el('b', {}, value), note && el('small', {}, note));
}

function lastSync({ last, running }) {
  if (!last) return el('p', { class: 'quiet' }, running ? 'What was done shows here at the end.' : 'There has been no sync yet.');
  return [el('h2', {}, `Last sync, ${dateTime(last.when)}`),
    last.problems.map(text => el('p', { class: 'bad' }, text)), last.summary.map(text => el('p', {}, text)),
    last.safe_to_remove && el('p', { class: 'quiet' }, 'If that stick is still in, you may pull it.')];
}
