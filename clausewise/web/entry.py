"""The form that takes a small ruleset's inputs directly, or those of several markets at once."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from msgspec.structs import replace

from ..forms.demands import IF_IT_APPLIES, OPTIONAL
from ..forms.form import Form, FormTable, Slot
from .pasting import pasted_rows

TABLE_ROWS = 12
_MOST_INPUTS = 60
_MOST_TABLES = 2


def is_small(form: Form) -> bool:
    inputs = inputs_of(form.fields) + [slot for sheet in form.sheets for slot in inputs_of(sheet.columns)]
    return form.ruleset.is_market or (len(inputs) <= _MOST_INPUTS and len(form.sheets) <= _MOST_TABLES)


def inputs_of(slots: list[Slot]) -> list[Slot]:
    return [slot for slot in slots if not slot.entry.derived and slot.name != "ruleset"]


def for_markets(forms: Sequence[Form]) -> Form:
    """Each entry once. Those that most markets read come first, in the unit that most of them use."""
    slots: dict[str, list[Slot]] = {}
    for slot in (slot for form in forms for slot in form.fields):
        slots.setdefault(slot.name, []).append(slot)
    fields = []
    for same in slots.values():
        unit = Counter(slot.unit for slot in same).most_common(1)[0][0]
        fields.append(replace(same[0], unit=unit, need=IF_IT_APPLIES if 2 * len(same) > len(forms) else OPTIONAL))
    sheets = {sheet.table.name: sheet._replace(need=OPTIONAL) for form in forms[::-1] for sheet in form.sheets}
    header = [slot for slot in forms[0].header if slot.name != "edition"]
    header = [replace(slot, need=IF_IT_APPLIES) if slot.name in ("id", "date") else slot for slot in header]
    return forms[0]._replace(header=header, fields=fields, sheets=list(sheets.values()))


def entries_from(form: Form, posted: Mapping[str, str]) -> dict[str, Any]:
    """Only the form's own inputs are taken, so nothing that is posted can name a file."""
    entries: dict[str, Any] = {**_filled([*form.header, *form.fields], posted, "", "")}
    for sheet in form.sheets:
        if rows := _rows(sheet, posted):
            entries[sheet.table.name] = rows
    return entries


def _key(slot: Slot, posted: Mapping[str, str], prefix: str) -> str:
    unit = posted.get(f"unit:{prefix}{slot.name}", slot.unit).strip() if slot.unit else ""
    return f"{slot.name} [{unit}]" if unit else slot.name


def _filled(slots: list[Slot], posted: Mapping[str, str], prefix: str, row: str) -> dict[str, str]:
    values = {
        _key(slot, posted, prefix): posted.get(f"{prefix}{slot.name}{row}", "").strip() for slot in inputs_of(slots)
    }
    return {key: value for key, value in values.items() if value}


def _rows(sheet: FormTable, posted: Mapping[str, str]) -> list[dict[str, str]]:
    prefix = f"{sheet.table.name}."
    typed = [_filled(sheet.columns, posted, prefix, f":{row}") for row in range(TABLE_ROWS)]
    columns = {_key(slot, posted, prefix): slot.entry for slot in inputs_of(sheet.columns)}
    return [
        *filter(None, typed),
        *pasted_rows(posted.get(f"pasted:{sheet.table.name}", ""), columns, sheet.table.title),
    ]
