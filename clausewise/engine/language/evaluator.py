"""Checked tree to a closure over a State. All that can be settled is settled here, once."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..quantities.arithmetic import ORDERINGS, all_plain, divide, equal, raised
from ..quantities.exact import Value, exact
from ..quantities.interval import Interval, hull
from ..quantities.text import Text
from ..quantities.uncertain import nominal
from ..quantities.unknown import Unknown, because, both, merged, negation
from . import columns
from .context import IN_CONTEXT
from .decision import decide
from .functions import COMPUTE
from .state import DECISION_RULE, STATED, Compiled, State, orphan, row_at
from .tree import (
    Aggregate,
    Arithmetic,
    Band,
    Call,
    Choice,
    Comparison,
    Constant,
    InOrder,
    Ladder,
    Logic,
    Lookup,
    Node,
    Reference,
    Stated,
    band_limits,
    is_constant,
)
from .vectors import Vector, compile_vector


def compile_tree(node: Node) -> Compiled:
    if isinstance(node, Aggregate):
        return columns.compile_aggregate(node, [compile_rows(arg, node.register) for arg in node.args])
    return _BUILDERS[type(node)](node, [compile_tree(arg) for arg in node.args])


def compile_rows(node: Node, register: int) -> Vector:
    return compile_vector(node, register, compile_tree)


def _constant(node: Constant, _: list[Compiled]) -> Compiled:
    value = node.value
    return lambda state: value


def _reference(node: Reference, _: list[Compiled]) -> Compiled:
    name, row = node.slot or node.name, node.row
    if row is None:
        return lambda state: state[name]
    register = row.register
    if not row.links:
        return lambda state: state[name][state[register]]

    def inherited(state: State) -> Value:
        number = row_at(state, row)
        return orphan(state, row) if number is None else state[name][number]

    return inherited


def _stated(node: Stated, _: list[Compiled]) -> Compiled:
    def stated(state: State) -> Value:
        if node.row is None:
            return node.name in state[STATED]
        if isinstance(state[f"#{node.table}"], Unknown):
            return state[f"#{node.table}"]
        return row_at(state, node.row) in state[STATED].get(node.name, ())

    return stated


def found_row(state: State, table: str, key: list[Value]) -> int | Unknown | None:
    rows = state["#" + table]
    if isinstance(rows, Unknown) or any(isinstance(part, Unknown) for part in key):
        return merged([rows, *key])
    if any(type(part) is Interval for part in key):
        return because(f"a row of {table} cannot be looked up by a range")
    row: int | None = state["@" + table].get(tuple(map(nominal, key)))
    return row


def _lookup(node: Lookup, parts: list[Compiled]) -> Compiled:
    table, name = node.table, node.slot or node.name

    def look_up(state: State) -> Value:
        key = [part(state) for part in parts]
        row = found_row(state, table, key)
        if isinstance(row, Unknown):
            return row
        if name is None:
            return row is not None
        if row is None:
            return Unknown([f"{table}[{'|'.join(x.shown if type(x) is Text else str(x) for x in key)}]"])
        return state[name][row]

    return look_up


def _arithmetic(node: Arithmetic, operands: list[Compiled]) -> Compiled:
    a, b = operands
    if node.operator == "+":
        return lambda state: a(state) + b(state)
    if node.operator == "-":
        return lambda state: a(state) - b(state)
    if node.operator == "*":
        return lambda state: a(state) * b(state)
    function = divide if node.operator == "/" else raised
    return lambda state: function(a(state), b(state))


def _comparison(node: Comparison, operands: list[Compiled]) -> Compiled:
    a, b = operands
    if node.operator == "==":
        return lambda state: equal(a(state), b(state))
    if node.operator == "!=":
        return lambda state: negation(equal(a(state), b(state)))
    sign, guard, holds = node.operator, node.guard, ORDERINGS[node.operator]
    if not guard:
        return lambda state: holds(a(state), b(state))

    def judged(state: State) -> Value:
        if state[DECISION_RULE] == "simple":
            return holds(a(state), b(state))
        return decide(sign, a(state), b(state), state[DECISION_RULE], node)

    return judged


def _band(node: Band, operands: list[Compiled]) -> Compiled:
    value, a, b = operands
    above, below = (ORDERINGS[sign] for sign in node.operators)
    fixed: tuple[Value, ...] = band_limits(node, a({}), b({})) if all(map(is_constant, node.args[1:])) else ()
    guard, plain_limits = node.guard, bool(fixed) and all_plain(fixed)

    def within(state: State) -> Value:
        x = value(state)
        if type(x) is exact and plain_limits and not guard:
            return above(x, fixed[0]) and below(x, fixed[1])
        low, high = fixed or band_limits(node, a(state), b(state))
        if guard and state[DECISION_RULE] != "simple":
            sides = zip(node.operators, (low, high), strict=True)
            return both(*(decide(sign, x, limit, state[DECISION_RULE], node) for sign, limit in sides))
        return both(above(x, low), below(x, high))

    return within


def _logic(node: Logic, operands: list[Compiled]) -> Compiled:
    decisive = node.operator == "or"

    def connect(state: State) -> Value:
        result: Value = not decisive
        for operand in operands:
            x = operand(state)
            if x is decisive:
                return x
            if x is not result and type(x) is not bool:
                result = x.absorb(result)
        return result

    return connect


def _choice(node: Choice, operands: list[Compiled]) -> Compiled:
    condition, then, otherwise = operands

    def choose(state: State) -> Value:
        holds = condition(state)
        if holds is True:
            return then(state)
        if holds is False:
            return otherwise(state)
        return _either_branch(holds, then(state), otherwise(state)) if holds.is_too_close else holds.absorb()

    return choose


def _either_branch(doubt: Unknown, a: Value, b: Value) -> Value:
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return merged((doubt, a, b))
    if isinstance(a, bool | str):
        return a if a == b else doubt.absorb()
    return hull([a, b], doubt.reasons)


def _call(node: Call, operands: list[Compiled]) -> Compiled:
    if node.function in IN_CONTEXT:
        return IN_CONTEXT[node.function](node, operands)
    function = partial(COMPUTE[node.function], *node.settings) if node.settings else COMPUTE[node.function]
    if len(operands) == 1:
        only = operands[0]
        return lambda state: function(only(state))
    return lambda state: function(*[operand(state) for operand in operands])


def _ladder(node: Ladder, conditions: list[Compiled]) -> Compiled:
    rungs = [(exact(rank), condition) for rank, condition in zip(node.ranks, conditions, strict=True)]

    def climb(state: State) -> Value:
        possible, doubts = [], []
        for rank, condition in rungs:
            holds = condition(state)
            if holds is not False:
                possible.append(rank)
                doubts.append(holds)
            if holds is True:
                doubt = merged(doubts)
                return hull(possible, doubt.reasons) if doubt.is_too_close else doubt
        return merged(doubts) if doubts else because("the result falls in no class")

    return climb


_BUILDERS: dict[type, Callable[[Any, list[Compiled]], Compiled]] = {
    Constant: _constant,
    Reference: _reference,
    Stated: _stated,
    Lookup: _lookup,
    Arithmetic: _arithmetic,
    Comparison: _comparison,
    Band: _band,
    Logic: _logic,
    Choice: _choice,
    Call: _call,
    Ladder: _ladder,
    InOrder: columns.compile_in_order,
}
