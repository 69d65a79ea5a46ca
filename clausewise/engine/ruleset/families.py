"""Families: a definition, or a whole file, that stands once for each member, with the member's words put in."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import prod
from typing import Any

from msgspec.structs import replace

from ..problems import Place, Problem, did_you_mean
from .specs import Spec

Member = Mapping[str, str | None]
Families = Mapping[str, Sequence[Member]]

_BLANK = re.compile(r"<([a-z_]+)>")
_MOST_MEMBERS = 200


def members(spec: Spec, families: Families, problems: list[Problem]) -> list[Member]:
    """With several families, each member of one goes with each member of the others."""
    names, place = spec.get("for", ()), spec.place_of("for")
    for name in (name for name in names if name not in families):
        hint = did_you_mean(name, families, "list its members under `families`, in this file or one that includes it")
        problems.append(Problem("unknown-name", f"there is no family {name}", place, hint))
        return []
    if prod(len(families[name]) for name in names) > _MOST_MEMBERS:
        problems.append(Problem("limit", f"this makes more than {_MOST_MEMBERS} members", place, "use a table"))
        return []
    words = [{word: None for member in families[name] for word in member} for name in names]
    blanks = {word: None for each in words for word in each}
    return [
        blanks | {k: v for part in parts for k, v in part.items()} for parts in product(*(families[n] for n in names))
    ]


def expanded(
    specs: Mapping[str, Any], outer: Member, families: Families, problems: list[Problem]
) -> Iterator[tuple[str, str, Any]]:
    """Each definition's name as written, its name, and itself. `outer` is the member that the file stands for."""
    for written, spec in specs.items():
        is_spec = isinstance(spec, Spec)
        for own in members(spec, families, problems) if is_spec else [{}]:
            filler = _Filler({**outer, **own}, spec.place if is_spec else None, families, problems)
            yield written, filler.text(written), filler.filled(spec)


def named_once(definitions: Iterable[tuple[str, str, Any]], problems: list[Problem]) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for _, name, spec in definitions:
        if name in named:
            place = spec.place if isinstance(spec, Spec) else None
            problems.append(Problem("duplicate-key", f"{name} is defined twice", place, "remove one"))
        named.setdefault(name, spec)
    return named


class _Filler:
    def __init__(self, member: Member, place: Place | None, families: Families, problems: list[Problem]) -> None:
        self.member, self.place, self.families, self.problems = member, place, families, problems

    def text(self, text: str) -> str:
        return " ".join(_BLANK.sub(self._word, text).split()) if self.member and "<" in text else text

    def _word(self, blank: re.Match[str]) -> str:
        if blank[1] not in self.member:
            hint = did_you_mean(blank[1], self.member, f"the words are {', '.join(self.member)}")
            self.problems.append(Problem("unknown-name", f"no family here has the word {blank[0]}", self.place, hint))
        return self.member.get(blank[1]) or ""

    def filled(self, value: Any) -> Any:
        """What comes out empty is left out."""
        if isinstance(value, Spec):
            return self._spec(value)
        if isinstance(value, str):
            return self.text(value) or (None if value else value)
        if isinstance(value, dict):
            return self._mapping(value)
        if isinstance(value, list | tuple):
            return type(value)(each for each in map(self.filled, value) if each is not None)
        return value

    def _mapping(self, written: dict[str, Any]) -> dict[str, Any]:
        """Of two lines that come out with one condition, the first wins, as it would if they differed."""
        filled: dict[str, Any] = {}
        for key, inner in written.items():
            if (name := self.text(key)) or not key:
                filled.setdefault(name, self.filled(inner))
        return filled

    def _spec(self, spec: Spec) -> Spec:
        values = {key: self.filled(value) for key, value in spec.values.items() if key != "columns"}
        if "columns" in spec.values:
            columns = expanded(spec.get("columns", {}), self.member, self.families, self.problems)
            values["columns"] = named_once(columns, self.problems)
        section = (self.text(spec.section[0]), spec.section[1]) if spec.section else None
        return replace(spec, values=values, section=section)
