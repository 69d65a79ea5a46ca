"""Fast paths for columns that hold only plain decimals or ISO dates. Each fills in the values and says yes,
or leaves the column to be read cell by cell. They accept nothing that the full reader would read otherwise."""

import re
from collections.abc import Mapping
from datetime import datetime
from functools import lru_cache

from ..problems import Unreadable
from ..quantities.arithmetic import ORDERINGS
from ..quantities.cells import unit_for
from ..quantities.exact import ONE, ZERO, Exact, exact
from ..quantities.spelling import read_written
from ..quantities.units import read_unit
from ..quantities.values import Value
from ..ruleset.model import Field
from ..tables.model import Cells

_NUMBERS = re.compile(r"(?:-?[0-9]{1,20}+(?:\.[0-9]{1,20}+)?+(?:[eE][-+]?[0-9]{1,2}+)?+\n)++")
_ISO_DAYS = re.compile(r"(?:\d{4}-\d\d-\d\d\n)++", re.ASCII)
_ISO_MOMENTS = re.compile(r"(?:\d{4}-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d)?+\n)++", re.ASCII)
_MOST_REMEMBERED = 5000  # cells of one field in one unit
_MOST_UNITS = 8


@lru_cache(maxsize=4096)
def _cells_seen(field: Field) -> dict[object, dict[str, Value]]:
    """By their unit, then by their text."""
    return {}


def seen_before(cells: Cells) -> bool:
    """Readings have few digits, so across records and down a log the same cells come again and again."""
    try:
        cells.values = list(map(_cells_seen(cells.field)[cells.unit].__getitem__, cells.texts))
    except (KeyError, TypeError):
        return False
    cells.complete = True
    return True


def remember(cells: Cells, values: Mapping[str, Value]) -> None:
    by_unit = _cells_seen(cells.field)
    if isinstance(cells.unit, str) and (cells.unit in by_unit or len(by_unit) < _MOST_UNITS):
        known = by_unit.setdefault(cells.unit, {})
        if len(known) + len(values) <= _MOST_REMEMBERED:
            known.update(values)


def plain_numbers(cells: Cells) -> bool:
    """Plain decimals in one unit, all in range, in a file whose decimal mark is a point."""
    field, unit = cells.field, cells.unit
    if not isinstance(unit, str) or cells.habits.decimal_mark not in ("", "."):
        return False
    digits = unlike = list(dict.fromkeys(cells.texts))
    joined, count = "\n".join(unlike) + "\n", len(unlike)
    if count and " " in unlike[0]:
        unit = unlike[0].partition(" ")[2]
        if not _is_only_a_unit(unit) or joined.count(f" {unit}\n") != count:
            return False
        joined = joined.replace(f" {unit}\n", "\n")
        digits = joined.split("\n", count)[:-1]
    if not _NUMBERS.fullmatch(joined) or joined.count("\n") != count:
        return False
    if (scale := _scale(field, unit)) is None:
        return False
    factor, zero = scale
    if field.kind == "count" and (factor != 1 or not joined.replace("\n", "").isdigit()):
        return False
    values = list(map(exact, digits) if factor == 1 else map(factor.__mul__, map(exact, digits)))
    values = list(map(zero.__add__, values)) if zero else values
    for sign, bound, _ in field.bounds:
        if not ORDERINGS[sign]((min if sign[0] == ">" else max)(values), bound):
            return False
    by_text = dict(zip(unlike, values, strict=True))
    remember(cells, by_text)
    cells.values = list(values) if count == len(cells.texts) else list(map(by_text.__getitem__, cells.texts))
    cells.complete = True
    return True


@lru_cache(maxsize=1024)
def _is_only_a_unit(tail: str) -> bool:
    """By the full reader: what follows the first space may also be a second number, a sign or an uncertainty."""
    try:
        written = read_written(f"5 {tail}")
        return (
            bool(written.unit)
            and not re.search(r"^[UJ]\b|^L | [UJ]$", tail)
            and written[:4] == ("", exact(5), ONE, None)
            and read_unit(written.unit) == read_unit(tail)
        )
    except Unreadable:
        return False


@lru_cache(maxsize=4096)
def _scale(field: Field, written: str) -> tuple[Exact, Exact] | None:
    try:
        unit = unit_for(field, written)
    except Unreadable:
        return None
    return None if unit is None else (unit.factor, ZERO if field.type.is_difference else unit.zero)


def plain_moments(cells: Cells) -> bool:
    """ISO dates with no zone, either all with a time or all without."""
    joined = "\n".join(cells.texts) + "\n"
    form = _ISO_DAYS if cells.field.kind == "date" and ":" not in joined else _ISO_MOMENTS
    if cells.field.bounds or not form.fullmatch(joined):
        return False
    try:
        moments = list(map(datetime.fromisoformat, cells.texts))
    except ValueError:
        return False
    cells.values = [exact(at.toordinal() * 86400 + at.hour * 3600 + at.minute * 60 + at.second) for at in moments]
    cells.complete = True
    return True
