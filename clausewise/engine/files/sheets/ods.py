"""OpenDocument spreadsheets."""

import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..grid import WIDEST, Grid, GridBuilder, Merge
from .cell_styles import NO_RESULT, CellStyle, style_shown
from .ods_styles import OdsStyles
from .rich_text import PLAIN, Look, as_it_looks
from .serial_dates import OPEN_DAY_ZERO, days_in

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_GENERAL, _CLOCK = CellStyle(), CellStyle("h:mm:ss")


class Ods:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._grids: dict[str, Grid] = {}
        self._styles = OdsStyles()
        self._column_styles: list[str | None] = []
        if "styles.xml" in archive.namelist():
            for style in ElementTree.fromstring(archive.read("styles.xml")).iter():
                self._styles.take(style)
        builder, line = GridBuilder(file, ""), 1
        with archive.open("content.xml") as stream:
            for _, element in ElementTree.iterparse(stream):
                if element.tag == _TABLE + "table-row":
                    repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
                    is_hidden = element.get(_TABLE + "visibility", "visible") != "visible"
                    builder.add(line, self._cells(element, line, builder), is_hidden, repeats)
                    line += repeats
                    element.clear()
                elif element.tag == _TABLE + "table-column":
                    repeats = min(
                        int(element.get(_TABLE + "number-columns-repeated", 1)), WIDEST - len(self._column_styles)
                    )
                    self._column_styles += [element.get(_TABLE + "default-cell-style-name")] * repeats
                elif element.tag == _TABLE + "table":
                    builder.sheet = element.get(_TABLE + "name", "")
                    self._grids[builder.sheet] = builder.grid()
                    builder, line, self._column_styles = builder.next_sheet(), 1, []
                elif not element.tag.startswith((_TABLE, _TEXT)):
                    self._styles.take(element)
        self.names = list(self._grids)

    def sheet(self, name: str) -> Grid:
        return self._grids[name]

    def _cells(self, row: Element, line: int, builder: GridBuilder) -> Iterator[tuple[int, str, int]]:
        column = 0
        for cell in row:
            repeats = int(cell.get(_TABLE + "number-columns-repeated", 1))
            height, width = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if height > 1 or width > 1:
                builder.merged.append(Merge(line, line + height - 1, column, column + width - 1))
            if cell.tag == _TABLE + "table-cell" and (
                len(cell) or cell.get(_OFFICE + "value-type") or cell.get(_TABLE + "formula")
            ):
                own = cell.get(_TABLE + "style-name") or row.get(_TABLE + "default-cell-style-name")
                # Equal cells side by side are written once, though their columns may show them differently.
                styles = [own] if own else self._column_styles[column : column + repeats] or [None]
                if len(set(styles)) == 1:
                    yield column, self._cell(cell, styles[0]), repeats
                else:
                    yield from ((column + at, self._cell(cell, style), 1) for at, style in enumerate(styles))
            column += repeats

    def _runs(self, element: Element, look: Look) -> Iterator[tuple[str, Look]]:
        yield element.text or "", look
        for child in element:
            if child.tag in (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break"):
                yield " ", look
            else:
                yield from self._runs(child, self._styles.look("text", child.get(_TEXT + "style-name"), look))
            yield child.tail or "", look

    def _cell(self, cell: Element, style_name: str | None) -> str:
        font = Look(is_symbol=self._styles.look("table-cell", style_name).is_symbol)
        runs = [
            run for paragraph in cell.iterfind(_TEXT + "p") for run in (("\n", PLAIN), *self._runs(paragraph, font))
        ]
        shown, kind = as_it_looks(runs[1:]), cell.get(_OFFICE + "value-type")
        if cell.get(_TABLE + "formula"):
            if shown.startswith(("#", "Err:")):
                return shown if shown.startswith("#") else "#VALUE!"
            if kind is None and not len(cell):
                return NO_RESULT
        style = self._styles.cell_style(style_name)
        if kind in ("float", "currency", "percentage"):
            return (style or style_shown(shown, kind == "percentage")).number(float(cell.attrib[_OFFICE + "value"]))
        if kind == "time" and (days := days_in(cell.get(_OFFICE + "time-value", ""))) is not None:
            return style.number(days) if style and style.is_clock else (style or _GENERAL).looking(_CLOCK.number(days))
        style = style or _GENERAL
        if kind == "date":
            return style.moment(cell.attrib[_OFFICE + "date-value"], OPEN_DAY_ZERO)
        if kind == "boolean":
            return style.looking("yes" if cell.get(_OFFICE + "boolean-value") == "true" else "no")
        return style.looking(shown or cell.get(_OFFICE + "string-value", ""))  # its text is stored as it is shown
