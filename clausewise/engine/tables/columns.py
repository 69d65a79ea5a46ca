"""What each column of a grid is: a column of the table, a companion of one, or nothing that is used."""

import re

import msgspec
from msgspec import Struct

from ..files.grid import Grid
from ..notes import note
from ..problems import Place, Problem, Unreadable, did_you_mean, quoted, told
from ..quantities.cells import NUMERIC
from ..quantities.units import is_unit
from ..ruleset.model import Field
from .header import VALUE_KINDS, Header, columns_called, is_rule
from .mapping import Mapped, TableMapping
from .model import ReaderLog
from .names import Meaning, Names, fits, usable_unit
from .printed_units import Printed, as_unit, hold_to, unbracketed, unit_in_title, unit_stated_in, units_above
from .words import is_figure, is_unit_title

_SAMPLING_WORDS = {"", "smp", "avg", "min", "max", "tot", "std"}


class Source(Struct, eq=False):
    """One column of the table, and where the file holds it."""

    name: str
    field: Field
    columns: tuple[int, ...]  # several are joined by a space
    unit: str = ""
    unit_origin: str = ""  # mapping, header or row
    companions: dict[str, int | None] = msgspec.field(default_factory=dict)  # None: the mapping says that there is none
    remarks: tuple[int, ...] = ()  # columns of words that qualify some of its results

    @property
    def at(self) -> int:
        return self.columns[0]


class ColumnPlan(Struct, eq=False):
    """A grid with its header understood: what each of its columns is for."""

    grid: Grid
    header: Header
    first_data_row: int
    sources: dict[str, Source] = msgspec.field(default_factory=dict)
    others: list[int] = msgspec.field(default_factory=list)  # columns that have a title and no meaning
    unit_row: int | None = None
    samples: list[Source] = msgspec.field(default_factory=list)  # of a wide table

    def title(self, at: int) -> str:
        return self.header.titles[at] if 0 <= at < len(self.header.titles) else ""

    def title_place(self, at: int) -> Place:
        return self.grid.place(self.header.rows[-1] if self.header.rows else self.header.end, at)

    @property
    def every_source(self) -> list[Source]:
        return [*self.sources.values(), *self.samples]

    @property
    def values(self) -> list[Source]:
        """Those that hold numbers or dates."""
        return [source for source in self.every_source if source.field.kind in VALUE_KINDS]

    @property
    def used(self) -> set[int]:
        own = (
            at for source in self.every_source for at in (*source.columns, *source.companions.values(), *source.remarks)
        )
        return {at for at in own if at is not None}


def one_column(wanted: str, header: Header, field: Field | None, names: Names) -> int:
    titles = header.titles
    found = columns_called(wanted, titles, field, names)
    if len(found) == 1:
        return found[0]
    if found:
        message = told(
            "{wanted} could be {headers}",
            wanted=quoted(wanted),
            headers=", ".join(quoted(titles[at]) for at in found[:4]),
        )
        raise Unreadable("ambiguous-column", message, "write more of the header, or the column's number")
    listed = ", ".join(map(quoted, [title for title in titles if title][:12]))
    hint = (
        told("the headers are {listed}", listed=listed)
        if listed
        else "the table has no header; give the column's number"
    )
    raise Unreadable(
        "no-column",
        told("no header begins with the word {wanted}", wanted=quoted(wanted)),
        did_you_mean(wanted, titles, hint),
    )


def mapped_source(mapped: Mapped, columns: tuple[int, ...], header: Header, names: Names) -> Source:
    name, field, unit = mapped.meaning
    assert field
    companions = {
        role: one_column(wanted, header, None, names) if wanted else None for role, wanted in mapped.companions.items()
    }
    if field.kind not in NUMERIC and any(mapped.companions.values()):
        raise Unreadable(
            "shape",
            told("{name} is no number, so it has no unit, qualifier or limit", name=field.short_name),
            "remove that",
        )
    return Source(name, field, columns, unit, "mapping" if unit else "", companions)


def lay_out(grid: Grid, header: Header, names: Names, mapping: TableMapping, log: ReaderLog) -> ColumnPlan:
    plan = ColumnPlan(grid, header, header.end)
    for mapped in mapping.columns:
        try:
            if columns := tuple(one_column(each, header, mapped.meaning.field, names) for each in mapped.sources):
                plan.sources[mapped.meaning.name] = mapped_source(mapped, columns, header, names)
        except Unreadable as error:
            log.problems.append(error.at(mapped.place, grid.file, table_file=grid.file))
    taken = plan.used
    given = {mapped.meaning.name for mapped in mapping.columns}
    given |= {meaning.name for meaning in (mapping.across, mapping.cells and mapping.cells.meaning) if meaning}
    for at, title in enumerate(header.titles):
        if title and at not in taken:
            _take_title(plan, at, names.meaning(title), given, log)
    return plan


def _take_title(plan: ColumnPlan, at: int, meaning: Meaning | None, given: set[str], log: ReaderLog) -> None:
    if meaning is None or meaning.field is None or meaning.name in given:
        plan.others.append(at)
    elif meaning.name in plan.sources:
        message = told("the column {title} is given twice", title=quoted(plan.title(at)))
        hint = "remove one, or say which is meant under `columns:`"
        log.problems.append(Problem("duplicate-key", message, plan.title_place(at), hint))
    else:
        plan.sources[meaning.name] = Source(
            meaning.name, meaning.field, (at,), meaning.unit, "header" if meaning.unit else ""
        )


def settle_units(plan: ColumnPlan, table: str, log: ReaderLog) -> None:
    """Each column gets the unit that the file prints for it, which must agree with all else that names one."""
    _find_unit_row(plan)
    if plan.unit_row is not None:
        log.notes.append(note("unit-row", plan.grid.place(plan.unit_row), table=table))
    for source in plan.every_source:
        _settle_unit(plan, source, log)


def _settle_unit(plan: ColumnPlan, source: Source, log: ReaderLog) -> None:
    is_sample = source.name not in plan.sources
    for printed in _printed_for(plan, source):
        if not is_unit(printed.unit) and source.companions.get("unit_from", 0) is None:
            continue  # the mapping vouches for a spelling that cannot be read
        if is_sample and source.unit_origin == "mapping" and fits(source.field, printed.unit):
            source.unit = ""  # `cells` gives the unit of the samples that print none
        try:
            hold_to(source.unit, source.unit_origin, printed.unit)
        except Unreadable as error:
            if not is_unit(printed.unit):
                error.hint = "if they are the same, add `unit_from: []` to the column"
            log.problems.append(error.at(printed.place, source.name))
            return
        if not source.unit:
            source.unit, source.unit_origin = printed.unit, printed.origin


def hold_remarks_to_units(plan: ColumnPlan, remarks: list[int], log: ReaderLog) -> None:
    """Two exports may be joined in one file, each under a line that names its unit."""
    for source in (each for each in plan.every_source if each.field.kind == "quantity"):
        for index in remarks:
            try:
                if said := unit_stated_in(plan.grid, index, source.at, source.field, source.unit_origin == "header"):
                    hold_to(source.unit, source.unit_origin, said)
            except Unreadable as error:
                log.problems.append(error.at(plan.grid.place(index), source.name))
                break


def unit_below(plan: ColumnPlan, at: int, field: Field) -> str:
    """In the row of units, if there is one."""
    return "" if plan.unit_row is None else as_unit(unbracketed(plan.grid.cell(plan.unit_row, at)), field, True)


def _printed_for(plan: ColumnPlan, source: Source) -> list[Printed]:
    grid, field, at = plan.grid, source.field, source.at
    if field.kind not in NUMERIC:
        return []
    found = []
    if source.unit_origin != "header" and (unit := unit_in_title(plan.title(at), field)):
        found.append(Printed(unit, "header", plan.title_place(at)))
    if plan.unit_row is not None:
        cell = unbracketed(grid.cell(plan.unit_row, at))
        if unit := as_unit(cell, field, True) or (usable_unit(field, cell) if field.kind != "quantity" else ""):
            found.append(Printed(unit, "row", grid.place(plan.unit_row, at)))
    if field.kind == "quantity":
        found += units_above(grid, plan.header, at, field, bool(found) or source.unit_origin == "header")
    return found


def _find_unit_row(plan: ColumnPlan) -> None:
    grid = plan.grid
    below = (
        index
        for index in range(plan.header.end, len(grid.rows))
        if any(grid.rows[index]) and not is_rule(grid.rows[index])
    )
    index = next(below, None)
    if index is None or not _is_unit_row(plan, index):
        return
    plan.unit_row, plan.first_data_row = index, index + 1
    # Some loggers say in one more row how each column was sampled. It has no time and no figure.
    times = [source.at for source in plan.values if source.field.kind == "datetime"]
    for row in grid.rows[index + 1 : index + 2] if times else ():
        if not grid.cell(index + 1, times[0]).strip() and {cell.strip().casefold() for cell in row} <= _SAMPLING_WORDS:
            plan.first_data_row += 1


def _is_unit_row(plan: ColumnPlan, index: int) -> bool:
    """Only if it surely is one: to take a row of data for it would drop that."""
    has_units = is_needed = has_a_name = False
    for source in plan.every_source:
        field, written = source.field, plan.grid.cell(index, source.at).strip()
        cell = unbracketed(written)
        if not cell:
            continue
        if field.kind in NUMERIC and not re.match(r"[-+<>≤≥.,]?\s*\d(?!/|0\^)", cell) and not is_figure(cell):
            is_own = bool(as_unit(cell, field, cell != written)) or (field.kind != "quantity" and cell != written)
            if field.kind == "quantity" and not is_own:
                return False
            has_units = has_units or is_own
            is_needed = is_needed or (is_own and not source.unit and not unit_in_title(plan.title(source.at), field))
        elif field.kind in NUMERIC or (field.kind in VALUE_KINDS and cell[0].isdigit()):
            return False
        elif field.kind not in VALUE_KINDS and not is_unit_title(cell):
            has_a_name = True
    return has_units and (is_needed or not has_a_name)
