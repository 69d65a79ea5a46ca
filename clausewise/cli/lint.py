"""clausewise lint"""

import os
from pathlib import Path

import click

from ..authoring.lint import warnings
from ..engine.problems import ClausewiseError, Place, Problem, refusal
from ..engine.ruleset.catalog import Catalog, ruleset_files
from ..reporters.formats.screen import Screen
from ..reporters.formats.terminal import problems
from . import console, options
from .paths import expanded


@click.command("lint")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", callback=expanded)
@options.ruleset_dir
@click.option("--strict", is_flag=True, help="Exit with 1 if there is a warning.")
def command(files: tuple[str, ...], ruleset_dir: tuple[str, ...], strict: bool) -> int:
    """Find faults in rulesets: files, folders of them, or ids.

    Exit code: 0, or 2 if a ruleset does not load.
    """
    catalog, count = Catalog(ruleset_dir), 0
    found: list[Problem] = []
    for name in (each for file in files for each in _rulesets_in(file)):
        count += 1
        try:
            found += warnings(catalog.get_id_or_file(name))
        except ClausewiseError as error:
            found += error.problems
    found = list(dict.fromkeys(found))
    errors = sum(problem.severity == "error" for problem in found)
    screen = Screen(console.width())
    problems(screen, found)
    screen.title(f"{count} ruleset(s): {errors} error(s), {len(found) - errors} warning(s)")
    console.show(screen)
    return 2 if errors else int(strict and bool(found))


def _rulesets_in(name: str) -> list[str | Path]:
    if not os.path.isdir(name) or os.path.exists(os.path.join(name, "ruleset.yaml")):
        return [Path(name) if os.path.exists(name) else name]
    if not (found := ruleset_files(Path(name))):
        raise refusal("no-file", "there is no ruleset in this folder", Place(name), "name a .yaml file")
    return list(found)
