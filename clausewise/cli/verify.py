"""clausewise verify"""

from collections.abc import Sequence

import click

from ..engine.version import VERSION
from ..reporters.entries import Entry
from ..reporters.formats.screen import STYLES, Screen
from ..reporters.formats.terminal import draw_papers
from ..reporters.wording.inputs import flags_text
from ..reporters.wording.labels import NO_SIGNATURE
from ..review.compare.document import paper_of, worst_first
from ..review.saved import is_pdf, relying_on
from ..review.verify.comparison import Differences
from ..review.verify.rerun import Verification
from . import console, options

_MOST, _MOST_CHANGES = 40, 10


@click.command("verify")
@click.argument("report", metavar="REPORT")
@click.option("--dossier", metavar="DIR", help="Where its files are now, if not beside the report.")
@options.ruleset_dir
def command(report: str, dossier: str | None, ruleset_dir: tuple[str, ...]) -> int:
    """Show that a JSON or PDF report still follows from its files.

    This is no digital signature: whoever can change the files can make a new report.
    Exit code: 0 if it follows, 1 if not, 2 on an error.
    """
    verification = Verification(report, ruleset_dir, dossier)
    found, screen = verification.comparison(), Screen(console.width())
    added = _compare_pages(found, verification) if is_pdf(report) and found.follows and found.is_same_version else []
    holds = found.follows and not (found.omits_worse or found.is_outdated)
    word, sentence = _outcome(found)
    screen.say(
        sentence, lead=(f"{word}  ", STYLES["fail" if not holds else "pass" if word == "VERIFIED" else "incomplete"])
    )
    _listed(screen, "", [*found.changed_inputs, *found.changed_rules, *found.differences])
    if found.verdicts and (found.changed_inputs or found.changed_rules or found.is_outdated):
        _changes(screen, found.changes, verification.path)
    _listed(screen, "Added to its pages since it was written", added, 10)
    _lapsed_since(screen, verification)
    for namesake in verification.namesakes:
        screen.say(f"The report is not about {namesake}, which lies beside it and has other content.", style="yellow")
    if verification.files.lost:
        screen.say("Keep the report beside its dossier, or name the folder with --dossier.")
    else:
        _listed(
            screen, "Results of the same files that it leaves out", [f"{name}: {now}" for name, now in found.left_out]
        )
        if not found.is_same_version:
            _since_then(screen, found)
        _what_was_compared(screen, found, verification)
    screen.gap()
    screen.say(NO_SIGNATURE, style="dim")
    console.show(screen)
    return 0 if holds else 1


def _compare_pages(found: Differences, verification: Verification) -> list[str]:
    """What is gone from them is a difference. Gives what was added."""
    gone, added, more_pages = verification.page_changes()
    found.differences += [f"{more_pages} page(s) were added to it"] if more_pages else []
    found.differences += [f"its pages should read “{line}”" for line in gone[:_MOST_CHANGES]]
    return added


def _changes(screen: Screen, changes: list[Entry], report: str) -> None:
    if not changes:
        screen.say("No entry, result or finding differs.")
    with relying_on(report):
        draw_papers(screen, [paper_of(each, verbose=False) for each in worst_first(changes)[:_MOST_CHANGES]])
    if len(changes) > _MOST_CHANGES:
        screen.title(f"and {len(changes) - _MOST_CHANGES:,} more results; `clausewise compare` lists them all")


def _lapsed_since(screen: Screen, verification: Verification) -> None:
    lines = [f"{record}: {check}, which held until {day}" for record, check, day in verification.lapsed_since()]
    _listed(screen, "Decisions that have lapsed since the report was made", lines)


def _outcome(found: Differences) -> tuple[str, str]:
    verdicts = ", ".join(dict.fromkeys(then for _, then, _ in found.verdicts))
    if not found.follows:
        return "DIFFERS", "The report does not follow from its files."
    if found.is_outdated:
        return "OUTDATED", "It follows from the rules of its release, but today's rules give another verdict."
    if found.left_out:
        count = len(found.verdicts) + len(found.left_out)
        return (
            "PARTIAL",
            f"The report holds {len(found.verdicts)} of {count:,} results, and that follows (verdict: {verdicts}).",
        )
    if not found.is_same_version:
        return (
            "UNCHANGED",
            f"Its statuses and values still follow (verdict: {verdicts}). Its wording cannot be verified.",
        )
    return "VERIFIED", f"The report follows from its files (verdict: {verdicts})."


def _since_then(screen: Screen, found: Differences) -> None:
    screen.title(f"It names Clausewise {found.version}, and this is {VERSION}")
    screen.say("The dossier has changed." if found.changed_inputs else "The dossier is unchanged.")
    if not found.revised_rules and not found.changed_rules:
        screen.say("No rule file has changed since.")
    _listed(screen, "Shipped rule files that have changed since", sorted(set(found.revised_rules)))
    _listed(screen, "What they give otherwise", found.effects, 10)
    verdicts = sorted(found.verdicts, key=lambda each: each[1] == each[2])
    _listed(screen, "The verdict now", [f"{name}: {now} (was {then})" for name, then, now in verdicts])
    _listed(screen, "Worded otherwise now, so not to be relied on", found.reworded, 10)


def _what_was_compared(screen: Screen, found: Differences, verification: Verification) -> None:
    report = verification.report
    files = {file["file"] for result in report["results"] for file in result["inputs"]}
    what = "every entry and text" if found.is_same_version else "the verdicts, statuses and values, but no text,"
    flags, count = flags_text(report["options"]) or "none", len(found.verdicts)
    screen.title("What was compared")
    screen.say(f"Checked again: {', '.join(report['paths'])}. Options, as the report gives them: {flags}.")
    screen.say(
        f"Compared: the hashes of {len(files):,} input file(s) and the rules, and {what} of {count:,} result(s)."
    )
    if is_pdf(verification.path) and found.is_same_version:
        screen.say("The text of its pages is compared too, but not their pictures, nor any signature.")
    elif is_pdf(verification.path):
        screen.say("Only its attachment was compared, and not its pages.", style="yellow")
    screen.say("Not compared: the time of the report, and its list of unused files.")
    for written, at in verification.files.found.items():
        if written != at:
            screen.say(f"{written} was read from {at}", style="dim")
    _listed(screen, "Files that the options leave unchecked", verification.excluded)


def _listed(screen: Screen, title: str, lines: Sequence[str], most: int = _MOST) -> None:
    lines = list(dict.fromkeys(lines))
    if title and lines:
        screen.title(title)
    for line in lines[:most]:
        screen.say(line, 2, lead=("- ", ""))
    if len(lines) > most:
        screen.say(f"and {len(lines) - most:,} more", 4)
