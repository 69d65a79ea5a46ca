"""Findings as people want them: in clause order, with like ones over many rows taken together."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..engine.audit.digest import clause_order
from ..engine.audit.findings import Finding, Heading
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS
from ..engine.problems import Place
from .plain import listed

_LOOKED_AT = 200  # rows of one check that are put into words
_KIND_ORDER = {"validity": 0, "requirement": 1, "stated": 2, "documentation": 3, "advisory": 4}


class Line(NamedTuple):
    rows: str
    text: str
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
    alike: dict[str, list[Finding]] = {}
    for finding in found[: max(_LOOKED_AT, most_lines)]:
        # Rows that lack the same thing differ only by their key, which the line names anyway.
        text = finding.detail.text
        if len(found) > 1 and text.startswith(("needs", "found no row")):
            text = re.sub(r"\[[^]]*\]|(?<=no row) .*(?= in )", "", text)
        if text in alike or len(alike) < most_lines:
            alike.setdefault(text, []).append(finding)
    lines = [
        Line(
            "all rows" if len(same) == total > 1 else listed([each.label for each in same], 3),
            text,
            same[0].detail.place,
        )
        for text, same in alike.items()
    ]
    return Block(
        found[0].heading, found[0].status, len(found), total, lines, len(found) - sum(map(len, alike.values()))
    )


def tally_text(audit: Audit) -> str:
    counts = dict.fromkeys(
        ("failed", "inconclusive", "passed", "not applicable", "advisory left open or not followed"), 0
    )
    words = {FAIL: "failed", INCONCLUSIVE: "inconclusive", PASS: "passed", NOT_APPLICABLE: "not applicable"}
    for (kind, status), count in audit.tally.items():
        noted = kind == "advisory" and status in (FAIL, INCONCLUSIVE)
        counts["advisory left open or not followed" if noted else words[status]] += count
    return ", ".join(f"{count} {word}" for word, count in counts.items() if count) or "none"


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
                if not each.doubt.missing or (each.doubt.reasons and each.heading.kind == "requirement")
            ]:
                found.append(block(odd, len(group), most_lines))
    return found
