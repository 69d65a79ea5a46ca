"""The page on which a person confirms or corrects how a lab's own files are read."""

from functools import partial

import msgspec
from flask import Blueprint, Response, abort, redirect, request, url_for
from msgspec.structs import replace
from werkzeug.wrappers import Response as AnyResponse

from ..archive.desk import Change
from ..archive.own_files import with_layout
from ..drafting.draft import vocabulary_of
from ..drafting.model import Sheet
from ..drafting.pointing import Pointer, with_column, with_entry, without
from ..drafting.trial import LayoutData, data_of, named_in, only, problems_with, readings, text_of, twin_sheets
from ..engine.dossier.discovery import Dossier
from ..engine.dossier.layouts.forms import FormFile
from ..engine.problems import ClausewiseError, Place, refusal
from ..engine.tables.mapping import OPTIONS
from ..running.case import Contents
from ..running.case_audit import Audited, left_to_a_layout, without_layout
from . import layout_work
from .access import needs_key
from .layout_work import Work
from .refusals import for_the_page
from .site import page, site

pages = Blueprint("layouts", __name__, url_prefix="/cases/<int:case>/layout")
pages.before_request(needs_key)


def _plain(contents: Contents) -> Audited:
    return site().desk.look(without_layout(contents))


def _dossier(case: int) -> Dossier:
    return left_to_a_layout(_plain(site().desk.cases.revision(case).contents), site().desk.storage.load)


def _work(case: int) -> Work | None:
    if text := site().desk.cases.layout_draft(case):
        return msgspec.json.decode(text, type=Work)
    contents = site().desk.cases.revision(case).contents
    return Work(data_of(contents.layout), name=contents.layout_name) if contents.layout else None


def _begun(case: int) -> Work:
    return _work(case) or abort(404, "This case has no layout yet.")


def _kept(case: int, work: Work, **where: str | None) -> AnyResponse:
    site().desk.cases.keep_layout_draft(case, msgspec.json.encode(work, enc_hook=str).decode())
    shown = {key: request.args.get(key) for key in ("sheet", "row")} | where
    return redirect(url_for(".show", case=case, **shown), 303)  # type: ignore[arg-type]


def _sheet(sheets: list[tuple[str, str, FormFile]]) -> Sheet | None:
    at = request.args.get("sheet", 0, int)
    if not 0 <= at < len(sheets):
        return None
    file, name, opened = sheets[at]
    return Sheet(file, name, opened.form(name))


@pages.get("")
def show(case: int) -> Response:
    work, desk = _work(case), site().desk
    if work is None or "anew" in request.args:
        plain = _plain(desk.cases.revision(case).contents)
        named = [audit.ruleset_id or "" for audit in plain.audits if audit.ruleset] or plain.contents.rulesets
        content = {"subjects": site().by_subject(), "named": named, "layouts": desk.preferences.layouts()}
        return page("layout_start.html", case=desk.cases.get(case), **content)
    ruleset, dossier = site().ruleset(work.layout["ruleset"]), _dossier(case)
    sheets = layout_work.sheets_in(dossier)
    edition, sheet, first = ruleset.editions[-1], _sheet(sheets), max(0, request.args.get("row", 0, int))
    found = readings(work.layout, dossier, edition)
    return page(
        "layout.html",
        case=desk.cases.get(case),
        work=work,
        ruleset=ruleset,
        readings=found,
        twins=twin_sheets(work.layout, dossier, edition),
        guesses=list(layout_work.guesses_read(work, dossier, edition)),
        not_found=layout_work.not_found(work, edition),
        sheets=sheets,
        at=request.args.get("sheet", 0, int),
        first=first,
        step=layout_work.ROWS_SHOWN,
        total=len(sheet.form.grid.rows) if sheet else 0,
        cells=layout_work.cells_shown(sheet, found, edition, first) if sheet else [],
        choices=list(layout_work.choices(edition)),
        title_of=partial(layout_work.title_of, edition=edition),
        worded=partial(for_the_page, rulesets=[ruleset]),
        tables=edition.tables,
    )


@pages.post("/start")
def start(case: int) -> AnyResponse:
    kind, _, name = request.form.get("from", "").partition(":")
    if kind == "layout" and (text := site().desk.preferences.layouts().get(name)):
        return _kept(case, Work(data_of(text), name=name))
    if kind != "standard":
        raise refusal("no-ruleset", "no standard is chosen", Place("", cell="from"))
    return _kept(case, layout_work.drafted(_dossier(case), site().in_english[site().ruleset(name).id]))


def _pointed(layout: LayoutData, name: str, dossier: Dossier) -> LayoutData:
    vocabulary = vocabulary_of(site().in_english[layout["ruleset"]])
    entry = vocabulary.edition.entries.get(name.removesuffix("+"))
    if entry is None and name != "id":
        raise refusal("usage", "it is not said what the cell is", Place("", cell="name"))
    if (value := request.form.get("value", "").strip()) and not (entry and entry.table):
        if problems := problems_with(only(layout, {name: value}), dossier, vocabulary.edition):
            raise refusal(problems[0].code, problems[0].message, Place("", cell="value"), problems[0].hint)
        return layout | {name: value}
    sheet, (row, _, column) = _sheet(layout_work.sheets_in(dossier)), request.form.get("cell", "").partition(",")
    if sheet is None or not (row.isdecimal() and column.isdecimal() and int(row) < len(sheet.form.grid.rows)):
        raise refusal("usage", "no cell is chosen", None, "click one in the sheet")
    at = Pointer(
        sheet, int(row), int(column), *(request.form.get(key, "").strip() for key in ("unit", "shape", "only"))
    )
    if entry and entry.table:
        return with_column(layout, entry, at, dossier, vocabulary, name.endswith("+"))
    return with_entry(layout, name, at, dossier, vocabulary)


@pages.post("/point")
def point(case: int) -> AnyResponse:
    work = _begun(case)
    try:
        layout = _pointed(work.layout, request.form.get("name", ""), _dossier(case))
    except ClausewiseError as error:
        raise ClausewiseError(for_the_page(error.problems, [site().ruleset(work.layout["ruleset"])])) from None
    return _kept(case, replace(work, layout=layout), cell=request.form.get("cell"))


@pages.post("/accept")
def accept(case: int) -> AnyResponse:
    work = _begun(case)
    guess = dict(work.open_guesses).get(request.form.get("guess", -1, int))
    return _kept(case, replace(work, layout=work.layout | {guess.name: guess.options}) if guess else work)


@pages.post("/remove")
def remove(case: int) -> AnyResponse:
    work = _begun(case)
    return _kept(case, replace(work, layout=without(work.layout, request.form["name"])))


@pages.post("/habits")
def habits(case: int) -> AnyResponse:
    """How a table's file writes dates and numbers, where it does not show that itself."""
    work, name, keys = _begun(case), request.form["name"], ("date_order", "decimal")
    if not isinstance(table := work.layout.get(name), dict):
        return _kept(case, work)
    chosen = {key: request.form[key] for key in keys if request.form.get(key) in OPTIONS[key]}
    table = {key: value for key, value in table.items() if key not in keys} | chosen
    return _kept(case, replace(work, layout=work.layout | {name: table}))


@pages.post("/confirm")
def confirm(case: int) -> AnyResponse:
    work, desk, name = _begun(case), site().desk, " ".join(request.form.get("name", "").split())[:100]
    if not name:
        raise refusal("usage", "the lab has no name", Place("", cell="name"), "its next dossier is known by it")
    if name != work.name and name in desk.preferences.layouts():
        raise refusal("usage", "another layout has this name", Place("", cell="name"), "choose another name")
    if not named_in(work.layout):
        raise refusal("usage", "nothing is read from the files yet", None, "click one in the sheet")
    text = text_of(work.layout)
    desk.change(case, lambda last: with_layout(_plain(last), name, text), Change("layout", (name,)))
    desk.preferences.keep_layout(name, text)
    desk.cases.keep_layout_draft(case, "")
    return redirect(url_for("cases.show", case=case), 303)


@pages.post("/stop")
def stop(case: int) -> AnyResponse:
    site().desk.change(case, without_layout, Change("layout"))
    site().desk.cases.keep_layout_draft(case, "")
    return redirect(url_for("cases.show", case=case), 303)
