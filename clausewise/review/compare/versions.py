"""One side of a comparison: the results of a dossier, or those of a saved report."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from ...engine.audit.verdict import Audit
from ...engine.language.types import TEXT
from ...engine.problems import Place, Unreadable, refusal
from ...engine.quantities.dates import read_moment
from ...engine.quantities.exact import Exact
from ...engine.quantities.spelling import read_written
from ...engine.quantities.text import fold
from ...engine.quantities.units import read_unit
from ...engine.quantities.values import Value
from ...engine.record.model import Record
from ...engine.result import Detail
from ...engine.ruleset.model import Field, Table
from ...engine.tables.model import Always, Cells, Habits, Rows
from ...reporters.entries import Entry, result_entry
from ...running.batch import Batch
from ...running.reporting import explained
from ...running.settings import Given, Settings
from ..saved import is_report, read_report, relying_on

_NOTHING_THERE = ("no-file", "no-record")
_ANSWERS = {"yes": True, "true": True, "no": False, "false": False}
_NOWHERE = Always(Place(""))  # a report keeps no places


class Content(NamedTuple):
    record: Record
    tables: Mapping[str, Table]


class Version(NamedTuple):
    """One record under one ruleset."""

    result: Entry  # as in the JSON report
    rules: frozenset[str]  # the hashes of its rule files
    content: Content | None = None  # of a dossier, whose cells have values and places
    home: str = ""  # the path that it was found under

    @property
    def name(self) -> str:
        """Within its folder or zip."""
        return str(self.result["source"]).removeprefix(self.home).lstrip("/")


def versions_in(path: str, settings: Settings) -> list[Version]:
    if is_report(path):
        with relying_on(path):
            return list(saved_versions(read_report(path)))
    found = list(Batch([Given(path)], settings, partial(version_of, home=path)))
    if not found:
        raise refusal("no-record", "there is no record here", Place(path), "a record starts with `ruleset:`")
    first = found[0].result
    if len(found) == 1 and not first["inputs"] and first["errors"] and first["errors"][0]["code"] in _NOTHING_THERE:
        error = first["errors"][0]
        raise refusal(error["code"], error["message"], Place(path), error["hint"])
    return found


def version_of(audit: Audit, home: str = "") -> Version:
    rules = _rules((file.name, file.sha256) for file in (audit.ruleset.files if audit.ruleset else ()))
    content = Content(audit.run.record, audit.run.edition.tables) if audit.run else None
    return Version(result_entry(explained(audit, Detail.FINDINGS)), rules, content, _shown(home))


def saved_versions(report: Mapping[str, Any]) -> Iterator[Version]:
    rules = {each["id"]: _rules((x["file"], x["sha256"]) for x in each["files"]) for each in report["rulesets"]}
    home = _shown(report["paths"][0]) if len(report["paths"]) == 1 else ""
    return (Version(result, rules.get(result["ruleset"], frozenset()), None, home) for result in report["results"])


def _rules(files: Iterable[tuple[str, str]]) -> frozenset[str]:
    """A translation is no rule."""
    return frozenset(sha256 for name, sha256 in files if not name.endswith(".po"))


def _shown(path: str) -> str:
    return path.replace("\\", "/").removeprefix("./").rstrip("/")


def content_as_typed(result: Entry) -> Content | None:
    """From the texts that a report keeps. Releases before 0.3.0 kept none."""
    if "entries" not in result or result["errors"]:
        return None
    record, keys, titles = Record(), dict[str, tuple[str, ...]](), dict[str, str]()
    for entry in result["entries"]:
        cells, table = _cells(entry), entry.get("table")
        if table is None:
            record.entries[entry["name"]] = cells
        else:
            record.tables.setdefault(table, Rows(len(cells.texts), {}, _NOWHERE)).columns[entry["name"]] = cells
            keys[table] = (*keys.get(table, ()), *([cells.field.short_name] if entry["role"] == "key" else []))
            titles[table] = entry["table_title"]
    tables = {
        name: Table(name, Place(""), titles[name], "", key, {}, (), False, False, ()) for name, key in keys.items()
    }
    return Content(record, tables)


def _cells(entry: Entry) -> Cells:
    field = Field(entry["name"], "text", TEXT, Place(""), entry.get("table"), entry["title"])
    cells = Cells(field, entry["cells"], entry["unit"] or "", _NOWHERE, Habits(""))
    cells.values = [_value(cells, row, entry["role"] == "measurement") for row in range(len(cells.texts))]
    return cells


def _value(cells: Cells, row: int, is_measured: bool) -> Value | None:
    """A measurement, a moment or an answer, however it is spelt."""
    if is_measured and (number := _plain_number(cells, row)) is not None:
        return number
    typed = cells.as_typed(row)
    with suppress(Unreadable):
        return _ANSWERS[fold(typed)] if fold(typed) in _ANSWERS else read_moment(typed).seconds
    return None


def _plain_number(cells: Cells, row: int) -> Exact | None:
    """So that 225 L and 0.225 m3 are the same. Any other cell is compared as it was typed."""
    try:
        written = read_written(cells.as_typed(row))
        if written.number is None or written.relation or written.uncertainty is not None:
            return None
        return read_unit(written.unit or cells.context(row).unit).to_base(written.number)
    except Unreadable:
        return None
