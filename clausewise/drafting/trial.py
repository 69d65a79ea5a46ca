"""Tries a layout, or a part of one, on a dossier."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..engine.dossier.discovery import Dossier
from ..engine.dossier.layers import Layer, submission
from ..engine.dossier.layouts.forms import FormFile
from ..engine.dossier.layouts.laying import layers_of
from ..engine.dossier.layouts.model import read_layout
from ..engine.dossier.layouts.patterns import matches
from ..engine.files.text.yaml_text import read_yaml
from ..engine.notes import InputFile, ReadAs
from ..engine.problems import ClausewiseError, Place, Problem
from ..engine.record.binding import read_record
from ..engine.record.model import Record
from ..engine.ruleset.model import Edition
from ..engine.tables.mapping import as_yaml

LayoutData = dict[str, Any]  # shaped as in its file, with each entry under its whole name
_NAME = "the draft"
_FRAME = ("layout", "ruleset", "form", "attachments")
_WHERE = {"label", "file", "sheet"}
_MOST_LOST = 0.1  # of a layout's labels and files, for it still to be this lab's
_PLACES_KEPT = 2000  # of a column


class EntryRead(NamedTuple):
    """What a layout makes of one entry or table."""

    name: str
    value: str = ""
    place: Place | None = None
    rows: int = 0
    columns: Mapping[str, Sequence[Place]] = {}
    first_cells: Mapping[str, str] = {}
    problems: Sequence[Problem] = ()


def text_of(layout: LayoutData) -> str:
    return "".join(f"{as_yaml(key)}: {as_yaml(value)}\n" for key, value in {"layout": "1", **layout}.items())


def data_of(text: str) -> LayoutData:
    return dict(read_yaml(text, _NAME).data)


def _layers(layout: LayoutData, dossier: Dossier, edition: Edition) -> tuple[Layer, Layer]:
    read = read_layout(read_yaml(text_of(layout), _NAME), InputFile(_NAME, "", ReadAs("layout")), [edition])
    return layers_of(read, dossier.store, dossier.folder, sorted(dossier.files))


def _read(layout: LayoutData, dossier: Dossier, edition: Edition) -> tuple[Layer, Record]:
    words, found = _layers(layout, dossier, edition)
    return found, read_record(submission(found, under=[words]), edition)


def problems_with(layout: LayoutData, dossier: Dossier, edition: Edition) -> Sequence[Problem]:
    try:
        _read(layout, dossier, edition)
    except ClausewiseError as error:
        return error.problems
    return ()


def named_in(layout: LayoutData) -> list[str]:
    return [name for name in layout if name not in _FRAME]


def only(layout: LayoutData, entries: LayoutData) -> LayoutData:
    """These in place of all that it has."""
    return {key: value for key, value in layout.items() if key in _FRAME} | entries


def readings(layout: LayoutData, dossier: Dossier, edition: Edition) -> list[EntryRead]:
    """Where there is a problem, each half is tried by itself, so that one fault hides nothing else."""
    names = named_in(layout)
    try:
        found, record = _read(layout, dossier, edition)
    except ClausewiseError as error:
        if len(names) < 2:
            return [EntryRead(name, problems=error.problems) for name in names]
        halves = names[: len(names) // 2], names[len(names) // 2 :]
        return [x for half in halves for x in readings(only(layout, {n: layout[n] for n in half}), dossier, edition)]
    return [_reading(name, layout[name], found, record) for name in names]


def _reading(name: str, options: Any, found: Layer, record: Record) -> EntryRead:
    if rows := record.tables.get(name):
        filled = {
            cells.field.short_name: (cells, [row for row in range(min(rows.count, _PLACES_KEPT)) if cells.texts[row]])
            for cells in rows.columns.values()
        }
        columns = {column: list(map(cells.place, own)) for column, (cells, own) in filled.items()}
        first = {
            column: f"{cells.as_typed(own[0])} {cells.context(own[0]).unit}".strip()
            for column, (cells, own) in filled.items()
            if own
        }
        return EntryRead(name, rows=rows.count, columns=columns, first_cells=first)
    if isinstance(options, str):
        return EntryRead(name, options)
    for key, value in found.document.data.items():
        if (written := key.partition(" ["))[0] == name and isinstance(value, str):
            return EntryRead(name, f"{value} {written[2][:-1]}".strip(), found.document.place((key,)))
    return EntryRead(name)


def fit(layout: LayoutData, dossier: Dossier, edition: Edition) -> int:
    """How many of its entries and tables it finds; or 0, if it seems to be another lab's.

    A label that is there and cannot be read counts as found, so that the case says what is wrong with it.
    """
    sought = [name for name in named_in(layout) if isinstance(layout[name], dict)]
    has_labels = any("label" in layout[name] for name in sought)
    try:  # with no labels to know the lab by, its tables must be readable
        found = _layers(layout, dossier, edition)[1] if has_labels else _read(layout, dossier, edition)[0]
    except ClausewiseError as error:
        if not has_labels or any(each.code in ("no-file", "no-sheet") for each in error.problems):
            return 0
        lost = sum(not (each.value or each.rows or each.problems) for each in readings(layout, dossier, edition))
    else:
        lost = sum(note.code == "label-not-found" for note in found.notes)
        lost += sum(name in edition.tables and name not in found.document.data for name in sought)
    return len(sought) - lost if lost <= _MOST_LOST * len(sought) else 0


def twin_sheets(layout: LayoutData, dossier: Dossier, edition: Edition) -> list[str]:
    """Other sheets of the form's workbook that have its labels too, as a second specimen's does."""
    form = layout.get("form", {})
    labels = {
        x: layout[x] for x in named_in(layout) if isinstance(layout[x], dict) and layout[x].keys() & _WHERE == {"label"}
    }
    names = [match.name for match in matches(form.get("file", ""), dossier.files)] if labels and "sheet" in form else []
    sheets = [
        sheet for name in names[:1] for sheet in FormFile(dossier.store, name, {}).sheets if sheet != form["sheet"]
    ]
    return [x for x in sheets if fit(only(layout, labels | {"form": form | {"sheet": x}}), dossier, edition)]
