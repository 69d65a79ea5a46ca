"""One short row for each audit: all that is kept of a record when there are many."""

import sys
from collections import Counter
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from ..engine.audit.digest import requirements
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, worst_of


class Row(NamedTuple):
    source: str
    id: str
    ruleset: str
    edition: str
    verdict: str
    reason: str
    results: str  # the headline values
    failed: tuple[str, ...]
    undecided: tuple[str, ...]

    @property
    def cells(self) -> list[str]:
        return [cell if isinstance(cell, str) else ", ".join(cell) for cell in self]


class Market(NamedTuple):
    ruleset: str
    standard: str
    verdict: str
    result: str
    limit: str
    margin: str
    remark: str


def row_of(audit: Audit) -> Row:
    worst = [(name, status) for name, kind, status in audit.standings if kind != "advisory"]
    failed, undecided = (
        _shared(tuple(name for name, status in worst if status == wanted)) for wanted in (FAIL, INCONCLUSIVE)
    )
    figures = [
        f"{each.rule.name}{f'[{each.label}]' if each.key else ''} {each.text}"
        for each in islice(audit.figures(True), 6)
    ]
    reason = sys.intern(audit.reason)
    if audit.errors:
        reason = "; ".join(
            f"{each.location}: {each.message}" if each.place else each.message for each in audit.errors[:3]
        )
    return Row(
        audit.source,
        audit.id,
        audit.ruleset_id or "",
        audit.edition or "",
        audit.verdict,
        reason,
        "; ".join(figures),
        failed,
        undecided,
    )


_seen: dict[tuple[str, ...], tuple[str, ...]] = {}


def _shared(names: tuple[str, ...]) -> tuple[str, ...]:
    """A hundred thousand records mostly lack the same things; keep each list once."""
    return _seen.setdefault(names, names) if len(_seen) < 10_000 else names


def most_failed(rows: Iterable[Row], most: int = 10) -> list[tuple[str, str, int]]:
    counts = Counter((row.ruleset, name) for row in rows for name in row.failed)
    return [(ruleset, name, count) for (ruleset, name), count in counts.most_common(most)]


def market_of(audit: Audit) -> Market:
    """The requirement that comes off worst speaks for the ruleset."""
    findings = requirements(audit)
    standard = audit.ruleset.standard if audit.ruleset else ""
    market = Market(
        audit.ruleset_id or "",
        standard,
        audit.verdict,
        "",
        "",
        "",
        audit.errors[0].message if audit.errors else "",
    )
    if not findings:
        return market._replace(result=", ".join(each.text for each in islice(audit.figures(True), 3)))
    status = worst_of([finding.status for finding in findings])
    detail = next(finding for finding in findings if finding.status == status).detail
    if status == INCONCLUSIVE:
        market = market._replace(remark=detail.cause or f"needs {', '.join(detail.missing[:3])}")
    if not detail.measures:
        return market
    measure = next((each for each in detail.measures if each.margin), detail.measures[0])
    grade = (
        f" ({detail.measures[0].found})" if measure is not detail.measures[0] and not detail.measures[0].margin else ""
    )
    return market._replace(result=measure.found + grade, limit=measure.limit, margin=measure.margin)
