import statistics

import pytest
from support import values

RULES = """
%s
tables:
  t: {order_by: x, columns: {x: {type: number}, y: {type: number}}}
fields: {m: {unit: h}, at: {type: number}}
values:
  r: {formula: "correlation(t.x, t.y)"}
  slope_w: {formula: "slope(t.x, t.y, t.x)"}
  intercept_w: {formula: "intercept(t.x, t.y, t.x)"}
  between: {formula: "interpolate(t.x, t.y, at)"}
  rounded: {formula: "round_significant(m, 2)", unit: h}
  t.moving: {formula: "mean(window(y, 2))"}
  t.all_high: {formula: "all(window(y > 3, 2))"}
"""
XS, YS = [1, 2, 3, 4], [9, 7, 4, 2]
ROWS = [{"x": x, "y": y} for x, y in zip(XS, YS, strict=True)]


@pytest.fixture
def own(bench):
    return bench(RULES % "")


def test_r_keeps_its_sign(own):
    assert values(own.check({"t": ROWS}), "r") == [pytest.approx(statistics.correlation(XS, YS))]


def test_a_whole_weight_counts_as_that_many_points(own):
    repeated = [(x, y) for x, y in zip(XS, YS, strict=True) for _ in range(x)]
    line, result = statistics.linear_regression(*zip(*repeated, strict=True)), own.check({"t": ROWS})
    assert values(result, "slope_w") + values(result, "intercept_w") == pytest.approx(list(line))


@pytest.mark.parametrize(("at", "y"), [(1, [9]), (2.5, [5.5]), (4, [2]), (0.99, []), (4.01, [])])
def test_interpolation_stays_inside_its_table(own, at, y):
    assert values(own.check({"t": ROWS[::-1], "at": at}), "between") == y


@pytest.mark.parametrize(("rounding", "rounded"), [("half-even", 12), ("half-up", 13)])
def test_significant_digits_are_those_of_the_unit_and_ties_follow_the_ruleset(bench, rounding, rounded):
    assert values(bench(RULES % f"rounding: {rounding}").check({"m": "750 min"}), "rounded") == [rounded]


def test_a_window_follows_the_order_and_is_unknown_until_it_is_full(own):
    result = own.check({"t": ROWS[::-1]})
    assert (values(result, "t.moving"), values(result, "t.all_high")) == ([3, 5.5, 8], [False, True, True])
