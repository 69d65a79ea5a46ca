"""Finds the single entries on a dossier's sheets."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence

from ..engine.dossier.layouts.labels import Label, Labelled, label_key
from ..engine.problems import Unreadable, told
from ..engine.quantities.cells import Context, is_blank, read_cell
from ..engine.quantities.text import fold
from ..engine.quantities.unknown import Unknown
from ..engine.ruleset.model import Field
from ..engine.tables.printed_units import are_one_unit
from .model import FoundEntry, Sheet
from .vocabulary import Vocabulary, stems


def can_be_read(field: Field | None, cell: str, unit: str) -> bool:
    """A decimal mark or an order of days that the rest of the file may settle is no obstacle."""
    if field is None or is_blank(field, cell):
        return bool(cell.strip()) and field is None
    try:
        return not isinstance(read_cell(field, cell, Context(unit)), Unknown)
    except Unreadable as error:
        return error.code.startswith("ambiguous")


class EntryFinder:
    """`taken` are the rows of the sheet that belong to tables."""

    def __init__(self, sheet: Sheet, vocabulary: Vocabulary, taken: Container[int]) -> None:
        self.sheet, self.form, self.vocabulary = sheet, sheet.form, vocabulary
        entries = vocabulary.edition.entries
        self.fields: dict[str, Field | None] = {"id": None} | {
            name: each for name, each in entries.items() if not each.table
        }
        self.labels = sorted(label for same in self.form.labels.values() for label in same if label.row not in taken)
        self.meanings = {label: names for label in self.labels if (names := self._meant(label))}
        self.known = {label_key(label.words) for label in self.meanings}
        self._label_cells = {(label.row, label.column) for label in self.meanings if not label.value}

    def _meant(self, label: Label) -> list[str]:
        """`Volume` is the chamber's under the heading `Chamber`, or on a sheet of that name."""
        if fold(label.words) in ("no", "yes"):  # a value, though `No.` is a number
            return []
        headings = (row for row in reversed(self.form.grid.rows[: label.row]) if sum(map(bool, row)) == 1)
        plainly = self.vocabulary.meant(label.words, self.fields)
        for context in ("".join(next(headings, [])), self.sheet.name):
            if own := self._in_the_group_named(context):
                group = own[0].rpartition(".")[0]
                twins = [name for name in own for other in plainly if _is_twin(name, other)]
                return self.vocabulary.meant(f"{group} {label.words}", own) or twins or plainly
            if context and (fuller := self.vocabulary.meant(f"{context} {label.words}", self.fields)):
                return fuller
        return plainly

    def _in_the_group_named(self, words: str) -> list[str]:
        groups = {name.rpartition(".")[0] for name in self.fields} - {""}
        named = [group for group in groups if stems(group) <= stems(words)]
        return [name for name in self.fields if name.startswith(f"{named[0]}.")] if len(named) == 1 else []

    def entries(self) -> list[FoundEntry]:
        sure = list(self._by_their_words())
        if any("below" in each.options and not each.doubt for each in sure):
            sure = list(map(self._among_labels_above, sure))
        seen = {cell for each in sure for cell in (each.label_cell, each.value_cell)}
        free = [label for label in self.labels if (label.row, label.column) not in seen]
        sure = [self._among_fuller_labels(entry, free) for entry in sure]
        return [*sure, *self._guesses(seen, {each.name for each in sure})]

    def _by_their_words(self) -> Iterator[FoundEntry]:
        done: set[tuple[int, int]] = set()
        for label, names in self.meanings.items():
            if (label.row, label.column) in done:
                continue
            found = [(name, self._entry(name, label)) for name in names]
            readable = [entry for _, entry in found if entry and not entry.doubt]
            choices = [each for each in readable if (field := self.fields[each.name]) and field.kind == "choice"]
            readable = choices or readable  # any words fit a text, but few a choice
            if len(readable) > 1:
                readable = [each._replace(doubt=told("the label fits several entries")) for each in readable]
            for entry in readable or [entry for _, entry in found if entry][:1]:
                done.update((entry.label_cell, entry.value_cell))
                yield entry

    def _guesses(self, seen: set[tuple[int, int]], taken: set[str]) -> Iterator[FoundEntry]:
        free = [name for name, field in self.fields.items() if name not in taken and not (field and field.derived)]
        for label in (label for label in self.labels if (label.row, label.column) not in seen):
            found = (self._entry(name, label) for name in self.vocabulary.alike(label.words, free))
            if entry := next((each for each in found if each and not each.doubt), None):
                seen.update((entry.label_cell, entry.value_cell))
                yield entry._replace(doubt=told("the label is only similar"))

    def _entry(self, name: str, label: Label) -> FoundEntry | None:
        field, is_below = self.fields[name], self._stands_over_its_value(label, self.fields[name])
        options = {"label": label.words.strip(), **({"below": "yes"} if is_below else {})}
        found = self.form.value_of(label, field, options, self.known)
        if not found.value.strip():
            return None
        shown = " ".join([found.value.strip(), *found.units[:1]])
        doubt = self._doubt(label, field, found, is_below)
        return FoundEntry(name, self.sheet, options, (label.row, label.column), found.cell, found.place, shown, doubt)

    def _stands_over_its_value(self, label: Label, field: Field | None) -> bool:
        """In a row of titles, labels stand side by side."""
        row = [each for each in self._label_cells if each[0] == label.row]
        is_among_titles = any((row_, column + 1) in self._label_cells for row_, column in row)
        has_no_figures = not any(cell[:1].isdigit() for cell in self.form.grid.rows[label.row])
        return not label.value and ((is_among_titles and has_no_figures) or self.form.is_a_header(label, field))

    def _doubt(self, label: Label, field: Field | None, found: Labelled, is_below: bool) -> str:
        unit = found.units[0] if found.units else ""
        if not all(are_one_unit(unit, other) for other in found.units) or not can_be_read(field, found.value, unit):
            return told("its value or its unit cannot be read as this entry")
        same = [each for each in self.labels if label_key(each.words) == label_key(label.words)]
        if len({(each.row, each.column) for each in same}) > 1:
            return told("the label stands more than once")
        if self._is_too_general(label, field):
            return told("the label fits several entries")
        is_one_of_many = self._has_more_below(found.cell) if is_below else found.rival
        return told("it may be the title of a table's column") if is_one_of_many else ""

    def _has_more_below(self, cell: tuple[int, int]) -> bool:
        grid, (row, column) = self.form.grid, cell
        is_next_line = row + 1 < len(grid.rows) and grid.lines[row + 1] == grid.lines[row] + 1
        return is_next_line and bool(grid.cell(row + 1, column).strip()) and (row + 1, column) not in self._label_cells

    def _is_too_general(self, label: Label, field: Field | None) -> bool:
        """One word, such as `Temperature`, that a table's column has too."""
        if field is None or field.kind == "text" or len(own := stems(label.words)) > 1:
            return False
        is_a_phrase = any(stem[0] >= "\u4e00" and len(stem) > 3 for stem in own)
        columns = [name for name, each in self.vocabulary.edition.entries.items() if each.table]
        return (
            not is_a_phrase
            and field.name in self.vocabulary.meant(label.words, [field.name])
            and bool(self.vocabulary.meant(label.words, columns))
        )

    def _among_fuller_labels(self, entry: FoundEntry, free: Sequence[Label]) -> FoundEntry:
        """`Ash` is not surely the sample's ash, while `Ash, dry` is left over and has such a value too."""
        field, own = self.fields[entry.name], stems(entry.options["label"])
        fuller = (self._entry(entry.name, label) for label in free if own < stems(label.words))
        if field and field.kind != "text" and not entry.doubt and any(each and not each.doubt for each in fuller):
            return entry._replace(doubt=told("another label fits this entry too"))
        return entry

    def _among_labels_above(self, entry: FoundEntry) -> FoundEntry:
        """Where other labels stand above their values, the words beside this one may be the next label."""
        field = self.fields[entry.name]
        is_text = field is None or field.kind == "text"
        if is_text and not entry.doubt and "below" not in entry.options and self._has_more_below(entry.label_cell):
            return entry._replace(doubt=told("its value may stand below it"))
        return entry


def _is_twin(name: str, other: str) -> bool:
    """The same entry in another group, as `residue.ash` is of `sample.ash`."""
    return name.rpartition(".")[2] in (other.rpartition(".")[2], other.replace(".", "_"))


def settled(entries: Sequence[FoundEntry]) -> list[FoundEntry]:
    """An entry that two labels give is only a guess."""
    counts = Counter(each.name for each in entries if not each.doubt)
    doubt = told("another label fits this entry too")
    return [each._replace(doubt=doubt) if counts[each.name] > 1 and not each.doubt else each for each in entries]
