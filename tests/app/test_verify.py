import shutil
from pathlib import Path

import pytest
from support import ECHO, FIXTURES, cli, write, write_ruleset

import clausewise

WAYS = {
    "a file": ["d/r.yaml"],
    "a folder": ["d"],
    "an absolute path": ["{job}/d/r.yaml"],
    "a root": ["d/r.yaml", "--root", "."],
    "a zip": ["d.zip"],
    "overrides": ["d", "--with", "buyer.yaml", "--decision-rule", "guarded"],
}


@pytest.fixture
def job(here, monkeypatch):
    job = here / "job"
    write_ruleset(job, ECHO)
    write(job / "d" / "r.yaml", "ruleset: own\nlog: log.csv")
    write(job / "d" / "log.csv", "mass [g]\n2")
    write(job / "buyer.yaml", "operator: B")
    monkeypatch.chdir(job)
    shutil.make_archive("d", "zip", "d")
    return job


def report(*arguments, output="report.json"):
    cli("check", *arguments, "--ruleset-dir", "rules", "-o", output)
    return Path(output)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("output", ["report.json", "out/report.json"])
def test_a_report_verifies_after_a_move_with_its_dossier(job, monkeypatch, way, output):
    report(*(word.format(job=job) for word in WAYS[way]), output=output)
    monkeypatch.chdir(job.parent)
    ran = cli("verify", job.rename(job.with_name("moved")) / output)
    assert (ran.code, "not a digital signature" in ran.words) == (0, True), ran.words


def test_also_from_inside_a_dossier_that_was_renamed(job):
    report("d", output="d/report.json")
    assert cli("verify", (job / "d").rename(job / "archive") / "report.json").code == 0


def test_a_copy_is_judged_by_its_own_files(job):
    report(job / "d" / "r.yaml")
    copy = shutil.copytree(job, job.with_name("copy"))
    write(copy / "d" / "log.csv", "mass [g]\n1")
    assert cli("verify", copy / "report.json").code == 1


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("d/log.csv", "2", "2.0", "d/log.csv has changed"),
        ("rules/own.yaml", "1 [g]", "3 [g]", "the check light[1]: status was fail and is pass"),
        ("rules/own.yaml", "A test", "A lenient", "own.yaml has changed"),
        ("report.json", '"verdict": "fail"', '"verdict": "pass"', "verdict was pass and is fail"),
        ("report.json", '"value": 2.0', '"value": 1.0', "the value log.mass_read[1]"),
        ("report.json", "misses 1", "meets 1", "reason"),
    ],
)
def test_a_change_is_named(job, file, old, new, named):
    report("d")
    (job / file).write_text((job / file).read_text().replace(old, new))
    ran = cli("verify", "report.json")
    assert (ran.code, named in ran.words) == (1, True), ran.words


def test_so_is_a_record_that_is_added_or_gone(job):
    report("d")
    (job / "d" / "r.yaml").rename(job / "d" / "s.yaml")
    words = cli("verify", "report.json").words
    assert "d/r.yaml no longer gives" in words
    assert "d/s.yaml gives a result that the report lacks" in words


@pytest.mark.parametrize(
    "text", ["", "[]", '{"format": 1, "paths": ["d"], "options": 1, "results": [], "rulesets": []}']
)
def test_what_is_no_report_is_an_error(job, text):
    assert cli("verify", write(job / "x.json", text)).code == 2


def test_one_result_of_several_written_through_the_api(here):
    shutil.copy(FIXTURES / "markets" / "complete.yaml", here)
    list(clausewise.check_many("complete.yaml"))[1].write("eu.json")
    assert cli("verify", "eu.json").code == 0
