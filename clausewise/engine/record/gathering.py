"""Lays a submission's layers over each other, and gives each key its meaning under one edition."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..dossier.hints import LIST_THE_ENTRIES
from ..dossier.layers import Layer, Submission
from ..files.document import Path
from ..files.grid import LazySheet
from ..notes import UnusedEntry
from ..problems import ClausewiseError, Place, Problem, did_you_mean, near_miss, quoted, told
from ..quantities.cells import NUMERIC, is_blank
from ..quantities.spelling import is_bare_non_detect
from ..ruleset.model import RESERVED_KEYS, Edition
from ..tables.mapping import TableMapping
from ..tables.model import AtPath, Cells, Habits
from ..tables.names import LIMIT_SUFFIX, Meaning, Names, name_and_unit_splits, names_of
from ..tables.words import is_limit_title
from .model import Record
from .tables import TableReader, split_by_comma


class _Given(NamedTuple):
    value: Any
    layer: Layer
    path: Path
    habits: Habits


class Gatherer:
    """`companions` are the other rulesets that the record names: what they know is no slip."""

    def __init__(self, edition: Edition, companions: Sequence[Edition]) -> None:
        self.edition, self.companions = edition, companions
        self.names, self.record = names_of(edition), Record()
        self.log, self.problems = self.record.log, self.record.log.problems
        self.tables: dict[str, _Given] = {}
        self.strangers: dict[str, tuple[str, str, _Given]] = {}
        self.groups: set[str] = set()
        self.overridden_tables: dict[str, None] = {}

    def gather(self, submission: Submission) -> Record:
        for layer in submission.layers:
            self.record.files += layer.files
            self.log.notes += layer.notes
            given_here: set[str] = set()
            self._walk(layer.document.data, "", (), layer, layer.habits or Habits(layer.document.file), given_here)
            if layer is not submission.own:
                self.record.inherited |= dict.fromkeys(given_here, layer.document.file)
            elif inherited := self.record.inherited:
                self.record.inherited = {name: file for name, file in inherited.items() if name not in given_here}
        for name, given in self.tables.items():
            self._read_table(name, given)
        for group, key, given in self.strangers.values():
            if not self._bounds_a_non_detect(group, key, given):
                self._stranger(group, key, given, submission)
        return self.record

    def _walk(self, data: dict[str, Any], group: str, path: Path, layer: Layer, habits: Habits, seen: set[str]) -> None:
        reserved = () if group else layer.reserved.values()
        place = layer.document.place
        for key, value in data.items():
            meaning = self.names.meaning(key, group)
            if meaning is None or (type(value) is LazySheet and meaning.name not in self.edition.tables):
                if key not in reserved:
                    self.strangers[group + key] = group, key, _Given(value, layer, (*path, key), habits)
                continue
            name, field, unit = meaning
            if layer.is_override and field and isinstance(value, str) and is_blank(field, value):
                continue
            if field and value is not None and name not in seen:
                seen.add(name)
                self.record.entries[name] = Cells(field, [value], unit, AtPath(place, (*path, key)), habits)
                self.record.by_layout[name] = layer.is_layout
                continue
            given = _Given(value, layer, (*path, key), habits)
            if field is None and name not in self.edition.tables:
                self._group(meaning, given, seen)
            elif not (type(value) is LazySheet and _is_empty(value, names_of(self.edition, name))):
                self._table_or_removal(meaning, given, seen)

    def _table_or_removal(self, meaning: Meaning, given: _Given, seen: set[str]) -> None:
        """Also an entry that is given a second time."""
        name, is_table = meaning.name, meaning.field is None
        if name in seen:
            message, place = told("{name} is given twice", name=name), given.layer.document.place(given.path)
            self.problems.append(Problem("duplicate-key", message, place, "remove one"))
        seen.add(name)
        if is_table and given.layer.is_override:
            self.overridden_tables[name] = None
        if given.value is None:
            self.record.entries.pop(name, None)
            self.tables.pop(name, None)
        elif is_table:
            self.tables[name] = given

    def _group(self, meaning: Meaning, given: _Given, seen: set[str]) -> None:
        prefix = meaning.name + "."
        self.groups.add(meaning.name)
        if isinstance(given.value, dict):
            self._walk(given.value, prefix, given.path, given.layer, given.habits, seen)
        elif given.value is None:
            self.record.entries = {
                name: cells for name, cells in self.record.entries.items() if not name.startswith(prefix)
            }
        elif self._known_elsewhere(str(given.path[-1]), "", None, as_entry=True) or self._only_identifies(prefix):
            self.log.unused.append(UnusedEntry(meaning.name, given.layer.document.place(given.path)))
        else:
            example = next(name for name in self.edition.entries if name.startswith(prefix))
            place, hint = (
                given.layer.document.place(given.path),
                told("give its entries, such as {example}", example=example),
            )
            self.problems.append(Problem("shape", told("{name} is a group of entries", name=meaning.name), place, hint))

    def _only_identifies(self, prefix: str) -> bool:
        """Whether no verdict can depend on a group."""
        own = (entry for name, entry in self.edition.entries.items() if name.startswith(prefix))
        return all(entry.identifies and entry.kind == "text" for entry in own)

    def _read_table(self, name: str, given: _Given) -> None:
        table = self.edition.tables[name]
        if table.constants is not None:
            message = told("{name} is fixed by the ruleset, and a record cannot give it", name=name)
            self.problems.append(
                Problem("constant-table", message, given.layer.document.place(given.path), "remove it")
            )
            return
        reader = TableReader(
            table,
            names_of(self.edition, name),
            lambda title: self._known_elsewhere(title, "", name),
            self.record,
            self.log,
        )
        unused_before = len(self.log.unused)
        try:
            self.record.tables[name] = reader.read(*given)
        except ClausewiseError as error:
            self.problems.extend(error.problems)
        if given.layer.is_override and not isinstance(given.value, str | dict):  # an export may have other columns
            hint = told("its columns are {columns}", columns=", ".join(table.columns))
            self.problems += [_idle_override(*note, hint) for note in self.log.unused[unused_before:]]

    def _known_elsewhere(self, key: str, group: str, table: str | None, as_entry: bool = False) -> bool:
        for other in self.companions:
            meaning = names_of(other, table).meaning(key, group) if table is None or table in other.tables else None
            if meaning and not (as_entry and meaning.field is None and meaning.name not in other.tables):
                return True
        return False

    def _bounds_a_non_detect(self, group: str, key: str, given: _Given) -> bool:
        """A key such as MDL, if just one entry beside it is a bare ND."""
        head, dot, own = key.rpartition(".")
        titles = [
            (name, unit)
            for name, unit, marked in name_and_unit_splits(own)
            if is_limit_title(name) and (marked or not unit)
        ]
        if not titles or not isinstance(given.value, str):
            return False
        entries, prefix = self.record.entries, group + head + dot
        beside = [cells for name, cells in entries.items() if name == prefix + name.rpartition(".")[2]]
        bare = [cells for cells in beside if cells.field.kind in NUMERIC and is_bare_non_detect(cells.as_typed(0))]
        if len(bare) != 1 or bare[0].field.name + LIMIT_SUFFIX in entries:
            return False
        place, unit = AtPath(given.layer.document.place, given.path), titles[-1][1] or bare[0].unit
        entries[bare[0].field.name + LIMIT_SUFFIX] = Cells(bare[0].field, [given.value], unit, place, given.habits)
        return True

    def _flag_out_of_its_group(self, key: str, value: Any) -> str | None:
        """A missing number opens a check, but a yes that is not read may be taken for a no."""
        flags = (name for name, field in self.edition.fields.items() if field.kind == "yes_no")
        found = [name for name in flags if name.endswith(f".{key}") and name not in self.record.entries]
        return found[0] if len(found) == 1 and isinstance(value, str) and value.strip() else None

    def _stranger(self, group: str, key: str, given: _Given, submission: Submission) -> None:
        place = given.layer.document.place(given.path)
        if cut := split_by_comma(key, given.value, place):
            self.problems.append(cut)
            return
        if self._known_elsewhere(key, group, None):
            return
        present = [*self.record.entries, *self.tables]
        is_group = isinstance(given.value, dict)
        slip = self.names.slip_for(key, present if is_group else [*present, *self.groups], group)
        reserved = [name for name in RESERVED_KEYS if name not in ("notes", "expect") and not submission.setting(name)]
        meant = slip.name if slip else None if group or is_group else near_miss(key, reserved)
        meant = meant or self._flag_out_of_its_group(group + key, given.value)
        if type(given.value) is LazySheet and meant not in self.edition.tables:
            meant = None
        if meant and not (key.lower() == "data" and meant == "date"):
            hint = told("did you mean {meant}? If it is something else, give it a less similar name", meant=meant)
            self.problems.append(
                Problem("unknown-key", told("{group} is not a known entry", group=quoted(group + key)), place, hint)
            )
        elif isinstance(given.value, str) and given.value.strip() in ("<", ">", "≤", "≥", "<=", ">="):
            message = told(
                "{group} holds the sign {value}, which would not be read",
                group=quoted(group + key),
                value=given.value.strip(),
            )
            self.problems.append(Problem("unread-qualifier", message, place, "write it in the result's own cell: <0.5"))
        elif given.layer.is_override:
            known = [*self.edition.entries, *self.edition.tables, *RESERVED_KEYS]
            hint = did_you_mean(group + key, known, LIST_THE_ENTRIES)
            self.problems.append(_idle_override(group + key, place, hint))
        elif given.value is not None:
            self.log.unused.append(UnusedEntry(group + key, place))


def _idle_override(name: str, place: Place | None, hint: str) -> Problem:
    return Problem(
        "unknown-key", told("the override {name} is not an entry of this ruleset", name=quoted(name)), place, hint
    )


def _is_empty(sheet: LazySheet, names: Names) -> bool:
    """A template's sheet that nobody filled in gives nothing, so a base file's table still counts."""
    from ..tables.header import find_header

    rows = sheet.grid().rows
    header = find_header(rows, names, TableMapping(Place("")))
    return not any(cell.strip() for row in rows[header.end if header.merit else 0 :] for cell in row)
