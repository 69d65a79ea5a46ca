"""Workbooks of Excel 97 to 2003."""

import io
from typing import Any

import xlrd

from .grid import Grid, hidden_note
from .number_formats import built_in_format, renderer


class Xls:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self._book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.names: list[str] = self._book.sheet_names()

    def sheet(self, name: str) -> Grid:
        sheet = self._book.sheet_by_name(name)
        rows = [[self._cell(cell) for cell in sheet.row(index)] for index in range(sheet.nrows)]
        hidden = sum(
            1 for index, row in sheet.rowinfo_map.items() if row.hidden and any(map(any, rows[index : index + 1]))
        )
        merged = [(top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells]
        return Grid(self.file, rows, range(1, len(rows) + 1), name, merged=merged, notes=hidden_note(name, hidden))

    def _cell(self, cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            number = self._book.xf_list[cell.xf_index].format_key
            code = self._book.format_map[number].format_str if number in self._book.format_map else None
            return renderer(code or built_in_format(number), bool(self._book.datemode))(cell.value)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "yes" if cell.value else "no"
        return str(xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value)
