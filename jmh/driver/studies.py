"""The rows `interpolate`, `files` and `multistatic`: wideband sweeps, many small problems, and many sources."""

import json
import math

from bench import THREADS, Bench
from gratings import warm
from problems import error, far_field
from processes import run

TOLERANCE = 1e-4


def coated_circle(radius: float, coating: float, frequency: object) -> dict[str, object]:
    absorber = {"epsilon": "5-0.5j", "mu": "1.5-0.5j"}
    return {
        "frequency": frequency,
        "objects": [{"circle": {"radius": radius + coating}, "material": absorber}, {"circle": {"radius": radius}}],
        "excitation": {"plane_wave": {"polarization": ["TM", "TE"]}},
        "observe": {"monostatic": 20},
    }


def interpolate(bench: Bench) -> None:
    radius, points = bench.size((0.05, 801), (0.003, 61))
    problem = coated_circle(radius, 0.002, {"from": 2e9, "to": 18e9, "points": points})

    def seconds(sweep: str) -> float:
        return bench.solve(sweep, {**problem, "solver": {"tolerance": TOLERANCE, "sweep": sweep}}).seconds

    times = bench.in_turn({"every": lambda: seconds("every"), "interpolate": lambda: seconds("interpolate")})
    every, fitted = times.items()
    bench.ratio(f"{points} frequencies on a coated circle", every, fitted, at_least=7)
    every, fitted = ("every", warm(bench, "every", 1)), ("interpolate", warm(bench, "interpolate", 3))
    bench.ratio("  the same in a warm process", every, fitted, at_least=7)
    runs = json.loads((bench.folder / "interpolate/summary.json").read_text())["runs"]
    bench.note(f"{len(runs)} of the {2 * points} systems were solved")
    tables = (far_field(bench.folder / name / "far_field.csv") for name in ("interpolate", "every"))
    bench.accuracy("difference between the two", error(*tables), TOLERANCE)


def files(bench: Bench) -> None:
    count = bench.size(100, 3)
    studies = {f"coat{i}": coated_circle(0.015, 0.001 + 0.002 * i / count, 10e9) for i in range(count)}
    paths = [bench.problem_file(name, problem) for name, problem in studies.items()]
    options = "-o", bench.folder / "together", "--no-report", "--threads", THREADS
    times = bench.in_turn(
        {
            "a command each": lambda: sum(bench.solve(name, problem).seconds for name, problem in studies.items()),
            "one command": lambda: run(bench.options.command, "solve", *paths, *options).seconds,
        }
    )
    apart, together = times.items()
    bench.ratio(f"{count} small problems", apart, together, at_least=10)
    differences = (
        error(*(far_field(bench.folder / place / "far_field.csv") for place in (f"together/{name}.results", name)))
        for name in studies
    )
    bench.accuracy("largest difference between the two", max(differences), 1e-9)


def multistatic(bench: Bench) -> None:
    radius, count = bench.size((5, 64), (0.3, 4))

    def ring(points: int, shift: float) -> list[list[float]]:
        angles = (2 * math.pi * (i + shift) / count for i in range(points))
        return [[2 * radius * math.cos(angle), 2 * radius * math.sin(angle)] for angle in angles]

    def seconds(sources: int) -> float:
        problem = {
            "wavelength": 1,
            "objects": [{"ellipse": {"radii": [radius, 0.7 * radius]}, "material": {"epsilon": "4-0.2j"}}],
            "excitation": {"line_source": {"polarization": "TM", "positions": ring(sources, 0)}},
            "observe": {"near_field": {"points": ring(count, 0.5)}, "bistatic": {"from": 0, "to": 360, "step": 1}},
        }
        return bench.solve(f"sources{sources}", problem).seconds

    times = bench.in_turn({f"{count} sources": lambda: seconds(count), "one": lambda: seconds(1)})
    many, one = times.items()
    bench.ratio(f"{count} line sources and receivers", many, one, at_most=3)
    first, alone = (far_field(bench.folder / f"sources{sources}/far_field.csv")[:361] for sources in (count, 1))
    bench.accuracy("difference for the first source", error(first, alone), TOLERANCE)
