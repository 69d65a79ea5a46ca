"""The results that one document is about: one record, under one standard or several."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ...engine.result import CheckResult, Result, clause_order
from ..wording.templates import labelled
from .model import Cells


class Subject(NamedTuple):
    results: Sequence[Result]
    verbose: bool
    anchor: str

    def market(self, result: Result) -> str:
        """Nothing, if there is only one."""
        return designation(result) if len(self.results) > 1 else ""

    def of_market(self, result: Result, text: str) -> str:
        return labelled(self.market(result), text)

    def by_market(self, rows_of: Callable[[Result], Sequence[Cells]]) -> list[Cells]:
        """Each market's rows, under its name."""
        rows: list[Cells] = []
        for result in self.results:
            own = rows_of(result)
            rows += [(market,), *own] if own and (market := self.market(result)) else own
        return rows

    def checks(self) -> Iterator[tuple[Result, CheckResult]]:
        return ((result, check) for result in self.results for check in by_clause(result))


def designation(result: Result) -> str:
    return result.standard.designation if result.standard else result.ruleset or ""


def by_clause(result: Result) -> list[CheckResult]:
    return sorted(result.checks, key=lambda check: clause_order(check.info.clause))
