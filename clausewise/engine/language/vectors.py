"""Evaluates an expression for many rows at once. It gives what the evaluator gives row by row, only faster:
operators are mapped over whole columns, and what does not depend on the row is worked out once."""

import operator
from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import compress, repeat
from typing import cast

from ..quantities.arithmetic import ORDERINGS, divide, equal, raised
from ..quantities.interval import Number
from ..quantities.unknown import Unknown, both, either
from ..quantities.values import Value
from .context import IN_CONTEXT
from .functions import COMPUTE
from .state import Compiled, State, each_row
from .tree import (
    Aggregate,
    Arithmetic,
    Band,
    Call,
    Choice,
    Comparison,
    Logic,
    Node,
    Reference,
    RowPath,
    band_limits,
    registers_in,
)

Vector = Callable[[State, Sequence[int]], list[Value]]

_LONG = 64  # rows, from which a shortcut is worth compiling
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
    if isinstance(node, Logic):
        terms = [compile_vector(arg, register, compile_tree) for arg in node.args]
        return partial(_until_settled, node.operator == "or", terms)
    combine = _combiner(node)
    if combine is None:
        return _with_shortcut(node, register, compile_tree)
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


def _until_settled(is_or: bool, terms: list[Vector], state: State, rows: Sequence[int]) -> list[Value]:
    answers = terms[0](state, rows)
    for term in terms[1:]:
        if all(map(operator.is_, answers, repeat(is_or))):
            break
        answers = _connected(is_or, answers, term(state, rows))
    return answers


def _with_shortcut(node: Node, register: int, compile_tree: Callable[[Node], Compiled]) -> Vector:
    """A shortcut gives None where it meets anything but a plain yes or no."""
    plain = partial(_row_by_row, register, compile_tree(node))
    vector = cache(lambda at, register: compile_vector(node.args[at], register, compile_tree))

    def one_branch(state: State, rows: Sequence[int]) -> list[Value] | None:
        answers = vector(0, register)(state, rows)
        if type(answers[0]) is not bool or not all(map(operator.is_, answers, repeat(answers[0]))):
            return None
        return vector(1 if answers[0] else 2, register)(state, rows)

    def any_of_few(node: Aggregate, state: State, rows: Sequence[int]) -> list[Value] | None:
        """Goes through the short table once, and through the long one for each of its rows."""
        few = state.tables[node.table].rows
        if isinstance(few, Unknown) or len(few) >= len(rows):
            return None
        found: list[Value] = [False] * len(rows)
        try:
            for row in list(compress(few, vector(-1, node.register)(state, few))) if node.filtered else few:
                state.registers[node.register] = row
                found = _mapped(operator.or_, found, vector(0, register)(state, rows))
        except TypeError:  # an unknown among the answers
            return None
        return found

    shortcut: Callable[[State, Sequence[int]], list[Value] | None]
    if isinstance(node, Choice):
        shortcut = one_branch
    elif isinstance(node, Aggregate) and node.function == "any" and _has_the_same_rows_for_all(node, register):
        shortcut = partial(any_of_few, node)
    else:
        return plain
    return lambda state, rows: (len(rows) >= _LONG and shortcut(state, rows)) or plain(state, rows)


def _has_the_same_rows_for_all(node: Aggregate, register: int) -> bool:
    return node.owner is None and not (node.filtered and register in registers_in(node.args[-1]))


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
