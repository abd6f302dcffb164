// Pages through a stored recording. Only the page on the screen is fetched, so its length does not matter.
import { Traces } from '../charts/traces.js';
import { showBanner } from '../header.js';
import { address, get, storedAnalysis } from '../kit/api.js';
import { el, fill, link, menu } from '../kit/dom.js';
import { clock, count, duration, stretchName, title } from '../kit/format.js';
import { chosenPatient } from '../kit/memory.js';

const MOST_JUMPS = 300;
const SECONDS_BEFORE = 2;

export async function viewer(root, signal, params) {
  const id = params.get('recording');
  const info = await get('/api/recording', { recording: id });
  if (signal.aborted) return;
  const view = { from: 0, rejected: [], bad: [], review: [] };
  const traces = new Traces(signal, () => turnTo(view.from));
  const slider = el('input', { type: 'range', class: 'grow', 'aria-label': 'Time', value: 0, oninput: () => turnTo(Number(slider.value)) });
  const place = el('output', {});
  const legend = el('p', { class: 'caption' });
  const listed = el('p', { class: 'listed', hidden: true });
  const jumps = el('span', { class: 'jumps' });
  const turn = pages => turnTo(view.from + pages * traces.settings.seconds);
  const load = oneAtATime(async () => {
    const { from } = view;
    const { seconds } = traces.settings;
    const page = await get('/api/recording/signal', { recording: id, from_s: from, seconds });
    traces.draw(pageOf(page, from, seconds, info, view));
    showListed(listed, view.review, from, seconds);
    fill(place, `${clock(from)} of ${clock(Math.round(info.seconds))}`);
  }, problem => fill(place, problem.message));

  function turnTo(seconds) {
    slider.max = Math.max(0, Math.ceil(info.seconds - traces.settings.seconds));
    view.from = Math.max(0, Math.min(Number(slider.max), Math.floor(seconds)));
    slider.value = view.from;
    load();
  }

  chosenPatient.set(info.patient);
  showBanner(info);
  fill(document.querySelector('h1'), title(info));
  fill(root,
    el('div', { class: 'row bar' }, traces.controls, jumps, link(address('#report', { patient: info.patient, recording: id }), 'Report')),
    el('div', { class: 'stage panel' }, el('div', { class: 'view' }, listed, legend, traces.element)),
    el('div', { class: 'row' }, el('button', { onclick: () => turn(-1) }, '‹ Earlier'), slider, place,
      el('button', { onclick: () => turn(1) }, 'Later ›')));
  addEventListener('keydown', event => {
    const pages = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 }[event.key];
    if (pages && !event.target.matches('select, input')) turn(pages);
  }, { signal });
  const describe = note => {
    fill(jumps, jumpMenu(info, view, turnTo));
    fill(legend, note, el('span', { class: 'keys' },
      view.review.length > 0 && el('span', { class: 'key' }, el('i', { class: 'listed' }), 'listed'),
      el('span', { class: 'key' }, el('i', { class: 'rejected' }), 'rejected'), el('span', { class: 'key' }, el('i', { class: 'gap' }), 'no signal')));
  };
  describe('Finding the listed and the rejected stretches…');
  turnTo(0);
  storedAnalysis(signal, id).then(({ quality, outdated, review = [], review_note: note }) => {
    const { rejected, bad_channels: bad } = quality;
    Object.assign(view, { rejected, bad, review });
    describe(outdated ?? `${review.length > 0 ? '' : `For review: ${note} `}${count(info.events.length, 'event')}; `
      + `${duration(rejected.reduce((sum, stretch) => sum + stretch.duration_s, 0))} rejected.${bad.length ? ' Bad channels are red.' : ''}`);
    load();
  }, problem => describe(`Listed and rejected stretches are unknown. ${problem.message}`));
}

const overlaps = (from, seconds) => ({ onset_s: onset, duration_s: length = 0 }) => onset + length >= from && onset <= from + seconds;

/** One line whatever the page holds, so that the traces keep their place. */
function showListed(line, review, from, seconds) {
  const here = review.filter(overlaps(from, seconds)).map(stretchName).join('; ');
  line.hidden = review.length === 0;
  fill(line, el('b', {}, 'For a clinician to look at: '), here || `${review.length === 1 ? 'one stretch' : `${review.length} stretches`} elsewhere, under Go to`);
}

function pageOf(page, from, seconds, info, { rejected, bad, review }) {
  const here = overlaps(from, seconds);
  return {
    from,
    start: page.start / page.rate_hz,
    rate: page.rate_hz,
    signal: page.signal.map(row => row.map(value => value ?? NaN)),
    channels: info.channels.map(channel => ({ ...channel, faulty: bad.includes(channel.label) })),
    events: info.events.filter(here),
    shades: [
      ...rejected.filter(here).map(stretch => ({ ...stretch, ink: 'rejected' })),
      ...info.gaps.filter(here).map(gap => ({ ...gap, ink: 'gap' })),
      ...review.filter(here).map(stretch => ({ ...stretch, ink: 'warn', strip: true }))],
  };
}

/** The listed stretches come first, and all of them: each by its start, and by its clearest page if that is later. */
function jumpMenu(info, { rejected, review }, turnTo) {
  const listed = review.flatMap(stretch => [
    [stretch.onset_s - SECONDS_BEFORE, `${clock(stretch.onset_s)} ${stretchName(stretch)}`],
    ...stretch.worst_s > stretch.onset_s ? [[stretch.worst_s, `\u2003clearest at ${clock(stretch.worst_s)}`]] : []]);
  const places = [
    ...info.events.slice(0, MOST_JUMPS).map(event => [event.onset_s, event.text]),
    ...info.gaps.slice(0, MOST_JUMPS).map(gap => [gap.onset_s, 'no signal']),
    ...rejected.filter(stretch => stretch.cause !== 'gap').slice(0, MOST_JUMPS).map(stretch => [stretch.onset_s, `rejected: ${stretch.cause}`]),
  ].sort(([a], [b]) => a - b).map(([onset, text]) => [onset - SECONDS_BEFORE, `${clock(onset)} ${text}`]);
  const options = [[null, review.length > 0 ? `Go to… (${review.length} listed)` : 'Go to…'], ...listed, ...places];
  return options.length > 1 && menu('Go to', options, null, from => from != null && turnTo(from));
}

/** Calls made while the work runs become one more run, so that dragging the slider sends few requests. */
function oneAtATime(work, onFailure) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await work().catch(onFailure);
    }
    running = false;
  };
}
