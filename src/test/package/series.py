"""Holds what an example printed against the exact series for its circle.

    EXAMPLE | python3 series.py TOLERANCE
"""
import ctypes
import ctypes.util
import math
import sys

libm = ctypes.CDLL(ctypes.util.find_library("m"))
for bessel in libm.jn, libm.yn:
    bessel.argtypes, bessel.restype = [ctypes.c_int, ctypes.c_double], ctypes.c_double


def echo_width(phi):
    """TM on a perfect conductor with k = 2 pi and ka = pi; phi = 0 is the forward direction."""
    total = 0
    for n in range(-30, 31):
        j, y = libm.jn(n, math.pi), libm.yn(n, math.pi)
        total += j / complex(j, -y) * math.cos(n * math.radians(phi))
    return 4 * abs(total) ** 2 / (2 * math.pi)


rows = [[float(word) for word in line.split()] for line in sys.stdin if line.lstrip()[:1].isdigit()]
if [phi for phi, _ in rows] != [0, 90, 180]:
    sys.exit(f"expected the directions 0, 90 and 180, and got {rows}")
for phi, width in rows:
    if not abs(width / echo_width(phi) - 1) <= float(sys.argv[1]):
        sys.exit(f"at {phi} degrees the echo width is {width}, and should be {echo_width(phi)}")
