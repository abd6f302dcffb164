import { get } from '../kit/api.js';
import { el, fill } from '../kit/dom.js';
import { enrolled } from './enrolled.js';

export async function study(root, signal, params) {
  const { patients } = await get('/api/study', { arm: params.get('arm') });
  fill(root, el('p', { class: 'enrolled' }, enrolled(patients)));
}
