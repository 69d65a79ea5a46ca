"""The values of one record while it is audited, and how its rows hang together.

A State is one flat dict, because that is the fastest thing for compiled expressions to read:

    "chamber.volume"       a single value
    "samplings.tvoc"       a column: something that takes a row number
    "#samplings"           the table's rows: a range, or an Unknown if the record lacks it
    "peaks>samplings"      for each row of the first table, its parent's row number, or None
    "@samplings"           row numbers by key
    "=samplings"           each row's key as it was typed, or None if the table has no key
    "^samplings"           the table's Order, or an Unknown
    1, 2, ...              the registers: the rows being looked at
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ..quantities.exact import Value
from ..quantities.unknown import Unknown
from .tree import Aggregate, RowPath

State = dict[Any, Any]
Compiled = Callable[[State], Value]
MEMO, STATED, DECISION_RULE = "*memo", "*stated", "*decision"
UNCERTAIN = "*uncertain"  # whether a result may have an uncertainty, so that the scatter of fits must be kept
CLOCK = "*clock"  # if the record's times have several offsets: sorted moments, each with how far its own is ahead


class Everywhere:
    """A column that holds the same in every row."""

    __slots__ = ("value",)

    def __init__(self, value: Value) -> None:
        self.value = value

    def __getitem__(self, row: int) -> Value:
        return self.value


class Order(NamedTuple):
    rank: list[int]  # over the whole table
    position: list[int]  # from 1, within the row's own series
    previous: list[int | None]
    series: list[list[int]]


def each_row(state: State, register: int, rows: Sequence[int], compiled: Compiled) -> list[Value]:
    return [compiled(state) for state[register] in rows]  # the loop variable is the register itself


def row_at(state: State, row: RowPath) -> int | None:
    number: int | None = state[row.register]
    for link in row.links:
        if number is not None:
            number = state[link][number]
    return number


def orphan(state: State, row: RowPath) -> Unknown:
    """Why a row has no parent to ask."""
    for link in row.links:
        rows = state["#" + link.partition(">")[2]]
        if isinstance(rows, Unknown):
            return rows
    return Unknown(reasons=[f"the row belongs to no row of {row.links[-1].partition('>')[2]}"])


def members(state: State, node: Aggregate) -> Sequence[int] | Unknown:
    """The rows that an aggregate runs over, before its filter."""
    rows: Sequence[int] | Unknown = state["#" + node.table]
    if node.owner is None or isinstance(rows, Unknown):
        return rows
    own = children(state, node.table, node.owner.links).get(state[node.owner.register], ())
    if own or node.optional:
        return own
    parent = node.owner.links[-1].partition(">")[2]
    return Unknown([f"{node.table}[{label(state, parent, state[node.owner.register])}]"])


def children(state: State, table: str, links: tuple[str, ...]) -> dict[int | None, list[int]]:
    index: dict[int | None, list[int]] | None = state[MEMO].get(links)
    if index is None:
        index = {}
        for child in state["#" + table]:
            parent = child
            for link in links:
                parent = None if parent is None else state[link][parent]
            index.setdefault(parent, []).append(child)
        state[MEMO][links] = index
    return index


def key_of(state: State, table: str, row: int) -> tuple[str | int, ...]:
    """A row's key as it was typed, or its number from 1."""
    keys = state["=" + table]
    return keys[row] if keys else (row + 1,)


def label(state: State, table: str, row: int) -> str:
    return "|".join(map(str, key_of(state, table, row)))


def plain_slot(name: str) -> str:
    """Where a value that judges the product is also kept as it would be with no decision rule."""
    return name + "~"
