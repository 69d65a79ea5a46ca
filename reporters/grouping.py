"""Findings as people want them: in clause order, with like ones over many rows taken together."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..engine.audit.digest import clause_order
from ..engine.audit.findings import Finding, Heading
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE
from ..engine.problems import Place

_LOOKED_AT = 200  # rows of one check that are put into words
_KIND_ORDER = {"validity": 0, "requirement": 1, "stated": 2, "documentation": 3, "advisory": 4}


@dataclass
class Line:
    text: str
    labels: list[str]
    place: Place | None  # of the first


@dataclass
class Block:
    """One check's findings of one status."""

    heading: Heading
    status: str
    count: int
    total: int
    lines: list[Line]
    more: int  # findings that the lines leave out

    @property
    def share(self) -> str:
        return f"{self.count:,} of {self.total:,} rows" if self.total > 1 else ""


def in_clause_order(audit: Audit) -> list[list[Finding]]:
    return sorted(audit.groups, key=lambda group: clause_order(group[0].heading.clause))


def blocks(audit: Audit, status: str, most_lines: int) -> Iterator[Block]:
    for group in sorted(in_clause_order(audit), key=lambda group: _KIND_ORDER[group[0].heading.kind]):
        if found := [finding for finding in group if finding.status == status]:
            yield block(found, len(group), most_lines)


def block(found: list[Finding], total: int, most_lines: int) -> Block:
    lines: dict[str, Line] = {}
    for finding in found[: max(_LOOKED_AT, most_lines)]:
        text = finding.detail.text
        if text in lines or len(lines) < most_lines:
            lines.setdefault(text, Line(text, [], finding.detail.place)).labels.append(finding.label)
    more = len(found) - sum(len(line.labels) for line in lines.values())
    return Block(found[0].heading, found[0].status, len(found), total, list(lines.values()), more)


def failures(audit: Audit, most_lines: int) -> list[Block]:
    return list(blocks(audit, FAIL, most_lines))


def undecided(audit: Audit, most_lines: int) -> list[Block]:
    """Inconclusive checks that the list of missing inputs does not account for."""
    found = []
    for group in in_clause_order(audit):
        if audit.holds_back(group[0].heading.kind):
            doubtful = (each for each in group if each.status == INCONCLUSIVE)
            if odd := [
                each
                for each in doubtful
                if not each.detail.missing or (each.detail.cause and each.heading.kind == "requirement")
            ]:
                found.append(block(odd, len(group), most_lines))
    return found
