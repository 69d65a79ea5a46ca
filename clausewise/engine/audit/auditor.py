"""From a submission to its audits: which rulesets, which edition, which decision rule."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ..language.decision import RULES
from ..problems import ClausewiseError, Problem, Unreadable, quoted, refusal
from ..quantities.cells import spelling_key
from ..quantities.dates import date_order_of, moment_text, read_moment, start_of_day
from ..quantities.exact import Exact
from ..record.binding import read_record
from ..record.discovery import stem
from ..record.layers import Submission
from ..ruleset.catalog import Catalog
from ..ruleset.model import Edition, Ruleset
from .findings import Detail
from .result import Audit, Choices
from .run import evaluate


def audits_of(
    submission: Submission, catalog: Catalog, choices: Choices, rulesets: Sequence[Ruleset] = ()
) -> list[Audit]:
    """One audit for each ruleset. What cannot be read gives an audit with errors, and never an exception."""
    files = [layer.file for layer in submission.layers if layer.file]
    record_id = stem(submission.source) if submission.source == submission.own.document.file else submission.source
    try:
        record_id = submission.text("id") or record_id
        wanted: list[tuple[str, Ruleset | ClausewiseError]] = [(each.id, each) for each in rulesets]
        wanted = wanted or list(_named_rulesets(submission, catalog))
    except ClausewiseError as error:
        return [Audit(submission.source, record_id, errors=error.problems, files=files, choices=choices)]
    loaded = [ruleset for _, ruleset in wanted if isinstance(ruleset, Ruleset)]
    audits = []
    for name, ruleset in wanted:
        audit = Audit(submission.source, record_id, name, files=files, choices=choices)
        try:
            if isinstance(ruleset, ClausewiseError):
                raise ruleset
            audit.ruleset = ruleset
            _complete(audit, submission, ruleset, loaded)
        except ClausewiseError as error:
            audit.errors, audit.files = error.problems, getattr(error, "files", files)
        audits.append(audit)
    return audits


def _complete(audit: Audit, submission: Submission, ruleset: Ruleset, company: Sequence[Ruleset]) -> None:
    problems: list[Problem] = []
    edition = ruleset.editions[-1]
    try:
        audit.decision_rule, audit.decision_reason = _decision_rule(submission, audit.choices)
    except ClausewiseError as error:
        problems += error.problems
    try:
        edition = _edition(audit, submission, ruleset, company)
    except ClausewiseError as error:
        problems += error.problems
    companions = [other for each in company if each is not ruleset for other in each.editions]
    try:
        record = read_record(submission, edition, companions)
    except ClausewiseError as error:
        error.problems = tuple(dict.fromkeys([*problems, *error.problems]))
        raise
    if problems:
        raise ClausewiseError(problems)
    notes = submission.setting("notes")
    audit.remarks = "; ".join(_texts(notes.get("notes"))) if notes else ""
    audit.run, audit.files = evaluate(edition, record, audit.decision_rule), list(dict.fromkeys(record.files))


def _named_rulesets(submission: Submission, catalog: Catalog) -> Iterator[tuple[str, Ruleset | ClausewiseError]]:
    layer = submission.setting("ruleset")
    written = layer.get("ruleset") if layer else None
    names = re.findall(r"[^\s,;\[\]]+", written) if isinstance(written, str) else written
    if not layer or not isinstance(names, list) or not names or not all(isinstance(name, str) for name in names):
        hint = "add `ruleset:` with an id that `clausewise rulesets` lists, or pass --ruleset"
        raise refusal("no-ruleset", "the record names no ruleset", (layer or submission.own).place_of("ruleset"), hint)
    for name in dict.fromkeys(names):
        try:
            ruleset = catalog.get(name)
            yield ruleset.id, ruleset
        except ClausewiseError as error:
            place = layer.place_of("ruleset")
            yield (
                name,
                ClausewiseError(
                    Problem(p.code, p.message, place, p.hint) if not p.place else p for p in error.problems
                ),
            )


def _decision_rule(submission: Submission, choices: Choices) -> tuple[str, str]:
    if choices.decision_rule:
        return choices.decision_rule, "set by the checker"
    layer, written = submission.setting("decision_rule"), submission.text("decision_rule")
    if layer is None or written is None:
        return "simple", "the default"
    rule = spelling_key(written).replace("_", "-")
    if rule not in RULES:
        hint = f"write one of {', '.join(RULES)}"
        raise refusal(
            "unknown-choice",
            f"{quoted(written)} is not a decision rule",
            layer.place_of("decision_rule"),
            hint,
        )
    return rule, f"chosen in {layer.document.file}"


def _texts(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict | list):
        for inner in data.values() if isinstance(data, dict) else data:
            yield from _texts(inner)


def _test_date(submission: Submission) -> Exact | None:
    layer, written = submission.setting("date"), submission.text("date")
    if layer is None or written is None:
        return None
    order = (
        layer.habits.date_order
        if layer.habits
        else ""
        if written[:4].isdigit()
        else date_order_of(_texts(layer.document.data))
    )
    try:
        return start_of_day(read_moment(written, order).seconds)
    except Unreadable as error:
        raise ClausewiseError([error.at(layer.place_of("date"), "date")]) from None


def _edition(audit: Audit, submission: Submission, ruleset: Ruleset, company: Sequence[Ruleset]) -> Edition:
    editions, named = ruleset.editions, audit.choices.edition or submission.text("edition")
    layer = None if audit.choices.edition else submission.setting("edition")
    place = layer.place_of("edition") if layer else None
    if named and not any(each.edition_named(named) for each in company):
        raise ruleset.no_such_edition(named, place)
    if editions[0].name is None:
        return editions[0]
    date = _test_date(submission)
    started = [each for each in editions if date is None or each.starts <= date]
    in_force = "the newest, as the record has no date" if date is None else f"in force on {moment_text(date)}"
    chosen = ruleset.edition_named(named) if named else None
    edition = chosen or (started or editions[:1])[-1]
    audit.edition_reason = (
        "set by the checker" if chosen and not layer else "named by the record" if chosen else in_force
    )
    if (not started or edition is not started[-1]) and (layer or not chosen):
        if started:
            text = f"the record names {edition.name}, but {started[-1].name} is {in_force}"
        else:
            text = f"no edition was {in_force}; the first took effect on {moment_text(editions[0].starts)}"
            audit.edition_reason = "named by the record" if chosen else "the first"
        dated = submission.setting("date")
        text += "; check the record's `date`, or pass --edition"
        audit.edition_doubt = Detail(text, place=place or (dated.place_of("date") if dated else None), cause=text)
    return edition
