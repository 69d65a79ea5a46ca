"""A table file's bytes to a grid: the sheet or the stretch of text that its mapping means."""

from collections.abc import Sequence
from functools import partial

from msgspec.structs import replace

from ..files.grid import Grid
from ..files.sheets.workbook import Workbook, is_workbook
from ..files.text.boxes import unboxed
from ..files.text.decoding import decode
from ..files.text.delimited import HEAD_ROWS, likeliest_split, read_delimited
from ..files.text.fixed_width import read_fixed
from ..notes import ReadAs
from ..problems import refusal, told
from .blocks import as_rows, blocks_in
from .header import find_header, names_a_column
from .mapping import TableMapping
from .model import ReaderLog
from .names import Names
from .region import grid_between, rows_between, text_between
from .transposing import transposed, turned


class TableFile:
    def __init__(self, data: bytes, shown: str, table: str, names: Names, opened: dict[str, Workbook]) -> None:
        """`opened` has the record's workbooks by name, since many tables may come from one."""
        self._opened = opened
        self.data, self.shown, self.table, self.names = data, shown, table, names
        self.is_text = not is_workbook(data, shown)

    @property
    def workbook(self) -> Workbook:
        if self.shown not in self._opened:
            self._opened[self.shown] = Workbook(self.data, self.shown)
        return self._opened[self.shown]

    def grid(self, mapping: TableMapping, log: ReaderLog) -> tuple[Grid, ReadAs]:
        grid, read_as = self._text(mapping, log) if self.is_text else self._sheet(mapping, log)
        if mapping.is_transposed:
            grid = transposed(grid)
        if "blocks" in mapping.options:
            grid = as_rows(grid, mapping, lambda name: names_a_column([name], self.names, mapping), log)
        return grid, read_as

    def _sheet(self, mapping: TableMapping, log: ReaderLog) -> tuple[Grid, ReadAs]:
        grid = self.workbook.sheet(self._sheet_name(mapping))
        return grid_between(grid, mapping, self.names, log), ReadAs(self.workbook.kind, sheet=grid.sheet or "")

    def _text(self, mapping: TableMapping, log: ReaderLog) -> tuple[Grid, ReadAs]:
        whole, encoding = decode(self.data, self.shown, mapping.options.get("encoding"))
        text, first_line = text_between(whole, self.shown, mapping, self.names, log)
        text, merit = unboxed(text, self.shown, first_line), partial(self._merit, mapping=mapping)
        if (separator := mapping.options.get("separator")) == "fixed":
            return read_fixed(text, self.shown, merit, first_line), ReadAs("text", encoding, separator)
        text, separator = likeliest_split(text, merit, separator, lambda found: found[0] > 1 + len(mapping.columns))
        return read_delimited(text, self.shown, separator, first_line), ReadAs("text", encoding, separator)

    def _merit(self, rows: Sequence[list[str]], mapping: TableMapping) -> tuple[int, ...]:
        """How many columns are named; on a tie, a header that is understood whole, and then the widest."""
        if mapping.is_transposed:
            rows = turned([row[:HEAD_ROWS] for row in rows[:HEAD_ROWS]])
        if "blocks" in mapping.options:
            return blocks_in(rows, mapping.options["blocks"]), sum(len(row) > 1 for row in rows)
        header = find_header(rows, self.names, mapping)
        titles = list(filter(None, header.titles or next(filter(any, rows[header.end :]), [])))
        if not header.rows:  # then the separator is the one that numbers do not hold
            return header.merit, int(len(titles) > 1)
        return header.merit, 10**6 if all(map(self.names.meaning, titles)) else len(titles)

    def _sheet_name(self, mapping: TableMapping) -> str:
        workbook = self.workbook
        if wanted := mapping.options.get("sheet"):
            return workbook.must_have(wanted, mapping.place)
        if found := workbook.named(self.table):
            return found
        fitting = workbook.names
        if len(fitting) > 1 and "start" in mapping.options:
            fitting = [
                name for name in fitting if rows_between(workbook.sheet(name), mapping.options["start"], None)
            ] or fitting
        if len(fitting) > 1:
            anywhere = replace(mapping, options={"header": "1", **mapping.options})
            fitting = [name for name in fitting if self._merit(workbook.sheet(name).rows, anywhere)[0]]
        if len(fitting) == 1:
            return fitting[0]
        message = told("it is not clear which sheet holds {table}", table=self.table)
        raise refusal("no-sheet", message, mapping.place, workbook.how_to_name_a_sheet)
