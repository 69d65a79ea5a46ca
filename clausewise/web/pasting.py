"""A table that was copied from a spreadsheet or a report, and pasted into the form."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..engine.problems import Place, Problem, quoted, told
from ..engine.quantities.cells import NUMERIC
from ..engine.quantities.spelling import decimal_mark_of
from ..engine.quantities.text import fold
from ..engine.quantities.units import is_unit
from ..engine.ruleset.model import Field
from ..engine.tables.names import name_and_unit_splits
from ..engine.tables.printed_units import unit_in_title
from ..engine.tables.words import is_figure, is_unit_title
from ..forms.form import FormTable, Slot

UNUSED, UNITS = "-", "units"  # what else a pasted column may be
_NAME_AND_RESULT = re.compile(r"(.*?[^\s<≤>≥]) ((?:[<≤>≥] ?)?\d[\d.,]*(?: ?[^\s\d.,-]\S*)?|[nN]\.? ?[dD]\.?)")
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")
_FOOTNOTE = re.compile(r"(?:\s*(?:[*†‡¹²³⁴-⁹]+\)?|\([\d*]\)|\[\d\]))+$")
_NO_RESULT = re.compile(
    r"\b(?:limit|seuil|grenz|class|lo[dq]|l[dq]|bg|nwg|cas|incert|uncert|unsich|норм|предел)|限|等级", re.I
)


class PastedColumn(NamedTuple):
    title: str
    meaning: str  # the name of one of the table's columns, UNUSED or UNITS; or nothing, while that is in doubt
    unit: str = ""


class TableRead(NamedTuple):
    """A form's table: the rows that were typed, and then those that were pasted."""

    columns: Sequence[PastedColumn]
    rows: list[dict[str, str]]  # by each column's name, with its unit in brackets
    inputs: list[dict[str, str]]  # where each of those cells was entered
    doubtful: str  # a figure that has two readings
    problems: list[Problem]


@lru_cache(maxsize=4096)
def loosely(name: str) -> str:
    """Accents, plurals and a footnote's mark do not matter. Letters that only look accented, such as й, stay."""
    letters = (unicodedata.normalize("NFD", x)[0] if x < "\u0250" else x for x in fold(_FOOTNOTE.sub("", name[:300])))
    return re.sub(r"(?<=[a-z]{3})(?:es|e|s)\b|(?<=[а-я]{3})[ыи]\b", "", re.sub(r"[\s_]+", " ", "".join(letters)))


def _known_name(cell: str, field: Field) -> str:
    if not field.synonyms or fold(cell) in field.synonyms:
        return cell
    meant = {main for spelt, main in field.synonyms.items() if loosely(spelt) == loosely(cell)}
    return meant.pop() if len(meant) == 1 else cell


def _cells(line: str) -> list[str]:
    for separator in ("\t", ";", " {2,}"):
        if re.search(separator, line.strip(" ")):
            return [cell.strip() for cell in re.split(separator, line.strip(" "))]
    found = _NAME_AND_RESULT.fullmatch(line.strip()[:400])
    return list(found.groups()) if found else [line.strip()]


def _called(title: str, slots: Sequence[Slot]) -> str:
    names = {
        loosely(name) for name, unit, is_marked in name_and_unit_splits(title) if not unit or is_marked or is_unit(unit)
    }
    for slot in slots:
        if not names.isdisjoint(map(loosely, (slot.name, slot.entry.title or slot.name, *slot.entry.other_names))):
            return slot.name
    return UNITS if is_unit_title(title) else ""


def _meanings(titles: Sequence[str], lines: Sequence[list[str]], slots: Sequence[Slot]) -> list[str]:
    """A title that is not known is settled only where one column is left for it, and it is the only one for that."""
    inputs = [slot for slot in slots if not slot.entry.derived]
    if not any(titles):
        return (
            [slot.name for slot in inputs]
            if len(titles) == len(inputs)
            else _by_content([""] * len(titles), titles, lines, inputs)
        )
    named = [_called(title, slots) for title in titles]
    return _by_content([name if named.count(name) == 1 else "" for name in named], titles, lines, inputs)


def _by_content(
    named: list[str], titles: Sequence[str], lines: Sequence[list[str]], inputs: Sequence[Slot]
) -> list[str]:
    free = [at for at, name in enumerate(named) if not name]
    aside = {at for at in free if _NO_RESULT.search(titles[at]) or not any(line[at] for line in lines)}
    for has_figures in (True, False):
        columns = [at for at in free if at not in aside and _mostly_figures(x[at] for x in lines) == has_figures]
        slots = [
            x
            for x in inputs
            if x.name not in named and (x.entry.kind not in ("text", "choice", "yes_no")) == has_figures
        ]
        if len(columns) == len(slots) == 1:
            named[columns[0]] = slots[0].name
    return [UNUSED if at in aside else name for at, name in enumerate(named)]


def _mostly_figures(cells: Iterable[str]) -> bool:
    found = [is_figure(cell) for cell in cells if cell]
    return 2 * sum(found) > len(found)


def _pasted(sheet: FormTable, posted: Mapping[str, str]) -> tuple[list[PastedColumn], list[list[str]], list[Problem]]:
    name, slots = sheet.table.name, {slot.name: slot for slot in sheet.columns}
    lines = [_cells(line) for line in posted.get(f"pasted:{name}", "").splitlines() if line.strip()]
    if not lines:
        return [], [], []
    width, place = len(lines[0]), Place("", cell=f"pasted:{name}")
    if odd := next((line for line in lines if len(line) < min(2, len(slots)) or any(line[width:])), None):
        message = told(
            "{title}: the cells of the pasted line {line} are not clear",
            title=sheet.table.title,
            line=quoted("; ".join(odd)),
        )
        return (
            [],
            [],
            [Problem("shape", message, place, "part the cells by tabs or semicolons, under a line of column names")],
        )
    lines = [[*line, *[""] * width][:width] for line in lines]
    is_a_row = any(is_figure(cell) for cell in lines[0] if cell) or any(
        _known_name(lines[0][0], x.entry) != lines[0][0] or fold(lines[0][0]) in x.entry.synonyms for x in sheet.columns
    )
    has_titles = not is_a_row and (len(lines) > 1 or any(_called(cell, sheet.columns) for cell in lines[0]))
    titles, lines = (lines[0], lines[1:]) if has_titles else ([""] * width, lines)
    columns = []
    for at, (title, guessed) in enumerate(zip(titles, _meanings(titles, lines, sheet.columns), strict=True)):
        meaning = (
            answer if (answer := posted.get(column_input(name, at, title))) in (*slots, UNUSED, UNITS) else guessed
        )
        columns.append(
            PastedColumn(title, meaning or "", _unit(title, slots[meaning], posted) if meaning in slots else "")
        )
    meanings = [each.meaning for each in columns if each.meaning != UNUSED]
    if not all(meanings) or len(set(meanings)) < len(meanings) or not set(meanings) - {UNITS}:
        message = told("{title}: it is not clear what each pasted column holds", title=sheet.table.title)
        return columns, [], [Problem("ambiguous-column", message, place, "say so under the pasted table")]
    return columns, lines, []


def column_input(table: str, at: int, title: str) -> str:
    """An answer holds only while the column has this title."""
    return f"column:{table}:{at}:{title[:60]}"


def _unit(title: str, slot: Slot, posted: Mapping[str, str]) -> str:
    """What stands in a title's brackets is never passed over for the form's own unit."""
    if slot.entry.kind != "quantity":
        return form_unit(slot, posted)
    marked = (unit for _, unit, is_marked in name_and_unit_splits(title) if is_marked and "/" in unit)
    return unit_in_title(title, slot.entry) or next(marked, "") or form_unit(slot, posted)


def form_unit(slot: Slot, posted: Mapping[str, str]) -> str:
    return posted.get(f"unit:{slot.entry.name}", slot.unit).strip() if slot.unit else ""


def key_of(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def table_read(sheet: FormTable, posted: Mapping[str, str], typed_rows: int) -> TableRead:
    name, slots = sheet.table.name, {slot.name: slot for slot in sheet.columns}
    cells = [
        [
            (slot, form_unit(slot, posted), posted.get(at := f"{slot.entry.name}:{row}", "").strip(), at)
            for slot in sheet.columns
        ]
        for row in range(typed_rows)
    ]
    columns, lines, problems = _pasted(sheet, posted)
    for line in lines:
        own_unit = next((cell for cell, each in zip(line, columns, strict=True) if each.meaning == UNITS), "")
        used = [(slots[x.meaning], x.unit, cell) for cell, x in zip(line, columns, strict=True) if x.meaning in slots]
        cells.append([(slot, unit and (own_unit or unit), cell, f"pasted:{name}") for slot, unit, cell in used])
    cells = list(filter(None, ([each for each in row if each[2]] for row in cells)))
    doubtful, marks = _in_doubt([cell for row in cells for slot, _, cell, _ in row if slot.entry.kind in NUMERIC])
    answer = posted.get(f"reading:{name}:{doubtful}", "")
    if doubtful and answer not in ("decimal", "thousands"):
        message = told("{title}: {figure} can be read in two ways", title=sheet.table.title, figure=quoted(doubtful))
        problems.append(
            Problem("ambiguous-number", message, Place("", cell=f"pasted:{name}"), "say under the table which is meant")
        )

    def settled(found: re.Match[str]) -> str:
        if found[1] in marks and not answer:
            return found[0]
        return found[0].replace(found[1], "" if found[1] in marks and answer == "thousands" else ".")

    rows = [
        {
            key_of(slot.name, unit): _TWO_READINGS.sub(settled, cell)
            if slot.entry.kind in NUMERIC
            else _known_name(cell, slot.entry)
            for slot, unit, cell, _ in row
        }
        for row in cells
    ]
    inputs = [{key_of(slot.name, unit): at for slot, unit, _, at in row} for row in cells]
    return TableRead(columns, rows, inputs, doubtful, problems)


def _in_doubt(figures: Sequence[str]) -> tuple[str, str]:
    """The first figure like 1.200 whose mark the others do not show to be decimal, and all such marks."""
    proven = decimal_mark_of(figures, typed=False)
    found = [each for figure in figures for each in _TWO_READINGS.finditer(figure) if each[1] != proven]
    return found[0][0] if found else "", "".join({each[1] for each in found})
