"""Zips: dossiers that come packed, and workbooks, which are zips too."""

import contextlib
import io
import lzma
import os
import posixpath
import struct
import zipfile
import zlib
from collections.abc import Iterator
from functools import cached_property
from typing import IO

from .. import limits
from ..problems import ClausewiseError, Place, quoted, refusal, told
from .store import Store, spelling_among, too_large
from .text.decoding import likeliest

ZIP_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    struct.error,
    EOFError,
    NotImplementedError,
    RuntimeError,
    OSError,
    ValueError,
)
_KINDS = {"zip": told("zip"), "workbook": told("workbook")}


def open_zip(file: str | IO[bytes], shown: str, what: str) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(file)
    except ZIP_FAULTS as error:
        is_empty = isinstance(file, str) and os.path.isfile(file) and not os.path.getsize(file)
        raise empty(shown) if is_empty else damaged(shown, what, error) from None
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        archive.close()
        raise refusal(
            "limit",
            told("the {what} unpacks past the limit of 1 GB", what=_KINDS.get(what, what)),
            Place(shown),
            "split it",
        )
    return archive


def letters_in(data: bytes) -> bytes:
    """To search a file of any kind for an ASCII word: in small letters, unpacked, and without UTF-16's zeros."""
    if data.startswith(b"PK"):
        with contextlib.suppress(*ZIP_FAULTS, ClausewiseError), open_zip(io.BytesIO(data), "", "zip") as archive:
            data = b"\n".join(archive.read(member) for member in archive.namelist())
    return data.replace(b"\0", b"").lower().removeprefix(b"\xef\xbb\xbf").removeprefix(b"\xff\xfe")


def empty(shown: str) -> ClausewiseError:
    return refusal("damaged", "the file is empty", Place(shown), "save it again, or wait until it is copied")


def damaged(shown: str, what: str, error: Exception) -> ClausewiseError:
    message = told(
        "the {what} is damaged or locked with a password ({error})",
        what=_KINDS.get(what, what),
        error=str(error)[:80] or type(error).__name__,
    )
    return refusal("damaged", message, Place(shown), "save it again, with no password")


def _unicode_name(member: zipfile.ZipInfo) -> str:
    """From the bytes in the zip: what `filename` holds depends on the version of Python."""
    if member.flag_bits & 0x800:
        return member.orig_filename
    extra = member.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        checksum = struct.pack("<BI", 1, zlib.crc32(member.orig_filename.encode("cp437", "replace")))
        if kind == 0x7075 and extra[4:9] == checksum:
            return extra[9 : 4 + size].decode(errors="replace")
        extra = extra[4 + size :]
    return ""


class Zip(Store):
    data: bytes | None = None  # of one that is in no file

    @classmethod
    def of(cls, data: bytes, label: str) -> "Zip":
        if not data:
            raise empty(label)
        store = cls("", label)
        store.data = data
        return store

    @cached_property
    def _archive(self) -> zipfile.ZipFile:
        return open_zip(io.BytesIO(self.data) if self.data else self.path, self.label, "zip")

    @cached_property
    def _members(self) -> dict[str, zipfile.ZipInfo]:
        files = [member for member in self._archive.infolist() if not member.is_dir()]
        # Windows zips names in its own code page, and does not say which. Some tools add the name in UTF-8.
        names = {member: _unicode_name(member) for member in files}
        unmarked = {member: member.orig_filename.encode("cp437", "replace") for member in files if not names[member]}
        together = b"\n".join(unmarked.values())
        try:
            codec = "utf-8" if together.decode() else "ascii"
        except UnicodeDecodeError:
            codec = likeliest(together, ("cp850", "cp866", "cp1251", "gb18030"), self.label)[1]
        members: dict[str, zipfile.ZipInfo] = {}
        for member in files:
            written = unmarked[member].decode(codec) if member in unmarked else names[member]
            name = posixpath.normpath(written.replace("\\", "/")).lstrip("/")
            if name in members:
                raise refusal(
                    "damaged", told("the zip holds {name} twice", name=quoted(name)), Place(self.label), "pack it again"
                )
            members[name] = member
        return members

    def names(self, folder: str = "") -> Iterator[str]:
        return iter(sorted(self._members))

    def as_spelt(self, name: str) -> str | None:
        return spelling_among(name, self._members)

    def close(self) -> None:
        """Windows cannot delete a file that is open."""
        if archive := self.__dict__.pop("_archive", None):
            archive.close()

    def read(self, name: str) -> bytes:
        if self._members[name].file_size > limits.FILE_BYTES:
            raise too_large(self.shown(name))
        try:
            with self._archive.open(self._members[name]) as member:
                return member.read(limits.FILE_BYTES + 1)
        except ZIP_FAULTS as error:
            raise damaged(self.shown(name), "zip", error) from None
