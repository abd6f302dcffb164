const two = number => String(number).padStart(2, '0');

/** 3:02 or 1:03:02. */
export function clock(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const minutes = Math.floor(whole / 60);
  return `${whole < 3600 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes % 60)}`}:${two(whole % 60)}`;
}

/** A recording's length, in words so that it is not taken for a time of day: 3 min 2 s, or 1 h 3 min. */
export function length(seconds) {
  const whole = Math.round(seconds);
  const parts = whole < 3600 ? [[whole / 60, 'min'], [whole % 60, 's']] : [[whole / 3600, 'h'], [whole / 60 % 60, 'min']];
  return parts.filter(([amount]) => amount >= 1).map(([amount, unit]) => `${Math.floor(amount)} ${unit}`).join(' ') || '0 s';
}

/** Rounded to one unit. */
export function duration(seconds) {
  if (seconds < 100) return `${Math.floor(seconds)} s`;
  if (seconds < 100 * 60) return `${Math.round(seconds / 60)} min`;
  return seconds < 72 * 3600 ? `${Math.round(seconds / 3600)} h` : `${Math.floor(seconds / 86400)} days`;
}

export function bytes(size) {
  return size < 1e9 ? `${(Math.ceil(size / 1e5) / 10).toFixed(size < 1e7 ? 1 : 0)} MB` : `${(size / 1e9).toFixed(1)} GB`;
}

export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** 2026-03-14 09:05, in this browser's time zone. */
export function dateTime(time) {
  const date = new Date(time);
  return `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())} `
    + `${two(date.getHours())}:${two(date.getMinutes())}`;
}

/** Tells one of a patient's recordings from the others. */
export function title({ start, seconds, label }) {
  return [start && dateTime(start), length(seconds), label].filter(Boolean).join(' · ');
}

/** A stretch that is listed for review: Periodic discharges, left, 1.0 Hz. */
export function stretchName({ kind, title: name, side, rate_hz: rate }) {
  const where = side === 'both' ? 'both sides' : kind === 'asymmetry' ? `${side} weaker` : side;
  return [name, where, rate && `${rate.toFixed(1)} Hz`].filter(Boolean).join(', ');
}

export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
