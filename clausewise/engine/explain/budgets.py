"""What an uncertainty is made of, and what it leaves out."""

from ..audit.run import Run
from ..language.tree import Band, Comparison, Lookup, Node, Reference
from ..language.types import as_difference
from ..quantities.exact import HALF, ZERO, Exact, exact, power
from ..quantities.interval import Interval, as_reported
from ..quantities.shares import Origin, by_origin
from ..quantities.uncertain import COVERAGE_FACTOR, is_declared
from ..quantities.values import Value
from ..result import Amount, Named, Share
from ..ruleset.guard_bands import measurements_behind
from ..ruleset.model import Derived, Rule
from .amounts import amount_of, named

MOST_SHARES = 20
_MOST_IN_FULL = 100  # rows of a value whose budgets look at every share


class Budgets:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._exact: dict[Rule, tuple[Named, ...]] = {}

    def shares(self, value: Value, rule: Derived) -> tuple[Share, ...]:
        """The largest first."""
        kind, is_one_of_many = rule.field.type, len(self.run.rows(rule.table)) > _MOST_IN_FULL
        uncertain = value.high.at if type(value) is Interval else value
        if not is_declared(uncertain) or not (variance := uncertain.variance):
            return ()
        variances: dict[Origin, Exact] = {}
        for origin, share in by_origin(uncertain.shares, only_largest=is_one_of_many).items():
            line = origin._replace(identity=None)  # the two shares of a fit make one line
            variances[line] = variances.get(line, ZERO) + share * share
        shares = []
        for origin, own in sorted(variances.items(), key=lambda item: -item[1])[:MOST_SHARES]:
            size = amount_of(COVERAGE_FACTOR * power(own, HALF), as_difference(kind), 3)
            shares.append(Share(origin.kind, *self._input(origin), size, float(100 * own / variance)))
        return tuple(shares)

    def _input(self, origin: Origin) -> tuple[Named, Amount | None]:
        edition, record = self.run.edition, self.run.record
        entry = edition.entries.get(origin.name)
        cells = record.cells(entry) if entry else None
        if entry is None or cells is None or (given := cells.values[origin.row]) is None:
            return named(edition, origin.name), None
        subject = named(edition, origin.name)
        if table := record.tables.get(entry.table or ""):
            subject = subject._replace(key=table.keys[origin.row] if table.keys else (origin.row + 1,))
        return subject, amount_of(given, entry.type)

    def taken_as_exact(self, rule: Rule) -> tuple[Named, ...]:
        """The measurements behind a rule that the record gives with no uncertainty."""
        if rule not in self._exact:
            names = measurements_behind(self._numbers_in(rule.formula.tree), self.run.edition)
            self._exact[rule] = tuple(named(self.run.edition, name) for name in names if self._is_exact(name))
        return self._exact[rule]

    def _is_exact(self, name: str) -> bool:
        cells = self.run.record.cells(self.run.edition.entries[name])
        if cells is None or (cells.field.derived and name not in self.run.stand_ins):
            return False
        return any(type(as_reported(x)) is exact for x in cells.values)

    def _numbers_in(self, tree: Node) -> list[Node]:
        """A number itself; of a yes/no or a class, the numbers that are held to its limits."""
        numbers: list[Node] = []
        pending, seen = [tree], set()
        while pending:
            node = pending.pop()
            if isinstance(node, Comparison | Band) and node.doubt_rule:
                numbers += node.args
            elif node.type.kind == "number":
                numbers.append(node)
            elif isinstance(node, Reference | Lookup) and (value := self.run.edition.values.get(node.name or "")):
                pending += [] if value.name in seen else [value.formula.tree]
                seen.add(value.name)
            else:
                pending += [arg for arg in reversed(node.args) if arg.type.kind != "number"]
        return numbers
