"""A user's program, written against 0.2.0, that calls the whole Python API. It runs in a copy of this folder."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pandas as pd

import clausewise
from clausewise import ClausewiseError, Result, Ruleset, check, check_many, load_ruleset

assert isinstance(clausewise.__version__, str)

rules = load_ruleset("every-key", ruleset_dirs=["rules"])
assert isinstance(rules, Ruleset)
assert (rules.id, rules.title, rules.standard) == ("every-key", "Residue in rinse water", "In-house method 1")
assert rules.editions == ("2020", "2024")
assert load_ruleset(id_or_path=Path("rules/every-key.yaml")).id == "every-key"
try:
    load_ruleset("no-such-ruleset")
except ClausewiseError as error:
    (problem,) = error.problems
    assert (problem.code, problem.location) == ("unknown-ruleset", None)
    assert problem.message in str(error) and problem.hint
else:
    raise AssertionError("an unknown ruleset must raise")

result = check(
    record="dossier/record.yaml",
    ruleset=rules,
    edition=2024,
    decision_rule="simple",
    overrides={"own_limits": [{"analyte": "copper", "most": "1 mg/L"}]},
    trust_stated=True,
    skip_documentation=True,
    report_only=False,
    lang="en",
    ruleset_dirs=["rules"],
    root="dossier",
)
assert isinstance(result, Result)
assert (result.verdict, result.product_judged, result.errors) == ("fail", True, ())
assert (result.source, result.id, result.ruleset, result.edition) == ("dossier/record.yaml", "R-1", "every-key", "2024")
assert result.reason in " ".join(str(result).split()) and "R-1" in repr(result)

# Copper: 60 µg in 50 mL and 56 µg in 40 mL are 1.2 and 1.4 mg/L.
(failed,) = [each for each in result.checks if each.status == "fail"]
assert (failed.id, failed.key, failed.clause, failed.kind) == ("limit", ("Cu",), "6", "requirement")
assert (failed.missing, failed.probability) == ((), None)
assert "1.3" in failed.found and "1 mg/L" in failed.limit and "0.3" in failed.margin
assert failed.message and failed.location
assert (failed.stated, failed.recomputed) == (None, None)
(compared,) = failed.comparisons
assert (compared.value, compared.operator, compared["limit"], compared.unit) == (1.3, "<=", 1, "mg/L")
assert (compared.low, compared.high, compared.uncertainty) == (None, None, None) and compared.subject
assert (result.answers.product, result.answers["test"], result.answers.figures) == ("misses", "valid", "recomputed")
copper, zinc = [each for each in result.values if each.name == "analytes.mean_level"]
assert (copper.key, copper.value, copper.unit, copper.origin) == (("Cu",), 1.3, "mg/L", "computed")
assert (zinc.value, zinc.low, zinc.high, zinc.uncertainty) == (None, 1.0, 1.0625, None)
assert result.to_dict()["verdict"] == "fail"
check_columns = "id key clause kind status message missing found limit margin location probability"
assert list(result.checks_frame().columns)[:12] == check_columns.split()
value_columns = "name key value unit origin low high uncertainty"
assert list(result.values_frame().columns)[:8] == value_columns.split()
for ending in ("html", "htm", "pdf", "json", "xml", "sarif", "md", "xlsx", "csv", "txt"):
    result.write(f"out/one.{ending}")
    assert Path(f"out/one.{ending}").stat().st_size
try:
    bool(result)
except TypeError:
    pass
else:
    raise AssertionError("a result must not have a truth value")

(unreadable,) = check({"air": "3 kg"}, rules).errors
assert unreadable.code == "wrong-unit" and unreadable.message and unreadable.location and unreadable.hint

runs = pd.DataFrame({"run": ["a"], "volume [mL]": [50.0]})
masses = pd.DataFrame({"run": ["a"], "analyte": ["zinc"], "mass [ug]": [100]})
framed = check({"factor": 1, "runs": runs, "results": masses}, Path("rules/every-key.yaml"))
assert [each.value for each in framed.values if each.name == "results.level"] == [2.0]

with ThreadPoolExecutor(2) as executor:
    stream = check_many(
        records=["dossier"],
        ruleset=None,
        edition=None,
        decision_rule=None,
        overrides=None,
        trust_stated=False,
        skip_documentation=False,
        report_only=False,
        lang=None,
        ruleset_dirs=["rules"],
        root=None,
        exclude=["filled.*", "*.zip", "haze"],
        executor=executor,
    )
    assert [each.verdict for each in stream] == ["invalid", "pass", "fail", "pass", "fail"]
    assert "dossier/filled.xlsx" in stream.unused_files
frame = check_many("dossier/record.yaml", [rules, "stricter"], ruleset_dirs=["rules"]).to_frame()
summary_columns = "source id ruleset edition verdict reason results failed undecided"
assert list(frame.columns)[:9] == summary_columns.split()
assert list(frame.failed) == [(), ("buyer",)]
check_many("dossier/register.csv").write("out/all.json")
