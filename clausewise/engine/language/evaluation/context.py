"""Evaluates the functions that need more than their arguments: the row that they stand in, or the record's clock."""

from bisect import bisect_right
from collections.abc import Callable

from ...quantities.exact import exact
from ...quantities.shares import Origin
from ...quantities.values import Value
from ..functions import COMPUTE
from ..tree import Aggregate, Call, InOrder, Reference, signature, walk
from .state import Compiled, State, row_at


def _with_uncertainty(node: Call, operands: list[Compiled]) -> Compiled:
    """The same expression on the same rows is one input. Another that happens to be equal is not."""
    value, spread = operands
    parts, written = list(walk(node.args[0])), signature(node.args[0])
    own = min((part.register for part in parts if isinstance(part, Aggregate)), default=None)
    rows = [part.row for part in parts if isinstance(part, Reference) and part.row]
    rows = [row for row in rows if own is None or row.register < own]
    registers = [part.owner.register for part in parts if isinstance(part, Aggregate) and part.owner]
    registers += [part.register for part in parts if isinstance(part, InOrder)]
    registers = [register for register in registers if own is None or register < own]

    def estimated(state: State) -> Value:
        identity = (
            written,
            *(row_at(state, row) for row in rows),
            *(state.registers[register] for register in registers),
        )
        return COMPUTE["with_uncertainty"](value(state), spread(state), Origin("method", "", identity=identity))

    return estimated


def _day(node: Call, operands: list[Compiled]) -> Compiled:
    """A time belongs to the day on which it was written, whatever its offset."""
    moment, day_of = operands[0], COMPUTE["day"]

    def day(state: State) -> Value:
        x, clock = moment(state), state.clock
        if clock and type(x) is exact:
            x += clock[max(0, bisect_right(clock, x, key=lambda change: change[0]) - 1)][1]
        return day_of(x)

    return day


IN_CONTEXT: dict[str, Callable[[Call, list[Compiled]], Compiled]] = {"with_uncertainty": _with_uncertainty, "day": _day}
