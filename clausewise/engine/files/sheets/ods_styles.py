"""OpenDocument's styles, with each number style spelt as the format code that Excel has for it."""

import re
from xml.etree.ElementTree import Element

from .cell_styles import CellStyle
from .rich_text import PLAIN, Look, names_symbol

STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_COLOUR = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}color"
_FONT_FAMILY = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}font-family"
_DEEPEST = 20  # of styles that build on each other
_UNKNOWN = "[?]"  # which the reader of formats refuses


class OdsStyles:
    def __init__(self) -> None:
        self._styles: dict[tuple[str, str], Element] = {}
        self._formats: dict[str, Element] = {}
        self._cell_styles: dict[str | None, CellStyle | None] = {}

    def take(self, element: Element) -> None:
        name = element.get(STYLE + "name", "")
        if element.tag == STYLE + "style":
            self._styles[element.get(STYLE + "family", ""), name] = element
        elif element.tag.startswith(NUMBER) and element.tag.endswith("-style"):
            self._formats[name] = element

    def _chain(self, family: str, name: str | None) -> list[Element]:
        """The style, then its parents."""
        chain: list[Element] = []
        while name and (family, name) in self._styles and len(chain) < _DEEPEST:
            chain.append(self._styles[family, name])
            name = chain[-1].get(STYLE + "parent-style-name")
        return chain

    def look(self, family: str, name: str | None, around: Look = PLAIN) -> Look:
        look = around
        for style in reversed(self._chain(family, name)):
            for font in style.iterfind(STYLE + "text-properties"):
                if line := font.get(STYLE + "text-line-through-style"):
                    look = look._replace(is_struck=line != "none")
                if name_of_font := font.get(STYLE + "font-name") or font.get(_FONT_FAMILY):
                    look = look._replace(is_symbol=names_symbol(name_of_font.rstrip("0123456789")))
                if position := font.get(STYLE + "text-position"):
                    look = look._replace(height=_height(position.split()[0]))
        return look

    def cell_style(self, name: str | None) -> CellStyle | None:
        """None if the file does not say how such a cell is shown."""
        if name not in self._cell_styles:
            chain = self._chain("table-cell", name)
            formats = (self._formats.get(style.get(STYLE + "data-style-name", "")) for style in chain)
            found = next((each for each in formats if each is not None), None)
            look = self.look("table-cell", name)
            known = found is not None or any(look)
            self._cell_styles[name] = (
                CellStyle("General" if found is None else self._code(found), look) if known else None
            )
        return self._cell_styles[name]

    def _code(self, style: Element) -> str:
        sections = []
        for branch in style.iterfind(STYLE + "map"):
            test = branch.get(STYLE + "condition", "").removeprefix("value()").replace("!=", "<>")
            other = self._formats.get(branch.get(STYLE + "apply-style-name", ""))
            sections.append((test, _UNKNOWN if other is None else _section(other)))
        tests = [test for test, _ in sections]
        is_usual = tests in ([">=0"], [">0", "<0"], [">0", "<0", "=0"]) or tests[-1:] == ["<=1.7976931348623157E+308"]
        return ";".join([*(code if is_usual else f"[{test}]{code}" for test, code in sections), _section(style)])


def _height(position: str) -> int:
    if position in ("super", "sub"):
        return 1 if position == "super" else -1
    percent = float(position.rstrip("%"))
    return (percent > 0) - (percent < 0)


def _section(style: Element) -> str:
    if style.tag in (NUMBER + "date-style", NUMBER + "time-style"):
        has_clock = style.tag == NUMBER + "time-style" or style.find(NUMBER + "hours") is not None
        has_fraction = any(
            each.get(NUMBER + "decimal-places", "0") != "0" for each in style.iterfind(NUMBER + "seconds")
        )
        day = "y-m-d " if style.tag == NUMBER + "date-style" else ""
        return day + ("h:mm:ss" if has_clock else "") + (".0" if has_clock and has_fraction else "")
    code = ""
    for part in style:
        kind, text = part.tag.rpartition("}")[2], "".join(part.itertext())
        if kind in ("text", "currency-symbol"):
            scales = style.tag == NUMBER + "percentage-style"
            code += "".join(sign if sign == "%" and scales else "\\" + sign for sign in text)
        elif kind in ("number", "scientific-number"):
            code += _digits(part) + ("E+00" if kind == "scientific-number" else "")
        elif kind == "text-properties":
            code = "[red]" + code if part.get(_COLOUR) else code
        elif kind not in ("map", "fill-character"):
            code += {"fraction": "#", "boolean": "#", "text-content": "@"}.get(kind, _UNKNOWN)
    return code


def _digits(number: Element) -> str:
    given = {key.rpartition("}")[2]: value for key, value in number.items()}
    whole = "0" * min(int(given.get("min-integer-digits", 1)), 30) or "#"
    for inner in number.iterfind(NUMBER + "embedded-text"):
        position = int(inner.attrib[NUMBER + "position"])
        if not 0 <= position < 30:
            return _UNKNOWN
        places = re.findall(r'[0#](?:"[^"]*")*', "#" * 30 + whole)
        places[-position - 1] += '"{}"'.format((inner.text or "").replace('"', ""))
        whole = "#" + "".join(places).lstrip("#") if places[-position - 1][0] == "#" else "".join(places).lstrip("#")
    places_ = min(int(given.get("min-decimal-places", given.get("decimal-places", 0))), 30)
    factor = f"{float(given.get('display-factor', 1)):.0f}"
    if not re.fullmatch("1(?:000)*", factor):
        return _UNKNOWN
    return f"{whole}.{'0' * places_}".rstrip(".") + "," * (len(factor) // 3)
