"""Which columns of a table a row of titles names."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..engine.dossier.layouts.labels import spellings_of
from ..engine.ruleset.model import Field, Table
from ..engine.tables.names import fits
from ..engine.tables.words import date_and_time_among
from .vocabulary import Vocabulary, stems

_ASIDE = re.compile(r"\s*\([^()]*(?:S/N|serial)[^()]*\)|,? *\(?(?:GMT|UTC) ?[-+]?[\d:]*\)?", re.IGNORECASE)
_DATE, _TIME = ("date", "дата", "日期"), ("time", "время", "时间")
_JOINT = re.compile(r"\s*\+\s*|\s+(?:with|plus|and|с|со)\s+|加", re.IGNORECASE)
_EMPTY = stems("empty tare mass пустой масса")


class Titled(NamedTuple):
    columns: dict[str, Any]  # as a mapping has them
    places: dict[str, int]  # of each column among the titles
    others: list[str]


def _spellings(title: str, field: Field) -> list[str]:
    """Its words, without a unit that suits the field. Beside a plain number, any but % is only the instrument's."""
    title = _ASIDE.sub("", title).strip()
    found = [words for words, unit in spellings_of(title) if not unit or fits(field, unit)]
    if field.kind == "number" and "%" not in title:
        found.append(re.sub(r"\s*[\[(].*", "", title))
    return [words for words in found if words and ("%" not in words or field.kind != "number")]


def columns_named(titles: Sequence[str], table: Table, vocabulary: Vocabulary) -> Titled:
    """A title that fits two columns, or a column that two titles fit, is left out."""
    fields = [each for each in vocabulary.edition.entries.values() if each.table == table.name]
    pairs = [
        (at, field, words)
        for at, title in enumerate(titles)
        for field, words in _likeliest(title, _meanings(title, fields, vocabulary))
    ]
    single = [
        (at, field, words)
        for at, field, words in pairs
        if sum(other[0] == at or other[1] is field for other in pairs) == 1
    ]
    columns: dict[str, Any] = {field.short_name: words for _, field, words in single}
    places = {field.short_name: at for at, field, _ in single}
    used = set(places.values())
    used |= _add_date_and_time(titles, fields, columns, places)
    used |= _add_tares(titles, [each for each in fields if not each.derived], vocabulary, columns, places)
    return Titled(
        columns, places, [title for at, title in enumerate(titles) if any(map(str.isalpha, title)) and at not in used]
    )


def _meanings(title: str, fields: list[Field], vocabulary: Vocabulary) -> list[tuple[Field, str]]:
    found = []
    for field in fields if any(map(str.isalpha, title)) else ():
        fitting = [words for words in _spellings(title, field) if vocabulary.meant(words, [field.name])]
        found += [(field, min(fitting, key=len))] if fitting else []
    return found


def _likeliest(title: str, meanings: list[tuple[Field, str]]) -> list[tuple[Field, str]]:
    """An input before a result and, where the title has no unit, a name before a quantity."""
    inputs = [each for each in meanings if not each[0].derived] or meanings
    names = [each for each in inputs if each[0].kind == "text" and each[1] == title.strip()]
    return names or inputs


def _add_date_and_time(
    titles: Sequence[str], fields: list[Field], columns: dict[str, Any], places: dict[str, int]
) -> set[int]:
    """Two columns are one moment, if the table has no other that they could be."""
    pair = date_and_time_among(titles, _DATE, _TIME)
    moments = [each for each in fields if each.kind == "datetime" and not each.derived]
    if not pair or not moments:
        return set()
    name = moments[0].short_name
    if places.get(name, pair[0]) not in pair:
        return set()
    columns[name], places[name] = [titles[at] for at in pair], pair[0]
    return set(pair)


def _add_tares(
    titles: Sequence[str], fields: list[Field], vocabulary: Vocabulary, columns: dict[str, Any], places: dict[str, int]
) -> set[int]:
    """`Dish with sample` beside `Dish`, or beside `Empty dish`, is the sample once the dish is subtracted."""
    used = set()
    plain = [min((words for words, _ in spellings_of(title)), key=len, default="") for title in titles]
    splits = [(at, _JOINT.split(words, maxsplit=1)) for at, words in enumerate(plain)]
    for at, (vessel, content) in ((at, order) for at, both in splits if len(both) == 2 for order in (both, both[::-1])):
        empty = [other for other, each in enumerate(plain) if other != at and _is_just(vessel, each)]
        if len(empty) != 1 or at in places.values() or empty[0] in places.values():
            continue
        free = [each.name for each in fields if each.short_name not in columns and each.kind == "quantity"]
        names = vocabulary.meant(content, free) or vocabulary.meant(f"{content} mass", free)
        if len(names) == 1:
            name = names[0].partition(".")[2]
            columns[name], places[name] = {"from": plain[at], "minus": plain[empty[0]]}, at
            used |= {at, empty[0]}
    return used


def _is_just(vessel: str, title: str) -> bool:
    """By their first letters, since a Russian word may lose a vowel when it is declined."""
    own, other = ({stem[:3] for stem in stems(words) - _EMPTY} for words in (vessel, title))
    return bool(own) and own == other
