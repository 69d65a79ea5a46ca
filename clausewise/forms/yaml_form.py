"""A template as commented YAML."""

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

from ..reporters.safe_text import visible
from ..reporters.wording.templates import listed, say
from .form import Form, FormTable, Slot, guide
from .glossary import choice_called

_PLAIN = re.compile(r"[\w<≤±.+-][\w .:/%°±·*()^+<=-]*(?<![ :])")


def yaml_form(form: Form) -> bytes:
    lines = [*_comment(form.title), "#"]
    for advice in (
        *guide(),
        say("If you add `base:`, delete the blank entries: here a blank removes what the base gives."),
    ):
        lines += _comment(advice)
    lines += ["", *(_entry(slot.name, slot, "") for slot in form.header)]
    tree: dict[str, Any] = {}
    for slot in form.fields:
        *groups, name = slot.name.split(".")
        level = tree
        for group in groups:
            level = level.setdefault(group, {})
        level[name] = slot
    lines += ["", *_level(tree, "")]
    for sheet in form.sheets:
        lines += ["", *_table(sheet)]
    return ("\n".join(lines) + "\n").encode()


def _comment(text: str) -> list[str]:
    return textwrap.wrap(visible(text), 110, initial_indent="# ", subsequent_indent="#   ")


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text) and not re.search(r": |^- |^-$|^null$", text, re.IGNORECASE):
        return text
    return re.sub(
        "[\x7f-\x9f\u2028\u2029\ufffe\uffff]",
        lambda found: f"\\u{ord(found[0]):04x}",
        json.dumps(text, ensure_ascii=False),
    )


def _about(slot: Slot) -> str:
    parts = [
        say(slot.need),
        slot.title,
        " | ".join(choice_called(slot.entry, each) for each in slot.choices),
        slot.clause,
    ]
    return visible("; ".join(filter(None, parts)))


def _entry(name: str, slot: Slot, indent: str) -> str:
    value = f" {_scalar(slot.cells[0])}" if slot.cells and slot.cells[0] else ""
    return f"{indent}{name}{f' [{slot.unit}]' if slot.unit else ''}:{value}".ljust(38) + f"  # {_about(slot)}"


def _level(tree: dict[str, Any], indent: str) -> Iterator[str]:
    for name, inner in tree.items():
        if isinstance(inner, Slot):
            yield _entry(name, inner, indent)
        else:
            yield f"{indent}{name}:"
            yield from _level(inner, indent + "  ")


def _table(sheet: FormTable) -> Iterator[str]:
    table = sheet.table
    about = listed([say(sheet.need), *([say("clause {clause}", clause=table.clause)] if table.clause else [])])
    yield from _comment(
        say(
            "{title} ({about}). Give rows, or the name of a CSV or XLSX file.",
            title=table.title or table.name,
            about=about,
        )
    )
    yield f"{table.name}:"
    count = max(len(slot.cells) for slot in sheet.columns)
    for at, slot in enumerate(sheet.columns):
        yield f"  # {' ' if at else '-'} {slot.header}:".ljust(38) + f"  # {_about(slot)}"
    for row in range(count):
        filled = [slot for slot in sheet.columns if slot.cells and slot.cells[row]]
        yield f"  - {{{', '.join(f'{_scalar(slot.header)}: {_scalar(slot.cells[row])}' for slot in filled)}}}"
