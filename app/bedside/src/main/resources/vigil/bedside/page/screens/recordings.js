import { address, get, repeat } from '../kit/api.js';
import { el, fill, link, message, refill } from '../kit/dom.js';
import { dateTime, length } from '../kit/format.js';

const REFRESH_MILLIS = 3000;
const ROWS_AT_A_TIME = 100;

export async function recordings(root, signal) {
  const { role } = await get('/api/sync');
  let rows = await get('/api/recordings');
  let limit = ROWS_AT_A_TIME;
  const box = el('div', { class: 'panel scroll' });
  const more = () => {
    limit += ROWS_AT_A_TIME;
    show();
  };
  const show = () => refill(box, [rows.slice(0, limit).map(row => [row.recording, row.state, row.synced]), rows.length], () =>
    rows.length === 0 ? message('No recordings yet', 'They are listed here as soon as they start or arrive.') : [
      el('table', { class: 'list' },
        el('thead', {}, el('tr', {}, ['Patient', 'Started', 'Sync', 'Open'].map(name => el('th', { scope: 'col' }, name)))),
        el('tbody', {}, rows.slice(0, limit).map(row => line(row, role)))),
      rows.length > limit && el('button', { onclick: more }, 'Show older recordings')]);
  fill(root, box);
  show();
  repeat(signal, REFRESH_MILLIS, async () => {
    rows = await get('/api/recordings');
    show();
  });
}

function line(row, role) {
  const safe = row.synced || role === 'hub';
  const running = row.state === 'recording';
  const query = { patient: row.patient, recording: row.recording };
  const facts = [running ? 'recording now' : length(row.seconds), row.simulated && 'simulated'].filter(Boolean).join(' · ');
  return el('tr', {},
    el('th', { scope: 'row' }, row.patient, el('small', {}, row.label)),
    el('td', {}, row.start ? dateTime(row.start) : 'Unknown',
      el('small', {}, facts, row.state === 'interrupted' && el('b', { class: 'warn' }, ' · interrupted'))),
    el('td', {}, !running && el('span', { class: `tag ${safe ? 'good' : 'none'}` }, safe ? 'On the hub' : 'Only here')),
    el('td', {}, el('div', { class: 'row' }, running ? link('#record', 'Watch')
      : [link(address('#viewer', query), 'Traces'), link(address('#report', query), 'Report')])));
}
