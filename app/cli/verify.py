"""clausewise verify"""

import click

from ..reporters.plain import NO_SIGNATURE
from ..reporters.screen import STYLES, Screen
from ..verification import Verification
from . import console, options

_MOST = 40


@click.command("verify")
@click.argument("report", metavar="REPORT.json")
@click.option("--dossier", metavar="DIR", help="Where its files are now, if not beside the report.")
@options.ruleset_dir
def command(report: str, dossier: str | None, ruleset_dir: tuple[str, ...]) -> int:
    """Show that a JSON report still follows from its files.

    This is no digital signature: whoever can change the files can make a new report.
    Exit code: 0 if it follows, 1 if not, 2 on an error.
    """
    verification = Verification(report, ruleset_dir, dossier)
    differences, screen = verification.differences(), Screen(console.width())
    if differences:
        screen.say("The report does not follow from its files.", lead=("DIFFERS  ", STYLES["fail"]))
    else:
        verdicts = ", ".join(dict.fromkeys(result["verdict"] for result in verification.report["results"]))
        screen.say(f"The report follows from its files (verdict: {verdicts}).", lead=("VERIFIED  ", STYLES["pass"]))
    for difference in differences[:_MOST]:
        screen.say(difference, 2, lead=("- ", ""))
    if len(differences) > _MOST:
        screen.say(f"and {len(differences) - _MOST:,} more", 4)
    if verification.lost:
        screen.say("Keep the report beside its dossier, or name the folder with --dossier.")
    for written, found in verification.found.items():
        if written != found:
            screen.say(f"{written} was read from {found}", style="dim")
    screen.say(NO_SIGNATURE, style="dim")
    console.show(screen)
    return 1 if differences else 0
