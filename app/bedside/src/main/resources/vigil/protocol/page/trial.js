// One trial, frame by frame. A stimulus that comes late is never skipped, and is reported at the time it really had.
import { Frames, until } from './frames.js';
import * as stage from './stage.js';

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
    const start = performance.now() + trial.lead_in_ms;
    const end = start + trial.length_ms;
    const cues = trial.cues.map(cue => ({ ...cue, at: start + cue.at_ms }));
    const sounds = new Map(cues.filter(cue => cue.sound).map(cue => [cue, this.#schedule(cue)]));
    const logged = cues.filter(cue => cue.event);
    const parts = cues.filter(cue => cue.picture && !cue.event).map(cue => this.#display(cue, end));
    if (logged.some(cue => cue.picture)) parts.push(this.#watchFrames(start, end));
    if (this.#task.flicker_hz) parts.push(this.#flicker(start, end));
    await Promise.all([this.#log(logged, sounds), ...sounds.values(), ...parts, this.#until(end)]);
    stage.blank();
    await this.#link.send('complete');
  }

  /** A picture that is not logged. If it lasts to the trial's end, it stays under a flash that comes late. */
  async #display(cue, trialEnd) {
    const end = cue.at + cue.picture.length_ms;
    await this.#until(cue.at);
    stage.show(cue, true);
    if (Math.round(end - trialEnd) >= 0) return;
    await this.#until(end);
    stage.show(cue, false);
  }

  async #schedule(cue) {
    const wait = cue.after ? this.#speaker.lengthMillis(cue.after) + this.#task.breath_ms : 0;
    const at = cue.at - this.#soundLeadMillis(cue);
    await this.#until(at - SOUND_AHEAD_MILLIS);
    return this.#speaker.play(cue.sound, cue.side, at + wait);
  }

  /** One after the other, as the unit expects them. */
  async #log(cues, sounds) {
    let earliest = 0;
    for (const [index, cue] of cues.entries()) {
      if (cue.picture) {
        await this.#flash(cue, index, sounds.get(cue), earliest);
        earliest = performance.now() + LEAST_DARK_MILLIS;
      } else {
        await this.#listen(cue, index, sounds.get(cue));
      }
    }
  }

  async #listen(cue, index, sound) {
    const began = await sound;
    await this.#until(cue.at);
    const heard = began ? began() : cue.at;
    this.#checkSound(heard, cue.at);
    this.#reportTime('cue', heard || cue.at, { cue: index });
  }

  async #flash(cue, index, sound, earliest) {
    await this.#frames.before(Math.max(cue.at, earliest));
    stage.show(cue, true);
    const shown = await this.#frames.shown();
    this.#reportTime('cue', shown, { cue: index });
    await this.#frames.before(shown + cue.picture.length_ms);
    stage.show(cue, false);
    if (sound) this.#checkSound((await sound)() + this.#soundLeadMillis(cue), shown);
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
  #soundLeadMillis(cue) {
    return cue.event && cue.picture ? this.#unit.sound_lead_ms : 0;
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
