"""Measures the working tree against another commit."""

import math
import statistics
import tempfile
from pathlib import Path

import jmh
from processes import ROOT, Failure, run

# Student's t for a two-sided 95 % interval, by degrees of freedom; the last errs wide for more.
STUDENT = {1: 12.706, 2: 4.303, 3: 3.182, 4: 2.776, 5: 2.571, 6: 2.447, 7: 2.365, 8: 2.306, 9: 2.262}


def change(before, after):
    """The relative change over paired rounds, and the ends of its 95 % confidence interval."""
    logs = [math.log(new / old) for old, new in zip(before, after)]
    mean = statistics.fmean(logs)
    half = STUDENT[min(len(logs) - 1, max(STUDENT))] * statistics.stdev(logs) / math.sqrt(len(logs))
    return math.expm1(mean), math.expm1(mean - half), math.expm1(mean + half)


def build(commit, folder):
    run("git", "-C", ROOT, "archive", "-o", folder / "source.tar", commit)
    run("tar", "-C", folder, "-xf", folder / "source.tar")
    if not (folder / "bin/bench").exists():
        raise Failure(f"{commit[:10]} has no benchmarks")
    run(folder / "bin/bench", "--build")


def measure(name, other, rounds):
    """Each round runs both sides in new JVMs, and which goes first alternates."""
    results = {other: [], ROOT: []}
    for index in range(rounds):
        for root in (other, ROOT) if index % 2 == 0 else (ROOT, other):
            results[root].append(jmh.measure_one(name, root))
    before, after = ([result.median for result in results[root]] for root in (other, ROOT))
    middle, low, high = change(before, after)
    return {
        "benchmark": name,
        "before_ns": before,
        "after_ns": after,
        "change": middle,
        "interval_95": [low, high],
        "verdict": "slower" if low > 0 else "faster" if high < 0 else "no clear change",
        "before_bytes": statistics.median(min(result.allocations) for result in results[other]),
        "after_bytes": statistics.median(min(result.allocations) for result in results[ROOT]),
    }


def compare(revision, patterns, rounds):
    if rounds < 2:
        raise Failure("a confidence interval needs --rounds 2 or more")
    commit = run("git", "-C", ROOT, "rev-parse", "--verify", revision + "^{commit}").output.strip()
    names = jmh.hot_path(patterns)
    width = max(map(len, names))
    rows = []
    with tempfile.TemporaryDirectory(prefix="echowidth-") as folder:
        other = Path(folder)
        print(f"Building {commit[:10]} ...", flush=True)
        build(commit, other)
        known = jmh.hot_path([], other)
        print(f"{'benchmark':{width}}  ns before   ns after   change  95 % interval")
        for name in names:
            if name not in known:
                print(f"{name:{width}}  not in {commit[:10]}")
                continue
            row = measure(name, other, rounds)
            before, after = (statistics.median(row[key]) for key in ("before_ns", "after_ns"))
            low, high = row["interval_95"]
            print(
                f"{name:{width}}  {before:9.3g}  {after:9.3g}  {row['change']:+7.1%}  {low:+.1%} to {high:+.1%}"
                f", {row['verdict']}; {row['before_bytes']:.0f} -> {row['after_bytes']:.0f} bytes",
                flush=True,
            )
            rows.append(row)
    return {"before": commit, "after": "working tree", "benchmarks": rows}
