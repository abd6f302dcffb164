// A recording's report, and the patient's course over time. Both are pages of their own, shown in a frame.
import { address, get, prepareReport } from '../kit/api.js';
import { choices, el, fill, link, menu, message } from '../kit/dom.js';
import { title } from '../kit/format.js';
import { unit } from '../kit/live.js';
import { chosenPatient } from '../kit/memory.js';

export async function report(root, signal, params) {
  const patient = chosenPatient.get();
  const finished = (await get('/api/recordings', { patient })).filter(row => row.state !== 'recording');
  let chosen = finished.find(row => row.recording === params.get('recording')) ?? finished[0];
  let tab = params.has('course') ? 'course' : 'recording';
  const tools = el('div', { class: 'row' });
  const stage = el('div', { class: 'stage panel' });
  const showTools = () => fill(tools, tab === 'recording' && chosen && [
    menu('Recording', finished.map(row => [row, title(row)]), chosen, row => {
      chosen = row;
      show();
    }),
    el('button', { onclick: () => { location.hash = address('#viewer', { recording: chosen.recording }); } }, 'Traces')],
  el('button', { class: 'print', onclick: () => stage.querySelector('iframe')?.contentWindow.print() }, 'Print'));
  const show = () => {
    const body = el('div', { class: 'view' });
    fill(stage, body);
    history.replaceState(null, '', address('#report', { recording: chosen?.recording, course: tab === 'course' ? 1 : null }));
    if (tab === 'course') fill(body, frame('The course over time', address('/course', { patient })));
    else showRecording(body, signal, chosen, patient).catch(problem => fill(body, message('There is no report', problem.message)));
  };
  const tabs = choices('Show', [['recording', 'Recording'], ['course', 'Course over time']], tab, name => {
    tab = name;
    showTools();
    show();
  });
  fill(root, el('div', { class: 'row bar' }, tabs, tools), stage);
  showTools();
  show();
}

async function showRecording(body, signal, row, patient) {
  if (!row) {
    const next = unit.status.board && link('#record', 'Go to Record', 'primary');
    fill(body, message('No report yet', `${patient} has no finished recording.`, next));
    return;
  }
  fill(body, message('Preparing the report…', 'The recording is safe. A long one takes some minutes.', el('progress', { 'aria-label': 'Preparing' })));
  fill(body, frame('The report', await prepareReport(signal, row.recording)));
}

/** A refusal comes as JSON, which is no sight for a nurse. */
function frame(name, src) {
  const onload = ({ target }) => {
    const page = target.contentDocument;
    if (page?.contentType === 'application/json') target.replaceWith(message('This could not be shown', JSON.parse(page.querySelector('pre').textContent).error));
  };
  return el('iframe', { title: name, src, onload });
}
