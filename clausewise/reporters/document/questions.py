"""What follows from the findings: what to ask the lab for, and the readings that they rest on."""

from collections.abc import Iterator

from ...engine.result import Need, clause_order
from ..wording import labels
from ..wording.inputs import need_text
from ..wording.templates import listed, say, with_aside
from .model import Line, LineList, Listing, Section, heading
from .subject import Subject, designation


def needs(subject: Subject) -> Iterator[Section]:
    wanted = sorted(_merged(subject), key=lambda need: need.only_documentation)
    if wanted and any(file.may_hold_entries for file in subject.results[0].unread):
        yield _listing(labels.NOT_FOUND, say(labels.LOOK_FIRST), wanted)
        return
    standards = listed([designation(result) for result in subject.results if result.context.needs], None, "; ")
    request = say(labels.REQUEST, record=subject.results[0].id, standards=standards)
    for title, only_documentation in ((labels.NEEDS, False), (labels.NEEDS_FOR_REPORT, True)):
        own = [need for need in wanted if need.only_documentation == only_documentation]
        is_first = own and own[0] is wanted[0]
        yield _listing(title, request if is_first else "", own)


def _listing(title: str, intro: str, wanted: list[Need]) -> Section:
    columns = heading(labels.SUPPLY, 2.4), heading(labels.TYPE_AS, 1.3, is_code=True), heading(labels.FOR_CLAUSES)
    rows = [(need_text(need), need.subject.name, listed(need.clauses, 4)) for need in wanted]
    return Section(
        say(title), Listing(columns, rows), intro, LineList([Line("", text, name) for text, name, _ in rows])
    )


def _merged(subject: Subject) -> list[Need]:
    """What several markets lack is asked for once."""
    found: dict[str, Need] = {}
    for result in subject.results:
        for need in result.context.needs:
            clauses = need.clauses if len(subject.results) == 1 else (subject.market(result),)
            need = need._replace(clauses=clauses)
            if earlier := found.get(need.subject.name):
                need = earlier._replace(
                    keys=tuple(dict.fromkeys(earlier.keys + need.keys)),
                    clauses=earlier.clauses + clauses,
                    only_documentation=earlier.only_documentation and need.only_documentation,
                )
            found[need.subject.name] = need
    return list(found.values())


def deciding_readings(subject: Subject) -> Iterator[Section]:
    lines = [
        Line(subject.of_market(result, with_aside(reading.subject, reading.clause)), reading.text)
        for result in subject.results
        for reading in sorted(result.context.deciding_readings, key=lambda each: clause_order(each.clause))
    ]
    yield Section(say(labels.DECIDING_READINGS), LineList(lines), say(labels.ABOUT_READINGS) if lines else "")
