import json
import os
import subprocess
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from support import COMMAND, FIXTURES, OWN, cli, many, write

import clausewise


def test_the_demo_shows_what_is_wrong_with_the_standards_own_example():
    ran = cli("check", FIXTURES / "gost-r-56732" / "annex-a-2015.yaml")
    assert (ran.code, ran.out.split()[0]) == (1, "INVALID")
    for words in ("found 40 d, required at least 100 d", "found 12 d, required at most 7 d", "4 of 8 rows",
                  "likely the value of ПМ-35/2", "likely 24 times too high"):  # fmt: skip
        assert words in ran.words


@pytest.mark.parametrize(
    ("names", "code"),
    [
        ("pass", 0),
        ("fail", 1),
        ("error", 2),
        ("incomplete", 3),
        ("pass incomplete", 3),
        ("incomplete fail", 1),
        ("error fail pass", 2),
    ],
)
def test_exit_codes(records, names, code):
    ran = cli("check", *(f"{name}.yaml" for name in names.split()), *OWN, "--format", "json")
    assert (ran.code, [result["verdict"] for result in ran.json["results"]]) == (code, names.split())


@pytest.mark.parametrize(
    "more",
    [
        ["--ruleset", "nothing"],
        ["--no-such-flag"],
        ["-o", "r.docx"],
        ["--with", "gone.yaml"],
        ["--ruleset-dir", "gone"],
    ],
)
def test_json_is_printed_whatever_goes_wrong(records, more):
    ran = cli("check", "pass.yaml", "--format", "json", *more)
    assert (ran.code, ran.json["results"][0]["verdict"], bool(ran.json["results"][0]["errors"])) == (2, "error", True)


def test_a_report_says_what_was_waived_and_what_was_overridden(records):
    write(records / "buyer.yaml", "log: [{mass: 5 g}]")
    ran = cli("check", "pass.yaml", *OWN, "--with", "buyer.yaml", "--trust-stated", "--skip-documentation")
    assert ran.code == 1
    assert all(words in ran.words for words in ("buyer.yaml:1", "were trusted", "Absent report items"))


@pytest.mark.parametrize(
    "override", ["operater: B", "buyers_limit: 1 g", "oven: {warmth: 3 K}", "log: [{weight: 1 g}]"]
)
def test_an_override_that_would_not_be_used_is_an_error(records, override):
    write(records / "buyer.yaml", override)
    write(records / "pass.yaml", "operator: A\nlog: [{mass: 1 g}]")
    (error,) = cli("check", "pass.yaml", *OWN, "--with", "buyer.yaml", "--format", "json").json["results"][0]["errors"]
    assert (error["code"], error["location"]) == ("unknown-key", "buyer.yaml:1")


@pytest.mark.parametrize("target", ["log.csv", "r.json", "link.csv"])
def test_a_report_is_never_written_over_an_input(records, target):
    write(records / "log.csv", "mass [g]\n1")
    write(records / "r.json", '{"log": "log.csv"}')
    os.link("log.csv", "link.csv")
    before = (records / target).read_bytes()
    assert cli("check", "r.json", *OWN, "-o", target).code == 2
    assert (records / target).read_bytes() == before


def test_nor_over_a_file_of_the_folder_that_is_checked(records):
    write(records / "d" / "r.yaml", "log: [{mass: 1 g}]")
    spare = write(records / "d" / "spare.csv", "mass [g]\n1")
    assert (cli("check", "d", *OWN, "-o", spare).code, spare.read_text()) == (2, "mass [g]\n1")


def test_but_an_earlier_report_there_is_replaced(records):
    write(records / "d" / "r.yaml", "log: [{mass: 1 g}]")
    endings = ("html", "pdf", "json", "xml", "sarif", "md", "xlsx", "csv", "txt")
    outputs = [word for ending in endings for word in ("-o", f"d/report.{ending}")]
    assert [cli("check", "d", *OWN, *outputs).code for _ in range(2)] == [0, 0]


def test_one_record_gets_one_table_of_markets():
    rows = cli("check", FIXTURES / "markets" / "complete.yaml").out.split("\n\n")[1].splitlines()
    assert rows[0].split() == ["Verdict", "Market", "Result", "Limit", "Margin"]
    assert " ".join(rows[1].split()) == "PASS us-40cfr770 0.05 ppm 0.09 ppm 0.04 ppm to spare"


def test_explain_leads_down_to_the_source_cells():
    record = FIXTURES / "gbt-29899" / "complete.yaml"
    ran = cli("explain", record, "samplings.tvoc[7D]")
    assert (ran.code, ran.out.startswith("samplings.tvoc[7d] = ")) == (0, True)
    assert all(words in ran.words for words in ("voc_peaks.area[7d|toluene]", "complete.voc_calibration.csv:2"))
    assert cli("explain", record, "check:loading").out.startswith("loading = pass")
    assert "did you mean samplings.tvoc?" in cli("explain", record, "samplings.tvco").err


def test_explain_shows_the_uncertainty_budget(here):
    chamber = "{concentration: 0.300 ± 0.030 ppm, air_change_rate: 0.500 ± 0.020 1/h, loading: 0.426 m2/m3}"
    words = cli(
        "explain", write(here / "r.yaml", f"ruleset: formaldehyde-1988\nchamber: {chamber}"), "emission_rate"
    ).words
    # 10 % and 4 % in quadrature: 100 / 116 and 16 / 116 of the variance
    assert "86.2 % ± 0.0433 mg/(m²·h) chamber.concentration" in words
    assert "13.8 %" in words


def test_rulesets_lists_and_describes():
    assert "gost-r-72266" in cli("rulesets").out
    assert "retest-interval" in cli("rulesets", "gost-r-56732", "--edition", "2015").out
    assert "air_speed" in cli("rulesets", "gost-r-56732", "--schema").json["properties"]


def test_two_jobs_give_the_same_bytes(records, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    many(records, 150)
    one, two = (
        subprocess.run([*COMMAND, "check", "many", *OWN, "--format", "json", "-j", jobs], capture_output=True)
        for jobs in "12"
    )
    assert (one.stdout, one.returncode) == (two.stdout, 1)
    assert json.loads(one.stdout)["created"] == "1970-01-02T00:00:00Z"


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_check_many_takes_any_executor(records, kind):
    sources = [
        FIXTURES / "gbt-29899" / "failing.yaml",
        {"ruleset": "us-40cfr770"},
        FIXTURES / "markets" / "complete.yaml",
    ]
    with kind(2) as executor:
        spread = [result.to_dict() for result in clausewise.check_many(sources, executor=executor)]
    assert spread == [result.to_dict() for result in clausewise.check_many(sources)]
    assert len(spread) == 7


class TestApi:
    def test_its_names(self):
        assert all(getattr(clausewise, name) for name in clausewise.__all__)

    def test_a_result_cannot_be_mistaken_for_a_pass(self, records):
        with pytest.raises(TypeError, match="verdict"):
            bool(clausewise.check("fail.yaml", "rules/own.yaml"))

    def test_no_records_are_no_pass(self):
        assert [result.verdict for result in clausewise.check_many([])] == ["error"]

    def test_check_refuses_to_pick_among_several_results(self):
        with pytest.raises(clausewise.ClausewiseError, match="check_many"):
            clausewise.check(FIXTURES / "markets" / "complete.yaml")

    def test_many_results_as_a_frame_and_as_a_file(self, records):
        paths = ["pass.yaml", "fail.yaml"]
        assert list(clausewise.check_many(paths, "rules/own.yaml").to_frame().failed) == [(), ("light",)]
        clausewise.check_many(paths, "rules/own.yaml").write("all.json")
        assert cli("verify", "all.json").code == 0
