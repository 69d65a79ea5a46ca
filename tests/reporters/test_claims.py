"""The first page claims only what was shown."""

import json

import pytest
from support import FIXTURES, cli, write

import clausewise

VOC = FIXTURES / "gbt-29899" / "complete.yaml"
PANEL = {"id": "P", "date": "2026-09-22", "product": {"type": "particleboard", "finished": "no"}}
RULES = """
fields:
  mass: {unit: g, title: Mass}
  warmth: {unit: degC, title: Warmth}
  most: {unit: g, title: The buyer's limit, chosen: true}
values:
  twice: {formula: 2 * mass, unit: g, title: Twice the mass}
checks:
  cool: {clause: "4", kind: validity, title: It was cool, require: "warmth <= 20 [degC]"}
  light: {clause: "5", kind: requirement, title: It is light, require: "mass <= 2 [g]"}
  bought: {clause: "6", kind: requirement, title: The buyer takes it, when: given(most), require: mass <= most}
"""


def markdown(record, *options):
    return cli("check", record, *options, "--format", "markdown").words


def panel(here, ruleset, method, concentration):
    chamber = {"method": method, "concentration": concentration}
    return write(here / "r.json", json.dumps(PANEL | {"ruleset": ruleset, "chamber": chamber}))


@pytest.fixture
def own(bench):
    rules = bench(RULES)
    return lambda text, *options: markdown(write(rules.folder / "r.yaml", text), "--ruleset", rules.path, *options)


@pytest.mark.parametrize("warmth", ["warmth: 25 degC", ""], ids=["invalid", "incomplete"])
def test_a_test_that_is_not_shown_valid_proves_no_limit_met(own, warmth):
    words = own(f"mass: 1 g\n{warmth}")
    assert ("meets its limit" in words, "✅ met" in words) == (False, False)
    assert all(each in words for each in ("within the limit, but that proves nothing", "within, unproven", "1 g"))


def test_the_released_answer_keeps_its_meaning(bench):
    result = bench(RULES).check({"mass": "1 g", "warmth": "25 degC"})
    assert (result.verdict, result.to_dict()["answers"]["product"]) == ("invalid", "meets")


def test_a_valid_test_does_prove_it(own):
    assert "Product: meets its limit" in own("mass: 1 g\nwarmth: 15 degC")


def test_it_says_how_many_figures_were_compared(own):
    record = "mass: 1 g\nwarmth: 15 degC\n"
    assert "no figure of the lab's was compared" in own(record)
    assert "1 figure of the lab's" in own(record + "twice: 2 g")


def test_a_valid_test_says_whether_its_chamber_was_seen_qualified():
    assert "Test: valid; no qualification of the chamber was seen" in cli("check", VOC).words


def test_each_limit_says_who_set_it(own, here):
    record = "mass: 1 g\nwarmth: 15 degC\n"
    assert "the standard: 5" in own(record)
    assert "the record: r.yaml:3" in own(record + "most: 3 g")
    assert "an override: buyer.yaml:1" in own(record, "--with", write(here / "buyer.yaml", "most: 3 g"))


def test_only_rules_that_models_wrote_say_so(own):
    assert ("language models" in markdown(VOC), "language models" in own("mass: 1 g")) == (True, False)


def test_without_a_declared_class_the_result_its_limit_and_the_method_are_shown(here):
    words = markdown(panel(here, "en-13986", "en-717-1", "0.09 mg/m3"))
    assert all(each in words for each in ("0.09 mg/m³ | at most 0.124 mg/m³", "chamber test: EN 717-1"))
    assert "en-717-1" not in words


def test_under_a_guard_band_a_failure_has_nothing_to_spare(here):
    words = markdown(panel(here, "gb-18580", "GB/T 17657", "0.120 ± 0.010 mg/m3"), "--decision-rule", "guarded")
    assert ("0.006 mg/m³ over" in words, "to spare" in words) == (True, False)  # 0.120 + 0.010 - 0.124


def number_of(result, folder):
    (folder / "out").mkdir(exist_ok=True)
    result.write(folder / "out" / "report.json")
    return json.loads((folder / "out" / "report.json").read_bytes())["number"]


def test_typed_entries_and_options_are_part_of_the_number(bench):
    rules = bench(RULES)
    numbers = [
        number_of(rules.check({"mass": mass, "warmth": "15 degC"}, **options), rules.folder)
        for mass, options in (("1 g", {}), ("1 g", {}), ("3 g", {}), ("1 g", {"decision_rule": "guarded"}))
    ]
    assert (numbers[0] == numbers[1], len(set(numbers))) == (True, 3)


def test_each_row_of_a_register_has_its_own_number(bench):
    rules = bench(RULES)
    register = write(rules.folder / "register.csv", "id,mass [g],warmth [degC]\nA,1,15\nB,3,15")
    numbers = {number_of(each, rules.folder) for each in clausewise.check_many([register], rules.ruleset)}
    assert len(numbers) == 2
