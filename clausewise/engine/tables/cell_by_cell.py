"""Reads a column cell by cell, and says what is wrong with it without saying the same a thousand times."""

from collections.abc import Callable
from typing import TypeVar

from ..problems import Problem, Unreadable, told
from ..quantities.cells import is_blank
from ..quantities.spelling import Broken
from .model import AtPath, Cells

MOST_PROBLEMS = 50  # for one column; the rest are counted
_T = TypeVar("_T")
_MENDED_ONCE = ("no-unit", "ambiguous-date", "ambiguous-number", "missing-code")


def read_each(cells: Cells, read: Callable[[int, str], _T], problems: list[Problem]) -> list[_T | None]:
    """None for a blank, and for a cell that cannot be read."""
    values: list[_T | None] = []
    cells.complete, faults, last = False, 0, 0
    said: set[str] = set()
    for row, cell in enumerate(cells.texts):
        try:
            values.append(None if is_blank(cells.field, cell) else read(row, cell))
        except Unreadable as error:
            values.append(None)
            if error.code in said:
                continue
            if _is_the_whole_columns(cells, cell, error):
                said.add(error.code)
            faults, last = faults + 1, row
            if faults <= MOST_PROBLEMS:
                problems.append(error.at(cells.place(row), cells.field.name, cell.removesuffix(Broken.MARK).strip()))
    if faults > MOST_PROBLEMS:
        name = cells.field.name
        message = told("{name}: {faults} cells in all cannot be read; the last is here", name=name, faults=faults)
        problems.append(Problem("more", message, cells.place(last), "mend the first ones, and check again"))
    return values


def _is_the_whole_columns(cells: Cells, cell: str, error: Unreadable) -> bool:
    """In a table file, one change to the header or the mapping mends these for every row."""
    is_the_headers = error.code in ("wrong-unit", "unknown-unit") and cell.strip()[-1:].isdigit()
    return (error.code in _MENDED_ONCE or is_the_headers) and not isinstance(cells.place, AtPath)
