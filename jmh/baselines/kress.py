#!/usr/bin/env python3
"""TM scattering by the conductor r = 1 + 0.2 cos 5t, by the combined-field equation with Kress's
spectrally accurate Nystrom rule for logarithmic kernels.

usage: kress.py WAVENUMBER POINTS FAR_FIELD.csv

The wave comes from 180 degrees. The work is done with the time factor exp(-iwt), as in the
literature, and conjugated at the end. Each Bessel function is evaluated once per pair of points,
by SciPy's fast real routines, in blocks that stay in the cache.
"""

import sys

import numpy as np
from scipy.linalg import circulant, lu_factor, lu_solve
from scipy.special import j0, j1, y0, y1

BLOCK = 128


def star(t):
    """The curve and its first two derivatives, as complex numbers."""
    r, dr, ddr = 1 + 0.2 * np.cos(5 * t), -np.sin(5 * t), -5 * np.cos(5 * t)
    turn = np.exp(1j * t)
    return r * turn, (dr + 1j * r) * turn, (ddr + 2j * dr - r) * turn


def log_weights(n):
    """Weights for ln(4 sin^2((t - s)/2)) less those of the trapezoid rule, by index difference."""
    modes = np.zeros(n // 2 + 1)
    modes[1:] = -2 * np.pi / np.arange(1, n // 2 + 1)
    weights = np.fft.irfft(modes, n)
    weights[1:] -= 2 * np.pi / n * np.log(4 * np.sin(np.pi * np.arange(1, n) / n) ** 2)
    return weights


def fill(k, z, dz, ddz):
    """The matrix of 1 + 2 (D - ikS), with the double and single layers D and S."""
    n = len(z)
    step, speed, normal = 2 * np.pi / n, np.abs(dz), -1j * dz
    weights = log_weights(n) / (np.pi * step)
    correction = circulant(weights)
    scale = k * step / 2
    single_scale, double_scale = scale * speed, scale * normal
    matrix = np.empty((n, n), complex, order="F")
    for first in range(0, n, BLOCK):
        rows = slice(first, first + BLOCK)
        for second in range(0, first + 1, BLOCK):
            columns = slice(second, second + BLOCK)
            dx = z.real[rows, None] - z.real[columns]
            dy = z.imag[rows, None] - z.imag[columns]
            r = np.sqrt(dx * dx + dy * dy)
            if first == second:
                np.fill_diagonal(r, 1)
            x, c = k * r, correction[rows, columns]
            first_kind = j0(x)
            single = first_kind + 1j * (y0(x) + c * first_kind)
            first_kind = j1(x)
            double = (1j * first_kind - (y1(x) + c * first_kind)) * (1 / r)
            toward = double_scale[columns]
            facing = dx * toward.real + dy * toward.imag
            matrix[rows, columns] = single * single_scale[columns] + double * facing
            toward = double_scale[rows, None]
            facing = dx * toward.real + dy * toward.imag
            matrix[columns, rows] = (single * single_scale[rows, None] - double * facing).T
    bend = (dz.conj() * ddz).imag / speed**2
    self_term = 1 + 1j * (weights[0] + 2 / np.pi * (np.euler_gamma + np.log(k * speed / 2)))
    np.fill_diagonal(matrix, 1 - step * bend / (2 * np.pi) + single_scale * self_term)
    return matrix


def far_field(k, n):
    """F at every degree from 0 to 360."""
    z, dz, ddz = star(2 * np.pi * np.arange(n) / n)
    factors = lu_factor(fill(k, z, dz, ddz), overwrite_a=True, check_finite=False)
    density = lu_solve(factors, -2 * np.exp(1j * k * z.real), check_finite=False)
    back = np.exp(-1j * np.radians(np.arange(361)))[:, None]
    pattern = ((back * dz).imag + np.abs(dz)) * np.exp(-1j * k * (back * z).real)
    return (k * np.pi / (2 * n) * (pattern @ density)).conj()


if __name__ == "__main__":
    field = far_field(float(sys.argv[1]), int(sys.argv[2]))
    table = np.column_stack([np.arange(361), field.real, field.imag])
    np.savetxt(sys.argv[3], table, delimiter=",", header="phi_deg,f_tm_re,f_tm_im", comments="")
