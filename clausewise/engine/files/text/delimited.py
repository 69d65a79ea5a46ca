"""Text tables whose cells stand between separators."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from ... import limits
from ...patterns import regex
from ...problems import Place, refusal, told
from ..grid import EvenRows, Grid, too_many_rows

HEAD_ROWS = 300  # how far down a header is looked for
_LONGEST_HEAD = 200_000  # characters
SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}
Merit = Callable[[list[list[str]]], tuple[int, ...]]
Decisive = Callable[[tuple[int, ...]], bool]
_QUOTED_LINE = regex(r'^"((?:[^"\r\n]|"")*+)"[;,\t]*(?=\r?$)', re.MULTILINE)


def refuse_too_many_lines(text: str, file: str) -> None:
    if max(text.count("\n"), text.count("\r")) > limits.TABLE_ROWS + text.endswith(("\n", "\r")):
        raise too_many_rows(file)


def _likeliest_separator(text: str, merit: Merit, is_decisive: Decisive | None) -> str:
    """The one under which the first rows have the most merit: commas may be decimal marks.

    Those that the text lacks all leave it in one column. No single column can beat a merit that `is_decisive`.
    """
    head = text[:_LONGEST_HEAD]
    merits = {name: merit(_head_rows(head, sign)) for name, sign in SEPARATORS.items() if sign in head}
    if not (is_decisive and any(map(is_decisive, merits.values()))):
        for name in [name for name in SEPARATORS if name not in merits][:1]:
            merits[name] = merit(_head_rows(head, SEPARATORS[name]))
    return max((name for name in SEPARATORS if name in merits), key=merits.__getitem__)


def likeliest_split(
    text: str, merit: Merit, separator: str | None, is_decisive: Decisive | None = None
) -> tuple[str, str]:
    """The text and its separator. Some programs put quotes round each whole line, which then come off."""
    chosen = separator or _likeliest_separator(text, merit, is_decisive)
    if not _QUOTED_LINE.search(text, 0, _LONGEST_HEAD):
        return text, chosen
    bare = _QUOTED_LINE.sub(lambda line: line[1].replace('""', '"'), text)
    other = separator or _likeliest_separator(bare, merit, is_decisive)
    as_written, unquoted = (
        merit(_head_rows(each[:_LONGEST_HEAD], SEPARATORS[name]))[0] for each, name in ((text, chosen), (bare, other))
    )
    return (bare, other) if unquoted > as_written else (text, chosen)


def read_delimited(text: str, file: str, separator: str, first_line: int = 1) -> Grid:
    sign = SEPARATORS[separator]
    refuse_too_many_lines(text, file)
    text = text.removesuffix("\x1a")
    if even := _even_rows(text, sign):
        return Grid(file, even, range(first_line, first_line + len(even)), separator=separator)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=sign, skipinitialspace=True, strict=False)
    rows, lines, before = [], [], 0
    try:
        for row in reader:
            if reader.line_num > before + 1 and _swallows_rows(row, sign):
                raise csv.Error("a quotation mark is never closed")
            rows.append(row)
            lines.append(first_line + before)
            before = reader.line_num
    except csv.Error as error:
        place = Place(file, first_line + before)
        raise refusal(
            "syntax", told("the row cannot be read: {error}", error=error), place, "check its quotes"
        ) from None
    return Grid(file, rows, lines, separator=separator)


def _even_rows(text: str, sign: str) -> EvenRows | None:
    """A log is split in one go, if below its first lines all have as many cells, and nothing that csv would act on."""
    if text.count("\n", 0, _LONGEST_HEAD) <= HEAD_ROWS:
        return None
    if "\r" in text and "\r" in (text := text.replace("\r\n", "\n")):
        return None
    *lines, rest = text.split("\n", HEAD_ROWS)
    head, width = _head_rows("\n".join(lines) + "\n", sign), lines[-1].count(sign) + 1
    if len(head) != HEAD_ROWS or '"' in lines[-1] or '"' in rest or width == 1 or _has_long_lines(rest):
        return None
    rest = (rest.removesuffix("\n") + "\n").replace("\n", f"{sign}\n{sign}")
    if rest.startswith(" ") or f"{sign} " in rest:
        return None
    cells = rest.split(sign)
    cells.pop()
    ends = cells[width :: width + 1]
    is_even = len(cells) == len(ends) * (width + 1) and ends.count("\n") == len(ends) == rest.count("\n")
    return EvenRows(head, cells, width) if is_even else None


def _has_long_lines(text: str) -> bool:
    step = csv.field_size_limit() // 2
    return any(text.find("\n", start, start + step) < 0 for start in range(0, len(text) - step, step))


def _head_rows(head: str, sign: str) -> list[list[str]]:
    try:
        return list(islice(csv.reader(io.StringIO(head, newline=""), delimiter=sign, skipinitialspace=True), HEAD_ROWS))
    except csv.Error:
        return []


def _swallows_rows(row: list[str], sign: str) -> bool:
    """A cell may hold line breaks, but not what looks like the table's next row: that row would vanish."""
    later_lines = (line for cell in row for line in cell.splitlines()[1:])
    figure = re.compile(r"\d|\bn\.?d\b", re.IGNORECASE)
    return any(line.count(sign) >= max(1, len(row) - 2) and figure.search(line) for line in later_lines)
