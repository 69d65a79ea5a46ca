"""What can be decided about an audit, each with what ties a decision to it.

`found` and `digest` are saved in users' files. A change to how either is made would make their decisions lapse.
"""

import hashlib
import json
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...engine.audit.report_only import failing_if_they_apply
from ...engine.audit.verdict import Audit
from ...engine.explain.results import bearing_checks
from ...engine.outcomes import FAIL, INCONCLUSIVE, CheckKind
from ...engine.problems import Problem
from ...engine.quantities.exact import Exact, decimal_text
from ...engine.quantities.text import fold
from ...engine.quantities.unknown import full_name
from ...engine.result import HEADLINE, LAYOUT, Amount, CheckInfo, CheckResult, Compared, Decision, Fact, Finding, Named
from ...reporters.document.findings import gravity
from ...reporters.wording.amounts import amount_text
from ...reporters.wording.language import speaking

_UNEXCUSED = Fact("unexcused")
_NO_RECORD = ("no-record", "other-record")  # errors of the run, and of no record


class Matter(NamedTuple):
    """One row of a check; all the rows of a table with no key, whose numbers would shift; or an error."""

    check: str
    key: tuple[str, ...]
    found: str
    digest: str
    info: CheckInfo | None
    findings: tuple[Finding, ...] = ()
    error: Problem | None = None

    def is_found_by(self, decision: Decision) -> bool:
        """An entry that was written by hand has no digest."""
        return fold(decision.found) == fold(self.found) and decision.digest in ("", self.digest)

    @property
    def cannot_be_accepted(self) -> Fact | None:
        if self.info is None:
            return Fact("error-not-acceptable")
        hides_a_miss = self.info.kind == CheckKind.STATED and _UNEXCUSED in self.findings[0].reasons
        if self.info.kind == CheckKind.REQUIREMENT or self.check.startswith(LAYOUT) or hides_a_miss:
            return Fact("requirement-not-acceptable")
        return Fact("result-not-acceptable") if self.check.startswith(HEADLINE) else None


def subject_of(each: Matter | Decision) -> tuple[str, ...]:
    return each.check, *map(fold, each.key)


def matters_of(audit: Audit) -> list[Matter]:
    """All that keeps its verdict from `pass`."""
    if audit.run is None:
        errors = (error for error in audit.errors if error.code not in _NO_RECORD)
        return [Matter(f"error:{each.code}", (), str(each.message), "", None, error=each) for each in errors]
    checks = bearing_checks(audit)
    has_gaps = any(finding.missing for check in checks for finding in check.findings)
    failing = failing_if_they_apply(audit.run) if has_gaps else frozenset()
    # Many folders hold a record.yaml, so one that goes by its file's name is also known by its day.
    day = None if audit.is_named else audit.run.state.singles["date"]
    with speaking("en"):
        return [
            Matter(check.info.id, key, _found(same), _digest(same, day), check.info, tuple(same))
            for check in checks
            for key, same in _grouped(check, check.info.id in failing)
        ]


def _grouped(check: CheckResult, fails_if_it_applies: bool) -> Iterator[tuple[tuple[str, ...], list[Finding]]]:
    for status in (FAIL, INCONCLUSIVE):
        own = [finding for finding in check.with_status(status) if finding.bears]
        if fails_if_it_applies and status == INCONCLUSIVE:  # whoever accepts the gap must know that
            own = [each._replace(reasons=tuple(dict.fromkeys([*each.reasons, _UNEXCUSED]))) for each in own]
        if own and own[0].key and isinstance(own[0].key[0], int):
            yield (), own
        else:
            yield from ((tuple(map(str, finding.key)), [finding]) for finding in own)


def _found(findings: Sequence[Finding]) -> str:
    worst = min(findings, key=gravity)
    parts = list(map(_compared, worst.comparisons))
    if figure := worst.figure:
        parts.append(f"stated {amount_text(figure.stated)}")
        parts += [f"recomputed {amount_text(figure.recomputed)}"] if figure.recomputed else []
    if worst.missing:
        parts.append(f"missing {', '.join(dict.fromkeys(each.name for each in worst.missing))}")
    text = "; ".join(parts or dict.fromkeys(reason.code for reason in worst.reasons)) or str(worst.status)
    return text if len(findings) == 1 else f"{text} (the worst of {len(findings)} rows)"


def _compared(comparison: Compared) -> str:
    text, among = amount_text(comparison.found._replace(title="")), comparison.among
    return f"{text} (the worst of {among.rows} rows)" if among and among.code == "some" and among.rows > 1 else text


def _digest(findings: Sequence[Finding], day: object) -> str:
    """Of the figures in full, their limits, and what is missing. It holds no wording, place or number of a row."""
    rows = sorted(json.dumps(_facts(finding)) for finding in findings)
    data = json.dumps([rows, _exactly(day) if isinstance(day, Exact) else None]).encode()
    return f"sha256:{hashlib.sha256(data).hexdigest()[:12]}"


def _facts(finding: Finding) -> list[Any]:
    compared = [
        [each.found, [list(limit) for limit in each.limits], each.among.rows if each.among else 1]
        for each in finding.comparisons
    ]
    figure = list(finding.figure[:2]) if finding.figure else []
    reasons = [] if figure else [[each.code, _counts_in(each)] for each in finding.reasons]
    return [_exactly([finding.status, compared, figure, list(finding.missing), reasons]), _UNEXCUSED in finding.reasons]


def _counts_in(reason: Fact) -> list[Any]:
    return [argument for _, argument in reason.arguments if not isinstance(argument, str)]


def _exactly(part: Any) -> Any:
    if isinstance(part, Named):
        return full_name(part.name, tuple(fold(each) for each in part.key if isinstance(each, str)))
    if isinstance(part, Amount):
        return _exactly([part.value, part.unit, part.uncertainty])
    if isinstance(part, list | tuple):
        return list(map(_exactly, part))
    if isinstance(part, Exact):
        return decimal_text(part, 12)
    return fold(part) if isinstance(part, str) else part
