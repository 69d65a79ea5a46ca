"""What the names in an expression mean: the row's own column, then its parents', then the record's."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple, Protocol

from msgspec import Struct, field
from msgspec.structs import replace

from ...problems import Place
from ...quantities.units import OwnUnits
from ..syntax.nodes import Syntax
from ..tree import Link, RowPath
from ..types import Type


class Shape(NamedTuple):
    """As much of a table as the language needs."""

    name: str
    key: tuple[str, ...]
    parents: tuple[str, ...]
    optional: bool
    ordered: bool


class Formula(NamedTuple):
    name: str
    parameters: tuple[str, ...]
    source: str
    body: Syntax
    place: Place
    equivalent: Mapping[str, str]

    @property
    def usage(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})"


class Catalogue(Protocol):
    """The names that a ruleset defines. Asking for a type, rows or an order also records the dependency."""

    half_even: bool
    units: OwnUnits
    formulas: Mapping[str, Formula]

    def names(self) -> Iterable[str]: ...
    def has(self, name: str) -> bool: ...
    def type_of(self, name: str) -> Type: ...
    def shape(self, table: str) -> Shape | None: ...
    def need_rows(self, table: str) -> None: ...
    def need_order(self, table: str) -> None: ...


class Argument(NamedTuple):
    syntax: Syntax
    scope: "Scope"  # where the formula is used


class Frame(NamedTuple):
    table: str
    bare: bool  # whether bare names see this row: in a rule's own row and inside `where`


class Scope(Struct, frozen=True, eq=False):
    catalogue: Catalogue
    frames: tuple[Frame, ...] = ()  # frame i is in register i + 1
    own_row: bool = False  # whether the first frame is the rule's own row
    arguments: Mapping[str, Argument] = field(default_factory=dict)  # of the named formula that is being read
    within: tuple[str, ...] = ()  # that formula, after those that use it

    def inside(self, table: str, bare: bool) -> "Scope":
        return replace(self, frames=(*self.frames, Frame(table, bare)))

    def visible(self) -> Iterator[tuple[int, str]]:
        """The rows that bare names see, innermost first."""
        for register in range(len(self.frames), 0, -1):
            if self.frames[register - 1].bare:
                yield register, self.frames[register - 1].table

    def generations(self, table: str) -> Iterator[dict[str, tuple[Link, ...]]]:
        """The table, then its parents, then theirs, each with the links that lead there."""
        generation: dict[str, tuple[Link, ...]] = {table: ()}
        seen = {table}
        while generation:
            yield generation
            older: dict[str, tuple[Link, ...]] = {}
            for child, links in generation.items():
                shape = self.catalogue.shape(child)
                for parent in shape.parents if shape else ():
                    if parent not in seen:
                        seen.add(parent)
                        older[parent] = (*links, Link(child, parent))
            generation = older

    def columns_called(self, column: str, register: int) -> list[tuple[str, RowPath]]:
        """The nearest columns of that name. More than one is an ambiguity."""
        for generation in self.generations(self.frames[register - 1].table):
            found = [
                (f"{table}.{column}", RowPath(register, links))
                for table, links in generation.items()
                if self.catalogue.has(f"{table}.{column}")
            ]
            if found:
                return found
        return []

    def visited(self, table: str) -> RowPath | None:
        """The current row of `table`, if the innermost aggregate is running over it."""
        if len(self.frames) > self.own_row and self.frames[-1].table == table:
            return RowPath(len(self.frames))
        return None

    def owner(self, table: str) -> RowPath | None:
        """The innermost visible row that rows of `table` belong to."""
        for register, candidate in self.visible():
            for generation in self.generations(table):
                if generation.get(candidate):
                    return RowPath(register, generation[candidate])
        return None

    def need(self, row: RowPath) -> None:
        for step in row.links:
            self.catalogue.need_rows(step.parent)

    def suggestions(self) -> list[str]:
        names = list(self.catalogue.names())
        tables = {name for _, table in self.visible() for older in self.generations(table) for name in older}
        return [name.partition(".")[2] for name in names if name.partition(".")[0] in tables] + names
