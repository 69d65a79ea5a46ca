"""How the audit came about: choices, what was left out, and the files."""

from collections.abc import Iterable, Iterator

from ...engine.result import ReadAs
from ..wording import labels
from ..wording.amounts import name_text, title_of
from ..wording.file_notes import note_text, read_as_text
from ..wording.inputs import setting_text
from ..wording.reasons import fact_text
from ..wording.templates import labelled, listed, say, with_aside
from .front import MOST_ROWS
from .model import Line, Listing, Section, first_lines, heading
from .subject import Subject, designation

_ASSUMPTIONS = ("vanished", "label-not-found", "label-blank", "no-file-fits", "start-again")
_USUAL_READINGS = (ReadAs("YAML", "UTF-8"), ReadAs("JSON", "UTF-8"))


def _lines(title: str, lines: Iterable[Line], kind: str = "bullets") -> Section:
    """What several markets have in common is said once."""
    return Section(say(title), first_lines(lines, MOST_ROWS, kind))


def _nearby(subject: Subject, text: str) -> str:
    """Without the record's own folder."""
    folder = subject.results[0].source.rpartition("/")[0]
    return text.removeprefix(f"{folder}/")


def settings(subject: Subject) -> Iterator[Section]:
    lines = []
    for setting in (setting for result in subject.results for setting in result.background.settings):
        nearby = tuple((role, _nearby(subject, str(file))) for role, file in setting.origin.arguments)
        origin = fact_text(setting.origin._replace(arguments=nearby))
        lines.append(Line(name_text(setting.subject), with_aside(setting_text(setting), origin)))
    yield _lines(labels.SETTINGS, lines, "run")


def trusted(subject: Subject) -> Iterator[Section]:
    by_reason: dict[str, dict[str, None]] = {}
    for name, why in (each for result in subject.results for each in result.background.trusted):
        by_reason.setdefault(why, {})[title_of(name)] = None
    yield _lines(
        labels.TRUSTED, (Line(listed(list(titles), None, "; "), why) for why, titles in by_reason.items()), "run"
    )


def taken_as_exact(subject: Subject) -> Iterator[Section]:
    names = (name for result in subject.results for name in result.context.taken_as_exact)
    yield _lines(labels.TAKEN_AS_EXACT, (Line("", title_of(name)) for name in names), "run")


def unused(subject: Subject) -> Iterator[Section]:
    entries = (entry for result in subject.results for entry in result.background.unused)
    yield _lines(labels.UNUSED, (Line("", entry.name, str(entry.place or "")) for entry in entries))


def notes(subject: Subject) -> Iterator[Section]:
    own = (note for result in subject.results for note in result.background.notes)
    yield _lines(labels.HOW_READ, (Line("", note_text(note), str(note.place or "")) for note in own))


def files_and_notes(subject: Subject) -> Iterator[Section]:
    """For a report that does not list its files."""
    files: dict[ReadAs, list[str]] = {}
    for file in dict.fromkeys(file for result in subject.results for file in result.files):
        if subject.verbose or file.read_as not in _USUAL_READINGS:
            files.setdefault(file.read_as, []).append(_nearby(subject, file.name))
    lines = [Line(listed(names, 8), read_as_text(how)) for how, names in files.items()]
    every = (note for result in subject.results for note in result.background.notes)
    own = sorted(every, key=lambda note: note.code not in _ASSUMPTIONS)  # a terminal shows only the first few
    yield _lines(labels.HOW_READ, [*lines, *(Line("", note_text(note), str(note.place or "")) for note in own)])


def not_checked(subject: Subject) -> Iterator[Section]:
    if len(subject.results) == 1:
        yield _lines(labels.NOT_CHECKED, (Line(*each) for each in subject.results[0].context.not_checked), "run")
        return
    texts = [(each, " ".join(labelled(*why) for why in each.context.not_checked)) for each in subject.results]
    yield _lines(labels.NOT_CHECKED, (Line(designation(result), text) for result, text in texts if text))


def rulesets(subject: Subject) -> Iterator[Section]:
    """With one ruleset, the head of the report says how its figures were checked."""
    lines = []
    for result in subject.results:
        if standard := result.standard:
            text = f"{standard.covers} {standard.verified}" if subject.market(result) else standard.covers
            lines += [Line(designation(result), text.strip())] if text.strip() else []
    yield _lines(labels.RULESETS, lines)


def verified(subject: Subject) -> Iterator[Section]:
    """For a report on several markets that leaves `rulesets` out."""
    own = ((result, result.standard.verified) for result in subject.results if result.standard)
    yield _lines(
        labels.RULESETS, (Line(designation(each), text) for each, text in own if text and subject.market(each))
    )


def inputs(subject: Subject) -> Iterator[Section]:
    files = dict.fromkeys(file for result in subject.results for file in result.files)
    rows = [(_nearby(subject, file.name), read_as_text(file.read_as), file.sha256) for file in files]
    columns = heading(labels.FILE, 1.25), heading(labels.READ_AS, 1.45), heading(labels.HASH, 2.65, is_code=True)
    yield Section(say(labels.INPUTS), Listing(columns, rows))
