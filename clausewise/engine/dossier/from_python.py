"""A Python mapping, whose tables may be DataFrames, as the plain data that a file would give."""

import hashlib
import numbers
from collections.abc import Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from os import PathLike
from typing import Any

from msgspec import Struct

from .. import limits
from ..files.document import Document, Path
from ..files.grid import Grid, too_many_rows
from ..files.sheets.number_formats import shown_digits
from ..files.store import Store
from ..notes import InputFile, ReadAs
from ..problems import Place, refusal, told
from ..quantities.spelling import MachineNumber
from .layers import Layer

SOURCE = "<mapping>"


class _Keys(Struct, frozen=True, eq=False):
    def __call__(self, path: Path) -> Place:
        return Place(SOURCE, cell="".join(f"[{part!r}]" for part in path) or None)


def python_layer(record: Mapping[Any, Any], store: Store | None) -> Layer:
    blanks: set[Path] = set()
    data = _plain(record, (), blanks)
    file = InputFile(SOURCE, hashlib.sha256(ascii(data).encode()).hexdigest(), ReadAs("Python mapping"))
    return Layer(Document(SOURCE, data, _Keys(), frozenset(blanks)), store, "", file)


def _plain(value: Any, path: Path, blanks: set[Path]) -> Any:
    """`blanks` takes the places of NaN and its like, which are not None by anyone's choice."""
    if len(path) >= limits.NESTING:
        raise refusal(
            "limit",
            told("nested past the limit of {nesting} levels", nesting=limits.NESTING),
            Place(SOURCE),
            "flatten the data",
        )
    if isinstance(value, Mapping):
        return {str(key): _plain(inner, (*path, str(key)), blanks) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(inner, (*path, at), blanks) for at, inner in enumerate(value)]
    if hasattr(value, "columns") and hasattr(value, "isna"):
        return _grid(value, next((part for part in reversed(path) if isinstance(part, str)), ""))
    if getattr(value, "ndim", 0):  # an array or a Series: its printed form is no value
        return _plain(value.to_dict() if hasattr(value, "to_dict") else value.tolist(), path, blanks)
    if not _is_blank(value):
        return _cell(value)
    if value is not None:
        blanks.add(path)
    return None


def _is_blank(value: Any) -> bool:
    """None, NaN and NaT, and the missing values of pandas and NumPy."""
    if value is None or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return True
    if isinstance(value, Decimal):
        return value.is_nan()
    is_scalar = isinstance(value, numbers.Number) or type(value).__name__ in ("datetime64", "timedelta64")
    return is_scalar and bool(value != value)


def _grid(frame: Any, name: str) -> Grid:
    """In a DataFrame, NaN is how a blank is written."""
    if len(frame) > limits.TABLE_ROWS:
        raise too_many_rows(SOURCE)
    headed = [(_header(label), frame.iloc[:, at]) for at, label in enumerate(frame.columns)]
    for level, label in reversed(list(enumerate(frame.index.names))):
        if label is not None and _header(label) not in dict(headed):
            headed.insert(0, (_header(label), frame.index.get_level_values(level)))
    columns = []
    for header, series in headed:
        values = series.to_numpy() if str(series.dtype) == "float32" else series
        cells = ("" if blank else _cell(x) for x, blank in zip(values, series.isna(), strict=True))
        columns.append([header, *cells])
    rows = [list(row) for row in zip(*columns, strict=True)]
    return Grid(f"<DataFrame {name}>", rows, range(len(rows)))


def _header(label: Any) -> str:
    """The levels of a MultiIndex are joined, as stacked headers are."""
    levels = [str(level) for level in label if not _is_blank(level)] if isinstance(label, tuple) else [str(label)]
    return " ".join(level for level in levels if level and not level.startswith("Unnamed: "))


def _cell(value: Any) -> str:
    if isinstance(value, bool) or type(value).__name__ in ("bool", "bool_"):
        return "yes" if value else "no"
    if isinstance(value, float):
        return MachineNumber(shown_digits(value))
    if isinstance(value, int) and abs(value) >= 10**limits.NUMBER_DIGITS:
        return "9" * (limits.NUMBER_DIGITS + 1)  # refused as too long; Python would not even print it
    if isinstance(value, numbers.Number | Decimal):
        return MachineNumber(value)
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        return MachineNumber(f"{shown_digits(value.total_seconds())} s")
    return str(value.__fspath__() if isinstance(value, PathLike) else value)
