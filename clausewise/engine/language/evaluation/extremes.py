"""`all(...)` of plain numbers against one written limit: the largest or the smallest decides it, and explains it."""

from collections.abc import Callable
from typing import cast

from ...quantities.arithmetic import ORDERINGS
from ...quantities.exact import Exact, all_plain, exact
from ...quantities.unknown import Unknown
from ...quantities.values import Value
from ..tree import MIRRORED, Aggregate, Comparison, Constant, Node, registers_in
from .state import Compiled, State, Vector

Extreme = Callable[[State], Exact | None]


def _bound(node: Aggregate) -> tuple[Node, str, Exact] | None:
    """What is compared in each row, with the sign and the limit."""
    condition = node.args[0] if node.function == "all" and not (node.filtered or node.owner) else None
    if not isinstance(condition, Comparison) or condition.operator not in ORDERINGS:
        return None
    (subject, limit), sign = condition.args, condition.operator
    if isinstance(subject, Constant):
        subject, limit, sign = limit, subject, MIRRORED[sign]
    if isinstance(limit, Constant) and type(limit.value) is exact and registers_in(subject) == {node.register}:
        return subject, sign, limit.value
    return None


def compile_extreme(node: Aggregate, compile_rows: Callable[[Node, int], Vector]) -> Extreme | None:
    """It gives the value with the least room, or None unless there are rows, and all give plain numbers."""
    if (bound := _bound(node)) is None:
        return None
    column_in, pick = compile_rows(bound[0], node.register), max if bound[1][0] == "<" else min

    def extreme(state: State) -> Exact | None:
        known = state.memo.extremes
        if node not in known:
            rows = state.tables[node.table].rows
            values = [] if isinstance(rows, Unknown) else column_in(state, rows)
            known[node] = pick(values) if values and all_plain(values) else None
        return known[node]

    return extreme


def by_its_extreme(node: Aggregate, plain: Compiled, compile_rows: Callable[[Node, int], Vector]) -> Compiled:
    bound, extreme = _bound(node), compile_extreme(node, compile_rows)
    if bound is None or extreme is None:
        return plain
    holds, limit, is_guarded = ORDERINGS[bound[1]], bound[2], cast(Comparison, node.args[0]).guard

    def decided(state: State) -> Value:
        value = None if is_guarded and state.decision_rule != "simple" else extreme(state)
        return plain(state) if value is None else holds(value, limit)

    return decided
