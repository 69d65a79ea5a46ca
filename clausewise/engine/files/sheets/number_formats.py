"""A spreadsheet's stored number to the text that it stands for, by its number format.

The text has all the stored digits, with the sign, scale and words that the cell shows. The reader of cells then
takes or refuses it like typed text. A format that is not understood gives a cell that cannot be read.
"""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache, partial

from msgspec import Struct

from ...problems import Unreadable, quoted, told
from ...quantities.arithmetic import ORDERINGS
from ...quantities.spelling import Broken, MachineNumber, read_written
from .serial_dates import clock_text, date_text

_BUILT_IN = {
    1: "0", 2: "0.00", 3: "0", 4: "0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 22: "y-m-d h:mm", 39: "0.00",
    40: "0.00", 46: "[h]:mm:ss", 47: "mm:ss.0",
    **dict.fromkeys([14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58], "y-m-d"),
    **dict.fromkeys([18, 19, 20, 21, 32, 33, 34, 35, 45, 55, 56], "h:mm:ss"),
}  # fmt: skip
NAMED_FORMATS = {
    "General Number": "General", "Fixed": "0.00", "Standard": "0.00", "Currency": "0.00", "Euro Currency": "0.00",
    "Percent": "0.00%", "Scientific": "0.00E+00", "General Date": "y-m-d h:mm", "Long Date": "y-m-d",
    "Medium Date": "y-m-d", "Short Date": "y-m-d", "Long Time": "h:mm", "Medium Time": "h:mm", "Short Time": "h:mm",
    "Yes/No": "0", "True/False": "0", "On/Off": "0",
}  # fmt: skip
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|[\\!](?P<escaped>.)|(?P<spacing>[_*].)|\[(?P<bracket>[^]]*)\]'
    r"|(?P<general>general|standard|основной|g/通用格式|boolean)|(?P<half_day>am/pm|a/p|上午/下午)|(?P<sign>e[-+]|.)",
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=) *(-?[\d.]+(?:e[-+]?\d+)?)", re.IGNORECASE)
_TESTS: dict[str, Callable[..., object]] = {**ORDERINGS, "=": float.__eq__, "<>": float.__ne__}
_COLOUR = re.compile(r"black|blue|cyan|green|magenta|red|white|yellow|colou?r ?\d+", re.IGNORECASE)
_LOOKS = re.compile(
    r"dbnum\d|natnum.*|~\w+|(?:eng|hij|jpn|kor|tha|twn)$|\$-.*", re.IGNORECASE
)  # numerals, calendars and locales
_DECORATION = re.compile(r"[$€£¥₽￥]|^\s*(?:[~≈Ø⌀]|pH|[^\W\d]+ ?=)\s*$")
_RELATION = re.compile(r"\s*[<≤>≥]")
_LITERAL = "\0"  # stands for a piece of literal text in a section's pattern


def built_in_format(number: int) -> str:
    return _BUILT_IN.get(number, "General")


def shown_digits(number: float) -> str:
    """Fifteen digits, as a spreadsheet shows them: 0.30000000000000004 is 0.3."""
    return f"{number:.15g}"


class _Section(Struct):
    """One of the parts between semicolons. `pattern` holds its signs, with a mark for each of `literals`."""

    pattern: str = ""
    literals: tuple[str, ...] = ()
    condition: tuple[str, float] | None = None
    is_coloured: bool = False

    def holds_for(self, number: float) -> bool:
        return self.condition is None or bool(_TESTS[self.condition[0]](number, self.condition[1]))

    @property
    def is_for_negatives(self) -> bool:
        """Then a spreadsheet shows no minus of its own."""
        if self.condition is None:
            return False
        sign, bound = self.condition
        return (sign == "<" and bound <= 0) or (sign in ("<=", "=") and bound < 0)

    def spelt(self, start: int, end: int | None = None) -> str:
        """A stretch of the pattern, with its literal text put back."""
        literals = iter(self.literals[self.pattern.count(_LITERAL, 0, start) :])
        return re.sub(_LITERAL, lambda _: next(literals), self.pattern[start:end])


class _NotUnderstood(Exception):
    pass


def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code):
        section, literal = sections[-1], token["quoted"] if token["quoted"] is not None else token["escaped"]
        if token["bracket"] is not None:
            literal = _take_bracket(section, token["bracket"])
        elif token["general"]:
            section.pattern += "#"
        elif token["sign"] == ";":
            sections.append(_Section())
        elif token["sign"] and re.fullmatch(r"[0#?.,%/@dmyhsegb]|e[-+]", token["sign"], re.IGNORECASE):
            section.pattern += token["sign"].lower()
        elif token["sign"] in ('"', "[", _LITERAL):
            raise _NotUnderstood
        elif token["sign"]:
            literal = token["sign"]
        if literal:
            section.pattern += _LITERAL
            section.literals += (literal,)
    return sections


def _take_bracket(section: _Section, content: str) -> str:
    """Gives the literal text that it holds, if any."""
    if condition := _CONDITION.fullmatch(content):
        section.condition = condition[1], float(condition[2])
    elif re.fullmatch("h+|m+|s+", content, re.IGNORECASE):
        section.pattern += "s" if content[0] in "sS" else "h"
    elif _COLOUR.fullmatch(content):
        section.is_coloured = True
    elif not _LOOKS.match(content):
        if not content.startswith("$"):
            raise _NotUnderstood
        return content[1:].partition("-")[0]
    return ""


@lru_cache(maxsize=1024)
def renderer(code: str, from_1904: bool = False) -> Callable[[float], str]:
    try:
        sections = [section for section in _sections(code)[:3] if "@" not in section.pattern]
    except (_NotUnderstood, ValueError):
        return partial(_refused, code, told("is not understood"))
    if not sections or not code.strip() or sections == [_Section("#")]:
        return lambda number: MachineNumber(shown_digits(number))
    if len(sections) > 1 and sections[0].condition is None:
        sections[0].condition = (">" if len(sections) == 3 else ">="), 0.0
        sections[1].condition = sections[1].condition or ("<", 0.0)
    elif len(sections) == 3:
        sections[1].condition = sections[1].condition or ("<", 0.0)
    renderers = [(section, _section_renderer(section, code, from_1904)) for section in sections]

    def render(number: float) -> str:
        for section, of_section in renderers:
            if section.holds_for(number):
                return of_section(number)
        return MachineNumber(shown_digits(number))

    return render


@lru_cache(maxsize=1024)
def text_surround(code: str) -> tuple[str, str]:
    """What a format shows before and after a cell's text, as in `"<"@`."""
    try:
        section = next((section for section in _sections(code) if "@" in section.pattern), None)
    except (_NotUnderstood, ValueError):
        section = None
    if section is None:
        return "", ""
    at = section.pattern.index("@")
    return section.spelt(0, at).strip(), section.spelt(at + 1).rstrip()


@lru_cache(maxsize=1024)
def shows_only_a_clock(code: str) -> bool:
    try:
        pattern = _sections(code)[0].pattern
    except (_NotUnderstood, ValueError):
        return False
    return bool(re.search("[hs]", pattern)) and not re.search("[dyeb]", pattern)


def _refused(code: str, why: str, number: float) -> str:
    message = told(
        "the cell holds {number}, and its number format {code} {why}",
        number=shown_digits(number),
        code=quoted(code),
        why=why,
    )
    return Broken.of(
        shown_digits(number), "number-format", message, "give it the format General, and type what is meant"
    )


def _section_renderer(section: _Section, code: str, from_1904: bool) -> Callable[[float], str]:
    signs = re.sub(r"(?<=s)[.,]0+", "", section.pattern.replace(_LITERAL, ""))
    letters = re.sub(r"e[-+]|[^a-z]", "", signs)
    if letters and re.search("[0#?]", signs):
        return partial(_refused, code, told("is not understood"))
    with_fraction = len(signs) < len(section.pattern.replace(_LITERAL, ""))
    if re.search("[dyeb]", letters) or set(letters) == {"m"}:
        return lambda serial: date_text(serial, from_1904, "h" in letters, with_fraction)
    if letters:
        return partial(_on_a_clock, from_1904, with_fraction)
    digits = re.search(r"\.?[0#?](?:.*[0#?])?\.?,*", section.pattern, re.DOTALL)
    if digits is None:
        return partial(_in_words, section, code)
    try:
        return _Figure(section, digits, code)
    except _NotUnderstood:
        return partial(_refused, code, told("is not understood"))


def _on_a_clock(from_1904: bool, with_fraction: bool, days: float) -> str:
    """A time or a duration; or a whole date, of which the format shows only the time."""
    return date_text(days, from_1904, True, with_fraction) if days > 10_000 else clock_text(days, with_fraction)


def _in_words(section: _Section, code: str, number: float) -> str:
    """A section with no digits of the number, such as `[<0.05]"<0.05"`. It must not contradict the number."""
    words = section.spelt(0).strip()
    if not _DECORATION.sub("", words).strip(" -–—"):
        return MachineNumber(shown_digits(number))  # a dash for zero, or a hidden cell
    try:
        written = read_written(words)
    except Unreadable:
        return words
    if written.number is None:
        sign, bound = section.condition or ("", 0.0)
        return MachineNumber(f"{sign}{shown_digits(bound)}") if sign in ("<", "<=") and bound > 0 else words
    if not _TESTS[{"<": "<=", ">": ">=", "": "="}.get(written.relation, written.relation)](
        number, float(written.number)
    ):
        return _refused(code, told("shows {words} in its place", words=words), number)
    return words


class _Figure:
    """A section that shows the number."""

    def __init__(self, section: _Section, digits: re.Match[str], code: str) -> None:
        self.section, self.code = section, code
        self.before = _DECORATION.sub("", section.spelt(0, digits.start())).lstrip()
        self.after = _DECORATION.sub("", section.spelt(digits.end())).strip()
        pattern = digits[0]
        if re.fullmatch(r"\d+|/\d+", self.after.removesuffix("%")) and "?" in pattern and "/" in section.pattern:
            self.after = ""  # a fraction with a fixed denominator
        if "?/" in section.pattern or "#/" in section.pattern:
            pattern, self.after = "#", re.sub(r"^/?\d*\s*", "", self.after)
        inner = section.literals[section.pattern.count(_LITERAL, 0, digits.start()) :][: pattern.count(_LITERAL)]
        if all(not text.strip(" \xa0\u202f'") for text in inner):
            pattern = pattern.replace(_LITERAL, "")  # they only group the digits
        self.mask = section.spelt(*digits.span()) if _LITERAL in pattern else ""
        mantissa, exponent_sign, _ = pattern.partition("e")
        whole, _, fraction = mantissa.partition(".")
        thousands = len(mantissa) - len(mantissa.rstrip(",")) + (len(whole) - len(whole.rstrip(",")) if fraction else 0)
        self.power = 2 * section.pattern.count("%") - 3 * thousands
        self.places, self.is_scientific = fraction.count("0"), bool(exponent_sign)
        self.width = len(whole) if set(pattern) == {"0"} else 0
        is_simple_mask = set(pattern) <= {"0", "#", _LITERAL} and not any(set(text) & set("0#") for text in inner)
        if section.pattern.count("%") > 1 or "%" in pattern or "/" in pattern or (self.mask and not is_simple_mask):
            raise _NotUnderstood

    def __call__(self, number: float) -> str:
        before, after = self.before, self.after
        if number < 0 and not self.section.is_for_negatives:
            before = "-" + before
        elif number < 0 and not before.startswith(("-", "−", "–")) and not _RELATION.match(before):
            if not (self.section.is_coloured or before.startswith("(") or after.endswith("-")):
                return _refused(self.code, told("hides its sign"), number)
            before, after = "-" + before.strip("( "), after.replace(")", "", before.count("(")).strip("- ")
        digits = padded(abs(number), self.places, self.is_scientific, self.power).zfill(self.width)
        if self.mask and not digits.isdecimal():
            return _refused(self.code, told("is not understood"), number)
        digits = _masked(digits, self.mask) if self.mask else digits
        adds_digits = after[:1].isdecimal() and not re.match(r"1 ?/ ?\D|10\^", after)  # but 1/h is a unit
        is_glued = adds_digits or before[-1:].isdecimal() or before[-1:] == "."
        if is_glued and not digits.isdecimal():
            return _refused(self.code, told("adds digits to it"), number)
        return MachineNumber(f"{before}{digits}{'' if adds_digits else ' '}{after}".strip())


def _masked(digits: str, mask: str) -> str:
    """A whole number in a pattern such as `00-00-0`, filled from the right."""
    remaining, text = list(digits), ""
    for sign in reversed(mask):
        if sign not in "0#":
            text = sign + text
        elif remaining or sign == "0":
            text = (remaining.pop() if remaining else "0") + text
    return "".join(remaining) + text


def padded(number: float, places: int, scientific: bool = False, power: int = 0) -> str:
    """Times ten to that power, with the trailing zeros that the format shows: they say how precise a figure is."""
    digits = Decimal(shown_digits(number))
    if not digits.is_finite():
        return str(digits)
    mantissa, e, exponent = format(digits.scaleb(power).normalize(), "e" if scientific else "f").partition("e")
    whole, _, fraction = mantissa.partition(".")
    return f"{whole}.{fraction.ljust(places, '0')}".rstrip(".") + e + exponent
