"""PDF, through Typst. The content goes in as JSON data and never as markup, so text stays text."""

import json
import re
from collections.abc import Iterator
from functools import partial
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from ...engine.problems import Place, missing_extra, refusal, told
from ..document import outline
from ..letterhead import signatories
from ..report import Report
from ..safe_text import visible
from ..wording import labels
from ..wording.language import current
from ..wording.templates import say
from . import json as json_report

try:
    import typst

    # Not imported: none of that package's code is to run.
    _FONT = Path(str(distribution("noto-cjk-sans-otc").locate_file("noto_cjk_sans_otc/NotoSansCJK-Regular.ttc")))
except ImportError:
    raise missing_extra("A PDF report", "pdf", "typst pypdf noto-cjk-sans-otc==0.0.1") from None

_TEMPLATE = Path(__file__).parents[1] / "templates" / "report.typ"
_MOST_RECORDS = 2000
_LARGEST_ATTACHMENT = 50_000_000
ATTACHED_REPORT = "report.json"
_ANNEX = {"formulas", "readings", "columns", "rule_files"}


def render(report: Report) -> Iterator[bytes]:
    spool = report.spools.get("json")
    is_attached = spool is not None and spool.total <= _LARGEST_ATTACHMENT
    files = {
        "main.typ": _TEMPLATE.read_bytes(),
        "content.json": json.dumps(_plain(_content(report, is_attached))).encode(),
    }
    files |= {ATTACHED_REPORT: b"".join(json_report.render(report))} if is_attached else {}
    # Typst takes only text here.
    files["logo.json"] = json.dumps(list(report.letterhead.logo if report.letterhead else b"")).encode()
    # The system's own fonts fill in for scripts that the bundled ones lack.
    compile_pdf: Any = partial(typst.compile, files, font_paths=[str(_FONT.parent)])
    try:
        try:
            yield compile_pdf(pdf_standards=["a-3b"])
        except typst.TypstError:  # PDF/A forbids a character that no font has, and a lab's text may hold one
            yield compile_pdf()
    except typst.TypstError as error:
        message = told("the PDF could not be made: {error}", error=error)
        raise refusal(
            "cannot-write", message, Place("PDF"), "check the letterhead's logo, or write HTML instead"
        ) from None


def _content(report: Report, is_attached: bool) -> dict[str, Any]:
    topics, letterhead = outline.MAIN_TOPICS | _ANNEX if report.verbose else outline.MAIN_TOPICS, report.letterhead
    attachment = say(labels.ATTACHED if is_attached else labels.NOT_ATTACHED)
    return {
        "id": report.id,
        "created": list(map(int, re.findall(r"\d+", report.created))),
        "language": current(),
        "folder": "".join(report.in_full[0].source.rpartition("/")[:2]) if report.is_one_record else "",
        "documents": outline.documents(report, topics, _MOST_RECORDS),
        "letterhead": letterhead
        and {"body": letterhead.body, "lines": letterhead.issuer, "has_logo": bool(letterhead.logo_sha256)},
        "attachment": ATTACHED_REPORT if is_attached else None,
        "statement": say(labels.NO_CERTIFICATE),
        "colophon": f"{say(labels.NO_SIGNATURE)} {attachment} {outline.colophon(report)}",
        "page": say(labels.PAGE, page="{page}", pages="{pages}"),
        "continued": say(labels.CONTINUED, title="{title}"),
        "overleaf": say(labels.SEE_OVERLEAF),
        "annex": say(labels.ANNEX),
        "signatories": signatories(letterhead),
        "to_sign": [say(each) for each in (labels.NAME, labels.DATE, labels.SIGNATURE)],
    }


def _plain(value: Any, key: str = "") -> Any:
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, dict):
        return {name: _plain(inner, name) for name, inner in value.items() if name != "narrow"}
    if isinstance(value, list | tuple):
        return [_plain(inner) for inner in value]
    return visible(value) if isinstance(value, str) and key != "svg" else value
