"""Named formulas. One is read where it is used, as if it stood there with its arguments put in."""

from typing import Protocol

from msgspec.structs import replace

from ..syntax.nodes import Fault, Quote, Span, Syntax, complaint
from ..tree import Node
from .scope import Argument, Formula, Scope

_MOST_USES = 500  # in one expression: formulas that each use the next twice would otherwise take for ever


class Expanding(Protocol):
    faults: list[Fault]
    formulas_used: list[str]

    def check(self, syntax: Syntax, scope: Scope) -> Node: ...


def check_use(checker: Expanding, formula: Formula, syntax: Syntax, scope: Scope) -> Node:
    if formula.name in scope.within:
        circle = " -> ".join([*scope.within, formula.name])
        raise complaint("cycle", f"the formula {formula.name} uses itself: {circle}", syntax, "break the circle")
    if len(syntax.args) != len(formula.parameters):
        message = f"{formula.name} cannot take {len(syntax.args)} argument(s)"
        raise complaint("arguments", message, syntax, f"write {formula.usage}")
    if len(checker.formulas_used) >= _MOST_USES:
        raise complaint("limit", f"formulas are used more than {_MOST_USES} times here", syntax, "name parts as values")
    checker.formulas_used.append(formula.name)
    arguments = {name: Argument(arg, scope) for name, arg in zip(formula.parameters, syntax.args, strict=True)}
    inner = replace(scope, arguments=arguments, within=(*scope.within, formula.name))
    before = len(checker.faults)
    node = checker.check(_moved(formula.body, formula, syntax.span), inner)
    if not scope.within:
        where = f" (in {formula.usage})"
        checker.faults[before:] = [fault._replace(message=fault.message + where) for fault in checker.faults[before:]]
    return replace(node, span=syntax.span, quote=node.quote and node.quote._replace(is_whole=not syntax.quote))


def _moved(syntax: Syntax, formula: Formula, to: Span) -> Syntax:
    """A fault in it is then marked where it is used."""
    quote = Quote(formula.name, formula.source[slice(*syntax.span)], syntax.span[0])
    return syntax._replace(span=to, quote=quote, args=tuple(_moved(arg, formula, to) for arg in syntax.args))


def argument_for(syntax: Syntax, scope: Scope) -> Argument | None:
    """What a parameter stands for. Its names keep the meaning that they have where the formula is used."""
    if syntax.kind != "name" or syntax.text not in scope.arguments:
        return None
    given, outer = scope.arguments[syntax.text]
    hidden = tuple(frame._replace(bare=False) for frame in scope.frames[len(outer.frames) :])
    outer = replace(outer, frames=(*outer.frames, *hidden))
    return argument_for(given, outer) or Argument(given, outer)


def unwrapped(syntax: Syntax, scope: Scope) -> Syntax:
    """For a parameter that stands for a table."""
    argument = argument_for(syntax, scope)
    return argument.syntax if argument else syntax
