"""A table whose rows run across the sheet, turned so that they run down. Each cell keeps its place in the file."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest

from msgspec.structs import replace

from .. import limits
from ..files.grid import Grid, Merge
from ..problems import Place, refusal, told


class _Mirrored(Mapping[tuple[int, int], tuple[int, int]]):
    """For a line and a column of the turned grid, those of the file."""

    def __init__(self, lines: Sequence[int]) -> None:
        self._lines = lines

    def __getitem__(self, cell: tuple[int, int]) -> tuple[int, int]:
        line, column = cell
        return self._lines[min(column, len(self._lines) - 1)], line - 1

    def __iter__(self) -> Iterator[tuple[int, int]]:
        return iter(())

    def __len__(self) -> int:
        return 0


def turned(rows: Sequence[list[str]]) -> list[list[str]]:
    return [list(column) for column in zip_longest(*rows, fillvalue="")]


def transposed(grid: Grid) -> Grid:
    if not grid.rows:
        return grid
    if len(grid.rows) * grid.width > limits.SKIPPED_CELLS:
        message = told("the table is past the limit of {count:,} cells for `transposed`", count=limits.SKIPPED_CELLS)
        raise refusal("limit", message, Place(grid.file), "say where it is with `start` and `end`")
    rows, at = turned(grid.rows), {line: index for index, line in enumerate(grid.lines)}
    merged = [
        Merge(each.left + 1, each.right + 1, at[each.top], at.get(each.bottom, at[each.top]))
        for each in grid.merged
        if each.top in at
    ]
    lines = range(1, len(rows) + 1)
    separator = grid.separator and "fixed"  # a row's length no longer says anything of its commas
    return replace(grid, rows=rows, lines=lines, origins=_Mirrored(grid.lines), merged=merged, separator=separator)
