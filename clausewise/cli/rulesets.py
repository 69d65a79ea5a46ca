"""clausewise rulesets"""

import json

import click

from ..authoring.reference import describe
from ..authoring.schemas import record_schema
from ..engine.problems import refusal
from ..engine.quantities.dates import moment_text
from ..engine.ruleset.catalog import Catalog
from ..engine.ruleset.model import Edition, Ruleset
from ..engine.ruleset.shipped import shown_path
from ..reporters.formats.screen import Screen
from ..reporters.wording.conventions import moment
from ..reporters.wording.templates import labelled, say
from . import console, options


@click.command("rulesets")
@click.argument("name", required=False, metavar="[ID]")
@click.option("--schema", is_flag=True, help="Print the JSON Schema of its records, for an editor.")
@click.option("--translate", is_flag=True, help="Write or update its translation into --lang, beside its file.")
@options.lang
@options.edition
@options.ruleset_dir
def command(
    name: str | None, schema: bool, translate: bool, lang: str, edition: str | None, ruleset_dir: tuple[str, ...]
) -> int:
    """List the rulesets, or show one's inputs and rules."""
    catalog, screen = Catalog(ruleset_dir, lang), Screen(console.width())
    if translate:
        if name is None or lang == "en":
            raise refusal("usage", "--translate needs a ruleset and a language", None, "name its id, and pass --lang")
        screen.verbatim(_write_translation(Catalog(ruleset_dir).get_id_or_file(name), lang))
    elif name is None:
        if schema:
            raise refusal("usage", "--schema needs a ruleset", None, "name its id")
        screen.table([(each.id, _subject(each)) for each in map(catalog.get, catalog.ids())], 0)
    elif schema:
        console.emit([json.dumps(record_schema(catalog.get_id_or_file(name)), indent=1).encode(), b"\n"])
    else:
        ruleset = catalog.get_id_or_file(name)
        _show(screen, ruleset, ruleset.edition(edition))
    console.show(screen)
    return 0


def _write_translation(ruleset: Ruleset, language: str) -> str:
    from ..authoring.messages import updated
    from ..engine.ruleset.translation import catalogue_path, own_texts
    from ..running.writing import write_files

    path = catalogue_path(ruleset.files[0].path, language)
    content = updated(path, own_texts(ruleset, language), language, ruleset.id)
    write_files({path: lambda: [content]})
    return shown_path(path)


def _subject(ruleset: Ruleset) -> str:
    editions = ", ".join(each.name for each in ruleset.editions if each.name)
    subject = labelled(ruleset.standard, ruleset.title)
    return (
        say("{subject} (editions {editions})", subject=subject, editions=editions) if ruleset.editions[1:] else subject
    )


def _show(screen: Screen, ruleset: Ruleset, edition: Edition) -> None:
    screen.title(f"{ruleset.id}  {_subject(ruleset)}")
    in_force = ""
    if edition.starts:
        in_force = say(
            "This is edition {name}, in force from {day}.", name=edition.name, day=moment(moment_text(edition.starts))
        )
    for paragraph in filter(None, (ruleset.covers, ruleset.notice, ruleset.verified, in_force)):
        screen.say(paragraph)
    for table in describe(edition):
        screen.title(table.title)
        if table.intro:
            screen.say(table.intro, style="dim")
        if table.is_data:
            screen.table([table.header, *table.rows], styles=["dim"])
            continue
        for first, *others in table.rows:
            cells = dict(zip(table.header[1:], others, strict=True))
            rule, clause = cells.pop("Rule", ""), cells.pop("Clause", "")
            screen.say(
                " · ".join(filter(None, [*cells.values(), clause and say("clause {clause}", clause=clause)])),
                2,
                lead=(f"{first}  ", "bold"),
            )
            if rule:
                screen.say(rule, 6, "cyan")
