"""Decisions, and the outcome that follows from them."""

from collections.abc import Sequence

from ...engine.outcomes import Ruling, Verdict
from ...engine.quantities.unknown import full_name
from ...engine.result import Decided, Decision, Result, Unapplied
from .conventions import moment
from .findings import check_title
from .reasons import fact_text
from .templates import counted, labelled, listed, retold, say, series_of, with_aside
from .verdicts import status_word

_STATES = {"lapsed": "lapsed", "unused": "unused", "refused": "not allowed"}


def outcome_reason(results: Sequence[Result]) -> str:
    """Nothing, if no decision applies."""
    rulings = [each.decision.ruling for result in results for each in result.decided]
    accepted, known = rulings.count(Ruling.ACCEPTED), rulings.count(Ruling.KNOWN)
    if not rulings:
        return ""
    sentences = [
        accepted
        and counted("The auditor has accepted 1 finding.", "The auditor has accepted {count} findings.", accepted),
        known
        and counted("1 finding is known, and not accepted.", "{count} findings are known, and not accepted.", known),
    ]
    if any(result.outcome not in (*Ruling, Verdict.PASS) for result in results):
        sentences.append(say("That does not settle the record, so the verdict stands."))
    else:
        sentences.append(say("Nothing else bears on the verdict, which stays as it was computed."))
    return " ".join(each for each in sentences if each)


def signed_text(decision: Decision) -> str:
    """Who decided, when, and for how long."""
    until = say("until {day}", day=moment(decision.until)) if decision.until else ""
    return listed(list(filter(None, [decision.by, moment(decision.date), until])))


def decision_text(decision: Decision) -> str:
    return labelled(status_word(decision.ruling or ""), with_aside(decision.reason, signed_text(decision)))


def decided_title(decided: Decided) -> str:
    return check_title(decided.info) if decided.info else retold(decided.error.message if decided.error else "")


def entry_name(decision: Decision) -> str:
    """As it stands in its file."""
    return full_name(decision.check, decision.key)


def unapplied_text(unapplied: Unapplied) -> str:
    return labelled(say(_STATES[unapplied.state]), fact_text(unapplied.why))


def decisions_text(decided: Sequence[Decision], unapplied: Sequence[Unapplied]) -> str:
    """For one cell of a summary."""
    applied = (labelled(entry_name(each), decision_text(each)) for each in decided)
    return series_of([*applied, *(labelled(entry_name(each.decision), unapplied_text(each)) for each in unapplied)])
