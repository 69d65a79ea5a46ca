"""A layout and a dossier's files to the layers of a record. Each value keeps its place in the lab's own file."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from msgspec import Struct

from ...files.document import Document, Path
from ...files.sheets.workbook import Workbook
from ...files.store import Store
from ...notes import InputFile, Note, note
from ...problems import ClausewiseError, Place, Problem, quoted, refusal, told
from ...quantities.text import fold
from ...ruleset.model import ATTACHMENTS
from ...tables.printed_units import are_one_unit
from ...tables.region import rows_between
from ..layers import Layer
from .forms import FormFile
from .labels import FormSheet, Label, Labelled, label_key, spellings_of
from .model import LaidTable, Layout, Search, parts_of
from .patterns import FileMatch, columns_in, matches, shared_out, top_folder


class _Places(Struct, frozen=True, eq=False):
    """Where the record's parts stand: in the lab's files or, for the rest, under their own key in the layout."""

    layout: Document
    found: dict[Path, Place]
    paths: dict[Path, Path]

    def __call__(self, path: Path) -> Place:
        for end in range(len(path), 0, -1):
            if path[:end] in self.found:
                return self.found[path[:end]]
            if path[:end] in self.paths:
                return self.layout.place((*self.paths[path[:end]], *path[end:]))
        return self.layout.place(path)


def layers_of(layout: Layout, store: Store, folder: str, names: Sequence[str]) -> tuple[Layer, Layer]:
    """What the layout says itself, and what it finds. `names` are the files below `folder` in the store."""
    data = {key: value for key, (value, _) in layout.words.items()}
    places = _Places(layout.document, {(key,): place for key, (_, place) in layout.words.items()}, {})
    words = Layer(Document(layout.document.file, data, places), file=layout.file, is_layout=True)
    words.notes += [
        note("layout-table", place, table=key)
        for key, (value, place) in layout.words.items()
        if isinstance(value, list) and key != "ruleset"
    ]
    return words, _Finder(layout, store, folder, names).layer()


class _Finder:
    def __init__(self, layout: Layout, store: Store, folder: str, names: Sequence[str]) -> None:
        self.layout, self.store = layout, store
        below = [name.removeprefix(f"{folder}/") if folder else name for name in names]
        top = top_folder(layout.patterns, below)
        self.home = (f"{folder}/" if folder else "") + top
        self.shown = store.shown(self.home).rstrip("/") or "."
        self.names = [name.removeprefix(top) for name in below]
        self.shares = shared_out(layout.patterns, self.names)
        self.labels = {label_key(words) for each in layout.searches for words, _ in spellings_of(each.options["label"])}
        self.data: dict[str, Any] = {}
        self.places = _Places(layout.document, {}, {})
        self.notes: list[Note] = []
        self.workbooks: dict[str, Workbook] = {}
        self.forms: dict[str, FormFile] = {}
        self.read: dict[InputFile, None] = {}

    def layer(self) -> Layer:
        problems: list[Problem] = []
        steps = [partial(self._search, each) for each in self.layout.searches]
        for step in [*steps, *(partial(self._table, each) for each in self.layout.tables)]:
            try:
                step()
            except ClausewiseError as error:
                problems += error.problems
        if problems:
            raise ClausewiseError(problems)
        attached = [match.name for pattern in self.layout.attachments for match in matches(pattern, self.names)]
        if attached:
            self.data[ATTACHMENTS] = list(dict.fromkeys(attached))
        if "id" in self.layout.words:
            self.data["id"] = self.layout.words["id"][0]
        document = Document(self.shown, self.data, self.places)
        # Files are named from the folder of the layer's own file, so it needs a name there.
        name, files = self.home + "layout", list(self.read)
        return Layer(document, self.store, name, notes=self.notes, other_files=files, workbooks=self.workbooks)

    def _one_file(self, pattern: str, place: Place) -> str | None:
        found = [match.name for match in self.shares[pattern]]
        if len(found) > 1:
            files = ", ".join(found[:5])
            message = told(
                "{pattern} fits several files, where one is wanted: {files}", pattern=quoted(pattern), files=files
            )
            raise refusal(
                "several-files", message, place, "spell out more of its name, or leave one out with --exclude"
            )
        return found[0] if found else None

    def _form_file(self) -> str:
        pattern, place = self.layout.form["file"], self.layout.document.place(("form",))
        if (name := self._one_file(pattern, place)) is None:
            message = told("no file in {dossier} is called {pattern}", dossier=self.shown, pattern=quoted(pattern))
            raise refusal("no-file", message, place, "name the folder or zip of one test, or correct the layout")
        return name

    def _search(self, search: Search) -> None:
        options, label = search.options, search.options["label"]
        name = self._one_file(options["file"], search.place) if "file" in options else self._form_file()
        found = list(self._labels(search, name)) if name else []
        if len(found) > 1:
            found = [each for each in found if not each[0].is_a_header(each[1], search.field)] or found
        if len(found) > 1:
            first, second = (form.grid.place(each.row, each.column) for form, each in found[:2])
            message = told("the label {label} stands here, and again at {place}", label=quoted(label), place=second)
            hint = told("in the layout, say with `sheet`, `start` or `end` which is {name}", name=search.name)
            raise refusal("label-twice", message, first, hint)
        if not found:
            self.notes.append(note("label-not-found", search.place, name=search.name, label=label))
            return
        form, at = found[0]
        self._take(search, form.value_of(at, search.field, options, self.labels))

    def _take(self, search: Search, found: Labelled) -> None:
        if not found.value.strip():
            self.notes.append(note("label-blank", found.place, name=search.name, label=search.options["label"]))
            return
        if found.rival:
            figures = {"first": quoted(found.value), "second": quoted(found.rival)}
            message = told("{name}: both {first} and {second} stand beside its label", name=search.name, **figures)
            hint = "in the layout, give the title of the right column as `under`"
            raise refusal("two-values", message, found.place, hint)
        units = [*found.units, *filter(None, [search.options.get("unit")])]
        if other := next((unit for unit in units if not are_one_unit(unit, units[0])), None):
            message = told(
                "{name} has two units, {first} and {second}",
                name=search.name,
                first=quoted(units[0]),
                second=quoted(other),
            )
            raise refusal("wrong-unit", message, found.place, "correct one of them, or take `unit` out of the layout")
        key = f"{search.name} [{units[0]}]" if units else search.name
        self.data[key], self.places.found[(key,)] = found.value, found.place

    def _labels(self, search: Search, name: str) -> Iterator[tuple[FormSheet, Label]]:
        """Outside the layout's own tables, whose titles may be the same words."""
        if name not in self.forms:
            self.forms[name] = FormFile(self.store, self.home + name, self.workbooks)
        file, options = self.forms[name], search.options
        wanted = options.get("sheet") or ("" if "file" in options else self.layout.form.get("sheet", ""))
        for sheet in self._sheets(file, wanted):
            form = file.form(sheet)
            within = rows_between(form.grid, options.get("start"), options.get("end"))
            found = [label for label in form.places_of(options["label"]) if label.row in within]
            if len(found) > 1 or (found and not wanted and len(file.sheets) > 1):
                tables = list(self._table_rows(name, sheet, form))
                found = [label for label in found if not any(label.row in rows for rows in tables)]
            if found or wanted or not sheet:
                self.read[file.file._replace(read_as=file.file.read_as._replace(sheet=sheet))] = None
            yield from ((form, label) for label in found)

    def _sheets(self, file: FormFile, wanted: str) -> Sequence[str]:
        return [file.workbook.must_have(wanted, Place(file.file.name))] if wanted and file.workbook else file.sheets

    def _table_rows(self, name: str, sheet: str, form: FormSheet) -> Iterator[range]:
        for part in (self._at_home(part) for table in self.layout.tables for part in parts_of(table.options)):
            is_here = any(match.name == name for match in self.shares[part["file"]])
            if is_here and (fold(part["sheet"]) == fold(sheet) if "sheet" in part else "start" in part):
                yield rows_between(form.grid, part.get("start"), part.get("end"))

    def _at_home(self, part: dict[str, Any]) -> dict[str, Any]:
        """A table that names no file lies in the form."""
        return part if "file" in part else self.layout.form | part

    def _table(self, table: LaidTable) -> None:
        parts: list[dict[str, Any]] = []
        for index, part in enumerate(parts_of(table.options)):
            path = (*table.path, "parts", index) if "parts" in table.options else table.path
            for match in self._files_of(table.name, part, self.layout.document.place(path)):
                at = (table.name, "parts", len(parts))
                self.places.paths[at] = path
                for column in match.cells:
                    self.places.found[(*at, "set", column)] = Place(self.store.shown(self.home + match.name))
                parts.append(self._at_home(part) | {"file": match.name, "set": part.get("set", {}) | match.cells})
        if parts:
            self.data[table.name], self.places.paths[(table.name,)] = table.options | {"parts": parts}, table.path

    def _files_of(self, table: str, part: dict[str, Any], place: Place) -> list[FileMatch]:
        if "file" not in part:
            return [FileMatch(self._form_file(), {})]
        pattern = part["file"]
        if not columns_in(pattern):
            self._one_file(pattern, place)
        if not self.shares[pattern]:
            self.notes.append(note("no-file-fits", place, name=table, pattern=pattern))
        return self.shares[pattern]
