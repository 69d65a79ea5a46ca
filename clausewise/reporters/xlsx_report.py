"""The summary as a workbook; for a few records, their checks and values too."""

import io
import tempfile
import traceback
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import islice
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from ..engine.audit.display import in_unit
from ..engine.audit.result import Audit
from ..engine.quantities.exact import exact
from ..engine.version import VERSION
from .page import entry_of
from .plain import NO_CERTIFICATE, NO_SIGNATURE, visible
from .report import Report
from .summary import Row, most_failed

_SHEET_ROWS = 1_000_000
_COLOURS = {"pass": "#17622F", "incomplete": "#7A4F00", "inconclusive": "#7A4F00", "not_applicable": "#57606A"}


def render(report: Report) -> Iterator[bytes]:
    buffer = io.BytesIO()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            _write(report, buffer, folder)
        except FileCreateError as error:  # XlsxWriter's name for a full disk under its temporary files
            cause = error.args[0]
            traceback.clear_frames(cause.__traceback__)  # closes its zip while the buffer is still open
            raise cause from None
    yield buffer.getvalue()


def _write(report: Report, buffer: io.BytesIO, folder: str) -> None:
    with Workbook(buffer, {"constant_memory": True, "nan_inf_to_errors": True, "tmpdir": folder}) as book:
        book.set_properties({"created": datetime.fromisoformat(report.created.removesuffix("Z"))})
        _sheets(
            book,
            "Summary",
            dict(zip(Row._fields, (36, 18, 18, 8, 12, 50, 40, 40, 40), strict=True)),
            (row.cells for row in report.rows),
        )
        _sheets(book, "Most failed", {"ruleset": 20, "check": 36, "records": 10}, most_failed(report.rows, 1000))
        if report.in_full:
            names = {"record": 20, "standard": 16}
            columns = {
                "check": 28,
                "key": 16,
                "clause": 9,
                "kind": 14,
                "status": 14,
                "title": 50,
                "found": 22,
                "limit": 22,
            }
            _sheets(
                book, "Checks", names | columns | {"margin": 18, "remark": 36, "place": 30}, _checks(report.in_full)
            )
            _sheets(
                book,
                "Values",
                names | {"name": 34, "key": 18, "value": 18, "unit": 12, "origin": 10},
                _values(report.in_full),
            )
        _sheets(book, "About", {"item": 44, "detail": 110}, _about(report))


def _sheets(book: Any, name: str, widths: dict[str, int], rows: Iterable[Sequence[Any]]) -> None:
    """Text is always written as text, so that none of it can become a formula or a link."""
    styles = {word: book.add_format({"bold": True, "font_color": colour}) for word, colour in _COLOURS.items()}
    bad, bold = book.add_format({"bold": True, "font_color": "#A01C1C"}), book.add_format({"bold": True, "bottom": 1})
    marked = [title in ("verdict", "status") for title in widths]
    remaining, number, line = iter(rows), 0, _SHEET_ROWS
    while line == _SHEET_ROWS:
        number, line = number + 1, 0
        sheet = book.add_worksheet(name if number == 1 else f"{name} {number}")
        sheet.freeze_panes(1, 0)
        for column, (title, width) in enumerate(widths.items()):
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, title, bold)
        for line, row in enumerate(islice(remaining, _SHEET_ROWS), 1):
            for column, cell in enumerate(row):
                if not isinstance(cell, str):
                    sheet.write_number(line, column, cell)
                elif cell:
                    # With constant_memory, XlsxWriter takes text between <r> and </r> for ready-made XML.
                    text = visible(cell)[:32_000] + " " * cell.endswith("</r>")
                    sheet.write_string(line, column, text, styles.get(cell, bad) if marked[column] else None)
        sheet.autofilter(0, 0, line, len(widths) - 1)


def _checks(audits: list[Audit]) -> Iterator[Sequence[str]]:
    for audit in audits:
        for finding in audit.findings:
            heading, entry = finding.heading, entry_of(finding)
            yield (
                audit.id,
                audit.ruleset_id or "",
                heading.id,
                entry.label,
                heading.clause,
                heading.kind,
                entry.status,
                heading.title,
                *entry[2:],
            )


def _values(audits: list[Audit]) -> Iterator[Sequence[Any]]:
    for audit in audits:
        for figure in audit.figures():
            kind = figure.rule.field.type
            plain = kind.kind == "number" and type(figure.value) is exact and abs(figure.value) < 10**200
            value = (float(in_unit(figure.value, kind)), kind.shown_in.pretty) if plain else (figure.text, "")
            yield audit.id, audit.ruleset_id or "", figure.rule.name, figure.label, *value, figure.caveat or "computed"


def _about(report: Report) -> Iterator[Sequence[str]]:
    yield from [("statement", f"{NO_CERTIFICATE} {NO_SIGNATURE}"), ("report", report.id), ("created", report.created)]
    yield from [("program", f"Clausewise {VERSION}"), ("options", report.options_text or "none")]
    yield from report.notices
    yield from ((f"SHA-256 of {file.name}", file.sha256) for file in report.rule_files)
    yield from ((f"SHA-256 of {file.name}", file.sha256) for audit in report.in_full for file in audit.files)
    yield from ((f"not used: {file}", why) for file, why in report.unused)
