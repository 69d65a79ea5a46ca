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
    return tuple(
        check_of(info, [finding_of(x.other.id, x.reasons, x.place, x.other_place) for x in own.values()][:MOST_OTHERS])
        for info, own in by_check.items()
    )


def finding_of(other: str, reasons: tuple[Fact, ...], place: Place | None, other_place: Place | None) -> Finding:
    return Finding(0, (other,), INCONCLUSIVE, True, (), (), reasons, place)._replace(other_place=other_place)


def check_of(info: CheckInfo, findings: list[Finding]) -> CheckResult:
    numbered = tuple(finding._replace(row=row) for row, finding in enumerate(findings))
    keys = tuple(finding.key for finding in findings)
    return CheckResult(info, INCONCLUSIVE, True, (INCONCLUSIVE,) * len(findings), keys, numbered)
