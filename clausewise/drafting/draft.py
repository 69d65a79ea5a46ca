"""From a dossier to the text of a layout. Each table is tried on the dossier before it is written."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..engine.dossier.discovery import Dossier
from ..engine.dossier.layouts.patterns import top_folder
from ..engine.problems import Problem, told
from ..engine.quantities.units import is_unit
from ..engine.ruleset.model import Edition, Ruleset
from ..engine.ruleset.translation import translated
from ..reporters.wording.language import LANGUAGES
from .file_names import pattern_for, way_to
from .model import DraftedTable, FoundEntry, Sheet
from .survey import Survey, surveyed
from .trial import problems_with
from .vocabulary import Vocabulary


class Draft(NamedTuple):
    ruleset: Ruleset
    edition: Edition
    form: dict[str, str]
    attachments: list[str]
    entries: list[tuple[FoundEntry, dict[str, str]]]  # each with its options in the layout
    tables: list[DraftedTable]
    unused_labels: list[tuple[str, str]]  # each with its place
    unused_files: dict[str, str]  # each with why, if it could not be read
    problems: Sequence[Problem] = ()  # that the dossier still has, when it is read by what is sure

    @property
    def sure(self) -> dict[str, Any]:
        found = {each.name: options for each, options in self.entries if not each.doubt}
        return found | {each.name: each.options for each in self.tables if not each.doubt}


def home_and_names(dossier: Dossier) -> tuple[str, list[str]]:
    """The folder that a layout's patterns start from, and the files' names from there."""
    prefix = f"{dossier.folder}/" if dossier.folder else ""
    below = [name.removeprefix(prefix) for name in sorted(dossier.files)]
    top = top_folder([], below)
    return prefix + top, [name.removeprefix(top) for name in below]


def vocabulary_of(ruleset: Ruleset, edition_name: str | None = None) -> Vocabulary:
    in_others = [translated(ruleset, language).edition(edition_name) for language in LANGUAGES if language != "en"]
    return Vocabulary([ruleset.edition(edition_name), *in_others])


def draft_of(dossier: Dossier, ruleset: Ruleset, edition_name: str | None) -> Draft:
    (home, names), edition = home_and_names(dossier), ruleset.edition(edition_name)
    survey = surveyed(dossier.store, home, names, vocabulary_of(ruleset, edition_name))
    main = _main_sheet(survey)
    form = way_to(main, names) if main else {}
    tables = [_tried(_at_home(table, form), form, dossier, edition) for table in survey.tables]
    entries = [(each, _options(each, main, names)) for each in survey.entries]
    attached = [name for name in names if name.lower().endswith(".pdf")]
    used = {each.sheet.file for each in survey.entries} | {each.file for table in tables for each in table.sources}
    unused = {name: survey.unreadable.get(name, "") for name in names if name not in used and name not in attached}
    unused |= dict.fromkeys(_unused_sheets(survey, used), "")
    patterns = list(dict.fromkeys(pattern_for(name, names) for name in attached))
    draft = Draft(ruleset, edition, form, patterns, entries, tables, list(_unused_labels(survey)), unused)
    return draft._replace(problems=_problems_with(draft.sure, form, dossier, edition))


def _unused_sheets(survey: Survey, used_files: set[str]) -> Iterator[str]:
    used = [each.sheet for each in survey.entries] + [each.sheet for table in survey.tables for each in table.sources]
    for sheet in survey.sheets:
        if sheet.file in used_files and sheet.form.grid.rows and sheet not in used:
            yield f"{sheet.file}, {sheet.name}"


def _main_sheet(survey: Survey) -> Sheet | None:
    counts = Counter(id(each.sheet) for each in survey.entries if not each.doubt)
    return max(survey.sheets, key=lambda sheet: counts[id(sheet)]) if survey.entries else None


def _options(entry: FoundEntry, main: Sheet | None, names: Sequence[str]) -> dict[str, str]:
    sheet, where = entry.sheet, {}
    if main is None or sheet.file != main.file:
        where["file"] = pattern_for(sheet.file, names)
    if sheet is not main and sheet.name:
        where["sheet"] = sheet.name
    return entry.options | where


def _at_home(table: DraftedTable, form: dict[str, str]) -> DraftedTable:
    """What lies in the form need not say so."""

    def shortened(options: dict[str, Any]) -> dict[str, Any]:
        if "file" not in options or options["file"] != form.get("file"):
            return options
        return {key: value for key, value in options.items() if form.get(key) != value}

    options = shortened(table.options)
    return table._replace(
        options=options | {"parts": list(map(shortened, options["parts"]))} if "parts" in options else options
    )


def _tried(table: DraftedTable, form: dict[str, str], dossier: Dossier, edition: Edition) -> DraftedTable:
    problems = [] if table.doubt else _problems_with({table.name: table.options}, form, dossier, edition)
    if not problems:
        return table
    first = problems[0]
    return table._replace(doubt=told("{message}; {hint}", message=first.message, hint=first.hint))


def _problems_with(
    entries: dict[str, Any], form: dict[str, str], dossier: Dossier, edition: Edition
) -> Sequence[Problem]:
    return problems_with({**({"form": form} if form else {}), **entries}, dossier, edition)


def _unused_labels(survey: Survey) -> Iterator[tuple[str, str]]:
    """Words with something beside them, on the sheets that have entries; and the tables' other titles."""
    for sheet in (sheet for sheet in survey.sheets if any(each.sheet is sheet for each in survey.entries)):
        grid = sheet.form.grid
        taken = {cell for each in survey.entries if each.sheet is sheet for cell in (each.label_cell, each.value_cell)}
        in_tables = {
            row for table in survey.tables for each in table.sources if each.sheet is sheet for row in each.rows
        }
        for row in (row for row in range(len(grid.rows)) if row not in in_tables):
            for column, cell in enumerate(grid.rows[row]):
                is_free = taken.isdisjoint([(row, column), (row, column + 1)]) and grid.cell(row, column + 1).strip()
                if is_free and sum(map(str.isalpha, cell)) > 1 and not is_unit(cell):
                    taken.add((row, column + 1))
                    yield cell, str(grid.place(row, column))
    for source in (each for table in survey.tables for each in table.sources):
        yield from ((title, str(source.place)) for title in source.other_titles)
