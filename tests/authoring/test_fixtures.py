import pytest
from support import cli, write, write_ruleset

RULES = """
fields: {x: {unit: g}, lab: {type: text}}
tables:
  limits:
    key: [name]
    columns: {name: {type: text}, most: {unit: g}}
    rows: [{name: usual, most: 20 g}]
values:
  net:
    formula: if x < 0 then 0 [g] else x + 1 [g]
checks:
  light: {kind: requirement, require: 'net <= limits["usual"].most'}
  lab: {kind: documentation, require: given(lab)}
"""


@pytest.fixture
def run(here):
    def ran(fixture, *flags, rules=RULES):
        write_ruleset(here, rules)
        write(here / "f" / "a.yaml", "ruleset: own\n" + fixture)
        return cli("test", "f", "--ruleset-dir", "rules", *flags)

    return ran


@pytest.mark.parametrize(
    ("x", "expect", "holds"),
    [
        ("1 g", "{verdict: [pass, incomplete], checks: {light: pass}, values: {net: 2001 mg}}", True),
        ("1 g", "{values: {net: 2002 mg}}", False),
        ("1 g", "{values: {net: 2}}", False),
        ("1 g", "{values: {net: 2.00 ± 0.10 g}}", False),
        ("1 ± 0.1 g", "{values: {net: 2.00 ± 0.10 g}}", True),
        ("<1 g", "{values: {net: 1.0 .. 2.0 g}}", True),
        ("<1 g", "{values: {net: 2.0 g}}", False),
        ("1 g", "{checks: {lihgt: pass}}", False),
        ("1 g", "{checks: {'light[1]': pass}}", False),
        ("1 g", "{no_values: [net]}", False),
        ("1 g", "{verdikt: pass}", False),
        ("1 g", "{}", False),
        ("1 g", "{checks: {}}", False),
        ("1", "{errors: [no-unit]}", True),
        ("1", "{product_judged: no}", False),
    ],
)
def test_a_fixture_is_held_to_its_expect(run, x, expect, holds):
    assert run(f"x: {x}\nexpect: {expect}").code == (0 if holds else 1)


def test_a_file_with_no_expect_or_a_case_with_a_stray_entry_fails(run):
    assert "no `expect`" in run("x: 1 g").words
    assert "weight is not used" in run("cases: {a: {weight: 1 g, expect: {verdict: incomplete}}}").words


def test_coverage_wants_each_check_both_ways_in_each_edition_where_it_differs(run):
    rules = RULES + "editions:\n  A: {from: 2000-01-01}\n  B: {from: 2010-01-01, values: {net: {formula: x}}}"
    cases = "cases:\n  a: {x: 1 g, lab: L, expect: {verdict: pass}}\n  b: {x: 30 g, expect: {verdict: fail}}\n"
    ran = run(cases, "--coverage", rules=rules)
    assert (ran.code, "coverage: 2 of 3" in ran.out) == (1, True)
    assert "light (edition A) is never shown passing or failing" in ran.words
    assert run(cases, "--coverage").code == 0


SHARP = """cases:
  on: {x: 19 g, expect: {checks: {light: pass}, values: {net: 20.000 g}}}
  over: {x: 19.01 g, expect: {checks: {light: fail}}}
  below zero: {x: -0.001 g, expect: {values: {net: 0.000 g}}}
  zero: {x: 0 g, expect: {values: {net: 1.000 g}}}
"""


def test_mutation_lists_what_no_fixture_notices_with_its_line(run):
    ran = run(SHARP.replace("19.01", "30").replace("x: 0 g", "x: 0.0001 g"), "--mutate")
    survivors = [" ".join(line.split()[1:]) for line in ran.out.splitlines() if line.startswith("SURVIVED")]
    assert (ran.code, survivors) == (
        1,
        ['net: "< -> <=" rules/own.yaml:13', 'limits: "most[usual] -> 20.2" rules/own.yaml:10'],
    )
    assert run(SHARP, "--mutate").code == 0


def test_an_excuse_must_be_needed(run):
    rules = RULES.replace("checks:", '    equivalent: {"< -> <=": Said to be the same.}\nchecks:')
    assert run(SHARP.replace("x: 0 g", "x: 0.0001 g"), "--mutate", rules=rules).code == 0
    assert "STALE" in run(SHARP, "--mutate", rules=rules).out


def test_a_broken_ruleset_is_an_error_even_where_an_error_is_expected(run):
    assert run("expect: {verdict: error}", rules="values: {a: {formula: b}}").code == 2
