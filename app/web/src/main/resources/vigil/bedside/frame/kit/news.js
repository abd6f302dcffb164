// Which alert the bar reads out. It has room for one, and a standing alert must not hide one that has just come.
const NEW_FOR_MS = 10_000;

/** An alert stays the same one while its figures change. An electrode's name is not a figure. */
const subject = alert => alert.level + alert.text.replace(/\b\d[\d.,]*/g, '');

/** Gives a function from the alerts, worst first, and the time to the newest fault or else warning, or else the worst. */
export function newsReader() {
  let arrivals = new Map();
  return (alerts, nowMs) => {
    arrivals = new Map(alerts.map(subject).map(key => [key, arrivals.get(key) ?? nowMs]));
    const ageMs = alert => nowMs - arrivals.get(subject(alert));
    const news = alerts.filter(alert => ageMs(alert) < NEW_FOR_MS).sort((a, b) => ageMs(a) - ageMs(b));
    return news.find(alert => alert.level === 'fault') ?? news[0] ?? alerts[0];
  };
}
