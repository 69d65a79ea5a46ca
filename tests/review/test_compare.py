import json
import shutil
from pathlib import Path

import pytest
from review.lab_year import weekly
from support import FIXTURES, OWN, ROOT, cli, write, write_ruleset

import clausewise


def saved(name, record):
    return write(Path(name), json.dumps(record, indent=0))


def changes(*arguments):
    ran = cli("compare", *arguments, "--format", "json")
    assert ran.code == bool(ran.json["changes"])
    return ran.json["changes"]


def entries(change):
    return [(each["name"], *each["key"], each["old"], each["new"]) for each in change["entries"]]


@pytest.fixture
def revised(here):
    """TVOC is 193.86 µg/m³ with 4.5 L of air, and so 181.74 with 4.8 L."""
    for name in ("old", "new"):
        Path(name).mkdir()
        for file in (FIXTURES / "gbt-29899").glob("complete.*"):
            text = file.read_text().replace("220 ug", "185 ug")
            head, _, tail = text.rpartition("voc_volume: 4.5 L")
            text = f"{head}voc_volume: 4.8 L{tail}".replace("B-0615", "B-1") if head and name == "new" else text
            Path(name, file.name).write_text(text)


def test_it_says_what_was_changed_and_what_followed(revised):
    (change,) = changes("old", "new")
    assert (change["id"], change["verdict"], change["causes"]) == (
        "PB-2026-0629",
        {"old": "fail", "new": "pass"},
        ["record"],
    )
    assert entries(change) == [("samplings.voc_volume", "7d", "4.5 L", "4.8 L"), ("sample.batch", "B-0615", "B-1")]
    assert [change["entries"][0][f"{side}_location"] for side in ("old", "new")] == [
        "old/complete.yaml:79",
        "new/complete.yaml:79",
    ]
    assert [(x["id"], x["key"], x["old"], x["new"], x["state"]) for x in change["checks"]] == [
        ("product-limit", ["TVOC"], "fail", "pass", "closed")
    ]
    tvoc = next(each for each in change["results"] if each["name"] == "samplings.tvoc")
    assert tvoc["new"]["value"] == pytest.approx(193.8596 * 4.5 / 4.8)
    assert clausewise.compare("old", "new").changes == [change]


@pytest.mark.parametrize("ending", ["txt", "md", "html"])
def test_in_each_format_for_people(revised, ending):
    for _ in range(2):  # its own output may be replaced
        assert cli("compare", "old", "new", "-o", f"new/c.{ending}").code == 1
    text = " ".join(Path(f"new/c.{ending}").read_text(encoding="utf-8").split())
    assert text.index("fail → pass") < text.index("4.5 L → 4.8 L") < text.index("193.9 µg/m³ → 181.7 µg/m³")


def test_no_file_of_either_dossier_is_written_over(revised):
    lab = write(Path("old/notes.txt"), "The lab's own")
    assert (cli("compare", "old", "new", "-o", lab).code, lab.read_text()) == (2, "The lab's own")


def test_verify_tells_the_same_story(revised):
    cli("check", "old", "-o", "r.json")
    shutil.copy("new/complete.yaml", "old")
    ran = cli("verify", "r.json")
    assert (ran.code, "4.5 L → 4.8 L" in ran.words, "{" in ran.words, len(ran.out.splitlines()) < 45) == (
        1,
        True,
        False,
        True,
    )


def test_so_do_two_saved_reports_in_any_language_or_a_report_and_a_dossier(revised):
    cli("check", "old", "-o", "a.json", "--lang", "zh")
    cli("check", "new", "-o", "b.json")
    for pair in (("a.json", "b.json"), ("a.json", "new"), ("old", "b.json")):
        (change,) = changes(*pair)
        assert (entries(change)[0], change["causes"]) == (("samplings.voc_volume", "7d", "4.5 L", "4.8 L"), ["record"])
    assert changes("a.json", "old") == []


def test_spelling_order_and_file_format_are_no_change(here):
    record = weekly(0)
    saved("a.json", record)
    record["chamber"]["volume"] = "0.225 m3"
    saved("b.json", record | {"voc_peaks": record["voc_peaks"][::-1]})
    cli("template", "gbt-29899", "--from", "a.json", "-o", "c.xlsx")
    cli("check", "a.json", "-o", "out/a.json")
    assert changes("a.json", "b.json") == changes("a.json", "c.xlsx") == changes("out/a.json", "b.json") == []


def test_a_logs_rows_are_paired_by_what_they_hold(here):
    record = weekly(0, "constant")
    saved("a.json", record)
    record["climate"][30]["humidity [%]"] = "50.4"
    del record["climate"][10], record["limits"][1]
    (change,) = changes("a.json", saved("b.json", record))
    assert entries(change) == [
        ("climate.humidity", 30, "50.0 %", "50.4 %"),
        ("climate", 11, "2026-06-23 06:00 | 23.0 degC | 50.0 %", None),
        ("limits", "toluene", "20 ug/m3", None),
    ]


def test_folders_are_paired_by_id_and_ruleset(records):
    for side, masses in (("a", {"1": 1, "2": 2, "3": 1, "4": 1}), ("b", {"1": 2, "2": 3, "3": 1, "5": 1})):
        for name, mass in masses.items():
            saved(f"{side}/{side}{name}.json", {"id": name, "log": [{"mass": f"{mass} g"}]})
    found = [(x["id"], *x["verdict"].values(), *(c["state"] for c in x["checks"])) for x in changes("a", "b", *OWN)]
    assert found == [
        ("1", "pass", "fail", "new"),
        ("2", "fail", "fail", "still_open"),
        ("5", None, "pass"),
        ("4", "pass", None),
    ]


def test_two_single_records_are_compared_whatever_their_ids(records):
    assert entries(changes("pass.yaml", "fail.yaml", *OWN)[0]) == [("log.mass", 1, "1 g", "2 g")]
    assert changes("error.yaml", "pass.yaml", *OWN)[0]["verdict"] == {"old": "error", "new": "pass"}
    assert changes(write(Path("broken.yaml"), "["), "broken.yaml", *OWN) != []


def test_a_replaced_attachment_is_a_change(records):
    for side in "ab":
        write(Path(side, "report.pdf"), side)
        write(Path(side, "r.yaml"), "log: [{mass: 1 g}]\nattachments: report.pdf")
    assert [each[:2] for each in entries(changes("a", "b", *OWN)[0])] == [("attachments", "report.pdf")]


def test_every_verdict_that_a_change_of_rules_turned(records):
    names = "pass.yaml", "fail.yaml", "incomplete.yaml"
    cli("check", *names, *OWN, "-o", "a.json")
    write_ruleset(records, Path("rules/own.yaml").read_text().split("\n", 3)[3].replace("1 [g]", "2 [g]"))
    cli("check", *names, *OWN, "-o", "b.json")
    found = [(x["id"], x["verdict"]["old"], x["verdict"]["new"], x["causes"]) for x in changes("a.json", "b.json")]
    assert found == [("fail", "fail", "pass", ["rules"]), ("incomplete", "incomplete", "pass", ["rules"])]
    assert "fail (own): fail → pass (the rules were changed)" in cli("compare", "a.json", "b.json").words


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_a_report_of_an_earlier_release(here, monkeypatch, release):
    monkeypatch.chdir(shutil.copytree(ROOT / "tests" / "releases" / release, here / "release"))
    assert changes("report.json", "dossier", "--ruleset-dir", "rules") == []


@pytest.mark.parametrize("more", [None, {}, {"paths": [], "options": {}, "rulesets": [], "results": [{}]}])
def test_what_is_missing_or_damaged_is_an_error(records, more):
    if more is not None:
        saved("x.json", {"format": 1, "program": {}, **more})
    ran = cli("compare", "x.json", "pass.yaml", *OWN)
    assert (ran.code, "x.json" in ran.words) == (2, True)


def test_a_guard_band_changes_no_measurement_and_an_option_is_no_change_of_the_record(here):
    saved("a.json", weekly(0))
    (change,) = changes("a.json", saved("b.json", weekly(0) | {"decision_rule": "guarded"}))
    assert entries(change) == [("decision_rule", "simple", "guarded")]
    cli("check", "a.json", "--decision-rule", "guarded", "-o", "out/r.json")
    assert changes("out/r.json", "a.json")[0]["causes"] == []


def test_a_remark_that_was_dropped_is_a_change(here):
    (change,) = changes(saved("a.json", weekly(0) | {"notes": "The pump failed"}), saved("b.json", weekly(0)))
    assert entries(change) == [("notes", "The pump failed", None)]


def test_a_saved_report_does_not_differ_from_its_record_as_a_workbook(here):
    record = FIXTURES / "gbt-29899" / "complete.yaml"
    cli("check", record, "-o", "out/r.json")
    cli("template", "gbt-29899", "--from", record, "-o", "r.xlsx")
    assert [entries(each) for each in changes("out/r.json", "r.xlsx")] == []
    assert (cli("compare", record, "r.xlsx", "-o", "out/r.json").code, cli("verify", "out/r.json").code) == (2, 0)


def test_rows_with_no_id_are_paired_by_their_place(here):
    for name in ("old", "new"):
        write(here / name / "r.csv", "ruleset,perforator [mg/100 g]\nformaldehyde-1988,5\nformaldehyde-1988,6")
    assert changes("old", "new") == []
