"""A register: one text table or sheet with a record in each row."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from msgspec import Struct
from msgspec.structs import replace

from ..files.document import Document, Path
from ..files.grid import Grid
from ..files.sheets.workbook import Workbook, is_workbook
from ..files.store import Store
from ..files.text.decoding import decode
from ..files.text.delimited import HEAD_ROWS, likeliest_split, read_delimited
from ..files.zips import letters_in
from ..notes import InputFile, Note, ReadAs, note
from ..problems import ClausewiseError, Place, Problem, quoted, refusal, told
from ..quantities.dates import date_order_of
from ..quantities.spelling import decimal_mark_of
from ..quantities.text import fold
from ..quantities.units import is_unit
from ..ruleset.model import RESERVED_KEYS
from ..tables.model import Habits
from ..tables.names import Names
from ..tables.rows import words_of
from ..tables.words import statistic_in
from .hints import DRAFT_A_LAYOUT
from .layers import Layer, input_file

_OUR_SUMMARY = ["source", "id", "ruleset", "edition", "verdict", "reason", "results", "failed", "undecided"]
_FIGURE = re.compile(r"[-<>≤≥ ]*\d+(?:[.,]\d{3})*[.,]\d+ *(?:± *[\d.,]+ *)?([^\d.,].*|)")
_AS_A_CELL = re.compile(rb"(?:^|[,;\t|>\"=]) *ruleset *(?:$|[,;\t|<\"\r])", re.MULTILINE)
UNREAD_SUFFIXES = (".xlsb", ".fods", ".xltx", ".xltm", ".et", ".mht", ".mhtml", ".tab", ".dat")
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class _Sheet(Struct, frozen=True, eq=False):
    """What the rows of one sheet share."""

    outline: Grid  # without its rows
    titles: list[str]
    columns: dict[str, int]
    store: Store
    name: str
    file: InputFile
    notes: list[Note]
    habits: Habits


class SheetRow(Struct, frozen=True, eq=False):
    """It holds no more than its cells, so that it is cheap to send to a worker."""

    sheet: _Sheet
    line: int
    cells: list[str]

    @property
    def source(self) -> str:
        grid = self.sheet.outline
        return f"{grid.file}:{self.line}" if grid.sheet is None else f"{grid.file}, {grid.sheet}!{self.line}"

    def place(self, path: Path = ()) -> Place:
        return self.sheet.outline.place_on(self.line, self.sheet.columns.get(str(path[0]), 0) if path else 0)

    def layer(self) -> Layer:
        sheet, cells, habits = self.sheet, self.cells, self.sheet.habits
        if sheet.outline.separator and any(map(str.strip, cells[max(sheet.columns.values(), default=0) + 1 :])):
            hint = "a decimal comma needs quotes round it, or semicolons between the cells"
            raise refusal("ragged-row", "the row has more cells than the header", self.place(), hint)
        data = {title: cells[at] for title, at in sheet.columns.items() if at < len(cells) and cells[at].strip()}
        if len(data) < len(cells):
            untitled = (at for at, cell in enumerate(cells) if cell.strip() and not any(sheet.titles[at : at + 1]))
            data |= {f"column {at + 1}": cells[at] for at in untitled}
        own = Habits(habits.file, habits.typed, habits.decimal_mark, habits.date_order)
        document = Document(sheet.outline.file, data, self.place)
        return Layer(document, sheet.store, sheet.name, sheet.file, sheet.notes, habits=own)


class Refused(Struct, frozen=True, eq=False):
    """A register, or a sheet of one, that cannot be read."""

    source: str
    error: ClausewiseError

    def layer(self) -> Layer:
        raise self.error


def _header(rows: Sequence[list[str]]) -> tuple[tuple[int, int], int]:
    """The first row with a `ruleset` column or, failing that, the first of the widest rows of words."""
    merits = [
        (
            int("ruleset" in map(fold, row)),
            sum(1 for cell in row if cell.strip()[:1].isalpha() and not set(cell) & set("\t;")),
        )
        for row in rows[:HEAD_ROWS]
    ]
    named = [at for at, merit in enumerate(merits) if merit[0]]
    widest = max((sum(map(bool, row)) for row in rows[:HEAD_ROWS]), default=0)
    wide = [at for at, merit in enumerate(merits) if merit[1] * 2 > widest]
    row = (named or wide or [0])[0]
    return merits[row] if merits else (0, 0), row


def might_be_a_register(store: Store, name: str, only_as_a_cell: bool) -> bool:
    """Of a file that could not be read as one: whether the title of a register's own column is anywhere in it."""
    try:
        text = letters_in(store.read(name))
    except ClausewiseError:
        return True
    return bool(_AS_A_CELL.search(text)) if only_as_a_cell else b"ruleset" in text


def _notes_on(grid: Grid, header: int) -> list[Note]:
    notes = [note("hidden-rows", None, sheet=grid.sheet, count=grid.hidden_rows)] if grid.hidden_rows else []
    if above := tuple(filter(None, map(words_of, grid.rows[:header]))):
        notes.append(
            note("rows-above", grid.place(0), table=grid.sheet or grid.file, count=len(above), words=above[:20])
        )
    return notes


def _is_total(row: list[str], titles: list[str]) -> bool:
    """A closing row of statistics. A panel that is called Max, or one that names its ruleset, is a record."""
    label = statistic_in(next(filter(None, row), ""))
    names_ruleset = any(
        fold(title) == "ruleset" and cell.strip() for title, cell in zip(titles[1:], row[1:], strict=False)
    )
    return bool(label and label.is_whole and (label.is_certain or label.what == "total") and not names_ruleset)


def _is_a_register(grid: Grid, header: int, editions: Sequence[Names]) -> bool:
    """A register has its entries' names across its header. A form has them down the sheet."""

    def entries_in(cells: Iterable[str]) -> set[str]:
        found = (names.meaning(cell) for cell in cells if cell[:1].isalpha() for names in editions)
        return {meaning.name for meaning in found if meaning and meaning.name != "date"}

    across = entries_in(grid.rows[header])
    down = entries_in({cell for row in grid.rows[:HEAD_ROWS] for cell in row}) - across
    is_a_form = len(down) > max(2, len(across))
    has_data = "base" in map(fold, grid.rows[header]) or any(
        _holds_data(x, names) for x in across for names in editions
    )
    return not is_a_form and has_data


def _holds_data(name: str, names: Names) -> bool:
    """A figure, a choice or a table. Any list of goods has numbers and names."""
    meaning = names.meaning(name)
    if meaning is None or meaning.field:
        return bool(meaning and meaning.field and meaning.field.kind != "text")
    return not any(other.name.startswith(f"{name}.") for other in names.known.values())


class Register:
    def __init__(self, store: Store, name: str) -> None:
        self.store, self.name = store, name
        self._notes: list[Note] = []
        data, shown = store.read(name), store.shown(name)
        if is_workbook(data, name):
            workbook = Workbook(data, shown)
            grids, read_as = [workbook.sheet(sheet) for sheet in workbook.names], ReadAs(workbook.kind)
        else:
            text, encoding = decode(data, shown)
            text, separator = likeliest_split(text, lambda rows: _header(rows)[0], None)
            grids, read_as = [read_delimited(text, shown, separator)], ReadAs("text", encoding, separator)
        self.file: InputFile = input_file(store, name, data, read_as._replace(is_register=True))
        self.sheets = [(grid, _header(grid.rows)[1]) for grid in grids if any(map(any, grid.rows))]

    def _titles(self) -> list[set[str]]:
        return [set(map(fold, grid.rows[header])) for grid, header in self.sheets]

    @property
    def names_rulesets(self) -> bool:
        return any("ruleset" in titles for titles in self._titles())

    @property
    def is_our_summary(self) -> bool:
        return any(grid.rows[header][: len(_OUR_SUMMARY)] == _OUR_SUMMARY for grid, header in self.sheets)

    def keep_registers_of(self, editions: Sequence[Names]) -> None:
        """Where only the checker names the ruleset: sets aside the sheets that are plainly no register."""
        kept = [(grid, header) for grid, header in self.sheets if _is_a_register(grid, header, editions)]
        if self.sheets and not kept:
            message = "this is no register: its columns are not the entries of a record"
            raise refusal("not-a-record", message, Place(self.file.name), DRAFT_A_LAYOUT)
        self._notes = [note("no-register", sheet=sheet[0].sheet) for sheet in self.sheets if sheet not in kept]
        self.sheets = kept

    def records(self, every_sheet: bool) -> Iterator[SheetRow | Refused]:
        """Without `every_sheet`, only sheets with a `ruleset` column count."""
        titled = list(zip(self.sheets, self._titles(), strict=True))
        read = [(sheet, titles) for sheet, titles in titled if every_sheet or "ruleset" in titles]
        known = set().union(*(titles for _, titles in read)) - {"", "id", "date", "notes"}
        notes = [*self._notes]
        for (grid, header), titles in titled:
            if every_sheet or "ruleset" in titles:
                continue
            if len(titles & known) > 1:
                message = told("the sheet {sheet} has the register's columns, but not `ruleset`", sheet=grid.sheet)
                yield Refused(
                    f"{grid.file}, {grid.sheet}",
                    refusal("no-ruleset", message, grid.place(header), "add that column"),
                )
            notes.append(note("sheet-not-read", sheet=grid.sheet))
        for (grid, header), _ in read:
            yield from self._rows(grid, header, notes + _notes_on(grid, header))

    def _rows(self, grid: Grid, header: int, notes: list[Note]) -> Iterator[SheetRow]:
        titles, first = [title.strip() for title in grid.rows[header]], header + 1
        units = [cell.strip("[]() ") for cell in grid.rows[first]] if first < len(grid.rows) else []
        if any(units) and "1" not in units and all(map(is_unit, units)):
            titles = [
                f"{title} [{unit}]" if unit.strip("-") and not title.endswith("]") else title
                for title, unit in zip(titles, units + [""] * len(titles), strict=False)
            ]
            first += 1
        columns = {title: at for at, title in enumerate(titles) if title}
        twice = [title for at, title in enumerate(titles) if title and columns[title] != at]
        if twice:
            problem = Problem(
                "duplicate-key",
                told("the column {twice} is given twice", twice=quoted(twice[0])),
                grid.place(header),
                "remove one",
            )
            raise ClausewiseError([problem])
        habits = _habits(grid, first, columns)
        end = next((at + 1 for at in reversed(range(first, len(grid.rows))) if any(grid.rows[at])), first)
        while end - first > 1 and _is_total(grid.rows[end - 1], titles):
            end -= 1
            notes = [*notes, note("register-total", grid.place(end), words=(words_of(grid.rows[end]),))]
        sheet = _Sheet(
            replace(grid, rows=[], lines=[]), titles, columns, self.store, self.name, self.file, notes, habits
        )
        titled = grid.rows[header]
        for row, line in islice(zip(grid.rows, grid.lines, strict=True), first, end):
            if any(map(str.strip, row)) and row != titled:
                yield SheetRow(sheet, line, row)


def _habits(grid: Grid, first: int, columns: dict[str, int]) -> Habits:
    """Settled for the whole file, so that one row's 1,234 or 03/04/2026 is read like the others.

    Quantities show the decimal mark, wherever their unit stands. Bare numbers, which may be names, do if those do not.
    """
    cells = grid.distinct(range(first, len(grid.rows)))
    figures = {title: cells.get(at, set()) for title, at in columns.items() if fold(title) not in RESERVED_KEYS}
    quantities: list[str] = []
    bare: list[str] = []
    for title, own in figures.items():
        if title.endswith(("]", ")")) or "," in title:
            quantities += own
            continue
        units = {cell: found[1] for cell in own if (found := _FIGURE.fullmatch(cell))}
        quantities += [cell for cell, unit in units.items() if unit and is_unit(unit)]
        bare += [cell for cell, unit in units.items() if not unit]
    typed = not grid.separator
    mark = decimal_mark_of(quantities, typed) or decimal_mark_of(bare, typed)
    return Habits(grid.file, typed, mark, date_order_of(chain.from_iterable(islice(grid.rows, first, None))))
