"""The numbers behind the charts that a ruleset declares, in the units that they are shown in."""

from collections.abc import Iterator, Sequence
from typing import cast

from ..language.tree import Band, Comparison, Ladder, walk
from ..language.types import Type
from ..quantities.exact import ZERO, Exact, exact
from ..quantities.interval import Interval, Known, Number, ends
from ..quantities.uncertain import is_declared, nominal
from ..quantities.unknown import Unknown
from ..quantities.values import Value
from ..result import Axis, Grading, Plot, Scales, Series, Spot
from ..ruleset.model import Chart
from .amounts import amount_of, called, digits_apart, in_unit
from .margins import Sides, sides_of
from .probe import Probe

_MOST_GRADINGS = 24
_STRETCHES = 520


def charts_of(probe: Probe) -> Iterator[Plot | Scales]:
    for chart in probe.edition.charts.values():
        if chart.ladder:
            rows = probe.run.rows(chart.table)[:_MOST_GRADINGS]
            if gradings := tuple(filter(None, (_grading(probe, chart.ladder, row) for row in rows))):
                yield Scales(chart.title, gradings)
        elif plot := _plot(probe, chart):
            yield plot


def thinned(points: Sequence[Spot]) -> Sequence[Spot]:
    """Keeps the ends and both extremes of each stretch along x, so that no excursion is lost."""
    if len(points) <= 4 * _STRETCHES:
        return points
    first, span = points[0][0], points[-1][0] - points[0][0] or 1
    extremes: dict[int, list[Spot]] = {}
    for point in points:
        kept = extremes.setdefault(int((point[0] - first) / span * _STRETCHES), [point, point])
        if point[1] < kept[0][1]:
            kept[0] = point
        elif point[1] > kept[1][1]:
            kept[1] = point
    return sorted({points[0], points[-1], *(point for kept in extremes.values() for point in kept)})


def _position(value: Value, kind: Type) -> float | None:
    x = nominal(value)
    return float(in_unit(x, kind)) if type(x) is exact and abs(x) < 10**200 else None


def _at_bound(y: Value) -> Value:
    if type(y) is not Interval:
        return y
    return y.low.at if y.high.infinite else y.high.at


def _axis(title: str, kind: Type) -> Axis:
    return Axis(title, kind.shown_in.text if kind.kind == "number" else "", kind.kind == "date")


def _plot(probe: Probe, chart: Chart) -> Plot | None:
    state, parts, rows = probe.state, chart.parts, probe.run.rows(chart.table)
    if "where" in parts:
        wanted = parts["where"].evaluate(state, rows)
        rows = [row for row, holds in zip(rows, wanted, strict=True) if holds is True]
    xs, ys = (parts[axis].evaluate(state, rows) for axis in "xy")
    x_type, y_type = parts["x"].tree.type, parts["y"].tree.type
    names = parts["series"].evaluate(state, rows) if "series" in parts else [""] * len(rows)
    drawn: dict[Value, list[tuple[Spot, int, Value]]] = {}
    for row, name, x, y in zip(rows, names, xs, ys, strict=True):
        across, up = _position(x, x_type), _position(_at_bound(y), y_type)
        if across is not None and up is not None:
            drawn.setdefault(name, []).append(((across, up), row, x))
    if not drawn:
        return None
    series = [_series(probe, chart, name, sorted(own, key=lambda each: each[0])) for name, own in drawn.items()]
    in_percent = all(min(min(spot) for spot in (*each.points, *(each.line or ()))) > 0 for each in series)
    low, high = (_position(parts[edge].value_in(state), y_type) if edge in parts else None for edge in ("low", "high"))
    count = sum(map(len, drawn.values()))
    return Plot(
        chart.title,
        _axis(chart.x_title, x_type),
        _axis(chart.y_title, y_type),
        tuple(each._replace(residuals=_residuals(each, in_percent)) for each in series),
        chart.joined,
        low,
        high,
        residuals_in_percent=in_percent,
        left_out=len(rows) - count,
        ranges=sum(type(y) is Interval for y in ys),
        is_thinned=count > sum(len(each.points) for each in series),
        trend_title=chart.trend_title,
    )


def _series(probe: Probe, chart: Chart, name: Value, drawn: list[tuple[Spot, int, Value]]) -> Series:
    parts = chart.parts
    label = called(probe.edition, name, parts["series"].tree.type) if "series" in parts else None
    series = Series(label, tuple(thinned([spot for spot, _, _ in drawn])))
    if "trend" in parts:
        values = parts["trend"].evaluate(probe.state, [row for _, row, _ in drawn])
        heights = zip(drawn, (_position(x, parts["y"].tree.type) for x in values), strict=True)
        series = series._replace(trend=tuple(thinned([(each[0][0], up) for each, up in heights if up is not None])))
    if "slope" not in parts:
        return series
    slope = cast(Number, parts["slope"].value_in(probe.state, drawn[0][1]))
    start = cast(Number, parts["intercept"].value_in(probe.state, drawn[0][1])) if "intercept" in parts else ZERO
    ends_of_line = (drawn[0], drawn[-1])
    first, last = (_position(start + slope * cast(Known, x), parts["y"].tree.type) for _, _, x in ends_of_line)
    if first is None or last is None:
        return series
    return series._replace(line=((series.points[0][0], first), (series.points[-1][0], last)))


def _residuals(series: Series, in_percent: bool) -> tuple[Spot, ...]:
    if series.line is None or series.line[0][0] == series.line[1][0]:
        return ()
    (x0, y0), (x1, y1) = series.line
    fitted = [(x, y, y0 + (y1 - y0) * (x - x0) / (x1 - x0)) for x, y in series.points]
    return tuple((x, 100 * (y / on_line - 1) if in_percent else y - on_line) for x, y, on_line in fitted)


def _grading(probe: Probe, name: str, row: int) -> Grading | None:
    rule, grade = probe.edition.values[name], probe.run.value(name, row)
    ladder = rule.formula.tree
    if not isinstance(ladder, Ladder) or isinstance(grade, Unknown):
        return None
    tests = [next((part for part in walk(rung) if isinstance(part, Comparison | Band)), None) for rung in ladder.args]
    with probe.at(row):
        rungs = [sides_of(probe, test) if test else None for test in tests]
    tested = [sides for sides in rungs if sides]
    bounds = [bound for sides in tested if (bound := _upper_bound(sides)) is not None]
    if not tested or len(bounds) < len(tested):
        return None
    value, kind = tested[-1].value, tested[-1].subject.type
    if not isinstance(value, Known) or any(end.infinite for end in ends(value)):
        return None
    spread = value.expanded if is_declared(value) else ZERO
    low, high = _position(ends(value)[0].at - spread, kind), _position(ends(value)[1].at + spread, kind)
    edges = iter(bounds)
    classes = tuple(
        (
            probe.edition.title_of(label := ladder.type.labels[rank], ladder.type) or label,
            _position(next(edges), kind) if sides else None,
        )
        for rank, sides in zip(ladder.ranks, rungs, strict=True)
    )
    found = amount_of(value, kind, digits_apart(value, bounds, kind))
    key = probe.run.key(rule.table, row)
    return Grading(key, classes, low or 0.0, high or 0.0, found, called(probe.edition, grade, rule.field.type))


def _upper_bound(sides: Sides) -> Exact | None:
    bounds = (nominal(limit) for operator, limit in sides.limits if operator[0] == "<")
    bound = next((each for each in bounds if type(each) is exact and abs(each) < 10**200), None)
    return bound if sides.kind.kind == "number" else None
