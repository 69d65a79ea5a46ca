"""Holds decisions to what an audit finds. No verdict is changed here."""

from collections import defaultdict
from collections.abc import Sequence

from ...engine.audit.verdict import Audit
from ...engine.outcomes import Ruling
from ...engine.quantities.dates import read_moment
from ...engine.result import Amount, Decided, Decision, Fact, Need, Result, Unapplied, fact
from .matters import Matter, matters_of, subject_of


def with_decisions(result: Result, audit: Audit) -> Result:
    matters = matters_of(audit)
    by_subject: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for at, matter in enumerate(matters):
        by_subject[subject_of(matter)].append(at)
    covering: dict[int, Decision] = {}
    ended: set[int] = set()  # by a later decision that has run out
    unapplied: list[Unapplied] = []
    for decision in reversed(audit.decisions):  # of two for one finding, the later counts
        candidates = by_subject[subject_of(decision)]
        own = [at for at in candidates if matters[at].is_found_by(decision)]
        if obstacle := _obstacle(decision, [matters[at] for at in candidates], [matters[at] for at in own]):
            unapplied.append(Unapplied(decision, *obstacle))
            ended.update(own if decision.is_expired else ())
        elif all(at in covering or at in ended for at in own):
            unapplied.append(Unapplied(decision, "unused", fact("decided-again")))
        else:
            covering |= dict.fromkeys(own, decision)
    decided = [Decided(covering[at], *matters[at][-3:]) for at in sorted(covering)]
    ruling = _ruling(audit, decided) if matters and len(covering) == len(matters) else None
    if accepted := {at for at, decision in covering.items() if decision.ruling == Ruling.ACCEPTED}:
        result = result._replace(context=result.context._replace(needs=_still_needed(result, matters, accepted)))
    return result._replace(decided=tuple(decided), unapplied=tuple(reversed(unapplied)), ruling=ruling)


def _still_needed(result: Result, matters: Sequence[Matter], accepted: set[int]) -> tuple[Need, ...]:
    """The lab is not asked for what only an accepted gap lacks."""
    excused, lacking = set[str](), set[str]()
    for at, matter in enumerate(matters):
        (excused if at in accepted else lacking).update(x.name for finding in matter.findings for x in finding.missing)
    left = tuple(need for need in result.context.needs if need.subject.name not in excused - lacking)
    return left if len(accepted) < len(matters) and any(need.is_certain for need in left) else ()


def _obstacle(decision: Decision, same_subject: Sequence[Matter], own: Sequence[Matter]) -> tuple[str, Fact] | None:
    if not same_subject:
        return "unused", fact("finding-gone")
    if not own and decision.found == same_subject[0].found:
        return "lapsed", fact("found-otherwise")
    if not own:
        return "lapsed", fact("found-changed", then=decision.found, now=same_subject[0].found)
    if decision.is_expired:
        return "lapsed", fact("expired", until=Amount("day", read_moment(decision.until).seconds))
    if decision.ruling == Ruling.ACCEPTED and (why := own[0].cannot_be_accepted):
        return "refused", why
    return None


def _ruling(audit: Audit, decided: Sequence[Decided]) -> Ruling | None:
    """Of a record whose findings are all decided. One that gives no result is not accepted, whatever its gaps."""
    if any(each.decision.ruling == Ruling.KNOWN for each in decided):
        return Ruling.KNOWN
    return Ruling.ACCEPTED if audit.shows_a_result else None
