"""How a record says that an instrument's export is to be read."""

import json
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from ..files.document import Document, Path
from ..problems import ClausewiseError, Place, Problem, Unreadable, did_you_mean, quoted, told
from ..quantities.dates import ORDERS
from ..quantities.spelling import is_bare_non_detect
from ..quantities.text import fold
from ..quantities.units import is_unit, read_unit
from ..quantities.zones import read_zone
from .names import Meaning, Names
from .words import sign_in_words

# Each option's shape: text, list, mapping, or the words that it may be. The schemas for editors read this too.
OPTIONS: dict[str, str | tuple[str, ...]] = {
    **dict.fromkeys(
        ("file", "sheet", "encoding", "start", "end", "header", "time_zone", "across", "across_from", "blocks"), "text"
    ),
    "decimal": ("point", "comma"),
    "date_order": ORDERS,
    "separator": ("comma", "semicolon", "tab", "fixed"),
    "date_system": ("1900", "1904"),
    "transposed": ("yes", "no", "true", "false"),
    "unlisted": "text",
    **dict.fromkeys(("skip", "missing", "parts"), "list"),
    **dict.fromkeys(("columns", "cells", "set", "means"), "mapping"),
}
COMPANIONS = ("unit_from", "qualifier", "lod", "minus")
_MOST_HEADER_ROWS = 10
_SIGNS = {**dict.fromkeys(("<", "<=", "≤"), "below"), **dict.fromkeys((">", ">=", "≥"), "above")}


class Mapped(NamedTuple):
    meaning: Meaning
    sources: tuple[str, ...]  # headers, their beginnings, or column numbers; none if the column is not to be read
    place: Place
    companions: Mapping[str, str | None] = {}  # None says that the file has no such column


class TableMapping(Struct, frozen=True, eq=False):
    place: Place
    options: Mapping[str, str] = field(default_factory=dict)
    columns: tuple[Mapped, ...] = ()
    skip: frozenset[str] = frozenset()  # folded
    missing: frozenset[str] = frozenset()  # folded
    across: Meaning | None = None
    cells: Mapped | None = None
    set_cells: tuple[tuple[Meaning, str, Place], ...] = ()
    means: Mapping[str, str] = field(default_factory=dict)
    written: Mapping[str, Any] = field(default_factory=dict)  # its own options, as the record has them

    @property
    def is_transposed(self) -> bool:
        return self.options.get("transposed") in ("yes", "true")

    @property
    def header_rows(self) -> int | None:
        if "blocks" in self.options:
            return 1
        return int(self.options["header"]) if "header" in self.options else None


def as_yaml(value: Any) -> str:
    """On one line, for a hint that is to be copied into a record."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{as_yaml(key)}: {as_yaml(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(as_yaml, value))}]"
    if value is None:
        return "null"
    is_plain = re.fullmatch(r"-?\w(?:[\w./-]| (?! |$))*", value) and value.lower() != "null"
    return str(value) if is_plain else json.dumps(value, ensure_ascii=not value.isprintable()).replace("  ", " \\x20")


def read_mappings(
    data: dict[str, Any], names: Names, document: Document, path: Path, base: TableMapping | None = None
) -> list[TableMapping]:
    """One for each file: each part has the table's options, under its own."""
    reader = _Reader(names, document)
    whole = reader.read(data, path, base or TableMapping(document.place(path)))
    mappings = [whole]
    if isinstance(parts := data.get("parts"), list | str):
        mappings = []
        for index, part in enumerate([parts] if isinstance(parts, str) else parts):
            own = part if isinstance(part, dict) else {"file": part}
            mappings.append(reader.read(own, (*path, "parts", index), whole))
            if "parts" in own:
                reader.complain("shape", "a part cannot have parts", "list them all in one", (*path, "parts", index))
    for mapping in mappings or [replace(whole, options={})]:
        if not reader.problems and "file" not in mapping.options:
            hint = "add `file:` or `parts:`, or give its rows as a list"
            reader.problems.append(Problem("missing-key", "the table names no file", mapping.place, hint))
        is_wide = "across_from" in mapping.options or mapping.across or mapping.cells
        if not reader.problems and is_wide and not (mapping.across and mapping.cells):
            message = "a wide table needs both `across` and `cells`"
            reader.problems.append(Problem("missing-key", message, mapping.place, "add the other"))
    if reader.problems:
        raise ClausewiseError(reader.problems)
    return mappings


class _Reader:
    def __init__(self, names: Names, document: Document) -> None:
        self.names, self.document = names, document
        self.problems: list[Problem] = []

    def complain(self, code: str, message: str, hint: str, path: Path) -> None:
        self.problems.append(Problem(code, message, self.document.place(path), hint))

    def read(self, data: dict[str, Any], path: Path, inherited: TableMapping) -> TableMapping:
        given = {key: value for key, value in data.items() if self._is_sound(key, value, (*path, key))}
        options = {key: str(value) for key, value in given.items() if OPTIONS[key] not in ("list", "mapping")}
        mapping = replace(
            inherited, place=self.document.place(path), options={**inherited.options, **options}, written=data
        )
        if "skip" in given:
            mapping = replace(mapping, skip=_folded(given["skip"]))
        if "missing" in given:
            mapping = replace(mapping, missing=_folded(given["missing"]))
        if "means" in given:
            own = {word.strip(): (meaning or "").strip() for word, meaning in given["means"].items()}
            mapping = replace(mapping, means={**inherited.means, **own})
        if "across" in given:
            mapping = replace(mapping, across=self._meaning(given["across"], (*path, "across")))
        if "cells" in given:
            mapping = replace(mapping, cells=self._cells(given["cells"], (*path, "cells")))
        columns = [
            self._column(name, value, (*path, "columns", name)) for name, value in given.get("columns", {}).items()
        ]
        cells = [self._set_cell(name, value, (*path, "set", name)) for name, value in given.get("set", {}).items()]
        return replace(
            mapping,
            columns=_over(inherited.columns, [each for each in columns if each]),
            set_cells=(*inherited.set_cells, *filter(None, cells)),
        )

    def _is_sound(self, key: str, value: Any, path: Path) -> bool:
        try:
            _check_option(key, value)
        except Unreadable as error:
            self.problems.append(error.at(self.document.place(path)))
            return False
        return True

    def _meaning(self, written: str, path: Path) -> Meaning | None:
        if (meaning := self.names.meaning(written)) is None:
            known = [each.field.short_name for each in self.names.known.values() if each.field]
            hint = did_you_mean(
                written, known, told("its columns are {columns}", columns=", ".join(dict.fromkeys(known)))
            )
            self.complain("unknown-key", told("the table has no column {name}", name=quoted(written)), hint, path)
        return meaning

    def _column(self, name: str, value: Any, path: Path) -> Mapped | None:
        details = value if isinstance(value, dict) else {"from": value}
        sources = details.get("from", None if value is None else name)
        sources = [] if value is None else sources if isinstance(sources, list) else [sources]
        return self._mapped(name, sources, {key: each for key, each in details.items() if key != "from"}, path)

    def _cells(self, value: Any, path: Path) -> Mapped | None:
        details = dict(value) if isinstance(value, dict) else {"name": value}
        return self._mapped(details.pop("name", None), [], details, path)

    def _mapped(self, name: Any, sources: list[Any], details: dict[str, Any], path: Path) -> Mapped | None:
        unit = details.get("unit", "")
        companions = {key: details[key] or None for key in COMPANIONS if key in details}
        texts = (name, unit, *sources, *filter(None, companions.values()))
        if details.keys() - {"unit", *COMPANIONS} or not all(isinstance(text, str) for text in texts):
            hint = told(
                "give a header, a column number, a list of them, or {{from: ...}} with unit, {companions}",
                companions=", ".join(COMPANIONS),
            )
            self.complain("shape", told("the mapping of {name} is not understood", name=quoted(path[-1])), hint, path)
            return None
        if (meaning := self._meaning(name, path)) is None:
            return None
        meaning = meaning._replace(unit=unit or meaning.unit)
        return Mapped(meaning, tuple(map(str, sources)), self.document.place(path), companions)

    def _set_cell(self, name: str, value: Any, path: Path) -> tuple[Meaning, str, Place] | None:
        if not isinstance(value, str):
            self.complain(
                "shape", told("{name} must be one value", name=quoted(name)), "write it like `sampling: 3d`", path
            )
            return None
        meaning = self._meaning(name, path)
        return meaning and (meaning, value, self.document.place(path))


def _check_option(key: str, value: Any) -> None:
    if key not in OPTIONS:
        hint = did_you_mean(key, OPTIONS, "a table is a list of rows, a file name, or `file:` with its options")
        raise Unreadable("unknown-key", told("{key} is not an option of a table file", key=quoted(key)), hint)
    shape = OPTIONS[key]
    if shape == "list":
        items = value if isinstance(value, list) else [value]
        is_sound = all(isinstance(item, str) or (key == "parts" and isinstance(item, dict)) for item in items)
    else:
        is_sound = isinstance(value, dict if shape == "mapping" else str) or (key == "cells" and isinstance(value, str))
    if not is_sound or (key in ("start", "end") and not value.strip()):
        wanted = {"list": told("a list of texts"), "mapping": told("a mapping")}.get(str(shape), told("text"))
        raise Unreadable(
            "shape",
            told("{key} must be {wanted}", key=key, wanted=wanted),
            "put quotes round text that starts with [ or {",
        )
    if isinstance(shape, tuple) and value not in shape:
        raise Unreadable(
            "unknown-choice",
            told("{key} cannot be {value}", key=key, value=quoted(value)),
            told("write one of {choices}", choices=", ".join(shape)),
        )
    if key == "header" and not (re.fullmatch("[0-9]{1,2}", value) and int(value) <= _MOST_HEADER_ROWS):
        raise Unreadable(
            "shape",
            told("header must be a number of rows up to {count}", count=_MOST_HEADER_ROWS),
            "write 0 if there is none",
        )
    if key == "time_zone":
        read_zone(value)
    for word, meaning in value.items() if key == "means" else ():
        _check_meaning(word.strip(), meaning or "")


def _check_meaning(word: str, meaning: Any) -> None:
    """A meaning explains the file, and never overrules it."""
    if not word or not isinstance(meaning, str):
        raise Unreadable("shape", "`means` gives each word one text", "write it like `means: {ppm: mg/L}`")
    is_figure = all(re.fullmatch(r"[-<>≤≥]? ?[\d.,]+", text) for text in (word, meaning.strip()))
    is_sign = word in _SIGNS and _SIGNS[word] != _SIGNS.get(meaning.strip())
    units = [read_unit(text) for text in (word, meaning) if text.strip() and is_unit(text)]
    is_resized = len(units) == 2 and units[0].dimension == units[1].dimension and units[0].factor != units[1].factor
    if is_figure or is_sign or is_resized or _is_contradicted(word, meaning.strip()):
        message = told(
            "{word} has a meaning of its own, so it cannot stand for {meaning}",
            word=quoted(word),
            meaning=quoted(meaning),
        )
        raise Unreadable("shape", message, "if the file is wrong, have it corrected")


def _is_contradicted(word: str, meaning: str) -> bool:
    """A non-detect is no number, and what is over the range is not under it."""
    if sign_in_words(word) == ">":
        return not meaning.startswith((">", "≥")) and sign_in_words(meaning) != ">"
    is_undetected = sign_in_words(word) == "U" or (is_bare_non_detect(word) and len(word) > 1)
    return is_undetected and bool(re.match(r"[-+>≥\d.]", meaning))


def _folded(texts: str | list[str]) -> frozenset[str]:
    return frozenset(map(fold, [texts] if isinstance(texts, str) else texts))


def _over(inherited: tuple[Mapped, ...], own: list[Mapped]) -> tuple[Mapped, ...]:
    """A part's column replaces one of the same name, and one that the table reads from the same header."""
    names, sources = {each.meaning.name for each in own}, {each.sources for each in own}
    return (*(each for each in inherited if each.meaning.name not in names and each.sources not in sources), *own)
