"""What `compare` gives."""

import os
from pathlib import Path
from typing import Any

from ..reporters.wording.language import speaking
from ..review.compare.comparing import Changes, write
from ..running.settings import Settings


class Comparison:
    """`changes` has a dict for each result that differs, as in the JSON comparison."""

    def __init__(self, found: Changes, settings: Settings) -> None:
        self._found, self._settings = found, settings
        self.changes: list[dict[str, Any]] = found.changes

    def __repr__(self) -> str:
        return f"<Comparison of {self._found.old!r} and {self._found.new!r}: {len(self.changes)} differ>"

    def __str__(self) -> str:
        with speaking(self._settings.language):
            return str(self._found.screen(80, verbose=False))

    def __bool__(self) -> bool:
        raise TypeError("a Comparison is neither true nor false; look at its changes")

    def to_dict(self) -> dict[str, Any]:
        return {**self._found.head, "changes": self.changes}

    def write(self, path: "str | os.PathLike[str]") -> None:
        """The name's ending picks the format: .html, .md, .json or .txt."""
        with speaking(self._settings.language):
            write(self._found, [Path(path)], self._settings)
