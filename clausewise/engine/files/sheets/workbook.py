"""Any workbook, known by its content and not by its name."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from ...problems import ClausewiseError, Place, did_you_mean, quoted, refusal, told
from ..grid import Grid

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
# A compound file, or the bare records of Excel 2, 3, 4 and 5.
_XLS = (
    b"\xd0\xcf\x11\xe0",
    b"\x09\x00\x04\x00",
    b"\x09\x02\x06\x00",
    b"\x09\x04\x06\x00",
    b"\x09\x08\x08\x00",
    b"\x09\x08\x10\x00",
)


class _Sheets(Protocol):
    names: list[str]

    def sheet(self, name: str) -> Grid: ...


def _markup_in(data: bytes) -> bytes:
    """The beginning of a file, if it is HTML or XML."""
    head = data[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    return (
        head
        if re.match(rb"<(?:\?xml|!doctype|!--|html|head|meta|style|body|div|table|(?:ss:)?workbook)", head)
        else b""
    )


def is_workbook(data: bytes, name: str) -> bool:
    """An .xls may really be text; the other endings never are."""
    return (
        bool(_markup_in(data))
        or data.startswith((b"PK\x03\x04", *_XLS))
        or name.lower().endswith((".xlsx", ".xlsm", ".ods"))
    )


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        from ..zips import empty, open_zip

        self.file = file
        self._sheets: _Sheets
        self._grids: dict[str, Grid] = {}
        if not data:
            raise empty(file)
        with self._refusing_damage():
            if data.startswith(_XLS):
                from .xls import Xls

                self._sheets, self.kind = Xls(data, file), "XLS workbook"
            elif markup := _markup_in(data):
                from .html_tables import Html
                from .spreadsheet_ml import SpreadsheetMl

                if re.search(rb"<(?:ss:)?workbook\b", markup) and b"<html" not in markup:
                    self._sheets, self.kind = SpreadsheetMl(data, file), "SpreadsheetML workbook"
                else:
                    self._sheets, self.kind = Html(data, file), "HTML table"
            elif "content.xml" in (archive := open_zip(io.BytesIO(data), file, "workbook")).namelist():
                from .ods import Ods

                self._sheets, self.kind = Ods(archive, file), "ODS workbook"
            else:
                from .xlsx import Xlsx

                self._sheets, self.kind = Xlsx(archive, file), "XLSX workbook"
        self.names = self._sheets.names

    def sheet(self, name: str) -> Grid:
        if name not in self._grids:
            with self._refusing_damage():
                self._grids[name] = self._sheets.sheet(name)
        return self._grids[name]

    def named(self, wanted: str) -> str | None:
        return next((name for name in self.names if name.strip().casefold() == wanted.strip().casefold()), None)

    def must_have(self, wanted: str, place: Place) -> str:
        """The sheet's name as the workbook spells it."""
        if (name := self.named(wanted)) is None:
            message = told("the workbook has no sheet {wanted}", wanted=quoted(wanted))
            raise refusal("no-sheet", message, place, did_you_mean(wanted, self.names, self.how_to_name_a_sheet))
        return name

    @property
    def how_to_name_a_sheet(self) -> str:
        return told("add `sheet:` with one of {names}", names=", ".join(self.names))

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except ClausewiseError:
            raise
        except Exception as error:  # a damaged file can trip a zip, XML or BIFF parser in any way at all
            from ..zips import damaged

            raise damaged(self.file, "workbook", error) from None
