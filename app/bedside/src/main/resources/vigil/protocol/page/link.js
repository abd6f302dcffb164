// The line to the unit: reports in order, and the unit's clock.
import { post } from '../kit/api.js';
import { until } from './frames.js';

const PING_MILLIS = 200;
const KEPT_PINGS = 25;
const PATIENCE_MILLIS = 3000;
const LARGEST_CLOCK_ERROR_MILLIS = 10;

export class Link {
  #ticket;
  #pings = [];
  #queue = Promise.resolve();

  constructor(ticket) {
    this.#ticket = ticket;
  }

  /** Sent once everything before it has been answered. */
  send(route, fields = {}) {
    const answer = this.#queue.then(() => this.#post(route, fields));
    this.#queue = answer.catch(() => {});
    return answer;
  }

  /** Follows the unit's clock until the signal aborts. Rejects when the unit falls silent or no longer records. */
  async follow(signal) {
    for (;;) {
      const sent = performance.now();
      const { now_ms: unitMillis } = await this.#post('clock');
      const received = performance.now();
      this.#pings.push({ offset: unitMillis - (sent + received) / 2, error: (received - sent) / 2 });
      this.#pings = this.#pings.slice(-KEPT_PINGS);
      await until(received + PING_MILLIS, signal);
    }
  }

  /** The unit read its clock within a round trip, so the quickest of the recent trips gives the best match. */
  match(pageMillis) {
    const { offset, error } = this.#pings.reduce((best, ping) => ping.error < best.error ? ping : best);
    return { unitMillis: pageMillis + offset, sure: error <= LARGEST_CLOCK_ERROR_MILLIS };
  }

  async #post(route, fields) {
    const answer = await new Promise((resolve, reject) => {
      const timer = setTimeout(reject, PATIENCE_MILLIS, new Error('The unit did not answer. Try again when the connection is back.'));
      post(`/api/stimuli/${route}`, { ticket: this.#ticket, ...fields }).then(resolve, reject).finally(() => clearTimeout(timer));
    });
    if (answer.ended) throw Object.assign(new Error('The recording has ended.'), { ended: true });
    return answer;
  }
}
