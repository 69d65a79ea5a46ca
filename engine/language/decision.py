"""Decision rules (ILAC-G8:09/2019, clause 4.2): how uncertainty bears on a comparison with a limit.

The checker's caller marks the comparisons that judge the product with a guard:

    accept    the product is accepted if it holds, so under `guarded` doubt makes it false
    reject    it stands under a `not`, so doubt makes it true
    abstain   either answer may favour the product, so doubt leaves it unknown
"""

import math
import operator
from collections.abc import Callable
from dataclasses import replace

from ..quantities.exact import HALF, ZERO, Value, power
from ..quantities.interval import Interval, ends
from ..quantities.uncertain import COVERAGE_FACTOR, Uncertain, nominal
from ..quantities.unknown import TooClose, Unknown, because
from .tree import Aggregate, Band, Call, Choice, Comparison, Ladder, Logic, Node, Reference

RULES = {
    "simple": "Simple acceptance: the measured value is compared with the limit, with no guard band",
    "guarded": "Guarded acceptance: the value, widened by its expanded uncertainty, must meet the limit",
    "non-binary": "Non-binary statement: a value within its expanded uncertainty of the limit is "
    "only a conditional pass or a conditional fail",
}
ORDERINGS: dict[str, Callable[[Value, Value], Value]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_OPPOSITE = {"accept": "reject", "reject": "accept", "abstain": "abstain"}


def decide(sign: str, a: Value, b: Value, rule: str, guard: str) -> Value:
    plainly = ORDERINGS[sign](a, b)
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return plainly
    best, worst = ends(a - b if sign[0] == "<" else b - a)
    if not any(map(_has_uncertainty, (a, b))):
        if any(map(_is_censored, (a, b))):
            return plainly
        return because(TooClose(f"the {rule} decision rule needs the result's uncertainty, and none is given"))
    strict = sign in ("<", ">")
    if not worst.infinite and _clear(-worst.at, strict and worst.closed):
        return True
    if not best.infinite and _clear(best.at, not strict and best.closed):
        return False
    if isinstance(plainly, Unknown):
        return plainly
    if rule == "guarded" and guard != "abstain":
        return guard == "reject"
    side = "pass" if plainly == (guard != "reject") else "fail"
    return because(TooClose(f"conditional {side}: the result lies within its expanded uncertainty of the limit"))


def _clear(margin: Value, strictly: bool) -> bool:
    """Whether a margin is at least its own expanded uncertainty. Squared, so that a tie is exact."""
    size, variance = nominal(margin), margin.variance if type(margin) is Uncertain else ZERO
    room = size * size - COVERAGE_FACTOR**2 * variance
    return bool(size >= 0 and (room > 0 if strictly else room >= 0))


def _has_uncertainty(x: Value) -> bool:
    return any(type(end.at) is Uncertain for end in ends(x))


def _is_censored(x: Value) -> bool:
    """A non-detect or an over-range result, which needs no uncertainty. A sum with a measured term is neither."""
    return type(x) is Interval and (x.low.at <= 0 or x.high.infinite)


def probability(value: Value, low: Value | None, high: Value | None) -> float | None:
    """That the true value lies between the limits, for a normal distribution (JCGM 106:2012, 7.3 and 7.4)."""
    margins = [] if low is None else [value - low]
    margins += [] if high is None else [high - value]
    if not margins or not all(type(margin) is Uncertain and margin.variance for margin in margins):
        return None
    scores = [max(-40, min(40, margin.value / power(margin.variance, HALF))) for margin in margins]
    return max(0.0, 1 - sum(math.erfc(float(score) / math.sqrt(2)) / 2 for score in scores))


def guarded(node: Node, guard: str, passed_on: Callable[[str, str], None]) -> Node:
    """Mark the comparisons of results with limits that decide `node`.

    Conditions that only select (`if`, `where`) keep their plain meaning. `passed_on` is told of each
    yes/no value that takes part, with its guard.
    """
    if isinstance(node, Comparison | Band):
        measured = node.args[0].type.kind == "number" and not all(arg.type.whole for arg in node.args)
        if measured and (isinstance(node, Band) or node.operator in ORDERINGS):
            return replace(node, guard=guard)
        guards = ["abstain"] * len(node.args)
    elif isinstance(node, Reference) and node.type.kind == "bool":
        passed_on(node.name, guard)
        return node
    elif isinstance(node, Logic | Ladder):
        guards = [guard] * len(node.args)
    elif isinstance(node, Call) and node.function == "not":
        guards = [_OPPOSITE[guard]]
    elif isinstance(node, Choice):
        guards = ["", guard, guard]
    elif isinstance(node, Aggregate) and node.function in ("all", "any", "count"):
        guards = ["abstain"] if node.function == "count" else [guard, ""]
    else:
        return node
    args = (guarded(arg, each, passed_on) if each else arg for arg, each in zip(node.args, guards, strict=False))
    return replace(node, args=tuple(args))
