"""Values, rows and entries as people read them."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ...engine.quantities.dates import DAY, moment_text
from ...engine.quantities.digits import digits_text
from ...engine.quantities.exact import Exact, exact, magnitude
from ...engine.quantities.unknown import AN_UNCERTAINTY, Key
from ...engine.result import Amount, Figure, Named, Span, Term
from .conventions import moment, number
from .conventions import unit_text as unit_text
from .language import current
from .templates import counted, listed, say

_TERMS = {
    "sum": "{a}, summed",
    "mean": "{a}, mean",
    "median": "{a}, median",
    "stdev": "{a}, standard deviation",
    "min": "{a}, lowest",
    "max": "{a}, highest",
    "first": "{a}, first",
    "last": "{a}, last",
    "previous": "{a} in the row before",
    "count_distinct": "{a}, different values",
    "count": "{a}, rows",
    "matching": "{a}, rows that count",
    "+": "{a} + {b}",
    "-": "{a} − {b}",
    "*": "{a} × {b}",
    "/": "{a} / {b}",
}
_COUNTED_UNITS = {"week": ("week", "weeks"), "month": ("month", "months"), "year": ("year", "years")}
_MOMENT = re.compile(r"\d{4}-\d\d-\d\d(?: [\d:]+)?")
_CAVEATS = {"stated": "{value} (stated)", "from_stated": "{value} (from stated figures)"}


def amount_text(amount: Amount) -> str:
    return _amount_text(amount, current())


@lru_cache(maxsize=1024)
def _amount_text(amount: Amount, language: str) -> str:
    kind, value = amount.kind, amount.value
    if value is None:
        return say("does not apply") if kind == "absent" else say("unknown")
    if isinstance(value, bool):
        return say("yes") if value else say("no")
    if isinstance(value, str):
        return amount.title or value
    if kind in ("day", "time"):
        return _period(value) if isinstance(value, Span) else moment(moment_text(value, kind == "time"))
    if isinstance(value, Span) and kind == "class":
        return amount.title or say("{low} to {high}", low=value.low, high=value.high)
    if value == Span(exact(0), None, True, False):
        return say("n.d. (no detection limit given)")
    return f"{figures_text(amount)} {_unit_after(amount)}".rstrip()


def _unit_after(amount: Amount) -> str:
    """A unit that is a word, and no symbol, has a plural. In Russian a fraction takes the form that two does."""
    last = amount.value.high if isinstance(amount.value, Span) else amount.value
    if amount.unit not in _COUNTED_UNITS or not isinstance(last, Exact):
        return unit_text(amount.unit)
    shown = digits_text(last, amount.digits, amount.decimals)
    return counted(*_COUNTED_UNITS[amount.unit], int(shown) if shown.isdecimal() else 2)


def figures_text(amount: Amount) -> str:
    """A number without its unit."""
    value, spread, digits = amount.value, amount.uncertainty, amount.digits
    if isinstance(value, Span) and amount.kind == "number":
        return _range(value, amount)
    if type(value) is not exact or amount.kind != "number":
        return amount_text(amount)
    if spread is None:
        return number(digits_text(value, digits, amount.decimals))
    if value and spread:
        digits = max(digits, min(magnitude(value) - magnitude(spread) + 2, 15))
    return number(f"{digits_text(value, digits, amount.decimals)} ± {digits_text(spread, max(2, digits - 2))}")


def _range(span: Span, amount: Amount) -> str:
    low, high = (
        number(digits_text(end, amount.digits, amount.decimals)) if type(end) is exact else "" for end in span[:2]
    )
    if not high:
        return f"{'≥' if span.low_closed else '>'} {low or '−∞'}"
    if not low or span.low == 0:
        return f"{'≤' if span.high_closed else '<'} {high}"
    return say("{low} to {high}", low=low, high=high)


def _period(span: Span) -> str:
    if not (isinstance(span.low, Exact) and isinstance(span.high, Exact)):
        return say("an open span of time")
    if span.high - span.low == DAY:
        return moment(moment_text(span.low))
    return say("{low} to {high}", low=moment(moment_text(span.low)), high=moment(moment_text(span.high)))


def figure_text(figure: Figure) -> str:
    return say(_CAVEATS.get(figure.origin, "{value}"), value=amount_text(figure.amount))


def key_text(key: Key) -> str:
    if len(key) == 1 and isinstance(key[0], int):
        return say("row {number}", number=key[0])
    return ", ".join(getattr(part, "title_for_people", None) or _key_part(str(part)) for part in key)


def _key_part(part: str) -> str:
    return moment(part) if _MOMENT.fullmatch(part) else part


def keys_text(keys: Sequence[Key], most: int | None) -> str:
    """Keys of several parts hold commas, so semicolons stand between them."""
    shown = [key_text(key) for key in keys[:most]]
    return listed(shown + [""] * (len(keys) - len(shown)), most, "; " if keys and len(keys[0]) > 1 else ", ")


def title_of(subject: Named) -> str:
    if subject.name == "date":
        return say("The day the test ended")
    return say("an uncertainty") if subject.name == AN_UNCERTAINTY else subject.title or subject.name


def name_text(subject: Named) -> str:
    if not subject.key:
        return title_of(subject)
    return say("{title} for {row}", title=title_of(subject), row=key_text(subject.key))


def term_text(term: Term | Named | Amount) -> str:
    if isinstance(term, Named):
        return name_text(term)
    if isinstance(term, Amount):
        return amount_text(term)
    return say(_TERMS[term.code], **dict(zip("ab", map(term_text, term.parts), strict=False)))


def percent(chance: float) -> str:
    """Never rounded to a certainty."""
    if chance > 0.9999:
        return number("> 99.99 %")
    return number("< 0.01 %" if chance < 0.0001 else f"{100 * chance:.2f} %")
