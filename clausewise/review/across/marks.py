"""All that is kept of an audit to hold it against the others."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...engine.audit.run import Run
from ...engine.audit.verdict import Audit
from ...engine.explain.amounts import ALL_DIGITS, amount_of, named
from ...engine.language.tree import names_in
from ...engine.outcomes import CheckKind, Verdict
from ...engine.problems import Place
from ...engine.quantities.dates import start_of_day
from ...engine.quantities.exact import Exact, all_plain
from ...engine.quantities.interval import Known, ends
from ...engine.quantities.text import fold
from ...engine.quantities.uncertain import nominal
from ...engine.quantities.values import Value
from ...engine.record.changes import cell_content
from ...engine.result import ACROSS, Amount, CheckInfo, Named
from ...engine.ruleset.model import CrossCheck, Expression, Field
from .series import Prints, figure_prints, log_prints

_LOOKALIKES = str.maketrans("авекмнорстух", "abekmhopctyx")
_FILLERS = re.compile(
    r"\b(?:lab|labs|laboratory|laboratories|ltd|limited|llc|inc|co|gmbh|ооо|ао|зао|пао|ил)\b|有限公司|实验室"
)


class Measured(NamedTuple):
    """One column or field that is a test's own."""

    info: CheckInfo
    subject: Named
    is_log: bool
    origin: str  # the same for records that have it from one base file, or may share it
    prints: Prints


class Level(NamedTuple):
    """A number or a time in base units, and as it is shown."""

    at: Exact
    amount: Amount


class Usage(NamedTuple):
    """A record's dealings with one piece of equipment."""

    info: CheckInfo
    same: tuple[str, ...]
    within: tuple[str, ...]  # blank where the record is silent
    label: str  # what the record calls the equipment
    place: Place | None
    origins: tuple[str, ...]
    spans: Sequence[tuple[Level, Level]] = ()
    qualified_by: str = ""
    fields: Mapping[str, tuple[Named, Level, Place | None]] = {}  # that a qualification may have to cover
    covers: Mapping[str, tuple[Level, Level]] = {}

    @property
    def owner(self) -> tuple[str, ...]:
        """Nothing, unless the record says all of it."""
        return self.within if all(self.within) else ()


class Marks(NamedTuple):
    number: int
    source: str
    id: str
    is_named: bool
    ruleset: str
    verdict: Verdict
    content: bytes  # the same for one test in two files
    measured: Sequence[Measured]
    usages: Sequence[Usage]

    def is_one_test_with(self, other: "Marks") -> bool:
        """Two that claim one id are asked about that, and about nothing else."""
        if self.number == other.number:
            return True
        return fold(self.id) == fold(other.id) and (self.content == other.content or (self.is_named and other.is_named))


def marks_of(audit: Audit) -> Marks | None:
    if (run := audit.run) is None:
        return None
    rules = run.edition.across.values()
    measured = [each for rule in rules for each in _measured(audit, run, rule) if each.prints.values]
    usages = [each for rule in rules if rule.same and (each := _usage(audit, run, rule))]
    head = audit.number, audit.source, audit.id, audit.is_named, audit.ruleset_id or ""
    return Marks(*head, audit.verdict, _content(run), measured, usages)


def check_info(rule: CrossCheck) -> CheckInfo:
    return CheckInfo(ACROSS + rule.name, CheckKind.CONSISTENCY, rule.clause, rule.title, rule.advice)


def _content(run: Run) -> bytes:
    """Without what a submitter chooses, such as limits."""
    record, digest = run.record, hashlib.sha256()
    tables = (rows.columns for name, rows in record.tables.items() if not run.edition.tables[name].chosen)
    for name, cells in sorted(each for columns in (record.entries, *tables) for each in columns.items()):
        if not cells.field.chosen and any(value is not None for value in cells.values):
            rows = range(len(cells.values))
            own = hash(tuple(cells.values)) if all_plain(cells.values) else [cell_content(cells, row) for row in rows]
            digest.update(ascii((name, own)).encode())
    return digest.digest()


def _origin(audit: Audit, run: Run, name: str) -> str:
    """A file can be the base of other records. A register's row, or a mapping, cannot."""
    if inherited := run.record.inherited.get(run.edition.entries[name].table or name):
        return inherited
    is_a_file = any(file.path and file.name == audit.source for file in audit.files)
    return audit.source if is_a_file else f"record {audit.number}"


def _measured(audit: Audit, run: Run, rule: CrossCheck) -> Iterator[Measured]:
    sharing = [_name_in(run, name) for name in rule.shared_by]
    for names, prints_of in ((rule.figures, figure_prints), (rule.logs, log_prints)):
        for entry in map(run.edition.entries.__getitem__, names):
            if cells := run.record.cells(entry):
                rows: Sequence[int] = range(len(cells.values))
                if rows and (condition := rule.where.get(entry.table or "")):
                    answers = condition.evaluate(run.state.fork(), rows)
                    rows = [row for row, holds in zip(rows, answers, strict=True) if holds is not False]
                subject = subject_named(run, entry)
                origin = " ".join(["of", *sharing]) if sharing else _origin(audit, run, entry.name)
                yield Measured(check_info(rule), subject, prints_of is log_prints, origin, prints_of(cells, rows))


def subject_named(run: Run, entry: Field) -> Named:
    """With its table, since several may have a column of that title."""
    table = run.edition.tables[entry.table].title if entry.table else ""
    return Named(entry.name, " / ".join(filter(None, [table, entry.title])))


def _usage(audit: Audit, run: Run, rule: CrossCheck) -> Usage | None:
    same, within = (tuple(_name_in(run, name) for name in names) for names in (rule.same, rule.within))
    if not all(same):
        return None
    label = ", ".join(run.record.entries[name].as_typed(0) for name in rule.same)
    figures = [name for each in run.edition.across.values() for name in each.figures]
    origins = tuple(_origin(audit, run, name) for name in (*rule.same, *figures))
    found = Usage(
        check_info(rule), same, within, label, run.place(rule.same[0]), origins, qualified_by=rule.qualified_by
    )
    if rule.span:
        spans = (_range(run, rule.span, row) for row in run.rows(rule.table))
        starts = (name for name in sorted(names_in(rule.span[0].tree)) if name in run.record.entries)
        place = next(map(run.place, starts), found.place)
        return found._replace(spans=list(filter(None, spans)), place=place)
    if rule.qualified_by:
        return found._replace(fields=dict(_fields(run)))
    return found._replace(covers={name: own for name, each in rule.covers.items() if (own := _range(run, each, 0))})


def _name_in(run: Run, name: str) -> str:
    """Labs write one chamber as K-2, k 02 and K2, in either alphabet, and their own name with or without its Ltd."""
    cells = run.record.entries.get(name)
    typed = cells.as_typed(0) if cells and cells.values[0] is not None else ""
    words = (_FILLERS.sub("", fold(typed)).strip(" .,") or fold(typed)).translate(_LOOKALIKES)
    return "".join(filter(str.isalnum, re.sub(r"(?<!\d)0+(?=\d)", "", words)))


def _fields(run: Run) -> Iterator[tuple[str, tuple[Named, Level, Place | None]]]:
    for name, entry in run.edition.fields.items():
        if name in run.record.entries and (at := _end(run.value(name), 0)) is not None:
            bound = Level(at, amount_of(at, entry.type, ALL_DIGITS))
            yield name, (named(run.edition, name), bound, run.place(name))


def _end(value: Value, which: int) -> Exact | None:
    if not isinstance(value, Known) or ends(value)[which].infinite:
        return None
    return nominal(ends(value)[which].at)


def _range(run: Run, expressions: tuple[Expression, Expression], row: int) -> tuple[Level, Level] | None:
    """Of a day with no time of day, only what is sure counts: the latest start, and the earliest end."""
    first, last = expressions
    low, high = _end(first.value_in(run.state.fork(), row), 1), _end(last.value_in(run.state.fork(), row), 0)
    if low is None or high is None:
        return None
    return Level(low, amount_of(low, first.tree.type)), Level(high, amount_of(high, last.tree.type))


def is_covered(value: Level, low: Level, high: Level) -> bool:
    """A range of days takes in the whole of its last."""
    at = start_of_day(value.at) if high.amount.kind == "day" else value.at
    return bool(low.at <= at <= high.at)
