"""SARIF 2.1.0: a result for each finding that failed or is inconclusive, at its file and line."""

import json
import os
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
_MOST_ROWS = 100  # of one check; code hosts refuse larger uploads


def render(report: Report) -> Iterator[bytes]:
    rules = [
        {"id": f"{about.id}/{name}", "shortDescription": {"text": _text(title)}}
        for about in report.rulesets.values()
        for name, title in about.titles.items()
    ]
    run = {
        "tool": {"driver": {"name": "clausewise", "version": VERSION, "rules": rules}},
        "invocations": [{"executionSuccessful": not report.verdicts["error"], "endTimeUtc": report.created}],
        "properties": {
            "statement": NO_CERTIFICATE,
            "verdicts": dict(report.counts),
            "options": report.options,
            "rulesets": {file.name: file.sha256 for file in report.rule_files},
            "notices": dict(report.notices),
        },
    }
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{json.dumps(run)[:-1]},\n"results": ['.encode()
    yield from report.streamed("sarif", b",")
    yield b"\n]}]}\n"


def _text(words: str) -> str:
    """Square brackets would start a link, and braces a placeholder."""
    escaped = visible(words).replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return escaped.replace("{", "{{").replace("}", "}}")


def _result(rule: str, level: str, message: str, place: Place, **properties: Any) -> bytes:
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
        "ruleId": rule,
        "level": level,
        "message": {"text": _text(f"{message} ({place.cell})" if place.cell else message)},
        "locations": [{"physicalLocation": location}],
        "properties": properties,
    }
    return b",\n" + json.dumps(result).encode()


def piece(audit: Audit) -> bytes:
    own = next((file.name for file in audit.files if audit.source.startswith(file.name)), audit.source)
    line = audit.source[len(own) :].replace("!", ":").rpartition(":")[2]  # a register's row
    home = Place(own, int(line) if line.isdecimal() else 1)
    results = [
        _result(f"error/{each.code}", "error", f"{each.message}; {each.hint}".rstrip("; "), each.place or home)
        for each in audit.errors
    ]
    for group in audit.groups:
        heading = group[0].heading
        found = [finding for finding in group if finding.status in (FAIL, INCONCLUSIVE)]
        for at, finding in enumerate(found[:_MOST_ROWS], 1):
            counts = heading.kind != "advisory" and (finding.status == FAIL or audit.holds_back(heading.kind))
            message = f"{finding.status}{', ' + finding.label if finding.key else ''}: {finding.message}"
            message += f" (and {len(found) - at:,} more rows)" if at == _MOST_ROWS < len(found) else ""
            details = {"kind": heading.kind, "status": finding.status, "clause": heading.clause}
            rule = f"{audit.ruleset_id}/{heading.id}"
            results.append(
                _result(rule, "error" if counts else "note", message, finding.detail.place or home, **details)
            )
    if audit.verdict != "pass" and audit.run:
        hashes = {file.name: file.sha256 for file in audit.files}
        results.append(_result("verdict", "error", f"{audit.verdict}: {audit.reason}", home, inputs=hashes))
    return b"".join(results)
