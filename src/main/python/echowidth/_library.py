"""The functions of echowidth.h that the package uses. ctypes lets go of the interpreter's lock during each call."""
from __future__ import annotations

import ctypes
import functools
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ._errors import EchowidthError, ProblemError, UnavailableError, UnsolvableError

PROGRESS = ctypes.CFUNCTYPE(c_int, c_char_p, c_double, c_void_p)

_BUFFER = [c_void_p, c_size_t, c_void_p]
_ARGUMENTS: dict[str, list[type]] = {
    "ew_problem_from_text": [c_char_p, c_void_p],
    "ew_problem_from_file": [c_char_p, c_void_p],
    "ew_problem_frequencies": [c_void_p, *_BUFFER],
    "ew_problem_solve": [c_void_p, c_int, c_size_t, PROGRESS, c_void_p, c_void_p],
    "ew_problem_free": [c_void_p],
    "ew_solver_create": [c_void_p, c_double, c_int, c_size_t, c_void_p],
    "ew_solver_set_progress": [c_void_p, PROGRESS, c_void_p],
    "ew_solve_with": [c_void_p, c_char_p, c_void_p],
    "ew_solver_free": [c_void_p],
    "ew_result_tables": [c_void_p, *_BUFFER],
    "ew_result_columns": [c_void_p, c_char_p, *_BUFFER],
    "ew_result_numbers": [c_void_p, c_char_p, c_char_p, *_BUFFER],
    "ew_result_texts": [c_void_p, c_char_p, c_char_p, *_BUFFER],
    "ew_result_summary_json": [c_void_p, *_BUFFER],
    "ew_result_free": [c_void_p],
}
_ERRORS: dict[int, type[EchowidthError]] = {1: ProblemError, 2: ProblemError, 3: UnsolvableError, 6: UnavailableError}
_PATH = Path(__file__).resolve().parent / "lib" / "libechowidth.so"


@functools.lru_cache(maxsize=None)
def _load() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(str(_PATH))
    except OSError as error:
        raise UnavailableError(f"cannot load the C library; install the wheel again: {error}") from None
    for name, arguments in _ARGUMENTS.items():
        function = getattr(library, name)
        function.argtypes = arguments
        function.restype = None if name.endswith("_free") else c_int
    library.ew_error_message.restype = c_char_p
    return library


def call(function: str, *arguments: object) -> None:
    """Calls a function, and raises what its status stands for."""
    library = _load()
    status = getattr(library, function)(*arguments)
    if status:
        message = library.ew_error_message().decode(errors="replace")
        if "process was forked" in message:
            message += ". With multiprocessing, use get_context('spawn')"
        raise _ERRORS.get(status, EchowidthError)(message)


def create(function: str, *arguments: object) -> c_void_p:
    """Calls a function whose last argument receives a handle."""
    handle = c_void_p()
    call(function, *arguments, ctypes.byref(handle))
    return handle


@contextmanager
def freeing(function: str, handle: c_void_p) -> Iterator[c_void_p]:
    try:
        yield handle
    finally:
        call(function, handle)


def _count(function: str, *arguments: object) -> int:
    count = c_size_t()
    call(function, *arguments, None, 0, ctypes.byref(count))
    return count.value


def numbers(function: str, *arguments: object) -> NDArray[np.float64]:
    out = np.empty(_count(function, *arguments), dtype=np.float64)
    call(function, *arguments, out.ctypes.data, out.size, None)
    return out


def text(function: str, *arguments: object) -> str:
    out = ctypes.create_string_buffer(_count(function, *arguments))
    call(function, *arguments, out, len(out), None)
    return out.value.decode()
