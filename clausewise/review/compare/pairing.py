"""Which result of one side is which of the other."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from ...engine.quantities.text import fold
from .versions import Version

Pair = tuple[Version | None, Version | None]


def paired(old: Sequence[Version], new: Sequence[Version]) -> list[Pair]:
    """In the order of the new side, and then those that are gone."""
    are_single = all(len({each.result["source"] for each in side}) == 1 for side in (old, new))
    partners: dict[int, int] = {}

    def match(name: Callable[[Version], Hashable], only_errors: bool = False) -> None:
        taken, free = set(partners.values()), defaultdict[Hashable, deque[int]](deque)
        for at in (at for at in range(len(old)) if at not in taken):
            free[name(old[at])].append(at)
        for at in (at for at in range(len(new)) if at not in partners):
            same = free[name(new[at])]
            if same and (not only_errors or old[same[0]].result["errors"] or new[at].result["errors"]):
                partners[at] = same.popleft()

    match(lambda each: (*_identity(each), each.name))  # first, since several records may have one id
    match(_identity)
    match(lambda each: (each.name, each.result["ruleset"]) if each.result["id"] == each.result["source"] else id(each))
    if are_single:  # two records that are named one against the other
        match(lambda each: each.result["ruleset"])
    match(lambda each: "" if are_single else each.name, only_errors=True)  # what cannot be read may show no id
    gone = sorted(set(range(len(old))) - set(partners.values()))
    pairs: list[Pair] = [(old[partners[at]] if at in partners else None, each) for at, each in enumerate(new)]
    return pairs + [(old[at], None) for at in gone]


def _identity(version: Version) -> tuple[str, str | None]:
    return fold(version.result["id"]), version.result["ruleset"]
