"""Several files as one table."""

from collections.abc import Callable, Sequence

from msgspec import Struct

from ..problems import Place, Problem, quoted, told
from ..quantities.text import text
from ..ruleset.model import Table
from .mapping import TableMapping
from .model import Always, Cells, Habits, ReaderLog, Rows
from .unlisted import PartRow, fill_unlisted, note_fillings, with_vanished_peaks, without_idle_corrections


class _InParts(Struct, frozen=True, eq=False):
    places: Sequence[Callable[[int], Place]]
    origins: Sequence[PartRow]

    def __call__(self, row: int) -> Place:
        part, own = self.origins[row] if row < len(self.origins) else (0, 0)
        return self.places[part](own)


def with_set_cells(rows: Rows, mapping: TableMapping, log: ReaderLog) -> Rows:
    habits = Habits(mapping.place.file)
    given = {meaning.name: (meaning, cell, place) for meaning, cell, place in mapping.set_cells}
    for name, (meaning, cell, place) in given.items():
        assert meaning.field
        if name in rows.columns and any(rows.columns[name].as_typed(row) for row in range(rows.count)):
            message = told("{name} is set to {cell}, but the file has that column too", name=name, cell=quoted(cell))
            hint = told(
                "take it out of `set`, or leave the file's unread with `columns: {{{name}: null}}`",
                name=meaning.field.short_name,
            )
            log.problems.append(Problem("duplicate-key", message, place, hint))
        rows.columns[name] = Cells(meaning.field, [cell] * rows.count, meaning.unit, Always(place), habits)
    return rows


def joined(parts: Sequence[Rows], mappings: Sequence[TableMapping], table: Table, log: ReaderLog) -> Rows:
    """One after another. But rows with one key are one row where their parts give different columns of it."""
    if len(parts) == 1:
        return parts[0]
    listed = len(parts)
    parts, mappings = with_vanished_peaks(parts, mappings, table)
    rows = without_idle_corrections(_rows_by_key(parts, table), parts, mappings, table, log)
    for number, mapping in enumerate(mappings):
        if "unlisted" in mapping.options:
            parts.append(fill_unlisted(rows, parts, number, mapping, table))
    note_fillings(rows, parts[listed:], listed, table, log)
    columns = {}
    for name in dict.fromkeys(name for part in parts for name in part.columns):
        origins = [next((each for each in row if name in parts[each[0]].columns), row[0]) for row in rows]
        model = next(part.columns[name] for part in parts if name in part.columns)
        sources = [
            part.columns.get(name) or Cells(model.field, [""] * part.count, "", part.place, model.habits)
            for part in parts
        ]
        units = [sources[part].context(row).unit for part, row in origins]
        columns[name] = Cells(
            model.field,
            [sources[part].texts[row] for part, row in origins],
            units[0] if len(set(units)) == 1 else units,
            _InParts([cells.place for cells in sources], origins),
            model.habits,
            habits_by_row=[sources[part].habits for part, _ in origins],
        )
    return Rows(len(rows), columns, _InParts([part.place for part in parts], [row[0] for row in rows]))


def _rows_by_key(parts: Sequence[Rows], table: Table) -> list[list[PartRow]]:
    key = [f"{table.name}.{column}" for column in table.key]
    others = [part.columns.keys() - key for part in parts]
    rows: list[list[PartRow]] = []
    first_with: dict[tuple[str, ...], list[PartRow]] = {}
    for number, part in enumerate(parts):
        names = [part.columns[name] for name in key if name in part.columns]
        for row in range(part.count):
            own = tuple(text(cells.as_typed(row), cells.field.synonyms) for cells in names)
            earlier = first_with.get(own) if key and all(own) and len(own) == len(key) else None
            if earlier and all(other != number and others[other].isdisjoint(others[number]) for other, _ in earlier):
                earlier.append((number, row))
            else:
                rows.append([(number, row)])
                first_with.setdefault(own, rows[-1])
    return rows
