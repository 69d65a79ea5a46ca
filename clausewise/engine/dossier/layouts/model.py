"""A layout file, read and checked against the rulesets that it is for."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from msgspec import Struct

from ...files.document import Document, Path
from ...notes import InputFile
from ...problems import ClausewiseError, Place, Problem, did_you_mean, quoted, refusal, told
from ...ruleset.model import ATTACHMENTS, RESERVED_KEYS, Edition, Field
from ...tables.mapping import read_mappings
from ...tables.names import Meaning, names_of
from ..hints import LIST_THE_ENTRIES
from .patterns import columns_in

LAYOUT_FORMAT = "1"
_SEARCH_KEYS = ("label", "unit", "file", "sheet", "start", "end", "below", "under")
_SETTINGS = tuple(key for key in RESERVED_KEYS if key not in ("base", "expect"))


class Search(NamedTuple):
    """Where to look for one entry."""

    name: str
    field: Field | None  # None for a reserved key, such as `id`
    options: dict[str, str]
    place: Place


class LaidTable(NamedTuple):
    name: str
    options: dict[str, Any]
    path: Path


class Layout(Struct, frozen=True, eq=False):
    document: Document
    file: InputFile
    form: dict[str, str]  # its file, and perhaps its sheet
    attachments: list[str]
    searches: list[Search]
    tables: list[LaidTable]
    words: dict[str, tuple[Any, Place]]  # what the layout says itself

    @property
    def patterns(self) -> list[str]:
        options = [self.form, *(each.options for each in self.searches)]
        options += [part for table in self.tables for part in parts_of(table.options)]
        return list(dict.fromkeys(each["file"] for each in options if "file" in each))


def parts_of(table: dict[str, Any]) -> list[dict[str, Any]]:
    """Each with the file and the sheet that it inherits. A table of no parts is its own."""
    inherited = {key: table[key] for key in ("file", "sheet", "start", "end") if key in table}
    parts = table.get("parts", [{}])
    listed = [parts] if isinstance(parts, str) else parts
    return [inherited | (part if isinstance(part, dict) else {"file": part}) for part in listed]


def check_format(document: Document) -> None:
    written = document.data.get("layout") if isinstance(document.data, dict) else None
    if written is None:
        hint = "a layout starts with `layout: 1`; `clausewise layout` drafts one"
        raise refusal("not-a-layout", "this is not a layout", Place(document.file, 1), hint)
    if written != LAYOUT_FORMAT:
        message = told("this layout has the format {format}", format=quoted(written))
        raise refusal("format", message, document.place(("layout",)), "update Clausewise")


def read_layout(document: Document, file: InputFile, editions: Sequence[Edition]) -> Layout:
    """`editions` are all those of the rulesets that it is used with."""
    layout = Layout(document, file, {}, [], [], [], {})
    entries = {key: value for key, value in document.data.items() if key != "layout"}
    problems = list(_Reader(layout, editions).read(entries, "", ()))
    if not problems and not layout.form.get("file"):
        problems += _without_a_file(layout)
    if problems:
        raise ClausewiseError(problems)
    return layout


def _without_a_file(layout: Layout) -> Iterator[Problem]:
    hint = "add `form: {file: NAME}` for the whole layout, or `file` here"
    places = [each.place for each in layout.searches if "file" not in each.options]
    places += [
        layout.document.place(table.path)
        for table in layout.tables
        if any("file" not in part for part in parts_of(table.options))
    ]
    yield from (Problem("missing-key", "the layout does not say in which file this is", at, hint) for at in places[:1])


class _Reader:
    def __init__(self, layout: Layout, editions: Sequence[Edition]) -> None:
        self.layout, self.editions, self.place = layout, editions, layout.document.place
        self.seen: set[str] = set()

    def read(self, data: dict[str, Any], group: str, path: Path) -> Iterator[Problem]:
        for key, value in data.items():
            at = (*path, key)
            if value is None:
                continue
            if not group and key == "form":
                yield from self._form(value, at)
            elif not group and key in _SETTINGS:
                yield from self._entry(key, None, value, at)
            elif meaning := self._meaning(key, group):
                yield from self._known(meaning, value, at)
            elif not group and key == ATTACHMENTS:
                yield from self._attachments(value, at)
            else:
                known = {name for edition in self.editions for name in (*edition.entries, *edition.tables)}
                hint = did_you_mean(group + key, sorted(known), LIST_THE_ENTRIES)
                message = told("{group} is not a known entry", group=quoted(group + key))
                yield Problem("unknown-key", message, self.place(at), hint)

    def _meaning(self, key: str, group: str) -> Meaning | None:
        return next(filter(None, (names_of(edition).meaning(key, group) for edition in self.editions)), None)

    def _known(self, meaning: Meaning, value: Any, path: Path) -> Iterator[Problem]:
        edition = next((each for each in self.editions if meaning.name in each.tables), None)
        if edition:
            yield from self._table(meaning.name, edition, value, path)
        elif meaning.field:
            yield from self._entry(meaning.name, meaning.field, value, path, meaning.unit)
        elif isinstance(value, dict):
            yield from self.read(value, meaning.name + ".", path)
        else:
            yield Problem("shape", told("{name} is a group of entries", name=meaning.name), self.place(path), "")

    def _once(self, name: str, path: Path) -> Iterator[Problem]:
        if name in self.seen:
            yield Problem("duplicate-key", told("{name} is given twice", name=name), self.place(path), "remove one")
        self.seen.add(name)

    def _entry(self, name: str, field: Field | None, value: Any, path: Path, unit: str = "") -> Iterator[Problem]:
        yield from self._once(name, path)
        if not isinstance(value, dict):
            self.layout.words[f"{name} [{unit}]" if unit else name] = value, self.place(path)
        elif _is_made_of(value, _SEARCH_KEYS) and value.get("label", "").strip() and name != "ruleset":
            options = {"unit": unit, **value} if unit else value
            self.layout.searches.append(Search(name, field, options, self.place(path)))
        else:
            hint = told("write a value, or {{label: TEXT}} with any of {options}", options=", ".join(_SEARCH_KEYS[1:]))
            yield Problem("shape", told("the mapping of {name} is not understood", name=name), self.place(path), hint)

    def _table(self, name: str, edition: Edition, value: Any, path: Path) -> Iterator[Problem]:
        yield from self._once(name, path)
        if isinstance(value, list):
            self.layout.words[name] = value, self.place(path)
            return
        options, names = value if isinstance(value, dict) else {"file": value}, names_of(edition, name)
        try:
            read_mappings({"file": "the form", **options}, names, self.layout.document, path)
        except ClausewiseError as error:
            yield from error.problems
            return
        for column in (column for part in parts_of(options) for column in columns_in(part.get("file", ""))):
            if names.meaning(column) is None:
                hint = told("its columns are {columns}", columns=", ".join(edition.tables[name].columns))
                message = told("the table has no column {name}", name=quoted(column))
                yield Problem("unknown-key", message, self.place(path), hint)
        self.layout.tables.append(LaidTable(name, options, path))

    def _form(self, value: Any, path: Path) -> Iterator[Problem]:
        form = {"file": value} if isinstance(value, str) else value
        if isinstance(form, dict) and _is_made_of(form, ("file", "sheet")) and "file" in form:
            self.layout.form.update(form)
        else:
            message = told("the mapping of {name} is not understood", name="form")
            yield Problem("shape", message, self.place(path), "write `form: {file: NAME, sheet: NAME}`")

    def _attachments(self, value: Any, path: Path) -> Iterator[Problem]:
        names = [value] if isinstance(value, str) else value
        if isinstance(names, list) and all(isinstance(name, str) for name in names):
            self.layout.attachments.extend(names)
        else:
            hint = "write `attachments: [report.pdf]`"
            yield Problem("shape", "attachments must be names of files", self.place(path), hint)


def _is_made_of(options: dict[str, Any], keys: Sequence[str]) -> bool:
    is_flag = options.get("below", "no") in ("yes", "no", "true", "false")
    return is_flag and all(key in keys and isinstance(value, str) for key, value in options.items())
