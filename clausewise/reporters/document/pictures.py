"""The charts of a report, each with a title of its own."""

from collections import Counter
from collections.abc import Iterator

from ...engine.result import Plot, Scales
from ..wording import labels
from ..wording.templates import say, whole_number
from .model import Picture, Pictures, Section
from .plots import MOST_SERIES, plot_svg
from .scales import scales_svg
from .subject import Subject

_MOST_PANELS = 4


def charts(subject: Subject) -> Iterator[Section]:
    pictures = [
        picture._replace(title=subject.of_market(result, picture.title))
        for result in subject.results
        for chart in result.charts
        for picture in _pictures(chart)
    ]
    yield Section(say(labels.CHARTS), Pictures(list(_numbered(pictures))))


def _pictures(chart: Plot | Scales) -> Iterator[Picture]:
    if isinstance(chart, Scales):
        yield Picture(chart.title, scales_svg(chart))
        return
    for start in range(0, min(len(chart.series), _MOST_PANELS * MOST_SERIES), MOST_SERIES):
        panel = chart._replace(series=chart.series[start : start + MOST_SERIES])
        yield Picture(chart.title, plot_svg(panel), " ".join(_notes(chart)))


def _notes(plot: Plot) -> Iterator[str]:
    if plot.left_out:
        yield say(labels.NO_VALUE, count=whole_number(plot.left_out))
    if plot.ranges:
        yield say(labels.AT_BOUND, count=whole_number(plot.ranges))
    if len(plot.series) > _MOST_PANELS * MOST_SERIES:
        yield say(labels.FIRST_SERIES, shown=_MOST_PANELS * MOST_SERIES, total=whole_number(len(plot.series)))
    if plot.is_thinned:
        yield say(labels.THINNED)


def _numbered(pictures: list[Picture]) -> Iterator[Picture]:
    totals = Counter(picture.title for picture in pictures)
    seen: Counter[str] = Counter()
    for picture in pictures:
        title = picture.title
        seen[title] += 1
        if totals[title] > 1:
            picture = picture._replace(title=say(labels.PART_OF, title=title, number=seen[title], total=totals[title]))
        yield picture
