"""The language that texts are made in. Its catalogue is read only when it is first used."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...engine.problems import quoted, refusal, told

LANGUAGES = {"en": "English", "ru": "Русский", "zh": "中文"}
CATALOGUES = Path(__file__).parent / "catalogues"

_language: ContextVar[str] = ContextVar("language", default="en")
current, speak = _language.get, _language.set


class Translations(NamedTuple):
    forms: dict[str, tuple[str, ...]]  # by the English text; for a count, each plural form
    plural: Callable[[int], int]


def chosen(language: str | None) -> str:
    """What was asked for, or else CLAUSEWISE_LANG. A region or an encoding after it, as in ru_RU.UTF-8, is ignored."""
    written = language or os.environ.get("CLAUSEWISE_LANG") or "en"
    code = written.lower().replace("-", "_").partition("_")[0]
    if code not in LANGUAGES:
        message = told("{language} is not a known language", language=quoted(written))
        raise refusal("unknown-choice", message, None, told("write one of {choices}", choices=", ".join(LANGUAGES)))
    return code


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


@cache
def translations(language: str) -> Translations:
    from gettext import c2py

    from babel.messages.pofile import read_po

    with (CATALOGUES / f"{language}.po").open("rb") as file:
        catalogue = read_po(file)
    forms = {}
    for entry in catalogue:
        texts = (entry.string or "",) if not isinstance(entry.string, list | tuple) else tuple(entry.string)
        if entry.id and all(texts) and not entry.fuzzy:
            forms[entry.id if isinstance(entry.id, str) else entry.id[0]] = texts
    return Translations(forms, c2py(catalogue.plural_expr))
