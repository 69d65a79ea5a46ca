"""Finds the comparisons that a decision rule bears on: those that a requirement depends on."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from ..language.decision import guarded
from ..language.tree import Ladder, names_in
from .model import Check, Derived, Expression, Rule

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


def with_guards(values: dict[str, Derived], checks: dict[str, Check]) -> tuple[dict[str, Derived], dict[str, Check]]:
    requirements = [check for check in checks.values() if check.kind == "requirement"]
    needed = depended_on([check.formula for check in requirements], values)
    pending = [(name, "accept") for name in needed if name in values and isinstance(values[name].formula.tree, Ladder)]

    def marked(rule: _R, guard: str) -> _R:
        tree = guarded(rule.formula.tree, guard, lambda name, passed: pending.append((name, passed)))
        return replace(rule, formula=replace(rule.formula, tree=tree))

    checks = {**checks, **{check.name: marked(check, "accept") for check in requirements}}
    guards: dict[str, str] = {}
    while pending:
        name, guard = pending.pop()
        if name in values and guards.get(name) not in (guard, "abstain"):
            guards[name] = "abstain" if name in guards else guard
            values = {**values, name: marked(values[name], guards[name])}
    return values, checks
