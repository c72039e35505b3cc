"""The row `graded`: a tapered strip against the first release, and a Luneburg lens against its series."""

import json

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp
from scipy.special import h2vp, hankel2, jv, jvp

import compare
from bench import Bench, quantity
from direct import GB, Problem, lu_seconds, solve
from problems import error, far_field
from processes import Failure, run

RELEASE = "4494734"
POLARIZATIONS = "TM", "TE"
INCIDENCE = 30
STRIP_TOLERANCE, RELEASE_TOLERANCE, LENS_TOLERANCE = 1e-6, 1e-3, 1e-4


def problem(body: dict[str, object], step: int, tolerance: float) -> Problem:
    return {
        "wavelength": 1,
        "objects": [body],
        "excitation": {"plane_wave": {"polarization": POLARIZATIONS, "phi": INCIDENCE}},
        "observe": {"bistatic": {"from": 0, "to": 360 - step, "step": step}},
        "solver": {"tolerance": tolerance},
    }


def patterns(bench: Bench, name: str) -> NDArray[np.complex128]:
    return far_field(bench.folder / name / "far_field.csv").reshape(len(POLARIZATIONS), -1)


def note_systems(bench: Bench, name: str, label: str) -> float:
    """Returns the largest estimated error."""
    runs = json.loads((bench.folder / name / "summary.json").read_text())["runs"]
    estimate: float = max(each["error_estimate"] for each in runs)
    bench.note(f"{label}: {' and '.join(str(each['unknowns']) for each in runs)} unknowns, estimate {estimate:.1e}")
    return estimate


def tapered_strip(bench: Bench) -> None:
    half = bench.size(1, 0.1)
    body: dict[str, object] = {
        "layer": {"line": [[-half, 0], [half, 0]], "thickness": 0.05},
        "material": {"epsilon": {"from": 1, "to": "5-0.5j"}},
    }
    release = compare.build(RELEASE) / "bin/echowidth"
    # The launcher builds on first use, which must not be timed.
    run(release, "info")
    times = bench.in_turn(
        {
            "Echowidth": lambda: bench.solve("strip", problem(body, 5, STRIP_TOLERANCE)).seconds,
            RELEASE: lambda: bench.solve("release", problem(body, 5, RELEASE_TOLERANCE), command=release).seconds,
        }
    )
    ours, theirs = times.items()
    bench.ratio("tapered strip, 1e-6 against 1e-3 before", ours, theirs, at_most=1)
    note_systems(bench, "release", RELEASE)
    bench.accuracy("estimated error", note_systems(bench, "strip", "Echowidth"), STRIP_TOLERANCE)
    difference = max(map(error, patterns(bench, "release"), patterns(bench, "strip")))
    bench.accuracy("difference between the two", difference, RELEASE_TOLERANCE)


def lens_series(radius: float, polarization: str) -> NDArray[np.complex128]:
    """The far field of the lens at every degree, by integrating each mode u(r) outwards from the centre."""
    ka = 2 * np.pi * radius
    n = np.arange(int(ka + 6 * ka ** (1 / 3) + 10))

    def weight(epsilon: float) -> float:
        return epsilon if polarization == "TE" else 1

    # Only the angle of (r u'/weight, (n + 1) u) matters, and unlike u it cannot overflow.
    def turning(log_r: float, angle: NDArray[np.float64]) -> NDArray[np.float64]:
        square = np.exp(2 * log_r)
        epsilon = 2 - square
        scale = (n + 1) * weight(epsilon)
        return scale * np.cos(angle) ** 2 + (ka**2 * epsilon * square - n**2) / scale * np.sin(angle) ** 2

    # Near the centre u goes as r^n.
    start = np.arctan2((n + 1) * weight(2), n)
    solution = solve_ivp(turning, (np.log(1e-6 / ka), 0), start, "DOP853", rtol=1e-12, atol=1e-12)
    if not solution.success:
        raise Failure(f"the modes of the lens were not integrated: {solution.message}")
    value, slope = np.sin(solution.y[:, -1]), (n + 1) * np.cos(solution.y[:, -1]) / ka
    terms = (value * jvp(n, ka) - slope * jv(n, ka)) / (value * h2vp(n, ka) - slope * hankel2(n, ka))
    return np.cos(np.outer(np.radians(np.arange(360) - INCIDENCE - 180), n)) @ (np.where(n == 0, -1, -2) * terms)


def lens(bench: Bench) -> None:
    radius = bench.size(10, 0.5)
    body: dict[str, object] = {
        "circle": {"radius": radius},
        "material": {"epsilon": {"real": f"2 - (x^2 + y^2)/{radius**2}"}},
    }
    unit = lu_seconds(bench)
    finished = solve(bench, problem(body, 1, LENS_TOLERANCE))
    label = f"Luneburg lens {2 * radius:g} wavelengths across"
    bench.ratio(label, ("Echowidth", finished.seconds), ("zgetrf", unit), at_most=4)
    bench.ratio("  its peak memory", ("Echowidth", finished.peak_bytes), ("limit", 4 * GB), at_most=1, unit="B")
    note_systems(bench, "direct", f"CPU {quantity(finished.cpu_seconds, 's')}")
    for name, pattern in zip(POLARIZATIONS, patterns(bench, "direct")):
        bench.accuracy(f"{name} error against the series", error(pattern, lens_series(radius, name)), LENS_TOLERANCE)


def graded(bench: Bench) -> None:
    tapered_strip(bench)
    lens(bench)
