"""From the marks of all records to what is found about each."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from ...engine.outcomes import CheckKind
from ...engine.problems import Place
from ...engine.quantities.text import fold
from ...engine.result import ACROSS, AmongOthers, CheckInfo, fact
from .copies import copies
from .equipment import overlaps, qualifications
from .marks import Marks
from .questions import Question, checks_from

_ID = CheckInfo(ACROSS + "id", CheckKind.CONSISTENCY, "", "")


def held_against_each_other(records: Sequence[Marks]) -> dict[int, dict[str, AmongOthers]]:
    """By each record's number, and then by ruleset. Those about which nothing is found are left out."""
    questions: dict[tuple[int, str], list[Question]] = defaultdict(list)
    for question in chain(_shared_ids(records), copies(records), overlaps(records), qualifications(records)):
        questions[question.about.number, question.about.ruleset].append(question)
    found: dict[int, dict[str, AmongOthers]] = defaultdict(dict)
    for (number, ruleset), own in questions.items():
        answered = tuple((each.info.id, each.other.id) for each in own if not each.reasons)
        found[number][ruleset] = AmongOthers(checks_from(each for each in own if each.reasons), answered)
    return dict(found)


def _shared_ids(records: Sequence[Marks]) -> Iterator[Question]:
    namesakes: dict[tuple[str, str], list[Marks]] = defaultdict(list)
    for marks in (each for each in records if each.is_named):
        namesakes[fold(marks.id), marks.ruleset].append(marks)
    for first, *rest in namesakes.values():
        if second := next((marks for marks in rest if marks.content != first.content), None):
            reasons = (fact("same-id", count=len({marks.content for marks in (first, *rest)})),)
            for marks in (first, *rest):
                other = second if marks.content == first.content else first
                yield Question(marks, _ID, other, reasons, Place(marks.source), Place(other.source))
