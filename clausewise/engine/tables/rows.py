"""Which rows below the header are data. A row is left out only if it is known to be no result, and is then noted."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from operator import itemgetter

from ..notes import note
from ..patterns import regex
from ..problems import Problem, quoted, told
from ..quantities.cells import NUMERIC
from ..quantities.spelling import Broken
from ..quantities.text import fold
from ..ruleset.model import Table
from .columns import ColumnPlan
from .header import is_rule
from .mapping import TableMapping
from .model import ReaderLog
from .statistic_rows import Statistics
from .words import (
    is_closing_line,
    is_counting_title,
    is_event,
    is_figure,
    speaks_of_a_result,
)

_MARKER = regex(r"\s*(?:#(?:[\s#]+[^\d\s]|#*\s*$)|\[#|//)")
_SENTENCE = regex(r"\W*[^\W\d]{2,}[ :]+[^\W\d]{2,}|[\u4e00-\u9fff：，]{5}")
_WITH_A_POINT = regex(r"-?\d+\.\d+")
_MOST_QUOTED = 20  # rows in one note


def words_of(row: list[str]) -> str:
    words = " | ".join(cell.removesuffix(Broken.MARK).strip() for cell in row if cell.strip())
    return words if len(words) <= 80 else words[:77] + "..."


def note_rows(code: str, plan: ColumnPlan, rows: Sequence[int], table: str, log: ReaderLog) -> None:
    if rows:
        words = tuple(dict.fromkeys(words_of(plan.grid.rows[index]) for index in rows[: 50 * _MOST_QUOTED]))
        log.notes.append(note(code, plan.grid.place(rows[0]), table=table, count=len(rows), words=words[:_MOST_QUOTED]))


class RowSorter:
    def __init__(self, plan: ColumnPlan, table: Table, mapping: TableMapping, log: ReaderLog) -> None:
        self.plan, self.grid, self.table, self.mapping, self.log = plan, plan.grid, table, mapping, log
        self.body = range(plan.first_data_row, len(plan.grid.rows))
        self.used = plan.used
        self.width = max((at + 1 for at in (*self.used, *plan.others)), default=0)
        self.width = max(self.width, max((at + 1 for at, title in enumerate(plan.header.titles) if title), default=0))
        self.fields = {source.at: source.field for source in plan.every_source}
        self.numbers = [source.at for source in plan.values if source.field.kind in NUMERIC]
        self.times = [source.at for source in plan.values if source.field.kind not in NUMERIC]
        self.left_out: dict[int, str] = {}
        self._all_digits: set[int] = set()  # columns in which every cell begins with one

    def data_rows(self) -> Sequence[int]:
        for index in self._unusual_rows():
            if (why := self._why_no_data(index)) is not None:
                self.left_out[index] = why
        self._drop_footer()
        untimed = self._kept()
        for at in self.times[:1]:
            untimed = self._unusual_in(lambda cell: cell[:1].isdigit(), at, untimed)
        if untimed:
            found = Statistics(self.plan, self.table, self._kept()).among(untimed, self.log)
            self.left_out |= dict.fromkeys(found, "statistics")
        for code in dict.fromkeys(filter(None, self.left_out.values())):
            rows = sorted(index for index, why in self.left_out.items() if why == code)
            note_rows(code, self.plan, rows, self.table.name, self.log)
        kept = self._kept()
        if self.grid.separator not in ("", "fixed"):
            self._refuse_split_numbers(kept)
        return kept

    def _kept(self) -> Sequence[int]:
        return [index for index in self.body if index not in self.left_out] if self.left_out else self.body

    def _unusual_rows(self) -> Sequence[int]:
        """Those that lack a figure somewhere. The others, which are nearly all of a long log, need no closer look."""
        if self.mapping.skip or not self.plan.values:
            return self.body
        unusual: set[int] = set()
        for source in self.plan.values:
            unusual.update(self._unusual_in(lambda cell: cell.lstrip("-")[:1].isdigit(), source.at, self.body))
        return sorted(unusual)

    def _unusual_in(self, is_usual: Callable[[str], bool], at: int, rows: Sequence[int]) -> list[int]:
        """`is_usual` holds of any cell that begins with a digit."""
        if at in self._all_digits:
            return []
        cells = self.grid.column(at, rows)
        with suppress(IndexError):  # an empty cell
            if all(map(str.isdigit, set(map(itemgetter(0), cells)))):
                self._all_digits.update([at] if rows is self.body else [])
                return []
        return [index for index, cell in zip(rows, cells, strict=True) if not is_usual(cell)]

    def _why_no_data(self, index: int) -> str | None:
        """The code of a note; "" for what needs none."""
        row = self.grid.rows[index]
        filled = [at for at, cell in enumerate(row) if cell.strip()]
        if not filled or (is_rule(row) and (len(self.fields) > 1 or index == self.body[0])):
            return ""
        if self.mapping.skip and any(fold(row[at].removesuffix(Broken.MARK)) in self.mapping.skip for at in filled):
            return "skipped-rows"
        if [cell.strip() for cell in row[: filled[-1] + 1]] in self._header_rows:
            return "repeated-headers"
        if _MARKER.match(row[0]) and not any(is_figure(row[at]) or speaks_of_a_result(row[at]) for at in filled[1:]):
            return "remarks"
        if len(filled) == 1 and is_closing_line(row[filled[0]]):
            return "remarks"
        if self._is_event(row, filled):
            return "events"
        return "remarks" if self.used.isdisjoint(filled) and self._is_remark(row, filled) else None

    @cached_property
    def _header_rows(self) -> list[list[str]]:
        rows = [
            [cell.strip() for cell in self.grid.rows[index]] for index in range(self.plan.header.start, self.body.start)
        ]
        return [row[: max(at + 1 for at, cell in enumerate(row) if cell)] for row in rows if any(row)]

    def _is_event(self, row: list[str], filled: list[int]) -> bool:
        """A logger's own event has a time, no reading, and nothing else but words that are known."""
        if self.table.key or not (self.times and self.numbers) or any(at in filled for at in self.numbers):
            return False
        said = [at for at in filled if at not in self.used and not is_figure(row[at])]
        # `Logged` says only that the event in the column's title took place.
        return bool(said) and all(
            is_event(self.plan.title(at) if fold(row[at]) == "logged" else row[at]) for at in said
        )

    def _is_remark(self, row: list[str], filled: list[int]) -> bool:
        """Words alone, in columns that are not used, and unlike what those columns hold in rows of data."""
        for at in filled:
            longest = self._longest_cells.get(at, 0)
            if (
                is_figure(row[at])
                or speaks_of_a_result(row[at])
                or not _SENTENCE.match(row[at])
                or len(row[at]) <= 2 * longest
            ):
                return False
        return True

    @cached_property
    def _longest_cells(self) -> dict[int, int]:
        """Of the words in each column that is not used, in the rows that hold results."""
        rows = [index for index in self.body if any(self.grid.cell(index, at).strip() for at in self.used)]
        columns = self.grid.distinct(rows, without=self.used).items()
        by_length = ((at, sorted(cells, key=len, reverse=True)) for at, cells in columns)
        return {at: next((len(cell) for cell in cells if not is_figure(cell)), 0) for at, cells in by_length}

    def _drop_footer(self) -> None:
        """A closing sentence, alone in a column of dates or numbers."""
        for index in reversed(self.body):
            if index in self.left_out:
                continue
            filled = [(at, cell) for at, cell in enumerate(self.grid.rows[index]) if cell.strip()]
            at, cell = filled[0]
            is_in_values = len(filled) == 1 and len(self.fields) > 1 and (at in self.times or at in self.numbers)
            if not is_in_values or not _SENTENCE.match(cell) or is_figure(cell) or speaks_of_a_result(cell):
                return
            self.left_out[index] = "remarks"

    def _refuse_split_numbers(self, kept: Sequence[int]) -> None:
        """A decimal comma between commas makes two cells of one, and moves the rest along."""
        rows, is_comma = self.grid.rows, self.grid.separator == "comma"
        by_number = any(source.isdecimal() for mapped in self.mapping.columns for source in mapped.sources)
        hint = "a decimal comma needs quotes round it, or semicolons between the cells"
        if (not by_number or (is_comma and self.plan.header.rows)) and self.grid.width > self.width:
            ragged = [index for index in kept if any(map(str.strip, rows[index][self.width :]))]
            message = "the row has more cells than the header"
            self.log.problems += [Problem("ragged-row", message, self.grid.place(index), hint) for index in ragged[:50]]
            if ragged:
                return
        if is_comma and "decimal" not in self.mapping.options and (suspect := self._may_be_split(kept)):
            index, at = suspect
            message = told(
                "{rows} may be one number with a decimal comma, or two cells",
                rows=quoted(",".join(rows[index][at : at + 2])),
            )
            hint = told("if they are two cells, put `decimal: point` beside `file:`; {hint}", hint=hint)
            self.log.problems.append(Problem("ambiguous-number", message, self.grid.place(index, at), hint))

    def _may_be_split(self, kept: Sequence[int]) -> tuple[int, int] | None:
        """It can hide only in a last column that rows may leave out, in a file with no decimal point at all."""
        rows = self.grid.rows
        if any(re.search(r"\d[.,]\d", cell) for at in self.numbers for cell in self.grid.column(at, kept)):
            return None
        others = self.grid.distinct(kept, without=self.used).values()
        if any(_WITH_A_POINT.fullmatch(cell) for cells in others for cell in cells):
            return None
        last = max((len(rows[index]) for index in kept), default=0) - 1
        title = self.plan.title(last)
        if (
            (last in self.fields and self.fields[last].kind != "text")
            or is_counting_title(title)
            or re.search(r"[\[(/%]", title)
        ):
            return None
        fractional = [at for at in self.numbers if self.fields[at].kind != "count" and at < last]
        for index in kept:
            row = rows[index]
            for at in fractional if len(row) > last and (row[last].strip() or title) else ():
                if re.fullmatch(r"[-<>]?\d+,\d+", f"{row[at]},{row[at + 1]}") and at + 1 not in self.numbers:
                    return index, at
        return None
