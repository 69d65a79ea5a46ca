"""What `--with` may change, and that every report shows it."""

import io
import zipfile

import pandas as pd
import pypdf
import pytest
from support import FIXTURES, OWN, cli, write, write_ruleset

import clausewise

RULES = """
fields: {oven.warmth: {unit: degC, title: Warmth}, operator: {type: text}}
tables:
  runs: {key: [run], columns: {run: {type: text}, mass: {unit: g, title: Mass}, tare: {unit: g}}}
  log: {optional: yes, columns: {time: {type: datetime}, warmth: {unit: degC}}}
checks:
  cool: {kind: requirement, require: "not given(oven.warmth) or oven.warmth <= 25 [degC]"}
  light: {kind: requirement, each: runs, require: "not given(mass) or mass <= 1 [g]"}
  logged: {kind: requirement, each: log, require: "not given(warmth) or warmth <= 25 [degC]"}
"""
RECORD = """
id: A
oven: {warmth: 31 degC}
runs: [{run: a, mass: 1 g}, {run: b, mass: 7 g}]
log: [{time: 2026-06-01 08:00, warmth: 23 degC}, {time: 2026-06-01 09:00, warmth: 35 degC}]
"""
HOT = ["cool", "light", "logged"]


@pytest.fixture
def checked(here):
    write_ruleset(here, RULES)
    write(here / "r.yaml", RECORD)

    def run(override, name="w.yaml"):
        (result,) = cli("check", "r.yaml", *OWN, "--with", write(here / name, override).name, "--format=json").json[
            "results"
        ]
        assert not result["errors"]
        changes = [(each["name"], *each["key"], each["value"], each["replaced"]) for each in result["overrides"]]
        return result["conformity"]["not_met"], changes

    return run


@pytest.mark.parametrize(
    "override",
    [
        "oven:\n  warmth:",
        "oven:\nruns:\nlog: []\ndate:\nruleset:",
        "oven.warmth: ''",
        "oven.warmth [degC]: N/A",
        "oven.warmth: 304.15 K",
        "runs: [{run: B, mass: }, {run: a, mass: '-'}]",
        "runs: [{run: a}, {run: b}]",
        "log: [{time: 01.06.2026 9:00}, {time: 2026-06-01 08:00, warmth: 23 degC}]",
    ],
)
def test_a_blank_or_the_same_again_changes_nothing(checked, override):
    assert checked(override) == (HOT, [])


def test_nor_does_nan_from_python(checked):
    runs = pd.DataFrame({"run": ["a", "b"], "mass [g]": [1, None]})
    result = clausewise.check("r.yaml", "rules/own.yaml", overrides={"oven": {"warmth": float("nan")}, "runs": runs})
    assert (result.to_dict()["conformity"]["not_met"], result.to_dict()["overrides"]) == (HOT, [])


@pytest.mark.parametrize(
    ("override", "mended", "changes"),
    [
        ("oven: {warmth: null}", "cool", [("oven.warmth", None, "31 degC")]),
        ("oven: null", "cool", [("oven.warmth", None, "31 degC")]),
        ("oven.warmth [degC]: 23", "cool", [("oven.warmth", "23 degC", "31 degC")]),
        ("operator: B", None, [("operator", "B", None)]),
        ("decision_rule: simple", None, [("decision_rule", "simple", None)]),
        ("runs: [{run: a}, {run: b, mass: null}]", "light", [("runs.mass", "b", None, "7 g")]),
        ("runs: [{run: a}, {run: b, mass: 0.7 g}]", "light", [("runs.mass", "b", "0.7 g", "7 g")]),
        ("runs: [{run: a}, {run: b, tare: 2 g}]", None, [("runs.tare", "b", "2 g", None)]),
        ("runs: [{run: a}]", "light", [("runs", "1 row", "2 rows"), ("runs", "b", None, "7 g")]),
        (
            "log: [{time: 2026-06-01 08:00}, {time: 2026-06-01 09:00, warmth: 23 degC}]",
            "logged",
            [("log.warmth", 2, "23 degC", "35 degC")],
        ),
        (
            "log: [{time: 2026-06-01 08:00}]",
            "logged",
            [("log", "1 row", "2 rows"), ("log", 2, None, "2026-06-01 09:00 | 35 degC")],
        ),
    ],
)
def test_each_change_is_listed_beside_what_it_replaced(checked, override, mended, changes):
    assert checked(override) == ([name for name in HOT if name != mended], changes)


def test_it_can_mend_a_cell_that_cannot_be_read(checked, here):
    write(here / "r.yaml", RECORD.replace("31 degC", "warm"))
    assert checked("oven.warmth: 23 degC")[1] == [("oven.warmth", "23 degC", "warm")]


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(pypdf.PdfReader(path).pages[0].extract_text().split())
    if path.suffix == ".xlsx":
        return zipfile.ZipFile(io.BytesIO(path.read_bytes())).read("xl/worksheets/sheet1.xml").decode()
    return " ".join(path.read_text(encoding="utf-8").split())


@pytest.mark.parametrize("others", [0, 25])
@pytest.mark.parametrize("ending", ["txt", "html", "pdf", "json", "xml", "sarif", "md", "xlsx", "csv"])
def test_every_format_shows_it(checked, here, ending, others):
    checked("id: A\noven.warmth: 22.75 degC")
    more = [write(here / "more" / f"{at}.yaml", "runs: [{run: a, mass: 1 g}]") for at in range(others)]
    assert cli("check", "r.yaml", *more, *OWN, "--with", "w.yaml", "-o", f"out/r.{ending}").code == 1
    assert all(part in text_of(here / "out" / f"r.{ending}") for part in ("22.75 degC", "31 degC"))


def test_one_with_an_id_is_for_that_record_alone(checked, here):
    write(here / "d" / "a.yaml", RECORD)
    write(here / "d" / "b.yaml", RECORD.replace("id: A", "id: B"))
    write(here / "w.yaml", "id: A\noven.warmth: 23 degC")
    for jobs in ("1", "2"):
        results = cli("check", "d", *OWN, "--with", "w.yaml", "--format=json", "--jobs", jobs).json["results"]
        assert [("cool" in each["conformity"]["met"], len(each["overrides"])) for each in results] == [(1, 1), (0, 0)]


def test_and_an_error_if_there_is_none(checked, here):
    write(here / "w.yaml", "id: B\noven.warmth: 23 degC")
    ran = cli("check", "r.yaml", *OWN, "--with", "w.yaml")
    assert (ran.code, "is for the record 'B'" in ran.words) == (2, True)
    assert clausewise.check("r.yaml", "rules/own.yaml", overrides="w.yaml").errors[0].code == "other-record"
    assert "is for the record 'B'" in cli("explain", "r.yaml", "cool", *OWN, "--with", "w.yaml").words


@pytest.mark.parametrize(
    ("named", "added"), [("eu-reach-77", []), (None, []), ("formaldehyde-1988", ["formaldehyde-1988"])]
)
def test_it_takes_no_market_away(named, added):
    record = FIXTURES / "markets" / "complete.yaml"
    markets = ["us-40cfr770", "eu-reach-77", "en-13986", "gb-18580", "fr-voc-label"]
    assert [each.ruleset for each in clausewise.check_many(record, overrides={"ruleset": named})] == markets + added


def test_its_attachments_are_hashed_with_the_records(checked, here):
    write(here / "r.yaml", f"{RECORD}attachments: [{write(here / 'a.pdf', 'a').name}]")
    write(here / "w.yaml", f"attachments: [{write(here / 'b.pdf', 'b').name}]")
    result = clausewise.check("r.yaml", "rules/own.yaml", overrides="w.yaml")
    assert [each["file"] for each in result.to_dict()["inputs"]] == ["r.yaml", "w.yaml", "a.pdf", "b.pdf"]
    (here / "b.pdf").unlink()
    assert clausewise.check("r.yaml", "rules/own.yaml", overrides="w.yaml").errors[0].code == "no-file"


def test_fewer_digits_in_a_stated_figure_are_a_change(here):
    write_ruleset(here, "fields: {mass: {unit: g}}\nvalues: {twice: {formula: 2 * mass, unit: g}}")
    result = clausewise.check({"mass": "1.1 g", "twice": "2.00 g"}, "rules/own.yaml", overrides={"twice": "2 g"})
    assert [(each["value"], each["replaced"]) for each in result.to_dict()["overrides"]] == [("2 g", "2.00 g")]
