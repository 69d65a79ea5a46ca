"""The units that a file prints for a column: in its header, above it or below it. None is ever overruled."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..files.grid import Grid
from ..patterns import regex
from ..problems import Place, Unreadable, quoted, told
from ..quantities.text import fold
from ..quantities.units import NO_UNIT, is_unit, read_unit
from ..ruleset.model import Field
from .header import Header
from .names import fits, name_and_unit_splits, usable_unit

_NO_WORD = regex(r"[/%‰°℃]|^pp[mbt]v?$", re.IGNORECASE)  # a unit that could be nothing else
_LIKE_A_UNIT = regex(r"(?:[µμumnpk]?(?:g|mol|eq)|м?к?г|м?моль) ?/ ?\S.*|[mµμun]M|ppt")
_STATEMENT = regex(
    r"\W*(?:(?:all )?(?:results?|values?|concentrations?|data)(?: are)?(?: given| reported| expressed)? in\b"
    r"|(?:(?:conc\w*|result)\W+)?units?\b|ед\.? ?изм\w*|единиц[аы](?: измерения)?|результаты в\b|单位)[\s.:=：]*(.+)",
    re.IGNORECASE,
)


class Printed(NamedTuple):
    unit: str
    origin: str  # header, row or column
    place: Place


def unbracketed(cell: str) -> str:
    cell = cell.strip()
    return (cell[1:-1] if cell[:1] + cell[-1:] in ("[]", "()", "（）") else cell).strip("- ")


def as_unit(text: str, field: Field, is_marked: bool = False) -> str:
    """The text, if it is surely a unit, whether it fits the field or not. Brackets or a comma mark one."""
    text = text.strip()
    if field.kind != "quantity":
        return usable_unit(field, text) if text in ("%", "‰") else ""
    if not is_unit(text):
        if "/" in (first := text.partition(" ")[0]) and first != text and is_unit(first):
            return first  # such as µg/L as N
        return text if _LIKE_A_UNIT.fullmatch(text) else ""
    if fits(field, text):
        return text
    if read_unit(text) is NO_UNIT or read_unit(text).nature == "label" or fold(text) in ("min", "n/a", "std", "мин"):
        return ""
    return text if _NO_WORD.search(text) or (is_marked and not (len(text) == 1 and text.isupper())) else ""


def unit_in_title(title: str, field: Field) -> str:
    """Anywhere in an instrument's header, such as `Temp, °C (S/N: 1)` or `Pb (µg/L) dissolved`."""
    candidates = [(unit, is_marked) for _, unit, is_marked in name_and_unit_splits(title) if unit]
    if re.match(r"[^\W\d]{2}", title) and "°" not in title:  # but m/g is a mass in grams
        candidates.insert(0, (title if _NO_WORD.search(title) else "", False))
    if whole := next((unit for unit, is_marked in candidates if is_marked and "/(" in unit and is_unit(unit)), ""):
        return as_unit(whole, field, True)  # its brackets hold only the denominator
    inner = re.findall(r"\[([^][]*)\]|[(（]((?:[^()（）]|\([^()]*\))*)[)）]", title[:300])
    candidates = [*((a or b, True) for a, b in inner), *candidates]
    candidates += [(word, False) for word in re.findall(r"°\s?[CFС]|℃|%|\S+/\S+|\bpp[mb]\b", title[:300])]
    found = [unit for text, is_marked in candidates if (unit := as_unit(text, field, is_marked))]
    # A condition, as in `Lead (25 °C) [mg/L]` or `O2 10 %`, does not hide the unit beside it.
    marked = [unit for a, b in inner if (unit := as_unit(a or b, field, True)) and fits(field, unit)]
    return next(iter(marked or found), "")


def units_above(grid: Grid, header: Header, at: int, field: Field, has_own: bool) -> Iterator[Printed]:
    title = fold(header.titles[at]) if at < len(header.titles) else ""
    for index in range(header.start):
        line, cell = " ".join(filter(None, map(str.strip, grid.rows[index]))), grid.cell(index, at).strip()
        name, equals, rest = line.partition("=")
        is_close = index >= header.start - 5 and not re.search(r"\d$", grid.cell(index, at - 1) if at else "")
        if equals and title and fold(name) == title:
            unit = as_unit(unbracketed(rest), field)
        elif _STATEMENT.fullmatch(line):
            unit = unit_stated_in(grid, index, at, field, has_own)
        else:
            unit = (
                as_unit(unbracketed(cell), field, cell != unbracketed(cell))
                if is_close and not (len(cell) == 1 and cell.isupper())
                else ""
            )
        if unit:
            yield Printed(unit, "row", grid.place(index, at))


def unit_stated_in(grid: Grid, index: int, at: int, field: Field, has_own: bool) -> str:
    """What a line such as `Units: mg/L` says of one column. `has_own`: the column's header names a unit."""
    line, cell = " ".join(filter(None, map(str.strip, grid.rows[index]))), grid.cell(index, at).strip()
    if not (statement := _STATEMENT.fullmatch(line)):
        return ""
    said = as_unit(unbracketed(cell if as_unit(cell, field) else statement[1].rstrip(".)）")), field)
    concerns_it = said == cell or (not has_own and (fits(field, said) or "/" in field.unit.text))
    return said if concerns_it else ""


def are_one_unit(a: str, b: str) -> bool:
    if not (is_unit(a) and is_unit(b)):
        return a == b
    x, y = read_unit(a), read_unit(b)
    is_same_ratio = x.nature == y.nature or not (x.nature and y.nature)
    return (x.factor, x.zero, x.dimension) == (y.factor, y.zero, y.dimension) and is_same_ratio


def hold_to(stated: str, origin: str, printed: str) -> None:
    """`origin` is where the stated unit comes from: mapping, header or row."""
    if not stated or are_one_unit(stated, printed):
        return
    by = {"mapping": told("the mapping"), "row": told("another row")}.get(origin, told("its header"))
    message = told(
        "the file says {printed} here, where {by} says {stated}", printed=quoted(printed), by=by, stated=quoted(stated)
    )
    hint = "take the unit out of the mapping, or correct it" if origin == "mapping" else "correct one of them"
    raise Unreadable("wrong-unit", message, hint)
