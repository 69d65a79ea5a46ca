"""Cuts measurements down to prints: numbers that another test would have too only if one were a copy.

A figure's print is its value, with a weight for its digits. A log's prints are hashes of stretches that are too
irregular to come twice by chance. A steady log has no such stretch.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import log2
from typing import NamedTuple

from ...engine.problems import Place
from ...engine.quantities.cells import written_form
from ...engine.quantities.exact import Exact, exact
from ...engine.quantities.uncertain import nominal
from ...engine.tables.model import Cells

_FORESEEN_BITS = 5  # of a figure: a like test may well give the same to within 3 %
_NEAR = 0.015
_MOST_BITS = 14  # more digits are a calculator's, and were not measured
_PHRASES = 16  # each is worth five bits or more
_LONGEST_STRETCH = 400  # changes of the reading
_SPACING = 2  # a stretch starts only at a step that is the highest of this many on each side


class Prints(NamedTuple):
    values: Sequence[float]
    places: Sequence[Place]
    bits: Sequence[float] = ()  # of figures: how unlikely it is that another test has each


def _plain(cells: Cells, rows: Sequence[int]) -> list[tuple[Exact, int]]:
    """Without blanks and non-detects."""
    return [(x, row) for row in rows if (own := cells.values[row]) is not None and type(x := nominal(own)) is exact]


def figure_prints(cells: Cells, rows: Sequence[int]) -> Prints:
    first_rows = {float(x): row for x, row in reversed(_plain(cells, rows)) if x and abs(x) < 10**100}
    sizes = sorted(map(abs, first_rows))
    found = []
    for value, row in sorted(first_rows.items(), key=lambda each: each[1]):
        near = bisect_right(sizes, abs(value) * (1 + _NEAR)) - bisect_left(sizes, abs(value) * (1 - _NEAR))
        if (bits := min(_MOST_BITS, _bits_typed(cells, row) - _FORESEEN_BITS) - log2(near)) > 0:
            found.append((value, cells.place(row), bits))
    return Prints(*zip(*found, strict=True)) if found else Prints((), ())


def _bits_typed(cells: Cells, row: int) -> float:
    written = written_form(cells.field, cells.texts[row], cells.context(row))[0]
    digits = str(int(abs((written.number or 0) / written.step))).rstrip("0")
    return log2(int(digits)) if digits else 0


def log_prints(cells: Cells, rows: Sequence[int]) -> Prints:
    plain = _plain(cells, rows)
    readings = [x for x, _ in plain]
    changes = [at for at, (before, x) in enumerate(pairwise(readings), 1) if x != before]
    steps = [readings[at] - readings[at - 1] for at in changes]
    first_rows: dict[float, int] = {}
    for start, end in _stretches(steps):
        first, last = changes[start] - 1, changes[end - 1]
        first_rows.setdefault(hash(tuple(readings[first : last + 1])), plain[first][1])  # the same in every process
    return Prints(tuple(first_rows), tuple(map(cells.place, first_rows.values())))


def _stretches(steps: list[Exact]) -> Iterator[tuple[int, int]]:
    """Where each begins and ends depends only on the steps there, so that a part of a log gives the same ones."""
    letters: dict[Exact, str] = {}
    text = "".join([letters.setdefault(step, chr(len(letters) % 0x110000)) for step in steps])
    regular: set[str] = set()
    for start in range(_SPACING, len(steps) - _PHRASES + 1):
        before, after = steps[start - _SPACING : start], steps[start + 1 : start + 1 + _SPACING]
        if max(before) < steps[start] >= max(after) and (rest := text[start : start + _LONGEST_STRETCH]) not in regular:
            if length := _irregular_length(rest):
                yield start, start + length
            else:
                regular.add(rest)


def _irregular_length(text: str) -> int:
    """Of the shortest beginning that has enough phrases, each unlike all before it (Lempel and Ziv, 1976); or 0."""
    start, phrases = 0, 0
    for end in range(1, len(text) + 1):
        if text.find(text[start:end], 0, end - 1) < 0:
            start, phrases = end, phrases + 1
            if phrases == _PHRASES:
                return end
    return 0
