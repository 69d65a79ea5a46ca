"""Audits a case. A desk does it this way, and so does `check` with a case that was exported."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.dossier.attachments import ATTACHED
from ..engine.dossier.discovery import Dossier, dossier_in
from ..engine.dossier.layers import Overrides
from ..engine.dossier.layouts.laying import layers_of
from ..engine.files.store import Listed
from ..engine.notes import InputFile, UnusedFile
from ..engine.problems import ClausewiseError
from ..engine.record.overrides import as_override
from ..engine.result import Choices
from ..engine.ruleset.catalog import Catalog
from ..engine.tables.mapping import as_yaml
from ..reporters.letterhead import Letterhead
from ..reporters.report import Report
from ..reporters.wording.templates import say
from ..review.across.saved import SavedQuestion, among_others
from .batch import Batch, whole
from .case import Contents, TypedRecord
from .checker import Checker
from .reporting import of_audits
from .settings import Given, Settings
from .unread import with_unread

Load = Callable[[str], bytes]  # a file, by its hash
_NO_RECORD = ("no-record", "not-a-record")


class Audited(NamedTuple):
    contents: Contents
    audits: list[Audit]
    unused: list[UnusedFile]
    settings: Settings

    @property
    def has_record(self) -> bool:
        """Not while it holds only a PDF, or a lab's own files with no layout."""
        return any(audit.run or audit.errors[0].code not in _NO_RECORD for audit in self.audits)

    @property
    def sources(self) -> list[str]:
        return list(dict.fromkeys(audit.source for audit in self.audits))

    def report(self, name: str, only: Sequence[Audit] = (), letterhead: Letterhead | None = None) -> Report:
        options, files = self.settings.as_options(), self.contents.files_as("dossier")
        if only and len(only) < len(self.audits):
            options["only"] = [only[0].source, only[0].ruleset_id]
        if self.contents.client:
            letterhead = (letterhead or Letterhead())._replace(client=self.contents.client)
        path = self.contents.name.partition("/")[0] or (files[0].name if len(files) == 1 else ".")
        report = Report([path] if self.contents.entries is None else [], options, unused=self.unused)
        report.letterhead = letterhead
        return of_audits(report, only or self.audits, name)


def store_of(contents: Contents, load: Load) -> Listed:
    unlisted = {file.name for file in contents.files if file.role != "dossier"}
    return Listed(contents.label, {file.name: file.sha256 for file in contents.files}, load, unlisted)


def without_layout(contents: Contents) -> Contents:
    return replace(contents, layout="", layout_name="", layout_adds=False)


def left_to_a_layout(plain: Audited, load: Load) -> Dossier:
    """`plain` is the case as it is without one. What its record reads is not left."""
    dossier = dossier_in(store_of(plain.contents, load), as_one=True)
    used = {file.name for audit in plain.audits for file in audit.files} if plain.has_record else set()
    dossier.others = [name for name in dossier.others if dossier.store.shown(name) not in used]
    return dossier


def audited(contents: Contents, load: Load, checkers: Settings) -> Audited:
    """What the checker sets goes before what the case has."""
    store, settings = store_of(contents, load), checkers
    try:
        settings = _settings(contents, load, checkers)
        batch = Batch(list(_sources(contents, store)), settings, whole)
        audits, unused = list(batch), batch.unused
    except ClausewiseError as error:
        return Audited(contents, [Audit(contents.name, contents.name, errors=error.problems)], [], settings)
    if contents.entries is not None:
        used = {file.name for audit in audits for file in audit.files}
        left = [name for name in store.names() if store.shown(name) not in used]
        audits = with_unread(audits, dossier_in(store, as_one=True), left, by_layout=False)
    attached = [InputFile(store.shown(x.name), x.sha256, ATTACHED, x.sha256) for x in contents.files_as("attachment")]
    audits = [
        replace(audit, source=audit.source or say("the upload"), files=list(dict.fromkeys([*audit.files, *attached])))
        for audit in audits
    ]
    return with_questions(Audited(contents, audits, unused, settings), contents.questions)


def with_questions(found: Audited, questions: Sequence[SavedQuestion]) -> Audited:
    by_record: dict[tuple[str, str | None], list[SavedQuestion]] = defaultdict(list)
    for question in questions:
        by_record[question.source, question.ruleset].append(question)
    audits = [
        replace(audit, among_others=among_others(audit.run, own))
        if audit.run and (own := by_record[audit.source, audit.ruleset_id])
        else audit
        for audit in found.audits
    ]
    return found._replace(contents=replace(found.contents, questions=tuple(questions)), audits=audits)


def _sources(contents: Contents, store: Listed) -> Iterator[Given | TypedRecord]:
    names = list(store.names())
    if contents.entries is not None:
        yield TypedRecord(contents.name, contents.entries)
    elif names:
        is_alone = len(names) == 1 and not contents.name and not contents.layout
        yield Given(names[0] if is_alone else "", store=store)


def _settings(contents: Contents, load: Load, checkers: Settings) -> Settings:
    store = store_of(contents, load)
    catalog = Catalog(checkers.ruleset_dirs, shipped=checkers.shipped_rules)
    settings = replace(
        checkers,
        rulesets=checkers.rulesets or tuple(map(catalog.get, contents.rulesets)),  # by id, and never a file
        choices=Choices._make(a or b for a, b in zip(checkers.choices, contents.choices, strict=True)),
        across=False,
    )
    if contents.decisions and not checkers.decisions:
        lines = "".join(f"  - {as_yaml(each)}\n" for each in contents.decisions)
        settings = replace(settings, decisions=_in_a_file(say("decisions"), f"format: 1\ndecisions:\n{lines}"))
    overrides: list[Given | Overrides] = list(_answers(contents, store))
    layout = _in_a_file(contents.layout_name or say("layout"), contents.layout) if contents.layout else None
    if layout and contents.layout_adds:
        left = left_to_a_layout(audited(without_layout(contents), load, checkers), load)
        overrides.insert(0, _added_by(layout, left, settings))
        layout = None
    return replace(settings, layout=layout, overrides=(*overrides, *checkers.overrides))


def _answers(contents: Contents, store: Listed) -> Iterator[Given | Overrides]:
    """Each goes over what came before it, and what was typed after it goes over it in turn."""
    answers = contents.files_as("answer")
    for count, file in enumerate(answers, 1):
        yield Given(file.name, store=store)
        keys = [key for key, then in contents.corrected.items() if min(then, len(answers)) == count]
        if later := {key: value for key, value in (contents.entries or {}).items() if key in keys}:
            yield Overrides((as_override(TypedRecord("", later).layer()),), None)


def _in_a_file(name: str, text: str) -> Given:
    data = text.encode(errors="backslashreplace")
    return Given(name, store=Listed("", {name: hashlib.sha256(data).hexdigest()}, lambda _: data))


def _added_by(given: Given, dossier: Dossier, settings: Settings) -> Overrides:
    layout = Checker(replace(settings, layout=given, overrides=())).layout
    assert layout
    return Overrides(tuple(map(as_override, layers_of(layout, dossier.store, "", dossier.files))), None)
