"""What was changed between two versions of a record, and what followed, under the keys of the JSON comparison."""

import posixpath
import sys
from collections.abc import Iterator

from ...engine.notes import Override
from ...engine.outcomes import FAIL, INCONCLUSIVE
from ...engine.quantities.text import fold
from ...engine.record.changes import changes
from ...reporters.entries import Entry
from ...reporters.wording.overrides import side_text
from .versions import Version, content_as_typed

_OPEN = (FAIL, INCONCLUSIVE)
_SETTINGS = ("id", "edition", "decision_rule", "remarks")
_FIGURE = ("value", "low", "high", "uncertainty", "unit")
_Key = tuple[str, ...]


def change_between(old: Version | None, new: Version | None) -> Entry | None:
    """None if nothing differs. How a file is spelt or saved is no difference."""
    either = new or old
    assert either
    before, after = (side.result if side else {} for side in (old, new))
    change = {
        "id": either.result["id"],
        "ruleset": either.result["ruleset"],
        "source": {"old": before.get("source"), "new": after.get("source")},
        "verdict": {"old": before.get("verdict"), "new": after.get("verdict")},
        "outcome": {"old": _outcome(before), "new": _outcome(after)},
        "errors": {"old": before.get("errors", []), "new": after.get("errors", [])},
        **{"causes": [], "entries_compared": False, "entries": [], "checks": [], "results": [], "values": []},
    }
    if not (old and new):
        return change
    if not (before["errors"] or after["errors"]):
        change |= _content(old, new)
    change["causes"] = list(_causes(old, new, change))
    return change if _differs(change, before, after) else None


def _outcome(result: Entry) -> str | None:
    return result.get("outcome", result.get("verdict"))


def _differs(change: Entry, before: Entry, after: Entry) -> bool:
    if any(change[key]["old"] != change[key]["new"] for key in ("verdict", "outcome")):
        return True
    if change["entries"] or change["results"] or change["values"]:
        return True
    # Where the entries cannot be seen, only the same files show that they are the same.
    is_unknown = not change["entries_compared"] and (not before["inputs"] or _hashes(before) != _hashes(after))
    return is_unknown or any(check["old"] != check["new"] for check in change["checks"])


def _hashes(result: Entry) -> set[str]:
    return {file["sha256"] for file in result["inputs"]}


def _causes(old: Version, new: Version, change: Entry) -> Iterator[str]:
    has_same_files = _hashes(old.result) == _hashes(new.result)
    entries = [each for each in change["entries"] if not (has_same_files and each["name"] in _SETTINGS)]  # by an option
    if entries or (not change["entries_compared"] and not has_same_files):
        yield "record"
    if old.rules != new.rules and old.rules and new.rules:
        yield "rules"


def _content(old: Version, new: Version) -> Entry:
    before, after = old.result, new.result
    entries = _entries(old, new)
    headlines = {each["name"]: each["title"] for side in (before, after) for each in side.get("headlines", ())}
    values = list(_values(before, after, headlines))
    return {
        "entries_compared": entries is not None,
        "entries": [*(entries or ()), *_settings(before, after), *_attachments(before, after)],
        "checks": list(_checks(before, after)),
        "results": [{**each, "title": headlines[each["name"]]} for each in values if each["name"] in headlines],
        "values": [each for each in values if each["name"] not in headlines],
    }


def _entries(old: Version, new: Version) -> list[Entry] | None:
    before, after = (
        (old.content, new.content) if old.content and new.content else (content_as_typed(x.result) for x in (old, new))
    )
    if before is None or after is None:
        return None
    known = {**before.tables, **after.tables}
    tables = (known[name] for name in {**before.record.tables, **after.record.tables})
    every = changes(before.record, after.record, tables, sys.maxsize - 1)
    found = (each for each in every if not _only_counts_rows(each))
    typed = [entry for side in (old, new) for entry in side.result["entries"]]
    roles = {each["table"]: "measurement" for each in typed if "table" in each and each["role"] == "measurement"}
    roles |= {each["name"]: each["role"] for each in typed}
    return sorted((_entry(each, roles.get(each.name, "other")) for each in found), key=_weight)


def _only_counts_rows(change: Override) -> bool:
    """Of a table that both have. Its rows are listed anyway."""
    return isinstance(change.value, int) and isinstance(change.replaced, int)


def _entry(change: Override, role: str) -> Entry:
    subject = {"name": change.name, "key": list(change.key), "title": change.title, "role": role}
    places = {"old_location": change.replaced_place, "new_location": change.place}
    sides = {"old": side_text(change.replaced), "new": side_text(change.value)}
    return subject | sides | {key: str(place or "") or None for key, place in places.items()}


def _weight(entry: Entry) -> tuple[bool, bool, bool]:
    """A changed measurement first, since that is what an auditor must ask about. What was added comes last."""
    return entry["old"] is None, entry["role"] != "measurement", entry["new"] is None


def _settings(before: Entry, after: Entry) -> Iterator[Entry]:
    for key in _SETTINGS:
        is_a_file_name = key == "id" and all(_goes_by_its_file(side) for side in (before, after))
        if key in before and key in after and before[key] != after[key] and not is_a_file_name:
            name = "notes" if key == "remarks" else key
            yield _entry(Override(name, "", (), after[key] or None, before[key] or None, None, None), "choice")


def _goes_by_its_file(result: Entry) -> bool:
    return result["id"] in (result["source"], posixpath.splitext(posixpath.basename(result["source"]))[0])


def _attachments(before: Entry, after: Entry) -> Iterator[Entry]:
    old, new = (
        {posixpath.basename(x["file"]): x["sha256"] for x in side["inputs"] if x.get("attached")}
        for side in (before, after)
    )
    for name in {**old, **new} if "entries" in before and "entries" in after else ():
        if old.get(name) not in (*new.values(), None) or new.get(name) not in (*old.values(), None):
            hashes = (f"SHA-256 {side[name][:12]}" if name in side else None for side in (new, old))
            yield _entry(Override("attachments", "", (name,), next(hashes), next(hashes), None, None), "other")


def _by_name(entries: list[Entry], name: str) -> dict[_Key, Entry]:
    return {(entry[name], *(fold(str(part)) for part in entry["key"])): entry for entry in entries}


def _checks(before: Entry, after: Entry) -> Iterator[Entry]:
    """Those that did not pass on either side."""
    old, new = (_by_name(side["checks"], "id") for side in (before, after))
    for name in {**new, **old}:
        then, now = old.get(name, {}), new.get(name, {})
        was_open, is_open = then.get("status") in _OPEN, now.get("status") in _OPEN
        if was_open or is_open:
            told = now if is_open else then
            yield {
                **{key: told[key] for key in ("id", "key", "clause", "kind")},
                **{"old": then.get("status"), "new": now.get("status")},
                "state": "closed" if not is_open else "still_open" if was_open else "new",
                **{"message": told["message"], "location": told.get("location")},
            }


def _values(before: Entry, after: Entry, headlines: dict[str, str]) -> Iterator[Entry]:
    """One side may lack a value only because its rules do, so that counts only for a main result."""
    old, new = (_by_name(side["values"], "name") for side in (before, after))
    for name, either in {**old, **new}.items():
        then, now = (_figure(side.get(name)) for side in (old, new))
        if then != now and ((then and now) or either["name"] in headlines):
            yield {"name": either["name"], "key": either["key"], "old": then, "new": now}


def _figure(value: Entry | None) -> Entry | None:
    return {key: value[key] for key in _FIGURE if key in value} if value else None
