"""Any workbook, known by its content and not by its name."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from ..problems import ClausewiseError
from .grid import Grid
from .store import damaged, open_zip

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


class _Sheets(Protocol):
    names: list[str]

    def sheet(self, name: str) -> Grid: ...


def is_workbook(data: bytes, name: str) -> bool:
    """An .xls may really be text; the other endings never are."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or name.lower().endswith((".xlsx", ".xlsm", ".ods"))


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self._sheets: _Sheets
        self._grids: dict[str, Grid] = {}
        with self._reading():
            if data.startswith(b"\xd0\xcf\x11\xe0"):
                from .xls import Xls

                self._sheets, self.kind = Xls(data, file), "XLS workbook"
            elif "content.xml" in (archive := open_zip(io.BytesIO(data), file, "workbook")).namelist():
                from .ods import Ods

                self._sheets, self.kind = Ods(archive, file), "ODS workbook"
            else:
                from .xlsx import Xlsx

                self._sheets, self.kind = Xlsx(archive, file), "XLSX workbook"
        self.names = self._sheets.names

    def sheet(self, name: str) -> Grid:
        if name not in self._grids:
            with self._reading():
                self._grids[name] = self._sheets.sheet(name)
        return self._grids[name]

    def named(self, wanted: str) -> str | None:
        return next((name for name in self.names if name.strip().casefold() == wanted.strip().casefold()), None)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except ClausewiseError:
            raise
        except Exception as error:  # a damaged file can trip a zip, XML or BIFF parser in any way at all
            raise damaged(self.file, "workbook", error) from None
