"""Cells of text to values, by the habits of the file that they come from."""

from collections.abc import Mapping, Sequence
from functools import partial
from operator import attrgetter

from ..notes import note
from ..problems import Place, Problem, told
from ..quantities.cells import NUMERIC, read_cell
from ..quantities.exact import Exact
from ..quantities.shares import Origin
from ..quantities.spelling import POINTS_AS_GROUPING, DateCell, decimal_mark_of
from ..quantities.uncertain import Uncertain
from ..quantities.values import Value
from .cell_by_cell import read_each
from .date_columns import read_dates
from .model import Cells, Habits, ReaderLog
from .names import LIMIT_SUFFIX
from .plain_cells import plain_numbers, plain_words

_DATED = ("date", "datetime")


class Converter:
    def __init__(self, log: ReaderLog) -> None:
        self.problems, self.notes = log.problems, log.notes
        self._log = log
        self.met_uncertainty = False
        self.clock: list[tuple[Exact, int]] = []
        self._pieces: dict[Cells, tuple[Cells, list[int]]] = {}  # one file's share of a column: the whole, and its rows

    def convert(self, groups: Sequence[Mapping[str, Cells]]) -> None:
        """Each group is a table's columns, or the single entries."""
        every = [cells for group in groups for cells in group.values()]
        if any(map(attrgetter("habits_by_row"), every)):
            every = [piece for cells in every for piece in self._by_file(cells)]
        columns = [cells for cells in every if not (plain_numbers(cells) or plain_words(cells))]
        later = self._convert_at_once(columns, every) if columns else []
        for piece in self._pieces:
            self._put_back(piece)
        for group in groups if later else ():
            for name in sorted(group, key=lambda name: not name.endswith(LIMIT_SUFFIX)):
                for cells in later:
                    if self._pieces.get(cells, (cells,))[0] is group[name]:
                        self._numbers(name, cells, group.get(name + LIMIT_SUFFIX))
                        self._put_back(cells)

    def _by_file(self, whole: Cells) -> list[Cells]:
        if not whole.habits_by_row:
            return [whole]
        rows_of: dict[Habits, list[int]] = {}
        for row, habits in enumerate(whole.habits_by_row):
            rows_of.setdefault(habits, []).append(row)
        whole.values, pieces = [None] * len(whole.texts), []
        for habits, rows in rows_of.items():
            unit = whole.unit if isinstance(whole.unit, str) else [whole.unit[row] for row in rows]
            texts, place = [whole.texts[row] for row in rows], partial(_place_among, whole, rows)
            pieces.append(Cells(whole.field, texts, unit, place, habits))
            self._pieces[pieces[-1]] = whole, rows
        return pieces

    def _put_back(self, piece: Cells) -> None:
        whole, rows = self._pieces.get(piece, (piece, []))
        for row, value in zip(rows, piece.values, strict=False):
            whole.values[row] = value

    def _convert_at_once(self, columns: list[Cells], every: list[Cells]) -> list[Cells]:
        """Gives the columns of numbers that must be read cell by cell, after their detection limits."""
        texts = {cells: self._as_text(cells) for cells in columns}
        foreign = [
            cells.habits for cells in columns if cells.field.kind in NUMERIC and _has_foreign_marks(texts[cells])
        ]
        if foreign:  # then a cell that looked plain, such as 1.234, may mean something else here
            columns = every
            self._settle_decimal_marks(foreign, [cells for cells in every if cells.field.kind in NUMERIC])
        if dated := [cells for cells in columns if cells.field.kind in _DATED]:
            self.clock = read_dates(dated, self._log)
        for cells in columns:
            if cells.field.kind not in NUMERIC and cells.field.kind not in _DATED:
                self._words(cells)
        return [cells for cells in columns if cells.field.kind in NUMERIC and not (foreign and plain_numbers(cells))]

    def _as_text(self, cells: Cells) -> str:
        """Make every cell a string, and join them for the checks that can look at a column in one go."""
        try:
            return "\n".join(cells.texts) + "\n"
        except TypeError:
            for row, cell in enumerate(cells.texts):
                if isinstance(cell, bool):
                    cells.texts[row] = "true" if cell else "false"
                elif not isinstance(cell, str):
                    cells.texts[row] = ""
                    if cell is not None:
                        message, hint = (
                            told("{name} must be one value", name=cells.field.name),
                            "write it like `4.5 L`, with no [ ] or { }",
                        )
                        self.problems.append(Problem("shape", message, cells.place(row), hint))
            return "\n".join(cells.texts) + "\n"

    def _settle_decimal_marks(self, files: list[Habits], columns: list[Cells]) -> None:
        for habits in dict.fromkeys(files):
            if not habits.decimal_mark:
                texts = (text for cells in columns if cells.habits is habits for text in cells.texts)
                habits.decimal_mark = decimal_mark_of(texts, habits.typed)
            if mark := {",": "comma", "either": "comma", ".": "point"}.get(habits.decimal_mark):
                self.notes.append(note(f"decimal-{mark}", Place(habits.file)))

    def _words(self, cells: Cells) -> None:
        seen: dict[str, Value] = {}

        def read(row: int, cell: str) -> Value:
            if type(cell) is DateCell:
                return read_cell(cells.field, cell, cells.context(row))
            if cell not in seen:
                seen[cell] = read_cell(cells.field, cell, cells.context(row))
            return seen[cell]

        cells.values = read_each(cells, read, self.problems)

    def _numbers(self, name: str, cells: Cells, limits: Cells | None) -> None:
        seen: dict[str, Value] = {}
        alike = isinstance(cells.unit, str) and limits is None

        def read(row: int, cell: str) -> Value:
            if type(cell) is str and cell in seen:
                return seen[cell]
            own_row = self._pieces[cells][1][row] if cells in self._pieces else row
            origin = Origin("input", name, own_row)
            value = read_cell(cells.field, cell, cells.context(row), origin, limits.values[own_row] if limits else None)
            if type(value) is Uncertain:
                self.met_uncertainty = True
            elif alike and type(cell) is str:
                seen[cell] = value
            return value

        cells.values = read_each(cells, read, self.problems)


def _place_among(whole: Cells, rows: list[int], row: int) -> Place:
    return whole.place(rows[row])


def _has_foreign_marks(text: str) -> bool:
    return "," in text or "，" in text or POINTS_AS_GROUPING.search(text) is not None
