"""A spreadsheet's stored number to the text that it stands for, by its number format."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache

from ..quantities.spelling import MachineNumber
from ..quantities.units import is_unit

_BUILT_IN = {
    1: "0", 2: "0.00", 3: "0", 4: "0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 22: "y-m-d h:mm", 39: "0.00",
    40: "0.00", 46: "[h]:mm:ss",
    **dict.fromkeys([14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58], "y-m-d"),
    **dict.fromkeys([18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56], "h:mm:ss"),
}  # fmt: skip
_LITERALS = re.compile(r'"([^"]*)"|\\(.)')
_DECORATION = re.compile(r"\[(?![hms]+\])[^]]*\]|[_*].|general|am/pm", re.IGNORECASE)


def built_in_format(number: int) -> str:
    return _BUILT_IN.get(number, "General")


def shown_digits(number: float) -> str:
    """Fifteen digits, as a spreadsheet shows them: 0.30000000000000004 is 0.3."""
    return f"{number:.15g}"


@lru_cache(maxsize=1024)
def renderer(code: str, from_1904: bool) -> Callable[[float], str]:
    section = code.split(";")[0]
    literal = "".join(a or b for a, b in _LITERALS.findall(section)).strip()
    bare = _DECORATION.sub("", _LITERALS.sub("", section)).lower()
    if re.search(r"[dy]", bare) or (bare.strip("m -/.") == "" and "m" in bare):
        return lambda serial: _moment(serial, from_1904, with_time="h" in bare)
    if re.search(r"[hs]", bare):
        return lambda days: _moment(days, from_1904, True) if days > 10_000 else _clock(days)
    places = len(found[1]) if (found := re.search(r"\.(0+)", bare)) else 0
    prefix = literal[0] if literal[:1] in ("<", "≤", ">") else "<" if bare.startswith("<") else ""
    unit = "%" if "%" in bare else literal if literal != "-" and is_unit(literal) else ""
    width = len(bare) if set(bare) == {"0"} else 0
    if not (places or prefix or unit or width > 1):
        return lambda number: MachineNumber(shown_digits(number))

    def render(number: float) -> str:
        digits = padded(number * 100 if "%" in bare else number, places, "e" in bare).zfill(width)
        return MachineNumber(f"{prefix}{digits} {unit}".rstrip())

    return render


def padded(number: float, places: int, scientific: bool = False) -> str:
    """With the trailing zeros that the format shows: they say how precisely a figure is stated."""
    digits = Decimal(shown_digits(number))
    if not digits.is_finite():
        return str(digits)
    mantissa, e, exponent = format(digits.normalize(), "e" if scientific else "f").partition("e")
    whole, _, fraction = mantissa.partition(".")
    return f"{whole}.{fraction.ljust(places, '0')}".rstrip(".") + e + exponent


def _clock(days: float) -> str:
    if not days >= 0:
        return shown_digits(days) + " d"
    minutes, seconds = divmod(round(days * 86400), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def _moment(serial: float, from_1904: bool, with_time: bool) -> str:
    if not 0 <= serial < 2_900_000:
        return "#NUM!"
    if serial < 1 and with_time:
        return _clock(serial)
    zero = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    text = (zero + timedelta(seconds=round(serial * 86400))).isoformat(" ")
    return text if with_time else text.removesuffix(" 00:00:00")
