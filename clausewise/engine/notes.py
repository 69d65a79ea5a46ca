"""What a reader did that its user should know, as a code with facts. reporters/wording puts it into words."""

from typing import Any, NamedTuple

from .problems import Place


class Note(NamedTuple):
    code: str
    place: Place | None
    facts: tuple[tuple[str, Any], ...]


def note(code: str, place: Place | None = None, **facts: Any) -> Note:
    return Note(code, place, tuple(facts.items()))


class UnusedEntry(NamedTuple):
    name: str
    place: Place | None


class ColumnRead(NamedTuple):
    """Where a table's column was found in its file, and the unit that it was read in."""

    name: str
    header: str  # "" if the file has none
    numbers: tuple[int, ...]  # of its columns, from 1
    unit: str
    unit_from: str  # header, row, column, mapping, or "" if it has none
    place: Place


class ReadAs(NamedTuple):
    kind: str  # YAML, JSON, text, a kind of workbook, Python mapping, or unreadable
    encoding: str = ""
    separator: str = ""
    sheet: str = ""
    is_register: bool = False


class InputFile(NamedTuple):
    name: str  # as reports show it
    sha256: str
    read_as: ReadAs
    path: str = ""  # on disk; for a member of a zip, the zip


class SourceFile(NamedTuple):
    """One of a ruleset's files."""

    name: str
    sha256: str
    path: str


class UnusedFile(NamedTuple):
    file: str
    why: str  # unused, excluded, litter, hidden, report, ruleset or layout


class UnreadFile(NamedTuple):
    """A file, or one sheet of it, that came with a record and was not read."""

    file: str
    may_hold_entries: bool  # as a table or a workbook may, and a PDF may not
    by_layout: bool  # the record was found by a layout, and so that is where to name it
    sheet: str = ""


class Override(NamedTuple):
    """What the checker's own entries changed in a record: as typed, a table's count of rows, or None for nothing."""

    name: str
    title: str
    key: tuple[str | int, ...]
    value: str | int | None
    replaced: str | int | None
    place: Place | None
    replaced_place: Place | None
