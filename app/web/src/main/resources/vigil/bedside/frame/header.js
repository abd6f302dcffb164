// What shows on every screen: the patient, a running recording, and whatever is wrong.
import { tell } from './kit/dialogs.js';
import { el, fill, refill } from './kit/dom.js';
import { clock } from './kit/format.js';
import { unit, watch } from './kit/live.js';
import { chosenPatient } from './kit/memory.js';
import { newsReader } from './kit/news.js';

const LOST = { level: 'fault', text: 'No connection to the unit. Nothing here is live. Trying again…' };
const part = id => document.getElementById(id);
const leading = newsReader();

export function showHeader(signal, title, step, showsTheBoard) {
  document.title = `${title} · Vigil`;
  document.querySelector('h1').textContent = title;
  document.querySelectorAll('nav a').forEach(item => { item.ariaCurrent = item.hash === `#${step}` ? 'page' : null; });
  showBanner(null);
  watch(signal, status => {
    document.querySelectorAll('[data-needs-board]').forEach(item => { item.hidden = !status.board; });
    document.body.classList.toggle('disconnected', !unit.connected);
    showAlerts(unit.connected ? status.alerts : [LOST]);
    showChips(status.recording);
    if (showsTheBoard) showBanner(status.board);
  });
}

/** Takes a board or a recording, and says so if no person here produced its signal. */
export function showBanner(source) {
  const text = source?.simulated ? 'Simulated data. No person produced this signal.'
    : source?.replay ? `Replay of ${source.replay}. This is not the patient’s signal.` : '';
  part('banner').hidden = !text;
  refill(part('banner'), text, () => text);
}

/** The bar takes the title's place, so that nothing moves under a finger. Its colour is the worst alert's. */
function showAlerts(alerts) {
  const all = () => tell('What needs attention', el('ul', {}, alerts.map(alert => el('li', {}, alert.text))));
  const lead = leading(alerts, performance.now());
  refill(part('alerts'), [lead, alerts], () => alerts.length > 0 && el('button', { class: alerts[0].level, onclick: all },
    el('span', {}, lead.text), alerts.length > 1 && el('b', {}, `+${alerts.length - 1}`)));
}

function showChips(recording) {
  if (recording && !chosenPatient.get()) chosenPatient.set(recording.patient);
  const patient = chosenPatient.get();
  part('chosen').hidden = !patient || patient === recording?.patient;
  refill(part('chosen'), patient, () => [el('small', {}, 'Patient'), el('b', {}, patient)]);
  part('running').hidden = !recording;
  if (recording) {
    const state = unit.connected ? `Recording ${clock(recording.seconds)}` : 'Was recording';
    refill(part('running'), recording.patient, () => [el('small', {}), el('b', {}, recording.patient)]);
    fill(part('running').firstChild, state);
  }
}
