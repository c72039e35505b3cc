"""Measures Echowidth. With no option, prints the table of ratios to its peers (docs/performance.md)."""

import argparse
import json
import os
import sys
import tempfile
from pathlib import Path

import compare
import gate
import jmh
import stored
import turns
from bench import Bench
from processes import ROOT, Failure, java, machine, run


def parse():
    parser = argparse.ArgumentParser(prog="bin/bench", description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--gate", action="store_true", help="fail if the hot path is worse than at a baseline commit")
    mode.add_argument("--record", action="store_true", help="write new figures for --gate --stored")
    mode.add_argument("--compare", metavar="REV", help="measure the working tree against a commit")
    mode.add_argument("--smoke", action="store_true", help="check allocation and run everything once")
    mode.add_argument("--build", action="store_true", help="only build")
    baseline = parser.add_mutually_exclusive_group()
    baseline.add_argument("--baseline", metavar="REV", help="for --gate; by default the commit before your changes")
    baseline.add_argument("--stored", action="store_true", help="for --gate: use the figures in jmh/gate.json")
    parser.add_argument(
        "--only",
        action="append",
        metavar="NAME",
        help="a row (hankel, fill, classic, star, monostatic, sweep, small, twins, lossy, interpolate, files,"
        " multistatic, growth, meshing, direct, million, product, round, huge, map, accuracy, graded, gratings)"
        " or, for --gate, --record and --compare, a regular expression for benchmarks; may be repeated",
    )
    parser.add_argument("--long", action="store_true", help="add the row growth, up to 20,000 unknowns")
    parser.add_argument("--tiny", action="store_true", help="run the rows at sizes too small to mean anything")
    parser.add_argument("--rounds", type=int, metavar="N", help="how often to repeat each measurement")
    parser.add_argument("--fmm2d", type=os.path.abspath, metavar="LIBRARY", help="a shared library of fmm2d")
    parser.add_argument("--ie2d", type=os.path.abspath, metavar="PROGRAM", help="ButterflyPACK's 2-D example")
    parser.add_argument("--command", default=ROOT / "bin/echowidth", metavar="FILE", help="the launcher to time")
    parser.add_argument("--json", type=Path, metavar="FILE", help="where the results go; default target/bench.json")
    options = parser.parse_args()
    if options.rounds is not None and options.rounds < 1:
        parser.error("--rounds must be at least 1")
    if (options.baseline or options.stored) and not options.gate:
        parser.error("--baseline and --stored go with --gate")
    return options


def table(options, facts):
    """Returns whether every answer was accurate, and the lines printed."""
    try:
        import rows
    except ImportError as missing:
        raise Failure(f"the table needs NumPy and SciPy (the package python3-scipy): {missing}") from missing
    names = (options.only or list(rows.USUAL)) + (["growth"] if options.long else [])
    for name in names:
        if name not in rows.ALL:
            raise Failure(f"no row is called {name}; the rows are {', '.join(rows.ALL)}")
    # The launcher builds on first use, which must not be timed.
    run(options.command, "info")
    print("; ".join(f"{key}: {facts[key]}" for key in ("processor", "cores", "java", "kernels", "lapack")))
    print(f"{'work':44}  ratio target")
    with tempfile.TemporaryDirectory(prefix="echowidth-") as folder:
        bench = Bench(folder, options, facts)
        for name in dict.fromkeys(names):
            rows.ALL[name](bench)
    return bench.accurate, bench.lines


def smoke(options, facts):
    report = java("io.echowidth.bench.AllocationCheck").output
    print(report[report.index("Allocation") :], end="")
    # The table's row `twins` runs the fills.
    results = jmh.measure(".", "-e", "FillBenchmark", *jmh.ONCE)
    turns.measure([ROOT, ROOT], jmh.hot_path(["Phase"]))
    print(f"Ran {len(results)} benchmarks once; now the table, at sizes that make its ratios meaningless", flush=True)
    options.tiny = True
    return table(options, facts)


def main():
    options = parse()
    if options.build:
        return True
    facts = machine()
    if options.stored:
        passed, results = stored.check(options.only, facts)
    elif options.gate:
        passed, results = gate.check(options.baseline, options.only)
    elif options.record:
        passed, results = True, stored.record(options.only, options.rounds or 3, facts)
    elif options.compare:
        passed, results = True, compare.compare(options.compare, options.only, options.rounds or 4)
    else:
        passed, results = (smoke if options.smoke else table)(options, facts)
    del facts["lapack_file"]
    file = options.json or ROOT / "target/bench.json"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps({"machine": facts, "passed": passed, "results": results}, indent=1) + "\n")
    return passed


if __name__ == "__main__":
    try:
        sys.exit(0 if main() else 1)
    except Failure as failure:
        print(f"bench: {failure}", file=sys.stderr)
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
