"""Keeps checked rulesets between runs, so that the grammar need not even be imported.

The cache is the user's own, and keyed by the content of every file and by the engine's own code.
Whatever goes wrong with it changes nothing but speed.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from ..version import VERSION
from .model import Ruleset, Trail, rule_hash
from .shipped import shown_path

Kept = tuple[Ruleset, Trail]
_MOST_IN_MEMORY = 64
in_memory: dict[str, Kept] = {}  # for programs that call `check` again and again


def _folder() -> Path | None:
    """None if it is switched off, or if someone else could write to it: loading a pickle runs code."""
    setting = os.environ.get("CLAUSEWISE_CACHE")
    if setting == "":
        return None
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    folder = Path(setting) if setting else Path(home) / "clausewise"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    status = folder.stat()
    return None if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022) else folder


@cache
def _engine_stamp() -> bytes:
    stamps = sorted(
        (name, status.st_size, status.st_mtime_ns)
        for folder, _, names in os.walk(Path(__file__).parents[1])
        for name in names
        if name.endswith(".py") and (status := os.stat(os.path.join(folder, name)))
    )
    return hashlib.sha256(repr((VERSION, sys.version, stamps)).encode()).digest()


def _key(path: Path) -> str:
    return hashlib.sha256(ascii((str(path.absolute()), shown_path(path))).encode()).hexdigest()[:32]


def _entry(path: Path) -> Path | None:
    return folder / f"{_key(path)}.pickle" if (folder := _folder()) else None


def _stored(path: Path) -> Kept | None:
    data = entry.read_bytes() if (entry := _entry(path)) else b""
    return pickle.loads(data[32:]) if data[:32] == hashlib.sha256(_engine_stamp() + data[32:]).digest() else None


def _keep(path: Path, kept: Kept) -> None:
    if len(in_memory) >= _MOST_IN_MEMORY:
        in_memory.clear()
    in_memory[_key(path)] = kept


def recall(path: Path, find: Callable[[str, Path], Path]) -> Ruleset | None:
    with contextlib.suppress(Exception):
        if kept := in_memory.get(_key(path)) or _stored(path):
            ruleset, trail = kept
            same_links = all(str(Path(named).resolve()) == found for named, found in trail.opened)
            same_parents = all(
                str(find(name, Path(folder)).resolve()) == found for name, folder, found in trail.extended
            )
            hashes = (rule_hash(Path(file.path).read_bytes()) == file.sha256 for file in ruleset.files)
            if same_links and same_parents and all(hashes):
                _keep(path, kept)
                return ruleset
    return None


def remember(path: Path, ruleset: Ruleset, trail: Trail) -> None:
    _keep(path, (ruleset, trail))
    with contextlib.suppress(Exception):
        if entry := _entry(path):
            body = pickle.dumps((ruleset, trail), pickle.HIGHEST_PROTOCOL)
            draft = entry.with_suffix(f".{os.urandom(6).hex()}")
            try:
                draft.write_bytes(hashlib.sha256(_engine_stamp() + body).digest() + body)
                draft.replace(entry)
            finally:
                draft.unlink(missing_ok=True)
