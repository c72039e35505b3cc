"""Error against unknowns and time for both methods, as the tables of docs/accuracy.md."""

import json

import numpy as np
from scipy.special import h2vp, hankel2, jv, jvp

from problems import error, far_field

RADIUS = 5
ANGLES = {"from": 0, "to": 359, "step": 1}
BODIES = {
    "circle, 31 wavelengths round": {"circle": {"radius": RADIUS}},
    "square, 16 wavelengths round": {"rectangle": {"size": [4, 4]}},
}
CLASSIC = (10, 20, 40, 80, 160)
AUTO = (1e-2, 1e-4, 1e-6, 1e-8)
REFERENCE = 1e-10


def problem(body, solver):
    return {
        "wavelength": 1,
        "objects": [body],
        "excitation": {"plane_wave": {"polarization": ["TM", "TE"], "phi": 30}},
        "observe": {"bistatic": ANGLES},
        "solver": solver,
    }


def circle_series():
    ka = 2 * np.pi * RADIUS
    n = np.arange(int(ka) + 40)
    waves = np.cos(np.outer(np.radians(np.arange(360) - 210), n)) * np.where(n == 0, -1, -2)
    return [waves @ (jv(n, ka) / hankel2(n, ka)), waves @ (jvp(n, ka) / h2vp(n, ka))]


def patterns(bench):
    return far_field(bench.folder / "accuracy/far_field.csv").reshape(2, 360)


def line(bench, body, solver, label, exact):
    seconds = bench.in_turn({label: lambda: bench.solve("accuracy", problem(body, solver)).seconds})[label]
    runs = json.loads((bench.folder / "accuracy/summary.json").read_text())["runs"]
    worst = max(map(error, patterns(bench), exact))
    unknowns = max(run["unknowns"] for run in runs)
    estimate = f"{max(run['error_estimate'] for run in runs):.0e}" if "tolerance" in solver else ""
    bench.note(f"| {label} | {unknowns} | {worst:.0e} | {estimate} | {seconds:.2f} |")
    return worst


def accuracy(bench):
    for name, body in BODIES.items():
        if "circle" in body:
            exact = circle_series()
        else:
            bench.solve("accuracy", problem(body, {"tolerance": bench.size(REFERENCE, 1e-5)}))
            exact = patterns(bench)
        bench.note(f"{name}: | setting | unknowns | error | estimate | seconds |")
        for density in CLASSIC[: bench.size(None, 1)]:
            line(bench, body, {"method": "classic", "segments_per_wavelength": density}, f"classic, {density}", exact)
        ratios = [
            line(bench, body, {"tolerance": tolerance}, f"auto, {tolerance:.0e}", exact) / tolerance
            for tolerance in AUTO[: bench.size(None, 1)]
        ]
        bench.accuracy("worst error over its tolerance", max(ratios), 1)
