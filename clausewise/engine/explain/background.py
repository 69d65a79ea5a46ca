"""What the submitter chose, which defaults were used, and how the files were read."""

from collections.abc import Iterator
from functools import lru_cache

from ..audit.run import Run
from ..outcomes import NOT_APPLICABLE
from ..problems import Place
from ..quantities.unknown import Unknown
from ..result import Background, Fact, Named, Setting, Typed, fact
from ..ruleset.model import Edition, Field, Rule, Table
from .amounts import ALL_DIGITS, called, named


def background_of(run: Run) -> Background:
    log, settings = run.record.log, tuple(_settings(run))
    trusted = tuple((named(run.edition, name), why) for name, why in _trusted(run.edition) if _rests_on(run, name))
    read = tuple(log.unused), tuple(dict.fromkeys(log.notes)), tuple(log.columns)
    return Background(settings, *read, trusted, tuple(_typed(run)))


def _typed(run: Run) -> Iterator[Typed]:
    for columns in (run.record.entries, *(rows.columns for rows in run.record.tables.values())):
        for name, cells in columns.items():
            unit = cells.unit if isinstance(cells.unit, str) else tuple(cells.unit)
            yield Typed(*_described(run.edition, name, cells.field), unit, tuple(cells.texts))


@lru_cache(maxsize=4096)
def _described(edition: Edition, name: str, entry: Field) -> tuple[Named, Named | None, str]:
    table = edition.tables.get(entry.table or "")
    if table and entry.short_name in table.key:
        role = "key"
    elif entry.derived:
        role = "stated"
    elif entry.chosen or (table and table.chosen):
        role = "choice"
    else:
        role = "measurement" if entry.type.kind == "number" else "other"
    return Named(name, entry.title), named(edition, table.name) if table else None, role


def rules_applied(run: Run) -> Iterator[Rule]:
    """The values that came out, and the checks that applied."""
    for name, value in run.edition.values.items():
        if any(not isinstance(run.value(name, row), Unknown) for row in run.rows(value.table)):
            yield value
    yield from (outcome.check for outcome in run.outcomes if outcome.worst != NOT_APPLICABLE)


@lru_cache(maxsize=64)
def _settable(edition: Edition) -> tuple[list[Field], list[Table]]:
    fixed = {name for name, table in edition.tables.items() if table.constants is not None}
    entries = [each for each in edition.entries.values() if each.table not in fixed]
    chosen_tables = [table for table in edition.tables.values() if table.chosen]
    return [each for each in entries if each.chosen or each.default_text], chosen_tables


@lru_cache(maxsize=64)
def _trusted(edition: Edition) -> list[tuple[str, str]]:
    return [
        (name, each.trusted) for own in (edition.entries, edition.tables) for name, each in own.items() if each.trusted
    ]


def _rests_on(run: Run, name: str) -> bool:
    if name in run.edition.values:
        return name in run.stand_ins
    return name in run.record.tables or bool(run.state.stated.get(name))


def _settings(run: Run) -> Iterator[Setting]:
    entries, tables = _settable(run.edition)
    used = {name for rule in rules_applied(run) for name in rule.reads} if entries else set()
    laid = [name for name, is_laid in run.record.by_layout.items() if is_laid and name in run.state.stated]
    yield from (_by_layout(run, run.edition.entries[name]) for name in laid)
    for entry in (entry for entry in entries if entry.name not in laid):
        subject, rows = named(run.edition, entry.name), sorted(run.state.stated.get(entry.name, ()))
        if entry.chosen and rows:
            amounts = [called(run.edition, run.value(entry.name, row), entry.type, ALL_DIGITS) for row in rows]
            keys = [run.key(entry.table, row) for row in rows]
            yield Setting(subject, tuple(zip(keys, amounts, strict=True)), _chosen(run.place(entry.name, rows[0])))
        elif entry.default is not None and not rows and entry.name in used and run.rows(entry.table):
            yield Setting(subject, (((), called(run.edition, entry.default, entry.type, ALL_DIGITS)),), fact("default"))
    for table in tables:
        yield from (_chosen_row(run, table, row) for row in run.rows(table.name))


def _by_layout(run: Run, entry: Field) -> Setting:
    cells = run.record.entries[entry.name]
    amount = called(run.edition, cells.values[0] if cells.values[0] is not None else Unknown(), entry.type, ALL_DIGITS)
    return Setting(named(run.edition, entry.name), (((), amount),), fact("by-layout", file=cells.place(0).file))


def _chosen_row(run: Run, table: Table, row: int) -> Setting:
    values = [(entry, run.value(entry.name, row)) for name, entry in table.columns.items() if name not in table.key]
    amounts = tuple(
        ((), called(run.edition, x, entry.type, ALL_DIGITS)) for entry, x in values if not isinstance(x, Unknown)
    )
    subject = named(run.edition, table.name, run.key(table.name, row))
    return Setting(subject, amounts, _chosen(run.row_place(table.name, row)))


def _chosen(place: Place | None) -> Fact:
    return fact("chosen-in", file=place.file) if place else fact("chosen")
