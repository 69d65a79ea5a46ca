"""JSON, with a line for each check and value.

It holds what entries.py gives. The commonest entries are written directly, for speed; a test holds the two together.
"""

import json
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from json.encoder import encode_basestring as quote
from typing import Any

from ...engine.quantities.exact import ZERO, Exact, exact
from ...engine.quantities.unknown import Key
from ...engine.result import (
    REPORT_FORMAT,
    VERSION,
    CheckInfo,
    CheckResult,
    PlainLimits,
    PlainlyMet,
    Result,
    ValueResult,
)
from ..entries import (
    Standing,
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
from ..wording.file_notes import read_as_text, unused_text
from ..wording.language import current
from ..wording.templates import say

_encode_plain = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
_UNSAFE = "[\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
_MAY_BE_UNSAFE = re.compile(rb"\x7f|\xc2[\x80-\x9f]|\xe2\x80[\xaa-\xae]|\xe2\x81[\xa6-\xa9]|\xed[\xa0-\xbf]")
_SAFE_BYTES = bytes(range(0x7F))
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
    values = _NEXT.join(_values(result.values))
    return _as_bytes(
        f',\n  {{"source": {quote(result.source)}, "id": {quote(result.id)}, {verdict},\n'
        f'   {_inputs(result)},\n   "checks": [\n    {checks}],\n   "values": [\n    {values}]}}'
    )


@lru_cache(maxsize=1024)
def _verdict(standing: Standing, language: str) -> str:
    """Most records of a batch come out in one of a few ways."""
    return _encode(verdict_entry(standing))[1:-1]


def _inputs(result: Result) -> str:
    if result.errors or result.overrides or any(result.background) or len(result.files) != 1:
        return _encode(inputs_entry(result))[1:-1]
    name, sha256, how, _ = result.files[0]
    file = f'{{"file": {quote(name)}, "sha256": "{sha256}", "read_as": {quote(read_as_text(how))}}}'
    empty = '"errors": [], "overrides": [], "settings": [], "unused": [], "notes": [], "trusted": [], "columns": []'
    return f'"inputs": [{file}], {empty}'


def _digits(value: Exact) -> str:
    """Nothing, if no float can hold it."""
    try:
        return repr(number) if (number := float(value)) or not value else ""
    except OverflowError:
        return ""


@lru_cache(maxsize=4096)
def _around_figure(name: str, unit: str) -> tuple[str, str]:
    return f'{{"name": {quote(name)}, "key": [', f', "unit": {_encode(unit or None)}, "origin": "computed"}}'


def _values(values: Iterable[ValueResult]) -> list[str]:
    entries = []
    for name, _, _, figures in values:
        for figure in figures:
            key, (kind, value, unit, uncertainty, _, _), origin, _, _ = figure
            is_plain = kind == "number" and origin == "computed" and uncertainty is None
            if is_plain and type(value) is exact and (digits := _digits(value)):
                before, after = _around_figure(name, unit)
                entries.append(f'{before}{_key(key) if key else ""}], "value": {digits}{after}')
            elif value is not None:
                entries.append(_encode(value_entry(name, figure)))
    return entries


@lru_cache(maxsize=4096)
def _around_value(info: CheckInfo, limits: PlainLimits, language: str) -> list[str]:
    """The entry of a requirement that was plainly met, cut where its value goes."""
    entry = finding_entry(info, PlainlyMet(0, (), limits, ZERO)[0], False)
    entry["comparisons"] = [comparison | {"value": None} for comparison in entry["comparisons"]]
    pieces = _encode(entry).split('"value": null')  # inside a text, the quotation marks would be escaped
    return [piece + '"value": ' for piece in pieces[:-1]] + pieces[-1:]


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
    if type(findings) is PlainlyMet and info.kind == "requirement" and (digits := _digits(findings.value)):
        return digits.join(_around_value(info, findings.limits, language))
    if len(keys) == 1 and not findings:
        return _quiet(info, keys[0], status, language)
    detailed = detailed_rows(check)
    if not detailed and statuses.count(status) == len(statuses):
        before, after = _around_key(info, status, language)
        return before + (after + _NEXT + before).join(_keys(keys) if len(keys) < 100 else map(_key, keys)) + after
    around = {each: _around_key(info, each, language) for each in set(statuses)}
    entries = [_key(key).join(around[each]) for key, each in zip(keys, statuses, strict=True)]
    for row, finding in detailed.items():
        entries[row] = _encode(finding_entry(info, finding, has_uncertainty))
    return _NEXT.join(entries)
