"""Names the subject of a comparison by the ruleset's titles, so that no formula reaches a reader."""

from ..language.tree import Aggregate, Arithmetic, Call, Choice, Constant, InOrder, Lookup, Node, Reference
from ..quantities.unknown import Unknown
from ..result import Amount, Named, Term
from .amounts import amount_of, named
from .probe import Probe

_DEEPEST = 2  # past this, a name would be harder to read than none
_AS_THEIR_ARGUMENT = {
    *("abs", "round", "round_significant", "floor", "ceil", "lower", "upper", "day"),
    *("with_uncertainty", "as_class", "as_named", "as_written", "if_below", "two_readings"),
}
_OF_A_COLUMN = ("sum", "mean", "median", "stdev", "min", "max", "first", "last", "count_distinct")


def term_of(probe: Probe, node: Node) -> Term | Named | None:
    term = _term(probe, node, 0)
    return None if isinstance(term, Amount) else term


def _term(probe: Probe, node: Node, depth: int) -> Term | Named | Amount | None:
    if isinstance(node, Reference):
        return named(probe.edition, node.name)
    if isinstance(node, Lookup) and node.name:
        return named(probe.edition, node.name)
    if isinstance(node, Constant):
        return amount_of(node.value, node.type)
    if isinstance(node, Call) and node.function in _AS_THEIR_ARGUMENT:
        return _term(probe, node.args[0], depth)
    if isinstance(node, Aggregate) and node.function == "count":
        return Term("matching" if node.filtered else "count", (named(probe.edition, node.table),))
    if isinstance(node, Aggregate):
        return _made_of(probe, node.function, node.columns, depth, False) if node.function in _OF_A_COLUMN else None
    if isinstance(node, Arithmetic):
        is_flat = not any(isinstance(arg, Arithmetic) for arg in node.args)
        return _made_of(probe, node.operator, node.args, depth) if is_flat and node.operator != "^" else None
    if isinstance(node, InOrder) and node.function == "previous":
        return _made_of(probe, "previous", node.args[:1], depth)
    taken = _taken(probe, node)
    return _term(probe, taken, depth) if taken else None


def _made_of(probe: Probe, code: str, nodes: tuple[Node, ...], depth: int, in_row: bool = True) -> Term | None:
    """Inside an aggregate there is no row to tell which branch was taken."""
    if depth >= _DEEPEST or not (in_row or all(isinstance(node, Reference) for node in nodes)):
        return None
    parts = tuple(part for node in nodes if (part := _term(probe, node, depth + 1)) is not None)
    return Term(code, parts) if len(parts) == len(nodes) else None


def _taken(probe: Probe, node: Node) -> Node | None:
    if isinstance(node, Choice):
        return probe.branch(node)
    if isinstance(node, Call) and node.function == "first_given":
        return next((arg for arg in node.args if not isinstance(probe.value(arg), Unknown)), None)
    return None
