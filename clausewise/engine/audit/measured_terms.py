"""Under a guard band, tags the measurements that meet a limit, so that one with no uncertainty is noticed."""

from collections.abc import Collection, Mapping

from msgspec.structs import replace

from ..quantities.exact import exact
from ..quantities.interval import End, Interval
from ..quantities.uncertain import Uncertain, UncertaintyStatus
from ..quantities.values import Value
from ..record.model import Record
from ..tables.model import Cells


def with_measurements_tagged(record: Record, names: Collection[str]) -> Record:
    def tagged(columns: Mapping[str, Cells]) -> dict[str, Cells]:
        return {
            name: replace(cells, values=list(map(_tagged, cells.values))) if name in names else cells
            for name, cells in columns.items()
        }

    tables = {name: replace(rows, columns=tagged(rows.columns)) for name, rows in record.tables.items()}
    return replace(record, entries=tagged(record.entries), tables=tables)


def _tagged(value: Value | None) -> Value | None:
    if type(value) is Interval:
        return Interval(_tagged_end(value.low), _tagged_end(value.high), value.reasons)
    return Uncertain(value, {}, False, UncertaintyStatus.SHORT) if type(value) is exact else value


def _tagged_end(end: End) -> End:
    """A non-detect or an over-range result needs no uncertainty."""
    return End(Uncertain(end.at, {}, False, UncertaintyStatus.COVERED), end.closed) if type(end.at) is exact else end
