"""Adds a blank entry for each finding to a file of decisions. What the file holds stays as it is, comments too."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import yaml

from ...engine.audit.verdict import Audit
from ...engine.files.text.yaml_text import read_yaml
from ...engine.problems import Place, refusal
from ...engine.result import Decision
from ...reporters.safe_text import visible
from ...reporters.wording.findings import check_title, finding_text
from ...reporters.wording.language import speaking
from ...reporters.wording.reasons import fact_text
from ...reporters.wording.templates import labelled, retold, say, with_aside
from ...reporters.wording.verdicts import status_word
from .matters import Matter, matters_of, subject_of
from .reading import FORMAT, TO_FILL_IN, read_decisions, record_key

_PLAIN = re.compile(r"[^\W_][\w .:/%°·²³µ()+-]*(?<![ :])")
_NOT_PRINTABLE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]")


class BlankEntry(NamedTuple):
    record: str
    ruleset: str
    matter: Matter  # without its findings
    remarks: tuple[str, ...]


def blank_entries(language: str, audit: Audit) -> list[BlankEntry]:
    """Runs where the audit was made."""
    matters = matters_of(audit)
    with speaking(language):
        return [
            BlankEntry(audit.id, audit.ruleset_id or "", matter._replace(findings=()), tuple(_remarks(matter)))
            for matter in matters
        ]


def _remarks(matter: Matter) -> Iterator[str]:
    if matter.info:
        first = matter.findings[0]
        yield labelled(status_word(first.status), with_aside(check_title(matter.info), matter.info.clause))
        yield with_aside(finding_text(first), str(first.place or ""))
    elif matter.error:
        yield with_aside(retold(matter.error.message), matter.error.location or "")
    if why := matter.cannot_be_accepted:
        yield say("Only `known` can be written here: {why}.", why=fact_text(why))


def with_entries(text: str, file: str, entries: Iterable[BlankEntry]) -> tuple[str, int]:
    """`text` is what the file holds now. Also gives how many entries are new."""
    document = read_yaml(text, file)
    before = read_decisions(document, "")
    new = list(_not_among(before, entries))
    whole = text if document.data else _with_line_end(text) + _head()
    whole = _inserted(whole, new) if new else whole
    after = read_decisions(read_yaml(whole, file), "")
    if len(after) != len(before) + len(new) or any(a[:-1] != b[:-1] for a, b in zip(before, after, strict=False)):
        raise refusal("shape", "no entries can be added to this file as it is written", Place(file), "draft a new one")
    return (re.sub(r"\r?\n", "\r\n", whole) if "\r\n" in text else whole), len(new)


def _not_among(decisions: Iterable[Decision], entries: Iterable[BlankEntry]) -> Iterator[BlankEntry]:
    known: dict[tuple[str, ...], list[Decision]] = defaultdict(list)
    for decision in decisions:
        known[*record_key(decision.record, decision.ruleset), *subject_of(decision)].append(decision)
    seen = set()
    for entry in entries:
        matter, name = entry.matter, (*record_key(entry.record, entry.ruleset), *subject_of(entry.matter))
        if (name, matter.found, matter.digest) not in seen and not any(map(matter.is_found_by, known[name])):
            seen.add((name, matter.found, matter.digest))
            yield entry


def _head() -> str:
    lines = [
        say("To decide on a finding, fill in the last five keys of its entry. An entry left blank changes nothing."),
        say("decision: `accepted` for a deviation that you have weighed, or `known` for one that CI is to let by."),
        say("reason and by are needed. date and until are optional, and are written like 2026-07-02."),
        say("Put quotes round a text that has a # or a colon in it."),
    ]
    return "".join(f"# {line}\n" for line in lines) + f"format: {FORMAT}\ndecisions:\n"


def _with_line_end(text: str) -> str:
    return text if text.endswith("\n") or not text else text + "\n"


def _inserted(text: str, entries: list[BlankEntry]) -> str:
    """After the last entry, and in the style of those before."""
    root: Any = yaml.compose(text, yaml.BaseLoader)
    at = [key.value for key, _ in root.value].index("decisions")
    listing = root.value[at][1]
    start, end = listing.start_mark, listing.end_mark
    is_list = isinstance(listing, yaml.SequenceNode)
    if root.flow_style or (is_list and listing.flow_style and listing.value):
        items = ", ".join(_quoted({**_ties(entry), **dict.fromkeys(TO_FILL_IN)}) for entry in entries)
        if not is_list or not listing.value:
            return f"{text[: start.index]}[{items}]{text[end.index :]}"
        last = listing.value[-1].end_mark.index
        return f"{text[:last]}, {items}{text[last:]}"
    stop = root.value[at + 1][0].start_mark.index if root.value[at + 1 :] else root.end_mark.index
    if is_list and listing.value:
        indent, before = start.column, text[:stop]
    else:  # `[]` or `null` goes
        indent, before = 2, text[: start.index] + text[end.index : stop]
    blocks = ("".join(f"{' ' * indent}{line}\n" for line in _lines(entry)) for entry in entries)
    return _with_line_end(before) + "".join(f"\n{block}" for block in blocks) + text[stop:]


def _ties(entry: BlankEntry) -> dict[str, str | list[str]]:
    matter = entry.matter
    ties: dict[str, str | list[str]] = {"record": entry.record, "ruleset": entry.ruleset, "check": matter.check}
    ties |= {"key": list(matter.key), "found": matter.found, "digest": matter.digest}
    return {key: value for key, value in ties.items() if value}


def _lines(entry: BlankEntry) -> Iterator[str]:
    yield from (f"# {_NOT_PRINTABLE.sub(' ', visible(remark))}" for remark in entry.remarks if remark)
    for at, (key, value) in enumerate(_ties(entry).items()):
        yield f"{' ' if at else '-'} {key}: {value if _stays_text(value) else _quoted(value)}"
    yield from (f"  {key}:" for key in TO_FILL_IN)


def _stays_text(value: str | list[str]) -> bool:
    """Also in a program that takes `0123` for a number, and `no` for false."""
    if not (isinstance(value, str) and _PLAIN.fullmatch(value)) or ": " in value:
        return False
    node = yaml.compose(value, yaml.SafeLoader)
    return node is not None and node.tag.endswith(":str")


def _quoted(value: object) -> str:
    return _NOT_PRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(value, ensure_ascii=False))
