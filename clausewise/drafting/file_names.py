"""Patterns for a dossier's files that will fit the next dossier too."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

from ..engine.dossier.layouts.patterns import matches
from ..engine.problems import told
from ..engine.quantities.text import fold
from ..engine.ruleset.model import Table
from .model import DraftedTable, FoundTable, Sheet
from .vocabulary import Vocabulary

_WORD = re.compile(r"[\u4e00-\u9fff]+|[^\W_\u4e00-\u9fff]+")
_PERIOD = re.compile(r"\d+[dh]")


def generalised(name: str, keys: Collection[str] = (), column: str = "") -> str:
    """A word with a digit in it changes from test to test."""
    stem, dot, ending = name.rpartition(".") if "." in name else (name, "", "")

    for key in sorted(filter(None, keys), key=len, reverse=True):
        stem = re.sub(rf"(?<![a-z0-9]){re.escape(key)}(?![a-z0-9])", f"{{{column}}}", stem, flags=re.IGNORECASE)

    def wild(word: re.Match[str]) -> str:
        return "*" if any(map(str.isdigit, word[0])) else word[0]

    return re.sub(r"\*(?:[-_. ]*\*)+", "*", _WORD.sub(wild, stem)) + dot + ending


def pattern_for(name: str, names: Sequence[str]) -> str:
    """Its own name, where a pattern would fit others too."""
    pattern = generalised(name)
    return pattern if [match.name for match in matches(pattern, names)] == [name] else name


def way_to(sheet: Sheet, names: Sequence[str]) -> dict[str, str]:
    return {"file": pattern_for(sheet.file, names), **({"sheet": sheet.name} if sheet.name else {})}


def paired(
    found: Sequence[FoundTable], table: Table, column: str, keys: Collection[str], vocabulary: Vocabulary
) -> DraftedTable:
    """Files that each hold one row's share of a table, such as a sampling's peaks, with those of its blanks."""
    words = {fold(word) for each in found for word in _WORD.findall(each.file)}
    keys = keys or set(filter(_PERIOD.fullmatch, words))
    options = found[0].options
    by_role: dict[str, list[tuple[str, FoundTable]]] = {}
    for each in found:
        pattern = generalised(each.file, keys, column)
        if pattern.count("{") == 1 and each.options == options:
            by_role.setdefault(_role(each.file, table, options["columns"], vocabulary), []).append((pattern, each))
    if "" not in by_role:
        doubt = told("the files' names do not show their {column}", column=column)
        return DraftedTable(table.name, {"file": found[0].file, **options, "set": {column: "?"}}, found, doubt)
    parts, sources = [], []
    for role, own in sorted(by_role.items()):
        commonest = min(Counter(pattern for pattern, _ in own).items(), key=lambda each: (-each[1], len(each[0])))[0]
        more = _as_companion(role, table, options["columns"]) if role else {}
        parts.append({"file": commonest, **more})
        sources += [each for pattern, each in own if pattern == commonest]
    return DraftedTable(table.name, {**options, "parts": parts}, sources)


def _role(file: str, table: Table, columns: Collection[str], vocabulary: Vocabulary) -> str:
    """The column that a file gives in place of one of the usual, such as `blank_area` for `area`."""
    for name in table.columns:
        word, _, usual = name.partition("_")
        if usual in columns and name not in columns:
            is_named = word in map(fold, _WORD.findall(file)) or vocabulary.is_named_in(f"{table.name}.{name}", file)
            if is_named:
                return name
    return ""


def _as_companion(role: str, table: Table, columns: dict[str, Any]) -> dict[str, Any]:
    """It lists only the peaks that it has."""
    usual = role.partition("_")[2]
    unread = dict.fromkeys(name for name in columns if name != usual and name not in table.key)
    return {"columns": {role: columns[usual], **unread}, "unlisted": "0"}
