"""Cells of text to values, by the habits of the file that they come from."""

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import timedelta, tzinfo
from functools import partial
from operator import attrgetter
from typing import TypeVar, cast

from ..notes import note
from ..problems import Place, Problem, Unreadable, told
from ..quantities.cells import NUMERIC, is_blank, moment_value, read_cell, within_range
from ..quantities.dates import UNSURE, Moment, date_order_of, read_moment
from ..quantities.exact import Exact
from ..quantities.interval import Number
from ..quantities.shares import Origin
from ..quantities.spelling import POINTS_AS_GROUPING, Broken, DateCell, decimal_mark_of
from ..quantities.uncertain import Uncertain
from ..quantities.values import Value
from ..quantities.zones import offsets_in
from .model import AtPath, Cells, Habits, ReaderLog
from .names import LIMIT_SUFFIX
from .plain_cells import plain_moments, plain_numbers, plain_words

MOST_PROBLEMS = 50  # for one column; the rest are counted
_T = TypeVar("_T")
_MENDED_ONCE = (
    "no-unit",
    "ambiguous-date",
    "ambiguous-number",
    "missing-code",
)  # in a table file, for the whole column
_DATED = ("date", "datetime")


class Converter:
    def __init__(self, log: ReaderLog) -> None:
        self.problems, self.notes = log.problems, log.notes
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
            self._dates(dated)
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

    def _each(self, cells: Cells, read: Callable[[int, str], _T]) -> list[_T | None]:
        values: list[_T | None] = []
        cells.complete, faults, last = False, 0, 0
        said: set[str] = set()
        for row, cell in enumerate(cells.texts):
            try:
                values.append(None if is_blank(cells.field, cell) else read(row, cell))
            except Unreadable as error:
                values.append(None)
                if error.code in said:
                    continue
                is_the_headers = error.code in ("wrong-unit", "unknown-unit") and cell.strip()[-1:].isdigit()
                if (error.code in _MENDED_ONCE or is_the_headers) and not isinstance(cells.place, AtPath):
                    said.add(error.code)
                faults, last = faults + 1, row
                if faults <= MOST_PROBLEMS:
                    self.problems.append(error.at(cells.place(row), cells.field.name))
        if faults > MOST_PROBLEMS:
            message = told(
                "{name}: {faults} cells in all cannot be read; the last is here", name=cells.field.name, faults=faults
            )
            self.problems.append(Problem("more", message, cells.place(last), "mend the first ones, and check again"))
        return values

    def _words(self, cells: Cells) -> None:
        seen: dict[str, Value] = {}

        def read(row: int, cell: str) -> Value:
            if type(cell) is DateCell:
                return read_cell(cells.field, cell, cells.context(row))
            if cell not in seen:
                seen[cell] = read_cell(cells.field, cell, cells.context(row))
            return seen[cell]

        cells.values = self._each(cells, read)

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

        cells.values = self._each(cells, read)

    def _dates(self, columns: list[Cells]) -> None:
        zones = {cells.habits.zone for cells in columns} - {None}
        others = columns if zones else [cells for cells in columns if not plain_moments(cells)]
        for habits in dict.fromkeys(cells.habits for cells in others):
            self._settle_date_order(habits, [cells for cells in others if cells.habits is habits])
        found = {cells: self._moments(cells) for cells in others}
        if not any(moment and moment.zone is not None for moments in found.values() for moment in moments):
            columns = others  # with no offset anywhere, the plain ones stand as they are
        read = [found[cells] if cells in found else self._moments(cells) for cells in columns]
        for cells, moments in zip(columns, read, strict=True):
            if cells.habits.bare_midnights and any(moment.has_time for moment in moments if moment):
                moments[:] = [moment and moment._replace(has_time=True) for moment in moments]
            if local := cells.habits.zone or (next(iter(zones)) if len(zones) == 1 else None):
                self._put_in_zone(local, cells, moments)
        zone = self._common_zone(columns, read)
        zoned = [moment for moments in read for moment in moments if moment and moment.zone is not None]
        if any(moment.zone != zone for moment in zoned):
            ahead = ((moment.seconds, (moment.zone or 0) - zone) for moment in zoned)
            self.clock = sorted({(seconds - lead, lead) for seconds, lead in ahead})
            self.notes.append(note("zones-moved", zone=f"UTC{zone / 3600:+g}"))
        for cells, moments in zip(columns, read, strict=True):
            for row, moment in enumerate(moments):
                if moment and moment.zone is not None and moment.zone != zone:
                    moments[row] = Moment(moment.seconds + zone - moment.zone, True, zone)
            cells.values = [moment and moment_value(cells.field, moment) for moment in moments]
            if cells.field.bounds:
                self._hold_to_range(cells)

    def _moments(self, cells: Cells) -> list[Moment | None]:
        def read(row: int, cell: str) -> Moment:
            if type(cell) is Broken:
                raise Unreadable(*cell.fault)
            return read_moment(cell.strip(), cells.habits.date_order)

        return self._each(cells, read)

    def _put_in_zone(self, zone: tzinfo, cells: Cells, moments: list[Moment | None]) -> None:
        printed = cells.habits.printed_zone
        for row, offset in enumerate(offsets_in(zone, moments)):
            moment = moments[row]
            if printed and isinstance(offset, int) and timedelta(seconds=offset) != printed.utcoffset(None):
                message = told(
                    "the file says {printed} here, where {by} says {stated}",
                    printed=printed,
                    by=told("the mapping"),
                    stated=zone,
                )
                self.problems.append(
                    Problem("ambiguous-zone", message, cells.place(row), "take `time_zone` out of the mapping")
                )
                return
            if isinstance(offset, Unreadable):
                self.problems.append(offset.at(cells.place(row), cells.field.name))
                moments[row] = None
            elif moment and offset is not None:
                moments[row] = moment._replace(zone=offset)
                if cells.habits.zone is None:
                    self.notes.append(note("zone-assumed", Place(cells.habits.file), zone=str(zone)))

    def _hold_to_range(self, cells: Cells) -> None:
        moments = cast(list[Number | None], cells.values)
        self._each(cells, lambda row, cell: (moment := moments[row]) and within_range(cells.field, moment, cell))

    def _settle_date_order(self, habits: Habits, columns: list[Cells]) -> None:
        habits.date_order = habits.date_order or date_order_of(text for cells in columns for text in cells.texts)
        first = next((text for cells in columns for text in cells.texts if re.match(r"\s*\d\d?[-/.]\d", text)), None)
        if first and habits.date_order != UNSURE and (habits.date_order or "." in first[:3]):
            self.notes.append(note(habits.date_order or "day-first", Place(habits.file)))

    def _common_zone(self, columns: list[Cells], read: list[list[Moment | None]]) -> int:
        """Times are kept on the lab's own clock. With several offsets, all are moved to the most western."""
        zones = {moment.zone for moments in read for moment in moments if moment and moment.has_time}
        offsets = sorted(zone for zone in zones if zone is not None)
        if offsets and None in zones:
            place = next(
                cells.place(row) for cells, moments in zip(columns, read, strict=True)
                for row, moment in enumerate(moments) if moment and moment.has_time and moment.zone is None
            )  # fmt: skip
            if len(offsets) > 1:
                message = "this time has no zone, while the record's other times are in several"
                self.problems.append(Problem("ambiguous-zone", message, place, "add its offset, such as +03:00"))
            else:
                self.notes.append(note("zone-assumed", place, zone=f"UTC{offsets[0] / 3600:+g}"))
        return offsets[0] if offsets else 0


def _place_among(whole: Cells, rows: list[int], row: int) -> Place:
    return whole.place(rows[row])


def _has_foreign_marks(text: str) -> bool:
    return "," in text or "，" in text or POINTS_AS_GROUPING.search(text) is not None
