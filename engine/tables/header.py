"""Finds a grid's header among its title rows, and what each column is."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ..files.delimited import HEAD_ROWS
from ..files.grid import Grid
from ..problems import Problem, Unreadable, did_you_mean, quoted
from ..quantities.cells import NUMERIC
from ..quantities.text import fold
from ..quantities.units import is_unit, read_unit
from ..ruleset.model import Field
from .mapping import TableMapping
from .names import Meaning, Names, fits, readings, unit_in, usable_unit

_SAMPLING_WORDS = {"", "smp", "avg", "min", "max", "tot", "std"}


class Source(NamedTuple):
    meaning: Meaning
    columns: tuple[int, ...]


@dataclass
class Header:
    row: int  # -1 if the grid has none
    titles: list[str]
    first_data_row: int
    unit_row: int | None = None
    sources: dict[str, Source] = field(default_factory=dict)
    others: list[int] = field(default_factory=list)  # columns that have a title and no meaning


def _matches(wanted: str, titles: list[str], field: Field | None = None) -> list[int]:
    """A header, the same without its unit, or its beginning; failing those, a column number."""
    wanted, folded = fold(wanted), [fold(title) for title in titles]
    if wanted.isdecimal():
        return [int(wanted) - 1] if 0 < int(wanted[:6]) <= 16_384 else []
    begun = [at for at, title in enumerate(folded) if title.startswith(wanted)]
    whole = [at for at in begun if folded[at] == wanted]

    def is_named(title: str) -> bool:
        splits = (split for split in readings(title) if fold(split[0]) == wanted)
        return any(marked or (field and fits(field, unit)) for _, unit, marked in splits)

    named = [at for at in begun if is_named(titles[at])]
    return whole or named or begun


def _merit(row: list[str], names: Names, mapping: TableMapping) -> int:
    words = [source for mapped in mapping.columns for source in mapped.sources if not source.isdecimal()]
    found = {at for word in words for at in _matches(word, row)[:1]}
    return len(found | {at for at, cell in enumerate(row) if cell and not cell[0].isdigit() and names.meaning(cell)})


def _numbered_start(rows: list[list[str]], mapping: TableMapping) -> int | None:
    """Where columns are only known by number: the first row that has figures in all of them."""
    columns = [at for mapped in mapping.columns for source in mapped.sources for at in _matches(source, [])]
    for index, row in enumerate(rows if columns else ()):
        figures = [bool(re.match(r"\s*[-+<>]?\d", row[at])) for at in columns if at < len(row)]
        if len(figures) == len(columns) and sum(figures) * 2 >= len(figures):
            return index
    return None


def best_header(rows: list[list[str]], names: Names, mapping: TableMapping) -> tuple[int, int]:
    """How many columns the likeliest header names, and its row."""
    merits = [_merit(row, names, mapping) for row in rows[:HEAD_ROWS]]
    best = max(merits, default=0)
    by_number = all(source.isdecimal() for mapped in mapping.columns for source in mapped.sources)
    if by_number and (start := _numbered_start(rows[:HEAD_ROWS], mapping)) is not None:
        above = [index for index in range(start) if sum(map(bool, rows[index])) > 1]
        return best + len(mapping.columns), merits.index(best) if best and merits.index(best) < start else max(
            above, default=start - 1
        )
    if not best:
        return 0, next((index for index, row in enumerate(rows) if any(map(str.strip, row))), -1)
    tied = [index for index, merit in enumerate(merits) if merit == best]
    return best, max(tied, key=lambda index: sum(map(bool, rows[index]))) if best == 1 else tied[0]


def read_header(grid: Grid, names: Names, mapping: TableMapping, problems: list[Problem]) -> Header:
    row = best_header(grid.rows, names, mapping)[1]
    titles = [title.strip() for title in grid.rows[row]] if row >= 0 else []
    header = Header(row, titles, row + 1)
    for mapped in mapping.columns:
        try:
            columns = tuple(_one_column(source, titles, mapped.meaning.field) for source in mapped.sources)
            meaning = _with_unit(mapped.meaning, titles[columns[0]] if columns[0] < len(titles) else "")
            header.sources[meaning.name] = Source(meaning, columns)
        except Unreadable as error:
            problems.append(error.at(mapped.place, grid.file))
    taken = {at for source in header.sources.values() for at in source.columns}
    mapped_names = {mapped.meaning.name for mapped in mapping.columns}
    for at, title in enumerate(titles):
        if not title or at in taken:
            continue
        found = names.meaning(title)
        if found is None or found.name in mapped_names:
            header.others.append(at)
        elif found.name in header.sources:
            problems.append(
                Problem(
                    "duplicate-key",
                    f"the column {quoted(title)} is given twice",
                    grid.place(row, at),
                    "remove one",
                )
            )
        else:
            header.sources[found.name] = Source(found, (at,))
    _take_unit_row(grid, header, mapping, problems)
    return header


def _one_column(wanted: str, titles: list[str], field: Field | None) -> int:
    found = _matches(wanted, titles, field)
    if len(found) == 1:
        return found[0]
    if found:
        message = f"{quoted(wanted)} could be {' or '.join(quoted(titles[at]) for at in found[:4])}"
        raise Unreadable("ambiguous-column", message, "write more of the header, or the column's number")
    listed = ", ".join(map(quoted, [title for title in titles if title][:12]))
    raise Unreadable(
        "no-column",
        f"no header begins with {quoted(wanted)}",
        did_you_mean(wanted, titles, f"the headers are {listed}"),
    )


def _with_unit(meaning: Meaning, title: str) -> Meaning:
    """A mapping may supply the unit that a file leaves out, but not overrule one that it gives."""
    printed = unit_in(title, meaning.field) if meaning.field else ""
    if printed and meaning.unit and is_unit(meaning.unit):
        a, b = read_unit(printed), read_unit(meaning.unit)
        if (a.factor, a.zero, a.dimension) != (b.factor, b.zero, b.dimension):
            raise Unreadable(
                "wrong-unit", f"the file says {printed} where {meaning.unit} is stated", "correct one of them"
            )
    return meaning._replace(unit=meaning.unit or printed)


def _bare(row: list[str], at: int) -> str:
    cell = row[at].strip() if at < len(row) else ""
    return (cell[1:-1] if cell[:1] + cell[-1:] in ("[]", "()", "（）") else cell).strip("- ")


def _units_in(row: list[str], header: Header, mapping: TableMapping) -> dict[str, str] | None:
    """The units by column, if this is surely a row of units: to take a row of data for one would drop it."""
    units, has_words = {}, False
    for name, (meaning, columns) in header.sources.items():
        field, cell = meaning.field, _bare(row, columns[0])
        if not field or not cell:
            continue
        if field.kind == "quantity" and fits(field, cell):
            units[name] = cell
        elif field.kind == "quantity" or (field.kind != "text" and re.match(r"[-+<>≤.,]?\s*\d", cell)):
            return None
        elif field.kind in NUMERIC:
            units |= {name: usable_unit(field, cell)} if is_unit(cell) else {}
        elif field.kind not in ("date", "datetime"):
            has_words = True
    if mapping.cells and mapping.cells.field and header.others:
        return units if all(fits(mapping.cells.field, _bare(row, at)) for at in header.others) else None
    needed = any(not header.sources[name].meaning.unit for name in units)
    return units if units and (needed or not has_words) else None


def _take_unit_row(grid: Grid, header: Header, mapping: TableMapping, problems: list[Problem]) -> None:
    index = next((at for at in range(header.row + 1, len(grid.rows)) if any(grid.rows[at])), None)
    if index is None or (units := _units_in(grid.rows[index], header, mapping)) is None:
        return
    header.unit_row, header.first_data_row = index, index + 1
    for name, unit in units.items():
        meaning, columns = header.sources[name]
        try:
            meaning = _with_unit(meaning._replace(unit=meaning.unit or unit), f"x [{unit}]")
            header.sources[name] = Source(meaning, columns)
        except Unreadable as error:
            problems.append(error.at(grid.place(index, columns[0])))
    # Some loggers say in one more row how each column was sampled. It has no time and no figure.
    times = [at for meaning, (at, *_) in header.sources.values() if meaning.field and meaning.field.kind == "datetime"]
    for row in grid.rows[index + 1 : index + 2] if times else ():
        words = {_bare(row, at).casefold() for at in range(len(row))}
        header.first_data_row += not _bare(row, times[0]) and words <= _SAMPLING_WORDS
