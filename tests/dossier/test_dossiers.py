"""Folders, zips and registers."""

import zipfile

import openpyxl
import pytest
from support import ECHO, cli, write, write_ruleset


@pytest.fixture
def check(here):
    write_ruleset(here, ECHO)
    return lambda *arguments: cli("check", *arguments, "--ruleset-dir", "rules", "--format", "json")


def verdicts(ran):
    return {result["source"]: result["verdict"] for result in ran.json["results"]}


def test_nothing_in_a_folder_vanishes(here, check):
    files = {
        "lab.yaml": "ruleset: own\noperator: A",
        "a/good.yaml": "base: ../lab.yaml\nlog: log.csv",
        "a/log.csv": "mass [g]\n1",
        "b.json": '{"ruleset": "own", "log": "rows.json"}',
        "rows.json": '[{"mass": "2 g"}]',
        "broken.yaml": "ruleset: [own",
        "stray.yaml": "colour: red",
        "torn.xlsx": "PK",
        "photo.jpg": "x",
        "spare.csv": "mass [g]\n9",
        "~$open.xlsx": "x",
        "skip/draft.yaml": "{",
        "rules.yaml": "format: 1\nid: x\nchecks: {}",
    }
    for name, content in files.items():
        write(here / "d" / name, content)
    check("d", "-o", "d/report.json", "--exclude", "skip")
    ran = check("d", "--exclude", "skip")
    errors = dict.fromkeys(("d/broken.yaml", "d/stray.yaml", "d/torn.xlsx"), "error")
    assert (verdicts(ran), ran.code) == ({"d/a/good.yaml": "pass", "d/b.json": "fail", **errors}, 2)
    unused = {"photo.jpg", "spare.csv", "~$open.xlsx", "skip/draft.yaml", "rules.yaml", "report.json"}
    assert {each["file"].removeprefix("d/") for each in ran.json["unused_files"]} == unused


def test_a_table_that_is_named_beside_its_record_is_no_register(here, check):
    write(here / "log.csv", "mass [g]\n1")
    write(here / "r.yaml", "ruleset: own\nlog: log.csv")
    assert (verdicts(check("log.csv", "r.yaml")), verdicts(check("log.csv"))) == (
        {"r.yaml": "pass"},
        {"log.csv": "error"},
    )


def test_a_folder_with_no_record_is_an_error(here, check):
    write(here / "d" / "note.txt", "x")
    assert (check("d").code, check("nowhere").code) == (2, 2)


@pytest.mark.parametrize("path", ["../secret.csv", "{here}/secret.csv", "link.csv", "linked/secret.csv"])
def test_files_outside_the_dossier_are_not_read(here, check, path):
    write(here / "secret.csv", "mass [g]\n1")
    write(here / "d" / "r.yaml", f"ruleset: own\nlog: {path.format(here=here)}")
    (here / "d" / "link.csv").symlink_to(here / "secret.csv")
    (here / "d" / "linked").symlink_to(here)
    assert check("d/r.yaml").json["results"][0]["errors"][0]["code"] == "outside"


def test_root_widens_the_dossier(here, check):
    write(here / "log.csv", "mass [g]\n1")
    write(here / "d" / "r.yaml", "ruleset: own\nlog: ../log.csv")
    assert verdicts(check("d/r.yaml", "--root", ".")) == {"d/r.yaml": "pass"}


@pytest.mark.parametrize(
    ("encoding", "folder", "log"),
    [
        ("utf-8", "протокол", "记录"),
        ("cp866", "протокол", "журнал"),
        ("cp1251", "протокол", "журнал"),
        ("gbk", "检测报告", "记录"),
    ],
)
def test_a_zip_with_national_names(here, check, encoding, folder, log):
    names = {f"{folder}/r.yaml": f"ruleset: own\nlog: {log}.csv", f"{folder}/{log}.csv": "mass [g]\n1"}
    # Python would mark such names as UTF-8, which Windows does not; so they are put in afterwards.
    stand_ins = {name: letter * len(name.encode(encoding)) for name, letter in zip(names, "QW", strict=True)}
    with zipfile.ZipFile("d.zip", "w") as archive:
        for name, content in names.items():
            archive.writestr(stand_ins[name], content)
    data = (here / "d.zip").read_bytes()
    for name, stand_in in stand_ins.items():
        data = data.replace(stand_in.encode(), name.encode(encoding))
    (here / "d.zip").write_bytes(data)
    assert verdicts(check("d.zip")) == {f"d.zip/{folder}/r.yaml": "pass"}


def test_a_zip_in_a_folder_is_opened_and_one_in_a_zip_is_an_error(here, check):
    write(here / "d" / "good.yaml", "ruleset: own\nlog: [{mass: 1 g}]")
    with zipfile.ZipFile("d/more.zip", "w") as archive:
        archive.writestr("bad.yaml", "ruleset: own\nlog: [{mass: 2 g}]")
        archive.writestr("inner.zip", "x")
    assert verdicts(check("d")) == {
        "d/good.yaml": "pass",
        "d/more.zip/bad.yaml": "fail",
        "d/more.zip/inner.zip": "error",
    }


def test_a_register_has_a_record_in_each_row(here):
    rows = [
        "Журнал цеха",
        "id;declared_class;perforator [mg/100 g]",
        "A;E1;9,5",
        "B;E1;10,001",
        "",
        "C;E1;oops",
        "D;E1;",
        "Итого;;19,5",
    ]
    write(here / "log.csv", "\n".join(rows), "cp1251")
    results = cli("check", "log.csv", "--ruleset", "formaldehyde-1988", "--format", "json").json["results"]
    assert [(each["id"], each["verdict"]) for each in results] == [
        ("A", "pass"),
        ("B", "fail"),
        ("C", "error"),
        ("D", "incomplete"),
    ]
    assert results[2]["errors"][0]["location"] == "log.csv:6"


def test_a_register_in_a_folder_is_known_by_its_ruleset_column(here):
    book = openpyxl.Workbook()
    for row in [
        ("ruleset", "declared_class", "chamber.concentration"),
        (None, None, "ppm"),
        ("formaldehyde-1988", "E1", 0.2),
    ]:
        book.active.append(row)
    (here / "d").mkdir()
    book.save(here / "d" / "log.xlsx")
    cli("check", "d", "-o", "d/summary.csv", "-o", "d/summary.xlsx")
    (result,) = cli("check", "d", "--format", "json").json["results"]
    assert [each["location"] for each in result["checks"] if each["id"] == "declared-class"] == ["d/log.xlsx, Sheet!C3"]


@pytest.mark.parametrize("ending", ["json", "csv"])
def test_a_long_register_gives_the_same_bytes_on_two_jobs(here, monkeypatch, ending):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    cells = ["5", "10.5", "", "much", "1,2,3"]
    rows = "".join(f"B-{n},formaldehyde-1988,E1,{cells[n % 5]}\n" for n in range(600))
    write(here / "r.csv", "id,ruleset,declared_class,perforator [mg/100 g]\n" + rows)
    for jobs in (1, 2):
        ran = cli("check", "r.csv", "--jobs", jobs, "-o", f"{jobs}.{ending}")
        assert "600 results: 240 error, 120 fail, 120 incomplete, 120 pass" in ran.words
    assert (here / f"1.{ending}").read_bytes() == (here / f"2.{ending}").read_bytes()
