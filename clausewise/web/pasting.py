"""A table that was copied from a spreadsheet or a report, and pasted into the form."""

import re
from collections.abc import Mapping

from ..engine.problems import quoted, refusal, told
from ..engine.quantities.cells import spelling_key
from ..engine.ruleset.model import Field
from ..engine.tables.names import name_and_unit_splits
from ..engine.tables.words import is_unit_title

_NAME_AND_RESULT = re.compile(r"(.*?[^\s<≤>≥]) ((?:[<≤>≥] ?)?\d[\d.,]*(?: ?[^\s\d.,-]\S*)?|[nN]\.? ?[dD]\.?)")


def pasted_rows(text: str, columns: Mapping[str, Field], title: str) -> list[dict[str, str]]:
    """`columns` are the form's own, each by its key. With no header of its own, the table has those."""
    lines = [line for line in text.splitlines() if line.strip()]
    if not lines:
        return []
    header, keys = _cells(lines[0]), list(columns)
    if any(_column_called(cell, columns) for cell in header):
        has_units = any(map(is_unit_title, header))
        keys, lines = [cell if has_units else _with_unit(cell, columns) for cell in header], lines[1:]
    rows = []
    for line in lines:
        cells = _cells(line)
        if len(cells) != len(keys):
            message = told(
                "{title}: the pasted line {line} has {count} cell(s), and {needed} are needed",
                title=title,
                line=quoted(line.strip()),
                count=len(cells),
                needed=len(keys),
            )
            raise refusal("shape", message, None, "part the cells by tabs or semicolons, under a line of column names")
        rows.append(dict(zip(keys, cells, strict=True)))
    return rows


def _cells(line: str) -> list[str]:
    for separator in ("\t", ";", " {2,}"):
        if re.search(separator, line.strip(" ")):
            return [cell.strip() for cell in re.split(separator, line.strip(" "))]
    found = _NAME_AND_RESULT.fullmatch(line.strip()[:400])
    return list(found.groups()) if found else [line.strip()]


def _column_called(title: str, columns: Mapping[str, Field]) -> str | None:
    names = {spelling_key(name) for name, _, _ in name_and_unit_splits(title)}
    own = ((key, map(spelling_key, (entry.short_name, *entry.other_names))) for key, entry in columns.items())
    return next((key for key, spellings in own if not names.isdisjoint(spellings)), None)


def _with_unit(title: str, columns: Mapping[str, Field]) -> str:
    """A title that is only a name takes the unit that the form shows."""
    key = _column_called(title, columns)
    is_bare = key and spelling_key(title) in map(spelling_key, (columns[key].short_name, *columns[key].other_names))
    return key if key and is_bare else title
