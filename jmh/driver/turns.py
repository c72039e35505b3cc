"""Runs the JMH benchmarks of one or two builds in turns, so that the machine's moods fall on both alike."""

import os
import subprocess
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO

from jmh import Result
from processes import ROOT, Failure, java_command

SERVER = "io.echowidth.bench.TakingTurns"
# Both sides then compile alike, neither during the other's turn, and seldom collect garbage.
STEADY = "-Xbatch", "-Xms1500m", "-Xmn1g", "-XX:+AlwaysPreTouch"
# Iterations, and the milliseconds of each.
WARM_UP = 8, 12
MEASURED = 10, 4
# Work of under so many nanoseconds is easily disturbed, and depends on where its arrays lie, so it is set up again.
BRIEF, PLACINGS = 1e7, 3


class Build:
    """A JVM that runs the benchmarks of one checkout, with that checkout's own options."""

    def __init__(self, root: Path, server: Path, log: IO[str]) -> None:
        options = f"@{root}/src/main/launch/jvm.options", *STEADY, "-Djmh.ignoreLock=true"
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

    def hold_to(self, cores: set[int]) -> None:
        for thread in Path(f"/proc/{self.process.pid}/task").glob("*"):
            with suppress(ProcessLookupError):
                os.sched_setaffinity(int(thread.name), cores)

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
    """All warm up at once. Then one runs at a time, in the order A B B A, and on one core, since cores differ."""
    cores = os.sched_getaffinity(0)
    for build in builds:
        build.hold_to(cores)
        build.say(*warm_up, *MEASURED, name)
    for build in builds:
        build.hear()
        build.hold_to({max(cores)})
    for index in range(MEASURED[0]):
        for build, result in list(zip(builds, results))[:: -1 if index % 2 else 1]:
            build.say()
            figures = [float(word) for word in build.hear()[1:]]
            result.times += figures[::2]
            result.allocations += figures[1::2]


def measure(roots: list[Path], names: list[str]) -> dict[str, list[Result]]:
    """Each benchmark's results for each checkout, from one new JVM each. Like iterations are neighbours in time."""
    results = {name: [Result() for _ in roots] for name in names}
    # Benchmarks share code, so a short list needs longer to compile it.
    warm_up = WARM_UP[0] * (2 if len(names) < 8 else 1), WARM_UP[1]
    with started(roots) as builds:
        # The whole solves come first, since they compile the most code.
        for name in sorted(names, reverse=True):
            trial(builds, name, warm_up, results[name])
            for _ in range(PLACINGS - 1 if results[name][0].best < BRIEF else 0):
                trial(builds, name, (1, MEASURED[1]), results[name])
    return results
