"""One self-contained HTML file: no script, and nothing from the network."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..engine.version import VERSION
from .overview import overview_tables
from .page import MOST_ROWS, Page
from .plain import NO_CERTIFICATE, NO_SIGNATURE, SIGNS, visible
from .report import Report

TEMPLATES = Path(__file__).parent / "templates"


def harmless(value: Any) -> Any:
    return value if isinstance(value, Markup) else "" if value is None else visible(value)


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
        "SIGNS": SIGNS,
        "VERSION": VERSION,
        "NO_CERTIFICATE": NO_CERTIFICATE,
        "NO_SIGNATURE": NO_SIGNATURE,
    }
    return jinja


def render(
    report: Report, toolbar: Sequence[tuple[str, str]] = (), links: Sequence[str] | None = None
) -> Iterator[bytes]:
    """`links` leads from each row of a summary to its report, where that is not on the same page."""
    pages = [Page(audit) for audit in report.in_full] if links is None else []
    blocks = (
        environment()
        .get_template("report.html")
        .generate(
            report=report,
            pages=pages,
            headline=report.headline,
            overview=overview_tables(report),
            links=[f"#result-{number}" for number in range(len(pages))] if links is None else links,
            toolbar=toolbar,
            MOST_ROWS=MOST_ROWS,
        )
    )
    return (block.encode() for block in blocks)
