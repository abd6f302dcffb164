// What the patient sees. Each change shows with the next frame.
const [root, progress, patch] = ['stage', 'progress', 'patch'].map(id => document.getElementById(id));
const boxes = Object.fromEntries(['left', 'right', 'centre'].map(side => [side, document.getElementById(side)]));
const shown = new Set(); // cues, the topmost last

export function open() {
  root.hidden = false;
  blank();
}

export function close() {
  root.hidden = true;
}

/** The corner that a photodiode watches. */
export function showPatch(wanted) {
  patch.hidden = !wanted;
}

export function tellOperator(text) {
  progress.textContent = text;
}

export function blank() {
  shown.clear();
  patch.className = '';
  for (const [side, box] of Object.entries(boxes)) {
    box.classList.remove('lit', 'dark');
    draw(side);
  }
}

/** Puts a cue's picture up, or takes it down. One that is logged lights the photodiode's corner. */
export function show(cue, up) {
  if (up) shown.add(cue);
  else shown.delete(cue);
  if (cue.event) [boxes[cue.side], patch].forEach(part => part.classList.toggle('lit', up));
  draw(cue.side);
}

export function darken(side, dark) {
  boxes[side].classList.toggle('dark', dark);
}

function draw(side) {
  const box = boxes[side];
  const pictures = [...shown].filter(cue => cue.side === side).map(cue => cue.picture);
  const text = pictures.reduce((below, picture) => picture.text || below, '');
  if (box.firstChild.textContent !== text) box.firstChild.textContent = text; // a flash must not wait for a layout
  box.hidden = !pictures.length;
  box.removeAttribute('style');
  pictures.flatMap(picture => Object.entries(picture.style)).forEach(([name, value]) => box.style.setProperty(name, value));
}
