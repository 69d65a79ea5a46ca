"""Puts a record's inputs into a State, and builds its grouped tables and orders."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from ..language.scope import link
from ..language.state import STATED, Everywhere, Order, State, key_of, label
from ..quantities.exact import Value, exact
from ..quantities.interval import Interval, ends
from ..quantities.uncertain import nominal
from ..quantities.unknown import Unknown, because, merged
from ..record.binding import constant_index
from ..record.model import Record
from ..ruleset.model import Edition, Field, Table
from ..tables.model import Cells, Rows
from .display import shown

# Stands for any row of a table that is missing, so that a `when` which is false whatever the row can be told.
NO_ROW = Everywhere(because("the table is missing"))


def starting_state(edition: Edition, record: Record) -> State:
    if "state" not in edition.memory:
        edition.memory["state"] = _empty_state(edition)
    state: State = edition.memory["state"].copy()
    stated = state[STATED] = {}
    for name, cells in record.entries.items():
        if cells.values[0] is not None:
            state[name], stated[name] = cells.values[0], True
    for name, rows in record.tables.items():
        if rows.count and not edition.tables[name].source:
            state["#" + name], state["@" + name], state["=" + name] = range(rows.count), rows.index, rows.keys
            _put_columns(state, edition.tables[name], rows, None)
            for parent, links in rows.parents.items():
                state[link(name, parent)] = links
    return state


def _empty_state(edition: Edition) -> State:
    state: State = {name: _blank(field) for name, field in edition.fields.items()}
    state |= {name: NO_ROW for name, entry in edition.entries.items() if entry.table}
    for name, table in edition.tables.items():
        state |= {
            f"#{name}": range(0) if table.optional else Unknown([name]),
            f"@{name}": {},
            f"={name}": None,
        }
        state |= {link(name, parent): Everywhere(None) for parent in table.parents}
        if table.constants is not None:
            state |= {f"{name}.{column}": values for column, values in table.constants.items()}
            state[f"#{name}"], state[f"@{name}"] = range(len(table.constant_texts)), constant_index(table)
            state[f"={name}"] = table.key and [tuple(row[key][0] for key in table.key) for row in table.constant_texts]
    for table in edition.tables.values():
        for parent in table.parents if table.constants is not None else ():
            _link_by_key(state, table, edition.tables[parent])
    return state


def _blank(field: Field) -> Value:
    return Unknown([field.name]) if field.default is None else field.default


def _put_columns(state: State, table: Table, rows: Rows, origins: Sequence[int | None] | None) -> None:
    """`origins` gives each row's number in the record, for a grouped table."""
    for name, field in table.columns.items():
        if origins is None or name not in table.key:
            cells = rows.columns.get(field.name)
            state[field.name] = Everywhere(_blank(field)) if cells is None else _filled(state, cells, origins)
    for name, cells in rows.columns.items():
        if cells.complete and origins is None:
            state[STATED][name] = range(rows.count)
        else:
            state[STATED][name] = {row for row, x in enumerate(by_row(cells, origins)) if x is not None}


def by_row(cells: Cells, origins: Sequence[int | None] | None) -> list[Value]:
    return cells.values if origins is None else [None if row is None else cells.values[row] for row in origins]


def _filled(state: State, cells: Cells, origins: Sequence[int | None] | None) -> Any:
    values, field = by_row(cells, origins), cells.field
    if cells.complete and origins is None:
        return values
    if field.default is not None:
        return [field.default if x is None else x for x in values]
    if all(x is None for x in values):
        return Everywhere(_blank(field))
    table = field.table or ""
    return [Unknown([f"{field.name}[{label(state, table, row)}]"]) if x is None else x for row, x in enumerate(values)]


def _link_by_key(state: State, table: Table, parent: Table) -> None:
    if isinstance(rows := state["#" + table.name], range) and parent.source != table.name:
        columns, index = [state[f"{table.name}.{key}"] for key in parent.key], state["@" + parent.name]
        state[link(table.name, parent.name)] = [index.get(tuple(column[row] for column in columns)) for row in rows]


def group(state: State, edition: Edition, table: Table, given: Rows | None) -> list[int | None]:
    """Make a grouped table. Rows that only the record states are added. Gives each row's number in the record."""
    index: dict[tuple[Value, ...], int] = {}
    keys: list[tuple[str | int, ...]] = []
    links = _group_links(state, edition, table, index, keys)
    if isinstance(links, Unknown) and not (given and given.count and isinstance(state[f"#{table.source}"], Unknown)):
        state["#" + table.name] = links
        return []
    state[link(table.source or "", table.name)] = Everywhere(None) if isinstance(links, Unknown) else links
    for key, row in sorted(given.index.items(), key=lambda item: item[1]) if given and given.keys else ():
        if key not in index:
            index[key] = len(keys)
            keys.append(given.keys[row])  # type: ignore[index,union-attr]
    if not index:
        source_optional = edition.tables[table.source or ""].optional
        state["#" + table.name] = range(0) if table.optional or source_optional else Unknown([table.source or ""])
        return []
    state["#" + table.name], state["@" + table.name], state["=" + table.name] = range(len(keys)), index, keys
    for name, column in zip(table.key, zip(*index, strict=True), strict=True):
        state[f"{table.name}.{name}"] = column
    origins = [given.index.get(key) if given else None for key in index]
    _put_columns(state, table, given or Rows(0, {}, lambda row: table.place), origins)
    for parent in table.parents:
        _link_by_key(state, table, edition.tables[parent])
    return origins


def _group_links(
    state: State,
    edition: Edition,
    table: Table,
    index: dict[tuple[Value, ...], int],
    keys: list[tuple[str | int, ...]],
) -> list[int | None] | Unknown:
    rows = state[f"#{table.source}"]
    if isinstance(rows, Unknown):
        return rows
    wanted = table.where.evaluate_rows(state, rows) if table.where else [True] * len(rows)
    columns = [state[f"{table.source}.{name}"] for name in table.key]
    parts = [tuple(nominal(column[row]) for column in columns) if wanted[row] is not False else () for row in rows]
    doubts = [x for x in (*wanted, *(x for key in parts for x in key)) if isinstance(x, Unknown | Interval)]
    if doubts:
        return merged([*doubts, because(f"the rows of {table.source} cannot be grouped")])
    for key in parts:
        if key and key not in index:
            index[key] = len(keys)
            keys.append(tuple(shown(x, table.columns[name].type, 15) for x, name in zip(key, table.key, strict=True)))
    return [index.get(key) for key in parts]


def order(state: State, table: Table) -> Order | Unknown:
    rows = state["#" + table.name]
    if isinstance(rows, Unknown) or table.order_by is None:
        return merged([rows])
    marks = table.order_by.evaluate_rows(state, rows)
    columns = [state[f"{table.name}.{name}"] for name in table.order_within]
    series_of = [tuple(nominal(column[row]) for column in columns) for row in rows]
    if set(map(type, marks)) - {exact} or columns:
        if any(isinstance(x, Unknown) for x in (*marks, *(x for key in series_of for x in key))):
            return merged([*marks, *(x for key in series_of for x in key)])
        marks = [nominal(ends(x)[0].at) for x in marks]
    ranked: list[int] = []
    for _, tied in groupby(sorted(rows, key=marks.__getitem__), key=marks.__getitem__):
        alike = list(tied)
        ranked += alike if len(alike) == 1 else sorted(alike, key=lambda row: _content(state, table, row))
    result = Order([0] * len(rows), [0] * len(rows), [None] * len(rows), [])
    series: dict[tuple[Value, ...], list[int]] = {}
    for rank, row in enumerate(ranked):
        before = series.setdefault(series_of[row], [])
        result.rank[row], result.position[row], result.previous[row] = (
            rank,
            len(before) + 1,
            before[-1] if before else None,
        )
        before.append(row)
    result.series.extend(series.values())
    return result


def _content(state: State, table: Table, row: int) -> list[str]:
    """Breaks a tie by what the rows hold, so that their order in the file never matters."""
    if table.key:
        return [str(part).casefold() for part in key_of(state, table.name, row)]
    values = (state[field.name][row] for field in table.columns.values())
    return ["" if isinstance(x, Unknown) else repr(nominal(ends(x)[1].at)) for x in values]
