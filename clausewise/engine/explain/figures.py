"""The derived values that came out."""

from collections.abc import Iterator, Sequence
from itertools import repeat

from ..quantities.digits import USUAL_DIGITS
from ..quantities.exact import exact
from ..quantities.unknown import Absent, Key, Unknown
from ..result import Figure, ValueResult
from ..ruleset.guards import depended_on
from ..ruleset.model import Derived
from .amounts import amount_of
from .findings import Findings


def values_of(findings: Findings, headlines_only: bool) -> tuple[ValueResult, ...]:
    run, found = findings.run, []
    for rule in run.edition.values.values():
        if headlines_only and not rule.headline:
            continue
        value = run.state.singles.get(rule.name)
        if type(value) is exact and not run.stand_ins:
            figures: tuple[Figure, ...] = (Figure((), amount_of(value, rule.field.type, USUAL_DIGITS, rule.decimals)),)
        else:
            figures = tuple(_figures(findings, rule))
        if figures:
            found.append(ValueResult(rule.name, rule.title, rule.headline, figures))
    return tuple(found)


def _figures(findings: Findings, rule: Derived) -> Iterator[Figure]:
    run, kind = findings.run, rule.field.type
    keys: Sequence[Key] = ((),)
    if rule.table is None:
        values = [run.state.singles[rule.name]]
    else:
        column = run.state.columns[rule.name]
        values, keys = [column[row] for row in run.rows(rule.table)], findings.keys(rule.table)
    stated, usual = run.stand_ins.get(rule.name, ()), "computed"
    if run.stand_ins and not run.stand_ins.keys().isdisjoint(depended_on([rule.formula], run.edition.values)):
        usual = "from_stated"
    gaps_too = rule.headline and not all(isinstance(value, Unknown) for value in values)
    if not stated and set(map(type, values)) == {bool}:  # as for each reading of a long log
        amounts = {value: amount_of(value, kind) for value in set(values)}
        yield from map(Figure, keys, map(amounts.__getitem__, values), repeat(usual))
        return
    for row, value in enumerate(values):
        origin = "stated" if row in stated else usual
        if type(value) is exact:
            yield Figure(keys[row], amount_of(value, kind, USUAL_DIGITS, rule.decimals), origin)
        elif not isinstance(value, Unknown):
            amount = amount_of(value, kind, USUAL_DIGITS, rule.decimals)
            left_out = () if amount.uncertainty is None else findings.budgets.taken_as_exact(rule)
            yield Figure(keys[row], amount, origin, findings.budgets.shares(value, kind), left_out)
        elif gaps_too and type(value) is not Absent:
            yield Figure(keys[row], amount_of(value, kind))
