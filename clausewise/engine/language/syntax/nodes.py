"""The syntax tree: what an expression says, before any name in it means anything."""

from typing import NamedTuple

Span = tuple[int, int]


class Quote(NamedTuple):
    """Where in a named formula something was written."""

    formula: str
    text: str
    at: int
    is_whole: bool = False  # it is all that one use of the formula comes to


class Syntax(NamedTuple):
    """`kind` is one of:

    number (text: digits; args: a unit, if any), unit, string, name, list, group (brackets),
    call (text: function), lookup (text: column; args: table name, then keys), where, if, not, negate,
    operator (text: the sign; only as an argument), binary, logic and comparison (operands and operators
    in turn), within, in, no_case (what follows the last of a rule's cases), faulty (it could not be parsed).
    """

    kind: str
    text: str
    span: Span
    args: tuple["Syntax", ...] = ()
    quote: Quote | None = None


class Fault(NamedTuple):
    """A mistake in an expression, with the stretches of text to underline and a label for each."""

    code: str
    message: str
    marks: tuple[tuple[Span, str], ...]
    hint: str = ""


class BadExpression(Exception):
    def __init__(self, fault: Fault) -> None:
        super().__init__(fault.message)
        self.fault = fault


def complaint(code: str, message: str, syntax: Syntax, hint: str = "") -> BadExpression:
    return BadExpression(Fault(code, message, ((syntax.span, ""),), hint))


def underlined(prefix: str, source: str, fault: Fault) -> tuple[str, ...]:
    """The expression with carets under the marked stretches, and their labels below."""
    marks = sorted(fault.marks)
    start = max(0, marks[0][0][0] - 40) if marks and len(source) > 100 else 0
    shown = source[start : start + 160].replace("\n", " ")
    head = f"{prefix}{'...' if start else ''}"
    carets, labels = "", []
    for (begin, end), label in marks:
        column = len(head) + begin - start
        if len(carets) <= column <= len(head) + len(shown):
            carets = carets.ljust(column) + "^" * max(1, min(end, start + 160) - begin)
            labels.append((column, label))
    if labels:
        carets = f"{carets} {labels.pop()[1]}".rstrip()
    return head + shown, carets, *(" " * column + label for column, label in reversed(labels) if label)
