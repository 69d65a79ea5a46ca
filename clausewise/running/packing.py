"""What a worker sends back for a result that is iterated over.

Sending a whole audit takes longer than making it. So for a small record only the verdict travels, with the record as
it was read and its rules. It is audited again if more is asked for, and no file is opened for that.
"""

import pickle
from typing import NamedTuple

from ..engine.audit.auditor import audited_again
from ..engine.audit.verdict import Audit
from ..engine.explain.results import result_of
from ..engine.result import Answers, Choices, Detail
from ..engine.ruleset.model import Ruleset
from ..reporters.wording.language import speaking
from ..reporters.wording.verdicts import reason_for

_MOST_CELLS = 5000


class Gist(NamedTuple):
    source: str
    id: str
    ruleset: str | None
    edition: str | None
    verdict: str
    product_judged: bool
    reason: str
    answers: Answers | None


class Packed(NamedTuple):
    gist: Gist
    submission: bytes
    choices: Choices
    company: tuple[Ruleset, ...]  # all that the record is held to
    year: str

    def audit(self, rulesets: dict[str, Ruleset]) -> Audit:
        """Each chunk brings its own copy of the rules. `rulesets` keeps the first, which is then compiled once."""
        company = [_first_like(each, rulesets) for each in self.company]
        ruleset = next(each for each in company if each.id == self.gist.ruleset)
        audit = Audit(self.gist.source, self.gist.id, ruleset.id, ruleset, choices=self.choices)
        return audited_again(audit, pickle.loads(self.submission), company, self.year)


def _first_like(ruleset: Ruleset, rulesets: dict[str, Ruleset]) -> Ruleset:
    first = rulesets.setdefault(ruleset.id, ruleset)
    return first if first.files == ruleset.files else ruleset


def gist_of(audit: Audit, language: str) -> Gist:
    facts = result_of(audit, Detail.BRIEF)
    with speaking(language):
        reason = reason_for(facts)
    return Gist(
        facts.source, facts.id, facts.ruleset, facts.edition, facts.verdict, facts.product_judged, reason, facts.answers
    )


def packed(language: str, audit: Audit) -> Packed | Audit:
    if audit.run is None or audit.basis is None or audit.run.record.cell_count > _MOST_CELLS:
        return audit
    submission, company, year = audit.basis
    if len({each.id for each in company}) < len(company):
        return audit
    data = pickle.dumps(submission, pickle.HIGHEST_PROTOCOL)
    return Packed(gist_of(audit, language), data, audit.choices, tuple(company), year)
