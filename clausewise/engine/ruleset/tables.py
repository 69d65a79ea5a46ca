"""Table definitions: their columns, keys and parents, and the rows of constant tables."""

from collections.abc import Mapping

from msgspec.structs import replace

from ..problems import Problem, Unreadable, did_you_mean
from ..quantities.cells import read_cell
from ..quantities.shares import Origin
from ..quantities.unknown import Absent, reason
from ..quantities.values import Value
from .fields import OWN_NUMBERS, Lexicon, build_field
from .model import Table
from .specs import Spec


def build_tables(specs: Mapping[str, Spec], lexicon: Lexicon, problems: list[Problem]) -> dict[str, Table]:
    """Everything but their expressions, which need the whole ruleset to be checked against."""
    tables = {name: _table(name, spec, lexicon, problems) for name, spec in specs.items()}
    for name, spec in specs.items():
        tables[name] = replace(tables[name], parents=_declared_parents(tables[name], spec, tables, problems))
        if tables[name].source and tables[name].source not in tables:
            hint, message = did_you_mean(spec.get("from"), tables), f"there is no table {spec.get('from')}"
            problems.append(Problem("unknown-name", message, spec.place_of("from"), hint))
            tables[name] = replace(tables[name], source=None, key=())
    declared = dict(tables)
    for name, table in declared.items():
        tables[name] = replace(table, parents=tuple(dict.fromkeys(table.parents + _implied_parents(table, declared))))
    return tables


def _table(name: str, spec: Spec, lexicon: Lexicon, problems: list[Problem]) -> Table:
    columns = {
        column: build_field(f"{name}.{column}", definition, name, lexicon, problems)
        for column, definition in spec.get("columns", {}).items()
        if definition
    }
    grouped = bool(spec.get("from"))
    misplaced = ("key", "rows", "belongs_to") if grouped else ("group_by", "where")
    for word in misplaced:
        if spec.get(word) is not None:
            message = f"{name}: `{word}` {'does not go' if grouped else 'only goes'} with `from`"
            problems.append(Problem("shape", message, spec.place_of(word), "remove one of them"))
    if not spec.get("group_by" if grouped else "columns"):
        message = f"{name} has no {'group_by' if grouped else 'columns'}"
        problems.append(Problem("missing-key", message, spec.place, "add it"))
    key = spec.get("group_by" if grouped else "key", ())
    for column in () if grouped else (*key, *spec.get("order_within", ())):
        if column not in columns:
            hint = did_you_mean(column, columns, "list it under columns")
            problems.append(Problem("unknown-name", f"{name} has no column {column}", spec.place_of("key"), hint))
            key = ()
    table = Table(
        name, spec.place, spec.get("title", ""), spec.get("clause", ""), key, columns, (),
        spec.get("optional", False), spec.get("chosen", False), spec.get("names", ()), spec.get("from"),
        order_within=spec.get("order_within", ()), equivalent=spec.get("equivalent", {}),
        trusted=spec.get("trusted", ""),
    )  # fmt: skip
    return table if spec.get("rows") is None or grouped else _with_rows(table, spec, problems)


def _with_rows(table: Table, spec: Spec, problems: list[Problem]) -> Table:
    constants: dict[str, list[Value]] = {column: [] for column in table.columns}
    texts, keys = [], set()
    for index, row in enumerate(spec.get("rows")):
        place = spec.place_of("rows", index)
        for column in row.keys() - table.columns.keys():
            hint = did_you_mean(column, table.columns)
            problems.append(Problem("unknown-key", f"{table.name} has no column {column}", place, hint))
        texts.append({column: (cell, spec.place_of("rows", index, column)) for column, cell in row.items() if cell})
        for column, field in table.columns.items():
            value: Value = Absent(reasons=[reason("no-constant", table=table.name, name=field.name)])
            try:
                if row.get(column):
                    value = read_cell(field, row[column], OWN_NUMBERS, Origin("input", field.name, index))
                elif column in table.key:
                    raise Unreadable("missing-key", "a row has no key", "fill it in")
                elif field.default is not None:
                    value = field.default
            except Unreadable as error:
                problems.append(error.at(place, field.name))
            constants[column].append(value)
        key = tuple(constants[column][-1] for column in table.key)
        if key and key in keys:
            problems.append(Problem("duplicate-key", f"{table.name} has this row twice", place, "remove one"))
        keys.add(key)
    return replace(table, constants=constants, constant_texts=tuple(texts))


def _declared_parents(
    table: Table, spec: Spec, tables: Mapping[str, Table], problems: list[Problem]
) -> tuple[str, ...]:
    parents = []
    for name in spec.get("belongs_to", ()):
        parent, place = tables.get(name), spec.place_of("belongs_to")
        if parent is None:
            problems.append(Problem("unknown-name", f"there is no table {name}", place, did_you_mean(name, tables)))
        elif parent.source or not parent.key or parent is table:
            hint = "a parent is another table with a `key`; a grouped table is its source's parent by itself"
            problems.append(Problem("bad-parent", f"{table.name} cannot belong to {name}", place, hint))
        elif not all(_same_kind(table, parent, column) for column in parent.key):
            hint = f"give {table.name} the columns {', '.join(parent.key)}, of the same types and vocabularies"
            problems.append(Problem("bad-parent", f"{table.name} cannot name a row of {name}", place, hint))
        else:
            parents.append(name)
    return tuple(parents)


def _same_kind(table: Table, parent: Table, column: str) -> bool:
    if column not in table.columns:
        return False
    own, wanted = table.columns[column].type, parent.columns[column].type
    return (own.kind, own.dimension, own.synonyms) == (wanted.kind, wanted.dimension, wanted.synonyms)


def _implied_parents(table: Table, tables: Mapping[str, Table]) -> tuple[str, ...]:
    """The groups made of its rows; for a grouped table also its source's parents that its key names."""
    groups = [other.name for other in tables.values() if other.source == table.name]
    if not table.source:
        return tuple(groups)
    origin, seen = tables[table.source], {table.name}
    while origin.source in tables and origin.name not in seen:
        seen.add(origin.name)
        origin = tables[origin.source or ""]
    declared = [name for name in origin.parents if set(tables[name].key) <= set(table.key)]
    coarser = [
        other.name for other in tables.values() if other.source == table.source and set(other.key) < set(table.key)
    ]
    return (*declared, *coarser, *groups)
