"""What the drafting of a layout finds."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..engine.dossier.layouts.labels import FormSheet
from ..engine.problems import Place


class Sheet(NamedTuple):
    file: str  # from the top of the dossier
    name: str  # empty for a text file
    form: FormSheet


class FoundEntry(NamedTuple):
    name: str
    sheet: Sheet
    options: dict[str, str]
    label_cell: tuple[int, int]
    value_cell: tuple[int, int]
    place: Place
    value: str
    doubt: str = ""  # why it is only a guess


class FoundTable(NamedTuple):
    """One stretch of one file."""

    name: str
    file: str
    options: dict[str, Any]  # its mapping, without the file
    place: Place
    sheet: Sheet | None = None
    rows: range = range(0)  # of the sheet
    keys: Sequence[str] = ()  # its first key column, as it is written
    other_titles: Sequence[str] = ()
    doubt: str = ""


class DraftedTable(NamedTuple):
    name: str
    options: dict[str, Any]
    sources: Sequence[FoundTable]
    doubt: str = ""
