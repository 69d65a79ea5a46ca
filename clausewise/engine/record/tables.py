"""A table as a record gives it: as rows, a sheet, a DataFrame, or the names of files."""

from collections.abc import Callable, Iterable
from itertools import chain
from operator import itemgetter
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from .. import limits
from ..dossier.layers import TEXT_SUFFIXES, Layer, input_file, read_document
from ..files.document import Document, Path
from ..files.grid import Grid, too_many_rows
from ..notes import ReadAs, UnusedEntry
from ..problems import Place, Problem, quoted, refusal, told
from ..ruleset.model import Table
from ..tables.mapping import TableMapping, read_mappings
from ..tables.model import AtPath, Cells, Habits, ReaderLog, Rows, TableSource
from ..tables.names import Names
from ..tables.unnamed_peaks import RETENTION_TIME, name_peaks, names_peaks
from .model import Record


def split_by_comma(key: str, value: Any, place: Place) -> Problem | None:
    """Inside { }, YAML reads `mass: 0,5` as `mass: 0` and a key `5`."""
    if value is not None or not key[:1].isdigit():
        return None
    message = told("a comma has cut a value in two, and left {key} on its own", key=quoted(key))
    return Problem("split-value", message, place, "inside { }, put quotes round a value that has a comma")


class TableReader(Struct, eq=False):
    table: Table
    names: Names
    known_elsewhere: Callable[[str], bool]  # to another ruleset or edition that the record may be meant for
    record: Record
    log: ReaderLog

    def read(self, value: Any, layer: Layer, path: Path, habits: Habits) -> Rows:
        document = layer.document
        if type(value) is list:
            return self._listed(value, document, path, habits)
        if isinstance(value, str | dict):
            from ..tables.parts import joined, with_set_cells

            mappings = read_mappings({"file": value} if isinstance(value, str) else value, self.names, document, path)
            parts = [with_set_cells(self._filed(each, layer), each, self.log) for each in mappings]
            rows = joined(parts, mappings, self.table, self.log)
            if rows.count > limits.TABLE_ROWS:
                raise too_many_rows(document.file)
            self._list_unused_once()
            return rows
        return self._gridded(value if isinstance(value, Grid) else value.grid(), TableMapping(document.place(path)))

    def _list_unused_once(self) -> None:
        """Parts mostly have the same columns, and one part may read what another leaves."""
        read = {f"{column.name.partition('.')[0]}.{column.header}" for column in self.log.columns}
        first = {entry.name: entry for entry in reversed(self.log.unused)}
        self.log.unused[:] = [
            entry for entry in dict.fromkeys(self.log.unused) if first[entry.name] == entry and entry.name not in read
        ]

    def _listed(
        self, rows: list[Any], document: Document, path: Path, habits: Habits, mapping: TableMapping | None = None
    ) -> Rows:
        if len(rows) > limits.TABLE_ROWS:
            raise too_many_rows(document.file)
        if set(map(type, rows)) - {dict}:
            place = document.place((*path, next(at for at, row in enumerate(rows) if type(row) is not dict)))
            raise refusal(
                "shape",
                told("a row of {name} must be a mapping", name=self.table.name),
                place,
                "write - {column: value, ...}",
            )
        columns: dict[str, Cells] = {}
        strangers = []
        for key, texts in _by_key(rows).items():
            meaning = self.names.meaning(key)
            if meaning is None or meaning.field is None:
                strangers.append(key)
                continue
            cells = Cells(meaning.field, texts, meaning.unit, AtPath(document.place, path, key), habits)
            if meaning.name in columns:
                self._merge(columns[meaning.name], cells)
            else:
                columns[meaning.name] = cells
        if (mapping and _has_options(mapping)) or (strangers and _has_companions(rows, strangers)):
            mapping = mapping or TableMapping(document.place(path))
            return self._gridded(
                _as_grid(rows, document, path), replace(mapping, options={**mapping.options, "header": "1"})
            )
        for key in strangers:
            holders = [at for at, row in enumerate(rows) if key in row]
            place = document.place((*path, holders[0], key))
            if cut := split_by_comma(key, rows[holders[0]][key], place):
                self.log.problems.append(cut)
            else:
                present = [
                    name for name, cells in columns.items() if all(cells.texts[at] is not None for at in holders)
                ]
                self._stranger(key, present, place)
        self._name_peaks(columns)
        return Rows(len(rows), columns, AtPath(document.place, path, ""))

    def _name_peaks(self, columns: dict[str, Cells]) -> None:
        if times := columns.get(f"{self.table.name}.{RETENTION_TIME}"):
            for cells in (cells for cells in columns.values() if names_peaks(cells.field, self.table)):
                name_peaks(cells, times.texts, self.log)

    def _merge(self, cells: Cells, other: Cells) -> None:
        """Rows may spell one column differently, as with different units in the key."""
        units = [cells.context(row).unit for row in range(len(cells.texts))]
        for row, text in enumerate(other.texts):
            if text is not None:
                if cells.texts[row] is not None:
                    message = told("{name} is given twice in this row", name=cells.field.name)
                    self.log.problems.append(Problem("duplicate-key", message, other.place(row), "remove one"))
                cells.texts[row], units[row] = text, other.context(row).unit
        cells.unit = units

    def _stranger(self, title: str, present: Iterable[str], place: Place) -> None:
        if self.known_elsewhere(title):
            return
        slip = self.names.slip_for(title, present)
        if slip and slip.field:
            hint = told(
                "did you mean {name}? If it is something else, give it a less similar name",
                name=slip.name.partition(".")[2],
            )
            self.log.problems.append(
                Problem(
                    "unknown-key",
                    told("{name} has no column {title}", name=self.table.name, title=quoted(title)),
                    place,
                    hint,
                    meant=slip.name,
                )
            )
        else:
            self.log.unused.append(UnusedEntry(f"{self.table.name}.{title}", place))

    def _filed(self, mapping: TableMapping, layer: Layer) -> Rows:
        from ..tables.table_file import TableFile

        store, name = layer.find(mapping.options["file"], mapping.place)
        data, shown, files = store.read(name), store.shown(name), self.record.files
        files.append(input_file(store, name, data, ReadAs("unreadable")))
        if name.lower().endswith(TEXT_SUFFIXES):
            document, read_as = read_document(data, shown)
            files[-1] = files[-1]._replace(read_as=read_as)
            if type(document.data) is not list:
                hint = "write - {column: value, ...}"
                raise refusal("shape", "a table file must hold a list of rows", Place(shown, 1), hint)
            return self._listed(document.data, document, (), Habits(shown), mapping)
        file = TableFile(data, shown, self.table.name, self.names, layer.workbooks)
        self.record.table_sources.append(TableSource(file, self.table, mapping))
        grid, read_as = file.grid(mapping, self.log)
        files[-1] = files[-1]._replace(read_as=read_as)
        return self._gridded(grid, mapping)

    def _gridded(self, grid: Grid, mapping: TableMapping) -> Rows:
        from ..tables.grid_table import read_grid

        before = len(self.log.problems)
        rows, strangers = read_grid(grid, self.table, self.names, mapping, self.log)
        present = [
            *rows.columns,
            *(each.meaning.name for each in mapping.columns),
            *(each[0].name for each in mapping.set_cells),
        ]
        after = len(self.log.problems)
        for title, place in strangers.items():
            self._stranger(title, present, place)
        if len(self.log.problems) > after and not rows.columns and self.log.problems[before].code == "no-column":
            del self.log.problems[before]  # a misspelt header says more
        return rows


def _by_key(rows: list[dict[str, Any]]) -> dict[str, list[Any]]:
    """Mostly, all rows have the keys of the first."""
    if len(set(map(len, rows))) == 1:
        try:
            return {key: list(map(itemgetter(key), rows)) for key in rows[0]}
        except KeyError:
            pass
    return {key: [row.get(key) for row in rows] for key in dict.fromkeys(chain.from_iterable(rows))}


def _has_options(mapping: TableMapping) -> bool:
    return bool(
        mapping.columns
        or mapping.across
        or mapping.skip
        or mapping.missing
        or mapping.means
        or len(mapping.options) > 1
    )


def _has_companions(rows: list[dict[str, Any]], keys: list[str]) -> bool:
    """Whether a key that is no column holds units, signs or detection limits, as in rows that a program exported."""
    from ..tables.companions import holds_qualifiers, holds_qualifying_words, holds_units, names_a_limit

    for key in keys:
        cells = {row[key].strip() for row in rows if isinstance(row.get(key), str)} - {"", "-"}
        if (
            holds_qualifiers(key, cells)
            or holds_units(key, cells)
            or names_a_limit(key)
            or holds_qualifying_words(cells)
        ):
            return True
    return False


def _as_grid(rows: list[dict[str, Any]], document: Document, path: Path) -> Grid:
    keys = list(dict.fromkeys(chain.from_iterable(rows)))
    cells = [
        ["" if (cell := row.get(key)) is None else cell if isinstance(cell, str) else str(cell) for key in keys]
        for row in rows
    ]
    lines = [document.place((*path, at)).line or at + 1 for at in range(len(rows))]
    return Grid(document.file, [keys, *cells], [*lines[:1], *lines])
