"""Numbers as labs write them: decimal commas, thousands separators, non-detects and uncertainties."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from .. import limits
from ..patterns import regex
from ..problems import Unreadable, quoted, told
from .exact import TEN, Exact, exact
from .units import is_unit


class MachineNumber(str):
    """The digits of a number that a program stored as one, so that a point in it is a decimal point."""

    __slots__ = ()


class DateCell(str):
    """A date that a spreadsheet stored as one. It may have made it of something else, such as 75-09-2."""

    __slots__ = ()


class Broken(str):
    """A spreadsheet cell that cannot be trusted. Its text ends in a mark, so that nothing takes it for a value."""

    MARK = "\u0336"
    fault: tuple[str, str, str]  # code, message and hint

    @classmethod
    def of(cls, shown: str, code: str, message: str, hint: str) -> "Broken":
        cell = cls(shown + cls.MARK)
        cell.fault = code, message, hint
        return cell


class Written(NamedTuple):
    """One cell, taken apart. `number` is None for a non-detect that names no limit."""

    relation: str  # "", "<", "<=", ">", ">=", or "nd"
    number: Exact | None
    step: Exact  # one unit of the last digit
    uncertainty: Exact | None
    unit: str
    uncertainty_unit: str = ""
    is_flagged: bool = False  # as not detected, so that a higher detection limit is its bound
    is_relative: bool = False  # surely; a bare % may also be the unit of a percentage


POINTS_AS_GROUPING = regex(r"\.[0-9]{3}\.")
_DIGITS = r"(?:\d{1,3}(?:[ '’]\d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*(?:\.(?![\w.]))?|[.,]\d+)"
_NUMBER = rf"[-+]? ?{_DIGITS}(?:[eEеЕ][-+]?\d+|\s*[x×·*⋅х]\s*10\^[-+]?\d+)?"
_RELATIONS = {
    "<=": "<=", "≤": "<=", "⩽": "<=", "≦": "<=", "не более": "<=", "<": "<", "менее": "<", "меньше": "<",
    "小于": "<", "低于": "<", "less than": "<", ">=": ">=", "≥": ">=", "⩾": ">=", "≧": ">=", "не менее": ">=",
    ">": ">", "более": ">", "больше": ">", "大于": ">", "more than": ">",
}  # fmt: skip
_QUANTITY = regex(
    rf"(?P<relation>{'|'.join(_RELATIONS)})?\s*(?P<number>{_NUMBER})\s*(?P<unit>[^±]*?)\s*"
    rf"(?:±\s*(?P<uncertainty>{_NUMBER})\s*(?P<last_unit>[^±]*))?",
    re.IGNORECASE,
)
_NON_DETECT = regex(
    r"(?:n\.? ?d\.?|n\.? ?n\.?|n/d|not detected|non-? ?detect|undetected|nicht nachweisbar|non détecté|b\.?[dq]\.?l\.?"
    r"|(?:< ?|below |ниже |менее )(?:lod|loq|lloq|lor|mdl|mrl|pql|rdl|rl|dl|ld|lq|nwg|bg|по|пко|нпко|检出限)"
    r"|below (?:the )?detection limit|ниже предела обнаружения|低于检出限|未检出|не обнаружен[оаы]?"
    r"|не обн\.?|н/о|н\.о\.?)"
    r"(?:\s*\(\s*(?P<bound>[<≤]?\s*[\d.][^()]*)\)\s*|,?\s*(?P<bare_bound>[<≤].*)|\s+|$)(?P<unit>.*)",
    re.IGNORECASE,
)
# (0.15 ± 0.01) ppm, 0.15 (± 10 %) ppm and 0.15 ppm (± 10 %) all mean what they mean without the brackets.
_BRACKETED = regex(r"^\(([^()]*±[^()]*)\)|\( ?(±[^()]*)\)")
_RELATIVE = regex(
    r"% ?(?P<word>\(?(?:rel(?:ative|ativ)?|of (?:the )?(?:reading|value)|相对)\b\.?\)?)?(?P<rest>.*)", re.I
)
_PARTS = regex(r"([-+]?) ?([\d.,'’ ]*[\d.])(?:[eEеЕ]([-+]?\d+)|\s*\D\s*10\^([-+]?\d+))?")
_AMBIGUOUS = regex(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {mark: regex(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
_SUPERSCRIPT_POWER = regex(r"(?<=10)(?=[⁻⁺⁰¹²³⁴-⁹])")
_MARK_AT_A_DIGIT = regex(r"[\d.,] ?[⁰¹²³⁴-⁹₀-₉①-⑳ᵃ-ᵛ]|^[^\w^]*[⁰¹²³⁴-⁹₀-₉①-⑳]")
_FIRST_DIGITS = regex(r"[\d.,]*\d")
_OTHER = {".": ",", ",": "."}


def read_written(cell: str, decimal_mark: str = "") -> Written:
    """`decimal_mark` is what the rest of the file shows it to be, if anything."""
    if len(cell) > 400:
        raise _too_long(cell)
    if type(cell) is MachineNumber:
        decimal_mark = "."
    spelt = cell.strip()
    if not spelt.isascii():
        spelt = _SUPERSCRIPT_POWER.sub("^", spelt.replace("º", "°").replace("˚", "°"))
        if _MARK_AT_A_DIGIT.search(spelt):
            raise _not_a_number(cell)  # a footnote mark would turn into one more digit
        spelt = unicodedata.normalize("NFKC", spelt).replace("−", "-").replace("–", "-")
    spelt = " ".join(spelt.replace("+/-", "±").replace("+-", "±").split())
    if "±" in spelt:
        spelt = _BRACKETED.sub(lambda found: f" {found[1] or found[2]} ", spelt, 1).strip()
    if found := _QUANTITY.fullmatch(spelt):
        return _quantity(found, decimal_mark)
    if found := _NON_DETECT.fullmatch(spelt):
        if bound := found["bound"] or found["bare_bound"]:
            return read_written(f"{'' if bound[0] in '<≤' else '<'}{bound} {found['unit']}", decimal_mark)
        return Written("nd", None, exact(0), None, found["unit"])
    raise _not_a_number(cell)


def is_bare_non_detect(cell: str) -> bool:
    """One that names no detection limit."""
    found = _NON_DETECT.fullmatch(cell.strip()) if len(cell) < 40 else None
    return bool(found and not (found["bound"] or found["bare_bound"]))


def _quantity(found: re.Match[str], decimal_mark: str) -> Written:
    relation = _RELATIONS.get((found["relation"] or "").lower(), "")
    if found["uncertainty"] and not decimal_mark:
        decimal_mark = decimal_mark_of([found["number"], found["uncertainty"]], typed=True)
    number, step = read_number(found["number"], decimal_mark)
    if re.match(r"[;,]|-$|[-/]? ?\d(?!0\^| ?/)", found["unit"]):
        hint = "give one number in each cell, with its sign in front, and each repeat in a row of its own"
        raise Unreadable("not-a-number", told("{cell} is not one number", cell=quoted(found.string)), hint)
    if not found["uncertainty"]:
        return Written(relation, number, step, None, found["unit"])
    uncertainty = read_number(found["uncertainty"], decimal_mark)[0]
    if uncertainty <= 0 or relation:
        message = told(
            "{cell}: an uncertainty must be positive, and belong to a plain number", cell=quoted(found.string)
        )
        raise Unreadable("bad-uncertainty", message, "write it like 0.058 ± 0.006, or leave it out")
    unit, last = found["unit"], found["last_unit"].strip()
    if percent := _RELATIVE.fullmatch(last):
        rest = percent["rest"].strip()
        if percent["word"] or (rest and not unit and not is_unit(last)):
            if rest and unit:
                raise _not_a_number(found.string)
            return Written("", number, step, uncertainty, unit or rest, "%", is_relative=True)
        if not rest or (unit and "%" not in unit):
            return Written("", number, step, uncertainty, unit, "%" if rest.casefold() in ("", "отн.", "отн") else last)
    if unit:
        return Written("", number, step, uncertainty, unit, last)
    return Written("", number, step, uncertainty, last)


def read_number(spelt: str, decimal_mark: str = "") -> tuple[Exact, Exact]:
    """A number, and one unit of its last digit."""
    parts = _PARTS.fullmatch(spelt)
    if not parts or not parts[2].replace("’", "").isascii():
        raise _not_a_number(spelt)
    digits, power = re.sub("[ '’]", "", parts[2]), parts[3] or parts[4] or "0"
    mark = _mark_in(digits)
    if not mark and _AMBIGUOUS.fullmatch(digits):
        as_written = parts[3] or parts[4] or decimal_mark == "either" or (not decimal_mark and "." in digits)
        mark = digits[-4] if as_written else decimal_mark
        if mark not in _OTHER:
            raise _ambiguous(digits)
    whole, _, fraction = digits.partition(mark or ".")
    grouping = _OTHER[mark or "."]
    if grouping in whole and _GROUPED[grouping].fullmatch(whole):
        whole = whole.replace(grouping, "")
    if not (whole + fraction).isdigit():
        raise _not_a_number(spelt)
    if len(whole + fraction) > limits.NUMBER_DIGITS:
        raise _too_long(spelt)
    if len(power) > 6 or abs(int(power)) > limits.EXPONENT:
        message = told(
            "{number} is past the limit of ±{exponent} for an exponent", number=quoted(spelt), exponent=limits.EXPONENT
        )
        raise Unreadable("limit", message, "check the number")
    step = TEN ** (int(power) - len(fraction))
    return int(parts[1] + whole + fraction) * step, step


def decimal_mark_of(cells: Iterable[str], typed: bool) -> str:
    """What a file's numbers show its decimal mark to be: '.', ',', 'either', '?' (a conflict) or ''.

    A program writes every number alike, so its 0.5 makes 1,234 a thousand. A person may mix the
    marks, so in `typed` text only a number with real grouping (1,234.5) shows a thousands separator.
    """
    marks, grouped = set(), False
    for cell in cells:
        if type(cell) is not MachineNumber and (found := _FIRST_DIGITS.search(cell)):
            marks.add(mark := _mark_in(found[0]))
            grouped = grouped or (bool(mark) and _OTHER[mark] in found[0])
    marks.discard("")
    if len(marks) == 2:
        return "" if typed else "?"
    if typed and not grouped:
        return "either" if marks == {","} else ""
    return marks.pop() if marks else ""


def _mark_in(digits: str) -> str:
    """The decimal mark that these digits prove, if they prove one."""
    present = [mark for mark in ".," if mark in digits]
    if len(present) == 2:
        return max(present, key=digits.rfind)
    if not present or _AMBIGUOUS.fullmatch(digits):
        return ""
    return _OTHER[present[0]] if digits.count(present[0]) > 1 else present[0]


def _ambiguous(digits: str) -> Unreadable:
    decimal, whole = digits.replace(",", "."), re.sub("[.,]", "", digits)
    return Unreadable(
        "ambiguous-number",
        told(
            "{digits} is ambiguous: a decimal mark ({decimal}) or a thousands separator ({whole})",
            digits=quoted(digits),
            decimal=decimal,
            whole=whole,
        ),
        told(
            "write {decimal} or {whole}; for a table file, put `decimal: comma` or `decimal: point` beside `file:`",
            decimal=decimal,
            whole=whole,
        ),
    )


def _not_a_number(cell: str) -> Unreadable:
    hint = "write a number, a limit such as <0.5, or n.d.; leave the cell empty if nothing was measured"
    return Unreadable("not-a-number", told("{cell} is not a number", cell=quoted(cell)), hint)


def _too_long(cell: str) -> Unreadable:
    message = told(
        "{cell} is past the limit of {count} digits for a number",
        cell=quoted(cell),
        count=limits.NUMBER_DIGITS,
    )
    return Unreadable("limit", message, "check the number")
