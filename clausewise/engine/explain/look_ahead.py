"""What a rule will lack once the lab has answered. Evaluation itself stops at the first condition that is open."""

from collections.abc import Collection, Sequence
from functools import lru_cache

from ..language.evaluation.state import members
from ..language.tree import Aggregate, Call, Choice, InOrder, Lookup, Node, Reference, Stated, gives_up, walk
from ..quantities.interval import open_question
from ..quantities.unknown import Absent, Unknown, merged
from ..result import Fact, Named, Read
from ..ruleset.model import Edition, Rule
from .amounts import doubt_in
from .probe import Probe

_ROWS_FOLLOWED = 10  # of a sum or a fit


class LookAhead:
    """`asked` are the entries and tables that the lab is to give. Of those, `anew` replace what the record has."""

    def __init__(self, probe: Probe, asked: Collection[str], anew: Collection[str]) -> None:
        self.probe = probe
        self._changing, self._replaced = (_resting_on(probe.edition, frozenset(names)) for names in (asked, anew))
        self._of_values: dict[Read, Unknown] = {}

    def lacking(self, rule: Rule, rows: Sequence[int]) -> tuple[tuple[Named, ...], tuple[Fact, ...]]:
        found = []
        for row in rows:
            with self.probe.at(row):
                found.append(self._in_rule(rule))
        return doubt_in(self.probe.edition, merged(found))

    def _in_rule(self, rule: Rule) -> Unknown:
        conditions = [part.tree for part in (rule.section, rule.when) if part]
        if not all(self._may_come_out(condition, True) for condition in conditions):
            return Unknown()
        return merged(map(self._in, [*conditions, rule.formula.tree]))

    def _may_come_out(self, condition: Node, answer: bool) -> bool:
        """`given(x)` is false today, and will be true once x is given."""
        value = self.probe.value(condition)
        return value is answer or isinstance(value, Unknown) or not self._changing.isdisjoint(_names_in(condition))

    def _in(self, node: Node) -> Unknown:
        value = open_question(self.probe.value(node))
        if not isinstance(value, Unknown) and self._replaced.isdisjoint(_names_in(node)):
            return Unknown()
        return merged([self._inside(node, value), None if gives_up(node) or type(value) is Absent else value])

    def _inside(self, node: Node, value: object) -> Unknown:
        if isinstance(node, Choice):
            condition, then, otherwise = node.args
            branches = [part for part, on in ((then, True), (otherwise, False)) if self._may_come_out(condition, on)]
            return merged(map(self._in, [condition, *branches]))
        if isinstance(node, Call | Aggregate) and node.function in ("given", "first_given"):
            return merged(map(self._in, node.args)) if isinstance(value, Unknown) and type(node) is Call else Unknown()
        if isinstance(node, Aggregate):
            return self._in_rows(node)
        if isinstance(node, Reference | Lookup) and node.name in self.probe.edition.values:
            read = self.probe.read_by(node) or Read(node.name or "", 0)
            return merged([self._in_value(read), *map(self._in, node.args)])
        return merged(map(self._in, node.args))

    def _in_rows(self, node: Aggregate) -> Unknown:
        """Of a table that is missing, the first row stands for any."""
        rows, found = members(self.probe.state, node), list[Unknown]()
        for row in [0] if isinstance(rows, Unknown) else rows[:_ROWS_FOLLOWED]:
            with self.probe.at(row, node.register):
                if not node.filtered or self._may_come_out(node.args[-1], True):
                    found += map(self._in, node.args)
        return merged(found)

    def _in_value(self, read: Read) -> Unknown:
        if read not in self._of_values and not self.probe.is_deep:
            self._of_values[read] = Unknown()
            with self.probe.inside(read):
                self._of_values[read] = self._in_rule(self.probe.edition.values[read.name])
        return self._of_values.get(read, Unknown())


@lru_cache(maxsize=8192)
def _names_in(node: Node) -> frozenset[str]:
    """The entries and tables that it reads, or only asks the presence of."""
    parts = [part for part in walk(node) if isinstance(part, Reference | Lookup | Stated | Aggregate | InOrder)]
    return frozenset(filter(None, (getattr(part, key, None) for part in parts for key in ("name", "table"))))


@lru_cache(maxsize=256)
def _resting_on(edition: Edition, names: frozenset[str]) -> frozenset[str]:
    found = {*names, *(name for name, entry in edition.entries.items() if entry.table in names)}
    for action, name in edition.steps:
        if action == "value" and any(found & _names_in(part.tree) for part in edition.values[name].expressions()):
            found.add(name)
    return frozenset(found)
