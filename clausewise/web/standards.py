"""The first page, and each standard's own: its workbooks, and the form to type it into."""

from collections.abc import Mapping, Sequence

from flask import Blueprint, Response, abort, g, request
from msgspec.structs import replace

from ..archive.cases import OPEN, PAGE
from ..authoring.reference import input_tables, rule_tables
from ..engine.outcomes import VERDICTS, Ruling
from ..engine.problems import Problem
from ..forms.demands import method_field
from ..forms.form import Form, blank_form, filled_form
from ..forms.workbook_form import workbook_form
from ..reporters.wording.templates import say
from ..running.batch import Batch, whole
from ..running.settings import Given, Settings
from .examples import example_titles, examples_of
from .pasting import column_input
from .posted import attachment_sent, sent, typed_form
from .refusals import inputs_at
from .site import download, page, site
from .typed_tables import TYPED_ROWS, table_read

pages = Blueprint("standards", __name__)


@pages.get("/")
def home(problems: Sequence[Problem] = ()) -> Response:
    search, standing, ruleset = (request.args.get(name, "") for name in ("search", "standing", "ruleset"))
    at = request.args.get("page", 0, int)
    cases = site().desk.cases.listed(search, standing, ruleset, at) if g.has_key else []
    return page(
        "home.html",
        422 if problems else 200,
        problems=problems,
        posted=sent(),
        cases=cases[:PAGE],
        at=at,
        has_more=len(cases) > PAGE,
        standings=[*VERDICTS, Ruling.ACCEPTED, OPEN],
        rulesets=site().rulesets,
        subjects=site().by_subject(),
        has_markets=bool(site().markets),
    )


def _blank_form(name: str) -> Form:
    ruleset = site().ruleset(name)
    return blank_form(ruleset, ruleset.editions[-1], request.args.get("method"))


@pages.get("/standards/<name>")
def standard(name: str, problems: Sequence[Problem] = ()) -> Response:
    form = _blank_form(name)
    return page(
        "standard.html",
        422 if problems else 200,
        problems=problems,
        posted=sent(),
        form=form,
        method=None if form.ruleset.is_market else method_field(form.edition),
        examples=example_titles(form.ruleset),
        inputs=[table.as_section() for table in input_tables(form.edition) if table.rows],
        rules=[table.as_section() for table in rule_tables(form.edition) if table.rows],
    )


@pages.get("/standards/<name>/blank.xlsx")
def blank(name: str) -> Response:
    return download(workbook_form(_blank_form(name)), name, "xlsx")


@pages.get("/standards/<name>/examples/<example>.xlsx")
def example(name: str, example: str) -> Response:
    ruleset = site().ruleset(name)
    path = examples_of(ruleset).get(example) or abort(404, "There is no such example.")
    audit = next(iter(Batch([Given(str(path))], Settings((ruleset,)), whole)))
    audit = replace(audit, id="synthetic-example", remarks=say("Synthetic example: these figures are made up."))
    return download(workbook_form(filled_form(audit)), f"{name}-example", "xlsx")


@pages.get("/markets")
@pages.get("/standards/<name>/form")
def typed(name: str = "") -> Response:
    is_report = not name or site().ruleset(name).is_market
    return typed_page(name, {"report_only": "on" if is_report else ""}, attachment=attachment_sent()[0])


def typed_page(name: str, posted: Mapping[str, str], problems: Sequence[Problem] = (), **content: object) -> Response:
    if not name and not site().markets:
        abort(404, "There is no market.")
    form = typed_form(name)
    shown = {
        "form": form,
        "ruleset": site().ruleset(name) if name else None,
        "markets": site().markets,
        "tables": form.tables_read(posted),
        "marked": inputs_at(problems),
        "column_input": column_input,
        "ROWS": TYPED_ROWS,
        **dict.fromkeys(("case", "attachment", "pdf")),
        "notices": (),
    }
    return page("typed.html", 422 if problems else 200, problems=problems, posted=posted, **shown | content)


@pages.post("/tables/<table>")
def as_read(table: str) -> Response:
    """How the form's table would be read, with a question for each doubt."""
    form, posted = typed_form(request.args.get("standard", "")), sent()
    sheet = next((each for each in form.sheets if each.table.name == table), None) or abort(
        404, "There is no such table."
    )
    read = table_read(sheet, posted)
    return page("as_read.html", sheet=sheet, read=read, posted=posted, column_input=column_input)
