"""Reads a file of decisions."""

import re
from collections.abc import Iterator
from typing import Any

from ...engine.files.document import Document, Path
from ...engine.outcomes import Ruling
from ...engine.problems import ClausewiseError, Problem, Unreadable, did_you_mean, quoted, refusal, told
from ...engine.quantities.dates import moment_text, read_moment, start_of_day
from ...engine.quantities.text import fold
from ...engine.result import Decision

FORMAT = "1"
TO_FILL_IN = ("decision", "reason", "by", "date", "until")
_PLACEHOLDER = re.compile(r"[\W_]*|n/?a|н/д|tb[cd]|todo", re.IGNORECASE)
_KEYS = ("record", "ruleset", "check", "key", "found", "digest", *TO_FILL_IN)


def read_decisions(document: Document, today: str) -> list[Decision]:
    """Blank entries too. Raises ClausewiseError with every fault."""
    entries = _entries(document)
    problems = [problem for at, entry in enumerate(entries) for problem in _faults(entry, document, ("decisions", at))]
    if problems:
        raise ClausewiseError(problems)
    return [_decision(entry, document, at, today) for at, entry in enumerate(entries)]


def _entries(document: Document) -> list[Any]:
    data = {"decisions": None} if document.data is None else document.data
    if not isinstance(data, dict) or "decisions" not in data:
        hint = "write one with `clausewise check --draft-decisions FILE`"
        raise refusal("shape", "this is not a file of decisions", document.place(()), hint)
    if data.get("format", FORMAT) != FORMAT:
        message = told("these decisions have format {format}", format=quoted(data["format"]))
        raise refusal("format", message, document.place(("format",)), "update Clausewise")
    for key in data.keys() - {"format", "decisions"}:
        message = told("{key} is not a key of a file of decisions", key=quoted(key))
        raise refusal("unknown-key", message, document.place((key,)), "indent it under its entry, or remove it")
    if not isinstance(data["decisions"] or [], list):
        hint = "begin each entry with `- record:`"
        raise refusal("shape", "decisions must be a list", document.place(("decisions",)), hint)
    return list(data["decisions"] or [])


def _faults(entry: Any, document: Document, path: Path) -> Iterator[Problem]:
    if not isinstance(entry, dict):
        yield Problem("shape", "a decision must be a mapping of keys", document.place(path), "draft it again")
        return
    misshapen = [*_misshapen(entry, document, path)]
    yield from misshapen
    if not misshapen and _text(entry, "decision"):
        yield from _unfinished(entry, document, path)


def _misshapen(entry: dict[str, Any], document: Document, path: Path) -> Iterator[Problem]:
    for key, value in entry.items():
        place = document.place((*path, key))
        parts = value if key == "key" and isinstance(value, list) else [value]
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS, told("write one of {choices}", choices=", ".join(_KEYS)))
            yield Problem("unknown-key", told("{key} is not a key of a decision", key=quoted(key)), place, hint)
        elif not all(part is None or isinstance(part, str) for part in parts):
            yield Problem("shape", told("{key} must be one piece of text", key=key), place, "put quotes round it")


def _unfinished(entry: dict[str, Any], document: Document, path: Path) -> Iterator[Problem]:
    if (ruling := _text(entry, "decision")).lower() not in tuple(Ruling):
        message = told("{written} is not a decision", written=quoted(ruling))
        hint = "write `accepted` or `known`, or leave it blank"
        yield Problem("unknown-choice", message, document.place((*path, "decision")), hint)
    for key in ("record", "check", "found", "reason", "by"):
        if not _text(entry, key) or (key in TO_FILL_IN and _PLACEHOLDER.fullmatch(_text(entry, key))):
            hint = "fill it in, or leave `decision` blank" if key in TO_FILL_IN else "draft it again"
            yield Problem(
                "missing-key", told("the decision has no `{key}`", key=key), document.place((*path, key)), hint
            )
    for key in ("date", "until"):
        try:
            _day(_text(entry, key))
        except Unreadable as error:
            yield error.at(document.place((*path, key)), key)


def _text(entry: dict[str, Any], key: str) -> str:
    return " ".join((entry.get(key) or "").split())


def _day(written: str) -> str:
    return moment_text(start_of_day(read_moment(written).seconds), False) if written else ""


def _decision(entry: dict[str, Any], document: Document, at: int, today: str) -> Decision:
    record, ruleset, check, found, digest, ruling, reason, by = (
        _text(entry, key) for key in ("record", "ruleset", "check", "found", "digest", "decision", "reason", "by")
    )
    written = entry.get("key") or []
    key = tuple(part or "" for part in (written if isinstance(written, list) else [written]))
    date, until = (_day(_text(entry, name)) if ruling else "" for name in ("date", "until"))
    return Decision(
        *(record, ruleset, check, key, found, digest),
        *(Ruling(ruling.lower()) if ruling else None, reason, by, date, until),
        is_expired=bool(until) and until < today,
        place=document.place(("decisions", at)),
    )


def record_key(record: str, ruleset: str | None) -> tuple[str, str]:
    """Equal for a record and for the decisions that are meant for it."""
    return fold(record), fold(ruleset or "")
