"""The row `gratings`: a metal grating against the Fourier modal method, and what soil adds to a pipe's cost."""

import csv
import json
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np
from numpy.typing import NDArray

from bench import Bench, median_reported
from direct import Problem
from multipole import probe
from problems import error, first_run

METAL = {"epsilon": "-44.9757-2.9524j"}
SOIL = {"epsilon": "9-0.9j"}
PIPE_TOLERANCE = 1e-6
# The search for the baseline's orders: its first and its last steps, and the longest solve that it waits for.
GROWTH, CLOSE, MOST_SECONDS = 1.3, 1.03, 60


@dataclass
class Trial:
    """A run of the baseline with the orders from -highest to highest."""

    highest: int
    error: float
    seconds: float


def lamellar(tolerance: float) -> Problem:
    return {
        "wavelength": 1,
        "period": 1,
        "strata": [{"below": 0, "material": METAL}],
        "objects": [{"rectangle": {"center": [0, 0.5], "size": [0.5, 1]}, "material": METAL}],
        "excitation": {"plane_wave": {"polarization": "TE", "phi": 120}},
        "solver": {"tolerance": tolerance},
    }


def amplitudes(bench: Bench, name: str, tolerance: float) -> NDArray[np.complex128]:
    bench.solve(name, lamellar(tolerance))
    with open(bench.folder / name / "orders.csv") as file:
        return np.array([complex(float(row["a_te_re"]), float(row["a_te_im"])) for row in csv.DictReader(file)])


def warm(bench: Bench, name: str, repeats: int = 7) -> float:
    """The time of a solve in a process that has done the same one before."""
    return float(median_reported(probe("warm", bench.folder / f"{name}.yaml", bench.size(repeats, 1))))


def fewest_orders(attempt: Callable[[int], Trial], tolerance: float) -> Trial:
    """The first trial that meets the tolerance, narrowed by bisection; or the best of those that time allows."""
    trials = [attempt(4)]
    while trials[-1].error > tolerance:
        if trials[-1].seconds * GROWTH**3 > MOST_SECONDS:
            return min(trials, key=lambda trial: trial.error)
        trials.append(attempt(round(GROWTH * trials[-1].highest)))
    enough, too_few = trials[-1], trials[-2].highest if len(trials) > 1 else 0
    while enough.highest > max(too_few + 1, CLOSE * too_few):
        middle = attempt((too_few + enough.highest) // 2)
        if middle.error <= tolerance:
            enough = middle
        else:
            too_few = middle.highest
    return enough


def metal_grating(bench: Bench) -> None:
    tolerance, finest = bench.size((1e-5, 1e-9), (1e-2, 1e-4))
    reference = amplitudes(bench, "reference", finest)
    ours = amplitudes(bench, "grating", tolerance)
    table = bench.folder / "modal.npy"

    def modal(highest: int, repeats: int) -> float:
        return float(median_reported(bench.python("modal", highest, table, repeats)))

    def attempt(highest: int) -> Trial:
        seconds = modal(highest, 1)
        return Trial(highest, error(np.load(table), reference), seconds)

    best = fewest_orders(attempt, tolerance)
    # Only a short solve is slowed by being the first of its process.
    repeats = 5 if best.seconds < 1 else 1
    times = bench.in_turn({"modal": lambda: modal(best.highest, repeats), "Echowidth": lambda: warm(bench, "grating")})
    reached = best.error <= tolerance
    peer, product = times.items()
    bench.ratio(f"metal grating, {tolerance:.0e}, warm{'' if reached else ', at least'}", peer, product, at_least=10)
    bench.note(f"{2 * best.highest + 1} orders against {first_run(bench.folder / 'grating')['unknowns']} unknowns")
    bench.accuracy("our error", error(ours, reference), tolerance)
    if reached:
        bench.accuracy("baseline's error", best.error, tolerance)
    else:
        bench.note(f"the baseline stops short within {MOST_SECONDS} s, so the ratio is a lower bound")
        # A baseline that solved another problem would stop short too.
        bench.accuracy("baseline's error", best.error, 100 * tolerance)
    bench.accuracy("reference's estimated error", estimate(bench, "reference"), tolerance / 100)


def estimate(bench: Bench, name: str) -> float:
    runs = json.loads((bench.folder / name / "summary.json").read_text())["runs"]
    return float(max(each["error_estimate"] for each in runs))


def buried_pipe(bench: Bench) -> None:
    free: Problem = {
        "wavelength": 1,
        "objects": [{"circle": {"center": [0.1, -0.5], "radius": 0.25}}],
        "excitation": {"plane_wave": {"polarization": ["TM", "TE"], "phi": 60}},
        "observe": {"bistatic": {"from": 5, "to": 175, "step": 5}},
        "solver": {"tolerance": PIPE_TOLERANCE},
    }
    soil: Problem = {"strata": [{"below": 0, "material": SOIL}]}
    pipes = {"buried": free | soil, "free": free}

    def whole(name: str) -> float:
        return float(bench.solve(name, pipes[name]).seconds)

    buried, alone = bench.in_turn({name: partial(whole, name) for name in pipes}, 5).items()
    bench.ratio("whole process, buried pipe, 1e-6", buried, alone, at_most=10)
    times = bench.in_turn({name: partial(warm, bench, name) for name in pipes})
    bench.ratio("  the same in a warm process", *times.items())
    for name in pipes:
        bench.accuracy(f"estimated error, {name}", estimate(bench, name), PIPE_TOLERANCE)


def gratings(bench: Bench) -> None:
    metal_grating(bench)
    buried_pipe(bench)
