"""One check on one row, put into words when someone looks at it."""

from collections.abc import Iterator
from typing import NamedTuple

from ..language.state import MEMO, key_of, label, members, row_at
from ..language.tree import Aggregate, Call, Choice, Logic, Node, Reference
from ..problems import Place
from ..quantities.unknown import Unknown, merged
from ..ruleset.model import Check, Derived
from .display import digits_apart, shown
from .measures import Measure, Measurer
from .probe import Probe
from .run import FAIL, INCONCLUSIVE, NOT_APPLICABLE, PASS, Outcome, Run, applies
from .stated import Claim, Suspects, likely_cause


class Heading(NamedTuple):
    """What the findings of one check share."""

    id: str
    kind: str
    clause: str
    title: str
    advice: str = ""
    reading: str = ""


class Detail(NamedTuple):
    text: str = ""
    measures: tuple[Measure, ...] = ()
    missing: tuple[str, ...] = ()
    place: Place | None = None
    cause: str = ""  # of a stated figure's error, or why no input would settle the check


class Finding:
    __slots__ = ("_detail", "_subject", "heading", "key", "row", "run", "status")

    def __init__(
        self,
        heading: Heading,
        key: tuple[str | int, ...],
        status: str,
        run: Run,
        subject: Outcome | Claim | Detail,
        row: int | None,
    ) -> None:
        self.heading, self.key, self.status, self.run, self.row = heading, key, status, run, row
        self._subject = subject
        self._detail = subject if isinstance(subject, Detail) else None

    @property
    def detail(self) -> Detail:
        if self._detail is None:
            if isinstance(self._subject, Claim):
                self._detail = _claim_detail(self.run, self.heading.id.partition(":")[2], self._subject)
            elif isinstance(self._subject, Outcome):
                self._detail = _check_detail(self.run, self._subject.check, self.status, self.row)
        return self._detail or Detail()

    @property
    def doubt(self) -> Unknown:
        """What an inconclusive finding lacks, without the cost of its words."""
        subject = self._subject
        answer = subject.recomputed if isinstance(subject, Claim) else None
        if isinstance(subject, Outcome) and subject.answers and self.row is not None:
            answer = subject.answers[self.row]
        return (
            answer if isinstance(answer, Unknown) else Unknown(self.detail.missing, filter(None, [self.detail.cause]))
        )

    @property
    def label(self) -> str:
        return "|".join(map(str, self.key))

    @property
    def name(self) -> str:
        return f"{self.heading.id}[{self.label}]" if self.key else self.heading.id

    @property
    def probability(self) -> float | None:
        """Of conformity. With several comparisons, that of the least likely one."""
        chances = [measure.probability for measure in self.detail.measures if measure.probability is not None]
        return min(chances, default=None) if self.heading.kind == "requirement" else None

    @property
    def message(self) -> str:
        text = self.detail.text if self.status in (FAIL, INCONCLUSIVE) else ""
        return f"{self.heading.title}: {text}" if text else self.heading.title


def heading_of(check: Check) -> Heading:
    if "heading" not in check.memory:
        check.memory["heading"] = Heading(
            check.name, check.kind, check.clause, check.title, check.advice, check.reading
        )
    heading: Heading = check.memory["heading"]
    return heading


def stated_heading(value: Derived) -> Heading:
    title = f"{value.title or value.name}: the stated figure follows from the data"
    return Heading(
        f"stated:{value.name}", "stated", value.clause, title, "Ask the lab to recalculate it.", value.reading
    )


def claim_status(claim: Claim) -> str:
    return PASS if claim.agrees is True else FAIL if claim.agrees is False else INCONCLUSIVE


def findings_of(run: Run) -> Iterator[list[Finding]]:
    """A list for each check."""
    for outcome in run.outcomes:
        check, statuses, by_row = outcome[:3]
        heading = heading_of(check)
        if by_row:
            table = check.table or ""
            yield [
                Finding(heading, key_of(run.state, table, row), status, run, outcome, row)
                for row, status in enumerate(statuses)
            ]
        else:
            yield [Finding(heading, (), statuses[0], run, outcome, None)]
    yield from claim_findings(run)


def claim_findings(run: Run) -> Iterator[list[Finding]]:
    for name, value in run.edition.values.items() if run.claims else ():
        if claims := run.claims.get(name):
            heading = stated_heading(value)
            keys = [key_of(run.state, value.table, claim.row) if value.table else () for claim in claims]
            yield [
                Finding(heading, key, claim_status(claim), run, claim, claim.row)
                for key, claim in zip(keys, claims, strict=True)
            ]


def _doubt_text(doubt: Unknown) -> str:
    names = sorted(doubt.missing)
    more = f" and {len(names) - 4:,} more" if len(names) > 4 else ""
    return "; ".join([*([f"needs {', '.join(names[:4])}{more}"] if names else []), *sorted(doubt.reasons)[:3]])


def measure_text(measure: Measure, named: bool) -> str:
    found = f"{measure.subject} is {measure.found}" if named else f"found {measure.found}"
    text = ", ".join(filter(None, [found, measure.limit and f"required {measure.limit}", measure.margin]))
    return f"{text} ({measure.among})" if measure.among else text


def _check_detail(run: Run, check: Check, status: str, row: int | None) -> Detail:
    if status == NOT_APPLICABLE:
        return Detail()
    if check.table and row is None:
        rows = run.state["#" + check.table]
        doubt = merged([rows, check.section.evaluate(run.state) if check.section else None])
        return Detail(_doubt_text(doubt), (), tuple(sorted(doubt.missing)), None, "; ".join(sorted(doubt.reasons)))
    probe = Probe(run)
    run.state[1] = row or 0
    answer = applies(run.state, check)
    measures: tuple[Measure, ...] = ()
    if answer is True:
        answer = check.formula.evaluate(run.state)
        measures = tuple(Measurer(probe, check.formula.source).measures(check.formula.tree))
    doubt = merged([answer, *(_not_given(probe, check.formula.tree) if answer is False else ())])
    named = isinstance(check.formula.tree, Logic) or len(measures) > 1
    texts = [measure_text(measure, named) for measure in measures]
    text = "; ".join(filter(None, [*texts, _doubt_text(doubt)])) or ("it does not hold" if answer is False else "")
    place = next((measure.place for measure in measures if measure.place), None)
    if place is None and status != PASS:
        place = (
            run.row_place(check.table, row or 0)
            if check.table
            else None
            if doubt.missing
            else probe.source(check.formula.tree)
        )
    return Detail(text, measures, tuple(sorted(doubt.missing)), place, "; ".join(sorted(doubt.reasons)))


def _not_given(probe: Probe, node: Node) -> list[Unknown]:
    """What a `given` that came out false was looking for."""
    if node.type.kind != "bool" or probe.value(node) is not False:
        return []
    if isinstance(node, Call) and node.function == "given":
        return [probe.value(node.args[0])]
    if isinstance(node, Aggregate) and node.function == "given":
        return [merged([members(probe.state, node)]) if not node.optional else Unknown([node.table])]
    if isinstance(node, Aggregate):
        found = []
        for row in probe.rows(node):
            probe.state[node.register] = row
            found += _not_given(probe, node.args[0])
        return found
    if isinstance(node, Reference) and (value := probe.run.edition.values.get(node.name)):
        with probe.at((row_at(probe.state, node.row) or 0) if node.row else 0):
            return _not_given(probe, value.formula.tree)
    parts = (
        [probe.branch(node) or node.args[0]]
        if isinstance(node, Choice)
        else node.args
        if isinstance(node, Logic)
        else ()
    )
    return [unknown for part in parts for unknown in _not_given(probe, part)]


def _claim_detail(run: Run, name: str, claim: Claim) -> Detail:
    value, place = run.edition.values[name], run.place(name, claim.row)
    kind = value.field.type
    if isinstance(claim.recomputed, Unknown):
        stated, doubt = shown(claim.stated, kind, 15), claim.recomputed
        used = "; later steps use it" if claim.row in run.stand_ins.get(name, ()) else ""
        text = f"stated {stated} cannot be verified: {_doubt_text(doubt)}{used}"
        return Detail(
            text,
            (Measure(name, "", stated, place=place),),
            tuple(sorted(doubt.missing)),
            place,
            "; ".join(sorted(doubt.reasons)),
        )
    digits = digits_apart(claim.recomputed, [claim.stated], kind) if claim.agrees is False else 4
    stated, recomputed = shown(claim.stated, kind, 15), shown(claim.recomputed, kind, digits)
    cause = _cause(run, value, claim) if claim.agrees is False else ""
    if isinstance(claim.agrees, Unknown):
        cause = "the data give only a range, and not all of it agrees"
        cause = cause if claim.agrees.is_too_close else "; ".join(sorted(claim.agrees.reasons))
    text = f"stated {stated}, recomputed {recomputed}{'; ' + cause if cause else ''}"
    return Detail(text, (Measure(name, recomputed, stated, place=place),), (), place, cause)


def _cause(run: Run, value: Derived, claim: Claim) -> str:
    key = "suspects", value.name
    if value.table and key not in run.state[MEMO]:
        run.state[MEMO][key] = Suspects(run.state[value.name])
    cause = likely_cause(claim, run.state[MEMO].get(key)) if value.field.type.kind == "number" else None
    if cause is None:
        return ""
    if cause.other_row is None:
        return f"likely {cause.factor}"
    other = f"likely the value of {label(run.state, value.table or '', cause.other_row)}"
    return f"{other}, and {cause.factor}" if cause.factor else other
