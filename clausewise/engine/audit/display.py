"""Values as people read them. A number never has so few digits that it contradicts its verdict."""

from collections.abc import Sequence

from ..language.types import Type
from ..quantities.dates import DAY, moment_text
from ..quantities.exact import TEN, Exact, Value, decimal_text, exact, magnitude, round_to, significant
from ..quantities.interval import Interval, as_reported, ends
from ..quantities.uncertain import Uncertain, nominal
from ..quantities.unknown import Absent, Unknown

USUAL_DIGITS = 4
_TYPED_DIGITS = 7  # a number that is exact in this many digits is shown whole


def in_unit(value: Value, kind: Type) -> Value:
    return kind.shown_in.from_base(value, kind.is_difference)


def shown(value: Value, kind: Type, digits: int = USUAL_DIGITS, decimals: int | None = None) -> str:
    value = as_reported(value)
    if isinstance(value, Unknown):
        return "does not apply" if type(value) is Absent else "unknown"
    if kind.kind == "bool" or type(value) is bool:
        return "yes" if value else "no"
    if isinstance(value, str):
        return str(getattr(value, "shown", value))
    if kind.kind == "class":
        return " to ".join(dict.fromkeys(kind.labels[int(end.at)] for end in ends(value)))
    if kind.kind == "date":
        return _moment(value, kind)
    if type(value) is Interval and value.high.infinite and value.low == (0, True):
        return "n.d. (no detection limit given)"
    return f"{_figures(in_unit(value, kind), digits, decimals)} {kind.shown_in.pretty}".rstrip()


def _moment(value: Value, kind: Type) -> str:
    if type(value) is not Interval:
        return moment_text(nominal(value), not kind.whole)
    low, high = (nominal(end.at) for end in ends(value))
    if value.low.infinite or value.high.infinite:
        return "an open span of time"
    return moment_text(low) if high - low == DAY else f"{moment_text(low)} to {moment_text(high)}"


def _figures(x: Value, digits: int, decimals: int | None) -> str:
    if type(x) is Uncertain:
        expanded = x.expanded
        if x.value and expanded:
            digits = max(digits, min(magnitude(x.value) - magnitude(expanded) + 2, 15))
        return f"{_figures(x.value, digits, decimals)} ± {_figures(expanded, max(2, digits - 2), None)}"
    if type(x) is Interval:
        low, high = ("" if end.infinite else _figures(nominal(end.at), digits, decimals) for end in ends(x))
        if not high:
            return f"{'≥' if x.low.closed else '>'} {low or '−∞'}"
        return f"{'≤' if x.high.closed else '<'} {high}" if low in ("", "0") else f"{low} to {high}"
    if decimals is not None:
        whole, _, fraction = decimal_text(round_to(x, TEN**-decimals), 30).partition(".")
        return (
            f"{whole}.{fraction.ljust(decimals, '0')}".rstrip(".")
            if "e" not in whole + fraction
            else decimal_text(x, digits)
        )
    digits = _digits_for(x, digits)
    mantissa, e, exponent = decimal_text(x, digits).partition("e")
    lacking = digits - len(mantissa.replace(".", "").lstrip("-0"))
    if lacking > 0 and significant(x, digits) != x:  # 0.99999 is 1.000, and not a bare 1
        mantissa += "." * ("." not in mantissa) + "0" * lacking
    return mantissa + e + exponent


def _digits_for(x: Exact, digits: int) -> int:
    typed = TEN**20 % x.denominator == 0 and digits < _TYPED_DIGITS and significant(x, _TYPED_DIGITS) == x
    return _TYPED_DIGITS if typed else digits


def digits_apart(value: Value, others: Sequence[Value], kind: Type) -> int:
    """The fewest digits at which `value` still compares with each of the others as it really does."""
    if kind.kind != "number":
        return USUAL_DIGITS
    own, limits = (
        [in_unit(nominal(end.at), kind) for x in side for end in ends(x) if type(nominal(end.at)) is exact]
        for side in ([value], others)
    )
    pairs = [(a, b) for a in own for b in limits if a != b and abs(a - b) * 50 <= max(abs(a), abs(b))]
    digits = USUAL_DIGITS
    while digits < 200 and not all(_keeps_order(a, b, digits) for a, b in pairs):
        digits += 1
    return digits


def _keeps_order(a: Exact, b: Exact, digits: int) -> bool:
    x, y = (significant(each, _digits_for(each, digits)) for each in (a, b))
    return bool(x != y and (x < y) == (a < b))
