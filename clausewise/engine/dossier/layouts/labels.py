"""Finds a label on a lab's form, and the value that belongs to it."""

import re
from collections.abc import Container, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...files.grid import Grid
from ...problems import Place
from ...quantities.cells import NUMERIC
from ...quantities.spelling import Broken
from ...quantities.text import fold
from ...quantities.units import is_unit
from ...ruleset.model import Field
from ...tables.names import name_and_unit_splits, usable_unit
from ...tables.printed_units import as_unit, unbracketed
from ...tables.words import bare, is_figure

_MOST_BELOW_TITLES = 200  # rows
_LONGEST = 200  # characters of a label
_VALUE_TITLE = re.compile(
    r"(?:(?:measured|actual|recorded) )?(?:value|result)|measured|actual|found|reading|entry"
    r"|(?:(?:фактическое|измеренное) )?значение|результат|факт(?:ически)?|数值|值|实测值?|测量值|结果|记录值?|内容"
)
_TARGET_TITLE = re.compile(r"requi|target|nominal|spec|set ?point|limit|норм|треб|задан|要求|标准|设定|规定")
_PLACEHOLDER = re.compile(r"[\W_]*|n/?a|tbd|tbc", re.IGNORECASE)
_WITH_ITS_VALUE = re.compile(r"([^:：]*[^\d\s:：])\s*[:：]\s*(\S.*)", re.DOTALL)


class Label(NamedTuple):
    """A cell that may be one."""

    row: int
    column: int
    words: str  # as written, without its unit
    unit: str
    value: str = ""  # what follows a colon in the same cell


class Labelled(NamedTuple):
    value: str
    place: Place
    units: tuple[str, ...] = ()  # in the label, and in a cell beside the value
    cell: tuple[int, int] = (-1, -1)  # the value's row and column in the grid
    rival: str = ""  # a second figure beside it, which may be the one that is meant


def label_key(words: str) -> str:
    return "".join(fold(words).split()).strip(":*")


@lru_cache(maxsize=4096)
def spellings_of(cell: str) -> tuple[tuple[str, str], ...]:
    """Its words as they stand, and without anything at their end that is a unit. Each comes with that unit."""
    splits = name_and_unit_splits(cell.removesuffix(Broken.MARK))
    found = ((words, unbracketed(unit), is_marked) for words, unit, is_marked in splits)
    last = cell.rpartition("/")[2].strip(" :：*") if "/" in cell else ""
    return tuple(
        (words, unit) for words, unit, marked in found if not unit or _is_a_labels_unit(unit, marked or unit == last)
    )


def _is_a_labels_unit(text: str, is_marked: bool) -> bool:
    """In `Portion A` and `Temperature min`, the last word is part of the label."""
    return is_unit(text) and not text.isdigit() and (is_marked or not re.fullmatch("[A-ZА-Я]|min|мин", text))


class FormSheet:
    """One sheet, or one text file."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._merged = {(each.top, each.left): each for each in grid.merged}

    @cached_property
    def labels(self) -> dict[str, list[Label]]:
        found: dict[str, list[Label]] = {}
        for row, cells in enumerate(self.grid.rows):
            for column, cell in enumerate(cells):
                for label in _labels_in(cell, row, column):
                    found.setdefault(label_key(label.words), []).append(label)
        return found

    def places_of(self, written: str) -> list[Label]:
        """The layout's label may have a unit too, which does not matter."""
        for words, _ in spellings_of(written):
            if found := self.labels.get(label_key(words)):
                return list({(label.row, label.column): label for label in reversed(found)}.values())[::-1]
        return []

    def value_of(
        self, label: Label, field: Field | None, options: Mapping[str, str], other_labels: Container[str]
    ) -> Labelled:
        """Blank where only another label, or a line to write on, follows."""
        grid, own, is_below = self.grid, _units(label.unit, field), options.get("below") in ("yes", "true")
        if label.value and not is_below:
            value = "" if _is_a_placeholder(label.value, field) else label.value
            return Labelled(value, grid.place(label.row, label.column), own, (label.row, label.column))
        titled = None if is_below else self._titled_column(label, options.get("under"))
        if titled is not None:
            between = (grid.cell(label.row, at) for at in range(label.column + 1, titled))
            row, column, before = label.row, titled, tuple(unit for cell in between for unit in _units(cell, field))
        else:
            row, column, before = self._below(label) if is_below else self._beside(label, field)
        if row < 0 or column < 0:
            return Labelled("", grid.place(label.row, label.column))
        cell, place = grid.cell(row, column), grid.place(row, column)
        if _is_a_label(cell, other_labels) or _is_a_placeholder(cell, field):
            return Labelled("", place)
        following = self._after(row, column)
        after = _units(grid.cell(row, following), field)
        rival = grid.cell(row, following + len(after)).strip() if titled is None and not is_below else ""
        is_a_rival = rival and field and field.kind != "text" and is_figure(rival, field)
        return Labelled(cell, place, (*own, *before, *after), (row, column), rival if is_a_rival else "")

    def _titled_column(self, label: Label, wanted: str | None) -> int | None:
        """The column of values, where a row above has titles such as `Parameter | Required | Measured`.

        -1 if the title that the layout wants is not there.
        """
        grid, is_unbroken = self.grid, True
        for row in reversed(range(max(0, label.row - _MOST_BELOW_TITLES), label.row)):
            is_unbroken = is_unbroken and grid.lines[row + 1] == grid.lines[row] + 1
            titles = [bare(cell) for cell in grid.rows[row]]
            for column in range(label.column + 1, len(titles)):
                if wanted and label_key(grid.rows[row][column]) == label_key(wanted):
                    return column
                if not wanted and _VALUE_TITLE.fullmatch(titles[column]) and not any(map(is_figure, grid.rows[row])):
                    has_targets = any(map(_TARGET_TITLE.search, titles[label.column + 1 : column]))
                    return column if is_unbroken or has_targets else None
        return -1 if wanted else None

    def is_a_header(self, label: Label, field: Field | None) -> bool:
        """A table's title has its figure below it, and another title beside it."""
        beside = self.grid.cell(label.row, self._after(label.row, label.column)).strip()
        row, column, _ = self._below(label)
        if not field or row < 0 or not beside or label.value or _units(beside, field):
            return False
        return is_figure(self.grid.cell(row, column), field) and not is_figure(beside, field)

    def _after(self, row: int, column: int) -> int:
        merge = self._merged.get((self.grid.lines[row], column))
        return (merge.right if merge else column) + 1

    def _below(self, label: Label) -> tuple[int, int, tuple[str, ...]]:
        lines = self.grid.lines
        merge = self._merged.get((lines[label.row], label.column))
        line = (merge.bottom if merge else lines[label.row]) + 1
        rows = range(label.row + 1, min(len(lines), label.row + 1 + line - lines[label.row]))
        return next((row for row in rows if lines[row] == line), -1), label.column, ()

    def _beside(self, label: Label, field: Field | None) -> tuple[int, int, tuple[str, ...]]:
        """A figure may stand further on, past blanks or its unit. Text may not: it could be the next label."""
        row, first = label.row, self._after(label.row, label.column)
        first += self.grid.cell(row, first).strip() in (":", "：", "=")
        units: tuple[str, ...] = ()
        for column in range(first, len(self.grid.rows[row])) if field and field.kind != "text" else ():
            cell = self.grid.cell(row, column).strip()
            if is_figure(cell, field) and cell:
                return row, column, units
            if cell and (units or not _units(cell, field)):
                break
            units = units or _units(cell, field)
        return (-1 if _units(self.grid.cell(row, first), field) else row), first, ()


def _labels_in(cell: str, row: int, column: int) -> Iterator[Label]:
    if not any(map(str.isalpha, cell[:_LONGEST])):
        return
    if len(cell) <= _LONGEST:
        yield from (Label(row, column, words, unit) for words, unit in spellings_of(cell.strip()))
    if found := _WITH_ITS_VALUE.fullmatch(cell.strip()):
        value = Broken.of(found[2].removesuffix(Broken.MARK), *cell.fault) if type(cell) is Broken else found[2]
        yield from (Label(row, column, words, unit, value) for words, unit in spellings_of(found[1][:_LONGEST]))


def _is_a_placeholder(cell: str, field: Field | None) -> bool:
    """Such as `____`. A sign or a tick may be a choice, and a number's own reader knows its dashes."""
    is_text = field is None or field.kind == "text"
    return bool(_PLACEHOLDER.fullmatch(cell.strip())) if is_text else not cell.strip(" _.…")


def _is_a_label(cell: str, labels: Container[str]) -> bool:
    if cell.rstrip().endswith((":", "：")):
        return True
    return any(label_key(label.words) in labels for label in _labels_in(cell.strip(), 0, 0))


def _units(cell: str, field: Field | None) -> tuple[str, ...]:
    """The cell, if it is a unit that bears on this field."""
    text = unbracketed(cell)
    if not text or text.isdigit() or field is None or field.kind not in NUMERIC:
        return ()
    unit = as_unit(text, field, True) if field.kind == "quantity" else usable_unit(field, text)
    return (unit,) if unit else ()
