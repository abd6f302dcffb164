"""Starts the two sides of a comparison, measures whole processes, and prints tables."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("VIGIL_REFERENCE", ROOT.parent / "shared")) / "data"
DIST = ROOT / "target/dist"
VIGIL = DIST / "bin/vigil"


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mib: float
    out: str


def java(main, *args, options=()):
    """The command for a class under vigil.benchmarks."""
    classes = f"{ROOT / 'benchmarks/target/classes'}:{DIST / 'lib/vigil/vigil.jar'}"
    natives = DIST / f"lib/vigil/native/{os.uname().sysname}-{os.uname().machine}"
    as_launcher = ["-XX:+UseSerialGC", "-XX:Tier3BackEdgeThreshold=5000", "-XX:-PartialPeelLoop"]
    settings = [*as_launcher, f"-Dvigil.natives={natives}", f"-Dvigil.launcher={VIGIL}", f"-Dvigil.data={DATA}"]
    return ["java", *settings, *options, "-cp", classes, f"vigil.benchmarks.{main}", *args]


def peer(script, *args):
    return [sys.executable, ROOT / "benchmarks/peers" / script, *args]


def run(command, environment=None):
    """Runs a command to its end. GNU time reads the peak, since a child of Python would start with Python's."""
    with tempfile.NamedTemporaryFile("r") as peak:
        words = ["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)]
        start = time.perf_counter()
        done = subprocess.run(words, capture_output=True, text=True, env={**os.environ, **(environment or {})})
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            sys.exit(f"{' '.join(words[5:])} failed:\n{done.stderr}")
        return Run(seconds, int(peak.read()) / 1024, done.stdout)


def in_turn(rounds, *commands):
    """Each command's runs, taken in turn after one round that fills the file cache."""
    return list(zip(*[[run(command) for command in commands] for _ in range(rounds + 1)][1:]))


def spread(values, unit):
    median, least, most = (f"{float(f'{each(values):.3g}'):,g}" for each in (statistics.median, min, max))
    return f"{median} {unit} ({least}–{most})"


def table(headings, rows):
    """Prints Markdown, each row as soon as it is measured."""
    print("\n| " + " | ".join(headings) + " |\n" + "|---" * len(headings) + "|")
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
