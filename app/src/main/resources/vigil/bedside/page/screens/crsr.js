// The unit decides the diagnosis, so the page and the command line cannot disagree.
import { address, get, post } from '../kit/api.js';
import { chosenTime, clockOffer } from '../kit/clock.js';
import { action, toast } from '../kit/dialogs.js';
import { choices, el, fill } from '../kit/dom.js';
import { chosenPatient, crsrDrafts } from '../kit/memory.js';

export async function crsr(root, signal, params) {
  const patient = chosenPatient.get();
  const subscales = await get('/api/crsr/scale');
  const scores = new Map(Object.entries(crsrDrafts.get())).get(patient) ?? subscales.map(() => null);
  const keep = draft => crsrDrafts.set({ ...crsrDrafts.get(), [patient]: draft });
  const result = el('p', { class: 'grow result', role: 'status' });
  const save = action({ class: 'primary' }, 'Save and see the report', async () => {
    const recording = params.get('recording');
    const saved = await post('/api/crsr', { patient, scores: scores.join('-'), time: chosenTime(), recording });
    keep(undefined);
    toast(`Saved for ${patient}: total ${saved.total}, ${saved.diagnosis}`);
    location.hash = address('#report', { recording });
  });
  const update = async () => {
    const asked = scores.join();
    save.disabled = scores.includes(null);
    const words = await describe(scores).catch(problem => problem.message);
    if (asked === scores.join()) fill(result, words);
  };
  const row = ({ name, labels }, index) => el('div', { class: 'subscale' }, el('h2', {}, name),
    choices(name, labels.map((label, score) => [score, [el('b', {}, score), el('small', {}, label)]]), scores[index], score => {
      scores[index] = score;
      keep(scores);
      update();
    }));
  fill(root, el('div', { class: 'subscales scroll' }, subscales.map(row)), clockOffer(signal), el('div', { class: 'row' }, result, save));
  await update();
}

/** With subscales still open, only what further scores cannot undo is said. */
async function describe(scores) {
  const open = scores.filter(score => score == null).length;
  if (open === scores.length) return el('span', { class: 'quiet' }, 'Tap the best response in each row.');
  const { total, diagnosis, meaning } = await get('/api/crsr/score', { scores: scores.map(score => score ?? 0).join('-') });
  if (open === 0) return [el('b', {}, `Total ${total} · ${diagnosis}`), el('small', {}, meaning)];
  const floor = diagnosis.includes('MCS') ? ` · at least ${diagnosis}` : '';
  return [el('b', {}, `So far ${total}${floor}`), el('small', {}, `${open} of ${scores.length} still to score`)];
}
