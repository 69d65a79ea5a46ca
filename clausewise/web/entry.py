"""The form that takes a small ruleset's inputs directly."""

from collections.abc import Mapping
from typing import Any

from ..forms.form import Form, Slot

TABLE_ROWS = 12
_MOST_INPUTS = 60
_MOST_TABLES = 2


def is_small(form: Form) -> bool:
    inputs = inputs_of(form.fields) + [slot for sheet in form.sheets for slot in inputs_of(sheet.columns)]
    return len(inputs) <= _MOST_INPUTS and len(form.sheets) <= _MOST_TABLES


def inputs_of(slots: list[Slot]) -> list[Slot]:
    return [slot for slot in slots if not slot.entry.derived and slot.name != "ruleset"]


def entries_from(form: Form, posted: Mapping[str, str]) -> dict[str, Any]:
    """Only the form's own inputs are taken, so nothing that is posted can name a file."""

    def filled(slots: list[Slot], prefix: str, row: str = "") -> dict[str, Any]:
        entries = {}
        for slot in inputs_of(slots):
            unit = posted.get(f"unit:{prefix}{slot.name}", slot.unit).strip() if slot.unit else ""
            if value := posted.get(f"{prefix}{slot.name}{row}", "").strip():
                entries[f"{slot.name} [{unit}]" if unit else slot.name] = value
        return entries

    entries = filled([*form.header, *form.fields], "")
    for sheet in form.sheets:
        rows = [filled(sheet.columns, f"{sheet.table.name}.", f":{row}") for row in range(TABLE_ROWS)]
        entries |= {sheet.table.name: list(filter(None, rows))} if any(rows) else {}
    return entries
