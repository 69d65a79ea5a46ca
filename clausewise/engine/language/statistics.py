"""Reductions of whole columns. They use ordinary operators, so ranges and uncertainties flow through."""

from collections.abc import Sequence
from itertools import pairwise

from ..quantities.arithmetic import all_plain, all_points, divide, greatest, least, plain_sum, raised, total
from ..quantities.exact import HALF, ONE, ZERO, Exact, exact, power
from ..quantities.interval import Interval, Known, Number
from ..quantities.uncertain import Footing, Origin, Uncertain, nominal
from ..quantities.unknown import because
from ..quantities.values import Value

Numbers = Sequence[Known]
FITS = ("slope", "intercept", "slope_through_origin")


def mean(xs: Numbers) -> Number:
    return total(xs) / exact(len(xs))


def median(xs: Numbers) -> Number:
    if not all_points(xs):
        return because("median-of-ranges")
    ordered = sorted(xs, key=lambda x: (nominal(x), x.variance if type(x) is Uncertain else ZERO))
    return mean(ordered[(len(xs) - 1) // 2 : len(xs) // 2 + 1])


def _products(xs: Numbers, ys: Numbers) -> Number:
    """Σ(x − x̄)(y − ȳ), in the form that keeps uncertainties linear in the number of rows."""
    return total([x * y for x, y in zip(xs, ys, strict=True)]) - total(xs) * mean(ys)


def stdev(xs: Numbers) -> Number:
    if len(xs) < 2:
        return because("stdev-of-one")
    variance = _products(xs, xs) / exact(len(xs) - 1)
    if type(variance) is Interval:
        variance = greatest([variance, ZERO])
    return ZERO if nominal(variance) == 0 else raised(variance, HALF)


def _over(top: Number, spread: Number) -> Number:
    return because("fit-of-one") if nominal(spread) == 0 else divide(top, spread)


def slope(xs: Numbers, ys: Numbers) -> Number:
    return _over(_products(xs, ys), _products(xs, xs))


def intercept(xs: Numbers, ys: Numbers) -> Number:
    return mean(ys) - slope(xs, ys) * mean(xs)


def r_squared(xs: Numbers, ys: Numbers) -> Number:
    if len(xs) < 3:
        return because("r-of-two")
    result = _over(raised(_products(xs, ys), exact(2)), _products(xs, xs) * _products(ys, ys))
    return least([result, ONE]) if type(result) is Interval else result


def slope_through_origin(xs: Numbers, ys: Numbers) -> Number:
    squares = total([x * x for x in xs])
    if nominal(squares) == 0:
        return because("fit-at-origin")
    return divide(total([x * y for x, y in zip(xs, ys, strict=True)]), squares)


def with_scatter(function: str, result: Number, columns: Sequence[Numbers], origin: Origin) -> Number:
    """A line's slope or intercept, with the uncertainty that the scatter of its points gives it (GUM, H.3)."""
    xs, ys = ([nominal(each) for each in column] for column in columns)
    if not (isinstance(result, exact | Uncertain) and all_plain(xs) and all_plain(ys)):
        return result
    shares = _scatter(function, xs, ys, origin)
    if not shares:
        return result
    scattered = Uncertain(ZERO, shares, False, Footing.NEUTRAL) + result
    if not scattered.declared:
        scattered.footing = Footing.NEUTRAL  # the scatter stands for the points' own uncertainty
    return scattered


def _scatter(function: str, xs: Sequence[Exact], ys: Sequence[Exact], origin: Origin) -> dict[Origin, Exact]:
    """The slope and the height at the mean of x are independent, so each is an origin of its own. The intercept
    comes from both, which keeps its correlation with the slope."""
    through_origin = function == "slope_through_origin"
    freedom = len(xs) - (1 if through_origin else 2)
    if freedom < 1:
        return {}
    centre, height = (ZERO if through_origin else plain_sum(column) / len(xs) for column in (xs, ys))
    points = [(x - centre, y - height) for x, y in zip(xs, ys, strict=True)]
    spread = plain_sum([x * x for x, _ in points])
    gradient = plain_sum([x * y for x, y in points]) / spread
    variance = plain_sum([(y - gradient * x) ** 2 for x, y in points]) / freedom
    tilt, of_slope = (
        origin._replace(identity=(origin.identity, through_origin, "slope")),
        power(variance / spread, HALF),
    )
    if function != "intercept":
        return {tilt: of_slope}
    lift = origin._replace(identity=(origin.identity, "height"))
    return {tilt: -centre * of_slope, lift: power(variance / len(xs), HALF)}


def integral(xs: Numbers, ys: Numbers) -> Number:
    if not all_points(xs):
        return because("integral-of-ranges")
    points = sorted(zip(xs, ys, strict=True), key=lambda point: nominal(point[0]))
    if len(points) < 2 or any(nominal(a[0]) == nominal(b[0]) for a, b in pairwise(points)):
        return because("integral-of-one")
    return total([(x2 - x1) * (y1 + y2) for (x1, y1), (x2, y2) in pairwise(points)]) * HALF


def count_distinct(xs: Sequence[Value]) -> Number:
    if any(type(x) is Interval for x in xs):
        return because("distinct-ranges")
    return exact(len({nominal(x) for x in xs}))
