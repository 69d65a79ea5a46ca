"""A spreadsheet's dates and times as text."""

import re
from datetime import datetime, timedelta

from ..quantities.spelling import DateCell


def clock_text(days: float) -> str:
    if not 0 <= days < 10**6:
        return f"{days:.15g} d"
    minutes, seconds = divmod(round(days * 86400), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def date_text(serial: float, from_1904: bool, with_time: bool) -> str:
    """From a day number."""
    if not 0 <= serial < 2_900_000:
        return "#NUM!"
    if serial < 1 and with_time:
        return clock_text(serial)
    zero = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    text = (zero + timedelta(seconds=round(serial * 86400))).isoformat(" ")
    return DateCell(text if with_time else text.removesuffix(" 00:00:00"))


def iso_text(stored: str) -> str:
    """From an ISO 8601 date, to the second: programs write 09:29:59.9999999 for half past nine."""
    if clock := re.fullmatch(r"(?:1899-12-3[01])?T?(\d\d):(\d\d):([\d.]+)Z?", stored):
        return clock_text((int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3])) / 86400)
    try:
        moment = datetime.fromisoformat(stored.removesuffix("Z")) + timedelta(seconds=0.5)
    except (ValueError, OverflowError):
        return stored
    return DateCell(moment.replace(microsecond=0).isoformat(" ").removesuffix(" 00:00:00"))
