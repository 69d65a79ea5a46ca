"""SpreadsheetML 2003, which lab systems export under the name .xls."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..grid import WIDEST, Grid, GridBuilder, Merge
from .cell_styles import NO_RESULT, CellStyle
from .markup import look_inside, markup_text
from .number_formats import NAMED_FORMATS
from .rich_text import PLAIN, Look, names_symbol
from .serial_dates import EXCEL_DAY_ZERO

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"


class SpreadsheetMl:
    def __init__(self, data: bytes, file: str) -> None:
        book = ElementTree.fromstring(markup_text(data, file).lstrip())
        self._styles: dict[str | None, tuple[str, Look]] = {}
        for style in book.iterfind(f"{_SS}Styles/*"):
            self._styles[style.get(_SS + "ID")] = self._style(style)
        self._grids, builder = {}, GridBuilder(file, "")
        for sheet in book.iterfind(_SS + "Worksheet"):
            builder.sheet = sheet.get(_SS + "Name", "")
            for table in sheet.iterfind(_SS + "Table"):
                self._fill(builder, table)
            self._grids[builder.sheet], builder = builder.grid(), builder.next_sheet()
        self.names = list(self._grids)

    def sheet(self, name: str) -> Grid:
        return self._grids[name]

    def _style(self, style: Element) -> tuple[str, Look]:
        code, look = self._styles.get(style.get(_SS + "Parent"), ("General", PLAIN))
        for number in style.iterfind(_SS + "NumberFormat"):
            code = number.get(_SS + "Format", "General")
        for font in style.iterfind(_SS + "Font"):
            height = {"Superscript": 1, "Subscript": -1}.get(font.get(_SS + "VerticalAlign", ""), 0)
            look = Look(font.get(_SS + "StrikeThrough") == "1", height, names_symbol(font.get(_SS + "FontName")))
        return NAMED_FORMATS.get(code, code), look

    def _fill(self, builder: GridBuilder, table: Element) -> None:
        of_columns: dict[int, str | None] = {}
        for column, element, span in _numbered(table.iterfind(_SS + "Column"), "Span"):
            of_columns |= dict.fromkeys(range(column, min(column + span, WIDEST)), element.get(_SS + "StyleID"))
        for index, row, _ in _numbered(table.iterfind(_SS + "Row"), "Span"):
            cells = []
            for column, cell, width in _numbered(row.iterfind(_SS + "Cell"), "MergeAcross"):
                name = cell.get(_SS + "StyleID") or row.get(_SS + "StyleID") or of_columns.get(column)
                cells.append((column, _xml_cell(cell, CellStyle(*self._styles.get(name, ("General", PLAIN)))), 1))
                if (down := int(cell.get(_SS + "MergeDown", 0))) or width > 1:
                    builder.merged.append(Merge(index + 1, index + 1 + down, column, column + width - 1))
            builder.add(index + 1, cells, is_hidden=row.get(_SS + "Hidden") == "1")


def _numbered(elements: Iterator[Element], span_name: str) -> Iterator[tuple[int, Element, int]]:
    """Each with its place from 0, and how many places it takes."""
    at = 0
    for element in elements:
        at, span = int(element.get(_SS + "Index", at + 1)) - 1, 1 + int(element.get(_SS + span_name, 0))
        yield at, element, span
        at += span


def _xml_cell(cell: Element, style: CellStyle) -> str:
    data = cell.find(_SS + "Data")
    if data is None:
        return NO_RESULT if cell.get(_SS + "Formula") else ""
    kind, stored = data.get(_SS + "Type"), (data.text or "").strip()
    if kind == "Number" and re.fullmatch(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?", stored):
        return style.number(float(stored))
    if kind == "DateTime":
        return style.moment(stored, EXCEL_DAY_ZERO)
    if kind == "Boolean":
        return style.looking("yes" if stored == "1" else "no")
    return style.runs(_xml_runs(data, PLAIN))


def _xml_runs(element: Element, look: Look) -> Iterator[tuple[str, Look]]:
    yield element.text or "", look
    for child in element:
        font = next((value for key, value in child.items() if key.endswith("Face")), None)
        yield from _xml_runs(child, look_inside(child.tag.rpartition("}")[2].lower(), "", font, look))
        yield child.tail or "", look
