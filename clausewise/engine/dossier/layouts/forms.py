"""The sheets of a dossier's file, to look for labels in."""

from collections.abc import Sequence

from ...files.sheets.workbook import Workbook, is_workbook
from ...files.store import Store
from ...files.text.decoding import decode
from ...files.text.delimited import likeliest_split, read_delimited
from ...notes import InputFile, ReadAs
from ..layers import input_file
from .labels import FormSheet


class FormFile:
    """A text file has one sheet, with no name."""

    def __init__(self, store: Store, name: str, opened: dict[str, Workbook]) -> None:
        data, shown = store.read(name), store.shown(name)
        self._forms: dict[str, FormSheet] = {}
        self.workbook: Workbook | None = None
        if is_workbook(data, name):
            self.workbook = opened[shown] = opened.get(shown) or Workbook(data, shown)
            read_as = ReadAs(self.workbook.kind)
        else:
            text, encoding = decode(data, shown)
            text, separator = likeliest_split(text, _lines_with_a_value, None)
            self._forms[""], read_as = (
                FormSheet(read_delimited(text, shown, separator)),
                ReadAs("text", encoding, separator),
            )
        self.file: InputFile = input_file(store, name, data, read_as)
        self.sheets: Sequence[str] = self.workbook.names if self.workbook else [""]

    def form(self, sheet: str) -> FormSheet:
        if sheet not in self._forms and self.workbook:
            self._forms[sheet] = FormSheet(self.workbook.sheet(sheet))
        return self._forms[sheet]


def _lines_with_a_value(rows: Sequence[list[str]]) -> tuple[int, int]:
    """On a tie, the split that leaves the fewest other separators in its cells."""
    return sum(len(row) > 1 for row in rows), -sum(";" in cell or "\t" in cell for row in rows for cell in row)
