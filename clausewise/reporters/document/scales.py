"""Draws results among the classes of their ladder. Each class has the same width, since limits may differ a
hundredfold."""

from collections.abc import Iterator

from ...engine.result import Grading, Scales
from ..wording import conventions
from ..wording.amounts import amount_text, key_text, unit_text
from ..wording.templates import labelled
from .svg import WIDTH, drawing, text, text_width

_RIGHT = WIDTH - 14
_ROW = 27


def scales_svg(scales: Scales) -> str:
    first = scales.rows[0]
    label = labelled(scales.title, ", ".join(map(_outcome, scales.rows)))
    if len(scales.rows) == 1:
        return drawing(106, label, list(_alone(first)))
    names = [key_text(row.key)[:24] for row in scales.rows]
    left, right = (
        10 + 0.85 * max(map(text_width, names)),
        WIDTH - 10 - 0.85 * max(text_width(amount_text(row.found)) for row in scales.rows),
    )
    width = (right - left) / len(first.classes)
    parts = [
        text(left + width * (at + 0.5), 14, name, more=' font-weight="bold"')
        for at, (name, _) in enumerate(first.classes)
    ]
    for number, (name, row) in enumerate(zip(names, scales.rows, strict=True)):
        top = 20 + number * _ROW
        parts += [text(left - 6, top + 11, name, "end", ' font-size="11.5"'), *_boxes(row, left, right, top, 12)]
        parts += [*_bounds(row, left, right, top + 22, 10), *_pointer(row, left, right, top + 12, 11)]
        parts.append(text(right + 6, top + 11, amount_text(row.found), "start", ' font-size="11.5"'))
    return drawing(22 + len(names) * _ROW, label, parts)


def _outcome(row: Grading) -> str:
    return labelled(key_text(row.key), labelled(amount_text(row.found), amount_text(row.grade)))


def _alone(row: Grading) -> Iterator[str]:
    left, width = 14, (_RIGHT - 14) / len(row.classes)
    yield from _boxes(row, left, _RIGHT, 40, 28)
    for at, (name, _) in enumerate(row.classes):
        yield text(left + width * (at + 0.5), 59, name, more=' font-weight="bold"')
    yield from _bounds(row, left, _RIGHT, 84, 13)
    yield from _pointer(row, left, _RIGHT, 39, 14)
    half = text_width(_outcome(row)) / 2
    middle = _across(row, (row.low + row.high) / 2, left, _RIGHT)
    yield text(max(half, min(WIDTH - half, middle)), 18, _outcome(row))
    yield text(WIDTH / 2, 101, unit_text(row.found.unit))


def _boxes(row: Grading, left: float, right: float, top: float, height: float) -> Iterator[str]:
    width = (right - left) / len(row.classes)
    for at in range(len(row.classes)):
        shade = 238 - 70 * at // len(row.classes)
        look = f'fill="rgb({shade},{shade + 5},{shade + 12})" stroke="#555"'
        yield f'<rect x="{left + at * width:.1f}" y="{top}" width="{width:.1f}" height="{height}" {look}/>'


def _bounds(row: Grading, left: float, right: float, down: float, size: float) -> Iterator[str]:
    width = (right - left) / len(row.classes)
    for at, (_, bound) in enumerate(row.classes, 1):
        if bound is not None:
            anchor = "middle" if at < len(row.classes) else "end"
            yield text(left + at * width, down, conventions.number(f"{bound:.7g}"), anchor, f' font-size="{size}"')


def _pointer(row: Grading, left: float, right: float, tip: float, size: float) -> Iterator[str]:
    low, middle, high = (_across(row, x, left, right) for x in (row.low, (row.low + row.high) / 2, row.high))
    if high > low:
        yield f'<path d="M{low} {tip - 10}v8m0-4H{high}m0-4v8" stroke="#222" fill="none"/>'
    yield f'<path d="M{middle} {tip}l5 -{size}h-10z"/>'


def _across(row: Grading, value: float, left: float, right: float) -> float:
    bounds = [bound for _, bound in row.classes if bound is not None]
    edges = [min(0.0, row.low), *bounds, max(2 * bounds[-1], 1.2 * row.high)][: len(row.classes) + 1]
    index = min(next((at for at, edge in enumerate(edges[1:]) if value <= edge), len(edges)), len(edges) - 2)
    share = (value - edges[index]) / (edges[index + 1] - edges[index] or 1)
    return round(left + (right - left) / len(row.classes) * (index + min(1.0, share)), 1)
