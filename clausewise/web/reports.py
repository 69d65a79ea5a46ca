"""Sends a report, or the request to the lab."""

from collections.abc import Sequence

from flask import Response, abort

from ..archive.desk import title_of
from ..engine.audit.verdict import Audit
from ..engine.problems import marked
from ..forms.form import Form
from ..forms.request import request_form
from ..forms.workbook_form import workbook_form
from ..reporters import formats
from ..reporters.formats import html
from ..reporters.letterhead import Letterhead
from ..reporters.report import Report
from ..reporters.wording.templates import say
from ..running.case_audit import Audited
from .site import download

KINDS = {"pdf": "PDF", "json": "JSON", "html": "HTML", "xlsx": marked("Workbook")}


def as_page(
    report: Report, toolbar: Sequence[tuple[str, str]], links: Sequence[str] | None, notices: Sequence[str]
) -> Response:
    return Response(b"".join(html.render(report, toolbar, links, notices)))


def as_file(found: Audited, shown: list[Audit], kind: str, letterhead: Letterhead | None = None) -> Response:
    if kind not in KINDS:
        abort(404, "There is no such format.")
    content = b"".join(formats.render_file(found.report(kind, shown, letterhead), kind))
    return download(content, say("{title}, audit", title=title_of(found._replace(audits=shown))), kind)


def request_for(audits: Sequence[Audit]) -> Form | None:
    return request_form(audits) if len({audit.source for audit in audits}) == 1 else None


def request_file(audits: Sequence[Audit], case: str = "") -> Response:
    form = request_for(audits) or abort(404, "Nothing is missing.")
    return download(workbook_form(form, case), say("{title}, request", title=audits[0].id), "xlsx")
