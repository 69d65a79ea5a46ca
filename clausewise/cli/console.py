"""Writes to the terminal. rich is loaded only where there is colour to show."""

import codecs
import os
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from ..engine.problems import ClausewiseError
from ..reporters.formats.screen import Screen

_PLAINER = {
    "µ": "u", "μ": "u", "≤": "<=", "≥": ">=", "±": "+/-", "·": "*", "×": "x", "−": "-", "–": "-", "—": "-", "°": "deg",
    "→": "->", "│": "|", "∞": "inf", "‰": "permille", "’": "'", "“": '"', "”": '"',
}  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"


def _in_plainer_signs(error: UnicodeError) -> tuple[str, int]:
    """For a code page that lacks a sign: m³ becomes m3, but 10³ becomes 10^3. Other letters are spelt out."""
    assert isinstance(error, UnicodeEncodeError)
    sign, before = error.object[error.start], error.object[max(0, error.start - 1) : error.start]
    plain = unicodedata.normalize("NFKC", sign).translate(str.maketrans(_PLAINER))
    if sign in _RAISED and before.isdecimal():
        plain = "^" + plain
    return plain if plain.isascii() else ascii(sign)[1:-1], error.start + 1


codecs.register_error("clausewise", _in_plainer_signs)


def width() -> int:
    if not sys.stdout.isatty():
        return 80
    import shutil

    return max(60, min(shutil.get_terminal_size().columns, 120))


def show(screen: Screen, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors="clausewise")
    if (stream.isatty() or os.environ.get("FORCE_COLOR")) and not os.environ.get("NO_COLOR"):
        from rich.console import Console
        from rich.text import Text

        lines = (Text.assemble(*line) for line in screen.lines)
        Console(file=stream, highlight=False).print(Text("\n").join(lines), soft_wrap=True)
    else:
        stream.write(str(screen))


def emit(blocks: Iterable[bytes]) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.writelines(blocks)


def remark(text: str) -> None:
    """On standard error, so that it stays out of a report that is piped."""
    screen = Screen(width())
    screen.say(text)
    show(screen, sys.stderr)


def complain(error: ClausewiseError) -> None:
    from ..reporters.formats.terminal import problems

    screen = Screen(width())
    problems(screen, error.problems)
    show(screen, sys.stderr)
