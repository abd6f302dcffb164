"""The recordings that both sides of a comparison read."""

import json

from measure import DATA, VIGIL, run

# The widths of an EDF header's fields for each signal; the ninth holds its samples per record.
FIELD_BYTES = (16, 80, 8, 8, 8, 8, 8, 80, 8, 32)
CHANNELS = 19


def six_raw_minutes(folder):
    """The EEG channels of one person's three runs, which share their scaling, end to end as plain EDF."""
    records = []
    for part in sorted((DATA / "eegmmidb-19").glob("S001R*.edf")):
        data = part.read_bytes()
        signals = int(data[252:256])
        starts = [256 + signals * sum(FIELD_BYTES[:field]) for field in range(len(FIELD_BYTES))]
        sizes = [2 * int(data[starts[8] + 8 * i : starts[8] + 8 * i + 8]) for i in range(signals)]
        records += [data[at : at + sum(sizes[:CHANNELS])] for at in range(256 * (signals + 1), len(data), sum(sizes))]
    header = data[:184] + f"{256 * (CHANNELS + 1):<8}{'':44}{len(records):<8}".encode() + data[244:252]
    header += f"{CHANNELS:<4}".encode()
    header += b"".join(data[start : start + CHANNELS * width] for start, width in zip(starts, FIELD_BYTES))
    file = folder / "six-minutes.edf"
    file.write_bytes(header + b"".join(records))
    return file


def simulated(folder, device, seconds):
    """An EDF of that emulator's signal."""
    file, vigil = folder / f"{device}-{seconds}.edf", [VIGIL, "--data", folder / "data"]
    options = ["--device", device, "--speed", "max", "--seconds", seconds, "--patient", "P1", "--no-report", "--json"]
    recording = json.loads(run([*vigil, "record", *options]).out)["recording"]
    run([*vigil, "export", recording, "--format", "edf", "--out", file])
    return file
