"""Plain data that can say where each part of it stands."""

from collections.abc import Callable
from typing import Any

from ..lean import fixed
from ..problems import Place

Path = tuple[str | int, ...]


@fixed
class Document:
    """`data` is made of dicts, lists, text and None. `place` takes the keys that lead to a part."""

    file: str
    data: Any
    place: Callable[[Path], Place]
    blanks: frozenset[Path] = frozenset()  # where None stands for nothing written at all, and not for `null`


@fixed
class Lines:
    """Places from a table of lines. A part that has none takes that of the part around it."""

    file: str
    lines: dict[Path, int]

    def __call__(self, path: Path) -> Place:
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))
