"""The auditor's three questions: about the product, the test and the figures."""

from collections.abc import Iterator
from functools import lru_cache

from ..language.tree import Aggregate, Arithmetic, Choice, Lookup, Node, Reference
from ..outcomes import FAIL, INCONCLUSIVE, PASS, CheckKind, Status
from ..quantities.unknown import Absent, Unknown, merged
from ..result import Answers
from ..ruleset.model import Derived, Edition
from .run import Run, applies

Standings = frozenset[tuple[CheckKind, Status]]  # each kind of check with each worst status that occurs in it
_SELECTING = ("min", "max", "first", "last", "nth")


def answers_of(run: Run, standings: Standings, examines_test: bool, skips_documentation: bool) -> Answers:
    product, test = _product_and_test(standings, examines_test, skips_documentation)
    return Answers(product, test, "refuted" if (CheckKind.STATED, FAIL) in standings else _figures(run))


@lru_cache(maxsize=1024)
def _product_and_test(standings: Standings, examines_test: bool, skips_documentation: bool) -> tuple[str, str]:
    products = {FAIL: "misses", INCONCLUSIVE: "undecided", PASS: "meets"}
    product = next(
        (word for status, word in products.items() if (CheckKind.REQUIREMENT, status) in standings), "no_limit"
    )
    about_the_test = (
        CheckKind.VALIDITY,
        CheckKind.CONSISTENCY,
        *(() if skips_documentation else (CheckKind.DOCUMENTATION,)),
    )
    if (CheckKind.VALIDITY, FAIL) in standings:
        return product, "invalid"
    if any((kind, INCONCLUSIVE) in standings for kind in about_the_test):
        return product, "not_shown"
    return product, "valid" if examines_test and (CheckKind.VALIDITY, PASS) in standings else "not_shown"


def _figures(run: Run) -> str:
    is_recomputed = False
    from_stated = run.edition.resting_on(run.stand_ins)
    for name, is_copied in _main_results(run.edition):
        if is_copied or name in from_stated:
            if _is_known(run, name):
                return "as_stated"
        else:
            is_recomputed = is_recomputed or _is_known(run, name)
    for name, claims in run.claims.items():
        if run.edition.values[name].headline and any(claim.status != PASS for claim in claims):
            return "as_stated"
    return "recomputed" if is_recomputed else "as_stated"


def unknown_results(run: Run) -> list[tuple[Derived, Unknown]]:
    """The headline values that apply, each with why it is unknown. None, if any of them is known."""
    found, state = [], run.state.fork()
    for value in (each for each in run.edition.values.values() if each.headline):
        if _is_known(run, value.name):
            return []
        results = [run.value(value.name, row) for row in run.rows(value.table)]
        rows = run.state.tables[value.table].rows if value.table else None
        if isinstance(rows, Unknown) and applies(state, value)[0] is not False:
            results = [rows]
        if doubts := [result for result in results if type(result) is not Absent]:
            found.append((value, merged(doubts)))
    return found


def _is_known(run: Run, name: str) -> bool:
    return any(not isinstance(run.value(name, row), Unknown) for row in run.rows(run.edition.values[name].table))


@lru_cache(maxsize=64)
def _main_results(edition: Edition) -> list[tuple[str, bool]]:
    """Each with whether it only passes on a figure of the record.
    A limit, which no measurement goes into, is no result."""
    values = [value for value in edition.values.values() if value.headline] or list(edition.values.values())
    found = []
    for value in values:
        origins = list(_origins(value.formula.tree, edition))
        is_copied = any(_is_a_measurement(node, edition) for node in origins)
        if is_copied or any(map(_is_calculation, origins)):
            found.append((value.name, is_copied))
    return found


def _origins(node: Node, edition: Edition) -> Iterator[Node]:
    """The inputs and calculations that a figure is picked from, without what only selects."""
    pending, seen = [node], set()
    while pending:
        node = pending.pop()
        if isinstance(node, Reference | Lookup) and (value := edition.values.get(node.name or "")):
            pending += [] if value.name in seen else [value.formula.tree]
            seen.add(value.name)
        elif isinstance(node, Reference | Lookup) or _is_calculation(node):
            yield node
        elif isinstance(node, Aggregate):
            pending += node.columns
        else:
            pending += node.args[1:] if isinstance(node, Choice) else node.args


def _is_calculation(node: Node) -> bool:
    return isinstance(node, Arithmetic) or (isinstance(node, Aggregate) and node.function not in _SELECTING)


def _is_a_measurement(node: Node, edition: Edition) -> bool:
    entry = edition.entries.get(node.name or "") if isinstance(node, Reference | Lookup) else None
    if entry is None or entry.chosen or entry.type.kind != "number":
        return False
    table = edition.tables.get(entry.table or "")
    return table is None or not (table.chosen or table.constants is not None)
