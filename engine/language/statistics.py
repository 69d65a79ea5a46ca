"""Reductions of whole columns. They use ordinary operators, so ranges and uncertainties flow through."""

from collections.abc import Sequence
from itertools import pairwise

from ..quantities.arithmetic import divide, greatest, least, raised, total
from ..quantities.exact import HALF, ONE, ZERO, Value, exact
from ..quantities.interval import Interval
from ..quantities.uncertain import Uncertain, nominal
from ..quantities.unknown import because

Column = Sequence[Value]


def mean(xs: Column) -> Value:
    return total(xs) / exact(len(xs))


def median(xs: Column) -> Value:
    if any(type(x) is Interval for x in xs):
        return because("a median of values that are known only as ranges")
    ordered = sorted(xs, key=lambda x: (nominal(x), x.variance if type(x) is Uncertain else ZERO))
    return mean(ordered[(len(xs) - 1) // 2 : len(xs) // 2 + 1])


def _scatter(xs: Column, ys: Column) -> Value:
    """Σ(x − x̄)(y − ȳ), in the form that keeps uncertainties linear in the number of rows."""
    return total([x * y for x, y in zip(xs, ys, strict=True)]) - total(xs) * mean(ys)


def stdev(xs: Column) -> Value:
    if len(xs) < 2:
        return because("a standard deviation needs two values")
    variance = _scatter(xs, xs) / exact(len(xs) - 1)
    if type(variance) is Interval:
        variance = greatest([variance, ZERO])
    return ZERO if nominal(variance) == 0 else raised(variance, HALF)


def _over(top: Value, spread: Value) -> Value:
    return because("a fit needs two different points") if nominal(spread) == 0 else divide(top, spread)


def slope(xs: Column, ys: Column) -> Value:
    return _over(_scatter(xs, ys), _scatter(xs, xs))


def intercept(xs: Column, ys: Column) -> Value:
    return mean(ys) - slope(xs, ys) * mean(xs)


def r_squared(xs: Column, ys: Column) -> Value:
    if len(xs) < 3:
        return because("r² needs three points, since any two lie on a line")
    result = _over(raised(_scatter(xs, ys), exact(2)), _scatter(xs, xs) * _scatter(ys, ys))
    return least([result, ONE]) if type(result) is Interval else result


def slope_through_origin(xs: Column, ys: Column) -> Value:
    squares = total([x * x for x in xs])
    if nominal(squares) == 0:
        return because("a fit through the origin needs a point away from it")
    return divide(total([x * y for x, y in zip(xs, ys, strict=True)]), squares)


def integral(xs: Column, ys: Column) -> Value:
    if any(type(x) is Interval for x in xs):
        return because("an integral needs exact positions along x")
    points = sorted(zip(xs, ys, strict=True), key=lambda point: nominal(point[0]))
    if len(points) < 2 or any(nominal(a[0]) == nominal(b[0]) for a, b in pairwise(points)):
        return because("an integral needs two or more points, each at an x of its own")
    return total([(x2 - x1) * (y1 + y2) for (x1, y1), (x2, y2) in pairwise(points)]) * HALF


def count_distinct(xs: Column) -> Value:
    if any(type(x) is Interval for x in xs):
        return because("ranges cannot be told apart")
    return exact(len(set(map(nominal, xs))))
