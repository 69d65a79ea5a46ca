"""Tables in HTML and in SpreadsheetML 2003, which lab systems export under the name .xls."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..problems import Place, refusal
from .cell_styles import NO_RESULT, CellStyle
from .decoding import decode
from .grid import WIDEST, Grid, GridBuilder
from .rich_text import PLAIN, Look, as_it_looks
from .serial_dates import iso_text

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_NAMED_FORMATS = {
    "General Number": "General", "Fixed": "0.00", "Standard": "0.00", "Currency": "0.00", "Euro Currency": "0.00",
    "Percent": "0.00%", "Scientific": "0.00E+00", "General Date": "y-m-d h:mm", "Long Date": "y-m-d",
    "Medium Date": "y-m-d", "Short Date": "y-m-d", "Long Time": "h:mm", "Medium Time": "h:mm", "Short Time": "h:mm",
    "Yes/No": "0", "True/False": "0", "On/Off": "0",
}  # fmt: skip


def _look_inside(tag: str, css: str, around: Look) -> Look:
    is_struck = around.is_struck or tag in ("s", "strike", "del") or "line-through" in css
    if tag == "sup" or re.search(r"vertical-align: *super", css):
        return Look(is_struck, 1)
    return Look(is_struck, -1 if tag == "sub" or re.search(r"vertical-align: *sub", css) else around.height)


class SpreadsheetMl:
    def __init__(self, data: bytes, file: str) -> None:
        book = ElementTree.fromstring(_markup_text(data, file).lstrip())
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
            look = Look(font.get(_SS + "StrikeThrough") == "1", height)
        return _NAMED_FORMATS.get(code, code), look

    def _fill(self, builder: GridBuilder, table: Element) -> None:
        of_columns: dict[int, str | None] = {}
        for column, element, span in _numbered(table.iterfind(_SS + "Column"), "Span"):
            of_columns |= dict.fromkeys(range(column, min(column + span, WIDEST)), element.get(_SS + "StyleID"))
        for index, row, _ in _numbered(table.iterfind(_SS + "Row"), "Span"):
            cells = []
            for column, cell, _ in _numbered(row.iterfind(_SS + "Cell"), "MergeAcross"):
                name = cell.get(_SS + "StyleID") or row.get(_SS + "StyleID") or of_columns.get(column)
                cells.append((column, _xml_cell(cell, CellStyle(*self._styles.get(name, ("General", PLAIN)))), 1))
                if down := int(cell.get(_SS + "MergeDown", 0)):
                    builder.merged.append((index + 1, index + 1 + down, column))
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
        return style.looking(iso_text(stored))
    if kind == "Boolean":
        return style.looking("yes" if stored == "1" else "no")
    return style.text(as_it_looks(_xml_runs(data, PLAIN)))


def _xml_runs(element: Element, look: Look) -> Iterator[tuple[str, Look]]:
    yield element.text or "", look
    for child in element:
        yield from _xml_runs(child, _look_inside(child.tag.rpartition("}")[2].lower(), "", look))
        yield child.tail or "", look


def _markup_text(data: bytes, file: str) -> str:
    declared = re.search(rb"""(?:charset|encoding) *= *["']?([\w-]+)""", data[:2000], re.IGNORECASE)
    name = declared[1].decode().lower() if declared else "utf"
    return decode(data, file, None if name.startswith("utf") else "gb18030" if name.startswith("gb") else name)[0]


@dataclass
class _OpenTable:
    builder: GridBuilder
    line: int = 0
    column: int = 0
    cells: list[tuple[int, str, int]] = field(default_factory=list)
    covered: dict[int, int] = field(default_factory=dict)  # for a column, the last line that a cell above reaches
    runs: list[tuple[str, Look]] | None = None  # of the cell that is open
    width: int = 1

    def end_cell(self) -> None:
        if self.runs is not None:
            runs = [(re.sub(r"\s+", " ", text), look) for text, look in self.runs]
            text = as_it_looks(runs)
            self.cells.append((self.column, " ".join(text.split()) if type(text) is str else text, 1))
            self.column, self.runs = self.column + self.width, None

    def end_row(self) -> None:
        self.end_cell()
        self.builder.add(self.line, self.cells)
        self.cells, self.column = [], 0

    def start_cell(self, width: int, height: int) -> None:
        self.end_cell()
        self.line = self.line or 1
        while self.covered.get(self.column, 0) >= self.line:
            self.column += 1
        self.runs, self.width = [], width
        if height > 1:
            self.builder.merged.append((self.line, self.line + height - 1, self.column))
            self.covered |= dict.fromkeys(range(self.column, self.column + width), self.line + height - 1)


class Html(HTMLParser):
    """Excel opens all the tables of a page as one sheet, each below the one before."""

    def __init__(self, data: bytes, file: str) -> None:
        super().__init__()
        text = _markup_text(data, file)
        self._classes = dict(re.findall(r"\.([\w-]+)\s*\{([^{}]*)\}", text[: max(0, text.lower().rfind("</style"))]))
        self._table = _OpenTable(GridBuilder(file, "Table"))
        self._looks: list[tuple[str, Look]] = []
        self.feed(text)
        self.close()
        self._table.end_row()
        self.names, self._grid = ["Table"], self._table.builder.grid()
        if not self._grid.rows:
            raise refusal("syntax", "this is HTML or XML with no table in it", Place(file), "export it as XLSX or CSV")

    def sheet(self, name: str) -> Grid:
        return self._grid

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        table, given = self._table, {name: value or "" for name, value in attrs}
        if tag == "tr":
            table.end_row()
            table.line, self._looks = table.line + 1, []
        elif tag in ("td", "th"):
            self._looks = [each for each in self._looks if each[0] == "tr"]
            spans = (given.get(name, "") for name in ("colspan", "rowspan"))
            table.start_cell(*(max(1, min(int(span[:6]), 1000)) if span.isdecimal() else 1 for span in spans))
        elif tag in ("br", "p", "div", "li") and table.runs is not None and any(text.strip() for text, _ in table.runs):
            last = "".join(text for text, _ in table.runs).rstrip()[-1]
            table.runs.append(("; " if last.isdecimal() else " ", PLAIN))  # two lines of digits are not one number
        if tag != "br":
            css = " ".join(
                [given.get("style", ""), *(self._classes.get(name, "") for name in given.get("class", "").split())]
            )
            self._looks.append((tag, _look_inside(tag, css.lower(), self._looks[-1][1] if self._looks else PLAIN)))

    def handle_endtag(self, tag: str) -> None:
        tags = [name for name, _ in self._looks[-50:]]
        if tag in tags:
            del self._looks[-1 - tags[::-1].index(tag) :]
        if tag in ("td", "th", "tr", "table"):
            self._table.end_cell()

    def handle_data(self, data: str) -> None:
        tag, look = self._looks[-1] if self._looks else ("", PLAIN)
        if self._table.runs is not None and tag not in ("script", "style"):
            self._table.runs.append((data, look))
