"""Named formulas, preconditions, cases, families and own units."""

import pytest
from support import cli, finding, statuses, values, write, write_ruleset

import clausewise

LIMIT = """
fields:
  covered: {type: yes_no}
  finished: {type: yes_no, title: Finished}
  x: {unit: mg/m3}
values:
  limit:
    provided: {covered: the product is out of scope}
    cases:
      finished: 0.050 [mg/m3]
      otherwise: 0.124 [mg/m3]
    unit: mg/m3
  has_limit: {formula: given(limit)}
  top: {formula: upper(limit), unit: mg/m3}
checks:
  low: {kind: requirement, require: x <= limit}
  scope: {kind: validity, provided: {covered: the product is out of scope}}
"""


def faults(folder, body):
    with pytest.raises(clausewise.ClausewiseError) as raised:
        clausewise.load_ruleset(write_ruleset(folder, body))
    return [(problem.code, problem.place.line, problem.message) for problem in raised.value.problems]


@pytest.mark.parametrize(
    ("x", "finished", "status"),
    [
        ("0.050", None, "pass"),
        ("0.051", None, "inconclusive"),
        ("0.124", None, "inconclusive"),
        ("0.125", None, "fail"),
        ("0.051", "yes", "fail"),
        ("0.124", "no", "pass"),
    ],
)
def test_what_holds_or_fails_in_every_case_is_decided(bench, x, finished, status):
    low = finding(bench(LIMIT).check({"covered": "yes", "finished": finished, "x": f"{x} mg/m3"}), "low")
    assert (low.status, low.missing) == (status, ("finished",) if status == "inconclusive" else ())


def test_a_range_over_branches_is_not_given_and_has_no_ends(bench):
    result = bench(LIMIT).check({"covered": "yes"})
    assert (values(result, "limit"), values(result, "has_limit"), values(result, "top")) == (
        [(0.05, 0.124)],
        [False],
        [],
    )


def test_a_precondition_gives_its_reason_only_where_it_does_not_hold(bench):
    own = bench(LIMIT)
    outside, silent = own.check({"covered": "no", "x": "9 mg/m3"}), own.check({"x": "9 mg/m3"})
    for check in ("low", "scope"):
        assert (finding(outside, check).status, "out of scope" in finding(outside, check).message) == (
            "inconclusive",
            True,
        )
        assert (finding(silent, check).missing, "out of scope" in finding(silent, check).message) == (
            ("covered",),
            False,
        )
    assert statuses(own.check({"covered": "yes"}), "scope") == ["pass"]


TABLE = """
fields: {kind: {one_of: [a, b%s]}, x: {type: number}}
tables:
  limits:
    title: Limits
    key: [kind]
    columns: {kind: {type: text}, most: {type: number}}
    rows: [{kind: a, most: 1}, {kind: b, most: 2}]
checks:
  low: {kind: requirement, require: "x <= limits[kind].most"}
"""


def test_a_look_up_by_an_unknown_choice_is_the_range_over_its_rows(bench):
    own = bench(TABLE % "")
    assert [statuses(own.check({"x": x}), "low")[0] for x in (1, 2, 3)] == ["pass", "inconclusive", "fail"]


def test_a_gap_in_a_constant_table_is_not_asked_of_the_lab(bench):
    own = bench(TABLE % ", c")
    assert statuses(own.check({"x": 3}), "low") == ["inconclusive"]
    low = finding(own.check({"x": 3, "kind": "c"}), "low")
    assert (low.missing, "the ruleset is at fault" in low.message) == ((), True)


FORMULAS = """
formulas:
  difference(a, b): abs(a - b) / ((a + b) / 2)
  heavier(than): count(rows where mass > than)
  spread(column): max(column) - min(column)
fields: {p: {unit: g}, q: {unit: g}}
tables: {rows: {columns: {mass: {unit: g}}}}
values:
  gap: {formula: "difference(p, q)", unit: "%"}
  rows.rank: {formula: heavier(mass)}
  above_mean: {formula: heavier(mean(rows.mass))}
  width: {formula: spread(rows.mass), unit: g}
checks:
  close: {kind: requirement, require: "difference(p, q) <= 20 %"}
"""


def test_an_argument_keeps_its_meaning_inside_a_formula(bench):
    result = bench(FORMULAS).check({"p": "9 g", "q": "11 g", "rows": [{"mass": f"{x} g"} for x in (1, 2, 6)]})
    assert [values(result, name) for name in ("gap", "rows.rank", "above_mean", "width")] == [[20], [2, 1, 0], [1], [5]]


def test_a_trace_shows_a_formula_by_its_name(here):
    record = write(here / "r.yaml", "p: 9 g\nq: 11 g")
    words = cli("explain", record, "gap", "--ruleset", write_ruleset(here, FORMULAS)).words
    assert "= difference(9 g, 11 g)" in words
    assert "where difference(a, b) is abs(a - b) / ((a + b) / 2)" in words


@pytest.mark.parametrize(
    ("record", "status"), [({"p": "9.5 ± 1 g", "q": "11 g"}, "fail"), ({"p": "10.9 ± 0.1 g", "q": "11 g"}, "pass")]
)
def test_a_decision_rule_reaches_into_formulas_and_cases(bench, record, status):
    own = bench("""
        formulas: {"meets(x, limit)": {cases: {given(limit): x >= limit - 2 * 1 * (limit / 11), otherwise: true}}}
        fields: {p: {unit: g}, q: {unit: g, chosen: yes}}
        checks: {near: {kind: requirement, require: "meets(p, q)"}}
        """)
    assert [statuses(own.check(record, decision_rule=rule), "near")[0] for rule in ("simple", "guarded")] == [
        "pass",
        status,
    ]


def test_a_change_in_a_formula_is_one_mutant_however_often_it_is_used(here):
    write_ruleset(here, """
        formulas: {"twice(x)": 2 * x}
        fields: {p: {type: number}}
        values: {a: {formula: twice(p)}, b: {formula: twice(p)}}
        """)  # fmt: skip
    write(here / "f" / "r.yaml", "ruleset: own\np: 3\nexpect: {values: {a: 6.000}}")
    assert "mutants: 3 of 3 killed" in cli("test", "f", "--ruleset-dir", "rules", "--mutate").out


@pytest.mark.parametrize(
    ("body", "code", "line", "words"),
    [
        ("formulas: {'f(x)': g(x), 'g(x)': f(x)}\nvalues: {a: {formula: f(1)}}", "cycle", 5, "f -> g -> f"),
        ("formulas: {'f(x)': 'x + 1 [g]'}\nvalues: {a: {formula: 'f(1 [m])'}}", "unit-mismatch", 5, "(in f(x))"),
        ("formulas: {'f(x)': x}\nvalues: {a: {formula: 'f(1, 2)'}}", "arguments", 5, "cannot take 2"),
        ("formulas: {'sum(x)': x}", "duplicate-key", 4, "already a function"),
        ("values:\n  a:\n    cases:\n      1 > 2: 3\n      b > 1: 4", "unknown-name", 8, "b is not defined"),
        ("values:\n  a:\n    cases:\n      otherwise: 3\n      2 > 1: 4", "shape", 8, "follow `otherwise`"),
        ("values: {<x>_a: {for: sizes, formula: '1'}}", "unknown-name", 4, "no family sizes"),
        ("families: {s: [{x: a}]}\nvalues: {<x>: {for: s, title: <y>, formula: '1'}}", "unknown-name", 5, "<y>"),
        ("units: {mg: {is: 1 g}}", "bad-name", 4, "already another unit"),
        ("units: {NTU: {}, FAU: {}}\nvalues: {a: {formula: '1 [NTU] + 1 [FAU]'}}", "unit-mismatch", 5, "NTU"),
    ],
)
def test_a_fault_is_reported_on_its_own_line(here, body, code, line, words):
    ((found, at, message),) = faults(here, body)
    assert (found, at, words in message) == (code, line, True)


def test_a_family_stands_for_each_pair_of_members_and_a_file_for_each_member(here):
    write(here / "rules" / "tube.yaml", """
        for: tubes
        fields: {<tube>_mass: {unit: g}}
        values:
          <tube>_by_<basis>: {for: bases, formula: <tube>_mass / <size>, unit: <unit>, when: <when>}
        """)  # fmt: skip
    rules = write_ruleset(here, """
        include: [tube.yaml]
        families:
          tubes: [{tube: front}, {tube: back}]
          bases: [{basis: area, size: "2 [m2]", unit: g/m2}, {basis: length, size: "4 [m]", unit: g/m, when: "false"}]
        """)  # fmt: skip
    result = clausewise.check({"front_mass": "8 g", "back_mass": "2 g"}, rules)
    assert {each.name: (each.value, each.unit) for each in result.values} == {
        "front_by_area": (4, "g/m2"),
        "back_by_area": (1, "g/m2"),
    }


def test_a_rulesets_own_units_serve_records_and_rules(bench):
    own = bench("""
        units: {NTU: {}, mNTU: {is: 0.001 NTU}}
        fields: {haze: {unit: NTU}}
        values: {rate: {formula: "haze / 2 [h]", unit: mNTU/h}}
        """)
    assert values(own.check({"haze": "400 mNTU"}), "rate") == [200]
    assert own.check({"haze": "4 mg/L"}).errors[0].code == "wrong-unit"


@pytest.mark.parametrize(
    ("unit", "typed", "value"),
    [("mol/L", "5 mM", 0.005), ("mm", "5 MM", 5), ("pmol", "2 nmol", 2000), ("eq/L", "3 meq/L", 0.003),
     ("ohm", "2 kΩ", 2000), ("Pa", "1 psi", pytest.approx(6894.757293168))],
)  # fmt: skip
def test_laboratory_units(bench, unit, typed, value):
    own = bench(f"fields: {{x: {{unit: {unit}}}}}\nvalues: {{y: {{formula: x}}}}")
    assert values(own.check({"x": typed}), "y") == [value]


@pytest.mark.parametrize(("typed", "hint"), [("5 mgg/m3", "did you mean mg/m3?"), ("5 mmo/m3", "such as ug/m3")])
def test_a_suggested_unit_has_the_right_dimension(bench, typed, hint):
    assert hint in bench("fields: {x: {unit: ug/m3}}").check({"x": typed}).errors[0].hint


def test_of_two_cases_that_a_family_makes_alike_the_first_wins(bench):
    rules = bench("""
    families: {bounds: [{low: "10", high: "10"}]}
    fields: {x: {type: number}}
    checks:
      c: {for: bounds, kind: requirement, cases: {x < <low>: false, x < <high>: true, otherwise: true}}
    """)
    assert [rules.check({"x": x}).verdict for x in (5, 10)] == ["fail", "pass"]


def test_a_family_cannot_define_a_column_twice(bench):
    with pytest.raises(clausewise.ClausewiseError, match="x is defined twice"):
        bench("families: {f: [{w: x}, {w: x}]}\ntables: {t: {columns: {<w>: {for: f, type: number}}}}")
