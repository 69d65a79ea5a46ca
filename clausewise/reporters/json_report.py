"""JSON. The entries that there are many of are put together from ready-made text, for speed."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from json.encoder import encode_basestring as quote
from typing import Any

from ..engine.audit import digest
from ..engine.audit.display import in_unit, shown
from ..engine.audit.findings import Finding, Heading, claim_findings, heading_of
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS, Outcome, Run
from ..engine.audit.trace import budget, taken_as_exact
from ..engine.problems import Problem
from ..engine.quantities.exact import Value, decimal_text, exact
from ..engine.quantities.interval import Interval, as_reported, ends
from ..engine.quantities.uncertain import Uncertain, nominal
from ..engine.quantities.unknown import Unknown
from ..engine.ruleset.model import Derived
from ..engine.version import REPORT_FORMAT, VERSION
from .plain import NO_CERTIFICATE, NO_SIGNATURE
from .report import Report
from .wording.reading import note_text, read_as_text

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
_UNSAFE = re.compile("[\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_UNSAFE_BYTES = (b"\xe2\x80", b"\xe2\x81", b"\xed")
_C1 = re.compile(rb"\xc2[\x80-\x9f]")
_NO_BACKGROUND = '"errors": [], "settings": [], "unused": [], "notes": [], "columns": []'
MOST_EXPLAINED = 1000  # rows of one check; later ones have their status, but no figures and no place
_NEXT = ",\n    "


def as_bytes(text: str) -> bytes:
    """UTF-8, with what could drive a terminal escaped."""
    data = text.encode(errors="surrogatepass")
    if "\x7f" in text or (not text.isascii() and (any(mark in data for mark in _UNSAFE_BYTES) or _C1.search(data))):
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
    run = audit.run
    checks: list[str] = []
    values: list[str] = []
    if run:
        keys = _Keys(run)
        checks += [_finding(each) for each in audit.groups[0]] if audit.edition_doubt else []
        checks += [_outcome(run, outcome, keys) for outcome in run.outcomes]
        for group in claim_findings(run) if run.claims else ():
            explained = {id(each) for each in sorted(group, key=lambda each: each.status == PASS)[:MOST_EXPLAINED]}
            checks += [(_finding if id(each) in explained else _brief)(each, _encode(each.key)) for each in group]
        for rule in run.edition.values.values():
            values += _values(run, rule, keys)
    lists = f'"checks": [\n    {_NEXT.join(checks)}],\n   "values": [\n    {_NEXT.join(values)}]'
    return as_bytes(f",\n  {{{_head(audit)},\n   {_background(audit)},\n   {lists}}}")


def _head(audit: Audit) -> str:
    ruleset = audit.ruleset
    facts = (audit.ruleset_id, audit.edition, audit.verdict, audit.product_judged, audit.reason, audit.edition_reason)
    about = (audit.decision_rule, ruleset.notice if ruleset else "", ruleset.verified if ruleset else "")
    statement = digest.conformity(audit)
    lists = tuple(map(tuple, statement[2:])) if statement else None
    return f'"source": {quote(audit.source)}, "id": {quote(audit.id)}, {_shared_head(facts + about, lists)}'


@lru_cache(maxsize=1024)
def _shared_head(facts: tuple[Any, ...], lists: tuple[tuple[str, ...], ...] | None) -> str:
    """Among many records, the same few come again and again."""
    names = ("ruleset", "edition", "verdict", "product_judged", "reason", "edition_reason")
    head = dict(zip((*names, "decision_rule", "notice", "verified"), facts, strict=True))
    return _encode({**head, "conformity": lists and dict(zip(("met", "not_met", "undecided"), lists, strict=True))})[
        1:-1
    ]


def _background(audit: Audit) -> str:
    inputs = (
        f'{{"file": {quote(file.name)}, "sha256": "{file.sha256}", "read_as": {quote(read_as_text(file.read_as))}}}'
        for file in audit.files
    )
    errors, settings, unused, notes = audit.errors, digest.settings(audit), audit.unused, audit.notes
    rest = _NO_BACKGROUND
    if errors or settings or unused or notes or audit.columns:
        rest = _encode({
            "errors": [problem_entry(problem) for problem in errors],
            "settings": [setting._asdict() for setting in settings],
            "unused": [{"name": note.name, "location": note.place and str(note.place)} for note in unused],
            "notes": [{"message": note_text(note), "location": note.place and str(note.place)} for note in notes],
            "columns": [{"name": c.name, "header": c.header, "unit": c.unit or None, "location": str(c.place)}
                        for c in audit.columns],
        })[1:-1]  # fmt: skip
    return f'"inputs": [{", ".join(inputs)}], {rest}'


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
        if typed and len(typed[0]) == 1:
            self[table] = [f"[{quote(key)}]" for (key,) in typed]
        elif typed:
            self[table] = [f"[{', '.join(map(quote, key))}]" for key in typed]
        else:
            self[table] = [f"[{row + 1}]" for row in self.run.rows(table)]
        return self[table]


@lru_cache(maxsize=1024)
def _opening(heading: Heading) -> tuple[str, str]:
    return (
        f'{{"id": {quote(heading.id)}, "key": ',
        f', "clause": {quote(heading.clause)}, "kind": "{heading.kind}", "status": ',
    )


def _outcome(run: Run, outcome: Outcome, keys: _Keys) -> str:
    check, statuses, by_row, worst, _ = outcome
    if "json" not in check.memory:
        before, after = _opening(heading_of(check))
        quiet = (PASS, NOT_APPLICABLE)
        check.memory["json"] = (
            before,
            {each: f'{after}"{each}", "message": {quote(check.title)}, "missing": []}}' for each in quiet},
        )
    before, tails = check.memory["json"]
    if check.kind == "requirement" and run.has_uncertainty:
        tails = {}  # these carry their probability of conformity even if they pass
    table = check.table if by_row else None
    if worst in tails and (not table or statuses.count(worst) == len(statuses)):
        return f"{before}{(tails[worst] + _NEXT + before).join(keys[table]) if table else '[]'}{tails[worst]}"
    entries, explained = [], 0
    for row, (key, status) in enumerate(zip(keys[table], statuses, strict=True)):
        if status in tails:
            entries.append(before + key + tails[status])
        else:
            explained += 1
            finding = Finding(heading_of(check), (), status, run, outcome, row if table else None)
            entries.append((_finding if explained <= MOST_EXPLAINED else _brief)(finding, key))
    return _NEXT.join(entries)


def _brief(finding: Finding, key: str) -> str:
    before, after = _opening(finding.heading)
    missing = ", ".join(map(quote, sorted(finding.doubt.missing))) if finding.status == INCONCLUSIVE else ""
    return (
        f'{before}{key}{after}"{finding.status}", "message": {quote(finding.heading.title)}, "missing": [{missing}]}}'
    )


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
        more["taken_as_exact"] = taken_as_exact(finding.run, finding.run.edition.checks[heading.id])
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
    column, stated = run.state[rule.name], run.stand_ins.get(rule.name, ())
    if type(column) is exact and scale and not stated:
        return [f'{before}[], "value": {_number(column / scale)}{after}"computed"}}']
    column = column if rule.table else [column]
    return [
        f'{before}{key}, "value": {_number(x / scale)}{after}"computed"}}'
        if type(x) is exact and scale and not stated
        else f'{before}{key}, {_content(run, rule, x)}{after}"{"stated" if row in stated else "computed"}"}}'
        for row, key in enumerate(keys[rule.table])
        if not isinstance(x := column[row], Unknown)
    ]


def _content(run: Run, rule: Derived, value: Value) -> str:
    kind, value = rule.field.type, as_reported(value)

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
    more = _encode({"budget": shares, "taken_as_exact": taken_as_exact(run, rule)})[1:-1]
    return f'"value": {plain(value)}, "uncertainty": {expanded}, {more}'
