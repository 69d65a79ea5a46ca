"""clausewise test"""

from itertools import groupby
from typing import Any

import click

from ..authoring.coverage import coverage as measure_coverage
from ..authoring.fixtures import Fixture, run_fixtures
from ..authoring.mutation import idle_excuses, trials
from ..authoring.slip_trials import SlipTrials
from ..engine.problems import ClausewiseError, Place, refusal
from ..reporters.formats.screen import STYLES, Screen
from ..running.checker import Checker
from . import console, options
from .paths import expanded


@click.command("test")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...", callback=expanded)
@click.option("--coverage", is_flag=True, help="Require each check to be shown passing and failing.")
@click.option("--mutate", is_flag=True, help="Change each rule in turn, and list the changes that no fixture notices.")
@click.option("--slips", is_flag=True, help="Make typing slips in passing fixtures, and list those that go unnoticed.")
@options.ruleset
@options.ruleset_dir
@options.root
@options.exclude
@click.option("-v", "--verbose", is_flag=True, help="List what holds too.")
def command(paths: tuple[str, ...], coverage: bool, mutate: bool, slips: bool, verbose: bool, **rest: Any) -> int:
    """Hold fixtures to their `expect` blocks.

    Exit code: 0 if all is well, 1 if a fixture, the coverage, a mutant or a slip is not, 2 on an error.
    """
    fixtures = list(run_fixtures(paths, Checker(options.settings_from(rest))))
    if not fixtures:
        raise refusal("no-record", "there is no fixture here", Place(paths[0]), "a fixture is a record with `expect:`")
    unloaded = [each.audit for each in fixtures if each.audit and each.audit.ruleset_id and not each.audit.ruleset]
    expected = {id(each.audit) for each in fixtures if not each.failures}
    if faults := [
        p for audit in unloaded for p in audit.errors if p.code != "unknown-ruleset" or id(audit) not in expected
    ]:
        raise ClausewiseError(faults)
    screen = Screen(console.width())
    failed = [fixture for fixture in fixtures if fixture.failures]
    for fixture in fixtures if verbose else failed:
        status = "fail" if fixture.failures else "pass"
        screen.say(
            fixture.name,
            lead=(f"{status.upper()}  ", STYLES[status]),
            right=f"line {fixture.place.line or 1}",
        )
        for failure in fixture.failures:
            screen.say(failure, 6)
    sound = not failed
    if coverage:
        sound &= _coverage(screen, fixtures, verbose)
    if mutate and failed:
        screen.say("Mutation needs fixtures that hold, so it was not run.")
    elif mutate:
        sound &= _mutation(screen, fixtures, verbose)
    if slips:
        sound &= _slips(screen, fixtures)
    screen.gap()
    screen.say(
        f"fixtures: {len(fixtures) - len(failed)} passed, {len(failed)} failed",
        style=STYLES["fail" if failed else "pass"],
    )
    console.show(screen)
    return 0 if sound else 1


def _coverage(screen: Screen, fixtures: list[Fixture], verbose: bool) -> bool:
    entries = measure_coverage(fixtures)
    screen.gap()
    for entry in entries:
        editions = f" (edition {', '.join(entry.editions)})" if entry.editions else ""
        if entry.lacking:
            text = f"{entry.check.name}{editions} is never shown {' or '.join(entry.lacking)}"
            screen.say(text, lead=("UNCOVERED  ", STYLES["fail"]), right=str(entry.check.place))
        elif verbose:
            screen.say(f"{entry.check.name}{editions}", lead=("covered    ", STYLES["pass"]))
    for ruleset in dict.fromkeys(entry.ruleset for entry in entries):
        own = [entry for entry in entries if entry.ruleset == ruleset]
        screen.say(f"{ruleset}: {sum(not entry.lacking for entry in own)} of {len(own)} checks covered", 2)
    covered = sum(not entry.lacking for entry in entries)
    screen.say(f"coverage: {covered} of {len(entries)} checks", style="bold")
    return covered == len(entries)


def _mutation(screen: Screen, fixtures: list[Fixture], verbose: bool) -> bool:
    found = trials(fixtures)
    idle = list(idle_excuses(found))
    screen.gap()
    for trial in found:
        mutant = trial.mutant
        if trial.survived or (verbose and not trial.killed):
            lead = ("SURVIVED  ", STYLES["fail"]) if trial.survived else ("excused   ", "dim")
            screen.say(f'{mutant.name}: "{mutant.label}"', lead=lead, right=str(mutant.place))
            screen.say(trial.excuse or f"in {mutant.excerpt}", 10, "dim")
    for trial, label in idle:
        text = f'{trial.mutant.name}: the excuse for "{label}" names no surviving mutant'
        screen.say(text, lead=("STALE     ", STYLES["fail"]), right=str(trial.mutant.place))
    for ruleset in [*dict.fromkeys(trial.ruleset for trial in found), None]:
        own = [trial for trial in found if ruleset in (None, trial.ruleset)]
        killed, survived = sum(trial.killed for trial in own), sum(trial.survived for trial in own)
        text = f"{killed} of {len(own)} killed, {len(own) - killed - survived} excused, {survived} survived"
        screen.say(f"{ruleset or 'mutants'}: {text}", 2 if ruleset else 0, "" if ruleset else "bold")
    return not idle and not any(trial.survived for trial in found)


def _slips(screen: Screen, fixtures: list[Fixture]) -> bool:
    tried = SlipTrials().run(fixtures)
    screen.gap()
    for (ruleset, name), same in groupby(sorted(tried.unguarded.values()), lambda each: each[:2]):
        own = list(same)
        screen.say(f"{ruleset}: {name}", lead=("UNGUARDED  ", STYLES["fail"]), right=str(own[0].place))
        for each in own:
            screen.say(f"{each.kind}: {each.effect}", 11, "dim", right=each.fixture)
    counts = f"{tried.made:,} made, {tried.mattered:,} mattered, {tried.trusted:,} of those in trusted inputs"
    screen.say(f"slips: {counts}, {len(tried.unguarded)} unguarded", style="bold")
    return not tried.unguarded
