"""Reductions of whole columns. They use ordinary operators, so ranges and uncertainties flow through."""

from collections.abc import Sequence
from itertools import pairwise

from ..quantities.arithmetic import all_plain, divide, greatest, least, raised, total
from ..quantities.exact import HALF, ONE, ZERO, Value, exact, power
from ..quantities.interval import Interval
from ..quantities.uncertain import Footing, Origin, Uncertain, nominal
from ..quantities.unknown import because

Column = Sequence[Value]
FITS = ("slope", "intercept", "slope_through_origin")


def mean(xs: Column) -> Value:
    return total(xs) / exact(len(xs))


def median(xs: Column) -> Value:
    if any(type(x) is Interval for x in xs):
        return because("a median of values that are known only as ranges")
    ordered = sorted(xs, key=lambda x: (nominal(x), x.variance if type(x) is Uncertain else ZERO))
    return mean(ordered[(len(xs) - 1) // 2 : len(xs) // 2 + 1])


def _products(xs: Column, ys: Column) -> Value:
    """Σ(x − x̄)(y − ȳ), in the form that keeps uncertainties linear in the number of rows."""
    return total([x * y for x, y in zip(xs, ys, strict=True)]) - total(xs) * mean(ys)


def stdev(xs: Column) -> Value:
    if len(xs) < 2:
        return because("a standard deviation needs two values")
    variance = _products(xs, xs) / exact(len(xs) - 1)
    if type(variance) is Interval:
        variance = greatest([variance, ZERO])
    return ZERO if nominal(variance) == 0 else raised(variance, HALF)


def _over(top: Value, spread: Value) -> Value:
    return because("a fit needs two different points") if nominal(spread) == 0 else divide(top, spread)


def slope(xs: Column, ys: Column) -> Value:
    return _over(_products(xs, ys), _products(xs, xs))


def intercept(xs: Column, ys: Column) -> Value:
    return mean(ys) - slope(xs, ys) * mean(xs)


def r_squared(xs: Column, ys: Column) -> Value:
    if len(xs) < 3:
        return because("r² needs three points, since any two lie on a line")
    result = _over(raised(_products(xs, ys), exact(2)), _products(xs, xs) * _products(ys, ys))
    return least([result, ONE]) if type(result) is Interval else result


def slope_through_origin(xs: Column, ys: Column) -> Value:
    squares = total([x * x for x in xs])
    if nominal(squares) == 0:
        return because("a fit through the origin needs a point away from it")
    return divide(total([x * y for x, y in zip(xs, ys, strict=True)]), squares)


def with_scatter(function: str, result: Value, columns: Sequence[Column], origin: Origin) -> Value:
    """A line's slope or intercept, with the uncertainty that the scatter of its points gives it (GUM, H.3).

    The slope and the height at the mean of x are independent, so each is an origin of its own. The intercept
    comes from both, which keeps its correlation with the slope.
    """
    xs, ys = ([nominal(each) for each in column] for column in columns)
    through_origin = function == "slope_through_origin"
    freedom = len(xs) - (1 if through_origin else 2)
    if freedom < 1 or not all_plain([nominal(result), *xs, *ys]):
        return result
    if through_origin:
        centre, gradient, start = ZERO, nominal(result), ZERO
    else:
        centre, gradient, start = mean(xs), slope(xs, ys), intercept(xs, ys)
    variance = total([(y - start - gradient * x) ** 2 for x, y in zip(xs, ys, strict=True)]) / freedom
    of_slope = power(variance / total([(x - centre) ** 2 for x in xs]), HALF)
    tilt = origin._replace(identity=(origin.identity, through_origin, "slope"))
    shares = {tilt: of_slope}
    if function == "intercept":
        height = origin._replace(identity=(origin.identity, "height"))
        shares = {tilt: -centre * of_slope, height: power(variance / len(xs), HALF)}
    scattered = Uncertain(ZERO, shares, False, Footing.NEUTRAL) + result
    if not scattered.declared:
        scattered.footing = Footing.NEUTRAL  # the scatter stands for the points' own uncertainty
    return scattered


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
