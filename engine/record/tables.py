"""A table as a record gives it: as rows, a sheet, a DataFrame, or the name of a file."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain, repeat
from typing import Any

from .. import limits
from ..files.decoding import decode
from ..files.document import Document, Path
from ..files.grid import Grid, too_many_rows
from ..problems import Place, Problem, did_you_mean, quoted, refusal
from ..ruleset.model import Table
from ..tables.mapping import TableMapping, read_mapping
from ..tables.model import AtPath, Cells, Habits, Note, Rows
from ..tables.names import Names
from .layers import TEXT_SUFFIXES, Layer, input_file, read_document
from .model import Record


def split_by_comma(key: str, value: Any, place: Place) -> Problem | None:
    """Inside { }, YAML reads `mass: 0,5` as `mass: 0` and a key `5`."""
    if value is not None or not key[:1].isdigit():
        return None
    message = f"a comma has cut a value in two, and left {quoted(key)} on its own"
    return Problem("split-value", message, place, "inside { }, put quotes round a value that has a comma")


@dataclass
class TableReader:
    table: Table
    names: Names
    known_elsewhere: Callable[[str], bool]  # to another ruleset or edition that the record may be meant for
    record: Record
    problems: list[Problem]

    def read(self, value: Any, layer: Layer, path: Path, habits: Habits) -> Rows:
        document = layer.document
        if type(value) is list:
            return self._listed(value, document, path, habits)
        if isinstance(value, str):
            return self._filed(TableMapping(document.place(path), {"file": value}), layer)
        if isinstance(value, dict):
            return self._filed(read_mapping(value, self.names, document, path), layer)
        grid = value if isinstance(value, Grid) else value.grid()
        return self._gridded(grid, TableMapping(document.place(path)))

    def _listed(self, rows: list[Any], document: Document, path: Path, habits: Habits) -> Rows:
        if len(rows) > limits.TABLE_ROWS:
            raise too_many_rows(document.file)
        if set(map(type, rows)) - {dict}:
            place = document.place((*path, next(at for at, row in enumerate(rows) if type(row) is not dict)))
            raise refusal(
                "shape",
                f"a row of {self.table.name} must be a mapping",
                place,
                "write - {column: value, ...}",
            )
        columns: dict[str, Cells] = {}
        strangers = []
        for key in dict.fromkeys(chain.from_iterable(rows)):
            meaning = self.names.meaning(key)
            if meaning is None or meaning.field is None:
                strangers.append(key)
                continue
            cells = Cells(
                meaning.field,
                list(map(dict.get, rows, repeat(key))),
                meaning.unit,
                AtPath(document.place, path, key),
                habits,
            )
            if meaning.name in columns:
                self._merge(columns[meaning.name], cells)
            else:
                columns[meaning.name] = cells
        for key in strangers:
            holders = [at for at, row in enumerate(rows) if key in row]
            place = document.place((*path, holders[0], key))
            if cut := split_by_comma(key, rows[holders[0]][key], place):
                self.problems.append(cut)
            else:
                present = [
                    name for name, cells in columns.items() if all(cells.texts[at] is not None for at in holders)
                ]
                self._stranger(key, present, place)
        return Rows(len(rows), columns, AtPath(document.place, path, ""))

    def _merge(self, cells: Cells, other: Cells) -> None:
        """Rows may spell one column differently, as with different units in the key."""
        units = [cells.context(row).unit for row in range(len(cells.texts))]
        for row, text in enumerate(other.texts):
            if text is not None:
                if cells.texts[row] is not None:
                    message = f"{cells.field.name} is given twice in this row"
                    self.problems.append(Problem("duplicate-key", message, other.place(row), "remove one"))
                cells.texts[row], units[row] = text, other.context(row).unit
        cells.unit = units

    def _stranger(self, title: str, present: Iterable[str], place: Place) -> None:
        if self.known_elsewhere(title):
            return
        slip = self.names.slip_for(title, present)
        if slip and slip.field:
            hint = f"did you mean {slip.name.partition('.')[2]}? If it is something else, give it a less similar name"
            self.problems.append(
                Problem("unknown-key", f"{self.table.name} has no column {quoted(title)}", place, hint)
            )
        else:
            self.record.unused.append(Note(f"{self.table.name}.{title}", place))

    def _filed(self, mapping: TableMapping, layer: Layer) -> Rows:
        from ..files.delimited import read_delimited
        from ..files.workbook import Workbook, is_workbook
        from ..tables.header import best_header

        store, name = layer.find(mapping.options["file"], mapping.place)
        data, shown = store.read(name), store.shown(name)
        self.record.files.append(input_file(store, name, data, "not readable"))

        def read_as(how: str) -> None:
            self.record.files[-1] = self.record.files[-1]._replace(read_as=how)

        def merit(rows: list[list[str]]) -> tuple[int, int]:
            """How many columns are named; on a tie, a header that is understood whole, and then the widest."""
            named, row = best_header(rows, self.names, mapping)
            titles = [title for title in rows[row] if title.strip()] if rows and row >= 0 else []
            return named, 10**6 if titles and all(map(self.names.meaning, titles)) else len(titles)

        if name.lower().endswith(TEXT_SUFFIXES):
            document, how = read_document(data, shown)
            read_as(how)
            if type(document.data) is not list:
                raise refusal(
                    "shape",
                    "a table file must hold a list of rows",
                    Place(shown, 1),
                    "write - {column: value, ...}",
                )
            return self._listed(document.data, document, (), Habits(shown))
        if is_workbook(data, name):
            workbook = Workbook(data, shown)
            grid = workbook.sheet(self._sheet_name(workbook, mapping, merit))
            read_as(f"{workbook.kind}, sheet {grid.sheet}")
        else:
            text, encoding = decode(data, shown, mapping.options.get("encoding"))
            grid, how = read_delimited(text, shown, merit)
            read_as(f"text table, {encoding}, {how}")
        return self._gridded(grid, mapping)

    def _sheet_name(
        self, workbook: Any, mapping: TableMapping, merit: Callable[[list[list[str]]], tuple[int, int]]
    ) -> str:
        wanted = mapping.options.get("sheet")
        if found := workbook.named(wanted or self.table.name):
            return str(found)
        fitting = [] if wanted else workbook.names
        if len(fitting) > 1:
            fitting = [name for name in fitting if merit(workbook.sheet(name).rows)[0]]
        if len(fitting) == 1:
            return str(fitting[0])
        message = (
            f"the workbook has no sheet {quoted(wanted)}"
            if wanted
            else f"it is not clear which sheet holds {self.table.name}"
        )
        hint = did_you_mean(wanted or "", workbook.names, f"add `sheet:` with one of {', '.join(workbook.names)}")
        raise refusal("no-sheet", message, mapping.place, hint)

    def _gridded(self, grid: Grid, mapping: TableMapping) -> Rows:
        from ..tables.grid_table import GridReader
        from ..tables.header import read_header

        before = len(self.problems)
        header = read_header(grid, self.names, mapping, self.problems)
        rows = GridReader(grid, header, self.table, mapping, self.problems, self.record.notes).read()
        self.record.notes += [Note(note, Place(grid.file)) for note in grid.notes]
        above = sum(1 for row in grid.rows[: max(header.row, 0)] if any(map(str.strip, row)))
        if above > (grid.sheet == self.table.name):  # a template's sheet has one row of titles
            self.record.notes.append(
                Note(
                    f"{self.table.name}: {above} row(s) above the header were left out",
                    grid.place(header.row),
                )
            )
        for at in header.others:
            self._stranger(header.titles[at], rows.columns, grid.place(header.row, at))
        if header.titles and not header.sources and len(self.problems) == before and not mapping.across:
            hint = f"name the columns {', '.join(self.table.columns)}, or map them with `columns:` beside `file:`"
            message = f"no header names a column of {self.table.name}"
            self.problems.append(Problem("no-column", message, grid.place(header.row), hint))
        return rows
