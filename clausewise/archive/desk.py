"""A desk: each change to a case is audited, held against the other cases, and kept as a revision."""

import hashlib
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.outcomes import VERDICTS, Verdict, ruling_over
from ..engine.problems import ClausewiseError
from ..engine.quantities.text import fold
from ..reporters import formats
from ..reporters.report import Report, today
from ..reporters.wording.language import current
from ..running.case import Contents
from ..running.case_audit import Audited, Load, audited, with_questions
from ..running.exported import Revision
from ..running.settings import Settings
from .cases import OPEN, Addition, CaseHeading, Cases, OvertakenError
from .neighbours import index_of, marks_in, questions_about
from .own_files import with_fitting_layout
from .preferences import Preferences
from .storage import Storage

Edit = Callable[[Contents], Contents]


class Change(NamedTuple):
    code: str
    names: tuple[str, ...] = ()
    files: Mapping[str, bytes] = {}  # that come with it, by their hashes


class Desk:
    def __init__(self, folder: Path | None, ruleset_dirs: tuple[str, ...] = ()) -> None:
        self.storage, self.ruleset_dirs = Storage(folder), ruleset_dirs
        self.cases, self.preferences = Cases(self.storage), Preferences(self.storage)
        self._recent = lru_cache(maxsize=4)(self._audited)

    def settings(self) -> Settings:
        return Settings(ruleset_dirs=self.ruleset_dirs, language=current())

    def _loader(self, files: Mapping[str, bytes]) -> Load:
        return lambda sha256: files[sha256] if sha256 in files else self.storage.load(sha256)

    def look(self, contents: Contents) -> Audited:
        """By today's rules, and in the language that is spoken now."""
        return self._recent(msgspec.json.encode(contents), current(), today())

    def _audited(self, encoded: bytes, language: str, day: str) -> Audited:
        return audited(msgspec.json.decode(encoded, type=Contents), self.storage.load, self.settings())

    def with_a_layout(self, contents: Contents, new_files: Mapping[str, bytes] | None = None) -> Contents:
        """A kept one, if it has none and just one fits."""
        return with_fitting_layout(contents, self.preferences.layouts(), self._loader(new_files or {}), self.settings())

    def start(self, edit: Edit, change: Change, draft: str | None = None) -> int:
        """A form that is sent again, as after Back, changes the case that it made."""
        while not (draft and (case := self.cases.from_draft(draft))):
            with suppress(OvertakenError):
                return self.cases.start(self.addition(edit(Contents()), change, 0, 1), draft)
        self.change(case.id, edit, change)
        return case.id

    def change(self, case: int, edit: Edit, change: Change) -> None:
        """The edit is made to the latest revision, and made again if another comes between."""
        while True:
            last = self.cases.revision(case)
            contents = edit(last.contents)
            if contents == last.contents and change.code != "again" and not change.files:
                return
            if (contents.files_as("dossier"), contents.entries) != (
                last.contents.files_as("dossier"),
                last.contents.entries,
            ):
                contents = replace(contents, questions=())
            with suppress(OvertakenError):
                self.cases.add(case, self.addition(contents, change, case, last.number + 1))
                if change.files:  # they may have mended a lost one
                    self._recent.cache_clear()
                return

    def delete(self, case: int) -> None:
        self.cases.delete(case)
        self._recent.cache_clear()

    def addition(self, contents: Contents, change: Change, case: int, number: int) -> Addition:
        found = audited(replace(contents, questions=()), self._loader(change.files), self.settings())
        marks = marks_in(found.audits)
        questions = questions_about(found.audits, marks, case, self.storage, self._audits_of)
        found = with_questions(found, [*(each for each in contents.questions if each.is_imported), *questions])
        report = found.report("json", letterhead=self.preferences.letterhead())
        data = b"".join(formats.render(report, "json"))
        made, sha256 = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime()), hashlib.sha256(data).hexdigest()
        revision = Revision(number, made, change.code, change.names, found.contents, verdict_of(found), sha256)
        return Addition([revision], _heading(found, report), index_of(marks), {**change.files, sha256: data})

    def _audits_of(self, case: int) -> list[Audit]:
        with suppress(ClausewiseError):  # it was deleted this very moment
            contents = replace(self.cases.revision(case).contents, questions=())
            return audited(contents, self.storage.load, self.settings()).audits
        return []


def verdict_of(found: Audited) -> Verdict | None:
    return min((audit.verdict for audit in found.audits), key=VERDICTS.index) if found.has_record else None


def title_of(found: Audited) -> str:
    if found.has_record and len(found.sources) == 1 and found.audits[0].id:
        return found.audits[0].id
    return found.contents.name or ", ".join(file.name for file in found.contents.files[:2])


def _heading(found: Audited, report: Report) -> CaseHeading:
    contents, verdict = found.contents, verdict_of(found)
    names = [
        cells.as_typed(0)
        for audit in found.audits
        if audit.run
        for cells in audit.run.record.entries.values()
        if cells.field.identifies and cells.field.kind in ("text", "choice")
    ]
    about = ", ".join(dict.fromkeys(filter(None, [contents.client, *names[:3], contents.layout_name])))
    rulesets = dict.fromkeys([*(audit.ruleset_id for audit in found.audits if audit.ruleset_id), *contents.rulesets])
    words = [title_of(found), about, *names, *(x.id for x in found.audits), *(file.name for file in contents.files)]
    words += [*rulesets, *(standard.standard for audit in found.audits if (standard := audit.ruleset))]
    return CaseHeading(
        _storable(title_of(found)),
        _storable(about),
        f" {' '.join(rulesets)} ",
        str(ruling_over(report.outcomes) or verdict) if verdict else OPEN,
        min((each.until for audit in found.audits for each in audit.decisions if each.until), default=""),
        _storable(fold(" ".join(dict.fromkeys(words)))),
    )


def _storable(text: str) -> str:
    """JSON can hold half a character."""
    return text.encode(errors="replace").decode()
