"""The form into which results are typed: one ruleset's, or that of several markets at once."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace as changed
from typing import NamedTuple

from msgspec.structs import replace

from ..engine.files.document import Path
from ..engine.problems import ClausewiseError, Place, Problem
from ..engine.ruleset.model import Ruleset
from ..forms.demands import IF_IT_APPLIES, OPTIONAL
from ..forms.form import Form, FormTable, Slot, blank_form
from ..running.case import Entries, TypedRecord
from ..running.checker import Checker
from ..running.settings import Settings
from .pasting import form_unit
from .typed_tables import TableRead, key_of, table_read


class TypedForm(NamedTuple):
    fields: list[Slot]
    sheets: list[FormTable]
    needs: Mapping[str, Mapping[str, str]] = {}  # of each entry and table: how much each market needs it
    units: Mapping[str, Mapping[str, str]] = {}  # and in which unit

    def tables_read(self, posted: Mapping[str, str]) -> dict[str, TableRead]:
        return {sheet.table.name: table_read(sheet, posted) for sheet in self.sheets}


def _inputs(form: Form) -> list[Slot]:
    """A market judges the lab's result itself, so it has no stated figures to ask for."""
    header = [replace(x, need=IF_IT_APPLIES) if x.name == "id" else x for x in form.header if x.name != "ruleset"]
    return [slot for slot in (*header, *form.fields) if not (slot.entry.derived and form.ruleset.is_market)]


def form_for(ruleset: Ruleset) -> TypedForm:
    form = blank_form(ruleset, ruleset.editions[-1])
    sheets = [
        sheet._replace(columns=[slot for slot in sheet.columns if not (slot.entry.derived and ruleset.is_market)])
        for sheet in form.sheets
    ]
    return TypedForm(_inputs(form), sheets)


def form_for_markets(markets: Sequence[Ruleset]) -> TypedForm:
    """Each entry once, in the unit that most of them use."""
    forms = {market.id: form_for(market) for market in markets}
    slots: dict[str, dict[str, Slot]] = {}
    sheets: dict[str, dict[str, FormTable]] = {}
    for market, form in forms.items():
        for slot in (slot for slot in form.fields if slot.name != "edition"):
            slots.setdefault(slot.name, {})[market] = (
                replace(slot, need=IF_IT_APPLIES) if slot.name == "date" and slot.need == OPTIONAL else slot
            )
        for sheet in form.sheets:
            sheets.setdefault(sheet.table.name, {})[market] = sheet
    fields = []
    for same in slots.values():
        unit = Counter(slot.unit for slot in same.values()).most_common(1)[0][0]
        is_common = 2 * sum(slot.need != OPTIONAL for slot in same.values()) > len(forms)
        fields.append(replace(next(iter(same.values())), unit=unit, need=IF_IT_APPLIES if is_common else OPTIONAL))
    needs = {name: {market: each.need for market, each in same.items()} for name, same in slots.items()}
    needs |= {name: {market: each.need for market, each in same.items()} for name, same in sheets.items()}
    units = {name: {market: slot.unit for market, slot in same.items()} for name, same in slots.items()}
    return TypedForm(
        fields, [next(iter(same.values()))._replace(need=OPTIONAL) for same in sheets.values()], needs, units
    )


def entries_from(form: TypedForm, posted: Mapping[str, str], settings: Settings) -> Entries:
    """Only the form's own inputs are taken, so nothing that is posted can name a file. Each problem names its input."""
    filled = {key_of(x.name, form_unit(x, posted)): x.name for x in form.fields if posted.get(x.name, "").strip()}
    entries: Entries = {key: posted[name].strip() for key, name in filled.items()}
    inputs: dict[Path, str] = {(key,): name for key, name in filled.items()}
    problems: list[Problem] = []
    for name, read in form.tables_read(posted).items():
        problems += read.problems
        if read.rows:
            entries[name] = read.rows
        for at, row in enumerate(read.inputs):
            inputs |= {(name, at, key): each for key, each in row.items()} | {(name, at): next(iter(row.values()))}
    if not problems:
        audits = Checker(settings).checked(TypedRecord("", entries, inputs)).audits
        errors = (error for audit in audits for error in audit.errors)
        problems = [changed(each, place=Place("", cell=each.place and each.place.cell)) for each in errors]
    if problems:
        raise ClausewiseError(problems)
    return entries
