"""The two ways to solve: all at once, or with the factors kept."""
from __future__ import annotations

import operator
import os
import threading
import warnings
import weakref
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from ctypes import c_void_p
from typing import Union

from . import _library
from ._errors import EchowidthError, EchowidthWarning, ProblemError
from ._result import Result, take
from ._text import Text
from ._watching import Progress, watch

Problem = Union[Mapping[str, object], str, os.PathLike[str]]


def solve(
    problem: Problem, *, threads: int | None = None, max_memory: int | None = None, progress: Progress | None = None
) -> Result:
    """Solves every frequency of a problem: the path of a problem file, or a dict with the same keys.

    `threads` is one for each core by default, and `max_memory`, in bytes, is what is free. `progress` is called with
    the stage and the fraction done, perhaps on another thread; an exception from it cancels the solve.
    """
    limits = _limits(threads, max_memory)
    texts = _texts(problem)

    def work(callback: object) -> Result:
        with _open(problem, texts) as handle:
            return take(_library.create("ew_problem_solve", handle, *limits, callback, None))

    with _traced(texts):
        return _warned(watch(work, progress), texts)


class Scatterer:
    """A problem's bodies at one frequency, factored at the first solve and kept for further sources.

    Use it in a `with` statement, which frees the factors. Calls from several threads take turns. `frequency` is in Hz,
    and is needed if the problem has several. The other arguments are those of `solve`.
    """

    def __init__(
        self, problem: Problem, frequency: float | None = None, *, threads: int | None = None,
        max_memory: int | None = None,
    ) -> None:
        limits = _limits(threads, max_memory)
        if frequency is not None and not frequency > 0:
            raise ProblemError(f"frequency must be positive, not {frequency}")
        self._texts = _texts(problem)
        self._turn = threading.Lock()
        with _traced(self._texts), _open(problem, self._texts) as handle:
            if frequency is None:
                frequency, *others = _library.numbers("ew_problem_frequencies", handle).tolist()
                if others:
                    raise ProblemError(f"the problem has {1 + len(others)} frequencies; choose one with frequency=")
            self._handle = _library.create("ew_solver_create", handle, frequency, *limits)
        self._free = weakref.finalize(self, _library.call, "ew_solver_free", self._handle)
        # An exit frees it anyway, and a later atexit handler may still use it.
        self._free.atexit = False

    def solve(
        self, excitation: Mapping[str, object] | None = None, observe: Mapping[str, object] | None = None, *,
        progress: Progress | None = None,
    ) -> Result:
        """Solves with these in place of the problem's keys of the same names, in its units, for this call alone."""
        given = {"excitation": excitation, "observe": observe}
        request = Text("request", {key: value for key, value in given.items() if value is not None}, "")
        texts = [*self._texts, request]

        def work(callback: object) -> Result:
            with self._turn:
                if not self._free.alive:
                    raise ProblemError("the scatterer is closed")
                _library.call("ew_solver_set_progress", self._handle, callback, None)
                handle = _library.create("ew_solve_with", self._handle, request.encode())
            return take(handle)

        with _traced(texts):
            return _warned(watch(work, progress), texts)

    def close(self) -> None:
        """Frees the factors, once any solve under way has ended. Results stay valid."""
        with self._turn:
            self._free()

    def __enter__(self) -> Scatterer:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _limits(threads: int | None, max_memory: int | None) -> tuple[int, int]:
    return _limit("threads", threads, 2**31), _limit("max_memory", max_memory, 2**63)


def _limit(name: str, value: int | None, bound: int) -> int:
    """ctypes would wrap a number that is out of range."""
    if value is None:
        return 0
    if not hasattr(value, "__index__") or not 0 < value < bound:
        raise ProblemError(f"{name} must be a positive integer or None, not {value!r}")
    return operator.index(value)


def _texts(problem: Problem) -> list[Text]:
    """The text of a dict; a file has none, since its messages name its own lines."""
    return [Text("problem", problem, "problem")] if isinstance(problem, Mapping) else []


@contextmanager
def _open(problem: Problem, texts: list[Text]) -> Iterator[c_void_p]:
    if isinstance(problem, Mapping):
        handle = _library.create("ew_problem_from_text", texts[0].encode())
    else:
        path = os.fsencode(problem)
        if b"\0" in path or b"\n" in path:
            raise ProblemError("a string must be the path of a problem file; give the problem itself as a dict")
        handle = _library.create("ew_problem_from_file", path)
    with _library.freeing("ew_problem_free", handle):
        yield handle


def _trace(message: str, texts: list[Text]) -> str:
    for text in texts:
        message = text.trace(message)
    return message


@contextmanager
def _traced(texts: list[Text]) -> Iterator[None]:
    try:
        yield
    except EchowidthError as error:
        raise type(error)(_trace(str(error), texts)) from None


def _warned(result: Result, texts: list[Text]) -> Result:
    result.summary["warnings"] = [_trace(message, texts) for message in result.summary["warnings"]]
    for message in result.summary["warnings"]:
        warnings.warn(message, EchowidthWarning, stacklevel=3)
    return result
