"""Shortcuts over long tables, such as logs. Each gives what the plain way gives, or None where it does not apply."""

import operator
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import compress, islice
from typing import cast

from ...quantities.arithmetic import ORDERINGS, plain_sum
from ...quantities.exact import Exact, all_plain, exact
from ...quantities.unknown import Unknown
from ...quantities.values import Value
from ..tree import Aggregate, Arithmetic, Band, Call, Comparison, Logic, Node, Reference, RowPath, registers_in
from .state import Compiled, State, column_at
from .truth import all_are

_LONG = 256  # rows, from which a shortcut is worth compiling
_STRIDE = 128  # rows that two equal ends can speak for
_SAMPLE = 256
_STEPPED = ("floor", "ceil", "round")

_Compiler = Callable[[Node, int], Compiled]
_Shortcut = Callable[[State, Sequence[int]], list[Value] | None]


def with_shortcut(node: Node, register: int, plain: Compiled, compile_tree: _Compiler) -> Compiled:
    if not isinstance(node, Aggregate | Comparison | Band | Call):
        return plain
    found: list[_Shortcut | None] = []

    def either_way(state: State, rows: Sequence[int]) -> list[Value]:
        if len(rows) < _LONG:
            return plain(state, rows)
        if not found:
            found.append(_shortcut(node, register, plain, compile_tree))
        return (found[0] and found[0](state, rows)) or plain(state, rows)

    return either_way


def _shortcut(node: Node, register: int, plain: Compiled, compile_tree: _Compiler) -> _Shortcut | None:
    if isinstance(node, Aggregate):
        if node.function != "any" or node.owner or (node.filtered and register in registers_in(node.args[-1])):
            return None
        wanted = compile_tree(node.args[-1], node.register) if node.filtered else None
        return partial(_any_of_few, node, wanted, compile_tree(node.args[0], register))
    if isinstance(node, Band) and not (node.centred or node.doubt_rule) and _followed(node.args[0], register):
        value, pairs = node.args[0], zip(node.args[1:], node.operators, strict=True)
        sides = (Comparison(node.type, node.span, (value, limit), sign) for limit, sign in pairs)
        return compile_tree(Logic(node.type, node.span, tuple(sides), "and"), register)
    if name := _followed(node, register):
        return partial(_in_steps, name, plain)
    subject, *others = node.args
    if isinstance(node, Band) and isinstance(subject, Reference) and not any(map(registers_in, others)):
        return partial(_once_for_each_value, compile_tree(subject, register), plain)
    return None


def _repeats(values: Sequence[Exact]) -> bool:
    """A logger's readings have few digits, so the same ones come again and again."""
    return len(set(values[:_SAMPLE])) * 2 <= len(values[:_SAMPLE])


def _once_for_each_value(column: Compiled, plain: Compiled, state: State, rows: Sequence[int]) -> list[Value] | None:
    values = column(state, rows)
    if not (all_plain(values) and _repeats(values)):
        return None
    a_row_of = dict(zip(values, rows, strict=True))
    results = plain(state, list(a_row_of.values()))
    if all_are(results[0], results):
        return results[:1] * len(rows)
    return list(map(dict(zip(a_row_of, results, strict=True)).__getitem__, values))


def _any_of_few(
    node: Aggregate, wanted: Compiled | None, holds: Compiled, state: State, rows: Sequence[int]
) -> list[Value] | None:
    """Goes through the short table once, and through the long one for each of its rows."""
    few = state.tables[node.table].rows
    if isinstance(few, Unknown) or len(few) >= len(rows):
        return None
    found: list[Value] = [False] * len(rows)
    try:
        for row in list(compress(few, wanted(state, few))) if wanted else few:
            state.registers[node.register] = row
            found = list(map(operator.or_, found, holds(state, rows)))
    except TypeError:  # an unknown among the answers
        return None
    return found


def _followed(node: Node, register: int) -> str | None:
    """The one column that an expression reads, if the result never turns back while that column rises."""
    if isinstance(node, Reference):
        return node.slot or node.name if node.row == RowPath(register) else None
    varying = [arg for arg in node.args if register in registers_in(arg)]
    if len(varying) != 1:
        return None
    if isinstance(node, Arithmetic):
        keeps_order = node.operator in "+-*" or (node.operator == "/" and varying[0] is node.args[0])
    elif isinstance(node, Comparison):
        keeps_order = node.operator in ORDERINGS and not node.doubt_rule
    else:
        keeps_order = isinstance(node, Call) and node.function in _STEPPED
    return _followed(varying[0], register) if keeps_order else None


def _in_steps(name: str, plain: Compiled, state: State, rows: Sequence[int]) -> list[Value] | None:
    """A log is in the order of its times. So where two rows give the same, all between them do too."""
    if type(rows) is not range or not _rises(state, name):
        return None
    starts = range(0, len(rows), _STRIDE)
    marks = plain(state, [*rows[::_STRIDE], rows[-1]])
    results: list[Value] = []
    for start, first, last in zip(starts, marks, marks[1:], strict=False):
        stretch = rows[start : start + _STRIDE]
        is_level = type(first) in (bool, exact) and type(last) is type(first) and first == last
        results += [first] * len(stretch) if is_level else plain(state, stretch)
    return results


def _rises(state: State, name: str) -> bool:
    if name not in state.memo.rising:
        column = state.columns[name]
        state.memo.rising[name] = (
            isinstance(column, list) and all_plain(column) and all(map(operator.le, column, islice(column, 1, None)))
        )
    return state.memo.rising[name]


def as_one_stretch(rows: Sequence[int], answers: list[Value]) -> range | None:
    """The rows that match a filter, if they stand together and no other is in doubt."""
    if len(rows) < _LONG or type(rows) is not range or not (count := answers.count(True)):
        return None
    start = answers.index(True)
    others = answers[:start] + answers[start + count :]
    return rows[start : start + count] if all_are(False, others) else None


def of_a_stretch(state: State, node: Aggregate, rows: Sequence[int]) -> Exact | None:
    """The least, greatest, sum or mean of one column: from its ends if it rises, or else from a count of its values."""
    if len(rows) < _LONG or type(rows) is not range or node.function not in ("min", "max", "sum", "mean"):
        return None
    if not isinstance(node.args[0], Reference) or not (name := _followed(node.args[0], node.register)):
        return None
    if (tally := _tally(state, name, rows)) is None:
        is_an_end = node.function in ("min", "max") and _rises(state, name)
        return cast(Exact, state.columns[name][rows[0 if node.function == "min" else -1]]) if is_an_end else None
    if node.function in ("min", "max"):
        return min(tally) if node.function == "min" else max(tally)
    total = plain_sum([value * count for value, count in tally.items()])
    return total if node.function == "sum" else total / len(rows)


def _tally(state: State, name: str, rows: range) -> Mapping[Exact, int] | None:
    known, tally = state.memo.tallies, None
    if (name, rows) not in known:
        if all_plain(first := column_at(name, state, rows[:_SAMPLE])) and _repeats(first):
            tally = Counter(values) if all_plain(values := column_at(name, state, rows)) else None
        known[name, rows] = tally
    return known[name, rows]
