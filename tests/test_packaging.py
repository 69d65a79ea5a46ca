import ast
import os
import shutil
import subprocess
import sys
import zipfile
from collections import Counter

from support import FIXTURES, ROOT

PACKAGES = {"clausewise": "clausewise", "rulesets": "clausewise/rulesets", "fixtures": "clausewise/examples"}
SOURCE = ROOT / "clausewise"
ROOMS = """
    engine engine.quantities engine.result engine.files engine.language.syntax engine.language engine.language.checking
    engine.language.evaluation engine.ruleset engine.tables engine.dossier engine.record engine.audit engine.explain
    reporters review.decisions review.across running review forms drafting archive authoring api web cli
""".split()  # noqa: SIM905


def test_the_wheel_holds_everything_and_runs_outside_the_checkout(tmp_path):
    source = tmp_path / "source"
    for folder in PACKAGES:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    files = {f"{PACKAGES[folder]}/{path.relative_to(source / folder).as_posix()}"
             for folder in PACKAGES for path in (source / folder).rglob("*") if path.is_file()}  # fmt: skip
    subprocess.run(
        [sys.executable, "-m", "build", "--no-isolation", source], check=True, capture_output=True
    )  # by way of the sdist
    with zipfile.ZipFile(next(source.glob("dist/*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info" not in name} == files
        wheel.extractall(tmp_path / "site")
    # With -S the editable install is not seen, so only the wheel's own files can answer.
    path = os.pathsep.join([str(tmp_path / "site"), *(entry for entry in sys.path if entry.endswith("site-packages"))])
    command = [
        sys.executable,
        "-S",
        "-m",
        "clausewise",
        "check",
        FIXTURES / "gost-r-56732" / "annex-a-2015.yaml",
        "-o",
        "r.html",
    ]
    ran = subprocess.run(command, cwd=tmp_path, env={**os.environ, "PYTHONPATH": path}, capture_output=True, text=True)
    assert (ran.returncode, ran.stdout.split()[0], (tmp_path / "r.html").exists()) == (1, "INVALID", True)


def imported_by(path, package):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            yield [*package[: len(package) - node.level + 1], *(node.module or "").split(".")]


def room_of(module):
    """Its place among ROOMS. What lies loose in a package is below that package's rooms."""
    name = ".".join(module)
    return max((len(room), at) for at, room in enumerate(ROOMS) if f"{name}.".startswith(f"{room}."))[1]


def test_imports_run_one_way():
    for path in SOURCE.glob("*/**/*.py"):
        module = path.relative_to(SOURCE).with_suffix("").parts
        for target in filter(any, imported_by(path, module[:-1])):
            assert room_of(target) <= room_of(module), (path, target)


def test_reporters_see_only_results_problems_and_quantities():
    for path in (SOURCE / "reporters").rglob("*.py"):
        for target in imported_by(path, path.relative_to(SOURCE).parts[:-1]):
            assert target[0] != "engine" or target[1] in ("result", "outcomes", "problems", "quantities"), path


def test_no_two_classes_have_one_name():
    """But for those of the public API, which show the engine's own to users."""
    names = Counter(
        node.name
        for path in SOURCE.rglob("*.py")
        if path.parent.name != "api"
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_an_ordinary_check_imports_nothing_heavy():
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "clausewise",
        "check",
        FIXTURES / "gbt-29899" / "complete.yaml",
    ]
    subprocess.run(command, capture_output=True, check=True)  # fills the cache
    imported = {
        line.split()[-1] for line in subprocess.run(command, capture_output=True, text=True).stderr.splitlines()
    }
    assert "yaml" in imported
    assert not imported & {"pandas", "pyparsing", "jinja2", "rich.console", "xlsxwriter"}
