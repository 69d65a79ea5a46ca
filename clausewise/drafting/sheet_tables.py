"""Finds the tables on a sheet: with their titles across the top, down the side, or with a column for each figure."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..engine.problems import told
from ..engine.quantities.text import fold
from ..engine.ruleset.model import Edition, Table
from ..engine.tables.header import VALUE_KINDS
from ..engine.tables.printed_units import unit_in_title
from ..engine.tables.transposing import turned
from ..engine.tables.words import is_figure
from .model import FoundTable, Sheet
from .titles import Titled, columns_named
from .vocabulary import Vocabulary

MOST_ROWS = 400  # of a sheet that are searched
_MOST_TURNED = 60


class _Candidate(NamedTuple):
    table: Table
    titled: Titled
    options: dict[str, Any]
    rows: range
    keys: Sequence[str] = ()
    doubt: str = ""


def input_tables(edition: Edition) -> list[Table]:
    return [each for each in edition.tables.values() if each.constants is None and not each.source]


def likeliest(tables: Mapping[str, int], context: Sequence[str], vocabulary: Vocabulary) -> tuple[str, str]:
    """By how many columns each has, and then by the nearest text that names just one. With a doubt, if there is one."""
    most = max(tables.values())
    tied = [name for name, count in tables.items() if count == most]
    for text in context:
        if len(named := [name for name in tied if vocabulary.is_named_in(name, text)]) == 1:
            return named[0], ""
    is_sure = len(tied) == 1 and not vocabulary.edition.tables[tied[0]].chosen
    return tied[0], "" if is_sure else told(
        "it is not clear which of these tables it is: {tables}", tables=", ".join(tied)
    )


class TableFinder:
    """`known_keys` has, for tables that were found already, the names of their rows."""

    def __init__(self, sheet: Sheet, vocabulary: Vocabulary, known_keys: dict[str, set[str]]) -> None:
        self.sheet, self.grid, self.vocabulary, self.known_keys = sheet, sheet.form.grid, vocabulary, known_keys
        self.tables = input_tables(vocabulary.edition)
        self._end = 0  # of the last table

    def found(self) -> Iterator[FoundTable]:
        for index in range(min(len(self.grid.rows), MOST_ROWS)):
            if index >= self._end and self._filled(index) > 1 and (candidates := list(self._candidates(index))):
                table = self._chosen(candidates, index)
                self._end = table.rows.stop
                if not table.doubt:
                    self.known_keys.setdefault(table.name, set()).update(map(fold, table.keys))
                yield table

    def _filled(self, index: int) -> int:
        return sum(bool(cell.strip()) for cell in self.grid.rows[index])

    def _follows(self, index: int) -> bool:
        """It is a full row, right under the one before."""
        lines = self.grid.lines
        return index < len(lines) and lines[index] == lines[index - 1] + 1 and self._filled(index) > 1

    def _candidates(self, index: int) -> Iterator[_Candidate]:
        starts_a_block = index == 0 or not self._follows(index) or self._filled(index - 1) < 2
        for table in self.tables:
            found = self._across_the_top(table, index) or self._wide(table, index)
            if found := found or (self._down_the_side(table, index) if starts_a_block else None):
                yield found

    def _across_the_top(self, table: Table, index: int) -> _Candidate | None:
        titled = columns_named(self.grid.rows[index], table, self.vocabulary)
        if len(titled.columns) < 2 or not self._has_its_key(table, titled):
            return None
        near = range(index + 1, min(len(self.grid.rows), index + MOST_ROWS))
        rows = [row for row in near if self._is_data(self.grid.rows[row], table, titled)]
        if not rows or rows[0] > index + 3:
            return None
        end = self._last_row(rows)
        at = next((titled.places[name] for name in table.key if name in titled.places), None)
        keys = self.grid.column(at, range(index + 1, end + 1)) if at is not None else ()
        return _Candidate(table, titled, {"columns": titled.columns}, range(index, end + 1), keys)

    def _last_row(self, data: list[int]) -> int:
        """A blank line or a row with no figures does not end a table, unless other titles follow."""
        end = data[0]
        for row in data:
            if any(self._is_titles(between) for between in range(end + 1, row)):
                break
            end = row
        while self._follows(end + 1) and not self._is_titles(end + 1):
            end += 1
            if end - data[0] > MOST_ROWS:
                return len(self.grid.rows) - 1  # a log, whose closing lines the reader knows
        return end

    def _is_titles(self, index: int) -> bool:
        """A heading, or a row of words alone."""
        cells = [cell for cell in self.grid.rows[index] if cell.strip()]
        if len(cells) == 1:
            return sum(map(str.isalpha, cells[0])) > 1
        return bool(cells) and not any(is_figure(cell) or cell[:1].isdigit() for cell in cells)

    def _is_data(self, row: list[str], table: Table, titled: Titled) -> bool:
        entries = self.vocabulary.edition.entries
        fields = [(entries[f"{table.name}.{name}"], at) for name, at in titled.places.items()]
        figures = [at < len(row) and is_figure(row[at], field) for field, at in fields if field.kind in VALUE_KINDS]
        return 2 * sum(figures) >= len(figures) > 0

    def _has_its_key(self, table: Table, titled: Titled) -> bool:
        """What a parent's key gives may stand in the file's name instead."""
        edition = self.vocabulary.edition
        inherited = {name for parent in edition.declared_parents(table) for name in edition.tables[parent].key}
        return all(name in titled.columns or (name in inherited and not self.sheet.name) for name in table.key)

    def _block(self, index: int) -> range:
        end = index + 1
        while self._follows(end) and end - index < MOST_ROWS:
            end += 1
        return range(index, end)

    def _down_the_side(self, table: Table, index: int) -> _Candidate | None:
        if len(block := self._block(index)) > _MOST_TURNED or not table.key:
            return None
        rows = [row for row in turned(self.grid.rows[block.start : block.stop]) if any(map(str.strip, row))]
        titled = columns_named(rows[0], table, self.vocabulary)
        keys = [row[0] for row in rows[1:] if row[0].strip()]
        known = self.known_keys.get(table.name, set())
        if len(table.key) == 1 and table.key[0] not in titled.columns and keys and set(map(fold, keys)) <= known:
            titled = titled._replace(columns={table.key[0]: rows[0][0], **titled.columns}, others=titled.others[1:])
            titled.places[table.key[0]] = 0
        has_key = all(titled.places.get(name) == 0 for name in table.key)
        if len(titled.columns) < 2 or not has_key or not any(self._is_data(row, table, titled) for row in rows[1:]):
            return None
        return _Candidate(table, titled, {"transposed": "yes", "columns": titled.columns}, block, keys)

    def _wide(self, table: Table, index: int) -> _Candidate | None:
        """Such as a calibration: a row for each compound, and a column for each mass."""
        first, *figures = [cell for cell in self.grid.rows[index] if cell.strip()]
        numbers = [each for each in table.columns.values() if each.kind in VALUE_KINDS]
        if len(figures) < 3 or len(numbers) != 2 or len(table.columns) != 3 or table.key:
            return None
        across, cells = numbers
        titled = columns_named([re.split(r"\s*[/\\(（]", first)[0]], table, self.vocabulary)
        if not all(is_figure(cell, across) for cell in figures) or not titled.columns.keys() - {
            across.short_name,
            cells.short_name,
        }:
            return None
        unit = unit_in_title(first, across) or unit_in_title(
            " ".join(self.grid.rows[index - 1]) if index else "", across
        )
        is_printed = bool(unit) or not any(cell.strip()[-1].isdigit() for cell in figures)
        name = across.short_name if is_printed and not unit else f"{across.short_name} [{unit or across.unit.text}]"
        options = {"across": name, "cells": cells.short_name, "columns": titled.columns}
        doubt = "" if is_printed else told("the sheet does not give the unit of {name}", name=across.short_name)
        every = titled._replace(columns=dict.fromkeys(table.columns))
        return _Candidate(table, every, options, self._block(index), doubt=doubt)

    def _chosen(self, candidates: list[_Candidate], index: int) -> FoundTable:
        above = " ".join(self.grid.rows[index - 1]) if index > self._end else ""
        counts = {each.table.name: len(each.titled.columns) for each in candidates}
        name, doubt = likeliest(counts, [above, self.sheet.name, self.sheet.file], self.vocabulary)
        found = next(each for each in candidates if each.table.name == name)
        markers, lost = self._markers(found)
        options = {**({"sheet": self.sheet.name} if self.sheet.name else {}), **markers, **found.options}
        return FoundTable(
            name,
            self.sheet.file,
            options,
            self.grid.place(index),
            self.sheet,
            found.rows,
            found.keys,
            found.titled.others,
            doubt or found.doubt or lost,
        )

    def _markers(self, found: _Candidate) -> tuple[dict[str, str], str]:
        """The words of the lines round it, which will be the same next time. With a doubt, if they may not."""
        before = [index for index in range(found.rows.start) if self._filled(index)]
        after = [index for index in range(found.rows.stop, len(self.grid.rows)) if self._filled(index)]
        markers = {}
        if before and (self._end or "transposed" in found.options or (self.sheet.name and len(before) > 1)):
            markers["start"] = marker_in(self.grid.rows[before[-1]]) if before[-1] >= self._end else ""
        if after:
            markers["end"] = marker_in(self.grid.rows[after[0]])
        doubt = "" if all(markers.values()) else told("no line of words marks where it starts or ends")
        return {key: words for key, words in markers.items() if words}, doubt


def marker_in(row: Sequence[str]) -> str:
    """The words that it begins with."""
    first = next((cell for cell in row if cell.strip()), "").strip()
    words = re.match(r"(?:\d+[.)、]\s*)?[^\d:：\n(（_]*", first)
    return words[0].strip() if words and sum(map(str.isalpha, words[0])) > 1 else ""
