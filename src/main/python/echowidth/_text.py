"""Writes a dict as the text of a problem file, and traces messages about that text back to the dict."""
from __future__ import annotations

import json
import numbers
import os
import re
from collections.abc import Mapping, Sequence

import numpy as np

from ._errors import ProblemError

_DEEPEST = 64


class Text:
    """JSON with each key on a line of its own. It knows no key, so the library alone says what is allowed."""

    def __init__(self, name: str, value: Mapping[str, object], root: str) -> None:
        """The library's messages call the text `name`. The user knows it as `root`, or by its keys if that is empty."""
        self._mention = re.compile(rf"(?<![\w/.-]){name}:(\d+)")
        self._lines: list[str] = []
        self._places: list[str] = []
        self._add("", value, root, 0)

    def encode(self) -> bytes:
        return "\n".join(self._lines).removesuffix(",").encode()

    def trace(self, message: str) -> str:
        """Replaces each line number with the keys that lead there."""
        def place(match: re.Match[str]) -> str:
            line = int(match[1])
            return (self._places[line - 1] if 0 < line <= len(self._places) else "") or match[0]
        return self._mention.sub(place, message)

    def _add(self, key: str, value: object, place: str, depth: int) -> None:
        if depth > _DEEPEST:
            raise ProblemError(f"{place[:80]}...: nested too deeply; does it contain itself?")
        value = _plain(value)
        if isinstance(value, Mapping):
            self._line(key + "{", place)
            for name, item in value.items():
                if not isinstance(name, str):
                    raise ProblemError(f"{place}: a key must be a string, not {name!r}")
                self._add(json.dumps(name) + ": ", item, f"{place}[{name!r}]" if place else name, depth + 1)
            self._line("},", place)
        elif isinstance(value, list) and all(isinstance(item, (int, float)) for item in value):
            self._line(f"{key}[{', '.join(_scalar(item, place) for item in value)}],", place)
        elif isinstance(value, list):
            self._line(key + "[", place)
            for index, item in enumerate(value):
                self._add("", item, f"{place}[{index}]", depth + 1)
            self._line("],", place)
        else:
            self._line(f"{key}{_scalar(value, place)},", place)

    def _line(self, line: str, place: str) -> None:
        self._lines.append(line)
        self._places.append(place)


def _plain(value: object) -> object:
    """Gives Python's own values for NumPy's, and a list for any sequence."""
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if hasattr(value, "__array__"):
        plain: object = np.asanyarray(value).tolist()
        return plain
    if isinstance(value, Sequence) and not isinstance(value, (str, bytes, bytearray)):
        return list(value)
    return value


def _scalar(value: object, place: str) -> str:
    if value is None or isinstance(value, (bool, str)):
        return json.dumps(value)
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, numbers.Complex):
        number = complex(value)
        return f"{number.real!r}{number.imag:+}j" if number.imag else repr(number.real)
    raise ProblemError(f"{place}: a problem cannot hold a {type(value).__name__}; use a number, string, list or dict")
