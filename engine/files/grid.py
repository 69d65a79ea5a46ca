"""Rows of text cells, from a sheet, a text table or a DataFrame, before anyone knows which is the header."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from .. import limits
from ..problems import ClausewiseError, Place, refusal


@dataclass
class Grid:
    file: str
    rows: list[list[str]]
    lines: Sequence[int]  # each row's line, or its row in the sheet
    sheet: str | None = None
    delimited: bool = False  # a text table, in which one program wrote every number
    merged: list[tuple[int, int, int]] = field(default_factory=list)  # first line, last line, column
    notes: list[str] = field(default_factory=list)

    def place(self, row: int, column: int = 0) -> Place:
        line = self.lines[row] if row < len(self.lines) else 1
        if self.sheet is None:
            return Place(self.file, line)
        return Place(self.file, line, cell=f"{self.sheet}!{column_letters(column)}{line}")


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def too_many_rows(file: str) -> ClausewiseError:
    message = f"the table is past the limit of {limits.TABLE_ROWS:,} rows"
    return refusal("limit", message, Place(file), "split it, or thin the log")


def hidden_note(sheet: str, count: int) -> list[str]:
    return [f"sheet {sheet}: {count} hidden row(s) were read like the others"] if count else []
