"""A draft as YAML. A guess is a comment that can be made a line of the layout by deleting its `# `."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..engine.tables.mapping import as_yaml
from ..reporters.safe_text import visible
from ..reporters.wording.templates import retold, say
from .draft import Draft
from .sheet_tables import input_tables

_LONGEST_LINE = 100
_LONGEST_VALUE = 40


def layout_text(draft: Draft) -> str:
    head = [
        _remark(say("Drafted by `clausewise layout`. Compare each line with the lab's files before you rely on it.")),
        "layout: 1",
        f"ruleset: {as_yaml(draft.ruleset.id)}",
        *([f"form: {as_yaml(draft.form)}"] if draft.form else []),
        *([f"attachments: {as_yaml(draft.attachments)}"] if draft.attachments else []),
    ]
    sections = [
        head,
        _titled(say("The dossier still has these problems when it is read with this layout:"), _problems(draft)),
        list(_entries(draft, are_guesses=False)),
        [line for table in draft.tables if not table.doubt for line in _lines(table.name, table.options)],
        _titled(
            say("Guesses. Check each against its cell, and delete the # before those that are right."), _guesses(draft)
        ),
        _titled(
            say("Not found. Give each its label, or a value if it is the lab's standing practice."), not_found(draft)
        ),
        _titled(
            say("Labels that were not used:"),
            (_remark(f"  {label}  ({place})") for label, place in draft.unused_labels),
        ),
        _titled(
            say("Files that were not used:"),
            (_remark(f"  {name}  {retold(why)}") for name, why in draft.unused_files.items()),
        ),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"


def _remark(text: str) -> str:
    """On one line, whatever a lab's cell holds."""
    return "# " + visible(" ".join(text.splitlines())).rstrip()


def _titled(title: str, lines: Iterable[str]) -> list[str]:
    own = list(lines)
    return [_remark(title), *own] if own else []


def _problems(draft: Draft) -> Iterator[str]:
    yield from (_remark(f"  {each.location}: {retold(each.message)}") for each in draft.problems[:10])


def _entries(draft: Draft, are_guesses: bool) -> Iterator[str]:
    for entry, options in draft.entries:
        if bool(entry.doubt) == are_guesses:
            cell = entry.place.cell or str(entry.place)
            found = f"{cell}: {entry.value[:_LONGEST_VALUE]}" + (f"; {retold(entry.doubt)}" if entry.doubt else "")
            yield f"{entry.name}: {as_yaml(options)}  {_remark(found)}"


def _guesses(draft: Draft) -> Iterator[str]:
    yield from (f"# {line}" for line in _entries(draft, are_guesses=True))
    for table in (table for table in draft.tables if table.doubt):
        first, *rest = _lines(table.name, table.options)
        yield f"# {first}  {_remark(f'{table.sources[0].place}: {retold(table.doubt)}')}"
        yield from (f"# {line}" for line in rest)


def not_found(draft: Draft) -> list[str]:
    edition = draft.edition
    seen = {each.name for each, _ in draft.entries} | {each.name for each in draft.tables}
    fields = [(f"{name}: {{label: }}", each.title) for name, each in edition.fields.items() if name not in seen]
    tables = [(f"{each.name}: {{file: }}", each.title) for each in input_tables(edition) if each.name not in seen]
    return [f"# {line}  {_remark(title)}" for line, title in (*fields, *tables)]


def _lines(key: str, value: Any, indent: str = "") -> Iterator[str]:
    """On one line where it fits."""
    whole = f"{indent}{as_yaml(key)}: {as_yaml(value)}"
    if len(whole) <= _LONGEST_LINE or not isinstance(value, dict | list):
        yield whole
        return
    yield f"{indent}{as_yaml(key)}:"
    if isinstance(value, dict):
        yield from (line for inner, each in value.items() for line in _lines(inner, each, indent + "  "))
        return
    for item in value:
        if not isinstance(item, dict):
            yield f"{indent}  - {as_yaml(item)}"
            continue
        first, *rest = [line for inner, each in item.items() for line in _lines(inner, each, indent + "    ")]
        yield from (f"{indent}  - {first.lstrip()}", *rest)
