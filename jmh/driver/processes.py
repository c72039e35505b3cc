"""Starts and times the programs under measurement."""

import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Failure(Exception):
    """Ends the run with a message and no traceback."""


@dataclass
class Finished:
    seconds: float
    cpu_seconds: float
    peak_bytes: int
    output: str

    def values(self, key):
        """The rest of each output line that begins with the key."""
        return [line.split(" ", 1)[1] for line in self.output.splitlines() if line.startswith(key + " ")]


def held_to(cores):
    """The words that confine a command to so many of our cores."""
    return ["taskset", "-c", ",".join(map(str, sorted(os.sched_getaffinity(0))[-cores:]))]


def run(*command, threads=None):
    """Runs a command to its end, with so many OpenMP and OpenBLAS threads."""
    words = [str(word) for word in command]
    environment = dict(os.environ)
    if threads:
        environment.update(OMP_NUM_THREADS=str(threads), OPENBLAS_NUM_THREADS=str(threads))
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(words, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        except OSError as error:
            raise Failure(f"cannot start {words[0]}: {error.strerror}") from error
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        output = log.read()
    if process.returncode:
        raise Failure(f"{output[-3000:]}\n{' '.join(words)} ended with status {process.returncode}")
    peak_bytes = usage.ru_maxrss * (1 if os.uname().sysname == "Darwin" else 1024)
    return Finished(seconds, usage.ru_utime + usage.ru_stime, peak_bytes, output)


def java_command(main_class, class_path, *options):
    return [
        Path(os.environ["JAVA_HOME"], "bin", "java"),
        "--add-modules=jdk.incubator.vector",
        "--enable-native-access=ALL-UNNAMED",
        "--sun-misc-unsafe-memory-access=allow",
        *options,
        *os.environ.get("ECHOWIDTH_JAVA_OPTS", "").split(),
        "-cp",
        class_path,
        main_class,
    ]


def java(main_class, *arguments, root=ROOT):
    """Runs a class of the benchmarks of a built checkout."""
    return run(*java_command(main_class, root / "jmh/target/jars/*", "-XX:+UseSerialGC"), *arguments)


def probe(*arguments):
    return java("io.echowidth.bench.Probe", *arguments)


def machine():
    """What a figure was measured on."""
    report = probe("machine")
    facts = {key: report.values(key)[0] for key in ("class", "java", "kernels", "lapack", "lapack_file")}
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    cpu = {key.strip(): value.strip() for key, _, value in (line.partition(":") for line in lines)}
    # A virtual machine may give only the brand as its name.
    numbers = [f"{key} {cpu[key]}" for key in ("cpu family", "model", "CPU part") if key in cpu]
    name = ", ".join([cpu.get("model name", os.uname().machine), *numbers])
    return {"processor": name, "cores": os.cpu_count(), **facts}
