"""A grid to the rows of a table. Whatever is left out is noted, so that nothing vanishes."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..files.grid import Grid
from ..problems import Place, Problem, quoted
from ..quantities.cells import NUMERIC
from ..ruleset.model import Table
from .header import Header, Source
from .mapping import TableMapping
from .model import Cells, Habits, Note, Rows
from .names import readings, unit_in, usable_unit

_SUMMARY = re.compile(
    r"\s*(?:total|sum|mean|average|avg|min|max|minimum|maximum|итого|всего|среднее|合计|平均值?|最[大小]值)[\s.:：]*",
    re.IGNORECASE,
)
_WIDEST_LOOK = 64  # columns that are searched for data with no header
_MARKER = re.compile(r"\s*(?:#(?:[\s#]|$)|\[#|//)")


@dataclass(frozen=True)
class InGrid:
    """The places of a column's cells. Holds the grid's lines, and not its text."""

    grid: Grid
    rows: Sequence[int]
    column: int | Sequence[int]

    def __call__(self, row: int) -> Place:
        if row >= len(self.rows):
            return self.grid.place(0)
        return self.grid.place(self.rows[row], self.column if isinstance(self.column, int) else self.column[row])


@dataclass
class GridReader:
    grid: Grid
    header: Header
    table: Table
    mapping: TableMapping
    problems: list[Problem]
    notes: list[Note]

    def read(self) -> Rows:
        grid, options = self.grid, self.mapping.options
        self._fill_merged()
        kept = self._data_rows()
        if self.header.unit_row is not None:
            self.notes.append(Note(f"{self.table.name}: this row was read as units", grid.place(self.header.unit_row)))
        mark = {"point": ".", "comma": ","}.get(options.get("decimal", ""), "")
        habits = Habits(grid.file, not grid.delimited, mark, options.get("date_order", ""), not self.table.key)
        outline = replace(grid, rows=[])
        columns: dict[str, Cells] = {}
        if self.mapping.across:
            kept, columns = self._unfolded(kept, outline, habits)
        for name, source in self.header.sources.items():
            if source.meaning.field:
                place = InGrid(outline, kept, source.columns[0])
                columns[name] = Cells(
                    source.meaning.field, self._texts(source, kept), source.meaning.unit, place, habits
                )
        return Rows(len(kept), columns, InGrid(outline, kept, 0))

    def _column(self, at: int, kept: Sequence[int]) -> list[str]:
        rows = self.grid.rows
        return [rows[index][at] if at < len(rows[index]) else "" for index in kept]

    def _texts(self, source: Source, kept: Sequence[int]) -> list[str]:
        parts = [self._column(at, kept) for at in source.columns]
        if len(parts) == 1:
            return parts[0]
        # A sheet's date cell may carry a midnight of its own before the time that is joined to it.
        return [" ".join((first.removesuffix(" 00:00:00"), *rest)).strip() for first, *rest in zip(*parts, strict=True)]

    def _fill_merged(self) -> None:
        """A name merged over several rows belongs to each. One measurement does not become several."""
        grid = self.grid
        fields = {source.columns[0]: source.meaning.field for source in self.header.sources.values()}
        for top, bottom, at in grid.merged:
            first, end = bisect_left(grid.lines, top), bisect_right(grid.lines, bottom)
            field = fields.get(at)
            if not field or first < self.header.first_data_row or end - first < 2 or at >= len(grid.rows[first]):
                continue
            if field.kind in ("quantity", "number") and field.short_name not in self.table.key:
                message = f"{field.name}: one number is merged over {end - first} rows"
                self.problems.append(
                    Problem("merged-cells", message, grid.place(first, at), "unmerge it, and fill in each row")
                )
            for index in range(first + 1, end):
                grid.rows[index] = row = grid.rows[index] + [""] * (at + 1 - len(grid.rows[index]))
                row[at] = grid.rows[first][at]
            self.notes.append(Note(f"a merged cell was read for each of its {end - first} rows", grid.place(first, at)))

    def _data_rows(self) -> list[int]:
        grid, header = self.grid, self.header
        used = [at for source in header.sources.values() for at in source.columns]
        used += header.others if self.mapping.across else []
        width = max([at + 1 for at, title in enumerate(header.titles) if title] + [at + 1 for at in used], default=0)
        titles = grid.rows[header.row] if header.row >= 0 else None
        by_number = any(source.isdecimal() for mapped in self.mapping.columns for source in mapped.sources)
        kept: list[int] = []
        remarks: list[int] = []
        for index in range(header.first_data_row, len(grid.rows)):
            row = grid.rows[index]
            if (
                len(row) > width
                and grid.delimited
                and not by_number
                and any(map(str.strip, row[width:]))
                and not _MARKER.match(row[0])
            ):
                hint = "a decimal comma needs quotes round it, or semicolons between the cells"
                self.problems.append(
                    Problem("ragged-row", "the row has more cells than the header", grid.place(index), hint)
                )
            elif (
                len(row) >= width > 1
                and row[used[0] if used else 0].strip()
                and row[0][:1] not in "#[/"
                and row != titles
            ):
                kept.append(index)
            elif self._is_remark(row, used) or row == titles:
                remarks += [index] if any(map(str.strip, row)) else []
            else:
                kept.append(index)
        while kept and self._is_footer(grid.rows[kept[-1]]):
            remarks.append(kept.pop())
        self._note_untitled(kept, used)
        self._left_out(remarks, "with no data, such as remarks, totals or repeated headers")
        return self._without_events(kept)

    def _note_untitled(self, kept: list[int], used: list[int]) -> None:
        titles, rows = self.header.titles, self.grid.rows
        for at in range(min(_WIDEST_LOOK, max(map(len, rows), default=0))):
            if at not in used and not any(titles[at : at + 1]):
                first = next((index for index in kept if at < len(rows[index]) and rows[index][at].strip()), None)
                if first is not None:
                    text = f"{self.table.name}: a column with no header was not used"
                    self.notes.append(Note(text, self.grid.place(first, at)))

    def _is_remark(self, row: list[str], used: list[int]) -> bool:
        if row and _MARKER.match(row[0]) and not any(re.match(r"\s*[-+<>]?\d", cell) for cell in row[1:]):
            return True
        if any(row[at].strip() for at in used if at < len(row)):
            return False
        # A number or a name in a column that is not used still makes a row, whose own cells are blank.
        return not any(0 < len(row[at].split()) < 3 for at in self.header.others if at < len(row))

    def _is_footer(self, row: list[str]) -> bool:
        """A logger's own statistics, or a sentence alone in a column of dates or numbers."""
        filled = [at for at, cell in enumerate(row) if cell.strip()]
        kinds = {
            source.columns[0]: source.meaning.field.kind
            for source in self.header.sources.values()
            if source.meaning.field
        }
        if filled and kinds.get(filled[0]) in ("date", "datetime") and _SUMMARY.fullmatch(row[filled[0]]):
            return True
        if len(filled) != 1 or len(kinds) < 2 or kinds.get(filled[0], "text") in ("text", "choice", "yes_no"):
            return False
        words = re.match(r"\W*[^\W\d]{3,}[ :]+[^\W\d]{2,}", row[filled[0]])
        return bool(words) and not re.match(r"\s*(?:not|nicht|non|less|more)\b", row[filled[0]], re.IGNORECASE)

    def _without_events(self, kept: list[int]) -> list[int]:
        """A logger's event has a time, no reading, and words in a column that readings leave blank."""
        fields = [(source.meaning.field, source.columns[0]) for source in self.header.sources.values()]
        numbers = [at for field, at in fields if field and field.kind in NUMERIC]
        timed = any(field and field.kind == "datetime" for field, _ in fields)
        if self.table.key or not (timed and numbers and self.header.others) or self.mapping.across:
            return kept
        readings_of_rows = zip(*(self._column(at, kept) for at in numbers), strict=True)
        silent = [index for index, cells in zip(kept, readings_of_rows, strict=True) if not "".join(cells).strip()]
        events: set[int] = set()
        for at in self.header.others if silent else ():
            said = [
                index
                for index, cell in zip(silent, self._column(at, silent), strict=True)
                if re.search(r"[^\W\d]", cell)
            ]
            elsewhere = sum(map(bool, self._column(at, kept))) - len(said)
            if elsewhere * 2 <= len(kept) - len(silent):
                events.update(said)
        self._left_out(sorted(events), "with an event and no reading")
        return [index for index in kept if index not in events]

    def _left_out(self, rows: list[int], what: str) -> None:
        if rows:
            self.notes.append(
                Note(f"{self.table.name}: {len(rows)} row(s) {what} were left out", self.grid.place(min(rows)))
            )

    def _unfolded(self, kept: list[int], outline: Grid, habits: Habits) -> tuple[list[int], dict[str, Cells]]:
        """A wide table: each filled cell under a title that means nothing else becomes a row."""
        across, cells, header = self.mapping.across, self.mapping.cells, self.header
        assert across and across.field and cells and cells.field
        rows, columns, labels, texts, units = [], [], [], [], []
        for at in header.others:
            title = header.titles[at]
            unit = unit_in(title, cells.field) if title.endswith((")", "]")) or "," in title else ""
            label = next(name for name, other, _ in readings(title) if other == unit) if unit else title
            if header.unit_row is not None:
                unit = unit or usable_unit(cells.field, self._column(at, [header.unit_row])[0].strip("[]() "))
            if header.titles.index(title) != at:
                place = self.grid.place(header.row, at)
                self.problems.append(
                    Problem("duplicate-key", f"the column {quoted(title)} is given twice", place, "remove one")
                )
            for index, cell in zip(kept, self._column(at, kept), strict=True):
                if cell.strip():
                    rows.append(index)
                    columns.append(at)
                    labels.append(label)
                    texts.append(cell)
                    units.append(unit or cells.unit)
        if blanks := len(kept) * len(header.others) - len(rows):
            self.notes.append(
                Note(
                    f"{self.table.name}: {blanks} blank cell(s) of the wide table gave no row",
                    outline.place(0),
                )
            )
        header.others = []
        return rows, {
            across.name: Cells(
                across.field, labels, across.unit, InGrid(outline, [header.row] * len(rows), columns), habits
            ),
            cells.name: Cells(cells.field, texts, units, InGrid(outline, rows, columns), habits),
        }
