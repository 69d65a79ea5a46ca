"""What a translated workbook calls each entry. The workbook carries this list, and is read back through it."""

import re
from collections import Counter
from collections.abc import Mapping

from ..engine.quantities.cells import spelling_key
from ..engine.quantities.text import fold
from ..engine.ruleset.model import Field
from ..reporters.wording.language import current
from ..reporters.wording.templates import say
from .form import Form, Slot

_SCRIPTS = {"ru": re.compile("[а-яё]", re.IGNORECASE), "zh": re.compile("[\u4e00-\u9fff]")}
_LONGEST_SHEET_NAME = 31


def _is_native(text: str) -> bool:
    script = _SCRIPTS.get(current())
    return bool(script and script.search(text))


def choice_title(entry: Field, label: str) -> str:
    if entry.kind == "yes_no":
        return say("yes") if label == "yes" else say("no")
    return entry.titles.get(fold(label)) or label


def choice_called(entry: Field, label: str) -> str:
    """In a workbook: by its title, if that is translated, or else by one of its other names in that script."""
    title = choice_title(entry, label)
    if current() == "en" or entry.kind == "yes_no":
        return title if entry.kind == "yes_no" else label
    meant = entry.choices.get(spelling_key(label))
    others = (spelt.replace("_", " ") for spelt, value in entry.choices.items() if value == meant and _is_native(spelt))
    is_one_of_a_kind = list(entry.titles.values()).count(title) == 1
    return title if is_one_of_a_kind else next(others, label) if label in entry.labels else label


def _unique(names: Mapping[str, str]) -> dict[str, str]:
    """Entries that would be called alike, or as another is named, keep their own names."""
    counts = Counter(map(str.casefold, (*names.values(), *names)))
    return {name: shown if counts[shown.casefold()] == 1 else name for name, shown in names.items()}


def _slots_called(slots: list[Slot], prefer_title: bool) -> dict[str, str]:
    def called(slot: Slot) -> str:
        own = (
            [slot.title]
            if prefer_title or slot.name != slot.entry.short_name
            else [*slot.entry.other_names, slot.title]
        )
        return next(
            (re.sub(r"\s+", " ", name).replace("[", "(").replace("]", ")") for name in own if _is_native(name)),
            slot.name,
        )

    return _unique({slot.name: called(slot) for slot in slots})


class Glossary:
    """In English it changes nothing."""

    def __init__(self, form: Form) -> None:
        self.entries = {"": _slots_called([*form.header, *form.fields], True)}
        self.entries |= {sheet.table.name: _slots_called(sheet.columns, False) for sheet in form.sheets}
        slots = [("Record", slot) for slot in (*form.header, *form.fields)]
        slots += [(sheet.table.name, slot) for sheet in form.sheets for slot in sheet.columns]
        self._choices = [(table, slot) for table, slot in slots if slot.entry.kind == "choice"]
        tables = {}
        for table in (sheet.table for sheet in form.sheets):
            name = next(filter(_is_native, (*table.other_names, table.title)), table.name)
            tables[table.name] = re.sub(r"[\[\]:*?/\\']", " ", name)[:_LONGEST_SHEET_NAME].strip()
        own = {"Record": say("Record sheet"), "How to fill in": say("How to fill in"), "Lists": say("Lists")}
        self.sheets = _unique(tables | own) if current() != "en" else {name: name for name in tables | own}

    def rows(self) -> list[tuple[str, ...]]:
        """The sheet, what it shows, and what that means. With nothing shown, the sheet itself is meant.
        A choice has its field or column too."""
        found: list[tuple[str, ...]] = [(shown, "", name) for name, shown in self.sheets.items() if shown != name]
        for table, names in self.entries.items():
            found += [(self.sheets[table or "Record"], shown, name) for name, shown in names.items() if shown != name]
        for table, slot in self._choices:
            called = {label: choice_called(slot.entry, label) for label in slot.choices}
            found += [
                (self.sheets[table], shown, label, slot.name) for label, shown in called.items() if shown != label
            ]
        return found
