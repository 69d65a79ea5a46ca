"""Plain data that can say where each part of it stands."""

from collections.abc import Callable, Iterator
from typing import Any

from msgspec import Struct

from ..problems import Place

Path = tuple[str | int, ...]


class Document(Struct, frozen=True, eq=False):
    """`data` is made of dicts, lists, text and None. `place` takes the keys that lead to a part."""

    file: str
    data: Any
    place: Callable[[Path], Place]
    blanks: frozenset[Path] = frozenset()  # where None stands for nothing written at all, and not for `null`


class Lines(Struct, frozen=True, eq=False):
    """Places from a table of lines. A part that has none takes that of the part around it."""

    file: str
    lines: dict[Path, int]

    def __call__(self, path: Path) -> Place:
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))


def texts_in(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict | list):
        for inner in data.values() if isinstance(data, dict) else data:
            yield from texts_in(inner)
