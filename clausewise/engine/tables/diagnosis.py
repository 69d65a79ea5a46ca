"""When a table file cannot be read: looks for a mapping that would read it, and says that in place of its errors.

It only suggests. Nothing that is guessed here is used until the user has put it into the record.
"""

import re
from collections.abc import Iterator
from functools import reduce
from itertools import islice
from typing import Any, NamedTuple

from ..files.document import Document, Lines
from ..files.text.decoding import decode
from ..files.text.yaml_text import read_yaml
from ..problems import ClausewiseError, Problem, told
from ..quantities.cells import NUMERIC
from ..quantities.dates import is_day_number
from ..quantities.text import fold
from ..ruleset.model import Field
from .conversion import Converter
from .grid_table import read_grid
from .header import VALUE_KINDS, find_header
from .mapping import TableMapping, as_yaml, read_mappings
from .model import ReaderLog, TableSource
from .names import LIMIT_SUFFIX, name_and_unit_splits
from .printed_units import unit_in_title
from .region import beginning_of
from .words import date_and_time_among, is_figure

Options = dict[str, Any]
_FEW = 3  # so many errors in cells speak for themselves
_MOST_LINES = 20_000
_MOST_SECTIONS = 12
_SECTION_TITLE = re.compile(rb"^(?:\[[A-Z]|={20})", re.MULTILINE)
_NAME_TITLES = ("name", "compound name", "compound", "component", "наименование", "название", "名称")
_DATE_AND_TIME = (("date", "datum", "дата", "日期"), ("time", "zeit", "uhrzeit", "время", "时间"))
_CAUSES = {
    "start": told("the table is one section of the file"),
    "end": told("other lines follow the table"),
    "separator": told("its columns are lined up with spaces"),
    "header": told("its header has several rows"),
    "columns": told("its headers are not the names of the table's columns"),
    "date_system": told("its dates are a spreadsheet's day numbers, counted from 1900 or from 1904"),
    "missing": told("it has words where there is no result"),
}


class _Trial(NamedTuple):
    options: Options
    problems: list[Problem]
    columns: int
    rows: int
    blanks: int = 0
    titles: tuple[str, ...] = ()

    @property
    def is_sound(self) -> bool:
        return bool(self.rows and self.columns and not self.problems)

    @property
    def section(self) -> tuple[str | None, str | None]:
        return self.options.get("start"), self.options.get("end")


def diagnosed(problems: list[Problem], sources: list[TableSource]) -> list[Problem]:
    for source in sources:
        file = source.file.shown
        own = [each for each in problems if each.table_file == file or (each.place and each.place.file == file)]
        if own and _needs_a_summary(source, own) and (summary := _summary(source, own)) is not None:
            problems = [summary, *(each for each in problems if each not in own)]
    return problems


def _needs_a_summary(source: TableSource, problems: list[Problem]) -> bool:
    """A few errors in cells speak for themselves, unless the file has several sections."""
    if all(each.code in ("no-parent", "duplicate-key", "cut-short") for each in problems):
        return False  # it was read, and no other mapping would mend what it holds
    if len(problems) >= _FEW or any(each.code in ("no-column", "several-tables") for each in problems):
        return True
    return source.file.is_text and len(_SECTION_TITLE.findall(source.file.data.replace(b"\0", b""))) > 1


def _summary(source: TableSource, problems: list[Problem]) -> Problem | None:
    try:
        fitting = _best_trials(source)
    except ClausewiseError:
        return None
    mapping = _merged(source, fitting[0].options) if fitting else {}
    rows = _rows_read_by(source, as_yaml(mapping)) if mapping else 0
    if not rows:
        return _perhaps_another_table(problems)
    hint = told(
        "this mapping gives {rows:,} row(s); check them against the file, and use it: {mapping}",
        rows=rows,
        mapping=as_yaml(mapping),
    )
    first, file = problems[0], source.file.shown
    return Problem(first.code, _why_unread(source, fitting), first.place, hint, table_file=file, mapping=mapping)


def _best_trials(source: TableSource) -> list[_Trial]:
    """Those that read the most columns, and among them first those with the most rows, such as unnamed peaks."""
    trials = [trial for options in _sections(source) for trial in _trials(source, options)]
    readable = _losing_nothing([trial for trial in trials if trial.options and trial.is_sound], trials)
    most = max((trial.columns for trial in readable), default=0)
    fullest = [trial for trial in readable if trial.columns == most]
    return sorted(fullest, key=lambda trial: ("missing" in trial.options, -trial.rows, trial.blanks))


def _perhaps_another_table(problems: list[Problem]) -> Problem | None:
    """Many problems of several kinds are said as one."""
    first = problems[0]
    if len(problems) < 10 or len({each.code for each in problems} - {"more"}) < 2:
        return None
    message = told(
        "{message}. The file has {count} more problems, so this may not be the table that is meant",
        message=first.message,
        count=len(problems) - 1,
    )
    hint = "say where the table is with `start`, `end`, `header` and `separator`"
    return Problem(first.code, message, first.place, hint)


def _why_unread(source: TableSource, fitting: list[_Trial]) -> str:
    best, *others = fitting
    options = best.options.keys() - ({"end"} if "start" in best.options else set())
    causes = [cause for option, cause in _CAUSES.items() if option in options] or [""]
    message = told(
        "{file} cannot be read as {table} as it stands: {causes}",
        file=source.file.shown,
        table=source.table.name,
        causes=reduce(lambda first, second: told("{first}; {second}", first=first, second=second), causes),
    )
    starts = sorted({trial.options.get("start", "") for trial in others} - {"", best.options.get("start")})
    if not starts:
        return message
    listed = ", ".join(map(as_yaml, starts[:5]))
    return told("{message}. Other tables start after {starts}", message=message, starts=listed)


def _losing_nothing(readable: list[_Trial], every: list[_Trial]) -> list[_Trial]:
    """Another stretch under the same header may be the rest of the table. It must at least be read, and be named."""

    def is_alone(trial: _Trial) -> bool:
        named = {other.section for other in readable if "start" in other.options}
        alike = (other for other in every if other.titles == trial.titles and other.section != trial.section)
        return all(other.section in named for other in alike if any(other.section))

    return [trial for trial in readable if not any(trial.section) or is_alone(trial)]


def _merged(source: TableSource, options: Options) -> Options:
    """The mapping as the record has it, with these options added."""
    own = {"file": source.mapping.options["file"], **source.mapping.written}
    if "columns" in own and "columns" in options:
        options = {**options, "columns": {**own["columns"], **options["columns"]}}
    return own | options


def _rows_read_by(source: TableSource, suggestion: str) -> int:
    """As the user will paste it, and on the whole file. 0 if that does not read it."""
    try:
        trial = _tried(source, read_yaml(suggestion, source.mapping.place.file).data, most_rows=None)
    except ClausewiseError:
        return 0
    return trial.rows if trial.is_sound else 0


def _sections(source: TableSource) -> Iterator[Options]:
    """The whole file, and then each run of lines that hold figures, with the line before its header."""
    yield {}
    file = source.file
    if "start" in source.mapping.options or len(file.data) > 200 * _MOST_LINES:
        return
    if file.is_text:
        lines = decode(file.data, file.shown, source.mapping.options.get("encoding"))[0].splitlines()[:_MOST_LINES]
    else:
        lines = ["\t".join(row) for row in file.grid(source.mapping, ReaderLog())[0].rows[:_MOST_LINES]]
    kinds = "".join(map(_kind_of_line, lines))
    for run in islice(re.finditer(r"w{1,2}[-]?d+", kinds), _MOST_SECTIONS):
        after = next((index for index in range(run.end(), len(lines)) if lines[index].strip(" ,;\t")), None)
        if after == run.end() and kinds[after] == "w":
            continue  # a row that cannot be read is no end of its table
        if _goes_on(lines, kinds, run.end()):
            continue
        end = {} if after is None else {"end": _marker(lines, after, run.start())}
        # A section's title is better than the line of its own that follows it, such as a count of its rows.
        before = [index for index in range(max(0, run.start() - 6), run.start()) if kinds[index] not in " -"]
        before = [index for index in before if _marker(lines, index, 0)][-3:]
        start = next(
            (index for index in reversed(before) if lines[index].lstrip().startswith("[")),
            before[-1] if before else None,
        )
        yield {**({} if start is None else {"start": _marker(lines, start, 0)}), **(end if all(end.values()) else {})}


def _goes_on(lines: list[str], kinds: str, end: int) -> bool:
    """Whether rows like the last follow a gap or a remark, with no header of their own."""
    later = range(end, found + end if (found := kinds[end:].find("w")) >= 0 else len(lines))
    shape = _shape(lines[end - 1])
    for index in later:
        if lines[index].lstrip().startswith("["):
            return False  # another section
        if kinds[index] == "d" and _shape(lines[index]) == shape:
            return True
    return False


def _shape(line: str) -> int:
    return len(re.split(r"[\t;,]| {2,}", line.strip()))


def _kind_of_line(line: str) -> str:
    """d for data, w for a row of words, t for a title, - for a rule, and a blank."""
    cells = [cell.strip('" ') for cell in re.split(r"[\t;,]| {2,}", line.strip()) if cell.strip('" ')]
    if len(cells) < 2 and not is_figure(line):
        return "-" if re.fullmatch(r"[-=|+ ]{5,}", line) else "t" if cells else " "
    if re.match(r"\s*(?:#\s|totals?\b)", line, re.IGNORECASE) and any(map(is_figure, cells)):
        return "t"
    figures = sum(
        is_figure(word) or bool(re.match(r"\d[\d.:/-]+", word)) for cell in cells for word in cell.split()[:1]
    )
    return "d" if figures else "-" if re.fullmatch(r"[-=|+ ]+", line) else "w"


def _marker(lines: list[str], index: int, after: int) -> str:
    """The shortest beginning of a line, in whole words, that no line before it has. "" if there is none."""
    words = re.split(r"[\t;,]| {2,}", lines[index].strip("\"',;\t "))[0].split()
    for count in range(1, min(len(words), 8) + 1):
        marker = " ".join(words[:count]).rstrip(':"')
        is_whole = marker.count("[") == marker.count("]") and (
            count > 1 or not any(word[:1].isdigit() for word in words[1:2])
        )
        if is_whole and not any(beginning_of(line).startswith(fold(marker)) for line in lines[after:index]):
            return marker
    return ""


def _trials(source: TableSource, section: Options) -> Iterator[_Trial]:
    own = source.mapping.options
    separators = [{}, {"separator": "fixed"}] if source.file.is_text and "separator" not in own else [{}]
    for separator in separators:
        for header in [{}] if "header" in own else [{}, {"header": "2"}, {"header": "3"}]:
            options = {**section, **separator, **header}
            if columns := _guessed_columns(source, options):
                options["columns"] = columns
            trial = _tried(source, options)
            if header and any(is_figure(word) for title in trial.titles for word in title.split()[-1:]):
                continue  # the second row may hold results
            if trial.problems and (cures := _cures(trial.problems, source.mapping)):
                trial = _tried(source, {**options, **cures})
            yield trial


def _cures(problems: list[Problem], mapping: TableMapping) -> Options:
    if any(each.code == "not-a-date" and is_day_number(each.cell) for each in problems):
        return {"date_system": "1900"}
    words = [each.cell for each in problems if each.code in ("not-a-number", "missing-code") and each.cell]
    is_a_code = 0 < len(set(words)) <= 2 < len(words) and not any(map(is_figure, set(words) - {"-999", "-9999"}))
    return {"missing": sorted({*words, *mapping.missing})} if is_a_code else {}


def _mapping_with(source: TableSource, options: Options) -> TableMapping:
    document = Document(source.mapping.place.file, {}, Lines(source.mapping.place.file, {}))
    return read_mappings(options, source.file.names, document, (), source.mapping)[0]


def _tried(source: TableSource, options: Options, most_rows: int | None = _MOST_LINES) -> _Trial:
    log, titles = ReaderLog(), tuple[str, ...]()
    try:
        mapping = _mapping_with(source, options)
        grid = source.file.grid(mapping, log)[0]
        grid.rows = grid.rows[:most_rows] if source.file.is_text and most_rows else grid.rows
        titles = tuple(find_header(grid.rows, source.file.names, mapping).titles)
        rows = read_grid(grid, source.table, source.file.names, mapping, log)[0]
    except ClausewiseError as error:
        return _Trial(options, list(error.problems), 0, 0, 0, titles)
    Converter(log).convert([rows.columns])
    results = (cells for name, cells in rows.columns.items() if not name.endswith(LIMIT_SUFFIX))
    filled = [cells for cells in results if any(value is not None for value in cells.values)]
    has_values = any(cells.field.kind in VALUE_KINDS for cells in filled)
    return _Trial(
        options,
        log.problems,
        len(filled) * has_values,
        rows.count,
        sum(value is None for cells in filled for value in cells.values),
        titles,
    )


def _guessed_columns(source: TableSource, options: Options) -> Options:
    """The headers that are short for the names of the table's columns, such as R.Time for retention_time."""
    try:
        mapping, names = _mapping_with(source, options), source.file.names
        rows = source.file.grid(mapping, ReaderLog())[0].rows
    except ClausewiseError:
        return {}
    height = mapping.header_rows or 1
    first_data = next(
        (
            index
            for index, row in enumerate(rows[:50])
            if index >= height
            and sum(map(is_figure, row)) * 3 > sum(map(bool, row)) > height - 1
            and not row[0].startswith("# ")
        ),
        height,
    )
    header = find_header(rows[: first_data + 1], names, mapping)
    if not header.merit:
        above = [row for row in rows[:first_data] if any(map(str.strip, row)) and any(map(str.isalpha, "".join(row)))][
            -height:
        ]
        header = find_header(above, names, mapping)
    taken = {meaning.name for title in header.titles if (meaning := names.meaning(title))}
    taken |= {each.meaning.name for each in mapping.columns} | {each[0].name for each in mapping.set_cells}
    guesses: Options = {}
    free = [title for title in header.titles if title and not names.meaning(title)]
    for name, field in source.table.columns.items():
        fitting = [title for title in free if _is_short_for(title, field)]
        is_moment = field.kind == "datetime" and not mapping.columns
        if is_moment and (both := date_and_time_among(header.titles, *_DATE_AND_TIME)):
            guesses[name] = [header.titles[at] for at in both]
        elif field.name not in taken and len(fitting) == 1:
            lacks_unit = field.kind == "quantity" and not unit_in_title(fitting[0], field)
            guesses[name] = {"from": fitting[0], "unit": field.unit.text} if lacks_unit else fitting[0]
            free.remove(fitting[0])
    return guesses


def _is_short_for(title: str, field: Field) -> bool:
    name = next((name for name, _, is_marked in name_and_unit_splits(title) if is_marked), title)
    name = re.sub(r"(?<=\w) (?:result|value|conc(?:entration)?)\b.*", "", name, flags=re.IGNORECASE)
    if field.kind == "text" and field.synonyms and fold(name).removeprefix("sample ") in _NAME_TITLES:
        return not fold(name).startswith("sample")
    words = [word.casefold() for word in re.findall(r"[A-ZА-Я]?[a-zа-я]+|[A-ZА-Я]", name)]
    own = field.short_name.split("_")
    is_long_enough = len("".join(words)) > (1 if field.kind in NUMERIC else 3)
    return len(words) == len(own) and is_long_enough and all(map(str.startswith, own, words)) and "%" not in name
