"""Text to syntax tree, by recursive descent: one method for each precedence."""

import re
from collections.abc import Callable
from functools import lru_cache

from ... import limits
from .nodes import BadExpression, Fault, Syntax
from .recursion import room_to_recurse

KEYWORDS = ("and", "or", "not", "in", "if", "then", "else", "within", "where")
_WORD = r"[A-Za-z_][A-Za-z0-9_]*"
_SPACE = re.compile(r"[ \t\r\n]*")
_NAME = re.compile(rf"(?!(?:{'|'.join(KEYWORDS)})\b){_WORD}(?:\.{_WORD})*")
_COLUMN = re.compile(rf"\.{_WORD}")
_DIGITS = re.compile(r"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")
_UNIT = re.compile(r"\[[^][]*\]|%|‰")
_STRING = re.compile(r"\"[^\"]*\"|'[^']*'")
_SIGNS = {
    **{word: re.compile(rf"{word}\b") for word in KEYWORDS},
    **{sign: re.compile(re.escape(sign)) for sign in "()[],^-"},
    "±": re.compile(r"±|\+/-"),
    "in": re.compile(r"(?:not\s+)?in\b"),
    "*": re.compile(r"[*/]"),
    "+": re.compile(r"\+(?!/-)|-"),
    "<": re.compile(r"<=|>=|==|!=|<|>|≤|≥"),
}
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
            tree = _Parser(source).whole()
            if _depth(tree) > limits.EXPRESSION_DEPTH + 2:
                raise too_deep
    except RecursionError:
        raise too_deep from None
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


def _syntax_fault(source: str, position: int, expected: str | None) -> Fault:
    """With nothing `expected`, the expression should have ended."""
    rest = source[position:].lstrip()
    position = len(source) - len(rest)
    word = re.match(r"\w+|\S", rest)
    hint = next((hint for pattern, hint in _HINTS if re.match(pattern, rest)), "")
    if expected is not None:
        hint = (hint if not re.match(r"\w", rest) else "") or (expected and f"expected {expected}")
    message = f"did not expect '{word[0]}' here" if word else "the expression ends too early"
    mark = (position, position + (len(word[0]) if word else 1))
    return Fault("syntax", message, ((mark, ""),), hint or "a value, a name or a bracket must come here")


def _spanning(kind: str, first: Syntax, last: Syntax, *args: Syntax, text: str = "") -> Syntax:
    return Syntax(kind, text, (first.span[0], last.span[1]), args)


class _Parser:
    def __init__(self, source: str) -> None:
        self.source, self.at = source, 0
        self._take(_SPACE)

    def _take(self, pattern: re.Pattern[str], kind: str = "operator") -> Syntax | None:
        """The next token, if it is of that pattern. The space after it goes with it."""
        if not (found := pattern.match(self.source, self.at)):
            return None
        space = _SPACE.match(self.source, found.end())
        self.at = space.end() if space else found.end()
        return Syntax(kind, found[0], found.span())

    def _sign(self, name: str) -> Syntax | None:
        return self._take(_SIGNS[name])

    def _needed(self, token: Syntax | None, expected: str) -> Syntax:
        if token is None:
            raise BadExpression(_syntax_fault(self.source, self.at, expected))
        return token

    def _expect(self, name: str) -> Syntax:
        return self._needed(self._sign(name), f"'{name}'")

    def whole(self) -> Syntax:
        tree = self._expression()
        if self.at < len(self.source):
            raise BadExpression(_syntax_fault(self.source, self.at, None))
        return tree

    def _expression(self) -> Syntax:
        if not (start := self._sign("if")):
            return self._chain("logic", "or", self._conjunction)
        condition = self._expression()
        self._expect("then")
        chosen = self._expression()
        self._expect("else")
        other = self._expression()
        return _spanning("if", start, other, condition, chosen, other)

    def _chain(self, kind: str, sign: str, operand: Callable[[], Syntax], first: Syntax | None = None) -> Syntax:
        parts = [first or operand()]
        while operator := self._sign(sign):
            parts += (operator, operand())
        return parts[0] if len(parts) == 1 else _spanning(kind, parts[0], parts[-1], *parts)

    def _conjunction(self) -> Syntax:
        return self._chain("logic", "and", self._negation)

    def _negation(self) -> Syntax:
        if start := self._sign("not"):
            negated = self._negation()
            return _spanning("not", start, negated, negated)
        return self._comparison()

    def _comparison(self) -> Syntax:
        subject = self._sum()
        if self._sign("within"):
            middle = self._sum()
            self._expect("±")
            tolerance = self._sum()
            return _spanning("within", subject, tolerance, subject, middle, tolerance)
        if word := self._sign("in"):
            among = self._sum()
            membership = _spanning("in", subject, among, subject, among)
            return membership if word.text == "in" else _spanning("not", subject, among, membership)
        return self._chain("comparison", "<", self._sum, subject)

    def _sum(self) -> Syntax:
        return self._chain("binary", "+", self._product)

    def _product(self) -> Syntax:
        return self._chain("binary", "*", self._signed)

    def _signed(self) -> Syntax:
        if minus := self._sign("-"):
            negated = self._signed()
            return _spanning("negate", minus, negated, negated)
        base = self._atom()
        if caret := self._sign("^"):
            exponent = self._signed()
            return _spanning("binary", base, exponent, base, caret, exponent)
        return base

    def _atom(self) -> Syntax:
        if name := self._take(_NAME, "name"):
            return self._named(name)
        if digits := self._take(_DIGITS, "number"):
            unit = self._take(_UNIT, "unit")
            return _spanning("number", digits, unit, unit, text=digits.text) if unit else digits
        if start := self._sign("("):
            inner = self._expression()
            return _spanning("group", start, self._expect(")"), inner)
        if start := self._sign("["):
            items = self._listed(self._expression)
            return _spanning("list", start, self._expect("]"), *items)
        return self._needed(self._take(_STRING, "string"), "")

    def _named(self, name: Syntax) -> Syntax:
        if self._sign("("):
            if end := self._sign(")"):
                return _spanning("call", name, end, text=name.text)
            arguments = self._listed(self._argument)
            return _spanning("call", name, self._expect(")"), *arguments, text=name.text)
        if self._sign("["):
            keys = self._listed(self._expression)
            self._expect("]")
            column = self._needed(self._take(_COLUMN), ".column")
            return _spanning("lookup", name, column, name, *keys, text=column.text[1:])
        return name

    def _argument(self) -> Syntax:
        value = self._expression()
        if not self._sign("where"):
            return value
        condition = self._expression()
        return _spanning("where", value, condition, value, condition)

    def _listed(self, item: Callable[[], Syntax]) -> list[Syntax]:
        items = [item()]
        while self._sign(","):
            items.append(item())
        return items
