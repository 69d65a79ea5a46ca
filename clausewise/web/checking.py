"""Takes files or typed results. With the key they become a case; without it they are checked and not kept."""

from collections.abc import Mapping

from flask import Blueprint, Response, abort, g, redirect, request, url_for
from msgspec.structs import replace
from werkzeug.wrappers import Response as AnyResponse

from ..archive.desk import Change, Edit
from ..archive.dropping import Drop, drop_of, with_drop
from ..engine.files.zips import empty
from ..engine.problems import ClausewiseError, Place, refusal, told
from ..reporters.wording.file_notes import unused_text
from ..reporters.wording.language import speak
from ..reporters.wording.templates import say
from ..running.case import Contents
from ..running.case_audit import Audited, audited
from . import reports, standards
from .notices import of_another_standard
from .posted import attachment_sent, draft, handed_in, sent, with_options, with_pdf, with_typed
from .refusals import for_the_page, refused, stays
from .site import site

pages = Blueprint("checking", __name__)


@pages.post("/markets")
def typed(name: str = "") -> AnyResponse:
    posted, (attachment, files) = sent(), attachment_sent()
    if g.has_key and not files:
        attachment = None  # a case lists no file that it does not hold

    def edit(contents: Contents) -> Contents:
        return with_typed(with_pdf(contents, attachment), name, posted)

    try:
        if g.has_key:
            return redirect(
                url_for("cases.show", case=site().desk.start(edit, Change("typed", (), files), draft())), 303
            )
        return _to_report(audited(edit(Contents()), files.__getitem__, site().desk.settings()), files)
    except ClausewiseError as error:
        problems = for_the_page(error.problems, [site().ruleset(name)] if name else site().markets)
        return refused(problems) if stays() else standards.typed_page(name, posted, problems, attachment=attachment)


@pages.post("/check")
@pages.post("/standards/<name>/check")
def files(name: str = "") -> AnyResponse:
    if name and "entered" in request.form:
        return typed(name)
    rulesets = (site().ruleset(name).id,) if name else ()
    try:
        drop = drop_of(handed_in())
        is_a_report = len(drop.files) == 1 and drop.files[0].name.lower().endswith(".pdf")
        if is_a_report and not any(drop.data.values()):
            raise empty(drop.files[0].name)
        return (_into_a_case if g.has_key else _in_passing)(drop, rulesets, is_a_report)
    except ClausewiseError as error:
        problems = for_the_page(error.problems, map(site().ruleset, rulesets))
        return (
            refused(problems) if stays() else standards.standard(name, problems) if name else standards.home(problems)
        )


def adding(drop: Drop) -> tuple[Edit, Change]:
    def edit(contents: Contents) -> Contents:
        return site().desk.with_a_layout(with_drop(contents, drop), drop.data)

    return edit, Change("files", tuple(file.name for file in drop.files), drop.data)


def _into_a_case(drop: Drop, rulesets: tuple[str, ...], is_a_report: bool) -> AnyResponse:
    desk, (add, change) = site().desk, adding(drop)
    if drop.asked_by:
        if (asker := desk.cases.with_uid(drop.asked_by)) is None:
            hint = "open the case that it belongs to, and add it there"
            raise refusal("no-case", "this is a lab's answer to a case that is not on this desk", None, hint)
        desk.change(asker.id, add, change)
        return redirect(url_for("cases.show", case=asker.id), 303)
    posted = sent()

    def edit(contents: Contents) -> Contents:
        return add(contents if contents.files else with_options(replace(contents, rulesets=rulesets), posted))

    case = desk.start(edit, change, draft())
    return redirect(url_for("cases.form" if is_a_report else "cases.show", case=case), 303)


def _in_passing(drop: Drop, rulesets: tuple[str, ...], is_a_report: bool) -> AnyResponse:
    if is_a_report:
        name, pdf = "".join(rulesets), drop.files[0]
        if stays():
            return redirect(
                url_for("standards.typed", name=name or None, attached=pdf.name, attached_hash=pdf.sha256), 303
            )
        return standards.typed_page(name, {"report_only": "on"}, attachment=pdf)
    contents = with_drop(with_options(Contents(rulesets=rulesets), sent()), drop)
    found = audited(contents, drop.data.__getitem__, site().desk.settings())
    if not found.audits:
        message = (
            told("this is {what}", what=unused_text(found.unused[0])) if found.unused else "there is no record here"
        )
        raise refusal("no-record", message, Place(drop.files[0].name) if drop.files else None, "choose a record")
    if len(found.sources) == 1 and any(audit.errors for audit in found.audits):
        problems = (problem for audit in found.audits for problem in audit.errors)
        raise ClausewiseError(for_the_page(problems, [audit.ruleset for audit in found.audits if audit.ruleset]))
    return _to_report(found, drop.data)


def _to_report(found: Audited, files: Mapping[str, bytes]) -> AnyResponse:
    notices = of_another_standard(found, files.__getitem__, site().desk.settings())
    return redirect(url_for("checking.report", token=site().hold((found, notices))), 303)


def _held(token: str, number: int | None) -> tuple[Audited, list[str]]:
    held = site().held(token)
    if held is None or (number or 0) >= len(held[0].audits):
        abort(404, "This report is no longer kept. Check the files again.")
    speak(held[0].settings.language)  # it stays in the language that it was made in
    return held


@pages.get("/reports/<token>")
@pages.get("/reports/<token>/<int:number>")
def report(token: str, number: int | None = None) -> Response:
    found, notices = _held(token, number)
    shown = found.audits if number is None else [found.audits[number]]
    toolbar = [(say("New check"), url_for("standards.home"))]
    toolbar += [(say("Summary"), url_for(".report", token=token))] if number is not None else []
    toolbar += [
        (say(x), url_for(".download", token=token, number=number, kind=kind)) for kind, x in reports.KINDS.items()
    ]
    if reports.request_for(shown):
        toolbar.append((say("What to ask the lab for"), url_for(".request_to_lab", token=token, number=number or 0)))
    is_summary = number is None and len(found.sources) > 1
    links = [url_for(".report", token=token, number=at) for at in range(len(found.audits))] if is_summary else None
    return reports.as_page(found.report("html", shown), toolbar, links, notices)


@pages.get("/reports/<token>/report.<kind>")
@pages.get("/reports/<token>/<int:number>/report.<kind>")
def download(token: str, kind: str, number: int | None = None) -> Response:
    found = _held(token, number)[0]
    return reports.as_file(found, found.audits if number is None else [found.audits[number]], kind)


@pages.get("/reports/<token>/<int:number>/request.xlsx")
def request_to_lab(token: str, number: int) -> Response:
    audits = _held(token, number)[0].audits
    return reports.request_file([each for each in audits if each.source == audits[number].source])
