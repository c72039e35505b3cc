"""The rows `product`, `round`, `huge` and `map`: the multipole method and the iterative solver."""

import math

import numpy as np
from scipy.special import hankel2

import problems
from bench import Bench, median_reported
from direct import GB, Problem, lu_seconds, measure
from problems import error, far_field
from processes import Finished, java

POINTS_PER_WAVELENGTH = 8


def probe(*arguments: object) -> Finished:
    return java("io.echowidth.bench.MultipoleProbe", *arguments)


def product(bench: Bench) -> None:
    wavelengths = bench.size(10_000, 100)
    count = POINTS_PER_WAVELENGTH * wavelengths
    places = wavelengths / (2 * math.pi) * np.exp(2j * np.pi * np.arange(count) / count)
    strengths = np.random.default_rng(1).normal(size=(count, 2)) @ [1, 1j]
    sources = bench.folder / "sources"
    np.column_stack([places, strengths]).tofile(sources)
    sample = np.arange(0, count, count // 20)
    distances = np.abs(places[sample, None] - places)
    exact = np.where(distances > 0, hankel2(0, 2 * np.pi * np.maximum(distances, 1e-9)), 0) @ strengths / 4j

    def check(whose: str, name: str) -> None:
        bench.accuracy(f"{whose} error", error(np.fromfile(bench.folder / name, complex)[sample], exact), 1e-5)

    repeats = bench.size(5, 1)
    ours = median_reported(probe("product", sources, bench.folder / "ours", repeats))
    if bench.options.fmm2d:
        peer = median_reported(bench.c("hfmm2d", sources, bench.folder / "peer", repeats, bench.options.fmm2d))
        bench.ratio(f"sum on a circle of {wavelengths} wavelengths", ("hfmm2d", peer), ("Echowidth", ours), at_least=5)
        check("the peer's", "peer")
    else:
        bench.note(f"a sum over {count} points took {ours:.3g} s; --fmm2d names the peer's library")
    check("our", "ours")


def circle(bench: Bench, wavelengths: int, tolerance: float, unit: float, most_units: float, most_bytes: float) -> None:
    case: Problem = {
        "wavelength": 1,
        "objects": [{"circle": {"radius": wavelengths / (2 * math.pi)}}],
        "excitation": problems.FROM_THE_LEFT,
        "observe": {"bistatic": {"from": 0, "to": 360, "step": 1}},
        "solver": {"tolerance": tolerance, "linear": "iterative"},
    }
    measure(bench, f"circle of {wavelengths} wavelengths, {tolerance:g}", case, unit, most_units, most_bytes)
    # Without the forward lobe, which would hide the rest.
    values, exact = far_field(bench.folder / "direct/far_field.csv")[1:-1], problems.conductor_series(wavelengths)[1:-1]
    bench.accuracy("error against the series", error(values, exact), tolerance)


def round_bodies(bench: Bench) -> None:
    unit = lu_seconds(bench)
    circle(bench, bench.size(10_000, 50), 1e-6, unit, 4, 2 * GB)
    k = bench.size(6000, 30)
    measure(bench, f"star at k = {k}, 1e-06", problems.star(k), unit, 3)


def huge(bench: Bench) -> None:
    circle(bench, bench.size(100_000, 100), 1e-4, lu_seconds(bench), 50, 8 * GB)


def field_map(bench: Bench) -> None:
    wavelengths, side = bench.size(200, 60), bench.size(1000, 120)
    files = {way: bench.folder / f"{way}.field" for way in ("fast", "direct")}
    times = {
        way: median_reported(probe("map", wavelengths, side, way, files[way], bench.size(repeats, 1)))
        for way, repeats in (("direct", 2), ("fast", 5))
    }
    bench.ratio(f"map of {side} by {side} points", ("direct", times["direct"]), ("fast", times["fast"]), at_least=10)
    fast, direct = (np.fromfile(file, complex) for file in files.values())
    bench.accuracy("largest difference, in V/m", np.abs(fast - direct).max(), 1e-9)
    apart: Problem = {
        "wavelength": 1,
        "objects": [{"circle": {"radius": 0.5, "center": [x, 0]}} for x in (0, 1e5)],
        "excitation": {"plane_wave": {"polarization": ["TM", "TE"], "phi": 20}},
    }
    seconds = bench.in_turn({"Echowidth": lambda: bench.solve("apart", apart).seconds})["Echowidth"]
    bench.ratio("two circles 1e5 wavelengths apart", ("Echowidth", seconds), ("limit", 1), at_most=1)
