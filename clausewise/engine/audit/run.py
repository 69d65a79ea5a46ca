"""Evaluates every value and check of an edition on one record. Words come later, and only if asked for."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..language.state import CLOCK, DECISION_RULE, MEMO, STATED, UNCERTAIN, State, children, plain_slot
from ..problems import Place
from ..quantities.exact import Value
from ..quantities.interval import as_reported
from ..quantities.unknown import Unknown, both
from ..record.model import Record
from ..ruleset.model import Check, Derived, Edition, Rule
from ..tables.model import Cells
from .footing import with_footing
from .starting_state import group, order, starting_state
from .stated import Claim, claim

PASS, FAIL, INCONCLUSIVE, NOT_APPLICABLE = "pass", "fail", "inconclusive", "not_applicable"
STATUSES = (FAIL, INCONCLUSIVE, PASS, NOT_APPLICABLE)  # worst first


class Outcome(NamedTuple):
    """A check's statuses: one for each row, or with `by_row` false, just one."""

    check: Check
    statuses: list[str]
    by_row: bool
    worst: str
    answers: Sequence[Value] = ()  # of each row, unless all pass


@dataclass(eq=False)
class Run:
    edition: Edition
    record: Record
    state: State
    outcomes: list[Outcome] = field(default_factory=list)
    claims: dict[str, list[Claim]] = field(default_factory=dict)
    stand_ins: dict[str, set[int]] = field(default_factory=dict)
    origins: dict[str, list[int | None]] = field(default_factory=dict)  # of grouped tables' rows in the record

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "state": {**self.state, MEMO: {}}}

    @property
    def has_uncertainty(self) -> bool:
        return self.record.has_uncertainty or self.edition.estimates_uncertainty

    def rows(self, table: str | None) -> Sequence[int]:
        rows = self.state["#" + table] if table else (0,)
        return () if isinstance(rows, Unknown) else rows

    def value(self, name: str, row: int = 0) -> Value:
        return as_reported(self.state[name][row] if self.edition.entries[name].table else self.state[name])

    def cell(self, name: str, row: int = 0) -> tuple[Cells, int] | None:
        """Where the record itself gives an entry."""
        entry = self.edition.entries[name]
        cells = self.record.cells(entry)
        at = self.origins[entry.table][row] if entry.table in self.origins else row
        return (cells, at) if cells and at is not None and at < len(cells.values) else None

    def place(self, name: str, row: int = 0) -> Place | None:
        table = self.edition.tables.get(self.edition.entries[name].table or "")
        if table and row not in self.rows(table.name):
            return None
        if cell := self.cell(name, row):
            return cell[0].place(cell[1])
        if table and table.constants is not None and (text := table.constant_texts[row].get(name.partition(".")[2])):
            return text[1]
        return (
            self.row_place(table.name, row) if table and table.source and name.partition(".")[2] in table.key else None
        )

    def row_place(self, table: str, row: int) -> Place | None:
        source = self.edition.tables[table].source
        if source and self.rows(source) and (own := children(self.state, source, (f"{source}>{table}",)).get(row)):
            return self.row_place(source, own[0])
        at = self.origins[table][row] if table in self.origins else row
        return self.record.tables[table].place(at) if table in self.record.tables and at is not None else None


def evaluate(edition: Edition, record: Record, decision_rule: str) -> Run:
    if decision_rule != "simple":
        record = with_footing(record, edition.judged_inputs)
    state = starting_state(edition, record)
    run = Run(edition, record, state)
    state[MEMO], state[DECISION_RULE], state[CLOCK] = {}, decision_rule, record.clock
    state[UNCERTAIN] = run.has_uncertainty or decision_rule != "simple"
    for action, name in edition.steps:
        if action == "value":
            _derive(run, edition.values[name])
        elif action == "plain":
            _derive_plainly(run, edition.values[name])
        elif action == "group":
            run.origins[name] = group(state, edition, edition.tables[name], record.tables.get(name))
        else:
            state["^" + name] = order(state, edition.tables[name])
    run.outcomes = [judge(state, check) for check in edition.checks.values()]
    return run


def applies(state: State, rule: Rule) -> Value:
    section = rule.section.evaluate(state) if rule.section else True
    if rule.when is None or section is False:
        return section
    return both(section, rule.when.evaluate(state))


def _answers(state: State, rule: Rule, rows: Sequence[int], excused: Value) -> list[Value]:
    """The rule's formula in each row where it applies, and `excused` where it does not."""
    if rule.table is None:
        holds = applies(state, rule) if rule.when or rule.section else True
        return [rule.formula.evaluate(state) if holds is True else excused if holds is False else holds.absorb()]
    section = rule.section.evaluate(state) if rule.section else True
    if section is False:
        return [excused] * len(rows)
    if rule.when is None and section is True:
        return rule.formula.evaluate_rows(state, rows)
    conditions = rule.when.evaluate_rows(state, rows) if rule.when else [True] * len(rows)
    conditions = conditions if section is True else [both(section, holds) for holds in conditions]
    applying = [row for row, holds in zip(rows, conditions, strict=True) if holds is True]
    results = iter(rule.formula.evaluate_rows(state, applying))
    return [next(results) if holds is True else excused if holds is False else holds.absorb() for holds in conditions]


def computed(state: State, value: Derived) -> list[Value]:
    """Its result for each row, or as a list of one."""
    rows = state["#" + value.table] if value.table else (0,)
    return [] if isinstance(rows, Unknown) else _answers(state, value, rows, value.absent)


def _derive(run: Run, value: Derived) -> None:
    name = value.name
    if not (value.table or value.when or value.section or name in run.state[STATED]):
        run.state[name] = value.formula.evaluate(run.state)
        return
    results = computed(run.state, value)
    if name in run.state[STATED]:
        claims = run.claims[name] = []
        for row in sorted(run.state[STATED][name]) if value.table else (0,):
            cell, result = run.cell(name, row), results[row]
            assert cell
            claims.append(claim(*cell, row, result))
            if value.measured and isinstance(result, Unknown) and result.missing:
                results[row] = claims[-1].stated
                run.stand_ins.setdefault(name, set()).add(row)
    if results:
        run.state[name] = results if value.table else results[0]


def _derive_plainly(run: Run, value: Derived) -> None:
    state = run.state
    state[plain_slot(value.name)] = state[value.name]
    if state[DECISION_RULE] != "simple":
        twins = {name: state[plain_slot(name)] for name in value.reads if plain_slot(name) in state}
        if results := computed({**state, **twins, MEMO: {}, DECISION_RULE: "simple"}, value):
            state[plain_slot(value.name)] = results if value.table else results[0]


def judge(state: State, check: Check) -> Outcome:
    if check.table is None:
        conditional = check.when or check.section
        return _single(check, _answers(state, check, (0,), None)[0] if conditional else check.formula.evaluate(state))
    rows = state["#" + check.table]
    if isinstance(rows, Unknown):
        state[1] = 0
        return _single(check, None if applies(state, check) is False else rows)
    if not rows or (check.section and check.section.evaluate(state) is False):
        return _single(check, None)
    answers = _answers(state, check, rows, None)
    if answers.count(True) == len(answers):
        return Outcome(check, [PASS] * len(answers), True, PASS)
    statuses = [PASS if answer is True else _status(check, answer) for answer in answers]
    return Outcome(check, statuses, True, worst_of(statuses), answers)


def _status(check: Check, answer: Value) -> str:
    """`answer` is None where the check does not apply."""
    if answer is False and check.kind != "documentation":
        return FAIL
    if check.kind == "requirement" and isinstance(answer, Unknown) and answer.is_in_band:
        return FAIL
    return PASS if answer is True else NOT_APPLICABLE if answer is None else INCONCLUSIVE


def _single(check: Check, answer: Value) -> Outcome:
    if answer is True:
        if "passed" not in check.memory:
            check.memory["passed"] = Outcome(check, [PASS], False, PASS)
        passed: Outcome = check.memory["passed"]
        return passed
    status = _status(check, answer)
    return Outcome(check, [status], False, status)


def worst_of(statuses: Sequence[str]) -> str:
    return next((status for status in STATUSES if status in statuses), NOT_APPLICABLE)
