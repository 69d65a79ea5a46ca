"""A chromatograph lists peaks that nobody has named. Each is known by its retention time, and counts like any other."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence

from ..files.grid import Grid
from ..notes import note
from ..patterns import regex
from ..quantities.text import fold
from ..ruleset.model import Field, Table
from .model import Cells, ReaderLog, Rows
from .names import name_and_unit_splits
from .words import bare, is_figure

RETENTION_TIME = "retention_time"
_DRIFT = 0.0505  # minutes: 0.05, with room for a float's error
_TITLE = regex(r"r ?t|r(?:et(?:ention)?)? ?time|t ?r|保留时间|время уд(?:ерживания|ерж)?|retentionszeit")
_COUNT = regex(r"# of Peaks[\s,;]+([0-9]{1,9})")
_NO_NAME = ("unknown", "unidentified", "unk", "n.a.", "n/a", "未知", "未知峰", "неизвестный", "неидентифицированный")


class ByTime(str):
    """The name of a peak that has none."""

    @property
    def time(self) -> float | None:
        digits = self.removeprefix("RT ")
        return float(digits) if digits.replace(".", "", 1).isdecimal() else None


def names_peaks(field: Field, table: Table) -> bool:
    """Whether it is the part of a table's key that says which compound a row is of."""
    return (
        field.short_name in table.key
        and field.kind == "text"
        and (field.short_name == "compound" or bool(field.synonyms))
    )


def peak_count_in(grid: Grid) -> int | None:
    """What the first line of a peak table says of its length."""
    found = _COUNT.fullmatch(" ".join(grid.rows[0]).strip()) if grid.rows else None
    return int(found[1]) if found else None


def is_retention_title(title: str) -> bool:
    return any(
        _TITLE.fullmatch(bare(name)) for name, unit, is_marked in name_and_unit_splits(title) if is_marked or not unit
    )


def name_peaks(names: Cells, times: Sequence[object], log: ReaderLog) -> None:
    """A word such as `Unknown` is no name where several peaks have it."""
    typed = [fold(names.as_typed(row)) for row in range(len(names.texts))]
    counts = Counter(typed)
    nameless = {"", "?", "-", *(word for word in _NO_NAME if counts[word] > 1)}
    rows = [
        row for row, time in enumerate(times) if typed[row] in nameless and isinstance(time, str) and is_figure(time)
    ]
    for row in rows:
        names.texts[row] = _by_time(str(times[row]))
    if rows:
        log.notes.append(note("unnamed-peaks", names.place(rows[0]), table=names.field.table, count=len(rows)))


def _by_time(time: str) -> ByTime:
    """The same for 4.9, 4,900 and 4.90 min."""
    digits = time.split()[0].replace(",", ".")
    return ByTime(f"RT {digits.rstrip('0').rstrip('.') if '.' in digits else digits}")


def match_across(files: Sequence[Cells]) -> None:
    """Retention times drift a little from run to run. A peak takes the name of the nearest in an earlier file."""
    known: list[tuple[float, ByTime]] = []
    for names in files:
        nameless = ((row, name) for row, name in enumerate(names.texts) if type(name) is ByTime)
        own = [(row, name, name.time) for row, name in nameless if name.time is not None]
        pairs = [(abs(at - time), row, other) for row, _, at in own for time, other in _near(known, at)]
        renamed: dict[int, ByTime] = {}
        taken: set[ByTime] = set()
        for _, row, other in sorted(pairs):
            if row not in renamed and other not in taken:
                names.texts[row] = renamed[row] = other
                taken.add(other)
        known = sorted([*known, *((time, name) for row, name, time in own if row not in renamed)])


def has_unnamed_peak_at(part: Rows, key: str, other: Rows, row: int) -> bool:
    """Whether a named peak of another file may be in this one too, without its name. True where that cannot be told."""
    own = [name.time for name in part.columns[key].texts if type(name) is ByTime]
    times = other.columns.get(f"{key.partition('.')[0]}.{RETENTION_TIME}")
    at = _by_time(times.as_typed(row)).time if times and times.as_typed(row) else None
    return any(time is None or at is None or abs(time - at) < _DRIFT for time in own)


def _near(known: list[tuple[float, ByTime]], time: float) -> list[tuple[float, ByTime]]:
    return known[bisect_left(known, (time - _DRIFT,)) : bisect_left(known, (time + _DRIFT,))]
