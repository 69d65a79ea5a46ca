"""From a cell that a person points at to the words by which a layout finds it, in this dossier and the next."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..engine.dossier.discovery import Dossier
from ..engine.dossier.layouts.labels import spellings_of
from ..engine.dossier.layouts.patterns import matches
from ..engine.problems import ClausewiseError, refusal
from ..engine.quantities.text import fold
from ..engine.ruleset.model import Field, Table
from ..engine.tables.header import VALUE_KINDS
from ..engine.tables.words import is_figure
from .draft import home_and_names
from .file_names import generalised, way_to
from .model import Sheet
from .sheet_tables import marker_in
from .titles import columns_named
from .trial import LayoutData, only, readings
from .vocabulary import Vocabulary

_NEAREST = 3  # labels that are tried to the left, and headings above


class Pointer(NamedTuple):
    sheet: Sheet
    row: int
    column: int
    unit: str = ""  # if the sheet prints none
    shape: str = ""  # of a table: "side" if its titles run down, or "wide" if they are themselves values
    only: str = ""  # the one row of another table, such as a sampling, that the whole file belongs to

    @property
    def text(self) -> str:
        return self.sheet.form.grid.cell(self.row, self.column).strip()


def _plain(title: str) -> str:
    return min((words for words, _ in spellings_of(title.strip())), key=len, default=title).strip()


def with_entry(layout: LayoutData, name: str, at: Pointer, dossier: Dossier, vocabulary: Vocabulary) -> LayoutData:
    """Each way to it is tried by the reader itself, and the first that leads to this very cell is taken."""
    where = way_to(at.sheet, home_and_names(dossier)[1])
    layout = {"form": where, **layout}
    given = ({} if where == layout["form"] else where) | ({"unit": at.unit} if at.unit else {})
    place, refused = at.sheet.form.grid.place(at.row, at.column), None
    for way in _ways(at):
        (found,) = readings(only(layout, {name: way | given}), dossier, vocabulary.edition)
        if found.place == place and (at.sheet.name or found.value.partition(" ")[0] in at.text):
            return layout | {name: way | given}
        refused = refused or [each for each in found.problems if each.place == place and each.code != "two-values"]
    if refused:
        raise ClausewiseError(refused)
    hint = "point at the value, which needs a label to its left or above it"
    raise refusal("no-label", "no label leads to this cell, so it could not be found next time", place, hint)


def _ways(at: Pointer) -> Iterator[dict[str, str]]:
    grid, rows_above = at.sheet.form.grid, range(at.row - 1, -1, -1)
    own = [label for same in at.sheet.form.labels.values() for label in same if label[:2] == at[1:3] and label.value]
    left = [cell for cell in reversed(grid.rows[at.row][: at.column]) if any(map(str.isalpha, cell))][:_NEAREST]
    above = [cell for row in rows_above if (cell := grid.cell(row, at.column).strip()) and not is_figure(cell)]
    ways = [{"label": min((label.words for label in own), key=len)}] if own else []
    ways += [{"label": _plain(cell)} for cell in left]
    ways += [{"label": _plain(cell), "below": "yes"} for cell in above[:1]]
    ways += [{"label": _plain(cell), "under": title} for cell in left for title in above[:_NEAREST]]
    yield from ways
    starts = [
        marker for row in rows_above if sum(map(bool, grid.rows[row])) == 1 and (marker := marker_in(grid.rows[row]))
    ]
    ends = [
        marker
        for row in grid.rows[at.row + 1 : at.row + 200]
        if sum(map(bool, row)) == 1 and (marker := marker_in(row))
    ]
    bounds = {key: found[0] for key, found in (("start", starts), ("end", ends)) if found}
    yield from (way | bounds for way in ways if bounds)


def with_column(
    layout: LayoutData, column: Field, at: Pointer, dossier: Dossier, vocabulary: Vocabulary, joins: bool = False
) -> LayoutData:
    """`at` is its title. With `joins`, it is the second half of the column, as a time of day is of a date."""
    table, names = vocabulary.edition.tables[column.table or ""], home_and_names(dossier)[1]
    if not at.text:
        raise refusal("no-label", "this cell is empty", at.sheet.form.grid.place(at.row, at.column), "point at a title")
    parts = _flat_parts(layout.get(table.name), layout.get("form", {}))
    fresh = _new_part(table, at, names, vocabulary)
    part = next((each for each in parts if _is_the_same_stretch(each, fresh, at)), fresh)
    if at.shape == "wide":
        wide = _wide(table, column, at)
        part |= wide | {"columns": wide["columns"] | part.get("columns", {})}
    else:
        source: Any = _plain(at.text)
        before = part.get("columns", {})
        first = before.get(column.short_name)
        if joins and (day := first[0] if isinstance(first, list) else first) and day != source:
            source = [day, source]
        kept = {
            name: each for name, each in before.items() if source != (each["from"] if isinstance(each, dict) else each)
        }
        part["columns"] = kept | {column.short_name: {"from": source, "unit": at.unit} if at.unit else source}
    parts += [part] if part is fresh else []
    return layout | {table.name: parts[0] if len(parts) == 1 else {"parts": parts}}


def _flat_parts(options: dict[str, Any] | None, form: dict[str, str]) -> list[dict[str, Any]]:
    """Each with all that it inherits."""
    shared = {key: value for key, value in (options or {}).items() if key != "parts"}
    parts = []
    for part in options.get("parts", [{}]) if options else ():
        own = part.get("columns", {})
        columns = {name: each for name, each in shared.get("columns", {}).items() if each not in own.values()} | own
        whole = shared | part | ({"columns": columns} if columns else {})
        parts.append(whole if "file" in whole else form | whole)
    return parts


def _is_the_same_stretch(part: dict[str, Any], fresh: dict[str, Any], at: Pointer) -> bool:
    if not at.sheet.name:  # a file that two patterns fit goes to one, as a blank's does
        return bool(matches(part["file"], [at.sheet.file])) and (not at.only or part["file"] == fresh["file"])
    is_on_the_sheet = matches(part["file"], [at.sheet.file]) and fold(part.get("sheet", at.sheet.name)) == fold(
        at.sheet.name
    )
    return bool(is_on_the_sheet) and part.get("start", fresh.get("start")) == fresh.get("start")


def _new_part(table: Table, at: Pointer, names: Sequence[str], vocabulary: Vocabulary) -> dict[str, Any]:
    grid = at.sheet.form.grid
    top, bottom = at.row, at.row
    while at.shape == "side" and top and _follows(at.sheet, top) and sum(map(bool, grid.rows[top - 1])) > 1:
        top -= 1
    while _follows(at.sheet, bottom + 1):
        bottom += 1
    titles = grid.column(at.column, range(top, bottom + 1)) if at.shape == "side" else grid.rows[at.row]
    markers = {"start": marker_in(grid.rows[top - 1]) if top and at.sheet.name else ""}
    markers["end"] = marker_in(grid.rows[bottom + 1]) if bottom + 1 < len(grid.rows) and at.sheet.name else ""
    part: dict[str, Any] = way_to(at.sheet, names) | {key: words for key, words in markers.items() if words}
    part["columns"] = columns_named(titles[:1] if at.shape == "wide" else titles, table, vocabulary).columns
    parents = (vocabulary.edition.tables[name] for name in vocabulary.edition.declared_parents(table))
    if at.only and (key := next((name for parent in parents for name in parent.key), "")):
        pattern = generalised(at.sheet.file, [at.only], key)
        part |= {"file": pattern} if "{" in pattern else {"set": {key: at.only}}
    return part | ({"transposed": "yes"} if at.shape == "side" else {})


def _follows(sheet: Sheet, row: int) -> bool:
    """It is a full row, right under the one before."""
    grid = sheet.form.grid
    return row < len(grid.rows) and grid.lines[row] == grid.lines[row - 1] + 1 and sum(map(bool, grid.rows[row])) > 1


def _wide(table: Table, across: Field, at: Pointer) -> dict[str, Any]:
    """The titles are values of this column, and the cells those of the table's next column of figures."""
    others = [each for each in table.columns.values() if each.name != across.name and not each.derived]
    cells = next((each for each in others if each.kind in ("quantity", "number")), None)
    first = next((each for each in others if each is not cells and each.kind in ("text", *VALUE_KINDS)), None)
    if cells is None:
        raise refusal("shape", "this table cannot have its values as titles", None, "choose another shape")
    with_unit = across if across.kind == "quantity" else cells
    names = {
        x.name: f"{x.short_name} [{at.unit}]" if at.unit and x is with_unit else x.short_name for x in (across, cells)
    }
    title = next(cell for cell in at.sheet.form.grid.rows[at.row] if cell.strip())
    columns = {first.short_name: _plain(title)} if first else {}
    return {"across": names[across.name], "cells": names[cells.name], "columns": columns}


def without(layout: LayoutData, name: str) -> LayoutData:
    """An entry, a table, or one column of a table."""
    table, _, column = name.partition(".")
    if name in layout or table not in layout:
        return {key: value for key, value in layout.items() if key != name}
    parts = _flat_parts(layout[table], layout.get("form", {}))
    parts = [part | {"columns": part.get("columns", {}) | {column: None}} for part in parts]
    return layout | {table: parts[0] if len(parts) == 1 else {"parts": parts}}
