"""A table's cells, each with its place, from their text to their values."""

from collections.abc import Callable, Sequence
from datetime import tzinfo
from typing import TYPE_CHECKING, Any, NamedTuple

import msgspec
from msgspec import Struct, field

from ..notes import ColumnRead, Note, UnusedEntry
from ..problems import Place, Problem
from ..quantities.cells import Context
from ..quantities.values import Value
from ..ruleset.model import Field, Table

if TYPE_CHECKING:
    from .mapping import TableMapping
    from .table_file import TableFile


class ReaderLog(Struct, eq=False):
    """What the readers of one record have to say."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    unused: list[UnusedEntry] = field(default_factory=list)
    columns: list[ColumnRead] = field(default_factory=list)


class Habits(Struct, eq=False):
    """How one file writes numbers and dates. Shared by all the cells that come from it."""

    file: str
    typed: bool = True
    decimal_mark: str = ""
    date_order: str = ""
    bare_midnights: bool = False  # in a log that a spreadsheet exported, midnight is a date with no time
    zone: tzinfo | None = None
    printed_zone: tzinfo | None = None  # what the file itself says, which `zone` must agree with


class AtPath(Struct, eq=False):
    """The places of cells in YAML or JSON: `before`, the row, then `after`. A single entry has no `after`."""

    place: Callable[[tuple[Any, ...]], Place]
    before: tuple[Any, ...]
    after: str | None = None

    def __call__(self, row: int) -> Place:
        return self.place(self.before if self.after is None else (*self.before, row, self.after))


class Always(Struct, frozen=True, eq=False):
    """The one place of cells that a mapping gives."""

    place: Place

    def __call__(self, row: int) -> Place:
        return self.place


class Cells(Struct, eq=False):
    """A column, or a single entry as a column of one. In `values` a blank is None."""

    field: Field
    texts: list[Any]
    unit: str | list[str]
    place: Callable[[int], Place]
    habits: Habits
    values: list[Value | None] = msgspec.field(default_factory=list)
    complete: bool = False  # known to hold no blank
    habits_by_row: list[Habits] | None = None  # if its cells come from several files

    def context(self, row: int) -> Context:
        unit = self.unit if isinstance(self.unit, str) else self.unit[row]
        habits = self.habits_by_row[row] if self.habits_by_row else self.habits
        return Context(unit, habits.decimal_mark, habits.date_order)

    def as_typed(self, row: int) -> str:
        return str(self.texts[row] or "").strip()


class Rows(Struct, eq=False):
    """One table of a record. `columns` is by full name."""

    count: int
    columns: dict[str, Cells]
    place: Callable[[int], Place]  # of a row
    keys: Sequence[tuple[str, ...]] | None = None  # as typed
    index: dict[tuple[Value, ...], int] = field(default_factory=dict)
    parents: dict[str, list[int | None]] = field(default_factory=dict)


class TableSource(NamedTuple):
    file: "TableFile"
    table: Table
    mapping: "TableMapping"
