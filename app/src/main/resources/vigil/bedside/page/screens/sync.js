import { get, repeat } from '../kit/api.js';
export async function sync(root, signal) {}
