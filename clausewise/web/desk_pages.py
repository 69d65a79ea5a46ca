"""What belongs to the whole desk: its letterhead, its labs' layouts, and cases from another desk."""

from flask import Blueprint, Response, abort, redirect, request, url_for
from werkzeug.wrappers import Response as AnyResponse

from ..archive.exchange import imported
from ..engine.problems import ClausewiseError, Place, refusal
from ..reporters import formats
from ..reporters.letterhead import Letterhead
from ..reporters.report import Report
from ..running.letterhead_file import LONGEST_TEXT, with_logo
from .access import needs_key
from .posted import handed_in
from .site import download, page, site

pages = Blueprint("desk", __name__)
pages.before_request(needs_key)
_TEXTS = ("body", "address", "accreditation", "auditor", "reviewer")


@pages.get("/settings")
def settings() -> Response:
    kept = site().desk.preferences
    return page(
        "settings.html", letterhead=kept.letterhead() or Letterhead(), layouts=kept.layouts(), MOST=LONGEST_TEXT
    )


def _printable(letterhead: Letterhead) -> Letterhead:
    """Tried now, since a damaged logo would stop every later PDF."""
    try:
        b"".join(formats.render(Report(letterhead=letterhead), "pdf"))
    except ClausewiseError as error:
        if error.problems[0].code != "missing-extra":
            raise
    return letterhead


@pages.post("/settings/letterhead")
def letterhead() -> AnyResponse:
    kept = site().desk.preferences
    texts = {key: "\n".join(request.form.get(key, "").strip().splitlines())[:LONGEST_TEXT] for key in _TEXTS}
    before = b"" if "no_logo" in request.form else (kept.letterhead() or Letterhead()).logo
    new, logo = Letterhead(**texts, logo=b""), next((data for _, data in handed_in("logo")), before)
    kept.keep_letterhead(_printable(with_logo(new, logo, Place("", cell="logo"))) if logo else new)
    return redirect(url_for(".settings", saved="yes"), 303)


@pages.get("/settings/layout.yaml")
def layout_file() -> Response:
    name = request.args["name"]
    text = site().desk.preferences.layouts().get(name) or abort(404, "There is no such file.")
    return download(text.encode(), name, "yaml")


@pages.post("/settings/layouts/forget")
def forget_layout() -> AnyResponse:
    site().desk.preferences.keep_layout(request.form["name"], "")
    return redirect(url_for(".settings"), 303)


@pages.post("/cases/import")
def import_case() -> AnyResponse:
    for name, data in handed_in("export"):
        return redirect(url_for("cases.show", case=imported(site().desk, name, data)), 303)
    raise refusal("no-record", "no file was chosen", Place("", cell="export"))
