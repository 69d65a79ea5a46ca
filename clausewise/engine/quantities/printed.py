"""Matches a name as a report prints it to one that a ruleset lists. The names themselves are the ruleset's."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Generic, NamedTuple, TypeVar

from ..patterns import regex
from .text import fold

_T = TypeVar("_T")

_LOOK_ALIKES = str.maketrans("авсенкмортх", "abcehkmoptx")
_CLASS_WORDS = ("class", "grade", "classe", "klasse", "класс", "级", "等级")
_AMENDMENT = regex(r"(?:[+/ ] ?(?:a|ac|amd|cor)\.? ?\d{0,2}(?: ?: ?\d{4})?|(?<=\d\d)(?:[a-c]|e\d))$")
# Two digits are a year only after a number such as E1333, since in ISO 16000-11 they are a part.
_YEAR = regex(
    r" ?[-:–—( ] ?(?P<year>(?:19|20)\d\d)(?:-\d\d)?\)?$|(?P<stem>\b[a-z] ?\d{3,4}|astm ?[a-z]\d{3,4}) ?[-–— ] ?\d\d$"
)
_BRACKETS = regex(r"(.+?) ?\((.+)\)")
_LONGEST = 200


def compact(name: str) -> str:
    """Without spaces and punctuation, but for what parts two digits."""
    parted = re.sub(r"(?<=\d)[\s.,:/_–—-]+(?=\d)", "|", fold(name).translate(_LOOK_ALIKES))
    return re.sub(r"[\s.,:/_–—-]+", "", parted)


class Match(NamedTuple, Generic[_T]):
    meaning: _T
    year: str = ""  # that was printed after the name


class PrintedNames(Generic[_T]):
    """`affixes` are words that may stand before or after a name. With `dated`, so may a year or an amendment."""

    def __init__(self, names: Mapping[str, _T], affixes: Iterable[str] = (), dated: bool = False) -> None:
        self.dated = dated
        self.affixes = sorted({fold(word) for word in (*affixes, *_CLASS_WORDS)}, key=len, reverse=True)
        self.known: dict[str, _T] = {}
        shared = {key for name, meant in names.items() if self.known.setdefault(key := compact(name), meant) != meant}
        for key in shared:
            del self.known[key]

    def find(self, printed: str) -> Match[_T] | None:
        pending, seen = [(fold(printed.replace("_", " ")), "")] if len(printed) <= _LONGEST else [], set()
        for name, year in pending:
            if (key := compact(name)) in self.known:
                return Match(self.known[key], year)
            for shorter, own in self._shorter(name):
                if shorter and shorter not in seen:
                    seen.add(shorter)
                    pending.append((shorter, own or year))
        return self._said_twice(printed)

    def _shorter(self, name: str) -> Iterator[tuple[str, str]]:
        if self.dated:
            yield _AMENDMENT.sub("", name).strip(), ""
            if found := _YEAR.search(name):
                yield name[: found.start()] + (found["stem"] or ""), found["year"] or ""
        for word in self.affixes:
            if name.startswith(word) and _ends_word(name, len(word)):
                yield name[len(word) :].strip(" ,:-/"), ""
            for tail in (word, f"({word})"):
                if name.endswith(tail) and _ends_word(name, len(name) - len(tail)):
                    yield name[: -len(tail)].strip(" ,:-/"), ""

    def _said_twice(self, printed: str) -> Match[_T] | None:
        """As in `toluene (108-88-3)`. Anything else in brackets may change the meaning."""
        parts = _BRACKETS.fullmatch(fold(printed)) if len(printed) <= _LONGEST else None
        first, second = (self.find(parts[1]), self.find(parts[2])) if parts else (None, None)
        return first if first and second and first.meaning == second.meaning else None


def _ends_word(name: str, at: int) -> bool:
    """Chinese has no spaces, and a digit may follow a prefix directly."""
    pair = name[max(0, at - 1) : at + 1]
    return len(pair) < 2 or not all(letter.isalpha() and letter < "\u2e80" for letter in pair)


def without_words(unit: str, words: Iterable[str]) -> str:
    """A unit without the words that only name its basis, as in `mg HCHO/100 g panel`."""
    for word in sorted(words, key=len, reverse=True):
        edge = r"(?<![^\W\d_])" if word[:1] < "\u2e80" else ""
        unit = re.sub(rf"\(?{edge}{re.escape(word)}(?![a-zа-я])\)?", " ", unit, flags=re.IGNORECASE)
    return unit.strip()
