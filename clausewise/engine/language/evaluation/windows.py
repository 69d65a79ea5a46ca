"""Evaluates the functions of a row's place in its table's order."""

import operator
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import cast

from ...quantities.exact import HALF, ZERO, Exact, all_plain, exact, power
from ...quantities.interval import Number
from ...quantities.unknown import Truth, Unknown, because, both, either, merged
from ...quantities.values import Value
from ..aggregates import AGGREGATES
from ..tree import InOrder
from .state import Compiled, Order, State, each_row


def compile_in_order(node: InOrder, operands: list[Compiled], register: int) -> Compiled:
    def in_order(state: State, rows: Sequence[int]) -> list[Value]:
        order, known = state.tables[node.table].order, state.memo.along_rows
        if isinstance(order, Unknown):
            return [order] * len(rows)
        if node.function == "position":
            return [exact(order.position[row]) for row in rows]
        if node.function == "previous":
            return _previous(state, rows, order, operands)
        if node not in known:
            known[node] = dict(_along_rows(state, node, order, operands))
        return [known[node][row] for row in rows]

    def of_the_outer_row(state: State) -> Value:
        row = state.registers[node.register]
        (result,) = in_order(state, [row])
        state.registers[node.register] = row
        return result

    if register == node.register:
        return in_order
    return lambda state, rows: each_row(state, register, rows, of_the_outer_row)


def _previous(state: State, rows: Sequence[int], order: Order, operands: list[Compiled]) -> list[Value]:
    """The second operand, if there is one, is for the rows that come first."""
    before = [order.previous[row] for row in rows]
    earlier = iter(operands[0](state, [row for row in before if row is not None]))
    firsts = [row for row in rows if order.previous[row] is None]
    instead = iter(operands[1](state, firsts) if operands[1:] else [because("first-row")] * len(firsts))
    return [next(instead if row is None else earlier) for row in before]


def _along_rows(state: State, node: InOrder, order: Order, operands: list[Compiled]) -> Iterator[tuple[int, Value]]:
    """Each row's own terms are worked out once."""
    for rows in order.series:
        columns = [operand(state, rows) for operand in operands]
        results = _windows(node, columns) if node.size else _running_sums(cast(list[Number], columns[0]))
        yield from zip(rows, results, strict=True)


def _running_sums(terms: list[Number]) -> Iterator[Value]:
    so_far: Number = ZERO
    for x in terms:
        # Once unknown it stays the same unknown: gathering every later gap would take quadratic memory.
        so_far = so_far if isinstance(so_far, Unknown) else so_far + x
        yield so_far


def _windows(node: InOrder, columns: list[list[Value]]) -> Iterator[Value]:
    too_few = because("window-not-full", count=node.size)
    if node.function in ("sum", "mean", "stdev") and node.size > 1 and all_plain(terms := columns[0]):
        yield from [too_few] * min(node.size - 1, len(terms))
        yield from _sliding(node.function, node.size, terms)
        return
    for end in range(1, len(columns[0]) + 1):
        yield too_few if end < node.size else _reduced(node, [column[end - node.size : end] for column in columns])


def _sliding(function: str, size: int, terms: Sequence[Exact]) -> Iterator[Exact]:
    """From differences of running sums, which in exact numbers lose nothing."""

    def sums(xs: Iterable[Exact]) -> list[Exact]:
        running = list(accumulate(xs, initial=ZERO))
        return list(map(operator.sub, running[size:], running))

    if function != "stdev":
        return (total / size if function == "mean" else total for total in sums(terms))
    spreads = zip(sums(x * x for x in terms), sums(terms), strict=True)
    return (power((squares - total * total / size) / (size - 1), HALF) for squares, total in spreads)


def _reduced(node: InOrder, columns: list[list[Value]]) -> Value:
    compute = AGGREGATES[node.function].compute
    if compute is None:
        result: Truth = node.function == "all"
        for answer in cast(list[Truth], columns[0]):
            result = both(result, answer) if node.function == "all" else either(result, answer)
        return result
    doubts = [x for column in columns for x in column if isinstance(x, Unknown)]
    return merged(doubts) if doubts else compute(*columns)
