"""The output formats. Each module is imported only if its format is wanted."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from ..engine.audit.result import Audit
from ..engine.problems import Place, refusal
from ..engine.ruleset.model import Ruleset
from .recognition import sealed
from .report import About, Item, Report
from .summary import row_of

BY_SUFFIX = {
    ".html": "html", ".htm": "html", ".pdf": "pdf", ".json": "json", ".xml": "junit", ".sarif": "sarif",
    ".md": "markdown", ".xlsx": "xlsx", ".csv": "csv", ".txt": "terminal",
}  # fmt: skip
TEXT_FORMATS = ("terminal", "json", "junit", "sarif", "markdown", "html", "csv")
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


def render_file(report: Report, name: str) -> Iterator[bytes]:
    return sealed(render(report, name), name)
