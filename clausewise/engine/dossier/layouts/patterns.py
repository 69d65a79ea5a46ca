"""Which of a dossier's files the patterns of a layout mean."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

_PIECE = re.compile(r"(\*+|\{\w+\})")
_WORD = r"[^\W_]+(?:[.,]\d[^\W_]*)?"  # such as 7d or 0.5h


class FileMatch(NamedTuple):
    name: str
    cells: dict[str, str]  # what each {COLUMN} matched


def columns_in(pattern: str) -> list[str]:
    return re.findall(r"\{(\w+)\}", pattern)


def _plainly(pattern: str) -> str:
    return unicodedata.normalize("NFC", pattern.strip().replace("\\", "/")).removeprefix("./")


@lru_cache(maxsize=256)
def _compiled(pattern: str) -> re.Pattern[str]:
    pieces = [piece for piece in _PIECE.split(_plainly(pattern)) if piece]
    parts = []
    for before, piece in zip(["", *pieces], pieces, strict=False):
        if not _PIECE.fullmatch(piece):
            parts.append(re.escape(piece))
        elif piece[0] == "*":
            parts.append("[^/]*?")
        else:  # after a star it is a whole word, and not the end of one
            parts.append((r"(?<![^\W_])" if before[:1] == "*" else "") + f"({_WORD})")
    return re.compile("".join(parts), re.IGNORECASE)


def matches(pattern: str, names: Iterable[str]) -> list[FileMatch]:
    found = ((name, _compiled(pattern).fullmatch(unicodedata.normalize("NFC", name))) for name in names)
    columns = columns_in(pattern)
    return [FileMatch(name, dict(zip(columns, match.groups(), strict=True))) for name, match in found if match]


def _spelt_out(pattern: str) -> int:
    return len(_PIECE.sub("", _plainly(pattern)))


def shared_out(patterns: Sequence[str], names: Sequence[str]) -> dict[str, list[FileMatch]]:
    """A file that fits two patterns goes to the one that spells out more of it.

    A pattern that wants one file keeps it if it has no other, since a workbook may hold both the form and a table.
    """
    every = {pattern: matches(pattern, names) for pattern in patterns}
    best: dict[str, int] = {}
    for pattern, found in every.items():
        for match in found:
            best[match.name] = max(best.get(match.name, 0), _spelt_out(pattern))
    shares = {}
    for pattern, found in every.items():
        own = [match for match in found if best[match.name] == _spelt_out(pattern)]
        shares[pattern] = found if not own and len(found) == 1 and not columns_in(pattern) else own
    return shares


def top_folder(patterns: Sequence[str], names: Sequence[str]) -> str:
    """A zip mostly holds the dossier's folder, and not its files. Gives that folder with a slash, or nothing."""
    top = ""
    while True:
        below = [name.removeprefix(top) for name in names]
        folders = {name.partition("/")[0] + "/" if "/" in name else "" for name in below}
        if len(folders) != 1 or "" in folders or any(matches(pattern, below) for pattern in patterns):
            return top
        top += folders.pop()
