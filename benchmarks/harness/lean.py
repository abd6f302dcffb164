"""What a unit spends while it records 32 channels at 1 kHz."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from measure import VIGIL, run, table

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
        return [*figures, json.load(recorder.stdout)["lost_samples"]]


def record_under_load(folder):
    spin = f"import time\nend = time.time() + {WARM_SECONDS + MEASURED_SECONDS}\nwhile time.time() < end: pass"
    with started(sys.executable, "-c", spin), started(sys.executable, "-c", spin):
        return record(folder)


def serve(folder):
    options = ["--device", "emulator-32", "--record", "P1", "--listen", "127.0.0.1:0"]
    with started(VIGIL, "--data", folder, "serve", *options) as service:
        page = service.stdout.readline().split()[-1]
        browser = ["chromium", "--headless", "--no-sandbox", "--disable-background-networking"]
        with started(*browser, f"--user-data-dir={folder}/browser", "--remote-debugging-port=0", page):
            figures = cost(service)
    recording = json.loads(run([VIGIL, "--data", folder, "recordings", "--json"]).out)[0]["recording"]
    gaps = json.loads(run([VIGIL, "--data", folder, "info", recording, "--json"]).out)["gaps"]
    return [*figures, round(1000 * sum(gap["duration_s"] for gap in gaps))]


def real_time(scratch):
    cases = {"`record`": record, "`record`, both cores kept busy": record_under_load, "`serve`, one viewer": serve}
    rows = ([name, *case(scratch / case.__name__)] for name, case in cases.items())
    table(["Run", "Share of one core", "Peak resident", "Samples lost"], rows)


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
