"""The third truth value: a result that the record does not settle."""

from collections.abc import Iterable

from .exact import Value


class TooClose(str):
    """A reason that only says that a result, which exists, cannot be told from a limit."""

    __slots__ = ()


class InBand(TooClose):
    """Under a guard band, the result lies in the band. A requirement that is in doubt for no other reason fails."""

    __slots__ = ()


class Unknown:
    """Absorbs arithmetic and comparisons, and remembers why.

    `missing` names the inputs that it lacks. `reasons` are other causes, such as a division by zero.
    """

    __slots__ = ("missing", "reasons")

    def __init__(self, missing: Iterable[str] = (), reasons: Iterable[str] = ()) -> None:
        self.missing = frozenset(missing)
        self.reasons = frozenset(reasons)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({sorted(self.missing)}, {sorted(self.reasons)})"

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    @property
    def is_too_close(self) -> bool:
        """Then the answer is one of those that could be: a class may be given as a range of classes."""
        return not self.missing and all(isinstance(reason, TooClose) for reason in self.reasons)

    @property
    def is_in_band(self) -> bool:
        return not self.missing and set(map(type, self.reasons)) == {InBand}

    def absorb(self, other: Value = None) -> "Unknown":
        return merged((self, other)) if isinstance(other, Unknown) and other is not self else self

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = absorb
    __lt__ = __le__ = __gt__ = __ge__ = absorb
    __neg__ = __abs__ = absorb


class Absent(Unknown):
    """A value whose `when` is false. Aggregates skip it; anything computed from it is merely unknown."""

    __slots__ = ()

    def absorb(self, other: Value = None) -> Unknown:
        return merged((self, other))

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = absorb
    __lt__ = __le__ = __gt__ = __ge__ = absorb
    __neg__ = __abs__ = absorb


def because(reason: str) -> Unknown:
    return Unknown(reasons=(reason,))


def merged(values: Iterable[Value]) -> Unknown:
    """One unknown that lacks everything that the unknowns among `values` lack."""
    missing: set[str] = set()
    reasons: set[str] = set()
    for value in values:
        if isinstance(value, Unknown):
            missing |= value.missing
            reasons |= value.reasons
    return Unknown(missing, reasons)


def negation(a: Value) -> Value:
    return a.absorb() if isinstance(a, Unknown) else not a


def both(a: Value, b: Value) -> Value:
    if a is False or b is False:
        return False
    return True if a is True and b is True else merged((a, b))


def either(a: Value, b: Value) -> Value:
    if a is True or b is True:
        return True
    return False if a is False and b is False else merged((a, b))
