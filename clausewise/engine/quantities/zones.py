"""Local times in a named zone, with its changes of the clock."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone, tzinfo

from ..patterns import regex
from ..problems import Unreadable, quoted, told
from .dates import DAY, ZONES, Moment, moment_text

_IN_A_TITLE = regex(
    r"(?<![^\W_])(?P<name>UTC|GMT|MSK|МСК|CES?T)(?![^\W\d_]) ?(?P<offset>[-+−] ?\d\d?(?::?\d\d)?)?"
    r"|(?<!\w)(?P<bare>[-+]\d\d:?\d\d)\b"
)


def read_zone(name: str) -> tzinfo:
    if offset := re.fullmatch(r"(?:UTC|GMT)? ?([-+])(0?\d|1[0-4])(?::?([0-5]\d))?", name):
        return timezone(int(offset[1] + "1") * timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)), name)
    from zoneinfo import ZoneInfo

    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        hint = "write it like Europe/Berlin, Asia/Shanghai or +03:00"
        raise Unreadable("unknown-choice", told("{name} is not a time zone", name=quoted(name)), hint) from None


def zone_named_in(title: str) -> tzinfo | None:
    """As in `Date Time, GMT+01:00`, `Time (UTC)` or `Zeit (+0200)`."""
    found = _IN_A_TITLE.search(title)
    if found is None:
        return None
    try:
        offset = read_zone(re.sub("−", "-", found["offset"] or found["bare"] or "+0").replace(" ", "")).utcoffset(None)
    except Unreadable:
        return None
    return timezone((offset or timedelta()) + timedelta(hours=ZONES.get((found["name"] or "").casefold(), 0)))


def offsets_in(zone: tzinfo, moments: Sequence[Moment | None]) -> list[int | Unreadable | None]:
    """For each local time. In the hour that comes twice, the order of the rows shows which is meant."""
    local = [each.seconds for each in moments if each and each.has_time and each.zone is None]
    step = -1 if local and local[0] > local[-1] else 1
    offsets: list[int | Unreadable | None] = []
    latest, is_second_time = None, False
    for moment in moments[::step]:
        if moment is None or not moment.has_time or moment.zone is not None:
            offsets.append(None)
            continue
        at = (datetime.min + timedelta(seconds=int(moment.seconds - DAY))).replace(tzinfo=zone)
        first, second = (int((at.replace(fold=fold).utcoffset() or timedelta()).total_seconds()) for fold in (0, 1))
        if first < second:
            message = told(
                "there was no {time} in {zone}: the clocks went forward",
                time=moment_text(moment.seconds, True),
                zone=zone,
            )
            offsets.append(Unreadable("not-a-date", message, "if the logger keeps one offset all year, give that"))
            continue
        is_second_time = first != second and (is_second_time or (latest is not None and moment.seconds <= latest))
        latest = moment.seconds if first != second else None
        offsets.append(second if is_second_time else first)
    return offsets[::step]
