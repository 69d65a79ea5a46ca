"""Fast paths for columns that hold only plain decimals or ISO dates. Each fills in the values and says yes,
or leaves the column to be read cell by cell. They accept nothing that the full reader would read otherwise."""

import re
from collections.abc import Collection, Iterable
from datetime import datetime
from functools import lru_cache
from itertools import repeat
from operator import add, mul, sub

from ..lean import regex
from ..problems import Unreadable
from ..quantities.arithmetic import ORDERINGS
from ..quantities.cells import unit_for
from ..quantities.exact import ONE, ZERO, Exact, exact
from ..quantities.spelling import read_written
from ..quantities.units import read_unit
from ..quantities.values import Value
from ..ruleset.model import Field
from ..tables.model import Cells

_NUMBERS = regex(r"(?:-?[0-9]{1,20}+(?:\.[0-9]{1,20}+)?+(?:[eE][-+]?[0-9]{1,2}+)?+\n)++")
_ISO_DAYS = regex(r"(?:\d{4}-\d\d-\d\d\n)++", re.ASCII)
_ISO_MOMENTS = regex(r"(?:\d{4}-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d)?+\n)++", re.ASCII)
_MOST_REMEMBERED = 5000  # cells of one field in one unit
_MOST_UNITS = 8


@lru_cache(maxsize=4096)
def _cells_seen(field: Field) -> dict[object, dict[str, Value]]:
    """By their unit and decimal mark, then by their text."""
    return {}


def not_seen_before(columns: list[Cells]) -> list[Cells]:
    """Fills in the others. Readings have few digits, so across records the same cells come again and again."""
    left = []
    for cells in columns:
        try:
            known, texts = _cells_seen(cells.field)[cells.unit, cells.habits.decimal_mark or "."], cells.texts
            cells.values = [known[texts[0]]] if len(texts) == 1 else list(map(known.__getitem__, texts))
            cells.complete = True
        except (KeyError, TypeError):
            left.append(cells)
    return left


def remember(cells: Cells, texts: Collection[str], values: Iterable[Value]) -> None:
    by_context, context = _cells_seen(cells.field), (cells.unit, cells.habits.decimal_mark or ".")
    if isinstance(cells.unit, str) and (context in by_context or len(by_context) < _MOST_UNITS):
        known = by_context.setdefault(context, {})
        if len(known) + len(texts) <= _MOST_REMEMBERED:
            known.update(zip(texts, values, strict=True))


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
    values = list(map(exact, digits) if factor == 1 else map(mul, map(exact, digits), repeat(factor)))
    values = list(map(add, values, repeat(zero))) if zero else values
    for sign, bound, _ in field.bounds:
        if not ORDERINGS[sign]((min if sign[0] == ">" else max)(values), bound):
            return False
    remember(cells, unlike, values)
    if count < len(cells.texts):
        values = list(map(dict(zip(unlike, values, strict=True)).__getitem__, cells.texts))
    cells.values = list(values)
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
    spans = map(sub, map(datetime.fromisoformat, cells.texts), repeat(datetime.min))
    try:
        cells.values = [exact((span.days + 1) * 86400 + span.seconds) for span in spans]
    except ValueError:
        return False
    cells.complete = True
    return True
