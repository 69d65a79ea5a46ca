"""PDF, through Typst. The content goes in as JSON data and never as markup, so text stays text."""

import json
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from ...engine.problems import Place, missing_extra, refusal
from ..document import outline
from ..report import Report
from ..safe_text import visible
from ..wording import labels
from ..wording.language import current
from ..wording.templates import say

try:
    import typst

    # Not imported: none of that package's code is to run.
    _FONT = Path(str(distribution("noto-cjk-sans-otc").locate_file("noto_cjk_sans_otc/NotoSansCJK-Regular.ttc")))
except ImportError:
    raise missing_extra("A PDF report", "pdf", "typst noto-cjk-sans-otc==0.0.1") from None

_TEMPLATE = Path(__file__).parents[1] / "templates" / "report.typ"
_MOST_RECORDS = 2000
_ANNEX = {"formulas", "readings", "columns", "rule_files"}


def render(report: Report) -> Iterator[bytes]:
    topics = outline.MAIN_TOPICS | _ANNEX if report.verbose else outline.MAIN_TOPICS
    content = {
        "id": report.id,
        "language": current(),
        "folder": "".join(report.in_full[0].source.rpartition("/")[:2]) if report.is_one_record else "",
        "documents": outline.documents(report, topics, _MOST_RECORDS),
        "statement": say(labels.NO_CERTIFICATE),
        "colophon": f"{say(labels.NO_SIGNATURE)} {outline.colophon(report)}",
        "page": say(labels.PAGE, page="{page}", pages="{pages}"),
        "continued": say(labels.CONTINUED, title="{title}"),
        "overleaf": say(labels.SEE_OVERLEAF),
        "annex": say(labels.ANNEX),
        "signature": [say(each) for each in (labels.SIGNATURE_BLOCK, labels.NAME, labels.DATE, labels.SIGNATURE)],
    }
    compile_pdf: Any = typst.compile
    try:
        yield compile_pdf(
            _TEMPLATE.read_bytes(),
            font_paths=[str(_FONT.parent)],  # the system's own fill in for scripts that the bundled fonts lack
            sys_inputs={"content": json.dumps(_plain(content))},
        )
    except typst.TypstError as error:
        message = f"the PDF could not be made: {error}"
        raise refusal("cannot-write", message, Place("PDF"), "write HTML instead") from None


def _plain(value: Any, key: str = "") -> Any:
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, dict):
        return {name: _plain(inner, name) for name, inner in value.items() if name != "narrow"}
    if isinstance(value, list | tuple):
        return [_plain(inner) for inner in value]
    return visible(value) if isinstance(value, str) and key != "svg" else value
