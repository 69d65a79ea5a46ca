"""First-order propagation of uncertainty (GUM), with independent inputs."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import TypeAlias, TypeGuard, TypeVar, final, overload

from .exact import HALF, ONE, ZERO, Exact, exact, power
from .shares import Bundle, Origin, Shares, bundled, variance_of

COVERAGE_FACTOR = 2

_T = TypeVar("_T")


class UncertaintyStatus(IntEnum):
    """Whether a decision rule has what it needs. Each term of a sum must be covered; one factor covers a product."""

    NEUTRAL = 0  # needs no uncertainty, and vouches for nothing
    COVERED = 1  # has an uncertainty, or is a non-detect
    SHORT = 2  # a measured term has none


@final
class Uncertain:
    """A value, and the signed share of its standard uncertainty that comes from each origin.

    The shares are kept apart so that an input used twice is counted as the same input. Comparisons look at
    the value alone; decision rules are applied by the language.

    It is `declared` if an uncertainty that the record or the standard gives went into it. If not, it only
    carries a fit's scatter or its status along, and is reported as a plain number.

    `rivals` are what a maximum (+1) or a minimum (-1) passed over, and which may still be the true one.
    """

    __slots__ = ("declared", "rivals", "shares", "status", "value")

    def __init__(
        self,
        value: Exact,
        shares: Shares,
        declared: bool = True,
        status: UncertaintyStatus = UncertaintyStatus.COVERED,
        rivals: tuple[tuple[int, "Uncertain"], ...] = (),
    ) -> None:
        self.value, self.shares, self.declared, self.status, self.rivals = value, shares, declared, status, rivals

    def __repr__(self) -> str:
        return f"Uncertain({self.value}, {list(self.shares.values())}, {self.declared}, {self.status}, {self.rivals})"

    @property
    def variance(self) -> Exact:
        return variance_of(self.shares)

    @property
    def expanded(self) -> Exact:
        return COVERAGE_FACTOR * power(self.variance, HALF)

    def through(self, value: Exact, derivative: Exact) -> "Uncertain":
        """The result of a function with that value and derivative here."""
        shares = self.shares if derivative == 1 else {name: share * derivative for name, share in self.shares.items()}
        rivals = tuple(
            (
                side if derivative > 0 else -side,
                rival.through(value + (rival.value - self.value) * derivative, derivative),
            )
            for side, rival in self.rivals
        )
        return Uncertain(value, shares, self.declared, self.status, rivals)

    def alone(self) -> "Uncertain":
        return Uncertain(self.value, self.shares, self.declared, self.status) if self.rivals else self

    def __add__(self, other: "Point") -> "Uncertain":
        if type(other) is exact:
            return self.through(self.value + other, ONE)
        return uncertain_sum((self, other)) if type(other) is Uncertain else NotImplemented

    def __mul__(self, other: "Point") -> "Uncertain":
        if type(other) is exact:
            return self.through(self.value * other, other)
        if type(other) is not Uncertain:
            return NotImplemented
        result = uncertain_sum((self * other.value, other.through(ZERO, self.value)))
        if UncertaintyStatus.COVERED in (self.status, other.status):
            result.status = UncertaintyStatus.COVERED
        return result

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Uncertain":
        return self.through(-self.value, -ONE)

    def __abs__(self) -> "Uncertain":
        return -self if self.value < 0 else self

    def __sub__(self, other: "Point") -> "Uncertain":
        return self + -other

    def __rsub__(self, other: "Point") -> "Uncertain":
        return -self + other

    def __truediv__(self, other: "Point") -> "Uncertain":
        return self * (ONE / other)

    def __rtruediv__(self, other: "Point") -> "Uncertain":
        return self.through(1 / self.value, -1 / self.value**2) * other

    def __lt__(self, other: "Point") -> bool:
        return self.value < nominal(other)

    def __le__(self, other: "Point") -> bool:
        return self.value <= nominal(other)

    def __gt__(self, other: "Point") -> bool:
        return self.value > nominal(other)

    def __ge__(self, other: "Point") -> bool:
        return self.value >= nominal(other)


Point: TypeAlias = Exact | Uncertain


@overload
def nominal(x: Point) -> Exact: ...
@overload
def nominal(x: _T | Uncertain) -> _T | Exact: ...
def nominal(x: object) -> object:
    return x.value if type(x) is Uncertain else x


def is_declared(x: object) -> TypeGuard[Uncertain]:
    return type(x) is Uncertain and x.declared


def uncertain_sum(terms: Iterable[Uncertain]) -> Uncertain:
    """In one pass: adding term by term would copy the shares each time."""
    value, declared, status = ZERO, False, UncertaintyStatus.NEUTRAL
    shares: dict[Origin | Bundle, Exact] = {}
    contested = []
    for term in terms:
        value += term.value
        declared, status = declared or term.declared, max(status, term.status)
        for name, share in term.shares.items():
            shares[name] = shares.get(name, ZERO) + share
        if term.rivals:
            contested.append(term)
    result = Uncertain(value, bundled(shares), declared, status)
    swaps = [(side, rival - term.alone()) for term in contested[:_MOST_CONTESTED] for side, rival in term.rivals]
    result.rivals = _strongest([(side, result + swap) for side, swap in swaps])
    return result


_MOST_CONTESTED = 200  # terms of one sum whose rivals are followed: each costs a copy of all the shares


def with_rivals(winner: Point, candidates: Sequence[Point]) -> Point:
    """The maximum of `candidates`, which remembers those that their uncertainty could put above it."""
    measured = [x for x in candidates if type(x) is Uncertain]
    if type(winner) is not Uncertain or len(measured) < 2:
        return winner
    rivals = [(1, x.alone()) for x in measured if x is not winner]
    rivals += [(side, rival) for x in measured for side, rival in x.rivals if side > 0 or x is winner]
    status = max(x.status for x in measured)
    return Uncertain(winner.value, winner.shares, winner.declared, status, _strongest(rivals))


def _strongest(rivals: list[tuple[int, Uncertain]]) -> tuple[tuple[int, Uncertain], ...]:
    """On each side, only the one that can reach furthest and the one that surely reaches furthest can decide."""
    if len(rivals) <= 4:
        return tuple(rivals)
    kept = []
    for side in (1, -1):
        reaches = [(side * rival.value, rival.expanded, rival) for own, rival in rivals if own == side]
        if reaches:
            kept.append((side, max(reaches, key=lambda each: each[0] + each[1])[2]))
            kept.append((side, max(reaches, key=lambda each: each[0] - each[1])[2]))
    return tuple(kept)
