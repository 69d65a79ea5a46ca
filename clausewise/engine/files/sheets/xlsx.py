"""XLSX sheets, read in one pass from their XML.

An audit needs each cell's stored value, number format, font and formula state, and the hidden rows and merged
ranges, together. calamine gives only the values, and openpyxl needs the file loaded whole, twice.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import IO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..grid import Grid, GridBuilder, Merge
from .cell_styles import NO_RESULT, CellStyle
from .number_formats import built_in_format
from .rich_text import PLAIN, Look, names_symbol
from .serial_dates import EXCEL_DAY_ZERO

_Text = str | list[tuple[str, Look]]
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_HEIGHTS = {"superscript": 1, "subscript": -1}


def _look(font: Element | None) -> Look:
    if font is None:
        return PLAIN
    strike, height = font.find("{*}strike"), font.find("{*}vertAlign")
    is_struck = strike is not None and strike.get("val", "1") in ("1", "true")
    name = next((each.get("val") for tag in ("name", "rFont") for each in font.iterfind("{*}" + tag)), None)
    return Look(is_struck, 0 if height is None else _HEIGHTS.get(height.get("val", ""), 0), names_symbol(name))


def _text(holder: Element) -> _Text:
    """A string, or its runs if it has several fonts; without its phonetic guides."""
    runs = [(part.findtext("{*}t") or "", _look(part.find("{*}rPr"))) for part in (holder, *holder.iterfind("{*}r"))]
    runs = [(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), text), look) for text, look in runs]
    return runs if runs[1:] else runs[0][0]


def _styled(text: _Text, style: CellStyle) -> str:
    return style.text(text) if isinstance(text, str) else style.runs(text)


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"no such column: {letters}")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        # The names of parts have no letter case.
        self._members = {name.replace("\\", "/").lstrip("/").lower(): name for name in archive.namelist()}
        main = next(target for kind, target in self._relations("").values() if kind == "officeDocument")
        book = self._whole(main)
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

    def _open(self, part: str) -> IO[bytes]:
        return self.archive.open(self._members[part.lower()])

    def _whole(self, part: str) -> Element:
        with self._open(part) as stream:
            return ElementTree.parse(stream).getroot()

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in self._whole(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    def _elements(self, part: str, *wanted: str) -> Iterator[Element]:
        endings = tuple("}" + name for name in wanted)
        with self._open(part) as stream:
            for _, element in ElementTree.iterparse(stream):
                if element.tag.endswith(endings):
                    yield element
                    element.clear()

    @cached_property
    def _strings(self) -> list[_Text]:
        part = self._parts.get("sharedStrings")
        return [_text(item) for item in self._elements(part, "si")] if part else []

    @cached_property
    def _styles(self) -> dict[str | None, CellStyle]:
        styles = []
        if "styles" in self._parts:
            sheet = self._whole(self._parts["styles"])
            own = {each.get("numFmtId"): each.get("formatCode", "") for each in sheet.iterfind("{*}numFmts/*")}
            looks = {str(number): _look(font) for number, font in enumerate(sheet.iterfind("{*}fonts/*"))}
            for style in sheet.iterfind("{*}cellXfs/*"):
                number = style.get("numFmtId", "0")
                code = own.get(number) or built_in_format(int(number))
                styles.append(CellStyle(code, looks.get(style.get("fontId", "0"), PLAIN), self._from_1904))
        styles = styles or [CellStyle()]
        return {None: styles[0], **{str(number): style for number, style in enumerate(styles)}}

    def sheet(self, name: str) -> Grid:
        builder, line = GridBuilder(self.file, name), 0
        for element in self._elements(self._sheets[name], "row", "mergeCell"):
            if element.tag.endswith("}row"):
                line = int(element.get("r") or line + 1)
                builder.add(line, self._cells(element), is_hidden=element.get("hidden") in ("1", "true"))
            elif span := re.fullmatch(r"([A-Z]+)(\d+):([A-Z]+)(\d+)", element.get("ref", "")):
                builder.merged.append(Merge(int(span[2]), int(span[4]), _column(span[1]), _column(span[3])))
        return builder.grid()

    def _cells(self, row: Element) -> Iterator[tuple[int, str, int]]:
        column, space = -1, row.tag[:-3]
        for cell in row:
            reference = cell.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            if len(cell):
                yield column, self._cell(cell, space), 1

    def _cell(self, cell: Element, space: str) -> str:
        kind, stored = cell.get("t", "n"), cell.findtext(space + "v")
        style = self._styles.get(cell.get("s")) or self._styles[None]
        if kind == "inlineStr":
            return _styled(next(map(_text, cell.iterfind(space + "is")), ""), style)
        if cell.find(space + "f") is not None:
            nothing = stored is None or (not stored and kind != "str")
            if nothing or (self._uncalculated and stored in ("0", "")):
                return NO_RESULT
        if not stored:
            return ""
        if kind == "n":
            return style.number(float(stored))
        if kind == "b":
            return style.looking("yes" if stored in ("1", "true") else "no")
        if kind == "d":
            return style.moment(stored, EXCEL_DAY_ZERO)
        return _styled(self._strings[int(stored)] if kind == "s" else stored, style)
