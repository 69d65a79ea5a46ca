"""Names of substances and columns, as reports print them."""

import re
import unicodedata
from functools import lru_cache

from ..engine.quantities.text import fold
from ..engine.ruleset.model import Field

_FOOTNOTE = re.compile(r"(?:\s*(?:[*†‡¹²³⁴-⁹]+\)?|\([\d*]\)|\[\d\]))+$")
_PLURAL = re.compile(r"(?<=[a-z]{3})(?:es|e|s)\b|(?<=[а-я]{3})[ыи]\b")
_ADDITION = re.compile(r"\s+[\d/–—-]|\s*[(\[]|,\s")  # such as (28 d), or a CAS number


@lru_cache(maxsize=4096)
def loosely(name: str) -> str:
    """Accents, plurals and a footnote's mark do not matter. Letters that only look accented, such as й, stay."""
    letters = (unicodedata.normalize("NFD", x)[0] if x < "\u0250" else x for x in fold(_FOOTNOTE.sub("", name[:300])))
    return _PLURAL.sub("", re.sub(r"[\s_]+", " ", "".join(letters)))


@lru_cache(maxsize=64)
def _by_loose_name(field: Field) -> dict[str, str]:
    meant: dict[str, set[str]] = {}
    for spelt, main in field.synonyms.items():
        meant.setdefault(loosely(spelt), set()).add(main)
    return {name: mains.pop() for name, mains in meant.items() if len(mains) == 1}


def known_name(cell: str, field: Field) -> str:
    """A spelling that the rules know, or nothing."""
    if not field.synonyms:
        return ""
    is_known = fold(cell) in field.synonyms or field.printed_names.find(cell)
    return cell if is_known else _by_loose_name(field).get(loosely(cell), "")


def known_beginning(cell: str, field: Field) -> str:
    """Of a name that is not known as a whole. Its row would go unjudged, though it may well be that substance."""
    found = (cell[: each.start()] for each in _ADDITION.finditer(cell[:300]))
    return next((beginning for beginning in found if known_name(beginning, field)), "")
