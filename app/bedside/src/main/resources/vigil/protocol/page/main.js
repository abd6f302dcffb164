// Runs the trials until they are done or something interrupts them. An interruption first makes the page dark and
// silent, and only then tells the unit.
import { get, post } from '../kit/api.js';
import { Link } from './link.js';
import * as screens from './screens.js';
import { Speaker } from './speaker.js';
import * as stage from './stage.js';
import { Presenter } from './trial.js';

const DOUBLE_TAP_MILLIS = 400; // a second tap on Start is not a stop
const STOPPED = new Error('The operator stopped the test.');
const HIDDEN = new Error('The page was hidden, or left full screen.');

const query = Object.fromEntries(new URLSearchParams(location.search));
let task;
let speaker;
let unit;
let link;

async function trySound() {
  const symbol = task.sample;
  await speaker.wake();
  speaker.play(symbol, 'left', performance.now());
  speaker.play(symbol, 'right', performance.now() + speaker.lengthMillis(symbol) + 500);
}

async function start(flickerConfirmed) {
  const interruption = takeScreen();
  try {
    if (task.sample) await speaker.wake();
    interruption.signal.throwIfAborted();
    unit = await post('/api/stimuli/start', { ...query, flicker_confirmed: flickerConfirmed });
  } catch (problem) {
    interruption.abort();
    screens.failed('The test did not start', problem, task.home);
    return;
  }
  link = new Link(unit.ticket);
  stage.showPatch(unit.photodiode);
  await run(interruption);
}

async function run(interruption) {
  const presenter = new Presenter({ task, unit, link, speaker, interruption });
  link.follow(interruption.signal).catch(problem => interruption.abort(problem));
  try {
    for (;;) {
      await presenter.pause();
      const { trial, begun, invalid } = await link.send('trial');
      if (!trial) break;
      stage.tellOperator([unit.simulated && 'SIMULATED EEG', `Trial ${begun} of ${task.trials}`, invalid && `${invalid} invalid`].filter(Boolean).join(' · '));
      await presenter.present(trial);
    }
    interruption.abort();
    await stop('The test is complete');
  } catch (problem) {
    interruption.abort(problem);
    await interrupted(interruption.signal.reason);
  }
}

async function interrupted(reason) {
  if (reason === STOPPED) {
    await stop('The test was stopped');
  } else if (reason.ended) {
    screens.ended('The test was stopped', task, unit.recording);
  } else {
    screens.paused(reason.message, { resume: () => run(takeScreen()), stop: () => stop('The test was stopped') });
    // Unheard, it changes nothing: the unit distrusts a trial that the page has not completed.
    link.send('mishap', { mishap: reason === HIDDEN ? 'hidden' : 'connection-lost' }).catch(() => {});
  }
}

async function stop(title) {
  try {
    screens.ended(title, task, unit.recording, await link.send('stop'));
  } catch (problem) {
    if (problem.ended) screens.ended(title, task, unit.recording);
    else screens.failed('The stimuli have stopped, but the EEG may still be recording', problem, task.home);
  }
}

/** Gives the screen to the patient until the returned controller aborts. */
function takeScreen() {
  const interruption = new AbortController();
  const { signal } = interruption;
  const taken = performance.now();
  const on = (type, reasonFor) => document.addEventListener(type, event => {
    const reason = reasonFor(event);
    if (reason) interruption.abort(reason);
  }, { signal });
  on('keydown', event => ['Escape', ' '].includes(event.key) && STOPPED);
  on('pointerdown', event => event.timeStamp - taken > DOUBLE_TAP_MILLIS && STOPPED);
  on('visibilitychange', () => document.hidden && HIDDEN);
  // A browser that does not hand Esc over leaves full screen on it, and that is all that the page learns.
  let hearsEscape = false;
  navigator.keyboard?.lock(['Escape']).then(() => { hearsEscape = true; }, () => {});
  on('fullscreenchange', () => !document.fullscreenElement && (hearsEscape ? HIDDEN : STOPPED));
  screens.waiting(); // the key or tap that stops must find no Start button under it
  document.documentElement.requestFullscreen?.().catch(() => {}); // a window will do
  const awake = navigator.wakeLock?.request('screen').catch(() => {});
  stage.open();
  signal.addEventListener('abort', () => {
    stage.close();
    speaker.hush();
    awake?.then(lock => lock?.release());
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  });
  return interruption;
}

try {
  task = await get('/api/stimuli/task', query);
  speaker = new Speaker(task.sounds);
  screens.ready(task, { start, trySound });
} catch (problem) {
  screens.failed('This test cannot start', problem, query.protocol && '/#record');
}
