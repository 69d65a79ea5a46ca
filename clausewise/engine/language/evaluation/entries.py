"""Evaluates what reads the record: a field or a column, whether one is stated, and a row by its key."""

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import product

from ...quantities.interval import Interval, open_question
from ...quantities.text import Text, text
from ...quantities.uncertain import Uncertain, nominal
from ...quantities.unknown import Absent, Unknown, because, lacking, merged
from ...quantities.values import Value
from ..tree import Lookup, Reference, RowPath, Stated
from ..types import Type
from .branches import over_branches
from .state import Compiled, State, ancestor, column_at, higher_slot, orphan


def _rows_at(state: State, path: RowPath, register: int, rows: Sequence[int]) -> list[int | None]:
    """For each row, the one that a path leads to."""
    own = rows if path.register == register else [state.registers[path.register]]
    return [ancestor(state, row, path.links) for row in own]


def compile_reference(node: Reference, _: list[Compiled], register: int) -> Compiled:
    name, path = node.slot or node.name, node.row
    if path is None:
        return lambda state, rows: [state.singles[name]]
    if path == RowPath(register):
        return partial(column_at, name)

    def read(state: State, rows: Sequence[int]) -> list[Value]:
        found = _rows_at(state, path, register, rows)
        return [orphan(state, path) if row is None else state.columns[name][row] for row in found]

    return read


def compile_stated(node: Stated, _: list[Compiled], register: int) -> Compiled:
    name = higher_slot(node.name) if node.higher else node.name

    def stated(state: State, rows: Sequence[int]) -> list[Value]:
        if node.row is None or node.table is None:
            return [name in state.stated]
        if isinstance(doubt := state.tables[node.table].rows, Unknown):
            return [doubt] * len(rows)
        given = state.stated.get(name, ())
        return [row is not None and row in given for row in _rows_at(state, node.row, register, rows)]

    return stated


def found_row(state: State, table: str, key: Sequence[Value]) -> int | Unknown | None:
    own = state.tables[table]
    kinds = set(map(type, key))
    if isinstance(own.rows, Unknown) or Unknown in kinds or Absent in kinds:
        return merged([own.rows, *key])
    if Interval in kinds:
        doubt = merged(map(open_question, key))
        return doubt if doubt.causes else because("range-as-key", table=table)
    return own.by_key.get(tuple(map(nominal, key) if Uncertain in kinds else key))


def compile_lookup(node: Lookup, parts: list[Compiled], register: int) -> Compiled:
    table, name = node.table, node.slot or node.name
    choices = [_choices(part.type) for part in node.args]

    def look_up(state: State, key: Sequence[Value]) -> Value:
        row = found_row(state, table, key)
        if isinstance(row, Unknown):
            return _over_choices(state, table, name, _keys_for(key, choices), row) if name else row
        if name is None:
            return row is not None
        if row is None:
            return lacking(table, tuple(x.shown if type(x) is Text else str(x) for x in key))
        return state.columns[name][row]

    def look_up_each(state: State, rows: Sequence[int]) -> list[Value]:
        keys = zip(*[part(state, rows) for part in parts], strict=True)
        return [look_up(state, key) for key in keys]

    return look_up_each


def _choices(kind: Type) -> list[Value]:
    if kind.kind == "bool":
        return [True, False]
    return [text(label, kind.synonyms) for label in kind.labels] if kind.kind == "text" else []


def _keys_for(key: Sequence[Value], choices: list[list[Value]]) -> Iterable[Sequence[Value]]:
    """All that a key could be, where a choice or a yes or no in it is not known. None, if anything else is not."""
    return product(*[own if isinstance(part, Unknown) else [part] for part, own in zip(key, choices, strict=True)])


def _over_choices(state: State, table: str, name: str, keys: Iterable[Sequence[Value]], doubt: Unknown) -> Value:
    rows = [found_row(state, table, key) for key in keys]
    results = [state.columns[name][row] for row in rows if isinstance(row, int)]
    return over_branches(doubt, results) if rows and len(results) == len(rows) else doubt
