"""Decision rules (ILAC-G8:09/2019, clause 4.2): how uncertainty bears on a comparison with a limit."""

import math

from ...quantities.arithmetic import ORDERINGS
from ...quantities.exact import HALF, ZERO, exact, power
from ...quantities.interval import End, Interval, Known, Number, ends
from ...quantities.uncertain import COVERAGE_FACTOR, Point, Uncertain, UncertaintyStatus, is_declared, nominal
from ...quantities.unknown import Truth, Unknown, because
from ..tree import Band, Comparison

_FAR = exact(40)  # standard deviations; further out, a float is no different
RULES = ("simple", "guarded", "non-binary")


def decide(sign: str, a: Number, b: Number, rule: str, test: Comparison | Band) -> Truth:
    plainly = ORDERINGS[sign](a, b)
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return plainly
    if not _can_be_judged(a, b, test.is_one_sum):
        return because("needs-uncertainty")
    excess = a - b if sign[0] == "<" else b - a
    strict = sign in ("<", ">")
    if _surely_above_zero(ends(-excess)[0], strict):
        return True
    if _surely_above_zero(ends(excess)[0], not strict):
        return False
    if isinstance(plainly, Unknown):
        return plainly
    if rule == "guarded":
        return because("in-band") if test.doubt_rule == "abstain" else test.doubt_rule == "reject"
    return because("conditional-pass") if plainly == (test.doubt_rule != "reject") else because("conditional-fail")


def _can_be_judged(a: Known, b: Known, is_one_sum: bool) -> bool:
    """One side must be covered. The other may have no uncertainty at all, since it is then the limit."""
    statuses = [max((end.at.status for end in ends(x) if type(end.at) is Uncertain), default=0) for x in (a, b)]
    for x, status in zip((a, b), statuses, strict=True):
        if status == UncertaintyStatus.SHORT and (is_one_sum or type(x) is Interval or is_declared(x)):
            return False
    return UncertaintyStatus.COVERED in statuses


def _surely_above_zero(least: End, strictly: bool) -> bool:
    """A maximum is surely above if any candidate is, and a minimum only if all are."""
    if least.infinite:
        return False
    strictly = strictly and least.closed
    rivals = least.at.rivals if type(least.at) is Uncertain else ()
    raised = [least.at, *(rival for side, rival in rivals if side > 0)]
    lowered = [rival for side, rival in rivals if side < 0]
    return any(_clear(x, strictly) for x in raised) and all(_clear(x, strictly) for x in lowered)


def _clear(margin: Point, strictly: bool) -> bool:
    """Whether a margin is at least its own expanded uncertainty. Squared, so that a tie is exact."""
    size, variance = nominal(margin), margin.variance if type(margin) is Uncertain else ZERO
    room = size * size - COVERAGE_FACTOR**2 * variance
    return bool(size >= 0 and (room > 0 if strictly else room >= 0))


def probability(value: Known, low: Known | None, high: Known | None) -> float | None:
    """That the true value lies between the limits, for a normal distribution (JCGM 106:2012, 7.3 and 7.4)."""
    margins = [] if low is None else [value - low]
    margins += [] if high is None else [high - value]
    uncertain = [margin for margin in margins if is_declared(margin) and margin.variance]
    if not margins or len(uncertain) < len(margins):
        return None
    return max(0.0, 1 - sum(map(_risk, uncertain)))


def _risk(margin: Uncertain) -> float:
    """That the true margin is below zero. Of a maximum that must stay under a limit, that of its likeliest rival."""
    candidates = [margin, *(rival for side, rival in margin.rivals if side < 0 and rival.variance)]
    score = min(each.value / power(each.variance, HALF) for each in candidates)
    return math.erfc(float(max(-_FAR, min(_FAR, score))) / math.sqrt(2)) / 2
