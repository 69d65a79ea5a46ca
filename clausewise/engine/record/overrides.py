"""The checker's own entries (`--with`): a blank in them changes nothing, and all that they do change is listed."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from functools import partial
from itertools import islice
from typing import Any

from msgspec.structs import replace

from ..dossier.layers import Layer, Submission
from ..files.document import Path
from ..notes import Override
from ..problems import Place
from ..quantities.cells import is_blank
from ..quantities.interval import Interval, ends
from ..quantities.uncertain import Uncertain, nominal
from ..quantities.unknown import Key, Unknown
from ..ruleset.model import Edition, Table
from ..tables.model import Cells, Rows
from .model import Record

_NULL = "null"  # in a table's cell
_MOST_LISTED = 1000  # changes to one table
_NO_ROWS = Rows(0, {}, lambda row: Place(""))
_SETTINGS = ("ruleset", "edition", "decision_rule", "notes")


def as_override(layer: Layer) -> Layer:
    document = layer.document
    data = _without_blanks(document.data, (), document.blanks)
    return replace(layer, document=replace(document, data=data), is_override=True)


def _without_blanks(data: dict[str, Any], path: Path, blanks: frozenset[Path]) -> dict[str, Any]:
    kept = {}
    for key, value in data.items():
        if isinstance(value, dict) and not _names_files(value):
            value = _without_blanks(value, (*path, key), blanks)
        elif isinstance(value, list):
            value = [_with_nulls(row, (*path, key, at), blanks) for at, row in enumerate(value)]
        is_empty = not value.strip() if isinstance(value, str) else isinstance(value, dict | list) and not value
        if not is_empty and (*path, key) not in blanks:
            kept[key] = value
    return kept


def _names_files(value: dict[str, Any]) -> bool:
    """In a table file's mapping, blanks and empty lists mean something."""
    return "file" in value or "parts" in value


def _with_nulls(row: Any, path: Path, blanks: frozenset[Path]) -> Any:
    if not isinstance(row, dict):
        return row
    return {key: _NULL if cell is None and (*path, key) not in blanks else cell for key, cell in row.items()}


def take_nulls(record: Record, tables: list[str]) -> set[tuple[str, int]]:
    """Empties the cells that say `null`, and gives their columns and rows."""
    found = set()
    for name, cells in (each for table in tables for each in record.tables[table].columns.items()):
        for row in [row for row, text in enumerate(cells.texts) if text == _NULL]:
            cells.texts[row] = ""
            found.add((name, row))
    return found


def keep_under_blanks(old: Rows, new: Rows, table: Table, nulls: set[tuple[str, int]]) -> bool:
    """Where a row is given again with a blank, the record's cell stays. Says whether any did."""
    pairs, is_changed = _paired(old, new, table), False
    for name, cells in old.columns.items():
        own = new.columns.get(name) or replace(cells, texts=[""] * new.count, unit="", habits_by_row=None)
        blanks = [row for row in pairs if (name, row) not in nulls and is_blank(own.field, own.as_typed(row))]
        if kept := {row: pairs[row] for row in blanks if _shown(cells, pairs[row])}:
            new.columns[name], is_changed = _with_cells_of(cells, own, kept), True
    return is_changed


def _with_cells_of(old: Cells, new: Cells, kept: Mapping[int, int]) -> Cells:
    origins = [(old, kept[row]) if row in kept else (new, row) for row in range(len(new.texts))]
    return Cells(
        new.field,
        [cells.texts[row] for cells, row in origins],
        [cells.context(row).unit for cells, row in origins],
        partial(_place_in, origins),
        new.habits,
        habits_by_row=[cells.habits_by_row[row] if cells.habits_by_row else cells.habits for cells, row in origins],
    )


def _place_in(origins: list[tuple[Cells, int]], row: int) -> Place:
    cells, own = origins[row]
    return cells.place(own)


def _paired(old: Rows, new: Rows, table: Table) -> dict[int, int]:
    """For each row of the override, the record's row with the same key or, with no key, the same in what it gives."""
    key = tuple(f"{table.name}.{column}" for column in table.key)
    by_columns: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row in range(new.count):
        given = (name for name in old.columns if _content(new.columns.get(name), row) is not None)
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
    return tuple(_content(rows.columns.get(name), row) for name in names)


def _content(cells: Cells | None, row: int) -> Hashable:
    """Equal for two cells that mean the same, however they are spelt."""
    if cells is None or (typed := _shown(cells, row)) is None:
        return None
    value = cells.values[row]
    if value is None or isinstance(value, Unknown) or cells.field.derived:  # a stated figure's digits set its tolerance
        return "as typed", typed
    if type(value) is Uncertain:
        return value.value, value.variance
    return tuple((nominal(end.at), end.closed) for end in ends(value)) if type(value) is Interval else value


def _shown(cells: Cells | None, row: int) -> str | None:
    if cells is None or is_blank(cells.field, typed := cells.as_typed(row)):
        return None
    return f"{typed} {cells.context(row).unit}".strip() if typed[-1].isdigit() else typed


def changes(before: Record, after: Record, edition: Edition, tables: list[str]) -> Iterator[Override]:
    """`tables` are those that an override gives or removes."""
    for name in {**before.entries, **after.entries}:
        yield from _cell_change(name, (), before.entries.get(name), 0, after.entries.get(name), 0)
    for table in map(edition.tables.__getitem__, tables):
        old, new = (record.tables.get(table.name, _NO_ROWS) for record in (before, after))
        each = list(islice(_row_changes(old, new, table), _MOST_LISTED + 1))
        if old.count != new.count or len(each) > _MOST_LISTED:
            place, replaced_place = (rows.place(0) if rows.count else None for rows in (new, old))
            yield Override(table.name, table.title, (), new.count or None, old.count or None, place, replaced_place)
        yield from each[:_MOST_LISTED]


def _cell_change(
    name: str, key: Key, old: Cells | None, old_row: int, new: Cells | None, new_row: int
) -> Iterator[Override]:
    if (cells := new or old) and _content(old, old_row) != _content(new, new_row):
        value, replaced = _shown(new, new_row), _shown(old, old_row)
        places = new.place(new_row) if new else None, old.place(old_row) if old and replaced else None
        yield Override(name, cells.field.title, key, value, replaced, *places)


def _row_changes(old: Rows, new: Rows, table: Table) -> Iterator[Override]:
    pairs = _paired(old, new, table)
    gone, added = sorted(set(range(old.count)) - set(pairs.values())), sorted(set(range(new.count)) - pairs.keys())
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


def _key(rows: Rows, table: Table, row: int) -> Key:
    return tuple(_shown(rows.columns.get(f"{table.name}.{name}"), row) or "" for name in table.key) or (row + 1,)


def _row(rows: Rows, table: Table, row: int) -> str:
    others = (cells for cells in rows.columns.values() if cells.field.short_name not in table.key)
    return " | ".join(filter(None, (_shown(cells, row) for cells in others))) or "-"


def changed_settings(before: Submission, after: Submission) -> Iterator[Override]:
    for key in _SETTINGS:
        (replaced, replaced_place), (value, place) = _setting(before, key), _setting(after, key)
        if key == "ruleset" and replaced:  # an override can only add to them
            if value and not set(value.split(", ")) <= set(replaced.split(", ")):
                yield Override(key, "", (), value, None, place, None)
        elif value != replaced:
            yield Override(key, "", (), value, replaced, place, replaced_place)


def _setting(submission: Submission, key: str) -> tuple[str | None, Place | None]:
    if (layer := submission.setting(key)) is None:
        return None, None
    written = layer.get(key)
    return ", ".join(map(str, written)) if isinstance(written, list) else str(written).strip(), layer.place_of(key)
