// The Record step shows whatever the unit is doing, so every open page agrees and a reload changes nothing.
import { partOf } from '../charts/plot.js';
import { address, get, storedAnalysis } from '../kit/api.js';
import { el, fill, link, message } from '../kit/dom.js';
import { length, stretchName } from '../kit/format.js';
import { watch } from '../kit/live.js';
import { monitor } from './monitor.js';
import { setup } from './setup.js';

export function record(root, signal, params) {
  let watched = params.get('ended');
  let shown = null;
  let part = null;
  watch(signal, status => {
    const { recording } = status;
    watched = recording?.recording ?? watched;
    const key = `${watched} ${Boolean(recording)}`;
    if (key === shown) return;
    shown = key;
    part?.abort();
    part = partOf(signal);
    const body = el('div', { class: `screen ${recording ? 'monitor' : 'setup'}` });
    const failed = problem => fill(body, message('This could not be shown', problem.message, link('#recordings', 'Recordings')));
    fill(root, body);
    if (document.activeElement === document.body) root.parentElement?.focus(); // the focused button has just gone
    history.replaceState(null, '', address('#record', { ended: recording ? null : watched }));
    if (recording) monitor(body, part.signal, recording);
    else if (watched) ending(body, part.signal, watched, status.last).catch(failed);
    else setup(body, part.signal).catch(failed);
  });
}

/** Says what the store holds, which is also right after a restart in mid-recording. */
async function ending(root, signal, id, last) {
  const stored = (await get('/api/recordings')).find(row => row.recording === id);
  if (!stored) throw new Error('That recording is no longer here.');
  const problem = (last?.recording === id && last.problem) || (stored.state !== 'complete' && 'The unit stopped in mid-recording.');
  const query = { patient: stored.patient, recording: id };
  fill(root, message(problem ? 'The recording ended early' : 'The recording is saved',
    `${problem || ''} ${length(stored.seconds)} of EEG is stored for ${stored.patient}.`,
    link(address('#crsr', query), 'Next: CRS-R', 'primary'), link(address('#report', query), 'See the report'), link('#record', 'Record again')));
  storedAnalysis(signal, id).then(analysis => showReview(root, analysis), console.warn); // the report says why it failed
}

/** Laid over the top, so that no button moves under a finger when the analysis comes. */
function showReview(root, { review = [], review_note: note }) {
  if (review.length === 0) return;
  const kinds = [...new Set(review.map(stretchName))];
  root.prepend(el('div', { class: 'verdict warn listed', role: 'status' }, el('h2', {}, 'For a clinician to look at'),
    el('p', {}, `${kinds[0]}${kinds.length > 1 ? ', and more in the report' : ''}. ${note}`)));
}
