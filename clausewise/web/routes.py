"""The pages. They only pass things between the browser, the checker and the reporters."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, redirect, request, url_for
from msgspec.structs import replace
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from werkzeug.wrappers import Response as AnyResponse

from ..authoring.reference import input_tables, rule_tables
from ..engine import limits
from ..engine.problems import ClausewiseError, Problem, marked, refusal
from ..engine.result import Choices, InputFile
from ..engine.ruleset.catalog import Catalog
from ..engine.ruleset.model import Ruleset
from ..engine.ruleset.translation import translated
from ..forms.demands import method_field
from ..forms.form import Form, blank_form, filled_form
from ..forms.glossary import choice_title
from ..forms.request import request_form
from ..forms.workbook_form import workbook_form
from ..reporters import formats
from ..reporters.formats import html
from ..reporters.wording.language import LANGUAGES, current, speak
from ..reporters.wording.templates import say
from ..reporters.wording.verdicts import rule_titles
from ..running.batch import Batch, whole
from ..running.settings import Given, Settings
from . import entry
from .examples import examples_of
from .languages import follow_language
from .local_only import keep_local
from .recent_checks import Desk, Upload, attachment_from

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_DOWNLOADS = {"pdf": "application/pdf", "json": "application/json", "html": "text/html", "xlsx": _XLSX}
_LABELS = {"pdf": "PDF", "json": "JSON", "html": "HTML", "xlsx": marked("Workbook")}


def _page(name: str, status: int = 200, **content: Any) -> Response:
    jinja = html.environment(Path(__file__).parent / "templates")
    jinja.globals["choice_title"] = choice_title  # macros see only globals
    here = request.path if request.method == "GET" and status == 200 else url_for("home")
    shared = {
        "here": here,
        "url_for": url_for,
        "posted": request.form if status == 422 else {},
        "problems": (),
        "RULES": rule_titles(),
    }
    return Response(
        jinja.get_template(name).render({**shared, "FILE_BYTES": limits.FILE_BYTES, "LANGUAGES": LANGUAGES, **content}),
        status,
    )


def _download(content: bytes, name: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, mimetype=_DOWNLOADS[name.rpartition(".")[2]])


class Site:
    def __init__(self, ruleset_dirs: tuple[str, ...], folder: str | None) -> None:
        catalog = Catalog(ruleset_dirs)
        self.ruleset_dirs, self.desk = ruleset_dirs, Desk(folder)
        self._in_english = {name: catalog.get(name) for name in catalog.ids()}

    @property
    def rulesets(self) -> dict[str, Ruleset]:
        return {name: translated(ruleset, current()) for name, ruleset in self._in_english.items()}

    @property
    def _markets(self) -> list[Ruleset]:
        return [ruleset for ruleset in self.rulesets.values() if ruleset.is_market]

    def _ruleset(self, name: str) -> Ruleset:
        return self.rulesets.get(name) or abort(404, "There is no such standard.")

    def _form(self, name: str) -> Form:
        ruleset = self._ruleset(name)
        return blank_form(ruleset, ruleset.editions[-1], request.args.get("method"))

    def _settings(self, names: Sequence[str]) -> Settings:
        flags = (bool(request.form.get(flag)) for flag in ("trust_stated", "skip_documentation", "report_only"))
        choices = Choices(None, request.form.get("checker_rule") or None, *flags)
        rulesets = tuple(self._in_english[self._ruleset(name).id] for name in names)
        return Settings(rulesets, self.ruleset_dirs, choices, language=current())

    def home(self, problems: Sequence[Problem] = ()) -> Response:
        subjects: dict[str, list[Ruleset]] = {}
        for ruleset in sorted(self.rulesets.values(), key=lambda each: (each.is_historical, not each.is_market)):
            subjects.setdefault(ruleset.subject or say("Other standards"), []).append(ruleset)
        content = {"subjects": subjects.items(), "has_markets": bool(self._markets), "problems": problems}
        return _page("home.html", 422 if problems else 200, **content)

    def _market_form(self) -> Form:
        if not self._markets:
            abort(404, "There is no market.")
        return entry.for_markets([blank_form(each, each.editions[-1]) for each in self._markets])

    def markets(self, problems: Sequence[Problem] = (), attachment: InputFile | None = None) -> Response:
        chosen = request.form.getlist("market")
        content = {"form": self._market_form(), "entry": entry, "markets": self._markets, "chosen": chosen}
        return _page("markets.html", 422 if problems else 200, problems=problems, attachment=attachment, **content)

    def check_markets(self) -> AnyResponse:
        attachment = attachment_from(request.files.get("attachment"), request.form)
        try:
            if not (names := request.form.getlist("market")):
                raise refusal("no-ruleset", "no market is ticked", None, "tick those to check the report against")
            entries = entry.entries_from(self._market_form(), request.form)
            return self._to_report(self.desk.check_entries(entries, self._settings(names), attachment))
        except ClausewiseError as error:
            return self.markets(error.problems, attachment)

    def standard(self, name: str, problems: Sequence[Problem] = (), attachment: InputFile | None = None) -> Response:
        form = self._form(name)
        method = method_field(form.edition)
        return _page(
            "standard.html",
            422 if problems else 200,
            problems=problems,
            form=form,
            entry=entry,
            attachment=attachment,
            methods=method.type.labels if method and not entry.is_small(form) else (),
            examples=examples_of(form.ruleset),
            inputs=[table.as_section() for table in input_tables(form.edition) if table.rows],
            rules=[table.as_section() for table in rule_tables(form.edition) if table.rows],
        )

    def blank(self, name: str) -> Response:
        return _download(workbook_form(self._form(name)), f"{name}.xlsx")

    def example(self, name: str, example: str) -> Response:
        path = examples_of(self._ruleset(name)).get(example) or abort(404, "There is no such example.")
        audit = next(iter(Batch([Given(str(path))], Settings((self._ruleset(name),)), whole)))
        audit = replace(audit, id="synthetic-example", remarks=say("Synthetic example: these figures are made up."))
        return _download(workbook_form(filled_form(audit)), f"{name}-example.xlsx")

    def check(self, name: str | None = None) -> AnyResponse:
        files, settings = request.files.getlist("files"), self._settings([name] if name else [])
        if len(files) == 1 and (files[0].filename or "").lower().endswith(".pdf"):
            pdf = attachment_from(files[0], {})
            return self.standard(name, (), pdf) if name and entry.is_small(self._form(name)) else self.markets((), pdf)
        attachment = attachment_from(request.files.get("attachment"), request.form)
        try:
            if name and "entered" in request.form:
                entries = entry.entries_from(self._form(name), request.form)
                return self._to_report(self.desk.check_entries(entries, settings, attachment))
            return self._to_report(self.desk.check_files(files, settings))
        except ClausewiseError as error:
            return self.standard(name, error.problems, attachment) if name else self.home(error.problems)

    def _to_report(self, checked: Upload) -> AnyResponse:
        """One record that cannot be read goes back to its form, even if only one of its markets refuses it."""
        if len({audit.source for audit in checked.audits}) == 1 and any(audit.errors for audit in checked.audits):
            raise ClausewiseError(problem for audit in checked.audits for problem in audit.errors)
        return redirect(url_for("report", token=self.desk.keep(checked)), 303)

    def _checked(self, token: str, number: int | None) -> Upload:
        checked = self.desk.find(token)
        if checked is None or (number or 0) >= len(checked.audits):
            abort(404, "This report is no longer kept. Check the files again.")
        speak(checked.options["lang"] or "en")  # a report stays in the language that it was made in
        return checked

    def report(self, token: str, number: int | None = None) -> Response:
        checked = self._checked(token, number)
        toolbar = [(say("New check"), url_for("home"))] + [(say("Summary"), url_for("report", token=token))] * (
            number is not None
        )
        toolbar += [
            (say(label), url_for("download", token=token, number=number, kind=kind)) for kind, label in _LABELS.items()
        ]
        shown = list(enumerate(checked.audits)) if number is None else [(number, checked.audits[number])]
        if len({audit.source for _, audit in shown}) == 1 and request_form([audit for _, audit in shown]):
            toolbar.append((say("What to ask the lab for"), url_for("request_to_lab", token=token, number=shown[0][0])))
        summary = number is None and len({audit.source for audit in checked.audits}) > 1
        links = [url_for("report", token=token, number=at) for at in range(len(checked.audits))] if summary else None
        return Response(b"".join(html.render(checked.report("html", number), toolbar, links)))

    def request_to_lab(self, token: str, number: int) -> Response:
        audits = self._checked(token, number).audits
        form = request_form([each for each in audits if each.source == audits[number].source]) or abort(
            404, "Nothing is missing."
        )
        return _download(workbook_form(form), "request.xlsx")

    def download(self, token: str, kind: str, number: int | None = None) -> Response:
        checked = self._checked(token, number)
        if kind not in _DOWNLOADS:
            abort(404, "There is no such format.")
        return _download(b"".join(formats.render_file(checked.report(kind, number), kind)), f"audit-report.{kind}")


def create_app(ruleset_dirs: tuple[str, ...] = (), folder: str | None = None) -> Flask:
    """`folder` is where uploads lie while they are checked."""
    app, site = Flask(__name__), Site(ruleset_dirs, folder)
    app.config.update(MAX_CONTENT_LENGTH=limits.UNPACKED_BYTES, MAX_FORM_PARTS=20_000)
    keep_local(app)
    follow_language(app)
    app.get("/")(site.home)
    app.get("/markets")(site.markets)
    app.post("/markets")(site.check_markets)
    app.get("/reports/<token>/<int:number>/request.xlsx")(site.request_to_lab)
    app.get("/standards/<name>")(site.standard)
    app.get("/standards/<name>/blank.xlsx")(site.blank)
    app.get("/standards/<name>/examples/<example>.xlsx")(site.example)
    check, report, download = site.check, site.report, site.download
    app.post("/check")(app.post("/standards/<name>/check")(check))
    app.get("/reports/<token>")(app.get("/reports/<token>/<int:number>")(report))
    app.get("/reports/<token>/report.<kind>")(app.get("/reports/<token>/<int:number>/report.<kind>")(download))

    @app.errorhandler(ClausewiseError)
    def refused(error: ClausewiseError) -> Response:
        return _page("base.html", 422, problems=error.problems)

    @app.errorhandler(HTTPException)
    def not_served(error: HTTPException) -> Response:
        problem = Problem(str(error.code), error.description or error.name)
        if isinstance(error, RequestEntityTooLarge):
            problem = Problem(
                "limit", "the upload is past the limit of 1 GB or 20,000 files", None, "send fewer at once"
            )
        return _page("base.html", error.code or 400, problems=[problem])

    return app
