"""Ruleset YAML with its keys and their shapes checked, before any of it is given a meaning."""

from typing import Any

from msgspec import Struct, field
from msgspec.structs import replace

from ..files.document import Document, Path
from ..problems import Place, Problem, did_you_mean, quoted
from .keys import SECTIONS

_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
_SHAPE_NAMES = {
    "text": "text",
    "flag": "yes or no",
    "list": "a list of texts",
    "texts": "a mapping of texts",
    "names": "a list, or a mapping to lists",
    "vocabularies": "a mapping of vocabularies, each a mapping to lists",
    "scales": "a mapping to lists",
    "rows": "a list of mappings of texts",
    "families": "a mapping to lists of mappings",
}


class Spec(Struct, frozen=True):
    """One mapping of a ruleset file. A key that an edition removes holds None."""

    place: Place
    values: dict[str, Any] = field(default_factory=dict)
    origins: dict[str, tuple[Document, Path]] = field(default_factory=dict)
    section: tuple[str, Place] | None = None  # the `when` of its file
    layer: int = 0  # 0 in the ruleset that is extended, 1 in what extends it, and so on

    def get(self, key: str, default: Any = None) -> Any:
        value = self.values.get(key)
        return default if value is None else value

    def place_of(self, key: str, *inner: str | int) -> Place:
        if key not in self.origins:
            return self.place
        document, path = self.origins[key]
        return document.place((*path, *inner))

    def changed_by(self, other: "Spec") -> "Spec":
        values = {**self.values, **other.values}
        if "columns" in self.values and "columns" in other.values:
            values["columns"] = overridden(self.get("columns", {}), other.get("columns", {}))
        return replace(self, values=values, origins={**self.origins, **other.origins})


def overridden(specs: dict[str, Spec], changes: dict[str, Spec | None]) -> dict[str, Spec]:
    result = dict(specs)
    for name, change in changes.items():
        if change is None:
            result.pop(name, None)
        else:
            result[name] = result[name].changed_by(change) if name in result else change
    return result


class SpecReader(Struct, eq=False):
    document: Document
    problems: list[Problem]
    layer: int
    section: tuple[str, Place] | None = None

    def read(self, kind: str, data: Any, path: Path) -> Spec:
        spec = Spec(self.document.place(path), section=self.section, layer=self.layer)
        if kind == "formula" and isinstance(data, str):
            return replace(spec, values={"formula": _text(data)})
        if not isinstance(data, dict):
            self._complain("shape", f"a {kind} must be a mapping of keys", path, "indent its keys below it")
            return spec
        keys = SECTIONS[kind]
        for key, value in data.items():
            if key not in keys:
                hint = did_you_mean(key, keys, f"the keys are {', '.join(keys)}")
                if value is None and " " in key:
                    hint = "inside { }, put quotes round text that has a comma"
                self._complain("unknown-key", f"{quoted(key)} is not a key of a {kind}", (*path, key), hint)
                continue
            spec.origins[key] = self.document, (*path, key)
            spec.values[key] = None if value is None else self._shaped(keys[key][0], value, (*path, key))
        return spec

    def _shaped(self, shape: str | tuple[str, ...], value: Any, path: Path) -> Any:
        if isinstance(shape, tuple):
            if value in shape:
                return value
            hint = did_you_mean(str(value), shape, f"write one of {', '.join(shape)}")
            return self._complain("unknown-choice", f"{path[-1]} cannot be {quoted(value)}", path, hint)
        if shape in SECTIONS and isinstance(value, dict):
            return {
                name: None
                if data is None and "editions" in path[:1] and len(path) > 1
                else self.read(shape, data, (*path, name))
                for name, data in value.items()
            }
        try:
            return _SHAPES[shape](value)
        except (KeyError, TypeError):
            message = f"{path[-1]} must be {_SHAPE_NAMES.get(shape, 'a mapping')}"
            return self._complain("shape", message, path, "put quotes round text that starts with [ or {")

    def _complain(self, code: str, message: str, path: Path, hint: str) -> Any:
        self.problems.append(Problem(code, message, self.document.place(path), hint))


def _of(kind: type, value: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError
    return value


def _text(value: Any) -> str:
    return " ".join(_of(str, value).split())


def _list(value: Any) -> tuple[str, ...]:
    return () if value is None else tuple(map(_text, value if isinstance(value, list) else [value]))


def _names(value: Any) -> dict[str, tuple[str, ...]]:
    if isinstance(value, dict):
        return {name: _list(others) for name, others in value.items()}
    return dict.fromkeys(_list(value), ())


def _texts(value: Any) -> dict[str, str | None]:
    return {key: None if text is None else _text(text) for key, text in _of(dict, value).items()}


_SHAPES: dict[str, Any] = {
    "text": _text,
    "flag": lambda value: _FLAGS[_text(value).lower()],
    "list": _list,
    "texts": _texts,
    "names": _names,
    "vocabularies": lambda value: {name: _names(words) for name, words in _of(dict, value).items()},
    "scales": lambda value: _names(_of(dict, value)),
    "rows": lambda value: [_texts(row) for row in _of(list, value)],
    "families": lambda value: {name: _SHAPES["rows"](rows) for name, rows in _of(dict, value).items()},
}
