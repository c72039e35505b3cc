"""The rows of the table. Each measures the product beside its peers and checks their answers."""

from functools import partial

import numpy as np
from scipy.special import hankel2

import jmh
import problems
import studies
from accuracy import accuracy
from bench import THREADS, median_reported, quantity
from direct import direct, million
from graded import graded
from gratings import gratings
from meshing import meshing
from multipole import field_map, huge, product, round_bodies
from multipole import probe as multipole_probe
from problems import error, far_field, first_run
from processes import Failure, probe

# The fewest points with which the Kress baseline reaches 1e-6, by wavenumber; `star` checks both ways.
KRESS_POINTS = {600: 3381, 20: 144}
KRESS_SLACK = 0.99
# Two runs of one scheme may differ in their error by this factor and still count as equal.
EQUAL_ERROR = 1.1


def hankel(bench):
    ranges = {"10 to 1000": (10, 1000), "0.001 to 3": (1e-3, 3), "0.1 to 100": (0.1, 100)}
    for label, (least, most) in list(ranges.items())[bench.size(0, -1) :]:
        x = least * (most / least) ** np.random.default_rng(1).random(16384)
        x.tofile(bench.folder / "arguments")

        def files(name, repeats=61):
            return bench.folder / "arguments", bench.folder / f"{name}.values", repeats

        contestants = {
            "Echowidth": lambda: median_reported(probe("hankel", *files("Echowidth", 1001))),
            "libm": lambda: median_reported(bench.c("hankel", *files("libm"))),
            "SciPy": lambda: median_reported(bench.python("hankel", *files("SciPy"))),
        }
        if bench.options.fmm2d:
            contestants["hank103"] = lambda: median_reported(bench.c("hankel", *files("hank103"), bench.options.fmm2d))
        times = bench.in_turn(contestants)
        ours = "Echowidth", times.pop("Echowidth")
        bench.ratio(f"H0 and H1, arguments {label}", min(times.items(), key=lambda pair: pair[1]), ours, at_least=10)
        bench.note(", ".join(f"{name} {quantity(seconds, 's')}" for name, seconds in times.items()))
        exact = hankel2([0, 1], x[:, None]).ravel()
        errors = {name: np.abs(np.fromfile(files(name)[1], complex) / exact - 1).max() for name in contestants}
        bench.accuracy("our worst relative error", errors.pop("Echowidth"), 1e-13)
        bench.accuracy("that of the peers", np.max(list(errors.values())), 1e-12)
    if not bench.options.fmm2d:
        bench.note("hank103 was not timed: --fmm2d names its library")


def fill(bench):
    n = bench.size(4000, 300)
    file = bench.problem_file("fill", problems.circle(n))
    ours, theirs = bench.folder / "ours.column", bench.folder / "theirs.column"
    times = bench.in_turn(
        {
            "C": lambda: median_reported(bench.c("classic", "fill", problems.radius(n), n, theirs, 1)),
            "one thread": lambda: median_reported(probe("fill", file, ours, 7, 1)),
            "two threads": lambda: median_reported(probe("fill", file, ours, 7, THREADS)),
        }
    )
    work = f"classic TM fill, N = {n}"
    bench.ratio(work, ("C", times["C"]), ("Echowidth", times["two threads"]), at_least=10)
    bench.ratio(f"{work}, threads", *list(times.items())[1:], at_least=1.8)
    # The product's entries carry the factor k eta/4.
    column = np.fromfile(ours, complex) / (np.pi * 376.730313412 / 2)
    difference = np.abs(column / np.fromfile(theirs, complex) - 1).max()
    bench.accuracy("largest relative difference in a column", difference, 2e-5)


def circle_error(bench, name, n):
    unknowns = first_run(bench.folder / name)["unknowns"]
    if unknowns != n:
        raise Failure(f"the circle was meshed with {unknowns} unknowns, not {n}")
    return error(far_field(bench.folder / name / "far_field.csv"), problems.circle_series(n))


def check_circle(bench, name, n, table):
    theirs = error(far_field(table), problems.circle_series(n))
    bench.accuracy("baseline's error against the series", theirs, 1e-2)
    bench.accuracy("our error against the series", circle_error(bench, name, n), EQUAL_ERROR * theirs)


def classic(bench):
    n = bench.size(6000, 400)
    peaks = []

    def ours():
        finished = bench.solve("classic", problems.circle(n))
        peaks.append(finished.peak_bytes)
        return finished.seconds

    times = bench.in_turn({"Echowidth": ours, "zgetrf": lambda: median_reported(bench.c("zgetrf", n))})
    work = f"whole process, classic TM, N = {n}"
    bench.ratio(work, *times.items(), at_most=1)
    allowance = "matrix + 400 MB", 16 * n * n + 4e8
    bench.ratio("  its peak memory", ("Echowidth", max(peaks)), allowance, at_most=1, unit="B")
    table = bench.folder / "baseline.csv"
    for name, baseline in (("C", partial(bench.c, "classic", "solve")), ("SciPy", partial(bench.python, "classic"))):
        seconds = baseline(problems.radius(n), n, table).seconds
        bench.ratio(f"  against one run of the {name} baseline", (name, seconds), ("Echowidth", times["Echowidth"]))
        check_circle(bench, "classic", n, table)


def kress(bench, wavenumber, points):
    """The Kress baseline's far field, computed once for each number of points."""
    table = bench.folder / f"kress-{points}.csv"
    if not table.exists():
        bench.python("kress", wavenumber, points, table)
    return far_field(table)


def star_reference(bench, wavenumber):
    return kress(bench, wavenumber, KRESS_POINTS[wavenumber] + 400)


def star(bench):
    k = bench.size(600, 20)
    points = KRESS_POINTS[k]
    times = bench.in_turn(
        {
            "Kress": lambda: bench.python("kress", k, points, bench.folder / f"kress-{points}.csv").seconds,
            "Echowidth": lambda: bench.solve("star", problems.star(k)).seconds,
        }
    )
    bench.ratio(f"whole process, star at k = {k}, 1e-6", *times.items(), at_least=2.5)
    warm = median_reported(multipole_probe("warm", bench.folder / "star.yaml", bench.size(7, 1)))
    bench.ratio("  the same in a warm process", ("Kress", times["Kress"]), ("Echowidth", warm), at_least=8)
    bench.note(f"{points} points against {first_run(bench.folder / 'star')['unknowns']} unknowns")
    reference = star_reference(bench, k)
    bench.accuracy("our error", error(far_field(bench.folder / "star/far_field.csv"), reference), 1e-6)
    bench.accuracy("baseline's error", error(kress(bench, k, points), reference), 1e-6)
    fewer = int(KRESS_SLACK * points)
    bench.accuracy(f"1e-6 over its error with {fewer} points", 1e-6 / error(kress(bench, k, fewer), reference), 1)


def monostatic(bench):
    k = bench.size(600, 20)
    angles = {"from": 0, "to": 360, "step": 0.1}
    times = bench.in_turn(
        {
            "3601 angles": lambda: bench.solve("all", problems.star(k, angles)).seconds,
            "one angle": lambda: bench.solve("one", problems.star(k, 180)).seconds,
        }
    )
    bench.ratio("monostatic sweep on that star", *times.items(), at_most=3)
    sweep = far_field(bench.folder / "all/far_field.csv")[:-1]
    # The star repeats every 72 degrees, so five of the angles have the reference's backscatter.
    difference = sweep[360::720] - star_reference(bench, k)[180]
    relative = np.sqrt(np.mean(abs(difference) ** 2) / np.mean(abs(sweep) ** 2))
    bench.accuracy("error at five angles, over the rms", relative, 2e-6)
    bench.accuracy("departure from fivefold symmetry", error(np.roll(sweep, 720), sweep), 2e-6)


def sweep(bench):
    wavelengths, frequencies = bench.size((30, 200), (1, 4))
    problem = problems.airfoil(bench.folder / "naca0012.dat", wavelengths, frequencies)
    times = bench.in_turn(
        {
            "one thread": lambda: bench.solve("sweep1", problem, 1).seconds,
            "two threads": lambda: bench.solve("sweep2", problem, THREADS).seconds,
        }
    )
    bench.ratio(f"{frequencies} frequencies on an airfoil", *times.items(), at_least=1.8)
    tables = (far_field(bench.folder / name / "far_field.csv") for name in ("sweep1", "sweep2"))
    bench.accuracy("difference between the two", error(*tables), 1e-9)


def small(bench):
    n = 160
    table = bench.folder / "baseline.csv"
    contestants = {
        "Echowidth": lambda: bench.solve("small", problems.circle(n)).seconds,
        "SciPy": lambda: bench.python("classic", problems.radius(n), n, table).seconds,
    }
    bench.ratio(f"whole process, circle with {n} unknowns", *bench.in_turn(contestants, 9).items(), at_most=2)
    check_circle(bench, "small", n, table)


def jmh_ratios(bench, pattern, options, top, bottom, **target):
    """Prints the ratio of each benchmark with the parameter `top` to its twin with `bottom`."""
    if bench.options.tiny:
        options += jmh.ONCE
    results = jmh.measure(pattern, *options)
    for name in results:
        if top in name:
            method, *parameters = name.split()
            label = [word.split("=")[1] for word in parameters if word not in (top, "kernels=SIMD")]
            sides = [
                (side.split("=")[1].lower(), 1e-9 * results[name.replace(top, side)].median) for side in (top, bottom)
            ]
            bench.ratio(" ".join([method.replace("Benchmark", ""), *label]), *sides, **target)


def twins(bench):
    jmh_ratios(bench, "FillBenchmark", [], "kernels=SCALAR", "kernels=SIMD", at_least=6)


def lossy(bench):
    options = ["-p", "kernels=SIMD", "-p", "arguments=FAR,NEAR"]
    jmh_ratios(bench, "GreenBenchmark", options, "medium=LOSSY", "medium=LOSSLESS", at_most=3)


def growth(bench):
    sizes = bench.size((2000, 4000, 8000, 12000, 20000), (200, 400))
    for n in sizes:
        finished = bench.solve("growth", problems.circle(n))
        sides = ("Echowidth", finished.peak_bytes), ("matrix", 16 * n * n)
        bench.ratio(f"peak memory, N = {n}", *sides, at_most=1.1 if n == sizes[-1] else None, unit="B")
        bench.note(f"whole process {quantity(finished.seconds, 's')}")
        bench.accuracy("error against the series", circle_error(bench, "growth", n), 2e-3)


USUAL = {row.__name__: row for row in (hankel, fill, classic, star, monostatic, sweep, small, twins, lossy)}
USUAL |= {row.__name__: row for row in (studies.interpolate, studies.files, studies.multistatic)}
NAMED = {row.__name__: row for row in (growth, meshing, direct, million, product, huge, accuracy, graded, gratings)}
ALL = {**USUAL, **NAMED, "round": round_bodies, "map": field_map}
