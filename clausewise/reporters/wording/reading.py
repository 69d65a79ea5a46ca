"""How the files were read."""

from ...engine.notes import ColumnRead, Note, ReadAs
from ..plain import listed

_NOTES: dict[str, str | tuple[str, str]] = {
    "lines-read": "only lines {first} to {last} were read, as `start` and `end` say",
    "unit-row": "{table}: this row was read as units",
    "qualifier-column": "{name}: the column {header} was read as its signs and flags",
    "unit_from-column": "{name}: the column {header} was read as its units",
    "untitled-column": "{table}: a column with no header was not used",
    "merged-cell": "a merged cell was read for each of its {count} rows",
    "point-guessed": "the point in {cell} was taken for a decimal mark, though no other number shows that",
    "decimal-comma": "numbers were read with a comma as the decimal mark",
    "decimal-point": "numbers were read with a point as the decimal mark",
    "day-first": "dates were read day-first",
    "month-first": "dates were read month-first",
    "year-first": "dates were read year-first",
    "zone-assumed": "times with no zone were taken to be in {zone}, like the others",
    "zones-moved": "the times have several offsets, and are all shown in {zone}",
    "sheet-not-read": "the sheet {sheet} has no `ruleset` column, and was not read",
    "register-total": "the register's closing row is no record: {words}",
    "hidden-rows": (
        "sheet {sheet}: 1 hidden row was read like the others",
        "sheet {sheet}: {count} hidden rows were read like the others",
    ),
    "rows-above": (
        "{table}: 1 row above the header was left out: {words}",
        "{table}: {count} rows above the header were left out: {words}",
    ),
    "remarks": ("{table}: 1 remark was left out: {words}", "{table}: {count} remarks were left out: {words}"),
    "repeated-headers": (
        "{table}: 1 row that repeats the header was left out: {words}",
        "{table}: {count} rows that repeat the header were left out: {words}",
    ),
    "events": (
        "{table}: 1 row with a logger's event and no reading was left out: {words}",
        "{table}: {count} rows with a logger's event and no reading were left out: {words}",
    ),
    "statistics": (
        "{table}: 1 row of statistics or limits was left out: {words}",
        "{table}: {count} rows of statistics or limits were left out: {words}",
    ),
    "skipped-rows": (
        "{table}: 1 row that `skip` names was left out: {words}",
        "{table}: {count} rows that `skip` names were left out: {words}",
    ),
    "no-samples": (
        "{table}: 1 column is no sample, and was left out: {words}",
        "{table}: {count} columns are no samples, and were left out: {words}",
    ),
}


def note_text(note: Note) -> str:
    facts, template = dict(note.facts), _NOTES[note.code]
    if not isinstance(template, str):
        template = template[facts["count"] != 1]
    if "words" in facts:
        facts["words"] = listed([f"“{words}”" for words in facts["words"]], 20)
    return template.format(**facts)


def read_as_text(how: ReadAs) -> str:
    parts = {"text": "text table", "unreadable": "not readable"}.get(how.kind, how.kind), how.encoding
    separator = {"fixed": "in lined-up columns", "": ""}.get(how.separator, f"separated by {how.separator}s")
    return ", ".join(
        filter(None, ["register" * how.is_register, *parts, separator, how.sheet and f"sheet {how.sheet}"])
    )


def column_text(column: ColumnRead) -> str:
    where = f"“{column.header}”" if column.header else f"column {column.numbers[0]}"
    return f"{column.name} from {where}" + (
        f", in {column.unit} (by the {column.unit_from})" if column.unit_from else ""
    )
