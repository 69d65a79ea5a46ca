"""Finds the files of a JSON report, and makes its run again."""

import hashlib
import json
import os
from pathlib import Path, PurePosixPath
from typing import Any

from ..batch import Batch
from ..checking import Given, Settings
from ..engine.files.decoding import decode
from ..engine.notes import SourceFile
from ..engine.problems import ClausewiseError, Place, refusal
from ..engine.record.discovery import EXCLUDED
from ..engine.result import Choices
from ..engine.version import REPORT_FORMAT
from ..reporters import formats
from ..reporters.report import Report
from ..reporters.wording.language import chosen, current, speaking
from ..reporting import Reducer, fill
from .comparison import Differences, compare

_LOOK_UPWARDS = 3
_JSON = frozenset(["json"])


def read_report(path: str) -> dict[str, Any]:
    try:
        report = json.loads(decode(Path(path).read_bytes(), path)[0])
    except OSError as error:
        raise refusal("no-file", f"cannot read the file: {error.strerror}", Place(path), "check the path") from None
    except (ValueError, RecursionError) as error:
        raise _no_report(path, str(error)) from None
    if not isinstance(report, dict) or not {"format", "paths", "options", "results", "rulesets"} <= report.keys():
        raise _no_report(path, "it lacks a report's keys")
    if report["format"] != REPORT_FORMAT:
        raise refusal("format", f"the report has format {report['format']}", Place(path), "update Clausewise")
    return report


def _no_report(path: str, why: str) -> ClausewiseError:
    return refusal(
        "not-a-report", f"this is not a Clausewise JSON report: {why}", Place(path), "make one with -o REPORT.json"
    )


class Verification:
    """`homes` are the folders that the report's paths are tried in, first to last."""

    def __init__(self, path: str, ruleset_dirs: tuple[str, ...] = (), dossier: str | None = None) -> None:
        self.path, self.report, self.ruleset_dirs = path, read_report(path), ruleset_dirs
        folder = Path(path).resolve().parent
        self.homes = [Path(dossier)] if dossier else [folder, *folder.parents[:_LOOK_UPWARDS]]
        self.anywhere = dossier is None
        self.found: dict[str, str] = {}
        self.lost: list[str] = []
        self.excluded: list[str] = []

    def comparison(self) -> Differences:
        options = self.report["options"]
        with speaking(chosen(str(options.get("lang") or "en") if isinstance(options, dict) else "en")):
            return self._comparison()

    def _comparison(self) -> Differences:
        try:
            rerun = self._rerun()
            if rerun is None:
                lost = [f"{name} cannot be found" for name in self.lost]
                return Differences(self.report["program"]["version"], changed_inputs=lost)
            hashes = {name: list(map(_hashes, each.files)) for name, each in rerun.standards.items()}
            return compare(self.report, json.loads(b"".join(formats.render(rerun, "json"))), hashes)
        except (KeyError, TypeError, AttributeError, IndexError, ValueError) as error:
            raise _no_report(self.path, f"it is damaged ({error!r})") from None

    def _locate(self, written: str, is_dossier: bool = False) -> str:
        """Beside the report first: a copy must be judged by its own files, and not by the originals."""
        parts = [part for part in PurePosixPath(written.replace("\\", "/")).parts if part != "/"]
        for home in self.homes:
            candidates = [home.joinpath(*parts[start:]) for start in range(len(parts))]
            found = next((candidate for candidate in candidates if candidate.exists()), None)
            if found or (is_dossier and self._holds_inputs(home, written)):
                return self.found.setdefault(written, os.path.relpath(found or home))
        if self.anywhere and os.path.exists(written):
            return self.found.setdefault(written, written)
        self.lost.append(written)
        return written

    def _holds_inputs(self, folder: Path, written: str) -> bool:
        """Whether this is the dossier's own folder, under another name."""
        prefix = _label(written).removeprefix(".") if _label(written) == "." else f"{_label(written)}/"
        files = (file["file"] for result in self.report["results"] for file in result["inputs"])
        return any((folder / name.removeprefix(prefix)).is_file() for name in files if name.startswith(prefix))

    def _given(self, written: str, root: str | None) -> Given:
        if root:
            return Given(os.path.join(self.found.get(root, root), os.path.relpath(written, root)), _label(root))
        path = self._locate(written, is_dossier=True)
        if os.path.isfile(path) and path.lower().endswith(".zip"):
            return Given(path, written)
        return Given(path, _label(written if os.path.isdir(path) else os.path.dirname(written)))

    def _rerun(self) -> Report | None:
        options = self.report["options"]
        if not self.report["paths"] or "<mapping>" in options["with"]:
            raise refusal(
                "not-a-report", "the report was not made from files alone", Place(self.path), "check the files"
            )
        root = options["root"] and self._locate(options["root"], is_dossier=True)
        settings = Settings(
            tuple(
                self._locate(name) if name.endswith((".yaml", ".yml")) or "/" in name else name
                for name in options["ruleset"]
            ),
            self.ruleset_dirs or tuple(map(self._locate, options["ruleset_dir"])),
            Choices(**{key: options[key] for key in Choices._fields if key in options}),
            tuple(self._given(name, None) for name in options["with"]),
            root,
            tuple(options["exclude"]),
            current(),
        )
        sources = [
            self._given(path, None if path.lower().endswith(".zip") else options["root"])
            for path in self.report["paths"]
        ]
        if self.lost:
            return None
        report, batch = Report(), Batch(sources, settings, Reducer(_JSON))
        fill(report, batch, _JSON)
        self.excluded = [each.file for each in batch.unused if each.why == EXCLUDED]
        return report


def _label(folder: str) -> str:
    return os.path.normpath(folder).replace(os.sep, "/")


def _hashes(file: SourceFile) -> set[str]:
    """Release 0.1.0 hashed a rule file with the line ends that it had."""
    windows = Path(file.path).read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n")
    return {file.sha256, hashlib.sha256(windows).hexdigest()}
