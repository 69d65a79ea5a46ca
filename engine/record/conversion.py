"""Cells of text to values, by the habits of the file that they come from."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

from ..language.decision import ORDERINGS
from ..problems import Place, Problem, Unreadable
from ..quantities.dates import Moment, date_order_of, read_moment
from ..quantities.exact import Value, exact
from ..quantities.spelling import decimal_mark_of
from ..quantities.uncertain import Uncertain
from ..ruleset.cells import NUMERIC, is_blank, moment_value, read_cell, unit_for, within_range
from .model import AtPath, Cells, Habits, Note
from .names import LIMIT_SUFFIX

MOST_PROBLEMS = 50  # for one column; the rest are counted
_PLAIN_NUMBERS = re.compile(r"(?:-?[0-9]{1,20}+(?:\.[0-9]{1,20}+)?+\n)++")
_FOREIGN_MARKS = re.compile(r",|\.\d{3}\.")
_MOST_REMEMBERED = 5000


class Converter:
    def __init__(self, problems: list[Problem], notes: list[Note]) -> None:
        self.problems, self.notes = problems, notes
        self.met_uncertainty = False

    def convert(self, groups: Sequence[Mapping[str, Cells]]) -> None:
        """Each group is a table's columns, or the single entries."""
        columns = [cells for group in groups for cells in group.values()]
        joined = [self._as_text(cells) for cells in columns]
        self._settle_decimal_marks(
            [(c, text) for c, text in zip(columns, joined, strict=True) if c.field.kind in NUMERIC]
        )
        if dated := [cells for cells in columns if cells.field.kind in ("date", "datetime")]:
            self._dates(dated)
        later = []
        for cells, text in zip(columns, joined, strict=True):
            if cells.field.kind in NUMERIC:
                later += [] if _plain_numbers(cells, text) else [cells]
            elif cells.field.kind not in ("date", "datetime"):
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

    def _settle_decimal_marks(self, columns: list[tuple[Cells, str]]) -> None:
        for habits in dict.fromkeys(cells.habits for cells, text in columns if _FOREIGN_MARKS.search(text)):
            if not habits.decimal_mark:
                texts = (text for cells, _ in columns if cells.habits is habits for text in cells.texts)
                habits.decimal_mark = decimal_mark_of(texts, habits.typed)
            how = {
                ",": "a comma as the decimal mark",
                "either": "a comma as the decimal mark",
                ".": "a point as the decimal mark",
            }
            if habits.decimal_mark in how:
                self.notes.append(Note(f"numbers were read with {how[habits.decimal_mark]}", Place(habits.file)))

    def _each(self, cells: Cells, read: Callable[[int, str], Value]) -> list[Value]:
        values: list[Value] = []
        faults = 0
        for row, cell in enumerate(cells.texts):
            try:
                values.append(None if is_blank(cells.field, cell) else read(row, cell))
            except Unreadable as error:
                values.append(None)
                faults += 1
                if faults <= (1 if error.code in ("no-unit", "ambiguous-date") else MOST_PROBLEMS):
                    self.problems.append(error.at(cells.place(row), cells.field.name))
                last = row
        if faults > MOST_PROBLEMS:
            message = f"{cells.field.name}: {faults} cells in all cannot be read; the last is here"
            self.problems.append(Problem("more", message, cells.place(last), "mend the first ones, and check again"))
        return values

    def _words(self, cells: Cells) -> None:
        field = cells.field
        remembered = field.memory.setdefault("words", {})
        try:
            cells.values, cells.complete = [remembered[cell] for cell in cells.texts], True
        except KeyError:
            if len(remembered) > _MOST_REMEMBERED:
                remembered = field.memory["words"] = {}

            def read(row: int, cell: str) -> Value:
                if cell not in remembered:
                    remembered[cell] = read_cell(field, cell, cells.context(row))
                return remembered[cell]

            cells.values = self._each(cells, read)

    def _numbers(self, name: str, cells: Cells, limits: Cells | None) -> None:
        seen: dict[str, Value] = {}
        alike = isinstance(cells.unit, str) and limits is None

        def read(row: int, cell: str) -> Value:
            if type(cell) is str and cell in seen:
                return seen[cell]
            label = f"{name}#{row}" if cells.field.table else name
            value = read_cell(cells.field, cell, cells.context(row), label, limits.values[row] if limits else None)
            if type(value) is Uncertain:
                self.met_uncertainty = True
            elif alike and type(cell) is str:
                seen[cell] = value
            return value

        cells.values = self._each(cells, read)

    def _dates(self, columns: list[Cells]) -> None:
        for habits in dict.fromkeys(cells.habits for cells in columns):
            self._settle_date_order(habits, [cells for cells in columns if cells.habits is habits])
        read = [self._moments(cells) for cells in columns]
        zone = self._common_zone(columns, read)
        for cells, moments in zip(columns, read, strict=True):
            # Spreadsheets export midnight as a bare date.
            midnights = not isinstance(cells.place, AtPath) and any(moment.has_time for moment in moments if moment)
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


def _plain_numbers(cells: Cells, joined: str) -> bool:
    """The fast path: a column of plain decimals in one unit, all in range. Anything else goes cell by cell."""
    field, unit, count = cells.field, cells.unit, len(cells.texts)
    if not isinstance(unit, str) or cells.habits.decimal_mark not in ("", "."):
        return False
    digits = cells.texts
    if count and " " in digits[0]:
        unit = digits[0].partition(" ")[2]
        if joined.count(f" {unit}\n") != count:
            return False
        joined = joined.replace(f" {unit}\n", "\n")
        digits = joined.split("\n", count)[:-1]
    if not _PLAIN_NUMBERS.fullmatch(joined) or joined.count("\n") != count or (scale := _scale(field, unit)) is None:
        return False
    factor, zero = scale
    values = list(map(exact, digits)) if factor == 1 else [exact(cell) * factor for cell in digits]
    if zero:
        values = [value + zero for value in values]
    if field.kind == "count" and (factor != 1 or "." in joined or "-" in joined):
        return False
    for bound in field.bounds:
        if not ORDERINGS[bound.sign]((min if bound.sign[0] == ">" else max)(values), bound.value):
            return False
    cells.values, cells.complete = values, True
    return True


@lru_cache(maxsize=4096)
def _scale(field: Value, written: str) -> tuple[Value, Value] | None:
    try:
        unit = unit_for(field, written)
    except Unreadable:
        return None
    return None if unit is None else (unit.factor, 0 if field.type.is_difference else unit.zero)
