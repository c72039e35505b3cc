"""Runs JMH and reads its results."""

import json
import re
import statistics
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from processes import ROOT, Failure, java

YARDSTICK = "Yardstick.logisticMap"
# Options that run each benchmark once, all in one JVM.
ONCE = ["-f", "0", "-wi", "0", "-i", "1", "-r", "1ms"]
ALLOCATION_NOISE = 0.25
# JMH's own allocation in an iteration, spread over the operations in it.
HARNESS_BYTES_PER_NANOSECOND = 2e-4


@dataclass
class Result:
    """Nanoseconds and bytes per operation, one figure an iteration."""

    times: list = field(default_factory=list)
    allocations: list = field(default_factory=list)

    @property
    def median(self):
        return statistics.median(self.times)

    @property
    def best(self):
        """Other work on the machine only ever adds time, so this varies least from run to run."""
        return min(self.times)


def measure(pattern, *options):
    """Results by name; a name is Class.method followed by its parameters as key=value."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "results.json")
        java("org.openjdk.jmh.Main", pattern, "-foe", "true", "-rf", "json", "-rff", file, *options)
        entries = json.loads(file.read_text())
    results = {}
    for entry in entries:
        parameters = [f"{key}={value}" for key, value in sorted(entry.get("params", {}).items())]
        name = " ".join([".".join(entry["benchmark"].split(".")[-2:]), *parameters])
        results[name] = Result(sum(entry["primaryMetric"]["rawData"], []))
    return results


def allocates_more(result, bytes_before):
    harness = HARNESS_BYTES_PER_NANOSECOND * result.best
    return min(result.allocations) > bytes_before * (1 + ALLOCATION_NOISE) + harness


def hot_path(patterns, root=ROOT):
    """The names of the benchmarks that match any pattern, leaving out the scalar twins."""
    names = []
    for block in java("org.openjdk.jmh.Main", "-lp", root=root).output.split("io.echowidth.bench.")[1:]:
        variants = [block.split()[0]]
        for key, values in sorted(re.findall(r'param "(\w+)" = \{(.*)\}', block)):
            variants = [f"{name} {key}={value}" for name in variants for value in values.split(", ")]
        names += [name for name in variants if name != YARDSTICK and "kernels=SCALAR" not in name]
    chosen = [name for name in names if any(re.search(pattern, name) for pattern in patterns or [""])]
    if not chosen:
        raise Failure("--only matches none of these:\n  " + "\n  ".join(names))
    return chosen
