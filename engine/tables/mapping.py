"""How a record says that an instrument's export is to be read."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..files.document import Document, Path
from ..problems import ClausewiseError, Place, Problem, did_you_mean, quoted
from ..quantities.dates import ORDERS
from .names import Meaning, Names

OPTIONS = ("file", "sheet", "encoding", "decimal", "date_order", "columns", "across", "cells")
_CHOICES = {"decimal": ("point", "comma"), "date_order": ORDERS}


class Mapped(NamedTuple):
    meaning: Meaning
    sources: tuple[str, ...]  # headers, their beginnings, or column numbers
    place: Place


@dataclass
class TableMapping:
    place: Place
    options: dict[str, str] = field(default_factory=dict)
    columns: list[Mapped] = field(default_factory=list)
    across: Meaning | None = None
    cells: Meaning | None = None


def read_mapping(data: dict[str, Any], names: Names, document: Document, path: Path) -> TableMapping:
    mapping, problems = TableMapping(document.place(path)), []

    def complain(code: str, message: str, hint: str, *keys: str) -> None:
        problems.append(Problem(code, message, document.place((*path, *keys)), hint))

    def column(written: str, *keys: str) -> Meaning | None:
        if (meaning := names.meaning(written)) is None:
            known = [each.field.short_name for each in names.known.values() if each.field]
            hint = did_you_mean(written, known, f"its columns are {', '.join(dict.fromkeys(known))}")
            complain("unknown-key", f"the table has no column {quoted(written)}", hint, *keys)
        return meaning

    for key, value in data.items():
        if key not in OPTIONS:
            hint = did_you_mean(key, OPTIONS, "a table is a list of rows, a file name, or `file:` with its options")
            complain("unknown-key", f"{quoted(key)} is not an option of a table file", hint, key)
        elif not isinstance(value, dict if key == "columns" else str):
            complain(
                "shape",
                f"{key} must be {'a mapping' if key == 'columns' else 'text'}",
                "see docs/records.md",
                key,
            )
        elif key in _CHOICES and value not in _CHOICES[key]:
            complain(
                "unknown-choice",
                f"{key} cannot be {quoted(value)}",
                f"write {' or '.join(_CHOICES[key])}",
                key,
            )
        elif key != "columns":
            mapping.options[key] = str(value)
    for name, value in data["columns"].items() if isinstance(data.get("columns"), dict) else ():
        details = value if isinstance(value, dict) else {"from": value}
        sources = details["from"] if isinstance(details.get("from"), list) else [details.get("from")]
        unit = details.get("unit", "")
        if details.keys() - {"from", "unit"} or not all(isinstance(x, str) for x in (*sources, unit)) or not sources:
            hint = "give a header, a column number, a list of them, or {from: ..., unit: ...}"
            complain("shape", f"the mapping of {quoted(name)} is not understood", hint, "columns", name)
        elif meaning := column(name, "columns", name):
            place = document.place((*path, "columns", name))
            mapping.columns.append(Mapped(meaning._replace(unit=unit or meaning.unit), tuple(map(str, sources)), place))
    if not problems and "file" not in mapping.options:
        complain("missing-key", "the table names no file", "add `file:`, or give its rows as a list")
    if ("across" in mapping.options) != ("cells" in mapping.options):
        complain("missing-key", "a wide table needs both `across` and `cells`", "add the other")
    elif "across" in mapping.options:
        mapping.across, mapping.cells = (column(mapping.options[key], key) for key in ("across", "cells"))
    if problems:
        raise ClausewiseError(problems)
    return mapping
