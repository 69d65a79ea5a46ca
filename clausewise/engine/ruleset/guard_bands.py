"""Finds what a decision rule bears on: the comparisons that a requirement depends on, and their inputs."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from msgspec.structs import replace

from ..language.checking.limit_comparisons import ABSTAIN, ACCEPT, Marker
from ..language.evaluation.state import plain_slot
from ..language.tree import Band, Comparison, Ladder, Lookup, Node, Reference, names_in, walk
from ..outcomes import CheckKind
from .model import Derived, Edition, Expression, Rule, Step

_R = TypeVar("_R", bound=Rule)


def depended_on(expressions: Iterable[Expression], values: Mapping[str, Derived]) -> dict[str, None]:
    """Every name that the expressions read, directly or through values, in the order of reading."""
    found: dict[str, None] = {}
    pending = [name for expression in expressions for name in names_in(expression.tree)][::-1]
    while pending:
        if (name := pending.pop()) not in found:
            found[name] = None
            if name in values:
                pending += [inner for part in values[name].expressions() for inner in names_in(part.tree)][::-1]
    return found


def measurements_behind(nodes: Iterable[Node], edition: Edition) -> list[str]:
    """The entries that these numbers are worked out from, and that a record could give with an uncertainty."""
    marker = Marker({name: value.formula.tree for name, value in edition.values.items()}, lambda *_: None)
    seen: set[str] = set()
    entries = [edition.entries[name] for node in nodes for name in marker.measurements_in(node, seen)]
    exact_tables = {name for name, table in edition.tables.items() if table.chosen or table.constants is not None}
    return [
        entry.name
        for entry in entries
        if entry.type.kind == "number" and not entry.chosen and entry.table not in exact_tables
    ]


def with_limits_marked(edition: Edition) -> Edition:
    originals = edition.values
    requirements = [check for check in edition.checks.values() if check.kind == CheckKind.REQUIREMENT]
    ladders = {name for name, value in originals.items() if isinstance(value.formula.tree, Ladder)}
    pending = [
        (name, ACCEPT) for name in depended_on([each.formula for each in requirements], originals) if name in ladders
    ]

    def passed_on(name: str, doubt_rule: str) -> None:
        if name not in ladders:
            pending.append((name, doubt_rule))

    marker = Marker({name: value.formula.tree for name, value in originals.items()}, passed_on)

    def marked(rule: _R, doubt_rule: str) -> _R:
        return replace(rule, formula=replace(rule.formula, tree=marker.marked(rule.formula.tree, doubt_rule)))

    checks = {**edition.checks, **{check.name: marked(check, ACCEPT) for check in requirements}}
    values = dict(originals)
    doubt_rules: dict[str, str] = {}
    while pending:
        name, doubt_rule = pending.pop()
        if doubt_rules.get(name) not in (doubt_rule, ABSTAIN):
            doubt_rules[name] = ABSTAIN if name in doubt_rules else doubt_rule
            values[name] = marked(originals[name], doubt_rules[name])
    edition = replace(edition, values=values, checks=checks)
    sides = [side for rule in (*values.values(), *checks.values()) for test in _judged_in(rule) for side in test.args]
    edition = replace(edition, judged_inputs=tuple(measurements_behind(sides, edition)))
    return _with_plain_twins(edition, [name for name in doubt_rules if name not in ladders])


def _judged_in(rule: Rule) -> Iterator[Comparison | Band]:
    return (node for node in walk(rule.formula.tree) if isinstance(node, Comparison | Band) and node.doubt_rule)


def _with_plain_twins(edition: Edition, reached: list[str]) -> Edition:
    """A yes/no that judges the product may also select rows or serve a validity check. There it stays plain."""
    values = edition.values
    judged = edition.resting_on([name for name in reached if any(_judged_in(values[name]))]).intersection(reached)
    if not judged:
        return edition

    def plainly(node: Node) -> Node:
        node = replace(node, args=tuple(map(plainly, node.args)))
        if isinstance(node, Reference | Lookup) and node.name in judged and not node.slot:
            return replace(node, slot=plain_slot(node.name))
        return node

    def part(expression: Expression | None) -> Expression | None:
        return expression and replace(expression, tree=plainly(expression.tree))

    def whole(rule: _R) -> _R:
        formula = replace(rule.formula, tree=plainly(rule.formula.tree))
        return replace(rule, formula=formula, when=part(rule.when), section=part(rule.section))

    steps = []
    for step in edition.steps:
        steps.append(step)
        if step.action == "value" and step.name in judged:
            steps.append(Step("plain", step.name))
    return replace(
        edition,
        values={name: whole(value) for name, value in values.items()},
        checks={name: whole(check) for name, check in edition.checks.items()},
        tables={name: replace(table, where=part(table.where)) for name, table in edition.tables.items()},
        steps=tuple(steps),
    )
