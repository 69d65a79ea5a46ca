import re
import zipfile
from datetime import datetime, time

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text
from support import errors, read, statuses, values


def sheet(path, *rows, change=None, **settings):
    """A cell is a value, or a value and its number format."""
    with xlsxwriter.Workbook(path, settings) as book:
        page = book.add_worksheet("Data")
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                value, code = cell if isinstance(cell, tuple) else (cell, "General")
                page.write(line, column, value, book.add_format({"num_format": code}))
        if change:
            change(page, book)
    return {"log": path.name}


def rewritten(path, member, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, change(data) if name == member else data)


@pytest.fixture
def book(echo):
    return echo.folder / "log.xlsx"


def test_cells_are_read_as_the_sheet_shows_them(echo, book):
    rows = [((0.5, "0%"), 0.1 + 0.2, (123, "0000")), (45.5, (0.5, '"<"0.0'), (8.1, "0.00"))]
    result = echo.check(sheet(book, ("humidity [%]", "mass [g]", "sample"), *rows))
    assert [read(result, name) for name in ("humidity", "mass", "sample")] == [
        [50, 45.5],
        [0.3, (0, 0.5)],
        ["0123", "8.10"],
    ]


def test_a_finding_points_to_sheet_and_cell(echo, book):
    result = echo.check(sheet(book, ("Title",), (), ("sample", "mass [g]"), ("a", 2)))
    assert result.checks[0].location.endswith("log.xlsx, Data!B4")


@pytest.mark.parametrize(("serial", "from_1904"), [(42369.99999999999, False), (42370 - 1462, True)])
def test_both_date_systems_and_a_hair_before_midnight(echo, book, serial, from_1904):
    record = sheet(book, ("time",), ((serial, "yyyy-mm-dd hh:mm"),), date_1904=from_1904)
    assert read(echo.check(record), "time") == ["2016-01-01 00:00"]


def test_a_date_cell_and_a_time_cell_are_joined(echo, book):
    sheet(book, ("Day", "Clock"), ((datetime(2026, 6, 22), "dd.mm.yyyy"), (time(8, 30), "hh:mm")))
    result = echo.check({"log": {"file": "log.xlsx", "columns": {"time": ["Day", "Clock"]}}})
    assert read(result, "time") == ["2026-06-22 08:30"]


def test_a_formula_without_a_stored_result_is_never_zero(echo, book):
    assert errors(echo.check(sheet(book, ("mass [g]",), ("=2+3",)))) == [("no-stored-result", "log.xlsx, Data!A2")]
    other = openpyxl.Workbook()
    other.active.append(["mass [g]"])
    other.active.append(["=2+3"])
    other.save(book)
    assert "save" in echo.check({"log": "log.xlsx"}).errors[0].hint


def test_a_formula_that_a_spreadsheet_has_calculated_is_read(echo, book):
    record = sheet(book, ("mass [g]",), change=lambda page, _: page.write_formula(1, 0, "=2-2", None, 0))
    rewritten(book, "xl/workbook.xml", lambda data: data.replace(b' fullCalcOnLoad="1"', b""))
    assert read(echo.check(record), "mass") == [0]


def test_an_error_cell_is_refused(echo, book):
    record = sheet(book, ("mass [g]",), change=lambda page, _: page.write_formula(1, 0, "=1/0", None, "#DIV/0!"))
    assert errors(echo.check(record)) == [("error-cell", "log.xlsx, Data!A2")]


@pytest.mark.parametrize("declared", [b"A1:A1", b"A1:XFD1048576"])
def test_a_sheets_declared_size_is_not_believed(echo, book, declared):
    record = sheet(
        book,
        ("mass [g]",),
        (0.5,),
        (2,),
        change=lambda page, book: page.write_blank(1_048_575, 9000, None, book.add_format({"bold": 1})),
    )
    rewritten(book, "xl/worksheets/sheet1.xml", lambda data: re.sub(rb'(?<=<dimension ref=")[^"]*', declared, data))
    assert read(echo.check(record), "mass") == [0.5, 2]


def test_hidden_rows_count_and_are_named(echo, book):
    result = echo.check(
        sheet(book, ("mass [g]",), (0.5,), (2,), change=lambda page, _: page.set_row(2, None, None, {"hidden": True}))
    )
    assert result.verdict == "fail"
    assert "1 hidden row" in result.to_dict()["notes"][0]["message"]


def test_a_merged_name_fills_its_rows_but_a_merged_number_is_refused(echo, book):
    rows = ("sample", "mass [g]"), (None, 1), (None, 2)
    assert read(echo.check(sheet(book, *rows, change=lambda page, _: page.merge_range("A2:A3", "A"))), "sample") == [
        "A",
        "A",
    ]
    record = sheet(book, ("sample", "mass [g]"), ("a",), ("b",), change=lambda page, _: page.merge_range("B2:B3", 1))
    assert errors(echo.check(record)) == [("merged-cells", "log.xlsx, Data!B2")]


def test_of_two_sheets_that_fit_neither_is_guessed(echo, book):
    sheet(
        book,
        ("mass [g]",),
        (1,),
        change=lambda _, book: book.add_worksheet("Retest").write_column(0, 0, ["mass [g]", 2]),
    )
    assert echo.check({"log": "log.xlsx"}).errors[0].code == "no-sheet"
    assert read(echo.check({"log": {"file": "log.xlsx", "sheet": "retest"}}), "mass") == [2]


def test_a_whole_record_in_one_workbook(echo, book):
    whole = openpyxl.Workbook()
    whole.active.title = "Record"
    for row in [
        ("field", "value", "unit"),
        ("id", "W-1"),
        ("oven.temperature", 23.3, "°C"),
        ("concentration", None, "mg/m3"),
    ]:
        whole.active.append(row)
    for name, rows in {"Log": [["mass [g]"], [2]], "Notes": [["x"]], "Operator": [["y"]]}.items():
        page = whole.create_sheet(name)
        for row in rows:
            page.append(row)
    whole.save(book)
    result = echo.check(book)
    assert (result.id, values(result, "oven_read"), statuses(result, "light")) == ("W-1", [23.3], ["fail"])
    assert [each["name"] for each in result.to_dict()["unused"]] == ["Notes", "Operator"]


def test_a_stated_figure_keeps_the_digits_of_its_format(echo, book):
    rows = [("mass [g]", "mass_read [g]"), (0.53, 0.5), (0.53, (0.5, "0.00"))]
    assert statuses(echo.check(sheet(book, *rows)), "stated:log.mass_read") == ["pass", "fail"]


def test_xls(echo):
    book = xlwt.Workbook()
    page = book.add_sheet("Data")
    cells = {
        "time": (datetime(2026, 6, 22, 8), "yyyy-mm-dd hh:mm"),
        "humidity [%]": (0.5, "0%"),
        "масса, г": (2, "General"),
    }
    for column, (title, (value, code)) in enumerate(cells.items()):
        page.write(0, column, title)
        page.write(1, column, value, xlwt.easyxf(num_format_str=code))
    book.save(str(echo.folder / "log.xls"))
    result = echo.check({"log": "log.xls"})
    assert [value.value for value in result.values] == ["2026-06-22 08:00", 50, 2]
    assert result.checks[0].location.endswith("Data!C2")


def test_ods(echo):
    def row(*cells, **attributes):
        line = table.TableRow(**attributes)
        for shown, properties in cells:
            cell = table.TableCell(**properties)
            cell.addElement(text.P(text=shown))
            line.addElement(cell)
        return line

    book, page = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Data")
    page.addElement(row(*((title, {"valuetype": "string"}) for title in ("time", "humidity [%]", "mass [g]"))))
    date = ("22.06.26", {"valuetype": "date", "datevalue": "2026-06-22T08:00:00"})
    numbers = ("50%", {"valuetype": "percentage", "value": 0.5}), ("2", {"valuetype": "float", "value": 2})
    page.addElement(row(date, *numbers, numberrowsrepeated=2))
    page.addElement(row(("", {"numbercolumnsrepeated": 1024}), numberrowsrepeated=1_048_000))
    book.spreadsheet.addElement(page)
    book.save(str(echo.folder / "log.ods"))
    result = echo.check({"log": "log.ods"})
    assert [value.value for value in result.values] == ["2026-06-22 08:00"] * 2 + [50, 50, 2, 2]
    assert result.checks[1].location.endswith("Data!C3")
