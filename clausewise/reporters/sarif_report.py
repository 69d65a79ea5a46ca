"""SARIF 2.1.0: a result for each finding that failed or is inconclusive, at its file and line."""

import json
import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE
from ..engine.problems import Place
from ..engine.version import VERSION
from .plain import NO_CERTIFICATE, visible
from .report import Report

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
    declared = {
        f"{about.id}/{name}": title for about in report.rulesets.values() for name, title in about.titles.items()
    }
    rules = [{"id": name, "shortDescription": {"text": _text(title)}} for name, title in (declared | titles).items()]
    room = _room(counts)
    left_out = counts.total() - sum(room.values())
    invocation: dict[str, Any] = {"executionSuccessful": not report.verdicts["error"], "endTimeUtc": report.created}
    if left_out:
        text = f"{left_out:,} results are left out, to keep to {MOST_RESULTS:,}. The JSON report has them all."
        invocation["toolExecutionNotifications"] = [{"level": "warning", "message": {"text": text}}]
    run = {
        "tool": {"driver": {"name": "clausewise", "version": VERSION, "rules": rules}},
        "invocations": [invocation],
        "properties": {
            "statement": NO_CERTIFICATE,
            "verdicts": dict(report.counts),
            "options": report.options,
            "rulesets": {file.name: file.sha256 for file in report.rule_files},
            "notices": dict(report.notices),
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
    for block in report.streamed("sarif"):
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


def _result(rank: int, rule: tuple[str, str], message: str, place: Place, **properties: Any) -> bytes:
    if os.path.isabs(place.file):
        inside = Path(place.file).is_relative_to(Path.cwd())
        uri = (
            quote(os.fsencode(Path(place.file).relative_to(Path.cwd()).as_posix()))
            if inside
            else Path(place.file).as_uri()
        )
    else:
        uri = quote(os.fsencode(place.file))
    location = {"artifactLocation": {"uri": uri}, "region": {"startLine": place.line or 1}}
    result = {
        "ruleId": rule[0],
        "level": "note" if rank == _NOTE else "error",
        "message": {"text": _text(f"{message} ({place.cell})" if place.cell else message)},
        "locations": [{"physicalLocation": location}],
        "properties": properties,
    }
    return f"{rank}\t{json.dumps(rule)}\t{json.dumps(result)}\n".encode()


def piece(audit: Audit) -> bytes:
    own = next((file.name for file in audit.files if audit.source.startswith(file.name)), audit.source)
    line = audit.source[len(own) :].replace("!", ":").rpartition(":")[2]  # a register's row
    home = Place(own, int(line) if line.isdecimal() else 1)
    results: list[bytes] = []
    for each in audit.errors:
        rule = f"error/{each.code}", f"The record cannot be read ({each.code})"
        results.append(
            _result(
                _FAILURE if results else _VERDICT, rule, f"{each.message}; {each.hint}".rstrip("; "), each.place or home
            )
        )
    for group in audit.groups:
        heading = group[0].heading
        found = [finding for finding in group if finding.status in (FAIL, INCONCLUSIVE)]
        for at, finding in enumerate(found[:_MOST_ROWS], 1):
            counts = heading.kind != "advisory" and (finding.status == FAIL or audit.holds_back(heading.kind))
            message = f"{finding.status}{', ' + finding.label if finding.key else ''}: {finding.message}"
            message += f" (and {len(found) - at:,} more rows)" if at == _MOST_ROWS < len(found) else ""
            details = {"kind": heading.kind, "status": finding.status, "clause": heading.clause}
            rule = f"{audit.ruleset_id}/{heading.id}", heading.title
            rank = _NOTE if not counts else _FAILURE if finding.status == FAIL else _OPEN
            results.append(_result(rank, rule, message, finding.detail.place or home, **details))
    if audit.verdict != "pass" and audit.run:
        hashes = {file.name: file.sha256 for file in audit.files}
        results.append(
            _result(_VERDICT, ("verdict", "The record passes"), f"{audit.verdict}: {audit.reason}", home, inputs=hashes)
        )
    return b"".join(results)
