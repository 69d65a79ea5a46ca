"""A ruleset described for people: the content of `clausewise rulesets ID` and of its reference page."""

from collections.abc import Iterator, Sequence

from ..engine.audit.digest import clause_order
from ..engine.ruleset.model import Check, Derived, Edition, Field, Rule
from ..engine.ruleset.model import Table as RulesetTable
from ..forms.demands import OPTIONAL, Demands
from ..reporters.page import Table

_BOUND_SIGNS = {">=": "≥", ">": ">", "<=": "≤", "<": "<"}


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


def _table_intro(table: RulesetTable, edition: Edition, need: str) -> str:
    parents = [name for name in table.parents if not edition.tables[name].source]
    parts = [
        table.title,
        need,
        table.key and f"key: {', '.join(table.key)}",
        parents and f"belongs to {', '.join(parents)}",
    ]
    return (
        "; ".join(str(part) for part in [*parts, table.source and f"groups the rows of {table.source}"] if part) + "."
    )


def input_tables(edition: Edition) -> Iterator[Table]:
    demands, header = Demands(edition), ("Entry", "What it is", "Form", "Need", "Clause")
    yield Table("Fields", header, [_input(each, demands) for name, each in edition.fields.items() if name in demands])
    for name, table in edition.tables.items():
        if table.constants is None and name in demands:
            rows = [_input(column, demands) for column in table.columns.values()]
            yield Table(f"Table {name}", header, rows, _table_intro(table, edition, demands[name]))


def rule_tables(edition: Edition) -> Iterator[Table]:
    checks = sorted(edition.checks.values(), key=lambda check: clause_order(check.clause))
    rows = [(check.name, check.clause, check.kind, check.title, _rule_text(check)) for check in checks]
    yield Table("Checks", ("Entry", "Clause", "Kind", "Title", "Rule"), rows)
    rows = [(each.name, each.clause, _unit_of(each), each.title, _rule_text(each)) for each in edition.values.values()]
    yield Table(
        "Values",
        ("Entry", "Clause", "Unit", "Title", "Rule"),
        rows,
        "A stated figure may stand in for those marked measured.",
    )
    for name, table in edition.tables.items():
        cells = [[row[column][0] if column in row else "" for column in table.columns] for row in table.constant_texts]
        yield Table(f"Constant table {name}", tuple(table.columns), cells, table.title)
    rules: list[Rule] = [*edition.values.values(), *checks]
    yield Table(
        "Readings",
        ("Entry", "Clause", "Reading"),
        [(each.name, each.clause, each.reading) for each in rules if each.reading],
    )
    yield Table(
        "Not checked", ("Clause", "Why"), sorted(edition.not_checked.items(), key=lambda item: clause_order(item[0]))
    )


def _unit_of(value: Derived) -> str:
    return "; ".join(filter(None, [value.field.unit_text, "measured" * value.measured]))


def describe(edition: Edition) -> list[Table]:
    return [table for table in (*input_tables(edition), *rule_tables(edition)) if table.rows]
