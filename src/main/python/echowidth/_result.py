"""Results, copied out of the library by the names that it gives."""
from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from ctypes import c_void_p
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _library
from ._incidence import Incidence, distinct

Table = dict[str, NDArray[Any]]


class Result(Mapping[str, Table]):
    """The tables that the command would write, by name: `result["far_field"]["echo_width_m"]`.

    A table is a dict of arrays with one entry for each row. The columns `x_re` and `x_im` are one complex array, `x`.
    `summary` is what summary.json would hold. A result holds nothing of the library's, and can be pickled.
    """

    def __init__(self, tables: Mapping[str, Table], summary: dict[str, Any]) -> None:
        self._tables = dict(tables)
        self.summary = summary

    @property
    def incidences(self) -> list[Incidence]:
        """The incidences of all the summary's runs, once each, with their widths or their shares of the power."""
        return distinct(self.summary)

    def __getitem__(self, name: str) -> Table:
        if name not in self._tables:
            raise KeyError(f"this result has no table {name!r}; it has {', '.join(self._tables)}")
        return self._tables[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)

    def __repr__(self) -> str:
        sizes = (f"{name} ({len(next(iter(table.values())))} rows)" for name, table in self._tables.items())
        return f"<echowidth.Result: {', '.join(sizes)}>"


def take(handle: c_void_p) -> Result:
    """Copies an ew_result, and frees it."""
    with _library.freeing("ew_result_free", handle):
        names = _library.text("ew_result_tables", handle).split()
        summary = json.loads(_library.text("ew_result_summary_json", handle))
        return Result({name: _table(handle, name.encode()) for name in names}, summary)


def _table(handle: c_void_p, name: bytes) -> Table:
    table: Table = {}
    for line in _library.text("ew_result_columns", handle, name).splitlines():
        column, kind = line.split()
        if kind == "text":
            cells = _library.text("ew_result_texts", handle, name, column.encode())
            table[column] = np.array(cells.split("\n")[:-1], dtype=np.str_)
            continue
        values = _library.numbers("ew_result_numbers", handle, name, column.encode())
        stem = column.removesuffix("_im")
        if stem != column and stem + "_re" in table:
            table[stem] = table.pop(stem + "_re").astype(np.complex128)
            table[stem].imag = values
        else:
            table[column] = values
    return table
