"""Goes through a dossier's files, and gathers the entries and tables that they seem to hold."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..engine.dossier.layouts.forms import FormFile
from ..engine.dossier.register import SUFFIXES
from ..engine.files.sheets.workbook import is_workbook
from ..engine.files.store import Store
from ..engine.files.text.decoding import decode
from ..engine.problems import ClausewiseError, told
from ..engine.quantities.dates import UNSURE, date_order_of
from .entries import EntryFinder, settled
from .exports import export_in
from .file_names import paired, pattern_for
from .model import DraftedTable, FoundEntry, FoundTable, Sheet
from .sheet_tables import MOST_ROWS, TableFinder
from .vocabulary import Vocabulary

_MOST_GUESSES = 4  # for one table


class Survey(NamedTuple):
    entries: list[FoundEntry]
    tables: list[DraftedTable]
    sheets: list[Sheet]
    unreadable: dict[str, str]  # files, each with why


def surveyed(store: Store, home: str, names: Sequence[str], vocabulary: Vocabulary) -> Survey:
    """`names` are from `home`, which is empty or ends in a slash."""
    sheets: list[Sheet] = []
    found: list[FoundTable] = []
    unreadable = {}
    for name in (name for name in names if name.lower().endswith(SUFFIXES)):
        try:
            data = store.read(home + name)
            if not is_workbook(data, name) and (export := export_in(decode(data, name)[0], data, name, vocabulary)):
                found.append(export)
            else:
                file = FormFile(store, home + name, {})
                sheets += [Sheet(name, sheet, file.form(sheet)) for sheet in file.sheets]
        except ClausewiseError as error:
            unreadable[name] = error.problems[0].message
    keys: dict[str, set[str]] = {}
    found += [_with_date_order(table) for sheet in sheets for table in TableFinder(sheet, vocabulary, keys).found()]
    entries = [entry for sheet in sheets for entry in _entries_on(sheet, found, vocabulary)]
    return Survey(settled(entries), list(_tables(found, names, keys, vocabulary)), sheets, unreadable)


def _entries_on(sheet: Sheet, tables: Sequence[FoundTable], vocabulary: Vocabulary) -> list[FoundEntry]:
    """The lines above an instrument's table are its own settings, and say nothing of the test."""
    own = [table.rows for table in tables if table.sheet is sheet]
    if (not sheet.name and len(own) == 1) or len(sheet.form.grid.rows) - sum(map(len, own)) > MOST_ROWS:
        return []
    return EntryFinder(sheet, vocabulary, {row for rows in own for row in rows}).entries()


def _with_date_order(table: FoundTable) -> FoundTable:
    """This file may show it, and the next one not."""
    if table.sheet is None or table.sheet.name:
        return table
    rows = table.sheet.form.grid.rows[table.rows.start : table.rows.stop]
    order = date_order_of(cell for row in rows for cell in row if "/" in cell)
    return table._replace(options={"date_order": order, **table.options}) if order not in ("", UNSURE) else table


def _tables(
    found: Sequence[FoundTable], names: Sequence[str], keys: dict[str, set[str]], vocabulary: Vocabulary
) -> Iterator[DraftedTable]:
    edition = vocabulary.edition
    for name, table in edition.tables.items():
        sure = [each for each in found if each.name == name and not each.doubt]
        whole = [each for each in sure if all(column in each.options["columns"] for column in table.key)]
        if whole:
            yield _joined(whole, names, bool(table.key))
        elif sure:
            column = next(column for column in table.key if column not in sure[0].options["columns"])
            parents = [parent for parent in edition.declared_parents(table) if column in edition.tables[parent].key]
            yield paired(sure, table, column, keys.get(parents[0], set()) if parents else set(), vocabulary)
        guessed = [each for each in found if each.name == name and each.doubt][:_MOST_GUESSES]
        yield from (DraftedTable(name, _with_file(each, names), [each], each.doubt) for each in guessed)


def _joined(found: Sequence[FoundTable], names: Sequence[str], has_key: bool) -> DraftedTable:
    """Stretches that give different columns of the same rows are surely parts. Others may be repeats or rivals."""
    if len(found) == 1:
        return DraftedTable(found[0].name, _with_file(found[0], names), found)
    columns = [name for each in found for name in each.options["columns"]]
    shared = {name for name in columns if columns.count(name) > 1}
    doubt = "" if has_key and len(shared) == 1 else told("several stretches could be this table")
    return DraftedTable(found[0].name, {"parts": [_with_file(each, names) for each in found]}, found, doubt)


def _with_file(table: FoundTable, names: Sequence[str]) -> dict[str, Any]:
    return {"file": pattern_for(table.file, names), **table.options}
