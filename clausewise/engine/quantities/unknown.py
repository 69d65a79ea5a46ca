"""The third truth value: a result that the record does not settle."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

Key: TypeAlias = tuple[str | int, ...]  # of a row: as it was typed, or its number from 1

AN_UNCERTAINTY = "an uncertainty"  # stands where the name of a missing input would
_MOST_ROWS = 50  # of one column, that an unknown names

# These only say that a result, which exists, cannot be told from a limit.
_TOO_CLOSE = {"straddles", "date-only", "needs-uncertainty", "in-band", "conditional-pass", "conditional-fail"}


def full_name(name: str, key: Key) -> str:
    """As fixtures, `explain` and the JSON report write it: `peaks.mass[7d|toluene]`."""
    return f"{name}[{'|'.join(map(str, key))}]" if key else name


def name_and_key(written: str) -> tuple[str, str | None]:
    name, bracket, key = written.strip().removesuffix("]").partition("[")
    return name, key if bracket else None


class Missing(NamedTuple):
    """A field, a table, a column, or one row of either."""

    name: str
    key: Key = ()

    def __str__(self) -> str:
        return full_name(self.name, self.key)


class Reason(NamedTuple):
    """A code with its facts. The facts `name` and `table` are names in the ruleset."""

    code: str
    facts: tuple[tuple[str, str | int], ...] = ()


def reason(code: str, **facts: str | int) -> Reason:
    return Reason(code, tuple(facts.items()))


class Unknown:
    """Absorbs arithmetic and comparisons, and remembers why.

    `missing` names the inputs that it lacks. `reasons` are other causes, such as a division by zero.
    """

    __slots__ = ("missing", "reasons")

    def __init__(self, missing: Iterable[Missing] = (), reasons: Iterable[Reason] = ()) -> None:
        self.missing = frozenset(missing)
        self.reasons = frozenset(reasons)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({sorted(map(str, self.missing))}, {sorted(self.reasons)})"

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    @property
    def is_too_close(self) -> bool:
        """Then the answer is one of those that could be: a class may be given as a range of classes."""
        return not self.missing and all(each.code in _TOO_CLOSE for each in self.reasons)

    @property
    def is_in_band(self) -> bool:
        """The result lies in a guard band. A requirement that is in doubt for no other reason fails."""
        return not self.missing and {each.code for each in self.reasons} == {"in-band"}

    @property
    def causes(self) -> "Causes":
        return self.missing | self.reasons

    def absorb(self, other: object = None) -> "Unknown":
        return merged((self, other)) if isinstance(other, Unknown) and other is not self else self

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = absorb
    __lt__ = __le__ = __gt__ = __ge__ = absorb
    __neg__ = __abs__ = absorb


class Absent(Unknown):
    """A value whose `when` is false. Aggregates skip it; anything computed from it is merely unknown."""

    __slots__ = ()

    def absorb(self, other: object = None) -> Unknown:
        return merged((self, other))

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = absorb
    __lt__ = __le__ = __gt__ = __ge__ = absorb
    __neg__ = __abs__ = absorb


Truth: TypeAlias = bool | Unknown
Causes: TypeAlias = frozenset[Missing | Reason]


def caused_by(causes: Causes) -> Unknown:
    return Unknown((x for x in causes if isinstance(x, Missing)), (x for x in causes if isinstance(x, Reason)))


def because(code: str, **facts: str | int) -> Unknown:
    return Unknown(reasons=(reason(code, **facts),))


def lacking(name: str, key: Key = ()) -> Unknown:
    return Unknown((Missing(name, key),))


def merged(values: Iterable[object]) -> Unknown:
    """One unknown that lacks everything that the unknowns among `values` lack."""
    missing: set[Missing] = set()
    reasons: set[Reason] = set()
    for value in values:
        if isinstance(value, Unknown):
            missing |= value.missing
            reasons |= value.reasons
    return Unknown(_without_rows(missing) if len(missing) > _MOST_ROWS else missing, reasons)


def united(causes: Iterable[Causes]) -> Causes:
    every = frozenset[Missing | Reason]().union(*causes)
    return every if len(every) <= _MOST_ROWS else merged([caused_by(every)]).causes


def _without_rows(missing: set[Missing]) -> set[Missing]:
    """What lacks many rows is named as a whole, or each row that is computed from it would list them all."""
    rows = Counter(each.name for each in missing)
    return {Missing(each.name) if rows[each.name] > _MOST_ROWS else each for each in missing}


def negation(a: Truth) -> Truth:
    return a.absorb() if isinstance(a, Unknown) else not a


def both(a: Truth, b: Truth) -> Truth:
    if a is False or b is False:
        return False
    return True if a is True and b is True else merged((a, b))


def either(a: Truth, b: Truth) -> Truth:
    if a is True or b is True:
        return True
    return False if a is False and b is False else merged((a, b))
