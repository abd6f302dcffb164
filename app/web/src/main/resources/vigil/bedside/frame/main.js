// Chooses the screen from the address. A screen fills its element, and ends its work when its signal aborts.
import { showHeader } from './header.js';
import { el, fill, link, message } from './kit/dom.js';
import { connect, unit, watch } from './kit/live.js';
import { chosenPatient, night } from './kit/memory.js';

const SCREENS = JSON.parse(document.getElementById('screens').textContent);
const has = (screen, trait) => screen.traits.includes(trait);
const chooser = SCREENS.find(screen => has(screen, 'CHOOSES_PATIENT'));
const recorder = SCREENS.find(screen => has(screen, 'SHOWS_RECORDING'));

const main = document.querySelector('main');
let leaving = new AbortController();

async function navigate() {
  const [asked, query] = location.hash.slice(1).split('?');
  const known = SCREENS.find(screen => screen.name === asked && (unit.status.board || !has(screen, 'NEEDS_BOARD')));
  const screen = known ?? (unit.status.recording ? recorder : chooser);
  const { name } = screen;
  const params = new URLSearchParams(query);
  if (!known) history.replaceState(null, '', `#${name}`);
  if (params.has('patient')) chosenPatient.set(params.get('patient'));
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const root = el('div', { class: `screen ${name}` });
  fill(main, root).focus();
  showHeader(signal, screen.title, screen.under, has(screen, 'NEEDS_BOARD'));
  try {
    if (has(screen, 'NEEDS_PATIENT') && !chosenPatient.get()) {
      fill(root, message('No patient is chosen', 'Choose the patient first.', link(`#${chooser.name}`, 'Choose a patient', 'primary')));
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

function setUpNavigation() {
  const rule = document.querySelector('nav hr');
  for (const screen of SCREENS.filter(({ label }) => label)) {
    const [step, board] = [has(screen, 'STEP'), has(screen, 'NEEDS_BOARD')];
    const item = el('a', { href: `#${screen.name}`, class: step && 'step', 'data-needs-board': board, hidden: board }, screen.label);
    (step ? rule : document.getElementById('theme')).before(item);
  }
  document.getElementById('chosen').href = `#${chooser.name}`;
  document.getElementById('running').href = `#${recorder.name}`;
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

setUpNavigation();
setUpTheme();
fill(main, message('Connecting to the unit…', 'If this stays, close other pages that are open on the unit.'));
// Every screen is loaded now, so that each can still open and say what is wrong once the connection is lost.
const load = async screen => { screen.show = (await import(`./screens/${screen.name}.js`))[screen.name]; };
await Promise.all([connect(), ...SCREENS.map(load)]);
addEventListener('hashchange', navigate);
navigate();
