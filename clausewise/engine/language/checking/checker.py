"""Syntax tree to checked tree. Goes on after a fault, so that one run finds them all."""

from collections.abc import Callable
from itertools import pairwise

from msgspec.structs import replace

from ...problems import Unreadable, did_you_mean
from ...quantities.exact import approximate, exact
from ...quantities.spelling import read_number
from ...quantities.symbols import PLAIN
from ...quantities.text import text
from ...quantities.units import read_unit
from ...quantities.values import Value
from .. import typing_rules
from ..syntax.nodes import BadExpression, Fault, Syntax, complaint
from ..tree import (
    MIRRORED,
    Arithmetic,
    Band,
    Call,
    Choice,
    Comparison,
    Constant,
    Logic,
    Lookup,
    Node,
    Reference,
    RowPath,
    placeholder,
)
from ..types import ANY, BOOL, NUMBER, Type, quantity
from ..typing_rules import agreed, expect
from . import calls, doubtful_degrees, named_formulas
from .scope import Scope

_SIGNS = {"≤": "<=", "≥": ">="}
_CONSTANTS: dict[str, tuple[Type, Value]] = {
    "true": (BOOL, True),
    "false": (BOOL, False),
    "pi": (NUMBER, approximate("acos", exact(-1))),
}
RESERVED_WORDS = (*_CONSTANTS, "this", "record")


class TypeChecker:
    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.formulas_used: list[str] = []

    def check(self, syntax: Syntax, scope: Scope) -> Node:
        rule: Callable[[Syntax, Scope], Node] = getattr(self, f"_{syntax.kind}")
        if argument := named_formulas.argument_for(syntax, scope):
            return self.check(*argument)
        try:
            node = rule(syntax, scope)
            is_own = syntax.quote and not node.quote and syntax.kind != "group"
            return replace(node, quote=syntax.quote) if is_own else node
        except BadExpression as error:
            self.faults.append(error.fault)
        except Unreadable as error:
            self.faults.append(Fault(error.code, error.message, ((syntax.span, ""),), error.hint))
        return placeholder(ANY, syntax.span)

    def condition(self, syntax: Syntax, scope: Scope, role: str) -> Node:
        return expect(self.check(syntax, scope), "bool", role=role)

    def _number(self, syntax: Syntax, scope: Scope, sign: str = "") -> Node:
        digits = sign + syntax.text
        value = read_number(digits, ".")[0]
        if not syntax.args:
            return Constant(replace(NUMBER, whole=value.denominator == 1), syntax.span, (), value, digits)
        unit = read_unit(syntax.args[0].text.strip("[]"), scope.catalogue.units)
        kind = quantity(unit.dimension, unit, is_difference=False)
        return Constant(kind, syntax.span, (), unit.to_base(value), digits, unit)

    def _string(self, syntax: Syntax, scope: Scope) -> Node:
        typed = syntax.text[1:-1]
        return Constant(Type("text", labels=(typed,)), syntax.span, (), text(typed))

    def _group(self, syntax: Syntax, scope: Scope) -> Node:
        inner = self.check(syntax.args[0], scope)
        return replace(inner, span=syntax.span)

    def _faulty(self, syntax: Syntax, scope: Scope) -> Node:
        return placeholder(ANY, syntax.span)

    def _no_case(self, syntax: Syntax, scope: Scope) -> Node:
        return Call(ANY, syntax.span, (), "no_case")

    def _list(self, syntax: Syntax, scope: Scope) -> Node:
        raise complaint("type-mismatch", "a list can only stand beside `in`", syntax, "write x in [a, b]")

    def _name(self, syntax: Syntax, scope: Scope) -> Node:
        if syntax.text in _CONSTANTS:
            kind, value = _CONSTANTS[syntax.text]
            return Constant(kind, syntax.span, (), value)
        name, row = self.resolve(syntax, scope)
        return Reference(scope.catalogue.type_of(name), syntax.span, (), name, row)

    def resolve(self, syntax: Syntax, scope: Scope) -> tuple[str, RowPath | None]:
        name, catalogue = syntax.text, scope.catalogue
        head, _, rest = name.partition(".")
        registers = [] if rest else [register for register, _ in scope.visible()]
        if head == "this" and scope.own_row:
            name, registers = rest, [1]
        for register in registers:
            found = scope.columns_called(name, register)
            if len(found) > 1:
                hint = f"look the row up: {found[0][0].replace('.', '[key].')}"
                raise complaint("ambiguous-name", f"{name} could be {found[0][0]} or {found[1][0]}", syntax, hint)
            if found:
                scope.need(found[0][1])
                return found[0]
        if head == "record":
            name = rest
        table = name.partition(".")[0] if catalogue.shape(name.partition(".")[0]) else None
        if head != "this" and catalogue.has(name) and (not table or scope.visited(table)):
            return name, scope.visited(table) if table else None
        if table and (name == table or catalogue.has(name)):
            hint = "use an aggregate such as sum, max or all; inside a row, use the column's bare name"
            raise complaint("whole-column", f"{name} has a value in every row, and one is needed", syntax, hint)
        hint = did_you_mean(name, scope.suggestions(), "define it under fields, tables or values")
        raise complaint("unknown-name", f"{syntax.text} is not defined", syntax, hint)

    def _negate(self, syntax: Syntax, scope: Scope) -> Node:
        if syntax.args[0].kind == "number":
            return self._number(syntax.args[0]._replace(span=syntax.span), scope, "-")
        operand = expect(self.check(syntax.args[0], scope), "number", role="what follows a minus")
        return Call(operand.type, syntax.span, (operand,), "negate")

    def _binary(self, syntax: Syntax, scope: Scope) -> Node:
        left, *others = [self.check(operand, scope) for operand in syntax.args[::2]]
        for sign, right in zip(syntax.args[1::2], others, strict=True):
            if sign.text in "+-":
                left, right, kind = typing_rules.added(sign.text, left, right)
            elif sign.text == "^":
                kind = typing_rules.raised(left, right)
            else:
                kind = typing_rules.multiplied(sign.text, left, right)
            left = _folded(Arithmetic(kind, (left.span[0], right.span[1]), (left, right), sign.text, quote=sign.quote))
        return left

    def _comparison(self, syntax: Syntax, scope: Scope) -> Node:
        signs = [_SIGNS.get(sign.text, sign.text) for sign in syntax.args[1::2]]
        operands, _ = agreed([self.check(operand, scope) for operand in syntax.args[::2]], "compare")
        operands = doubtful_degrees.compared(operands)
        if set(signs) - {"==", "!="}:
            for operand in operands:
                expect(operand, "number", "date", "class", role="each side of < or >")
        if len(signs) == 2 and {sign[0] for sign in signs} in ({"<"}, {">"}):
            first, value, last = operands
            if signs[0][0] == "<":
                return Band(BOOL, syntax.span, (value, first, last), False, (MIRRORED[signs[0]], signs[1]))
            return Band(BOOL, syntax.span, (value, last, first), False, (signs[1], MIRRORED[signs[0]]))
        links = tuple(
            Comparison(BOOL, (a.span[0], b.span[1]), (a, b), sign, quote=written.quote)
            for sign, written, (a, b) in zip(signs, syntax.args[1::2], pairwise(operands), strict=True)
        )
        return links[0] if len(links) == 1 else Logic(BOOL, syntax.span, links, "and")

    def _within(self, syntax: Syntax, scope: Scope) -> Node:
        value, centre, tolerance = (self.check(operand, scope) for operand in syntax.args)
        (value, centre), _ = agreed((expect(value, "number", "date", role="what is `within`"), centre), "compare")
        if value.type.kind == "number":
            agreed((value, tolerance), "compare")
        typing_rules.added("+", centre, tolerance)
        value, centre = doubtful_degrees.compared((value, centre))
        tolerance = doubtful_degrees.tolerance(tolerance)
        return Band(BOOL, syntax.span, (value, centre, tolerance), True)

    def _in(self, syntax: Syntax, scope: Scope) -> Node:
        item, among = syntax.args[0], named_formulas.unwrapped(syntax.args[1], scope)
        if among.kind == "list":
            operands, _ = agreed([self.check(operand, scope) for operand in (item, *among.args)], "compare")
            return Call(BOOL, syntax.span, tuple(doubtful_degrees.compared(operands)), "in")
        key = self._key(among, item.args if item.kind == "list" else (item,), scope)
        return Lookup(BOOL, syntax.span, key, among.text, None)

    def _lookup(self, syntax: Syntax, scope: Scope) -> Node:
        table = named_formulas.unwrapped(syntax.args[0], scope)
        key = self._key(table, syntax.args[1:], scope)
        name = f"{table.text}.{syntax.text}"
        if not scope.catalogue.has(name):
            hint = did_you_mean(name, scope.catalogue.names())
            raise complaint("unknown-name", f"{table.text} has no column {syntax.text}", syntax, hint)
        return Lookup(scope.catalogue.type_of(name), syntax.span, key, table.text, name)

    def _key(self, table: Syntax, parts: tuple[Syntax, ...], scope: Scope) -> tuple[Node, ...]:
        shape = scope.catalogue.shape(table.text) if table.kind == "name" else None
        if not shape or not shape.key:
            raise complaint("unknown-name", "a table with a key is needed here", table, "or a list: [a, b]")
        if len(parts) != len(shape.key):
            hint = f"its key is [{', '.join(shape.key)}]"
            raise complaint("arguments", f"{shape.name} needs a key of {len(shape.key)}", table, hint)
        scope.catalogue.need_rows(shape.name)
        key = []
        for column, part in zip(shape.key, parts, strict=True):
            name = f"{shape.name}.{column}"
            wanted = Reference(scope.catalogue.type_of(name), table.span, (), name, None)
            node = doubtful_degrees.fitted(agreed((wanted, self.check(part, scope)), "compare")[0][1], wanted.type)
            if wanted.type.synonyms and node.type.synonyms != wanted.type.synonyms:
                node = Call(wanted.type, node.span, (node,), "as_named", (wanted.type.synonyms,))
            key.append(node)
        return tuple(key)

    def _not(self, syntax: Syntax, scope: Scope) -> Node:
        return Call(BOOL, syntax.span, (self.condition(syntax.args[0], scope, "what follows `not`"),), "not")

    def _logic(self, syntax: Syntax, scope: Scope) -> Node:
        word = syntax.args[1].text
        operands = [self.check(operand, scope) for operand in syntax.args[::2]]
        return Logic(BOOL, syntax.span, tuple(expect(x, "bool", role=f"each side of `{word}`") for x in operands), word)

    def _if(self, syntax: Syntax, scope: Scope) -> Node:
        condition, *branches = (self.check(part, scope) for part in syntax.args)
        branches, kind = agreed(branches, "mix")
        return Choice(kind, syntax.span, (expect(condition, "bool", role="what follows `if`"), *branches))

    def _call(self, syntax: Syntax, scope: Scope) -> Node:
        if formula := scope.catalogue.formulas.get(syntax.text):
            return named_formulas.check_use(self, formula, syntax, scope)
        return calls.check_call(self, syntax, scope)

    def _where(self, syntax: Syntax, scope: Scope) -> Node:
        raise complaint("arguments", "only an aggregate takes `where`", syntax, "sum(table.column where ...)")


def _folded(node: Arithmetic) -> Node:
    """A written fraction such as (1/3) becomes one constant, so that it can be an exponent."""
    left, right = node.args
    if node.operator == "/" and isinstance(left, Constant) and isinstance(right, Constant):
        plain = node.type.kind == "number" and node.type.dimension == PLAIN and not (left.unit or right.unit)
        if plain and right.value != 0:
            return Constant(
                NUMBER, node.span, (), left.number / right.number, f"{left.digits}/{right.digits}", quote=node.quote
            )
    return node
