"""First-order propagation of uncertainty (GUM), with independent inputs."""

from collections.abc import Iterable

from .exact import HALF, ZERO, Exact, Value, exact, power

COVERAGE_FACTOR = 2


class Uncertain:
    """A value, and the signed share of its standard uncertainty that comes from each named input.

    The shares are kept apart so that an input used twice is counted as the same input.
    Comparisons look at the value alone; decision rules are applied by the language.
    """

    __slots__ = ("shares", "value")

    def __init__(self, value: Exact, shares: dict[str, Exact]) -> None:
        self.value, self.shares = value, shares

    def __repr__(self) -> str:
        return f"Uncertain({self.value}, {self.shares})"

    @property
    def variance(self) -> Exact:
        return sum((share * share for share in self.shares.values()), ZERO)

    @property
    def expanded(self) -> Exact:
        return COVERAGE_FACTOR * power(self.variance, HALF)

    def through(self, value: Exact, derivative: Exact) -> "Uncertain":
        """The result of a function with that value and derivative here."""
        return Uncertain(value, {name: share * derivative for name, share in self.shares.items()})

    def __add__(self, other: Value) -> Value:
        if type(other) is exact:
            return Uncertain(self.value + other, self.shares)
        return uncertain_sum((self, other)) if type(other) is Uncertain else NotImplemented

    def __mul__(self, other: Value) -> Value:
        if type(other) is exact:
            return self.through(self.value * other, other)
        if type(other) is not Uncertain:
            return NotImplemented
        return self * other.value + other.through(ZERO, self.value)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Uncertain":
        return self.through(-self.value, -1)

    def __abs__(self) -> "Uncertain":
        return -self if self.value < 0 else self

    def __sub__(self, other: Value) -> Value:
        return self + -other

    def __rsub__(self, other: Value) -> Value:
        return -self + other

    def __truediv__(self, other: Value) -> Value:
        return self * (exact(1) / other)

    def __rtruediv__(self, other: Value) -> Value:
        return self.through(1 / self.value, -1 / self.value**2) * other

    def __lt__(self, other: Value) -> Value:
        return self.value < nominal(other)

    def __le__(self, other: Value) -> Value:
        return self.value <= nominal(other)

    def __gt__(self, other: Value) -> Value:
        return self.value > nominal(other)

    def __ge__(self, other: Value) -> Value:
        return self.value >= nominal(other)


def nominal(x: Value) -> Value:
    return x.value if type(x) is Uncertain else x


def uncertain_sum(terms: Iterable[Uncertain]) -> Uncertain:
    """In one pass: adding term by term would copy the shares each time."""
    value = ZERO
    shares: dict[str, Exact] = {}
    for term in terms:
        value += term.value
        for name, share in term.shares.items():
            shares[name] = shares.get(name, ZERO) + share
    return Uncertain(value, shares)
