"""Holds a case against the kept ones. An index picks the few that could raise a question; those are audited again."""

import hashlib
import sqlite3
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.outcomes import Verdict
from ..engine.problems import Place
from ..engine.quantities.text import fold
from ..reporters.wording.templates import say
from ..review.across.copies import BEYOND_CHANCE, MOST_HOLDERS
from ..review.across.holding import held_against_each_other
from ..review.across.marks import Marks, marks_of
from ..review.across.saved import SavedQuestion, to_save
from .cases import IndexRow
from .storage import Storage

_MOST = 4  # cases for each kind of question
_OTHERS = "SELECT DISTINCT case_id FROM marks WHERE key = ? AND case_id <> ?"


def _key(*parts: object) -> int:
    return int.from_bytes(hashlib.blake2b(ascii(parts).encode(), digest_size=8).digest(), signed=True)


def marks_in(audits: Sequence[Audit], first_number: int = 0) -> list[Marks]:
    """Two cases may each have a file called record.xlsx, so what records may share is known by its hash."""
    numbers = {source: first_number + at for at, source in enumerate(dict.fromkeys(x.source for x in audits))}
    found = []
    for audit in audits:
        if marks := marks_of(replace(audit, number=numbers[audit.source])):
            # What a layout adds to a record comes from no file of that name, and is this case's alone.
            hashes = (
                {name: f"{first_number} {name}" for name in audit.run.record.inherited.values()} if audit.run else {}
            )
            hashes |= {file.name: file.sha256 for file in audit.files if file.read_as.kind != "typed"}
            measured = [each._replace(origin=hashes.get(each.origin, each.origin)) for each in marks.measured]
            usages = [each._replace(origins=tuple(hashes.get(x, x) for x in each.origins)) for each in marks.usages]
            found.append(marks._replace(measured=measured, usages=usages))
    return found


def index_of(records: Sequence[Marks]) -> list[IndexRow]:
    return list({row for marks in records for row in _index_rows(marks)})


def _index_rows(marks: Marks) -> Iterator[IndexRow]:
    yield from [IndexRow(_key(fold(marks.id), marks.ruleset))] if marks.is_named else []
    yield from (IndexRow(key) for key, _ in _prints(marks))
    for usage in marks.usages:
        for owner in (None, usage.owner):
            equipment = usage.info.id, usage.same, owner
            yield from (IndexRow(_key(*equipment), float(start.at), float(end.at)) for start, end in usage.spans)
            if not usage.spans and not usage.qualified_by:
                days = [float(low.at) for low, _ in usage.covers.values() if low.amount.kind != "number"]
                yield IndexRow(_key(*equipment, marks.verdict == Verdict.PASS), *days[:1])


def _prints(marks: Marks) -> Iterator[tuple[int, float]]:
    for each in marks.measured:
        for at, value in enumerate(each.prints.values):
            yield _key(each.subject.name, each.is_log, value), BEYOND_CHANCE if each.is_log else each.prints.bits[at]


def _near(database: sqlite3.Connection, marks: Marks, own: int) -> Iterator[int]:
    def others(key: int, more: str = "", *values: float, most: int = _MOST) -> list[int]:
        return [case for (case,) in database.execute(f"{_OTHERS} {more} LIMIT {most}", [key, own, *values])]

    newest = "AND low = 0 ORDER BY case_id DESC"
    yield from others(_key(fold(marks.id), marks.ruleset), newest) if marks.is_named else ()
    bits: dict[int, float] = defaultdict(float)
    for key, weight in _prints(marks):
        for case in others(key, newest, most=MOST_HOLDERS):
            bits[case] += weight
    yield from sorted((case for case in bits if bits[case] >= BEYOND_CHANCE), key=lambda case: -bits[case])[:_MOST]
    for usage in marks.usages:
        # A record that does not say whose the equipment is goes with all; one that does, with those that do not too.
        for owner in (usage.owner, ()) if usage.owner else (None,):
            equipment = usage.info.id, usage.same, owner
            for start, end in usage.spans:
                yield from others(_key(*equipment), "AND low < ? AND high > ?", float(end.at), float(start.at))
            day = float(usage.fields["date"][1].at) if "date" in usage.fields else 1e18
            for passes, most in ((True, _MOST), (False, 1)) if usage.qualified_by else ():
                yield from others(_key(*equipment, passes), "ORDER BY low > ?, abs(low - ?)", day, day, most=most)


def questions_about(
    audits: Sequence[Audit], own: Sequence[Marks], case: int, storage: Storage, audits_of: Callable[[int], list[Audit]]
) -> list[SavedQuestion]:
    """`case` is 0 for one that is not kept yet."""
    with storage.reading() as database:
        near = sorted({other for marks in own for other in _near(database, marks, case)})
    records = list(own)
    for other in near:
        first_number = max(marks.number for marks in records) + 1
        records += (_as_in_case(marks, other) for marks in marks_in(audits_of(other), first_number))
    found, numbers = held_against_each_other(records), {marks.source: marks.number for marks in own}
    among = ((audit, found.get(numbers.get(audit.source, -1), {}).get(audit.ruleset_id or "")) for audit in audits)
    return [question for audit, each in among if each for question in to_save(audit, each)]


def _as_in_case(marks: Marks, case: int) -> Marks:
    """So that a finding says where the other record is."""

    def moved(place: Place) -> Place:
        return place._replace(file=say("case {number}, {file}", number=case, file=place.file))

    measured = [x._replace(prints=x.prints._replace(places=list(map(moved, x.prints.places)))) for x in marks.measured]
    usages = [each._replace(place=each.place and moved(each.place)) for each in marks.usages]
    return marks._replace(source=moved(Place(marks.source)).file, measured=measured, usages=usages)
