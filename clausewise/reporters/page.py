"""One audit as the content of a document. HTML, PDF and Markdown lay out this same content."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, islice
from typing import NamedTuple

from ..engine.audit import digest
from ..engine.audit.findings import Finding, Heading
from ..engine.audit.probe import Read
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS, worst_of
from ..engine.audit.trace import Step, budget, step_of
from . import charts, grouping
from .plain import listed, percent
from .wording.reading import column_text, note_text, read_as_text

MOST_ROWS = 100  # of one check or value; the JSON report has them all
_WORDS = {PASS: "met", FAIL: "not met", INCONCLUSIVE: "undecided"}


class Table(NamedTuple):
    """In the column called Status or Verdict, cells are statuses or verdicts."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    intro: str = ""


class Headline(NamedTuple):
    title: str
    values: list[tuple[str, str]]  # key, and value
    more: int


class Entry(NamedTuple):
    """A finding, as a row of the table of all checks."""

    label: str
    status: str
    found: str
    limit: str
    margin: str
    remark: str
    place: str


class CheckRows(NamedTuple):
    """`shown` is the worst rows or, if all pass, the closest one."""

    heading: Heading
    status: str
    total: int
    shown: list[Entry]
    every: list[Entry]


class ValueRows(NamedTuple):
    name: str
    title: str
    headline: bool
    steps: list[tuple[Read, Step, list[tuple[Read, Step]]]]  # each with the steps that it reads
    more: int


def entries_of(finding: Finding) -> list[Entry]:
    """One for each comparison that decided it."""
    detail = finding.detail
    remarks = [f"needs {listed(list(detail.missing), 4)}"] if detail.missing and finding.status == INCONCLUSIVE else []
    remarks += [detail.cause] if detail.cause else []
    if finding.probability is not None:
        remarks.append(f"probability of conformity {percent(finding.probability)}")
    entries = [Entry(finding.label, finding.status, "", "", "", "", str(detail.place or ""))] * (
        len(detail.measures) or 1
    )
    for at, each in enumerate(detail.measures):
        found = f"{each.subject}: {each.found}" if len(detail.measures) > 1 else each.found
        found += f" ({each.among})" if each.among else ""
        entries[at] = entries[at]._replace(found=found, limit=each.limit, margin=each.margin)
    return [*entries[:-1], entries[-1]._replace(remark="; ".join(remarks))]


def entry_of(finding: Finding) -> Entry:
    entries = entries_of(finding)
    return Entry(*("; ".join(dict.fromkeys(filter(None, texts))) for texts in zip(*entries, strict=True)))


def _figure_name(claim: Finding) -> str:
    value = claim.run.edition.values[claim.heading.id.removeprefix("stated:")]
    return ", ".join(filter(None, [value.title or value.name, claim.label]))


def _more(rows: list[Sequence[str]], total: int) -> list[Sequence[str]]:
    if total <= len(rows):
        return rows
    return [*rows, [f"and {total - len(rows):,} more", *[""] * (len(rows[0]) - 1)]]


@dataclass
class Page:
    audit: Audit

    @property
    def standard(self) -> str:
        audit = self.audit
        if audit.ruleset is None:
            return audit.ruleset_id or ""
        edition = f", edition {audit.edition} ({audit.edition_reason})" if audit.edition else ""
        return f"{audit.ruleset.standard}: {audit.ruleset.title}{edition}"

    @property
    def warnings(self) -> list[str]:
        notice = self.audit.ruleset.notice if self.audit.ruleset else ""
        return list(filter(None, [notice, *digest.waivers(self.audit)]))

    @property
    def facts(self) -> list[tuple[str, str]]:
        audit, ruleset = self.audit, self.audit.ruleset
        facts = [("Record", audit.source), ("Checks", grouping.tally_text(audit) if audit.run else "")]
        facts += [("Covers", ruleset.covers), ("Figures", ruleset.verified)] if ruleset else []
        facts.append(("Taken as exact", ", ".join(digest.exact_inputs(audit))))
        return [(name, text) for name, text in [*facts, ("Record's notes", audit.remarks)] if text]

    @cached_property
    def headlines(self) -> list[Headline]:
        found = []
        for rule, same in groupby(self.audit.figures(True), lambda each: each.rule):
            figures = list(same)
            values = [(each.label, each.text) for each in figures[:8]]
            found.append(Headline(rule.title or rule.name, values, len(figures) - len(values)))
        return found

    @cached_property
    def findings(self) -> list[tuple[str, list[grouping.Block]]]:
        failed = grouping.failures(self.audit, 12)
        sections = [
            ("Failures, and what to do", [block for block in failed if block.heading.kind != "advisory"]),
            ("Checks that the record does not decide", grouping.undecided(self.audit, 12)),
            ("Recommendations that were not followed", [block for block in failed if block.heading.kind == "advisory"]),
        ]
        return [section for section in sections if section[1]]

    @cached_property
    def front_tables(self) -> list[Table]:
        tables = [self._errors(), self._conformity(), self._missing(), self._stated(), *self._budgets()]
        return [table for table in tables if table.rows]

    @cached_property
    def back_tables(self) -> list[Table]:
        audit = self.audit
        unverified = [each for group in self._claims() for each in group[:MOST_ROWS] if each.status == INCONCLUSIVE]
        not_checked = audit.run.edition.not_checked if audit.run else {}
        rule_files = audit.ruleset.files if audit.ruleset else ()
        tables = [
            Table("Readings that were applied", ("Clause", "Subject", "Reading"),
                  [(rule.clause, rule.title or rule.name, rule.reading) for rule in digest.readings(audit)],
                  "A reading is this ruleset's choice where the text is unclear or misprinted."),
            Table("Figures that could not be verified", ("Figure", "Why", "Place"),
                  [(_figure_name(each), each.detail.text, str(each.detail.place or "")) for each in unverified]),
            Table("Clauses that were not checked", ("Clause", "Why"),
                  sorted(not_checked.items(), key=lambda item: digest.clause_order(item[0]))),
            Table("Choices and defaults", ("Entry", "Value", "Origin"), digest.settings(audit)[: 2 * MOST_ROWS]),
            Table("Entries that were not used", ("Entry", "Place"),
                  [(note.name, str(note.place or "")) for note in audit.unused]),
            Table("Notes on reading the files", ("Note", "Place"),
                  [(note_text(note), str(note.place or "")) for note in audit.notes[:MOST_ROWS]]),
            Table("Columns that were read", ("Column", "Place"),
                  [(column_text(c), str(c.place)) for c in audit.columns]),
            Table("Inputs", ("File", "Read as", "SHA-256"),
                  [*((file.name, read_as_text(file.read_as), file.sha256) for file in audit.files),
                   *((file.name, "ruleset", file.sha256) for file in rule_files)]),
        ]  # fmt: skip
        return [table for table in tables if table.rows]

    def _errors(self) -> Table:
        rows = [(each.location or "", each.message, each.hint) for each in self.audit.errors]
        return Table("Problems to mend", ("Place", "Problem", "What to do"), rows)

    def _conformity(self) -> Table:
        statement, findings = digest.conformity(self.audit), digest.requirements(self.audit)
        rows: list[Sequence[str]] = []
        for finding in sorted(findings, key=lambda each: each.status == PASS)[:MOST_ROWS]:
            what = f"{finding.heading.title}{': ' + finding.label if finding.key else ''}"
            for at, entry in enumerate(entries_of(finding)):
                head = ("", "", "") if at else (what, finding.heading.clause, _WORDS[finding.status])
                rows.append((*head, entry.found, entry.limit, "; ".join(filter(None, [entry.margin, entry.remark]))))
        intro = ""
        if statement:
            intro = f"Decision rule ({self.audit.decision_reason}). {statement.rule_text}. "
            intro += "The statement covers only the results below, of the items that were tested."
            if self.audit.verdict in ("invalid", "incomplete"):
                intro += f" The verdict is {self.audit.verdict}, so they do not show that the product conforms."
        header = ("Requirement", "Clause", "Status", "Result", "Limit", "Margin")
        return Table("Statement of conformity", header, _more(rows, len(rows) + len(findings) - MOST_ROWS), intro)

    def _missing(self) -> Table:
        rows = []
        for need in digest.needs(self.audit):
            what = f"{need.title or need.name}{f' ({need.form})' if need.form else ''}"
            what += f", for {listed(list(need.rows), 6)}" if need.rows else ""
            rows.append((what, need.name, listed(sorted(need.clauses, key=digest.clause_order), 4)))
        return Table(
            "What is missing", ("Please supply", "Entry", "For clauses"), rows, "A list to send to the laboratory."
        )

    def _claims(self) -> list[list[Finding]]:
        return [group for group in self.audit.groups if group[0].heading.kind == "stated"]

    def _stated(self) -> Table:
        rows: list[Sequence[str]] = []
        total = 0
        for group in self._claims():
            decided = sorted(
                (each for each in group if each.status != INCONCLUSIVE), key=lambda each: each.status == PASS
            )
            total += len(decided)
            for finding in decided[:MOST_ROWS]:
                entry = entry_of(finding)
                rows.append((_figure_name(finding), entry.limit, entry.found, entry.status, entry.remark))
        intro = "They agree if they differ by no more than half a unit of the stated figure's last digit, plus 0.5 %."
        return Table(
            "Stated against recomputed values",
            ("Figure", "Stated", "Recomputed", "Status", "Remark"),
            _more(rows, total),
            intro,
        )

    def _budgets(self) -> list[Table]:
        run = self.audit.run
        tables: list[Table] = []
        if run is None or not run.has_uncertainty:
            return []
        for figure in sorted(islice(self.audit.figures(), 2000), key=lambda each: not each.rule.headline):
            if len(tables) < 6 and (shares := budget(run, figure.value, figure.rule.field.type)):
                name = f"{figure.rule.title or figure.rule.name}{', ' + figure.label if figure.key else ''}"
                rows: list[Sequence[str]] = [
                    (s.name, s.input, f"± {s.contribution}", f"{s.percent:.1f} %") for s in shares[:12]
                ]
                header = ("Input", "Value", "Contribution (k = 2)", "Share of the variance")
                tables.append(Table(f"Uncertainty budget: {name}", header, _more(rows, len(shares)), figure.text))
        return tables

    @cached_property
    def figures(self) -> list[charts.Figure]:
        return list(charts.figures(self.audit.run)) if self.audit.run else []

    @cached_property
    def checks(self) -> list[CheckRows]:
        found = []
        for group in grouping.in_clause_order(self.audit):
            status = worst_of([finding.status for finding in group])
            if group[0].heading.kind == "stated" or status == NOT_APPLICABLE:
                continue
            worst = [finding for finding in group if finding.status == status]
            if status == PASS:
                worst = [
                    min(worst[:2000], key=lambda each: min((m.closeness for m in each.detail.measures), default=0))
                ]
            every = sorted(group, key=lambda each: each.status != status)[:MOST_ROWS] if len(group) > 1 else []
            unlike = list({each.detail.text: each for each in worst[:MOST_ROWS][::-1]}.values())[::-1]
            shown = [entry for each in unlike[: 1 if status == INCONCLUSIVE else 3] for entry in entries_of(each)]
            found.append(CheckRows(group[0].heading, status, len(group), shown, list(map(entry_of, every))))
        return found

    @property
    def not_applicable(self) -> list[Heading]:
        groups = grouping.in_clause_order(self.audit)
        return [group[0].heading for group in groups if all(each.status == NOT_APPLICABLE for each in group)]

    def values(self, most_rows: int, most_reads: int) -> list[ValueRows]:
        run, found = self.audit.run, []
        for rule, same in groupby(self.audit.figures(), lambda each: each.rule):
            assert run
            reads = [Read(rule.name, figure.row) for figure in same]
            steps = [(read, step_of(run, read, most_reads)) for read in reads[:most_rows]]
            nested = [(read, step, [(inner, step_of(run, inner, 0)) for inner in step.reads]) for read, step in steps]
            found.append(ValueRows(rule.name, rule.title, rule.headline, nested, len(reads) - len(steps)))
        return found
