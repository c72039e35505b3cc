#!/usr/bin/env python3
"""Writes the 40-digit Bessel values that the tests of io.echowidth.special read. Needs mpmath.

Every argument is exact in double precision, and so is each product of a wavenumber and a distance:
the tables then measure the kernels and not the rounding of their input.
"""

import math
import random
from pathlib import Path

from mpmath import besselj, besselk, bessely, mp, mpc, mpf, pi

mp.dps = 40
FOLDER = Path(__file__).resolve().parent.parent / "resources/io/echowidth/special"


def short(x):
    """Rounds to 20 bits."""
    mantissa, exponent = math.frexp(x)
    return math.ldexp(round(mantissa * 2**20), exponent - 20)


def row(*numbers):
    return ",".join(repr(float(number)) for number in numbers)


def parts(*values):
    return [part for value in values for part in (value.real, value.imag)]


def spread(rng, low, high, count):
    """One random point in each of `count` equal steps of the logarithm."""
    return [low * (high / low) ** ((i + rng.random()) / count) for i in range(count)]


def green_rows(rng):
    yield "k_re,k_im,distance,g_re,g_im,gradient_re,gradient_im"
    media = [(1, 0), (-3, 0), (0, -2), (5, -2**-12), (4, -0.5), (3, -1.75), (1, -1), (0.25, -8)]
    media += [(-2, -1), (-64, -2**-7), (2**20, -(2**18)), (2**-20, -(2**-21))]
    for re, im in media:
        k = mpc(re, im)
        size = float(abs(k))
        if k == 1:
            arguments = spread(rng, 1e-30, 1e-12, 6) + spread(rng, 1e-12, 1e5, 120)
            arguments += spread(rng, 1, 30, 120) + spread(rng, 1e5, 1e11, 6)
        else:
            largest = min(1e4, 500 * size / -im) if im else 1e4
            arguments = spread(rng, 1e-14, 1, 8) + spread(rng, 1, 25, 20) + spread(rng, 25, largest, 8)
        for argument in sorted(arguments):
            distance = short(argument / size)
            w = 1j * k * distance
            gradient = -w * besselk(1, w) / (2 * pi * mpf(distance) ** 2)
            yield row(re, im, distance, *parts(besselk(0, w) / (2 * pi), gradient))


def hankel_rows(rng):
    yield "z_re,z_im,j0_re,j0_im,j1_re,j1_im,h0_re,h0_im,h1_re,h1_im"
    for degrees in (0, -10, -45, -90, -135, -175, 5, 45, 90, 120, 175, 180):
        for size in spread(rng, 1e-9, 1, 3) + spread(rng, 1, 60, 10):
            angle = math.radians(degrees)
            z = mpc(short(size * round(math.cos(angle), 9)), short(size * round(math.sin(angle), 9)))
            with mp.workdps(100):
                j = [mpc(besselj(n, z)) for n in (0, 1)]
                h = [j[n] - 1j * bessely(n, z) for n in (0, 1)]
            yield row(*parts(z, *j, *h))


for name, rows in (("green.csv", green_rows), ("hankel.csv", hankel_rows)):
    (FOLDER / name).write_text("\n".join(rows(random.Random(1))) + "\n")
