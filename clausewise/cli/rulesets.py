"""clausewise rulesets"""

import json

import click

from ..authoring.reference import describe
from ..authoring.schemas import record_schema
from ..engine.problems import refusal
from ..engine.quantities.dates import moment_text
from ..engine.ruleset.catalog import Catalog
from ..engine.ruleset.model import Edition, Ruleset
from ..reporters.formats.screen import Screen
from . import console, options


@click.command("rulesets")
@click.argument("name", required=False, metavar="[ID]")
@click.option("--schema", is_flag=True, help="Print the JSON Schema of its records, for an editor.")
@options.edition
@options.ruleset_dir
def command(name: str | None, schema: bool, edition: str | None, ruleset_dir: tuple[str, ...]) -> int:
    """List the rulesets, or show one's inputs and rules."""
    catalog, screen = Catalog(ruleset_dir), Screen(console.width())
    if name is None:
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


def _subject(ruleset: Ruleset) -> str:
    editions = ", ".join(each.name for each in ruleset.editions if each.name)
    return f"{ruleset.standard}: {ruleset.title}" + (f" (editions {editions})" if len(ruleset.editions) > 1 else "")


def _show(screen: Screen, ruleset: Ruleset, edition: Edition) -> None:
    screen.title(f"{ruleset.id}  {_subject(ruleset)}")
    in_force = f"This is edition {edition.name}, in force from {moment_text(edition.starts)}." if edition.starts else ""
    for paragraph in filter(None, (ruleset.covers, ruleset.notice, ruleset.verified, in_force)):
        screen.say(paragraph)
    for table in describe(edition):
        screen.title(table.title)
        if table.intro:
            screen.say(table.intro, style="dim")
        if table.title.startswith("Constant"):
            screen.table([table.header, *table.rows], styles=["dim"])
            continue
        for first, *others in table.rows:
            cells = dict(zip(table.header[1:], others, strict=True))
            rule, clause = cells.pop("Rule", ""), cells.pop("Clause", "")
            screen.say(
                " · ".join(filter(None, [*cells.values(), clause and f"clause {clause}"])),
                2,
                lead=(f"{first}  ", "bold"),
            )
            if rule:
                screen.say(rule, 6, "cyan")
