"""The tree behind a value or a check: each formula with its numbers put in, down to the source cells."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from ..audit.run import applies
from ..language.tree import Aggregate, Constant, InOrder, Lookup, Node, Reference, Stated
from ..outcomes import CheckKind
from ..problems import did_you_mean, quoted, refusal, told
from ..quantities.text import fold
from ..quantities.unknown import Absent, Key, Unknown, name_and_key
from ..result import Amount, CheckResult, Named, Read, Trace, TraceStep
from ..ruleset.model import Expression, Rule
from ..tables.tares import Net
from .amounts import amount_of, doubt_in, named
from .findings import Findings

_DIGITS = 7
_MOST_ROWS = 100  # of one value, in a report
_MOST_TERMS = 20  # of one sum, in a report

_T = TypeVar("_T")


class Tracer:
    """`most_rows` is how many rows of a sum or fit are followed."""

    def __init__(self, findings: Findings, most_rows: int | None = _MOST_TERMS) -> None:
        self.findings, self.probe, self.run, self.most_rows = findings, findings.probe, findings.run, most_rows

    def of_all_values(self) -> Trace:
        """Each value that came out, and what it reads directly."""
        roots = []
        for name, value in self.run.edition.values.items():
            known = (row for row in self.run.rows(value.table) if not isinstance(self.run.value(name, row), Unknown))
            roots += [Read(name, row) for row, _ in zip(known, range(_MOST_ROWS), strict=False)]
        steps = {read: self._step(read) for read in roots}
        inputs = {read: None for step in steps.values() for read in step.reads if read not in steps}
        steps |= {read: self._outline(read) for read in inputs}
        return Trace(tuple((read, steps[read]) for read in roots), steps)

    def of_name(self, written: str, checks: Sequence[CheckResult], most_roots: int | None) -> tuple[Trace, int]:
        """For `samplings.tvoc[7d]`, `duration` or `check:loading`. Also gives how many rows were left out."""
        name, key = name_and_key(written)
        entries, by_id = self.run.edition.entries, {check.info.id: check for check in checks}
        if name in entries:
            table = entries[name].table
            rows = _rows_called(name, key, [self.run.key(table, row) for row in self.run.rows(table)] or [()])
            roots = [(Read(name, row), self._step(Read(name, row))) for row in rows[:most_roots]]
        elif check := by_id.get(name.removeprefix("check:")):
            rows = _rows_called(name, key, check.keys)
            roots = [(Read(name, row), self._check_step(check, row)) for row in rows[:most_roots]]
        else:
            hint = did_you_mean(name, [*entries, *by_id], "`clausewise rulesets ID` lists the names")
            raise refusal("unknown-name", told("there is no value or check {name}", name=quoted(name)), None, hint)
        steps: dict[Read, TraceStep] = {}
        pending = [read for _, step in roots for read in step.reads]
        while pending:
            if (read := pending.pop()) not in steps:
                steps[read] = self._step(read)
                pending += steps[read].reads
        return Trace(tuple(roots), steps), len(rows) - len(roots)

    def _outline(self, read: Read) -> TraceStep:
        """Its value and where that comes from, without a formula."""
        run, edition = self.run, self.run.edition
        entry, value = edition.entries[read.name], run.value(*read)
        subject = named(edition, read.name, run.key(entry.table, read.row))
        step = TraceStep(subject, amount_of(value, entry.type, _DIGITS), "derived", entry.clause)
        if isinstance(value, Unknown) and not (entry.derived and type(value) is Absent):
            missing, reasons = doubt_in(edition, value)
            step = step._replace(missing=missing, reasons=reasons)
        if entry.derived and read.row not in run.stand_ins.get(read.name, ()):
            return step
        cell = run.cell(*read) if read.row in run.rows(entry.table) else None
        typed = cell[0].as_typed(cell[1]) if cell else ""
        if cell and type(net := cell[0].texts[cell[1]]) is Net:
            typed = f"{net.gross} − {net.tare} ({net.tare_place.cell or net.tare_place})"
        origin = "default" if entry.default_text and not typed else "record"
        return step._replace(origin="stated" if entry.derived else origin, typed=typed, place=run.place(*read))

    def _step(self, read: Read) -> TraceStep:
        step = self._outline(read)
        if step.origin != "derived":
            return step
        rule, budgets = self.run.edition.values[read.name], self.findings.budgets
        if budget := budgets.shares(self.run.value(*read), rule):
            step = step._replace(budget=budget, taken_as_exact=budgets.taken_as_exact(rule))
        return self._with_formula(step, rule, read.row)

    def _check_step(self, check: CheckResult, row: int) -> TraceStep:
        info, rule = check.info, self.run.edition.checks.get(check.info.id)
        finding = next((each for each in check.findings if each.row == row), None)
        if rule:
            has_row = bool(rule.table and check.keys[row])
            finding = self.findings.finding(rule, row if has_row else None, check.keys[row], check.statuses[row])
        step = TraceStep(Named(info.id, info.title, check.keys[row]), None, "check", info.clause, finding=finding)
        step = step._replace(place=finding.place if finding else None)
        if info.kind == CheckKind.STATED:
            name = info.id.removeprefix("stated:")
            return step._replace(reads=(Read(name, self.run.claims[name][row].row),))
        return self._with_formula(step, rule, row) if rule else step

    def _with_formula(self, step: TraceStep, rule: Rule, row: int) -> TraceStep:
        probe, expression, formulas = self.probe, rule.formula, self.run.edition.formulas
        if row not in self.run.rows(rule.table):
            return step._replace(formula=expression.source, reading=rule.reading)
        probe.passed_over = 0
        with probe.at(row):
            (holds,) = applies(probe.state.fork(), rule, [row])
            if holds is not True:
                expression = next(part for part in rule.expressions() if probe.value(part.tree) is not True)
            numbers = tuple(self._with_numbers(expression))
            reads = tuple(dict.fromkeys(probe.reads(expression.tree, self.most_rows)))
        return step._replace(
            formula=expression.source,
            is_condition=expression is not rule.formula,
            numbers=numbers,
            definitions=tuple((formulas[name].usage, formulas[name].source) for name in expression.formulas),
            reading=rule.reading,
            reads=reads,
            more_rows=probe.passed_over,
        )

    def _with_numbers(self, expression: Expression) -> Iterator[str | Amount]:
        end = 0
        for (start, stop), node in sorted({leaf.span: leaf for leaf in _leaves(expression.tree)}.items()):
            if start >= end:
                yield expression.source[end:start]
                yield amount_of(self.probe.value(node), node.type, _DIGITS)
                end = stop
        yield expression.source[end:]


def _leaves(node: Node) -> Iterator[Node]:
    if isinstance(node, Reference | Lookup | Aggregate | InOrder | Stated):
        if node.quote is None or node.quote.is_whole:  # a formula's own names are not in the rule's text
            yield node
    elif not isinstance(node, Constant):
        for arg in node.args:
            yield from _leaves(arg)


def _rows_called(name: str, key: str | None, keys: Sequence[Key]) -> list[int]:
    labels = ["|".join(map(str, each)) for each in keys]
    rows = [row for row, label in enumerate(labels) if key is None or fold(label) == fold(key)]
    if not rows:
        hint = told("its rows are {labels}", labels=", ".join(labels[:12])) if any(labels) else "it has no rows"
        raise refusal(
            "unknown-name",
            told("{name} has no row {key}", name=name, key=quoted(key)),
            None,
            did_you_mean(key or "", labels, hint),
        )
    return rows
