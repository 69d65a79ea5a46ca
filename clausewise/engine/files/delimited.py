"""Text tables whose cells stand between separators."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from .. import limits
from ..problems import Place, refusal, told
from .grid import Grid, too_many_rows

HEAD_ROWS = 300  # how far down a header is looked for
SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
Merit = Callable[[list[list[str]]], tuple[int, ...]]


def refuse_too_many_lines(text: str, file: str) -> None:
    if max(text.count("\n"), text.count("\r")) > limits.TABLE_ROWS + text.endswith(("\n", "\r")):
        raise too_many_rows(file)


def likeliest_separator(text: str, merit: Merit) -> str:
    """The one under which the first rows have the most merit: commas may be decimal marks."""
    return max(SEPARATORS, key=lambda name: merit(_head_rows(text[:200_000], SEPARATORS[name])))


def read_delimited(text: str, file: str, separator: str, first_line: int = 1) -> Grid:
    sign = SEPARATORS[separator]
    refuse_too_many_lines(text, file)
    text = text.removesuffix("\x1a")
    if (plain := _plain_rows(text, sign)) is not None:
        return Grid(file, plain, range(first_line, first_line + len(plain)), separator=separator)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=sign, skipinitialspace=True, strict=False)
    rows, lines, before = [], [], 0
    try:
        for row in reader:
            if reader.line_num > before + 1 and _swallows_rows(row, sign):
                raise csv.Error("a quotation mark is never closed")
            rows.append(row)
            lines.append(first_line + before)
            before = reader.line_num
    except csv.Error as error:
        place = Place(file, first_line + before)
        raise refusal(
            "syntax", told("the row cannot be read: {error}", error=error), place, "check its quotes"
        ) from None
    return Grid(file, rows, lines, separator=separator)


def _plain_rows(text: str, sign: str) -> list[list[str]] | None:
    """With no quotation mark, each line is a row."""
    text = text.replace("\r\n", "\n") if "\r" in text else text
    if not text or '"' in text or "\r" in text:
        return None
    try:
        return list(csv.reader(text.removesuffix("\n").split("\n"), delimiter=sign, skipinitialspace=True))
    except csv.Error:
        return None


def _head_rows(head: str, sign: str) -> list[list[str]]:
    try:
        return list(islice(csv.reader(io.StringIO(head, newline=""), delimiter=sign, skipinitialspace=True), HEAD_ROWS))
    except csv.Error:
        return []


def _swallows_rows(row: list[str], sign: str) -> bool:
    """A cell may hold line breaks, but not what looks like the table's next row: that row would vanish."""
    later_lines = (line for cell in row for line in cell.splitlines()[1:])
    figure = re.compile(r"\d|\bn\.?d\b", re.IGNORECASE)
    return any(line.count(sign) >= max(1, len(row) - 2) and figure.search(line) for line in later_lines)
