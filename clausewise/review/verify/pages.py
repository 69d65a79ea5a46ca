"""Holds the pages of a PDF to those that its report gives. A true attachment says nothing of them."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...reporters import formats
from ...reporters.report import Report
from ..saved_pdf import page_count, page_lines, remarks_on_pages

_SHOWN = 300  # characters of an addition
_LONGEST_ADDITION = 2000  # characters between two lines of the report


class PageChanges(NamedTuple):
    gone: list[str]
    added: list[str]  # such as a signature's name and date
    more_pages: int


def page_changes(path: str, again: Report) -> PageChanges:
    data = Path(path).read_bytes()
    expected = b"".join(formats.render(again, "pdf"))
    gone, added = _between(page_lines(expected, path), page_lines(data, path))
    added = [text[:_SHOWN] for text in (*added, *remarks_on_pages(data, path))]
    return PageChanges(gone, added, max(0, page_count(data, path) - page_count(expected, path)))


def _between(expected: Sequence[str], found: Sequence[str]) -> tuple[list[str], list[str]]:
    """Each line must come after the one before. Spaces and line ends do not count, as readers save them otherwise."""
    text, end = "".join("".join(found).split()), 0
    gone, added = [], []
    for line in expected:
        squeezed = "".join(line.split())
        if (start := text.find(squeezed, end, end + len(squeezed) + _LONGEST_ADDITION)) < 0:
            gone.append(line.strip())
        else:
            added.append(text[end:start])
            end = start + len(squeezed)
    return gone, list(filter(None, [*added, text[end:]]))
