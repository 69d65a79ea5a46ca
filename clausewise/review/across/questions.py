"""One question about a record, and the checks that a record's questions make."""

from collections.abc import Iterable
from typing import NamedTuple

from ...engine.outcomes import INCONCLUSIVE
from ...engine.problems import Place
from ...engine.result import CheckInfo, CheckResult, Fact, Finding
from .marks import Marks

MOST_OTHERS = 3  # records that one check names; each of the rest names some in its own report


class Question(NamedTuple):
    about: Marks
    info: CheckInfo
    other: Marks
    reasons: tuple[Fact, ...]
    place: Place | None
    other_place: Place | None


def checks_from(questions: Iterable[Question]) -> tuple[CheckResult, ...]:
    """A row for each other record, by its id."""
    by_check: dict[CheckInfo, dict[str, Question]] = {}
    for question in questions:
        by_check.setdefault(question.info, {}).setdefault(question.other.id, question)
    return tuple(_check(info, list(own.values())[:MOST_OTHERS]) for info, own in by_check.items())


def _check(info: CheckInfo, questions: list[Question]) -> CheckResult:
    findings = tuple(
        Finding(row, (each.other.id,), INCONCLUSIVE, True, (), (), each.reasons, each.place)._replace(
            other_place=each.other_place
        )
        for row, each in enumerate(questions)
    )
    keys = tuple(finding.key for finding in findings)
    return CheckResult(info, INCONCLUSIVE, True, (INCONCLUSIVE,) * len(findings), keys, findings)
