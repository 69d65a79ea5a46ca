"""Makes users' text harmless before any format escapes it in its own way."""

import re

_CONTROLS = "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\u2028\u2029\ud800-\udfff\ufffe\uffff]"


def visible(text: object) -> str:
    """One line, with terminal escapes, direction overrides and what XML forbids spelt out."""
    line = str(text)
    if line.isprintable():
        return line
    return re.sub(_CONTROLS, lambda found: ascii(found[0])[1:-1], re.sub(r"\r?\n|\t", " ", line))


def never_markup(text: str) -> str:
    """XlsxWriter takes text between <r> and </r> for ready-made XML."""
    return text + " " if text.endswith("</r>") else text


def width_of(text: str) -> int:
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)
