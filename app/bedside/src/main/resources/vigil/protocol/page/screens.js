// What the operator sees before, between and after the stimuli.
import { address } from '../kit/api.js';
import { el, fill, link } from '../kit/dom.js';

const main = document.querySelector('main');

export function ready(task, { start, trySound }) {
  const problem = el('p', { class: 'bad', role: 'alert' });
  let confirmed = false;
  const button = el('button', { id: 'start', class: 'primary large', disabled: Boolean(task.flicker_hz), onclick: () => start(confirmed) },
    task.under_way ? 'Continue' : 'Start');
  show(`${task.title}: patient ${task.patient}`,
    el('p', {}, `${task.description} ${task.trials} ${task.trials === 1 ? 'trial' : 'trials'}, about ${Math.ceil(task.seconds / 60)}\u00a0min.`),
    el('ul', {},
      el('li', {}, task.advice),
      task.sample && el('li', {}, 'Try the sound: it comes from the patient’s left, then the right.'),
      el('li', {}, el('strong', {}, 'Esc, Space or a tap on the screen stops everything.'))),
    task.flicker_hz && seizureWarning(task, ticked => {
      confirmed = ticked;
      button.disabled = !ticked;
    }),
    problem,
    actions(task.home && link(task.home, 'Back'), task.sample && el('button', { onclick: () => trySound().catch(failure => fill(problem, failure.message)) }, 'Try the sound'), button));
}

export function waiting() {
  show('Stopping…');
}

export function paused(reason, { resume, stop }) {
  show('The test is paused',
    el('p', { role: 'alert' }, reason),
    el('p', { class: 'quiet' }, 'A trial that was under way is left out. The EEG may still be recording.'),
    actions(el('button', { id: 'end', onclick: stop }, 'End the test'), el('button', { id: 'resume', class: 'primary large', onclick: resume }, 'Continue')));
}

/** `progress` is missing when the unit ended the recording. */
export function ended(title, task, recording, progress) {
  show(title,
    el('p', {}, progress ? `${progress.begun - progress.invalid} of ${task.trials} trials were presented properly.` : 'The unit has ended the recording.'),
    progress?.invalid > 0 && el('p', { class: 'warn' }, `Invalid: ${progress.invalid}. The report says why.`),
    task.home
      ? actions(link(address(task.home, { ended: recording }), 'Next', 'primary large'))
      : el('p', { class: 'quiet' }, 'The terminal gives the result. You can close this page.'));
}

export function failed(title, problem, home) {
  show(title, el('p', { role: 'alert' }, problem.message),
    actions(home && link(home, 'Back'), el('button', { class: 'primary', onclick: () => location.reload() }, 'Try again')));
}

function seizureWarning({ flicker_hz: hz }, onChange) {
  return el('div', { class: 'verdict bad' },
    el('h2', {}, 'Flicker can provoke seizures'),
    el('p', {}, `The screen flickers at ${Object.values(hz).join(' and ')} Hz. Do not run this test on a patient who has had seizures `
      + 'or may be photosensitive, unless their doctor agrees. Anyone else at risk should look away.'),
    el('label', {}, el('input', { id: 'confirm', type: 'checkbox', autocomplete: 'off', onchange: event => onChange(event.target.checked) }),
      'Flicker is allowed for this patient, and I will stay and watch.'));
}

function actions(...buttons) {
  return el('div', { class: 'actions' }, buttons);
}

function show(title, ...content) {
  fill(main, el('h1', {}, title), content);
}
