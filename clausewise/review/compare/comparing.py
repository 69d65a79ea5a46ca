"""Two sides compared, and the comparison in each format."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...engine.problems import Place, refusal
from ...engine.version import REPORT_FORMAT, VERSION
from ...reporters import formats
from ...reporters.document.model import Paper
from ...reporters.entries import Entry
from ...reporters.formats.screen import Screen
from ...reporters.own_reports import sealed
from ...reporters.wording.templates import counted
from ...running.settings import Settings
from ...running.writing import refuse_dossier_files, refuse_inputs, refuse_one_name, write_files
from ..saved import is_report, relying_on
from .changes import change_between
from .document import overview, paper_of, worst_first
from .pairing import paired
from .versions import Version, versions_in

FORMATS = ("terminal", "json", "markdown", "html")
_MOST_IN_A_TERMINAL = 20


class Changes(NamedTuple):
    old: str
    new: str
    compared: int
    changes: list[Entry]

    @property
    def head(self) -> Entry:
        program = {"name": "clausewise", "version": VERSION}
        return {
            "format": REPORT_FORMAT,
            "program": program,
            "old": self.old,
            "new": self.new,
            "compared": self.compared,
        }

    def papers(self, verbose: bool, most: int | None = None) -> list[Paper]:
        ordered = worst_first(self.changes)
        first = overview(ordered, self.compared, self.old, self.new)
        both_there = [each for each in ordered if None not in each["verdict"].values()]
        if most and not verbose and (rest := len(both_there) - most) > 0:
            text = counted("1 more is shown with -v.", "{count} more are shown with -v.", rest)
            first, both_there = first._replace(warnings=[text]), both_there[:most]
        return [first, *(paper_of(each, verbose) for each in both_there)]

    def screen(self, width: int, verbose: bool) -> Screen:
        from ...reporters.formats.terminal import draw_papers

        screen = Screen(width)
        draw_papers(screen, self.papers(verbose, _MOST_IN_A_TERMINAL))
        return screen

    def render(self, name: str, verbose: bool = False) -> Iterator[bytes]:
        if name == "json":
            from ...reporters.formats.json import document

            return document(self.head, "changes", self.changes)
        if name == "terminal":
            return iter([str(self.screen(80, verbose)).encode()])
        return formats.render_papers(self.papers(verbose), name, f"Clausewise {VERSION}")


def compared(old: str, new: str, settings: Settings) -> Changes:
    before, after = versions_in(old, settings), versions_in(new, settings)
    if any(each.content for each in before) and any(each.content for each in after):
        return changes_of(old, new, before, after)
    with relying_on(new if any(each.content for each in before) else old):
        found = changes_of(old, new, before, after)
        found.papers(verbose=True)  # whatever is damaged shows here, and not halfway through the output
        return found


def changes_of(old: str, new: str, before: Sequence[Version], after: Sequence[Version]) -> Changes:
    pairs = paired(before, after)
    return Changes(old, new, len(pairs), list(filter(None, (change_between(*pair) for pair in pairs))))


def format_of(path: str | Path) -> str:
    if (name := formats.BY_SUFFIX.get(Path(path).suffix.lower())) not in FORMATS:
        message = "the name does not say which format to write"
        raise refusal("usage", message, Place(str(path)), "end it in .html .md .json or .txt")
    return str(name)


def write(found: Changes, paths: Sequence[Path], settings: Settings, verbose: bool = False) -> None:
    options = settings.as_options()
    refuse_one_name(paths)
    refuse_inputs(paths, [found.old, found.new, *options["with"], *options["ruleset"], options.get("layout", "")])
    refuse_dossier_files(paths, [found.old, found.new], options)
    for path in (path for path in paths if is_report(str(path)) and b'"changes": [' not in path.read_bytes()):
        raise refusal("overwrite", "this is an audit report", Place(str(path)), "choose another name")
    contents = {path: list(sealed(found.render(format_of(path), verbose), format_of(path))) for path in paths}
    write_files({path: blocks.__iter__ for path, blocks in contents.items()})
