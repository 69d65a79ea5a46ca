"""PDF, through Typst. The content goes in as JSON data and never as markup, so text stays text."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..engine.problems import Place, missing_extra, refusal
from ..engine.version import VERSION
from .overview import overview_tables
from .page import Page, Table
from .plain import NO_CERTIFICATE, NO_SIGNATURE, SIGNS, visible
from .report import Report

try:
    import typst
    from noto_cjk_sans_otc import FONT_PATH
except ImportError:
    raise missing_extra("A PDF report", "pdf", "typst noto-cjk-sans-otc") from None

_TEMPLATE = Path(__file__).parent / "templates" / "report.typ"
_MOST_RECORDS = 2000


def render(report: Report) -> Iterator[bytes]:
    content = {
        "id": report.id,
        "headline": report.audits[0].id if report.markets else report.headline,
        "overview": overview_tables(report, _MOST_RECORDS),
        "pages": [_page(Page(audit)) for audit in report.in_full],
        "statement": NO_CERTIFICATE,
        "colophon": f"{NO_SIGNATURE} Clausewise {VERSION}, {report.created}. Options: {report.options_text or 'none'}.",
        "signs": SIGNS,
    }
    compile_pdf: Any = typst.compile
    try:
        yield compile_pdf(
            _TEMPLATE.read_bytes(),
            font_paths=[str(Path(str(FONT_PATH)).parent)],
            ignore_system_fonts=True,
            sys_inputs={"content": json.dumps(_plain(content))},
        )
    except typst.TypstError as error:
        raise refusal(
            "cannot-write", f"the PDF could not be made: {error}", Place("PDF"), "write HTML instead"
        ) from None


def _page(page: Page) -> dict[str, Any]:
    audit = page.audit
    findings = [
        {"title": title, "blocks": [{**vars(block), "share": block.share} for block in blocks]}
        for title, blocks in page.findings
    ]
    return {
        "id": audit.id,
        "standard": page.standard,
        "verdict": audit.verdict,
        "reason": audit.reason,
        "warnings": page.warnings,
        "headlines": page.headlines,
        "facts": page.facts,
        "findings": findings,
        "front": page.front_tables,
        "figures": page.figures,
        "back": [table for table in (_checks(page), _traces(page), *page.back_tables) if table.rows],
    }


def _checks(page: Page) -> Table:
    rows = []
    for check in page.checks:
        for at, entry in enumerate(check.shown):
            found = "; ".join(filter(None, [entry.found, entry.remark]))
            title = check.heading.title + " (advisory)" * (check.heading.kind == "advisory")
            head = (
                ("", "", "")
                if at
                else (check.heading.clause, title + f" ({check.total} rows)" * (check.total > 1), check.status)
            )
            rows.append(
                (*head, f"{entry.label}: {found}" if entry.label and found else found, entry.limit, entry.margin)
            )
    intro = "Where a check has many rows, its worst ones are shown or, if all pass, the closest."
    if skipped := page.not_applicable:
        intro += f" Not applicable: {', '.join(heading.id for heading in skipped)}."
    return Table("All checks, in clause order", ("Clause", "Check", "Status", "Found", "Limit", "Margin"), rows, intro)


def _traces(page: Page) -> Table:
    rows = [
        (step.name, step.value, " → ".join(filter(None, [step.formula, step.numbers])) or step.remark)
        for group in page.values(8, 0)
        for _, step, _ in group.steps[: None if group.headline else 1]
    ]
    intro = "The main results, and the first row of each other value. The HTML and JSON reports have the rest."
    return Table("How the values were worked out", ("Entry", "Value", "Formula"), rows, intro)


def _plain(value: Any, key: str = "") -> Any:
    if isinstance(value, Place):
        return visible(value)
    if isinstance(value, dict) or hasattr(value, "_asdict"):
        return {
            name: _plain(inner, name) for name, inner in (value if isinstance(value, dict) else value._asdict()).items()
        }
    if isinstance(value, list | tuple):
        return [_plain(list(inner) if key == "rows" else inner) for inner in value]
    return visible(value) if isinstance(value, str) and key != "svg" else value
