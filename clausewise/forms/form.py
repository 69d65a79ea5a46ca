"""What a template holds, whatever its format."""

import re
from decimal import Decimal
from typing import NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.explain.amounts import amount_of
from ..engine.language.evaluation.decision_rules import RULES
from ..engine.language.types import TEXT, Type
from ..engine.problems import Place
from ..engine.quantities.cells import NUMERIC, written_form
from ..engine.quantities.exact import Exact, decimal_text, magnitude
from ..engine.quantities.uncertain import COVERAGE_FACTOR, is_declared
from ..engine.quantities.unknown import Unknown
from ..engine.record.model import Record
from ..engine.result import Fact, Named
from ..engine.ruleset.model import Edition, Field, Ruleset, Table
from ..engine.tables.model import Cells
from ..engine.tables.names import LIMIT_SUFFIX
from ..reporters.wording.amounts import amount_text, title_of
from ..reporters.wording.language import speaking
from ..reporters.wording.templates import say
from ..reporters.wording.verdicts import rule_titles
from .demands import OPTIONAL, REQUIRED, Demands, selection


def guide() -> list[str]:
    return [
        say("Fill in what is marked required. 'If it applies' depends on the method or on another answer."),
        say("Leave blank what was not measured: a blank is never read as zero."),
        say(
            "A number is in the unit that stands beside it. For another unit, change that, or type it after the number."
        ),
        say("Write a result below the detection limit as <0.5, and an expanded uncertainty (k = 2) as 0.058 ± 0.006."),
        say("Write dates as 2026-06-22, and times as 2026-06-22 08:00."),
        say("Stated results are optional. If you give one, it is recomputed from your data and compared."),
    ]


class Slot(Struct):
    """A field or a column. `cells` is what it is filled with, in `unit` unless a cell has its own."""

    name: str
    entry: Field
    need: str
    unit: str = ""
    cells: list[str] = field(default_factory=list)
    why: str = ""  # it is asked for again

    @property
    def header(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name

    @property
    def choices(self) -> tuple[str, ...]:
        return (
            ("yes", "no")
            if self.entry.kind == "yes_no"
            else self.entry.type.labels
            if self.entry.kind == "choice"
            else ()
        )

    @property
    def title(self) -> str:
        title = title_of(Named(self.entry.name, self.entry.title or self.name))
        if self.entry.default_text:
            title = say("{title} (default {value})", title=title, value=self.entry.default_text)
        if self.name.endswith(LIMIT_SUFFIX):
            return say("{title} (detection limit)", title=title)
        return say("{title} (stated result)", title=title) if self.entry.derived else title

    @property
    def clause(self) -> str:
        return say("clause {clause}", clause=self.entry.clause) if self.entry.clause else ""


class FormTable(NamedTuple):
    table: Table
    need: str
    columns: list[Slot]


class Form(NamedTuple):
    ruleset: Ruleset
    edition: Edition
    header: list[Slot]  # the reserved keys
    fields: list[Slot]
    sheets: list[FormTable]

    @property
    def title(self) -> str:
        parts = {"standard": self.ruleset.standard, "edition": self.edition.name, "title": self.ruleset.title}
        return say("{standard}, edition {edition}: {title}" if self.edition.name else "{standard}: {title}", **parts)


def blank_form(ruleset: Ruleset, edition: Edition, method: str | None = None, record: Record | None = None) -> Form:
    selected = selection(edition, method) if method else None
    demands, record = Demands(edition, selected), record or Record()

    def slots(table: str | None, given: dict[str, Cells]) -> list[Slot]:
        found = []
        for name, entry in edition.entries.items():
            value = edition.values.get(name)
            wanted = name in demands and (value is None or value.measured or value.headline)
            if entry.table == table and name != "date":
                slot = Slot(
                    entry.short_name, entry, OPTIONAL if value else demands.get(name, OPTIONAL), entry.unit_text
                )
                found += [_filled(slot, given[name])] if name in given else [slot] if wanted else []
                if limit := given.get(name + LIMIT_SUFFIX):
                    found.append(_filled(replace(slot, name=slot.name + LIMIT_SUFFIX, need=OPTIONAL), limit))
        return found

    fields = slots(None, record.entries)
    for slot in fields:
        if selected and slot.entry is selected[0] and not slot.cells:
            slot.cells = [amount_text(amount_of(selected[1], slot.entry.type))]
    groups = list(dict.fromkeys(slot.name.rpartition(".")[0] for slot in fields if not slot.entry.derived))
    fields.sort(key=lambda slot: len(groups) if slot.entry.derived else groups.index(slot.name.rpartition(".")[0]))
    sheets = []
    for name, table in edition.tables.items():
        rows = record.tables.get(name)
        columns = slots(name, rows.columns if rows else {})
        has_inputs = not table.source or any(slot.name not in table.key and not slot.entry.derived for slot in columns)
        if table.constants is None and (rows or (name in demands and has_inputs)):
            sheets.append(FormTable(table, demands.get(name, OPTIONAL), columns))
    return Form(ruleset, edition, _header(ruleset, edition, record), fields, sheets)


def filled_form(audit: Audit, method: str | None = None) -> Form:
    assert audit.ruleset and audit.run
    form = blank_form(audit.ruleset, audit.run.edition, method, audit.run.record)
    named = audit.edition_basis and audit.edition_basis.code in ("by-record", "by-checker")
    texts = {"id": audit.id, "edition": audit.edition if named else "", "notes": audit.remarks}
    texts["decision_rule"] = "" if audit.decision_basis == Fact("the-default") else audit.decision_rule
    for slot in form.header:
        slot.cells = [texts[slot.name] or ""] if slot.name in texts else slot.cells
    for slot in (*form.header, *form.fields, *(slot for sheet in form.sheets for slot in sheet.columns)):
        slot.cells = [
            re.sub("[\ud800-\udfff]", "\ufffd", cell) for cell in slot.cells
        ]  # JSON can hold half a character
    return form


def _header(ruleset: Ruleset, edition: Edition, record: Record) -> list[Slot]:
    def reserved(name: str, title: str, *cells: str, labels: tuple[str, ...] = ()) -> Slot:
        kind = Type("text", labels=labels) if labels else TEXT
        entry = Field(name, "choice" if labels else "text", kind, Place(""), title=title)
        return Slot(name, entry, REQUIRED if name == "ruleset" else OPTIONAL, cells=list(cells))

    date = Slot("date", edition.fields["date"], REQUIRED if len(ruleset.editions) > 1 else OPTIONAL)
    rule = reserved("decision_rule", say("How uncertainty bears on a limit (default simple)"), labels=tuple(RULES))
    older = [] if edition is ruleset.editions[-1] else [edition.name or ""]
    editions = tuple(each.name for each in ruleset.editions if each.name)
    return [
        reserved("ruleset", say("Ruleset for {standard}", standard=ruleset.standard), ruleset.id),
        *(
            [reserved("edition", say("Edition; by default the one in force on the date"), *older, labels=editions)]
            if editions
            else []
        ),
        reserved("id", say("Your own number for this test")),
        _filled(date, record.entries["date"]) if "date" in record.entries else date,
        replace(rule, entry=replace(rule.entry, titles=rule_titles())),
        reserved("notes", say("Remarks, shown in the report")),
    ]


def _filled(slot: Slot, cells: Cells) -> Slot:
    """Each cell in one plain spelling, with the digits and the unit that it was given in."""
    if slot.entry.kind not in NUMERIC:
        with speaking("en"):  # as a record is read, whatever the language
            texts = ["" if value is None else amount_text(amount_of(value, slot.entry.type)) for value in cells.values]
        is_unlisted = [isinstance(value, Unknown) for value in cells.values]
        return replace(
            slot, cells=[cells.as_typed(row) if is_unlisted[row] else text for row, text in enumerate(texts)]
        )
    figures = [_figure(cells, row) for row in range(len(cells.values))]
    units = {unit for text, unit in figures if text}
    common = units.pop() if len(units) == 1 else slot.unit
    return replace(
        slot,
        unit=common,
        cells=[f"{text} {unit}".strip() if text and unit != common else text for text, unit in figures],
    )


def _figure(cells: Cells, row: int) -> tuple[str, str]:
    value, context = cells.values[row], cells.context(row)
    if value is None:
        return "", ""
    written, unit = written_form(cells.field, cells.texts[row], context)
    spelt = written.unit or context.unit or cells.field.unit_text
    if written.number is None:
        return "n.d.", spelt
    text = written.relation + _digits(written.number, written.step)
    if is_declared(value) and unit:
        text += f" ± {decimal_text(COVERAGE_FACTOR * sum(value.shares.values()) / unit.factor, 100)}"
    return text, spelt


def _digits(number: Exact, step: Exact) -> str:
    digits = Decimal(f"{number / step}e{magnitude(step)}")
    return format(digits, "f" if -9 <= magnitude(step) <= 0 else "e")
