"""Checked tree to a closure over a State. All that can be settled is settled here, once."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import product
from typing import Any, cast

from ...quantities.arithmetic import ORDERINGS, divide, equal, raised
from ...quantities.exact import Exact, all_plain, exact
from ...quantities.interval import Interval, hull, open_question
from ...quantities.text import Text, text
from ...quantities.uncertain import Uncertain, nominal
from ...quantities.unknown import Absent, Truth, Unknown, because, both, lacking, merged, negation
from ...quantities.values import Value
from ..functions import COMPUTE
from ..tree import (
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
from ..types import Type
from . import aggregation
from .branches import over_branches
from .context import IN_CONTEXT
from .decision_rules import decide
from .extremes import by_its_extreme
from .state import Compiled, Condition, Numeric, State, Vector, higher_slot, orphan, row_at
from .vectors import compile_vector
from .windows import compile_in_order


def compile_tree(node: Node) -> Compiled:
    if isinstance(node, Aggregate):
        plain = aggregation.compile_aggregate(node, [compile_rows(arg, node.register) for arg in node.args])
        return by_its_extreme(node, plain, compile_rows)
    return _BUILDERS[type(node)](node, [compile_tree(arg) for arg in node.args])


def compile_rows(node: Node, register: int) -> Vector:
    return compile_vector(node, register, compile_tree)


def _constant(node: Constant, _: list[Compiled]) -> Compiled:
    value = node.value
    return lambda state: value


def _numbers(operands: list[Compiled]) -> list[Numeric]:
    """The type checker has seen to it that they are."""
    return cast(list[Numeric], operands)


def _conditions(operands: list[Compiled]) -> list[Condition]:
    return cast(list[Condition], operands)


def _reference(node: Reference, _: list[Compiled]) -> Compiled:
    name, row = node.slot or node.name, node.row
    if row is None:
        return lambda state: state.singles[name]
    register = row.register
    if not row.links:
        return lambda state: state.columns[name][state.registers[register]]

    def inherited(state: State) -> Value:
        number = row_at(state, row)
        return orphan(state, row) if number is None else state.columns[name][number]

    return inherited


def _stated(node: Stated, _: list[Compiled]) -> Condition:
    name = higher_slot(node.name) if node.higher else node.name

    def stated(state: State) -> Truth:
        if node.row is None or node.table is None:
            return name in state.stated
        rows = state.tables[node.table].rows
        if isinstance(rows, Unknown):
            return rows
        row = row_at(state, node.row)
        return row is not None and row in state.stated.get(name, ())

    return stated


def found_row(state: State, table: str, key: Sequence[Value]) -> int | Unknown | None:
    own = state.tables[table]
    kinds = set(map(type, key))
    if isinstance(own.rows, Unknown) or Unknown in kinds or Absent in kinds:
        return merged([own.rows, *key])
    if Interval in kinds:
        doubt = merged(map(open_question, key))
        return doubt if doubt.causes else because("range-as-key", table=table)
    return own.by_key.get(tuple(map(nominal, key) if Uncertain in kinds else key))


def _lookup(node: Lookup, parts: list[Compiled]) -> Compiled:
    table, name = node.table, node.slot or node.name
    choices = [_choices(part.type) for part in node.args]

    def look_up(state: State) -> Value:
        key = [part(state) for part in parts]
        row = found_row(state, table, key)
        if isinstance(row, Unknown):
            return _over_choices(state, table, name, _keys_for(key, choices), row) if name else row
        if name is None:
            return row is not None
        if row is None:
            return lacking(table, tuple(x.shown if type(x) is Text else str(x) for x in key))
        return state.columns[name][row]

    return look_up


def _choices(kind: Type) -> list[Value]:
    if kind.kind == "bool":
        return [True, False]
    return [text(label, kind.synonyms) for label in kind.labels] if kind.kind == "text" else []


def _keys_for(key: list[Value], choices: list[list[Value]]) -> Iterable[Sequence[Value]]:
    """All that a key could be, where a choice or a yes or no in it is not known. None, if anything else is not."""
    return product(*[own if isinstance(part, Unknown) else [part] for part, own in zip(key, choices, strict=True)])


def _over_choices(state: State, table: str, name: str, keys: Iterable[Sequence[Value]], doubt: Unknown) -> Value:
    rows = [found_row(state, table, key) for key in keys]
    results = [state.columns[name][row] for row in rows if isinstance(row, int)]
    return over_branches(doubt, results) if rows and len(results) == len(rows) else doubt


def _arithmetic(node: Arithmetic, operands: list[Compiled]) -> Numeric:
    a, b = _numbers(operands)
    if node.operator == "+":
        return lambda state: a(state) + b(state)
    if node.operator == "-":
        return lambda state: a(state) - b(state)
    if node.operator == "*":
        return lambda state: a(state) * b(state)
    function = divide if node.operator == "/" else raised
    return lambda state: function(a(state), b(state))


def _comparison(node: Comparison, operands: list[Compiled]) -> Condition:
    left, right = operands
    if node.operator == "==":
        return lambda state: equal(left(state), right(state))
    if node.operator == "!=":
        return lambda state: negation(equal(left(state), right(state)))
    a, b = _numbers(operands)
    sign, holds = node.operator, ORDERINGS[node.operator]
    if not node.guard:
        return lambda state: holds(a(state), b(state))

    def judged(state: State) -> Truth:
        if state.decision_rule == "simple":
            return holds(a(state), b(state))
        return decide(sign, a(state), b(state), state.decision_rule, node)

    return judged


def _band(node: Band, operands: list[Compiled]) -> Condition:
    value, a, b = _numbers(operands)
    above, below = (ORDERINGS[sign] for sign in node.operators)
    fixed = band_limits(node, a(State()), b(State())) if all(map(is_constant, node.args[1:])) else None
    plain = fixed if fixed and all_plain(fixed) and not node.guard else None

    def within(state: State) -> Truth:
        x = value(state)
        if plain and type(x) is exact:
            return above(x, plain[0]) and below(x, plain[1])
        low, high = fixed or band_limits(node, a(state), b(state))
        if node.guard and state.decision_rule != "simple":
            sides = zip(node.operators, (low, high), strict=True)
            return both(*(decide(sign, x, limit, state.decision_rule, node) for sign, limit in sides))
        return both(above(x, low), below(x, high))

    return within


def _logic(node: Logic, operands: list[Compiled]) -> Condition:
    decisive, conditions = node.operator == "or", _conditions(operands)

    def connect(state: State) -> Truth:
        result: Truth = not decisive
        for condition in conditions:
            x = condition(state)
            if x is decisive:
                return x
            if x is not result and isinstance(x, Unknown):
                result = x.absorb(result)
        return result

    return connect


def _choice(node: Choice, operands: list[Compiled]) -> Compiled:
    condition, (then, otherwise) = _conditions(operands)[0], operands[1:]

    def choose(state: State) -> Value:
        holds = condition(state)
        if holds is True:
            return then(state)
        if holds is False:
            return otherwise(state)
        return over_branches(holds, (then(state), otherwise(state)))

    return choose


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
        possible: list[Exact] = []
        doubts: list[Value] = []
        for rank, condition in rungs:
            holds = condition(state)
            if holds is not False:
                possible.append(rank)
                doubts.append(holds)
            if holds is True:
                doubt = merged(doubts)
                return hull(possible, doubt.reasons) if doubt.is_too_close else doubt
        return merged(doubts) if doubts else because("no-class")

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
    InOrder: compile_in_order,
}
