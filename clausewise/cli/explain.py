"""clausewise explain"""

from typing import Any

import click

from ..batch import Batch, whole
from ..checking import Given
from ..engine.audit.trace import named_steps
from ..engine.problems import ClausewiseError, Place, Problem, refusal
from ..reporters.explanation import explain
from ..reporters.screen import Screen
from . import console, options


@click.command("explain")
@click.argument("record")
@click.argument("name")
@options.judging
@click.option("-v", "--verbose", is_flag=True, help="Show every row of a sum or fit, not only the first ten.")
def command(record: str, name: str, verbose: bool, **rest: Any) -> int:
    """Show the tree behind one value or check.

    NAME is like `samplings.tvoc[7d]` or `duration`; write `check:NAME` where a value has that name too.
    """
    audits = list(Batch([Given(record)], options.settings_from(rest), whole))
    if len({audit.source for audit in audits}) != 1:
        raise refusal("usage", "explain takes one record", Place(record), "name its file")
    screen, most_rows = Screen(console.width()), None if verbose else 10
    faults: list[Problem] = []
    for audit in audits:
        try:
            if audit.run is None:
                raise ClausewiseError(audit.errors)
            steps = named_steps(audit.run, audit.groups, name, most_rows)
        except ClausewiseError as error:
            faults += error.problems
            continue
        if len(audits) > 1:
            screen.title(audit.ruleset_id or "")
        explain(screen, audit.run, steps[: None if verbose else 20], most_rows)
        if len(steps) > 20 and not verbose:
            screen.say(f"and {len(steps) - 20:,} more rows; name one as {name}[KEY]", style="dim")
    if not screen.lines:
        raise ClausewiseError(faults)
    console.show(screen)
    return 0
