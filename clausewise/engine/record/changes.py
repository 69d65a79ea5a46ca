"""What differs between two records, entry by entry and cell by cell."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import islice

from ..notes import Override
from ..problems import Place
from ..quantities.cells import is_blank
from ..quantities.interval import Interval, ends
from ..quantities.text import fold
from ..quantities.uncertain import Uncertain, nominal
from ..quantities.unknown import Key, Unknown
from ..ruleset.model import Table
from ..tables.model import Cells, Rows
from .model import Record

_MOST_LISTED = 1000  # changes to one table
_NO_ROWS = Rows(0, {}, lambda row: Place(""))


def paired_rows(old: Rows, new: Rows, table: Table) -> dict[int, int]:
    """For each row of the override, the record's row with the same key or, with no key, the same in what it gives."""
    key = tuple(f"{table.name}.{column}" for column in table.key)
    by_columns: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row in range(new.count):
        given = (name for name in old.columns if cell_content(new.columns.get(name), row) is not None)
        by_columns[key or tuple(given)].append(row)
    pairs: dict[int, int] = {}
    for names in filter(None, sorted(by_columns, key=len, reverse=True)):
        taken, free = set(pairs.values()), defaultdict(list)
        for row in reversed(range(old.count)):
            if row not in taken:
                free[_contents(old, names, row)].append(row)
        pairs |= {row: same.pop() for row in by_columns[names] if (same := free[_contents(new, names, row)])}
    return pairs


def _contents(rows: Rows, names: tuple[str, ...], row: int) -> Hashable:
    return tuple(cell_content(rows.columns.get(name), row) for name in names)


def cell_content(cells: Cells | None, row: int) -> Hashable:
    """Equal for two cells that mean the same, however they are spelt."""
    if cells is None or (typed := cell_text(cells, row)) is None:
        return None
    value = cells.values[row]
    if value is None or isinstance(value, Unknown) or cells.field.derived:  # a stated figure's digits set its tolerance
        return "as typed", fold(typed) if cells.field.kind == "text" else typed
    if type(value) is Uncertain:  # under a guard band, each measurement is one
        return (value.value, value.variance) if value.declared else value.value
    return tuple((nominal(end.at), end.closed) for end in ends(value)) if type(value) is Interval else value


def cell_text(cells: Cells | None, row: int) -> str | None:
    if cells is None or is_blank(cells.field, typed := cells.as_typed(row)):
        return None
    return f"{typed} {cells.context(row).unit}".strip() if typed[-1].isdigit() else typed


def changes(before: Record, after: Record, tables: Iterable[Table], most: int = _MOST_LISTED) -> Iterator[Override]:
    """In all single entries, and in these tables."""
    for name in {**before.entries, **after.entries}:
        yield from _cell_change(name, (), before.entries.get(name), 0, after.entries.get(name), 0)
    for table in tables:
        old, new = (record.tables.get(table.name, _NO_ROWS) for record in (before, after))
        each = list(islice(_row_changes(old, new, table), most + 1))
        if old.count != new.count or len(each) > most:
            place, replaced_place = (rows.place(0) if rows.count else None for rows in (new, old))
            yield Override(table.name, table.title, (), new.count or None, old.count or None, place, replaced_place)
        yield from each[:most]


def _cell_change(
    name: str, key: Key, old: Cells | None, old_row: int, new: Cells | None, new_row: int
) -> Iterator[Override]:
    if (cells := new or old) and cell_content(old, old_row) != cell_content(new, new_row):
        value, replaced = cell_text(new, new_row), cell_text(old, old_row)
        places = new.place(new_row) if new else None, old.place(old_row) if old and replaced else None
        yield Override(name, cells.field.title, key, value, replaced, *places)


def _row_changes(old: Rows, new: Rows, table: Table) -> Iterator[Override]:
    pairs = paired_rows(old, new, table)
    for differing in () if table.key else {**old.columns, **new.columns}:
        pairs |= _alike_but_for(differing, old, new, *_unpaired(old, new, pairs))
    gone, added = _unpaired(old, new, pairs)
    if not table.key and len(gone) == len(added):  # the same rows, with other readings
        pairs, gone, added = pairs | dict(zip(added, gone, strict=True)), [], []
    for row in gone:
        yield Override(
            table.name, table.title, _key(old, table, row), None, _row(old, table, row), None, old.place(row)
        )
    for row in sorted(pairs):
        for name in {**old.columns, **new.columns}:
            sides = old.columns.get(name), pairs[row], new.columns.get(name), row
            yield from _cell_change(name, _key(new, table, row), *sides)
    for row in added if old.count or table.key else ():
        yield Override(
            table.name, table.title, _key(new, table, row), _row(new, table, row), None, new.place(row), None
        )


def _unpaired(old: Rows, new: Rows, pairs: dict[int, int]) -> tuple[list[int], list[int]]:
    return sorted(set(range(old.count)) - set(pairs.values())), sorted(set(range(new.count)) - pairs.keys())


def _alike_but_for(differing: str, old: Rows, new: Rows, gone: list[int], added: list[int]) -> dict[int, int]:
    """Rows in which one cell was changed. A row that two others could have become is left unpaired."""
    names = tuple(name for name in {**old.columns, **new.columns} if name != differing)
    alike: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, (rows, own) in enumerate(((new, added), (old, gone))):
        for row in own if names and gone and added else ():
            alike[_contents(rows, names, row)][side].append(row)
    return {after[0]: before[0] for after, before in alike.values() if len(after) == len(before) == 1}


def _key(rows: Rows, table: Table, row: int) -> Key:
    return tuple(cell_text(rows.columns.get(f"{table.name}.{name}"), row) or "" for name in table.key) or (row + 1,)


def _row(rows: Rows, table: Table, row: int) -> str:
    others = (cells for cells in rows.columns.values() if cells.field.short_name not in table.key)
    return " | ".join(filter(None, (cell_text(cells, row) for cells in others))) or "-"
