// Chooses the screen from the address. A screen fills its element, and ends its work when its signal aborts.
import { showHeader } from './header.js';
import { el, fill, link, message } from './kit/dom.js';
import { connect, unit, watch } from './kit/live.js';
import { chosenPatient, night } from './kit/memory.js';
import { crsr } from './screens/crsr.js';
import { electrodes } from './screens/electrodes.js';
import { patient } from './screens/patient.js';
import { record } from './screens/record.js';
import { recordings } from './screens/recordings.js';
import { report } from './screens/report.js';
import { sync } from './screens/sync.js';
import { viewer } from './screens/viewer.js';

const SCREENS = new Map(Object.entries({
  patient: { title: 'Who is the patient?', show: patient },
  electrodes: { title: 'Check the electrodes', show: electrodes, board: true },
  record: { title: 'Record', show: record, board: true },
  crsr: { title: 'Coma Recovery Scale–Revised', show: crsr, needsPatient: true },
  report: { title: 'Report', show: report, needsPatient: true },
  recordings: { title: 'Recordings', show: recordings },
  viewer: { title: 'Stored recording', show: viewer, under: 'recordings' },
  sync: { title: 'Sync by USB stick', show: sync },
}));

const main = document.querySelector('main');
let leaving = new AbortController();

async function navigate() {
  const [asked, query] = location.hash.slice(1).split('?');
  const known = SCREENS.has(asked) && (unit.status.board || !SCREENS.get(asked).board);
  const name = known ? asked : unit.status.recording ? 'record' : 'patient';
  const screen = SCREENS.get(name);
  const params = new URLSearchParams(query);
  if (!known) history.replaceState(null, '', `#${name}`);
  if (params.has('patient')) chosenPatient.set(params.get('patient'));
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const root = el('div', { class: `screen ${name}` });
  fill(main, root).focus();
  showHeader(signal, screen.title, screen.under ?? name, screen.board);
  try {
    if (screen.needsPatient && !chosenPatient.get()) {
      fill(root, message('No patient is chosen', 'Choose the patient first.', link('#patient', 'Choose a patient', 'primary')));
    } else {
      await screen.show(root, signal, params);
    }
  } catch (problem) {
    fill(root, message('This could not be shown', problem.message, el('button', { onclick: navigate }, 'Try again')));
    retryOnReconnection(signal);
  }
}

function retryOnReconnection(signal) {
  let lost = false;
  watch(signal, () => {
    if (lost && unit.connected) navigate();
    lost = !unit.connected;
  });
}

function setUpTheme() {
  const button = document.getElementById('theme');
  const apply = () => {
    const dark = night.get() ?? matchMedia('(prefers-color-scheme: dark)').matches;
    document.documentElement.classList.toggle('night', dark);
    button.ariaPressed = dark;
  };
  button.addEventListener('click', () => {
    night.set(button.ariaPressed !== 'true');
    apply();
    dispatchEvent(new Event('themechange'));
  });
  apply();
}

setUpTheme();
fill(main, message('Connecting to the unit…', 'If this stays, close other pages that are open on the unit.'));
await connect();
addEventListener('hashchange', navigate);
navigate();
