"""JSON. The entries that there are many of are put together from ready-made text, for speed."""

import json
import re
from collections.abc import Iterator
from json.encoder import encode_basestring as quote
from typing import Any

from ..engine.audit import digest
from ..engine.audit.display import in_unit, shown
from ..engine.audit.findings import Finding, Heading, claim_findings, heading_of
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS, Outcome, Run
from ..engine.audit.trace import budget
from ..engine.language.state import key_of
from ..engine.problems import Problem
from ..engine.quantities.exact import Value, decimal_text, exact
from ..engine.quantities.interval import Interval, ends
from ..engine.quantities.uncertain import Uncertain, nominal
from ..engine.quantities.unknown import Unknown
from ..engine.ruleset.model import Derived
from ..engine.version import REPORT_FORMAT, VERSION
from .plain import NO_CERTIFICATE, NO_SIGNATURE
from .report import Report

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
_UNSAFE = re.compile("[\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_UNSAFE_BYTES = (b"\x7f", b"\xe2\x80", b"\xe2\x81", b"\xed")
_C1 = re.compile(rb"\xc2[\x80-\x9f]")
_NEXT = ",\n    "


def as_bytes(text: str) -> bytes:
    """UTF-8, with what could drive a terminal escaped."""
    data = text.encode(errors="surrogatepass")
    if any(mark in data for mark in _UNSAFE_BYTES) or (not text.isascii() and _C1.search(data)):
        return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text).encode()
    return data


def render(report: Report) -> Iterator[bytes]:
    head = {
        "format": REPORT_FORMAT,
        "program": {"name": "clausewise", "version": VERSION},
        "created": report.created,
        "statement": f"{NO_CERTIFICATE} {NO_SIGNATURE}",
        "paths": list(report.paths),
        "options": report.options,
        "rulesets": [
            {"id": name, "files": [{"file": file.name, "sha256": file.sha256} for file in about.files]}
            for name, about in report.rulesets.items()
        ],
        "unused_files": [each._asdict() for each in report.unused],
    }
    yield as_bytes(
        "{" + ",\n ".join(f"{quote(key)}: {_encode(value)}" for key, value in head.items()) + ',\n "results": ['
    )
    yield from report.streamed("json", b",")
    yield b"\n]}\n"


def piece(audit: Audit) -> bytes:
    ruleset, run = audit.ruleset, audit.run
    head: dict[str, Any] = {
        "source": audit.source,
        "id": audit.id,
        "ruleset": audit.ruleset_id,
        "edition": audit.edition,
        "verdict": audit.verdict,
        "product_judged": audit.product_judged,
        "reason": audit.reason,
        "edition_reason": audit.edition_reason,
        "decision_rule": audit.decision_rule,
        "notice": ruleset.notice if ruleset else "",
        "verified": ruleset.verified if ruleset else "",
        "errors": [problem_entry(problem) for problem in audit.errors],
        "inputs": [{"file": file.name, "sha256": file.sha256, "read_as": file.read_as} for file in audit.files],
        "settings": [setting._asdict() for setting in digest.settings(audit)],
        "unused": [{"name": note.text, "location": note.place and str(note.place)} for note in audit.unused],
        "notes": [{"message": note.text, "location": note.place and str(note.place)} for note in audit.notes],
        "conformity": None,
    }
    if statement := digest.conformity(audit):
        head["conformity"] = {
            "met": statement.met,
            "not_met": statement.not_met,
            "undecided": statement.undecided,
        }
    checks: list[str] = []
    values: list[str] = []
    if run:
        keys = _Keys(run)
        checks += [_finding(each) for each in audit.groups[0]] if audit.edition_doubt else []
        for outcome in run.outcomes:
            checks += _outcome(run, outcome, keys)
        checks += [_finding(each) for group in claim_findings(run) for each in group]
        for rule in run.edition.values.values():
            values += _values(run, rule, keys)
    lists = f',\n   "checks": [\n    {_NEXT.join(checks)}],\n   "values": [\n    {_NEXT.join(values)}]}}'
    return as_bytes(f",\n  {_encode(head)[:-1]}{lists}")


def problem_entry(problem: Problem) -> dict[str, Any]:
    return {
        "code": problem.code,
        "message": problem.message,
        "location": problem.location,
        "hint": problem.hint,
    }


class _Keys(dict[str | None, list[str]]):
    """For each table, its rows' keys as JSON."""

    def __init__(self, run: Run) -> None:
        self.run, self[None] = run, ["[]"]

    def __missing__(self, table: str) -> list[str]:
        typed = self.run.state["=" + table]
        if typed:
            self[table] = [f"[{', '.join(map(quote, key))}]" for key in typed]
        else:
            self[table] = [f"[{row + 1}]" for row in self.run.rows(table)]
        return self[table]


def _opening(heading: Heading) -> tuple[str, str]:
    return (
        f'{{"id": {quote(heading.id)}, "key": ',
        f', "clause": {quote(heading.clause)}, "kind": "{heading.kind}", "status": ',
    )


def _outcome(run: Run, outcome: Outcome, keys: _Keys) -> list[str]:
    check, statuses, by_row = outcome
    heading = heading_of(check)
    if "json" not in check.memory:
        before, after = _opening(heading)
        tails = {
            each: f'{after}"{each}", "message": {quote(heading.title)}, "missing": []}}'
            for each in (PASS, NOT_APPLICABLE)
        }
        check.memory["json"] = before, tails
    before, tails = check.memory["json"]
    table = check.table if by_row else None
    in_full = run.has_uncertainty and check.kind == "requirement"
    return [
        before + key + tails[status]
        if status in tails and not in_full
        else _finding(
            Finding(
                heading,
                key_of(run.state, table, row) if table else (),
                status,
                run,
                check,
                row if table else None,
            ),
            key,
        )
        for row, (key, status) in enumerate(zip(keys[table], statuses, strict=True))
    ]


def _finding(finding: Finding, key: str = "") -> str:
    heading, detail = finding.heading, finding.detail
    more: dict[str, Any] = {
        "message": finding.message,
        "missing": detail.missing if finding.status == INCONCLUSIVE else (),
    }
    if detail.measures:
        measure = detail.measures[0]
        names = ("recomputed", "stated") if heading.kind == "stated" else ("found", "limit", "margin")
        more |= {name: text for name, text in zip(names, measure[1:], strict=False) if text}
    if (chance := finding.probability) is not None:
        more["probability"] = round(chance, 10)
    if detail.place:
        more["location"] = str(detail.place)
    if detail.cause:
        more["cause"] = detail.cause
    if finding.status == FAIL and heading.advice:
        more["advice"] = heading.advice
    if heading.reading:
        more["reading"] = heading.reading
    before, after = _opening(heading)
    return f'{before}{key or _encode(finding.key)}{after}"{finding.status}", {_encode(more)[1:]}'


def _number(x: Value) -> str:
    try:
        if (approximation := float(x)) or not x:
            return repr(approximation)
    except OverflowError:
        pass
    return decimal_text(x, 17)


def _values(run: Run, rule: Derived, keys: _Keys) -> list[str]:
    kind = rule.field.type
    if "json" not in rule.memory:
        unit = quote(kind.shown_in.text) if kind.kind == "number" and kind.shown_in.text else "null"
        scale = kind.shown_in.factor if kind.kind == "number" and not kind.shown_in.zero else None
        rule.memory["json"] = f'{{"name": {quote(rule.name)}, "key": ', f', "unit": {unit}, "origin": ', scale
    before, after, scale = rule.memory["json"]
    column = run.state[rule.name] if rule.table else [run.state[rule.name]]
    stated = run.stand_ins.get(rule.name, ())
    return [
        f'{before}{key}, "value": {_number(x / scale)}{after}"computed"}}'
        if type(x) is exact and scale and not stated
        else f'{before}{key}, {_content(run, rule, x)}{after}"{"stated" if row in stated else "computed"}"}}'
        for row, key in enumerate(keys[rule.table])
        if not isinstance(x := column[row], Unknown)
    ]


def _content(run: Run, rule: Derived, value: Value) -> str:
    kind = rule.field.type

    def plain(x: Value) -> str:
        if kind.kind == "number":
            return _number(in_unit(nominal(x), kind))
        return _encode(x if type(x) is bool else shown(x, kind))

    if type(value) is Interval:
        low, high = ("null" if end.infinite else plain(end.at) for end in ends(value))
        return f'"low": {low}, "high": {high}'
    if type(value) is not Uncertain:
        return f'"value": {plain(value)}'
    shares = [{"input": share.name, "percent": round(share.percent, 6)} for share in budget(run, value, kind)[:20]]
    expanded = _number(value.expanded / kind.shown_in.factor)
    return f'"value": {plain(value)}, "uncertainty": {expanded}, "budget": {_encode(shares)}'
