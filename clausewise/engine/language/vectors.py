"""Evaluates an expression for many rows at once. It gives what the evaluator gives row by row, only faster:
operators are mapped over whole columns, and what does not depend on the row is worked out once."""

import operator
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import cast

from ..quantities.arithmetic import ORDERINGS, divide, equal, raised
from ..quantities.interval import Number
from ..quantities.unknown import both, either
from ..quantities.values import Value
from .context import IN_CONTEXT
from .functions import COMPUTE
from .state import Compiled, State, each_row
from .tree import Arithmetic, Band, Call, Comparison, Logic, Node, Reference, RowPath, band_limits, registers_in

Vector = Callable[[State, Sequence[int]], list[Value]]

_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "^": raised,
    "==": equal,
    **ORDERINGS,
}


def compile_vector(node: Node, register: int, compile_tree: Callable[[Node], Compiled]) -> Vector:
    if register not in registers_in(node):
        once = compile_tree(node)
        return lambda state, rows: [once(state)] * len(rows) if rows else []
    if isinstance(node, Reference) and node.row == RowPath(register):
        return partial(_column, node.slot or node.name)
    combine = _combiner(node)
    if combine is None:
        return partial(_row_by_row, register, compile_tree(node))
    parts = [compile_vector(arg, register, compile_tree) for arg in node.args]
    if not (isinstance(node, Comparison | Band) and node.guard):
        return _applied(combine, parts)
    judged = compile_tree(node)

    def by_decision_rule(state: State, rows: Sequence[int]) -> list[Value]:
        if state.decision_rule == "simple":
            return combine(*[part(state, rows) for part in parts])
        return each_row(state, register, rows, judged)

    return by_decision_rule


def _applied(combine: Callable[..., list[Value]], parts: list[Vector]) -> Vector:
    if len(parts) == 2:
        a, b = parts
        return lambda state, rows: combine(a(state, rows), b(state, rows))
    return lambda state, rows: combine(*[part(state, rows) for part in parts])


def _row_by_row(register: int, compiled: Compiled, state: State, rows: Sequence[int]) -> list[Value]:
    return each_row(state, register, rows, compiled)


def _column(name: str, state: State, rows: Sequence[int]) -> list[Value]:
    """The caller must not change what it gets."""
    column = state.columns[name]
    if type(rows) is range and isinstance(column, list) and len(rows) == len(column):
        return column
    return list(map(column.__getitem__, rows))


def _combiner(node: Node) -> Callable[..., list[Value]] | None:
    if isinstance(node, Arithmetic) and node.operator == "/":
        return _quotients
    if isinstance(node, Arithmetic | Comparison) and node.operator in _OPERATORS:
        return partial(_mapped, _OPERATORS[node.operator])
    if isinstance(node, Call) and node.function not in IN_CONTEXT:
        return partial(_mapped, partial(COMPUTE[node.function], *node.settings))
    if isinstance(node, Logic):
        return lambda *columns: reduce(partial(_connected, node.operator == "or"), columns)
    return partial(_within, node) if isinstance(node, Band) else None


def _mapped(function: Callable[..., Value], *columns: list[Value]) -> list[Value]:
    return list(map(function, *columns))


def _quotients(tops: list[Value], bottoms: list[Value]) -> list[Value]:
    try:
        return _mapped(operator.truediv, tops, bottoms)
    except ZeroDivisionError:
        return _mapped(divide, tops, bottoms)


def _connected(is_or: bool, a: list[Value], b: list[Value]) -> list[Value]:
    try:
        return _mapped(operator.or_ if is_or else operator.and_, a, b)
    except TypeError:  # an unknown among them
        return _mapped(either if is_or else both, a, b)


def _within(node: Band, values: list[Value], a: list[Value], b: list[Value]) -> list[Value]:
    if node.centred and a and all(map(operator.is_, a, a[1:])) and all(map(operator.is_, b, b[1:])):
        low, high = band_limits(node, cast(Number, a[0]), cast(Number, b[0]))
        a, b = [low] * len(values), [high] * len(values)
    elif node.centred:
        a, b = _mapped(operator.sub, a, b), _mapped(operator.add, a, b)
    above, below = (ORDERINGS[sign] for sign in node.operators)
    return _connected(False, _mapped(above, values, a), _mapped(below, values, b))
