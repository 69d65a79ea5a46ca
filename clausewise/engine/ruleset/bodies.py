"""A rule's body: its `provided` lines, then a formula or its `cases`. They are put together as one expression."""

from typing import NamedTuple

from msgspec import Struct, field

from ..language.syntax.grammar import parse
from ..language.syntax.nodes import BadExpression, Fault, Span, Syntax, underlined
from ..problems import Place, Problem
from .specs import Spec


class _Piece(NamedTuple):
    span: Span
    label: str
    place: Place


class Body(Struct, eq=False):
    """`source` is how traces and the reference show it. Each piece of it knows its own line in the file."""

    place: Place
    problems: list[Problem]
    source: str = ""
    pieces: list[_Piece] = field(default_factory=list)

    def add(self, before: str, text: str, label: str, place: Place) -> Syntax:
        self.source += before
        start = len(self.source)
        self.source += text
        span = start, len(self.source)
        self.pieces.append(_Piece(span, label, place))
        try:
            return _shifted(parse(text), start)
        except BadExpression as error:
            self.problems.append(problem_of(error.fault, text, label, place))
            return Syntax("faulty", "", span)

    def report(self, fault: Fault) -> None:
        at = min((span[0] for span, _ in fault.marks), default=0)
        (start, end), label, place = next((each for each in self.pieces if at < each.span[1]), self.pieces[-1])
        marks = tuple(((a - start, b - start), words) for (a, b), words in fault.marks)
        if any(a < 0 or a > end - start for (a, _), _ in marks):  # it lies between two lines
            self.problems.append(problem_of(fault, self.source, label, place))
        else:
            self.problems.append(problem_of(fault._replace(marks=marks), self.source[start:end], label, place))


def problem_of(fault: Fault, source: str, label: str, place: Place) -> Problem:
    return Problem(fault.code, fault.message, place, fault.hint, underlined(f"{label}: ", source, fault))


def _shifted(syntax: Syntax, by: int) -> Syntax:
    if not by:
        return syntax
    span = syntax.span[0] + by, syntax.span[1] + by
    return syntax._replace(span=span, args=tuple(_shifted(arg, by) for arg in syntax.args))


def has_body(spec: Spec, key: str) -> bool:
    return bool(spec.get(key) or spec.get("cases") or (key == "require" and spec.get("provided")))


def read_body(spec: Spec, key: str, problems: list[Problem]) -> tuple[Body, Syntax]:
    """`key` is formula or require."""
    main = next((each for each in (key, "cases", "provided") if spec.get(each)), key)
    body = Body(spec.place_of(main), problems)
    if spec.get(key) and spec.get("cases"):
        problems.append(Problem("shape", f"`cases` does not go with `{key}`", spec.place_of("cases"), "remove one"))
    conditions = _preconditions(body, spec)
    before = ": " if conditions else ""
    if spec.get(key):
        syntax = body.add(before, spec.get(key), key, spec.place_of(key))
    elif spec.get("cases"):
        syntax = _cases(body, spec, before)
    else:
        syntax = Syntax("name", "true", (len(body.source),) * 2)
    for condition, why in reversed(conditions):
        syntax = Syntax("if", "", (0, len(body.source)), (condition, syntax, _giving_up(why, condition.span)))
    return body, syntax


def _giving_up(why: str, span: Span) -> Syntax:
    return Syntax("call", "unknown", span, (Syntax("string", f'"{why}"', span),))


def _preconditions(body: Body, spec: Spec) -> list[tuple[Syntax, str]]:
    found: list[tuple[Syntax, str]] = []
    for condition, why in spec.get("provided", {}).items():
        place = spec.place_of("provided", condition)
        if not why:
            hint = "say why the rule cannot be judged where it does not hold"
            body.problems.append(Problem("missing-key", "the precondition has no reason", place, hint))
        found.append((body.add("; and " if found else "provided ", condition, "provided", place), why or ""))
    return found


def _cases(body: Body, spec: Spec, before: str) -> Syntax:
    cases: list[tuple[Syntax, Syntax]] = []
    last = None
    for condition, result in spec.get("cases").items():
        place, gap = spec.place_of("cases", condition), "; " if cases else before
        if last:
            body.problems.append(Problem("shape", "no case can follow `otherwise`", place, "put `otherwise` last"))
        elif condition == "otherwise":
            last = body.add(f"{gap}otherwise ", result or "", "otherwise", place)
        else:
            cases.append(
                (body.add(f"{gap}if ", condition, "case", place), body.add(" then ", result or "", "then", place))
            )
    syntax = last or Syntax("no_case", "", (len(body.source),) * 2)
    for test, result in reversed(cases):
        syntax = Syntax("if", "", (test.span[0], len(body.source)), (test, result, syntax))
    return syntax
