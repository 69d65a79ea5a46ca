"""clausewise layout"""

from pathlib import Path

import click

from ..drafting.draft import draft_of
from ..drafting.layout_text import layout_text, not_found
from ..engine.dossier.discovery import Dossier, dossiers
from ..engine.problems import ClausewiseError, Place, refusal
from ..engine.ruleset.catalog import Catalog
from ..reporters.formats.screen import Screen
from ..reporters.wording.templates import say
from ..running.writing import refuse_filled_in, refuse_inputs, write_files
from . import console, options


@click.command("layout")
@click.argument("path", metavar="DOSSIER")
@click.option("--ruleset", required=True, metavar="ID_OR_FILE", help="The standard that the dossier follows.")
@click.option("-o", "--output", required=True, metavar="FILE", help="The .yaml file to write.")
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@options.lang
@options.edition
@options.ruleset_dir
@options.exclude
def command(
    path: str,
    ruleset: str,
    output: str,
    force: bool,
    lang: str,
    edition: str | None,
    ruleset_dir: tuple[str, ...],
    exclude: tuple[str, ...],
) -> int:
    """Draft a layout from one dossier in a lab's own files.

    It writes only what it is sure of. Guesses, and what it did not find, are comments.
    """
    target, screen = Path(output), Screen(console.width())
    if target.suffix.lower() not in (".yaml", ".yml"):
        raise refusal("usage", "a layout is a YAML file", Place(output), "end its name in .yaml")
    if not force:
        refuse_filled_in(output)
    rules = Catalog(ruleset_dir).get_id_or_file(ruleset)
    refuse_inputs([target], [file.path for file in rules.files])
    for dossier in dossiers(path, None, exclude, as_one=True):  # a zip is open only inside this loop
        if isinstance(dossier, ClausewiseError):
            raise dossier
        if not isinstance(dossier, Dossier) or not dossier.files:
            raise refusal("no-record", "there is no record here", Place(path), "name the folder or zip of one test")
        draft = draft_of(dossier, rules, edition)
    text = layout_text(draft)
    write_files({target: lambda: [text.encode(errors="backslashreplace")]})
    guesses = len(draft.entries) + len(draft.tables) - len(draft.sure)
    counts = {"found": len(draft.sure), "guessed": guesses, "missing": len(not_found(draft))}
    screen.say(
        say(
            "Wrote {file}. Entries and tables found: {found}; guessed: {guessed}; not found: {missing}.",
            file=output,
            **counts,
        )
    )
    screen.say(say("Read it, then run: {command}", command=f"clausewise check {path} --layout {output}"))
    console.show(screen)
    return 0
