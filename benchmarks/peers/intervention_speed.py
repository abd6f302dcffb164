#!/usr/bin/python3
"""Times a training step of Sinc-ShallowNet (32 epochs, 27 channels) in Vigil and PyTorch, on the same data and cores.

Usage: intervention_speed.py [REPEATS [COMMAND...]]
COMMAND starts Vigil's side; by default it is: benchmarks/run training-speed

PyTorch is timed both with all cores on one network and with one network a core, as Vigil works, and its better time
counts. What is worked out once for each epoch (spectra, lagged products) is outside the timing on both sides.
"""

import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import torch
from torch.nn import functional

sys.dont_write_bytecode = True
from sinc_shallow_net import SAMPLES, PaperOrder, Reordered, moments

CHANNELS, EPOCHS, BATCH, VIGIL_PASSES = 27, 896, 32, 8
CORES = len(os.sched_getaffinity(0))
RIVALS = {
    "PyTorch, the paper's order": (lambda: PaperOrder(CHANNELS), 4),
    "PyTorch, channels mixed first": (lambda: Reordered(CHANNELS, by_fft=False), 28),
    "PyTorch, mixed first and filtered by FFT": (lambda: Reordered(CHANNELS, by_fft=True), 56),
}


def epochs():
    return 20 * torch.randn(EPOCHS, CHANNELS, SAMPLES, generator=torch.Generator().manual_seed(1))


def train(name, threads, repeats, barrier, results):
    torch.set_num_threads(threads)
    make, steps = RIVALS[name]
    network, inputs, labels = make(), [epochs()], torch.arange(EPOCHS) % 2
    if isinstance(network, Reordered):
        inputs += map(torch.cat, zip(*map(moments, inputs[0].split(BATCH))))
    adam = torch.optim.Adam(network.parameters(), lr=1e-4)
    seconds = []
    for _ in range(1 + repeats):
        barrier.wait()
        start = time.perf_counter()
        for batch in torch.randint(EPOCHS, (steps, BATCH)):
            adam.zero_grad()
            functional.cross_entropy(network(*(part[batch] for part in inputs)), labels[batch]).backward()
            adam.step()
            network.constrain()
        barrier.wait()
        seconds.append((time.perf_counter() - start) / steps / barrier.parties)
    results.put(seconds[1:])


def pytorch(name, networks, repeats):
    context = multiprocessing.get_context("spawn")
    barrier, results = context.Barrier(networks, timeout=600), context.Queue()
    arguments = name, CORES // networks, repeats, barrier, results
    workers = [context.Process(target=train, args=arguments) for _ in range(networks)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    return results.get(timeout=5)


def vigil(command, repeats):
    with tempfile.NamedTemporaryFile() as file:
        epochs().numpy().astype("<f4").tofile(file.name)
        printed = subprocess.check_output([*command, file.name, str(repeats), str(VIGIL_PASSES)])
    return [float(line) for line in printed.split()]


def row(name, seconds, ours):
    median = statistics.median(seconds)
    spread = f"{1e3 * min(seconds):.1f} to {1e3 * max(seconds):.1f}"
    print(f"| {name} | {1e3 * median:.1f} | {spread} | {median / ours:.1f} |", flush=True)


def main():
    repeats = int(sys.argv[1]) if sys.argv[1:] else 5
    seconds = vigil(sys.argv[2:] or [Path(__file__).resolve().parents[1] / "run", "training-speed"], repeats)
    ours = statistics.median(seconds)
    print(f"| On {CORES} cores | Median ms a batch | Range | Times Vigil's |\n|---|---|---|---|")
    row("Vigil", seconds, ours)
    for name in RIVALS:
        row(name, min((pytorch(name, networks, repeats) for networks in {1, CORES}), key=statistics.median), ours)


if __name__ == "__main__":
    main()
