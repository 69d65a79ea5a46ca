"""The rows of a form's table, typed and pasted, as a record has them. What is in doubt is asked."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..engine.problems import Place, Problem, quoted, told
from ..engine.quantities.cells import NUMERIC
from ..engine.quantities.spelling import decimal_mark_of
from ..forms.form import FormTable, Slot
from .loose_names import known_beginning, known_name
from .pasting import UNITS, Pasted, PastedColumn, form_unit, pasted_into

TYPED_ROWS = 12
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")


class _Entered(NamedTuple):
    slot: Slot
    unit: str
    text: str
    input: str


class TableRead(NamedTuple):
    columns: Sequence[PastedColumn]
    rows: list[dict[str, str]]  # by each column's name, with its unit in brackets
    inputs: list[dict[str, str]]  # where each of those cells was entered
    doubtful: str  # a figure that has two readings
    unknown_names: list[str]
    problems: list[Problem]


def key_of(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def table_read(sheet: FormTable, posted: Mapping[str, str]) -> TableRead:
    table, pasted = sheet.table, pasted_into(sheet, posted)
    entered = list(filter(None, ([each for each in row if each.text] for row in _rows(sheet, pasted, posted))))
    cells = [each for row in entered for each in row]
    names = [each for each in cells if each.slot.entry.synonyms and not known_name(each.text, each.slot.entry)]
    problems = [*pasted.problems, *_nearly_known(names)]
    doubtful, marks = _in_doubt([each.text for each in cells if each.slot.entry.kind in NUMERIC])
    answer = posted.get(f"reading:{table.name}:{doubtful}", "")
    if doubtful and answer not in ("decimal", "thousands"):
        message = told("{title}: {figure} can be read in two ways", title=table.title, figure=quoted(doubtful))
        place = Place("", cell=f"pasted:{table.name}")
        problems.append(Problem("ambiguous-number", message, place, "say under the table which is meant"))
    rows = [{key_of(x.slot.name, x.unit): _settled(x, marks, answer) for x in row} for row in entered]
    inputs = [{key_of(x.slot.name, x.unit): x.input for x in row} for row in entered]
    return TableRead(pasted.columns, rows, inputs, doubtful, [each.text for each in names], problems)


def _rows(sheet: FormTable, pasted: Pasted, posted: Mapping[str, str]) -> Iterator[list[_Entered]]:
    for row in range(TYPED_ROWS):
        inputs = ((slot, f"{slot.entry.name}:{row}") for slot in sheet.columns)
        yield [_Entered(slot, form_unit(slot, posted), posted.get(at, "").strip(), at) for slot, at in inputs]
    slots, at = {slot.name: slot for slot in sheet.columns}, f"pasted:{sheet.table.name}"
    for line in pasted.lines:
        cells = list(zip(pasted.columns, line, strict=True))
        own_unit = next((cell for column, cell in cells if column.meaning == UNITS), "")
        yield [
            _Entered(slots[x.meaning], x.unit and (own_unit or x.unit), cell, at)
            for x, cell in cells
            if x.meaning in slots
        ]


def _nearly_known(names: Sequence[_Entered]) -> Iterator[Problem]:
    for each in names:
        if known := known_beginning(each.text, each.slot.entry):
            message = told("is {name} the same as {known}?", name=quoted(each.text), known=quoted(known))
            hint = "if so, leave only that name; if it is another substance, remove its row"
            yield Problem("unknown-choice", message, Place("", cell=each.input), hint)


def _in_doubt(figures: Sequence[str]) -> tuple[str, str]:
    """The first figure like 1.200 whose mark the others do not show to be decimal, and all such marks."""
    proven = decimal_mark_of(figures, typed=False)
    found = [each for figure in figures for each in _TWO_READINGS.finditer(figure) if each[1] != proven]
    return found[0][0] if found else "", "".join({each[1] for each in found})


def _settled(cell: _Entered, doubtful_marks: str, answer: str) -> str:
    def one_way(found: re.Match[str]) -> str:
        if found[1] in doubtful_marks and not answer:
            return found[0]
        return found[0].replace(found[1], "" if found[1] in doubtful_marks and answer == "thousands" else ".")

    if cell.slot.entry.kind in NUMERIC:
        return _TWO_READINGS.sub(one_way, cell.text.rstrip("*†‡ ") or cell.text)
    return known_name(cell.text, cell.slot.entry) or cell.text
