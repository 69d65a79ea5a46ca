"""The archive on the disk: an SQLite database, and files that are named by their hashes.

A file is whole on the disk before a row names it, and files come and go only under the database's write lock. So a
crash, a full disk or a second server leaves at worst a file that nothing names.
"""

import hashlib
import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..engine.problems import ClausewiseError, Place, refusal, told

ARCHIVE_FORMAT = 1
_DATABASE, _FILES = "cases.sqlite", "files"
_SECONDS_TO_WAIT = 30  # for another server
_TABLES = """
    CREATE TABLE cases (
        id INTEGER PRIMARY KEY AUTOINCREMENT, uid TEXT NOT NULL UNIQUE, draft TEXT, layout_draft TEXT,
        revision INTEGER, changed TEXT, title TEXT, about TEXT, rulesets TEXT, verdict TEXT, outcome TEXT, lapses TEXT,
        words TEXT
    );
    CREATE INDEX cases_by_change ON cases (changed, id);
    CREATE INDEX cases_by_draft ON cases (draft);
    CREATE TABLE revisions (
        case_id INTEGER NOT NULL REFERENCES cases ON DELETE CASCADE, number INTEGER NOT NULL, json TEXT NOT NULL,
        PRIMARY KEY (case_id, number)
    );
    CREATE TABLE uses (
        case_id INTEGER NOT NULL REFERENCES cases ON DELETE CASCADE, sha256 TEXT NOT NULL, PRIMARY KEY (case_id, sha256)
    ) WITHOUT ROWID;
    CREATE TABLE marks (case_id INTEGER NOT NULL REFERENCES cases ON DELETE CASCADE, key INTEGER, low REAL, high REAL);
    CREATE INDEX marks_by_key ON marks (key, low, case_id, high);
    CREATE INDEX marks_by_case ON marks (case_id);
    CREATE TABLE settings (kind TEXT NOT NULL, name TEXT NOT NULL, value BLOB NOT NULL, PRIMARY KEY (kind, name))
"""


class Storage:
    """With no folder, all is held in memory."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self._lock = threading.RLock()
        self._in_memory: dict[str, bytes] = {}
        with self._refusing_faults():
            path = _prepared(folder) if folder else ":memory:"
            self._connection = sqlite3.connect(path, _SECONDS_TO_WAIT, isolation_level=None, check_same_thread=False)
            for setting in ("foreign_keys = ON", "synchronous = EXTRA", "secure_delete = ON", "temp_store = MEMORY"):
                self._connection.execute(f"PRAGMA {setting}")
        with self.writing() as database:
            (written,) = database.execute("PRAGMA user_version").fetchone()
            if written > ARCHIVE_FORMAT:
                message = told("the archive has format {format}", format=written)
                raise refusal("format", message, Place(str(folder)), "update Clausewise")
            for statement in () if written else (*_TABLES.split(";"), f"PRAGMA user_version = {ARCHIVE_FORMAT}"):
                database.execute(statement)

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    @contextmanager
    def _refusing_faults(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.DatabaseError) as error:
            message = told("the archive cannot be used: {reason}", reason=getattr(error, "strerror", None) or error)
            hint = "nothing in it was changed; if the disk is full, free some space and try again"
            raise refusal("cannot-write", message, Place(str(self.folder)), hint) from None

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._refusing_faults():
            yield self._connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All of it is kept, or none."""
        with self.reading() as database:
            database.execute("BEGIN IMMEDIATE")
            try:
                yield database
                database.execute("COMMIT")
            finally:
                if database.in_transaction:
                    database.execute("ROLLBACK")

    def load(self, sha256: str) -> bytes:
        with suppress(OSError, KeyError):
            data = self._path(sha256).read_bytes() if self.folder else self._in_memory[sha256]
            if hashlib.sha256(data).hexdigest() == sha256:
                return data
        raise self._lost(sha256)

    def _lost(self, sha256: str) -> ClausewiseError:
        message = "a file of this case is missing from the archive, or was changed there"
        return refusal("damaged", message, Place(sha256[:12]), "add the file again, or restore the archive's folder")

    def _path(self, sha256: str) -> Path:
        assert self.folder
        return self.folder / _FILES / sha256[:2] / sha256

    def keep(self, sha256: str, data: bytes | None) -> None:
        """Only while writing. With no data, it must be there already."""
        if data is None:
            if not (self._path(sha256).exists() if self.folder else sha256 in self._in_memory):
                raise self._lost(sha256)
        elif self.folder:
            _write_whole(self._path(sha256), data)
        else:
            self._in_memory[sha256] = data

    def sweep(self) -> None:
        """Removes the files that no revision names."""
        with self.writing() as database:
            used = {sha256 for (sha256,) in database.execute("SELECT sha256 FROM uses")}
            self._in_memory = {sha256: data for sha256, data in self._in_memory.items() if sha256 in used}
            for path in (self.folder / _FILES).glob("*/*") if self.folder else ():
                if path.name not in used:
                    path.unlink()


def _prepared(folder: Path) -> Path:
    """For its owner alone. A folder that holds other things is not taken over."""
    folder.mkdir(0o700, parents=True, exist_ok=True)
    names = [path.name for path in folder.iterdir() if not path.name.startswith(".")]
    if names and _DATABASE not in names:
        message = "this folder holds other files, and no archive"
        raise refusal("usage", message, Place(str(folder)), "name a new or an empty folder")
    folder.chmod(0o700)
    (folder / _DATABASE).touch(0o600)
    (folder / _FILES).mkdir(0o700, exist_ok=True)
    return folder / _DATABASE


def _write_whole(path: Path, data: bytes) -> None:
    if path.exists() and path.read_bytes() == data:
        return
    path.parent.mkdir(0o700, exist_ok=True)
    part = path.with_suffix(".part")
    try:
        part.touch(0o600)
        with part.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)
    for folder in (path.parent, path.parent.parent) if os.name == "posix" else ():
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
