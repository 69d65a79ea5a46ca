"""What `--with` changed, beside what it replaced. It stands on the first page, since the verdict rests on it."""

from collections.abc import Iterator, Sequence

from ...engine.result import Override
from ..summary import SummaryRow
from ..wording import labels
from ..wording.overrides import change_text, subject_text
from ..wording.templates import labelled, say
from .model import Line, Section, first_lines
from .subject import Subject

_MOST = 200


def overrides(subject: Subject) -> Iterator[Section]:
    yield _section([("", change) for result in subject.results for change in result.overrides])


def overrides_of_many(rows: Sequence[SummaryRow]) -> Section:
    """What was added to many records alike, such as a buyer's limit, is said once."""
    sources: dict[Override, dict[str, None]] = {}
    for row in rows:
        for change in row.overrides:
            sources.setdefault(change, {})[row.source] = None
    return _section([(next(iter(own)) if len(own) == 1 else "", change) for change, own in sources.items()])


def _section(changes: list[tuple[str, Override]]) -> Section:
    """What replaced or removed something comes first."""
    ordered = sorted(changes, key=lambda each: each[1].replaced is None)
    intro = say(labels.ASK_WHY) if ordered and ordered[0][1].replaced is not None else ""
    return Section(say(labels.OVERRIDES), first_lines((_line(*each) for each in ordered), _MOST), intro)


def _line(record: str, change: Override) -> Line:
    new, old = change.place, change.replaced_place
    place = say(labels.BOTH_PLACES, first=new, second=old) if new and old else str(new or old or "")
    return Line(labelled(record, subject_text(change)), change_text(change), place)
