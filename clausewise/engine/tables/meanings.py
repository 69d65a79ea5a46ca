"""`means`: what a file's own words stand for. A word is a whole cell, or stands beside a title or a number."""

import re
from collections.abc import Mapping

from msgspec.structs import replace

from ..files.grid import Grid
from ..notes import note
from ..problems import Place
from ..quantities.spelling import Broken
from ..quantities.text import fold
from .header import Header
from .model import ReaderLog


class Translator:
    def __init__(self, means: Mapping[str, str], file: str, log: ReaderLog) -> None:
        self.means, self.file, self.log = means, file, log
        self._folded = {fold(word): word for word in means}
        self._longest_first = sorted(means, key=len, reverse=True)
        self._used: set[str] = set()

    def _meaning(self, word: str) -> str:
        if word not in self._used:
            self._used.add(word)
            code = "means" if self.means[word] else "means-nothing"
            self.log.notes.append(note(code, Place(self.file), word=word, meaning=self.means[word]))
        return self.means[word]

    def grid(self, grid: Grid, header: Header) -> Grid:
        """With its titles and its whole cells translated. A later row may repeat the header."""
        titles = [grid.rows[index] for index in header.rows]
        head = header.end + 1  # a row of units may follow
        rows = [
            [
                self._title(cell) if row in titles or (index < head and not cell[:1].isdigit()) else self._whole(cell)
                for cell in row
            ]
            for index, row in enumerate(grid.rows)
        ]
        return replace(grid, rows=rows)

    def _whole(self, cell: str) -> str:
        word = cell.strip() if cell.strip() in self.means else self._folded.get(fold(cell)) if len(cell) > 3 else None
        return cell if word is None or type(cell) is Broken else self._meaning(word)

    def _title(self, cell: str) -> str:
        if (whole := self._whole(cell)) is not cell:
            return whole
        for word in (word for word in self._longest_first if word in cell and any(map(str.isalpha, word))):
            if found := re.search(rf"(?<=[\s(\[（,:=]){re.escape(word)}(?=\s*[)\]）]|\s*$)", cell):
                return cell[: found.start()] + self._meaning(word) + cell[found.end() :]
        return cell

    def figure(self, cell: str) -> str:
        """A number with a word before it, or with any after it. A number's own sign is no word."""
        own = cell.strip()
        if not self.means or type(cell) is Broken or not any(map(str.isdigit, own)):
            return cell
        ending = ""
        while word := next((word for word in self._longest_first if _ends_in(own, word)), None):
            own, ending = own.removesuffix(word).rstrip(), f" {self._meaning(word)}{ending}"
        if word := next((word for word in self._longest_first if _begins_with(own, word)), None):
            own = self._meaning(word) + own.removeprefix(word)
        return type(cell)((own + ending).strip()) if own != cell.strip() else cell


def _ends_in(cell: str, word: str) -> bool:
    before = cell.removesuffix(word)
    if before == cell or not any(map(str.isdigit, before)):
        return False
    return before[-1].isspace() or (before[-1].isdigit() and not word[0].isdigit()) or not word[0].isalnum()


def _begins_with(cell: str, word: str) -> bool:
    return bool(re.match(rf"{re.escape(word)}\s*[\d.]", cell)) and not re.fullmatch(r"[-+−]|.*[\d.,]", word)
