"""The output formats, and writing them to files. Each module is imported only if its format is wanted."""

import contextlib
import os
import zipfile
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from ..engine.audit.result import Audit
from ..engine.problems import Place, refusal
from ..engine.ruleset.model import Ruleset
from .plain import NO_CERTIFICATE
from .report import About, Item, Report
from .summary import Row, row_of

BY_SUFFIX = {
    ".html": "html", ".htm": "html", ".pdf": "pdf", ".json": "json", ".xml": "junit", ".sarif": "sarif",
    ".md": "markdown", ".xlsx": "xlsx", ".csv": "csv", ".txt": "terminal",
}  # fmt: skip
TEXT_FORMATS = ("terminal", "json", "junit", "sarif", "markdown", "html", "csv")
_GLANCE = 100_000  # bytes at each end of a file, in which a report says what it is
_STREAMED = ("json", "junit", "sarif")


@cache
def _module(name: str) -> ModuleType:
    return import_module(f".{name}_report", __package__)


def format_of(path: str | Path) -> str:
    name = BY_SUFFIX.get(Path(path).suffix.lower())
    if name is None:
        raise refusal(
            "usage",
            "the name does not say which format to write",
            Place(str(path)),
            f"end it in {' '.join(BY_SUFFIX)}",
        )
    _module(name)  # a missing extra is refused before any work is done
    return name


@lru_cache(maxsize=64)
def _about(ruleset: Ruleset) -> About:
    titles = {name: check.title for edition in ruleset.editions for name, check in edition.checks.items()}
    return About(ruleset.id, ruleset.files, f"{ruleset.notice} {ruleset.verified}".strip(), titles)


@dataclass(frozen=True)
class Digest:
    """Reduces an audit to an Item. It can be sent to a worker."""

    formats: frozenset[str]
    keeps_audits: bool = True

    def __call__(self, audit: Audit) -> Item:
        pieces = {name: _module(name).piece(audit) for name in self.formats if name in _STREAMED}
        for_people = len(pieces) < len(self.formats)
        ruleset = _about(audit.ruleset) if audit.ruleset else None
        return Item(
            audit.verdict,
            pieces,
            row_of(audit) if for_people else None,
            audit if for_people and self.keeps_audits else None,
            ruleset,
        )


def filled(report: Report, audits: Iterable[Audit], name: str) -> Report:
    """The report, with as much of each audit as one format needs."""
    digest = Digest(frozenset([name]))
    for audit in audits:
        report.add(digest(audit))
    return report


def render(report: Report, name: str) -> Iterator[bytes]:
    blocks: Iterable[bytes] = _module(name).render(report)
    return iter(blocks)


def refuse_inputs(paths: Iterable[str | Path], inputs: Collection[str]) -> None:
    for path in paths:
        if os.path.exists(path):
            target = os.stat(path)
            if any(os.path.exists(each) and os.path.samestat(os.stat(each), target) for each in inputs):
                raise refusal(
                    "overwrite",
                    "this is an input, and inputs are never changed",
                    Place(str(path)),
                    "choose another name",
                )


def refuse_dossier_files(paths: Iterable[Path], given: Iterable[str]) -> None:
    """Inside a folder that is checked, only an earlier report may be replaced."""
    folders = [Path(folder).resolve() for folder in given if os.path.isdir(folder)]
    for path in paths:
        if path.is_file() and any(path.resolve().is_relative_to(folder) for folder in folders) and not _is_report(path):
            message = "this file is part of the dossier, and inputs are never changed"
            raise refusal("overwrite", message, Place(str(path)), "choose another name")


def _is_report(path: Path) -> bool:
    with path.open("rb") as file:
        ends = file.read(_GLANCE)
        file.seek(max(0, path.stat().st_size - _GLANCE))
        ends += file.read()
    if ends.startswith(b"PK"):
        with contextlib.suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(path) as book:
            return b'name="Most failed"' in book.read("xl/workbook.xml")
    return any(mark in ends for mark in (NO_CERTIFICATE.encode(), ",".join(Row._fields).encode(), b"Clausewise report"))


def write_files(contents: dict[Path, Callable[[], Iterable[bytes]]]) -> None:
    """All are written beside their targets first and renamed last, so that none is ever seen half written."""
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, blocks in contents.items():
            if path.exists() and not path.is_file():
                raise refusal("cannot-write", "this is not an ordinary file", Place(str(path)), "choose another name")
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.with_name(f".{path.name[:100]}.{os.urandom(4).hex()}.part")
            with drafts[path].open("xb") as file:
                file.writelines(blocks())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        hint = "check the folder, its permissions and the free space"
        raise refusal("cannot-write", f"cannot write the file: {error.strerror}", Place(str(path)), hint) from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
