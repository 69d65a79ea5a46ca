"""What a key or a header means: the entry that it names, and the unit that it carries."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct, field

from ..patterns import regex
from ..problems import Unreadable, near_miss
from ..quantities.cells import spelling_key, unit_for
from ..quantities.symbols import PLAIN
from ..quantities.units import NO_UNIT, is_unit, read_unit
from ..ruleset.model import Edition, Field

LIMIT_SUFFIX = "_lod"
_BRACKETED = regex(r"(.+?)[\s,/]*(?:\[(.*)\]|【(.*)】)|(.+?)[\s,/]*\((.*)\)", re.DOTALL)


class Meaning(NamedTuple):
    """`name` is an entry's full name, with LIMIT_SUFFIX for its detection limit, or that of a table or group."""

    name: str
    field: Field | None
    unit: str = ""


class Names(Struct, eq=False):
    """The names at the top of a record, or the columns of one table."""

    known: dict[str, Meaning]
    _seen: dict[tuple[str, str], Meaning | None] = field(default_factory=dict)

    def meaning(self, written: str, group: str = "") -> Meaning | None:
        try:
            return self._seen[group, written]
        except KeyError:
            found = self._look_up(written, group)
            if len(self._seen) < 10_000:
                self._seen[group, written] = found
            return found

    def _look_up(self, written: str, group: str) -> Meaning | None:
        for name, unit, marked in name_and_unit_splits(written):
            if (found := self.known.get(spelling_key(group + name))) is None:
                continue
            if not unit or (found.field and (marked or fits(found.field, unit))):
                return found._replace(unit=usable_unit(found.field, unit) if found.field else "")
        return None

    def slip_for(self, written: str, present: Iterable[str], group: str = "") -> Meaning | None:
        """The absent entry that an unknown name is close to."""
        taken = set(present)
        absent = {spelt: meaning for spelt, meaning in self.known.items() if meaning.name not in taken}
        for name, unit, marked in name_and_unit_splits(written):
            if marked or not unit or is_unit(unit):
                word = spelling_key(group + name)
                # `x` and `x_lod` are different things, however alike they look.
                alike = (spelt for spelt in absent if spelt.endswith(LIMIT_SUFFIX) == (word[-4:-1] in ("_lo", "_ld")))
                # A file seldom states a derived value, and has many columns of its own.
                alike = (spelt for spelt in alike if spelt[0] == word[:1] or not _is_derived(absent[spelt]))
                if close := near_miss(word, alike):
                    return absent[close]
        return None


def _is_derived(meaning: Meaning) -> bool:
    return bool(meaning.field and meaning.field.derived and meaning.field.table)


def name_and_unit_splits(written: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to split a header into a name and a unit, and whether brackets or a comma mark the unit."""
    text = unicodedata.normalize("NFKC", re.sub("(?<=10)(?=[⁻⁰¹²³⁴-⁹])", "^", written[:300])).strip(" \t\r\n*:")
    yield text, "", False
    if bracketed := _BRACKETED.fullmatch(text):
        name, unit = [part for part in bracketed.groups() if part is not None]
        yield name.strip("* "), unit.strip(), True
    for mark in re.finditer(r",\s*|\s+in\s+|\s*/\s*|[\s_]+|(?=[%°])", text):
        if mark.start() and mark.end() < len(text):
            yield text[: mark.start()], text[mark.end() :], mark[0].startswith(",") and is_unit(text[mark.end() :])


def fits(field: Field, unit: str) -> bool:
    try:
        unit_for(field, unit)
    except Unreadable:
        return False
    return field.kind == "quantity"


def usable_unit(field: Field, unit: str) -> str:
    """Beside a plain number, such as a peak area, an instrument's own unit is only a label."""
    if field.kind == "quantity":
        return unit
    scales = field.kind in ("number", "count") and is_unit(unit) and read_unit(unit).dimension == PLAIN
    return unit if scales and read_unit(unit) is not NO_UNIT else ""


def _spellings(entry: Field) -> Iterator[tuple[str, Meaning]]:
    group = entry.short_name.rpartition(".")[0]
    others = [spelt for other in entry.other_names for spelt in ([f"{group}.{other}", other] if group else [other])]
    for spelt in (entry.short_name, *others):
        yield spelt, Meaning(entry.name, entry)
        if entry.kind in ("quantity", "number"):
            yield spelt + LIMIT_SUFFIX, Meaning(entry.name + LIMIT_SUFFIX, entry)


def _indexed(main: dict[str, Meaning], others: Iterable[tuple[str, Meaning]]) -> Names:
    """Another name that two entries share means neither."""
    known: dict[str, Meaning] = {}
    shared = set()
    for spelt, meaning in others:
        if known.setdefault(spelling_key(spelt), meaning).name != meaning.name:
            shared.add(spelling_key(spelt))
    known = {spelt: meaning for spelt, meaning in known.items() if spelt not in shared}
    return Names(known | {spelling_key(name): meaning for name, meaning in main.items()})


@lru_cache(maxsize=1024)
def names_of(edition: Edition, table: str | None = None) -> Names:
    entries = [entry for entry in edition.entries.values() if entry.table == table]
    main = {entry.short_name: Meaning(entry.name, entry) for entry in entries}
    others = [spelling for entry in entries for spelling in _spellings(entry)]
    if table is None:
        groups = {name.rsplit(".", depth)[0] for name in main for depth in range(1, name.count(".") + 1)}
        main |= {name: Meaning(name, None) for name in (*groups, *edition.tables)}
        others += [(other, main[name]) for name, each in edition.tables.items() for other in each.other_names]
    return _indexed(main, others)
