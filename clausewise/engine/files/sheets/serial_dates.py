"""A spreadsheet's dates and times as text."""

import re
from datetime import datetime, timedelta

from ...quantities.spelling import DateCell

EXCEL_DAY_ZERO, OPEN_DAY_ZERO = datetime(1899, 12, 31), datetime(1899, 12, 30)


def clock_text(days: float, with_fraction: bool = False) -> str:
    if not 0 <= days < 10**6:
        return f"{days:.15g} d"
    seconds, thousandths = divmod(_thousandths(days, with_fraction), 1000)
    minutes, seconds = divmod(seconds, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}.{thousandths:03}".rstrip("0").rstrip(".")


def _thousandths(days: float, with_fraction: bool) -> int:
    """Of a second. Where the format shows none, they are only the noise of a rounded day number."""
    return round(days * 86_400_000) if with_fraction else round(days * 86400) * 1000


def date_text(serial: float, from_1904: bool, with_time: bool, with_fraction: bool = False) -> str:
    """From a day number."""
    if not 0 <= serial < 2_900_000:
        return "#NUM!"
    if serial < 1 and with_time:
        return clock_text(serial, with_fraction)
    zero = datetime(1904, 1, 1) if from_1904 else OPEN_DAY_ZERO
    text = (zero + timedelta(milliseconds=_thousandths(serial, with_fraction))).isoformat(" ")
    return DateCell(text if with_time else text.removesuffix(" 00:00:00"))


def days_since(zero: datetime, stored: str) -> float | None:
    """The day number of an ISO 8601 date. From March 1900 on, all programs count alike."""
    try:
        moment = datetime.fromisoformat(stored.removesuffix("Z")).replace(tzinfo=None)
    except ValueError:
        return None
    return (moment - (zero if zero <= moment < datetime(1900, 3, 1) else OPEN_DAY_ZERO)) / timedelta(days=1)


def days_in(duration: str) -> float | None:
    """Of an ISO 8601 duration, such as PT36H30M00S."""
    parts = re.fullmatch(r"(-?)P(?:0Y)?(?:0M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?", duration)
    if parts is None:
        return None
    seconds = sum(
        float(count or 0) * size for count, size in zip(parts.groups()[1:], (86400, 3600, 60, 1), strict=True)
    )
    return float(f"{parts[1]}1") * seconds / 86400


def iso_text(stored: str) -> str:
    """From an ISO 8601 date, to the second: programs write 09:29:59.9999999 for half past nine."""
    if clock := re.fullmatch(r"(?:1899-12-3[01])?T?(\d\d):(\d\d):([\d.]+)Z?", stored):
        return clock_text((int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3])) / 86400)
    try:
        moment = datetime.fromisoformat(stored.removesuffix("Z")) + timedelta(seconds=0.5)
    except (ValueError, OverflowError):
        return stored
    return DateCell(moment.replace(microsecond=0).isoformat(" ").removesuffix(" 00:00:00"))
