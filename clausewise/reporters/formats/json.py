"""JSON, with a line for each check and value.

It holds what entries.py gives. The commonest entries are written directly, for speed; a test holds the two together.
"""

import json
import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from json.encoder import encode_basestring as quote
from typing import Any

from ...engine.quantities.exact import exact
from ...engine.quantities.unknown import Key
from ...engine.result import (
    PASS,
    REPORT_FORMAT,
    VERSION,
    Amount,
    CheckInfo,
    CheckResult,
    Finding,
    Limit,
    Result,
    ValueResult,
)
from ..entries import (
    Standing,
    comparison_entries,
    detailed_rows,
    finding_entry,
    inputs_entry,
    quiet_entry,
    standing_of,
    value_entry,
    verdict_entry,
)
from ..report import Report
from ..wording import labels
from ..wording.language import current
from ..wording.reading import read_as_text, unused_text
from ..wording.templates import say

_encode_plain = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
_UNSAFE = "[\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
_MAY_BE_UNSAFE = re.compile(rb"\x7f|\xc2[\x80-\x9f]|\xe2[\x80\x81]|\xed")
_SAFE_BYTES = bytes(range(0x7F))
_NEXT = ",\n    "
_GAP = "\0"  # JSON never holds it unescaped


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
    if ("\x7f" in text or not text.isascii()) and _MAY_BE_UNSAFE.search(data.translate(None, _SAFE_BYTES)):
        return re.sub(_UNSAFE, lambda found: f"\\u{ord(found[0]):04x}", text).encode()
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
    language, has_uncertainty = current(), result.has_uncertainty
    verdict = _verdict(standing_of(result), language)
    checks = _NEXT.join([_check(check, has_uncertainty, language) for check in result.checks])
    values = _NEXT.join([entry for value in result.values for entry in _values(value)])
    return _as_bytes(
        f',\n  {{"source": {quote(result.source)}, "id": {quote(result.id)}, {verdict},\n'
        f'   {_inputs(result)},\n   "checks": [\n    {checks}],\n   "values": [\n    {values}]}}'
    )


@lru_cache(maxsize=1024)
def _verdict(standing: Standing, language: str) -> str:
    """Most records of a batch come out in one of a few ways."""
    return _encode(verdict_entry(standing))[1:-1]


def _inputs(result: Result) -> str:
    if result.errors or any(result.background) or len(result.files) != 1:
        return _encode(inputs_entry(result))[1:-1]
    name, sha256, how, _ = result.files[0]
    file = f'{{"file": {quote(name)}, "sha256": "{sha256}", "read_as": {quote(read_as_text(how))}}}'
    return f'"inputs": [{file}], "errors": [], "settings": [], "unused": [], "notes": [], "trusted": [], "columns": []'


def _plain(amount: Amount) -> float | None:
    """A number with no range and no uncertainty, if a float can hold it."""
    kind, value, _, uncertainty, _, _ = amount
    if kind != "number" or type(value) is not exact or uncertainty is not None:
        return None
    try:
        return float(value) or (None if value else 0.0)
    except OverflowError:
        return None


@lru_cache(maxsize=1024)
def _unit(unit: str) -> str:
    return _encode(unit or None)


def _values(value: ValueResult) -> Iterator[str]:
    name = quote(value.name)
    for figure in value.figures:
        key, amount, origin, _, _ = figure
        if origin == "computed" and (number := _plain(amount)) is not None:
            unit = _unit(amount.unit)
            yield f'{{"name": {name}, "key": [{_key(key)}], "value": {number!r}, "unit": {unit}, "origin": "computed"}}'
        elif amount.value is not None:
            yield _encode(value_entry(value.name, figure))


@lru_cache(maxsize=4096)
def _around_value(subject: str, unit: str, limits: tuple[Limit, ...]) -> list[str] | None:
    """The entries of a comparison that held, cut where its value goes. None unless its limits are plain numbers."""
    entries = []
    for operator, bound in limits:
        limit = _plain(bound) if isinstance(bound, Amount) and "in" not in operator else None
        if limit is None:
            return None
        sides = f'"value": {_GAP}, "operator": "{operator}", "limit": {limit!r}'
        entries.append(f'{{"subject": {quote(subject)}, {sides}, "unit": {_unit(unit)}}}')
    return f"[{', '.join(entries)}]".split(_GAP) if entries else None


def _comparisons(info: CheckInfo, finding: Finding) -> str:
    """Of a check that passed."""
    if len(finding.comparisons) == 1 and not (only := finding.comparisons[0]).outside:
        value = _plain(only.found)
        if value is not None and (around := _around_value(only.subject, only.found.unit, only.limits)):
            return repr(value).join(around)
    return _encode(comparison_entries(info, finding))


@lru_cache(maxsize=4096)
def _around_key(info: CheckInfo, status: str, language: str) -> tuple[str, str]:
    """Most entries differ only by their key, so the rest is encoded once."""
    before, mark, after = _encode(quiet_entry(info, (), status)).partition('"key": [')
    return before + mark, after


@lru_cache(maxsize=4096)
def _key(key: Key) -> str:
    return ", ".join([quote(part) if isinstance(part, str) else str(part) for part in key])


@lru_cache(maxsize=256)
def _keys(keys: tuple[Key, ...]) -> list[str]:
    """Records of one kind mostly name the same rows."""
    return list(map(_key, keys))


@lru_cache(maxsize=4096)
def _quiet(info: CheckInfo, key: Key, status: str, language: str) -> str:
    return _key(key).join(_around_key(info, status, language))


def _check(check: CheckResult, has_uncertainty: bool, language: str) -> str:
    info, status, _, statuses, keys, findings = check
    if len(keys) == 1 and not findings:
        return _quiet(info, keys[0], status, language)
    if len(keys) == 1 and status == PASS and info.kind == "requirement" and not has_uncertainty:
        return f'{_quiet(info, keys[0], PASS, language)[:-1]}, "comparisons": {_comparisons(info, findings[0])}}}'
    detailed = detailed_rows(check)
    if not detailed and statuses.count(status) == len(statuses):
        before, after = _around_key(info, status, language)
        return before + (after + _NEXT + before).join(_keys(keys) if len(keys) < 100 else map(_key, keys)) + after
    around = {each: _around_key(info, each, language) for each in set(statuses)}
    entries = [_key(key).join(around[each]) for key, each in zip(keys, statuses, strict=True)]
    for row, finding in detailed.items():
        entries[row] = _encode(finding_entry(info, finding, has_uncertainty))
    return _NEXT.join(entries)
