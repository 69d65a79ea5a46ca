"""Questions about what tests share: two at once in one piece of equipment, and its qualification."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...engine.outcomes import Verdict
from ...engine.result import Fact, fact
from .marks import Level, Marks, Usage, is_covered
from .questions import Question

_FAILED = (Verdict.FAIL, Verdict.INVALID)
_MOST_OPEN = 8  # spans that each later one is held against
_MOST_TRIED = 20  # qualifications, in the search for the one that misses a test by least


class _User(NamedTuple):
    marks: Marks
    usage: Usage


class _Stay(NamedTuple):
    start: Level
    end: Level
    user: _User


def _by_equipment(users: Iterable[_User]) -> Iterator[list[_User]]:
    """A record that does not say whose it is goes with each of those that do."""
    by_name: dict[tuple[str, ...], dict[tuple[str, ...], list[_User]]] = defaultdict(lambda: defaultdict(list))
    for user in users:
        by_name[user.usage.info.id, *user.usage.same][user.usage.owner].append(user)
    for by_owner in by_name.values():
        silent = by_owner.pop((), [])
        yield from ([*own, *silent] for own in by_owner.values() or [[]])


def overlaps(records: Sequence[Marks]) -> Iterator[Question]:
    for users in _by_equipment(_User(marks, usage) for marks in records for usage in marks.usages if usage.spans):
        stays = sorted((_Stay(*span, user) for user in users for span in user.usage.spans), key=lambda x: x.start.at)
        still_open: list[_Stay] = []
        for stay in (each for each in stays if each.start.at < each.end.at):
            still_open = [each for each in still_open if each.end.at > stay.start.at]
            others = [each for each in still_open if not _are_one_test(each.user, stay.user)]
            for earlier in others:
                yield from _overlap(earlier, stay)
            if not any(each.end.at >= stay.end.at and _are_one_test(each.user, stay.user) for each in still_open):
                still_open = sorted([*still_open, stay], key=lambda each: -each.end.at)[:_MOST_OPEN]


def _are_one_test(a: _User, b: _User) -> bool:
    """Also two records that have the equipment, the times and the measurements from one base file."""
    return a.marks.is_one_test_with(b.marks) or (a.usage.origins == b.usage.origins and a.usage.spans == b.usage.spans)


def _overlap(earlier: _Stay, later: _Stay) -> Iterator[Question]:
    start, end = later.start.amount, min(earlier.end, later.end, key=lambda bound: bound.at).amount
    for (marks, usage), (other, theirs) in ((earlier.user, later.user), (later.user, earlier.user)):
        reason = fact("at-once", equipment=usage.label, start=start, end=end)
        yield Question(marks, usage.info, other, (reason,), usage.place, theirs.place)


def qualifications(records: Sequence[Marks]) -> Iterator[Question]:
    """For each test whose equipment has any, the one that comes nearest. It has no reasons if it covers the test."""
    every = (_User(marks, usage) for marks in records for usage in marks.usages if not usage.spans)
    best: dict[tuple[int, str, str], Question] = {}
    for users in _by_equipment(every):
        offers = _Offers([user for user in users if not user.usage.qualified_by])
        for test in (user for user in users if user.usage.qualified_by):
            name = test.marks.number, test.marks.ruleset, test.usage.info.id
            tried = [_held_to(test, offer) for offer in offers.nearest(test.usage)]
            if tried := tried + ([best[name]] if name in best else []):
                best[name] = min(tried, key=lambda question: len(question.reasons))
    yield from best.values()


class _Offers:
    """The qualifications of one piece of equipment, by the day from which each holds."""

    def __init__(self, users: list[_User]) -> None:
        dated = (name for user in users for name, (low, _) in user.usage.covers.items() if low.amount.kind != "number")
        self._dated = next(dated, "")
        self._passing, self._others = (
            sorted((user for user in users if (user.marks.verdict == Verdict.PASS) == passes), key=self._start)
            for passes in (True, False)
        )

    def _start(self, user: _User) -> float:
        return float(user.usage.covers[self._dated][0].at) if self._dated in user.usage.covers else 0.0

    def nearest(self, test: Usage) -> Iterator[_User]:
        """The latest ones before the test, and then the first after it. One that failed ends those before it."""
        day = float(test.fields[self._dated][1].at) if self._dated in test.fields else float("inf")
        passing, others = (self._near(users, day, test.qualified_by) for users in (self._passing, self._others))
        failed = [self._start(x) for x in others if x.marks.verdict in _FAILED and self._start(x) <= day]
        yield from (user for user in passing if not failed or self._start(user) >= max(failed))
        yield from others

    def _near(self, users: list[_User], day: float, ruleset: str) -> list[_User]:
        after = bisect_left(users, day + 1, key=self._start)
        near = [*reversed(users[max(0, after - _MOST_TRIED) : after]), *users[after : after + 1]]
        return [user for user in near if user.marks.ruleset == ruleset]


def _held_to(test: _User, offer: _User) -> Question:
    reasons: list[Fact] = [] if offer.marks.verdict == Verdict.PASS else [fact("does-not-pass")]
    place = None
    for name, (low, high) in offer.usage.covers.items():
        if name in test.usage.fields and not is_covered((own := test.usage.fields[name])[1], low, high):
            reasons.append(fact("not-covered", name=own[0], found=own[1].amount, low=low.amount, high=high.amount))
            place = place or own[2]
    places = place or test.usage.place, offer.usage.place
    return Question(test.marks, test.usage.info, offer.marks, tuple(reasons), *places)
