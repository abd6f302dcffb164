"""Vigil beside the tools that its users would otherwise pick: both sides in turn, on the same data."""

import statistics
import subprocess
import sys

import files
from measure import DATA, VIGIL, in_turn, java, peer, run, spread, table

ROUNDS = 9


def row(work, rival, ours, theirs, unit):
    ratio = statistics.median(theirs) / statistics.median(ours)
    verdict = f"{ratio:.1f}× better" if ratio >= 1 else f"{1 / ratio:.1f}× its cost"
    return [work, rival, spread(ours, unit), spread(theirs, unit), verdict]


def warm(work, rival, *commands):
    """Each command times its own repeats, and prints their seconds."""
    sides = ([1e3 * float(line) for line in run(command).out.split()] for command in commands)
    return row(work, rival, *sides, "ms")


def whole(work, rival, *commands):
    sides = in_turn(ROUNDS, *commands)
    yield row(work, rival, *([each.seconds for each in side] for side in sides), "s")
    yield row("The same, peak memory", rival, *([each.peak_mib for each in side] for side in sides), "MiB")


def filters(scratch):
    sections = scratch / "sections.txt"
    commands = java("live.FilterSpeed", sections, ROUNDS), peer("filter_scipy.py", sections, ROUNDS)
    yield warm("Live filters, a minute of 32 channels", "SciPy", *commands)


def spectrum(scratch):
    file = files.six_raw_minutes(scratch)
    ours = [VIGIL, "--data", scratch, "analyze", file, "--only", "spectrum", "--json"]
    yield from whole("Clean and take the spectrum", "MNE", ours, peer("spectrum_mne.py", file))


def read(scratch):
    file = files.simulated(scratch, "emulator-32", 3600)
    yield from whole("Read an hour's EDF", "MNE", [VIGIL, "info", file, "--json"], peer("read_mne.py", file))


def markers(_):
    for family in ("network", "wsmi"):
        commands = java("markers.MarkerSpeed", family, ROUNDS), peer("marker_speed.py", family, DATA, ROUNDS)
        yield warm(f"`{family}`, five minutes", "NumPy", *commands)


def classify(scratch):
    cohort = scratch / "cohort.csv"
    commands = java("cohort.ClassifySpeed", cohort, ROUNDS), peer("classify_sklearn.py", cohort, 3)
    yield warm("Nested triplet search", "scikit-learn", *commands)


def start(scratch):
    ours = [VIGIL, "info", files.simulated(scratch, "emulator", 60)]
    (scratch / "Empty.java").write_text("class Empty { public static void main(String[] args) {} }")
    run(["javac", scratch / "Empty.java"])
    empty = ["java", "-cp", scratch, "Empty"]
    yield next(whole("`info` on a small file", "An empty Java program", ours, empty))


WORKS = {work.__name__: work for work in (filters, spectrum, read, markers, classify, start)}


def speed(scratch, *names):
    """With no names, everything."""
    known = [*WORKS, "intervention"]
    if not set(names) <= set(known):
        sys.exit(f"Choose from: {', '.join(known)}")
    rows = (each for name, work in WORKS.items() if not names or name in names for each in work(scratch))
    table(["Work", "Beside", "Vigil", "The other", "Ratio"], rows)
    if not names or "intervention" in names:
        print(flush=True)
        subprocess.run(peer("intervention_speed.py", "5", *java("intervention.TrainingSpeed")), check=True)
