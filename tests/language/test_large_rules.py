"""Long chains of values, and formulas that use a whole column in each row."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import Bench, cli, finding, write

from clausewise.engine.quantities import shares
from clausewise.engine.quantities.exact import exact
from clausewise.engine.quantities.uncertain import Uncertain

ROWS = """
tables: {r: {order_by: n, columns: {n: {type: number}, x: {type: number}}}}
values:
  r.centred: {formula: x - mean(r.x)}
  r.so_far: {formula: running_sum(x)}
  r.still_to_come: {formula: sum(r.x) - running_sum(x)}
checks: {c: {kind: requirement, each: r, require: centred <= 1000}}
"""


@pytest.mark.parametrize("step", [1, -1], ids=["in order", "last first"])
@pytest.mark.parametrize(
    ("first", "link", "require"), [("x", "v{} + 1", "v1999 <= 10"), ("x <= 0", "v{} and true", "v1999")]
)
def test_two_thousand_chained_values_are_checked_and_explained(here, step, first, link, require):
    formulas = [first, *map(link.format, range(1999))]
    lines = [f"  v{at}: {{formula: {formula}}}" for at, formula in enumerate(formulas)][::step]
    body = ["fields: {x: {type: number}}", f"checks: {{c: {{kind: requirement, require: {require}}}}}", "values:"]
    options = write(here / "r.yaml", "x: 1"), "--ruleset", Bench(here, "\n".join(body + lines)).path
    ran = cli("check", *options, "-o", "r.html")
    assert (ran.code, "r.yaml:1" in ran.out) == (1, True)
    assert "x = 1" in cli("explain", options[0], "v1999", *options[1:]).out


def test_a_long_circle_is_still_named(bench):
    values = ", ".join(f"v{at}: {{formula: v{(at + 1) % 120}}}" for at in range(120))
    with pytest.raises(Exception, match="v0 depends on itself: v0 -> v1 -> "):
        bench(f"values: {{{values}}}")


def test_a_row_that_waits_for_many_blanks_names_their_column(bench):
    rules = bench(ROWS)
    few, many = (rules.check({"r": [{"n": n, "x": 1 if n % 2 else None} for n in range(rows)]}) for rows in (4, 400))
    assert finding(few, "c").missing == ("r.x[1]", "r.x[3]")
    assert {check.missing for check in many.checks[1::2]} == {("r.x",)}


def test_uncertainties_over_a_long_column_follow_the_textbook(bench):
    count, each = 150, 0.1
    result = bench(ROWS).check({"r": [{"n": n, "x": f"{n % 7} ± {each}"} for n in range(count)]})
    found = {(value.name, value.key[0]): value.uncertainty for value in result.values}
    for row in (1, 24, 25, 26, 100, 149):
        assert found["r.centred", row] == pytest.approx(each * (1 - 1 / count) ** 0.5)
        assert found["r.so_far", row] == pytest.approx(each * row**0.5)
        assert found["r.still_to_come", row] == pytest.approx(each * (count - row) ** 0.5)
    budget = result.to_dict()["values"][7]["budget"]
    assert budget[0] == {"input": "r.x[8]", "percent": pytest.approx(100 * (1 - 1 / count))}


@given(st.lists(st.tuples(st.integers(0, 80), st.integers(-3, 3), st.booleans()), min_size=30, max_size=150))
def test_bundles_keep_every_share_exactly(terms):
    total, plain = Uncertain(exact(0), {}), {}
    for row, factor, is_doubled in terms:
        origin = shares.Origin("input", "x", row)
        total += Uncertain(exact(1), {origin: exact(factor, 3)})
        plain[origin] = plain.get(origin, 0) + Fraction(factor, 3)
        if is_doubled:
            total, plain = total + total, {origin: 2 * share for origin, share in plain.items()}
    assert shares.by_origin(total.shares) == plain
    assert total.variance == sum(share * share for share in plain.values())


def test_a_running_sum_copies_each_share_only_a_few_times():
    total, bundles = Uncertain(exact(0), {}), set()
    for row in range(3000):
        total += Uncertain(exact(1), {shares.Origin("input", "x", row): exact(1)})
        bundles.update(source for source in total.shares if isinstance(source, shares.Bundle))
        assert len(total.shares) <= 24
    assert sum(len(bundle.shares) for bundle in bundles) < 10 * 3000
