"""A cell whose look changes its meaning: raised, lowered and struck-out text, and the Symbol font."""

from collections.abc import Iterable
from typing import NamedTuple

from ...problems import quoted, told
from ...quantities.spelling import Broken

_RAISED = str.maketrans("0123456789+-−–o", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻°")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# The Symbol font shows other signs for these. Office also stores them from U+F000 on.
_SYMBOLS = str.maketrans(
    "abcdefghiklmnopqrstuwxyzDFGLPQSWXY£³´¸¹»×",
    "αβχδεφγηικλµνοπθρστυωξψζΔΦΓΛΠΘΣΩΞΨ≤≥×÷≠≈·",
)
_SYMBOL_CODES = {0xF000 + code: _SYMBOLS.get(code, code) for code in (*_SYMBOLS, *b"<>%\xb0\xb1")}
_IN_SYMBOL = _SYMBOLS | _SYMBOL_CODES


class Look(NamedTuple):
    is_struck: bool = False
    height: int = 0  # 1 if raised, -1 if lowered
    is_symbol: bool | None = None  # None if it names no font of its own


PLAIN = Look()


def names_symbol(font: str | None) -> bool | None:
    return font.partition(",")[0].strip(" '\"").casefold() in ("symbol", "symbolmt") if font else None


def as_it_looks(runs: Iterable[tuple[str, Look]]) -> str:
    """10 with a raised 3 becomes 10³, which is no 103. A raised letter, as of a footnote, gets a ^ before it."""
    text, is_struck = "", False
    for piece, look in runs:
        if look.is_symbol or not piece.isascii():
            piece = piece.translate(_IN_SYMBOL if look.is_symbol else _SYMBOL_CODES)
        is_struck = is_struck or (look.is_struck and bool(piece.strip()))
        if look.height > 0 and text.strip():
            raised = piece.translate(_RAISED)
            text += "^" + piece if any(letter.isascii() and letter != " " for letter in raised) else raised
        elif look.height > 0:
            text += piece.translate(_RAISED)
        elif look.height < 0 and not text[-1:].isalpha():
            text += piece.translate(_LOWERED)
        else:
            text += piece
    return struck_out(text) if is_struck else text


def struck_out(text: str) -> str:
    hint = "delete it, or remove the line through it; `skip` leaves a row of a table file out"
    return (
        Broken.of(text, "struck-out", told("{text} is struck out", text=quoted(text)), hint) if text.strip() else text
    )
