"""Finds the comparisons that decided a check, and puts found value, limit and margin into words."""

from dataclasses import replace
from typing import NamedTuple

from ..language.checker import MIRRORED
from ..language.decision import probability
from ..language.state import each_row, label, row_at
from ..language.tree import (
    Aggregate,
    Band,
    Call,
    Choice,
    Comparison,
    Ladder,
    Logic,
    Lookup,
    Node,
    Reference,
    band_limits,
    is_constant,
)
from ..language.types import Type, as_difference, quantity
from ..problems import Place
from ..quantities.exact import Value, exact
from ..quantities.interval import Interval, ends
from ..quantities.symbols import TIME
from ..quantities.uncertain import nominal
from ..quantities.units import read_unit
from ..quantities.unknown import Unknown
from .display import digits_apart, shown
from .probe import Probe

_WORDS = {
    "number": {"<": "below", "<=": "at most", ">": "above", ">=": "at least", "==": "", "!=": "not"},
    "date": {"<": "before", "<=": "by", ">": "after", ">=": "not before", "==": "", "!=": "not"},
    "class": {
        "<": "better than",
        "<=": "at worst",
        ">": "worse than",
        ">=": "at best",
        "==": "",
        "!=": "not",
    },
}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST = 3


class Measure(NamedTuple):
    subject: str
    found: str
    limit: str = ""
    margin: str = ""
    place: Place | None = None
    probability: float | None = None
    among: str = ""  # which row of how many, where the check is about a whole column
    closeness: float = 0.0  # the margin over the limit, to rank rows by; negative outside it


class Measurer:
    def __init__(self, probe: Probe, source: str) -> None:
        self.probe, self.source = probe, source

    def measures(self, node: Node, negated: bool = False) -> list[Measure]:
        probe = self.probe
        if isinstance(node, Comparison | Band):
            return self._compared(node, negated)
        if isinstance(node, Logic):
            answer = probe.value(node)
            alike = [arg for arg in node.args if type(answer) is not bool or probe.value(arg) is answer]
            alike = [arg for arg in alike if type(answer) is bool or type(probe.value(arg)) is not bool]
            return [measure for arg in alike for measure in self.measures(arg, negated)][:_MOST]
        if isinstance(node, Choice):
            return self.measures(probe.branch(node) or node.args[0], negated)
        if isinstance(node, Aggregate) and node.function in ("all", "any"):
            return self._over_rows(node, negated)
        if isinstance(node, Call) and node.function == "first_given":
            answered = [arg for arg in node.args if not isinstance(probe.value(arg), Unknown)]
            return self.measures(answered[0], negated) if answered else []
        if isinstance(node, Call) and node.function == "not":
            return self.measures(node.args[0], not negated)
        if isinstance(node, Reference) and (value := probe.run.edition.values.get(node.name)):
            row = row_at(probe.state, node.row) if node.row else 0
            if row is not None and type(probe.value(node)) is bool:
                with probe.at(row):
                    return Measurer(probe, value.formula.source).measures(value.formula.tree, negated)
        if isinstance(node, Reference | Lookup) and node.name:
            return self._plain(node, "no" if negated else "yes")
        if isinstance(node, Lookup) and len(node.args) == 1:
            return self._plain(node.args[0], f"{'not ' * negated}among the {node.table}")
        if isinstance(node, Lookup):
            key = "|".join(shown(probe.value(arg), arg.type) for arg in node.args)
            return [Measure(self._text(node), key if probe.value(node) is True else f"no row {key} in {node.table}")]
        if isinstance(node, Call) and node.function == "in":
            choices = ", ".join(shown(probe.value(arg), node.args[0].type) for arg in node.args[1:])
            return self._plain(node.args[0], f"{'none' if negated else 'one'} of {choices}")
        return []

    def _text(self, node: Node) -> str:
        return self.source[slice(*node.span)]

    def _plain(self, node: Node, limit: str) -> list[Measure]:
        value = self.probe.value(node)
        if isinstance(value, Unknown):
            return []
        return [Measure(self._text(node), shown(value, node.type), limit, place=self.probe.source(node))]

    def sides(self, node: Comparison | Band, negated: bool = False) -> tuple[Node, Value, list[tuple[str, Value]]]:
        """The subject, its value, and each limit with its sign."""
        values = [self.probe.value(arg) for arg in node.args]
        if isinstance(node, Band):
            return (
                node.args[0],
                values[0],
                list(zip(node.operators, band_limits(node, *values[1:]), strict=True)),
            )
        sign = _NEGATED[node.operator] if negated else node.operator
        swapped = self.probe.run.edition.memory.setdefault("swapped", {})
        if node not in swapped:
            swapped[node] = is_constant(node.args[0])
        if swapped[node]:
            return node.args[1], values[1], [(MIRRORED[sign], values[0])]
        return node.args[0], values[0], [(sign, values[1])]

    def _compared(self, node: Comparison | Band, negated: bool) -> list[Measure]:
        subject, value, limits = self.sides(node, negated)
        if isinstance(value, Unknown):
            return []
        kind, place = _display_type(subject, node), self.probe.source(subject)
        if any(isinstance(limit, Unknown) for _, limit in limits):
            return [Measure(self._text(subject), shown(value, kind), place=place)]
        digits = digits_apart(value, [limit for _, limit in limits], kind)
        words = _WORDS.get(kind.kind, _WORDS["number"])
        texts = [shown(limit, kind, digits) for _, limit in limits]
        if isinstance(node, Band) and node.operators == (">=", "<="):
            limit = f"{'outside ' * negated}{texts[0].removesuffix(' ' + kind.shown_in.pretty)} to {texts[1]}"
        else:
            limit = " and ".join(f"{words[sign]} {text}".strip() for (sign, _), text in zip(limits, texts, strict=True))
        ordered = kind.kind in ("number", "date") and limits[0][0] not in ("==", "!=") and not (negated and limits[1:])
        margin = _margin(value, limits, kind) if ordered else ""
        by_side = {sign[0]: limit for sign, limit in limits}
        chance = probability(value, by_side.get(">"), by_side.get("<")) if ordered and kind.kind == "number" else None
        measure = Measure(self._text(subject), shown(value, kind, digits), limit, margin, place, chance)
        if kind.kind == "class" and type(limits[0][1]) is exact and limits[0][0] in ("<=", "=="):
            behind = sorted(self._rung(subject, int(limits[0][1])), key=lambda each: each.closeness)
            return [measure, *behind[:2]]
        return [measure._replace(closeness=_closeness(value, limits)) if ordered else measure]

    def _rung(self, node: Node, rank: int) -> list[Measure]:
        """Behind a class: how the results stand to the limits of the class that is required."""
        probe = self.probe
        if isinstance(node, Ladder):
            reachable = [rung for rung, own in zip(node.args, node.ranks, strict=True) if own <= rank]
            return self.measures(reachable[-1]) if reachable else []
        if isinstance(node, Choice):
            return self._rung(branch, rank) if (branch := probe.branch(node)) else []
        if isinstance(node, Call):
            return [measure for arg in node.args for measure in self._rung(arg, rank)]
        found = []
        for name, row in probe.reads(node, 50) if isinstance(node, Reference | Aggregate | Lookup) else ():
            value = probe.run.edition.values.get(name)
            if value and value.field.type.kind == "class" and not isinstance(probe.run.value(name, row), Unknown):
                among = label(probe.state, value.table, row) if value.table else ""
                with probe.at(row):
                    inner = Measurer(probe, value.formula.source)._rung(value.formula.tree, rank)
                found += [measure._replace(among=measure.among or among) for measure in inner]
        return found

    def _tightest(self, condition: Comparison | Band, register: int, rows: list[int]) -> int:
        """The row with the least room. Rows that hold the same, as a log's mostly do, are looked at once."""
        columns = [self.probe.values(arg, register, rows) for arg in condition.args]
        unlike = dict(zip(zip(*(map(id, column[::-1]) for column in columns), strict=True), rows[::-1], strict=True))
        room = each_row(self.probe.state, register, list(unlike.values()), lambda _: _room(*self.sides(condition)[1:]))
        return min(zip(room, unlike.values(), strict=True))[1]

    def _over_rows(self, node: Aggregate, negated: bool) -> list[Measure]:
        probe, condition = self.probe, node.args[0]
        rows, answer = probe.rows(node), probe.value(node)
        answers = probe.values(condition, node.register, rows)
        alike = [
            row
            for row, x in zip(rows, answers, strict=True)
            if (x is answer if type(answer) is bool else type(x) is not bool)
        ]
        if not alike:
            return []
        row = alike[0]
        if isinstance(condition, Comparison | Band) and condition.args[0].type.kind == "number":
            row = self._tightest(condition, node.register, alike)
        key = label(probe.state, node.table, row)
        if answer is True:
            among = f"{'closest' if node.function == 'all' else 'one'} of {len(rows):,} rows"
        else:
            among = f"{len(alike):,} of {len(rows):,} rows"
        among = f"{among}{'; ' + key if probe.state['=' + node.table] else ''}" if len(rows) > 1 else ""
        with probe.at(row, node.register):
            return [measure._replace(among=among) for measure in self.measures(condition, negated)]


def _display_type(subject: Node, node: Node) -> Type:
    """A named value keeps its own unit; a formula takes that of the limit that it is compared with."""
    kinds = [arg.type for arg in node.args if arg is not subject and arg.type.unit]
    if subject.type.kind == "class" or not kinds or (subject.type.unit and isinstance(subject, Reference | Lookup)):
        return subject.type
    return replace(subject.type, unit=kinds[0].unit)


def _room(value: Value, limits: list[tuple[str, Value]]) -> Value:
    """How far inside its nearest limit a value lies; negative outside."""
    if isinstance(value, Unknown) or any(isinstance(limit, Unknown) for _, limit in limits):
        return float("-inf")
    return min(nominal(ends(limit - value if sign[0] == "<" else value - limit)[0].at) for sign, limit in limits)


def _closeness(value: Value, limits: list[tuple[str, Value]]) -> float:
    sizes = [nominal(ends(limit)[0].at) for _, limit in limits]
    size = abs(sizes[-1] - sizes[0] if sizes[1:] else sizes[0])
    room = _room(value, limits)
    return float(max(-1000, min(1000, room / size if size and type(size) is exact else room)))


def _margin(value: Value, limits: list[tuple[str, Value]], kind: Type) -> str:
    if type(value) is Interval or any(type(limit) is Interval for _, limit in limits):
        return ""
    room, sign = min((_room(value, [limit]), limit[0]) for limit in limits)
    if room == 0:
        return "on the limit"
    if kind.kind == "date":
        kind, over, under = (
            quantity(TIME, read_unit("d" if abs(room) > exact(3 * 86400) else "h")),
            "late",
            "early",
        )
    else:
        over, under = "over", "under"
    size = shown(abs(room), as_difference(kind), 3)
    return f"{size} to spare" if room > 0 else f"{size} {over if sign[0] == '<' else under}"
