#!/usr/bin/env python3
"""Prints a NACA four-digit airfoil of unit chord, from the trailing edge over the top and back.

usage: naca.py DIGITS [POINTS_PER_SIDE]
"""
import math
import sys


def surface_point(digits, x, side):
    """The point of the upper (side 1) or lower (side -1) surface at x on the mean line."""
    camber, crest, thickness = int(digits[0]) / 100, int(digits[1]) / 10, int(digits[2:]) / 100
    # The last coefficient is the one that closes the trailing edge.
    half = 5 * thickness * (
        0.2969 * math.sqrt(x) - 0.1260 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4
    )
    run = crest if x < crest else 1 - crest
    height = camber * (1 - ((x - crest) / run) ** 2)
    lean = math.atan(-2 * camber * (x - crest) / run**2)
    return x - side * half * math.sin(lean), height + side * half * math.cos(lean)


def main(digits="", count="60"):
    if len(digits) != 4 or not digits.isdecimal() or not count.isdecimal() or int(count) < 2:
        sys.exit(__doc__)
    steps = int(count)
    print("NACA", digits)
    for step in range(2 * steps + 1):
        x = (1 + math.cos(math.pi * step / steps)) / 2
        point = surface_point(digits, x, 1 if step <= steps else -1)
        print(*(f"{round(value, 6) + 0.0:9.6f}" for value in point))


if __name__ == "__main__":
    main(*sys.argv[1:3])
