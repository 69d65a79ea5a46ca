"""A workbook with just what a report asks the lab for. Filled in, it goes with the record as `--with FILE`."""

import re
from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.quantities.unknown import Unknown
from ..engine.result import Detail, Need
from ..reporters.document.questions import merged_needs
from ..reporters.wording import labels
from ..reporters.wording.reasons import fact_text
from ..reporters.wording.templates import say, series_of
from ..running.reporting import explained
from .demands import IF_IT_APPLIES, REQUIRED
from .form import Form, FormTable, Slot, filled_form

_WITHOUT_UNIT = re.compile(r"[<>=]*[\d.e+-]+(?: ± [\d.e+-]+)?")
_Wanted = Mapping[str, Sequence[Need]]


def request_form(audits: Sequence[Audit]) -> Form | None:
    """For one record, under one ruleset or several. None if nothing is to be asked."""
    if any(audit.run is None or any(file.may_hold_entries for file in audit.unread) for audit in audits):
        return None
    needs = [explained(audit, Detail.REPORT).context.needs for audit in audits]
    wanted: dict[str, list[Need]] = {}
    for need in merged_needs(need for own in needs for need in own):
        wanted.setdefault(need.subject.name, []).append(need)
    forms = [
        _asking(audit, {x.subject.name: wanted[x.subject.name] for x in own})
        for audit, own in zip(audits, needs, strict=True)
        if own
    ]
    if not forms:
        return None
    header = _once([slot for form in forms for slot in form.header])
    header[0] = replace(header[0], cells=[", ".join(audit.ruleset_id or "" for audit in audits)])
    sheets: dict[str, list[FormTable]] = {}
    for sheet in (sheet for form in forms for sheet in form.sheets):
        sheets.setdefault(sheet.table.name, []).append(sheet)
    joined = [same[0]._replace(columns=_once([x for sheet in same for x in sheet.columns])) for same in sheets.values()]
    return forms[0]._replace(header=header, fields=_once([x for form in forms for x in form.fields]), sheets=joined)


def _asking(audit: Audit, wanted: _Wanted) -> Form:
    form = filled_form(audit)
    header = [slot for slot in form.header if slot.name in ("ruleset", "id")]
    if audit.decision_rule != "simple":
        header[0] = replace(header[0], why=say(labels.WITH_UNCERTAINTY))
    asked = [
        _blank(slot, wanted[slot.entry.name]) for slot in (*form.header, *form.fields) if slot.entry.name in wanted
    ]
    sheets = [
        _sheet(audit, sheet, wanted)
        for sheet in form.sheets
        if sheet.table.name in wanted or any(slot.entry.name in wanted for slot in sheet.columns)
    ]
    header += [slot for slot in asked if slot.name == "date"]
    return form._replace(header=header, fields=[slot for slot in asked if slot.name != "date"], sheets=sheets)


def _need(needs: Sequence[Need]) -> str:
    return REQUIRED if any(need.is_certain for need in needs) else IF_IT_APPLIES


def _why(needs: Sequence[Need]) -> str:
    return series_of(fact_text(need.why_again) for need in needs)


def _blank(slot: Slot, needs: Sequence[Need]) -> Slot:
    return replace(slot, need=_need(needs), unit=slot.entry.unit_text, cells=[], why=_why(needs))


def _sheet(audit: Audit, sheet: FormTable, wanted: _Wanted) -> FormTable:
    """It comes with the rows that it has, unless it is to be given anew. An optional one is only added to."""
    own = wanted.get(sheet.table.name, ())
    is_anew = any(need.why_again for need in own) and not sheet.table.optional
    columns = []
    for slot in sheet.columns:
        needs = wanted.get(slot.entry.name, ())
        if is_anew:
            slot = replace(slot, unit=slot.entry.unit_text, cells=[])
        elif own or needs:
            slot = _without_useless_cells(audit, _in_unit(slot, slot.entry.unit_text), needs)
        columns.append(replace(slot, need=_need(needs), why=_why(needs)) if needs else slot)
    columns[0] = replace(columns[0], why=series_of([_why(own), columns[0].why]))
    every = [*own, *(need for slot in columns for need in wanted.get(slot.entry.name, ()))]
    return FormTable(sheet.table, _need(every), columns)


def _without_useless_cells(audit: Audit, slot: Slot, needs: Sequence[Need]) -> Slot:
    """Such as a result in a unit that must not be converted."""
    cells = audit.run.record.cells(slot.entry) if audit.run and any(need.why_again for need in needs) else None
    if cells is None or slot.name != slot.entry.short_name:
        return slot
    return replace(
        slot, cells=["" if isinstance(x, Unknown) else text for text, x in zip(slot.cells, cells.values, strict=False)]
    )


def _in_unit(slot: Slot, unit: str) -> Slot:
    """Under another unit in the header, each cell that has none of its own gets the one that it had."""
    if unit == slot.unit:
        return slot
    return replace(
        slot, unit=unit, cells=[f"{x} {slot.unit}".strip() if _WITHOUT_UNIT.fullmatch(x) else x for x in slot.cells]
    )


def _once(slots: list[Slot]) -> list[Slot]:
    """Where markets want one entry in different units, the lab types the unit with each figure."""
    found: dict[str, Slot] = {}
    for slot in slots:
        first = found.setdefault(slot.name, slot)
        if first.unit != slot.unit:
            found[slot.name] = _in_unit(first, "")
    return list(found.values())
