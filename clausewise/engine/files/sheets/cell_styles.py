"""What a cell's number format and font make of its content, in any kind of workbook."""

import re
from collections.abc import Iterable
from datetime import datetime

from ...quantities.spelling import Broken
from .number_formats import renderer, shows_only_a_clock, text_surround
from .rich_text import PLAIN, Look, as_it_looks, struck_out
from .serial_dates import days_since, iso_text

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
        self._is_plain, self.is_clock = not any(look), shows_only_a_clock(code)

    def number(self, stored: float) -> str:
        return self.looking(self._render(stored))

    def moment(self, stored: str, day_zero: datetime) -> str:
        """From an ISO 8601 date. A duration is stored so too, counted from `day_zero`."""
        days = days_since(day_zero, stored) if self.is_clock else None
        return self.looking(iso_text(stored)) if days is None else self.number(days)

    def runs(self, runs: Iterable[tuple[str, Look]]) -> str:
        """Text in several fonts. A run that names none has the cell's."""
        is_symbol = self._look.is_symbol
        return self._surrounded(
            as_it_looks((x, own._replace(is_symbol=is_symbol) if own.is_symbol is None else own) for x, own in runs)
        )

    def text(self, stored: str) -> str:
        """Text in the cell's own font."""
        return (
            self.runs([(stored, PLAIN)]) if self._look.is_symbol or not stored.isascii() else self._surrounded(stored)
        )

    def _surrounded(self, stored: str) -> str:
        if (self._before or self._after) and stored.strip() and type(stored) is not Broken:
            stored = self._before + stored + self._after
        return self.looking(stored)

    def looking(self, shown: str) -> str:
        if self._is_plain or type(shown) is Broken:
            return shown
        if self._look.is_struck:
            return struck_out(shown)
        return shown if any(map(str.isalpha, shown)) else as_it_looks([(shown, self._look._replace(is_symbol=False))])


def style_shown(shown: str, is_percentage: bool) -> CellStyle:
    """Where a file gives no number format: the one that the cell's own text shows."""
    parts = re.fullmatch(r'([^\d"-]*)-?\d+(?:[.,\s]\d{3}(?=[.,\s]\d))*(?:[.,](\d+))?([eE][-+]\d+)?([^"]*)', shown)
    if parts is None or parts[4][:1] in (",", ".") or parts[4].strip()[:1].isdecimal():
        return CellStyle("0%" if is_percentage else "General")
    after = "%" if is_percentage else f'"{parts[4]}"'
    return CellStyle(f'"{parts[1]}"0.{"0" * len(parts[2] or "")}{"E+00" if parts[3] else ""}{after}')
