// One trial, frame by frame. A stimulus that comes late is never skipped, and is reported at the time it really had.
import { Frames, until } from './frames.js';
import * as stage from './stage.js';

const SETTLING_MILLIS = 500; // between the instruction's going and the first stimulus, so that their responses stay apart
const SOUND_AHEAD_MILLIS = 500;
const SOUND_TOLERANCE_MILLIS = 50;
const LEAST_DARK_MILLIS = 150; // late flashes must not bunch into a flicker

export class Presenter {
  #task;
  #unit;
  #link;
  #speaker;
  #interruption;
  #frames;

  /** `unit` is the answer to the start. `interruption` is an AbortController, which a failed report aborts. */
  constructor({ task, unit, link, speaker, interruption }) {
    this.#task = task;
    this.#unit = unit;
    this.#link = link;
    this.#speaker = speaker;
    this.#interruption = interruption;
    this.#frames = new Frames(interruption.signal);
  }

  async pause() {
    stage.blank();
    await Promise.all([this.#until(performance.now() + this.#task.pause_ms), this.#frames.measure()]);
  }

  async present(trial) {
    this.#interruption.signal.throwIfAborted();
    const { paradigm, instruction_ms: instructionMillis, stimuli_ms: stimuliMillis } = this.#task;
    const start = performance.now() + instructionMillis;
    const end = start + stimuliMillis;
    const cues = trial.cues.map((cue, index) => ({ ...cue, index, at: start + cue.at_ms }));
    const sounds = paradigm === 'number' ? [] : cues.map(cue => this.#schedule(cue));
    const parts = paradigm === 'oddball' ? [this.#listen(cues, sounds)] : [this.#flash(cues, sounds), this.#watchFrames(start, end)];
    if (this.#task.flicker_hz) parts.push(this.#flicker(start, end));
    await Promise.all([this.#instruct(trial, start), ...sounds, ...parts, this.#until(end)]);
    stage.blank();
    await this.#link.send('complete');
  }

  async #instruct(trial, end) {
    const now = performance.now();
    stage.instruct(this.#task.instruction, trial);
    this.#speaker.play('instruction', 'centre', now);
    this.#speaker.play(trial.target, trial.side, now + this.#speaker.lengthMillis('instruction') + this.#task.breath_ms);
    await this.#until(end - SETTLING_MILLIS);
    stage.endInstruction();
  }

  async #schedule(cue) {
    const at = cue.at - this.#soundLeadMillis();
    await this.#until(at - SOUND_AHEAD_MILLIS);
    return this.#speaker.play(cue.symbol, cue.side, at);
  }

  async #listen(cues, sounds) {
    for (const cue of cues) {
      const began = await sounds[cue.index];
      await this.#until(cue.at);
      const heard = began();
      this.#checkSound(heard, cue.at);
      this.#reportTime('cue', heard || cue.at, { cue: cue.index });
    }
  }

  async #flash(cues, sounds) {
    let earliest = 0;
    for (const cue of cues) {
      await this.#frames.before(Math.max(cue.at, earliest));
      stage.flash(cue.side, true);
      const shown = await this.#frames.shown();
      this.#reportTime('cue', shown, { cue: cue.index });
      await this.#frames.before(shown + this.#task.duration_ms);
      stage.flash(cue.side, false);
      earliest = performance.now() + LEAST_DARK_MILLIS;
      if (sounds.length) this.#checkSound((await sounds[cue.index])() + this.#soundLeadMillis(), shown);
    }
  }

  /** The phase follows the clock, not a count of frames, so the frequency is right on any screen. */
  async #flicker(start, end) {
    const first = await this.#frames.before(start);
    const draw = now => {
      const seconds = (now - first + this.#frames.periodMillis / 2) / 1000;
      Object.entries(this.#task.flicker_hz).forEach(([side, hz]) => stage.darken(side, seconds * hz % 1 < 0.5));
    };
    draw(first);
    let now = await this.#frames.shown();
    this.#reportTime('flicker', now);
    for (; now + this.#frames.periodMillis / 2 < first + end - start; now = await this.#frames.next()) draw(now);
  }

  async #watchFrames(start, end) {
    await this.#until(start - 3 * this.#frames.periodMillis);
    const stalled = performance.now() > start + this.#frames.periodMillis * (1 + this.#task.dropped_frames);
    if (stalled || await this.#frames.dropsMoreThan(this.#task.dropped_frames, end)) this.#report('mishap', { mishap: 'dropped-frames' });
  }

  /** How much earlier than its picture a sound must start, for both to reach the patient together. */
  #soundLeadMillis() {
    return this.#task.paradigm === 'audiovisual' ? this.#unit.sound_lead_ms : 0;
  }

  #checkSound(heardMillis, dueMillis) {
    if (!(Math.abs(heardMillis - dueMillis) <= SOUND_TOLERANCE_MILLIS)) this.#report('mishap', { mishap: 'sound' });
  }

  #reportTime(route, pageMillis, fields) {
    const { unitMillis, sure } = this.#link.match(pageMillis);
    this.#report(route, { at_ms: unitMillis, ...fields });
    if (!sure) this.#report('mishap', { mishap: 'clock-unsure' });
  }

  #report(route, fields) {
    this.#link.send(route, fields).catch(problem => this.#interruption.abort(problem));
  }

  #until(millis) {
    return until(millis, this.#interruption.signal);
  }
}
