"""A record's columns of dates and times, read together so that all end up on one clock."""

import re
from collections.abc import Iterator
from datetime import timedelta, tzinfo
from typing import TypeAlias, cast

from ..notes import note
from ..problems import Place, Problem, Unreadable, told
from ..quantities.cells import moment_value, within_range
from ..quantities.dates import UNSURE, Moment, date_order_of, read_moment
from ..quantities.exact import Exact
from ..quantities.interval import Number
from ..quantities.spelling import Broken
from ..quantities.zones import offsets_in
from .cell_by_cell import read_each
from .model import Cells, Habits, ReaderLog
from .plain_cells import plain_moments

_Column: TypeAlias = list[Moment | None]
_Columns: TypeAlias = dict[Cells, _Column]


def read_dates(columns: list[Cells], log: ReaderLog) -> list[tuple[Exact, int]]:
    """Fills in their values. If the times have several offsets, gives each with how far ahead it was written."""
    named_zones = {cells.habits.zone for cells in columns if cells.habits.zone}
    found = _moments_in(columns, bool(named_zones), log)
    only_zone = next(iter(named_zones)) if len(named_zones) == 1 else None
    for cells, moments in found.items():
        _give_midnights_a_time(cells, moments)
        if local := cells.habits.zone or only_zone:
            _put_in_zone(local, cells, moments, log)
    offset = _common_offset(found, log)
    clock = _clock(found, offset, log)
    for cells, moments in found.items():
        cells.values = [moment and moment_value(cells.field, _moved(moment, offset)) for moment in moments]
        if cells.field.bounds:
            _hold_to_range(cells, log)
    return clock


def _moments_in(columns: list[Cells], has_zones: bool, log: ReaderLog) -> _Columns:
    """With no offset anywhere, plain columns get their values at once and are left out."""
    others = columns if has_zones else [cells for cells in columns if not plain_moments(cells)]
    for habits in dict.fromkeys(cells.habits for cells in others):
        _settle_date_order(habits, [cells for cells in others if cells.habits is habits], log)
    found = {cells: _moments(cells, log) for cells in others}
    if not any(_with_offsets(found)):
        return found
    return {cells: found[cells] if cells in found else _moments(cells, log) for cells in columns}


def _settle_date_order(habits: Habits, columns: list[Cells], log: ReaderLog) -> None:
    habits.date_order = habits.date_order or date_order_of(text for cells in columns for text in cells.texts)
    first = next((text for cells in columns for text in cells.texts if re.match(r"\s*\d\d?[-/.]\d", text)), None)
    if first and habits.date_order != UNSURE and (habits.date_order or "." in first[:3]):
        log.notes.append(note(habits.date_order or "day-first", Place(habits.file)))


def _moments(cells: Cells, log: ReaderLog) -> _Column:
    def read(row: int, cell: str) -> Moment:
        if type(cell) is Broken:
            raise Unreadable(*cell.fault)
        return read_moment(cell.strip(), cells.habits.date_order)

    return read_each(cells, read, log.problems)


def _with_offsets(found: _Columns) -> Iterator[Moment]:
    return (moment for moments in found.values() for moment in moments if moment and moment.zone is not None)


def _give_midnights_a_time(cells: Cells, moments: _Column) -> None:
    """In a log that a spreadsheet exported, midnight is a date with no time."""
    if cells.habits.bare_midnights and any(moment.has_time for moment in moments if moment):
        for row, moment in enumerate(moments):
            if moment:
                moments[row] = moment._replace(has_time=True)


def _put_in_zone(zone: tzinfo, cells: Cells, moments: _Column, log: ReaderLog) -> None:
    printed = cells.habits.printed_zone
    for row, offset in enumerate(offsets_in(zone, moments)):
        moment = moments[row]
        if printed and isinstance(offset, int) and timedelta(seconds=offset) != printed.utcoffset(None):
            by, hint = told("the mapping"), "take `time_zone` out of the mapping"
            message = told(
                "the file says {printed} here, where {by} says {stated}", printed=printed, by=by, stated=zone
            )
            log.problems.append(Problem("ambiguous-zone", message, cells.place(row), hint))
            return
        if isinstance(offset, Unreadable):
            log.problems.append(offset.at(cells.place(row), cells.field.name))
            moments[row] = None
        elif moment and offset is not None:
            moments[row] = moment._replace(zone=offset)
            if cells.habits.zone is None:
                log.notes.append(note("zone-assumed", Place(cells.habits.file), zone=str(zone)))


def _common_offset(found: _Columns, log: ReaderLog) -> int:
    """Times are kept on the lab's own clock. With several offsets, all are moved to the most western."""
    offsets = sorted({moment.zone or 0 for moment in _with_offsets(found) if moment.has_time})
    if offsets and (place := _first_time_with_no_offset(found)):
        if len(offsets) > 1:
            message = "this time has no zone, while the record's other times are in several"
            log.problems.append(Problem("ambiguous-zone", message, place, "add its offset, such as +03:00"))
        else:
            log.notes.append(note("zone-assumed", place, zone=f"UTC{offsets[0] / 3600:+g}"))
    return offsets[0] if offsets else 0


def _first_time_with_no_offset(found: _Columns) -> Place | None:
    for cells, moments in found.items():
        for row, moment in enumerate(moments):
            if moment and moment.has_time and moment.zone is None:
                return cells.place(row)
    return None


def _clock(found: _Columns, offset: int, log: ReaderLog) -> list[tuple[Exact, int]]:
    leads = [(moment.seconds, (moment.zone or 0) - offset) for moment in _with_offsets(found)]
    if not any(lead for _, lead in leads):
        return []
    log.notes.append(note("zones-moved", zone=f"UTC{offset / 3600:+g}"))
    return sorted({(seconds - lead, lead) for seconds, lead in leads})


def _moved(moment: Moment, offset: int) -> Moment:
    if moment.zone is None or moment.zone == offset:
        return moment
    return Moment(moment.seconds + offset - moment.zone, True, offset)


def _hold_to_range(cells: Cells, log: ReaderLog) -> None:
    values = cast(list[Number | None], cells.values)
    read_each(cells, lambda row, cell: (value := values[row]) and within_range(cells.field, value, cell), log.problems)
