"""The statement of conformity: each requirement, with its result and its limit."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.outcomes import FAIL, INCONCLUSIVE, PASS, STATUSES, CheckKind
from ...engine.result import CheckResult, Finding, Result
from ..wording import labels
from ..wording.amounts import key_text
from ..wording.findings import chance_text, finding_text, found_text, limit_text, margin_text, remark_on
from ..wording.templates import labelled, listed, more, say, series_of, whole_number, with_aside
from ..wording.verdicts import conformity_intro, status_word
from .findings import gravity
from .front import MOST_ROWS
from .model import Cells, Line, LineList, Listing, Section, heading, mark
from .subject import Subject

_CONFORMITY = {PASS: "met", FAIL: "not_met", INCONCLUSIVE: "undecided"}


def conformity(subject: Subject) -> Iterator[Section]:
    if not any(result.checks for result in subject.results):
        return
    found = [each for result, check in subject.checks() for each in _judged(result, check)]
    found.sort(key=lambda each: STATUSES.index(each.finding.status) if len(subject.results) == 1 else 0)
    rows: list[Cells] = []
    for at, each in enumerate(found[:MOST_ROWS]):
        is_next_market = subject.market(each.result) and (not at or found[at - 1].result is not each.result)
        rows += [(subject.market(each.result),)] if is_next_market else []
        rows += _conformity_rows(each)
    lines = [_conformity_line(each, bool(subject.market(each.result))) for each in found[:12]]
    rows += [(more(_count(found[MOST_ROWS:])),)] if found[MOST_ROWS:] else []
    lines += [Line("", more(_count(found[12:])))] if found[12:] else []
    columns = [heading(labels.STATUS, 0), heading(labels.REQUIREMENT, 2.5), heading(labels.CLAUSE, 0.8)]
    columns += [heading(labels.RESULT, 1.5), heading(labels.LIMIT, 1.4), heading(labels.MARGIN, 1.4)]
    yield Section(say(labels.CONFORMITY), Listing(columns, rows), conformity_intro(subject.results), LineList(lines))


class _Judged(NamedTuple):
    result: Result
    check: CheckResult
    finding: Finding
    rows: int  # that it speaks for

    @property
    def title(self) -> str:
        row = key_text(self.finding.key)
        if self.rows > 1 and self.finding.status == PASS:
            row = say(labels.CLOSEST_OF, count=whole_number(self.rows), row=row)
        elif self.rows > 1:
            row = listed([row, *[""] * (self.rows - 1)], 1)
        return with_aside(self.check.info.title, row)


def _judged(result: Result, check: CheckResult) -> Iterator[_Judged]:
    """Of many rows that meet a requirement, the closest speaks for all."""
    for status in _CONFORMITY if check.info.kind == CheckKind.REQUIREMENT else ():
        own, count = check.with_status(status)[:MOST_ROWS], check.statuses.count(status)
        if status == PASS and count > 4:
            yield _Judged(result, check, min(check.with_status(PASS), key=gravity), count)
        elif own:
            yield from (_Judged(result, check, finding, 1) for finding in own[:-1])
            yield _Judged(result, check, own[-1], count - len(own) + 1)


def _count(found: Sequence[_Judged]) -> int:
    return sum(each.rows for each in found)


def _conformity_rows(judged: _Judged) -> Iterator[Cells]:
    finding = judged.finding
    head = mark(_CONFORMITY[finding.status]), judged.title, judged.check.info.clause
    comparisons = finding.comparisons
    if not comparisons:
        yield (*head, remark_on(finding), "", "")
    elif comparisons[0].found.kind == "class" and finding.status == PASS:
        comparisons = comparisons[:1]
    for at, each in enumerate(comparisons, 1):
        margin = series_of([margin_text(each), remark_on(finding) if at == len(comparisons) else ""])
        yield (*(head if at == 1 else ("", "", "")), found_text(each, at > 1), limit_text(each), margin)


def _conformity_line(judged: _Judged, has_market: bool) -> Line:
    """One that was not met has its figures among the findings, and a market has them in its table."""
    finding = judged.finding
    figures = finding_text(finding) if finding.comparisons and finding.status == PASS and not has_market else ""
    text = series_of([labelled(judged.title, figures), chance_text(finding)])
    return Line(status_word(_CONFORMITY[finding.status]), text, judged.result.ruleset or "" if has_market else "")
