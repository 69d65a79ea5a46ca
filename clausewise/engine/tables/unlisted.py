"""The rows that one part of a table does not list: what its cells hold there, and rows that only it has."""

from collections import Counter
from collections.abc import Sequence

from msgspec.structs import replace

from ..notes import note
from ..quantities.text import fold, text
from ..ruleset.model import Table
from .mapping import TableMapping
from .model import Always, Cells, Habits, ReaderLog, Rows
from .unnamed_peaks import RETENTION_TIME, ByTime, has_unnamed_peak_at, match_across, names_peaks

PartRow = tuple[int, int]  # a part, and a row of it


def with_vanished_peaks(
    parts: Sequence[Rows], mappings: Sequence[TableMapping], table: Table
) -> tuple[list[Rows], list[TableMapping]]:
    """For each sampling's own file, one more part: the peaks that it lacks and another sampling's has."""
    key = next((field.name for field in table.columns.values() if names_peaks(field, table)), "")
    listing = [(part, mapping) for part, mapping in zip(parts, mappings, strict=True) if key in part.columns]
    match_across([part.columns[key] for part, _ in listing])
    first_files: dict[frozenset[tuple[str, str]], tuple[Rows, TableMapping]] = {}
    for part, mapping in listing:
        if mapping.set_cells and part.columns.keys() == listing[0][0].columns.keys():  # and so is no blank
            first_files.setdefault(_set_by(mapping), (part, mapping))
    samples = [part for part, _ in first_files.values()]
    vanished = ((_vanished(part, mapping, samples, key, table), mapping) for part, mapping in first_files.values())
    added = [(rows, replace(mapping, options={})) for rows, mapping in vanished if rows.count]
    return [*parts, *(rows for rows, _ in added)], [*mappings, *(mapping for _, mapping in added)]


def _vanished(part: Rows, mapping: TableMapping, others: list[Rows], key: str, table: Table) -> Rows:
    """They hold what `unlisted` says. Without it, only peaks with no name are added, since none could be asked for."""
    synonyms, origins = part.columns[key].field.synonyms, []
    listed = {text(part.columns[key].as_typed(row), synonyms) for row in range(part.count)}
    for other in others:
        for row, name in enumerate(other.columns[key].texts):
            is_wanted = name and ("unlisted" in mapping.options or type(name) is ByTime)
            is_wanted = is_wanted and (type(name) is ByTime or not has_unnamed_peak_at(part, key, other, row))
            if is_wanted and (meant := text(name.strip(), synonyms)) not in listed:
                listed.add(meant)
                origins.append((other, row))
    place, habits = Always(mapping.place), Habits(mapping.place.file)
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


def fill_unlisted(
    rows: list[list[PartRow]], parts: list[Rows], number: int, mapping: TableMapping, table: Table
) -> Rows:
    """One more part, of one row. It is added to each row that has the cells which this part sets, and is not in it."""
    place, habits = Always(mapping.place), Habits(mapping.place.file)
    own = [each for each in _own_columns(parts[number], mapping, table) if each.field.short_name != RETENTION_TIME]
    cell = mapping.options["unlisted"]
    columns = {each.field.name: Cells(each.field, [cell], _one_unit(each), place, habits) for each in own}
    for row in rows:
        first, at = parts[row[0][0]].columns, row[0][1]
        is_meant = all(
            meaning.name in first and fold(first[meaning.name].as_typed(at)) == fold(written)
            for meaning, written, _ in mapping.set_cells
        )
        if is_meant and all(columns.keys().isdisjoint(parts[part].columns) for part, _ in row):
            row.append((len(parts), 0))
    return Rows(1, columns, place)


def note_fillings(rows: list[list[PartRow]], added: list[Rows], first: int, table: Table, log: ReaderLog) -> None:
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


def without_idle_corrections(
    rows: list[list[PartRow]], parts: Sequence[Rows], mappings: Sequence[TableMapping], table: Table, log: ReaderLog
) -> list[list[PartRow]]:
    """A peak that only the blank has corrects nothing, where the sample's own file is there and lacks it."""
    corrections = {
        number
        for number, (part, mapping) in enumerate(zip(parts, mappings, strict=True))
        if "unlisted" in mapping.options
        and {each.field.only_corrects for each in _own_columns(part, mapping, table)} == {True}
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
