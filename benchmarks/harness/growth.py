"""How time and memory grow from the usual length of a recording to ten times that."""

import json

from measure import VIGIL, run, table

USUAL_SECONDS = 20 * 60
# The heap that Java is given on a unit with 512 MiB.
SMALL_UNIT = {"VIGIL_JAVA_OPTS": "-XX:MaxRAM=512m"}


def steps(folder, seconds):
    """Takes one simulated 19-channel recording through every step, and returns each step's run."""
    stick, file = folder / "stick", folder / "recording.bdf"
    stick.mkdir(parents=True)

    def vigil(side, *args):
        return run([VIGIL, "--data", folder / side, *args], SMALL_UNIT)

    vigil("hub", "pair", "--hub", stick)
    vigil("unit", "pair", stick)
    vigil("hub", "pair", "--hub", stick)
    options = ["--device", "emulator", "--speed", "max", "--seconds", seconds, "--no-report", "--json"]
    recorded = vigil("unit", "record", "--patient", "P1", *options)
    recording = json.loads(recorded.out)["recording"]
    return {
        "Record": recorded,
        "Export": vigil("unit", "export", recording, "--format", "bdf", "--out", file),
        "Import": vigil("other", "import", file, "--patient", "P1"),
        "Analyse and report": vigil("unit", "analyze", recording, "--report", folder / "report.html"),
        "Sync, unit": vigil("unit", "sync", stick),
        "Sync, hub": vigil("hub", "sync", stick),
    }


def growth(scratch):
    usual, long = steps(scratch / "usual", USUAL_SECONDS), steps(scratch / "long", 10 * USUAL_SECONDS)
    rows = (
        [name, *(f"{each.seconds:.1f} s, {each.peak_mib:.0f} MiB" for each in (one, ten)), f"{ten.seconds / one.seconds:.1f}×"]
        for name, one, ten in zip(usual, usual.values(), long.values())
    )
    table(["Step", "20 minutes", "200 minutes", "Time grows"], rows)
