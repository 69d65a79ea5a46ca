import ast
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from support import FIXTURES, ROOT, Bench, cli, finding

import clausewise
from clausewise.engine.explain.results import result_of
from clausewise.engine.result import Detail
from clausewise.reporters.wording.reasons import TEMPLATES
from clausewise.running.batch import Batch, whole
from clausewise.running.settings import Given, Settings

RULES = """
fields:
  level: {unit: mg/L}
  t: {unit: degC}
tables:
  rows: {columns: {x: {unit: g}}}
values:
  double: {formula: 2 * level, unit: mg/L}
checks:
  level: {kind: requirement, require: "level <= 1 [mg/L]"}
  warm: {kind: validity, require: "t within 23 [degC] ± 1 [degC]"}
  light: {kind: requirement, each: rows, require: "1 [kg] > x"}
"""


def compared(result, check):
    return next(entry for entry in result.to_dict()["checks"] if entry["id"] == check).get("comparisons")


@pytest.mark.parametrize(
    ("level", "numbers"),
    [
        ("30 mg/L", {"value": 30}),
        ("500 ug/L", {"value": 0.5}),
        ("<5 mg/L", {"low": 0, "high": 5}),
        ("0.9 ± 0.2 mg/L", {"value": 0.9, "uncertainty": 0.2}),
    ],
)
def test_a_requirement_says_what_decided_it_in_numbers(bench, level, numbers):
    result = bench(RULES).check({"level": level})
    assert compared(result, "level") == [{"subject": "level", "operator": "<=", "limit": 1, "unit": "mg/L", **numbers}]
    assert finding(result, "level").comparisons[0].limit == 1


def test_a_missed_band_gives_the_limit_that_was_missed_and_a_limit_on_the_left_is_turned_round(bench):
    own = bench(RULES)
    result = own.check({"t": "21 degC", "rows": [{"x": "2 g"}]})
    assert compared(result, "warm") == [{"subject": "t", "value": 21, "operator": ">=", "limit": 22, "unit": "degC"}]
    assert compared(result, "light") == [{"subject": "x", "value": 2, "operator": "<", "limit": 1000, "unit": "g"}]
    assert compared(own.check({"t": "23 degC"}), "warm") is None


def test_rows_that_pass_do_not_use_up_the_details_of_those_that_do_not(bench):
    rows = [{"x": "1 ± 0.1 g"}] * 1100 + [{"x": None}] * 1100 + [{"x": "2 kg"}] * 5
    checks = [each for each in bench(RULES).check({"rows": rows}).checks if each.id == "light"]
    assert [each.found for each in checks if each.status == "fail"] == ["2000 g"] * 5
    assert all(each.missing for each in checks if each.status == "inconclusive")


def test_a_stated_check_has_both_figures(bench):
    check = finding(bench(RULES).check({"level": "1 mg/L", "double": "3.0 mg/L"}), "stated:double")
    assert (check.stated, check.recomputed) == ("3 mg/L", "2 mg/L")


def test_the_json_report_and_python_give_the_same(bench, here):
    records = [*FIXTURES.glob("*/complete*.yaml"), *FIXTURES.glob("gost-r-56732/annex*.yaml")]
    for record in [*records, FIXTURES / "gbt-29899" / "failing.yaml"]:
        entries = [result.to_dict() for result in clausewise.check_many(record)]
        assert entries == cli("check", record, "--format", "json").json["results"]


def audit_of(record):
    return next(iter(Batch([Given(str(record))], Settings(), whole)))


def test_a_result_is_frozen_and_holds_nothing_of_the_run():
    result = result_of(audit_of(FIXTURES / "gbt-29899" / "failing.yaml"), Detail.CHARTS)
    assert isinstance(hash(result), int)  # so nothing in it can change
    data = pickle.dumps(result)
    assert pickle.loads(data) == result
    assert not any(f"engine.{layer}".encode() in data for layer in ("audit", "language", "record", "ruleset"))


def test_a_public_result_travels_without_its_record(here):
    result = clausewise.check(FIXTURES / "gbt-29899" / "failing.yaml")
    data = pickle.dumps(result)
    copy = pickle.loads(data)
    copy.write("r.html")
    assert (b"engine.audit" in data, copy.to_dict(), str(copy)) == (False, result.to_dict(), str(result))


def test_one_audit_can_be_explained_by_several_threads_at_once():
    audit = audit_of(FIXTURES / "gbt-29899" / "failing.yaml")
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: result_of(audit, Detail.TRACES), range(4)))
    assert results == [result_of(audit, Detail.TRACES)] * 4


def test_every_reason_that_the_engine_gives_has_its_words():
    codes = {
        node.args[0].value
        for path in (ROOT / "clausewise" / "engine").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("because", "reason", "Reason", "fact", "ArithmeticError")
        and isinstance(node.args[0], ast.Constant)
    }
    assert len(codes) > 30
    assert codes <= TEMPLATES.keys()


def test_a_finding_keeps_its_identity_whatever_its_figure_place_or_language(tmp_path):
    rules = "tables: {runs: {key: [run], columns: {run: {type: text}, mass: {unit: g}}}}\n"
    bench = Bench(tmp_path, rules + 'checks: {light: {kind: validity, each: runs, require: "mass <= 1 [g]"}}')
    rows = [{"run": "a", "mass": "1 g"}, {"run": "b", "mass": "2 g"}]
    first = bench.check({"id": "R", "runs": rows})
    later = bench.check({"id": "R", "runs": [{"run": "b", "mass": "3 g"}, rows[0]]}, lang="ru")
    for result in (first, later):
        assert list(result._explained(Detail.FINDINGS).findings()) == [("R", "own", "light", ("b",))]


def test_outside_the_program_statuses_and_verdicts_are_plain_text():
    result = clausewise.check(FIXTURES / "gost-r-56732" / "annex-a-2015.yaml")
    words = [result.verdict, result.to_dict()["verdict"], result.checks[0].kind, result.checks[0].status]
    assert set(map(type, words)) == {str}
    assert yaml.safe_load(yaml.safe_dump(result.to_dict())) == result.to_dict()
