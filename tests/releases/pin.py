"""Saves what a release writes. Run it with that release installed: `python pin.py FOLDER FIXTURES`.

FOLDER already holds what is written by hand: `dossier`, `rules` and `program.py`. The release's shipped rules are
saved too, for `verify`.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir, redirect_stdout
from pathlib import Path

import clausewise
from clausewise.authoring.fixtures import run_fixtures
from clausewise.cli import run
from clausewise.engine.ruleset.shipped import SHIPPED
from clausewise.forms.form import filled_form
from clausewise.forms.yaml_form import yaml_form
from clausewise.running.checker import Checker
from clausewise.running.settings import Settings

EARLIER_RULES = Path(__file__).resolve().parents[2] / "clausewise" / "review" / "verify" / "rules"
ENDINGS = ("csv", "html", "json", "md", "pdf", "sarif", "txt", "xlsx", "xml")


def command(*arguments):
    with open(os.devnull, "w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
        return run([str(argument) for argument in arguments])


def save_templates(fixtures):
    for record in sorted(fixtures.glob("*/complete*.yaml")):
        name = record.parent.name + record.stem.removeprefix("complete")
        if record.parent.name != "markets":
            command("template", record.parent.name, "--from", record, "-o", f"templates/{name}.xlsx")
    for ruleset, language in (("gbt-29899", "zh"), ("gost-r-56732", "ru")):
        for ending in ("xlsx", "yaml"):
            record, output = fixtures / ruleset / "complete.yaml", f"templates/{ruleset}.{language}.{ending}"
            command("template", ruleset, "--from", record, "--lang", language, "-o", output)
    for ending in ("xlsx", "yaml"):
        output = f"dossier/filled.{ending}"
        command("template", "every-key", "--ruleset-dir", "rules", "--from", "dossier/record.yaml", "-o", output)


def save_reports(fixtures):
    command("check", "dossier", "--ruleset-dir", "rules", "-o", "report.json")
    target = Path("reports").resolve()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("d").mkdir()
        shutil.copy(fixtures / "gb-18580" / "complete.yaml", "d")
        command("check", "d", *(word for ending in ENDINGS for word in ("-o", target / f"report.{ending}")))


def save_passing_fixtures(fixtures):
    """Each with its JSON report. A case, which is no file, is saved as the record that it stands for."""
    target = Path("passing").resolve()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        shutil.copytree(fixtures, "fixtures", ignore=shutil.ignore_patterns("__*"))
        Path("cases").mkdir()
        passing = [each for each in run_fixtures(["fixtures"], Checker(Settings())) if each.audit.verdict == "pass"]
        for number, fixture in enumerate(passing):
            record, name = fixture.name.partition(" [")[0], f"{fixture.audit.ruleset_id}-{number:04}"
            if not os.path.isfile(record):
                record = f"cases/{name}.yaml"
                Path(record).write_bytes(yaml_form(filled_form(fixture.audit)))
            options = "--ruleset", fixture.audit.ruleset_id, "--root", "."
            if command("check", record, *options, "-o", f"reports/{name}.json"):
                print(f"as a saved record, this does not pass: {fixture.name}")
        shutil.make_archive(str(target), "xztar")


def save_shipped_rules():
    with tempfile.TemporaryDirectory() as folder:
        rules = shutil.copytree(SHIPPED, Path(folder, "rules"), ignore=shutil.ignore_patterns("__*"))
        shutil.make_archive(str(EARLIER_RULES / clausewise.__version__), "zip", rules)


if __name__ == "__main__":
    surface, fixtures = Path(__file__).resolve().with_name("surface.py"), Path(sys.argv[2]).resolve()
    os.chdir(sys.argv[1])
    assert Path.cwd().name == clausewise.__version__, "the folder is named for the release that is installed"
    Path("surface.json").write_bytes(subprocess.check_output([sys.executable, surface]))
    save_templates(fixtures)
    save_reports(fixtures)
    save_passing_fixtures(fixtures)
    save_shipped_rules()
