"""What expressions mean, above all where something is not known."""

import pytest
from support import finding, statuses, values

TABLES = """
rounding: half-up
fields:
  a: {unit: g}
  warm: {unit: degC}
  set_point: {unit: degC}
  air: {unit: mg/m3, not_converted: [ppm]}
tables:
  lots:
    key: [lot]
    columns: {lot: {type: text}, factor: {type: number}}
  parts:
    key: [lot, part]
    belongs_to: lots
    order_by: part
    order_within: [lot]
    columns: {lot: {type: text}, part: {type: count}, mass: {unit: g}}
  extras: {optional: yes, columns: {mass: {unit: g}}}
  by_part: {from: parts, group_by: [part]}
"""
RECORD = {
    "a": "5 g",
    "warm": "75.2 °F",
    "set_point": "25 degC",
    "air": "0.01 ppm",
    "lots": [{"lot": "X", "factor": 2}, {"lot": "Y", "factor": 3}, {"lot": "Z"}],
    "parts": [
        {"lot": "y", "part": 2, "mass": "<4 g"},
        {"lot": "X", "part": 2, "mass": "2 g"},
        {"lot": "X", "part": 1, "mass": "1 g"},
    ],
}


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("1 / 3 * 3 >= 1", "pass"),
        ("9 [mm] == 0.009 [m] and 0.124 [mg/m3] == 124 [ug/m3]", "pass"),
        ("-2 ^ 2 == -4 and 2 ^ -1 == 0.5 and 8 ^ (1/3) == 2", "pass"),
        ("abs(warm - 23 [degC]) <= 1 [K] and abs(warm - 23 [degC]) <= 1 [degC]", "pass"),
        ("abs(warm - 23 [degC]) < 1.8 [degF]", "fail"),
        ("set_point - 1 [degC] <= warm", "pass"),
        ("set_point - 0.9 [degC] <= warm", "fail"),
        ("round(0.125, 2) == 0.13 and round(warm + 0.4 [K], 1 [degC]) == 24 [degC]", "pass"),
        ("lots['Z'].factor > 0 or a > 0", "pass"),
        ("lots['Z'].factor > 0 and a < 0", "fail"),
        ("not (lots['Z'].factor > 0)", "inconclusive"),
        ("lots['nowhere'].factor > 0", "inconclusive"),
        ("'x' in lots and ['X', 3] not in parts", "pass"),
        ("a / (a - a) > 0", "inconclusive"),
        ("given(a / (a - a))", "inconclusive"),
        ("sum(parts.mass where part > 5) == 0 and count(parts where part > 5) == 0", "pass"),
        ("any(parts.mass > 0 where part > 5)", "fail"),
        ("all(parts.mass > 0 where part > 5)", "inconclusive"),
        ("mean(parts.mass where part > 5) > 0", "inconclusive"),
        ("count(lots where factor > 2) <= 3", "inconclusive"),
        ("count(parts where mass > 3 [g]) <= 1", "pass"),
        ("count(parts where mass > 3 [g]) == 0", "inconclusive"),
        ("count(lots where air > 0) <= 3", "inconclusive"),
        ("sum(extras.mass) == 0", "pass"),
        ("slope(parts.part, parts.mass where part == 1) > 0", "inconclusive"),
        ("integral(parts.part, parts.mass where lot == 'X') == 1.5 [g]", "pass"),
        ("median(parts.part) == 2 and count_distinct(parts.lot) == 2 and log10(1000) == 3", "pass"),
        ("count(parts where part == max(parts.part)) == 2", "pass"),
        ("add_months(date('2026-01-31'), 1) - date('2026-01-31') == 28 [d]", "pass"),
        ("exp(1e200) > 0 or 10 ^ 1e100 > 0", "inconclusive"),
    ],
)
def test_a_condition(bench, condition, status):
    result = bench(f'{TABLES}checks: {{it: {{kind: validity, require: "{condition}"}}}}').check(RECORD)
    assert statuses(result, "it") == [status]


@pytest.mark.parametrize(
    ("name", "formula", "expected"),
    [
        ("lots.it", "sum(parts.mass)", [3, (0, 4)]),
        ("parts.it", "part * factor", [6, 4, 2]),
        ("parts.it", "count(parts)", [3, 3, 3]),
        ("parts.it", "count(parts where part > this.part)", [0, 0, 2]),
        ("parts.it", "running_sum(mass)", [(0, 4), 3, 1]),
        ("parts.it", "previous(part, 0) + 10 * position()", [10, 21, 10]),
        ("by_part.it", "count(parts)", [2, 1]),
        ("lots.it", "first(parts.part)", [1, 2]),
    ],
)
def test_names_in_related_tables(bench, name, formula, expected):
    assert values(bench(f'{TABLES}values: {{{name}: {{formula: "{formula}"}}}}').check(RECORD), name) == expected


def test_an_unknown_names_the_inputs_that_it_lacks(bench):
    rule = "{kind: validity, require: 'sum(lots.factor) * a > 0'}"
    assert finding(bench(f"{TABLES}checks: {{it: {rule}}}").check({**RECORD, "a": None}), "it").missing == (
        "a",
        "lots.factor[Z]",
    )


def test_an_absent_value_is_skipped_by_aggregates_and_by_nothing_else(bench):
    result = bench(
        TABLES
        + """values:
  parts.second: {when: part == 2, formula: part}
  never: {when: "a < 0", formula: a}
  mean_second: {formula: mean(parts.second)}
  scaled: {formula: sum(parts.mass * never)}
"""
    ).check(RECORD)
    assert (values(result, "mean_second"), values(result, "scaled")) == ([2], [])


@pytest.mark.parametrize(
    ("air", "status"), [("<9 mg/m3", "pass"), ("0.01 ppm", "inconclusive"), (None, "inconclusive")]
)
def test_even_the_worst_class_needs_a_result(bench, air, status):
    rules = """values: {grade: {ladder: {E1: "air <= 1 [mg/m3]", E2: otherwise}}}
checks: {it: {kind: requirement, require: grade <= "E2"}}"""
    assert statuses(bench(TABLES + rules).check({"air": air}), "it") == [status]


def test_a_missing_table_leaves_its_checks_open_unless_they_cannot_apply(bench):
    rules = """checks:
  guarded: {kind: validity, each: parts, when: given(mass), require: mass > 0}
  other: {kind: validity, each: parts, when: a < 0 and mass > 0, require: mass > 0}
  extra: {kind: validity, each: extras, require: mass > 0}"""
    result = bench(TABLES + rules).check({"a": "1 g"})
    assert [check.status for check in result.checks] == ["inconclusive", "not_applicable", "not_applicable"]
