"""A folder or a zip that a record's files must lie in. Nothing outside it is ever read."""

import os
import posixpath
import stat
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any

from .. import limits
from ..problems import ClausewiseError, Place, quoted, refusal, told

_READING = os.O_RDONLY | getattr(os, "O_BINARY", 0) | getattr(os, "O_NONBLOCK", 0)  # a pipe must not hang the run


class Store:
    """Names inside a store are relative, with forward slashes. `label` goes before them in reports."""

    def __init__(self, path: str, label: str) -> None:
        self.path, self.label = path, label

    def __getstate__(self) -> dict[str, Any]:
        return {"path": os.path.abspath(self.path), "label": self.label}

    def shown(self, name: str) -> str:
        return f"{self.label.rstrip('/')}/{name}" if self.label not in ("", ".") else name

    def resolve(self, written: str, beside: str, named_at: Place) -> str:
        """The name of a file that the file `beside` refers to. Forgives Windows' backslashes and letter case."""
        name = posixpath.normpath(posixpath.join(posixpath.dirname(beside), written.strip().replace("\\", "/")))
        if name.startswith(("/", "../")) or name == ".." or written[1:2] == ":":
            raise self._outside(written, named_at)
        if "\0" not in name and len(name) < 1000 and (found := self.as_spelt(name)):
            return found
        hint = "check the name; the path is relative to the file that names it"
        raise refusal("no-file", told("there is no file {written}", written=quoted(written)), named_at, hint)

    def _outside(self, name: str, place: Place) -> ClausewiseError:
        hint = "move it beside the record, check the folder that holds both, or name that folder with --root"
        return refusal("outside", told("{name} lies outside the dossier", name=quoted(name)), place, hint)

    def names(self, folder: str = "") -> Iterator[str]:
        raise NotImplementedError

    def as_spelt(self, name: str) -> str | None:
        """The file's own name, whatever letter case it was asked for in. None if there is no such file."""
        raise NotImplementedError

    def read(self, name: str) -> bytes:
        raise NotImplementedError

    def on_disk(self, name: str) -> str:
        return self.path


def too_large(shown: str) -> ClausewiseError:
    message = told("the file is past the limit of {size} MB", size=limits.FILE_BYTES // 10**6)
    return refusal("limit", message, Place(shown), "split it, or thin the log")


def _loosely(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def spelling_among(wanted: str, names: Collection[str]) -> str | None:
    if wanted in names:
        return wanted
    alike = [name for name in names if _loosely(name) == _loosely(wanted)]
    return alike[0] if len(alike) == 1 else None


class Listed(Store):
    """Files that lie wherever `load` finds them. An `unlisted` one is read only if a record names it."""

    def __init__(
        self, label: str, keys: Mapping[str, str], load: Callable[[str], bytes], unlisted: Collection[str] = ()
    ) -> None:
        super().__init__("", label)
        self._keys, self._load, self._unlisted = keys, load, unlisted

    def names(self, folder: str = "") -> Iterator[str]:
        return (name for name in sorted(self._keys) if name not in self._unlisted)

    def as_spelt(self, name: str) -> str | None:
        return spelling_among(name, self._keys)

    def read(self, name: str) -> bytes:
        return self._load(self._keys[name])

    def on_disk(self, name: str) -> str:
        return self._keys[name]


@lru_cache(maxsize=64)
def _listing(folder: str, changed: int) -> frozenset[str]:
    return frozenset(os.listdir(folder))


class Folder(Store):
    @cached_property
    def _real(self) -> str:
        return os.path.join(os.path.realpath(self.path), "")

    def names(self, folder: str = "") -> Iterator[str]:
        """Folders that are hidden, linked or unreadable come as one name with a slash at its end."""
        try:
            with os.scandir(os.path.join(self.path, folder)) as listing:
                entries = sorted((entry.name, entry.is_dir(), entry.is_symlink()) for entry in listing)
        except OSError as error:
            message = told("cannot read the folder: {reason}", reason=error.strerror)
            raise refusal("no-file", message, Place(self.shown(folder)), "check its permissions") from None
        prefix = f"{folder}/" if folder else ""
        for name, is_folder, is_link in entries:
            if is_folder and not is_link and not name.startswith("."):
                yield from self.names(prefix + name)
            else:
                yield prefix + name + ("/" if is_folder else "")

    def as_spelt(self, name: str) -> str | None:
        """By the folder's listing: Windows and macOS would open the file in any case, but under the wrong name."""
        found = ""
        try:
            for part in name.split("/"):
                folder = self.on_disk(found)
                names = _listing(folder, os.stat(folder).st_mtime_ns)
                spelt = spelling_among(part, names if part in names else os.listdir(folder))
                found = posixpath.join(found, spelt or part)
        except OSError:
            found = name
        return found if os.path.isfile(self.on_disk(found)) else None

    def on_disk(self, name: str) -> str:
        return self._real + name

    def read(self, name: str) -> bytes:
        path = self.on_disk(name)
        try:
            if ("/" in name or os.path.islink(path)) and not os.path.realpath(path).startswith(self._real):
                raise self._outside(name, Place(self.shown(name)))
            descriptor = os.open(path, _READING)
            try:
                status = os.fstat(descriptor)
                if not stat.S_ISREG(status.st_mode):
                    raise refusal("no-file", "this is not an ordinary file", Place(self.shown(name)), "copy it to one")
                if status.st_size > limits.FILE_BYTES:
                    raise too_large(self.shown(name))
                data = os.read(descriptor, status.st_size)
                while len(data) < status.st_size and (more := os.read(descriptor, status.st_size)):
                    data += more
                return data
            finally:
                os.close(descriptor)
        except OSError as error:
            message = told("cannot read the file: {reason}", reason=error.strerror)
            raise refusal("no-file", message, Place(self.shown(name)), "check the path and its permissions") from None
