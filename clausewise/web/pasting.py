"""A table that was copied from a spreadsheet or a report: its cells, and what each of its columns holds."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..engine.problems import Place, Problem, quoted, told
from ..engine.quantities.units import is_unit
from ..engine.tables.names import name_and_unit_splits
from ..engine.tables.printed_units import unbracketed, unit_in_title
from ..engine.tables.words import is_figure, is_unit_title
from ..forms.form import FormTable, Slot
from .loose_names import known_name, loosely

UNUSED, UNITS = "-", "units"  # what else a pasted column may be
_NAME_AND_RESULT = re.compile(
    r"(.*?[^\s<≤>≥])\s((?:[<≤>≥] ?)?(?:\d{1,3}(?:\s\d{3})+|\d)[\d.,]*(?: ?[^\s\d.,-]\S*)?|[nN]\.? ?[dDnN]\.?)"
)
_NO_RESULT = re.compile(
    r"\b(?:limit|seuil|grenz|class|incert|uncert|unsich|норм|предел|погрешн)|\b(?:l[dq]|lo[dq]|bg|nwg|cas|пдк)\b"
    r"|^(?:№|#|no?\.|nr\.?|n°)$|限|等级|序号",
    re.IGNORECASE,
)


class PastedColumn(NamedTuple):
    title: str
    meaning: str  # the name of one of the table's columns, UNUSED or UNITS; or nothing, while that is in doubt
    unit: str = ""


class Pasted(NamedTuple):
    columns: Sequence[PastedColumn] = ()
    lines: Sequence[Sequence[str]] = ()
    problems: Sequence[Problem] = ()


def form_unit(slot: Slot, posted: Mapping[str, str]) -> str:
    return posted.get(f"unit:{slot.entry.name}", slot.unit).strip() if slot.unit else ""


def column_input(table: str, at: int, title: str) -> str:
    """An answer holds only while the column has this title."""
    return f"column:{table}:{at}:{title[:60]}"


def pasted_into(sheet: FormTable, posted: Mapping[str, str]) -> Pasted:
    table, place = sheet.table, Place("", cell=f"pasted:{sheet.table.name}")
    lines = [_cells(line) for line in posted.get(f"pasted:{table.name}", "").splitlines() if line.strip()]
    if not lines:
        return Pasted()
    width = len(lines[0])
    if odd := next((line for line in lines if len(line) < min(2, len(sheet.columns)) or any(line[width:])), None):
        line = quoted("; ".join(odd))
        message = told("{title}: the cells of the pasted line {line} are not clear", title=table.title, line=line)
        hint = "part the cells by tabs or semicolons, under a line of column names"
        return Pasted(problems=[Problem("shape", message, place, hint)])
    titles, lines = _titles_and_rows([[*line, *[""] * width][:width] for line in lines], sheet.columns)
    columns = _columns(titles, lines, sheet, posted)
    meanings = [each.meaning for each in columns if each.meaning != UNUSED]
    if not all(meanings) or len(set(meanings)) < len(meanings) or not set(meanings) - {UNITS}:
        message = told("{title}: it is not clear what each pasted column holds", title=table.title)
        return Pasted(columns, (), [Problem("ambiguous-column", message, place, "say so under the pasted table")])
    return Pasted(columns, lines)


def _cells(line: str) -> list[str]:
    for separator in ("\t", ";", " {2,}"):
        if re.search(separator, line.strip(" ")):
            return [cell.strip() for cell in re.split(separator, line.strip(" "))]
    found = _NAME_AND_RESULT.fullmatch(line.strip()[:400])
    return list(found.groups()) if found else [line.strip()]


def _titles_and_rows(lines: list[list[str]], slots: Sequence[Slot]) -> tuple[list[str], list[list[str]]]:
    first, *rest = lines
    is_a_row = any(is_figure(cell) for cell in first if cell) or any(known_name(first[0], x.entry) for x in slots)
    if is_a_row or not (rest or any(_called(cell, slots) for cell in first)):
        return [""] * len(first), lines
    units = [unbracketed(cell) for cell in rest[0]] if rest else []
    if any(units) and all(is_unit(unit) and not is_figure(unit) for unit in units if unit):
        return [f"{title} [{unit}]" if unit else title for title, unit in zip(first, units, strict=True)], rest[1:]
    return first, rest


def _columns(
    titles: Sequence[str], lines: Sequence[list[str]], sheet: FormTable, posted: Mapping[str, str]
) -> list[PastedColumn]:
    """Once a person has said where the table's columns are, those that are left over are not read."""
    slots, guessed = {slot.name: slot for slot in sheet.columns}, _guessed(titles, lines, sheet.columns)
    answers = (posted.get(column_input(sheet.table.name, at, title), "") for at, title in enumerate(titles))
    meanings = [x if x in (*slots, UNUSED, UNITS) else guess for x, guess in zip(answers, guessed, strict=True)]
    if meanings != guessed and all(slot.name in meanings for slot in sheet.columns if not slot.entry.derived):
        meanings = [each or UNUSED for each in meanings]
    return [
        PastedColumn(title, meaning, _unit(title, slots[meaning], posted) if meaning in slots else "")
        for title, meaning in zip(titles, meanings, strict=True)
    ]


def _called(title: str, slots: Sequence[Slot]) -> str:
    names = {
        loosely(name) for name, unit, is_marked in name_and_unit_splits(title) if is_marked or not unit or is_unit(unit)
    }
    for slot in slots:
        if not names.isdisjoint(map(loosely, (slot.name, slot.entry.title or slot.name, *slot.entry.other_names))):
            return slot.name
    return UNITS if is_unit_title(title) else ""


def _guessed(titles: Sequence[str], lines: Sequence[list[str]], slots: Sequence[Slot]) -> list[str]:
    """A title that is not known is settled only where one column is left for it, and it is the only one for that."""
    inputs = [slot for slot in slots if not slot.entry.derived]
    if not any(titles) and len(titles) == len(inputs):
        return [slot.name for slot in inputs]
    named = [_called(title, slots) if title else "" for title in titles]
    named = [name if named.count(name) == 1 else "" for name in named]
    free = [at for at, name in enumerate(named) if not name]
    aside = {at for at in free if _NO_RESULT.search(titles[at]) or not any(line[at] for line in lines)}
    for has_figures in (True, False):
        columns = [at for at in free if at not in aside and _mostly_figures([x[at] for x in lines]) == has_figures]
        left = [x for x in inputs if x.name not in named and (x.entry.kind != "text" and not x.choices) == has_figures]
        if len(columns) == len(left) == 1:
            named[columns[0]] = left[0].name
    return [UNUSED if at in aside else name for at, name in enumerate(named)]


def _mostly_figures(cells: Sequence[str]) -> bool:
    found = [is_figure(cell) for cell in cells[:200] if cell]
    return 2 * sum(found) > len(found)


def _unit(title: str, slot: Slot, posted: Mapping[str, str]) -> str:
    """What looks like a unit in a title is never passed over for the form's own, even if it is not known."""
    if slot.entry.kind != "quantity":
        return form_unit(slot, posted)
    unknown = re.search(r"[^\s\[(,]*[gг]\s?/[^\])]+", title)
    return unit_in_title(title, slot.entry) or (unknown[0].strip() if unknown else form_unit(slot, posted))
