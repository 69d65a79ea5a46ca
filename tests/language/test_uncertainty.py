import random

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from language.formulas import FIELDS, NAMES, formulas
from support import Bench, finding, statuses
from uncertainties import ufloat, umath

SMOOTH = formulas(
    "sqrt(a + ({}) ^ 2)", "ln(b + ({}) ^ 2)", "exp(c / (c + ({}) ^ 2))", "(a + ({}) ^ 2) ^ 0.35", "(b ^ (c / a))"
)
measured = st.tuples(st.decimals(1, 9, places=2), st.decimals("0.01", "0.5", places=2))


@given(SMOOTH, st.tuples(measured, measured, measured))
def test_propagation_agrees_with_the_uncertainties_package(tmp_path, formula, inputs):
    bench = Bench(tmp_path, f'{FIELDS}values: {{y: {{formula: "{formula}"}}}}')
    result = bench.check({name: f"{x} ± {expanded}" for name, (x, expanded) in zip(NAMES, inputs, strict=True)})
    assume(result.values)  # not a division by zero
    names = {name: ufloat(float(x), float(expanded) / 2) for name, (x, expanded) in zip(NAMES, inputs, strict=True)}
    expected = eval(formula.replace("^", "**"), {"sqrt": umath.sqrt, "ln": umath.log, "exp": umath.exp, **names})
    assert result.values[0].value == pytest.approx(expected.nominal_value, rel=1e-8, abs=1e-9)
    assert result.values[0].uncertainty == pytest.approx(2 * expected.std_dev, rel=1e-7, abs=1e-9)


def test_sums_and_fits_count_each_input_once(bench):
    rng = random.Random(7)
    points = [(at + round(rng.random(), 2), 2 * at + round(rng.random(), 2)) for at in range(6)]
    result = bench("""
        tables: {t: {columns: {x: {type: number}, y: {type: number}}}}
        values:
          slope: {formula: "slope(t.x, t.y)"}
          back: {formula: "(mean(t.y) + 1 - intercept(t.x, t.y)) / slope"}
          spread: {formula: stdev(t.y)}
    """).check({"t": [{"x": f"{x:.2f} ± 0.1", "y": f"{y:.2f} ± 0.4"} for x, y in points]})
    xs, ys = [ufloat(x, 0.05) for x, _ in points], [ufloat(y, 0.2) for _, y in points]
    mean_x, mean_y = sum(xs) / 6, sum(ys) / 6
    slope = sum((x - mean_x) * (y - mean_y) for x, y in zip(xs, ys, strict=True)) / sum((x - mean_x) ** 2 for x in xs)
    expected = [slope, 1 / slope + mean_x, umath.sqrt(sum((y - mean_y) ** 2 for y in ys) / 5)]
    assert [value.uncertainty for value in result.values] == pytest.approx([2 * each.std_dev for each in expected])


LIMITS = """
fields: {x: {type: number}, y: {type: number}}
values:
  grade: {ladder: {A: x <= 10, B: x <= 20, C: otherwise}}
  over: {formula: x > 10}
checks:
  upper: {kind: requirement, require: x <= 10}
  mirrored: {kind: requirement, require: -x >= -10}
  negated: {kind: requirement, require: not (x > 10)}
  through-value: {kind: requirement, require: not over}
  ladder: {kind: requirement, require: grade <= "A"}
  strict: {kind: requirement, require: x < 10}
  validity: {kind: validity, require: x <= 10}
  both-sides: {kind: requirement, require: 12.5 <= x <= 16.3}
  sum: {kind: requirement, require: x + y <= 10}
"""


@pytest.mark.parametrize(
    ("x", "simple", "guarded", "non_binary"),
    [
        ("9 ± 1", "pass", "pass", "pass"),
        ("9.01 ± 1", "pass", "fail", "inconclusive"),
        ("11 ± 1", "fail", "fail", "inconclusive"),
        ("11.01 ± 1", "fail", "fail", "fail"),
        ("3", "pass", "inconclusive", "inconclusive"),
        ("<10", "pass", "pass", "pass"),
        ("<11", "inconclusive", "inconclusive", "inconclusive"),
    ],
)
def test_decision_rules_follow_the_table_of_ilac_g8(bench, x, simple, guarded, non_binary):
    limits = bench(LIMITS)
    for rule, expected in {"simple": simple, "guarded": guarded, "non-binary": non_binary}.items():
        result = limits.check({"x": x, "decision_rule": rule})
        for check in ("upper", "negated", "through-value", "ladder", "mirrored"):
            assert statuses(result, check) == [expected], (rule, check)
        assert statuses(result, "validity") == [simple]


def test_a_tie_follows_the_rules_own_sign(bench):
    assert statuses(bench(LIMITS).check({"x": "9 ± 1"}, decision_rule="guarded"), "strict") == ["fail"]


def test_a_non_detect_does_not_excuse_the_rest_of_a_sum_from_its_uncertainty(bench):
    limits = bench(LIMITS)
    outcomes = [
        statuses(limits.check({"x": x, "y": "<1"}, decision_rule="guarded"), "sum") for x in ("5", "5 ± 1", "8.5 ± 1")
    ]
    assert outcomes == [["inconclusive"], ["pass"], ["fail"]]


def test_the_checker_overrides_the_records_rule(bench):
    result = bench(LIMITS).check({"x": "9.5 ± 1", "decision_rule": "simple"}, decision_rule="guarded")
    assert statuses(result, "upper") == ["fail"]


def test_probability_of_conformity_between_two_limits(bench):
    assert round(finding(bench(LIMITS).check({"x": "13.6 ± 3.6"}), "both-sides").probability, 4) == 0.6626


def test_a_ladder_has_the_probability_of_the_required_class(bench):
    assert finding(bench(LIMITS).check({"x": "9 ± 2"}), "ladder").probability == pytest.approx(0.8413, abs=1e-4)
