"""The summary as CSV: a row for each result."""

import csv
import io
from collections.abc import Iterator
from itertools import chain

from ..plain import visible
from ..report import Report
from ..summary import COLUMNS


def _cell(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    text = visible(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠")) else text


def render(report: Report) -> Iterator[bytes]:
    yield "\ufeff".encode()  # or Excel reads it in the local code page
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    for cells in chain([COLUMNS], (row.cells for row in report.rows)):
        writer.writerow(map(_cell, cells))
        yield buffer.getvalue().encode()
        buffer.seek(0)
        buffer.truncate()
