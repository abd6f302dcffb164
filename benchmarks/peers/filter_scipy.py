"""The live chain's sections in SciPy: the rival of FilterSpeed.

Usage: filter_scipy.py SECTIONS_FILE REPEATS
Each row of the file is a section, led by 1 if it runs before the decimation and else by the decimation's factor.
Prints each repeat's seconds.
"""

import sys
import time

import numpy as np
from scipy import signal

rows = np.loadtxt(sys.argv[1])
step = int(rows[:, 0].max())
before, after = (np.ascontiguousarray(rows[rows[:, 0] == each, 1:]) for each in (1, step))
counts = np.random.default_rng(1).integers(-5000, 5000, (32, 60_000)).astype(float)


def chain():
    return signal.sosfilt(after, signal.sosfilt(before, counts)[:, ::step])


chain()
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    chain()
    print(time.perf_counter() - start)
