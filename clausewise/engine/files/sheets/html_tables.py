"""Tables in HTML, which lab systems export under the name .xls."""

import re
from html.parser import HTMLParser

from msgspec import Struct, field

from ...problems import Place, refusal
from ..grid import Grid, GridBuilder, Merge
from .cell_styles import CellStyle, style_shown
from .markup import look_inside, markup_text
from .number_formats import NAMED_FORMATS
from .rich_text import PLAIN, Look, as_it_looks

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?")
_EXCEL_FORMAT = re.compile(
    r"""mso-number-format\s*:\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|((?:[^;\\]|\\.)*))""", re.I
)
_LOCAL_FORMAT = re.compile(r"0,0|JJ|TT|AA|[ГДЧгдч]{2}")  # LibreOffice writes a format in its own language


def _format_of(given: dict[str, str], css: str) -> str:
    if formats := _EXCEL_FORMAT.findall(css):
        code = re.sub(r"\\([0-9A-Fa-f]{4})|\\(.)", lambda sign: sign[2] or chr(int(sign[1], 16)), "".join(formats[-1]))
        return NAMED_FORMATS.get(code.strip(), code.strip())
    code = given.get("sdnum", "").partition(";")[2].partition(";")[2]
    return "" if _LOCAL_FORMAT.search(code) else code


def _as_a_sheet_has_it(shown: str, stored: str, code: str) -> str:
    """Excel and LibreOffice keep a cell's whole number and its format beside the text that they show."""
    if type(shown) is not str or code == "BOOLEAN":
        return shown
    if _NUMBER.fullmatch(stored):
        if code:
            return CellStyle(code).number(float(stored))
        is_a_date = re.search(r"\d[:/-]\d|\d\.\d\d?\.\d", shown) or not re.search(r"\d", shown)
        return shown if is_a_date else style_shown(shown, "%" in shown).number(float(stored))
    if code and _NUMBER.fullmatch(shown) and not _NUMBER.fullmatch(formatted := CellStyle(code).number(float(shown))):
        return formatted  # it adds a sign or a unit, or makes a date
    return shown


class _OpenTable(Struct):
    builder: GridBuilder
    line: int = 0
    column: int = 0
    cells: list[tuple[int, str, int]] = field(default_factory=list)
    covered: dict[int, int] = field(default_factory=dict)  # for a column, the last line that a cell above reaches
    runs: list[tuple[str, Look]] | None = None  # of the cell that is open
    width: int = 1
    stored: str = ""  # its number, if it has one beside its text
    code: str = ""  # its number format
    is_hidden: bool = False  # the row

    def end_cell(self) -> None:
        if self.runs is not None:
            runs = [(re.sub(r"\s+", " ", text), look) for text, look in self.runs]
            text = as_it_looks(runs)
            text = " ".join(text.split()) if type(text) is str else text
            self.cells.append((self.column, _as_a_sheet_has_it(text, self.stored, self.code), 1))
            self.column, self.runs = self.column + self.width, None

    def end_row(self) -> None:
        self.end_cell()
        self.builder.add(self.line, self.cells, self.is_hidden)
        self.cells, self.column = [], 0

    def start_cell(self, width: int, height: int) -> None:
        self.end_cell()
        self.line = self.line or 1
        while self.covered.get(self.column, 0) >= self.line:
            self.column += 1
        self.runs, self.width = [], width
        if height > 1 or width > 1:
            self.builder.merged.append(Merge(self.line, self.line + height - 1, self.column, self.column + width - 1))
        if height > 1:
            self.covered |= dict.fromkeys(range(self.column, self.column + width), self.line + height - 1)


class Html(HTMLParser):
    """Excel opens all the tables of a page as one sheet, each below the one before."""

    def __init__(self, data: bytes, file: str) -> None:
        super().__init__()
        text = markup_text(data, file)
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
        css = ";".join(
            [*(self._classes.get(name, "") for name in given.get("class", "").split()), given.get("style", "")]
        )
        if tag == "tr":
            table.end_row()
            table.line, self._looks = table.line + 1, []
            table.is_hidden = "hidden" in given or bool(re.search(r"display: *none|visibility: *collapse", css.lower()))
        elif tag in ("td", "th"):
            self._looks = [each for each in self._looks if each[0] == "tr"]
            spans = (given.get(name, "") for name in ("colspan", "rowspan"))
            table.start_cell(*(max(1, min(int(span[:6]), 1000)) if span.isdecimal() else 1 for span in spans))
            table.stored, table.code = given.get("x:num") or given.get("sdval", ""), _format_of(given, css)
        elif tag in ("br", "p", "div", "li") and table.runs is not None and any(text.strip() for text, _ in table.runs):
            last = "".join(text for text, _ in table.runs).rstrip()[-1]
            table.runs.append(("; " if last.isdecimal() else " ", PLAIN))  # two lines of digits are not one number
        if tag != "br":
            around = self._looks[-1][1] if self._looks else PLAIN
            self._looks.append((tag, look_inside(tag, css.lower(), given.get("face"), around)))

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
