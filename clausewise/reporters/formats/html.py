"""One self-contained HTML file: no script, and nothing from the network."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ...engine.result import VERSION
from ..document import outline
from ..document.model import Paper
from ..letterhead import Letterhead, signatories
from ..report import Report
from ..safe_text import visible
from ..wording import labels
from ..wording.language import current
from ..wording.templates import counted, retold, say

TEMPLATES = Path(__file__).parents[1] / "templates"
_TOPICS = outline.MAIN_TOPICS | {"rows", "traces", "readings", "columns", "rule_files"}


def harmless(value: Any) -> Any:
    if isinstance(value, Markup):
        return value
    return "" if value is None else visible(value)


@cache
def environment(*folders: Path) -> Environment:
    loader = FileSystemLoader([*folders, TEMPLATES])
    jinja = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        finalize=harmless,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.globals |= {
        "VERSION": VERSION,
        "say": say,
        "counted": counted,
        "retold": retold,
        "language": current,
        "labels": labels,
    }
    return jinja


def render(
    report: Report,
    toolbar: Sequence[tuple[str, str]] = (),
    links: Sequence[str] | None = None,
    notices: Sequence[str] = (),
) -> Iterator[bytes]:
    """`links` leads from each row of a summary to its report, where that is not on the same page."""
    documents = outline.documents(report, _TOPICS) if links is None else [outline.summary(report, None, links)]
    documents[0] = documents[0]._replace(warnings=[*notices, *documents[0].warnings])
    return render_papers(
        documents, outline.colophon(report), toolbar, report.letterhead, signatories(report.letterhead)
    )


def render_papers(
    papers: Sequence[Paper],
    colophon: str,
    toolbar: Sequence[tuple[str, str]] = (),
    letterhead: Letterhead | None = None,
    to_sign: Sequence[tuple[str, str]] = (),
) -> Iterator[bytes]:
    logo = (
        f"data:image/{letterhead.logo_kind};base64,{b64encode(letterhead.logo).decode()}"
        if letterhead and letterhead.logo
        else ""
    )
    template = environment().get_template("report.html")
    blocks = template.generate(
        documents=papers, colophon=colophon, toolbar=toolbar, letterhead=letterhead, logo=logo, to_sign=to_sign
    )
    return (block.encode() for block in blocks)
