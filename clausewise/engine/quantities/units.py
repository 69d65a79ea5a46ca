"""A strict reader of units as people write them."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache

from ..patterns import regex
from ..problems import Unreadable, quoted, told
from .exact import ONE, TEN, ZERO, Exact, exact
from .symbols import BASES, DIMENSION_NAMES, PLAIN, SYMBOLS, ZERO_POINTS, Dimension, Symbol, powers_in


@dataclass(frozen=True)
class Unit:
    """A number in this unit is `number * factor + zero` in SI base units; differences have no `zero`."""

    text: str
    factor: Exact
    dimension: Dimension
    zero: Exact = ZERO
    nature: str = ""
    symbols: tuple[tuple[str, int], ...] = field(default=(), compare=False)  # tell mg/L from g/m3

    def to_base(self, number: Exact, difference: bool = False) -> Exact:
        return number * self.factor + self.zero if self.zero and not difference else number * self.factor

    def from_base(self, number: Exact, difference: bool = False) -> Exact:
        return (number - self.zero if self.zero and not difference else number) / self.factor

    @property
    def pretty(self) -> str:
        return pretty(self.text)


OwnUnits = tuple[tuple[str, Symbol], ...]  # a ruleset's, by their spellings

NO_UNIT = Unit("", ONE, PLAIN)

_RESPELT = [
    (regex(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"[−–‐]", "-"),
        (r"(?:°|\bdeg\.?|\bград\.?)\s*[CС]\b|^[o0][CС]$", " degC"),
        (r"(?:°|\bdeg\.?)\s*F\b", " degF"),
        (r"^%\s*\(?(?:r\.?\s?[hf]\.?|hr|отн\.?(?:\s*вл\.?)?|m/m|w/w|масс?\.?|wt\.?)\)?$", "%"),
        (r"^(?:rh|wt\.?|масс?\.?|mass)\s*%$", "%"),
        (r"dB\s*\(A\)", "dB"),
        (r"мм\s*рт\.?\s*ст\.?", "mmHg"),
        (r"\sper\s", "/"),
        (r"(?<=[a-zμ]{2})(?-i:(?<=[a-z]))\s*/\s*M(?=\^?[23]\b)", "/m"),  # mg/M3; in MG/M3 all case is forgiven
        (r"\*\*", "^"),
    )
]
_TOKEN = regex(
    r"\s*(?:(?P<scale>10\^[-+]?\d{1,2})|(?P<number>\d{1,9})|(?P<mark>[/()*·⋅∙•×.])"
    r"|(?P<symbol>[%‰]|[^\W\d_]+)(?:\^?(?P<power>-?\d)(?!\d))?)"
)
_SUPERSCRIPTS = regex(r"(?<=10)(?=[⁻⁰¹²³⁴-⁹])")
# M is mega or milli: its case is only forgiven in a unit that is all capitals.
_CASE_MATTERS = {
    "mg",
    "ml",
    "mm",
    "ms",
    "mj",
    "mw",
    "mv",
    "ma",
    "mpa",
    "mbq",
    "мг",
    "мл",
    "мм",
    "мс",
    "мдж",
    "mohm",
    "mω",
    "мом",
}
_BY_FOLDED: dict[str, list[Symbol]] = {}
for _spelling, _symbol in SYMBOLS.items():
    if _symbol.nature != "molar":  # MM is a millimetre
        _BY_FOLDED.setdefault(_spelling.casefold(), []).append(_symbol)


@lru_cache(maxsize=2048)
def read_unit(written: str, own: OwnUnits = ()) -> Unit:
    """Everything after a slash is in the denominator, as labs mean it: mg/m²·h is mg/(m²·h)."""
    spelt = _SUPERSCRIPTS.sub("^", written.replace("º", "°").replace("˚", "°"))
    spelt = unicodedata.normalize("NFKC", spelt).strip()
    for pattern, replacement in _RESPELT:
        spelt = pattern.sub(replacement, spelt)
    if spelt in ("", "-", "1"):
        return NO_UNIT
    if len(spelt) > 60:
        raise _not_a_unit(written)
    factor, terms = _terms(spelt.strip(), written, dict(own))
    above = [symbol.name for symbol, exponent in terms for _ in range(exponent)]
    if len(above) > 1 and {"%", "‰"} & set(above):
        hint = "give one unit; a relative uncertainty goes after ±, as in 0.15 ppm ± 10 %"
        raise Unreadable(
            "unknown-unit", told("{written} multiplies a percentage by a unit", written=quoted(written)), hint
        )
    powers = PLAIN
    for symbol, exponent in terms:
        factor *= symbol.factor**exponent
        powers = combined(powers, symbol.dimension, exponent)
    if len(terms) == 1 and terms[0][1] == 1 and terms[0][0].nature in ZERO_POINTS:
        return Unit(written.strip(), factor, powers, ZERO_POINTS[terms[0][0].nature])
    return Unit(
        written.strip(),
        factor,
        powers,
        ZERO,
        _nature(terms, powers),
        tuple((each.name, power) for each, power in terms),
    )


def _follow_mark(mark: str | None, groups: list[list[int]], written: str) -> None:
    """A slash puts all that follows it, up to the end of its bracket, below the line."""
    own, sign = groups[-1]
    if mark == "/":
        groups[-1][1] = -own
    elif mark == "(":
        groups.append([sign, sign])
    elif mark == ")":
        groups.pop()
        if not groups:
            raise _not_a_unit(written)


def _terms(spelt: str, written: str, own: dict[str, Symbol]) -> tuple[Exact, list[tuple[Symbol, int]]]:
    factor, position = ONE, 0
    terms: list[tuple[Symbol, int]] = []
    groups = [[1, 1]]  # for each open bracket: its own sign, and the sign of what comes next in it
    while position < len(spelt):
        token = _TOKEN.match(spelt, position)
        if not token:
            raise _not_a_unit(written)
        position, sign = token.end(), groups[-1][1]
        if token["symbol"]:
            power = int(token["power"] or 1)
            terms.append((own.get(token["symbol"]) or _symbol_for(token["symbol"], written), sign * power))
        elif token["scale"]:
            factor *= TEN ** (sign * int(token["scale"][3:]))
        elif token["number"]:
            one_over = token["number"] == "1" and spelt[position:].lstrip().startswith("/")
            if not one_over and (sign > 0 or not int(token["number"])):
                raise _not_a_unit(written)
            factor *= exact(int(token["number"])) ** sign
        else:
            _follow_mark(token["mark"], groups, written)
    if len(groups) > 1 or not terms or not (spelt[-1].isalpha() or spelt[-1] in "%‰)." or _ends_in_power(spelt)):
        raise _not_a_unit(written)
    return factor, terms


def _ends_in_power(spelt: str) -> bool:
    return bool(re.search(r"[^\W\d_]\^?-?\d$", spelt))


def _symbol_for(spelling: str, written: str) -> Symbol:
    if spelling in SYMBOLS:
        return SYMBOLS[spelling]
    folded = spelling.casefold()
    candidates = _BY_FOLDED.get(folded, [])
    forgiven = written.isupper() or (len(spelling) > 1 and folded not in _CASE_MATTERS)
    if forgiven and len(set(candidates)) == 1:
        return candidates[0]
    hint = "write it with SI symbols, such as mg/m3, degC or 1/h; a ruleset can define others under `units`"
    raise Unreadable("unknown-unit", told("{written} is not a known unit", written=quoted(written)), hint)


def _nature(terms: list[tuple[Symbol, int]], powers: Dimension) -> str:
    for symbol, _ in terms:
        if symbol.nature in ("decays", "counts"):
            return symbol.nature
    if powers != PLAIN:
        return ""
    if all(symbol.nature == "label" for symbol, _ in terms):
        return "label"
    top = PLAIN
    for symbol, exponent in terms:
        if exponent > 0:
            top = combined(top, symbol.dimension, exponent)
    return "" if top == PLAIN else f"{dimension_name(top)} ratio"


def _not_a_unit(written: str) -> Unreadable:
    return Unreadable(
        "unknown-unit", told("{written} is not a unit", written=quoted(written)), "write it like mg/m3, degC or 1/h"
    )


def is_unit(written: str, own: OwnUnits = ()) -> bool:
    try:
        read_unit(written, own)
    except Unreadable:
        return False
    return True


def combined(a: Dimension, b: Dimension, exponent: Exact | int = 1) -> Dimension:
    """The dimension of a * b^exponent."""
    powers = powers_in(a)
    for name, power in powers_in(b).items():
        total = powers.get(name, 0) + power * exponent
        powers[name] = int(total) if total == int(total) else total
    bases = [powers.pop(name, 0) for name in BASES]
    return *bases, *((name, power) for name, power in sorted(powers.items()) if power)


def meant_unit(written: str, wanted: Dimension, own: OwnUnits) -> str | None:
    """A unit of that dimension which differs from what is written by a slip in one symbol."""
    from difflib import get_close_matches

    spellings = [*SYMBOLS, *dict(own)]
    for word in re.findall(r"[^\W\d_]+", written[:60]):
        alike = [each for each in spellings if each.casefold() == word.casefold()]
        for other in () if word in spellings else (*alike, *get_close_matches(word, spellings, 8, 0.6)):
            mended = written.replace(word, other, 1)
            if is_unit(mended, own) and read_unit(mended, own).dimension == wanted:
                return mended
    return None


def base_unit(powers: Dimension) -> Unit:
    def side(sign: int) -> list[str]:
        sized = [(base, power * sign) for base, power in powers_in(powers).items() if power * sign > 0]
        return [base if n == 1 else f"{base}{n}" if n == int(n) else f"{base}^({n})" for base, n in sized]

    top, bottom = "*".join(side(1)), side(-1)
    if bottom:
        top = f"{top or 1}/{bottom[0]}" if len(bottom) == 1 else f"{top or 1}/({'*'.join(bottom)})"
    return Unit(top, ONE, powers)


def dimension_name(powers: Dimension) -> str:
    return DIMENSION_NAMES.get(powers) or told("quantity in {unit}", unit=base_unit(powers).text)


@lru_cache(maxsize=512)
def pretty(text: str) -> str:
    text = re.sub(r"\bu(?=[gLlmS])", "µ", text.replace("degC", "°C").replace("degF", "°F").replace("*", "·"))
    text = re.sub(r"^1/(\w+)$", r"\1⁻¹", text) if text[2:].isalpha() else text
    return re.sub(r"(?<=[a-zA-Z])\^?([23])\b", lambda power: "²³"[int(power[1]) - 2], text)
