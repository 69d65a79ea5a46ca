"""OpenDocument spreadsheets. Each cell says what it holds, so no number format is needed."""

import re
import zipfile
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .. import limits
from ..quantities.spelling import MachineNumber
from .grid import Grid, hidden_note, too_many_rows
from .number_formats import padded
from .xlsx import NO_RESULT

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_WIDEST = 16_384


class Ods:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._grids: dict[str, Grid] = {}
        lines: list[int] = []
        grid, line, hidden = Grid(file, [], lines), 1, 0
        with archive.open("content.xml") as stream:
            for _, element in ElementTree.iterparse(stream):
                if element.tag == _TABLE + "table-row":
                    repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
                    if row := _row(element, line, grid):
                        if len(lines) + repeats > limits.TABLE_ROWS:
                            raise too_many_rows(file)
                        grid.rows += [row] * repeats
                        lines += range(line, line + repeats)
                        hidden += repeats * (element.get(_TABLE + "visibility", "visible") != "visible")
                    line += repeats
                    element.clear()
                elif element.tag == _TABLE + "table":
                    grid.sheet = name = element.get(_TABLE + "name", "")
                    grid.notes = hidden_note(name, hidden)
                    self._grids[name], lines = grid, []
                    grid, line, hidden = Grid(file, [], lines), 1, 0
        self.names = list(self._grids)

    def sheet(self, name: str) -> Grid:
        return self._grids[name]


def _row(element: Element, line: int, grid: Grid) -> list[str]:
    row: list[str] = []
    column = 0
    for cell in element:
        repeats = min(int(cell.get(_TABLE + "number-columns-repeated", 1)), _WIDEST)
        if (height := int(cell.get(_TABLE + "number-rows-spanned", 1))) > 1:
            grid.merged.append((line, line + height - 1, column))
        if cell.tag == _TABLE + "table-cell" and column < _WIDEST and (text := _cell(cell)):
            row += [""] * (column - len(row)) + [text] * repeats
        column += repeats
    return row


def _cell(cell: Element) -> str:
    for space in cell.iter(_TEXT + "s"):
        space.text = " "
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in cell.iterfind(_TEXT + "p"))
    kind = cell.get(_OFFICE + "value-type")
    if cell.get(_TABLE + "formula"):
        if shown.startswith(("#", "Err:")):
            return shown if shown.startswith("#") else "#VALUE!"
        if kind is None and not len(cell):
            return NO_RESULT
    if kind in ("float", "currency", "percentage"):
        number = float(cell.attrib[_OFFICE + "value"]) * (100 if kind == "percentage" else 1)
        places = len(found[1]) if abs(number) < 1000 and (found := re.search(r"[.,](\d+)", shown)) else 0
        digits = padded(number, places, bool(re.search(r"\dE[-+]", shown)))
        return MachineNumber(f"{digits} %" if kind == "percentage" else digits)
    if kind == "date":
        return cell.attrib[_OFFICE + "date-value"]
    if kind == "time" and (clock := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", cell.get(_OFFICE + "time-value", ""))):
        minutes, seconds = divmod(int(clock[1]) * 3600 + int(clock[2]) * 60 + round(float(clock[3])), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if kind == "boolean":
        return "yes" if cell.get(_OFFICE + "boolean-value") == "true" else "no"
    return shown or cell.get(_OFFICE + "string-value", "")
