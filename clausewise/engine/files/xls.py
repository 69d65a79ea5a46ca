"""Workbooks of Excel 97 to 2003."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from .cell_styles import CellStyle
from .grid import Grid, GridBuilder
from .number_formats import built_in_format
from .rich_text import PLAIN, Look, as_it_looks

_HEIGHTS = {1: 1, 2: -1}


class Xls:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
        self._book, self.names = book, list(book.sheet_names())
        self._looks = {
            number: Look(bool(font.struck_out), _HEIGHTS.get(font.escapement, 0))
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
            builder.add(row + 1, cells, is_hidden=row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden))
        builder.merged += [(top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells]
        return builder.grid()

    def _cell(self, cell: Any, runs: list[tuple[int, int]] | None) -> str:
        style = self._styles[cell.xf_index] if cell.xf_index < len(self._styles) else CellStyle()
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return style.number(cell.value)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return style.looking("yes" if cell.value else "no")
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        text = str(cell.value)
        if runs:
            stretches = pairwise([(0, -1), *runs, (len(text), -1)])
            text = as_it_looks((text[start:end], self._looks.get(font, PLAIN)) for (start, font), (end, _) in stretches)
        return style.text(text)
