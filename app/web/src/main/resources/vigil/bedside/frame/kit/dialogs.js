import { el } from './dom.js';
import { keyboard } from './keyboard.js';

const TOAST_MILLIS = 3000;
const ON_THE_UNIT = /^(localhost|127\.|\[::1\])/.test(location.hostname);
let toastTimer;

/** Confirms something that went well, and fades. */
export function toast(text) {
  const note = document.getElementById('toast');
  note.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => note.replaceChildren(), TOAST_MILLIS);
}

/** Stays until it is closed. */
export function tell(title, ...content) {
  return show(title, content, el('div', { class: 'row end' }, el('button', { class: 'primary' }, 'Close')));
}

/** Resolves to true for yes. The harmless answer has the focus. */
export async function confirm(title, text, yes, no) {
  const answer = await show(title, el('p', {}, text), el('div', { class: 'row end' },
    el('button', { autofocus: true }, no),
    el('button', { class: 'danger', value: 'yes' }, yes)));
  return answer === 'yes';
}

/** Resolves to the text of the answer that was chosen, or to '' when the question is closed. */
export function ask(title, text, answers) {
  return show(title, el('p', {}, text), el('div', { class: 'row end' },
    el('button', { autofocus: true }, 'Cancel'), answers.map(value => el('button', { class: 'primary', value }, value))));
}

/** A button whose work runs once at a time, and whose failure is shown. */
export function action(attributes, content, work) {
  const button = el('button', attributes, content);
  button.addEventListener('click', async () => {
    if (button.ariaBusy === 'true') return;
    button.ariaBusy = 'true';
    try {
      await work();
    } catch (problem) {
      tell('That did not work', el('p', {}, problem.message));
    } finally {
      button.ariaBusy = null;
    }
  });
  return button;
}

/** Asks for a line of text and hands it to `save`. If that fails, the dialog stays, with the text and the reason. */
export function askText({ title, hint, verb, value = '', capitals = false, optional = false }, save) {
  const input = el('input', {
    type: 'text', value, 'aria-label': title, autocomplete: 'off', spellcheck: 'false', maxlength: 200,
    required: !optional, autofocus: true,
  });
  const note = el('p', { class: 'quiet', role: 'status' }, hint);
  let saving = false;
  const submit = async event => {
    event.preventDefault();
    if (saving || !input.reportValidity()) return;
    saving = true;
    try {
      await save(input.value.trim());
      input.closest('dialog').close();
    } catch (problem) {
      note.className = 'bad';
      note.textContent = problem.message;
    }
    saving = false;
  };
  input.setSelectionRange(value.length, value.length);
  return show(title, note,
    el('div', { class: 'row entry' }, input, el('button', { class: 'primary', onclick: submit }, verb),
      el('button', { formnovalidate: true }, 'Cancel')),
    ON_THE_UNIT && keyboard(input, capitals));
}

function show(title, ...content) {
  const dialog = el('dialog', { 'aria-label': title }, el('form', { method: 'dialog' }, el('h2', {}, title), content));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue);
  }));
}
