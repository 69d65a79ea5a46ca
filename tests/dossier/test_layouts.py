"""A lab's own files, read by a layout. The dossiers are synthetic, and their figures were computed apart."""

import json
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
from support import OWN, cli, statuses, values, write, write_ruleset

import clausewise

LABS = Path(__file__).parent / "labs"
RULES = """
fields:
  volume: {unit: L}
  operator: {type: text}
  sealed: {type: yes_no}
tables:
  runs: {key: [run], optional: yes, columns: {run: {type: text}, volume: {unit: L}}}
values:
  volume_read: {formula: volume, unit: L}
  operator_read: {formula: operator}
checks:
  small: {kind: requirement, require: "volume <= 10 [L]"}
"""
HEAD = "layout: 1\nform: {file: '*.xlsx'}\n"


def north(week, **options):
    return clausewise.check(week, layout=LABS / "north.yaml", overrides=LABS / "buyer.yaml", **options)


@pytest.mark.parametrize(
    ("week", "verdict", "tvoc"), [("week-1", "pass", [130.7, 89.4]), ("week-2", "fail", [387.4, 238.7, 173.5])]
)
def test_each_week_of_one_lab(week, verdict, tvoc):
    result = north(LABS / "north" / week)
    assert (result.verdict, result.answers.test) == (verdict, "valid")
    assert values(result, "samplings.tvoc") == pytest.approx(tvoc, abs=0.05)
    assert statuses(result, "stated:samplings.tvoc") == ["pass"] * len(tvoc)


def test_portions_in_columns_with_their_tares():
    arguments = LABS / "volga" / "lot-118", "--layout", LABS / "volga.yaml"
    (result,) = cli("check", *arguments, "--format=json").json["results"]
    assert result["verdict"] == "pass"
    assert [each["value"] for each in result["values"] if each["name"] == "biomass_by_mass"] == pytest.approx(
        [56.41], abs=0.005
    )
    assert "layout's own word" in next(
        each["origin"] for each in result["settings"] if each["name"] == "filter.diameter"
    )
    trace = " ".join(cli("explain", arguments[0], "portions.biomass[1]", *arguments[1:]).out.split())
    assert "31.542 г − 26.38 г (Журнал!B31)" in trace
    assert "Журнал!B33" in trace


def test_a_zip_may_hold_the_folder(here):
    with zipfile.ZipFile("week.zip", "w") as archive:
        for path in (LABS / "north" / "week-1").rglob("*.*"):
            archive.write(path, path.relative_to(LABS / "north"))
    assert north("week.zip").verdict == "pass"


def test_verify_covers_the_layout(here):
    shutil.copytree(LABS / "volga" / "lot-118", "lot")
    shutil.copy(LABS / "volga.yaml", "volga.yaml")
    cli("check", "lot", "--layout", "volga.yaml", "-o", "lot/report.json")
    assert cli("verify", "lot/report.json").code == 0
    write(here / "volga.yaml", (LABS / "volga.yaml").read_text(encoding="utf-8").replace("10 cm", "11 cm"))
    assert "volga.yaml has changed" in cli("verify", "lot/report.json").out


def test_a_template_is_filled_from_it(here):
    source = "--from", LABS / "volga" / "lot-118", "--layout", LABS / "volga.yaml"
    assert cli("template", "gost-r-72266", *source, "-o", "filled.yaml").code == 0
    assert values(clausewise.check("filled.yaml"), "biomass_by_mass") == pytest.approx([56.41], abs=0.005)


@pytest.fixture
def laid(here):
    write_ruleset(here, RULES)

    def check(rows, layout="volume: {label: Volume}", merged=()):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for cells in merged:
            book.active.merge_cells(cells)
        (here / "test").mkdir(exist_ok=True)
        book.save(here / "test" / "form.xlsx")
        return clausewise.check("test", "rules/own.yaml", layout=write(here / "layout.yaml", HEAD + layout))

    return check


@pytest.mark.parametrize(
    "row",
    [
        ["Volume", "5 L"],
        ["VOLUME :", 5000, "mL"],
        ["Vol ume, L", 5],
        ["Volume/L", 5],
        ["Volume (m³)：", 0.005],
        ["Volume", "L", 5],
        ["Volume [L]", None, 5],
        ["Volume: 5 L"],
        ["Operator", "A", None, "Volume (mL)", "5 L"],
    ],
)
def test_a_value_and_its_unit_beside_a_label(laid, row):
    assert values(laid([["Title"], [], row]), "volume_read") == [5]


def test_a_value_below_a_label_or_after_a_merged_one(laid):
    assert values(laid([["Volume, L", "Other"], [5, 7]], "volume: {label: Volume, below: yes}"), "volume_read") == [5]
    found = laid([["Operator", None, "A"]], "operator: {label: Operator}", ["A1:B1"])
    assert values(found, "operator_read") == ["A"]


@pytest.mark.parametrize(
    "row", [["Operator", None, "Remarks"], ["Operator", "Remarks:"], ["Operator", "Volume", "5 L"]]
)
def test_the_next_label_is_not_taken_for_a_blank_value(laid, row):
    result = laid([row], "operator: {label: Operator}\nvolume: {label: Volume}")
    assert values(result, "operator_read") == []


@pytest.mark.parametrize("label", ["Volume max", "Volume (max)", "Total volume", "Volume B"])
def test_a_label_that_is_not_found_is_named(laid, label):
    result = laid([[label, "5 L"]])
    assert result.verdict == "incomplete"
    assert "the label “Volume” was not found" in str(result)


@pytest.mark.parametrize(
    ("rows", "layout", "code"),
    [
        ([["Volume", "5 L"], ["volume:", "50 L"]], "volume: {label: Volume}", "label-twice"),
        ([["Volume, mL", 5, "L"]], "volume: {label: Volume}", "wrong-unit"),
        ([["Volume", 50, "L"]], "volume: {label: Volume, unit: mL}", "wrong-unit"),
        ([["Volume", 5, "kg"]], "volume: {label: Volume}", "wrong-unit"),
        ([["Volume", 5]], "volume: {label: Volume}", "no-unit"),
        ([["Volume", "5 L"]], "volume: {label: Volume, sheet: Other}", "no-sheet"),
    ],
)
def test_what_could_be_read_in_two_ways_is_an_error(laid, rows, layout, code):
    assert [error.code for error in laid(rows, layout).errors] == [code]


def test_start_and_a_tables_own_titles_narrow_the_search(laid):
    rows = [["Planned"], ["Volume", "50 L"], ["Found"], ["Volume", "5 L"], ["Runs"], ["run", "Volume, L"], ["a", 70]]
    result = laid(rows, "volume: {label: Volume, start: Found}\nruns: {start: Runs}")
    assert (values(result, "volume_read"), result.checks[0].status) == ([5], "pass")


@pytest.mark.parametrize(
    ("layout", "code"),
    [
        ("volume: 1 L", "not-a-layout"),
        ("layout: 2", "format"),
        (HEAD + "volum: {label: V}", "unknown-key"),
        (HEAD + "volume: {lable: V}", "shape"),
        (HEAD + "runs: {file: '{rum}.csv'}", "unknown-key"),
        ("layout: 1\nvolume: {label: V}", "missing-key"),
    ],
)
def test_a_fault_in_the_layout_has_its_place(here, layout, code):
    write_ruleset(here, RULES)
    write(here / "layout.yaml", layout)
    (error,) = cli("check", ".", *OWN, "--layout", "layout.yaml", "--format=json").json["results"][0]["errors"]
    assert (error["code"], error["location"].partition(":")[0]) == (code, "layout.yaml")


def test_two_files_where_one_is_wanted(laid, here):
    laid([["Volume", "5 L"]])
    shutil.copy("test/form.xlsx", "test/form (2).xlsx")
    assert [error.code for error in laid([["Volume", "5 L"]]).errors] == ["several-files"]


@pytest.mark.parametrize("ending", ["txt", "html", "md", "json", "csv", "xml", "sarif"])
def test_an_unread_file_is_named_in_every_format(laid, here, ending):
    write(here / "test" / "second-run.csv", "Volume,50 L")
    laid([["Volume", "5 L"]]).write(f"report.{ending}")
    text = (here / f"report.{ending}").read_text(encoding="utf-8").replace("\\", "")
    assert "test/second-run.csv" in text
    assert "To have it read" in " ".join(text.split())


def test_nothing_is_asked_of_the_lab_while_an_unread_file_may_hold_it(here):
    write_ruleset(here, RULES)
    write(here / "test" / "record.yaml", "operator: A")
    write(here / "test" / "volumes.csv", "Volume,5 L")
    ran = cli("check", "test", *OWN, "--ask-lab", "ask.xlsx")
    assert ("Handed in, but not read: test/volumes.csv" in ran.out, "What to ask" in ran.out) == (True, False)
    assert not (here / "ask.xlsx").exists()
    assert "What to ask" in cli("check", "test", *OWN, "--exclude", "volumes.csv").out


def test_a_layout_in_a_dossier_is_no_record_and_is_not_used(here):
    shutil.copytree(LABS / "volga" / "lot-118", "lot")
    shutil.copy(LABS / "volga.yaml", "lot")
    (result,) = json.loads(cli("check", "lot", "--format=json").out)["results"]
    assert [error["code"] for error in result["errors"]] == ["no-record"]


@pytest.mark.parametrize("file", ["north/week-1/N2026-0622_原始记录.xlsx", "north/week-1/VC-02_20260615.csv"])
def test_a_form_or_a_log_is_not_audited_as_a_register(file):
    (result,) = clausewise.check_many(LABS / file, "gbt-29899")
    assert [error.code for error in result.errors] == ["not-a-record"]


@pytest.mark.parametrize(
    ("rows", "layout", "found"),
    [
        ([["Parameter", "Required", "Measured"], ["Volume, L", 10, 50]], "{label: Volume}", [50]),
        ([["Parameter", "Required", "Measured"], [], ["Volume, L", 10]], "{label: Volume}", []),
        ([["Показатель", "Ед. изм.", "Значение"], ["Volume", "л", 5]], "{label: Volume}", [5]),
        ([["Run", "First", "Second"], ["Volume, L", 10, 50]], "{label: Volume, under: second}", [50]),
        ([["Run", "First"], ["Volume, L", 10]], "{label: Volume, under: second}", []),
    ],
)
def test_a_row_of_titles_says_which_column_holds_the_value(laid, rows, layout, found):
    assert values(laid(rows, f"volume: {layout}"), "volume_read") == found


@pytest.mark.parametrize("row", [["Volume, L", 10, 50], ["Volume", 10, "L", 50, "L"]])
def test_two_figures_beside_a_label_are_an_error(laid, row):
    assert [error.code for error in laid([row]).errors] == ["two-values"]


@pytest.mark.parametrize("cell", ["-", "____", "n/a", "TBD"])
def test_a_placeholder_is_no_text(laid, cell):
    assert values(laid([["Operator", cell]], "operator: {label: Operator}"), "operator_read") == []


def test_a_limit_that_is_not_found_does_not_pass(here):
    volga = (LABS / "volga.yaml").read_text(encoding="utf-8")
    layout = write(here / "layout.yaml", volga + "declared.min_biomass_by_mass: {label: Заявлено}\n")
    result = clausewise.check(LABS / "volga" / "lot-118", layout=layout)
    assert (result.verdict, statuses(result, "layout:declared.min_biomass_by_mass")) == ("incomplete", ["inconclusive"])


def test_a_clean_blank_may_have_no_header(here):
    shutil.copytree(LABS / "north" / "week-1", "week")
    write(here / "week/GC/N2026-0622-7d-blank.txt", "[Peak Table(Ch1)]\n# of Peaks\t0\n\n[Chromatogram]\n")
    result = north("week")
    assert values(result, "samplings.tvoc")[-1] > 89.5
    assert "0 was put in" in " ".join(each["message"] for each in result.to_dict()["notes"])
