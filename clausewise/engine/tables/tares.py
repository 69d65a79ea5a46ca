"""`minus`: a column from which another is subtracted, such as the mass of the empty dish."""

from msgspec.structs import replace

from ..problems import Place, Unreadable, quoted, told
from ..quantities.cells import NUMERIC, Context, is_blank, written_form
from ..quantities.exact import Exact, decimal_text
from ..quantities.spelling import Broken, decimal_mark_of
from ..quantities.units import Unit
from .model import Cells, Habits

TARE_SUFFIX = " tare"
_ALL_DIGITS = 100


class Net(str):
    """A difference as a cell, which remembers the two that it was made of."""

    gross: str
    tare: str
    tare_place: Place


def subtract_tares(columns: dict[str, Cells]) -> None:
    """Each column that has a tare becomes the difference, and the tare's own column goes."""
    written = [cells for cells in columns.values() if cells.field.kind in NUMERIC]
    for name in [name for name in columns if name + TARE_SUFFIX in columns]:
        gross, tare = columns[name], columns[name + TARE_SUFFIX]
        numbers = (text for cells in written for text in cells.texts)
        mark = gross.habits.decimal_mark or decimal_mark_of(numbers, gross.habits.typed)
        texts = [_net(gross, tare, row, mark) for row in range(len(gross.texts))]
        columns[name] = replace(gross, texts=texts, habits=Habits(gross.habits.file, decimal_mark="."))
        del columns[name + TARE_SUFFIX]


def _net(gross: Cells, tare: Cells, row: int, mark: str) -> str:
    """Blank if either is."""
    for cell in (gross.texts[row], tare.texts[row]):
        if type(cell) is Broken:
            return cell
    if any(is_blank(gross.field, cells.as_typed(row)) for cells in (gross, tare)):
        return ""
    try:
        (whole, unit, spelt), (empty, own_unit, own_spelt) = (_plain(cells, row, mark) for cells in (gross, tare))
    except Unreadable as error:
        return Broken.of(gross.as_typed(row), error.code, error.message, error.hint)
    net = Net(f"{decimal_text(whole - empty * own_unit.factor / unit.factor, _ALL_DIGITS)} {spelt}".strip())
    net.gross, net.tare = _with_unit(gross.as_typed(row), spelt), _with_unit(tare.as_typed(row), own_spelt)
    net.tare_place = tare.place(row)
    return net


def _plain(cells: Cells, row: int, mark: str) -> tuple[Exact, Unit, str]:
    """Its number, its unit, and how that is spelt."""
    context = Context(cells.context(row).unit, mark, "")
    written, unit = written_form(cells.field, cells.texts[row], context)
    if written.number is None or written.relation or written.uncertainty is not None or unit is None:
        message = told("`minus` needs two plain numbers, and {cell} is none", cell=quoted(cells.as_typed(row)))
        raise Unreadable("not-a-number", message, "give the difference in a column of its own")
    return written.number, unit, written.unit or context.unit


def _with_unit(typed: str, unit: str) -> str:
    return f"{typed} {unit}".strip() if typed[-1].isdigit() else typed
