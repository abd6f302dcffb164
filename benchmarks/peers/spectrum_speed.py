"""Times `vigil analyze --only spectrum` and spectrum_mne.py in turn, as whole processes, on six raw minutes.

Usage: spectrum_speed.py DATA_FOLDER REPEATS VIGIL_COMMAND...
"""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# The widths of an EDF header's fields for each signal; the ninth holds its samples per record.
FIELD_BYTES = (16, 80, 8, 8, 8, 8, 8, 80, 8, 32)
CHANNELS = 19


def join_runs(runs, target):
    """Writes the EEG channels of one person's runs, which share their scaling, end to end as plain EDF."""
    records = []
    for run in runs:
        data = run.read_bytes()
        signals = int(data[252:256])
        starts = [256 + signals * sum(FIELD_BYTES[:field]) for field in range(len(FIELD_BYTES))]
        sizes = [2 * int(data[starts[8] + 8 * i : starts[8] + 8 * i + 8]) for i in range(signals)]
        records += [data[at : at + sum(sizes[:CHANNELS])] for at in range(256 * (signals + 1), len(data), sum(sizes))]
    header = data[:184] + f"{256 * (CHANNELS + 1):<8}{'':44}{len(records):<8}".encode() + data[244:252]
    header += f"{CHANNELS:<4}".encode()
    header += b"".join(data[start : start + CHANNELS * width] for start, width in zip(starts, FIELD_BYTES))
    target.write_bytes(header + b"".join(records))


def measure(command):
    """Returns wall seconds, processor seconds and peak MiB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command[0]} failed")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(data, repeats, vigil):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "six-minutes.edf")
        join_runs(sorted(Path(data, "eegmmidb-19").glob("S001R*.edf")), file)
        ours = [*vigil, "--data", folder, "analyze", file, "--only", "spectrum", "--json"]
        peer = [sys.executable, Path(__file__).with_name("spectrum_mne.py"), file]
        # The first round fills the file cache and is not counted.
        rounds = [(measure(ours), measure(peer)) for _ in range(repeats + 1)][1:]
    print("| Median (range) | Vigil | MNE | Ratio |\n|---|---|---|---|")
    for column, name in enumerate(("Wall seconds", "Processor seconds", "Peak MiB")):
        sides = [[both[side][column] for both in rounds] for side in (0, 1)]
        cells = [f"{statistics.median(side):.3g} ({min(side):.3g}–{max(side):.3g})" for side in sides]
        print(f"| {name} | {cells[0]} | {cells[1]} | {statistics.median(sides[1]) / statistics.median(sides[0]):.1f} |")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3:])
