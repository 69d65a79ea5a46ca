"""A check is explained from the sides that its comparisons kept."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Bench

from clausewise.engine.explain import comparisons
from clausewise.engine.language.evaluation import comparing

readings = st.sampled_from(["0", "1", "2.5", "4", "2.5", "1", "<2", None, "3 ± 0.5"])
LIMITS = """
fields: {a: {unit: g}, b: {unit: mg}, t: {unit: degC}}
tables: {rows: {columns: {x: {unit: g}, y: {unit: g}}}}
checks:
  fixed: {kind: requirement, require: "a <= 2500 [mg]"}
  mirrored: {kind: requirement, require: "1 [g] <= a"}
  given: {kind: requirement, require: a >= b}
  band: {kind: requirement, require: "t within 2 [degC] ± 1 [degC]"}
  chain: {kind: requirement, require: "b <= a < 4 [g]"}
  below: {kind: requirement, require: "all(rows.x <= rows.y)"}
  all_below: {kind: requirement, require: "all(rows.x <= 4 [g])"}
  all_above: {kind: requirement, require: "all(rows.x + rows.y >= 500 [mg])"}
  all_mirrored: {kind: requirement, require: "all(5 [g] > rows.x)"}
  above: {kind: requirement, require: "any(rows.x > 1 [g])"}
"""


@pytest.fixture(scope="module")
def limits(tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("limits"), LIMITS)


@settings(max_examples=300)
@given(
    st.fixed_dictionaries(dict.fromkeys(("a [g]", "b [g]", "t [degC]"), readings)),
    st.lists(st.fixed_dictionaries(dict.fromkeys(("x [g]", "y [g]"), readings)), max_size=4),
    st.sampled_from(["simple", "simple", "guarded"]),
)
def test_what_decided_a_requirement(limits, fields, rows, rule):
    record = {**fields, "rows": rows, "decision_rule": rule}
    limits.check(record).write(limits.folder / "kept.json")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(comparing, "_MOST_KEPT", 0)
        patch.setattr(comparisons, "all_plain", lambda values: False)
        afresh = limits.check(record).to_dict()
    assert json.loads((limits.folder / "kept.json").read_bytes())["results"] == [afresh]
    (limits.folder / "kept.json").unlink()


def test_explaining_compares_nothing_again(limits):
    result = limits.check({"a": "3 g", "b": "1 mg", "t": "2 degC", "rows": [{"x": "1 g", "y": "2 g"}] * 2})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(comparing, "ORDERINGS", None)
        found = {check.id: check.comparisons[0].value for check in result.checks}
    assert (found["fixed"], found["band"], found["all_above"]) == (3, 2, 3000)
