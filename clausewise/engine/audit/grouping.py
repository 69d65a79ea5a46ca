"""Builds grouped tables, and puts the rows of a table in order."""

from collections.abc import Iterable, Sequence
from itertools import chain, groupby
from typing import TypeAlias, cast

from ..language.evaluation.aggregation import matching
from ..language.evaluation.state import ByRow, Order, State
from ..language.types import Type
from ..quantities.arithmetic import all_known
from ..quantities.dates import moment_text
from ..quantities.exact import Exact, all_plain, decimal_text, exact
from ..quantities.interval import Interval, Number, ends, open_question
from ..quantities.uncertain import nominal
from ..quantities.unknown import Key, Unknown, because, lacking, merged
from ..quantities.values import Value
from ..ruleset.model import Edition, Table
from ..tables.model import Rows
from .starting_state import NO_PARENT, link, link_by_key, put_columns

Parts: TypeAlias = tuple[Value, ...]


def group(state: State, edition: Edition, table: Table, given: Rows | None) -> list[int | None]:
    """Make a grouped table. Rows that only the record states are added. Gives each row's number in the record."""
    source, own = table.source or "", state.tables[table.name]
    parts = _key_parts(state, table, source)
    stands_alone = given and given.count and isinstance(state.tables[source].rows, Unknown)
    if isinstance(parts, Unknown) and not stands_alone:
        state.tables[table.name] = own._replace(rows=parts)
        return []
    grouped = {} if isinstance(parts, Unknown) else parts
    keys = _keys(edition, table, grouped.values(), given)
    index = {key: row for row, key in enumerate(keys)}
    link(state, source, table.name, _groups(state.tables[source].rows, grouped, index))
    if not index:
        may_be_empty = table.optional or edition.tables[source].optional
        state.tables[table.name] = own._replace(rows=range(0) if may_be_empty else lacking(source))
        return []
    state.tables[table.name] = own._replace(rows=range(len(keys)), by_key=index, keys=list(keys.values()))
    for name, column in zip(table.key, zip(*index, strict=True), strict=True):
        state.columns[f"{table.name}.{name}"] = column
    origins = [given.index.get(key) if given else None for key in index]
    put_columns(state, table, given or Rows(0, {}, lambda row: table.place), origins)
    link_by_key(state, edition, table)
    return origins


def _key_parts(state: State, table: Table, source: str) -> dict[int, Parts] | Unknown:
    """For each row of the source that is not left out, the key of its group."""
    rows = state.tables[source].rows
    if isinstance(rows, Unknown):
        return rows
    wanted, answers = matching(rows, table.where.evaluate(state, rows)) if table.where else (rows, [])
    columns = [state.columns[f"{source}.{name}"] for name in table.key]
    parts: dict[int, Parts] = {row: tuple(open_question(nominal(column[row])) for column in columns) for row in wanted}
    doubts = [x for x in chain(answers, *parts.values()) if isinstance(x, Unknown | Interval)]
    return merged([*doubts, because("not-grouped", table=source)]) if doubts else parts


def _groups(rows: range | Unknown, parts: dict[int, Parts], index: dict[Parts, int]) -> ByRow[int | None]:
    if isinstance(rows, Unknown) or not parts:
        return NO_PARENT
    groups: list[int | None] = [None] * len(rows)
    for row, key in parts.items():
        groups[row] = index[key]
    return groups


def _keys(edition: Edition, table: Table, parts: Iterable[Parts], given: Rows | None) -> dict[Parts, Key]:
    kinds = [table.columns[name].type for name in table.key]
    keys: dict[Parts, Key] = {
        key: tuple(map(edition.key_part, map(_as_typed, key, kinds), key, kinds)) for key in dict.fromkeys(parts)
    }
    if given and given.keys:
        for key, row in sorted(given.index.items(), key=lambda item: item[1]):
            keys.setdefault(key, given.keys[row])
    return keys


def _as_typed(x: Value, kind: Type) -> str:
    """As a record would give it."""
    if isinstance(x, bool):
        return "yes" if x else "no"
    if type(x) is not exact:
        return str(getattr(x, "shown", x))
    if kind.kind == "class":
        return kind.labels[int(x)]
    if kind.kind == "date":
        return moment_text(x, not kind.whole)
    return f"{decimal_text(kind.shown_in.from_base(x, kind.is_difference), 15)} {kind.shown_in.pretty}".rstrip()


def put_in_order(state: State, table: Table) -> None:
    state.tables[table.name] = state.tables[table.name]._replace(order=_order(state, table))


def _order(state: State, table: Table) -> Order | Unknown:
    rows = state.tables[table.name].rows
    if isinstance(rows, Unknown) or table.order_by is None:
        return merged([rows])
    marks: Sequence[Number] = cast(list[Number], table.order_by.evaluate(state, rows))
    columns = [state.columns[f"{table.name}.{name}"] for name in table.order_within]
    series_of: list[Parts] = [tuple(nominal(column[row]) for column in columns) for row in rows]
    marks = marks if all_plain(marks) else [open_question(x) for x in marks]
    doubts = [x for key in series_of for x in key if isinstance(x, Unknown)]
    if doubts or not all_known(marks):
        return merged([*marks, *doubts])
    plain = marks if all_plain(marks) else [nominal(ends(x)[0].at) for x in marks]
    order = Order([0] * len(rows), [0] * len(rows), [None] * len(rows), [])
    series: dict[Parts, list[int]] = {}
    for rank, row in enumerate(_ranked(state, table, plain)):
        before = series.setdefault(series_of[row], [])
        order.rank[row], order.position[row] = rank, len(before) + 1
        order.previous[row] = before[-1] if before else None
        before.append(row)
    order.series.extend(series.values())
    return order


def _ranked(state: State, table: Table, marks: Sequence[Exact]) -> list[int]:
    ranked: list[int] = []
    for _, tied in groupby(sorted(range(len(marks)), key=marks.__getitem__), key=marks.__getitem__):
        alike = list(tied)
        ranked += alike if len(alike) == 1 else sorted(alike, key=lambda row: _content(state, table, row))
    return ranked


def _content(state: State, table: Table, row: int) -> list[str]:
    """Breaks a tie by what the rows hold, so that their order in the file never matters."""
    if table.key:
        return [str(part).casefold() for part in state.tables[table.name].key_of(row)]
    values = (state.columns[field.name][row] for field in table.columns.values())
    return ["" if isinstance(x, Unknown) else repr(nominal(x.high.at if type(x) is Interval else x)) for x in values]
