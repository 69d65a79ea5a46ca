"""What the checker's own entries changed in a record."""

from ...engine.result import Named, Override
from .amounts import name_text
from .templates import counted, labelled, say


def subject_text(change: Override) -> str:
    return name_text(Named(change.name, change.title, change.key))


def side_text(side: str | int | None) -> str | None:
    """What an override gives, or what it replaced."""
    return counted("1 row", "{count} rows", side) if isinstance(side, int) else side


def change_text(change: Override) -> str:
    value, replaced = side_text(change.value), side_text(change.replaced)
    if value is None:
        return say("removed; the record has {replaced}", replaced=replaced)
    if replaced is None:
        return say("{value}, which the record does not have", value=value)
    return say("{value}, in place of the record's {replaced}", value=value, replaced=replaced)


def override_text(change: Override) -> str:
    return labelled(subject_text(change), change_text(change))
