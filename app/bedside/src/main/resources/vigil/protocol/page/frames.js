// Waiting, by the screen's frames or by the clock. Times are those of performance.now(). An abort ends every wait.
const MEASURED_FRAMES = 15;
const LONGEST_PERIOD_MILLIS = 1000 / 30; // a slower screen counts as dropping frames

export function until(millis, signal) {
  return abortable(signal, resolve => setTimeout(resolve, millis - performance.now()));
}

export class Frames {
  periodMillis;
  #signal;

  constructor(signal) {
    this.#signal = signal;
  }

  /** Resolves as a frame begins, to its time. That is also when the previous frame's drawing is due on the screen. */
  next() {
    return abortable(this.#signal, requestAnimationFrame);
  }

  async measure() {
    const times = [];
    while (times.length <= MEASURED_FRAMES) times.push(await this.next());
    const periods = times.slice(1).map((time, i) => time - times[i]).sort((a, b) => a - b);
    this.periodMillis = Math.min(periods[MEASURED_FRAMES >> 1], LONGEST_PERIOD_MILLIS);
  }

  /** Resolves in the frame whose drawing will show nearest to that time. */
  async before(millis) {
    let now;
    do now = await this.next(); while (now + 1.5 * this.periodMillis < millis);
    return now;
  }

  /** Resolves to the time at which what was just drawn is due on the screen. */
  async shown() {
    const drawn = performance.now();
    return Math.max(drawn, await this.next());
  }

  /** Resolves to true as soon as more frames than allowed are dropped, or to false at the end. */
  async dropsMoreThan(allowed, endMillis) {
    let dropped = 0;
    for (let last = await this.next(); last < endMillis && dropped <= allowed;) {
      const now = await this.next();
      dropped += Math.max(0, Math.round((now - last) / this.periodMillis) - 1);
      last = now;
    }
    return dropped > allowed;
  }
}

function abortable(signal, begin) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    begin(value => {
      signal.removeEventListener('abort', abort);
      resolve(value);
    });
  });
}
