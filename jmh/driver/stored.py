"""The gate's other mode, which needs no second build: times as ratios to a yardstick, against stored figures."""

import json
import statistics
from typing import Any

import jmh
import turns
from processes import ROOT, Failure

FIGURES = ROOT / "jmh/gate.json"
# The share by which a ratio may always exceed its figure: one day's machine is not another's.
LEAST_NOISE = 0.3
ATTEMPTS = 3


def kind(facts: dict[str, str]) -> str:
    """All that a figure depends on besides the code."""
    return "; ".join(facts[key] for key in ("processor", "class", "lapack"))


def sample(names: list[str]) -> dict[str, tuple[float, jmh.Result]]:
    """Each benchmark's best time over the yardstick's, and its result."""
    results = turns.measure([ROOT], [*names, jmh.YARDSTICK])
    return {name: (results[name][0].best / results[jmh.YARDSTICK][0].best, results[name][0]) for name in names}


def faults(ratio: float, result: jmh.Result, figure: dict[str, float]) -> str:
    slower = ratio > figure["ratio"] * (1 + figure["noise"])
    return " ".join(["SLOWER"] * slower + ["ALLOCATES"] * jmh.allocates_more(result, figure["bytes"]))


def committed() -> dict[str, Any]:
    return json.loads(FIGURES.read_text()) if FIGURES.exists() else {}


def check(patterns: list[str] | None, facts: dict[str, str]) -> tuple[bool, dict[str, float]]:
    """Returns whether the gate passes, and the ratios."""
    figures = committed().get(kind(facts), {})
    names = jmh.hot_path(patterns)
    for name in names:
        if name not in figures:
            raise Failure(
                f"jmh/gate.json has no figure for {name} on {kind(facts)}. Those of another processor or LAPACK"
                " kernel do not count: leave out --stored to compare with a commit, or run bin/bench --record"
            )
    results, suspects = {}, names
    # A slow spell of the machine passes, and a regression does not.
    for attempt in range(ATTEMPTS):
        print(f"Measuring {len(suspects)} benchmarks{' again' if attempt else ''} ...", flush=True)
        results.update(sample(suspects))
        suspects = [name for name in suspects if faults(*results[name], figures[name])]
        if not suspects:
            break
    width = max(map(len, names))
    print(f"{'benchmark':{width}}     time  allowed       bytes   committed")
    for name, (ratio, result) in results.items():
        figure = figures[name]
        print(
            f"{name:{width}}  {ratio / figure['ratio'] - 1:+7.0%}  {figure['noise']:+7.0%}"
            f"  {min(result.allocations):10.0f}  {figure['bytes']:10.0f}  {faults(ratio, result, figure) or 'ok'}"
        )
    print(f"gate: {len(names) - len(suspects)} passed, {len(suspects)} failed")
    return not suspects, {name: ratio for name, (ratio, _) in results.items()}


def record(patterns: list[str] | None, rounds: int, facts: dict[str, str]) -> dict[str, object]:
    """Replaces this kind of machine's figures for the chosen benchmarks."""
    names = jmh.hot_path(patterns)
    samples = []
    for index in range(rounds):
        print(f"Measuring {len(names)} benchmarks, round {index + 1} of {rounds} ...", flush=True)
        samples.append(sample(names))
    everything = committed()
    figures = everything.get(kind(facts), {}) if patterns else {}
    for name in names:
        ratios = [measured[name][0] for measured in samples]
        middle = statistics.median(ratios)
        figures[name] = {
            "ratio": float(f"{middle:.3g}"),
            "noise": round(max(LEAST_NOISE, (max(ratios) - min(ratios)) / middle), 2),
            "bytes": round(max(min(measured[name][1].allocations) for measured in samples)),
        }
    FIGURES.write_text(json.dumps({**everything, kind(facts): figures}, indent=1, sort_keys=True) + "\n")
    print(f"Recorded {len(names)} figures for {kind(facts)} in jmh/gate.json")
    return figures
