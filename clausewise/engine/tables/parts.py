"""Several files as one table."""

from collections import Counter
from collections.abc import Callable, Sequence

from msgspec import Struct
from msgspec.structs import replace

from ..notes import note
from ..problems import Place, Problem, quoted, told
from ..quantities.text import fold, text
from ..ruleset.model import Table
from .mapping import TableMapping
from .model import Cells, Habits, ReaderLog, Rows
from .unnamed_peaks import RETENTION_TIME, ByTime, match_across, names_peaks

PartRow = tuple[int, int]  # a part, and a row of it


class _Always(Struct, frozen=True, eq=False):
    place: Place

    def __call__(self, row: int) -> Place:
        return self.place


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
        rows.columns[name] = Cells(meaning.field, [cell] * rows.count, meaning.unit, _Always(place), habits)
    return rows


def joined(parts: Sequence[Rows], mappings: Sequence[TableMapping], table: Table, log: ReaderLog) -> Rows:
    """One after another. But rows with one key are one row where their parts give different columns of it."""
    if len(parts) == 1:
        return parts[0]
    listed = len(parts)
    parts, mappings = _with_vanished_peaks(parts, mappings, table)
    rows = _without_idle_corrections(_rows_by_key(parts, table), parts, mappings, table, log)
    for number, mapping in enumerate(mappings):
        if "unlisted" in mapping.options:
            parts.append(_fill_unlisted(rows, parts, number, mapping, table))
    _note_fillings(rows, parts[listed:], listed, table, log)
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


def _with_vanished_peaks(
    parts: Sequence[Rows], mappings: Sequence[TableMapping], table: Table
) -> tuple[list[Rows], list[TableMapping]]:
    """For each sampling's own file, one more part: the peaks that it lacks and another sampling's has."""
    key = next((field.name for field in table.columns.values() if names_peaks(field, table)), "")
    listing = [(part, mapping) for part, mapping in zip(parts, mappings, strict=True) if key in part.columns]
    match_across([part.columns[key] for part, _ in listing])
    samples = {_set_by(mapping): (part, mapping) for part, mapping in reversed(listing) if mapping.set_cells}
    own = [(part, mapping) for part, mapping in samples.values() if part.columns.keys() == listing[0][0].columns.keys()]
    added = [
        (_vanished(part, mapping, [other for other, _ in own[::-1]], key, table), mapping)
        for part, mapping in own[::-1]
    ]
    added = [(rows, replace(mapping, options={})) for rows, mapping in added if rows.count]
    return [*parts, *(rows for rows, _ in added)], [*mappings, *(mapping for _, mapping in added)]


def _vanished(part: Rows, mapping: TableMapping, others: list[Rows], key: str, table: Table) -> Rows:
    """They hold what `unlisted` says. Without it, only peaks with no name are added, since none could be asked for."""
    synonyms, origins = part.columns[key].field.synonyms, []
    listed = {text(part.columns[key].as_typed(row), synonyms) for row in range(part.count)}
    for other in others:
        for row, name in enumerate(other.columns[key].texts):
            is_wanted = name and ("unlisted" in mapping.options or type(name) is ByTime)
            if is_wanted and (meant := text(name.strip(), synonyms)) not in listed:
                listed.add(meant)
                origins.append((other, row))
    place, habits = _Always(mapping.place), Habits(mapping.place.file)
    filling = {cells.field.name: mapping.options.get("unlisted", "0") for cells in _own_columns(part, mapping, table)}
    filling |= {meaning.name: cell for meaning, cell, _ in mapping.set_cells}
    columns = {}
    for name, cells in part.columns.items():
        if name in filling and cells.field.short_name != RETENTION_TIME:
            columns[name] = Cells(cells.field, [filling[name]] * len(origins), _one_unit(cells), place, habits)
        else:
            texts = [other.columns[name].texts[row] for other, row in origins]
            units = [other.columns[name].context(row).unit for other, row in origins]
            columns[name] = Cells(cells.field, texts, units, place, cells.habits)
    return Rows(len(origins), columns, place)


def _own_columns(part: Rows, mapping: TableMapping, table: Table) -> list[Cells]:
    """What its file gives, beside the key."""
    given = {meaning.name for meaning, _, _ in mapping.set_cells}
    return [
        cells for name, cells in part.columns.items() if name not in given and cells.field.short_name not in table.key
    ]


def _fill_unlisted(
    rows: list[list[PartRow]], parts: list[Rows], number: int, mapping: TableMapping, table: Table
) -> Rows:
    """One more part, of one row. It is added to each row that has the cells which this part sets, and is not in it."""
    place, habits = _Always(mapping.place), Habits(mapping.place.file)
    own = _own_columns(parts[number], mapping, table)
    cell = mapping.options["unlisted"]
    columns = {each.field.name: Cells(each.field, [cell], _one_unit(each), place, habits) for each in own}
    for row in rows:
        first, at = parts[row[0][0]].columns, row[0][1]
        is_meant = all(
            meaning.name in first and fold(first[meaning.name].as_typed(at)) == fold(written)
            for meaning, written, _ in mapping.set_cells
        )
        if is_meant and all(part != number for part, _ in row):
            row.append((len(parts), 0))
    return Rows(1, columns, place)


def _note_fillings(rows: list[list[PartRow]], added: list[Rows], first: int, table: Table, log: ReaderLog) -> None:
    """`added` are the parts, from the number `first` on, whose cells stand in no file."""
    counts = Counter(part for row in rows for part, _ in row)
    for number, part in enumerate(added, first):
        own = [cells for cells in part.columns.values() if cells.field.short_name not in (*table.key, RETENTION_TIME)]
        keys = [cells for cells in part.columns.values() if cells.field.short_name in table.key]
        names = tuple(" | ".join(cells.as_typed(row) for cells in keys) for row in range(min(part.count, 20)))
        for cells in own if counts[number] else ():
            facts = {"name": cells.field.name, "cell": cells.as_typed(0), "count": counts[number]}
            code, words = ("vanished", {"words": names}) if keys else ("unlisted", {})
            log.notes.append(note(code, part.place(0), **facts, **words))


def _one_unit(cells: Cells) -> str:
    return cells.unit if isinstance(cells.unit, str) else next(iter(cells.unit), "")


def _without_idle_corrections(
    rows: list[list[PartRow]], parts: Sequence[Rows], mappings: Sequence[TableMapping], table: Table, log: ReaderLog
) -> list[list[PartRow]]:
    """A peak that only the blank has corrects nothing, where the sample's own file is there and lacks it."""
    corrections = {
        number
        for number, (part, mapping) in enumerate(zip(parts, mappings, strict=True))
        if "unlisted" in mapping.options
        and all(each.field.only_corrects for each in _own_columns(part, mapping, table))
    }
    has_results = {_set_by(mapping) for number, mapping in enumerate(mappings) if number not in corrections}
    idle = {number for number in corrections if _set_by(mappings[number]) in has_results}
    kept = []
    for row in rows:
        if all(part in idle for part, _ in row):
            (part, at), columns = row[0], parts[row[0][0]].columns
            key = " | ".join(cells.as_typed(at) for cells in columns.values() if cells.field.short_name in table.key)
            log.notes.append(note("corrects-nothing", parts[part].place(at), table=table.name, key=key))
        else:
            kept.append(row)
    return kept


def _set_by(mapping: TableMapping) -> frozenset[tuple[str, str]]:
    return frozenset((meaning.name, fold(cell)) for meaning, cell, _ in mapping.set_cells)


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
