"""The chromatographs' exports that are known by sight."""

import re
from typing import Any

from ..engine.files.document import Document, Lines
from ..engine.problems import Place, told
from ..engine.ruleset.model import Table
from ..engine.tables.header import find_header
from ..engine.tables.mapping import read_mappings
from ..engine.tables.model import ReaderLog
from ..engine.tables.names import names_of
from ..engine.tables.table_file import TableFile
from ..engine.tables.unnamed_peaks import RETENTION_TIME
from .model import FoundTable
from .sheet_tables import input_tables, likeliest
from .titles import columns_named
from .vocabulary import Vocabulary

_GLANCE = 2000  # characters that may name the instrument


def export_in(text: str, data: bytes, file: str, vocabulary: Vocabulary) -> FoundTable | None:
    if options := _labsolutions(text) or _chemstation(text):
        return _peak_table(options, text, data, file, vocabulary)
    return _masshunter(text, file, vocabulary)


def _labsolutions(text: str) -> dict[str, Any] | None:
    """Its `Compound Results` lack the peaks that have no name, so the peak table is read."""
    found = re.search(r"^\"?\[Peak Table.*$", text, re.MULTILINE)
    if not found:
        return None
    return {"start": "[Peak Table", **({"end": "["} if re.search(r"^\"?\[", text[found.end() :], re.MULTILINE) else {})}


def _chemstation(text: str) -> dict[str, Any] | None:
    if not all(
        re.search(rf"^\s*{mark}", text, re.MULTILINE) for mark in (r"Signal 1\b", r"(?:Peak +)?RetTime", "Totals")
    ):
        return None
    return {"start": "Signal 1", "end": "Totals", "separator": "fixed", "header": "2"}


def _peak_table(
    options: dict[str, Any], text: str, data: bytes, file: str, vocabulary: Vocabulary
) -> FoundTable | None:
    tables = [table for table in input_tables(vocabulary.edition) if "compound" in table.key]
    titles = _titles(options, data, file, tables[0], vocabulary) if tables else []
    found = {table.name: columns_named(titles, table, vocabulary) for table in tables}
    fitting = [name for name, titled in found.items() if "compound" in titled.columns and len(titled.columns) > 1]
    if not fitting:
        return None
    name, doubt = likeliest(dict.fromkeys(fitting, 1), [file, text[:_GLANCE]], vocabulary)
    columns = found[name].columns
    if columns.get(RETENTION_TIME) == "R.Time":
        columns[RETENTION_TIME] = {"from": "R.Time", "unit": "min"}  # LabSolutions has no other unit, and prints none
    return FoundTable(name, file, {**options, "columns": columns}, Place(file), doubt=doubt)


def _titles(options: dict[str, Any], data: bytes, file: str, table: Table, vocabulary: Vocabulary) -> list[str]:
    names = names_of(vocabulary.edition, table.name)
    written = {"file": file, **options, "columns": {"compound": "Name"}}
    (mapping,) = read_mappings(written, names, Document(file, {}, Lines(file, {})), ())
    grid, _ = TableFile(data, file, table.name, names, {}).grid(mapping, ReaderLog())
    return find_header(grid.rows, names, mapping).titles


def _masshunter(text: str, file: str, vocabulary: Vocabulary) -> FoundTable | None:
    """A quantitation table. It never says in which unit the standards are, so it is only a guess."""
    first, _, rest = text.partition("\n")
    compounds = re.findall(r'(?:^|,)(?:"([^"]+) Method"|([^,"]+) Method)(?=,)', first)
    tables = {
        each.name: 1 for each in input_tables(vocabulary.edition) if each.columns.keys() == {"compound", "mass", "area"}
    }
    if not (compounds and tables and "Exp. Conc." in rest.partition("\n")[0]):
        return None
    name, _ = likeliest(tables, [file], vocabulary)
    mass = f"mass [{vocabulary.edition.tables[name].columns['mass'].unit.text}]"
    parts = [
        {"set": {"compound": each}, "columns": {mass: f"{each} Method Exp. Conc.", "area": f"{each} Results Resp."}}
        for each in map("".join, compounds)
    ]
    doubt = told("the sheet does not give the unit of {name}", name="mass")
    return FoundTable(name, file, {"header": "2", "skip": ["Blank"], "parts": parts}, Place(file), doubt=doubt)
