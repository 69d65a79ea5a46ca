"""The summary as CSV: a row for each result."""

import csv
import io
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice

from ..report import Report
from ..safe_text import visible
from ..summary import columns_for

_ROWS_AT_ONCE = 1000


@lru_cache(maxsize=1024)
def _cell(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    text = visible(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠")) else text


def render(report: Report) -> Iterator[bytes]:
    yield "\ufeff".encode()  # or Excel reads it in the local code page
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    columns = columns_for(report.options)
    rows = chain([columns], (row.cells(columns) for row in report.rows))
    while some := list(islice(rows, _ROWS_AT_ONCE)):
        writer.writerows([map(_cell, cells) for cells in some])
        yield buffer.getvalue().encode()
        buffer.seek(0)
        buffer.truncate()
