"""Text tables that are drawn with lines round their cells."""

import re

from ...patterns import regex
from ...problems import Place, quoted, refusal, told

_DRAWN = str.maketrans(
    {**dict.fromkeys("│┃║", "|"), **dict.fromkeys("─━═", "-"), **dict.fromkeys("┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬╞╡╪╒╕╘╛╤╧╭╮╰╯", "+")}
)
_TOP = regex(r"^ *\+[-=+]{3,}\+ *\r?$", re.MULTILINE)
_TO_THE_EDGE = regex(r" ?[-<>]?[\d.,eE+-]*\d[\d.,eE+-]* ?")
_REST_OF_A_NUMBER = regex(r" *[\d.,eE+-]*\d *")


def unboxed(text: str, file: str, first_line: int) -> str:
    """With | - + for its lines. A box is refused if it breaks a number over two lines, which would read as two."""
    if "│" in text or "║" in text or "┃" in text:
        text = text.translate(_DRAWN)
    if "+-" not in text or not _TOP.search(text):
        return text
    above: list[str] = []
    for number, line in enumerate(text.splitlines(), first_line):
        cells = line.strip().split("|")[1:-1]
        for upper, lower in zip(above, cells, strict=False) if not all(map(str.strip, cells)) else ():
            if _TO_THE_EDGE.fullmatch(upper) and _REST_OF_A_NUMBER.fullmatch(lower):
                message = told(
                    "{lower} may be the rest of the number {upper} above it",
                    lower=quoted(lower.strip()),
                    upper=quoted(upper.strip()),
                )
                hint = "this report breaks long numbers over two lines; export it as a table, such as CSV"
                raise refusal("ambiguous-number", message, Place(file, number), hint)
        above = cells
    return text
