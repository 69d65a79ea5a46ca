"""What decided the commonest checks, read off without a search: one plain number, or a column of them, against a limit.

A reader gives the numbers that a bare Comparer gives for a check that passed, or None where it meets anything else.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache

from ..language.evaluation.evaluator import compile_rows, compile_tree
from ..language.evaluation.extremes import compile_extreme
from ..language.evaluation.state import State
from ..language.tree import MIRRORED, Aggregate, Band, Comparison, Node, band_limits, is_constant
from ..quantities.exact import ZERO, Exact, all_plain, exact
from ..quantities.unknown import Key
from ..quantities.values import Value
from ..result import Finding, Limit, PlainLimits, PlainlyMet
from ..ruleset.model import Expression
from .amounts import amount_of
from .margins import subject_of

Reader = Callable[[State, int, Key], Sequence[Finding] | None]


@lru_cache(maxsize=4096)
def plain_reader(expression: Expression) -> Reader | None:
    node = expression.tree
    if isinstance(node, Comparison | Band) and _is_of_numbers(node):
        return _reader(node, expression.source, compile_tree(subject_of(node)[0]))
    if isinstance(node, Aggregate) and (extreme := compile_extreme(node, compile_rows)):
        condition = node.args[0]
        if isinstance(condition, Comparison) and _is_of_numbers(condition):
            return _reader(condition, expression.source, extreme)
    return None


def _is_of_numbers(node: Node) -> bool:
    return not node.quote and all(arg.type.kind == "number" for arg in node.args)


def _reader(node: Comparison | Band, source: str, value_in: Callable[[State], Value | None]) -> Reader:
    subject, kind = subject_of(node)
    written, unit = source[slice(*subject.span)], kind.shown_in
    factor, zero = unit.factor, ZERO if kind.is_difference else unit.zero
    others = [arg for arg in node.args if arg is not subject]
    others_in = [compile_tree(arg) for arg in others]

    @lru_cache(maxsize=64)
    def limits_at(*bounds: Exact) -> PlainLimits:
        if isinstance(node, Band):
            ends = list(zip(node.operators, band_limits(node, *bounds), strict=True))
        else:
            ends = [(node.operator if subject is node.args[0] else MIRRORED[node.operator], bounds[0])]
        return PlainLimits(written, unit.text, tuple(Limit(sign, amount_of(end, kind)) for sign, end in ends))

    def limits_in(state: State) -> PlainLimits | None:
        bounds = [other(state) for other in others_in]
        return limits_at(*bounds) if all_plain(bounds) else None

    fixed = limits_in(State()) if all(map(is_constant, others)) else None

    def read(state: State, row: int, key: Key) -> PlainlyMet | None:
        value, limits = value_in(state), fixed or limits_in(state)
        if limits is None or type(value) is not exact:
            return None
        return PlainlyMet(row, key, limits, (value - zero if zero else value) / factor)

    return read
