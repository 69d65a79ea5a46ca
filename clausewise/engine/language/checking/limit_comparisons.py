"""Marks the comparisons of results with limits that decide an expression, however they are reached.

Conditions that only select (`when`, most of `if` and `where`) keep their plain meaning. A doubt rule says what a
yes, or a larger number, does for the product:

    accept    it favours the product, so under `guarded` doubt makes a comparison false
    reject    it counts against the product, so doubt makes a comparison true
    abstain   it may do either, so doubt leaves a comparison unknown
"""

from collections.abc import Callable, Mapping

from msgspec import Struct
from msgspec.structs import replace

from ...quantities.arithmetic import ORDERINGS
from ..tree import (
    Aggregate,
    Arithmetic,
    Band,
    Call,
    Choice,
    Comparison,
    Constant,
    InOrder,
    Lookup,
    Node,
    Reference,
    gives_up,
    is_constant,
)

ACCEPT, REJECT, ABSTAIN, PLAIN = "accept", "reject", "abstain", ""
_OPPOSITE = {ACCEPT: REJECT, REJECT: ACCEPT, ABSTAIN: ABSTAIN}
_RISING = ("first_given", "min", "max", "as_written", "if_below")
_RISING_WITH_ROWS = ("all", "any", "sum", "mean", *_RISING)


class Marker(Struct, frozen=True, eq=False):
    formulas: Mapping[str, Node]  # of the ruleset's values
    passed_on: Callable[[str, str], None]  # is told of each value that takes part, with its doubt rule

    def marked(self, node: Node, doubt_rule: str) -> Node:
        if doubt_rule == PLAIN:
            return node
        if isinstance(node, Reference | Lookup):
            if node.name is None or node.name not in self.formulas:
                return node
            self.passed_on(node.name, doubt_rule)
            return replace(node, slot=node.name)
        if isinstance(node, Comparison | Band) and any(map(self.is_measured, node.args)):
            if isinstance(node, Comparison) and node.operator not in ORDERINGS:
                return node
            return replace(node, doubt_rule=doubt_rule, is_one_sum=any(map(_holds_a_written_term, node.args)))
        doubt_rules = _doubt_rules_of_arguments(node, doubt_rule)
        return replace(node, args=tuple(map(self.marked, node.args, doubt_rules)))

    def is_measured(self, node: Node) -> bool:
        """Whether it is a number that comes from measurements, and not from counting."""
        return node.type.kind == "number" and bool(self.measurements_in(node, set()))

    def measurements_in(self, node: Node, seen: set[str]) -> list[str]:
        """The names that a number is worked out from, other than counts and what only selects."""
        found: list[str] = []
        pending: list[Node | int] = [node]
        while pending:
            part = pending.pop()
            if isinstance(part, int):  # the end of the value that is listed there
                del found[part : part + (len(found) == part + 1)]  # no measurement went into it
                continue
            if part.type.kind == "date" and isinstance(part, Reference) and not part.type.whole:
                found.append(part.name)
            if part.type.kind not in ("number", "date"):
                continue
            if not isinstance(part, Reference | Lookup):
                pending += reversed(part.args)
            elif part.name and part.name not in seen:
                seen.add(part.name)
                if part.name in self.formulas:
                    pending += len(found), self.formulas[part.name]
                if part.name in self.formulas or not part.type.whole:
                    found.append(part.name)
        return found


def _holds_a_written_term(node: Node) -> bool:
    """In `a <= 5 - b` the limit is the 5, so neither side is a limit by itself."""
    if not isinstance(node, Arithmetic) or node.operator not in "+-" or is_constant(node):
        return False
    return any(is_constant(arg) or _holds_a_written_term(arg) for arg in node.args)


def _doubt_rules_of_arguments(node: Node, doubt_rule: str) -> list[str]:
    opposite, count = _OPPOSITE[doubt_rule], len(node.args)
    if isinstance(node, Comparison):
        return _of_comparison(node, doubt_rule)
    if isinstance(node, Choice):
        return [_of_condition(node, doubt_rule), doubt_rule, doubt_rule]
    if isinstance(node, Aggregate):
        return _of_aggregate(node, doubt_rule)
    if isinstance(node, Arithmetic):
        return {"+": [doubt_rule, doubt_rule], "-": [doubt_rule, opposite]}.get(node.operator, [ABSTAIN] * 2)
    if isinstance(node, Band):
        return [ABSTAIN] * count
    if isinstance(node, InOrder) and node.size and node.function not in _RISING_WITH_ROWS:
        return [ABSTAIN] * count
    if not isinstance(node, Call) or node.function in _RISING:
        return [doubt_rule] * count
    if node.function in ("given", "detected"):
        return [PLAIN] * count
    return [opposite if node.function in ("not", "negate") else ABSTAIN] * count


def _of_comparison(node: Comparison, doubt_rule: str) -> list[str]:
    opposite = _OPPOSITE[doubt_rule]
    if node.operator in ORDERINGS:
        return [opposite, doubt_rule] if node.operator[0] == "<" else [doubt_rule, opposite]
    if node.operator == "!=":
        doubt_rule, opposite = opposite, doubt_rule
    for side, other in (node.args, node.args[::-1]):
        if isinstance(side, Constant) and side.type.kind == "bool":
            return [doubt_rule if side.value else opposite] * 2
        if isinstance(other, Aggregate) and other.function == "count":
            if isinstance(side, Constant) and side.value == 0:
                return [opposite] * 2
            if isinstance(side, Aggregate) and (side.function, side.table, side.filtered) == (
                "count",
                other.table,
                False,
            ):
                return [doubt_rule] * 2
    return [ABSTAIN] * 2


def _of_condition(node: Choice, doubt_rule: str) -> str:
    """A condition decides, and does not just select, if a branch is itself an answer: a yes, a no, 0, 1 or a class."""
    then, otherwise = (_as_answer(branch) for branch in node.args[1:])
    if node.type.kind in ("text", "class"):
        return ABSTAIN if any(isinstance(branch, Constant) for branch in node.args[1:]) else PLAIN
    if then is None and otherwise is None:
        return PLAIN
    if node.type.kind != "bool" and None in (then, otherwise):
        return PLAIN
    if any(map(gives_up, node.args[1:])):
        return ABSTAIN
    favours = then if then is not None else not otherwise
    return doubt_rule if favours else _OPPOSITE[doubt_rule]


def _as_answer(branch: Node) -> bool | None:
    is_answer = isinstance(branch, Constant) and branch.type.kind in ("bool", "number") and not branch.unit
    return bool(branch.value) if isinstance(branch, Constant) and is_answer and branch.value in (0, 1) else None


def _of_aggregate(node: Aggregate, doubt_rule: str) -> list[str]:
    rises = node.position or node.function in _RISING_WITH_ROWS
    columns = [doubt_rule if rises else ABSTAIN] * len(node.columns)
    if not node.filtered:
        return columns
    return [*columns, doubt_rule if node.function == "count" else PLAIN]
