#!/usr/bin/env python3
"""TE diffraction by a metal lamellar grating, by the Fourier modal method with the inverse rule.

usage: modal.py HIGHEST_ORDER AMPLITUDES.npy REPEATS

The wavelength and the period are 1. A ridge, centred on x = 0, stands on a substrate of the same
metal. The time factor is exp(jwt). It saves Hz of the propagating orders at the origin, by
ascending number, and prints the time of each solve.
"""

import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import eig, solve, toeplitz

EPSILON = -44.9757 - 2.9524j
WIDTH, HEIGHT, PHI = 0.5, 1, 120
K = 2 * np.pi


def convolution(ridge: complex, count: int) -> NDArray[np.complex128]:
    """Multiplies Fourier series by a function that has this value in the ridge and 1 beside it."""
    series = (ridge - 1) * WIDTH * np.sinc(WIDTH * np.arange(count))
    series[0] += 1
    return np.asarray(toeplitz(series, series))


def outgoing(square: NDArray[np.complex128]) -> NDArray[np.complex128]:
    """The root with which a wave decays as it leaves."""
    root = np.sqrt(square)
    return np.where(root.imag > 0, -root, root)


def amplitudes(highest: int) -> NDArray[np.complex128]:
    count = 2 * highest + 1
    kx = np.arange(-highest, highest + 1) - np.cos(np.radians(PHI))
    above, below = outgoing(1 - kx**2 + 0j), outgoing(EPSILON - kx**2)
    inverse = convolution(1 / EPSILON, count)
    operator = kx[:, None] * solve(convolution(EPSILON, count), np.diag(kx)) - np.eye(count)
    squares, fields = eig(solve(inverse, operator), overwrite_a=True, check_finite=False)
    rates = np.sqrt(squares)
    slopes = inverse @ fields * rates
    # Each mode is 1 at the face from which it decays, so that nothing grows.
    decay = np.exp(-K * HEIGHT * rates)
    top, bottom = 1j * above[:, None] * fields, 1j * (below / EPSILON)[:, None] * fields
    matching = np.block([[top + slopes, (top - slopes) * decay], [(bottom - slopes) * decay, bottom + slopes]])
    incident = np.zeros(count, complex)
    incident[highest] = np.exp(1j * K * HEIGHT * above[highest])
    drive = np.concatenate([2j * above * incident, np.zeros(count)])
    modes = solve(matching, drive, overwrite_a=True, check_finite=False)
    reflected = fields @ (modes[:count] + decay * modes[count:]) - incident
    leaving = np.abs(kx) < 1
    return np.asarray(reflected[leaving] * np.exp(1j * K * HEIGHT * above[leaving]))


if __name__ == "__main__":
    for _ in range(int(sys.argv[3])):
        start = time.perf_counter()
        result = amplitudes(int(sys.argv[1]))
        print("seconds", time.perf_counter() - start)
    np.save(sys.argv[2], result)
