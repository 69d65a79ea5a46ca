"""The checker's own entries (`--with`): a blank in them changes nothing, and all that they do change is listed."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from msgspec.structs import replace

from ..dossier.layers import Layer, Submission
from ..files.document import Path
from ..notes import Override
from ..problems import Place
from ..quantities.cells import is_blank
from ..ruleset.model import Table
from ..tables.model import Cells, Rows
from .changes import cell_text, paired_rows
from .model import Record

_NULL = "null"  # in a table's cell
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
    pairs, is_changed = paired_rows(old, new, table), False
    for name, cells in old.columns.items():
        own = new.columns.get(name) or replace(cells, texts=[""] * new.count, unit="", habits_by_row=None)
        blanks = [row for row in pairs if (name, row) not in nulls and is_blank(own.field, own.as_typed(row))]
        if kept := {row: pairs[row] for row in blanks if cell_text(cells, pairs[row])}:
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
