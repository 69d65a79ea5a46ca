"""ILAC-G8's decision rules, on every comparison that a requirement depends on."""

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from support import Bench, finding, statuses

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


ONE_ROW = [
    "last(t.x) <= 10",
    "t[1].x <= 10",
    "t[1].below",
    "not t[1].over",
    "last(t.below)",
    "first(t.x <= 10)",
    "nth(t.below, 1)",
    "first_given(t[1].below, false)",
    "first_given(t[2].x, t[1].x) <= 10",
    "if t[1].x <= 10 then true else false",
    "if t[1].over then false else true",
    "t[1].below == true",
    "t[1].over != true",
    "t[1].below in [true]",
    "t[1].below == (1 < 2)",
    "(if t[1].x <= 10 then 'good' else 'bad') == 'good'",
    "t[1].grade == 'A'",
    "any(t.below)",
    "count(t where below) >= 1",
]
ANY_ROWS = [
    "all(t.x <= 10)",
    "all(t.below)",
    "not any(t.over)",
    "count(t where x > 10) == 0",
    "count(t where over) < 1",
    "count(t where x <= 10) == count(t)",
    "excesses <= 0",
    "sum(if t.x > 10 then 1 else 0) <= 0",
    "max(t.x) <= 10",
    "2 * max(t.x) - 1 <= 19",
    "min(-t.x) >= -10",
    "max(t.grade) <= 'A'",
]
WAYS = """
tables: {t: {key: [run], order_by: run, columns: {run: {type: count}, x: {type: number}}}}
values:
  t.below: {formula: x <= 10}
  t.over: {formula: x > 10}
  t.grade: {ladder: {A: x <= 10, B: otherwise}}
  excesses: {formula: count(t where x > 10)}
checks:
  plain: {kind: validity, require: all(t.below) and excesses == 0}
"""
cells = st.tuples(st.integers(6, 14), st.integers(1, 3))


def by_the_table(rule, value, expanded):
    if rule == "simple":
        return "pass" if value <= 10 else "fail"
    if expanded is None:
        return "inconclusive"
    if value + expanded <= 10:
        return "pass"
    return "fail" if rule == "guarded" or value - expanded > 10 else "inconclusive"


@pytest.fixture(scope="module")
def ways(tmp_path_factory):
    """Each way in a ruleset of its own, and all of them in one, where they share their values."""
    checks = [f'  c{at}: {{kind: requirement, require: "{way}"}}\n' for at, way in enumerate(ANY_ROWS + ONE_ROW)]
    return [Bench(tmp_path_factory.mktemp("way"), WAYS + each) for each in (*checks, "".join(checks))]


@given(st.lists(cells, min_size=1, max_size=6) | st.tuples(st.tuples(st.integers(6, 14), st.none())))
@example([(9, 1), (8, 3)])
@example([(12, 3), (12, 1), (6, 1)])
def test_equivalent_formulas_give_the_same_status(ways, rows):
    record = {"t": [{"run": at + 1, "x": f"{x} ± {u}" if u else x} for at, (x, u) in enumerate(rows)]}
    formulas = ANY_ROWS + ONE_ROW if len(rows) == 1 else ANY_ROWS
    for rule in ("simple", "guarded", "non-binary"):
        expected = min((by_the_table(rule, *row) for row in rows), key=["fail", "inconclusive", "pass"].index)
        together = ways[-1].check(record, decision_rule=rule)
        for at, formula in enumerate(formulas):
            alone = ways[at].check(record, decision_rule=rule)
            assert statuses(alone, f"c{at}") + statuses(together, f"c{at}") == [expected] * 2, (rule, formula)
        assert statuses(together, "plain") == ["pass" if max(rows)[0] <= 10 else "fail"]


SUMS = """
fields: {a: {type: number}, b: {type: number}, most: {type: number}}
checks:
  total: {kind: requirement, require: a + b <= 10}
  net: {kind: requirement, require: a - b <= 10}
  moved: {kind: requirement, require: a <= 10 - b}
  larger: {kind: requirement, require: "max(a, b) <= 10"}
  product: {kind: requirement, require: a * b <= most}
  selected: {kind: requirement, require: b <= (if a <= 8 then 2 else 0.1)}
"""


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("5 ± 1", "1 ± 0.1", "pass"),
        ("5", "1 ± 0.1", "inconclusive"),
        ("0.5", "1 ± 0.1", "inconclusive"),
        ("0.5", "<1", "inconclusive"),
        ("<5", "<1", "pass"),
    ],
)
def test_each_measured_term_needs_an_uncertainty_but_no_factor_limit_or_selection(bench, a, b, expected):
    result = bench(SUMS).check({"a": a, "b": b, "most": 10}, decision_rule="guarded")
    assert [check.status for check in result.checks] == [expected] * 4 + ["pass"] * 2
