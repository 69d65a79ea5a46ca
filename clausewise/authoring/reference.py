"""A ruleset described for people: the content of `clausewise rulesets ID` and of its reference page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..engine.result import clause_order
from ..engine.ruleset.model import Check, Derived, Edition, Field, Rule, Table
from ..forms.demands import OPTIONAL, Demands
from ..reporters.document.model import Heading, Listing, Section

_BOUND_SIGNS = {">=": "≥", ">": ">", "<=": "≤", "<": "<"}
_NARROW = ("Clause", "Kind", "Unit", "Need")


class Chapter(NamedTuple):
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    intro: str = ""

    def as_section(self) -> Section:
        columns = [Heading(name, 0.5 if name in _NARROW else 1, name in ("Entry", "Rule")) for name in self.header]
        return Section(self.title, Listing(columns, self.rows), self.intro)


def form_of(entry: Field) -> str:
    """What may be written for it."""
    words = {"yes_no": "yes or no", "datetime": "date and time", "choice": ", ".join(entry.type.labels)}
    parts = [entry.unit_text or words.get(entry.kind, entry.kind)]
    parts += [f"{_BOUND_SIGNS[bound.sign]} {bound.text}" for bound in entry.bounds if bound.text != "absolute zero"]
    return "; ".join(parts + [f"default {entry.default_text}"] * bool(entry.default_text))


def _input(entry: Field, demands: Demands) -> Sequence[str]:
    names = f" ({', '.join(entry.other_names)})" if entry.other_names else ""
    return entry.short_name, entry.title + names, form_of(entry), demands.get(entry.name, OPTIONAL), entry.clause


def _rule_text(rule: Rule) -> str:
    conditions = [part.source for part in (rule.section, rule.when) if part]
    each = f"for each of {rule.table}" if isinstance(rule, Check) and rule.table else ""
    head = ", ".join(filter(None, [each, *(f"when {condition}" for condition in conditions)]))
    return f"{head}: {rule.formula.source}" if head else rule.formula.source


def _table_intro(table: Table, edition: Edition, need: str) -> str:
    parents = edition.declared_parents(table)
    parts = [
        table.title,
        need,
        table.key and f"key: {', '.join(table.key)}",
        parents and f"belongs to {', '.join(parents)}",
    ]
    return (
        "; ".join(str(part) for part in [*parts, table.source and f"groups the rows of {table.source}"] if part) + "."
    )


def input_tables(edition: Edition) -> Iterator[Chapter]:
    demands, header = Demands(edition), ("Entry", "What it is", "Form", "Need", "Clause")
    yield Chapter("Fields", header, [_input(each, demands) for name, each in edition.fields.items() if name in demands])
    for name, table in edition.tables.items():
        if table.constants is None and name in demands:
            rows = [_input(column, demands) for column in table.columns.values()]
            yield Chapter(f"Table {name}", header, rows, _table_intro(table, edition, demands[name]))


def rule_tables(edition: Edition) -> Iterator[Chapter]:
    checks = sorted(edition.checks.values(), key=lambda check: clause_order(check.clause))
    rows = [(check.name, check.clause, check.kind, check.title, _rule_text(check)) for check in checks]
    yield Chapter("Checks", ("Entry", "Clause", "Kind", "Title", "Rule"), rows)
    rows = [(each.name, each.clause, _unit_of(each), each.title, _rule_text(each)) for each in edition.values.values()]
    yield Chapter(
        "Values",
        ("Entry", "Clause", "Unit", "Title", "Rule"),
        rows,
        "A stated figure may stand in for those marked measured.",
    )
    yield Chapter(
        "Named formulas", ("Entry", "Rule"), [(each.usage, each.source) for each in edition.formulas.values()]
    )
    for name, table in edition.tables.items():
        cells = [[row[column][0] if column in row else "" for column in table.columns] for row in table.constant_texts]
        yield Chapter(f"Constant table {name}", tuple(table.columns), cells, table.title)
    rules: list[Rule] = [*edition.values.values(), *checks]
    yield Chapter(
        "Readings",
        ("Entry", "Clause", "Reading"),
        [(each.name, each.clause, each.reading) for each in rules if each.reading],
    )
    subjects: list[Field | Table] = [*edition.entries.values(), *edition.tables.values()]
    yield Chapter(
        "Taken on the lab's word", ("Entry", "Why"), [(each.name, each.trusted) for each in subjects if each.trusted]
    )
    yield Chapter(
        "Not checked", ("Clause", "Why"), sorted(edition.not_checked.items(), key=lambda item: clause_order(item[0]))
    )


def _unit_of(value: Derived) -> str:
    return "; ".join(filter(None, [value.field.unit_text, "measured" * value.measured]))


def describe(edition: Edition) -> list[Chapter]:
    return [table for table in (*input_tables(edition), *rule_tables(edition)) if table.rows]
