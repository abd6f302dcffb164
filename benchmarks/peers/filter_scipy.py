"""The live chain's sections in SciPy: the rival of FilterSpeed.

Usage: filter_scipy.py SECTIONS_FILE REPEATS
Prints each repeat's seconds.
"""

import sys
import time

import numpy as np
from scipy import signal

sections = np.loadtxt(sys.argv[1])
counts = np.random.default_rng(1).integers(-5000, 5000, (32, 60_000)).astype(float)
signal.sosfilt(sections, counts)
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    signal.sosfilt(sections, counts)
    print(time.perf_counter() - start)
