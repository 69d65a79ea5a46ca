"""A temperature is never taken for a difference, nor a difference for a temperature."""

import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import Bench, cli, finding, statuses, values

import clausewise

FIELDS = """
fields:
  t: {unit: degC}
  t1: {unit: degC}
  t2: {unit: degC}
  unmarked: {unit: degC}
  tol: {unit: degC, difference: yes}
  kelvins: {unit: K}
  hot: {unit: K}
  large: {type: yes_no}
  share: {type: number}
  m1: {unit: g}
  m2: {unit: g}
tables:
  log: {key: [hour], order_by: hour, columns: {hour: {unit: h}, warmth: {unit: degC}, weight: {type: number}}}
  by_warmth: {key: [at], columns: {at: {unit: degC}, factor: {type: number}}, rows: [{at: 23 degC, factor: 2}]}
"""


def record(t=30, t1=23, t2=23):
    log = [{"hour": f"{hour} h", "warmth": f"{t1 + hour} degC", "weight": hour + 1} for hour in range(3)]
    warmth = {name: f"{degrees} degC" for name, degrees in {"t": t, "t1": t1, "t2": t2, "unmarked": 0.5}.items()}
    return {
        **warmth,
        "tol": "0.5 degC",
        "kelvins": "2 K",
        "hot": "300 K",
        "large": "no",
        "share": "0.25",
        "m1": "1 g",
        "m2": "3 g",
        "log": log,
    }


def rules(condition, named=""):
    return f'{FIELDS}values: {{{named}}}\nchecks: {{it: {{kind: validity, require: "{condition}"}}}}'


@pytest.mark.parametrize(
    ("condition", "highest"),
    [
        ("abs(t - (t1 + t2) / 2) <= 0.5 [degC]", 23.5),
        ("t within t1 ± 2 * 0.5 [degC]", 24),
        ("abs(t - t1) <= 2 * 0.5 [degC]", 24),
        ("t <= t1 + tol", 23.5),
        ("t <= t1 + (if large then 1 [degC] else 0.5 [degC])", 23.5),
        ("t <= t1 + max(0.5 [degC], 0.9 [degF], tol) * 4 * share", 23.5),
        ("t <= 0.5 [degC] + t1", 23.5),
        ("t - 1 [K] <= 23 [degC]", 24),
        ("t - 23 [degC] <= 1 [K]", 24),
        ("t <= 23 [degC] + 1 [K]", 24),
        ("t <= 73.4 [degF] + 1.8 [degF]", 24),
        ("t - t1 <= 0", 23),
        ("-(t1 - t) <= first_given(tol, 9 [degC])", 23.5),
        ("t + t1 <= 2 * t2", 23),
        ("t <= sum(log.warmth) / count(log)", 24),
        ("t <= sum(log.warmth * log.weight where hour < 2 [h]) / sum(log.weight where hour < 2 [h]) + 1 [K] / 3", 24),
        ("t <= share * t1 + (1 - share) * 27 [degC]", 26),
        ("(m1 * t + m2 * t1) / (m1 + m2) <= 24 [degC]", 27),
        ("t - last(log.warmth) <= stdev(log.warmth) + 0.5 [degC]", 26.5),
        ("round(t - 20 [degC], 0.01 [degC]) <= 4 [degC]", 24),
        ("(t - 20 [degC]) * 0.01 [1/K] <= 0.04", 24),
        ("2 ^ ((t - 20 [degC]) / 10 [degC]) <= 2", 30),
        ("m1 * 26.85 [degC] / t >= m1", 26.85),
        ("t * m2 / m1 <= 900 [K]", 26.85),
        ("(t - t1) / 1 [h] <= slope(log.hour, log.warmth) * by_warmth[23 [degC]].factor", 25),
        ("t <= t1 + kelvins", 25),
        ("t <= min(kelvins + t1, 26 [degC])", 25),
        ("t - t1 <= 2 * kelvins", 27),
        ("t within hot ± 1 % * hot", 29.85),
        ("t / 1 [K] <= 300", 26.85),
        ("2 * t <= 600 [K]", 26.85),
        ("m1 / t * 0 [degC] >= m1 * 273.15 / 300", 26.85),
        ("m1 / t * 26.85 [degC] >= m1", 26.85),
        ("1 / t - 1 / 26.85 [degC] >= 0 [1/K]", 26.85),
        ("8.314 [J/(mol*K)] * t <= 8.314 [J/(mol*K)] * 25 [degC]", 25),
        ("t - 0 [degC] <= (t1 - 0 [degC]) * (1 + share)", 28.75),
    ],
)
def test_the_limit_lies_where_a_reader_expects_it(bench, condition, highest):
    limit = bench(rules(condition))
    assert [statuses(limit.check(record(t)), "it") for t in (highest, highest + 0.01)] == [["pass"], ["fail"]]


@pytest.mark.parametrize(
    ("condition", "hint"),
    [
        ("t <= t1 + unmarked", "difference: true"),
        ("abs(unmarked) <= 1 [degC]", "difference: true"),
        ("t within t1 ± 5 % * t1", "t - 0 [degC]"),
        ("t <= t1 * (1 + share)", "t - 0 [degC]"),
        ("t + t1 <= 46 [degC]", "t - 0 [degC]"),
        ("t / 1 [degC] <= 25", "t - 0 [degC]"),
        ("slope(log.hour, log.warmth) <= 2 [degC] / 1 [h]", "2 [K]"),
        ("t - 296.15 [K] <= 1 [degC]", "298.15 [K]"),
        ("t * m2 / m1 <= 25 [degC]", "298.15 [K]"),
    ],
)
def test_what_has_two_readings_is_inconclusive_and_says_how_to_write_it(bench, condition, hint):
    own = bench(rules(condition))
    assert [statuses(own.check(record(t)), "it") for t in (0, 23, 30)] == [["inconclusive"]] * 3
    assert hint in finding(own.check(record()), "it").message
    ran = cli("lint", own.path)
    assert (ran.code, "warning[two-readings]" in ran.out, hint in ran.words) == (0, True, True)


@pytest.mark.parametrize(
    ("condition", "named"),
    [("t <= t1 + kelvins", ""), ("t within t1 ± 2 * kelvins", ""), ("t <= v", "v: {formula: t1 + kelvins}")],
)
def test_unmarked_kelvins_are_a_difference_only_if_the_record_gives_them_so(bench, condition, named):
    own = bench(rules(condition, named))
    found = [statuses(own.check(record() | {"kelvins": typed}), "it") for typed in ("2 K", "8 K", "2 degC")]
    assert found == [["fail"], ["pass"], ["inconclusive"]]


def test_a_formula_that_is_all_in_kelvins_is_read_so(bench):
    own = bench(rules("hot <= 1.05 * kelvins"))
    assert [own.check(record() | {"kelvins": typed}).verdict for typed in ("285 K", "286 K")] == ["invalid", "pass"]


@pytest.mark.parametrize("condition", ["t within t1 ± unmarked", "t > 0", "abs(t - t1) <= unmarked"])
def test_a_temperature_in_the_place_of_a_difference_does_not_load(bench, condition):
    with pytest.raises(clausewise.ClausewiseError, match="difference: true"):
        bench(rules(condition))


@pytest.mark.parametrize(
    ("named", "condition", "shown"),
    [
        ('{formula: "(t1 + t2) / 2"}', "abs(t - v) <= 0.5 [degC]", 23),
        ('{formula: "t - (t1 + t2) / 2"}', "v <= 0.5 [degC]", 7),
        ('{formula: "t1 + 1 [K]"}', "t <= v", 24),
        ('{formula: "t1 - 1 [K]"}', "t <= v", 22),
        ('{formula: "t1 - 1 [degC]", difference: no, unit: K}', "t <= v", 295.15),
        ('{formula: "2 * 0.5 [degC]", difference: yes, unit: K}', "t within t1 ± v", 1),
        ('{formula: "0.5 [K]"}', "t <= t1 + v", 0.5),
    ],
)
def test_a_named_value_keeps_its_kind(bench, named, condition, shown):
    result = bench(rules(condition, f"v: {named}")).check(record())
    assert (statuses(result, "it"), values(result, "v")) == (["fail"], [shown])


def test_a_named_tolerance_must_say_that_it_is_one(bench):
    result = bench(rules("t <= t1 + v", 'v: {formula: "if large then 1 [degC] else 0.5 [degC]"}')).check(record())
    assert (statuses(result, "it"), "difference: true" in finding(result, "it").message) == (["inconclusive"], True)


@st.composite
def degrees(draw, is_point, depth=3):
    """A formula in which `{}` marks the set point, and the same in Python on degrees Celsius."""
    forms = ["t", "t1", "t2", "{0} [degC]"] if is_point else ["tol", "0.5 [degC]", "2 [K]", "1.8 [degF]"]
    if depth and is_point:
        forms += ["(P + D)", "(D + P)", "(P - D)", "((P + P) / 2)", "max(P, P)", "(if large then P else P)"] * 2
    elif depth:
        forms += ["(P - P)", "abs(P - P)", "(2 * D)", "(D + D)", "(share * D)", "min(D, D)", "(-(D))"] * 2
    formula = ""
    for letter in draw(st.sampled_from(forms)):
        formula += draw(degrees(letter == "P", depth - 1)) if letter in "PD" else letter
    return formula


def in_celsius(formula, **names):
    text = formula.replace("1.8 [degF]", "1").replace("0.5 [degC]", "tol").replace(" [K]", "").replace(" [degC]", "")
    text = re.sub(r"\(if large then ", "pick((", text).replace(" else ", "), ")
    return eval(text, {"tol": Fraction(1, 2), "share": Fraction(1, 4), "pick": lambda _, other: other, **names})


@given(st.booleans().flatmap(lambda kind: st.tuples(degrees(kind), degrees(kind))), st.integers(-60, 200), st.data())
def test_no_verdict_changes_when_all_temperatures_and_set_points_shift(tmp_path, sides, shift, data):
    condition, given_ = "{} <= {}".format(*sides), [data.draw(st.integers(20, 26)) for _ in range(3)]
    found = []
    for by in (0, shift):
        bench = Bench(tmp_path, rules(condition.format(23 + by)))
        found += statuses(bench.check(record(*(each + by for each in given_))), "it")
    holds = in_celsius(condition.format(23), **dict(zip(("t", "t1", "t2"), map(Fraction, given_), strict=True)))
    one_scale = "[degC]" not in condition or not ("[K]" in condition or "[degF]" in condition)
    allowed = [["pass" if holds else "fail"] * 2, *([] if one_scale else [["inconclusive"] * 2])]
    assert found in allowed
