// The unit decides the diagnosis, so the page and the command line cannot disagree.
import { address, get, post } from '../kit/api.js';
import { chosenTime, clockOffer } from '../kit/clock.js';
import { action, ask, toast } from '../kit/dialogs.js';
import { choices, el, fill } from '../kit/dom.js';
import { capital } from '../kit/format.js';
import { chosenPatient, kept } from '../kit/memory.js';

const crsrDrafts = kept(sessionStorage, 'crsr', {});
const lastScore = kept(sessionStorage, 'scored', null);
const CORRECTABLE_MILLIS = 60 * 60 * 1000;
const CORRECT = 'Correct it';
const typeset = diagnosis => diagnosis.replace('-', '−');

export async function crsr(root, signal, params) {
  const patient = chosenPatient.get();
  const subscales = await get('/api/crsr/scale');
  const scores = new Map(Object.entries(crsrDrafts.get())).get(patient) ?? subscales.map(() => null);
  const keep = draft => crsrDrafts.set({ ...crsrDrafts.get(), [patient]: draft });
  const result = el('p', { class: 'grow result', role: 'status' });
  const save = action({ class: 'primary' }, 'Save and see the report', async () => {
    const saved = await store(patient, scores);
    if (!saved) return;
    keep(undefined);
    toast(`Saved for ${patient}: total ${saved.total}, ${typeset(saved.diagnosis)}`);
    location.hash = address('#report', { recording: params.get('recording') });
  });
  const update = async () => {
    const asked = scores.join();
    save.disabled = scores.includes(null);
    const words = await describe(scores).catch(problem => problem.message);
    if (asked === scores.join()) fill(result, words);
  };
  const row = ({ name, labels }, index) => el('div', { class: 'subscale' }, el('h2', {}, name.replace('/', ' / ')),
    choices(name, labels.map((label, score) => [score, [el('b', {}, score), el('small', {}, label)]]), scores[index], score => {
      scores[index] = score;
      keep(scores);
      update();
    }));
  fill(root, el('div', { class: 'subscales scroll' }, subscales.map(row)), clockOffer(signal), el('div', { class: 'row' }, result, save));
  await update();
}

/** A second score so soon may be a slip put right, which must not stand as an examination of its own. */
async function store(patient, scores) {
  const last = lastScore.get();
  let time = chosenTime();
  if (last?.patient === patient && Date.now() - last.savedAt < CORRECTABLE_MILLIS) {
    const answer = await ask(`${patient} was scored at ${last.time}`,
      `The total was ${last.total}. Does this correct that score, or is it a new examination?`, [CORRECT, 'New examination']);
    if (!answer) return null;
    if (answer === CORRECT) time = `${last.date}T${last.time}`;
  }
  const saved = await post('/api/crsr', { patient, scores: scores.join('-'), time });
  lastScore.set({ ...saved, patient, savedAt: Date.now() });
  return saved;
}

/** With subscales still open, only what further scores cannot undo is said. */
async function describe(scores) {
  const open = scores.filter(score => score == null).length;
  if (open === scores.length) return el('span', { class: 'quiet' }, 'Tap the best response in each row.');
  const { total, diagnosis, meaning } = await get('/api/crsr/score', { scores: scores.map(score => score ?? 0).join('-') });
  if (open === 0) return [el('b', {}, `Total ${total} · ${typeset(diagnosis)}`), el('small', {}, capital(meaning))];
  const floor = diagnosis.includes('MCS') ? ` · at least ${typeset(diagnosis)}` : '';
  return [el('b', {}, `So far ${total}${floor}`), el('small', {}, `${open} of ${scores.length} still to score`)];
}
