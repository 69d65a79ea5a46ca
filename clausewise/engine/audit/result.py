"""The result of auditing one record against one ruleset: all that a reporter may show."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..language.state import key_of
from ..notes import ColumnRead, Note, UnusedEntry
from ..problems import Problem
from ..quantities.exact import Value
from ..quantities.unknown import Absent, Unknown
from ..record.model import InputFile
from ..ruleset.guards import depended_on
from ..ruleset.model import Caching, Derived, Ruleset
from .display import shown
from .findings import Detail, Finding, Heading, claim_status, findings_of
from .run import FAIL, INCONCLUSIVE, PASS, Run, worst_of

VERDICTS = ("error", "invalid", "fail", "incomplete", "pass")
EXIT_CODES = {"error": 2, "invalid": 1, "fail": 1, "incomplete": 3, "pass": 0}
_JUDGED = {("requirement", status) for status in (PASS, FAIL, INCONCLUSIVE)}
EDITION_CHECK = Heading("edition", "validity", "", "The edition is the one in force on the test's date")


class Choices(NamedTuple):
    """What the checker sets, over whatever the record says."""

    edition: str | None = None
    decision_rule: str | None = None
    trust_stated: bool = False
    skip_documentation: bool = False


class Figure(NamedTuple):
    """A derived value."""

    rule: Derived
    row: int
    key: tuple[str | int, ...]
    value: Value
    caveat: str  # if it was not worked out from raw data alone

    @property
    def label(self) -> str:
        return "|".join(map(str, self.key))

    @property
    def text(self) -> str:
        text = shown(self.value, self.rule.field.type, decimals=self.rule.decimals)
        return f"{text} ({self.caveat})" if self.caveat else text


@dataclass(eq=False)
class Audit(Caching):
    source: str
    id: str
    ruleset_id: str | None = None
    ruleset: Ruleset | None = None
    run: Run | None = None
    errors: Sequence[Problem] = ()
    files: Sequence[InputFile] = ()
    choices: Choices = field(default_factory=Choices)
    edition_reason: str = ""
    edition_doubt: Detail | None = None
    decision_rule: str = "simple"
    decision_reason: str = ""
    remarks: str = ""  # the record's own `notes`

    @property
    def edition(self) -> str | None:
        return self.run.edition.name if self.run else None

    @cached_property
    def standings(self) -> list[tuple[str, str, str]]:
        """Each check's id, kind and worst status, without the cost of its findings."""
        if self.run is None:
            return []
        found = [(EDITION_CHECK.id, EDITION_CHECK.kind, INCONCLUSIVE)] if self.edition_doubt else []
        found += [(check.name, check.kind, worst) for check, _, _, worst, _ in self.run.outcomes]
        for name, claims in self.run.claims.items():
            found += [(f"stated:{name}", "stated", worst_of(list(map(claim_status, claims))))] if claims else []
        return found

    @cached_property
    def statuses(self) -> set[tuple[str, str]]:
        """Each kind and worst status that occurs."""
        return {(kind, worst) for _, kind, worst in self.standings}

    def holds_back(self, kind: str) -> bool:
        """Whether an inconclusive check of this kind keeps the verdict from `pass`."""
        waived = {
            "advisory": True,
            "stated": self.choices.trust_stated,
            "documentation": self.choices.skip_documentation,
        }
        return not waived.get(kind)

    @cached_property
    def verdict(self) -> str:
        found = self.statuses
        if self.run is None:
            return "error"
        if ("validity", FAIL) in found:
            return "invalid"
        if ("requirement", FAIL) in found or ("stated", FAIL) in found:
            return "fail"
        if any(status == INCONCLUSIVE and self.holds_back(kind) for kind, status in found):
            return "incomplete"
        return "pass" if ("validity", PASS) in found or ("requirement", PASS) in found else "incomplete"

    @property
    def product_judged(self) -> bool:
        return not self.statuses.isdisjoint(_JUDGED)

    @cached_property
    def groups(self) -> list[list[Finding]]:
        """The findings, a list for each check."""
        if self.run is None:
            return []
        doubt = (
            [[Finding(EDITION_CHECK, (), INCONCLUSIVE, self.run, self.edition_doubt, None)]]
            if self.edition_doubt
            else []
        )
        return doubt + list(findings_of(self.run))

    @property
    def findings(self) -> Iterator[Finding]:
        return (finding for group in self.groups for finding in group)

    @cached_property
    def tally(self) -> Counter[tuple[str, str]]:
        """How many checks of each kind have each status, counting a check once, by its worst row."""
        return Counter((kind, worst) for _, kind, worst in self.standings)

    @cached_property
    def reason(self) -> str:
        """The verdict's reason, in one sentence."""
        if self.verdict == "pass" and not self.product_judged:
            return "The test is valid. No limit applies, so the product is not judged."
        if self.verdict == "pass":
            valid = ("validity", PASS) in self.statuses
            return f"The {'test is valid, and the ' * valid}product meets the requirements."
        tally = self.tally
        if self.verdict == "error":
            return f"The record could not be checked: {_count(len(self.errors), 'problem')} to mend."
        if self.verdict == "invalid":
            failed = _count(tally["validity", FAIL], "validity check")
            return f"The test was not run as the standard demands, so its result proves nothing: {failed} failed."
        if self.verdict == "fail":
            missed, wrong = tally["requirement", FAIL], tally["stated", FAIL]
            parts = [f"the product misses {_count(missed, 'requirement')}"] if missed else []
            if wrong:
                parts.append(f"the record's own data do not bear out {_count(wrong, 'stated value')}")
            return " and ".join(parts).capitalize() + "."
        count = sum(n for (kind, status), n in tally.items() if status == INCONCLUSIVE and self.holds_back(kind))
        if count:
            return f"The record does not settle {_count(count, 'check')}."
        return "No validity or requirement check applied, so nothing is shown."

    def figures(self, headline_only: bool = False) -> Iterator[Figure]:
        """The values that are known. Among the headlines, also the rows that lack what other rows have."""
        run = self.run
        for rule in run.edition.values.values() if run else ():
            if run and (rule.headline or not headline_only):
                stated, rows = run.stand_ins.get(rule.name, ()), run.rows(rule.table)
                values = [run.value(rule.name, row) for row in rows]
                gaps_too = headline_only and not all(isinstance(value, Unknown) for value in values)
                rests = bool(run.stand_ins) and bool(
                    run.stand_ins.keys() & depended_on([rule.formula], run.edition.values)
                )
                for row, value in zip(rows, values, strict=True):
                    if not isinstance(value, Absent if gaps_too else Unknown):
                        key = key_of(run.state, rule.table, row) if rule.table else ()
                        caveat = "stated" if row in stated else "from stated figures" if rests else ""
                        yield Figure(rule, row, key, value, "" if isinstance(value, Unknown) else caveat)

    @property
    def unused(self) -> list[UnusedEntry]:
        return self.run.record.log.unused if self.run else []

    @property
    def notes(self) -> list[Note]:
        return list(dict.fromkeys(self.run.record.log.notes)) if self.run else []

    @property
    def columns(self) -> list[ColumnRead]:
        return self.run.record.log.columns if self.run else []


def exit_code(verdicts: set[str]) -> int:
    return next((EXIT_CODES[verdict] for verdict in VERDICTS if verdict in verdicts), 2)


def _count(number: int, thing: str) -> str:
    return f"{number} {thing}{'s' * (number != 1)}"
