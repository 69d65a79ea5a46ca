import json
import shutil
from pathlib import Path

import pytest
from support import ECHO, FIXTURES, OWN, ROOT, cli, write, write_ruleset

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
        ("rules/own.yaml", "1 [g]", "3 [g]", "fail → pass: 1 light: found 2 g"),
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


def edited(path, change):
    data = json.loads(path.read_text())
    change(data)
    path.write_text(json.dumps(data))
    return cli("verify", path)


def test_it_says_what_it_compared(job):
    write(job / "d" / "bad.yaml", "ruleset: own")
    words = cli("verify", report("d", "--exclude", "bad.*")).words
    assert words.startswith("VERIFIED")
    assert all(part in words for part in ("2 input file(s)", "every entry and text of 1 result(s)", "- d/bad.yaml"))


def test_a_failing_result_cannot_be_deleted(job):
    write(job / "d" / "good.yaml", "ruleset: own\nlog: [{mass: 1 g}]")

    def only_the_pass(data):
        del data["results"][1]
        data["options"]["only"] = ["d/good.yaml", "own"]

    ran = edited(report("d"), only_the_pass)
    assert (ran.code, ran.words.split()[0], "d/r.yaml (own): fail" in ran.words) == (1, "PARTIAL", True)


@pytest.mark.parametrize(("version", "code", "word"), [("0.1.0", 0, "UNCHANGED"), ("0.0.7", 1, "DIFFERS")])
def test_another_version_does_not_get_its_wording_verified(job, version, code, word):
    def reworded(data):
        data["program"]["version"] = version
        data["results"][0]["checks"][0]["message"] = "A harmless rounding matter"

    ran = edited(report("d"), reworded)
    assert (ran.code, ran.words.split()[0], "A harmless rounding matter" in ran.words) == (code, word, True)


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["results"][0]["checks"][0].update(waiver="granted"),
        lambda data: data["results"][0].update(approved=True),
        lambda data: data["results"].append(data["results"][0]),
        lambda data: data.update(statement="This is a certificate."),
        lambda data: data["results"].clear() or data["options"].update(only=["x", "y"]),
        lambda data: data["results"][0]["checks"].clear() or data["program"].update(version="0.1.0"),
    ],
)
def test_nothing_can_be_added_or_taken_out(job, change):
    assert edited(report("d"), change).code == 1


def test_an_earlier_release_is_told_what_has_changed_since(here):
    shutil.copy(FIXTURES / "gb-18580" / "complete.yaml", here)
    cli("check", "complete.yaml", "-o", "r.json")

    def older(data):
        data["program"]["version"] = "0.1.0"
        data["rulesets"][0]["files"][0]["sha256"] = "0" * 64

    ran = edited(here / "r.json", older)
    assert ran.code == 0
    assert all(part in ran.words for part in ("dossier is unchanged", "- rulesets/gb-18580.yaml", "pass (was pass)"))
    write(here / "complete.yaml", (here / "complete.yaml").read_text() + "\n# changed")
    ran = cli("verify", "r.json")
    assert (ran.code, "The dossier has changed" in ran.words) == (1, True)


@pytest.fixture
def released(here):
    """A report of 0.1.0 with a check, water-absorbed, that today's rules do not give for that record."""
    shutil.unpack_archive(ROOT / "tests" / "releases" / "0.1.0" / "passing.tar.xz")
    reports = Path("reports").glob("gost-33646-*.json")
    return next(path for path in reports if "fixtures/gost-33646/complete-surface.yaml" in path.read_text()[:500])


def test_an_earlier_report_is_held_to_the_rules_of_its_release(released):
    ran = cli("verify", released)
    assert (ran.code, ran.words.split()[0]) == (0, "UNCHANGED")
    assert all(part in ran.words for part in ("- rulesets/gost-33646", "water-absorbed no longer comes out"))


@pytest.mark.parametrize(
    "change",
    [
        lambda result: result["values"][0].update(value=1e-9),
        lambda result: result["checks"][0].update(status="not_applicable"),
        lambda result: result["checks"].append({**result["checks"][0], "id": "never-a-check"}),
    ],
)
def test_so_a_revision_of_the_rules_excuses_no_edit(released, change):
    ran = edited(released, lambda data: change(data["results"][0]))
    assert (ran.code, ran.words.split()[0]) == (1, "DIFFERS")


@pytest.mark.parametrize("named", ["y26/a.yaml", "y26", "{here}/y26/a.yaml"])
def test_a_namesake_beside_the_report_is_passed_over_and_named(records, named):
    write(records / "y25" / "a.yaml", "log: [{mass: 2 g}]")
    write(records / "y26" / "a.yaml", "log: [{mass: 1 g}]")
    cli("check", named.format(here=records), *OWN, "-o", "y25/r.json")
    ran = cli("verify", "y25/r.json")
    assert (ran.code, ran.words.split()[0], "is not about y25" in ran.words) == (0, "VERIFIED", True)
    write(records / "y26" / "a.yaml", "log: [{mass: 0.9 g}]")
    assert cli("verify", "y25/r.json").code == 1


def test_a_changed_copy_beside_its_original_is_no_namesake(job):
    report("d", output="d/report.json")
    write(shutil.copytree(job / "d", job / "copy") / "log.csv", "mass [g]\n1")
    assert cli("verify", "copy/report.json").code == 1


def test_an_honest_report_whose_verdict_todays_rules_turn_is_outdated(released):
    ran = cli("verify", "reports/gost-r-72266-0243.json")
    assert (ran.code, ran.words.split()[0]) == (1, "OUTDATED")
    assert all(part in ran.words for part in ("lsc-recovery", "incomplete (was pass)"))
