"""Which checks are open only for want of inputs, as most are when all that there is is the lab's final report."""

from collections.abc import Iterable

from ..outcomes import FAIL, INCONCLUSIVE, CheckKind
from ..quantities.unknown import Unknown
from .run import Run, answers_to, evaluate

_FROM_MISSING = {"no-table", "does-not-apply", "too-few-rows", "not-grouped"}  # these come along with what is missing


def open_for_lack_of_inputs(run: Run) -> frozenset[str]:
    found, state = set(), run.state.fork()
    for check in (outcome.check for outcome in run.outcomes if outcome.worst == INCONCLUSIVE):
        if check.kind == CheckKind.DOCUMENTATION or (
            check.kind == CheckKind.VALIDITY and only_lacks_inputs(answers_to(state, check))
        ):
            found.add(check.name)
    found |= {
        f"stated:{name}" for name, claims in run.claims.items() if only_lacks_inputs(each.agrees for each in claims)
    }
    return frozenset(found)


def failing_if_they_apply(run: Run) -> frozenset[str]:
    """The checks that the data at hand would fail, if what is missing does not excuse them.

    With them are the stated figures that stand in for such data, and meet a limit that the data do not.
    """
    presumed = evaluate(run.edition, run.record, run.state.decision_rule, presumes=True)
    failing = [outcome.check for outcome in presumed.outcomes if outcome.worst == FAIL]
    found = {check.name for check in failing}
    for name, rows in run.stand_ins.items():
        if rows != presumed.stand_ins.get(name):
            resting = run.edition.resting_on([name])
            if any(check.kind == CheckKind.REQUIREMENT and check.reads & resting for check in failing):
                found.add(f"stated:{name}")
    return frozenset(found)


def only_lacks_inputs(answers: Iterable[object]) -> bool:
    doubts = (answer for answer in answers if isinstance(answer, Unknown))
    return all(doubt.missing and {reason.code for reason in doubt.reasons} <= _FROM_MISSING for doubt in doubts)
