// Sound, scheduled on the audio hardware's own clock, so that a busy page cannot delay it.
const PAN = { left: -1, right: 1, centre: 0 };
const WAKING_MILLIS = 5000;
const INAUDIBLE = 1e-4;

export class Speaker {
  #context = new AudioContext();
  #buffers = new Map();
  #playing = new Set();

  constructor(sounds) {
    for (const [name, { rate_hz: sampleRate, samples }] of Object.entries(sounds)) {
      const values = new Float32Array(Uint8Array.from(atob(samples), byte => byte.charCodeAt(0)).buffer);
      const buffer = new AudioBuffer({ length: values.length, sampleRate });
      buffer.copyToChannel(values, 0);
      this.#buffers.set(name, buffer);
    }
    // An output that hears only zeros goes to sleep, and then swallows the start of the next sound.
    const hum = new ConstantSourceNode(this.#context, { offset: INAUDIBLE });
    hum.connect(this.#context.destination);
    hum.start();
  }

  /** Browsers allow this only after a click or a key. */
  async wake() {
    this.#context.resume();
    const deadline = performance.now() + WAKING_MILLIS;
    while (!this.#running()) {
      if (performance.now() > deadline) throw new Error('This browser plays no sound. Check the loudspeakers, and try again.');
      await new Promise(resolve => setTimeout(resolve, 20));
    }
  }

  lengthMillis(name) {
    return 1000 * this.#buffers.get(name).duration;
  }

  /** Returns a function that tells, once the sound has begun, when it really left the browser; NaN if it did not. */
  play(name, side, atMillis) {
    const source = new AudioBufferSourceNode(this.#context, { buffer: this.#buffers.get(name) });
    source.connect(new StereoPannerNode(this.#context, { pan: PAN[side] })).connect(this.#context.destination);
    const startSeconds = Math.max(this.#context.currentTime, (atMillis - this.#originMillis()) / 1000);
    source.start(startSeconds);
    source.onended = () => this.#playing.delete(source);
    this.#playing.add(source);
    return () => this.#running() ? this.#originMillis() + 1000 * startSeconds : NaN;
  }

  /** Also cancels what is scheduled. */
  hush() {
    this.#playing.forEach(source => source.stop());
  }

  #running() {
    return this.#context.state === 'running' && this.#context.getOutputTimestamp().contextTime > 0;
  }

  /** The audio clock's zero on the page's clock, with the output's latency as far as the system knows it. */
  #originMillis() {
    const { contextTime, performanceTime } = this.#context.getOutputTimestamp();
    return performanceTime - 1000 * contextTime;
  }
}
