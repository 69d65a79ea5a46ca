"""Makes the run of a JSON report again."""

import hashlib
import json
import os
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...engine.dossier.discovery import EXCLUDED
from ...engine.files.text.decoding import decode
from ...engine.notes import SourceFile
from ...engine.problems import ClausewiseError, Place, refusal
from ...engine.result import Choices
from ...engine.ruleset.shipped import SHIPPED
from ...engine.version import EARLIER_RELEASES, REPORT_FORMAT
from ...reporters import formats
from ...reporters.report import Report
from ...reporters.wording.language import chosen, current, speaking
from ...running.batch import Batch
from ...running.reporting import Reducer, fill
from ...running.settings import Settings
from .comparison import Differences, compare
from .locating import Locator, is_a_copy

_EARLIER_RULES = Path(__file__).parent / "rules"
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
    def __init__(self, path: str, ruleset_dirs: tuple[str, ...] = (), dossier: str | None = None) -> None:
        self.path, self.report, self.ruleset_dirs, self.dossier = path, read_report(path), ruleset_dirs, dossier
        self.files = Locator(self.report, path, dossier)
        self.namesakes: list[str] = []  # beside the report, but not its files
        self.excluded: list[str] = []

    def comparison(self) -> Differences:
        options = self.report["options"]
        with speaking(chosen(str(options.get("lang") or "en") if isinstance(options, dict) else "en")):
            try:
                found = self._compared(self.files)
                return self._past_namesakes(found) if found.changed_inputs or found.changed_rules else found
            except (KeyError, TypeError, AttributeError, IndexError, ValueError) as error:
                raise _no_report(self.path, f"it is damaged ({error!r})") from None

    def _past_namesakes(self, found: Differences) -> Differences:
        """A report may have been saved into a folder that holds other files of the same names."""
        whole = Locator(self.report, self.path, self.dossier, as_written=True)
        pairs = [(near, whole.locate(written, is_dossier=True)) for written, near in self.files.found.items()]
        pairs = [(near, far) for near, far in pairs if os.path.realpath(near) != os.path.realpath(far)]
        if whole.lost or not pairs or any(is_a_copy(self.path, near, far) for near, far in pairs):
            return found
        other = self._compared(whole)
        if other.changed_inputs or other.changed_rules:
            return found
        self.files, self.namesakes = whole, [near for near, _ in pairs]
        return other

    def _compared(self, files: Locator) -> Differences:
        """What an earlier release's shipped rules gave is held to those rules, where today's give something else."""
        found = self._under(files, SHIPPED)
        if found.follows or not found.revised_rules or found.version not in EARLIER_RELEASES:
            return found
        with _rules_of(found.version) as earlier:
            return found.explained_by_revision(self._under(files, earlier))

    def _under(self, files: Locator, shipped_rules: Path) -> Differences:
        rerun = self._rerun(files, shipped_rules)
        if rerun is None:
            lost = [f"{name} cannot be found" for name in files.lost]
            return Differences(self.report["program"]["version"], changed_inputs=lost)
        hashes = {name: list(map(_hashes, each.files)) for name, each in rerun.standards.items()}
        return compare(self.report, json.loads(b"".join(formats.render(rerun, "json"))), hashes)

    def _rerun(self, files: Locator, shipped_rules: Path) -> Report | None:
        options = self.report["options"]
        if not self.report["paths"] or "<mapping>" in options["with"]:
            raise refusal(
                "not-a-report", "the report was not made from files alone", Place(self.path), "check the files"
            )
        root = options["root"] and files.locate(options["root"], is_dossier=True)
        settings = Settings(
            tuple(
                files.locate(name) if name.endswith((".yaml", ".yml")) or "/" in name else name
                for name in options["ruleset"]
            ),
            self.ruleset_dirs or tuple(map(files.locate, options["ruleset_dir"])),
            Choices(**{key: options[key] for key in Choices._fields if key in options}),
            tuple(map(files.override, options["with"])),
            root,
            tuple(options["exclude"]),
            current(),
            shipped_rules,
            files.override(options["layout"]) if options.get("layout") else None,
        )
        sources = [
            files.given(path, None if path.lower().endswith(".zip") else options["root"])
            for path in self.report["paths"]
        ]
        if files.lost:
            return None
        report, batch = Report(), Batch(sources, settings, Reducer(_JSON))
        fill(report, batch, _JSON)
        self.excluded = [each.file for each in batch.unused if each.why == EXCLUDED]
        return report


@contextmanager
def _rules_of(release: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        with zipfile.ZipFile(_EARLIER_RULES / f"{release}.zip") as archive:
            archive.extractall(folder)
        yield Path(folder)


def _hashes(file: SourceFile) -> set[str]:
    """Release 0.1.0 hashed a rule file with the line ends that it had."""
    windows = Path(file.path).read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n")
    return {file.sha256, hashlib.sha256(windows).hexdigest()}
