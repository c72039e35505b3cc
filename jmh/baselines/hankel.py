#!/usr/bin/env python3
"""Times H0 and H1 of the second kind over a file of doubles, by SciPy's real Bessel functions.

usage: hankel.py ARGUMENTS VALUES REPEATS

These four calls are several times faster than two of scipy.special.hankel2.
"""

import sys
import time

import numpy as np
from scipy.special import j0, j1, y0, y1

x = np.fromfile(sys.argv[1])
parts = np.empty((4, len(x)))
for _ in range(int(sys.argv[3])):
    start = time.perf_counter()
    for function, part in zip((j0, y0, j1, y1), parts):
        function(x, out=part)
    print("seconds", (time.perf_counter() - start) / len(x))
(parts.T * [1, -1, 1, -1]).tofile(sys.argv[2])
