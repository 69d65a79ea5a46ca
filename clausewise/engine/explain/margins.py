"""The two sides of a comparison, and how far a value lies from its limit."""

from functools import lru_cache
from typing import NamedTuple, cast

from msgspec.structs import replace

from ..language.tree import MIRRORED, Band, Comparison, Lookup, Node, Reference, band_limits, is_constant
from ..language.types import Type, as_difference, quantity
from ..quantities.dates import DAY
from ..quantities.exact import ZERO, Exact, exact
from ..quantities.interval import INFINITY, Interval, Known, Number, ends
from ..quantities.symbols import TIME
from ..quantities.uncertain import is_declared, nominal
from ..quantities.units import read_unit
from ..quantities.values import Value
from ..result import Amount
from .amounts import amount_of
from .probe import Probe

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_FAR = exact(1000)


class Sides(NamedTuple):
    subject: Node
    kind: Type  # to show both sides in
    value: Value
    limits: list[tuple[str, Value]]  # each with its operator

    def rooms(self) -> list[Exact]:
        """How far inside each limit the value surely lies; negative outside."""
        return [_room(self.value, operator, limit) for operator, limit in self.limits]


def sides_of(probe: Probe, node: Comparison | Band, negated: bool = False) -> Sides:
    subject, kind = subject_of(node)
    sides = [column[0] for column in probe.sides(node)]
    if isinstance(node, Band):
        value, a, b = cast(list[Number], sides)
        return Sides(subject, kind, value, list(zip(node.operators, band_limits(node, a, b), strict=True)))
    operator = _NEGATED[node.operator] if negated else node.operator
    left, right = sides
    if subject is node.args[0]:
        return Sides(subject, kind, left, [(operator, right)])
    return Sides(subject, kind, right, [(MIRRORED[operator], left)])


@lru_cache(maxsize=4096)
def subject_of(node: Comparison | Band) -> tuple[Node, Type]:
    """A named value keeps its own unit; a formula takes that of the limit that it is compared with."""
    subject = node.args[1] if isinstance(node, Comparison) and is_constant(node.args[0]) else node.args[0]
    units = [arg.type.unit for arg in node.args if arg is not subject and arg.type.unit]
    if subject.type.kind == "class" or not units or (subject.type.unit and isinstance(subject, Reference | Lookup)):
        return subject, subject.type
    return subject, replace(subject.type, unit=units[0])


def _room(value: Value, operator: str, limit: Value) -> Exact:
    if not (isinstance(value, Known) and isinstance(limit, Known)):
        return -INFINITY
    return nominal(ends(limit - value if operator[0] == "<" else value - limit)[0].at)


def closeness(sides: Sides) -> float:
    """The least room, as a share of the limit or of the band's width."""
    bounds = [nominal(ends(limit)[0].at) for _, limit in sides.limits if isinstance(limit, Known)]
    size, room = abs(bounds[-1] - bounds[0] if bounds[1:] else bounds[0]), min(sides.rooms())
    return float(max(-_FAR, min(_FAR, room / size if size and type(size) is exact else room)))


def least_room(sides: Sides, is_guarded: bool) -> tuple[Amount, int, bool] | None:
    """With the number of its limit, and whether an uncertainty was taken off it. A range has no one distance."""
    if type(sides.value) is Interval or any(type(limit) is Interval for _, limit in sides.limits):
        return None
    rooms = sides.rooms()
    is_inside = is_guarded and min(rooms) >= 0
    bands = [_band(sides.value, limit) if is_inside else ZERO for _, limit in sides.limits]
    room, nearest = min((room - band, at) for at, (room, band) in enumerate(zip(rooms, bands, strict=True)))
    kind = sides.kind
    if kind.kind == "date":
        kind = quantity(TIME, read_unit("d" if abs(room) > 3 * DAY else "h"))
    return amount_of(room, as_difference(kind), 3), nearest, bool(bands[nearest])


def _band(value: Value, limit: Value) -> Exact:
    difference = value - limit if isinstance(value, Known) and isinstance(limit, Known) else None
    return difference.expanded if is_declared(difference) else ZERO
