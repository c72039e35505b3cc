"""The rows `direct` and `million`: the hierarchical solver on long bodies, in units of one dense LU."""

import math
import random

import numpy as np

from bench import THREADS, Bench, median_reported, quantity
from problems import first_run
from processes import Finished, run

Problem = dict[str, object]
GB = 1e9
# Ten times the length may cost this many times the time and the memory.
MOST_GROWTH = 14


def problem(objects: list[dict[str, object]], monostatic: object = None) -> Problem:
    wave: dict[str, object] = {"polarization": "TM"} if monostatic else {"polarization": "TM", "phi": 50}
    return {
        "wavelength": 1,
        "objects": objects,
        "excitation": {"plane_wave": wave},
        "observe": {"monostatic": monostatic} if monostatic else {"bistatic": {"from": 0, "to": 360, "step": 1}},
        "solver": {"linear": "direct"},
    }


def strip(wavelengths: int, monostatic: object = None) -> Problem:
    return problem([{"polyline": [[-wavelengths / 2, 0], [wavelengths / 2, 0]]}], monostatic)


def rough_surface(bench: Bench, wavelengths: int) -> Problem:
    """A spline through Gaussian heights of rms one wavelength, correlated over twenty."""
    spacing, correlation = 10, 20
    generator = random.Random(1)
    window = np.exp(-2 * (spacing * np.arange(-6, 7) / correlation) ** 2)
    noise = [generator.gauss(0, 1) for _ in range(wavelengths // spacing + len(window))]
    heights = np.convolve(noise, window / np.linalg.norm(window), "valid")
    (bench.folder / "rough.dat").write_text("".join(f"{spacing * i} {y:.6f}\n" for i, y in enumerate(heights)))
    return problem([{"file": "rough.dat", "closed": False, "smooth": True}])


def rods(count: int) -> Problem:
    """Lossy rods of random radii, five eighths of a wavelength apart."""
    generator = random.Random(1)
    circles = [{"center": [0.625 * i, 0], "radius": round(generator.uniform(0.08, 0.2), 2)} for i in range(count)]
    return problem([{"circle": circle, "material": {"epsilon": "4-0.2j"}} for circle in circles])


def solve(bench: Bench, case: Problem) -> Finished:
    """The run of median wall time."""
    runs = sorted((bench.solve("direct", case) for _ in range(bench.options.rounds or 1)), key=lambda r: r.seconds)
    return runs[len(runs) // 2]


def measure(
    bench: Bench, label: str, case: Problem, unit: float, most_units: float, most_bytes: float = math.inf
) -> Finished:
    finished = solve(bench, case)
    bench.ratio(label, ("Echowidth", finished.seconds), ("zgetrf", unit), at_most=most_units)
    if math.isfinite(most_bytes):
        bench.ratio("  its peak memory", ("Echowidth", finished.peak_bytes), ("limit", most_bytes), at_most=1, unit="B")
    system = first_run(bench.folder / "direct")
    facts = ", ".join(f"{key}: {system[key]}" for key in ("linear", "unknowns", "passes", "iterations"))
    bench.note(f"{facts}, CPU {quantity(finished.cpu_seconds, 's')}, peak {quantity(finished.peak_bytes, 'B')}")
    solver = case["solver"]
    tolerance = solver.get("tolerance", 1e-4) if isinstance(solver, dict) else 1e-4
    bench.accuracy("estimated error", system["error_estimate"], tolerance)
    spent = system["scattering_width_m"] + system["absorption_width_m"]
    bench.accuracy("energy imbalance", abs(spent / system["extinction_width_m"] - 1), tolerance)
    return finished


def butterflypack(bench: Bench, wavelengths: int) -> float:
    """Its strip is 2 m long. HODLR with plain ACA and leaves of 64 is its quickest setting there."""
    shape = "-quant", "--model2d", 1, "--nunk", 20 * wavelengths, "--wavelength", 2 / wavelengths
    options = "-option", "--format", 1, "--lrlevel", 0, "--reclr_leaf", 3, "--nmin_leaf", 64, "--tol_comp", "1d-4"
    return run(bench.options.ie2d, *shape, *options, threads=THREADS).seconds


def lu_seconds(bench: Bench) -> float:
    return median_reported(bench.c("zgetrf", bench.size(6000, 400)))


def direct(bench: Bench) -> None:
    length = bench.size(25_000, 60)
    unit = lu_seconds(bench)
    short = measure(bench, f"strip of {length} wavelengths", strip(length), unit, 2, 2 * GB)
    if bench.options.ie2d:
        sides = ("ButterflyPACK", butterflypack(bench, length)), ("Echowidth", short.seconds)
        bench.ratio("  against ButterflyPACK's ie2d", *sides, at_least=8)
    one = solve(bench, strip(length, 50)).seconds
    many = solve(bench, strip(length, {"from": 0.5, "to": 359.5, "step": 1})).seconds
    bench.ratio("  360 monostatic angles on it", ("360 angles", many), ("one angle", one), at_most=3)
    measure(bench, f"rough surface of {length} wavelengths", rough_surface(bench, length), unit, 4, 3 * GB)
    count = bench.size(4000, 10)
    measure(bench, f"row of {count} rods", rods(count), unit, 6, 4 * GB)


def million(bench: Bench) -> None:
    length = bench.size(250_000, 600)
    short = solve(bench, strip(length // 10))
    long = measure(bench, f"strip of {length} wavelengths", strip(length), lu_seconds(bench), 25, 8 * GB)
    bench.ratio("  growth of the time", ("long", long.seconds), ("a tenth", short.seconds), at_most=MOST_GROWTH)
    sides = ("long", long.peak_bytes), ("a tenth", short.peak_bytes)
    bench.ratio("  growth of the memory", *sides, at_most=MOST_GROWTH, unit="B")
