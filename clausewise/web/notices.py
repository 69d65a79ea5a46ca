"""What the page says beside a verdict, from more than the audit itself."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache

from ..engine.notes import Override, UnreadFile
from ..engine.problems import ClausewiseError
from ..engine.quantities.text import fold
from ..reporters.document.model import Paper
from ..reporters.wording.file_notes import unread_name, unread_texts
from ..reporters.wording.overrides import override_text, subject_text
from ..reporters.wording.templates import labelled, listed, say, with_aside
from ..running.case import Contents
from ..running.case_audit import Audited, Load, audited
from ..running.settings import Settings
from .posted import pdf_of

_FIGURE = re.compile(r"\d+(?:[.,]\d+)*")
_LARGEST_PDF = 30_000_000  # bytes, up to which its text is searched


def of_another_standard(found: Audited, load: Load, settings: Settings) -> list[str]:
    """The standard that was chosen on the page goes before the one that a record names."""
    contents = found.contents
    if not contents.rulesets or contents.entries is not None or contents.layout:
        return []
    as_named = audited(Contents(contents.name, tuple(contents.files_as("dossier"))), load, settings)
    others = {x.ruleset.standard: None for x in as_named.audits if x.ruleset and x.ruleset.id not in contents.rulesets}
    chosen = {audit.ruleset.standard: None for audit in found.audits if audit.ruleset}
    text = say(
        "The record says that it follows {named}. It was checked against {chosen} instead, which was chosen here.",
        named=listed(list(others), None, "; "),
        chosen=listed(list(chosen), None, "; "),
    )
    return [text] if others else []


def with_notices(paper: Paper, notices: list[str], unread: Sequence[UnreadFile]) -> Paper:
    """A report's own words on unread files tell of a terminal, so the page has others."""
    if unread:
        message = (
            "Not read, so the verdict leaves out what they hold: {files}. Have them read, only hashed, or removed."
        )
        notices = [say(message, files=listed(list(map(unread_name, unread)), 10, "; ")), *notices]
    return paper._replace(warnings=[*notices, *(each for each in paper.warnings if each not in unread_texts(unread))])


def _from_answers(found: Audited) -> list[Override]:
    answers = {found.contents.shown(file.name) for file in found.contents.files_as("answer")}
    changes = (each for audit in found.audits if audit.run for each in audit.run.record.overrides)
    return [each for each in dict.fromkeys(changes) if each.place and each.place.file in answers]


def changed_by_answers(found: Audited) -> list[str]:
    texts = [override_text(each) for each in _from_answers(found) if isinstance(each.replaced, str)]
    text = say("The lab's answer changed what was given before. Ask why: {changes}", changes=listed(texts, 6, "; "))
    return [text] if texts else []


def given_by_answers(found: Audited) -> list[str]:
    texts = [labelled(subject_text(x), x.value) for x in _from_answers(found) if isinstance(x.value, str)]
    text = say(
        "The lab's answer gave these. What you change here goes over it: {changes}", changes=listed(texts, 12, "; ")
    )
    return [text] if texts else []


def _readings(figure: str) -> set[Decimal]:
    """With either mark as the decimal one."""
    spelt = (figure.replace(other, "").replace(mark, ".") for mark, other in (".,", ",."))
    return {Decimal(each) for each in spelt if each.count(".") < 2 and not re.match(r"0\d", each)}


@lru_cache(maxsize=8)
def _figures_in(sha256: str, load: Load) -> frozenset[Decimal]:
    """None, if it is a scan or cannot be read."""
    with suppress(ClausewiseError):
        from ..review.saved_pdf import page_lines

        text = fold(" ".join(page_lines(data, ""))) if len(data := load(sha256)) <= _LARGEST_PDF else ""
        text += " " + re.sub(r"(?<=\d) (?=\d{3}\b)", "", text)
        return frozenset(reading for figure in _FIGURE.findall(text) for reading in _readings(figure))
    return frozenset()


def not_in_the_pdf(found: Audited, load: Load) -> list[str]:
    if found.contents.entries is None or (pdf := pdf_of(found.contents)) is None:
        return []
    if not (printed := _figures_in(pdf.sha256, load)):
        return [say("No text could be read in {file}, so compare the typed figures with it by eye.", file=pdf.name)]
    absent = {labelled(title, typed): None for title, typed in _typed_figures(found) if _is_absent(typed, printed)}
    text = say("Typed, but not found in {file}: {figures}", file=pdf.name, figures=listed(list(absent), 8, "; "))
    return [text] if absent else []


def _is_absent(typed: str, printed: frozenset[Decimal]) -> bool:
    figures = (_FIGURE.search(part) for part in typed.split("±"))
    return any(each and _readings(each[0]) and printed.isdisjoint(_readings(each[0])) for each in figures)


def _typed_figures(found: Audited) -> Iterator[tuple[str, str]]:
    for record in (audit.run.record for audit in found.audits if audit.run):
        for columns, keys in ((record.entries, None), *((x.columns, x.keys) for x in record.tables.values())):
            for cells in (x for x in columns.values() if x.field.kind in ("quantity", "number") and not x.field.chosen):
                title = cells.field.title or cells.field.name
                for row in (row for row in range(len(cells.texts)) if cells.place(row).file == say("typed entries")):
                    yield with_aside(title, listed(keys[row]) if keys else ""), cells.as_typed(row)
