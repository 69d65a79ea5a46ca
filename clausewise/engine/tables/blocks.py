"""A file of blocks, in which each line has a name and its value, as a grid with a row for each block."""

import re
from collections.abc import Callable, Sequence

from msgspec.structs import replace

from ..files.grid import Grid
from ..notes import note
from ..problems import Place, did_you_mean, quoted, refusal, told
from ..quantities.text import fold
from .mapping import TableMapping
from .model import ReaderLog
from .rows import words_of
from .words import sign_in_words


def _entry(row: list[str]) -> tuple[str, str, int]:
    """A line's name, its value with any unit that follows, and the value's column."""
    filled = [(at, cell) for at, cell in enumerate(row) if cell.strip() not in ("", ":", "=")]
    if len(filled) == 1 and (parts := re.fullmatch(r"([^:=：]+)[:=：](.*)", filled[0][1])):
        return parts[1].strip(), parts[2].strip(), filled[0][0]
    if not filled:
        return "", "", 0
    if len(filled) == 1 and sign_in_words(filled[0][1]):
        return "Remark", filled[0][1].strip(), filled[0][0]
    name, (column, value) = filled[0][1].strip().rstrip(":=： "), filled[1] if filled[1:] else (filled[0][0] + 1, "")
    return name, _joined([cell for _, cell in filled[1:]]) if filled[2:] else value, column


def _joined(cells: list[str]) -> str:
    """Two numbers, such as the halves of 1,45 between commas, must not be read as one."""
    return ("; " if cells[1].strip().isdecimal() else " ").join(map(str.strip, cells))


def blocks_in(rows: Sequence[list[str]], first: str) -> int:
    return sum(fold(name) == fold(first) and bool(value) for name, value, _ in map(_entry, rows))


def as_rows(grid: Grid, mapping: TableMapping, is_read: Callable[[str], bool], log: ReaderLog) -> Grid:
    """A name that a block has twice gives two columns, which is an error if that name is read."""
    entries = list(map(_entry, grid.rows))
    start = _first_block(grid, entries, mapping, is_read)
    columns: dict[tuple[str, int], int] = {}  # by name, and by how often the block has had it already
    titles: list[str] = []
    rows, lines, origins = [titles], [0], {}
    seen: list[str] = []
    for (name, value, column), line in zip(entries[start:], grid.lines[start:], strict=True):
        if fold(name) == fold(mapping.options["blocks"]):
            rows.append([])
            lines.append(line)
            seen = []
        if not name:
            continue
        at = columns.setdefault((fold(name), seen.count(fold(name))), len(columns))
        if at == len(titles):
            titles.append(name)
            origins[0, at] = line, column - 1 if column else 0
        seen.append(fold(name))
        rows[-1] += [""] * (at + 1 - len(rows[-1]))
        rows[-1][at], origins[lines[-1], at] = value, (line, column)
    if above := tuple(filter(None, map(words_of, grid.rows[:start]))):
        log.notes.append(note("before-blocks", grid.place(0), count=len(above), words=above[:20]))
    return replace(grid, rows=rows, lines=lines, origins=origins, merged=[], separator=grid.separator and "fixed")


def _first_block(
    grid: Grid, entries: list[tuple[str, str, int]], mapping: TableMapping, is_read: Callable[[str], bool]
) -> int:
    first, names = mapping.options["blocks"], [fold(name) for name, _, _ in entries]
    if fold(first) not in names:
        message = told("no line of {file} begins with {marker}", file=grid.file, marker=quoted(first))
        hint = did_you_mean(
            first,
            sorted({name for name, _, _ in entries}),
            told("correct `{option}`, or leave it out", option="blocks"),
        )
        raise refusal("no-marker", message, mapping.place, hint)
    start = names.index(fold(first))
    for index, (name, value, _) in enumerate(entries[:start]):
        if value and is_read(name):
            message = told("{name} stands before the first block, so it belongs to no row", name=quoted(name))
            hint = "give `blocks` the name that comes first in each block, or leave the line out with `start`"
            raise refusal("unsure-row", message, Place(grid.file, grid.lines[index]), hint)
    return start
