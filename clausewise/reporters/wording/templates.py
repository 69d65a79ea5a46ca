"""Fills in templates. Every text for people passes through here, whole, with its arguments by name."""

from collections.abc import Iterable, Sequence


def say(template: str, /, **arguments: object) -> str:
    return template.format_map(arguments)


def counted(one: str, many: str, count: int, /, **arguments: object) -> str:
    return say(one if count == 1 else many, count=whole_number(count), **arguments)


def whole_number(count: int) -> str:
    return f"{count:,}"


def listed(items: Sequence[str], most: int | None = None, separator: str = ", ") -> str:
    shown = separator.join(items[:most])
    if most is None or len(items) <= most:
        return shown
    return say("{items} and {count} more", items=shown, count=whole_number(len(items) - most))


def series_of(statements: Iterable[str]) -> str:
    """Statements that each stand by themselves."""
    return "; ".join(filter(None, statements))


def labelled(label: str, text: str) -> str:
    return say("{label}: {text}", label=label, text=text) if label and text else label or text


def with_aside(text: str, aside: str) -> str:
    return say("{text} ({aside})", text=text, aside=aside) if aside else text


def more(count: int) -> str:
    return say("and {count} more", count=whole_number(count)) if count > 0 else ""
