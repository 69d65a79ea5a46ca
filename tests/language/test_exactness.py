"""Verdicts are those of exact arithmetic on the digits as typed."""

import operator
import re
from fractions import Fraction

from hypothesis import assume, given
from hypothesis import strategies as st
from language.formulas import FIELDS, NAMES, decimals, formulas
from support import Bench, statuses, substance

SIGNS = {"lt": "<", "le": "<=", "eq": "==", "ge": ">=", "gt": ">"}
FORMULAS = formulas("abs({})", "min({}, {})", "max({}, {})", "(-{})")


def against(folder, formula, limit):
    right = f"{limit.numerator} / {limit.denominator}"
    checks = [f'  {name}: {{kind: validity, require: "{formula} {sign} {right}"}}' for name, sign in SIGNS.items()]
    return Bench(folder, FIELDS + "checks:\n" + "\n".join(checks))


def by_fractions(formula, inputs):
    try:
        return eval(formula, dict(zip(NAMES, map(Fraction, inputs), strict=True)))
    except ZeroDivisionError:
        return None


@given(FORMULAS, st.tuples(decimals, decimals, decimals), st.sampled_from([0, 0, 1, -1]))
def test_verdicts_equal_those_of_fractions_also_on_the_limit(tmp_path, formula, inputs, side):
    value = by_fractions(formula, inputs)
    limit = (value or 0) + Fraction(side, 10**40)
    result = against(tmp_path, formula, limit).check(dict(zip(NAMES, map(str, inputs), strict=True)))
    for name in SIGNS:
        expected = "inconclusive" if value is None else "pass" if getattr(operator, name)(value, limit) else "fail"
        assert statuses(result, name) == [expected]


@st.composite
def cells_with_a_point_inside(draw):
    bound = draw(st.integers(1, 9))
    relation, share = draw(st.sampled_from(["", "<", "≤", ">", "≥"])), draw(st.fractions(0, 1, max_denominator=6))
    point = bound * share if relation in ("<", "≤") else bound + 100 * share if relation else bound
    assume(point != bound or relation not in ("<", ">"))
    return f"{relation}{bound}", point


@given(FORMULAS, st.tuples(*[cells_with_a_point_inside()] * 3), st.integers(-3, 12))
def test_a_decided_interval_agrees_with_every_point_in_it(tmp_path, formula, inputs, limit):
    result = against(tmp_path, formula, Fraction(limit)).check(
        {name: cell for name, (cell, _) in zip(NAMES, inputs, strict=True)}
    )
    value = by_fractions(formula, [point for _, point in inputs])
    has_range = any(
        cell[0] in "<≤>≥" for name, (cell, _) in zip(NAMES, inputs, strict=True) if re.search(rf"\b{name}\b", formula)
    )
    for name in SIGNS:
        at_the_point = "inconclusive" if value is None else "pass" if getattr(operator, name)(value, limit) else "fail"
        assert statuses(result, name)[0] in [at_the_point, *["inconclusive"] * has_range]


@given(st.sampled_from("+-*"), st.integers(1, 9), st.integers(1, 9), st.sampled_from("<≤"), st.integers(-10, 30))
def test_an_interval_is_decided_whenever_all_its_points_agree(tmp_path, sign, bound, other, relation, limit):
    result = against(tmp_path, f"(a {sign} b)", Fraction(limit)).check({"a": f"{relation}{bound}", "b": other})
    # These formulas are linear in a, so a grid that holds the ends and the crossing point shows every answer.
    points = [Fraction(step, 2 * other) for step in range(2 * other * bound + (relation == "≤"))]
    for name in SIGNS:
        answers = {getattr(operator, name)(by_fractions(f"a {sign} b", (a, other, 0)), limit) for a in points}
        assert statuses(result, name) == ["inconclusive" if len(answers) > 1 else "pass" if True in answers else "fail"]


TABLE = """
fields: {oven: {unit: degC}}
tables:
  rows:
    key: [name]
    order_by: hour
    columns: {name: {type: text}, hour: {type: count}, mass: {unit: g}}
values:
  rows.so_far: {formula: running_sum(mass)}
  rows.step: {formula: "mass - previous(mass, 0)"}
  gradient: {formula: "slope(rows.hour, rows.mass)"}
checks:
  oven: {kind: validity, require: "oven within 23 [degC] ± 1 [K]"}
  each: {kind: validity, each: rows, require: "mass <= 0.009 [kg]"}
  total: {kind: validity, require: "sum(rows.mass where hour > 1) <= 20 [g]"}
  last: {kind: validity, require: last(rows.mass) >= mean(rows.mass)}
"""


@given(
    st.lists(st.tuples(st.integers(0, 4), st.integers(5, 12)), min_size=1, max_size=6), st.integers(21, 25), st.data()
)
def test_neither_units_nor_the_order_of_rows_change_a_result(tmp_path, rows, oven, data):
    def record(listed, mass, temperature):
        return {
            "oven": temperature,
            "rows": [{"name": f"r{at}", "hour": hour, "mass": mass(grams)} for at, (hour, grams) in listed],
        }

    def other_unit(grams):
        return data.draw(st.sampled_from([f"{grams}000 mg", f"{grams}e-3 kg", f"{grams} г"]))

    bench = Bench(tmp_path, TABLE)
    warmth = data.draw(st.sampled_from([f"{oven + 273}.15 K", f"{(oven * 18 + 320) / 10} °F"]))
    plain = bench.check(record(enumerate(rows), "{} g".format, f"{oven} degC"))
    other = bench.check(record(data.draw(st.permutations(list(enumerate(rows)))), other_unit, warmth))
    assert substance(other) == substance(plain)


@given(
    FORMULAS,
    st.lists(st.tuples(*[st.sampled_from(["0", "2", "-1.5", "<3", ">1", "4 ± 1", None])] * 3), min_size=1, max_size=4),
)
def test_a_formula_gives_the_same_in_rows_as_alone(tmp_path, formula, rows):
    condition = f'"{formula} within a ± 2 or not ({formula} > 1 and b <= c)"'
    columns = FIELDS.removeprefix("fields: ").strip()
    checks = f"checks:\n  alone: {{kind: validity, require: {condition}}}\n"
    checks += f"  rows: {{kind: validity, each: t, require: {condition}}}"
    bench = Bench(tmp_path, f"{FIELDS}tables: {{t: {{columns: {columns}}}}}\n{checks}")
    entries = [dict(zip(NAMES, row, strict=True)) for row in rows]
    assert statuses(bench.check({"t": entries}), "rows") == [
        statuses(bench.check(each), "alone")[0] for each in entries
    ]
