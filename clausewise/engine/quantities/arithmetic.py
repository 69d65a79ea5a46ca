"""Operations on any kind of number. Plain numbers take the first branch.

Addition, subtraction, multiplication and ordering are Python's own operators.
"""

import operator
from collections.abc import Callable, Sequence

from . import interval
from .exact import ONE, TEN, ZERO, Exact, Value, approximate, exact, magnitude, power
from .interval import End, Interval
from .uncertain import Uncertain, nominal, uncertain_sum
from .unknown import Unknown, because, both, merged

_PLAIN = {exact}
ORDERINGS: dict[str, Callable[[Value, Value], Value]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def all_plain(values: Sequence[Value]) -> bool:
    return set(map(type, values)) <= _PLAIN


def any_unknown(values: Sequence[Value]) -> bool:
    return any(issubclass(kind, Unknown) for kind in set(map(type, values)))


def divide(a: Value, b: Value) -> Value:
    try:
        return a / b
    except ZeroDivisionError:
        return because("division by zero")


def equal(a: Value, b: Value) -> Value:
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return merged((a, b))
    if type(a) is Interval or type(b) is Interval:
        return both(a <= b, a >= b)
    return bool(nominal(a) == nominal(b))


def total(values: Sequence[Value]) -> Value:
    if all_plain(values):
        return plain_sum(values)
    if any_unknown(values):
        return merged(values)
    if any(type(x) is Interval for x in values):
        lows, highs = zip(*map(interval.ends, values), strict=True)
        return Interval(_end_sum(lows), _end_sum(highs), interval.reasons_of(*values))
    plain = plain_sum([x for x in values if type(x) is exact])
    return uncertain_sum(x for x in values if type(x) is Uncertain) + plain


def plain_sum(values: Sequence[Exact]) -> Exact:
    # By halves: a running sum of many ratios would drag one ever longer denominator through every step.
    if len(values) <= 64:
        return sum(values, ZERO)
    middle = len(values) // 2
    return plain_sum(values[:middle]) + plain_sum(values[middle:])


def _end_sum(sides: Sequence[End]) -> End:
    for end in sides:
        if end.infinite:
            return end
    return End(total([end.at for end in sides]), all(end.closed for end in sides))


def greatest(values: Sequence[Value]) -> Value:
    if all_plain(values):
        return max(values)
    return merged(values) if any_unknown(values) else interval.greatest(values)


def least(values: Sequence[Value]) -> Value:
    if all_plain(values):
        return min(values)
    return merged(values) if any_unknown(values) else interval.least(values)


def _rising(x: Value, function: Callable[[Exact], Exact], slope: Callable[[Exact, Exact], Exact]) -> Value:
    """Apply a strictly rising function whose derivative at x, where it gives y, is slope(x, y)."""

    def at(point: Value) -> Value:
        y = function(nominal(point))
        if type(point) is not Uncertain:
            return y
        return point.through(y, slope(point.value, y) if point.shares else ONE)

    try:
        if isinstance(x, Unknown):
            return x.absorb()
        return x.rising(at) if type(x) is Interval else at(x)
    except ZeroDivisionError:
        return because("an uncertainty cannot be propagated through a root of zero")
    except ArithmeticError as error:
        return because(str(error))


def raised(base: Value, exponent: Value) -> Value:
    if type(exponent) is Uncertain and not exponent.shares:
        return raised(base, exponent.value) * exponent.through(ONE, ZERO)
    if type(exponent) is not exact:
        return exp(ln(base) * exponent)
    if exponent < 0:
        return divide(ONE, raised(base, -exponent))
    if exponent == 0:
        return base.absorb() if isinstance(base, Unknown) else ONE
    if type(base) is Interval:
        if exponent.denominator == 1 and exponent.numerator % 2 == 0:
            base = abs(base)
        elif exponent.denominator != 1 and base.low.at < 0:
            return because("a root of a range that reaches below zero")
    return _rising(base, lambda x: power(x, exponent), lambda x, y: exponent * y / x if x else _flat(exponent))


def _flat(exponent: Exact) -> Exact:
    """The derivative of x^exponent at zero."""
    if exponent < 1:
        raise ZeroDivisionError
    return ONE if exponent == 1 else ZERO


def exp(x: Value) -> Value:
    result = _rising(x, lambda at: approximate("exp", at), lambda _, y: y)
    if type(result) is Interval and result.low.infinite:
        return Interval(End(ZERO, False), result.high)
    return result


def ln(x: Value) -> Value:
    return _logarithm(x, lambda at: approximate("log", at), ONE)


def log10(x: Value) -> Value:
    def common(at: Exact) -> Exact:
        return exact(magnitude(at)) if at == TEN ** magnitude(at) else approximate("log10", at)

    return _logarithm(x, common, approximate("log", TEN))


def _logarithm(x: Value, function: Callable[[Exact], Exact], ln_base: Exact) -> Value:
    if isinstance(x, Unknown):
        return x.absorb()
    if (x > ZERO) is not True:
        return because("a logarithm of a number that may not be above zero")
    if type(x) is Interval and nominal(x.low.at) == 0:
        x = Interval(interval.BOTTOM, x.high)
    return _rising(x, function, lambda at, _: 1 / (at * ln_base))


def stepped(x: Value, function: Callable[[Exact], Exact]) -> Value:
    """Apply a rounding function. Rounding does not make a result more certain, so the uncertainty stays."""
    if type(x) is exact:
        return function(x)
    if type(x) is Uncertain:
        return x.through(function(x.value), ONE)
    return x.rising(lambda at: stepped(at, function), strictly=False) if type(x) is Interval else x.absorb()
