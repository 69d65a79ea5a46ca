"""The names of one edition, checked on demand. The order in which they finish is the order of evaluation."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import partial

from msgspec.structs import replace

from ..language.checking import doubtful_degrees
from ..language.checking.checker import TypeChecker
from ..language.checking.scope import Formula, Frame, Scope, Shape
from ..language.syntax.nodes import BadExpression, Syntax
from ..language.tree import Constant, Ladder, Node, placeholder
from ..language.types import ANY, BOOL, Type
from ..language.typing_rules import agreed, as_class, expect
from ..problems import Problem, Unreadable, did_you_mean
from ..quantities.units import OwnUnits, dimension_name, is_unit, read_unit
from .bodies import Body, has_body, problem_of, read_body
from .definitions import build_formulas
from .fields import stated_field
from .model import Derived, Expression, Field, Step, Table
from .specs import Spec

_DEEPEST = 50  # values that are checked one inside the other


class _NotNow(Exception):
    pass


def _as_value(spec: Spec, units: OwnUnits, tree: Node) -> Node:
    written = spec.get("unit", "")
    unit = read_unit(written, units) if written and is_unit(written, units) else tree.type.shown_in
    return doubtful_degrees.as_value(tree, spec.get("difference"), bool(unit.zero))


class Namespace:
    def __init__(
        self,
        inputs: dict[str, Field],
        tables: dict[str, Table],
        specs: Mapping[str, Mapping[str, Spec]],
        scales: Mapping[str, tuple[str, ...]],
        half_even: bool,
        units: OwnUnits,
        problems: list[Problem],
    ) -> None:
        self.inputs, self.tables, self.specs, self.scales = inputs, tables, specs, scales
        self.half_even, self.units, self.problems = half_even, units, problems
        self.formulas: Mapping[str, Formula] = build_formulas(specs["formulas"], problems)
        self.values: dict[str, Derived] = {}
        self.steps: dict[Step, None] = {}
        self._pending: dict[Step, Callable[[str], None]] = {}  # each waits for the next
        self._group_keys = {f"{table.name}.{key}" for table in tables.values() if table.source for key in table.key}

    def names(self) -> Iterable[str]:
        return (*self.inputs, *self.specs["values"], *self.tables)

    def has(self, name: str) -> bool:
        return name in self.inputs or name in self.specs["values"] or name in self._group_keys

    def type_of(self, name: str) -> Type:
        if name in self._group_keys:
            self.need_rows(name.partition(".")[0])
        elif name not in self.inputs:
            self._once(Step("value", name), self._value)
        field = self.values[name].field if name in self.values else self.inputs.get(name)
        return field.type if field else ANY

    def shape(self, table: str) -> Shape | None:
        if (found := self.tables.get(table)) is None:
            return None
        ordered = bool(self.specs["tables"][table].get("order_by"))
        return Shape(table, found.key, found.parents, found.optional, ordered)

    def need_rows(self, table: str) -> None:
        if self.tables[table].source:
            self._once(Step("group", table), self._group)

    def need_order(self, table: str) -> None:
        self._once(Step("order", table), self._order)

    def _once(self, step: Step, build: Callable[[str], None]) -> None:
        if step in self.steps:
            return
        if step in self._pending:
            circle = [each.name for each in list(self._pending)[list(self._pending).index(step) :]]
            place = self.specs["values" if step.action == "value" else "tables"][step.name].place
            message = f"{step.name} depends on itself: {' -> '.join([*circle, step.name])}"
            self.problems.append(
                Problem("cycle", message, place, "break the circle; for a total so far, use running_sum")
            )
            return
        is_outermost, self._pending[step] = not self._pending, build
        if is_outermost:
            self._work_off()
        elif len(self._pending) % _DEEPEST:
            self._finish(step)
        else:
            raise _NotNow

    def _finish(self, step: Step) -> None:
        self._pending[step](step.name)
        del self._pending[step]
        self.steps[step] = None

    def _work_off(self) -> None:
        """A long chain of values would exhaust the stack. So it is broken off, and taken up from its far end."""
        while self._pending:
            with suppress(_NotNow):
                self._finish(next(reversed(self._pending)))

    def expression(
        self, spec: Spec, key: str, table: str | None, *kinds: str, settle: Callable[[Node], Node] | None = None
    ) -> Expression | None:
        """`settle` picks how its temperatures are read, where its use says more than the expression does."""
        if key in ("formula", "require"):
            if not has_body(spec, key):
                return None
            body, syntax = read_body(spec, key, self.problems)
        elif spec.get(key) is not None:
            body = Body(spec.place_of(key), self.problems)
            syntax = body.add("", spec.get(key), key, body.place)
        else:
            return None
        expression = self._checked(body, syntax, key, table, kinds)
        try:
            tree = settle(expression.tree) if settle else doubtful_degrees.as_value(expression.tree, None, False)
        except BadExpression as error:
            body.report(error.fault)
            tree = placeholder(ANY, (0, 0))
        return replace(expression, tree=tree)

    def section(self, spec: Spec) -> Expression | None:
        if spec.section is None:
            return None
        body = Body(spec.section[1], self.problems)
        return self._checked(body, body.add("", spec.section[0], "when", body.place), "when", None, ("bool",))

    def _checked(self, body: Body, syntax: Syntax, key: str, table: str | None, kinds: tuple[str, ...]) -> Expression:
        if table:
            self.need_rows(table)
        checker = TypeChecker()
        tree = checker.check(syntax, Scope(self, (Frame(table, True),) if table else (), bool(table)))
        try:
            if kinds:
                expect(tree, *kinds, role=f"`{key}`")
        except BadExpression as error:
            checker.faults.append(error.fault)
        for fault in checker.faults:
            body.report(fault)
        return Expression(body.source, tree, body.place, tuple(dict.fromkeys(checker.formulas_used)))

    def _value(self, name: str) -> None:
        spec = self.specs["values"][name]
        table = name.partition(".")[0] if "." in name and name.partition(".")[0] in self.tables else None
        section, when = self.section(spec), self.expression(spec, "when", table, "bool")
        if has_body(spec, "formula") == bool(spec.get("ladder")) or (spec.get("ladder") and spec.get("provided")):
            hint = "give one; `provided` goes with the first two"
            self.problems.append(Problem("missing-key", f"{name} needs a formula, cases or a ladder", spec.place, hint))
            return
        scale = self._scale(spec)
        formula = self.expression(spec, "formula", table, settle=partial(_as_value, spec, self.units))
        formula = formula or self._ladder(spec, table, scale or ANY)
        try:
            if scale and formula.tree.type.kind == "text":
                formula = replace(formula, tree=as_class(formula.tree, scale))
            elif scale:
                agreed((formula.tree, placeholder(scale, formula.tree.span)), "mix")
        except BadExpression as error:
            self.problems.append(problem_of(error.fault, formula.source, "formula", formula.place))
        field = stated_field(
            name, spec, table, self._declared(name, spec, formula.tree.type), self.units, self.problems
        )
        decimals = spec.get("decimals", "")
        if decimals and decimals not in list("0123456789"):
            self.problems.append(
                Problem("shape", "decimals must be 0 to 9", spec.place_of("decimals"), "write a digit")
            )
            decimals = ""
        if spec.get("measured") and field.type.kind not in ("number", "any"):
            hint = "a class or a yes/no is a conclusion, and must be worked out"
            self.problems.append(Problem("shape", f"{name} cannot be `measured`", spec.place_of("measured"), hint))
        self.values[name] = Derived(
            name, spec.place, table, field.title, field.clause, spec.get("reading", ""), formula, when, section,
            spec.get("equivalent", {}), field, spec.get("measured", False), spec.get("headline", False),
            int(decimals) if decimals else None,
        )  # fmt: skip

    def _declared(self, name: str, spec: Spec, kind: Type) -> Type:
        if not spec.get("unit"):
            return kind
        try:
            unit = read_unit(spec.get("unit"), self.units)
            if kind.kind != "any" and (kind.kind != "number" or unit.dimension != kind.dimension):
                message = f"the formula gives {kind}, but {unit.text} is a unit of {dimension_name(unit.dimension)}"
                hint = f"correct the formula, or write a unit such as {kind.shown_in.text or '%'}"
                raise Unreadable("unit-mismatch", message, hint)
        except Unreadable as error:
            self.problems.append(error.at(spec.place_of("unit"), name))
            return ANY
        return kind if kind.kind == "any" else replace(kind, unit=unit)

    def _scale(self, spec: Spec) -> Type | None:
        name = spec.get("scale")
        if name and name not in self.scales:
            hint = did_you_mean(name, self.scales, "list its classes under scales")
            self.problems.append(Problem("unknown-name", f"there is no scale {name}", spec.place_of("scale"), hint))
        labels = self.scales.get(name) or tuple(spec.get("ladder", ()))
        return Type("class", labels=labels, whole=True) if labels else None

    def _ladder(self, spec: Spec, table: str | None, scale: Type) -> Expression:
        body = Body(spec.place_of("ladder"), self.problems)
        conditions: list[Node] = []
        formulas: tuple[str, ...] = ()
        ranks: list[int] = []
        for label, condition in spec.get("ladder").items():
            place = spec.place_of("ladder", label)
            if label not in scale.labels or (ranks and scale.labels.index(label) < ranks[-1]):
                hint = f"list the classes in the order {', '.join(scale.labels)}"
                self.problems.append(Problem("unknown-choice", f"{label} is out of place on this scale", place, hint))
                continue
            ranks.append(scale.labels.index(label))
            before = f"{'; ' if body.source else ''}{label} "
            if condition == "otherwise":
                body.source += before + condition
                conditions.append(Constant(BOOL, (len(body.source) - len(condition), len(body.source)), (), True))
            else:
                rung = self._checked(
                    body, body.add(f"{before}if ", condition or "", label, place), label, table, ("bool",)
                )
                conditions.append(rung.tree)
                formulas += rung.formulas
        ladder = Ladder(scale, (0, len(body.source)), tuple(conditions), tuple(ranks))
        return Expression(body.source, ladder, body.place, tuple(dict.fromkeys(formulas)))

    def _group(self, name: str) -> None:
        table, spec = self.tables[name], self.specs["tables"][name]
        source = table.source or ""
        for other in (source, *(parent for parent in table.parents if self.tables[parent].source != name)):
            self.need_rows(other)
        keys = {}
        for column in table.key:
            origin = f"{source}.{column}"
            if not self.has(origin):
                hint = did_you_mean(origin, self.names(), f"define it as a value of {source}")
                self.problems.append(
                    Problem("unknown-name", f"{origin} is not defined", spec.place_of("group_by"), hint)
                )
            elif self.type_of(origin) is not ANY:
                field = self.values[origin].field if origin in self.values else self.inputs[origin]
                keys[column] = replace(field, name=f"{name}.{column}", table=name, default=None, derived=False)
                self.inputs[f"{name}.{column}"] = keys[column]
        where = self.expression(spec, "where", source, "bool")
        self.tables[name] = replace(table, columns={**keys, **table.columns}, where=where)

    def _order(self, name: str) -> None:
        spec = self.specs["tables"][name]
        order_by = self.expression(spec, "order_by", name, "number", "date")
        for column in set(self.tables[name].order_within) - set(self.tables[name].columns):
            place = spec.place_of("order_within")
            self.problems.append(Problem("unknown-name", f"{name} has no column {column}", place, "name an input"))
        self.tables[name] = replace(self.tables[name], order_by=order_by)
