"""Tells a table's rows of means, totals and limits from its samples."""

from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property

from ..problems import Problem, Unreadable, quoted, told
from ..quantities.cells import NUMERIC, spelling_key
from ..quantities.spelling import read_written
from ..quantities.text import fold
from ..ruleset.model import Table
from .columns import ColumnPlan
from .header import VALUE_KINDS, is_rule
from .mapping import as_yaml
from .model import ReaderLog
from .words import Statistic, bare, is_figure, may_be_a_statistic, statistic_in

_Labels = dict[int, tuple[int, str]]  # for a row, the column and the text of what may name a statistic
_Figures = dict[int, list[float]]  # by column
_MOST_PROBLEMS = 5


class Statistics:
    """`kept` are the rows that may be data."""

    def __init__(self, plan: ColumnPlan, table: Table, kept: Sequence[int]) -> None:
        self.plan, self.grid, self.table, self.kept = plan, plan.grid, table, kept
        self.used = plan.used
        self.fields = {source.at: source.field for source in plan.every_source}
        self.numbers = [source.at for source in plan.values if source.field.kind in NUMERIC]

    def among(self, rows: Sequence[int], log: ReaderLog) -> set[int]:
        """Of these rows, those that are surely no samples. One that may be either is an error."""
        labels = {index: (at, cell) for index, at, cell in reversed(list(self._labels(rows)))}
        others = [index for index in self.kept if index not in labels] if labels else self.kept
        surely = {label for label in set(labels.values()) if self._is_surely_one(*label, others)}
        sure = {index for index, label in labels.items() if label in surely}
        doubtful = sorted(labels.keys() - sure)
        figures = self._figures(others) if doubtful else {}
        sure |= {index for index in doubtful if self._is_borne_out(index, statistic_in(labels[index][1]), figures)}
        sure |= {index for index in doubtful if self._counts(index, labels[index][1], figures)}
        for index in (*doubtful, *reversed(doubtful)):
            statistic = statistic_in(labels[index][1])
            follows_others = not statistic or (statistic.is_whole and statistic.what in ("spread", "limit"))
            if follows_others and {index - 1, index + 1} & sure:
                sure.add(index)
        unsure = [index for index in doubtful if index not in sure and statistic_in(labels[index][1])]
        log.problems += [self._unsure(index, labels) for index in unsure[:_MOST_PROBLEMS]]
        return sure | self._nameless_totals(others, set(rows), log)

    def _labels(self, rows: Sequence[int]) -> Iterator[tuple[int, int, str]]:
        for at, cells in self.grid.distinct(rows).items():
            odd = (cell for cell in cells if not cell[-1:].isdigit() or "=" in cell or " " in cell)
            named = {cell for cell in odd if self._is_label(at, cell)}
            found = (
                [(index, cell) for index in rows if (cell := self.grid.cell(index, at).strip()) in named]
                if named
                else []
            )
            if at not in self.used and len(found) == len(rows) > 1:
                continue  # it says how every result was made
            yield from ((index, at, cell) for index, cell in found if not self._has_a_name_beside(index, at))

    def _is_label(self, at: int, cell: str) -> bool:
        field = self.fields.get(at)
        if (field and (fold(cell) in field.synonyms or spelling_key(cell) in field.choices)) or is_figure(cell):
            return False
        statistic = statistic_in(cell)
        if at == 0 or (field is not None and (field.short_name in self.table.key or not self.table.key)):
            return bool(statistic) or may_be_a_statistic(cell)
        return bool(statistic and statistic.is_whole and at not in self.used)

    @cached_property
    def _naming_columns(self) -> list[int]:
        """The key or, if there is none, the first column of text in which no two rows are alike."""
        sources = sorted(self.plan.sources.values(), key=lambda source: source.at)
        if self.table.key:
            return [source.at for source in sources if source.field.short_name in self.table.key]
        for source in (source for source in sources if source.field.kind == "text"):
            cells = list(filter(None, self.grid.column(source.at, self.kept)))
            if len(set(cells)) == len(cells):
                return [source.at]
        return []

    def _name(self, index: int) -> tuple[str, ...]:
        return tuple(fold(self.grid.cell(index, at)) for at in self._naming_columns)

    @cached_property
    def _names(self) -> Counter[tuple[str, ...]]:
        return Counter(map(self._name, self.kept))

    def _has_a_name_beside(self, index: int, at: int) -> bool:
        """A row with a name of its own is a sample, whatever its other cells say: `SD` may be the analyst."""
        name = self._name(index)
        return bool(name) and at not in self._naming_columns and all(name) and self._names[name] == 1

    def _is_surely_one(self, at: int, cell: str, others: Sequence[int]) -> bool:
        statistic, field = statistic_in(cell), self.fields.get(at)
        if statistic is None or not statistic.is_whole:
            return False
        if field is not None:
            return statistic.is_certain or field.kind in VALUE_KINDS
        is_among_numbers = bool(others) and all(map(is_figure, set(self.grid.column(at, others))))
        return is_among_numbers or (at == 0 and statistic.is_certain)

    def _figures(self, rows: Sequence[int]) -> _Figures:
        return {
            at: [x for cell in self.grid.column(at, rows) if (x := _roughly(cell)) is not None] for at in self.numbers
        }

    def _is_borne_out(self, index: int, statistic: Statistic | None, figures: _Figures, within: float = 0.02) -> bool:
        """Whether the other rows give its figures, so that leaving it out can hide nothing."""
        own = [
            (x, others)
            for at, others in figures.items()
            if others and (x := _roughly(self.grid.cell(index, at))) is not None
        ]
        if statistic is None or not own:
            return False
        if statistic.what == "total":
            return all(abs(x - sum(others)) <= abs(x) * within for x, others in own)
        if statistic.what == "extreme":
            return all(x in (min(others), max(others)) for x, others in own)
        spans = [(x, sum(others) / len(others), max(others) - min(others)) for x, others in own]
        return statistic.what == "mean" and all(abs(x - mean) <= span / 10 for x, mean, span in spans)

    def _counts(self, index: int, label: str, figures: _Figures) -> bool:
        """A row called `Count` that gives the number of the other rows' results."""
        gives_it = (_roughly(self.grid.cell(index, at)) == len(others) for at, others in figures.items())
        return bare(label) in ("count", "количество", "数量", "个数") and bool(figures) and all(gives_it)

    def _unsure(self, index: int, labels: _Labels) -> Problem:
        at, cell = labels[index]
        message = told(
            "{name}: {cell} may be a statistic or a sample, and its figures do not show which",
            name=self.table.name,
            cell=quoted(cell),
        )
        alike = (other for other in self.kept if fold(cell) in map(fold, self.grid.rows[other]))
        if all(other in labels for other in alike):
            hint = told(
                "leave it out with `skip: [{cell}]` beside `file:`, or give the sample another name", cell=as_yaml(cell)
            )
        else:  # `skip` would take a sample with it
            hint = told("remove the row, or give the sample another name")
        return Problem("unsure-row", message, self.grid.place(index, at), hint)

    def _nameless_totals(self, rows: Sequence[int], candidates: set[int], log: ReaderLog) -> set[int]:
        """A row that lacks what every other begins with, and has their sums: at the end, or under a rule."""
        first = min((at for at, title in enumerate(self.plan.header.titles) if title), default=0)
        nameless = [index for index in rows if index in candidates and not self.grid.cell(index, first).strip()]
        closing = [index for index in nameless if index == rows[-1] or self._is_under_a_rule(index)]
        if closing != nameless or not closing or len(closing) == len(rows):
            return set()
        named = sorted(set(rows) - set(closing))
        every, found, total = self._figures(named), set(), Statistic("total", False)
        for before, index in zip([-1, *closing], closing, strict=False):
            if any(self.grid.cell(index, at).strip() for at in self.used if at not in self.numbers):
                continue
            part = self._figures(named[bisect(named, before) : bisect(named, index)])
            is_a_sum = any(self._is_borne_out(index, total, figures, within=0.005) for figures in (every, part))
            if is_a_sum and (named[1:] or self._is_under_a_rule(index)):
                found.add(index)
            elif self._is_under_a_rule(index):
                message = told(
                    "{name}: this row has no name, and may be a total, though it is not the sum of the others",
                    name=self.table.name,
                )
                log.problems.append(
                    Problem("unsure-row", message, self.grid.place(index), "give it a name, or remove it")
                )
        return found

    def _is_under_a_rule(self, index: int) -> bool:
        return index > self.kept[0] and is_rule(self.grid.rows[index - 1])


def _roughly(cell: str) -> float | None:
    try:
        number = read_written(cell, "either").number
    except Unreadable:
        return None
    return None if number is None or abs(number) > 10**200 else float(number)
