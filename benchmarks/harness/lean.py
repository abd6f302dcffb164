"""What a unit spends while it records 32 channels at 1 kHz."""

import json
import os
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from browser import call, showing
from measure import VIGIL, table

WARM_SECONDS, MEASURED_SECONDS = 60, 60
RECORD = ["record", "--device", "emulator-32", "--patient", "P1", "--no-report", "--json"]


def cpu_seconds(process):
    fields = Path(f"/proc/{process.pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def memory_mib(process, field):
    status = dict(line.split(":", 1) for line in Path(f"/proc/{process.pid}/status").read_text().splitlines())
    return int(status[field].split()[0]) / 1024


@contextmanager
def started(*command):
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    try:
        yield process
    finally:
        process.terminate()
        process.wait()


def cost(process):
    time.sleep(WARM_SECONDS)
    before = cpu_seconds(process)
    time.sleep(MEASURED_SECONDS)
    return [f"{(cpu_seconds(process) - before) / MEASURED_SECONDS:.1%}", f"{memory_mib(process, 'VmHWM'):.0f} MiB"]


def record(folder):
    with started(VIGIL, "--data", folder, *RECORD) as recorder:
        figures = cost(recorder)
        recorder.terminate()
        return [*figures, json.load(recorder.stdout)["lost_samples"], "no page"]


def record_under_load(folder):
    spin = f"import time\nend = time.time() + {WARM_SECONDS + MEASURED_SECONDS}\nwhile time.time() < end: pass"
    with started(sys.executable, "-c", spin), started(sys.executable, "-c", spin):
        return record(folder)


@contextmanager
def watched(folder, device, wrapper=()):
    """A service that records, with its page open. Yields it, a way to run scripts, and the first sample's Unix time."""
    options = ["--device", device, "--record", "P1", "--listen", "127.0.0.1:0"]
    with started(*wrapper, VIGIL, "--data", folder, "serve", *options) as service:
        page = service.stdout.readline().split()[-1]
        while not (call(page + "api/status")["recording"] or {}).get("seconds"):
            time.sleep(0.1)
        # Each answer is a little late, so the earliest estimate is the best.
        answers = [call(page + "api/status") for _ in range(100)]
        began = min(status["clock_ms"] / 1000 - status["recording"]["seconds"] for status in answers)
        with showing(page) as script:
            yield service, script, began


def serve(folder):
    """The lag is the age of the newest sample drawn, looked at about twenty times a second."""
    with watched(folder, "emulator-32") as (service, script, began):
        script("""window.looks = [];
            setInterval(() => looks.push([Date.now() / 1000, document.querySelector('[data-until]')?.dataset.until]), 47)""")
        figures = cost(service)
        looks = script("return looks")
        lost = script("return fetch('/api/status').then(answer => answer.json())")["recording"]["lost_samples"]
    lags = [now - began - float(until or 0) for now, until in looks if now > looks[-1][0] - MEASURED_SECONDS]
    return [*figures, lost, f"{statistics.median(lags):.2f} s, at worst {max(lags):.2f} s"]


def real_time(scratch, *chosen):
    """Arguments choose among record, record_under_load and serve."""
    cases = {"`record`": record, "`record`, both cores kept busy": record_under_load, "`serve`, one viewer": serve}
    wanted = {name: case for name, case in cases.items() if not chosen or case.__name__ in chosen}
    rows = ([name, *case(scratch / case.__name__)] for name, case in wanted.items())
    table(["Run", "Share of one core", "Peak resident", "Samples lost", "Traces behind"], rows)


def day(scratch):
    """Resident memory at each quarter of 24 simulated hours."""
    readings = []
    with started(VIGIL, "--data", scratch, *RECORD, "--speed", "max", "--seconds", 24 * 3600) as recorder:
        while True:
            time.sleep(1)
            try:
                readings.append(memory_mib(recorder, "VmRSS"))
            except KeyError:  # the process has ended
                break
        lost = json.load(recorder.stdout)["lost_samples"]
    quarters = [f"{readings[(len(readings) - 2) * quarter // 4]:.0f} MiB" for quarter in range(1, 5)]
    stored = f"{(scratch / 'vigil.db').stat().st_size / 1e9:.2f} GB"
    table(["After 6 h", "12 h", "18 h", "24 h", "Samples lost", "Database"], [[*quarters, lost, stored]])
