"""Finds the files that a JSON report names, wherever the two have been moved."""

import os
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any

from ...running.settings import Given

_LOOK_UPWARDS = 3


class Locator:
    """Looks beside the report first, since a copy must be judged by its own files and not by the originals.

    With `as_written`, it takes only whole paths, and so passes over a mere namesake beside the report.
    """

    def __init__(self, report: dict[str, Any], path: str, dossier: str | None, as_written: bool = False) -> None:
        self.report, self.as_written = report, as_written
        folder = Path(path).resolve().parent
        self.near = [folder, *folder.parents[:_LOOK_UPWARDS]]
        self.homes = [Path(dossier)] if dossier else self.near
        self.anywhere = dossier is None
        self.found: dict[str, str] = {}
        self.lost: list[str] = []

    def locate(self, written: str, is_dossier: bool = False) -> str:
        if (found := next(self._candidates(written, is_dossier), None)) is None:
            self.lost.append(written)
            return written
        return self.found.setdefault(written, found)

    def override(self, written: str) -> Given:
        """The checker's own file, which may have stayed with the report when the dossier moved."""
        homes = self.homes
        self.homes = [*homes, *self.near]
        try:
            return self.given(written, None)
        finally:
            self.homes = homes

    def given(self, written: str, root: str | None) -> Given:
        """A record, a folder or a zip, under the name that the report has for it."""
        if root:
            return Given(os.path.join(self.found.get(root, root), os.path.relpath(written, root)), _label(root))
        path = self.locate(written, is_dossier=True)
        if os.path.isfile(path) and path.lower().endswith(".zip"):
            return Given(path, written)
        return Given(path, _label(written if os.path.isdir(path) else os.path.dirname(written)))

    def _candidates(self, written: str, is_dossier: bool) -> Iterator[str]:
        parts = [part for part in PurePosixPath(written.replace("\\", "/")).parts if part != "/"]
        endings = [parts] if self.as_written else [parts[start:] for start in range(len(parts))]
        for home in self.homes:
            paths = (home.joinpath(*ending) for ending in endings if ending)
            yield from (os.path.relpath(path) for path in paths if path.exists())
            if is_dossier and not (self.as_written and parts) and self._holds_inputs(home, written):
                yield os.path.relpath(home)
        if self.anywhere and os.path.exists(written):
            yield written

    def _holds_inputs(self, folder: Path, written: str) -> bool:
        """Whether this is the dossier's own folder, under another name."""
        prefix = "" if _label(written) == "." else f"{_label(written)}/"
        files = (file["file"] for result in self.report["results"] for file in result["inputs"])
        return any((folder / name.removeprefix(prefix)).is_file() for name in files if name.startswith(prefix))


def is_a_copy(report: str, near: str, far: str) -> bool:
    """Whether the same report lies beside `far` as it does beside `near`. Then `near` is a copy, and no namesake."""
    near_folder, far_folder = (each if os.path.isdir(each) else os.path.dirname(each) or "." for each in (near, far))
    twin = Path(far_folder, os.path.relpath(report, near_folder))
    return twin.is_file() and not twin.samefile(report) and twin.read_bytes() == Path(report).read_bytes()


def _label(folder: str) -> str:
    return os.path.normpath(folder).replace(os.sep, "/")
