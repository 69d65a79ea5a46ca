"""Looks inside an expression after the fact: what its parts gave, and which entries they read."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from ..language.columns import matching, row_at_position
from ..language.evaluator import compile_rows, compile_tree, found_row
from ..language.state import Compiled, members, row_at
from ..language.tree import Aggregate, Choice, InOrder, Lookup, Node, Reference
from ..language.vectors import Vector
from ..problems import Place
from ..quantities.exact import Value
from ..quantities.interval import ends
from ..quantities.uncertain import nominal
from ..quantities.unknown import Unknown
from .run import Run


class Read(NamedTuple):
    name: str
    row: int


class Probe:
    def __init__(self, run: Run) -> None:
        self.run, self.state = run, run.state
        self._compiled: dict[Node, Compiled] = run.edition.memory.setdefault("compiled", {})
        self.passed_over = 0  # rows that `reads` left out

    def compiled(self, node: Node) -> Compiled:
        if node not in self._compiled:
            self._compiled[node] = compile_tree(node)
        return self._compiled[node]

    def value(self, node: Node) -> Value:
        return self.compiled(node)(self.state)

    def values(self, node: Node, register: int, rows: Sequence[int]) -> list[Value]:
        vectors: dict[Node, Vector] = self.run.edition.memory.setdefault("vectors", {})
        if node not in vectors:
            vectors[node] = compile_rows(node, register)
        return vectors[node](self.state, rows)

    @contextmanager
    def at(self, row: int, register: int = 1) -> Iterator[None]:
        saved = {number: self.state[number] for number in range(1, 8) if number in self.state}
        self.state[register] = row
        try:
            yield
        finally:
            self.state.update(saved)

    def rows(self, node: Aggregate) -> Sequence[int]:
        """The rows that an aggregate takes in. Where one row gives the result, it comes first, or alone."""
        rows = members(self.state, node)
        if isinstance(rows, Unknown):
            return ()
        if node.filtered:
            rows = matching(rows, self.values(node.args[-1], node.register, rows))[0]
        if node.position and rows:
            row = row_at_position(self.state, node, rows)
            return rows if isinstance(row, Unknown) else [row]
        if node.function in ("min", "max"):
            values = self.values(node.args[0], node.register, rows)
            known = [
                (nominal(ends(x)[1].at), row) for x, row in zip(values, rows, strict=True) if not isinstance(x, Unknown)
            ]
            if known:
                row = (min if node.function == "min" else max)(known)[1]
                return [row, *(other for other in rows if other != row)]
        return rows

    def branch(self, node: Choice) -> Node | None:
        holds = self.value(node.args[0])
        return None if isinstance(holds, Unknown) else node.args[1 if holds else 2]

    def reads(self, node: Node, most_rows: int | None) -> list[Read]:
        """The entries that an expression reads directly, the weightiest first."""
        if isinstance(node, Reference):
            row = row_at(self.state, node.row) if node.row else 0
            return [] if row is None else [Read(node.name, row)]
        if isinstance(node, Aggregate):
            rows = self.rows(node)
            self.passed_over += len(rows) - len(rows[:most_rows])
            return [
                read
                for row in rows[:most_rows]
                for read in self._reads_at(node.columns or node.args, row, node.register, most_rows)
            ]
        if isinstance(node, InOrder):
            return self._reads_in_order(node, most_rows)
        parts = node.args
        if isinstance(node, Choice):
            parts = (*filter(None, [self.branch(node)]), node.args[0])
        found = [read for part in parts for read in self.reads(part, most_rows)]
        if isinstance(node, Lookup) and node.name:
            match = found_row(self.state, node.table, [self.value(part) for part in node.args])
            return [Read(node.name, match), *found] if isinstance(match, int) else found
        return found

    def _reads_at(self, nodes: Sequence[Node], row: int, register: int, most_rows: int | None) -> list[Read]:
        with self.at(row, register):
            return [read for node in nodes for read in self.reads(node, most_rows)]

    def _reads_in_order(self, node: InOrder, most_rows: int | None) -> list[Read]:
        order, row = self.state["^" + node.table], self.state[node.register]
        if isinstance(order, Unknown) or not node.args:
            return []
        if node.function == "previous":
            first = order.previous[row] is None
            return self._reads_at(
                node.args[1:] if first else node.args[:1],
                row if first else order.previous[row],
                node.register,
                most_rows,
            )
        rows: list[int] = []
        while row is not None and len(rows) != most_rows:
            rows.append(row)
            row = order.previous[row]
        self.passed_over += 0 if row is None else order.position[row]
        return [read for each in rows for read in self._reads_at(node.args, each, node.register, most_rows)]

    def source(self, node: Node, seen: set[Read] | None = None) -> Place | None:
        """The cell of the record that an expression most directly comes from."""
        seen = set() if seen is None else seen
        for read in self.reads(node, 1):
            if read not in seen and (place := self._source_of(read, seen)):
                return place
        return None

    def _source_of(self, read: Read, seen: set[Read]) -> Place | None:
        seen.add(read)
        edition = self.run.edition
        value, table = edition.values.get(read.name), edition.entries[read.name].table
        if table and (
            (edition.tables[table].constants is not None and not value) or read.row not in self.run.rows(table)
        ):
            return None
        if value is None or read.row in self.run.stand_ins.get(read.name, ()):
            return self.run.place(*read)
        with self.at(read.row):
            return self.source(value.formula.tree, seen)
