"""Evaluates an expression for many rows at once. It gives what the evaluator gives row by row, only faster:
operators are mapped over whole columns, and what does not depend on the row is worked out once."""

import operator
from collections.abc import Callable, Sequence
from functools import partial
from typing import cast

from ...quantities.arithmetic import ORDERINGS, divide, equal, raised
from ...quantities.interval import Number
from ...quantities.unknown import both, either, negation
from ...quantities.values import Value
from ..functions import COMPUTE
from ..tree import (
    Arithmetic,
    Band,
    Call,
    Comparison,
    Logic,
    Node,
    Reference,
    RowPath,
    band_limits,
    registers_in,
)
from .context import IN_CONTEXT
from .long_tables import all_are, with_shortcut
from .state import Compiled, State, Vector, column_at, each_row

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
        return partial(column_at, node.slot or node.name)
    if isinstance(node, Logic):
        terms = [compile_vector(arg, register, compile_tree) for arg in node.args]
        return partial(_until_settled, node.operator == "or", terms)
    plain = _in_full(node, register, compile_tree)
    return with_shortcut(node, register, plain, partial(compile_vector, compile_tree=compile_tree))


def _in_full(node: Node, register: int, compile_tree: Callable[[Node], Compiled]) -> Vector:
    combine = _combiner(node)
    if combine is None:
        return partial(_row_by_row, register, compile_tree(node))
    applied = _applied(combine, [compile_vector(arg, register, compile_tree) for arg in node.args])
    if not (isinstance(node, Comparison | Band) and node.guard):
        return applied
    judged = partial(_row_by_row, register, compile_tree(node))
    return lambda state, rows: (applied if state.decision_rule == "simple" else judged)(state, rows)


def _applied(combine: Callable[..., list[Value]], parts: list[Vector]) -> Vector:
    if len(parts) == 2:
        a, b = parts
        return lambda state, rows: combine(a(state, rows), b(state, rows))
    return lambda state, rows: combine(*[part(state, rows) for part in parts])


def _until_settled(is_or: bool, terms: list[Vector], state: State, rows: Sequence[int]) -> list[Value]:
    answers = terms[0](state, rows)
    for term in terms[1:]:
        if all_are(is_or, answers):
            break
        answers = _connected(is_or, answers, term(state, rows))
    return answers


def _row_by_row(register: int, compiled: Compiled, state: State, rows: Sequence[int]) -> list[Value]:
    return each_row(state, register, rows, compiled)


def _combiner(node: Node) -> Callable[..., list[Value]] | None:
    if isinstance(node, Arithmetic) and node.operator == "/":
        return _quotients
    if isinstance(node, Arithmetic | Comparison) and node.operator in _OPERATORS:
        return partial(_mapped, _OPERATORS[node.operator])
    if isinstance(node, Call) and node.function == "not":
        return _negations
    if isinstance(node, Call) and node.function not in IN_CONTEXT:
        return partial(_mapped, partial(COMPUTE[node.function], *node.settings))
    return partial(_within, node) if isinstance(node, Band) else None


def _mapped(function: Callable[..., Value], *columns: list[Value]) -> list[Value]:
    return list(map(function, *columns))


def _quotients(tops: list[Value], bottoms: list[Value]) -> list[Value]:
    try:
        return _mapped(operator.truediv, tops, bottoms)
    except ZeroDivisionError:
        return _mapped(divide, tops, bottoms)


def _negations(answers: list[Value]) -> list[Value]:
    try:
        return _mapped(operator.not_, answers)
    except TypeError:  # an unknown among them
        return _mapped(negation, answers)


def _connected(is_or: bool, a: list[Value], b: list[Value]) -> list[Value]:
    try:
        return _mapped(operator.or_ if is_or else operator.and_, a, b)
    except TypeError:  # an unknown among them
        return _mapped(either if is_or else both, a, b)


def _within(node: Band, values: list[Value], a: list[Value], b: list[Value]) -> list[Value]:
    if node.centred and a and all_are(a[0], a) and all_are(b[0], b):
        low, high = band_limits(node, cast(Number, a[0]), cast(Number, b[0]))
        a, b = [low] * len(values), [high] * len(values)
    elif node.centred:
        a, b = _mapped(operator.sub, a, b), _mapped(operator.add, a, b)
    above, below = (ORDERINGS[sign] for sign in node.operators)
    return _connected(False, _mapped(above, values, a), _mapped(below, values, b))
