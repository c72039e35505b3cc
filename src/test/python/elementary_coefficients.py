#!/usr/bin/env python3
"""Prints the polynomial coefficients in VectorMath.java, lowest power first. Needs mpmath."""

from mpmath import chebyfit, cos, exp, log, mp, mpf, pi, sin, sqrt

mp.dps = 60


def show(name, function, interval, count):
    coefficients, error = chebyfit(function, interval, count, error=True)
    print(f"{name}, error {float(error):.1e}")
    for coefficient in reversed(coefficients):
        print(f"  {float(coefficient)!r}")


TINY = mpf(10) ** -20
# A little past pi/2, since the quotient that picks the half turn is rounded.
TURN = [TINY, (pi / 2 + 0.001) ** 2]
HALF_LOG_2 = log(2) / 2
LARGEST_RATIO = (sqrt(2) - 1) / (sqrt(2) + 1)

show("(sin r - r)/r^3 in z = r^2", lambda z: (sin(sqrt(z)) / sqrt(z) - 1) / z, TURN, 8)
show("(cos r - 1)/r^2 in z = r^2", lambda z: (cos(sqrt(z)) - 1) / z, TURN, 8)
show("(exp r - 1)/r in r", lambda r: (exp(r + TINY) - 1) / (r + TINY), [-HALF_LOG_2, HALF_LOG_2], 11)
show(
    "ln((1 + s)/(1 - s))/s in z = s^2",
    lambda z: log((1 + sqrt(z)) / (1 - sqrt(z))) / sqrt(z),
    [TINY, LARGEST_RATIO**2],
    7,
)
