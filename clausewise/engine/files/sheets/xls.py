"""Workbooks of Excel 2 to 2003."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd

from ..grid import Grid, GridBuilder, Merge
from .cell_styles import NO_RESULT, CellStyle
from .number_formats import built_in_format
from .rich_text import PLAIN, Look, names_symbol

_HEIGHTS = {1: 1, 2: -1}
_BEGINNING, _FORMULA, _WORKSHEET, _EMPTY_TEXT = 0x0809, 0x0006, b"\x10\x00", b"\x17\x00"


class Xls:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
        self._book, self.names = book, list(book.sheet_names())
        self._uncalculated = _uncalculated(data) if data.startswith(xlrd.compdoc.SIGNATURE) else set()
        self._looks = {
            number: Look(bool(font.struck_out), _HEIGHTS.get(font.escapement, 0), names_symbol(font.name))
            for number, font in enumerate(book.font_list)
        }
        self._styles = [
            CellStyle(self._code(style.format_key), self._looks.get(style.font_index, PLAIN), bool(book.datemode))
            for style in book.xf_list
        ]

    def _code(self, number: int) -> str:
        own = self._book.format_map.get(number)
        return str(own.format_str) if own and own.format_str else built_in_format(number)

    def sheet(self, name: str) -> Grid:
        sheet, builder = self._book.sheet_by_name(name), GridBuilder(self.file, name)
        for row in range(sheet.nrows):
            runs = sheet.rich_text_runlist_map
            cells = [(at, self._cell(cell, runs.get((row, at))), 1) for at, cell in enumerate(sheet.row(row))]
            cells += [(at, NO_RESULT, 1) for at, _, _ in cells if (sheet.number, row, at) in self._uncalculated]
            builder.add(row + 1, cells, is_hidden=row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden))
        builder.merged += [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        return builder.grid()

    def _cell(self, cell: Any, runs: list[tuple[int, int]] | None) -> str:
        style = self._styles[cell.xf_index] if 0 <= cell.xf_index < len(self._styles) else CellStyle()
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return style.number(cell.value)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return style.looking("yes" if cell.value else "no")
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        text = str(cell.value)
        if not runs:
            return style.text(text)
        stretches = pairwise([(0, -1), *runs, (len(text), -1)])
        return style.runs((text[start:end], self._looks.get(font, PLAIN)) for (start, font), (end, _) in stretches)


def _uncalculated(data: bytes) -> set[tuple[int, ...]]:
    """The sheet, row and column of each formula, if none has been calculated.

    Libraries that cannot calculate store an empty text for each. So does a formula that gives "", which then says so.
    """
    formulas = list(_formulas(data))
    if not all(record[6] == 3 and record[12:14] == b"\xff\xff" for _, record in formulas):
        return set()
    return {(sheet, *struct.unpack_from("<HH", record)) for sheet, record in formulas if _EMPTY_TEXT not in record[22:]}


def _formulas(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each formula's record, with the number of its worksheet. xlrd keeps only their results."""
    container = xlrd.compdoc.CompDoc(data, logfile=io.StringIO())
    stream = container.get_named_stream("Workbook") or container.get_named_stream("Book") or b""
    at, sheet = 0, -1
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        record, at = stream[at + 4 : at + 4 + size], at + 4 + size
        if kind == _BEGINNING and record[2:4] == _WORKSHEET:
            sheet += 1
        elif kind == _FORMULA:
            yield sheet, record
