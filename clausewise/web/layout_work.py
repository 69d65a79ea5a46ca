"""A layout while it is being worked on, and what its page shows of it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from msgspec import Struct

from ..drafting.draft import draft_of, home_and_names
from ..drafting.model import Sheet
from ..drafting.sheet_tables import input_tables
from ..drafting.trial import EntryRead, LayoutData, only, readings
from ..engine.dossier.discovery import Dossier
from ..engine.dossier.layouts.forms import FormFile
from ..engine.dossier.register import SUFFIXES
from ..engine.files.grid import column_letters
from ..engine.problems import ClausewiseError, Place
from ..engine.ruleset.model import Edition, Ruleset
from ..forms.demands import OPTIONAL, Demands
from ..reporters.wording.templates import labelled, retold, say

ROWS_SHOWN, _COLUMNS_SHOWN = 150, 40


class Guess(Struct, frozen=True):
    name: str
    options: dict[str, Any]
    why: str


class Work(Struct, frozen=True):
    layout: LayoutData
    guesses: list[Guess] = []
    name: str = ""

    @property
    def open_guesses(self) -> list[tuple[int, Guess]]:
        return [(at, guess) for at, guess in enumerate(self.guesses) if guess.name not in self.layout]


class ShownCell(NamedTuple):
    row: int
    column: int
    address: str
    text: str
    read_as: str  # the title of what is read from it
    is_faulty: bool


def drafted(dossier: Dossier, ruleset: Ruleset) -> Work:
    draft = draft_of(dossier, ruleset, None)
    guesses = [Guess(each.name, options, retold(each.doubt)) for each, options in draft.entries if each.doubt]
    guesses += [Guess(each.name, each.options, retold(each.doubt)) for each in draft.tables if each.doubt]
    return Work({"ruleset": ruleset.id, **({"form": draft.form} if draft.form else {}), **draft.sure}, guesses)


def guesses_read(work: Work, dossier: Dossier, edition: Edition) -> Iterator[tuple[int, Guess, EntryRead]]:
    for at, guess in work.open_guesses:
        yield at, guess, readings(only(work.layout, {guess.name: guess.options}), dossier, edition)[0]


def sheets_in(dossier: Dossier) -> list[tuple[str, str, FormFile]]:
    """Each with its file's name and its own. Workbooks come first."""
    home, names = home_and_names(dossier)
    found = []
    for name in (name for name in names if name.lower().endswith(SUFFIXES)):
        with suppress(ClausewiseError):  # the case lists it as not read
            file = FormFile(dossier.store, home + name, {})
            found += [(name, sheet, file) for sheet in file.sheets]
    return sorted(found, key=lambda each: (not each[1], each[0].count("/")))


def title_of(name: str, edition: Edition) -> str:
    if name == "id":
        return say("Your own number for this test")
    entry = edition.entries.get(name) or edition.tables.get(name)
    return entry.title or name if entry else name


def choices(edition: Edition) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """All that a cell can be said to be, in groups. A name that ends in + joins a second column to the first."""
    fields = [
        (name, title_of(name, edition)) for name, each in edition.entries.items() if not each.table and not each.derived
    ]
    yield (
        say("Single entries: point at the value"),
        sorted([("id", title_of("id", edition)), *fields], key=lambda x: x[1]),
    )
    for table in input_tables(edition):
        columns = [each for each in edition.entries.values() if each.table == table.name]
        own = [
            (x.name, say("{title} (stated result)", title=x.title) if x.derived else x.title or x.name) for x in columns
        ]
        own += [
            (f"{x.name}+", say("{title}: its time of day", title=x.title))
            for x in columns
            if x.kind == "datetime" and not x.derived
        ]
        yield say("{table}: point at the column's title", table=table.title or table.name), own
    stated = [(name, each.title or name) for name, each in edition.entries.items() if not each.table and each.derived]
    yield say("Stated results: point at the value"), stated


def not_found(work: Work, edition: Edition) -> list[tuple[str, str]]:
    """Each with how much it is needed."""
    demands = Demands(edition)
    names = [*edition.fields, *(table.name for table in input_tables(edition))]
    lacking = (name for name in names if name not in work.layout and demands.get(name, OPTIONAL) != OPTIONAL)
    return [(title_of(name, edition), demands[name]) for name in lacking]


def cells_shown(sheet: Sheet, found: Sequence[EntryRead], edition: Edition, first: int) -> list[list[ShownCell]]:
    """In a text file a place is a whole line, so there a cell is marked with its line."""
    titles: dict[Place, str] = {each.place: title_of(each.name, edition) for each in found if each.place}
    for table in found:
        for column, places in table.columns.items():
            own = title_of(f"{table.name}.{column}", edition) if sheet.name else ""
            titles |= dict.fromkeys(places, labelled(title_of(table.name, edition), own))
    faulty, grid = {problem.place for each in found for problem in each.problems}, sheet.form.grid
    rows = range(first, min(len(grid.rows), first + ROWS_SHOWN))
    width = min(_COLUMNS_SHOWN, max((len(grid.rows[row]) for row in rows), default=0))

    def shown(row: int, column: int) -> ShownCell:
        place, text = grid.place(row, column), grid.cell(row, column)[:200]
        address = f"{column_letters(column)}{grid.lines[row]}"
        return ShownCell(row, column, address, text, titles.get(place, "") if text else "", place in faulty)

    return [[shown(row, column) for column in range(width)] for row in rows]
