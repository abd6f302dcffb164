// A running recording: the signal, how it is going, marks and Stop.
import { partOf } from '../charts/plot.js';
import { spectrogram, spectrum } from '../charts/spectra.js';
import { trends } from '../charts/trends.js';
import { get, post } from '../kit/api.js';
import { action, askText, confirm, toast } from '../kit/dialogs.js';
import { choices, el, fill, refill } from '../kit/dom.js';
import { bytes, clock, duration } from '../kit/format.js';
import { signalIsFresh, unit, watch } from '../kit/live.js';
import { scrolling } from './scrolling.js';

const VIEWS = [[scrolling, 'Traces'], [spectrum, 'Spectrum'], [spectrogram, 'Spectrogram'], [trends, 'Trends']];
const MARKS = ['Eyes open', 'Eyes closed', 'Suctioning', 'Medication'];

export function monitor(root, signal, { recording: id, patient }) {
  const stage = el('div', { class: 'stage panel' });
  const veil = el('div', { class: 'veil' });
  const controls = el('div', {});
  const meters = el('div', { class: 'meters' });
  let part = null;
  const view = index => {
    part?.abort();
    part = partOf(signal);
    const body = el('div', { class: `view ${VIEWS[index][1].toLowerCase()}` });
    fill(stage, body, veil);
    VIEWS[index][0](body, part.signal, fill(controls));
  };
  fill(root,
    el('div', { class: 'row bar' }, choices('View', VIEWS.map(([, name], i) => [i, name]), 0, view), controls),
    stage, buttons(id, patient), meters);
  view(0);
  watch(signal, ({ recording, storage }) => {
    if (recording?.recording !== id) return;
    const reason = whyNotLive(recording);
    refill(veil, reason, () => reason && el('p', {}, el('b', {}, 'Not live'), reason));
    fill(meters, timeMeter(recording), qualityMeter(recording, reason), cleanMeter(recording), storageMeter(storage));
  });
}

function whyNotLive({ live, seconds }) {
  if (!unit.connected) return 'No connection to the unit';
  if (!live) return 'No signal from the board';
  return seconds > 1 && !signalIsFresh() && 'The traces have stopped, but the recording goes on';
}

function buttons(recording, patient) {
  const mark = async (text, onset) => {
    const event = await post('/api/mark', { recording, text, onset_s: onset });
    toast(`Marked at ${clock(event.onset_s)}: ${event.text}`);
  };
  const note = () => {
    // Dated by the tap, however long the typing takes. The last status that was heard is a little behind.
    let onset = unit.status.recording.seconds;
    get('/api/status').then(({ recording: now }) => { if (now?.recording === recording) onset = now.seconds; }, console.warn);
    askText({ title: `A note at ${clock(onset)}`, hint: 'Write no names.', verb: 'Mark' }, text => mark(text, onset));
  };
  const stop = async () => {
    if (await confirm(`Stop recording ${patient}?`, 'Everything so far is kept.', 'Stop', 'Keep recording')) {
      await post('/api/stop', { recording });
    }
  };
  return el('div', { class: 'marks', role: 'group', 'aria-label': 'Mark an event, or stop' },
    el('h2', {}, 'Mark an event'),
    MARKS.map(text => action({}, text, () => mark(text.toLowerCase()))),
    el('button', { onclick: note }, 'Note…'),
    action({ class: 'danger' }, 'Stop', stop));
}

function meter(name, value, { tone = '', share = null } = {}) {
  return el('div', { class: tone }, el('small', {}, name), el('b', {}, value),
    share != null && el('progress', { value: share, 'aria-label': name }));
}

function timeMeter({ seconds, planned_seconds: planned }) {
  return planned ? meter('Time left', clock(Math.ceil(planned - seconds)), { share: seconds / planned }) : meter('Recorded', clock(seconds));
}

function qualityMeter({ channels }, notLive) {
  const eeg = channels.filter(channel => channel.eeg);
  const good = eeg.filter(channel => channel.state === 'good').length;
  if (notLive || eeg.every(channel => channel.state === 'unknown')) return meter('Signal quality', 'Unknown');
  const tone = eeg.some(channel => channel.faulty) ? 'bad' : good < eeg.length ? 'warn' : 'good';
  return meter('Signal quality', `${good} of ${eeg.length} good`, { tone });
}

function cleanMeter({ clean_seconds: clean, clean_goals: goals }) {
  const goal = goals.find(candidate => clean < candidate.seconds);
  return goal ? meter(`Clean, for ${goal.name}`, `${clock(clean)} of ${clock(goal.seconds)}`, { share: clean / goal.seconds })
    : meter('Clean time', `${clock(clean)}, enough`, { tone: 'good', share: 1 });
}

function storageMeter({ free_bytes: free, seconds_left: left }) {
  return meter('Storage left', left == null ? bytes(free) : duration(left));
}
