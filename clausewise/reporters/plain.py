"""Makes users' text harmless before any format escapes it in its own way."""

import re

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\u2028\u2029\ud800-\udfff\ufffe\uffff]")

NO_CERTIFICATE = "This report is a check of submitted data. It is not a certificate."
NO_SIGNATURE = "The hashes show which files were checked. They are not a digital signature."


def visible(text: object) -> str:
    """One line, with terminal escapes, direction overrides and what XML forbids spelt out."""
    line = re.sub(r"\r?\n|\t", " ", str(text))
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], line)


def listed(items: list[str], most: int) -> str:
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(items[:most]) + more


def percent(chance: float) -> str:
    """Never rounded to a certainty."""
    return "> 99.99 %" if chance > 0.9999 else "< 0.01 %" if chance < 0.0001 else f"{100 * chance:.2f} %"


# Beside each status word, so that none is told by colour alone.
SIGNS = {
    **dict.fromkeys(("pass", "met"), "✓"),
    **dict.fromkeys(("fail", "invalid", "not met"), "✕"),
    **dict.fromkeys(("incomplete", "inconclusive", "undecided"), "?"),
    "error": "!",
    "advisory": "○",
    "not_applicable": "–",
}
