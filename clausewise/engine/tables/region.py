"""Where in its file a table lies: after `start` and before `end`."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..files.grid import Grid
from ..lean import regex
from ..notes import note
from ..problems import Place, did_you_mean, quoted, refusal, told
from ..quantities.text import fold
from .mapping import TableMapping
from .model import ReadingLog

_LINE = regex(r"[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+")


def text_between(text: str, file: str, mapping: TableMapping, log: ReadingLog) -> tuple[str, int]:
    """The table's lines, and the number of the first."""
    if not {"start", "end"} & mapping.options.keys():
        return text, 1
    lines = _LINE.findall(text)
    first, end = _span(lines, range(1, len(lines) + 1), file, mapping, log)
    return "".join(lines[first:end]), first + 1


def grid_between(grid: Grid, mapping: TableMapping, log: ReadingLog) -> Grid:
    if not {"start", "end"} & mapping.options.keys():
        return grid
    first, end = _span([" ".join(row[:20]) for row in grid.rows], grid.lines, grid.file, mapping, log)
    return replace(grid, rows=grid.rows[first:end], lines=grid.lines[first:end])


def _span(
    lines: list[str], numbers: Sequence[int], file: str, mapping: TableMapping, log: ReadingLog
) -> tuple[int, int]:
    first, end = 0, len(lines)
    if "start" in mapping.options:
        first = _marked(lines, 0, "start", file, mapping) + 1
    if "end" in mapping.options:
        end = _marked(lines, first, "end", file, mapping)
    if first < end:
        log.notes.append(note("lines-read", Place(file, numbers[first]), first=numbers[first], last=numbers[end - 1]))
    return first, end


def beginning_of(line: str) -> str:
    return fold(line[:300]).lstrip("\"',;| ")


def _marked(lines: list[str], after: int, option: str, file: str, mapping: TableMapping) -> int:
    marker = mapping.options[option]
    wanted = beginning_of(marker)
    # `Signal 1` must not stop at `Signal 10`.
    begins = re.compile(re.escape(wanted) + (r"(?!\d)" if wanted[-1:].isdecimal() else ""))
    for index in range(after, len(lines)):
        if begins.match(beginning_of(lines[index])):
            return index
    beginnings = {line.strip()[: len(marker)] for line in lines[after : after + 2000]}
    hint = did_you_mean(marker, sorted(beginnings), told("correct `{option}`, or leave it out", option=option))
    raise refusal(
        "no-marker",
        told(
            "no later line of {file} begins with {marker}" if after else "no line of {file} begins with {marker}",
            file=file,
            marker=quoted(marker),
        ),
        mapping.place,
        hint,
    )
