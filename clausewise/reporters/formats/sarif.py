"""SARIF 2.1.0: a result for each finding that failed or is inconclusive, at its file and line."""

import json
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...engine.outcomes import FAIL, INCONCLUSIVE, Verdict
from ...engine.problems import Place
from ...engine.result import VERSION, CheckResult, Decision, Result, Unapplied
from ..document.decisions import as_unapplied
from ..report import Report
from ..safe_text import visible
from ..wording import labels
from ..wording.amounts import key_text
from ..wording.decisions import decision_text, entry_name, unapplied_text
from ..wording.file_notes import unread_texts
from ..wording.findings import check_title, message
from ..wording.overrides import override_text
from ..wording.templates import labelled, listed, more, retold, say, series_of, whole_number, with_aside
from ..wording.verdicts import provenance, reason_for, status_word, waivers

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_MOST_ROWS = 100  # of one check
MOST_RESULTS = 25_000  # GitHub refuses a run with more
_VERDICT, _FAILURE, _OPEN, _NOTE = range(4)  # what is kept first


def render(report: Report) -> Iterator[bytes]:
    counts: Counter[int] = Counter()
    titles: dict[str, str] = {}
    for rank, rule, _ in _spooled(report):
        counts[rank] += 1
        titles.update([json.loads(rule)])
    declared = {f"{name}/{info.id}": info.title for name, each in report.standards.items() for info in each.checks}
    rules = [{"id": name, "shortDescription": {"text": _text(title)}} for name, title in (declared | titles).items()]
    room = _room(counts)
    left_out = counts.total() - sum(room.values())
    # GitHub refuses the whole of a run that did not succeed. A record that cannot be read is one of its results.
    invocation: dict[str, Any] = {"executionSuccessful": not report.has_failed, "endTimeUtc": report.created}
    if left_out:
        text = say(labels.LEFT_OUT_RESULTS, count=whole_number(left_out), most=whole_number(MOST_RESULTS))
        invocation["toolExecutionNotifications"] = [{"level": "warning", "message": {"text": text}}]
    run = {
        "tool": {"driver": {"name": "clausewise", "version": VERSION, "rules": rules}},
        "invocations": [invocation],
        "properties": {
            "statement": say(labels.NO_CERTIFICATE),
            "verdicts": dict(report.counts),
            "options": report.options,
            "rulesets": {file.name: file.sha256 for file in report.rule_files},
            "notices": dict(report.notices),
            "waivers": waivers(report.choices),
            "provenance": " ".join(provenance(report.standards.values())),
        },
    }
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{json.dumps(run)[:-1]},\n"results": ['.encode()
    separator = b"\n"
    for rank, _, result in _spooled(report):
        if room[rank]:
            room[rank] -= 1
            yield separator + result
            separator = b",\n"
    yield b"\n]}]}\n"


def _spooled(report: Report) -> Iterator[tuple[int, bytes, bytes]]:
    """Each result's rank, its rule with that rule's title, and the result itself."""
    rest = b""
    for block in chain(report.streamed("sarif"), map(_unapplied, as_unapplied(report.unmet_decisions))):
        *lines, rest = (rest + block).split(b"\n")
        for line in lines:
            rank, rule, result = line.split(b"\t")
            yield int(rank), rule, result


def _room(counts: Counter[int]) -> dict[int, int]:
    room, left = {}, MOST_RESULTS
    for rank in sorted(counts):
        room[rank] = min(counts[rank], left)
        left -= room[rank]
    return room


def _text(words: str) -> str:
    """Square brackets would start a link, and braces a placeholder."""
    escaped = visible(words).replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return escaped.replace("{", "{{").replace("}", "}}")


def _uri(file: str) -> str:
    path = Path(file)
    if not path.is_absolute():
        return quote(os.fsencode(file))
    return (
        quote(os.fsencode(path.relative_to(Path.cwd()).as_posix()))
        if path.is_relative_to(Path.cwd())
        else path.as_uri()
    )


def _result(
    rank: int, rule: tuple[str, str], text: str, place: Place, decisions: Iterable[Decision] = (), **properties: Any
) -> bytes:
    region = {"startLine": place.line or 1} | ({"endLine": place.last_line} if place.last_line else {})
    result: dict[str, Any] = {
        "ruleId": rule[0],
        "level": "note" if rank == _NOTE else "error",
        "message": {"text": _text(with_aside(text, place.cell or ""))},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": _uri(place.file)}, "region": region}}],
        "properties": properties,
    }
    if reasons := dict.fromkeys(map(decision_text, decisions)):
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": x} for x in reasons]
    return f"{rank}\t{json.dumps(rule)}\t{json.dumps(result)}\n".encode()


def piece(result: Result) -> bytes:
    own = next((file.name for file in result.files if result.source.startswith(file.name)), result.source)
    line = result.source[len(own) :].replace("!", ":").rpartition(":")[2]  # a register's row
    home = Place(own, int(line) if line.isdecimal() else 1)
    found: list[bytes] = []
    for each in result.errors:
        rule = f"error/{each.code}", say(labels.UNREADABLE, code=each.code)
        text = series_of([retold(each.message), retold(each.hint)])
        decisions = (decided.decision for decided in result.decided if decided.error == each)
        found.append(_result(_FAILURE if found else _VERDICT, rule, text, each.place or home, decisions))
    found += map(_unapplied, result.unapplied[:_MOST_ROWS])
    for change in result.overrides[:_MOST_ROWS]:
        place = change.replaced_place or change.place or home
        found.append(_result(_NOTE, ("override", say(labels.OVERRIDES)), override_text(change), place))
    for unread in result.unread[:_MOST_ROWS]:
        found.append(_result(_NOTE, ("unread", say(labels.UNREAD)), unread_texts([unread])[0], Place(unread.file)))
    for check in result.checks:
        found += _findings(result, check, home)
    if result.verdict not in (Verdict.PASS, Verdict.ERROR):
        text, hashes = labelled(result.verdict, reason_for(result)), {file.name: file.sha256 for file in result.files}
        covering = [each.decision for each in result.decided[:_MOST_ROWS] if result.ruling]
        found.append(_result(_VERDICT, ("verdict", say(labels.RECORD_PASSES)), text, home, covering, inputs=hashes))
    return b"".join(found)


def _unapplied(each: Unapplied) -> bytes:
    text = labelled(labelled(each.decision.record, entry_name(each.decision)), unapplied_text(each))
    return _result(_NOTE, ("decision", say(labels.UNAPPLIED)), text, each.decision.place)


def _findings(result: Result, check: CheckResult, home: Place) -> Iterator[bytes]:
    info, total = check.info, check.statuses.count(FAIL) + check.statuses.count(INCONCLUSIVE)
    decisions = result.decisions_on(check)
    every = [*check.with_status(FAIL), *check.with_status(INCONCLUSIVE)]
    own = sorted(every, key=lambda finding: finding.row in decisions)[:_MOST_ROWS]  # so that no new one is cut off
    for finding in own:
        head = listed(list(filter(None, [status_word(finding.status), key_text(finding.key)])))
        text = with_aside(labelled(head, message(info, finding)), more(total - len(own)) if finding is own[-1] else "")
        rank = {FAIL: _FAILURE, INCONCLUSIVE: _OPEN}[finding.status] if finding.bears else _NOTE
        rule = f"{result.ruleset}/{info.id}", check_title(info)
        decided = [decisions[finding.row]] if finding.row in decisions else []
        yield _result(
            rank,
            rule,
            text,
            finding.place or home,
            decided,
            kind=info.kind,
            status=finding.status,
            clause=info.cited or info.clause,
        )
