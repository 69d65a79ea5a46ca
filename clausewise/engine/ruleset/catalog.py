"""Finds rulesets by id: those that are shipped, and those in folders that the checker names."""

import contextlib
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from ..files.text.decoding import decode
from ..problems import ClausewiseError, Place, did_you_mean, quoted, refusal, told
from ..quantities.printed import Match, PrintedNames
from . import cache
from .model import Ruleset
from .shipped import SHIPPED, shown_path

_SUFFIXES = (".yaml", ".yml")


def ruleset_files(folder: Path) -> list[Path]:
    found = [path / "ruleset.yaml" if path.is_dir() else path for path in sorted(folder.iterdir())]
    return [path for path in found if path.suffix in _SUFFIXES and path.is_file()]


def _shipped_id(path: Path) -> str:
    return path.parent.name if path.name == "ruleset.yaml" else path.stem


def _header_of(path: Path) -> dict[str, list[str]]:
    """Its names. A file too broken to read is still found by its id, so that its faults are shown."""
    from ..files.text.yaml_text import read_yaml

    text = ""
    with contextlib.suppress(ClausewiseError, OSError):
        text = decode(path.read_bytes(), path.name)[0]
        data = read_yaml(text, path.name).data
        if not isinstance(data, dict) or "ruleset" in data or "base" in data:
            return {}
        given = {key: data.get(key) for key in ("id", "aliases", "standard", "affixes")}
        lists = {key: value if isinstance(value, list) else [value] for key, value in given.items()}
        return {key: [name for name in names if isinstance(name, str)] for key, names in lists.items()}
    return {"id": re.findall(r"^id: *[\"']?([\w.-]+)", text, re.MULTILINE)[:1]}


def _ids_in(path: Path) -> list[str]:
    header = _header_of(path)
    return [*header.get("id", ()), *header.get("aliases", ())]


def _printed_names(path: Path) -> PrintedNames[Path]:
    """With their years, and without."""
    header = _header_of(path)
    names = [name for key in ("id", "aliases", "standard") for name in header.get(key, ())]
    names += [re.sub(r"[-:](?:19|20)\d\d$", "", name) for name in names]
    return PrintedNames(dict.fromkeys(names, path), header.get("affixes", ()), dated=True)


class Catalog:
    def __init__(self, folders: Iterable[str | Path] = (), language: str = "en", shipped: Path = SHIPPED) -> None:
        self.language, self._shipped_folder = language, shipped
        self.folders = tuple(dict.fromkeys(map(Path, folders)))
        self._loaded: dict[str, Ruleset | ClausewiseError] = {}
        for folder in self.folders:
            if not folder.is_dir():
                raise refusal("no-file", "there is no such folder of rulesets", Place(str(folder)), "check the path")

    @cached_property
    def _shipped(self) -> dict[str, Path]:
        return {_shipped_id(path): path for path in ruleset_files(self._shipped_folder)}

    @cached_property
    def _printed(self) -> list[list[PrintedNames[Path]]]:
        """Of the shipped rulesets, then of the added ones."""
        added = dict.fromkeys(path for paths in self._added.values() for path in paths)
        return [list(map(_printed_names, paths)) for paths in (self._shipped.values(), added)]

    def _as_printed(self, name: str) -> list[Match[Path]]:
        for group in self._printed:
            if found := [match for names in group if (match := names.find(name))]:
                return [match for match in found if not match.year] or found
        return []

    def year_in(self, name: str) -> str:
        """A year after a standard's name that is no part of that name, and so names an edition."""
        is_id = name.strip().lower() in self._shipped or name.strip().lower() in self._added
        return "" if is_id else next((match.year for match in self._as_printed(name)), "")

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
        if shipped := self._shipped.get(wanted):
            paths.insert(0, shipped)
        if not paths:
            paths = [match.meaning for match in self._as_printed(name)]
            if len(paths) > 1:
                hint = told("write one of {choices}", choices=", ".join(_ids_in(path)[0] for path in paths))
                raise refusal("unknown-ruleset", told("{name} names several rulesets", name=quoted(name)), None, hint)
        if not paths:
            hint = did_you_mean(wanted, self.ids(), "`clausewise rulesets` lists them; --ruleset-dir adds your own")
            raise refusal("unknown-ruleset", told("there is no ruleset {name}", name=quoted(name)), None, hint)
        if len({path.resolve() for path in paths}) > 1:
            message = told("the id {wanted} is also that of {file}", wanted=wanted, file=shown_path(paths[0]))
            raise refusal("duplicate-ruleset", message, Place(shown_path(paths[1])), "give it an id of its own")
        return paths[0]

    def locate_id_or_file(self, name: str, folder: Path = Path()) -> Path:
        if name.endswith(_SUFFIXES):
            return folder / name
        is_path = re.search(r"[/\\]", name) and ((folder / name).is_dir() or not self._as_printed(name))
        return folder / name / "ruleset.yaml" if is_path else self.locate(name)

    def knows(self, name: str) -> bool:
        with contextlib.suppress(ClausewiseError):
            return bool(self.locate(name))
        return False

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
            if self._shipped_folder == SHIPPED:  # any other is temporary
                cache.remember(path, ruleset, trail)
        return self.in_language(ruleset)

    def in_language(self, ruleset: Ruleset) -> Ruleset:
        if self.language == "en":
            return ruleset
        from .translation import translated

        return translated(ruleset, self.language)
