"""How long the bedside page takes to show that something has gone wrong."""

import os
import signal
import time

from lean import watched
from measure import VIGIL, run, table

# What happens, the words that tell of it, when it begins, and the rest of its table in the emulator's profile.
FAULTS = [
    ("A lead comes off", "T7 has lost contact", 20, 'kind = "loose-lead"\nelectrode = "T7"\nduration_s = 4'),
    ("Samples are lost", "Lost so far", 32, 'kind = "missed-frames"'),
    ("The board dies", "No signal from the board", 36, 'kind = "stalled-data-ready"\nduration_s = 4'),
]
FILLED_AT_SECONDS, SILENCE_AT_SECONDS = 43, 48
# The disk has room for two hours, and for half an hour once the filler is on it.
DISK_MIB, FILLER_MIB = 512, 400
WATCH = """window.seen = [];
    const bar = document.getElementById('alerts');
    new MutationObserver(() => seen.push([Date.now() / 1000, bar.textContent])).observe(bar, { childList: true })"""


def alerts(scratch):
    profile = scratch / "faulty.toml"
    tables = [f"\n[[emulator.fault]]\nat_s = {at}\n{rest}\n" for _, _, at, rest in FAULTS]
    profile.write_text(run([VIGIL, "devices", "--show", "emulator-32"]).out + "".join(tables))
    disk = scratch / "disk"
    disk.mkdir()
    with watched(disk / "data", profile, on_private_tmpfs(disk)) as (service, script, began):
        script(WATCH)
        wait_until(began + FILLED_AT_SECONDS)
        filled = time.time()
        with open(f"/proc/{service.pid}/root{disk}/filler", "wb") as filler:
            os.posix_fallocate(filler.fileno(), 0, FILLER_MIB << 20)
        wait_until(began + SILENCE_AT_SECONDS)
        silenced = time.time()
        service.send_signal(signal.SIGSTOP)  # like a pulled cable, this closes nothing
        try:
            time.sleep(5)
        finally:
            service.send_signal(signal.SIGCONT)
        seen = script("return seen")
    cases = [(name, words, began + at) for name, words, at, _ in FAULTS]
    cases.append(("The disk fills", "Storage is nearly full", filled))
    cases.append(("The connection goes silent", "No connection", silenced))
    table(["What happens", "Shown after"], ([name, delay(seen, words, onset)] for name, words, onset in cases))


def on_private_tmpfs(folder):
    """The start of a command line whose program alone sees a small disk at the folder."""
    mount = f'mount -t tmpfs -o size={DISK_MIB}m tmpfs "$0" && exec "$@"'
    return ["unshare", "--map-root-user", "--mount", "sh", "-c", mount, folder]


def wait_until(unix_seconds):
    time.sleep(max(0, unix_seconds - time.time()))


def delay(seen, words, onset):
    # The first sample's time is estimated a little late, so a prompt alert can seem early.
    return next((f"{when - onset:.1f} s" for when, text in seen if words in text and when > onset - 0.2), "never")
