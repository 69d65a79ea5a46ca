"""Text to syntax tree, with one level for each precedence: pyparsing's infix_notation is far too slow.

A run that finds its rulesets in the cache does not import this.
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache

import pyparsing as pp

from ... import limits
from .nodes import BadExpression, Fault, Syntax
from .recursion import room_to_recurse

KEYWORDS = ("and", "or", "not", "in", "if", "then", "else", "within", "where")
_WORD = r"[A-Za-z_][A-Za-z0-9_]*"
_HINTS = (
    (r"=(?!=)", "write == to compare"),
    (r"&&?", "write `and`"),
    (r"\|\|?", "write `or`"),
    (r"\*", "write ^ for a power"),
    (r"where\b", "`where` goes inside an aggregate: sum(table.column where condition)"),
    (r"[^\W\d]|°", "a unit goes in square brackets: 20 [ug/m3]"),
)


@lru_cache(maxsize=4096)
def parse(source: str) -> Syntax:
    too_deep = BadExpression(
        Fault(
            "limit",
            f"the expression is nested past the limit of {limits.EXPRESSION_DEPTH} levels",
            (((0, 1), ""),),
            "name its parts as values",
        )
    )
    if _bracket_depth(source) > limits.EXPRESSION_DEPTH:
        raise too_deep
    try:
        with room_to_recurse():
            tree: Syntax = _grammar().parse_string(source, parse_all=True)[0]
            if _depth(tree) > limits.EXPRESSION_DEPTH + 2:
                raise too_deep
    except RecursionError:
        raise too_deep from None
    except pp.ParseBaseException as error:
        raise BadExpression(_syntax_fault(source, error.loc, error.msg)) from None
    return tree


def _bracket_depth(source: str) -> int:
    depth = deepest = 0
    for bracket in re.findall(r"[][()]", source):
        depth += 1 if bracket in "([" else -1
        deepest = max(deepest, depth)
    return deepest


def _depth(tree: Syntax) -> int:
    own = len(tree.args) // 2 if tree.kind == "binary" else 1
    return own + max([_depth(arg) for arg in tree.args], default=0)


def _syntax_fault(source: str, position: int, expected: str) -> Fault:
    rest = source[position:].lstrip()
    position = len(source) - len(rest)
    word = re.match(r"\w+|\S", rest)
    hint = next((hint for pattern, hint in _HINTS if re.match(pattern, rest)), "")
    if "end of text" not in expected:
        hint = (hint if not re.match(r"\w", rest) else "") or (expected.lower() if len(expected) < 30 else "")
    message = f"did not expect '{word[0]}' here" if word else "the expression ends too early"
    mark = (position, position + (len(word[0]) if word else 1))
    return Fault("syntax", message, ((mark, ""),), hint or "a value, a name or a bracket must come here")


def _node(kind: str, text: str = "", keep: slice = slice(None)) -> Callable[[pp.ParseResults], Syntax]:
    def build(tokens: pp.ParseResults) -> Syntax:
        parts = tuple(tokens)
        return Syntax(kind, text, (parts[0].span[0], parts[-1].span[1]), parts[keep])

    return build


def _if_several(kind: str) -> Callable[[pp.ParseResults], Syntax]:
    build = _node(kind)
    return lambda tokens: tokens[0] if len(tokens) == 1 else build(tokens)


def _number(tokens: pp.ParseResults) -> Syntax:
    return Syntax("number", tokens[0].text, (tokens[0].span[0], tokens[-1].span[1]), tuple(tokens[1:]))


def _named(tokens: pp.ParseResults) -> Syntax:
    parts: list[Syntax] = list(tokens)
    span = parts[0].span[0], parts[-1].span[1]
    if len(parts) == 1:
        return parts[0]
    if parts[1].text == "(":
        return Syntax("call", parts[0].text, span, tuple(parts[2:-1]))
    return Syntax("lookup", parts[-1].text[1:], span, (parts[0], *parts[2:-2]))


def _compared(tokens: pp.ParseResults) -> Syntax:
    parts: list[Syntax] = list(tokens)
    if len(parts) == 1:
        return parts[0]
    if parts[1].text == "within":
        return _node("within", keep=slice(0, 5, 2))(tokens)
    if parts[1].text.endswith("in"):
        membership = _node("in", keep=slice(0, 3, 2))(tokens)
        return membership if parts[1].text == "in" else Syntax("not", "", membership.span, (membership,))
    return _node("comparison")(tokens)


@cache
def _grammar() -> pp.ParserElement:
    def token(pattern: str, name: str, kind: str = "operator") -> pp.ParserElement:
        def build(_: str, start: int, tokens: pp.ParseResults) -> Syntax:
            return Syntax(kind, tokens[0], (start, start + len(tokens[0])))

        return pp.Regex(pattern).set_name(name).set_parse_action(build)

    def sign(text: str) -> pp.ParserElement:
        return token(re.escape(text) + (r"\b" if text.isalpha() else ""), f"'{text}'")

    def listed(item: pp.ParserElement) -> pp.ParserElement:
        return item + pp.ZeroOrMore(pp.Suppress(",") - item)

    def level(kind: str, operand: pp.ParserElement, operator: pp.ParserElement) -> pp.ParserElement:
        return (operand + pp.ZeroOrMore(operator - operand)).set_parse_action(_if_several(kind))

    expression, unary, negation = pp.Forward(), pp.Forward(), pp.Forward()
    name = token(rf"(?!(?:{'|'.join(KEYWORDS)})\b){_WORD}(?:\.{_WORD})*", "a name", "name")
    digits = token(r"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?", "a number", "number")
    number = (digits + pp.Opt(token(r"\[[^][]*\]|%|‰", "a unit", "unit"))).set_parse_action(_number)
    string = token(r"\"[^\"]*\"|'[^']*'", "text", "string")
    argument = (expression + pp.Opt(sign("where").suppress() - expression)).set_parse_action(_if_several("where"))
    call = sign("(") - (sign(")") | listed(argument) - sign(")"))
    lookup = sign("[") - listed(expression) + sign("]") + token(rf"\.{_WORD}", ".column")
    named = (name + pp.Opt(call | lookup)).set_parse_action(_named)
    group = (sign("(") - expression + sign(")")).set_parse_action(_node("group", keep=slice(1, 2)))
    items = (sign("[") - listed(expression) + sign("]")).set_parse_action(_node("list", keep=slice(1, -1)))
    atom = (named | number | string | group | items).set_name("a value")
    power = (atom + pp.Opt(sign("^") - unary)).set_parse_action(_if_several("binary"))
    unary <<= (sign("-") - unary).set_parse_action(_node("negate", keep=slice(1, 2))) | power
    product = level("binary", unary, token(r"[*/]", "* or /"))
    total = level("binary", product, token(r"\+(?!/-)|-", "+ or -"))
    relation = (
        pp.OneOrMore(token(r"<=|>=|==|!=|<|>|≤|≥", "a comparison") - total)
        | sign("within") - total + token(r"±|\+/-", "'±'") + total
        | token(r"(?:not\s+)?in\b", "'in'") - total
    )
    comparison = (total + pp.Opt(relation)).set_parse_action(_compared)
    negation <<= (sign("not") - negation).set_parse_action(_node("not", keep=slice(1, 2))) | comparison
    disjunction = level("logic", level("logic", negation, sign("and")), sign("or"))
    choice = sign("if") - expression + sign("then") + expression + sign("else") + expression
    expression <<= choice.set_parse_action(_node("if", keep=slice(1, 6, 2))) | disjunction
    return expression.parse_with_tabs()
