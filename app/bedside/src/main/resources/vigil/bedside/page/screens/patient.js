import { get, post } from '../kit/api.js';
import { askText } from '../kit/dialogs.js';
import { el, fill, message } from '../kit/dom.js';
import { count } from '../kit/format.js';
import { unit } from '../kit/live.js';
import { chosenPatient } from '../kit/memory.js';

const SEARCH_FROM = 9;
const HINT = 'Use the study code. Never type a name or a hospital number.';

export async function patient(root) {
  const patients = await get('/api/patients');
  const cards = el('div', { class: 'cards scroll' });
  const list = (part = '') => {
    const found = patients.filter(({ patient: code }) => code.toLowerCase().includes(part.trim().toLowerCase()));
    fill(cards, found.map(card), found.length === 0 && el('p', { class: 'quiet' }, 'No code has that in it.'));
  };
  const add = el('button', { class: 'primary', onclick: addPatient }, 'Add a patient');
  list();
  fill(root,
    patients.length === 0 ? message('No patients yet', 'Each patient is known by a study code only.', add) : [
      el('div', { class: 'row' },
        patients.length < SEARCH_FROM ? el('p', { class: 'grow' }, 'Tap the patient’s study code.')
          : el('input', { type: 'search', class: 'grow', placeholder: 'Find a code', 'aria-label': 'Find a code', oninput: event => list(event.target.value) }),
        add),
      cards],
    el('p', { class: 'small quiet' }, 'Vigil is for research and is not a medical device.'));
}

function card({ patient: code, recordings }) {
  return el('button', { 'aria-current': code === chosenPatient.get() && 'true', onclick: () => choose(code) },
    el('b', {}, code), el('small', {}, count(recordings, 'recording')));
}

function addPatient() {
  askText({ title: 'The new patient’s code', hint: HINT, verb: 'Add', capitals: true },
    async code => choose((await post('/api/patients', { patient: code })).patient));
}

function choose(code) {
  chosenPatient.set(code);
  location.hash = unit.status.board && !unit.status.recording ? '#electrodes' : '#report';
}
