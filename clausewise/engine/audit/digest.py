"""What an audit adds up to: what to ask the lab for, what was chosen, and how clauses were read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..language.decision import RULES
from ..language.state import STATED, label
from ..problems import Place
from ..quantities.uncertain import is_declared
from ..quantities.unknown import Unknown
from ..ruleset.model import Edition, Field, Rule, Table
from .display import shown
from .findings import Finding
from .result import Audit
from .run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS, STATUSES, Run
from .trace import taken_as_exact


@dataclass
class Need:
    """One input that is missing, with the rows that lack it and the clauses that wait for it."""

    name: str
    title: str
    form: str
    rows: dict[str, None] = field(default_factory=dict)
    clauses: dict[str, None] = field(default_factory=dict)
    only_documentation: bool = True


class Setting(NamedTuple):
    name: str
    value: str
    origin: str


class Conformity(NamedTuple):
    """The statement that ISO/IEC 17025, clause 7.8.6.2, asks for."""

    rule: str
    rule_text: str
    met: list[str]
    not_met: list[str]
    undecided: list[str]


def clause_order(clause: str) -> tuple[bool, list[tuple[int, int, str]]]:
    """Numbered clauses, then annexes and tables, then rules that have no clause."""
    return not clause, [
        (0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.findall(r"\d+|[^\W\d]+", clause)
    ]


def needs(audit: Audit) -> list[Need]:
    found: dict[str, Need] = {}
    for group in audit.groups:
        heading = group[0].heading
        for finding in group if audit.holds_back(heading.kind) else ():
            for missing in sorted(finding.doubt.missing) if finding.status == INCONCLUSIVE else ():
                name, _, row = missing.removesuffix("]").partition("[")
                if name not in found:
                    found[name] = _need(finding.run.edition, name)
                need = found[name]
                need.rows.update({row: None} if row else {})
                need.clauses.update(dict.fromkeys(filter(None, heading.clause.split(", "))))
                need.only_documentation &= heading.kind == "documentation"
    return sorted(found.values(), key=lambda need: need.only_documentation)


def _need(edition: Edition, name: str) -> Need:
    if table := edition.tables.get(name):
        while table.source:
            table = edition.tables[table.source]
        return Need(name, table.title, "table")
    if entry := edition.entries.get(name):
        form = entry.type.shown_in.pretty if entry.kind == "quantity" else {"yes_no": "yes/no"}.get(entry.kind, "")
        return Need(name, entry.title, form)
    return Need(name, "", "")


def rules_applied(audit: Audit) -> Iterator[Rule]:
    """The checks that applied, and the values that came out or that those checks wait for."""
    if run := audit.run:
        checks = [outcome.check for outcome in run.outcomes if outcome.worst != NOT_APPLICABLE]
        for name, value in run.edition.values.items():
            if any(not isinstance(run.value(name, row), Unknown) for row in run.rows(value.table)):
                yield value
        yield from checks


def readings(audit: Audit) -> list[Rule]:
    unique = {rule.reading: rule for rule in rules_applied(audit) if rule.reading}
    return sorted(unique.values(), key=lambda rule: clause_order(rule.clause))


def settings(audit: Audit) -> list[Setting]:
    """What the submitter chose, and the defaults that were used in place of a choice."""
    run = audit.run
    if run is None:
        return []
    edition = run.edition
    if "settable" not in edition.memory:
        fixed = {name for name, table in edition.tables.items() if table.constants is not None}
        inputs = (each for each in edition.entries.values() if each.table not in fixed)
        edition.memory["settable"] = [each for each in inputs if each.chosen or each.default_text]
    entries = edition.memory["settable"]
    used = {name for rule in rules_applied(audit) for name in rule.reads} if entries else set()
    found = []
    for entry in entries:
        given = run.state[STATED].get(entry.name)
        if entry.chosen and given:
            found.append(_chosen_entry(run, entry, sorted(given) if entry.table else [0]))
        elif entry.default_text and not given and entry.name in used and run.rows(entry.table):
            found.append(Setting(entry.name, shown(entry.default, entry.type, 15), "default"))
    for table in edition.tables.values():
        found += [_chosen_row(run, table, row) for row in run.rows(table.name)] if table.chosen else []
    return found


def _chosen_entry(run: Run, entry: Field, rows: list[int]) -> Setting:
    texts = [shown(run.value(entry.name, row), entry.type, 15) for row in rows]
    if entry.table:
        texts = [f"{label(run.state, entry.table, row)}: {text}" for row, text in zip(rows, texts, strict=True)]
    return Setting(entry.name, "; ".join(texts), _chosen_in(run.place(entry.name, rows[0])))


def _chosen_row(run: Run, table: Table, row: int) -> Setting:
    values = [(entry, run.value(entry.name, row)) for name, entry in table.columns.items() if name not in table.key]
    text = ", ".join(shown(value, entry.type, 15) for entry, value in values if not isinstance(value, Unknown))
    name = f"{table.name}[{label(run.state, table.name, row)}]"
    return Setting(name, text, _chosen_in(run.row_place(table.name, row)))


def _chosen_in(place: Place | None) -> str:
    return f"chosen in {place.file}" if place else "chosen"


def conformity(audit: Audit) -> Conformity | None:
    if not audit.product_judged:
        return None
    names: dict[str, list[str]] = {status: [] for status in STATUSES}
    for name, kind, worst in audit.standings:
        if kind == "requirement":
            names[worst].append(name)
    return Conformity(audit.decision_rule, RULES[audit.decision_rule], names[PASS], names[FAIL], names[INCONCLUSIVE])


def requirements(audit: Audit) -> list[Finding]:
    """The results that a statement of conformity covers."""
    groups = (group for group in audit.groups if group[0].heading.kind == "requirement")
    return [finding for group in groups for finding in group if finding.status != NOT_APPLICABLE]


def exact_inputs(audit: Audit) -> list[str]:
    """What the uncertainties in a report leave out: the measurements behind them that were given with none."""
    run = audit.run
    if run is None or not run.has_uncertainty:
        return []
    rules: list[Rule] = [each.rule for each in audit.figures(True) if is_declared(each.value)]
    rules += [run.edition.checks[each.heading.id] for each in requirements(audit)[:200] if each.probability is not None]
    return list(dict.fromkeys(name for rule in rules for name in taken_as_exact(run, rule)))


def waivers(audit: Audit) -> list[str]:
    said = []
    if audit.choices.trust_stated:
        said.append("Stated figures that could not be verified were trusted (--trust-stated).")
    if audit.choices.skip_documentation:
        said.append("Absent report items were left out of the verdict (--skip-documentation).")
    return said
