"""Holds an audit to a fixture's `expect` block."""

from collections.abc import Iterator
from typing import Any

from ..engine.audit.display import shown
from ..engine.audit.result import VERDICTS, Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, Run, worst_of
from ..engine.language.state import label
from ..engine.problems import Unreadable, did_you_mean
from ..engine.quantities.arithmetic import equal
from ..engine.quantities.cells import Context, read_cell, written_form
from ..engine.quantities.exact import Value
from ..engine.quantities.interval import End, Interval
from ..engine.quantities.spelling import read_written
from ..engine.quantities.text import fold
from ..engine.quantities.uncertain import Uncertain, nominal
from ..engine.quantities.unknown import Unknown
from ..engine.ruleset.model import Field

KEYS = {
    "verdict": (str, list),
    "edition": str,
    "product_judged": (str, bool),
    "checks": dict,
    "values": dict,
    "no_values": list,
    "errors": list,
}


def disappointments(expect: Any, audit: Audit) -> Iterator[str]:
    if not isinstance(expect, dict) or not any(value not in (None, {}, []) for value in expect.values()):
        yield "`expect` is empty"
        return
    odd = [key for key, value in expect.items() if key not in KEYS or not isinstance(value, KEYS[key])]  # type: ignore[arg-type]
    if odd:
        yield f"`expect` cannot have this {odd[0]}; {did_you_mean(odd[0], KEYS.keys() - odd, 'see docs/testing.md')}"
        return
    allowed = expect.get("verdict", ["error"] if "errors" in expect else VERDICTS[1:])
    allowed = [allowed] if isinstance(allowed, str) else allowed
    if audit.verdict not in allowed:
        yield f"the verdict is {audit.verdict}, not {' or '.join(map(str, allowed))}"
        yield from map(str, audit.errors)
        blamed = FAIL if audit.verdict in ("fail", "invalid") else INCONCLUSIVE
        found = [each for each in audit.findings if each.status == blamed and each.heading.kind != "advisory"]
        yield from (f"  {each.name}: {each.detail.text}" for each in found[:5])
    if "edition" in expect and expect["edition"] != audit.edition:
        yield f"the edition is {audit.edition}, not {expect['edition']}"
    if "product_judged" in expect and (expect["product_judged"] in ("yes", "true", True)) != audit.product_judged:
        yield f"product_judged is {'yes' if audit.product_judged else 'no'}"
    codes = [problem.code for problem in audit.errors]
    yield from (f"there is no error {code}" for code in expect.get("errors", ()) if code not in codes)
    for name, status in expect.get("checks", {}).items():
        yield from _check(audit, name, status)
    for name, wanted in [
        *expect.get("values", {}).items(),
        *((str(name), None) for name in expect.get("no_values", ())),
    ]:
        yield from _value(audit.run, name, wanted, name in expect.get("values", {}))


def _check(audit: Audit, name: str, wanted: Any) -> Iterator[str]:
    base, bracket, key = name.removesuffix("]").partition("[")
    group = next((group for group in audit.groups if group[0].heading.id == base), [])
    found = [finding for finding in group if not bracket or fold(finding.label) == fold(key)]
    if not found:
        known = [each.name for each in group] or [group[0].heading.id for group in audit.groups]
        yield f"the result has no check {name}; {did_you_mean(name, known[:500], 'check the name')}"
    elif (status := worst_of([finding.status for finding in found])) != wanted:
        why = next(finding for finding in found if finding.status == status).detail.text
        yield f"{name} is {status}, not {wanted}{': ' + why if why else ''}"


def _value(run: Run | None, name: str, wanted: Any, must_be_known: bool) -> Iterator[str]:
    base, _, key = name.removesuffix("]").partition("[")
    if run is None or base not in run.edition.values:
        hint = did_you_mean(base, run.edition.values if run else (), "check the name")
        yield f"the result has no value {base}; {hint}"
        return
    field = run.edition.values[base].field
    rows = [
        row
        for row in run.rows(field.table)
        if fold(label(run.state, field.table, row) if field.table else "") == fold(key)
    ]
    value = run.value(base, rows[0]) if rows else None
    if value is None:
        yield f"the result has no row {name}"
    elif isinstance(value, Unknown):
        if must_be_known:
            yield f"the result has no value {name}: {'; '.join(sorted(value.missing | value.reasons)[:4])}"
    else:
        try:
            if not isinstance(wanted, str) or not _matches(field, value, wanted):
                yield f"{name} is {shown(value, field.type, 10)}, not {wanted if must_be_known else 'unknown'}"
        except Unreadable as error:
            yield f"{name}: {error.message}"


def _matches(field: Field, value: Value, wanted: str) -> bool:
    low, dots, high = (part.strip() for part in wanted.partition(".."))
    if bool(dots) != (type(value) is Interval):
        return False
    if not dots:
        return _near(field, value, wanted, "")
    unit = (
        ""
        if field.type.kind != "number"
        else high[3:].strip()
        if high.startswith("inf")
        else read_written(high, ".").unit
    )
    return _end_matches(field, value.low, low, unit) and _end_matches(field, value.high, high, unit)


def _end_matches(field: Field, end: End, wanted: str, unit: str) -> bool:
    endless = wanted.lstrip("-").startswith("inf")
    return endless == end.infinite and (endless or _near(field, end.at, wanted, unit))


def _near(field: Field, value: Value, wanted: str, unit_text: str) -> bool:
    """Within one unit of the last digit. Counts, classes, dates and text must be equal."""
    context = Context(unit_text, ".")
    if field.type.kind != "number":
        return equal(value, read_cell(field, wanted, context)) is True
    written, unit = written_form(field, wanted, context)
    if unit is None or written.number is None or written.relation:
        return False
    tolerance = 0 if field.type.whole and field.kind == "number" else written.step
    if abs(unit.from_base(nominal(value), field.type.is_difference) - written.number) > tolerance:
        return False
    if written.uncertainty is None:
        return True
    step = read_written(wanted.replace("+/-", "±").partition("±")[2], ".").step
    return type(value) is Uncertain and bool(abs(value.expanded / unit.factor - written.uncertainty) <= step)
