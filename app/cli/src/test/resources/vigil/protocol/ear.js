// Tells when its input first holds sound, and on which side.
registerProcessor('ear', class extends AudioWorkletProcessor {
  #heard = false;

  process([[left = [], right = []]]) {
    if (this.#heard) return false;
    const loud = value => Math.abs(value) > 1e-4;
    const first = left.findIndex((value, i) => loud(value) || loud(right[i]));
    if (first < 0) return true;
    const side = !loud(right[first]) ? 'left' : !loud(left[first]) ? 'right' : 'centre';
    this.port.postMessage({ seconds: (currentFrame + first) / sampleRate, side });
    this.#heard = true;
    return false;
  }
});
