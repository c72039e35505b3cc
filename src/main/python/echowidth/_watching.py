"""Lets Ctrl-C, an exception from a progress function or the interpreter's exit cancel a call of the library."""
from __future__ import annotations

import atexit
import os
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from . import _library
from ._errors import EchowidthError

Progress = Callable[[str, float], object]
T = TypeVar("T")

# The reasons to stop of each call under way, by the event of its end.
_calls: dict[threading.Event, list[BaseException]] = {}
_exiting = threading.Event()


def _end_calls() -> None:
    """A daemon thread's solve would crash the process as the interpreter and LAPACK are taken down round it."""
    _exiting.set()
    for ended, stops in _calls.copy().items():
        stops.append(SystemExit())
        ended.wait()


atexit.register(_end_calls)
os.register_at_fork(after_in_child=_calls.clear)


def watch(work: Callable[[object], T], progress: Progress | None) -> T:
    """Runs the work, which is given the ew_progress to pass to the library."""
    stops: list[BaseException] = []

    def report(stage: bytes, fraction: float, _context: object) -> bool:
        if progress is not None and not stops:
            try:
                progress(stage.decode(), fraction)
            except BaseException as error:
                stops.append(error)
        return bool(stops)

    main = threading.current_thread() is threading.main_thread()

    def run() -> T:
        ended = threading.Event()
        _calls[ended] = stops
        try:
            if _exiting.is_set() and not main:
                raise SystemExit
            value = work(_library.PROGRESS(report))
        except EchowidthError:
            if not stops:
                raise
        finally:
            _calls.pop(ended, None)
            ended.set()
        if stops:
            raise stops[0]
        return value

    # In an atexit handler the main thread counts as ended, and may start no other.
    return _beside(run, stops.append) if main and threading.main_thread().is_alive() else run()


def _beside(run: Callable[[], T], stop: Callable[[BaseException], None]) -> T:
    """Keeps the main thread in Python. Signal handlers run only there, and ctypes drops what a callback raises."""
    outcome: Future[T] = Future()

    def serve() -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                outcome.set_result(run())
            except BaseException as error:
                outcome.set_exception(error)

    try:
        threading.Thread(target=serve, name="echowidth").start()
        # In steps, since a signal that another thread takes does not end the wait.
        while not outcome.done():
            wait([outcome], timeout=0.1)
    except BaseException as interruption:
        stop(interruption)
        # The cores and the memory are free when the exception arrives, unless a second one cuts this short.
        if not outcome.cancel():
            wait([outcome])
        raise
    return outcome.result()
