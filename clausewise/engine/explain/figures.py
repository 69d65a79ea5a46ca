"""The derived values that came out."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from ..language.evaluation.state import column_at
from ..quantities.digits import USUAL_DIGITS
from ..quantities.exact import all_plain, exact
from ..quantities.unknown import Absent, Key, Unknown
from ..quantities.values import Value
from ..result import Amount, Figure, MadeWhenRead, ValueResult
from ..ruleset.guard_bands import depended_on
from ..ruleset.model import Derived
from .amounts import amount_of, called
from .findings import Findings


class _AsRead(MadeWhenRead[Figure]):
    """The figures of a plain column. A log has many."""

    def __init__(self, values: Sequence[Value], amount: Callable[[Value], Amount], key: Callable[[int], Key]) -> None:
        self._values, self._amount, self._key = values, amount, key

    def __len__(self) -> int:
        return len(self._values)

    def item(self, row: int) -> Figure:
        return Figure(self._key(row), self._amount(self._values[row]))


def values_of(findings: Findings, headlines_only: bool) -> tuple[ValueResult, ...]:
    found = []
    for rule in findings.run.edition.values.values():
        if (rule.headline or not headlines_only) and (figures := _plain(findings, rule) or _in_full(findings, rule)):
            found.append(ValueResult(rule.name, rule.title, rule.headline, figures))
    return tuple(found)


def _plain(findings: Findings, rule: Derived) -> Sequence[Figure]:
    """Nothing, unless all its rows were computed, and are plain numbers or all a yes or no."""
    run, kind = findings.run, rule.field.type
    if run.stand_ins or run.edition.has_titles_for(kind):
        return ()
    if rule.table is None:
        value = run.state.singles[rule.name]
        return (Figure((), amount_of(value, kind, USUAL_DIGITS, rule.decimals)),) if type(value) is exact else ()
    values, key = column_at(rule.name, run.state, run.rows(rule.table)), run.state.tables[rule.table].key_of
    if all_plain(values):
        return _AsRead(values, partial(amount_of, kind=kind, decimals=rule.decimals), key)
    return _AsRead(values, cache(partial(amount_of, kind=kind)), key) if set(map(type, values)) == {bool} else ()


def _in_full(findings: Findings, rule: Derived) -> tuple[Figure, ...]:
    run, kind, figures = findings.run, rule.field.type, []
    keys: Sequence[Key] = ((),)
    if rule.table is None:
        values = [run.state.singles[rule.name]]
    else:
        values, keys = column_at(rule.name, run.state, run.rows(rule.table)), findings.keys(rule.table)
    stated, usual = run.stand_ins.get(rule.name, ()), "computed"
    if run.stand_ins and not run.stand_ins.keys().isdisjoint(depended_on([rule.formula], run.edition.values)):
        usual = "from_stated"
    gaps_too = rule.headline and not all(isinstance(value, Unknown) for value in values)
    for row, value in enumerate(values):
        origin = "stated" if row in stated else usual
        if type(value) is exact or type(value) is bool:
            figures.append(Figure(keys[row], called(run.edition, value, kind, USUAL_DIGITS, rule.decimals), origin))
        elif not isinstance(value, Unknown):
            amount = called(run.edition, value, kind, USUAL_DIGITS, rule.decimals)
            left_out = () if amount.uncertainty is None else findings.budgets.taken_as_exact(rule)
            figures.append(Figure(keys[row], amount, origin, findings.budgets.shares(value, rule), left_out))
        elif gaps_too and type(value) is not Absent:
            figures.append(Figure(keys[row], amount_of(value, kind)))
    return tuple(figures)
