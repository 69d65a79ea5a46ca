"""JSON, with a line for each check and value."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from json.encoder import encode_basestring as quote
from typing import Any

from ...engine.quantities.unknown import Key
from ...engine.result import REPORT_FORMAT, VERSION, CheckInfo, CheckResult, Result
from ..entries import detailed_rows, finding_entry, head_entry, quiet_entry, value_entries
from ..report import Report
from ..wording import labels
from ..wording.reading import unused_text
from ..wording.templates import say

_encode_plain = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
_UNSAFE = re.compile("[\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_UNSAFE_BYTES = (b"\xe2\x80", b"\xe2\x81", b"\xed")
_C1 = re.compile(rb"\xc2[\x80-\x9f]")
_NEXT = ",\n    "


def _encode(data: Any) -> str:
    try:
        return _encode_plain(data)
    except TypeError:  # it holds a number that no float can
        if isinstance(data, dict):
            return "{" + ", ".join(f"{quote(key)}: {_encode(value)}" for key, value in data.items()) + "}"
        return str(data) if isinstance(data, Decimal) else f"[{', '.join(map(_encode, data))}]"


def _as_bytes(text: str) -> bytes:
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
        "statement": f"{say(labels.NO_CERTIFICATE)} {say(labels.NO_SIGNATURE)}",
        "paths": list(report.paths),
        "options": report.options,
        "rulesets": [
            {"id": name, "files": [{"file": file.name, "sha256": file.sha256} for file in standard.files]}
            for name, standard in report.standards.items()
        ],
        "unused_files": [{"file": each.file, "why": unused_text(each)} for each in report.unused],
    }
    lines = ",\n ".join(f"{quote(key)}: {_encode(value)}" for key, value in head.items())
    yield _as_bytes(f'{{{lines},\n "results": [')
    yield from report.streamed("json", b",")
    yield b"\n]}\n"


def piece(result: Result) -> bytes:
    checks = _NEXT.join([_check(check, result.has_uncertainty) for check in result.checks])
    # Inside a text a quotation mark is escaped, so this can only be where one entry meets the next.
    values = _encode(value_entries(result))[1:-1].replace('}, {"name": ', f'}}{_NEXT}{{"name": ')
    head = _encode(head_entry(result))[:-1]
    return _as_bytes(f',\n  {head},\n   "checks": [\n    {checks}],\n   "values": [\n    {values}]}}')


@lru_cache(maxsize=4096)
def _around_key(info: CheckInfo, status: str) -> tuple[str, str]:
    """Most entries differ only by their key, so the rest is encoded once."""
    before, mark, after = _encode(quiet_entry(info, (), status)).partition('"key": [')
    return before + mark, after


def _key(key: Key) -> str:
    return ", ".join([quote(part) if isinstance(part, str) else str(part) for part in key])


def _check(check: CheckResult, has_uncertainty: bool) -> str:
    info, statuses = check.info, check.statuses
    findings = detailed_rows(check) if check.findings else {}
    if not findings and statuses.count(check.status) == len(statuses):
        before, after = _around_key(info, check.status)
        return before + (after + _NEXT + before).join(map(_key, check.keys)) + after
    quiet = {status: _around_key(info, status) for status in set(statuses)}
    entries = [
        _encode(finding_entry(info, findings[row], has_uncertainty))
        if row in findings
        else _key(key).join(quiet[status])
        for row, (key, status) in enumerate(zip(check.keys, statuses, strict=True))
    ]
    return _NEXT.join(entries)
