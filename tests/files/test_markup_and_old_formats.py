"""One cell reads the same, whichever kind of workbook holds it."""

import shutil
import subprocess
from datetime import datetime, timedelta

import pytest
import xlsxwriter
import xlwt
from support import ROOT, cli

from clausewise.engine.files.sheets.workbook import Workbook

FAULTS = ROOT / "tests" / "faults"


def rows_of(path):
    book = Workbook(path.read_bytes(), path.name)
    return [[str(cell) for cell in row] for row in book.sheet(book.names[0]).rows]


def html(cell, head=""):
    book = Workbook(f"<html><style>{head}</style><table><tr>{cell}</tr></table>".encode(), "t.xls")
    return book.sheet("Table").rows[0][0]


@pytest.mark.parametrize(
    ("cell", "read"),
    [
        ('<td sdval="0.054" sdnum="1033;0;0.00">0.05', "0.054"),
        ('<td sdval="0.054" sdnum="1031;0;0,00">0,05', "0.054"),
        ('<td sdval="1234.567" sdnum="1031;0;&quot;<&quot;#.##0,00">&lt;1.234,57', "<1234.567"),
        ('<td sdval="0.4567" sdnum="1033;0;0%">46%', "45.67 %"),
        ('<td sdval="46195" sdnum="1031;0;TT.MM.JJJJ">22.06.2026', "22.06.2026"),
        ('<td sdval="46195.375" sdnum="1033;0;HH:MM">09:00', "2026-06-22 09:00:00"),
        ('<td x:num="5.4E-2">0.05 mg/L', "0.054 mg/L"),
        ("<td x:num>0.050", "0.050"),
        (r"""<td style='mso-number-format:"\0022<\00220\.00"'>0.05""", "<0.05"),
        (r"""<td style='mso-number-format:"0\.00"'>1.250""", "1.250"),
        (r"""<td style='mso-number-format:\@'>007""", "007"),
        ('<td>0.5 <font face="Symbol">m</font>g/L', "0.5 µg/L"),
        ("<td><span style='font-family:Symbol'>£</span>0.5", "≤0.5"),
    ],
)
def test_html_is_read_as_a_spreadsheet_opens_it(cell, read):
    assert html(cell) == read


def test_a_class_may_hold_the_format():
    assert html("<td class=xl24>3", r'.xl24 {mso-number-format:"0\0022 mg\/L\0022"; color: red}') == "3 mg/L"


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("sdval.xls", "fail"), ("xnum.xls", "fail"), ("hidden.xls", "pass"), ("biff2.xls", "pass")],
)
def test_registers_of_other_programs(name, verdict):
    (result,) = cli("check", FAULTS / "workbooks" / name, "--format", "json").json["results"]
    assert (result["verdict"], "1 hidden row" in str(result["notes"])) == (verdict, name == "hidden.xls")


def test_a_formula_in_an_xls_that_was_never_calculated_is_no_blank(tmp_path):
    book = xlwt.Workbook()
    book.add_sheet("empty")
    sheet = book.add_sheet("log")
    for row, cell in enumerate(["mass [g]", xlwt.Formula("2+3"), xlwt.Formula('IF(1>0,"",2)')]):
        sheet.write(row, 0, cell)
    book.save(tmp_path / "t.xls")
    cells = Workbook((tmp_path / "t.xls").read_bytes(), "t.xls").sheet("log").rows
    assert [getattr(cell, "fault", [cell])[0] for (cell,) in cells] == ["mass [g]", "no-stored-result"]


def test_a_duration_in_spreadsheet_ml():
    assert rows_of(FAULTS / "workbooks" / "ml-duration.xml") == [["72:00:00", "30:00:00"]]


def test_a_damaged_zip_of_any_packing_is_refused():
    ran = cli("check", FAULTS / "zips" / "damaged-lzma.zip")
    assert (ran.code, "damaged" in ran.words) == (2, True)


CELLS = [
    (timedelta(days=10), "[h]:mm", "240:00:00"),
    (timedelta(seconds=90.25), "mm:ss.00", "00:01:30.25"),
    (timedelta(hours=8), "h:mm", "08:00:00"),
    (datetime(2026, 9, 22, 9), "hh:mm", "2026-09-22 09:00:00"),
    (1, '0" 1/h"', "1 1/h"),
    (0.54, '0.0" 1/h"', "0.54 1/h"),
    (0.054, '"<"0.00', "<0.054"),
]


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    path = tmp_path_factory.mktemp("mixed") / "mixed.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet, symbol, arial = book.add_worksheet(), *(book.add_format({"font": x}) for x in ("Symbol", "Arial"))
        for row, (value, code, _) in enumerate(CELLS):
            sheet.write(row, 0, value, book.add_format({"num_format": code}))
        sheet.write_rich_string(len(CELLS), 0, "mass [", symbol, "m", arial, "g]")
        sheet.write_rich_string(len(CELLS) + 1, 0, "m", arial, "g/mL", symbol)
        sheet.write(len(CELLS) + 2, 0, "\uf06dg")
    return path


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls", "html"])
def test_times_units_and_the_symbol_font_in_every_format(mixed, kind):
    if kind != "xlsx":
        if not shutil.which("soffice"):
            pytest.skip("needs LibreOffice")
        profile = f"-env:UserInstallation={(mixed.parent / 'profile').as_uri()}"
        subprocess.run(
            ["soffice", profile, "--headless", "--convert-to", kind, mixed.name], cwd=mixed.parent, check=True
        )
    expected = [*(read for _, _, read in CELLS), "mass [µg]", "µg/mL", "µg"]
    kept = len(CELLS) if kind == "html" else None  # LibreOffice's HTML leaves out the fonts inside a cell
    assert [cell for (cell,) in rows_of(mixed.with_suffix(f".{kind}"))][:kept] == expected[:kept]
