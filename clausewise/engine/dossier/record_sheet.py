"""A workbook that is a whole record: a sheet `Record` of fields, and a sheet for each table."""

from functools import partial
from typing import Any

from msgspec import Struct

from ..files.document import Document, Path
from ..files.grid import Grid, LazySheet
from ..files.sheets.workbook import Workbook
from ..notes import Note, note
from ..problems import ClausewiseError, Place, Problem, quoted, refusal, told
from ..quantities.spelling import Broken
from ..quantities.text import fold
from ..tables.rows import words_of
from .hints import GET_A_TEMPLATE
from .translated_workbook import NamedWorkbook

RECORD_SHEET = "Record"
GUIDE_SHEETS = ("How to fill in", "Lists")  # the template's own
_HEADERS = (
    ("field", "key", "name", "поле", "параметр", "字段", "项目"),
    ("value", "значение", "值", "数值"),
    ("unit", "units", "единица", "ед. изм.", "单位"),
)


class Places(Struct, frozen=True, eq=False):
    whole: Place
    parts: dict[Path, Place]

    def __call__(self, path: Path) -> Place:
        while path and path not in self.parts:
            path = path[:-1]
        return self.parts.get(path, self.whole)


def read_record_workbook(opened: Workbook) -> tuple[Document, list[Note]]:
    workbook = NamedWorkbook(opened)
    name = workbook.named(RECORD_SHEET)
    if name is None:
        raise refusal("not-a-record", "the workbook has no sheet called Record", Place(workbook.file), GET_A_TEMPLATE)
    grid = workbook.sheet(name)
    data: dict[str, Any] = {}
    places: dict[Path, Place] = {}
    problems = []
    first, columns = _layout(grid)
    for index in range(first, len(grid.rows)):
        row = grid.rows[index]
        key, value, unit = (row[column] if column is not None and column < len(row) else "" for column in columns)
        place = grid.place(index, columns[1] or 0)
        if not value.strip():
            continue
        key = workbook.entry(name, key)
        value = workbook.choice(name, key.strip(), value)
        key = f"{key.strip()} [{unit.strip()}]" if unit.strip() and key.strip() else key.strip()
        if problem := _fault_in_entry(key, value, place, data):
            problems.append(problem)
        data[key], places[(key,)] = None if value == "null" else value, place
    for other in workbook.names:
        if other != name and other not in GUIDE_SHEETS:
            key = f"{other} " if other in data else other  # kept apart, to be refused unless the sheet is empty
            data[key], places[(key,)] = (
                LazySheet(partial(workbook.table, other)),
                Place(workbook.file, cell=f"sheet {other}"),
            )
    if problems:
        raise ClausewiseError(problems)
    notes = [note("hidden-rows", None, sheet=name, count=grid.hidden_rows)] if grid.hidden_rows else []
    if above := tuple(words_of(row) for row in grid.rows[: max(0, first - 1)]):
        notes.append(note("rows-above", grid.place(0), table=name, count=len(above), words=above))
    return Document(workbook.file, data, Places(grid.place(0), places)), notes


def _fault_in_entry(key: str, value: str, place: Place, earlier: dict[str, Any]) -> Problem | None:
    if Broken.MARK in key:
        return Problem("struck-out", "this entry is struck out", place, "delete it, or remove the line")
    if not key:
        return Problem("shape", told("{value} has no field name", value=quoted(value)), place, "name it, or remove it")
    if key in earlier:
        return Problem("duplicate-key", told("{key} is given twice", key=quoted(key)), place, "remove one")
    return None


def _layout(grid: Grid) -> tuple[int, list[int | None]]:
    """The first row of entries, and the columns of field, value and unit."""
    for index, row in enumerate(grid.rows[:30]):
        cells = [fold(cell) for cell in row]
        columns = [next((cells.index(word) for word in words if word in cells), None) for words in _HEADERS]
        if None not in columns[:2]:
            return index + 1, columns
    left = min((next(at for at, cell in enumerate(row) if cell) for row in grid.rows if any(row)), default=0)
    return 0, [left, left + 1, left + 2]
