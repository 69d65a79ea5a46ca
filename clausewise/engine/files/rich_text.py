"""A cell whose look changes its meaning: raised, lowered and struck-out text."""

from collections.abc import Iterable
from typing import NamedTuple

from ..problems import quoted, told
from ..quantities.spelling import Broken

_RAISED = str.maketrans("0123456789+-−–o", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻°")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Look(NamedTuple):
    is_struck: bool = False
    height: int = 0  # 1 if raised, -1 if lowered


PLAIN = Look()


def as_it_looks(runs: Iterable[tuple[str, Look]]) -> str:
    """10 with a raised 3 becomes 10³, which is no 103. A raised letter, as of a footnote, gets a ^ before it."""
    text, is_struck = "", False
    for piece, look in runs:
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
