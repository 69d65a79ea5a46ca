"""Many dated records: the main result over time against its limit, and each record's findings."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from ...engine.outcomes import Verdict
from ...engine.result import Axis
from ..report import Report
from ..safe_text import visible
from ..summary import SummaryRow
from ..timeline import Dot
from ..wording import labels
from ..wording.templates import labelled, say, series_of, with_aside
from ..wording.verdicts import status_word
from .model import Entries, Entry, Line, Picture, Pictures, Section, mark
from .plots import LIMIT_STYLE, axis_title, frame
from .svg import WIDTH, Ruler, drawing, text, text_width

_RIGHT, _TOP, _BOTTOM = WIDTH - 12, 10, 200
_MOST_CHARTS = 12
_MOST_DOTS = 4000  # in one chart; of more, the passes are thinned
_FAILED = 'm-4-4l8 8m0-8l-8 8" stroke="#a01c1c" stroke-width="2.2"'
_SHAPES = {
    "pass": 'm-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0" fill="#0072b2"',
    "fail": _FAILED,
    "invalid": 'm-3.5-3.5h7v7h-7z" fill="#fff" stroke="#a01c1c" stroke-width="1.6"',
    "incomplete": 'm0-4l4 7h-8z" fill="#fff" stroke="#7a4f00" stroke-width="1.4"',
}


class _Record(NamedTuple):
    dot: Dot
    row: SummaryRow
    link: str


def charts(report: Report, links: Sequence[str]) -> Section:
    groups: dict[tuple[str, str, str], list[_Record]] = {}
    for at, (row, outline) in enumerate(zip(report.rows, report.outlines, strict=False)):
        if dot := outline.dot:
            groups.setdefault(dot[:3], []).append(_Record(dot, row, links[at] if links else ""))
    pictures = []
    for (ruleset, title, _), records in list(groups.items())[:_MOST_CHARTS]:
        if len({record.dot.date for record in records}) > 1:
            name = labelled(report.standards[ruleset].designation, title)
            kept = _thinned(sorted(records, key=lambda record: record.dot.date))
            pictures.append(
                Picture(name, _svg(name, kept), say(labels.FEWER_PASSES) if len(kept) < len(records) else "")
            )
    return Section(say(labels.OVER_TIME), Pictures(pictures, "wide_pictures"))


def _thinned(records: list[_Record]) -> list[_Record]:
    step = -(-len(records) // _MOST_DOTS)
    return [record for at, record in enumerate(records) if record.row.verdict != Verdict.PASS or not at % step]


def _svg(title: str, records: list[_Record]) -> str:
    dots = [record.dot for record in records]
    x = Ruler([dot.date for dot in dots], is_dated=True)
    y = Ruler([height for dot in dots for height in (dot.value, dot.low, dot.high) if height is not None])
    left = 30 + max(text_width(words) for _, words in y.ticks())
    x.start, x.end, y.start, y.end = left, _RIGHT, _BOTTOM, _TOP
    parts = [*frame(x, y, axis_title(Axis(say(labels.RESULT), dots[0].unit), y))]
    for value, words in x.ticks():
        across = min(x(value), WIDTH - text_width(words) / 2)
        parts += [f'<path d="M{x(value)} {_BOTTOM}v5" stroke="#555"/>', text(across, _BOTTOM + 19, words)]
    limits = [
        *_limit([(dot.date, dot.low) for dot in dots], x, y),
        *_limit([(dot.date, dot.high) for dot in dots], x, y),
    ]
    parts += limits
    parts += [_point(record, x, y) for record in sorted(records, key=lambda record: record.row.verdict != Verdict.PASS)]
    legend = [
        (status_word(verdict), shape)
        for verdict, shape in _SHAPES.items()
        if any(each.row.verdict == verdict for each in records)
    ]
    legend += [(say(labels.LIMIT_LINE), f'm-8 0h14" {LIMIT_STYLE}')] if limits else []
    for number, (name, shape) in enumerate(legend):
        across = left + 8 + 92 * number
        parts += [f'<path d="M{across:.1f} {_BOTTOM + 36}{shape}/>', text(across + 10, _BOTTOM + 40, name, "start")]
    return drawing(_BOTTOM + 48, title, parts).replace('role="img"', 'role="group"', 1)


def _limit(limits: list[tuple[float, float | None]], x: Ruler, y: Ruler) -> Iterator[str]:
    """In steps, since it may change with the product or the edition."""
    known = [(date, height) for date, height in limits if height is not None]
    steps = [f"H{x(date)}V{y(height)}" for (_, before), (date, height) in pairwise(known) if height != before]
    if known:
        yield f'<path d="M{x.start} {y(known[0][1])}{"".join(steps)}H{x.end}" fill="none" {LIMIT_STYLE}/>'


def _point(record: _Record, x: Ruler, y: Ruler) -> str:
    dot, row, link = record
    shape = f'<path d="M{x(dot.date)} {y(dot.value)}{_SHAPES[row.verdict]}/>'
    if not link:
        return shape
    name = escape(visible(labelled(row.id, with_aside(dot.text, status_word(row.verdict)))))
    target = f'<circle cx="{x(dot.date)}" cy="{y(dot.value)}" r="5" fill="transparent"/>'
    return f'<a href="{escape(link)}"><title>{name}</title>{target}{shape}</a>'


def record_findings(report: Report) -> list[Section]:
    """For records that are too many to be shown in full. Each section's topic is its anchor."""
    sections = []
    for at, (row, outline) in enumerate(zip(report.rows, report.outlines, strict=False)):
        if row.verdict != Verdict.PASS:
            reason = row.reason if row.verdict == Verdict.ERROR else outline.reason
            head = Entry(mark(row.verdict), "", reason, row.source, [Line("", row.results_text)], ())
            title = series_of([row.id, row.ruleset])
            sections.append(Section(title, Entries([head, *outline.entries]), topic=f"record-{at}", part="records"))
    return sections
