"""The regression gate: times as ratios to a yardstick, and allocation, against committed figures."""

import json
import statistics

import jmh
from processes import ROOT, Failure

FIGURES = ROOT / "jmh/gate.json"

# The share by which a ratio may always exceed its figure: compilations of the same code differ.
LEAST_NOISE = 0.3
ALLOCATION_NOISE = 0.25
# JMH's own allocation in an iteration, spread over the operations in it.
HARNESS_BYTES_PER_NANOSECOND = 2e-4
ATTEMPTS = 3
YARDSTICK_EVERY = 6


def sample(names):
    """The time ratio, bytes and nanoseconds of each benchmark, with the yardstick run among them."""
    results, yardsticks = {}, []
    for index, name in enumerate(names):
        if index % YARDSTICK_EVERY == 0:
            yardsticks.append(jmh.measure_one(jmh.YARDSTICK).best)
        results[name] = jmh.measure_one(name)
    yardsticks.append(jmh.measure_one(jmh.YARDSTICK).best)
    unit = statistics.median(yardsticks)
    return {
        name: {"ratio": result.best / unit, "bytes": min(result.allocations), "ns": result.best}
        for name, result in results.items()
    }


def faults(measured, figure):
    """How a measurement is worse than its committed figure by more than the noise."""
    found = []
    if measured["ratio"] > figure["ratio"] * (1 + figure["noise"]):
        found.append("SLOWER")
    harness = HARNESS_BYTES_PER_NANOSECOND * measured["ns"]
    if measured["bytes"] > figure["bytes"] * (1 + ALLOCATION_NOISE) + harness:
        found.append("ALLOCATES")
    return found


def committed():
    return json.loads(FIGURES.read_text()) if FIGURES.exists() else {}


def check(patterns, facts):
    """Returns whether the gate passes, and the measurements."""
    kind = facts["class"]
    figures = committed().get(kind, {}).get("benchmarks", {})
    names = jmh.hot_path(patterns)
    missing = [name for name in names if name not in figures]
    if missing:
        raise Failure(f"jmh/gate.json has no figure on {kind} for {missing[0]}; run bin/bench --record")
    results, suspects = {}, names
    # A slow spell of the machine passes, and a regression does not.
    for attempt in range(ATTEMPTS):
        print(f"Measuring {len(suspects)} benchmarks{' again' if attempt else ''} ...", flush=True)
        results.update(sample(suspects))
        suspects = [name for name in suspects if faults(results[name], figures[name])]
        if not suspects:
            break
    width = max(map(len, names))
    print(f"{'benchmark':{width}}     time  allowed       bytes   committed")
    for name, measured in results.items():
        figure = figures[name]
        print(
            f"{name:{width}}  {measured['ratio'] / figure['ratio'] - 1:+7.0%}  {figure['noise']:+7.0%}"
            f"  {measured['bytes']:10.0f}  {figure['bytes']:10.0f}  {' '.join(faults(measured, figure)) or 'ok'}"
        )
    print(f"gate: {len(names) - len(suspects)} passed, {len(suspects)} failed")
    return not suspects, results


def record(patterns, rounds, facts):
    """Replaces this class of machine's figures for the chosen benchmarks."""
    names = jmh.hot_path(patterns)
    samples = []
    for index in range(rounds):
        print(f"Measuring {len(names)} benchmarks, round {index + 1} of {rounds} ...", flush=True)
        samples.append(sample(names))
    everything = committed()
    figures = everything.get(facts["class"], {}).get("benchmarks", {}) if patterns else {}
    for name in names:
        ratios = [measured[name]["ratio"] for measured in samples]
        middle = statistics.median(ratios)
        figures[name] = {
            "ratio": float(f"{middle:.3g}"),
            "noise": round(max(LEAST_NOISE, (max(ratios) - min(ratios)) / middle), 2),
            "bytes": round(max(measured[name]["bytes"] for measured in samples)),
        }
    everything[facts["class"]] = {"processor": facts["processor"], "java": facts["java"], "benchmarks": figures}
    FIGURES.write_text(json.dumps(everything, indent=1, sort_keys=True) + "\n")
    print(f"Recorded {len(names)} figures for {facts['class']} in jmh/gate.json")
    return figures
