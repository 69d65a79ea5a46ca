"""A cell means what it shows, in each kind of workbook."""

import shutil
import subprocess
from datetime import date

import pytest
import xlsxwriter
import xlwt
from support import ROOT, Bench, cli, errors, read, write

import clausewise

FAULTS = ROOT / "tests" / "faults"
LEVELS = """
tables: {log: {columns: {level: {unit: mg/L}}}}
values: {log.level_read: {formula: level}}
"""
# What is stored, its format, what LibreOffice 7.4 shows, and what that means under a header in mg/L.
CELLS = [
    (60, '[<0.05]"<"0.00;0', "60", 60),
    (0.01, '[<0.05]"<0.05";0.00', "<0.05", (0, 0.05)),
    (0.01, '[<0.05]"n.d.";0.00', "n.d.", (0, 0.05)),
    (150, '[>100]">100";[<1]"<1";0', ">100", (100, None)),
    (50, '[>100]">100";[<1]"<1";0', "50", 50),
    (-0.5, '0.00;"<"0.00', "<0.50", (0, 0.5)),
    (0.5, '0.00;"<"0.00', "0.50", 0.5),
    (-2, "0.0_);\\(0.0\\)", "(2.0)", -2),
    (-2, "0.0;[Red]0.0", "2.0", -2),
    (0, '0.0;-0.0;"-"', "-", 0),
    (0, '0.0;-0.0;"ND"', "ND", (0, None)),
    (0.8, '"≥"0.00', "≥0.80", (0.8, None)),
    (0.8, "\\<\\ 0.0", "< 0.8", (0, 0.8)),
    (340, "0.000,", "0.340", 0.34),
    (3400000, '0.0,," g/L"', "3.4 g/L", 3400),
    (1234.5, "#,##0.00", "1,234.50", 1234.5),
    (500, 'General" µg/L"', "500 µg/L", 0.5),
    (0.00123, "0.00E+00", "1.23E-03", 0.00123),
    (1.5, "# ?/?", "1 1/2", 1.5),
    (1.25, "# ?/4", "1 1/4", 1.25),
    (12, '0"."0', "1.2", 1.2),
    (5, '0"00"', "500", 500),
    (5, '0.0" ppm"', "5.0 ppm", "wrong-unit"),
    (5, '0.0" (est.)"', "5.0 (est.)", "unknown-unit"),
    (0.5, "0%", "50%", "wrong-unit"),
    (60, '"<0.05"', "<0.05", "number-format"),
    (-2, "0.0;0.0", "2.0", "number-format"),
    (46000, "yyyy-mm-dd", "2025-12-09", "not-a-number"),
]


def outcomes(bench, path):
    found = []
    for number in range(len(CELLS)):
        result = bench.check({"log": {"file": path.name, "sheet": f"s{number}"}})
        found.append(result.errors[0].code if result.errors else read(result, "level")[0])
    return found


@pytest.fixture(scope="module")
def formatted(tmp_path_factory):
    bench, old = Bench(tmp_path_factory.mktemp("formats"), LEVELS), xlwt.Workbook()
    with xlsxwriter.Workbook(bench.folder / "f.xlsx") as book:
        for number, (stored, code, _, _) in enumerate(CELLS):
            page, old_page = book.add_worksheet(f"s{number}"), old.add_sheet(f"s{number}")
            for each in (page, old_page):
                each.write(0, 0, "level [mg/L]")
            page.write(1, 0, stored, book.add_format({"num_format": code}))
            old_page.write(1, 0, stored, xlwt.easyxf(num_format_str=code))
    old.save(str(bench.folder / "f.xls"))
    return bench


@pytest.mark.parametrize(
    "path", ["f.xlsx", "f.xls", ROOT / "tests" / "files" / "formats.ods"], ids=["xlsx", "xls", "ods"]
)
def test_a_number_is_read_as_its_format_shows_it(formatted, path):
    """formats.ods is f.xlsx as LibreOffice saves it."""
    if not isinstance(path, str):
        shutil.copy(path, formatted.folder)
    assert outcomes(formatted, formatted.folder / path) == [meaning for *_, meaning in CELLS]


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_shows_what_the_table_says(formatted):
    every_sheet = "csv:Text - txt - csv (StarCalc):9,,76,,,,,,true,,,-1"
    profile = f"-env:UserInstallation={(formatted.folder / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", every_sheet, "f.xlsx"], cwd=formatted.folder, check=True
    )
    shown = [(formatted.folder / f"f-s{at}.csv").read_text(encoding="utf-8").split("\n")[1] for at in range(len(CELLS))]
    assert [text.strip('" ') for text in shown] == [text for _, _, text, _ in CELLS]


@pytest.mark.parametrize("code", ["0.0%%", "0.0 d", "[foo]0.0", '0.0"x"0', '0.0"0"', '0.0"'])
def test_a_format_that_is_not_understood_is_an_error(formatted, code):
    with xlsxwriter.Workbook(formatted.folder / "odd.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["level [mg/L]", 0.5], book.add_format({"num_format": code}))
    assert errors(formatted.check({"log": "odd.xlsx"})) == [("number-format", "odd.xlsx, Sheet1!A2")]


RICH = [
    (["10", "^3"], "unknown-unit"),
    (["<0.5", "^1"], "not-a-number"),
    (["0.5", "^a"], "unknown-unit"),
    (["1", "_2"], "not-a-number"),
    (["~0.1", "5"], "struck-out"),
    (["2×10", "^-3"], 0.002),
    (["5 g/m", "^3"], 5),
]


@pytest.mark.parametrize(("runs", "expected"), RICH)
@pytest.mark.parametrize("kind", ["xlsx", "xls", "html", "xml"])
def test_raised_and_struck_digits_are_no_plain_value(formatted, kind, runs, expected):
    path, runs = formatted.folder / "rich.xls", [(run[0], run[1:]) if run[0] in "^_~" else ("", run) for run in runs]
    tags = {"^": "Sup", "_": "Sub", "~": "S", "": "B"}
    markup = "".join(f"<{tags[look]}>{text.replace('<', '&lt;')}</{tags[look]}>" for look, text in runs)
    if kind == "xlsx":
        looks = {"^": {"font_script": 1}, "_": {"font_script": 2}, "~": {"font_strikeout": 1}, "": {"bold": 1}}
        with xlsxwriter.Workbook(path) as book:
            page = book.add_worksheet()
            page.write(0, 0, "level [mg/L]")
            page.write_rich_string(
                1, 0, *(part for look, text in runs for part in (book.add_format(looks[look]), text))
            )
    elif kind == "xls":
        fonts = {"^": "escapement superscript", "_": "escapement subscript", "~": "struck_out on", "": "bold on"}
        book = xlwt.Workbook()
        page = book.add_sheet("s")
        page.write(0, 0, "level [mg/L]")
        page.write_rich_text(1, 0, [(text, xlwt.easyfont(fonts[look])) for look, text in runs])
        book.save(str(path))
    elif kind == "html":
        write(path, f"<table><tr><th>level [mg/L]<tr><td>{markup}</table>")
    else:
        rows = "".join(
            f'<Row><Cell><Data ss:Type="String">{cell}</Data></Cell></Row>' for cell in ("level [mg/L]", markup)
        )
        space = '"urn:schemas-microsoft-com:office:spreadsheet"'
        sheet = f'<Worksheet ss:Name="s"><Table>{rows}</Table></Worksheet>'
        write(path, f"<Workbook xmlns={space} xmlns:ss={space}>{sheet}</Workbook>")
    result = formatted.check({"log": path.name})
    assert (result.errors[0].code if result.errors else read(result, "level")[0]) == expected


def test_a_struck_out_row_can_be_skipped(echo):
    with xlsxwriter.Workbook(echo.folder / "log.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, ["sample", "mass [g]"])
        page.write_row(1, 0, ["a", 0.1], book.add_format({"font_strikeout": 1}))
        page.write_row(2, 0, ["b", 0.1])
    assert [code for code, _ in errors(echo.check({"log": "log.xlsx"}))] == ["struck-out"] * 2
    assert read(echo.check({"log": {"file": "log.xlsx", "skip": "a"}}), "sample") == ["b"]


def test_a_name_that_excel_made_a_date_is_refused_but_a_recent_date_is_a_name(echo):
    shutil.copy(FAULTS / "workbooks" / "cas-number-as-date.xlsx", echo.folder / "cas.xlsx")
    result = echo.check({"log": {"file": "cas.xlsx", "columns": {"sample": "s"}}})
    assert errors(result) == [("made-a-date", "cas.xlsx, Sheet!A2")]
    with xlsxwriter.Workbook(echo.folder / "log.xlsx", {"default_date_format": "dd.mm.yy"}) as book:
        book.add_worksheet().write_column(0, 0, ["sample", date(2026, 6, 22)])
    assert read(echo.check({"log": "log.xlsx"}), "sample") == ["2026-06-22"]


def test_an_html_table_with_spans_in_a_declared_code_page(echo):
    page = """<html><meta charset="windows-1251"><table>
        <tr><td colspan=2>Протокол<td>7</tr><tr><th>образец<th>время<th>масса,&nbsp;г
        <tr><td rowspan=2>А<td>22.06.2026 10:00<td>0,5<tr><td>22.06.2026 11:00<td>&lt;2</table>"""
    result = echo.table(page, "cp1251", "log.xls")
    assert (read(result, "sample"), read(result, "mass")) == (["А", "А"], [0.5, (0, 2)])


@pytest.mark.parametrize("name", ["long-iso-time.xlsx", "part-name-in-capitals.xlsx"])
def test_unusual_but_valid_workbooks(name):
    result = clausewise.check(FAULTS / "workbooks" / name)
    assert (result.errors, result.edition) == ((), "2025")


def test_a_small_file_that_asks_for_a_billion_cells_is_refused():
    assert [error.code for error in clausewise.check(FAULTS / "workbooks" / "repeated-cells.ods").errors] == ["limit"]


@pytest.mark.parametrize(
    ("name", "members"), [("chinese", ["样品乙.yaml", "样品甲.yaml"]), ("russian", ["протокол.yaml"])]
)
def test_a_zip_whose_names_are_given_twice(name, members):
    results = list(clausewise.check_many(FAULTS / "zips" / f"{name}-names.zip"))
    assert [result.source.rpartition("/")[2] for result in results] == members
    assert not [error for result in results for error in result.errors if error.code == "no-file"]


@pytest.mark.parametrize(("name", "code"), [("byte", 2), ("quote", 2), ("html", 1), ("xml2003", 1)])
def test_a_register_cannot_vanish(name, code):
    assert cli("check", FAULTS / "unreadable-register" / name).code == code


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("r.csv", "source,ruleset,verdict,declared_class,perforator [mg/100 g]\nmill,formaldehyde-1988,ok,E1,25", 1),
        (
            "r.csv",
            "id,ruleset,declared_class,perforator [mg/100 g]\na,formaldehyde-1988,E1,5\nTotal,formaldehyde-1988,E1,25",
            1,
        ),
        ("r.csv", "id,ruleset,declared_class,perforator [mg/100 g],\na,formaldehyde-1988,E1,5,>", 2),
        ("r.csv", "id,ruleset,declared_class,sign,perforator [mg/100 g]\na,formaldehyde-1988,E1,>,5", 2),
        ("r.csv", "title\n" * 400 + "id,ruleset\na,formaldehyde-1988", 2),
        ("r.xls", "MIME-Version: 1.0\n<table><tr><td>ruleset</td></tr></table>", 2),
        ("r.fods", "<office:document><text:p>ruleset</text:p></office:document>", 2),
        ("notes.txt", 'The ruleset is "gb-18580,\nsee 1,2', 0),
        ("log.csv", 'a,b\n"1,2\n3,4', 0),
    ],
)
def test_nor_can_its_rows_while_other_files_are_only_listed(here, name, text, code):
    shutil.copy(FAULTS / "unreadable-register" / "html" / "good.yaml", here)
    write(here / name, text)
    assert cli("check", ".").code == code
