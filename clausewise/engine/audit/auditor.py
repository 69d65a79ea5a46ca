"""From a submission to its audits: which rulesets, which edition, which decision rule."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ..dossier.attachments import attached_files
from ..dossier.layers import Submission
from ..language.evaluation.decision_rules import RULES
from ..problems import ClausewiseError, Problem, Unreadable, quoted, refusal, told
from ..quantities.cells import spelling_key
from ..quantities.dates import date_order_of, read_moment, start_of_day
from ..quantities.exact import Exact
from ..record.binding import read_record
from ..result import Amount, Choices, Fact, fact
from ..ruleset.catalog import Catalog
from ..ruleset.model import ATTACHMENTS, Edition, Ruleset
from .alternatives import excuse_other_choices
from .run import evaluate
from .verdict import Audit, EditionDoubt

_BY_DEFAULT, _BY_CHECKER = fact("the-default"), fact("by-checker")


def audits_of(
    submission: Submission, catalog: Catalog, choices: Choices, rulesets: Sequence[Ruleset] = ()
) -> list[Audit]:
    """One audit for each ruleset. What cannot be read gives an audit with errors, and never an exception."""
    files = [layer.file for layer in submission.layers if layer.file]
    record_id = ""
    years: dict[str, str] = {}
    try:
        record_id = submission.id
        wanted: list[tuple[str, Ruleset | ClausewiseError]] = [(each.id, each) for each in rulesets]
        wanted = wanted or _all_named(submission, catalog, years)
    except ClausewiseError as error:
        record_id = record_id or submission.id_by_name
        return [Audit(submission.source, record_id, errors=error.problems, files=files, choices=choices)]
    loaded = [ruleset for _, ruleset in wanted if isinstance(ruleset, Ruleset)]
    audits = []
    for name, ruleset in wanted:
        audit = Audit(submission.source, record_id, name, files=files, choices=choices)
        try:
            if isinstance(ruleset, ClausewiseError):
                raise ruleset
            audit.ruleset = ruleset
            _complete(audit, submission, ruleset, loaded, year := years.get(name, ""))
            if set(audit.files).issubset(files) and not any(layer.has_sheets for layer in submission.layers):
                audit.basis = submission, loaded, year
        except ClausewiseError as error:
            audit.errors, audit.files = error.problems, getattr(error, "files", files)
        audits.append(audit)
    return audits


def audited_again(audit: Audit, submission: Submission, company: Sequence[Ruleset], year: str) -> Audit:
    """Fills in a blank audit from the `basis` of an earlier one."""
    assert audit.ruleset
    _complete(audit, submission, audit.ruleset, company, year)
    return audit


def _complete(audit: Audit, submission: Submission, ruleset: Ruleset, company: Sequence[Ruleset], year: str) -> None:
    problems: list[Problem] = []
    edition = ruleset.editions[-1]
    try:
        audit.decision_rule, audit.decision_basis = _decision_rule(submission, audit.choices)
    except ClausewiseError as error:
        problems += error.problems
    try:
        edition = _edition(audit, submission, ruleset, company, year)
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
    if ATTACHMENTS not in edition.entries and ATTACHMENTS not in edition.tables:
        record.files += attached_files(submission)
    audit.run, audit.files = evaluate(edition, record, audit.decision_rule), list(dict.fromkeys(record.files))
    if audit.run.claims:
        excuse_other_choices(audit.run, lambda other: evaluate(edition, other, audit.decision_rule))


def _all_named(
    submission: Submission, catalog: Catalog, years: dict[str, str]
) -> list[tuple[str, Ruleset | ClausewiseError]]:
    """An override can add a ruleset, and never takes one away: the record might fail it."""
    own = submission.without_overrides() if submission.layers[-1].is_override else submission
    if own.setting("ruleset") in (None, submission.setting("ruleset")):
        return list(_named_rulesets(submission, catalog, years))
    named = dict(_named_rulesets(own, catalog, years))
    added = _named_rulesets(submission, catalog, {}) if submission.setting("ruleset") else ()
    return [*named.items(), *((name, ruleset) for name, ruleset in added if name not in named)]


def _named_rulesets(
    submission: Submission, catalog: Catalog, years: dict[str, str]
) -> Iterator[tuple[str, Ruleset | ClausewiseError]]:
    """`years` takes the year that follows each name, if any."""
    layer = submission.setting("ruleset")
    written = layer.get("ruleset") if layer else None
    names = _names_in(written, catalog) if isinstance(written, str) else written
    if not layer or not isinstance(names, list) or not names or not all(isinstance(name, str) for name in names):
        hint = "add `ruleset:` with an id that `clausewise rulesets` lists, or pass --ruleset"
        raise refusal("no-ruleset", "the record names no ruleset", (layer or submission.own).place_of("ruleset"), hint)
    for name in dict.fromkeys(names):
        try:
            ruleset = catalog.get(name)
            years[ruleset.id] = catalog.year_in(name) if ruleset.editions[0].name else ""
            yield ruleset.id, ruleset
        except ClausewiseError as error:
            place = layer.place_of("ruleset")
            yield (
                name,
                ClausewiseError(
                    Problem(p.code, p.message, place, p.hint) if not p.place else p for p in error.problems
                ),
            )


def _names_in(written: str, catalog: Catalog) -> list[str]:
    """A standard's own name has spaces, and may have commas, which also part several ids."""
    if not re.search(r"[\s,;\[]", written) or catalog.knows(written):
        return [written] if written else []
    names = []
    for part in filter(None, map(str.strip, re.split(r"[,;\[\]\n]", written))):
        names += part.split() if not catalog.knows(part) and any(map(catalog.knows, part.split())) else [part]
    return names


def _decision_rule(submission: Submission, choices: Choices) -> tuple[str, Fact]:
    if choices.decision_rule:
        return choices.decision_rule, _BY_CHECKER
    layer, written = submission.setting("decision_rule"), submission.text("decision_rule")
    if layer is None or written is None:
        return "simple", _BY_DEFAULT
    rule = spelling_key(written).replace("_", "-")
    if rule not in RULES:
        hint = told("write one of {rules}", rules=", ".join(RULES))
        raise refusal(
            "unknown-choice",
            told("{written} is not a decision rule", written=quoted(written)),
            layer.place_of("decision_rule"),
            hint,
        )
    return rule, fact("chosen-in", file=layer.document.file)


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
    order = ""
    if layer.habits:
        order = layer.habits.date_order
    elif not written[:4].isdigit():
        order = date_order_of(_texts(layer.document.data))
    try:
        return start_of_day(read_moment(written, order).seconds)
    except Unreadable as error:
        raise ClausewiseError([error.at(layer.place_of("date"), "date")]) from None


def _edition(audit: Audit, submission: Submission, ruleset: Ruleset, company: Sequence[Ruleset], year: str) -> Edition:
    editions, named = ruleset.editions, audit.choices.edition or submission.text("edition")
    layer = None if audit.choices.edition else submission.setting("edition")
    place = layer.place_of("edition") if layer else None
    if year and not named and (layer := submission.setting("ruleset")):
        named, place, company = year, layer.place_of("ruleset"), [ruleset]
    if named and not any(each.edition_named(named) for each in company):
        raise ruleset.no_such_edition(named, place)
    if editions[0].name is None:
        return editions[0]
    date = _test_date(submission)
    started = [each for each in editions if date is None or each.starts is None or each.starts <= date]
    chosen = ruleset.edition_named(named) if named else None
    if chosen and not layer:
        audit.edition_basis = _BY_CHECKER
        return chosen
    edition = chosen or (started or editions[:1])[-1]
    audit.edition_basis = fact("by-record") if chosen else _edition_basis(date, bool(started))
    if not started or edition is not started[-1]:
        dated = submission.setting("date")
        place = place or (dated.place_of("date") if dated else None)
        audit.edition_doubt = EditionDoubt(_edition_doubt(edition, started, editions[0], date), place)
    return edition


def _edition_basis(date: Exact | None, any_started: bool) -> Fact:
    if date is None:
        return fact("newest")
    return fact("in-force", date=Amount("day", date)) if any_started else fact("first")


def _edition_doubt(used: Edition, started: Sequence[Edition], first: Edition, date: Exact | None) -> Fact:
    if not started:
        return fact("before-editions", date=Amount("day", date), start=Amount("day", first.starts))
    if date is None:
        return fact("not-newest", named=used.name or "", edition=started[-1].name or "")
    return fact("not-in-force", named=used.name or "", edition=started[-1].name or "", date=Amount("day", date))
