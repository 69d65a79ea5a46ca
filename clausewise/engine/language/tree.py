"""The checked tree: names resolved, types agreed, constants in base units. Only this can be evaluated.

Rows are addressed by registers. A rule that runs for each row of a table has that row in register 1,
and each aggregate puts the rows that it visits in the next register.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct

from ..quantities.exact import Exact
from ..quantities.interval import Number
from ..quantities.text import Text
from ..quantities.units import Unit
from ..quantities.unknown import Unknown
from ..quantities.values import Value
from .syntax.nodes import Quote, Span
from .types import Type

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_NO_REGISTERS = frozenset[int]()


class Link(NamedTuple):
    child: str
    parent: str


class RowPath(NamedTuple):
    """The row in a register, or the parent row that `links` lead to from it."""

    register: int
    links: tuple[Link, ...] = ()


class _Quotable(Struct, frozen=True, eq=False, kw_only=True):
    quote: Quote | None = None  # if it comes from a named formula


class Node(_Quotable, frozen=True):
    """Equal only to itself, so that what is known of it can be kept in a dict."""

    type: Type
    span: Span
    args: tuple["Node", ...]


class Constant(Node, frozen=True):
    value: Value
    digits: str = ""  # of a number, as typed
    unit: Unit | None = None

    @property
    def number(self) -> Exact:
        """Of a number, a date or a class."""
        assert isinstance(self.value, Exact)
        return self.value

    @property
    def words(self) -> str:
        """Of a text, as it was typed."""
        assert isinstance(self.value, Text)
        return self.value.shown


def placeholder(kind: Type, span: Span) -> Constant:
    """Stands in for what has a fault, so that checking can go on."""
    return Constant(kind, span, (), Unknown())


class Reference(Node, frozen=True):
    name: str
    row: RowPath | None
    slot: str = ""  # where the state holds it, if that depends on whether it judges the product


class Stated(Node, frozen=True):
    """Whether the record itself gives an entry or, with `higher`, more than its formula otherwise bears out."""

    name: str
    table: str | None
    row: RowPath | None
    higher: bool = False


class Lookup(Node, frozen=True):
    """`args` are the key. With no `name`, whether the table has that row."""

    table: str
    name: str | None
    slot: str = ""


class Arithmetic(Node, frozen=True):
    operator: str


class Comparison(Node, frozen=True):
    """`doubt_rule` says how a decision rule bears on it; see limit_comparisons.py."""

    operator: str
    doubt_rule: str = ""
    is_one_sum: bool = False  # neither side is a limit by itself


class Band(Node, frozen=True):
    """args: the value, then its two limits, or with `centred` the centre and the tolerance."""

    centred: bool
    operators: tuple[str, str] = (">=", "<=")
    doubt_rule: str = ""
    is_one_sum: bool = False


class Logic(Node, frozen=True):
    operator: str


class Choice(Node, frozen=True):
    """args: condition, then, else."""


class Call(Node, frozen=True):
    """A function of single values. `settings` are constants that go before the arguments."""

    function: str
    settings: tuple[object, ...] = ()


class Aggregate(Node, frozen=True):
    """args: the column expressions, then the filter if `filtered`.

    With an `owner`, it runs over the rows whose `links` lead to the row in that register.
    """

    function: str
    table: str
    register: int
    filtered: bool
    owner: RowPath | None
    optional: bool
    position: int = 0  # for first, last and nth

    @property
    def columns(self) -> tuple[Node, ...]:
        return self.args[:-1] if self.filtered else self.args


class InOrder(Node, frozen=True):
    """previous, running_sum or position: functions of a row's place in its table's order.

    With a `size`, an aggregate over a window of that many rows.
    """

    function: str
    table: str
    register: int
    size: int = 0


class Ladder(Node, frozen=True):
    """The rank of the first condition in `args` that holds."""

    ranks: tuple[int, ...]


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(current.args))


def names_in(node: Node) -> Iterator[str]:
    """The fields, columns and values whose contents an expression reads."""
    for part in walk(node):
        if isinstance(part, Reference | Lookup) and part.name:
            yield part.name


def signature(node: Node) -> str:
    """Equal for two expressions that are written alike, wherever they stand."""
    words = ("name", "operator", "function", "table", "position", "size", "value")
    return " ".join(f"{type(part).__name__}{[getattr(part, word, '') for word in words]}" for part in walk(node))


@lru_cache(maxsize=4096)
def registers_in(node: Node) -> frozenset[int]:
    """The registers whose rows an expression depends on. Those of its own aggregates are not among them."""
    if isinstance(node, Reference | Stated):
        return frozenset([node.row.register] if node.row else [])
    used = _NO_REGISTERS.union(*map(registers_in, node.args))
    if isinstance(node, Aggregate):
        return (used | {node.owner.register} if node.owner else used) - {node.register}
    return used | {node.register} if isinstance(node, InOrder) else used


def band_limits(node: Band, a: Number, b: Number) -> tuple[Number, Number]:
    return (a - b, a + b) if node.centred else (a, b)


def gives_up(node: Node) -> bool:
    return isinstance(node, Call) and node.function in ("unknown", "no_case")


def is_constant(node: Node) -> bool:
    return all(isinstance(part, Constant | Arithmetic | Call) for part in walk(node))
