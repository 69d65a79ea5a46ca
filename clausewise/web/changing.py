"""Each of these makes a new revision of a case, or copies or deletes it."""

import json

from flask import Blueprint, Response, abort, redirect, request, url_for
from msgspec.structs import replace
from werkzeug.wrappers import Response as AnyResponse

from ..archive.desk import Change, Edit
from ..archive.dropping import drop_of
from ..engine.dossier.record_sheet import Places
from ..engine.files.document import Document
from ..engine.problems import ClausewiseError, Place, refusal
from ..reporters.report import today
from ..review.decisions.reading import read_decisions
from ..running.case import Contents, Role
from .access import needs_key
from .checking import adding
from .posted import attachment_sent, draft, handed_in, merged, sent, with_options, with_pdf, with_typed
from .refusals import for_the_page, refused, stays
from .site import page, site
from .standards import typed_page

pages = Blueprint("changing", __name__)
pages.before_request(needs_key)
_ROLES: dict[str, Role] = {"dossier": "dossier", "attachment": "attachment", "answer": "answer"}
_SUBJECT = ("record", "ruleset", "check", "key")
_Decision = dict[str, str | list[str]]


def _changed(case: int, edit: Edit, change: Change) -> AnyResponse:
    site().desk.change(case, edit, change)
    return redirect(url_for("cases.show", case=case, record=request.args.get("record")), 303)


def _seen(case: int) -> Contents:
    """What the page showed when its form was filled in."""
    return site().desk.cases.revision(case, request.form.get("revision", None, int)).contents


@pages.post("/cases/<int:case>/files")
def add_files(case: int) -> AnyResponse:
    drop = drop_of(handed_in(), _ROLES.get(request.form.get("role", "")))
    asker = site().desk.cases.with_uid(drop.asked_by)
    if asker and asker.id != case and "role" not in request.form:
        raise refusal("usage", "this is the lab's answer to another case", None, "drop it on the first page")
    return _changed(case, *adding(drop))


@pages.post("/cases/<int:case>/file")
def change_file(case: int) -> AnyResponse:
    name, role = request.form["name"], _ROLES.get(request.form.get("role", ""))

    def edit(contents: Contents) -> Contents:
        files = (replace(x, role=role) if x.name == name else x for x in contents.files if role or x.name != name)
        return site().desk.with_a_layout(replace(contents, files=tuple(files)))

    return _changed(case, edit, Change("file-role" if role else "file-removed", (name,)))


@pages.post("/cases/<int:case>/typed")
def typed(case: int) -> AnyResponse:
    seen, posted, name = _seen(case), sent(), request.args.get("standard", "")
    try:
        return _changed(case, lambda last: with_typed(last, name, merged(seen, last, posted)), Change("typed"))
    except ClausewiseError as error:
        problems = for_the_page(error.problems, [site().ruleset(name)] if name else site().markets)
        return refused(problems) if stays() else typed_page(name, posted, problems, case=site().desk.cases.get(case))


@pages.post("/cases/pdf")
@pages.post("/cases/<int:case>/pdf")
def pdf(case: int | None = None) -> AnyResponse:
    """The form comes back with the PDF beside it."""
    (file, data), desk = attachment_sent(), site().desk
    if file is None or b"%PDF-" not in data.get(file.sha256, b"")[:1024]:
        raise refusal(
            "usage", "this is no PDF", Place("", cell="attachment"), "add other files on the page of the case"
        )
    change = Change("files", (file.name,), data)
    if case is None:
        case = desk.start(lambda contents: with_pdf(contents, file), change, draft())
    else:
        desk.change(case, lambda contents: with_pdf(contents, file), change)
    return redirect(url_for("cases.form", case=case, standard=request.args.get("standard")), 303)


@pages.post("/cases/<int:case>/options")
def options(case: int) -> AnyResponse:
    seen, posted = _seen(case), request.form.to_dict()

    def edit(last: Contents) -> Contents:
        now = merged(seen, last, posted)
        return replace(with_options(last, now), rulesets=tuple(site().ruleset(x).id for x in now["standard"].split()))

    return _changed(case, edit, Change("options"))


def _others(contents: Contents, decision: _Decision) -> tuple[_Decision, ...]:
    return tuple(
        x for x in contents.decisions if any((x.get(key) or "") != (decision.get(key) or "") for key in _SUBJECT)
    )


def _ties() -> _Decision:
    try:
        return dict(json.loads(request.form["finding"]))
    except (ValueError, TypeError):
        abort(400)


@pages.post("/cases/<int:case>/decisions")
def decide(case: int) -> AnyResponse:
    filled = {key: " ".join(request.form.get(key, "").split()) for key in ("reason", "by", "until")}
    decision = _ties() | {"decision": "accepted", "date": today(), **{key: x for key, x in filled.items() if x}}
    places = Places(Place(""), {("decisions", 0, key): Place("", cell=key) for key in filled})
    if read_decisions(Document("", {"decisions": [decision]}, places), today())[0].is_expired:
        raise refusal("usage", "that day has passed", Place("", cell="until"), "give a later one, or none")
    change = Change("decided", (filled["by"],))
    return _changed(case, lambda last: replace(last, decisions=(*_others(last, decision), decision)), change)


@pages.post("/cases/<int:case>/decisions/withdraw")
def withdraw(case: int) -> AnyResponse:
    decision = _ties()
    return _changed(case, lambda last: replace(last, decisions=_others(last, decision)), Change("withdrawn"))


@pages.post("/cases/<int:case>/again")
def again(case: int) -> AnyResponse:
    return _changed(case, site().desk.with_a_layout, Change("again"))


@pages.post("/cases/<int:case>/restore")
def restore(case: int) -> AnyResponse:
    earlier = _seen(case)
    return _changed(case, lambda _: earlier, Change("restored", (request.form["revision"],)))


@pages.post("/cases/<int:case>/copy")
def copy(case: int) -> AnyResponse:
    """A decision is made on one case, so a copy has none."""
    contents, desk = replace(_seen(case), decisions=()), site().desk
    return redirect(url_for("cases.show", case=desk.start(lambda _: contents, Change("copied", (str(case),)))), 303)


@pages.get("/cases/<int:case>/delete")
def ask_before_deleting(case: int) -> Response:
    return page("delete.html", case=site().desk.cases.get(case))


@pages.post("/cases/<int:case>/delete")
def delete(case: int) -> AnyResponse:
    site().desk.delete(site().desk.cases.get(case).id)
    return redirect(url_for("standards.home"), 303)
