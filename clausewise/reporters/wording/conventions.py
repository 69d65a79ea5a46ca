"""How each language writes numbers, dates and unit symbols."""

import re
from functools import cache

from ...engine.quantities.symbols import SYMBOLS
from ...engine.quantities.units import is_unit, pretty, read_unit
from .language import current

_ISO_DAY = re.compile(r"(\d{4})-(\d\d)-(\d\d)")


def number(figures: str) -> str:
    return figures.replace(".", ",") if current() == "ru" else figures


def whole_number(count: int) -> str:
    return f"{count:,}".replace(",", "\u00a0") if current() == "ru" else f"{count:,}"


def moment(iso: str) -> str:
    if current() == "ru":
        return _ISO_DAY.sub(r"\3.\2.\1", iso)
    return _ISO_DAY.sub(lambda day: f"{day[1]}年{int(day[2])}月{int(day[3])}日", iso) if current() == "zh" else iso


def tick_moment(iso: str, with_year: bool) -> str:
    """Short enough for an axis."""
    if current() == "ru":
        return _ISO_DAY.sub(r"\3.\2.\1" if with_year else r"\3.\2", iso)
    return iso if with_year else iso[5:]


def unit_text(unit: str) -> str:
    """Chinese standards use the international symbols."""
    return _in_cyrillic(unit) if current() == "ru" else pretty(unit)


@cache
def _in_cyrillic(unit: str) -> str:
    """It must still be read as the same unit, since people copy it."""

    def other(word: re.Match[str]) -> str:
        symbol = SYMBOLS.get(word[0])
        is_kept = symbol is None or symbol.nature in ("label", "celsius")
        spellings = (each for each, own in SYMBOLS.items() if own is symbol or own == symbol)
        return word[0] if is_kept else next((each for each in spellings if "а" <= each[0].lower() <= "я"), word[0])

    spelt = re.sub(r"[A-Za-zμ]+", other, unit)
    shown = re.sub(r"(?<=[а-я])\^?([23])\b", lambda power: "²³"[int(power[1]) - 2], pretty(spelt))
    is_the_same = is_unit(unit) and is_unit(shown) and read_unit(shown).factor == read_unit(unit).factor
    return shown if is_the_same else pretty(unit)
