"""What a cell's number format and font make of its content, in any kind of workbook."""

from ..quantities.spelling import Broken
from .number_formats import renderer, text_surround
from .rich_text import PLAIN, Look, as_it_looks, struck_out

NO_RESULT = Broken.of(
    "=",
    "no-stored-result",
    "the cell holds a formula with no stored result",
    "open the file in a spreadsheet program, recalculate and save it",
)


class CellStyle:
    def __init__(self, code: str = "General", look: Look = PLAIN, from_1904: bool = False) -> None:
        self._look, self._render = look, renderer(code, from_1904)
        self._before, self._after = text_surround(code)

    def number(self, stored: float) -> str:
        return self.looking(self._render(stored))

    def text(self, stored: str) -> str:
        if (self._before or self._after) and stored.strip() and type(stored) is not Broken:
            stored = self._before + stored + self._after
        return self.looking(stored)

    def looking(self, shown: str) -> str:
        if self._look == PLAIN or type(shown) is Broken:
            return shown
        if self._look.is_struck:
            return struck_out(shown)
        return shown if any(map(str.isalpha, shown)) else as_it_looks([(shown, self._look)])
