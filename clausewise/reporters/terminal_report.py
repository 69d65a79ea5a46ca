"""The report in a terminal: the verdict, the failures, then what is missing."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from ..engine.audit import digest
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS
from ..engine.problems import Problem
from . import grouping
from .plain import NO_CERTIFICATE, listed, percent
from .report import Report
from .screen import STYLES, Screen
from .summary import most_failed
from .wording.reading import column_text, note_text, read_as_text

_MOST_ROWS = 50
_USUAL_READINGS = ("YAML, UTF-8", "JSON, UTF-8")
_TAGS = {FAIL: "FAIL", INCONCLUSIVE: "OPEN", PASS: "PASS", NOT_APPLICABLE: "N/A "}


def render(report: Report) -> Iterator[bytes]:
    yield str(draw(report, 80)).encode()


def draw(report: Report, width: int) -> Screen:
    screen = Screen(width)
    several = report.verdicts.total() > 1
    if report.markets:
        _markets(screen, report)
    elif several:
        _summary(screen, report)
    for audit in report.in_full if not several or report.markets or report.verbose else ():
        screen.gap()
        _audit(screen, audit, report.verbose)
    if report.unused:
        screen.title("Files that were not used")
        for file, why in report.unused[: None if report.verbose else _MOST_ROWS]:
            screen.say(f"{file} ({why})", 2)
        _more(screen, 0 if report.verbose else len(report.unused) - _MOST_ROWS, 2)
    if set(report.verdicts) != {"error"}:
        screen.gap()
        screen.say(NO_CERTIFICATE, style="dim")
    return screen


def problems(screen: Screen, found: Iterable[Problem]) -> None:
    for problem in found:
        screen.gap()
        tag = f"{problem.severity}[{problem.code}]"
        screen.verbatim(
            f"{problem.location}  {tag}" if problem.place else tag,
            "bold red" if problem.severity == "error" else "bold yellow",
        )
        screen.say(problem.message, 4)
        for line in problem.excerpt:
            screen.verbatim("    " + line.replace("\n", " "))
        if problem.hint:
            screen.say(problem.hint, 4, lead=("hint: ", "cyan"))


def _more(screen: Screen, count: int, indent: int) -> None:
    if count > 0:
        screen.say(f"and {count:,} more", indent, "dim")


def _audit(screen: Screen, audit: Audit, verbose: bool) -> None:
    screen.say(audit.id, style="bold", lead=(f"{audit.verdict.upper()}  ", STYLES[audit.verdict]), right=audit.source)
    screen.say(audit.reason)
    if audit.ruleset is None or audit.run is None:
        problems(screen, audit.errors)
        return
    edition = f", edition {audit.edition} ({audit.edition_reason})" if audit.edition else ""
    screen.say(f"{audit.ruleset.standard}{edition}", style="dim")
    for warning in filter(None, [audit.ruleset.notice, *digest.waivers(audit)]):
        screen.say(warning, style="yellow")
    if audit.ruleset.verified:
        screen.say(audit.ruleset.verified, style="dim")
    most = 200 if verbose else 8
    for block in [*grouping.failures(audit, most), *grouping.undecided(audit, most)]:
        _block(screen, block)
    _needs(screen, audit)
    _results(screen, audit, verbose)
    _conformity(screen, audit)
    _background(screen, audit, verbose)
    for status in (PASS, NOT_APPLICABLE) if verbose else ():
        for at, block in enumerate(grouping.blocks(audit, status, most if status == PASS else 0)):
            if not at:
                screen.title("Passed" if status == PASS else "Not applicable")
            _block(screen, block)
    screen.gap()
    screen.say(f"Checks: {grouping.tally_text(audit)}.")


def _block(screen: Screen, block: grouping.Block) -> None:
    heading, noted = block.heading, block.heading.kind == "advisory" and block.status == FAIL
    if block.status in (FAIL, INCONCLUSIVE):
        screen.gap()
    tag = ("NOTE  ", "bold cyan") if noted else (f"{_TAGS[block.status]}  ", STYLES[block.status])
    screen.say(
        "  ".join(filter(None, [heading.clause, heading.title])),
        lead=tag,
        right=", ".join(filter(None, [heading.id, block.share])),
    )
    for line in block.lines:
        if line.text:
            screen.say(f"{line.rows}: {line.text}" if line.rows else line.text, 6, right=str(line.place or ""))
    _more(screen, block.more if block.lines else 0, 6)
    if heading.reading and block.status != NOT_APPLICABLE:
        screen.say(heading.reading, 6, "dim", ("Reading: ", "dim"))
    if heading.advice and block.status == FAIL:
        screen.say(heading.advice, 6, lead=("To do: ", "cyan"))


def _needs(screen: Screen, audit: Audit) -> None:
    for documentation, found in groupby(digest.needs(audit), lambda need: need.only_documentation):
        screen.title("Missing from the test report" if documentation else "Missing: ask the lab for")
        for group, same in _by_group(list(found)).items():
            if len(same) == 1:
                need = same[0]
                about = ", ".join(filter(None, [need.title, need.form]))
                rows = f" for {listed(list(need.rows), 4)}" if need.rows else ""
                screen.say(f"{need.name}{rows}{f' ({about})' if about else ''}", 2, lead=("- ", ""))
            else:
                names = [
                    need.name.partition(".")[2] + (f" (for {listed(list(need.rows), 2)})" if need.rows else "")
                    for need in same
                ]
                screen.say(f"{group}: {', '.join(names)}", 2, lead=("- ", ""))


def _by_group(needs: list[digest.Need]) -> dict[str, list[digest.Need]]:
    groups: dict[str, list[digest.Need]] = {}
    for need in needs:
        groups.setdefault(need.name.partition(".")[0] if "." in need.name else f"{need.name} ", []).append(need)
    return groups


def _results(screen: Screen, audit: Audit, verbose: bool) -> None:
    most, titled = 12, False
    for rule, same in groupby(audit.figures(not verbose), lambda each: each.rule):
        if not titled:
            screen.title("Results")
        figures, name, titled = list(same), rule.name if verbose else rule.title or rule.name, True
        texts = [each.text for each in figures[:most]]
        screen.say(f"{name}: {'' if rule.table else texts[0]}", 2, lead=("- ", ""))
        if rule.table:
            screen.table([(each.label, text) for each, text in zip(figures, texts, strict=False)], 6)
            _more(screen, len(figures) - most, 6)


def _conformity(screen: Screen, audit: Audit) -> None:
    if (statement := digest.conformity(audit)) is None:
        return
    screen.title(f"Conformity, by the decision rule `{statement.rule}` ({audit.decision_reason})")
    words = {PASS: "met", FAIL: "not met", INCONCLUSIVE: "undecided"}
    findings = digest.requirements(audit)
    for finding in findings[:12]:
        chance = "" if finding.probability is None else f"; probability of conformity {percent(finding.probability)}"
        text = f"{finding.detail.text}{chance}" if finding.detail.measures else ""
        screen.say(f"{finding.name} {words[finding.status]}{': ' + text if text else ''}", 2, lead=("- ", ""))
    _more(screen, len(findings) - 12, 4)


def _background(screen: Screen, audit: Audit, verbose: bool) -> None:
    files: dict[str, list[str]] = {}
    for file in audit.files:
        files.setdefault(read_as_text(file.read_as), []).append(
            file.name.removeprefix(audit.source.rpartition("/")[0] + "/")
        )
    sections = {
        "Choices and defaults": [f"{each.name}: {each.value} ({each.origin})" for each in digest.settings(audit)],
        "Taken as exact, since no uncertainty is given": digest.exact_inputs(audit),
        "Not used": [f"{note.name} ({note.place})" for note in audit.unused],
        "How the files were read": [
            *(f"{listed(names, 8)}: {how}" for how, names in files.items() if verbose or how not in _USUAL_READINGS),
            *(f"{note.place}: {note_text(note)}" if note.place else note_text(note) for note in audit.notes),
            *(f"{each.place}: {column_text(each)}" for each in audit.columns if verbose),
        ],
    }
    if verbose and audit.run:
        sections["Readings"] = [f"{rule.clause}: {rule.reading}" for rule in digest.readings(audit)]
        sections["Not checked"] = [f"{clause}: {why}" for clause, why in audit.run.edition.not_checked.items()]
    for title, lines in sections.items():
        if lines:
            screen.title(title)
        for line in lines[: None if verbose else 12]:
            screen.say(line, 2, lead=("- ", ""))
        _more(screen, 0 if verbose else len(lines) - 12, 4)


def _markets(screen: Screen, report: Report) -> None:
    screen.say(report.audits[0].id, style="bold", right=report.audits[0].source)
    rows = [
        (
            each.verdict.upper(),
            each.ruleset,
            each.result or "-",
            each.limit.removeprefix("at most ") or "-",
            each.margin or "-",
        )
        for each in report.markets
    ]
    screen.table([("Verdict", "Market", "Result", "Limit", "Margin"), *rows], 0, header=True)
    for market in report.markets:
        if market.remark:
            screen.say(f"{market.ruleset}: {market.remark}", 2, "dim")


def _summary(screen: Screen, report: Report) -> None:
    screen.say(report.headline, style="bold")
    if report.options_text:
        screen.say(f"Options: {report.options_text}", style="yellow")
    screen.gap()
    rows = report.rows
    if len(rows) > _MOST_ROWS and not report.verbose:
        order = [verdict for verdict, _ in report.counts]
        rows = sorted((row for row in rows if row.verdict != "pass"), key=lambda row: order.index(row.verdict))[
            :_MOST_ROWS
        ]
    mixed = len({row.ruleset for row in report.rows}) > 1
    for row in rows:
        why = row.reason if row.verdict == "error" else listed(list(row.failed or row.undecided), 3)
        why = f"open: {why}" if row.verdict == "incomplete" and why else why if row.verdict != "pass" else row.results
        name = row.source if row.id in row.source else f"{row.source} ({row.id})"
        name += f" [{row.ruleset}]" if mixed and row.ruleset else ""
        screen.say(f"{name}  {why}", lead=(f"{row.verdict.upper():<12}", STYLES[row.verdict]))
    if len(rows) < len(report.rows):
        screen.say(
            f"and {len(report.rows) - len(rows):,} more; -v lists them all, and so does -o summary.xlsx",
            style="dim",
        )
    for ruleset, notice in report.notices:
        screen.gap()
        screen.say(f"{ruleset}: {notice}", style="yellow")
    if worst := most_failed(report.rows):
        screen.title("Checks that fail most often")
        screen.table([(f"{count:,}", name, ruleset) for ruleset, name, count in worst])
    for audit in report.in_full if not report.verbose else ():
        problems(screen, audit.errors)
