"""Looks inside an expression after the fact: what its parts gave, and which entries they read."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache

from ..audit.run import Run
from ..language.evaluation.aggregation import matching, row_at_position
from ..language.evaluation.comparing import kept
from ..language.evaluation.entries import found_row
from ..language.evaluation.evaluator import compile_tree
from ..language.evaluation.state import NO_REGISTER, ONE_ROW, members, row_at
from ..language.tree import Aggregate, Band, Choice, Comparison, InOrder, Lookup, Node, Reference, registers_in
from ..quantities.interval import Known, ends
from ..quantities.uncertain import nominal
from ..quantities.unknown import Unknown
from ..quantities.values import Value
from ..result import Read

_DEEPEST = 30  # values, each in the formula of the one before
_compiled = lru_cache(maxsize=8192)(compile_tree)


class Probe:
    """It has registers of its own, so any number of them can look at one run at the same time."""

    def __init__(self, run: Run) -> None:
        self.run, self.edition, self.state = run, run.edition, run.state.fork()
        self.passed_over = 0  # rows that `reads` left out
        self._depth = 0
        self._rows: dict[Hashable, Sequence[int]] = {}

    def value(self, node: Node) -> Value:
        return _compiled(node)(self.state, ONE_ROW)[0]

    def values(self, node: Node, register: int, rows: Sequence[int]) -> list[Value]:
        return _compiled(node, register)(self.state, rows)

    def sides(
        self, node: Comparison | Band, register: int = NO_REGISTER, rows: Sequence[int] = ONE_ROW
    ) -> Sequence[Sequence[Value]]:
        """A column for each of its operands: as the audit kept them or, where it did not, worked out again."""
        if found := kept(self.state, node, register, rows):
            return list(zip(*found, strict=True))[1:]
        return [self.values(arg, register, rows) for arg in node.args]

    @contextmanager
    def at(self, row: int, register: int = 1) -> Iterator[None]:
        saved = self.state.registers.copy()
        self.state.registers[register] = row
        try:
            yield
        finally:
            self.state.registers.update(saved)

    @property
    def is_deep(self) -> bool:
        """So many values lie between here and the rule that following more would exhaust the stack."""
        return self._depth >= _DEEPEST

    @contextmanager
    def inside(self, read: Read) -> Iterator[None]:
        """In the formula of a value that was read."""
        self._depth += 1
        try:
            with self.at(read.row):
                yield
        finally:
            self._depth -= 1

    def read_by(self, node: Reference | Lookup) -> Read | None:
        if isinstance(node, Reference):
            row = row_at(self.state, node.row) if node.row else 0
            return None if row is None else Read(node.name, row)
        match = found_row(self.state, node.table, [self.value(part) for part in node.args])
        return Read(node.name, match) if node.name and isinstance(match, int) else None

    def rows(self, node: Aggregate) -> Sequence[int]:
        """The rows that an aggregate takes in. Where one row gives the result, it comes first, or alone."""
        key = node, *(self.state.registers[each] for each in sorted(registers_in(node)))
        if key not in self._rows:
            self._rows[key] = self._rows_of(node)
        return self._rows[key]

    def _rows_of(self, node: Aggregate) -> Sequence[int]:
        rows = members(self.state, node)
        if isinstance(rows, Unknown):
            return ()
        if node.filtered:
            rows = matching(rows, self.values(node.args[-1], node.register, rows))[0]
        if node.position and rows:
            row = row_at_position(self.state, node, rows)
            return rows if isinstance(row, Unknown) else [row]
        if node.function in ("min", "max"):
            values = zip(self.values(node.args[0], node.register, rows), rows, strict=True)
            if known := [(nominal(ends(x)[1].at), row) for x, row in values if isinstance(x, Known)]:
                row = (min if node.function == "min" else max)(known)[1]
                return [row, *(other for other in rows if other != row)]
        return rows

    def branch(self, node: Choice) -> Node | None:
        holds = self.value(node.args[0])
        return None if isinstance(holds, Unknown) else node.args[1 if holds else 2]

    def parts(self, node: Node) -> Sequence[Node]:
        """Those that it was worked out from, the weightiest first."""
        if not isinstance(node, Choice):
            return node.args
        branch = self.branch(node)
        return (branch, node.args[0]) if branch else node.args[: 1 if isinstance(self.value(node), Unknown) else 3]

    def reads(self, node: Node, most_rows: int | None) -> list[Read]:
        """The entries that an expression reads directly, the weightiest first."""
        if isinstance(node, Aggregate):
            rows = self.rows(node)
            self.passed_over += len(rows) - len(rows[:most_rows])
            return self._reads_in(rows[:most_rows], node.register, node.columns or node.args, most_rows)
        if isinstance(node, InOrder):
            return self._reads_in_order(node, most_rows)
        found = [read for part in self.parts(node) for read in self.reads(part, most_rows)]
        own = self.read_by(node) if isinstance(node, Reference | Lookup) else None
        return [own, *found] if own else found

    def _reads_in(self, rows: Sequence[int], register: int, nodes: Sequence[Node], most_rows: int | None) -> list[Read]:
        found = []
        for row in rows:
            with self.at(row, register):
                found += [read for node in nodes for read in self.reads(node, most_rows)]
        return found

    def _reads_in_order(self, node: InOrder, most_rows: int | None) -> list[Read]:
        order, own = self.state.tables[node.table].order, self.state.registers[node.register]
        if isinstance(order, Unknown) or not node.args:
            return []
        if node.function == "previous":
            before = order.previous[own]
            if before is None:
                return self._reads_in([own], node.register, node.args[1:], most_rows)
            return self._reads_in([before], node.register, node.args[:1], most_rows)
        rows: list[int] = []
        row: int | None = own
        while row is not None and len(rows) not in (most_rows, node.size or None):
            rows.append(row)
            row = order.previous[row]
        self.passed_over += min(order.position[own], node.size or order.position[own]) - len(rows)
        return self._reads_in(rows, node.register, node.args, most_rows)
