"""Evaluates aggregates with their filters."""

from collections.abc import Callable, Sequence
from itertools import chain, compress
from typing import TypeVar, cast

from ...quantities.arithmetic import all_known, plain_sum, total
from ...quantities.exact import ONE, ZERO, Exact, all_plain, exact
from ...quantities.interval import Known, Number, hull
from ...quantities.shares import Origin
from ...quantities.unknown import (
    Absent,
    Missing,
    Truth,
    Unknown,
    because,
    both,
    either,
    lacking,
    merged,
    negation,
    reason,
)
from ...quantities.values import Value
from .. import statistics
from ..aggregates import AGGREGATES
from ..tree import Aggregate, registers_in, signature
from .long_tables import as_one_stretch, of_a_stretch
from .state import Compiled, State, members

_T = TypeVar("_T")
_OF_PLAIN: dict[str, Callable[[Sequence[Exact]], Exact]] = {
    "sum": plain_sum,
    "mean": lambda values: plain_sum(values) / len(values),
    "min": min,
    "max": max,
}


def compile_aggregate(node: Aggregate, operands: list[Compiled]) -> Callable[[State], Value]:
    columns = operands[: len(node.columns)]

    def reduce(state: State) -> Value:
        rows = members(state, node)
        if node.function == "given":
            return _has_rows(state, node, rows)
        if isinstance(rows, Unknown):
            return rows
        doubts: list[Truth] = []
        if node.filtered:
            rows, doubts = matching(rows, operands[-1](state, rows))
            doubts = [] if state.presumes else doubts
        if not doubts and (found := of_a_stretch(state, node, rows)) is not None:
            return found
        return _reduced(state, node, rows, [column(state, rows) for column in columns], doubts)

    needed = sorted(registers_in(node))
    if needed and len(needed) == node.register - 1:
        return reduce

    def remembered(state: State) -> Value:
        """It is the same for many outer rows, and is asked for again when a check is explained."""
        known = state.memo.aggregates
        key = (node, *[state.registers[register] for register in needed]) if needed else node
        if key not in known:
            known[key] = reduce(state)
        return known[key]

    return remembered


def matching(rows: Sequence[int], answers: list[Value]) -> tuple[Sequence[int], list[Truth]]:
    """The rows that match a filter or may match and, if any is in doubt, the filter's answer for each of them."""
    try:
        return as_one_stretch(rows, answers) or list(compress(rows, answers)), []
    except TypeError:  # an unknown among the answers
        kept = [row for row, answer in zip(rows, answers, strict=True) if answer is not False]
        return kept, [answer for answer in cast(list[Truth], answers) if answer is not False]


def _has_rows(state: State, node: Aggregate, rows: Sequence[int] | Unknown) -> Value:
    if node.owner and isinstance(parents := state.tables[node.owner.links[-1].parent].rows, Unknown):
        return parents
    if isinstance(rows, Unknown):
        return rows if rows.reasons else False
    return bool(rows)


def _reduced(
    state: State, node: Aggregate, rows: Sequence[int], columns: list[list[Value]], doubts: list[Truth]
) -> Value:
    """`doubts` has the filter's answer for each row, if any is in doubt."""
    name = node.function
    if name == "count" and not doubts:
        return exact(len(rows))
    if name in _OF_PLAIN and rows and not doubts and all_plain(numbers := columns[0]):
        return _OF_PLAIN[name](numbers)
    left_out = _left_out(state, name, columns)
    if left_out and len(left_out) == len(rows) and name != "any":
        return merged(chain(*columns))
    if left_out:
        rows, doubts = _without(left_out, rows), _without(left_out, doubts)
        columns = [_without(left_out, column) for column in columns]
    if name in ("all", "any"):
        return _quantified(node, cast(list[Truth], columns[0]), doubts)
    if doubts:
        return _in_doubt(name, columns, doubts)
    if not rows:
        return ZERO if name in ("sum", "count_distinct") else _no_rows(node)
    return _computed(state, node, rows, columns)


def _left_out(state: State, function: str, columns: list[list[Value]]) -> set[int]:
    """The places of the rows to which a value does not apply or, under a presumption, that lack it."""
    lacks = (Absent, Unknown) if state.presumes and function in _OF_PLAIN else (Absent,)
    if set(map(type, chain(*columns))).isdisjoint(lacks):
        return set()
    return {at for column in columns for at, x in enumerate(column) if type(x) in lacks}


def _without(places: set[int], items: Sequence[_T]) -> list[_T]:
    return [item for at, item in enumerate(items) if at not in places]


def _computed(state: State, node: Aggregate, rows: Sequence[int], columns: list[list[Value]]) -> Value:
    compute = AGGREGATES[node.function].compute
    if compute is None:
        return _at_position(state, node, rows, columns[0])
    if Unknown in set(map(type, chain(*columns))):
        return merged(chain(*columns))
    result = compute(*columns)
    if node.function in statistics.FITS and state.keeps_scatter:
        identity = (*map(signature, node.columns), tuple(rows))
        origin = Origin("fit", node.table, rows[0], repr(identity))
        return statistics.with_scatter(node.function, cast(Number, result), cast(list[list[Known]], columns), origin)
    return result


def _no_rows(node: Aggregate) -> Unknown:
    if node.filtered:
        return because("no-such-row", table=node.table)
    return lacking(node.table)


def _quantified(node: Aggregate, answers: list[Truth], doubts: list[Truth]) -> Value:
    if node.function == "any":
        answers = list(map(both, doubts, answers)) if doubts else answers
        return True in answers or (answers.count(False) < len(answers) and merged(answers))
    if not answers:
        return _no_rows(node)
    if doubts:
        answers = list(map(either, map(negation, doubts), answers))
        if True not in doubts:
            answers += doubts  # there may be no such row at all
    return False not in answers and (answers.count(True) == len(answers) or merged(answers))


def _in_doubt(name: str, columns: list[list[Value]], doubts: list[Truth]) -> Value:
    """Some rows may or may not match. A sum or a count is then a range, if ranges are the only cause."""
    doubt = merged([*doubts, *(x for column in columns for x in column)])
    terms: Sequence[Number] = cast(list[Number], columns[0]) if columns else [ONE] * len(doubts)
    if not doubt.is_too_close or name not in ("sum", "count") or not all_known(terms):
        return doubt
    result = total(
        [x if sure is True else hull([ZERO, x], doubt.reasons) for x, sure in zip(terms, doubts, strict=True)]
    )
    return result if isinstance(result, Unknown) else hull([result], doubt.reasons)


def row_at_position(state: State, node: Aggregate, rows: Sequence[int]) -> int | Unknown:
    order = state.tables[node.table].order
    if isinstance(order, Unknown):
        return order
    if len(rows) < abs(node.position):
        return Unknown([Missing(node.table)], [reason("too-few-rows", table=node.table, count=abs(node.position))])
    return sorted(rows, key=order.rank.__getitem__)[node.position - (node.position > 0)]


def _at_position(state: State, node: Aggregate, rows: Sequence[int], values: list[Value]) -> Value:
    row = row_at_position(state, node, rows)
    return row if isinstance(row, Unknown) else values[rows.index(row)]
