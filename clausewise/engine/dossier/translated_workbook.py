"""A template in another language names its sheets and entries in that language, and lists what each name means."""

from collections.abc import Sequence

from msgspec.structs import replace

from ..files.grid import Grid
from ..files.sheets.workbook import Workbook
from ..files.text.delimited import HEAD_ROWS

GLOSSARY_SHEET = "Clausewise names"


class NamedWorkbook:
    """A workbook's sheets and headers under the ruleset's own names. Places still say what the user sees."""

    def __init__(self, workbook: Workbook) -> None:
        self._workbook, self.file = workbook, workbook.file
        glossary = workbook.sheet(GLOSSARY_SHEET).rows if GLOSSARY_SHEET in workbook.names else []
        self._meant = {(row[0], row[1]): row[2] for row in glossary if len(row) > 2 and not any(row[3:])}
        self._choices = {(row[0], row[3], row[1]): row[2] for row in glossary if len(row) > 3 and row[3]}
        self._shown = {self._meant.get((name, ""), name): name for name in workbook.names if name != GLOSSARY_SHEET}
        if len(self._shown) < len(workbook.names) - bool(glossary):  # a sheet was added under the name that one means
            self._shown = {name: name for name in workbook.names if name != GLOSSARY_SHEET}
        self.names = list(self._shown)

    def named(self, wanted: str) -> str | None:
        return next((name for name in self.names if name.strip().casefold() == wanted.casefold()), None)

    def entry(self, sheet: str, written: str) -> str:
        """A header keeps its unit."""
        name, bracket, unit = written.partition(" [")
        meant = self._meant.get((self._shown[sheet], name.strip())) if name.strip() else None
        return f"{meant}{bracket}{unit}" if meant else written

    def choice(self, sheet: str, entry: str, cell: str) -> str:
        return self._choices.get((self._shown[sheet], entry, cell), cell) if type(cell) is str else cell

    def sheet(self, name: str) -> Grid:
        return self._workbook.sheet(self._shown[name])

    def table(self, name: str) -> Grid:
        grid = self.sheet(name)
        for at, row in enumerate(grid.rows[:HEAD_ROWS] if self._meant else ()):
            if (header := [self.entry(name, cell) for cell in row]) != row:
                return replace(grid, rows=[*grid.rows[:at], header, *self._body(name, header, grid.rows[at + 1 :])])
        return grid

    def _body(self, name: str, header: list[str], rows: Sequence[list[str]]) -> Sequence[list[str]]:
        """Its rows then have the same keys in every language."""
        shown = self._shown[name]
        if not any(sheet == shown for sheet, _, _ in self._choices):
            return rows
        return [
            [self.choice(name, title, cell) for title, cell in zip(header, row, strict=False)] + row[len(header) :]
            for row in rows
        ]
