"""What the report asks the lab for is what the workbook asks for, and one round of answers is enough."""

import copy
import json
import random
from pathlib import Path

import openpyxl
import pytest
import yaml
from support import FIXTURES, cli, write

from clausewise.engine.result import Choices, Detail
from clausewise.forms.request import request_form
from clausewise.running.batch import Batch, whole
from clausewise.running.reporting import explained
from clausewise.running.settings import Settings

COMPLETE = sorted(FIXTURES.glob("*/complete*.yaml"))
KEPT = "ruleset", "id", "base", "edition", "gas_analysis"  # without the last, nothing tells which test was made
PANEL = {
    "id": "P",
    "date": "2026-09-22",
    "product": {"type": "particleboard", "finished": "no", "produced": "2026-09-01"},
}


def entries_of(data, group=""):
    for key, value in data.items():
        if isinstance(value, dict) and not {"file", "parts"} & value.keys():
            yield from entries_of(value, f"{group}{key}.")
        else:
            yield f"{group}{key}", value


def audited(entries, folder):
    return list(Batch([copy.deepcopy(entries)], Settings(root=str(folder), choices=Choices()), whole))


def asked(audits):
    return [need for audit in audits for need in explained(audit, Detail.REPORT).context.needs]


def rounds_needed(path, seed):
    """Takes entries out of a passing record, and gives back each that is asked for. None if it is not incomplete."""
    full = dict(entries_of(yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)))
    names = [name for name in full if name not in KEPT and "expect" not in name]
    gone = random.Random(seed).sample(names, min(len(names), 2 + seed % 7))
    record = {name: value for name, value in full.items() if name not in gone and "expect" not in name}
    audits = audited(record, path.parent)
    if not {audit.verdict for audit in audits} <= {"incomplete", "pass"}:
        return None
    for rounds in range(5):
        needs = asked(audits)
        wanted = {part for need in needs for part in (need.subject.name, need.subject.name.partition(".")[0])}
        answers = {name: full[name] for name in gone if name not in record and name.partition(" [")[0] in wanted}
        if not answers:
            return rounds
        record |= answers
        audits = audited(record, path.parent)
    raise AssertionError("it asks for ever")


@pytest.mark.parametrize("path", COMPLETE, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_one_round_is_enough(path):
    assert {rounds_needed(path, seed) for seed in range(7)} <= {None, 0, 1}


def request_for(record, *options):
    write(Path("r.json"), json.dumps(record))
    ran = cli("check", "r.json", *options, "--ask-lab", "q.xlsx")
    return ran, openpyxl.load_workbook("q.xlsx") if Path("q.xlsx").exists() else None


def answered(book, fields, rows=None, *options):
    asked_for = {row[0].value: row[1] for row in book["Record"].iter_rows(min_row=2)}
    for name, value in fields.items():
        asked_for[name].value = value
    for name, own in (rows or {}).items():
        for row in own:
            book[name].append(row)
    book.save("q.xlsx")
    results = cli("check", "r.json", "--with", "q.xlsx", *options, "--format", "json").json["results"]
    return [each["verdict"] for each in results]


def test_a_result_by_another_method_asks_for_a_test_that_counts(here):
    chamber = {"method": "EN 717-1", "concentration": "0.04 mg/m3"}
    ran, book = request_for(PANEL | {"ruleset": "us-40cfr770", "chamber": chamber})
    assert (
        "by other methods (a table): a test by ASTM E1333, or by D6007 with shown equivalence, is needed" in ran.words
    )
    assert "chamber.concentration" not in ran.words
    assert [cell.value for cell in book["other_tests"][2]] == ["method", "concentration [ppm]"]
    fields = {"astm.conditioning_start": "2026-09-10", "astm.equivalence_shown": "yes"}
    assert answered(book, fields, {"other_tests": [["astm-d6007", 0.05]]}) == ["pass"]


def test_a_result_in_another_unit_is_asked_for_again_in_the_right_one(here):
    ran, book = request_for(
        PANEL | {"ruleset": "gb-18580", "chamber": {"method": "GB/T 17657", "concentration": "0.03 ppm"}}
    )
    (row,) = (row for row in book["Record"].iter_rows(values_only=True) if row[0] == "chamber.concentration")
    assert (row[1:3], "must not be converted" in row[4], "chamber.concentration" in ran.words) == (
        (None, "mg/m3"),
        True,
        True,
    )
    assert answered(book, {"chamber.concentration": 0.037}) == ["pass"]


def test_one_workbook_serves_several_markets_and_keeps_the_rows_that_there_are(here):
    tests = [{"method": "EN 717-1", "concentration": "0.04 mg/m3"}]
    markets = {"ruleset": ["us-40cfr770", "gb-18580", "en-13986"], "declared_class": "E1"}
    record = (
        PANEL | markets | {"chamber": {"method": "ISO 12460-1", "concentration": "0.04 mg/m3"}, "other_tests": tests}
    )
    ran, book = request_for(record)
    assert all(words in ran.words for words in ("ASTM E1333", "chamber of GB/T 17657 is needed"))
    rows = {"other_tests": [["astm-e1333", "0.05 ppm"], ["gbt-17657", "0.04 mg/m3"]]}
    assert answered(book, {"astm.conditioning_start": "2026-09-10"}, rows) == ["pass"] * 3


def test_a_guard_band_asks_for_the_uncertainty(here):
    record = PANEL | {"ruleset": "gb-18580", "chamber": {"method": "GB/T 17657", "concentration": "0.03 mg/m3"}}
    _, book = request_for(record, "--decision-rule", "guarded")
    assert answered(book, {"chamber.concentration": "0.03 ± 0.005"}, None, "--decision-rule", "guarded") == ["pass"]


def test_what_a_waiver_leaves_out_is_in_neither(here):
    record = PANEL | {"ruleset": "eu-reach-77", "chamber": {"method": "EN 717-1", "concentration": "0.03 mg/m3"}}
    ran, book = request_for(record, "--report-only")
    assert (ran.code, book, "asks the lab for nothing" in ran.words) == (0, None, True)


# formaldehyde-1988 has no entry that it always needs
ASKING = [path for path in sorted(FIXTURES.glob("*/complete.yaml")) if path.parent.name != "formaldehyde-1988"]


@pytest.mark.parametrize("path", ASKING, ids=lambda path: path.parent.name)
def test_the_workbook_has_a_place_for_all_that_the_text_asks_for_and_for_no_other_field(path):
    markets = ["us-40cfr770", "eu-reach-77", "en-13986", "gb-18580", "fr-voc-label"]
    record = {"ruleset": markets if path.parent.name == "markets" else path.parent.name, "declared_class": "E1"}
    audits = audited(record, path.parent)
    names, form = {need.subject.name for need in asked(audits)}, request_form(audits)
    fields = {slot.entry.name for slot in (*form.header, *form.fields)} - {"ruleset", "id"}
    tables = {
        name for sheet in form.sheets for name in (sheet.table.name, *(slot.entry.name for slot in sheet.columns))
    }
    assert (names - fields - tables, fields - names) == (set(), set())
