"""The small wrong versions of an edition's rules."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple, TypeVar

from ..engine.explain.amounts import in_unit
from ..engine.language.tree import Aggregate, Arithmetic, Band, Call, Comparison, Constant, Logic, Node
from ..engine.problems import Place
from ..engine.quantities.exact import ONE, Exact, decimal_text, exact
from ..engine.quantities.spelling import read_number, read_written
from ..engine.quantities.values import Value
from ..engine.ruleset.model import Check, Derived, Edition, Expression, Table

_SIGNS = {
    "<=": ("<", ">="), "<": ("<=", ">"), ">=": (">", "<="), ">": (">=", "<"), "==": ("!=",), "!=": ("==",),
    "+": ("-",), "-": ("+",), "*": ("/",), "/": ("*",), "and": ("or",), "or": ("and",), "given": ("or",),
}  # fmt: skip
_FUNCTIONS = {"min": "max", "max": "min", "all": "any", "any": "all", "lower": "upper", "upper": "lower"}
_DROPPED = ("not", "abs", "negate")
_NUDGE = exact(1, 100)
_T = TypeVar("_T")


class Mutant(NamedTuple):
    """`label` is what an excuse in the ruleset names it by. `changes` take the place of the rules of that name."""

    name: str
    label: str
    place: Place
    excerpt: str
    changes: tuple[Derived | Check | Table, ...]
    excuses: Mapping[str, str]

    def applied_to(self, edition: Edition) -> Edition:
        def swapped(kind: type[_T], rules: Mapping[str, _T]) -> dict[str, _T]:
            return {**rules, **{change.name: change for change in self.changes if isinstance(change, kind)}}

        return replace(
            edition,
            values=swapped(Derived, edition.values),
            checks=swapped(Check, edition.checks),
            tables=swapped(Table, edition.tables),
        )


def mutants_of(edition: Edition) -> Iterator[Mutant]:
    rules: list[Derived | Check] = [*edition.values.values(), *edition.checks.values()]
    for rule in rules:
        yield from _numbered(_of_rule(rule))
    for table in edition.tables.values():
        yield from _numbered(_of_table(table))
    sections = {rule.section.place: rule.section for rule in rules if rule.section}
    for place, section in sections.items():
        members = [rule for rule in rules if rule.section and rule.section.place == place]
        changed: list[tuple[str, str, Expression | None]] = [
            ("when dropped", section.source, None),
            *_of_expression(section),
        ]
        yield from _numbered(
            Mutant("when", label, place, excerpt, tuple(replace(rule, section=other) for rule in members), {})
            for label, excerpt, other in changed
        )


def _numbered(mutants: Iterator[Mutant]) -> Iterator[Mutant]:
    seen: Counter[str] = Counter()
    for mutant in mutants:
        seen[mutant.label] += 1
        yield (mutant if seen[mutant.label] == 1 else mutant._replace(label=f"{mutant.label} #{seen[mutant.label]}"))


def _of_rule(rule: Derived | Check) -> Iterator[Mutant]:
    for label, excerpt, formula in _of_expression(rule.formula):
        yield Mutant(rule.name, label, formula.place, excerpt, (replace(rule, formula=formula),), rule.equivalent)
    if rule.when:
        yield Mutant(
            rule.name,
            "when dropped",
            rule.when.place,
            rule.when.source,
            (replace(rule, when=None),),
            rule.equivalent,
        )
        for label, excerpt, when in _of_expression(rule.when):
            yield Mutant(rule.name, f"when {label}", when.place, excerpt, (replace(rule, when=when),), rule.equivalent)


def _of_table(table: Table) -> Iterator[Mutant]:
    if table.where:
        for label, excerpt, where in [
            ("where dropped", table.where.source, None),
            *_of_expression(table.where),
        ]:
            yield Mutant(
                table.name,
                label,
                table.where.place,
                excerpt,
                (replace(table, where=where),),
                table.equivalent,
            )
    constants = table.constants or {}
    for row, texts in enumerate(table.constant_texts):
        key = "|".join(texts[name][0] for name in table.key) or str(row + 1)
        for column, (typed, place) in texts.items():
            value, kind = constants[column][row], table.columns[column].type
            others: list[tuple[str, Value]] = [("no" if value else "yes", not value)] if type(value) is bool else []
            if kind.kind == "number" and type(value) is exact and column not in table.key:
                number = in_unit(value, kind)
                step = ONE if kind.whole else _step(number, read_written(typed, ".").step)
                others = [
                    (decimal_text(number + sign * step, 15), value + sign * step * kind.shown_in.factor)
                    for sign in (1, -1)
                ]
            for text, other in others:
                cells = [*constants[column][:row], other, *constants[column][row + 1 :]]
                changed = replace(table, constants={**constants, column: cells})
                yield Mutant(
                    table.name,
                    f"{column}[{key}] -> {text}",
                    place,
                    f"{column}: {typed}",
                    (changed,),
                    table.equivalent,
                )


def _step(number: Exact, last_digit: Exact) -> Exact:
    """One in the last digit, but no more than 1 %."""
    return min(last_digit, abs(number) * _NUDGE) if number else _NUDGE


def _of_expression(expression: Expression) -> Iterator[tuple[str, str, Expression]]:
    for label, span, tree in _of_node(expression.tree, whole=False):
        yield label, expression.source[slice(*span)], replace(expression, tree=tree)


def _of_node(node: Node, whole: bool) -> Iterator[tuple[str, tuple[int, int], Node]]:
    """`whole` says that a number here is held against a count or whole days, so it moves by 1."""
    for label, other in _changed(node, whole):
        yield label, node.span, other
    if isinstance(node, Comparison | Band):
        whole = all(arg.type.whole or isinstance(arg, Constant) for arg in node.args)
    else:
        whole = isinstance(node, Call) and node.function == "add_months"
    for at, arg in enumerate(node.args[:1] if isinstance(node, Call) and node.function == "round" else node.args):
        for label, span, other in _of_node(arg, whole):
            yield (
                label,
                node.span if isinstance(arg, Constant) else span,
                replace(node, args=(*node.args[:at], other, *node.args[at + 1 :])),
            )


def _changed(node: Node, whole: bool) -> Iterator[tuple[str, Node]]:
    if isinstance(node, Constant) and node.digits and "/" not in node.digits:
        number, last_digit = read_number(node.digits, ".")
        step = ONE if whole else _step(number, last_digit)
        factor = ONE if number and not node.unit else (node.unit or node.type.shown_in).factor
        for sign in (1, -1):
            moved = node.number + sign * step * factor
            yield f"{node.digits} -> {decimal_text(number + sign * step, 15)}", replace(node, value=moved)
    elif isinstance(node, Constant) and node.type.kind == "date":
        yield from ((f"date {sign:+} day", replace(node, value=node.number + sign * 86400)) for sign in (1, -1))
    elif isinstance(node, Comparison | Arithmetic | Logic):
        for sign_text in _SIGNS.get(node.operator, ()):
            yield f"{node.operator} -> {sign_text}", replace(node, operator=sign_text)
    elif isinstance(node, Band):
        low, high = node.operators
        yield f"lower {low} -> {_SIGNS[low][0]}", replace(node, operators=(_SIGNS[low][0], high))
        yield f"upper {high} -> {_SIGNS[high][0]}", replace(node, operators=(low, _SIGNS[high][0]))
    elif isinstance(node, Call | Aggregate):
        if node.function in _FUNCTIONS:
            yield (
                f"{node.function} -> {_FUNCTIONS[node.function]}",
                replace(node, function=_FUNCTIONS[node.function]),
            )
        if node.function in _DROPPED:
            yield f"{node.function} dropped", node.args[0]
        if isinstance(node, Aggregate) and node.filtered:
            yield "where dropped", replace(node, args=node.columns, filtered=False)
