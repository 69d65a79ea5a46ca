"""Takes audits to a report, explaining each only as far as the wanted formats need."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct, field

from ..engine.audit.verdict import Audit
from ..engine.explain.results import result_of
from ..engine.result import Detail, Result
from ..reporters import formats
from ..reporters.report import MOST_IN_FULL, Digest, Report
from ..reporters.wording.language import current, speaking


def explained(audit: Audit, detail: Detail) -> Result:
    """Its Result, with the decisions that were made on it."""
    result = result_of(audit, detail)
    if not audit.decisions:
        return result
    from ..review.decisions.applying import with_decisions

    return with_decisions(result, audit)


class Reduced(NamedTuple):
    digest: Digest
    audit: Audit | None  # in case there are so few that each is shown in full


class Reducer(Struct, frozen=True, eq=False, dict=True):
    """Runs where the audit was made, so it can be sent to a worker."""

    formats: frozenset[str]
    keeps_audits: bool = True
    language: str = field(default_factory=current)

    @cached_property
    def _detail(self) -> Detail:
        return formats.detail_of_each(self.formats)

    def __call__(self, audit: Audit) -> Reduced:
        if current() != self.language:  # in a worker
            with speaking(self.language):
                return self(audit)
        digest = formats.digest(explained(audit, self._detail), self.formats)
        return Reduced(digest, audit if digest.row and self.keeps_audits else None)


def fill(report: Report, items: Iterable[Reduced], names: frozenset[str]) -> Report:
    kept: list[Audit] = []
    for digest, audit in items:
        report.add(digest)
        if audit and len(kept) < MOST_IN_FULL:
            kept.append(audit)
    if len(kept) == report.verdicts.total():
        report.in_full = [explained(audit, formats.detail_in_full(names, report.verbose)) for audit in kept]
    return report


def of_audits(report: Report, audits: Iterable[Audit], name: str) -> Report:
    names = frozenset([name])
    return fill(report, map(Reducer(names), audits), names)


def of_result(report: Report, result: Result, name: str) -> Report:
    report.add(formats.digest(result, frozenset([name])))
    report.in_full = [result]
    return report
