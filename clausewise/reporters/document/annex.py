"""For whoever retraces the audit: formulas, readings and rule hashes. Only here do names and code appear."""

from collections.abc import Iterator
from itertools import groupby

from ...engine.outcomes import STATUSES
from ...engine.quantities.unknown import full_name
from ...engine.result import Read, Result, TraceStep
from ..wording import labels
from ..wording.amounts import key_text, title_of
from ..wording.file_notes import column_text
from ..wording.findings import check_title, finding_text
from ..wording.inputs import share_of_variance, step_definitions, step_formula, step_numbers, step_remark, step_value
from ..wording.templates import labelled, more, say, series_of, with_aside
from .front import MOST_ROWS, card
from .model import Cards, Cells, Fold, Folds, Line, LineList, Listing, Section, Working, heading, mark
from .subject import Subject


def rows(subject: Subject) -> Iterator[Section]:
    columns = heading(labels.ROW), heading(labels.STATUS, 0), heading(labels.FINDING, 3), heading(labels.PLACE)
    folds = []
    for result, check in subject.checks():
        own = sorted(check.findings, key=lambda finding: STATUSES.index(finding.status))[:MOST_ROWS]
        cells: list[Cells] = [
            (key_text(each.key), mark(each.status), finding_text(each), str(each.place or "")) for each in own
        ]
        cells += [(more(len(check.findings) - len(own)),)] if len(check.findings) > len(own) else []
        title = subject.of_market(result, with_aside(check_title(check.info), check.info.clause))
        folds += [Fold(title, "", check.info.id, inner=Listing(columns, cells))] if own else []
    yield Section(say(labels.ROWS), Folds(folds))


def values(subject: Subject) -> Iterator[Section]:
    own = ((result, value) for result in subject.results for value in result.values)
    yield Section(
        say(labels.VALUES),
        Cards(
            [
                card(each, 12, subject.of_market(of, with_aside(each.title, each.name) if each.title else each.name))
                for of, each in own
            ]
        ),
    )


def _by_value(result: Result) -> Iterator[list[tuple[Read, TraceStep]]]:
    roots = result.trace.roots if result.trace else ()
    return (list(same) for _, same in groupby(roots, lambda root: root[0].name))


def formulas(subject: Subject) -> Iterator[Section]:
    found: list[Cells] = []
    for result in subject.results:
        main = {value.name for value in result.headlines}
        found += [(market,)] if result.trace and (market := subject.market(result)) else []
        for same in _by_value(result):
            for read, step in same[: 8 if same[0][0].name in main else 1]:
                working = " → ".join(filter(None, [step_formula(step), step_numbers(step)])) or step_remark(step)
                found.append(
                    (
                        full_name(read.name, step.subject.key),
                        step_value(step),
                        series_of([working, *step_definitions(step)]),
                    )
                )
    columns = (
        heading(labels.ENTRY, 1.2, is_code=True),
        heading(labels.VALUE),
        heading(labels.FORMULA, 2.6, is_code=True),
    )
    yield Section(say(labels.FORMULAS), Listing(columns, found), say(labels.ABOUT_FORMULAS) if found else "")


def traces(subject: Subject) -> Iterator[Section]:
    folds = []
    for number, result in enumerate(subject.results):
        roots = result.trace.roots if result.trace else ()
        anchors = {read: f"{subject.anchor}-{number}-{read.name}-{read.row}" for read, _ in roots}
        counts = {value.name: len(value.figures) for value in result.values}
        for same in _by_value(result):
            name, title = same[0][0].name, subject.of_market(result, title_of(same[0][1].subject))
            own = [_fold(result, read, step, anchors) for read, step in same]
            if same[0][1].subject.key:
                rest = [Working(more(counts[name] - len(own)), "soft")] if counts[name] > len(own) else []
                folds.append(Fold(title, "", name, lines=rest, inner=Folds(own)))
            else:
                folds.append(own[0]._replace(label=title, name=name))
    yield Section(say(labels.FORMULAS), Folds(folds), say(labels.ABOUT_TRACES) if folds else "")


def _fold(result: Result, read: Read, step: TraceStep, anchors: dict[Read, str]) -> Fold:
    assert result.trace
    numbers = step_numbers(step)
    lines = [
        Working(say(labels.CLAUSE_NUMBER, clause=step.clause) if step.clause else "", "soft"),
        Working(step_formula(step), "code"),
        *(Working(each, "code") for each in step_definitions(step)),
        Working(f"= {numbers}" if numbers else "", "code"),
        Working(step_remark(step), place=str(step.place or "")),
    ]
    for inner in step.reads:
        behind = result.trace.steps[inner]
        text = with_aside(f"{full_name(inner.name, behind.subject.key)} = {step_value(behind)}", step_remark(behind))
        lines.append(Working(text, "input", anchors.get(inner, ""), str(behind.place or "")))
    lines.append(Working(more(step.more_rows), "soft"))
    lines += [Working(share_of_variance(share), "soft") for share in step.budget[:12]]
    lines += [Working(labelled(say(labels.READING), step.reading), "soft")] if step.reading else []
    return Fold(key_text(step.subject.key), step_value(step), "", anchors[read], [line for line in lines if line.text])


def readings(subject: Subject) -> Iterator[Section]:
    own = ((result, reading) for result in subject.results for reading in result.context.readings)
    found = [(each.clause, subject.of_market(result, each.subject), each.text) for result, each in own]
    columns = heading(labels.CLAUSE, 0.45), heading(labels.SUBJECT, 1.2), heading(labels.READING, 2.6)
    lines = LineList([Line(with_aside(title, clause), text) for clause, title, text in found])
    yield Section(say(labels.READINGS), Listing(columns, found), say(labels.ABOUT_READINGS) if found else "", lines)


def columns(subject: Subject) -> Iterator[Section]:
    own = dict.fromkeys(column for result in subject.results for column in result.background.columns)
    yield Section(say(labels.COLUMNS), LineList([Line("", column_text(each), str(each.place)) for each in own]))


def rule_files(subject: Subject) -> Iterator[Section]:
    files = dict.fromkeys(file for result in subject.results if result.standard for file in result.standard.files)
    head = heading(labels.FILE), heading(labels.HASH, 1.3, is_code=True)
    yield Section(say(labels.RULE_FILES), Listing(head, [(file.name, file.sha256) for file in files]))
