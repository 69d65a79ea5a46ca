"""A register: one text table or sheet with a record in each row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..files.decoding import decode
from ..files.delimited import HEAD_ROWS, read_delimited
from ..files.document import Document, Path
from ..files.grid import Grid
from ..files.store import Store
from ..files.workbook import Workbook, is_workbook
from ..problems import ClausewiseError, Place, Problem, quoted, refusal
from ..quantities.dates import date_order_of
from ..quantities.spelling import decimal_mark_of
from ..quantities.text import fold
from ..quantities.units import is_unit
from ..tables.model import Habits, Note
from .layers import Layer, input_file
from .model import InputFile

_TOTALS = ("total", "totals", "sum", "average", "итого", "всего", "среднее", "合计", "总计", "平均值")
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class _InRow:
    outline: Grid
    columns: dict[str, int]

    def __call__(self, path: Path) -> Place:
        return self.outline.place(0, self.columns.get(str(path[0]), 0) if path else 0)


def _header(rows: list[list[str]]) -> tuple[tuple[int, int], int]:
    """The first row with a `ruleset` column or, failing that, the first of the widest rows of words."""
    merits = [
        (
            int("ruleset" in map(fold, row)),
            sum(1 for cell in row if cell.strip()[:1].isalpha() and not set(cell) & set("\t;")),
        )
        for row in rows[:HEAD_ROWS]
    ]
    named = [at for at, merit in enumerate(merits) if merit[0]]
    widest = max((sum(map(bool, row)) for row in rows[:HEAD_ROWS]), default=0)
    wide = [at for at, merit in enumerate(merits) if merit[1] * 2 > widest]
    row = (named or wide or [0])[0]
    return merits[row] if merits else (0, 0), row


class Register:
    def __init__(self, store: Store, name: str) -> None:
        self.store, self.name = store, name
        data, shown = store.read(name), store.shown(name)
        if is_workbook(data, name):
            workbook = Workbook(data, shown)
            grids, read_as = [workbook.sheet(sheet) for sheet in workbook.names], workbook.kind
        else:
            text, encoding = decode(data, shown)
            grid, how = read_delimited(text, shown, lambda rows: _header(rows)[0])
            grids, read_as = [grid], f"text table, {encoding}, {how}"
        self.file: InputFile = input_file(store, name, data, f"register, {read_as}")
        self.sheets = [(grid, _header(grid.rows)[1]) for grid in grids if any(map(any, grid.rows))]

    def _titles(self) -> list[set[str]]:
        return [set(map(fold, grid.rows[header])) for grid, header in self.sheets]

    @property
    def names_rulesets(self) -> bool:
        return any("ruleset" in titles for titles in self._titles())

    @property
    def is_our_summary(self) -> bool:
        return any({"source", "ruleset", "verdict"} <= titles for titles in self._titles())

    def records(self, every_sheet: bool) -> Iterator[tuple[str, Layer | ClausewiseError]]:
        """Each row's source and layer. Without `every_sheet`, only sheets with a `ruleset` column count."""
        titled = list(zip(self.sheets, self._titles(), strict=True))
        skipped = [grid.sheet for (grid, _), titles in titled if not every_sheet and "ruleset" not in titles]
        notes = [Note(f"the sheet {sheet} has no `ruleset` column, and was not read") for sheet in skipped]
        for (grid, header), titles in titled:
            if every_sheet or "ruleset" in titles:
                yield from self._rows(grid, header, notes + [Note(note) for note in grid.notes])

    def _rows(self, grid: Grid, header: int, notes: list[Note]) -> Iterator[tuple[str, Layer | ClausewiseError]]:
        titles, first = [title.strip() for title in grid.rows[header]], header + 1
        units = [cell.strip("[]() ") for cell in grid.rows[first]] if first < len(grid.rows) else []
        if any(units) and "1" not in units and all(map(is_unit, units)):
            titles = [
                f"{title} [{unit}]" if unit.strip("-") and not title.endswith("]") else title
                for title, unit in zip(titles, units + [""] * len(titles), strict=False)
            ]
            first += 1
        columns = {title: at for at, title in enumerate(titles) if title}
        twice = [title for at, title in enumerate(titles) if title and columns[title] != at]
        if twice:
            problem = Problem(
                "duplicate-key",
                f"the column {quoted(twice[0])} is given twice",
                grid.place(header),
                "remove one",
            )
            raise ClausewiseError([problem])
        habits = self._habits(
            grid, first, [at for title, at in columns.items() if title.endswith(("]", ")")) or "," in title]
        )
        end = max((at + 1 for at in range(first, len(grid.rows)) if any(grid.rows[at])), default=first)
        if end - first > 1 and fold(next(filter(None, grid.rows[end - 1]))).rstrip(":") in _TOTALS:
            end -= 1
            notes = [*notes, Note("the register's closing row of totals is no record", grid.place(end))]
        for index in range(first, end):
            row, line = grid.rows[index], grid.lines[index]
            if not any(map(str.strip, row)) or row == grid.rows[header]:
                continue
            source = f"{grid.file}:{line}" if grid.sheet is None else f"{grid.file}, {grid.sheet}!{line}"
            if grid.delimited and any(map(str.strip, row[max(columns.values(), default=0) + 1 :])):
                hint = "a decimal comma needs quotes round it, or semicolons between the cells"
                yield (
                    source,
                    refusal("ragged-row", "the row has more cells than the header", grid.place(index), hint),
                )
                continue
            data = {title: row[at] for title, at in columns.items() if at < len(row) and row[at].strip()}
            document = Document(grid.file, data, _InRow(Grid(grid.file, [], [line], grid.sheet), columns))
            yield source, Layer(document, self.store, self.name, self.file, notes, habits=replace(habits))

    def _habits(self, grid: Grid, first: int, with_units: list[int]) -> Habits:
        """Settled for the whole file, so that one row's 1,234 or 03/04/2026 is read like the others."""
        rows = grid.rows[first:]
        figures = (row[at] for row in rows for at in with_units if at < len(row))
        mark = decimal_mark_of(figures, not grid.delimited)
        return Habits(grid.file, not grid.delimited, mark, date_order_of(cell for row in rows for cell in row))
