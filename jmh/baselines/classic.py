#!/usr/bin/env python3
"""The scheme of classic.c in NumPy and SciPy.

usage: classic.py RADIUS SEGMENTS FAR_FIELD.csv
"""

import sys

import numpy as np
from scipy.linalg import lu_factor, lu_solve
from scipy.special import j0, y0

K = 2 * np.pi
FAR, NEAR = 8.3, 1.7
BLOCK_ENTRIES = 32768
TWO, FOUR, SIX = (np.polynomial.legendre.leggauss(points) for points in (2, 4, 6))


def gauss(rule, along, across, length, without_log=False):
    """Integrates H0 over segments whose centres lie at (along, across) from the observer."""
    total = np.zeros(along.shape, complex)
    across_squared = across * across
    for node, weight in zip(*rule):
        r = np.sqrt((along + node * length / 2) ** 2 + across_squared)
        x, scale = K * r, weight * length / 2
        total.real += scale * j0(x)
        total.imag -= scale * (y0(x) - 2 / np.pi * np.log(r) if without_log else y0(x))
    return total


def singular(along, across, length):
    def antiderivative(s):
        return s * (np.log(np.hypot(s, across)) - 1) + across * np.arctan2(s, across)

    exact = antiderivative(along + length / 2) - antiderivative(along - length / 2)
    halves = sum(gauss(SIX, along + side * length / 4, across, length / 2, True) for side in (-1, 1))
    return halves - 2j / np.pi * exact


def fill(centre, tangent, length):
    n = len(centre)
    transposed = np.empty((n, n), complex)
    close = []
    step = max(1, BLOCK_ENTRIES // n)
    for first in range(0, n, step):
        sources = slice(first, first + step)
        local = (centre[sources, None] - centre) * tangent[sources, None].conj()
        transposed[sources] = gauss(TWO, local.real, local.imag, length[sources, None])
        source, observer = np.nonzero(local.real**2 + local.imag**2 <= (FAR * length[sources, None]) ** 2)
        close.append((source + first, observer, local[source, observer]))
    source, observer, local = map(np.concatenate, zip(*close))
    geometry = local.real, np.abs(local.imag), length[source]
    near = np.abs(local) <= NEAR * length[source]
    entries = gauss(FOUR, *geometry)
    entries[near] = singular(*(part[near] for part in geometry))
    transposed[source, observer] = entries
    return transposed.T


def far_field(nodes):
    """F at every degree, for a wave from 180 degrees."""
    centre, chord = (nodes[1:] + nodes[:-1]) / 2, np.diff(nodes)
    length = np.abs(chord)
    factors = lu_factor(fill(centre, chord / length, length), overwrite_a=True, check_finite=False)
    current = lu_solve(factors, np.exp(-1j * K * centre.real), check_finite=False)
    back = np.exp(-1j * np.radians(np.arange(361)))[:, None]
    pattern = np.sinc((back * chord).real) * np.exp(1j * K * (back * centre).real)
    return -pattern @ (length * current)


if __name__ == "__main__":
    radius, segments = float(sys.argv[1]), int(sys.argv[2])
    field = far_field(radius * np.exp(2j * np.pi * np.arange(segments + 1) / segments))
    table = np.column_stack([np.arange(361), field.real, field.imag])
    np.savetxt(sys.argv[3], table, delimiter=",", header="phi_deg,f_tm_re,f_tm_im", comments="")
