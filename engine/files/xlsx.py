"""XLSX sheets, read in one pass from their XML.

An audit needs each cell's stored value, number format and formula state, and the hidden rows and merged
ranges, together. calamine gives only the values, and openpyxl needs the file loaded whole, twice.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .. import limits
from ..quantities.cells import Broken
from .grid import Grid, hidden_note, too_many_rows
from .number_formats import built_in_format, renderer

NO_RESULT = Broken("the cell holds a formula with no stored result")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def _local(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _text(holder: Element) -> str:
    """A string's runs, without its phonetic guides."""
    parts = [holder, *holder.iterfind("{*}r")]
    text = "".join(part.findtext("{*}t") or "" for part in parts)
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"no such column: {letters}")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        main = next(target for kind, target in self._relations("").values() if kind == "officeDocument")
        book = ElementTree.fromstring(archive.read(main))
        relations = self._relations(main)
        self._parts = dict(relations.values())
        self._sheets = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            kind, target = relations[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if kind == "worksheet":
                self._sheets[sheet.attrib["name"]] = target
        self.names = list(self._sheets)
        self._from_1904 = any(part.get("date1904") in ("1", "true") for part in book.iterfind("{*}workbookPr"))
        # Libraries that cannot calculate store 0 for each formula, and ask for a recalculation on opening.
        self._uncalculated = any(part.get("fullCalcOnLoad") in ("1", "true") for part in book.iterfind("{*}calcPr"))

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        listing = ElementTree.fromstring(self.archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in listing
        }

    def _elements(self, part: str, *wanted: str) -> Iterator[Element]:
        endings = tuple("}" + name for name in wanted)
        with self.archive.open(part) as stream:
            for _, element in ElementTree.iterparse(stream):
                if element.tag.endswith(endings):
                    yield element
                    element.clear()

    @cached_property
    def _strings(self) -> list[str]:
        part = self._parts.get("sharedStrings")
        return [_text(item) for item in self._elements(part, "si")] if part else []

    @cached_property
    def _renderers(self) -> dict[str | None, Callable[[float], str]]:
        codes = ["General"]
        if "styles" in self._parts:
            styles = ElementTree.fromstring(self.archive.read(self._parts["styles"]))
            own = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
            numbers = [style.get("numFmtId", "0") for style in styles.iterfind("{*}cellXfs/*")]
            codes = [own.get(number) or built_in_format(int(number)) for number in numbers] or codes
        renderers = [renderer(code, self._from_1904) for code in codes]
        return {None: renderers[0], **{str(style): each for style, each in enumerate(renderers)}}

    def sheet(self, name: str) -> Grid:
        lines: list[int] = []
        grid, line, hidden, cells = Grid(self.file, [], lines, name), 0, 0, 0
        for element in self._elements(self._sheets[name], "row", "mergeCell"):
            if _local(element) == "mergeCell":
                if span := re.fullmatch(r"([A-Z]+)(\d+):[A-Z]+(\d+)", element.get("ref", "")):
                    grid.merged.append((int(span[2]), int(span[3]), _column(span[1])))
                continue
            line = int(element.get("r") or line + 1)
            if row := self._row(element):
                grid.rows.append(row)
                lines.append(line)
                hidden += element.get("hidden") in ("1", "true")
                cells += len(row)
                if len(lines) > limits.TABLE_ROWS or cells > limits.TABLE_ROWS * 50:
                    raise too_many_rows(self.file)
        grid.notes = hidden_note(name, hidden)
        return grid

    def _row(self, element: Element) -> list[str]:
        row: list[str] = []
        column, space = -1, element.tag[:-3]
        for cell in element:
            reference = cell.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            if len(cell) and (text := self._cell(cell, space)):
                row += [""] * (column - len(row))
                row[column : column + 1] = [text]
        return row

    def _cell(self, cell: Element, space: str) -> str:
        kind, stored = cell.get("t", "n"), cell.findtext(space + "v")
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind(space + "is")))
        if cell.find(space + "f") is not None:
            nothing = stored is None or (not stored and kind != "str")
            if nothing or (self._uncalculated and stored in ("0", "")):
                return NO_RESULT
        if not stored:
            return ""
        if kind == "n":
            return self._renderers.get(cell.get("s"), self._renderers[None])(float(stored))
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return "yes" if stored in ("1", "true") else "no"
        return stored
