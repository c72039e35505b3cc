"""Runs the JMH benchmarks of one or two builds in turns, so that the machine's moods fall on both alike."""

import subprocess
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO

from jmh import Result
from processes import ROOT, Failure, java_command

SERVER = "io.echowidth.bench.Turns"
# Iterations, and the milliseconds of each.
WARM_UP = 4, 60
MEASURED = 6, 15
# Work of under so many nanoseconds depends on where its arrays lie, so it is set up several times.
BRIEF, PLACINGS = 1e5, 4


class Build:
    """A JVM that runs the benchmarks of one checkout, with that checkout's own options."""

    def __init__(self, root: Path, server: Path, log: IO[str]) -> None:
        options = f"@{root}/src/main/launch/jvm.options", "-Djmh.ignoreLock=true"
        command = java_command(SERVER, f"{server}:{root}/jmh/target/jars/*", *options)
        self.log = log
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log, text=True)

    def say(self, *words: object) -> None:
        print(*words, file=self.process.stdin, flush=True)

    def hear(self) -> list[str]:
        assert self.process.stdout
        words: list[str] = self.process.stdout.readline().split()
        if not words or words[0] not in ("waiting", "done"):
            self.log.seek(0)
            raise Failure(f"{self.log.read()[-3000:]}\na benchmark failed")
        return words

    def stop(self) -> None:
        self.process.kill()
        self.process.communicate()


@contextmanager
def started(roots: list[Path]) -> Iterator[list[Build]]:
    with ExitStack() as stack:
        server = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="echowidth-")))
        with zipfile.ZipFile(next(ROOT.glob("jmh/target/jars/echowidth-jmh-*.jar"))) as jar:
            jar.extract(SERVER.replace(".", "/") + ".class", server)
        builds = []
        for root in roots:
            builds.append(Build(root, server, stack.enter_context(tempfile.TemporaryFile("w+"))))
            stack.callback(builds[-1].stop)
        yield builds


def trial(builds: list[Build], name: str, warm_up: tuple[int, int], results: list[Result]) -> None:
    """All warm up at once. Then one runs at a time, in the order A B B A."""
    for build in builds:
        build.say(*warm_up, *MEASURED, name)
    for build in builds:
        build.hear()
    for index in range(MEASURED[0]):
        for build, result in list(zip(builds, results))[:: -1 if index % 2 else 1]:
            build.say()
            figures = [float(word) for word in build.hear()[1:]]
            result.times += figures[::2]
            result.allocations += figures[1::2]


def measure(roots: list[Path], names: list[str]) -> dict[str, list[Result]]:
    """Each benchmark's results for each checkout, from one new JVM each. Like iterations are neighbours in time."""
    results = {name: [Result() for _ in roots] for name in names}
    # Benchmarks share code, so a short list has longer to compile it.
    warm_up = WARM_UP[0] * max(1, 8 // len(names)), WARM_UP[1]
    with started(roots) as builds:
        for name in names:
            trial(builds, name, warm_up, results[name])
            for _ in range(PLACINGS - 1 if results[name][0].best < BRIEF else 0):
                trial(builds, name, (1, MEASURED[1]), results[name])
    return results
