"""Text tables."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from .. import limits
from ..problems import Place, refusal
from .grid import Grid, too_many_rows

HEAD_ROWS = 300  # how far down a header is looked for
_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}


def read_delimited(text: str, file: str, merit: Callable[[list[list[str]]], tuple[int, int]]) -> tuple[Grid, str]:
    """The separator is the one under which the first rows have the most `merit`: commas may be decimal marks."""
    text = text.removesuffix("\x1a")
    if max(text.count("\n"), text.count("\r")) > limits.TABLE_ROWS + text.endswith(("\n", "\r")):
        raise too_many_rows(file)
    if re.match(r"\s*<(?:\?xml|html|!doctype|table)", text[:200], re.IGNORECASE):
        raise refusal("syntax", "this is HTML or XML, not a table", Place(file), "open it and save it as XLSX or CSV")
    head = text[:200_000]
    separator = max(_SEPARATORS, key=lambda candidate: merit(_head_rows(head, candidate)))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=False)
    rows, lines, line = [], [], 1
    try:
        for row in reader:
            if reader.line_num > line and _swallows_rows(row, separator):
                raise csv.Error("a quotation mark is never closed")
            rows.append(row)
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise refusal("syntax", f"the row cannot be read: {error}", Place(file, line), "check its quotes") from None
    return Grid(file, rows, lines, delimited=True), f"separated by {_SEPARATORS[separator]}"


def _head_rows(head: str, separator: str) -> list[list[str]]:
    try:
        return list(
            islice(
                csv.reader(io.StringIO(head, newline=""), delimiter=separator, skipinitialspace=True),
                HEAD_ROWS,
            )
        )
    except csv.Error:
        return []


def _swallows_rows(row: list[str], separator: str) -> bool:
    """A cell may hold line breaks, but not what looks like the table's next row: that row would vanish."""
    later_lines = (line for cell in row for line in cell.splitlines()[1:])
    return any(line.count(separator) >= max(1, len(row) - 1) and re.search(r"\d", line) for line in later_lines)
