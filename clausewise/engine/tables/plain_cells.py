"""Fast paths for columns that hold only plain decimals, words or ISO dates. Each fills in the values and says yes,
or leaves the column to be read cell by cell. They accept nothing that the full reader would read otherwise."""

import re
from datetime import datetime
from functools import lru_cache
from itertools import repeat
from operator import add, mul, sub

from ..patterns import regex
from ..problems import Unreadable
from ..quantities.arithmetic import ORDERINGS
from ..quantities.cells import NUMERIC, unit_for
from ..quantities.exact import ONE, ZERO, Exact, exact
from ..quantities.spelling import read_written
from ..quantities.text import text
from ..quantities.units import read_unit
from ..quantities.values import Value
from ..ruleset.model import Field
from .model import Cells

_NUMBERS = regex(r"(?:-?[0-9]{1,20}+(?:\.[0-9]{1,20}+)?+(?:[eE][-+]?[0-9]{1,2}+)?+\n)++")
_ISO_DAYS = regex(r"(?:\d{4}-\d\d-\d\d\n)++", re.ASCII)
_ISO_MOMENTS = regex(r"(?:\d{4}-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d)?+\n)++", re.ASCII)
_plain_text = lru_cache(maxsize=4096)(text)


def plain_numbers(cells: Cells) -> bool:
    """Plain decimals in one unit, all in range, in a file whose decimal mark is a point."""
    if cells.field.kind not in NUMERIC or not isinstance(cells.unit, str) or cells.habits.decimal_mark not in ("", "."):
        return False
    try:
        distinct = list(dict.fromkeys(cells.texts))  # readings have few digits, so the same ones come again and again
        values = _numbers_in(distinct, cells.field, cells.unit) if distinct else []
    except TypeError:  # a cell that is no text
        return False
    if values is None:
        return False
    found: dict[str, Value] = dict(zip(distinct, values, strict=True))
    cells.values, cells.complete = list(map(found.get, cells.texts)), True
    return True


def _numbers_in(texts: list[str], field: Field, unit: str) -> list[Exact] | None:
    joined, count = "\n".join(texts) + "\n", len(texts)
    if " " in texts[0]:
        unit = texts[0].partition(" ")[2]
        if not _is_only_a_unit(unit) or joined.count(f" {unit}\n") != count:
            return None
        joined = joined.replace(f" {unit}\n", "\n")
        texts = joined.split("\n", count)[:-1]
    if not _NUMBERS.fullmatch(joined) or joined.count("\n") != count or (scale := _scale(field, unit)) is None:
        return None
    factor, zero = scale
    if field.kind == "count" and (factor != 1 or not joined.replace("\n", "").isdigit()):
        return None
    values = list(map(exact, texts) if factor == 1 else map(mul, map(exact, texts), repeat(factor)))
    values = list(map(add, values, repeat(zero))) if zero else values
    for sign, bound, _ in field.bounds:
        if not ORDERINGS[sign]((min if sign[0] == ">" else max)(values), bound):
            return None
    return values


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


def plain_words(cells: Cells) -> bool:
    """Text with no other names, no blank and nothing that a spreadsheet has marked."""
    if cells.field.kind != "text" or cells.field.synonyms or set(map(type, cells.texts)) != {str}:
        return False
    words = list(map(str.strip, cells.texts))
    if not all(words) or any(mark in "".join(words) for mark in "#:"):  # as in #N/A and Err:502
        return False
    cells.values, cells.complete = list(map(_plain_text, words)), True
    return True
