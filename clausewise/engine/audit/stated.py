"""Compares a figure that a dossier states with the one that follows from its data."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from ..quantities.arithmetic import ORDERINGS
from ..quantities.cells import written_form
from ..quantities.exact import HALF, TEN, ZERO, Exact, Value, exact, magnitude
from ..quantities.interval import Interval, ends
from ..quantities.uncertain import nominal
from ..quantities.unknown import Unknown, because, both
from ..tables.model import Cells

SLACK = exact(5, 1000)
_TIME_FACTORS = {24: "days and hours", 60: "hours, minutes or seconds", 3600: "hours and seconds"}


class Claim(NamedTuple):
    row: int
    stated: Value
    recomputed: Value
    half_step: Exact  # half a unit of the stated figure's last digit
    zero: Exact  # of its scale, for a temperature
    agrees: Value


def claim(cells: Cells, record_row: int, row: int, recomputed: Value) -> Claim:
    field, stated = cells.field, cells.values[record_row]
    half_step = zero = ZERO
    if field.type.kind == "number" and not field.type.whole:
        written, unit = written_form(field, cells.texts[record_row], cells.context(record_row))
        if unit:
            half_step, zero = (
                written.step * unit.factor * HALF,
                ZERO if field.type.is_difference else unit.zero,
            )
    draft = Claim(row, stated, recomputed, half_step, zero, None)
    if isinstance(recomputed, Unknown):
        return draft._replace(agrees=recomputed.absorb())
    if field.type.kind in ("bool", "text"):
        return draft._replace(agrees=stated == recomputed)
    return draft._replace(agrees=_agrees(draft, recomputed))


def _agrees(claim: Claim, value: Value) -> Value:
    """A recomputed range agrees only if all of it does."""
    if isinstance(claim.stated, Unknown):
        return claim.stated
    stated, is_range = claim.stated, type(value) is Interval
    sizes = [abs(nominal(end.at) - claim.zero) for end in ends(value) if not end.infinite]
    tolerance = claim.half_step + SLACK * max(sizes, default=ZERO) if claim.half_step else ZERO
    if type(stated) is not Interval:
        return both(value >= nominal(stated) - tolerance, value <= nominal(stated) + tolerance)
    is_non_detect = stated.low.closed and nominal(stated.low.at) == 0
    if is_non_detect and stated.high.infinite:
        also_undetected = (is_range and nominal(value.low.at) <= 0) or (value <= ZERO) is True
        return also_undetected or because("n.d. names no detection limit, and the data give a result")
    # A bound is a claim and not a rounded figure, unless the data give only a bound too.
    tolerance = tolerance if is_range else ZERO
    low, high = stated.low, stated.high
    # A blank-corrected result below zero is a non-detect too.
    above = is_non_detect or low.infinite or ORDERINGS[">=" if low.closed else ">"](value, nominal(low.at) - tolerance)
    below = high.infinite or ORDERINGS["<=" if high.closed else "<"](value, nominal(high.at) + tolerance)
    return both(above, below)


class Suspects:
    """The recomputed values of a column, sorted, so that finding a swapped row takes no scan."""

    def __init__(self, values: Sequence[Value]) -> None:
        self.sorted = sorted((nominal(x), row) for row, x in enumerate(values) if type(nominal(x)) is exact)

    def matching(self, claim: Claim, factor: Exact) -> int | None:
        at = bisect_left(self.sorted, (nominal(claim.stated) / factor, -1))
        near = self.sorted[max(0, at - 8) : at + 8]
        rows = [row for x, row in near if row != claim.row and _agrees(claim, x * factor) is True]
        return min(rows, key=lambda row: abs(row - claim.row), default=None)


class Cause(NamedTuple):
    factor: str
    other_row: int | None


def likely_cause(claim: Claim, suspects: Suspects | None) -> Cause | None:
    stated, recomputed = nominal(claim.stated), nominal(claim.recomputed)
    if not claim.half_step or type(stated) is not exact or type(recomputed) is not exact or not stated:
        return None
    factors = {
        exact(size) ** sign: f"{size} times too {'high' if sign > 0 else 'low'}, as if {units} were mixed up"
        for size, units in _TIME_FACTORS.items()
        for sign in (1, -1)
    }
    of_time = dict(factors)
    if recomputed and (power := magnitude(stated / recomputed * 3)):
        size = f"{10 ** abs(power)}" if abs(power) < 7 else f"10^{abs(power)}"
        factors[TEN**power] = (
            f"{size} times too {'high' if power > 0 else 'low'}, as if a unit or a decimal point slipped"
        )
    for factor, words in factors.items():
        if recomputed and _agrees(claim, recomputed * factor) is True:
            return Cause(words, None)
    telling = suspects and claim.half_step * 100 <= abs(stated)  # a figure of two digits fits other rows by chance
    for factor, words in ({exact(1): "", **of_time} if telling else {}).items():
        if suspects and (row := suspects.matching(claim, factor)) is not None:
            return Cause(words, row)
    return None
