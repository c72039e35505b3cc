"""What the rows of the table share: building and running the contestants, and printing the lines."""

import json
import os
import statistics
import sys
from pathlib import Path

from processes import ROOT, held_to, run

BASELINES = ROOT / "jmh/baselines"
THREADS = 2


def quantity(value, unit):
    """Three digits, with the prefix that suits them."""
    for scale, prefix in ((1e9, "G"), (1e6, "M"), (1e3, "k"), (1, ""), (1e-3, "m"), (1e-6, "u"), (1e-9, "n")):
        if value >= 0.9995 * scale:
            break
    return f"{value / scale:.3g} {prefix}{unit}"


def median_reported(finished):
    """The median of the times that a program printed."""
    return statistics.median(map(float, finished.values("seconds")))


class Bench:
    def __init__(self, folder, options, facts):
        self.folder = Path(folder)
        self.options = options
        self.lapack = Path(facts["lapack_file"])
        self.lines = []
        self.accurate = True

    def size(self, full, tiny):
        return tiny if self.options.tiny else full

    def c(self, name, *arguments):
        """Runs a C baseline, linked to the very LAPACK library that the product uses."""
        program = self.folder / f"{name}-baseline"
        if not program.exists():
            # Unlike a RUNPATH, an RPATH also finds the Fortran runtime that lies beside the library.
            link = [self.lapack, f"-Wl,--disable-new-dtags,-rpath,{self.lapack.parent}", "-lm", "-ldl"]
            flags = ["-O3", "-march=native", "-fopenmp", "-fno-math-errno"]
            run(os.environ.get("CC", "cc"), *flags, BASELINES / f"{name}.c", "-o", program, *link)
        return run(program, *arguments, threads=THREADS)

    def python(self, name, *arguments):
        return run(sys.executable, BASELINES / f"{name}.py", *arguments, threads=THREADS)

    def problem_file(self, name, problem):
        file = self.folder / f"{name}.yaml"
        file.write_text(json.dumps(problem))
        return file

    def solve(self, name, problem, threads=THREADS, command=None):
        """Runs the whole command on as many cores as threads. Its results go to the folder of that name."""
        file = self.problem_file(name, problem)
        options = "-o", self.folder / name, "--no-report", "--threads", threads
        return run(*held_to(threads), command or self.options.command, "solve", file, *options)

    def in_turn(self, contestants, rounds=3):
        """The median of what each function returns, over rounds that call them all."""
        samples = {name: [] for name in contestants}
        for _ in range(self.options.rounds or self.size(rounds, 1)):
            for name, contestant in contestants.items():
                samples[name].append(contestant())
        return {name: statistics.median(values) for name, values in samples.items()}

    def ratio(self, work, top, bottom, at_least=None, at_most=None, unit="s"):
        """Prints the ratio of two (name, figure) pairs beside its target, if it has one."""
        value = top[1] / bottom[1]
        target, met = "", None
        if at_least:
            target, met = f">= {at_least:.3g}", value >= at_least
        elif at_most:
            target, met = f"<= {at_most:.3g}", value <= at_most
        verdict = "" if met is None or self.options.tiny else "met" if met else "MISSED"
        sides = " / ".join(f"{name} {quantity(figure, unit)}" for name, figure in (top, bottom))
        print(f"{work:44} {value:6.2f} {target:7} {verdict:6}  {sides}", flush=True)
        figures = {"unit": unit, "figures": dict([top, bottom])}
        self.lines.append({"work": work, "ratio": value, "target": target, "met": met, **figures})

    def accuracy(self, what, value, limit):
        """A ratio counts only at equal accuracy, so a miss here fails the run."""
        passed = bool(value <= limit)
        self.accurate &= passed
        print(f"    {what}: {value:.2e}, limit {limit:.2e}{'' if passed else '  INACCURATE'}", flush=True)
        self.lines.append({"check": what, "value": float(value), "limit": float(limit), "passed": passed})

    def note(self, text):
        print(f"    {text}", flush=True)
        self.lines.append({"note": text})
