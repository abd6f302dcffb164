// What the patient sees. Each change shows with the next frame.
const [root, instruction, progress, patch] = ['stage', 'instruction', 'progress', 'patch'].map(id => document.getElementById(id));
const boxes = { left: document.getElementById('left'), right: document.getElementById('right') };

export function open(paradigm) {
  root.className = paradigm;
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
  instruction.textContent = '';
  patch.className = '';
  for (const box of Object.values(boxes)) {
    box.className = 'digit';
    box.hidden = true;
  }
}

export function instruct(text, trial) {
  instruction.textContent = text;
  for (const [side, digit] of Object.entries(trial.digits)) {
    boxes[side].firstChild.textContent = digit;
    boxes[side].classList.toggle('other', side !== trial.side);
    boxes[side].hidden = false;
  }
}

/** From here on the two sides look alike, so that only attention sets the target apart. */
export function endInstruction() {
  instruction.textContent = '';
  Object.values(boxes).forEach(box => box.classList.remove('other'));
}

export function flash(side, lit) {
  boxes[side].classList.toggle('lit', lit);
  patch.classList.toggle('lit', lit);
}

export function darken(side, dark) {
  boxes[side].classList.toggle('dark', dark);
}
