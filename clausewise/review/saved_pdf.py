"""Reads a PDF report: the JSON report that is attached to it, and the text on its pages."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager

from ..engine.problems import Place, missing_extra, refusal

try:
    from pypdf import PdfReader
except ImportError:
    raise missing_extra("Reading a PDF report", "pdf", "pypdf") from None

logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it mends much that it warns of


@contextmanager
def _opened(data: bytes, path: str) -> Iterator[PdfReader]:
    try:
        yield PdfReader(io.BytesIO(data))
    except Exception as error:  # pypdf raises many kinds for a damaged or a locked file
        message = f"this PDF cannot be read: {error}"
        raise refusal("not-a-report", message, Place(path), "use the JSON report instead") from None


def attached_report(data: bytes, path: str) -> bytes:
    with _opened(data, path) as reader:
        found = list(reader.attachments.get("report.json", ()))
    if len(found) != 1:
        hint = "a lab's PDF has none, and printing a report to PDF loses it; use the JSON report instead"
        raise refusal("not-a-report", "this PDF has no Clausewise report attached", Place(path), hint)
    return found[0]


def page_lines(data: bytes, path: str) -> list[str]:
    with _opened(data, path) as reader:
        return [line for page in reader.pages for line in page.extract_text().splitlines() if line.strip()]


def page_count(data: bytes, path: str) -> int:
    with _opened(data, path) as reader:
        return len(reader.pages)


def remarks_on_pages(data: bytes, path: str) -> list[str]:
    """The text of comments and text boxes, which lie over a page without being part of it."""
    with _opened(data, path) as reader:
        notes = [note.get_object() for page in reader.pages for note in page.annotations or ()]
        return [f"{note.get('/Subtype', '')[1:]}: {note.get('/Contents', '')}".rstrip(": ") for note in notes]
