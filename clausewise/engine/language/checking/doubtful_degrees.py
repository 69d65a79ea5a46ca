"""Formulas whose degrees temperatures.py cannot read in one way. Release 0.1.0 loaded them, so they still load.

The readings that an author can safely have meant are tried in turn. If none fits, the formula is unknown, and says how
to write it. Only a plain temperature in the place of a plain difference is an error.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, combinations

from msgspec.structs import replace

from ...quantities.exact import exact
from ...quantities.symbols import PLAIN, TEMPERATURE, powers_in
from ..syntax.nodes import BadExpression, Fault
from ..tree import Arithmetic, Call, Constant, Lookup, Node, Reference, walk
from ..types import Type
from . import temperatures

_Reader = Callable[[Sequence[Node]], list[Node]]

# Degrees Celsius that are taken for kelvins come out some 273 too high. These tell the two apart in a record.
_LARGEST_DIFFERENCE, _WARMEST_SUM = exact(100), exact(473)
_MOST_TRIED = 6  # entries in one formula that may each be a difference


def compared(nodes: Sequence[Node]) -> list[Node]:
    return _read(temperatures.compared, nodes)


def fitted(node: Node, wanted: Type) -> Node:
    return _read(lambda nodes: [temperatures.fitted(nodes[0], wanted)], [node])[0]


def tolerance(node: Node) -> Node:
    return _read(lambda nodes: [temperatures.difference(nodes[0], "a tolerance")], [node], is_difference=True)[0]


def as_value(node: Node, is_difference: bool | None, on_a_scale: bool) -> Node:
    if is_difference is not None:
        return temperatures.as_value(node, is_difference, on_a_scale)
    return _read(lambda nodes: [temperatures.as_value(nodes[0], None, on_a_scale)], [node])[0]


def doubts_in(tree: Node) -> Iterator[Fault]:
    """For `lint`."""
    calls = (node for node in walk(tree) if isinstance(node, Call) and node.function in temperatures.SETTLED)
    return (setting for call in calls for setting in call.settings if isinstance(setting, Fault))


def _read(read: _Reader, nodes: Sequence[Node], is_difference: bool = False) -> list[Node]:
    try:
        return read(nodes)
    except BadExpression as error:
        if _is_plain_mistake(nodes, is_difference):
            raise
        fault = error.fault
    for attempt in _attempts(nodes, fault, is_difference):
        try:
            return read(attempt)
        except BadExpression:
            continue
    return [node if isinstance(node, Constant) and nodes[1:] else _given_up(node, fault) for node in nodes]


def _is_plain_mistake(nodes: Sequence[Node], is_difference: bool) -> bool:
    """A named temperature as a tolerance, or against a bare 0 or the difference of two others."""
    return any(map(_is_named_temperature, nodes)) and (is_difference or any(map(_is_plain_difference, nodes)))


def _is_named_temperature(node: Node) -> bool:
    return isinstance(node, Reference | Lookup) and node.type.is_temperature


def _is_plain_difference(node: Node) -> bool:
    if isinstance(node, Call) and node.function == "abs":
        node = node.args[0]
    if isinstance(node, Arithmetic):
        return node.operator == "-" and all(map(_is_named_temperature, node.args))
    return isinstance(node, Constant) and node.unit is None


def _attempts(nodes: Sequence[Node], fault: Fault, is_difference: bool) -> Iterator[Sequence[Node]]:
    is_physics = any(map(_is_in_kelvins, _parts(nodes)))
    nodes = [_with_absolute_factors(node, is_physics) for node in nodes]
    yield nodes
    entries = _entries(nodes)
    names = dict.fromkeys(each.name for each in reversed(entries) if not _on_a_scale(each) or each.type.shift != 1)
    for count in range(1, _MOST_TRIED + 1):
        for chosen in combinations(list(names)[:_MOST_TRIED], count):
            if is_difference or any(each.name not in chosen for each in entries):
                yield [_in_one_sense(node, chosen, fault) for node in nodes]
    if _is_all_in_kelvins(nodes, entries):
        yield [_settled("as_written", node, _either_kind(node)) for node in nodes]


def _parts(nodes: Sequence[Node]) -> list[Node]:
    return list(chain.from_iterable(map(_unsettled_parts, nodes)))


def _unsettled_parts(node: Node) -> Iterator[Node]:
    """Conditions inside it have been read already."""
    if node.type.kind != "bool" and not (isinstance(node, Call) and node.function in temperatures.SETTLED):
        yield node
        yield from _parts(node.args)


def _entries(nodes: Sequence[Node]) -> list[Reference | Lookup]:
    """The named temperatures that they read."""
    return [part for part in _parts(nodes) if isinstance(part, Reference | Lookup) and _is_entry(part)]


def _is_entry(node: Node) -> bool:
    return isinstance(node, Reference | Lookup) and node.type.dimension == TEMPERATURE and bool(node.type.shift)


def _on_a_scale(node: Node) -> bool:
    """In degrees Celsius or Fahrenheit."""
    return node.type.dimension == TEMPERATURE and bool(node.type.shown_in.zero)


def _is_in_kelvins(node: Node) -> bool:
    """A measured temperature as a factor of a law of physics, or a value that was worked out so."""
    if isinstance(node, Reference | Lookup):
        return node.type.dimension != TEMPERATURE and node.type.shift != 0
    if not isinstance(node, Arithmetic) or node.type.dimension == TEMPERATURE or any(map(_is_one_degree, node.args)):
        return False
    return any(_is_entry(arg) or _is_warm_kelvins(arg) for arg in node.args)


def _is_warm_kelvins(node: Node) -> bool:
    is_kelvins = node.type.dimension == TEMPERATURE and not _on_a_scale(node)
    return is_kelvins and isinstance(node, Constant) and node.number > _LARGEST_DIFFERENCE


def _is_one_degree(node: Node) -> bool:
    return isinstance(node, Constant) and node.digits == "1" and _on_a_scale(node)


def _with_absolute_factors(node: Node, is_physics: bool) -> Node:
    """In `v * p / t * 20 [degC]`, beside the gas constant, and as 0 [degC], written degrees are no difference."""
    if node.type.kind == "bool" or not node.args:
        return node
    args = [_with_absolute_factors(arg, is_physics) for arg in node.args]
    if isinstance(node, Arithmetic) and node.operator in "*/^":
        for at, (own, other) in enumerate((node.args, node.args[::-1])):
            only_scales = other.type.dimension == PLAIN and node.type.dimension == TEMPERATURE
            if not isinstance(own, Constant) or not _on_a_scale(own) or only_scales or _is_one_degree(own):
                continue
            if is_physics or float(own.digits) <= 0 or {"mol", "K"} <= powers_in(other.type.dimension).keys():
                args[at] = _settled("as_written", own, 1)
    return replace(node, args=tuple(args))


def _in_one_sense(node: Node, chosen: Sequence[str | None], fault: Fault) -> Node:
    """Reads `chosen` as differences, or a named sum as a temperature, where the record's figures bear that out."""
    entries = _entries([node])
    if not any(each.name in chosen for each in entries):
        return node
    if node is entries[0] and node.type.shift != 1:
        return _settled("if_below", node, 1, _WARMEST_SUM, fault)
    is_whole = node.type.dimension == TEMPERATURE and all(x.name in chosen and x.type.shift == 1 for x in entries)
    if is_whole and not any(isinstance(part, Constant) and _on_a_scale(part) for part in _parts([node])):
        return _settled("if_below", node, 0, _LARGEST_DIFFERENCE, fault)
    return replace(node, args=tuple(_in_one_sense(arg, chosen, fault) for arg in node.args))


def _is_all_in_kelvins(nodes: Sequence[Node], entries: Sequence[Node]) -> bool:
    """As in `t <= 1.05 * t1` with both in kelvins, or `2 * t <= 600 [K]`."""
    written = [part for part in _parts(nodes) if isinstance(part, Constant) and part.type.dimension == TEMPERATURE]
    if any(map(_on_a_scale, written)):
        return False
    is_against_kelvins = len(entries) == 1 and any(map(_is_warm_kelvins, written))
    return is_against_kelvins or not any(map(_on_a_scale, entries))


def _given_up(node: Node, fault: Fault) -> Node:
    return _settled("two_readings", node, _either_kind(node), fault)


def _either_kind(node: Node) -> int | None:
    return None if node.type.dimension == TEMPERATURE else 0


def _settled(function: str, node: Node, shift: int | None, *settings: object) -> Node:
    return Call(replace(node.type, shift=shift), node.span, (node,), function, settings, quote=node.quote)
