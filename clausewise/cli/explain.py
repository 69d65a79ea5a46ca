"""clausewise explain"""

from typing import Any

import click

from ..engine.explain.results import trace_of
from ..engine.problems import ClausewiseError, Place, Problem, refusal
from ..reporters.formats.explanation import explain
from ..reporters.formats.screen import Screen
from ..reporters.wording import labels
from ..reporters.wording.templates import say, whole_number
from ..running.batch import Batch, whole
from ..running.settings import Given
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
    if unmet := [each for audit in audits for each in audit.errors if each.code == "other-record"]:
        raise ClausewiseError(unmet)
    if len({audit.source for audit in audits}) != 1:
        raise refusal("usage", "explain takes one record", Place(record), "name its file")
    screen = Screen(console.width())
    faults: list[Problem] = []
    for audit in audits:
        try:
            trace, left_out = trace_of(audit, name, *((None, None) if verbose else (20, 10)))
        except ClausewiseError as error:
            faults += error.problems
            continue
        if len(audits) > 1:
            screen.title(audit.ruleset_id or "")
        explain(screen, trace)
        if left_out:
            screen.say(say(labels.MORE_ROOTS, count=whole_number(left_out), name=name), style="dim")
    if not screen.lines:
        raise ClausewiseError(faults)
    console.show(screen)
    return 0
