"""Keeps checked rulesets between runs, so that the grammar need not even be imported.

The cache is the user's own, and keyed by the content of every file and by the engine's own code.
Whatever goes wrong with it changes nothing but speed.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

from ..version import VERSION
from .model import Ruleset
from .sources import shown_path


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
    modules = sorted(Path(__file__).parents[1].rglob("*.py"))
    stamps = [(module.name, status.st_size, status.st_mtime_ns) for module in modules for status in [module.stat()]]
    return hashlib.sha256(repr((VERSION, sys.version, stamps)).encode()).digest()


def _entry(path: Path) -> Path | None:
    folder, name = _folder(), repr((str(path.resolve()), shown_path(path)))
    return folder / f"{hashlib.sha256(name.encode()).hexdigest()[:32]}.pickle" if folder else None


def recall(path: Path, find: Callable[[str, Path], Path]) -> Ruleset | None:
    with contextlib.suppress(Exception):
        if entry := _entry(path):
            stored = entry.read_bytes()
            if stored[:32] == hashlib.sha256(_engine_stamp() + stored[32:]).digest():
                content: tuple[Ruleset, dict[str, str]] = pickle.loads(stored[32:])
                ruleset, extended = content
                paths = {file.path for file in ruleset.files}
                if all(str(find(name, Path(folder)).resolve()) in paths for name, folder in extended.items()) and all(
                    hashlib.sha256(Path(file.path).read_bytes()).hexdigest() == file.sha256 for file in ruleset.files
                ):
                    return ruleset
    return None


def remember(path: Path, ruleset: Ruleset, extended: Mapping[str, str]) -> None:
    with contextlib.suppress(Exception):
        if entry := _entry(path):
            body = pickle.dumps((ruleset, dict(extended)), pickle.HIGHEST_PROTOCOL)
            draft = entry.with_suffix(f".{os.urandom(6).hex()}")
            try:
                draft.write_bytes(hashlib.sha256(_engine_stamp() + body).digest() + body)
                draft.replace(entry)
            finally:
                draft.unlink(missing_ok=True)
