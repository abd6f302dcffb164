// Watches the stimulus page from outside: when the compositor presented each flash, and when each sound was rendered.
// Times are on the wall clock, so they owe nothing to the page's own matching of clocks.
window.witness = { flashes: [], sounds: [], flicker: { left: [], right: [] } };
const wall = millis => performance.timeOrigin + millis;

new PerformanceObserver(list => list.getEntries().forEach(entry => {
  witness.flashes[entry.identifier].at = wall(entry.renderTime);
})).observe({ type: 'element' });

new MutationObserver(changes => changes.forEach(({ target, oldValue }) => {
  const gained = name => target.classList.contains(name) && !oldValue?.includes(name);
  if (!target.classList.contains('digit')) return;
  if (gained('dark')) witness.flicker[target.id].push(performance.now());
  if (gained('lit') && target.litAt !== document.timeline.currentTime) {
    target.litAt = document.timeline.currentTime;
    // The browser times only the first painting of an element, so each flash brings a new one.
    const tag = Object.assign(document.createElement('b'), { textContent: '.' });
    tag.setAttribute('elementtiming', witness.flashes.push({ side: target.id }) - 1);
    tag.style.position = 'absolute';
    document.getElementById('stage').append(tag);
  }
})).observe(document, { subtree: true, attributeFilter: ['class'], attributeOldValue: true });

window.AudioContext = class extends AudioContext {
  constructor() {
    super();
    this.audioWorklet.addModule('/ear.js').then(() => { witness.listening = true; });
  }
};

window.StereoPannerNode = class extends StereoPannerNode {
  constructor(context, options) {
    super(context, options);
    const sound = {};
    witness.sounds.push(sound);
    const ear = new AudioWorkletNode(context, 'ear', { numberOfOutputs: 0 });
    this.connect(ear);
    ear.port.onmessage = ({ data: { seconds, side } }) => {
      const { contextTime, performanceTime } = context.getOutputTimestamp();
      Object.assign(sound, { side, at: wall(performanceTime + 1000 * (seconds - contextTime)) });
    };
  }
};
