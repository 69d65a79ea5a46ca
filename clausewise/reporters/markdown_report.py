"""Markdown for a pull request: the verdict and what stands in the way of a pass."""

import re
from collections.abc import Iterator

from ..engine.version import VERSION
from .overview import overview_tables
from .page import Page, Table
from .plain import NO_CERTIFICATE, visible
from .report import Report

_MARKS = {"pass": "✅", "met": "✅", "incomplete": "⚠️", "inconclusive": "⚠️", "undecided": "⚠️", "advisory": "ℹ️"}
_MOST_ROWS = 100
_SPECIAL = re.compile(r"[\\`*\[\]|~$!#]|(?<![^\W_])_|_(?![^\W_])")
# Entities keep these from starting HTML, a mention or a link, which a backslash does not do everywhere.
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "@&#8203;", "://": ":&#8203;//", "www.": "www&#8203;."}


def _text(words: object) -> str:
    escaped = _SPECIAL.sub(lambda found: "\\" + found[0], visible(words))
    return re.sub(r"[&<>@]|://|www\.", lambda found: _ENTITIES[found[0]], escaped)


def _status(word: str) -> str:
    return f"{_MARKS.get(word, '❌')} {word}" if word else ""


def render(report: Report) -> Iterator[bytes]:
    single = report.verdicts.total() == 1
    lines = [] if single else [f"## {_MARKS.get(report.counts[0][0], '❌')} {report.headline}", ""]
    overview = [line for table in overview_tables(report, _MOST_ROWS) for line in _table(table)]
    pages = [Page(audit) for audit in report.in_full if single or audit.verdict != "pass"]
    body = [line for page in pages for line in _page(page)]
    lines += body + overview if single else overview + body
    lines += [f"{NO_CERTIFICATE} Report {report.id}, Clausewise {VERSION}.", ""]
    lines += [f"Options: {_text(report.options_text)}", ""] if report.options_text else []
    yield "\n".join(lines).encode()


def _page(page: Page) -> Iterator[str]:
    audit = page.audit
    yield from (f"## {_MARKS.get(audit.verdict, '❌')} {audit.verdict.upper()}: {_text(audit.id)}", "")
    for paragraph in filter(
        None, (audit.reason, page.standard, *page.warnings, audit.ruleset and audit.ruleset.verified)
    ):
        yield from (_text(paragraph), "")
    for result in page.headlines:
        values = "; ".join(f"{key}: {value}" if key else value for key, value in result.values)
        yield f"- **{_text(result.title)}**: {_text(values)}"
    yield ""
    for title, blocks in page.findings:
        rows = [
            ("advisory" if block.heading.kind == "advisory" else block.status, block.heading.clause,
             f"{block.heading.title} ({block.heading.id})",
             f"{line.rows}: {line.text}" if line.rows else line.text, str(line.place or ""))
            for block in blocks for line in block.lines
        ]  # fmt: skip
        yield from _table(Table(title, ("Status", "Clause", "Check", "Finding", "Place"), rows))
    for table in page.front_tables:
        yield from _table(table)
    for table in page.back_tables:
        yield from (
            f"<details><summary>{table.title}</summary>",
            "",
            *_table(table._replace(title="")),
            "</details>",
            "",
        )


def _table(table: Table) -> Iterator[str]:
    yield from (f"### {_text(table.title)}", "") if table.title else ()
    yield from (_text(table.intro), "") if table.intro else ()
    yield f"| {' | '.join(table.header)} |"
    yield "|---" * len(table.header) + "|"
    for row in table.rows[: _MOST_ROWS + 1]:
        cells = (
            _status(cell) if name in ("Status", "Verdict") else _text(cell)
            for name, cell in zip(table.header, row, strict=True)
        )
        yield f"| {' | '.join(cells)} |"
    yield from ("", f"and {len(table.rows) - _MOST_ROWS - 1:,} more", "") if len(table.rows) > _MOST_ROWS + 1 else ("",)
