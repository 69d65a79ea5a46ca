"""The numbers behind the charts that a ruleset declares, in the units that they are shown in."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..language.state import label
from ..language.tree import Band, Comparison, Ladder, walk
from ..language.types import Type
from ..quantities.exact import ZERO, Value, exact
from ..quantities.interval import Interval, ends
from ..quantities.uncertain import is_declared, nominal
from ..quantities.unknown import Unknown
from ..ruleset.model import Chart
from .display import digits_apart, in_unit, shown
from .measures import Measurer
from .probe import Probe
from .run import Run

Point = tuple[float, float]
_MOST_SCALES = 24


@dataclass
class Series:
    name: str
    points: list[Point] = field(default_factory=list)
    line: tuple[Point, Point] | None = None


@dataclass
class Plot:
    title: str
    x_title: str
    y_title: str
    dated: bool  # x is in seconds of the calendar
    joined: bool
    series: list[Series]
    low: float | None
    high: float | None
    left_out: int  # rows with no value
    ranges: int  # rows that are drawn at the bound of their range


@dataclass
class Scale:
    """A result among the classes of its ladder. Each class has its upper bound; the last has none."""

    title: str
    unit: str
    classes: list[tuple[str, float | None]]
    low: float
    high: float
    text: str


def plots_of(run: Run) -> Iterator[Plot | Scale]:
    for chart in run.edition.charts.values():
        if chart.ladder:
            yield from filter(None, (_scale(run, chart, row) for row in run.rows(chart.table)[:_MOST_SCALES]))
        elif plot := _plot(run, chart):
            yield plot


def _position(value: Value, kind: Type) -> float | None:
    if type(nominal(value)) is not exact or abs(nominal(value)) > 10**200:
        return None
    return float(nominal(value) if kind.kind == "date" else in_unit(nominal(value), kind))


def _axis(title: str, kind: Type) -> str:
    return f"{title}, {kind.shown_in.pretty}" if kind.kind == "number" and kind.shown_in.text else title


def _plot(run: Run, chart: Chart) -> Plot | None:
    state, parts, rows = run.state, chart.parts, run.rows(chart.table)
    if "where" in parts:
        rows = [
            row for row, holds in zip(rows, parts["where"].evaluate_rows(state, rows), strict=True) if holds is True
        ]
    xs, ys = (parts[axis].evaluate_rows(state, rows) for axis in "xy")
    ranges = sum(type(y) is Interval for y in ys)
    ys = [(y.low if y.high.infinite else y.high).at if type(y) is Interval else y for y in ys] if ranges else ys
    x_type, y_type = parts["x"].tree.type, parts["y"].tree.type
    names = parts["series"].evaluate_rows(state, rows) if "series" in parts else [""] * len(rows)
    series: dict[Value, Series] = {}
    spans: dict[Value, tuple[int, list[Value]]] = {}
    for row, name, x, y in zip(rows, names, xs, ys, strict=True):
        across, up = _position(x, x_type), _position(y, y_type)
        if across is not None and up is not None:
            if name not in series:
                series[name], spans[name] = (
                    Series(shown(name, parts["series"].tree.type) if name != "" else ""),
                    (row, []),
                )
            series[name].points.append((across, up))
            spans[name][1].append(nominal(x))
    if not series:
        return None
    for name, (state[1], along) in spans.items():
        series[name].points.sort()
        if "slope" in parts:
            slope, start = (
                parts["slope"].evaluate(state),
                parts["intercept"].evaluate(state) if "intercept" in parts else ZERO,
            )
            line = [(_position(x, x_type), _position(start + slope * x, y_type)) for x in (min(along), max(along))]
            series[name].line = None if any(None in point for point in line) else (line[0], line[1])  # type: ignore[assignment]
    low, high = (_position(parts[edge].evaluate(state), y_type) if edge in parts else None for edge in ("low", "high"))
    left_out = len(rows) - sum(len(each.points) for each in series.values())
    titles = _axis(chart.x_title, x_type), _axis(chart.y_title, y_type)
    return Plot(
        chart.title, *titles, x_type.kind == "date", chart.joined, list(series.values()), low, high, left_out, ranges
    )


def _scale(run: Run, chart: Chart, row: int) -> Scale | None:
    rule, probe = run.edition.values[chart.ladder or ""], Probe(run)
    ladder, result = rule.formula.tree, run.value(rule.name, row)
    if not isinstance(ladder, Ladder) or isinstance(result, Unknown):
        return None
    classes: list[tuple[str, float | None]] = []
    value, kind, bounds = None, None, []
    with probe.at(row):
        for rank, rung in zip(ladder.ranks, ladder.args, strict=True):
            comparison = next((part for part in walk(rung) if isinstance(part, Comparison | Band)), None)
            bound = None
            if comparison:
                subject, value, limits = Measurer(probe, "").sides(comparison)
                kind, upper = subject.type, [limit for sign, limit in limits if sign[0] == "<"]
                if kind.kind != "number" or not upper or (bound := _position(upper[0], kind)) is None:
                    return None
                bounds += upper
            classes.append((ladder.type.labels[rank], bound))
    if kind is None or isinstance(value, Unknown) or any(end.infinite for end in ends(value)):
        return None
    spread = value.expanded if value is not None and is_declared(value) else ZERO
    low, high = (_position(end.at + sign * spread, kind) or 0.0 for end, sign in zip(ends(value), (-1, 1), strict=True))
    title = f"{chart.title}: {label(run.state, chart.table, row)}" if chart.table else chart.title
    text = f"{shown(value, kind, digits_apart(value, bounds, kind))}: {shown(result, rule.field.type)}"
    return Scale(title, kind.shown_in.pretty, classes, low, high, text)
