"""clausewise compare"""

from pathlib import Path
from typing import Any

import click

from ..review.compare.comparing import FORMATS, compared, format_of, write
from . import console, options


@click.command("compare")
@click.argument("old")
@click.argument("new")
@click.option("--format", "shown_as", type=click.Choice(FORMATS), default="terminal", help="What to print.")
@click.option("-o", "--output", multiple=True, metavar="FILE", help="Also write it to a file: .html .md .json .txt")
@click.option("--decisions", metavar="FILE", help="Apply these decisions to each side that is a dossier.")
@click.option("--across", is_flag=True, help="Hold the records of each side against each other.")
@options.judging
@options.exclude
@click.option("-v", "--verbose", is_flag=True, help="List every entry, value and record that differs.")
def command(old: str, new: str, shown_as: str, output: tuple[str, ...], verbose: bool, **rest: Any) -> int:
    """Show what was changed between two dossiers, folders or saved reports, and what followed.

    Exit code: 0 if nothing differs, 1 if something does, 2 on an error.
    """
    settings = options.settings_from(rest)
    for path in output:
        format_of(path)
    found = compared(old, new, settings)
    write(found, list(map(Path, output)), settings, verbose)
    if shown_as == "terminal":
        console.show(found.screen(console.width(), verbose))
    else:
        console.emit(found.render(shown_as, verbose))
    return 1 if found.changes else 0
