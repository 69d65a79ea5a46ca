"""What follows from the findings: what to ask the lab for, and the readings that they rest on."""

from collections.abc import Iterable, Iterator

from ...engine.result import Fact, Need, clause_order
from ..wording import labels
from ..wording.inputs import need_text
from ..wording.templates import listed, say, with_aside
from .model import Line, LineList, Listing, Section, heading
from .subject import Subject, designation


def needs(subject: Subject) -> Iterator[Section]:
    wanted = sorted(_merged(subject), key=lambda need: (not need.is_certain, need.only_documentation))
    certain = [need for need in wanted if need.is_certain]
    if wanted and any(file.may_hold_entries for file in subject.results[0].unread):
        yield _listing(labels.NOT_FOUND, say(labels.LOOK_FIRST), certain)
        return
    standards = listed([designation(result) for result in subject.results if result.context.needs], None, "; ")
    request = say(labels.REQUEST, record=subject.results[0].id, standards=standards)
    if any(result.decision_rule != "simple" for result in subject.results):
        request = f"{request} {say(labels.WITH_UNCERTAINTY)}"
    for title, only_documentation in ((labels.NEEDS, False), (labels.NEEDS_FOR_REPORT, True)):
        own = [need for need in certain if need.only_documentation == only_documentation]
        is_first = own and own[0] is wanted[0]
        yield _listing(title, request if is_first else "", own)
    if later := wanted[len(certain) :]:
        yield _listing(labels.NEEDS_IF, say(labels.ABOUT_NEEDS_IF), later)


def _listing(title: str, intro: str, wanted: list[Need]) -> Section:
    """A reason that several entries share, such as a test by another method, is said with the first."""
    columns = heading(labels.SUPPLY, 2.4), heading(labels.TYPE_AS, 1.3, is_code=True), heading(labels.FOR_CLAUSES)
    rows = []
    for before, need in zip([None, *wanted], wanted, strict=False):
        is_said = before and before.why_again == need.why_again
        text = need_text(need._replace(why_again=None) if is_said else need)
        rows.append((text, need.subject.name, listed(need.clauses, 4)))
    return Section(
        say(title), Listing(columns, rows), intro, LineList([Line("", text, name) for text, name, _ in rows])
    )


def _merged(subject: Subject) -> list[Need]:
    if len(subject.results) == 1:
        return list(subject.results[0].context.needs)
    own = ((subject.market(result), need) for result in subject.results for need in result.context.needs)
    return merged_needs(need._replace(clauses=(market,)) for market, need in own)


def merged_needs(needs: Iterable[Need]) -> list[Need]:
    """What several markets lack is asked for once, with each market's reason."""
    found: dict[tuple[str, Fact | None], Need] = {}
    for need in needs:
        if earlier := found.get((need.subject.name, need.why_again)):
            need = earlier._replace(
                keys=tuple(dict.fromkeys(earlier.keys + need.keys)),
                clauses=earlier.clauses + need.clauses,
                only_documentation=earlier.only_documentation and need.only_documentation,
                is_certain=earlier.is_certain or need.is_certain,
            )
        found[need.subject.name, need.why_again] = need
    certain = {need.subject.name for need in found.values() if need.is_certain}
    return [need for need in found.values() if need.is_certain or need.subject.name not in certain]


def deciding_readings(subject: Subject) -> Iterator[Section]:
    lines = [
        Line(subject.of_market(result, with_aside(reading.subject, reading.clause)), reading.text)
        for result in subject.results
        for reading in sorted(result.context.deciding_readings, key=lambda each: clause_order(each.clause))
    ]
    yield Section(say(labels.DECIDING_READINGS), LineList(lines), say(labels.ABOUT_READINGS) if lines else "")
