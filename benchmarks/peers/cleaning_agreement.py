"""Compares Vigil's filters, splines and ICA with MNE's on the EEGLAB sample, through `vigil export`.

Usage: cleaning_agreement.py DATA_FOLDER VIGIL_COMMAND...

Prints a table, and ends with status 1 if a figure is beyond its limit.
"""
import csv
import subprocess
import sys
import tempfile
from pathlib import Path

import mne
import numpy as np
from scipy import signal

ALL_COMPONENTS = "ocular,muscular,cardiac"
REBUILT = ["F3", "Cz", "T8"]
# The two continue the signal past its ends differently.
EDGE_SECONDS = 10


def read_sample(data):
    raw = mne.io.read_raw_eeglab(data / "eeglab-sample/eeglab_data.set", preload=True)
    raw.drop_channels(["EOG1", "EOG2"]).rename_channels({"FPz": "Fpz"})
    with open(data / "formats/mne-python/spherical_1005.tsv") as table:
        sites = {row[0]: 0.095 * np.array(row[1:4], float) for row in list(csv.reader(table, delimiter="\t"))[1:]}
    return raw.set_montage(mne.channels.make_dig_montage(sites, coord_frame="head"))


def exported(vigil, data, names, *options):
    """Vigil's cleaned channels, in volts."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "clean.csv")
        source = data / "eeglab-sample/eeglab_data.set"
        command = ["--data", folder, "export", source, "--format", "csv", "--out", out, "--clean", "standard"]
        subprocess.run([*vigil, *command, "--mains", "60", *options], check=True, stdout=subprocess.DEVNULL)
        with open(out, encoding="utf-8-sig") as table:
            rows = list(csv.DictReader(table))
    return 1e-6 * np.array([[float(row[name]) for row in rows] for name in names])


def filtered(raw):
    rate = raw.info["sfreq"]
    sections = np.vstack(
        [signal.ellip(3, 0.025, 30, 0.5, "high", fs=rate, output="sos"), signal.tf2sos(*signal.iirnotch(60, 30, rate))]
    )
    return raw.copy().filter(0.5, None, method="iir", iir_params={"sos": sections})


def blink_component(raw):
    """What MNE's extended Infomax, which maximises the likelihood that Picard does, takes out as blinks."""
    ica = mne.preprocessing.ICA(method="infomax", fit_params={"extended": True}, random_state=1, max_iter=200)
    ica.fit(raw.copy().filter(1, None), decim=2)
    blinks = np.abs(ica.score_sources(raw, target="Fpz", l_freq=1, h_freq=10)).argmax()
    return raw.get_data() - ica.apply(raw.copy(), exclude=[blinks]).get_data()


def main(data, vigil):
    mne.set_log_level("ERROR")
    raw = filtered(read_sample(data))
    names = raw.ch_names
    edge = int(EDGE_SECONDS * raw.info["sfreq"])

    def error(ours, theirs):
        return np.max(np.std((ours - theirs)[:, edge:-edge], axis=1) / np.std(theirs[:, edge:-edge], axis=1))

    only_filtered = exported(vigil, data, names, "--keep", ",".join([*names, ALL_COMPONENTS]))
    rebuilt = exported(vigil, data, REBUILT, "--keep", ALL_COMPONENTS, "--bad", ",".join(REBUILT))
    removed = only_filtered - exported(vigil, data, names, "--keep", ",".join([*names, "muscular", "cardiac"]))

    marked = raw.copy()
    marked.info["bads"] = REBUILT
    theirs_rebuilt = marked.interpolate_bads(origin=(0, 0, 0)).get_data(REBUILT)
    ours, theirs = (np.linalg.svd(part[:, edge:-edge], full_matrices=False) for part in (removed, blink_component(raw)))
    rows = [
        ("High-pass and notch: RMS difference over RMS, worst channel", error(only_filtered, raw.get_data()), 0.001),
        ("Splines at F3, Cz and T8: the same", error(rebuilt, theirs_rebuilt), 0.005),
        ("Blink component's map: 1 − r", 1 - abs(np.corrcoef(ours[0][:, 0], theirs[0][:, 0])[0, 1]), 0.02),
        ("Blink component's time course: 1 − r", 1 - abs(np.corrcoef(ours[2][0], theirs[2][0])[0, 1]), 0.05),
    ]
    print(f"| Against MNE {mne.__version__} | Found | Limit |\n|---|---|---|")
    for name, found, limit in rows:
        print(f"| {name} | {found:.2g} | {limit} |")
    return 0 if all(found <= limit for _, found, limit in rows) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]))
