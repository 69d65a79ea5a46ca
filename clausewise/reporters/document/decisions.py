"""A person's word on findings. It stands on the first page, beside the verdict that it leaves as it is."""

from collections.abc import Iterator, Sequence

from ...engine.outcomes import Ruling
from ...engine.result import Decided, Decision, Fact, Result, Unapplied
from ..summary import SummaryRow
from ..wording import labels
from ..wording.decisions import decided_title, decision_text, entry_name, signed_text, unapplied_text
from ..wording.templates import labelled, say, whole_number
from .findings import lines_of
from .model import Entries, Entry, Line, LineList, Section, first_lines, mark
from .subject import Subject

_MOST = 200


def accepted(subject: Subject) -> Iterator[Section]:
    """Rows of one check that were accepted alike stand together."""
    alike: dict[object, tuple[Result, list[Decided]]] = {}
    for result in subject.results:
        for each in (each for each in result.decided if each.decision.ruling == Ruling.ACCEPTED):
            name = result.ruleset, each.info, each.findings[0].status, decision_text(each.decision)
            alike.setdefault(name, (result, []))[1].append(each)
    yield Section(say(labels.ACCEPTED), Entries([_entry(subject, *each) for each in alike.values()]))


def _entry(subject: Subject, result: Result, same: list[Decided]) -> Entry:
    first, findings = same[0], [finding for each in same for finding in each.findings]
    assert first.info
    lines = lines_of(findings, len(findings), 0, 3 if len(same) == 1 else len(same))
    remarks = [
        Line(say(labels.REASON), first.decision.reason),
        Line(say(labels.DECIDED_BY), signed_text(first.decision)),
    ]
    title, market = decided_title(first), subject.market(result)
    return Entry(mark(findings[0].status), first.info.clause, title, market, lines, remarks)


def known(subject: Subject) -> Iterator[Section]:
    lines = [
        Line(subject.of_market(result, decided_title(each)), decision_text(each.decision), str(each.decision.place))
        for result in subject.results
        for each in result.decided
        if each.decision.ruling == Ruling.KNOWN
    ]
    yield Section(say(labels.KNOWN), first_lines(lines, _MOST))


def unapplied(subject: Subject) -> Iterator[Section]:
    lines = (_unapplied_line("", each) for result in subject.results for each in result.unapplied)
    yield Section(say(labels.UNAPPLIED), first_lines(lines, _MOST))


def _unapplied_line(record: str, each: Unapplied) -> Line:
    return Line(labelled(record, entry_name(each.decision)), unapplied_text(each), str(each.decision.place))


def decisions_of_many(rows: Sequence[SummaryRow]) -> Iterator[Section]:
    for ruling, title in ((Ruling.ACCEPTED, labels.ACCEPTED), (Ruling.KNOWN, labels.KNOWN)):
        own = ((row, each) for row in rows for each in row.decided if each.ruling == ruling)
        lines = (Line(labelled(row.id, entry_name(each)), decision_text(each)) for row, each in own)
        yield Section(say(title), first_lines(lines, _MOST))
    lines = (_unapplied_line(row.id, each) for row in rows for each in row.unapplied)
    yield Section(say(labels.UNAPPLIED), first_lines(lines, _MOST))


def as_unapplied(unmet: Sequence[Decision]) -> list[Unapplied]:
    return [Unapplied(decision, "unused", Fact("record-absent")) for decision in unmet]


def unmet_decisions(unmet: Sequence[Decision]) -> Section:
    """A report goes to a client, so only a terminal names the other records in the auditor's file."""
    places = first_lines((Line("", str(each.place)) for each in unmet), 10, "run")
    lines: LineList = first_lines((_unapplied_line(x.decision.record, x) for x in as_unapplied(unmet)), _MOST)
    intro = say(labels.UNMET, count=whole_number(len(unmet)))
    return Section(say(labels.UNAPPLIED), places, intro, lines, topic="unmet", part="background")
