"""The tree behind a value or a check: each formula with its numbers put in, down to the source cells."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ..language.state import MEMO, label
from ..language.tree import Aggregate, Band, Comparison, Constant, InOrder, Lookup, Node, Reference, Stated
from ..language.types import Type, as_difference
from ..problems import Place, did_you_mean, quoted, refusal
from ..quantities.exact import HALF, ZERO, Exact, Value, exact, power
from ..quantities.interval import as_reported, ends
from ..quantities.text import fold
from ..quantities.uncertain import COVERAGE_FACTOR, Origin, is_declared
from ..quantities.unknown import Absent, Unknown
from ..ruleset.guards import measurements_behind
from ..ruleset.model import Expression, Rule
from .display import shown
from .findings import Finding
from .probe import Probe, Read
from .run import Run, applies

TRACE_DIGITS = 7


class Share(NamedTuple):
    """One line of an uncertainty budget."""

    name: str
    input: str
    contribution: str  # to the expanded uncertainty
    percent: float  # of the variance
    place: Place | None


@dataclass
class Step:
    name: str
    value: str
    title: str = ""
    clause: str = ""
    formula: str = ""
    numbers: str = ""  # the formula with its values put in
    remark: str = ""
    reading: str = ""
    place: Place | None = None
    derived: bool = False
    reads: list[Read] = field(default_factory=list)
    more_rows: int = 0
    budget: list[Share] = field(default_factory=list)
    exact: list[str] = field(default_factory=list)


def full_name(run: Run, read: Read) -> str:
    table = run.edition.entries[read.name].table
    return f"{read.name}[{label(run.state, table, read.row)}]" if table and run.rows(table) else read.name


def step_of(run: Run, read: Read, most_rows: int | None) -> Step:
    """One level of the tree. Its `reads` lead to the next."""
    entry, value = run.edition.entries[read.name], run.value(*read)
    step = Step(full_name(run, read), shown(value, entry.type, TRACE_DIGITS), entry.title, entry.clause)
    rule = run.edition.values.get(read.name)
    if rule is None or read.row in run.stand_ins.get(read.name, ()):
        cell = run.cell(*read) if read.row in run.rows(entry.table) else None
        typed = cell[0].as_typed(cell[1]) if cell else ""
        step.place = run.place(*read)
        if isinstance(value, Unknown):
            step.value, step.remark = (
                "missing" if value.missing else step.value,
                "; ".join(sorted(value.reasons)),
            )
        elif rule:
            step.remark = "stated, and not verified"
        elif not typed and entry.default_text:
            step.remark = "the ruleset's default"
        elif typed and step.value.partition(" ")[0] not in typed.split():
            step.remark = f"written as {typed}"
        return step
    step.derived, step.budget = True, budget(run, value, entry.type)
    step.exact = taken_as_exact(run, rule) if step.budget else []
    if isinstance(value, Unknown) and type(value) is not Absent:
        step.remark = "; ".join([*(f"needs {name}" for name in sorted(value.missing)[:4]), *sorted(value.reasons)])
    return _with_formula(step, run, rule, read.row, most_rows)


def check_step(finding: Finding, most_rows: int | None) -> Step:
    run, heading = finding.run, finding.heading
    step = Step(finding.name, finding.status.replace("_", " "), heading.title, heading.clause, derived=True)
    step.remark, step.place = finding.detail.text, finding.detail.place
    if heading.kind == "stated":
        step.reads = [Read(heading.id.partition(":")[2], finding.row or 0)]
    check = run.edition.checks.get(heading.id)
    return _with_formula(step, run, check, finding.row or 0, most_rows) if check else step


def _with_formula(step: Step, run: Run, rule: Rule, row: int, most_rows: int | None) -> Step:
    step.formula, step.reading = rule.formula.source, rule.reading
    if row not in run.rows(rule.table):
        return step
    probe = Probe(run)
    with probe.at(row):
        expression = rule.formula
        if applies(run.state, rule) is not True:
            expression = next(part for part in rule.expressions() if probe.value(part.tree) is not True)
            step.formula = f"applies when {expression.source}"
        step.numbers = _with_numbers(probe, expression)
        step.reads = list(dict.fromkeys(probe.reads(expression.tree, most_rows)))
    step.more_rows = probe.passed_over
    if step.numbers in (step.value, expression.source):
        step.numbers = ""
    return step


def _with_numbers(probe: Probe, expression: Expression) -> str:
    leaves: dict[tuple[int, int], Node] = {}
    pending = [expression.tree]
    while pending:
        node = pending.pop()
        if isinstance(node, Reference | Lookup | Aggregate | InOrder | Stated):
            leaves[node.span] = node
        elif not isinstance(node, Constant):
            pending.extend(node.args)
    text, end = "", 0
    for (start, stop), node in sorted(leaves.items()):
        if start >= end:
            value = shown(probe.value(node), node.type, TRACE_DIGITS)
            bracket = node.type.kind == "number" and re.search(r"[/±<>]|^-| to ", value) and len(leaves) > 1
            text, end = text + expression.source[end:start] + (f"({value})" if bracket else value), stop
    return text + expression.source[end:]


def budget(run: Run, value: Value, kind: Type) -> list[Share]:
    uncertain = None if isinstance(value, Unknown) else ends(value)[1].at
    if uncertain is None or not is_declared(uncertain) or not (variance := uncertain.variance):
        return []
    variances: dict[Origin, Exact] = {}
    for origin, share in uncertain.shares.items():
        line = origin._replace(identity=None)  # the two shares of a fit make one line
        variances[line] = variances.get(line, ZERO) + share * share
    shares = []
    for origin, own in sorted(variances.items(), key=lambda item: -item[1]):
        name, given, place = _origin_of(run, origin)
        size = shown(COVERAGE_FACTOR * power(own, HALF), as_difference(kind), 3)
        shares.append(Share(name, given, size, float(100 * own / variance), place))
    return shares


def _origin_of(run: Run, origin: Origin) -> tuple[str, str, Place | None]:
    if origin.kind == "method":
        return "the method's own uncertainty", "", None
    if origin.kind == "fit":
        return f"the scatter of the line through {origin.name}", "", run.row_place(origin.name, origin.row)
    entry = run.edition.entries.get(origin.name)
    cells = run.record.cells(entry) if entry else None
    if entry is None or cells is None:
        return origin.name, "", None
    name = origin.name
    if table := run.record.tables.get(entry.table or ""):
        name += f"[{'|'.join(table.keys[origin.row]) if table.keys else origin.row + 1}]"
    return name, shown(cells.values[origin.row], entry.type), cells.place(origin.row)


def taken_as_exact(run: Run, rule: Rule) -> list[str]:
    """The measurements behind a rule that the record gives with no uncertainty."""
    key = "exact", rule
    if key not in run.state[MEMO]:
        names = measurements_behind(_numbers_in(rule.formula.tree, run), run.edition)
        given = [cells for name in names if (cells := run.record.cells(run.edition.entries[name]))]
        used = [cells for cells in given if not cells.field.derived or cells.field.name in run.stand_ins]
        run.state[MEMO][key] = [
            cells.field.name for cells in used if any(type(as_reported(x)) is exact for x in cells.values)
        ]
    names_: list[str] = run.state[MEMO][key]
    return names_


def _numbers_in(node: Node, run: Run) -> list[Node]:
    """A number itself; of a yes/no or a class, the numbers that are held to its limits."""
    if isinstance(node, Comparison | Band) and node.guard:
        return list(node.args)
    if node.type.kind == "number":
        return [node]
    if isinstance(node, Reference | Lookup) and node.name and node.name in run.edition.values:
        return _numbers_in(run.edition.values[node.name].formula.tree, run)
    return [number for arg in node.args if arg.type.kind != "number" for number in _numbers_in(arg, run)]


def named_steps(run: Run, findings: list[list[Finding]], name: str, most_rows: int | None) -> list[Step]:
    """The first steps for `samplings.tvoc[7d]`, `duration` or `check:loading`. With no key, one for each row."""
    base, bracket, key = name.strip().removesuffix("]").partition("[")
    checks = {group[0].heading.id: group for group in findings}
    if base in run.edition.entries:
        table = run.edition.entries[base].table
        rows = {label(run.state, table, row) if table else "": row for row in run.rows(table)} or {"": 0}
        steps = [
            step_of(run, Read(base, row), most_rows)
            for text, row in rows.items()
            if not bracket or fold(text) == fold(key)
        ]
        labels = list(rows)
    elif group := checks.get(base.removeprefix("check:")):
        steps = [check_step(finding, most_rows) for finding in group if not bracket or fold(finding.label) == fold(key)]
        labels = [finding.label for finding in group]
    else:
        hint = did_you_mean(base, [*run.edition.entries, *checks], "`clausewise rulesets ID` lists the names")
        raise refusal("unknown-name", f"there is no value or check {quoted(base)}", None, hint)
    if not steps:
        hint = did_you_mean(key, labels, f"its rows are {', '.join(labels[:12])}" if any(labels) else "it has no rows")
        raise refusal("unknown-name", f"{base} has no row {quoted(key)}", None, hint)
    return steps
