"""What decided the commonest checks, read off without a search."""

from collections.abc import Callable
from functools import lru_cache

from ..language.checker import MIRRORED
from ..language.evaluator import compile_tree
from ..language.state import State
from ..language.tree import (
    Band,
    Comparison,
    band_limits,
    is_constant,
)
from ..quantities.arithmetic import all_plain
from ..quantities.exact import exact
from ..result import Compared, Limit
from ..ruleset.model import Expression
from .amounts import amount_of
from .margins import subject_of


@lru_cache(maxsize=4096)
def plain_reader(expression: Expression) -> Callable[[State], Compared | None] | None:
    """For the commonest rules, one number against a limit or a band: what a bare Comparer gives, without the search."""
    node = expression.tree
    if not isinstance(node, Comparison | Band) or node.quote or any(arg.type.kind != "number" for arg in node.args):
        return None
    subject, kind = subject_of(node)
    is_first, written = subject is node.args[0], expression.source[slice(*subject.span)]
    value_in, others = compile_tree(subject), [arg for arg in node.args if arg is not subject]
    others_in = [compile_tree(arg) for arg in others]

    def limits_in(state: State) -> tuple[Limit, ...]:
        bounds = [other(state) for other in others_in]
        if not all_plain(bounds):
            return ()
        if isinstance(node, Comparison):
            return (Limit(node.operator if is_first else MIRRORED[node.operator], amount_of(bounds[0], kind)),)
        amounts = (amount_of(bound, kind) for bound in band_limits(node, bounds[0], bounds[1]))
        return tuple(map(Limit, node.operators, amounts))

    fixed = limits_in(State()) if all(map(is_constant, others)) else ()

    def read(state: State) -> Compared | None:
        value, limits = value_in(state), fixed or limits_in(state)
        return Compared(written, amount_of(value, kind), limits) if limits and type(value) is exact else None

    return read
