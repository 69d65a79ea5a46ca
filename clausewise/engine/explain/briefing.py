"""What a report for people adds: what was tested, what to ask the lab for, and how clauses were read."""

from collections.abc import Iterable, Iterator, Sequence

from ..audit.run import Run
from ..outcomes import FAIL, INCONCLUSIVE, CheckKind
from ..quantities.unknown import Key
from ..result import Amount, Briefing, CheckResult, Named, Need, Read, Reading, ValueResult, clause_order
from ..ruleset.model import Edition, Rule
from .amounts import ALL_DIGITS, called, named
from .background import rules_applied
from .probe import Probe

_MOST_IDENTIFYING = 6  # of a ruleset that marks none
_ROWS_FOLLOWED = 3  # of a check or a sum, in the search for readings


def context_of(probe: Probe, checks: Sequence[CheckResult], values: Sequence[ValueResult], remarks: str) -> Briefing:
    run = probe.run
    figures = (figure for value in values if value.headline for figure in value.figures)
    findings = (finding for check in checks for finding in check.findings)
    left_out = [name for each in figures for name in each.taken_as_exact]
    left_out += [name for each in findings for name in each.taken_as_exact]
    return Briefing(
        identity=tuple(_identity(run)),
        remarks=remarks,
        needs=_needs(run.edition, checks),
        taken_as_exact=tuple(dict.fromkeys(left_out)),
        deciding_readings=_readings(_deciding_rules(probe, checks)),
        readings=_readings(rules_applied(run)),
        not_checked=tuple(sorted(run.edition.not_checked.items(), key=lambda item: clause_order(item[0]))),
    )


def _identity(run: Run) -> Iterator[tuple[Named, Amount]]:
    fields = run.edition.fields
    marked = [name for name, field in fields.items() if field.identifies]
    texts = [name for name, field in fields.items() if field.kind == "text"][:_MOST_IDENTIFYING]
    for name in dict.fromkeys([*(marked or texts), "date"]):
        if name in run.state.stated:
            yield named(run.edition, name), called(run.edition, run.value(name), fields[name].type, ALL_DIGITS)


def _needs(edition: Edition, checks: Sequence[CheckResult]) -> tuple[Need, ...]:
    keys: dict[str, dict[Key, None]] = {}
    waiting: dict[str, dict[str, CheckResult]] = {}
    for check in checks:
        open_findings = (finding for finding in check.with_status(INCONCLUSIVE) if finding.bears)
        for name, _, key in (missing for finding in open_findings for missing in finding.missing):
            keys.setdefault(name, {})[key] = None
            waiting.setdefault(name, {})[check.info.id] = check
    needs = []
    for name, own in waiting.items():
        clauses = {clause for check in own.values() for clause in check.info.clause.split(", ") if clause}
        only_documentation = all(check.info.kind == CheckKind.DOCUMENTATION for check in own.values())
        rows, cited = tuple(filter(None, keys[name])), tuple(sorted(sorted(clauses), key=clause_order))
        needs.append(Need(*_wanted(edition, name), rows, cited, only_documentation))
    return tuple(sorted(needs, key=lambda need: need.only_documentation))


def _wanted(edition: Edition, name: str) -> tuple[Named, str]:
    if table := edition.tables.get(name):
        while table.source:
            table = edition.tables[table.source]
        return named(edition, table.name), "table"
    entry = edition.entries.get(name)
    if entry is None:
        return named(edition, name), ""
    return named(edition, name), "yes_no" if entry.kind == "yes_no" else entry.unit_text


def _deciding_rules(probe: Probe, checks: Sequence[CheckResult]) -> Iterator[Rule]:
    """The values that were worked out on the way to a failure, or to a doubt that no input would settle."""
    edition, pending = probe.edition, []
    for check in checks:
        decided = [each for each in check.findings if each.status == FAIL or (each.bears and not each.missing)]
        for finding in decided[:_ROWS_FOLLOWED]:
            if check.info.kind == CheckKind.STATED:
                name = check.info.id.removeprefix("stated:")
                pending.append(Read(name, probe.run.claims[name][finding.row].row))
            elif (rule := edition.checks.get(check.info.id)) and finding.row in probe.run.rows(rule.table):
                pending += _reads(probe, rule, finding.row)
    seen: set[Read] = set()
    while pending:
        read = pending.pop()
        value = edition.values.get(read.name)
        if value and read not in seen and read.row not in probe.run.stand_ins.get(read.name, ()):
            seen.add(read)
            if read.row in probe.run.rows(value.table):
                yield value
                pending += _reads(probe, value, read.row)


def _reads(probe: Probe, rule: Rule, row: int) -> list[Read]:
    with probe.at(row):
        return probe.reads(rule.formula.tree, _ROWS_FOLLOWED)


def _readings(rules: Iterable[Rule]) -> tuple[Reading, ...]:
    unique = {
        rule.reading: Reading(rule.clause, rule.title or rule.name, rule.reading) for rule in rules if rule.reading
    }
    return tuple(sorted(unique.values(), key=lambda reading: clause_order(reading.clause)))
