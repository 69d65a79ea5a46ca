"""A grid to the rows of a table: find its header, lay out its columns, sort its rows, then take their cells."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import tzinfo
from itertools import chain

from msgspec import Struct
from msgspec.structs import replace

from ..files.grid import Grid
from ..files.sheets.serial_dates import date_text
from ..notes import ColumnRead, note
from ..patterns import regex
from ..problems import Place, Problem, quoted, told
from ..quantities.cells import NUMERIC
from ..quantities.spelling import Broken, decimal_mark_of
from ..quantities.text import fold
from ..quantities.zones import read_zone, zone_named_in
from ..ruleset.model import Table
from .columns import ColumnPlan, Source, hold_remarks_to_units, lay_out, settle_units, unit_below
from .companions import find_companions, units_by_row, with_flags
from .header import find_header, results_out_of_place
from .mapping import TableMapping, as_yaml
from .meanings import Translator
from .model import Cells, Habits, ReaderLog, Rows
from .names import LIMIT_SUFFIX, Names
from .printed_units import unit_in_title
from .rows import RowSorter, note_rows, words_of
from .tares import TARE_SUFFIX, subtract_tares
from .unnamed_peaks import RETENTION_TIME, is_retention_title, name_peaks, names_peaks, peak_count_in
from .wide import find_samples, sample_name
from .words import is_figure

_ZONE_LINE = regex(r"(?:time ?zone|zeitzone|часовой пояс|时区)(.*)", re.IGNORECASE)
_NUMBER = regex(r"-?\d+(?:[.,]\d+)?")
_CODE_FOR_NOTHING = regex(r"^-9{3,}(?:[.,][09]*)?$", re.MULTILINE)
_THOUSAND_OR_ONE = regex(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,eE])")


class InGrid(Struct, frozen=True, eq=False):
    """The places of a column's cells. Holds the grid's lines, and not its text."""

    grid: Grid
    rows: Sequence[int]
    column: int | Sequence[int]

    def __call__(self, row: int) -> Place:
        if row >= len(self.rows):
            return self.grid.place(0)
        return self.grid.place(self.rows[row], self.column if isinstance(self.column, int) else self.column[row])


def read_grid(
    grid: Grid, table: Table, names: Names, mapping: TableMapping, log: ReaderLog
) -> tuple[Rows, dict[str, Place]]:
    """The table, and the titles of the columns that it does not use."""
    problems_before, promised = len(log.problems), peak_count_in(grid)
    if promised == 0 and sum(any(map(str.strip, row)) for row in grid.rows) == 1:
        return _no_rows(grid, mapping), {}
    header = find_header(grid.rows, names, mapping)
    translator = Translator(mapping.means, grid.file, log)
    if mapping.means:
        grid = translator.grid(grid, header)
        header = find_header(grid.rows, names, mapping)
    log.problems += results_out_of_place(grid, header, names, mapping)
    plan = lay_out(grid, header, names, mapping, log)
    if mapping.across:
        find_samples(plan, names, mapping, table.name, log)
    strangers = {plan.title(at): plan.title_place(at) for at in plan.others}
    if not plan.every_source or len(log.problems) > problems_before:
        if any(map(any, grid.rows)) and len(log.problems) == problems_before:
            hint = told(
                "name the columns {columns}, or map them with `columns:` beside `file:`",
                columns=", ".join(table.columns),
            )
            titles = quoted(words_of(header.titles))
            hint = told("{hint}. The header was read as {titles}", hint=hint, titles=titles)
            log.problems.append(
                Problem(
                    "no-column",
                    told("no header names a column of {name}", name=table.name),
                    plan.title_place(0),
                    hint,
                )
            )
        return Rows(0, {}, InGrid(replace(grid, rows=[]), [], 0)), strangers
    settle_units(plan, table.name, log)
    _fill_merged(plan, table, log)
    sorter = RowSorter(plan, table, mapping, log)
    kept = sorter.data_rows()
    if promised is not None and promised > len(kept) + len(list(filter(None, sorter.left_out.values()))):
        message = told(
            "the file says that it has {promised} peaks, and lists {count}", promised=promised, count=len(kept)
        )
        log.problems.append(Problem("cut-short", message, grid.place(0), "ask for the whole export"))
    hold_remarks_to_units(plan, [index for index, why in sorter.left_out.items() if why == "remarks"], log)
    if len(log.problems) > problems_before:  # its cells would only repeat them
        return Rows(0, {}, InGrid(replace(grid, rows=[]), [], 0)), {}
    find_companions(plan, kept, log)
    _note_what_is_around(plan, kept, table, log)
    rows = _CellTaker(plan, kept, mapping, _habits(plan, kept, table, mapping, log), translator, log).rows()
    subtract_tares(rows.columns)
    _name_peaks(rows, plan, kept, table, log)
    return rows, {plan.title(at): plan.title_place(at) for at in plan.others}


def _no_rows(grid: Grid, mapping: TableMapping) -> Rows:
    place, habits = InGrid(replace(grid, rows=[]), [], 0), Habits(grid.file)
    meanings = (mapped.meaning for mapped in mapping.columns if mapped.sources)
    return Rows(0, {name: Cells(field, [], unit, place, habits) for name, field, unit in meanings if field}, place)


def _name_peaks(rows: Rows, plan: ColumnPlan, kept: Sequence[int], table: Table, log: ReaderLog) -> None:
    """By the file's column of retention times, even if that is not read."""
    own = plan.sources.get(f"{table.name}.{RETENTION_TIME}")
    titled = (at for at, title in enumerate(plan.header.titles) if is_retention_title(title))
    for cells in (cells for cells in rows.columns.values() if names_peaks(cells.field, table) and not plan.samples):
        if (at := own.at if own else next(titled, None)) is not None:
            name_peaks(cells, plan.grid.column(at, kept), log)


def _fill_merged(plan: ColumnPlan, table: Table, log: ReaderLog) -> None:
    """A name or a unit merged over several rows belongs to each. One measurement does not become several."""
    grid, fields = plan.grid, {source.at: source.field for source in plan.every_source}
    if not grid.merged:
        return
    rows = list(grid.rows)  # the sheet may be read again
    plan.grid = grid = replace(grid, rows=rows)
    for top, bottom, at, _ in grid.merged:
        first, end = bisect_left(grid.lines, top), bisect_right(grid.lines, bottom)
        if first < plan.first_data_row or end - first < 2 or grid.lines[first] != top or not grid.cell(first, at):
            continue
        field = fields.get(at)
        if field and field.kind in ("quantity", "number") and field.short_name not in table.key:
            message = told("{name}: one number is merged over {end} rows", name=field.name, end=end - first)
            log.problems.append(
                Problem("merged-cells", message, grid.place(first, at), "unmerge it, and fill in each row")
            )
        for index in range(first + 1, end):
            rows[index] = row = rows[index] + [""] * (at + 1 - len(rows[index]))
            row[at] = rows[first][at]
        if field:
            log.notes.append(note("merged-cell", grid.place(first, at), count=end - first))


def _note_what_is_around(plan: ColumnPlan, kept: Sequence[int], table: Table, log: ReaderLog) -> None:
    grid, used = plan.grid, plan.used
    if grid.hidden_rows:
        log.notes.append(note("hidden-rows", Place(grid.file), sheet=grid.sheet, count=grid.hidden_rows))
    above = [index for index in range(plan.header.start) if any(map(str.strip, grid.rows[index]))]
    if len(above) > 1 or grid.sheet != table.name:  # a template's sheet has one row of titles
        note_rows("rows-above", plan, above, table.name, log)
    titled = {at for at, title in enumerate(plan.header.titles) if title}
    for at, cells in grid.distinct(kept, without=used | titled).items():
        first = next(index for index in kept if grid.cell(index, at).strip())
        is_among_samples = plan.samples and at > plan.samples[0].at
        if (is_among_samples or _shares_a_results_title(plan, at)) and any(map(is_figure, cells)):
            hint = "give it the sample's name, or remove it" if is_among_samples else "give it a header of its own"
            log.problems.append(
                Problem("no-column", "this column of results has no header", grid.place(first, at), hint)
            )
        else:
            log.notes.append(note("untitled-column", grid.place(first, at), table=table.name))


def _shares_a_results_title(plan: ColumnPlan, at: int) -> bool:
    """A title that is merged over two columns names them both."""
    results = {source.at for source in plan.values if source.field.kind in NUMERIC}
    lines = {plan.grid.lines[index] for index in plan.header.rows}
    return any(each.top in lines and each.left in results and each.left < at <= each.right for each in plan.grid.merged)


def _habits(plan: ColumnPlan, kept: Sequence[int], table: Table, mapping: TableMapping, log: ReaderLog) -> Habits:
    grid, options = plan.grid, mapping.options
    zone = read_zone(options["time_zone"]) if "time_zone" in options else None
    mark = {"point": ".", "comma": ","}.get(options.get("decimal", ""), "")
    habits = Habits(grid.file, not grid.separator, mark, options.get("date_order", ""), not table.key, zone)
    habits.printed_zone = _printed_zone(plan)
    habits.zone = zone or habits.printed_zone
    numbers = [source.at for source in plan.values if source.field.kind in NUMERIC]
    if mark or not grid.separator or any(_shows_its_mark(grid.cell(index, at)) for index in kept for at in numbers):
        return habits
    found = ((index, at) for index in kept for at in numbers if _THOUSAND_OR_ONE.search(grid.cell(index, at)))
    if doubtful := next(found, None):
        columns = grid.distinct(kept, without=plan.used).values()
        others = (cell for cells in columns for cell in cells if _NUMBER.fullmatch(cell))
        if (elsewhere := decimal_mark_of(others, typed=False)) in (",", "?"):
            habits.decimal_mark = "?"
        elif not elsewhere:
            log.notes.append(note("point-guessed", grid.place(*doubtful), cell=grid.cell(*doubtful)))
    return habits


def _printed_zone(plan: ColumnPlan) -> tzinfo | None:
    """In the title or the unit of a column of times, or in a line above the header that names the zone."""
    grid, columns = plan.grid, [at for each in plan.values if each.field.kind == "datetime" for at in each.columns]
    texts = [plan.title(at) for at in columns]
    texts += [grid.cell(plan.unit_row, at) for at in columns] if plan.unit_row is not None else []
    lines = (" ".join(grid.rows[index]) for index in range(plan.header.start if columns else 0))
    texts += [found[1] for line in lines if (found := _ZONE_LINE.search(line))]
    return next(filter(None, map(zone_named_in, texts)), None)


def _shows_its_mark(cell: str) -> bool:
    return not cell.isdecimal() and bool(decimal_mark_of([cell], typed=False))


class _CellTaker(Struct, eq=False):
    plan: ColumnPlan
    kept: Sequence[int]
    mapping: TableMapping
    habits: Habits
    translator: Translator
    log: ReaderLog

    def rows(self) -> Rows:
        plan, kept, outline = self.plan, self.kept, replace(self.plan.grid, rows=[])
        # In a wide table each cell under a sample, blank or not, is a row.
        times = len(plan.samples) or 1
        lines = kept if times == 1 else list(kept) * times
        columns: dict[str, Cells] = {}
        for source in plan.sources.values():
            for name, (texts, unit, at) in self._cells(source).items():
                place = InGrid(outline, lines, at)
                columns[name] = Cells(
                    source.field, texts * times, unit if isinstance(unit, str) else unit * times, place, self.habits
                )
        if plan.samples:
            columns |= self._unfolded(lines, outline)
        return Rows(len(lines), columns, InGrid(outline, lines, 0))

    def _unfolded(self, lines: Sequence[int], outline: Grid) -> dict[str, Cells]:
        plan, across, count = self.plan, self.mapping.across, len(self.kept)
        assert across and across.field
        names = [name for source in plan.samples for name in [sample_name(plan, source.at)] * count]
        places = InGrid(
            outline, [plan.header.end - 1] * len(lines), [each.at for each in plan.samples for _ in self.kept]
        )
        columns = {across.name: Cells(across.field, names, across.unit, places, self.habits)}
        taken = [self._cells(source) for source in plan.samples]
        for name in taken[0]:
            texts = list(chain.from_iterable(each[name][0] for each in taken))
            units = [
                unit
                for _, own, _ in (each[name] for each in taken)
                for unit in ([own] * count if isinstance(own, str) else own)
            ]
            places = InGrid(outline, lines, [each[name][2] for each in taken for _ in self.kept])
            columns[name] = Cells(
                plan.samples[0].field, texts, units[0] if len(set(units)) == 1 else units, places, self.habits
            )
        return columns

    def _cells(self, source: Source) -> dict[str, tuple[list[str], str | list[str], int]]:
        """Its texts, unit and column; and the same for its detection limits and its tare."""
        plan = self.plan
        texts = with_flags(plan, source, self.kept, self._texts(source), self.mapping.missing)
        unit = units_by_row(plan, source, self.kept, self.log)
        found = {source.name: (texts, unit, source.at)}
        self._note_column(source.name, source.columns, unit, source.unit_origin if isinstance(unit, str) else "column")
        for role, name in (("lod", source.name + LIMIT_SUFFIX), ("minus", source.name + TARE_SUFFIX)):
            if (at := source.companions.get(role)) is not None:
                own = unit_in_title(plan.title(at), source.field) or unit_below(plan, at, source.field)
                found[name] = self._texts(replace(source, columns=(at,))), own or unit, at
                self._note_column(name, (at,), own or unit, "header" if own else "")
        return found

    def _note_column(self, name: str, columns: tuple[int, ...], unit: str | list[str], origin: str) -> None:
        plan = self.plan
        title, units = " + ".join(filter(None, map(plan.title, columns))), [unit] if isinstance(unit, str) else unit
        spelt = ", ".join(list(filter(None, dict.fromkeys(units)))[:8])
        self.log.columns.append(
            ColumnRead(name, title, tuple(at + 1 for at in columns), spelt, origin, plan.title_place(columns[0]))
        )

    def _texts(self, source: Source) -> list[str]:
        parts = [self._without_missing(self.plan.grid.column(at, self.kept), source) for at in source.columns]
        if source.field.kind in ("date", "datetime") and (system := self.mapping.options.get("date_system")):
            parts = [[_day_number(cell, system == "1904") for cell in part] for part in parts]
        return parts[0] if len(parts) == 1 else list(map(_joined, *parts))

    def _without_missing(self, cells: list[str], source: Source) -> list[str]:
        if self.mapping.means and source.field.kind in NUMERIC:
            cells = list(map(self.translator.figure, cells))
        if missing := self.mapping.missing:
            codes = missing | {_plain_digits(code) for code in missing}
            gone = {cell for cell in set(cells) if _plain_digits(fold(cell.removesuffix(Broken.MARK))) in codes}
            cells = ["" if cell in gone else cell for cell in cells]
        if source.field.kind in NUMERIC and "-999" in (joined := "\n".join(cells)) and _CODE_FOR_NOTHING.search(joined):
            return [_refused_code(cell) if _CODE_FOR_NOTHING.fullmatch(cell) else cell for cell in cells]
        return cells


def _plain_digits(cell: str) -> str:
    """-9999.00 is -9999."""
    return cell.replace(",", ".").rstrip("0").rstrip(".") if re.fullmatch(r"-?\d+[.,]\d*", cell) else cell


def _refused_code(cell: str) -> str:
    hint = told("put `missing: [{cell}]` beside `file:`; if it is a result, write it with its unit", cell=as_yaml(cell))
    return Broken.of(
        cell,
        "missing-code",
        told("{cell} is what instruments write where they have no result", cell=quoted(cell)),
        hint,
    )


def _day_number(cell: str, from_1904: bool) -> str:
    if not _NUMBER.fullmatch(cell.strip()):
        return cell
    serial = float(cell.replace(",", "."))
    return date_text(serial, from_1904, with_time=serial % 1 != 0 or serial < 1)


def _joined(first: str, *rest: str) -> str:
    """A sheet's date cell may carry a midnight of its own before the time that is joined to it."""
    broken = next((cell for cell in (first, *rest) if type(cell) is Broken), None)
    return broken or " ".join((first.removesuffix(" 00:00:00"), *rest)).strip()
