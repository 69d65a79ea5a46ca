"""What decided the commonest checks, read off without a search: one plain number, or a column of them, against a limit.

A reader gives the numbers that a bare Comparer gives for a check that passed, or None where it meets anything else.
"""

from collections.abc import Callable
from functools import lru_cache

from ..language.evaluator import compile_rows, compile_tree
from ..language.state import Compiled, State
from ..language.tree import MIRRORED, Aggregate, Band, Comparison, Node, band_limits, is_constant
from ..quantities.exact import all_plain, exact
from ..quantities.unknown import Unknown
from ..quantities.values import Value
from ..result import Compared, Limit
from ..ruleset.model import Expression
from .amounts import amount_of, plain_amounts
from .margins import subject_of

Reader = Callable[[State], Compared | None]


@lru_cache(maxsize=4096)
def plain_reader(expression: Expression) -> Reader | None:
    node = expression.tree
    if isinstance(node, Comparison | Band) and _is_of_numbers(node):
        return _reader(node, expression.source, compile_tree(subject_of(node)[0]))
    if isinstance(node, Aggregate) and node.function == "all" and not (node.filtered or node.owner):
        condition = node.args[0]
        if isinstance(condition, Comparison) and condition.operator[0] in "<>" and _is_of_numbers(condition):
            return _tightest_reader(node, condition, expression.source)
    return None


def _is_of_numbers(node: Node) -> bool:
    return not node.quote and all(arg.type.kind == "number" for arg in node.args)


def _reader(node: Comparison | Band, source: str, value_in: Compiled) -> Reader:
    subject, kind = subject_of(node)
    is_first, written, as_amount = subject is node.args[0], source[slice(*subject.span)], plain_amounts(kind)
    others = [arg for arg in node.args if arg is not subject]
    others_in = [compile_tree(arg) for arg in others]

    def limits_in(state: State) -> tuple[Limit, ...]:
        bounds = [other(state) for other in others_in]
        if not all_plain(bounds):
            return ()
        if isinstance(node, Comparison):
            return (Limit(node.operator if is_first else MIRRORED[node.operator], as_amount(bounds[0])),)
        amounts = (amount_of(bound, kind) for bound in band_limits(node, bounds[0], bounds[1]))
        return tuple(map(Limit, node.operators, amounts))

    fixed = limits_in(State()) if all(map(is_constant, others)) else ()

    def read(state: State) -> Compared | None:
        value, limits = value_in(state), fixed or limits_in(state)
        return Compared(written, as_amount(value), limits) if limits and type(value) is exact else None

    return read


def _tightest_reader(node: Aggregate, condition: Comparison, source: str) -> Reader | None:
    """Against one limit for all rows, the row with the least room is that of the largest or the smallest value."""
    subject = subject_of(condition)[0]
    if not all(is_constant(arg) for arg in condition.args if arg is not subject):
        return None
    column_in = compile_rows(subject, node.register)
    extreme = max if (condition.operator[0] == "<") == (subject is condition.args[0]) else min

    def tightest(state: State) -> Value:
        rows = state.tables[node.table].rows
        values = [] if isinstance(rows, Unknown) else column_in(state, rows)
        return extreme(values) if values and all_plain(values) else Unknown()

    return _reader(condition, source, tightest)
