"""Finds measurements that two tests have in common, where chance cannot explain it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import comb, log2
from typing import NamedTuple, TypeAlias

from ...engine.result import Fact, fact
from .marks import Marks, Measured
from .questions import MOST_OTHERS, Question

BEYOND_CHANCE = 36  # bits: 26 for the pairs among 10,000 records, and 10 to spare
MOST_HOLDERS = 8  # of one print, so that the work stays in proportion where thousands have it

_Index: TypeAlias = dict[tuple[str, bool], dict[float, list["_Holder"]]]


class _Holder(NamedTuple):
    record: int
    measured: Measured


class _Match(NamedTuple):
    own: Measured
    other: Measured
    prints: list[int]  # of `own`, that the other has too

    @property
    def bits(self) -> float:
        """Less what it takes to say which of the figures agree: among many, a few will by chance."""
        if self.own.is_log:
            return BEYOND_CHANCE
        bits = self.own.prints.bits
        return sum(bits[at] for at in self.prints) - log2(comb(len(bits), len(self.prints)))


def copies(records: Sequence[Marks]) -> Iterator[Question]:
    index = _index(records)
    for marks in records:
        found = []
        for other, matches in _matches(marks, records, index).items():
            telling = [match for match in matches if match.bits > 0]
            if (bits := sum(match.bits for match in telling)) >= BEYOND_CHANCE:
                found.append((-bits, other, telling))
        for _, other, matches in sorted(found, key=lambda each: each[:2])[:MOST_OTHERS]:
            yield from _questions(marks, records[other], matches)


def _index(records: Sequence[Marks]) -> _Index:
    index: _Index = defaultdict(dict)
    for at, marks in enumerate(records):
        for measured in marks.measured:
            holder, by_print = _Holder(at, measured), index[measured.subject.name, measured.is_log]
            for value in measured.prints.values:
                holders = by_print.setdefault(value, [])
                if len(holders) < MOST_HOLDERS and not any(_is_shared(marks, measured, records, x) for x in holders):
                    holders.append(holder)
    return index


def _is_shared(marks: Marks, measured: Measured, records: Sequence[Marks], holder: _Holder) -> bool:
    return measured.origin == holder.measured.origin or marks.is_one_test_with(records[holder.record])


def _matches(marks: Marks, records: Sequence[Marks], index: _Index) -> dict[int, list[_Match]]:
    by_record: dict[int, list[_Match]] = defaultdict(list)
    for measured in marks.measured:
        by_print, own = index[measured.subject.name, measured.is_log], dict[int, _Match]()
        for at, value in enumerate(measured.prints.values):
            for holder in by_print[value]:
                if holder.record in own:
                    own[holder.record].prints.append(at)
                elif not _is_shared(marks, measured, records, holder):
                    own[holder.record] = _Match(measured, holder.measured, [at])
        for record, match in own.items():
            by_record[record].append(match)
    return by_record


def _questions(marks: Marks, other: Marks, matches: list[_Match]) -> Iterator[Question]:
    """One for each of the two, since the other may not find this one among the holders."""
    matches = sorted(matches, key=lambda match: -match.bits)
    own, theirs, prints = matches[0]
    here = own.prints.places[prints[0]]
    there = theirs.prints.places[theirs.prints.values.index(own.prints.values[prints[0]])]
    reasons = tuple(map(_reason, matches))
    yield Question(marks, own.info, other, reasons, here, there)
    yield Question(other, theirs.info, marks, reasons, there, here)


def _reason(match: _Match) -> Fact:
    if match.own.is_log:
        return fact("same-log", name=match.own.subject)
    return fact("same-figures", name=match.own.subject, count=len(match.prints))
