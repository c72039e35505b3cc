"""The regression gate: tells a loss of 10 % from none, in pairs against a baseline commit."""

import math
import statistics
import time

import compare
import jmh
from compare import Pairs, git
from processes import Failure

LOSS = math.log(1.1)
# A few rounds can agree by chance, so their spread counts as at least this.
LEAST_SPREAD = 0.02
# The standard errors by which a benchmark must clear the loss to pass early, and zero to fail early.
TO_PASS, TO_FAIL = 3, 4
FEWEST_ROUNDS, FEWEST_TO_FAIL, MOST_ROUNDS = 3, 6, 24
MOST_SECONDS = 570


def default_baseline() -> str:
    """Where a branch left main; on main, the last commit if there are changes, and else the one before it."""
    head = git("rev-parse", "HEAD")
    for main in "origin/main", "main":
        try:
            fork = git("merge-base", "HEAD", main)
        except Failure:
            continue
        if fork != head:
            return fork
    return head if git("status", "--porcelain") else "HEAD~"


def middle(logs: list[float]) -> float:
    """The mean, without the highest and lowest sixth."""
    cut = len(logs) // 6
    return statistics.fmean(sorted(logs)[cut : len(logs) - cut])


def is_settled(logs: list[float]) -> bool:
    if len(logs) < FEWEST_ROUNDS:
        return False
    change, error = middle(logs), max(LEAST_SPREAD, statistics.stdev(logs)) / math.sqrt(len(logs))
    if change < LOSS / 2:
        return change + TO_PASS * error < LOSS
    return len(logs) >= FEWEST_TO_FAIL and change > TO_FAIL * error and change > LOSS / 2 + error


def faults(pairs: Pairs) -> str:
    slower = middle(pairs.logs) > LOSS / 2
    allocates = jmh.allocates_more(pairs.after, min(pairs.before.allocations))
    return " ".join(["SLOWER"] * slower + ["ALLOCATES"] * allocates)


def check(revision: str | None, patterns: list[str] | None) -> tuple[bool, dict[str, object]]:
    """Returns whether the gate passes, and the measurements."""
    start = time.monotonic()
    baseline = compare.build(revision or default_baseline())
    print(f"The baseline is {git('log', '-1', '--format=%h, %s', baseline.name)}", flush=True)
    benchmarks = compare.common(patterns, baseline)
    seconds = 0.0
    for number in range(MOST_ROUNDS):
        unsettled = [pairs for pairs in benchmarks if not is_settled(pairs.logs)]
        now = time.monotonic()
        if not unsettled or (number >= FEWEST_ROUNDS and now + seconds - start > MOST_SECONDS):
            break
        compare.add_round(baseline, unsettled)
        seconds = time.monotonic() - now
    found = [faults(pairs) for pairs in benchmarks]
    results = compare.report(baseline, benchmarks, [fault or "ok" for fault in found])
    print(f"gate: {found.count('')} passed, {sum(map(bool, found))} failed, in {time.monotonic() - start:.0f} s")
    return not any(found), results
