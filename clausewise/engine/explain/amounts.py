"""The engine's values, names and doubts as the facts that a Result holds."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..language.types import Type
from ..quantities import digits as _digits
from ..quantities.digits import USUAL_DIGITS
from ..quantities.exact import Exact, exact
from ..quantities.interval import End, Interval, Known, ends
from ..quantities.uncertain import is_declared, nominal
from ..quantities.unknown import Absent, Key, Reason, Unknown
from ..quantities.values import Value
from ..result import Amount, Fact, Named, Span, fact
from ..ruleset.model import Edition

ALL_DIGITS = 15  # for what was typed
_UNKNOWN, _ABSENT = Amount("unknown"), Amount("absent")


def in_unit(x: Exact, kind: Type) -> Exact:
    return kind.shown_in.from_base(x, kind.is_difference) if kind.kind == "number" else x


def amount_of(value: Value, kind: Type, digits: int = USUAL_DIGITS, decimals: int | None = None) -> Amount:
    if type(value) is exact and kind.kind == "number":
        unit = kind.shown_in
        return Amount("number", unit.from_base(value, kind.is_difference), unit.text, None, digits, decimals)
    if isinstance(value, Unknown):
        return _ABSENT if type(value) is Absent else _UNKNOWN
    if isinstance(value, bool):
        return Amount("bool", value)
    if isinstance(value, str):
        return Amount("text", str(getattr(value, "shown", value)))
    if kind.kind == "class":
        best, worst = (kind.labels[int(nominal(end.at))] for end in ends(value))
        return Amount("class", best if best == worst else Span(best, worst))
    content = _span(value, kind) if type(value) is Interval else in_unit(nominal(value), kind)
    if kind.kind == "date":
        return Amount("day" if kind.whole else "time", content)
    uncertainty = value.expanded / kind.shown_in.factor if is_declared(value) else None
    return Amount("number", content, kind.shown_in.text, uncertainty, digits, decimals)


def called(edition: Edition, value: Value, kind: Type, *precision: Any) -> Amount:
    """As `amount_of`, with the title of a choice or a class."""
    amount = amount_of(value, kind, *precision)
    if amount.kind == "class" and isinstance(span := amount.value, Span):
        low, high = (edition.title_of(str(end), kind) or end for end in (span.low, span.high))
        return amount._replace(title=f"{low} – {high}" if (low, high) != (span.low, span.high) else "")
    if not isinstance(amount.value, str):
        return amount
    return amount._replace(title=edition.title_of(value if isinstance(value, str) else amount.value, kind))


def _span(value: Interval, kind: Type) -> Span:
    def bound(end: End) -> Exact | None:
        return None if end.infinite else in_unit(nominal(end.at), kind)

    return Span(bound(value.low), bound(value.high), value.low.closed, value.high.closed)


def digits_apart(value: Value, others: Sequence[Value], kind: Type) -> int:
    def bounds(values: Iterable[Value]) -> list[Exact]:
        numbers = (x for x in values if isinstance(x, Known))
        return [in_unit(nominal(end.at), kind) for x in numbers for end in ends(x) if not end.infinite]

    return _digits.digits_apart(bounds([value]), bounds(others)) if kind.kind == "number" else USUAL_DIGITS


def named(edition: Edition, name: str, key: Key = ()) -> Named:
    subject = edition.entries.get(name) or edition.tables.get(name)
    return Named(name, subject.title if subject else "", key)


def doubt_in(edition: Edition, doubt: Unknown) -> tuple[tuple[Named, ...], tuple[Fact, ...]]:
    """What to ask the lab for, and the other reasons. A gap in a constant table is nothing that a lab can fill."""
    missing, gaps = [], []
    for name, key in sorted(doubt.missing, key=str):
        subject = named(edition, name, key)
        if name in edition.tables and edition.tables[name].constants is not None:
            gaps.append(fact("no-constant-row", table=subject, row=subject))
        else:
            missing.append(subject)
    return tuple(missing), (*gaps, *facts_of(edition, doubt.reasons))


def facts_of(edition: Edition, reasons: Iterable[Reason]) -> tuple[Fact, ...]:
    def argument(role: str, value: str | int, facts: Any) -> tuple[str, Named | str | int]:
        if role in ("name", "table"):
            return role, named(edition, str(value))
        if role == "choice" and (entry := edition.entries.get(str(dict(facts)["name"]))):
            return role, edition.title_of(str(value), entry.type) or value
        return role, edition.reasons.get(str(value), value) if role == "text" else value

    return tuple(Fact(code, tuple(argument(*each, facts) for each in facts)) for code, facts in sorted(reasons))
