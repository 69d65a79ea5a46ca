"""Text tables whose columns are lined up. A word is never cut: it goes to the column that holds most of it."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator

from ...patterns import regex
from ..grid import Grid
from .delimited import Merit, refuse_too_many_lines

_RULE = regex(r"[ |+]*(?:[-=_]+[ |+]+)+[-=_]+[ |+]*")
_NUMBER = regex(r"[-+<>]?[\d.,]+(?:[eE][-+]?\d+)?")
_TITLE_LINES = 40  # that may stand above the header
_LOOKED_AT = 30  # lines below a possible header, to judge it by
Word = tuple[int, int, str]  # where it starts and ends, and its text


def read_fixed(text: str, file: str, merit: Merit, first_line: int = 1) -> Grid:
    refuse_too_many_lines(text, file)
    lines = re.split(r"\r\n|\n|\r", text.removesuffix("\x1a"))
    words = [list(_words(line)) for line in lines]
    rule = next((line for line in lines[:300] if _RULE.fullmatch(line)), None)
    if rule:
        first, starts = 0, [found.start() for found in re.finditer(r"[-=_]+", rule.expandtabs())]
    else:
        first, starts = _by_gaps(words, merit)
    rows = [[line.strip()] for line in lines[:first]] + [_cells(each, starts) for each in words[first:]]
    return Grid(file, rows, range(first_line, first_line + len(rows)), separator="fixed")


def _words(line: str) -> Iterator[Word]:
    line = line.expandtabs().replace("|", " ")
    for found in re.finditer(r"\S+", line):
        start, end = found.span()
        if not line.isascii():
            start, end = _width(line[:start]), _width(line[:end])
        yield start, end, found[0]


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def _by_gaps(words: list[list[Word]], merit: Merit) -> tuple[int, list[int]]:
    """The header's line, and where each column starts. Titles above the header would close the gaps."""
    occupied, beginnings, below, below_header = 0, 0, {}, {}
    for index in reversed(range(len(words))):
        if not all(set(word) <= set("-=_") for _, _, word in words[index]):
            if index < 10 * _TITLE_LINES:
                below_header[index] = beginnings
            for start, end, _ in words[index]:
                occupied, beginnings = occupied | (1 << end) - (1 << start), beginnings | 1 << start
            if index < 10 * _TITLE_LINES:
                below[index] = occupied
    candidates = [
        (first, _starts(below[first], words[first], below_header[first])) for first in sorted(below)[:_TITLE_LINES]
    ]

    def of_candidate(candidate: tuple[int, list[int]]) -> int:
        first, starts = candidate
        return merit([_cells(each, starts) for each in words[first : first + _LOOKED_AT]])[0]

    return max(candidates, key=lambda each: (of_candidate(each), len(each[1]) > 1), default=(0, [0]))


def _starts(occupied: int, header: list[Word], beginnings: int) -> list[int]:
    """A single blank that happens to run down the table, as inside names, parts no columns.

    `occupied` has a bit for each place that holds a letter, and `beginnings` for each at which a row's word begins.
    """
    starts, previous_end, has_body = [], -2, False
    for run in re.finditer("1+", f"{occupied:b}"[::-1]):
        in_header = any(run.start() <= word[0] < run.end() for word in header)
        in_body = bool(beginnings & (1 << run.end()) - (1 << run.start()))
        if run.start() - previous_end > 1 or (in_header and in_body and has_body):
            starts.append(run.start())
            has_body = False
        previous_end, has_body = run.end(), has_body or in_body
    return starts or [0]


def _cells(words: list[Word], starts: list[int]) -> list[str]:
    cells: list[list[str]] = [[] for _ in starts]
    for start, end, word in words:
        cells[max(0, bisect_right(starts, (start + end - 1) // 2) - 1)].append(word)
    # Two numbers in one column must not be read as one with a blank between its thousands.
    return [("; " if all(map(_NUMBER.fullmatch, cell)) else " ").join(cell) for cell in cells]
