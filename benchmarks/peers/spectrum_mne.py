"""What `vigil analyze FILE --only spectrum` does, as an MNE user would write it.

Usage: spectrum_mne.py FILE.edf

MNE has no search for bad channels, so this uses PREP's two cheapest criteria and no RANSAC.
The ICA is MNE's default, FastICA, on every third sample.
"""
import json
import sys

import mne
import numpy as np

BANDS = {"delta": (0.99, 4), "theta": (4, 7), "alpha": (7, 12), "beta": (12, 20)}


def flat_or_deviant(raw):
    sizes = np.subtract(*np.percentile(raw.get_data(), [75, 25], axis=1))
    z = (sizes - np.median(sizes)) / (0.7413 * np.subtract(*np.percentile(sizes, [75, 25])))
    return [name for name, size, score in zip(raw.ch_names, sizes, z) if size < 1e-12 or abs(score) > 5]


def main(path):
    mne.set_log_level("ERROR")
    raw = mne.io.read_raw_edf(path, preload=True).set_montage("standard_1020")
    raw.filter(0.5, None).notch_filter(60)
    raw.info["bads"] = flat_or_deviant(raw)

    ica = mne.preprocessing.ICA(random_state=1, max_iter="auto")
    ica.fit(raw.copy().filter(1, None), decim=3)
    ica.exclude = ica.find_bads_eog(raw, ch_name="Fp1")[0]
    ica.apply(raw).interpolate_bads()

    epochs = mne.make_fixed_length_epochs(raw, 1, preload=True).drop_bad(reject={"eeg": 500e-6})
    rate = int(raw.info["sfreq"])
    power, hz = mne.time_frequency.psd_array_welch(
        epochs.get_data(), rate, fmin=1, fmax=20, n_fft=4 * rate, n_per_seg=rate, window="hann"
    )
    power = power.mean(axis=0)
    shares = {
        f"spectrum.{name}.{band}": row[(hz > low) & (hz <= high)].sum() / row.sum()
        for name, row in zip(raw.ch_names, power)
        for band, (low, high) in BANDS.items()
    }
    print(json.dumps({"markers": shares}))


if __name__ == "__main__":
    main(sys.argv[1])
