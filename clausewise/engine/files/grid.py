"""Rows of text cells, from a sheet, a text table or a DataFrame, before anyone knows which is the header."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple, overload

from msgspec import Struct, field

from .. import limits
from ..problems import ClausewiseError, Place, refusal, told

WIDEST = 16_384


class EvenRows(Sequence[list[str]]):
    """A few rows of any width, then many of one width. Those are one list: each row's cells, then a line end."""

    def __init__(self, head: list[list[str]], cells: list[str], width: int) -> None:
        self._head, self._cells, self._width = head, cells, width
        self.widest = max(width, *map(len, head))

    def __len__(self) -> int:
        return len(self._head) + len(self._cells) // (self._width + 1)

    @overload
    def __getitem__(self, at: int) -> list[str]: ...
    @overload
    def __getitem__(self, at: slice) -> list[list[str]]: ...
    def __getitem__(self, at: int | slice) -> list[str] | list[list[str]]:
        row = range(len(self))[at]
        if isinstance(row, range):
            return [self[each] for each in row]
        start = (row - len(self._head)) * (self._width + 1)
        return self._head[row] if start < 0 else self._cells[start : start + self._width]

    def __iter__(self) -> Iterator[list[str]]:
        cells, width = self._cells, self._width
        return chain(self._head, (cells[start : start + width] for start in range(0, len(cells), width + 1)))

    def column(self, at: int, start: int = 0, stop: int | None = None) -> list[str]:
        stop, step = len(self) if stop is None else stop, self._width + 1
        first, end = (max(0, row - len(self._head)) for row in (start, stop))
        cells = self._cells[first * step + at : end * step : step] if at < self._width else [""] * (end - first)
        cells[:0] = [row[at] if at < len(row) else "" for row in self._head[start:stop]]
        return cells


class Merge(NamedTuple):
    """A merged cell: its first and last line, and its first and last column."""

    top: int
    bottom: int
    left: int
    right: int


class Grid(Struct, eq=False):
    file: str
    rows: Sequence[list[str]]
    lines: Sequence[int]  # each row's line, or its row in the sheet
    sheet: str | None = None
    separator: str = ""  # of a text table, in which one program wrote every number
    merged: list[Merge] = field(default_factory=list)
    hidden_rows: int = 0
    # Where cells were rearranged: for a line and a column here, those in the file.
    origins: Mapping[tuple[int, int], tuple[int, int]] = field(default_factory=dict)

    def place(self, row: int, column: int = 0) -> Place:
        return self.place_on(self.lines[row] if -len(self.lines) <= row < len(self.lines) else 1, column)

    def place_on(self, line: int, column: int) -> Place:
        line, column = self.origins.get((line, column), (line, column))
        if self.sheet is None:
            return Place(self.file, line)
        return Place(self.file, line, cell=f"{self.sheet}!{column_letters(column)}{line}")

    def cell(self, row: int, column: int) -> str:
        return self.rows[row][column] if column < len(self.rows[row]) else ""

    def column(self, at: int, rows: Sequence[int]) -> list[str]:
        every = self.rows
        if isinstance(every, EvenRows):
            if type(rows) is range:
                return every.column(at, rows.start, rows.stop)
            return list(map(every.column(at).__getitem__, rows))
        return [every[index][at] if at < len(every[index]) else "" for index in rows]

    def distinct(self, rows: Sequence[int], without: Container[int] = ()) -> dict[int, set[str]]:
        """The different cells of each column that has any in these rows, from left to right."""
        found: dict[int, set[str]] = {}
        if isinstance(self.rows, EvenRows):
            found = {at: set(self.column(at, rows)) for at in range(self.width) if at not in without}
        else:  # one long row must not make every other cost as much
            for index in rows:
                for at, cell in enumerate(self.rows[index]):
                    if cell and at not in without:
                        found.setdefault(at, set()).add(cell)
        stripped = ((at, {type(cell)(cell.strip()) for cell in found[at]} - {""}) for at in sorted(found))
        return {at: cells for at, cells in stripped if cells}

    @property
    def width(self) -> int:
        return self.rows.widest if isinstance(self.rows, EvenRows) else max(map(len, self.rows), default=0)


class GridBuilder:
    """Takes a sheet's cells. A few bytes can ask for billions of them, so what they ask for is counted first."""

    def __init__(self, file: str, sheet: str) -> None:
        self.file, self.sheet = file, sheet
        self.merged: list[Merge] = []
        self._rows: list[list[str]] = []
        self._lines: list[int] = []
        self._hidden = self._repeated = self._skipped = 0

    def add(self, line: int, cells: Iterable[tuple[int, str, int]], is_hidden: bool = False, repeats: int = 1) -> None:
        """Each cell is its column, its text, and how often it stands side by side."""
        row: list[str] = []
        written = filled = 0
        for column, text, count in cells:
            if not text:
                continue
            if column == len(row) and count == 1:
                row.append(text)
            else:
                if not 0 <= column < column + count <= WIDEST:
                    raise ValueError("a cell lies outside the sheet")
                row += [""] * (column - len(row))
                row[column : column + count] = [text] * count
            written, filled = written + 1, filled + count
        if not row:
            return
        self._repeated += filled * repeats - written
        self._skipped += (len(row) - filled) * repeats
        if len(self._rows) + repeats > limits.TABLE_ROWS:
            raise too_many_rows(self.file)
        if self._repeated > limits.REPEATED_CELLS or self._skipped > limits.SKIPPED_CELLS:
            message = told(
                "the workbook is past the limit of {repeated:,} cells that only repeat another, "
                "or of {blanks:,} blanks between cells",
                repeated=limits.REPEATED_CELLS,
                blanks=limits.SKIPPED_CELLS,
            )
            raise refusal(
                "limit", message, Place(self.file), "delete what was filled down or across, or save it as CSV"
            )
        self._rows += [row] * repeats
        self._lines += range(line, line + repeats)
        self._hidden += repeats * is_hidden

    def grid(self) -> Grid:
        return Grid(self.file, self._rows, self._lines, self.sheet, merged=self.merged, hidden_rows=self._hidden)

    def next_sheet(self) -> "GridBuilder":
        """The limits are the whole workbook's."""
        builder = GridBuilder(self.file, "")
        builder._repeated, builder._skipped = self._repeated, self._skipped
        return builder


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def too_many_rows(file: str) -> ClausewiseError:
    message = told("the table is past the limit of {count:,} rows", count=limits.TABLE_ROWS)
    return refusal("limit", message, Place(file), "split it, or thin the log")


class LazySheet(NamedTuple):
    """One of a record workbook's other sheets. It is read only if the ruleset has a table of its name."""

    grid: Callable[[], Grid]
