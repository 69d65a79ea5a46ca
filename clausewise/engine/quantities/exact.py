"""Exact rational numbers, and the few functions that cannot be exact.

The text of an ArithmeticError is the code of the reason why a result is unknown.
"""

from collections.abc import Sequence
from functools import lru_cache
from operator import countOf
from typing import TypeGuard

import gmpy2

from .rational import Exact as Exact

exact = Exact
ZERO, ONE, HALF, TEN = exact(0), exact(1), exact(1, 2), exact(10)

_BITS = 170  # 51 decimal digits
_MPFR = gmpy2.context(precision=_BITS)
_LARGEST_EXPONENT_BITS = 100_000  # results past 2^100000 are refused before they fill the memory


def all_plain(values: Sequence[object]) -> TypeGuard[Sequence[Exact]]:
    """With no range, uncertainty or unknown among them."""
    return countOf(map(type, values), exact) == len(values)


def approximate(function: str, *arguments: Exact) -> Exact:
    """A function of MPFR, under a precision that is pinned here and not set globally."""
    result = getattr(_MPFR, function)(*(gmpy2.mpfr(x, _BITS, _MPFR) for x in arguments))
    vanished = result == 0 and function in ("exp", "pow")
    if vanished or not gmpy2.is_finite(result) or abs(gmpy2.get_exp(result)) > _LARGEST_EXPONENT_BITS:
        raise ArithmeticError("out-of-range")
    return exact(result)


def power(base: Exact, exponent: Exact) -> Exact:
    """Exact whenever the result is rational, so that sqrt(0.09) is 0.3."""
    if base == 0:
        if exponent < 0:
            raise ArithmeticError("division-by-zero")
        return ONE if exponent == 0 else ZERO
    degree = exponent.denominator
    if base < 0 and degree != 1:
        raise ArithmeticError("root-of-negative")
    size = max(base.numerator.bit_length(), base.denominator.bit_length())
    if degree <= 1000 and (abs(exponent) <= 2 or size * abs(exponent) <= _LARGEST_EXPONENT_BITS):
        if degree == 1:
            return base**exponent.numerator
        top, top_is_exact = gmpy2.iroot(base.numerator, int(degree))
        bottom, bottom_is_exact = gmpy2.iroot(base.denominator, int(degree))
        if top_is_exact and bottom_is_exact:
            return exact(top, bottom) ** exponent.numerator
    return approximate("sqrt", base) if exponent == HALF else approximate("pow", base, exponent)


def floor(x: Exact) -> Exact:
    return exact(x // 1)


def round_to(x: Exact, step: Exact, half_even: bool = True) -> Exact:
    steps = abs(x) / step
    whole = floor(steps + HALF)
    if half_even and whole - steps == HALF and whole.numerator % 2:
        whole -= 1
    return whole * step if x >= 0 else -whole * step


@lru_cache(maxsize=256)
def _power_of_ten(exponent: int) -> Exact:
    return TEN**exponent


def magnitude(x: Exact) -> int:
    """The power of ten of the leading digit of a number that is not zero."""
    x = abs(x)
    guess = int((x.numerator.bit_length() - x.denominator.bit_length()) * 0.30103)
    while _power_of_ten(guess) > x:
        guess -= 1
    while _power_of_ten(guess + 1) <= x:
        guess += 1
    return guess


@lru_cache(maxsize=1024)  # showing one number asks for this several times
def significant(x: Exact, digits: int) -> Exact:
    return round_to(x, _power_of_ten(magnitude(x) - digits + 1)) if x else x


def decimal_text(x: Exact, digits: int) -> str:
    """At most `digits` significant digits, but every digit before the point of an ordinary number."""
    if not x:
        return "0"
    if x.denominator == 1 and -1_000_000_000 < x < 1_000_000_000:
        return str(x)
    lead = magnitude(x)
    if 0 <= lead < 9:
        digits = max(digits, lead + 1)
    figures = str(round_to(abs(x) / TEN ** (lead - digits + 1), ONE))
    lead += len(figures) - digits
    figures = figures.rstrip("0")
    if not -5 < lead < 9:
        text = f"{figures[0]}.{figures[1:]}".rstrip(".") + f"e{lead}"
    elif lead < 0:
        text = "0." + "0" * (-lead - 1) + figures
    else:
        text = f"{figures[: lead + 1].ljust(lead + 1, '0')}.{figures[lead + 1 :]}".rstrip(".")
    return "-" + text if x < 0 else text
