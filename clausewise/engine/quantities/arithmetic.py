"""Operations on any kind of number. Plain numbers take the first branch.

Addition, subtraction, multiplication and ordering are Python's own operators.
"""

import operator
from collections.abc import Callable, Sequence
from typing import TypeGuard

from . import interval
from .exact import ONE, TEN, ZERO, Exact, all_plain, approximate, exact, magnitude, power
from .interval import End, Interval, Known, Number
from .uncertain import Point, Uncertain, nominal, uncertain_sum
from .unknown import Truth, Unknown, because, both, merged
from .values import Value

ORDERINGS: dict[str, Callable[[Number, Number], Truth]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def all_known(values: Sequence[Number]) -> TypeGuard[Sequence[Known]]:
    return not any(issubclass(kind, Unknown) for kind in set(map(type, values)))


def all_points(values: Sequence[Number]) -> TypeGuard[Sequence[Point]]:
    return set(map(type, values)) <= {exact, Uncertain}


def divide(a: Number, b: Number) -> Number:
    try:
        return a / b
    except ZeroDivisionError:
        return because("division-by-zero")


def equal(a: Value, b: Value) -> Truth:
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return merged((a, b))
    if isinstance(a, bool | str) or isinstance(b, bool | str):
        return a == b
    if type(a) is Interval or type(b) is Interval:
        return both(a <= b, a >= b)
    return nominal(a) == nominal(b)


def total(values: Sequence[Number]) -> Number:
    if all_plain(values):
        return plain_sum(values)
    if all_points(values):
        return _point_sum(values)
    if not all_known(values):
        return merged(values)
    lows, highs = zip(*map(interval.ends, values), strict=True)
    return Interval(_end_sum(lows), _end_sum(highs), interval.reasons_of(*values))


def plain_sum(values: Sequence[Exact]) -> Exact:
    # By halves: a running sum of many ratios would drag one ever longer denominator through every step.
    if len(values) <= 64:
        return sum(values, ZERO)
    middle = len(values) // 2
    return plain_sum(values[:middle]) + plain_sum(values[middle:])


def _point_sum(values: Sequence[Point]) -> Point:
    plain = plain_sum([x for x in values if type(x) is exact])
    measured = [x for x in values if type(x) is Uncertain]
    return uncertain_sum(measured) + plain if measured else plain


def _end_sum(sides: Sequence[End]) -> End:
    for end in sides:
        if end.infinite:
            return end
    return End(_point_sum([end.at for end in sides]), all(end.closed for end in sides))


def greatest(values: Sequence[Number]) -> Number:
    if all_plain(values):
        return max(values)
    return interval.greatest(values) if all_known(values) else merged(values)


def least(values: Sequence[Number]) -> Number:
    if all_plain(values):
        return min(values)
    return interval.least(values) if all_known(values) else merged(values)


def _rising(x: Number, function: Callable[[Exact], Exact], slope: Callable[[Exact, Exact], Exact]) -> Number:
    """Apply a strictly rising function whose derivative at x, where it gives y, is slope(x, y)."""

    def at(point: Point) -> Point:
        y = function(nominal(point))
        if type(point) is not Uncertain:
            return y
        return point.through(y, slope(point.value, y) if point.shares else ONE)

    if isinstance(x, Unknown):
        return x.absorb()
    try:
        return x.rising(at) if type(x) is Interval else at(x)
    except ZeroDivisionError:
        return because("root-of-uncertain-zero")
    except ArithmeticError as error:
        return because(str(error))


def raised(base: Number, exponent: Number) -> Number:
    if type(exponent) is Uncertain and not exponent.shares:
        return raised(base, exponent.value) * exponent.through(ONE, ZERO)
    if type(exponent) is not exact:
        return exp(ln(base) * exponent)
    return _plain_power(base, exponent)


def _plain_power(base: Number, exponent: Exact) -> Number:
    if exponent < 0:
        return divide(ONE, _plain_power(base, -exponent))
    if exponent == 0:
        return base.absorb() if isinstance(base, Unknown) else ONE
    if type(base) is Interval:
        if exponent.denominator == 1 and exponent.numerator % 2 == 0:
            base = abs(base)
        elif exponent.denominator != 1 and base.low.at < ZERO:
            return because("root-of-range")
    return _rising(base, lambda x: power(x, exponent), lambda x, y: exponent * y / x if x else _flat(exponent))


def _flat(exponent: Exact) -> Exact:
    """The derivative of x^exponent at zero."""
    if exponent < 1:
        raise ZeroDivisionError
    return ONE if exponent == 1 else ZERO


def exp(x: Number) -> Number:
    result = _rising(x, lambda at: approximate("exp", at), lambda _, y: y)
    if type(result) is Interval and result.low.infinite:
        return Interval(End(ZERO, False), result.high)
    return result


def ln(x: Number) -> Number:
    return _logarithm(x, lambda at: approximate("log", at), ONE)


def log10(x: Number) -> Number:
    def common(at: Exact) -> Exact:
        return exact(magnitude(at)) if at == TEN ** magnitude(at) else approximate("log10", at)

    return _logarithm(x, common, approximate("log", TEN))


def _logarithm(x: Number, function: Callable[[Exact], Exact], ln_base: Exact) -> Number:
    if isinstance(x, Unknown):
        return x.absorb()
    if (x > ZERO) is not True:
        return because("logarithm")
    if type(x) is Interval and nominal(x.low.at) == 0:
        x = Interval(interval.BOTTOM, x.high)
    return _rising(x, function, lambda at, _: 1 / (at * ln_base))


def stepped(x: Number, function: Callable[[Exact], Exact]) -> Number:
    """Apply a rounding function. Rounding does not make a result more certain, so the uncertainty stays."""
    if type(x) is exact:
        return function(x)

    def at(point: Point) -> Point:
        return point.through(function(point.value), ONE) if type(point) is Uncertain else function(point)

    if isinstance(x, Unknown):
        return x.absorb()
    return x.rising(at, strictly=False) if type(x) is Interval else at(x)
