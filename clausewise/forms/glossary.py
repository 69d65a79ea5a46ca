"""What a translated workbook calls each entry. The workbook carries this list, and is read back through it."""

import re
from collections import Counter
from collections.abc import Mapping

from ..engine.quantities.cells import spelling_key
from ..engine.ruleset.model import Field
from ..reporters.wording.language import current
from ..reporters.wording.templates import say
from .form import Form, Slot

_SCRIPTS = {"ru": re.compile("[а-яё]", re.IGNORECASE), "zh": re.compile("[\u4e00-\u9fff]")}
_LONGEST_SHEET_NAME = 31


def _is_native(text: str) -> bool:
    script = _SCRIPTS.get(current())
    return bool(script and script.search(text))


def choice_called(entry: Field, label: str) -> str:
    """One of its other names, which a record may use anyway."""
    if entry.kind == "yes_no":
        return say("yes") if label == "yes" else say("no")
    meant = entry.choices.get(spelling_key(label))
    others = (spelt for spelt, value in entry.choices.items() if value == meant and _is_native(spelt))
    return next(others, label).replace("_", " ") if current() != "en" and label in entry.labels else label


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
        self._keys = [
            (sheet.table.name, slot) for sheet in form.sheets for slot in sheet.columns if slot.name in sheet.table.key
        ]
        tables = {}
        for table in (sheet.table for sheet in form.sheets):
            name = next(filter(_is_native, (*table.other_names, table.title)), table.name)
            tables[table.name] = re.sub(r"[\[\]:*?/\\']", " ", name)[:_LONGEST_SHEET_NAME].strip()
        own = {"Record": say("Record sheet"), "How to fill in": say("How to fill in"), "Lists": say("Lists")}
        self.sheets = _unique(tables | own) if current() != "en" else {name: name for name in tables | own}

    def rows(self) -> list[tuple[str, ...]]:
        """The sheet, what it shows, and what that means. With nothing shown, the sheet itself is meant.
        A choice that names a row has its column too."""
        found: list[tuple[str, ...]] = [(shown, "", name) for name, shown in self.sheets.items() if shown != name]
        for table, names in self.entries.items():
            found += [(self.sheets[table or "Record"], shown, name) for name, shown in names.items() if shown != name]
        for table, slot in self._keys:
            called = {label: choice_called(slot.entry, label) for label in slot.choices}
            found += [
                (self.sheets[table], shown, label, slot.name) for label, shown in called.items() if shown != label
            ]
        return found
