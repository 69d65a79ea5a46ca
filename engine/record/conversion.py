"""Cells of text to values, by the habits of the file that they come from."""

import re
from collections.abc import Callable, Mapping, Sequence

from ..problems import Place, Problem, Unreadable
from ..quantities.cells import NUMERIC, is_blank, moment_value, read_cell, within_range
from ..quantities.dates import Moment, date_order_of, read_moment
from ..quantities.exact import Exact, Value
from ..quantities.spelling import decimal_mark_of
from ..quantities.uncertain import Origin, Uncertain
from ..tables.model import AtPath, Cells, Habits, Note
from ..tables.names import LIMIT_SUFFIX
from .plain_cells import plain_moments, plain_numbers, remember, seen_before

MOST_PROBLEMS = 50  # for one column; the rest are counted
_POINTS_AS_GROUPING = re.compile(r"\.[0-9]{3}\.")
_MENDED_ONCE = ("no-unit", "ambiguous-date", "ambiguous-number")  # in a table file, for the whole column
_DATED = ("date", "datetime")


class Converter:
    def __init__(self, problems: list[Problem], notes: list[Note]) -> None:
        self.problems, self.notes = problems, notes
        self.met_uncertainty = False
        self.clock: list[tuple[Exact, int]] = []

    def convert(self, groups: Sequence[Mapping[str, Cells]]) -> None:
        """Each group is a table's columns, or the single entries."""
        every = [cells for group in groups for cells in group.values()]
        columns = [cells for cells in every if cells.habits.decimal_mark or not seen_before(cells)]
        if not columns:
            return
        texts = list(map(self._as_text, columns))
        foreign = [
            c.habits
            for c, text in zip(columns, texts, strict=True)
            if c.field.kind in NUMERIC and _has_foreign_marks(text)
        ]
        if foreign:  # then a cell that was seen before, such as 1.234, may mean something else here
            columns = every
            self._settle_decimal_marks(foreign, [cells for cells in every if cells.field.kind in NUMERIC])
        if dated := [cells for cells in columns if cells.field.kind in _DATED]:
            self._dates(dated)
        later = []
        for cells in columns:
            if cells.field.kind in NUMERIC:
                later += [] if plain_numbers(cells) else [cells]
            elif cells.field.kind not in _DATED:
                self._words(cells)
        for group in groups if later else ():
            for name in sorted(group, key=lambda name: not name.endswith(LIMIT_SUFFIX)):
                if group[name] in later:
                    self._numbers(name, group[name], group.get(name + LIMIT_SUFFIX))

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
                            f"{cells.field.name} must be one value",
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
                self.notes.append(Note(f"numbers were read with a {mark} as the decimal mark", Place(habits.file)))

    def _each(self, cells: Cells, read: Callable[[int, str], Value]) -> list[Value]:
        values: list[Value] = []
        cells.complete, faults, last = False, 0, 0
        told: set[str] = set()
        for row, cell in enumerate(cells.texts):
            try:
                values.append(None if is_blank(cells.field, cell) else read(row, cell))
            except Unreadable as error:
                values.append(None)
                if error.code in told:
                    continue
                if error.code in _MENDED_ONCE and not isinstance(cells.place, AtPath):
                    told.add(error.code)
                faults, last = faults + 1, row
                if faults <= MOST_PROBLEMS:
                    self.problems.append(error.at(cells.place(row), cells.field.name))
        if faults > MOST_PROBLEMS:
            message = f"{cells.field.name}: {faults} cells in all cannot be read; the last is here"
            self.problems.append(Problem("more", message, cells.place(last), "mend the first ones, and check again"))
        return values

    def _words(self, cells: Cells) -> None:
        seen: dict[str, Value] = {}

        def read(row: int, cell: str) -> Value:
            if cell not in seen:
                seen[cell] = read_cell(cells.field, cell, cells.context(row))
            return seen[cell]

        cells.values = self._each(cells, read)
        remember(cells, seen)

    def _numbers(self, name: str, cells: Cells, limits: Cells | None) -> None:
        seen: dict[str, Value] = {}
        alike = isinstance(cells.unit, str) and limits is None

        def read(row: int, cell: str) -> Value:
            if type(cell) is str and cell in seen:
                return seen[cell]
            origin = Origin("input", name, row)
            value = read_cell(cells.field, cell, cells.context(row), origin, limits.values[row] if limits else None)
            if type(value) is Uncertain:
                self.met_uncertainty = True
            elif alike and type(cell) is str:
                seen[cell] = value
            return value

        cells.values = self._each(cells, read)

    def _dates(self, columns: list[Cells]) -> None:
        if all(map(plain_moments, columns)):
            return
        for habits in dict.fromkeys(cells.habits for cells in columns):
            self._settle_date_order(habits, [cells for cells in columns if cells.habits is habits])
        read = [self._moments(cells) for cells in columns]
        zone = self._common_zone(columns, read)
        zoned = [moment for moments in read for moment in moments if moment and moment.zone is not None]
        if any(moment.zone != zone for moment in zoned):
            ahead = ((moment.seconds, (moment.zone or 0) - zone) for moment in zoned)
            self.clock = sorted({(seconds - lead, lead) for seconds, lead in ahead})
            self.notes.append(Note(f"the times have several offsets, and are all shown in UTC{zone / 3600:+g}"))
        for cells, moments in zip(columns, read, strict=True):
            midnights = cells.habits.bare_midnights and any(moment.has_time for moment in moments if moment)
            for row, moment in enumerate(moments):
                if moment and (moment.zone not in (None, zone) or (midnights and not moment.has_time)):
                    moments[row] = Moment(
                        moment.seconds + (0 if moment.zone is None else zone - moment.zone), True, zone
                    )
            cells.values = [moment and moment_value(cells.field, moment) for moment in moments]
            if cells.field.bounds:
                self._hold_to_range(cells)

    def _moments(self, cells: Cells) -> list[Moment | None]:
        return self._each(cells, lambda _, cell: read_moment(cell.strip(), cells.habits.date_order))

    def _hold_to_range(self, cells: Cells) -> None:
        self._each(cells, lambda row, cell: cells.values[row] and within_range(cells.field, cells.values[row], cell))

    def _settle_date_order(self, habits: Habits, columns: list[Cells]) -> None:
        habits.date_order = habits.date_order or date_order_of(text for cells in columns for text in cells.texts)
        first = next((text for cells in columns for text in cells.texts if re.match(r"\s*\d\d?[-/.]\d", text)), None)
        if first and (habits.date_order or "." in first[:3]):
            self.notes.append(Note(f"dates were read {habits.date_order or 'day-first'}", Place(habits.file)))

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
                self.notes.append(
                    Note(
                        f"times with no zone were taken to be in UTC{offsets[0] / 3600:+g}, like the others",
                        place,
                    )
                )
        return offsets[0] if offsets else 0


def _has_foreign_marks(text: str) -> bool:
    return "," in text or "，" in text or _POINTS_AS_GROUPING.search(text) is not None
