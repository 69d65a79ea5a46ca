"""How many digits a number is shown with. It never has so few that it contradicts its verdict."""

from collections.abc import Sequence

from .exact import TEN, Exact, decimal_text, round_to, significant

USUAL_DIGITS = 4
_TYPED_DIGITS = 7  # a number that is exact in this many digits is shown whole


def digits_text(x: Exact, digits: int = USUAL_DIGITS, decimals: int | None = None) -> str:
    if decimals is not None:
        whole, _, fraction = decimal_text(round_to(x, TEN**-decimals), 30).partition(".")
        if "e" in whole + fraction:
            return decimal_text(x, digits)
        return f"{whole}.{fraction.ljust(decimals, '0')}".rstrip(".")
    digits = _digits_for(x, digits)
    mantissa, e, exponent = decimal_text(x, digits).partition("e")
    lacking = digits - len(mantissa.replace(".", "").lstrip("-0"))
    if lacking > 0 and significant(x, digits) != x:  # 0.99999 is 1.000, and not a bare 1
        mantissa += "." * ("." not in mantissa) + "0" * lacking
    return mantissa + e + exponent


def _digits_for(x: Exact, digits: int) -> int:
    typed = 10**20 % x.denominator == 0 and digits < _TYPED_DIGITS and significant(x, _TYPED_DIGITS) == x
    return _TYPED_DIGITS if typed else digits


def digits_apart(own: Sequence[Exact], others: Sequence[Exact]) -> int:
    """The fewest digits at which each of `own` still compares with each of the others as it really does."""
    pairs = [(a, b) for a in own for b in others if a != b and abs(a - b) * 50 <= max(abs(a), abs(b))]
    digits = USUAL_DIGITS
    while digits < 200 and not all(_keeps_order(a, b, digits) for a, b in pairs):
        digits += 1
    return digits


def _keeps_order(a: Exact, b: Exact, digits: int) -> bool:
    x, y = (significant(each, _digits_for(each, digits)) for each in (a, b))
    return x != y and (x < y) == (a < b)
