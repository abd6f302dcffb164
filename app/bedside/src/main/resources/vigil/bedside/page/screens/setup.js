// What to record, and for how long.
import { address, get, post } from '../kit/api.js';
import { chosenTime, clockOffer } from '../kit/clock.js';
import { action, askText } from '../kit/dialogs.js';
import { choices, el, fill, link, message } from '../kit/dom.js';
import { bytes, duration } from '../kit/format.js';
import { unit, watch } from '../kit/live.js';
import { chosenPatient } from '../kit/memory.js';

const LENGTHS = [[120, '2 min'], [300, '5 min'], [600, '10 min'], [1200, '20 min'], [3600, '1 hour'], [null, 'Until stopped']];

export async function setup(root, signal) {
  const patient = chosenPatient.get();
  if (!patient) {
    fill(root, message('No patient is chosen', 'Choose the patient first.', link('#patient', 'Choose a patient', 'primary')));
    return;
  }
  const protocols = await get('/api/protocols');
  const plan = { protocol: protocols[0], seconds: 300, label: '' };
  const about = el('p', { class: 'quiet' });
  const length = field('How long', choices('Length', LENGTHS, plan.seconds, seconds => { plan.seconds = seconds; }));
  const choose = name => {
    plan.protocol = protocols.find(protocol => protocol.name === name);
    length.hidden = plan.protocol.page != null;
    fill(about, plan.protocol.description);
    fill(start, plan.protocol.page ? 'Next: set up the test' : `Start recording ${patient}`);
  };
  const start = action({ class: 'primary large' }, null, () => begin(patient, plan));
  const readiness = el('p', { class: 'grow quiet' });
  choose(plan.protocol.name);
  fill(root,
    el('div', { class: 'column scroll' },
      field('What', choices('Protocol', protocols.map(({ name, title }) => [name, title]), plan.protocol.name, choose), about),
      length, field('Label', labelButton(plan)), clockOffer(signal)),
    el('div', { class: 'row' }, readiness, start));
  watch(signal, status => {
    const { free_bytes: free, seconds_left: left } = status.storage;
    start.disabled = !unit.connected || Boolean(status.board.problem);
    fill(readiness, left == null ? '' : `Room for ${duration(left)} (${bytes(free)}). `, 'Run on battery, with nothing on mains plugged in.');
  });
}

function field(name, ...content) {
  return el('div', { class: 'field' }, el('h2', {}, name), el('div', { class: 'column' }, content));
}

function labelButton(plan) {
  const question = { title: 'A label for this recording', hint: 'Such as “day 3” or “before medication”.', verb: 'Save', optional: true };
  const empty = 'Add a label (optional)';
  const button = el('button', {
    class: 'label',
    onclick: () => askText({ ...question, value: plan.label }, text => {
      plan.label = text;
      fill(button, text || empty);
    }),
  }, empty);
  return button;
}

async function begin(patient, { protocol, seconds, label }) {
  const request = { patient, label, time: chosenTime() };
  if (protocol.page) {
    location.assign(address(protocol.page, { ...request, protocol: protocol.name }));
  } else {
    await post('/api/start', { ...request, seconds });
    await new Promise(resolve => setTimeout(resolve, 1000)); // a second tap must not ask again before the screen changes
  }
}
