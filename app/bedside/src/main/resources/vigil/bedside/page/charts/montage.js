// A montage is a list of rows. Each is one channel less the mean of some others, named by their indices.

const LONGITUDINAL = [
  'Fp1 F7 T7 P7 O1', 'Fp2 F8 T8 P8 O2', 'Fp1 F3 C3 P3 O1', 'Fp2 F4 C4 P4 O2', 'Fz Cz Pz Oz',
].map(chain => chain.split(' '));

/** Channels are {label, eeg, faulty}. A faulty one is drawn, but kept out of the average. */
export function montage(name, channels) {
  const all = channels.map((channel, index) => ({ label: channel.label, plus: index, minus: [] }));
  const eeg = all.filter(row => channels[row.plus].eeg);
  const others = all.filter(row => !channels[row.plus].eeg);
  if (name === 'average') {
    const minus = eeg.map(row => row.plus).filter(index => !channels[index].faulty);
    return [...eeg.map(row => ({ ...row, minus })), ...others];
  }
  return name === 'bipolar' && eeg.length > 1 ? [...bipolar(eeg), ...others] : all;
}

/** The values of each row, from [channel][sample] in which a gap is NaN. */
export function derive(rows, signal) {
  const references = new Map();
  return rows.map(({ plus, minus }) => {
    if (minus.length === 0) return signal[plus];
    if (!references.has(minus)) references.set(minus, mean(minus.map(index => signal[index])));
    const reference = references.get(minus);
    return signal[plus].map((value, i) => value - reference[i]);
  });
}

/** Front to back along the sites that are there; failing that, each channel against the next. */
function bipolar(eeg) {
  const pairs = chain => chain.slice(1).map((second, i) =>
    ({ label: `${chain[i].label}–${second.label}`, plus: chain[i].plus, minus: [second.plus] }));
  const rows = LONGITUDINAL.flatMap(sites => pairs(sites.flatMap(site => eeg.filter(row => row.label === site))));
  const distinct = [...new Map(rows.map(row => [row.label, row])).values()];
  return distinct.length > 0 ? distinct : pairs(eeg);
}

function mean(rows) {
  return rows[0].map((unused, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
}
