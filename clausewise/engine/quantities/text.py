"""Text that compares whatever its letter case and spacing, and is shown as it was typed."""

import unicodedata
from collections.abc import Mapping
from functools import lru_cache


class Text(str):
    """The string itself is the folded form, so equality and hashing need no help."""

    shown: str


class _KeyWithTitle(str):
    """A part of a row's key that programs see as it is, and people by its title."""

    title_for_people: str


def titled(typed: str, title: str) -> str:
    if not title:
        return typed
    result = _KeyWithTitle(typed)
    result.title_for_people = title
    return result


@lru_cache(maxsize=4096)
def fold(typed: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", typed).casefold().replace("ё", "е").split())


def text(typed: str, synonyms: Mapping[str, str] | None = None) -> Text:
    """`synonyms` maps folded other names to the folded main name."""
    folded = fold(typed)
    result = Text(synonyms.get(folded, folded) if synonyms else folded)
    result.shown = typed
    return result
