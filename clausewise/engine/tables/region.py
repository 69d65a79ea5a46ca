"""Where in its file a table lies: after `start` and before `end`."""

import re
from collections.abc import Sequence

from msgspec.structs import replace

from ..files.grid import Grid
from ..notes import note
from ..patterns import regex
from ..problems import Place, did_you_mean, quoted, refusal, told
from ..quantities.text import fold
from .header import names_a_column
from .mapping import TableMapping
from .model import ReaderLog
from .names import Names

_LINE = regex(r"[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+")


def text_between(text: str, file: str, mapping: TableMapping, names: Names, log: ReaderLog) -> tuple[str, int]:
    """The table's lines, and the number of the first."""
    if not {"start", "end"} & mapping.options.keys():
        return text, 1
    lines = _LINE.findall(text)
    first, end = _span(lines, range(1, len(lines) + 1), file, mapping, names, log)
    return "".join(lines[first:end]), first + 1


def grid_between(grid: Grid, mapping: TableMapping, names: Names, log: ReaderLog) -> Grid:
    if not {"start", "end"} & mapping.options.keys():
        return grid
    first, end = _span(["\t".join(row) for row in grid.rows], grid.lines, grid.file, mapping, names, log)
    return replace(grid, rows=grid.rows[first:end], lines=grid.lines[first:end])


def rows_between(grid: Grid, start: str | None, end: str | None) -> range:
    """Empty if `start` is not found. If `end` is not, they reach to the last."""
    first, last = 0, len(grid.rows)
    if start:
        first = _row_with(grid, start, 0) + 1
    if end:
        last = _row_with(grid, end, first)
    return range(first, last)


def _row_with(grid: Grid, marker: str, after: int) -> int:
    begins, rows = _beginning_with(marker), range(after, len(grid.rows))
    return next((index for index in rows if begins.match(beginning_of("\t".join(grid.rows[index])))), len(grid.rows))


def _beginning_with(marker: str) -> re.Pattern[str]:
    """`Signal 1` must not stop at `Signal 10`."""
    wanted = beginning_of(marker)
    return re.compile(re.escape(wanted) + (r"(?!\d)" if wanted[-1:].isdecimal() else ""))


def _span(
    lines: list[str], numbers: Sequence[int], file: str, mapping: TableMapping, names: Names, log: ReaderLog
) -> tuple[int, int]:
    first, end = 0, len(lines)
    if "start" in mapping.options:
        first = _marked(lines, 0, "start", file, mapping) + 1
    if "end" in mapping.options:
        end = _marked(lines, first, "end", file, mapping)
        if _is_the_header(lines[first : end + 1], names, mapping):
            end = _marked(lines, end + 1, "end", file, mapping)
    if "start" in mapping.options:
        begins = _beginning_with(mapping.options["start"])
        if again := next((at for at in range(end, len(lines)) if begins.match(beginning_of(lines[at]))), None):
            log.notes.append(note("start-again", Place(file, numbers[again]), marker=quoted(mapping.options["start"])))
    if first < end:
        log.notes.append(note("lines-read", Place(file, numbers[first]), first=numbers[first], last=numbers[end - 1]))
    return first, end


def _is_the_header(lines: list[str], names: Names, mapping: TableMapping) -> bool:
    """Whether the last of these is the first to name a column. A table does not end at its own header."""
    rows = ([cell.strip('" ') for cell in re.split(r"[\t;,|]| {2,}", line.strip())] for line in lines)
    return next((at for at, row in enumerate(rows, 1) if names_a_column(row, names, mapping)), 0) == len(lines)


def beginning_of(line: str) -> str:
    return fold(line.lstrip("\"',;| \t")[:300]).lstrip("\"',;| ")


def _marked(lines: list[str], after: int, option: str, file: str, mapping: TableMapping) -> int:
    marker = mapping.options[option]
    begins = _beginning_with(marker)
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
