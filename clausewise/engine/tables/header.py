"""Finds a grid's header among its title rows. No row that may hold a result is taken for one."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..files.grid import Grid
from ..files.text.delimited import HEAD_ROWS
from ..patterns import regex
from ..problems import Problem, quoted, told
from ..quantities.cells import NUMERIC
from ..quantities.text import fold
from ..ruleset.model import Field
from .mapping import TableMapping
from .names import Names, fits, name_and_unit_splits
from .words import bare, is_figure, labels_samples, speaks_of_a_result, statistic_in

VALUE_KINDS = (*NUMERIC, "date", "datetime")
_RULE = regex(r"[-=_|+:; ]*[-=_]{3}[-=_|+:; ]*")
_ROWS_TO_DATA = 4  # of units and the like, between a header and its first data


class _Stacked(str):
    """A title of several rows, which also answers to its lowest cell."""

    lowest: str


class Header(NamedTuple):
    rows: tuple[int, ...]  # none if the grid has no header
    titles: list[str]
    merit: int  # how many columns it names
    end: int  # the row after it

    @property
    def start(self) -> int:
        return self.rows[0] if self.rows else self.end


def is_rule(row: list[str]) -> bool:
    """A line drawn under a header. A row with a name and dashes for its results is none."""
    return bool(_RULE.fullmatch("".join(row)))


def columns_called(wanted: str, titles: list[str], field: Field | None, names: Names) -> list[int]:
    """A column number; or a header, the same without its unit, or its first words."""
    folded = fold(wanted)
    if folded.isdecimal():
        return [int(folded) - 1] if 0 < int(folded[:6]) <= 16_384 else []
    begun = [at for at, title in enumerate(titles) if fold(title).startswith(folded)]
    if wanted.isupper():  # the gas NO is not the column No.
        begun = [at for at in begun if titles[at].rstrip(".") != "No"]

    def is_named(title: str) -> bool:
        splits = (split for split in name_and_unit_splits(title) if fold(split[0]) == folded)
        return any(marked or (field and fits(field, unit)) for _, unit, marked in splits)

    def begins_with_words(title: str) -> bool:
        rest = fold(title)[len(folded) :]
        if not (folded[-1:].isalnum() and rest[:1].isalnum()):
            return statistic_in(rest) is None or bare(rest) in ("avg", "mean", "average", "min", "max")
        meaning = names.meaning(re.split(r"\W", title)[0])  # `Temp` may stand for the column's own name
        return bool(meaning and field and meaning.field is field)

    whole = [at for at in begun if fold(titles[at]) == folded]
    exact = [at for at in whole if titles[at].strip() == wanted.strip()]
    return (
        exact
        or whole
        or [at for at in begun if is_named(titles[at])]
        or [at for at in begun if begins_with_words(titles[at])]
        or [at for at, title in enumerate(titles) if isinstance(title, _Stacked) and fold(title.lowest) == folded]
    )


def _named(titles: list[str], names: Names, mapping: TableMapping) -> dict[int, Field | None]:
    """The columns that these titles name, with their fields. In a wide table, what the cells hold is no column."""
    in_cells = mapping.cells and mapping.cells.meaning.name
    found = {
        at: meaning.field
        for at, cell in enumerate(titles)
        if cell and not cell[0].isdigit() and (meaning := names.meaning(cell)) and meaning.name != in_cells
    }
    for mapped in mapping.columns:
        for source in mapped.sources:
            if not source.isdecimal():
                found |= dict.fromkeys(
                    columns_called(source, titles, mapped.meaning.field, names)[:1], mapped.meaning.field
                )
    return found


def names_a_column(row: list[str], names: Names, mapping: TableMapping) -> bool:
    return bool(_named(row, names, mapping))


def _numbered(mapping: TableMapping) -> dict[int, Field]:
    """The columns of numbers and dates that the mapping knows by number."""
    return {
        int(source[:6]) - 1: field
        for mapped in mapping.columns
        for source in mapped.sources
        if source.isdecimal() and (field := mapped.meaning.field) and field.kind in VALUE_KINDS
    }


def _holds_figures(row: list[str], columns: dict[int, Field | None] | dict[int, Field]) -> bool:
    values = [
        (row[at], field) for at, field in columns.items() if field and field.kind in VALUE_KINDS and at < len(row)
    ]
    figures = sum(is_figure(cell, field) for cell, field in values)
    return bool(figures) and figures * 2 >= sum(bool(cell.strip()) for cell, _ in values)


def _stacked(rows: Sequence[list[str]], repeats_left: bool) -> list[str]:
    width = max(map(len, rows), default=0)
    cells = [[cell.strip() for cell in row] + [""] * (width - len(row)) for row in rows]
    filled = [any(column) for column in zip(*cells, strict=True)]
    for upper in cells[:-1] if repeats_left else ():
        group, has_columns = "", False
        for at in range(width):  # an empty column ends a group, once that has begun
            if upper[at] or (has_columns and not filled[at]):
                group, has_columns = upper[at], False
            upper[at], has_columns = group if filled[at] else "", has_columns or bool(cells[-1][at])
    return list(map(_title, zip(*cells, strict=True)))


def _title(cells: tuple[str, ...]) -> str:
    if len(cells) == 1:
        return cells[0]
    title = _Stacked(" ".join(filter(None, cells)))
    title.lowest = cells[-1]
    return title


def _candidates(
    rows: Sequence[list[str]], names: Names, mapping: TableMapping, only_best: bool = False
) -> Iterator[Header]:
    """With `only_best`, it may leave out a row that names fewer columns than one before it."""
    height, most = mapping.header_rows or 1, 0
    filled = [index for index, row in enumerate(rows[:HEAD_ROWS]) if any(map(str.strip, row)) and not is_rule(row)]
    for at in range(len(filled) - height + 1):
        window = filled[at : at + height]
        if only_best and height == 1 and sum([not cell[:1].isdigit() for cell in rows[window[0]]]) < most:
            continue
        titles = _stacked([rows[index] for index in window], mapping.options.get("separator") != "fixed")
        header = Header(tuple(window), titles, len(_named(titles, names, mapping)), window[-1] + 1)
        most = max(most, header.merit)
        yield header


def _has_data_below(rows: Sequence[list[str]], header: Header, names: Names, mapping: TableMapping) -> bool:
    columns = {**_named(header.titles, names, mapping), **_numbered(mapping)}
    return any(_holds_figures(row, columns) for row in rows[header.end : header.end + _ROWS_TO_DATA])


def find_header(rows: Sequence[list[str]], names: Names, mapping: TableMapping) -> Header:
    numbered = _numbered(mapping)
    head = rows[:HEAD_ROWS] if numbered else ()
    first_data = next((index for index, row in enumerate(head) if _holds_figures(row, numbered)), None)
    by_number = len(mapping.columns) * (first_data is not None)
    if mapping.header_rows == 0:
        return Header((), [], by_number, 0)
    candidates = list(_candidates(rows, names, mapping, only_best=not mapping.columns))
    if first_data is not None and all(source.isdecimal() for mapped in mapping.columns for source in mapped.sources):
        above = [each for each in candidates if each.end <= first_data]
        if above or mapping.header_rows is None:
            best = max(reversed(above), key=lambda each: (each.merit, sum(map(bool, each.titles)) > 1), default=None)
            return best._replace(merit=best.merit + by_number) if best else Header((), [], by_number, first_data)
    most = max((each.merit for each in candidates), default=0)
    tied = [each for each in candidates if each.merit == most]
    if not most:
        wide = (each for each in tied if sum(map(bool, rows[each.start])) > 1)
        return next(wide, tied[0]) if tied else Header((), [], 0, len(rows))
    if most == 1:  # a title line may hold one column's name by chance
        widest = max(sum(map(bool, each.titles)) for each in tied)
        tied.sort(key=lambda each: sum(map(bool, each.titles)) < widest)
    return next((each for each in tied if _has_data_below(rows, each, names, mapping)), tied[0])


def results_out_of_place(grid: Grid, header: Header, names: Names, mapping: TableMapping) -> Iterator[Problem]:
    """What may be results, in the header or above it. They would be lost."""
    named, numbered = _named(header.titles, names, mapping), _numbered(mapping)
    if mapping.header_rows and (found := _result_for_a_title(grid, header, named, numbered)):
        yield _taken_for_header(grid, *found, hint="give `header:` fewer rows; 0 for none")
    elif found := _results_in_header(grid, header, names, mapping):
        hint = "say where the header is with `start` and `header`, and name its columns under `columns`"
        yield _taken_for_header(grid, *found, hint=hint)
    elif not named and mapping.header_rows is None and (rows := _doubtful_first_rows(grid, header, numbered)):
        message = "it is not clear whether this row is a header or the first result"
        yield Problem("unsure-header", message, grid.place(rows[0]), "put `header: 0` or `header: 1` beside `file:`")
    elif other := _table_above(grid, header, names, mapping):
        message = told("the file holds a table here, and another at line {lines}", lines=grid.lines[header.start])
        hint = "say which is meant with `start:` and `end:`, or read both as `parts:`"
        yield Problem("several-tables", message, grid.place(other.start), hint)


def _taken_for_header(grid: Grid, index: int, at: int, hint: str) -> Problem:
    cell = quoted(grid.cell(index, at))
    message = told("this row is taken for the header, but {cell} looks like a result", cell=cell)
    return Problem("unsure-header", message, grid.place(index, at), hint)


def _result_for_a_title(
    grid: Grid, header: Header, named: dict[int, Field | None], numbered: dict[int, Field]
) -> tuple[int, int] | None:
    """A figure in the header's last row, where the column does not go by it."""
    for index in header.rows[-1:]:
        for at, field in {**named, **numbered}.items():
            is_a_figure = field and field.kind in VALUE_KINDS and is_figure(grid.cell(index, at), field)
            if is_a_figure and (at in numbered or len(header.rows) > 1):
                return index, at
    return None


def _doubtful_first_rows(grid: Grid, header: Header, numbered: dict[int, Field]) -> list[int]:
    return [index for index in range(header.end) if numbered and _may_be_data(grid, index, header.end, numbered)]


def _table_above(grid: Grid, header: Header, names: Names, mapping: TableMapping) -> Header | None:
    above = grid.rows[: header.start]
    for other in _candidates(above, names, mapping):
        is_as_good = sum(map(bool, other.titles)) >= other.merit > header.merit // 2
        if is_as_good and _has_data_below(above, other, names, mapping):
            return other
    return None


def _results_in_header(grid: Grid, header: Header, names: Names, mapping: TableMapping) -> tuple[int, int] | None:
    """A row of a name and figures. Samples' numbers look the same, so a row that says what they are is let be."""
    for index in header.rows if "blocks" not in mapping.options else ():
        cells = [(at, cell.strip()) for at, cell in enumerate(grid.rows[index]) if cell.strip()]
        figures = [at for at, cell in cells if is_figure(cell) and not re.search(r"\d[-/.]\d+[-/.]\d|:", cell)]
        if not figures or figures[0] == cells[0][0] or 2 * len(figures) < len(cells) - 1:
            continue
        if index != header.start:
            is_doubtful = not (names_a_column(grid.rows[index], names, mapping) or labels_samples(cells[0][1]))
        else:
            has_rows = any(any(grid.rows[later]) for later in range(header.end, len(grid.rows)))
            above = next((grid.rows[at] for at in reversed(range(index)) if any(grid.rows[at])), [])
            has_titles_above = all(at < len(above) and above[at].strip() and not is_figure(above[at]) for at in figures)
            is_doubtful = not has_rows or (has_titles_above and not mapping.across)
        if is_doubtful:
            return index, figures[0]
    return None


def _may_be_data(grid: Grid, index: int, below: int, numbered: dict[int, Field]) -> bool:
    """By words that stand for a result, or by a name that is built like the next row's."""
    row = grid.rows[index]
    if is_rule(row) or len(row) <= max(numbered) or not any(map(str.strip, row)):
        return False
    if any(speaks_of_a_result(row[at]) and "(" not in row[at] for at in numbered):
        return True
    is_last = not any(any(map(str.strip, later)) for later in grid.rows[index + 1 : below])
    if is_last and not any(row[at].strip() for at in numbered):
        return True
    shapes = [[re.sub(r"\d+", "0", cell) for cell in each] for each in (row, *grid.rows[below : below + 1])]
    return any(len(set(alike)) == 1 and "0" in alike[0] for alike in zip(*shapes, strict=False)) and len(shapes) > 1
