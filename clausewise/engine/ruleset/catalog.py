"""Finds rulesets by id: those that are shipped, and those in folders that the checker names."""

import contextlib
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from ..files.decoding import decode
from ..problems import ClausewiseError, Place, did_you_mean, quoted, refusal
from . import cache
from .model import Ruleset
from .shipped import SHIPPED, shown_path

_SUFFIXES = (".yaml", ".yml")


def ruleset_files(folder: Path) -> list[Path]:
    found = [path / "ruleset.yaml" if path.is_dir() else path for path in sorted(folder.iterdir())]
    return [path for path in found if path.suffix in _SUFFIXES and path.is_file()]


def _shipped_id(path: Path) -> str:
    return path.parent.name if path.name == "ruleset.yaml" else path.stem


def _ids_in(path: Path) -> list[str]:
    """Its id and aliases. A file too broken to read is still found by its id, so that its faults are shown."""
    from ..files.yaml_text import read_yaml

    text = ""
    with contextlib.suppress(ClausewiseError, OSError):
        text = decode(path.read_bytes(), path.name)[0]
        data = read_yaml(text, path.name).data
        if not isinstance(data, dict) or "ruleset" in data or "base" in data:
            return []
        aliases = data.get("aliases") or []
        return [
            name
            for name in (data.get("id"), *([aliases] if isinstance(aliases, str) else aliases))
            if isinstance(name, str)
        ]
    return re.findall(r"^id: *[\"']?([\w.-]+)", text, re.MULTILINE)[:1]


class Catalog:
    def __init__(self, folders: Iterable[str | Path] = ()) -> None:
        self.folders = tuple(dict.fromkeys(map(Path, folders)))
        self._loaded: dict[str, Ruleset | ClausewiseError] = {}
        for folder in self.folders:
            if not folder.is_dir():
                raise refusal("no-file", "there is no such folder of rulesets", Place(str(folder)), "check the path")

    @cached_property
    def _shipped(self) -> dict[str, Path]:
        return {_shipped_id(path): path for path in ruleset_files(SHIPPED)}

    @cached_property
    def _aliases(self) -> dict[str, Path]:
        return {
            name: path for path in self._shipped.values() if b"aliases:" in path.read_bytes() for name in _ids_in(path)
        }

    @cached_property
    def _added(self) -> dict[str, list[Path]]:
        found: dict[str, list[Path]] = {}
        for path in (path for folder in self.folders for path in ruleset_files(folder)):
            for name in _ids_in(path):
                found.setdefault(name.lower(), []).append(path)
        return found

    def ids(self) -> list[str]:
        added = [_ids_in(paths[0])[0] for paths in self._added.values()]
        return list(dict.fromkeys([*self._shipped, *added]))

    def locate(self, name: str) -> Path:
        """The file of an id. A record can only name an id, never a file."""
        wanted = name.strip().lower()
        paths = list(self._added.get(wanted, []))
        if shipped := self._shipped.get(wanted) or self._aliases.get(wanted):
            paths.insert(0, shipped)
        if not paths:
            hint = did_you_mean(wanted, self.ids(), "`clausewise rulesets` lists them; --ruleset-dir adds your own")
            raise refusal("unknown-ruleset", f"there is no ruleset {quoted(name)}", None, hint)
        if len({path.resolve() for path in paths}) > 1:
            message = f"the id {wanted} is also that of {shown_path(paths[0])}"
            raise refusal("duplicate-ruleset", message, Place(shown_path(paths[1])), "give it an id of its own")
        return paths[0]

    def locate_id_or_file(self, name: str, folder: Path = Path()) -> Path:
        if name.endswith(_SUFFIXES):
            return folder / name
        return folder / name / "ruleset.yaml" if re.search(r"[/\\]", name) else self.locate(name)

    def get(self, name: str) -> Ruleset:
        if name not in self._loaded:
            try:
                self._loaded[name] = self.load(self.locate(name))
            except ClausewiseError as error:
                self._loaded[name] = error
        found = self._loaded[name]
        if isinstance(found, ClausewiseError):
            raise ClausewiseError(found.problems)
        return found

    def get_id_or_file(self, name: str | Path) -> Ruleset:
        if isinstance(name, Path):
            return self.load(name / "ruleset.yaml" if name.is_dir() else name)
        return self.load(self.locate_id_or_file(name))

    def load(self, path: Path) -> Ruleset:
        if (ruleset := cache.recall(path, self.locate_id_or_file)) is None:
            from .build import build_ruleset

            ruleset, trail = build_ruleset(path, self.locate_id_or_file)
            cache.remember(path, ruleset, trail)
        return ruleset
