"""A workbook with just what a record lacks. Filled in, it goes with the record as `--with FILE`."""

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.explain.results import result_of
from ..engine.result import Detail
from .demands import REQUIRED
from .form import Form, filled_form


def request_form(audit: Audit) -> Form | None:
    """A table that lacks only some cells comes with those that it has. None if nothing is to be asked."""
    if any(file.may_hold_entries for file in audit.unread):
        return None
    waiving_nothing = replace(audit, choices=audit.choices._replace(report_only=False))
    wanted = {need.subject.name for need in result_of(waiving_nothing, Detail.REPORT).context.needs}
    form = filled_form(audit)
    fields = [replace(slot, need=REQUIRED) for slot in form.fields if slot.entry.name in wanted]
    sheets = [
        sheet._replace(need=REQUIRED)
        for sheet in form.sheets
        if sheet.table.name in wanted or any(slot.entry.name in wanted for slot in sheet.columns)
    ]
    header = [slot for slot in form.header if slot.name in ("ruleset", "id", *wanted)]
    return form._replace(header=header, fields=fields, sheets=sheets) if wanted else None
