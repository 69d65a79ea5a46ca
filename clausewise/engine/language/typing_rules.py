"""The typing rules: which operands go together, and what comes of them."""

from collections.abc import Sequence

from msgspec.structs import replace

from ..problems import did_you_mean
from ..quantities.exact import exact
from ..quantities.symbols import PLAIN, TIME
from ..quantities.text import fold, text
from ..quantities.units import combined, read_unit
from .syntax.nodes import BadExpression, Fault
from .tree import Call, Constant, Node
from .types import ANY, DATE, NUMBER, Type, quantity, with_article


def fault(code: str, message: str, *nodes: Node, hint: str = "") -> BadExpression:
    return BadExpression(Fault(code, message, tuple((node.span, str(node.type)) for node in nodes), hint))


def expect(node: Node, *kinds: str, role: str) -> Node:
    if node.type.kind not in (*kinds, "any"):
        wanted = " or ".join("a number" if kind == "number" else with_article(Type(kind)) for kind in kinds)
        hint = "compare it with something, or ask whether it is there with given(...)" if "bool" in kinds else ""
        raise fault("type-mismatch", f"{role} must be {wanted}, not {with_article(node.type)}", node, hint=hint)
    return node


def agreed(nodes: Sequence[Node], verb: str) -> tuple[list[Node], Type]:
    """Make nodes that must be alike into one type, adapting constants to their company."""
    known = [node for node in nodes if node.type.kind != "any"]
    if not known:
        return list(nodes), ANY
    lead = min(known, key=lambda node: (node.type.kind != "class", _is_zero(node), isinstance(node, Constant)))
    adapted = [node if node is lead or node.type.kind == "any" else _adapted(node, lead, verb) for node in nodes]
    types = [node.type for node in adapted if node.type.kind != "any"]
    result = replace(lead.type, whole=all(each.whole for each in types))
    if result.unit is None:
        result = replace(result, unit=next((each.unit for each in types if each.unit), None))
    if result.kind == "text" and any(each.labels != result.labels for each in types):
        labels = dict.fromkeys(label for each in types for label in each.labels)
        result = replace(result, labels=tuple(labels) if all(each.labels for each in types) else ())
    return adapted, result


def _is_zero(node: Node) -> bool:
    return isinstance(node, Constant) and node.type.kind == "number" and not node.unit and node.value == 0


def _adapted(node: Node, lead: Node, verb: str) -> Node:
    own, wanted = node.type, lead.type
    if wanted.kind == "class" and own.kind == "text":
        return as_class(node, wanted)
    if wanted.kind == own.kind == "text" and isinstance(node, Constant):
        return _as_text(node, wanted, strict=verb == "compare")
    if wanted.kind == "number" and _is_zero(node):
        return replace(node, type=replace(wanted, whole=True, shift=0))
    pair = sorted((lead, node), key=lambda each: each.span)
    message = f"cannot {verb} {with_article(pair[0].type)} with {with_article(pair[1].type)}"
    if own.kind != wanted.kind or (own.kind == "class" and own.labels != wanted.labels):
        hint = 'write a date as date("2026-06-22")' if "date" in (own.kind, wanted.kind) else ""
        raise fault("type-mismatch", message, *pair, hint=hint)
    typed = node.digits if isinstance(node, Constant) else ""
    hint = f"did you mean {typed} [{wanted.shown_in.text}]?" if typed and wanted.shown_in.text else ""
    if own.dimension != wanted.dimension:
        raise fault("unit-mismatch", message, *pair, hint=hint)
    scaled = wanted.unit and wanted.unit.factor != 1
    if verb == "compare" and scaled and isinstance(node, Constant) and not node.unit and abs(node.number) > 1:
        raise fault("unit-mismatch", f"a bare {typed} here means {typed} × 100 %", *pair, hint=hint)
    return node


def as_class(node: Node, scale: Type) -> Node:
    labels = tuple(fold(label) for label in scale.labels)
    if not isinstance(node, Constant):
        return Call(scale, node.span, (node,), "as_class", (labels,))
    if node.value not in labels:
        hint = f"the classes are {', '.join(scale.labels)}"
        raise fault("unknown-choice", f"'{node.words}' is not a class of this scale", node, hint=hint)
    return Constant(scale, node.span, (), exact(labels.index(node.value)))


def _as_text(node: Constant, wanted: Type, strict: bool) -> Node:
    value = text(node.words, wanted.synonyms)
    if strict and wanted.labels and value not in map(fold, wanted.labels):
        hint = did_you_mean(value, wanted.labels, f"the choices are {', '.join(wanted.labels)}")
        raise fault("unknown-choice", f"'{value.shown}' is not one of the choices", node, hint=hint)
    return replace(node, value=value)


def added(operator: str, left: Node, right: Node) -> tuple[Node, Node, Type]:
    a, b = left.type, right.type
    if "any" in (a.kind, b.kind):
        return left, right, ANY
    if a.kind == b.kind == "date" and operator == "-":
        unit = read_unit("d" if a.whole or b.whole else "h")
        return left, right, replace(quantity(TIME, unit), whole=a.whole and b.whole)
    if a.kind == "date" and b.kind == "number" and b.dimension == TIME:
        return left, right, DATE
    for node in (left, right):
        expect(node, "number", role=f"each side of {operator}")
    (left, right), result = agreed((left, right), "combine")
    return left, right, result


def multiplied(operator: str, left: Node, right: Node) -> Type:
    a, b = (expect(node, "number", role=f"each side of {operator}").type for node in (left, right))
    if "any" in (a.kind, b.kind):
        return ANY
    if b.dimension == PLAIN and (a.dimension != PLAIN or not (b.unit and b.unit.text)):
        scaled = a
    elif a.dimension == PLAIN and operator == "*":
        scaled = b
    else:
        return quantity(combined(a.dimension, b.dimension, 1 if operator == "*" else -1))
    return replace(scaled, whole=operator == "*" and a.whole and b.whole)


def raised(base: Node, exponent: Node) -> Type:
    for node in (base, exponent):
        expect(node, "number", role="each side of ^")
    if "any" in (base.type.kind, exponent.type.kind):
        return ANY
    if exponent.type.dimension != PLAIN:
        raise fault("unit-mismatch", "an exponent must be a plain number", exponent)
    if base.type.dimension == PLAIN:
        return NUMBER
    if not isinstance(exponent, Constant):
        hint = "divide by the unit first: (speed / 1 [m/s]) ^ n"
        raise fault("unit-mismatch", "a quantity can only be raised to a written number", base, hint=hint)
    return quantity(combined(PLAIN, base.type.dimension, exponent.number))
