"""Draws plots and class scales as SVG. Series differ by shape as well as by colour."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from typing import NamedTuple

from ..engine.audit.plots import Plot, Point, Scale, plots_of
from ..engine.audit.run import Run
from ..engine.quantities.dates import moment_text
from ..engine.quantities.exact import exact
from .plain import visible
from .screen import width_of

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 520, 66, 500, 12, 222
_COLOURS = ("#0072b2", "#d55e00", "#00795b", "#a04f84", "#5d4fb0", "#8a6d00", "#222222", "#3b8fb5")
_SHAPES = (
    "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "m-3-3h6v6h-6z", "m0-4l4 7h-8z", "m0-4l4 4l-4 4l-4-4z",
    "m0 4l4-7h-8z", "m-4 0l7-4v8z", "m4 0l-7-4v8z", "m-4-1.5h8v3h-8z",
)  # fmt: skip
_MOST_PANELS = 4
_TIME_STEPS = (60, 300, 900, 3600, 3 * 3600, 6 * 3600, 12 * 3600, 86400, 2 * 86400, 7 * 86400, 14 * 86400)
_FONT = "Noto Sans, Noto Sans CJK SC, Segoe UI, Arial, sans-serif"


class Figure(NamedTuple):
    title: str
    svg: str
    note: str = ""


def figures(run: Run) -> Iterator[Figure]:
    for plot in plots_of(run):
        if isinstance(plot, Scale):
            yield Figure(visible(plot.title), _scale(plot))
            continue
        size = len(_COLOURS)
        panels = [plot.series[start : start + size] for start in range(0, len(plot.series), size)]
        notes = [f"{plot.left_out:,} rows have no value and are not drawn."] if plot.left_out else []
        if plot.ranges:
            notes.append(f"{plot.ranges:,} values are known only as ranges, and are drawn at their bound.")
        if len(panels) > _MOST_PANELS:
            notes.append(f"Only the first {_MOST_PANELS * size} of {len(plot.series):,} series are drawn.")
        if any(len(series.points) > 4 * _WIDTH for series in plot.series):
            notes.append("The log is thinned for drawing; the highest and lowest reading of each stretch are kept.")
        for series in panels[:_MOST_PANELS]:
            yield Figure(visible(plot.title), _plot(replace(plot, series=series)), " ".join(notes))


def thinned(points: Sequence[Point], stretches: int = _WIDTH) -> Sequence[Point]:
    """Keeps the ends and both extremes of each stretch along x, so that no excursion is lost."""
    if len(points) <= 4 * stretches:
        return points
    first, span = points[0][0], points[-1][0] - points[0][0] or 1
    extremes: dict[int, list[Point]] = {}
    for point in points:
        kept = extremes.setdefault(int((point[0] - first) / span * stretches), [point, point])
        if point[1] < kept[0][1]:
            kept[0] = point
        elif point[1] > kept[1][1]:
            kept[1] = point
    return sorted({points[0], points[-1], *(point for kept in extremes.values() for point in kept)})


class _Axis:
    def __init__(self, values: Sequence[float], start: float, end: float, dated: bool = False) -> None:
        low, high = min(values), max(values)
        pad = (high - low) * 0.04 if high - low > abs(high) * 1e-9 else 3600 if dated else abs(high) * 0.1 or 1
        self.low, self.high, self.start, self.end = low - pad, high + pad, start, end
        rough = (self.high - self.low) / (4 if dated else 6)
        decade = 10.0 ** math.floor(math.log10(rough))
        steps = (*_TIME_STEPS, math.ceil(rough / 86400) * 86400) if dated else [decade * n for n in (1, 2, 5, 10)]
        self.step, self.dated = next(step for step in steps if step >= rough), dated

    def __call__(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)

    def ticks(self) -> Iterator[tuple[float, str]]:
        for count in range(math.ceil(self.low / self.step), math.floor(self.high / self.step) + 1):
            value = count * self.step
            if self.dated:
                text = moment_text(exact(int(value)), self.step < 86400)
                yield self(value), text[5:] if self.step < 86400 else text
            else:
                yield self(value), f"{value:.7g}".replace("e+0", "e").replace("e-0", "e-").replace("-", "−")


def _text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}"{more}>{escape(visible(words))}</text>'


def _svg(height: int, label: str, parts: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" '
        f'aria-label="{escape(visible(label))}" font-family="{_FONT}" font-size="13" fill="#222">{"".join(parts)}</svg>'
    )


def _plot(plot: Plot) -> str:
    drawn = [thinned(series.points) for series in plot.series]
    points = [point for series, own in zip(plot.series, drawn, strict=True) for point in (*own, *(series.line or ()))]
    edges = [edge for edge in (plot.low, plot.high) if edge is not None]
    x = _Axis([point[0] for point in points], _LEFT, _RIGHT, plot.dated)
    y = _Axis([*(point[1] for point in points), *edges], _BOTTOM, _TOP)
    parts = []
    if len(edges) == 2:
        parts.append(f'<path d="M{_LEFT} {y(edges[0])}H{_RIGHT}V{y(edges[1])}H{_LEFT}z" fill="#e9f4ec"/>')
    for at, words in y.ticks():
        parts += [f'<path d="M{_LEFT} {at}H{_RIGHT}" stroke="#dcdfe3"/>', _text(_LEFT - 6, at + 4, words, "end")]
    for at, words in x.ticks():
        parts += [
            f'<path d="M{at} {_BOTTOM}v5" stroke="#555"/>',
            _text(min(at, _WIDTH - 3.6 * len(words)), _BOTTOM + 19, words),
        ]
    parts += [f'<path d="M{_LEFT} {y(edge)}H{_RIGHT}" stroke="#1d6b36" stroke-dasharray="6 4"/>' for edge in edges]
    parts.append(f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="#555"/>')
    parts.append(_text((_LEFT + _RIGHT) / 2, _BOTTOM + 38, plot.x_title))
    parts.append(_text(-(_TOP + _BOTTOM) / 2, 13, plot.y_title, more=' transform="rotate(-90)"'))
    for series, own, colour, shape in zip(plot.series, drawn, _COLOURS, _SHAPES, strict=False):
        for line in filter(None, [series.line, own if plot.joined else None]):
            path = "L".join(f"{x(across)} {y(up)}" for across, up in line)
            parts.append(
                f'<path d="M{path}" fill="none" stroke="{colour}" stroke-width="1.3" stroke-linejoin="round"/>'
            )
        outside = [
            p for p in own if (plot.low is not None and p[1] < plot.low) or (plot.high is not None and p[1] > plot.high)
        ]
        marked = own if len(own) <= 60 or not plot.joined else outside
        parts.append(f'<path d="{"".join(f"M{x(a)} {y(b)}{shape}" for a, b in marked)}" fill="{colour}"/>')
    legend, height = _legend(plot, len(edges))
    return _svg(height, f"{plot.title}: {plot.y_title} against {plot.x_title}", parts + legend)


def _legend(plot: Plot, edges: int) -> tuple[list[str], int]:
    entries = [
        (series.name[:40], f'{shape}" fill="{colour}')
        for series, colour, shape in zip(plot.series, _COLOURS, _SHAPES, strict=False)
        if series.name
    ]
    if edges:
        entries.append(("allowed band" if edges == 2 else "limit", 'm-8 0h14" stroke="#1d6b36" stroke-dasharray="6 2'))
    parts, across, down = [], _LEFT, _BOTTOM + (60 if entries else 40)
    for name, mark in entries:
        width = 30 + 7 * width_of(name)
        if across + width > _WIDTH and across > _LEFT:
            across, down = _LEFT, down + 18
        parts += [f'<path d="M{across} {down - 4}{mark}"/>', _text(across + 10, down, name, "start")]
        across += width
    return parts, down + 8


def _scale(scale: Scale) -> str:
    """Each class has the same width, since their limits may differ a hundredfold."""
    left, width = 14, (_WIDTH - 28) / len(scale.classes)
    bounds = [bound for _, bound in scale.classes if bound is not None]
    edges = [min(0.0, scale.low), *bounds, max(2 * bounds[-1], 1.2 * scale.high)][: len(scale.classes) + 1]

    def at(value: float) -> float:
        index = min(next((i for i, edge in enumerate(edges[1:]) if value <= edge), len(edges)), len(edges) - 2)
        share = (value - edges[index]) / (edges[index + 1] - edges[index] or 1)
        return round(left + width * (index + min(1.0, share)), 1)

    parts = []
    for index, (name, bound) in enumerate(scale.classes):
        start, shade = round(left + index * width, 1), 238 - 70 * index // len(scale.classes)
        fill = f"rgb({shade},{shade + 5},{shade + 12})"
        parts.append(f'<rect x="{start}" y="40" width="{width:.1f}" height="28" fill="{fill}" stroke="#555"/>')
        parts.append(_text(start + width / 2, 59, name, more=' font-weight="bold"'))
        if bound is not None:
            parts.append(
                _text(start + width, 84, f"{bound:.7g}", "middle" if index + 1 < len(scale.classes) else "end")
            )
    middle = at((scale.low + scale.high) / 2)
    if scale.high > scale.low:
        parts.append(f'<path d="M{at(scale.low)} 29v8m0-4H{at(scale.high)}m0-4v8" stroke="#222" fill="none"/>')
    parts.append(f'<path d="M{middle} 39l6-14h-12z"/>')
    anchor = "start" if middle < 110 else "end" if middle > _WIDTH - 110 else "middle"
    parts += [
        _text(middle + {"start": -6, "end": 6}.get(anchor, 0), 18, scale.text, anchor),
        _text(_WIDTH / 2, 103, scale.unit),
    ]
    return _svg(110, f"{scale.title}: {scale.text}", parts)
