"""What Windows does differently, simulated."""

import os
import subprocess
import sys

import pytest
from support import ECHO, FIXTURES, cli, write, write_ruleset

OWN = ("--ruleset-dir", "rules", "--format", "json")


@pytest.fixture
def folder(here):
    write_ruleset(here, ECHO)
    for name, mass in (("a", 1), ("b", 2)):
        write(here / "d [1]" / f"{name}.yaml", f"ruleset: own\nlog: [{{mass: {mass} g}}]")
    return here


def test_a_wildcard_is_expanded_and_passes_over_lock_files(folder):
    write(folder / "d [1]" / "~$r.xlsx", "A. User")
    report = cli("check", "d [1]/*", *OWN).json
    assert [result["verdict"] for result in report["results"]] == ["pass", "fail"]
    assert [each["file"] for each in report["unused_files"]] == ["d [1]/~$r.xlsx"]
    assert [cli("check", pattern, *OWN).code for pattern in ("d [1]/*.json", "d [1]/~*")] == [2, 2]


def test_line_ends_do_not_change_a_rule_files_hash(folder):
    cli("check", "d [1]", *OWN, "-o", "report.json")
    rules = folder / "rules" / "own.yaml"
    rules.write_bytes(rules.read_bytes().replace(b"\n", b"\r\n"))
    assert cli("verify", "report.json").code == 0


def test_a_base_named_in_another_letter_case_is_no_record(folder, monkeypatch):
    write(folder / "d" / "shared" / "our-lab.yaml", "ruleset: own")
    write(folder / "d" / "r.yaml", "base: Shared/Our-Lab.yaml\nlog: [{mass: 1 g}]")
    isfile = os.path.isfile
    monkeypatch.setattr(os.path, "isfile", lambda path: isfile(path) or isfile(str(path).lower()))
    (result,) = cli("check", "d", *OWN).json["results"]
    assert [file["file"] for file in result["inputs"]] == ["d/shared/our-lab.yaml", "d/r.yaml"]


@pytest.mark.parametrize("code_page", ["cp1251", "gbk", "cp866"])
def test_redirected_output_is_readable_in_a_legacy_code_page(code_page):
    command = [sys.executable, "-m", "clausewise", "check", FIXTURES / "gbt-29899" / "complete.yaml", "-v"]
    printed = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": code_page}).stdout
    assert ("g/m3" in printed.decode(code_page), b"\\x" in printed) == (True, False)


def test_more_jobs_than_windows_can_wait_for(folder):
    ran = subprocess.run([sys.executable, "-m", "clausewise", "check", "d [1]", *OWN, "-j", "62"], capture_output=True)
    assert (ran.returncode, ran.stderr) == (1, b"")
