"""Measures the working tree against a commit, in pairs."""

import math
import shutil
import statistics
from dataclasses import dataclass, field
from pathlib import Path

import jmh
import turns
from processes import ROOT, Failure, run

BUILDS = ROOT / "target/baseline"
# Student's t for a two-sided 95 % interval, by degrees of freedom; the last errs wide for more.
STUDENT = {1: 12.706, 2: 4.303, 3: 3.182, 4: 2.776, 5: 2.571, 6: 2.447, 7: 2.365, 8: 2.306, 9: 2.262}


@dataclass
class Pairs:
    """One benchmark on both sides. Each round has new JVMs, since compilations of the same code differ."""

    name: str
    logs: list[float] = field(default_factory=list)
    before: jmh.Result = field(default_factory=jmh.Result)
    after: jmh.Result = field(default_factory=jmh.Result)

    def add(self, before: jmh.Result, after: jmh.Result) -> None:
        self.logs.append(statistics.median(math.log(new / old) for old, new in zip(before.times, after.times)))
        for whole, part in (self.before, before), (self.after, after):
            whole.times += part.times
            whole.allocations += part.allocations

    def facts(self, verdict: str) -> dict[str, object]:
        return {
            "benchmark": self.name,
            "before_ns": self.before.median,
            "after_ns": self.after.median,
            "change": math.expm1(statistics.fmean(self.logs)),
            "interval_95": self.interval(),
            "verdict": verdict,
            "rounds": [math.expm1(log) for log in self.logs],
            "before_bytes": min(self.before.allocations),
            "after_bytes": min(self.after.allocations),
        }

    def interval(self) -> list[float]:
        """The ends of the 95 % confidence interval of the relative change."""
        count = len(self.logs)
        half = STUDENT[min(count - 1, max(STUDENT))] * statistics.stdev(self.logs) / math.sqrt(count)
        return [math.expm1(statistics.fmean(self.logs) + side * half) for side in (-1, 1)]


def git(*arguments: object) -> str:
    return str(run("git", "-C", ROOT, *arguments).output).strip()


def build(revision: str) -> Path:
    """The folder of a commit with its benchmarks built. The last one is kept."""
    commit = git("rev-parse", "--verify", revision + "^{commit}")
    folder = BUILDS / commit
    if not (folder / "jmh/target/jars/started").exists():
        print(f"Building {commit[:10]} ...", flush=True)
        shutil.rmtree(BUILDS, ignore_errors=True)
        folder.mkdir(parents=True)
        git("archive", "-o", BUILDS / "source.tar", commit)
        run("tar", "-C", folder, "-xf", BUILDS / "source.tar")
        if not (folder / "bin/bench").exists():
            raise Failure(f"{commit[:10]} has no benchmarks")
        run(folder / "bin/bench", "--build")
    return folder


def common(patterns: list[str] | None, baseline: Path) -> list[Pairs]:
    names, known = jmh.hot_path(patterns), jmh.hot_path([], baseline)
    for name in names:
        if name not in known:
            print(f"{name} is not in {baseline.name[:10]}")
    if not set(names) & set(known):
        raise Failure("there is nothing to compare")
    return [Pairs(name) for name in names if name in known]


def add_round(baseline: Path, benchmarks: list[Pairs]) -> None:
    number = len(benchmarks[0].logs) + 1
    print(f"Round {number}: {len(benchmarks)} benchmarks ...", flush=True)
    order = 1 if number % 2 else -1
    results = turns.measure([baseline, ROOT][::order], [pairs.name for pairs in benchmarks])
    for pairs in benchmarks:
        pairs.add(*results[pairs.name][::order])


def report(baseline: Path, benchmarks: list[Pairs], verdicts: list[str]) -> dict[str, object]:
    width = max(len(pairs.name) for pairs in benchmarks)
    print(f"{'benchmark':{width}}  ns before   ns after   change      95 % interval  rounds  bytes before, after")
    for pairs, verdict in zip(benchmarks, verdicts):
        low, high = pairs.interval()
        print(
            f"{pairs.name:{width}}  {pairs.before.median:9.3g}  {pairs.after.median:9.3g}"
            f"  {math.expm1(statistics.fmean(pairs.logs)):+7.1%}  {low:+7.1%} to {high:+6.1%}  {len(pairs.logs):6}"
            f"  {min(pairs.before.allocations):9.3g} {min(pairs.after.allocations):9.3g}  {verdict}"
        )
    rows = [pairs.facts(verdict) for pairs, verdict in zip(benchmarks, verdicts)]
    return {"before": baseline.name, "after": "working tree", "benchmarks": rows}


def compare(revision: str, patterns: list[str] | None, rounds: int) -> dict[str, object]:
    if rounds < 2:
        raise Failure("a confidence interval needs --rounds 2 or more")
    baseline = build(revision)
    benchmarks = common(patterns, baseline)
    for _ in range(rounds):
        add_round(baseline, benchmarks)
    intervals = (pairs.interval() for pairs in benchmarks)
    verdicts = ["slower" if low > 0 else "faster" if high < 0 else "no clear change" for low, high in intervals]
    return report(baseline, benchmarks, verdicts)
