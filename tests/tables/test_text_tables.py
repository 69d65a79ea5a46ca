import pytest
from support import errors, read, statuses, write


@pytest.mark.parametrize(
    ("encoding", "header", "sample", "read_as"),
    [
        ("utf-8-sig", "sample;mass [g]", "Проба", "UTF-8 with BOM"),
        ("utf-16", "SAMPLE\tMASS (G)", "样品一", "UTF-16"),
        ("utf-16-be", "Sample ; Mass, g", "Größe", "UTF-16"),
        ("cp1251", "Образец;Масса, г", "ПЖ-80", "Windows-1251"),
        ("cp1251", "sample;mass [g]", "ПМ-35/1", "Windows-1251"),
        ("cp1252", "sample;mass [g];temperature [°C]", "Größe", "Windows-1252"),
        ("cp1252", "sample;mass [g];temperature [°C]", "A", "Windows-1252"),
        ("gb18030", "样品;质量（克）", "甲苯", "GB18030"),
        ("gb18030", "sample;mass [g];temperature [℃]", "A", "GB18030"),
    ],
)
def test_encodings_and_headers(echo, encoding, header, sample, read_as):
    separator = "\t" if "\t" in header else ";"
    result = echo.table(f"{header}\r\n{sample}{separator}0,5\r\n", encoding)
    assert (read(result, "sample"), read(result, "mass")) == ([sample], [0.5])
    assert read_as in result.to_dict()["inputs"][1]["read_as"]


def test_a_stray_byte_does_not_turn_utf8_into_another_encoding(echo):
    (echo.folder / "log.csv").write_bytes("sample,mass [g]\nПроба,1\n".encode() + b"\xeb,2\n")
    assert errors(echo.check({"log": "log.csv"})) == [("encoding", "log.csv:3")]


def test_titles_units_blanks_remarks_and_totals_are_left_out_and_noted(echo):
    result = echo.table("""
        Balance export, bench 2;;;
        ;;;
        Time;Mass;Humidity;
        ;g;%RH;
        22.06.2026 10:00;0,5;50;
        ;;;
        # paused
        Time;Mass;Humidity;
        23.06.2026 10:00;1 234,5;51;
        Average;617,5;50,5;
    """)
    assert (read(result, "mass"), read(result, "humidity")) == ([0.5, 1234.5], [50, 51])
    assert result.checks[1].location.endswith("log.csv:9")
    notes = " ".join(note["message"] for note in result.to_dict()["notes"])
    assert all(words in notes for words in ("Balance export", "# paused", "Time | Mass", "Average | 617,5 | 50,5"))


@pytest.mark.parametrize(
    ("cells", "masses"),
    [
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1,234", "0.5"], [1234, 0.5]),
        (["1.234", "0,5"], [1234, 0.5]),
        (["1.234", "2"], [1.234, 2]),
    ],
)
def test_the_rest_of_the_file_settles_decimal_against_thousands(echo, cells, masses):
    assert read(echo.table("mass [g]\n1.234\n2"), "mass") == [
        1.234,
        2,
    ]  # what an earlier file meant must not carry over
    assert read(echo.table("sample;mass [g]\n" + "".join(f"a;{cell}\n" for cell in cells)), "mass") == masses


@pytest.mark.parametrize(
    ("text", "cure", "column", "expected"),
    [
        ("sample;mass [g]\na;1,234", {"decimal": "comma"}, "mass", [1.234]),
        ("time,mass [g]\n03/04/2026 10:00,1", {"date_order": "month-first"}, "time", ["2026-03-04 10:00"]),
    ],
)
def test_what_is_truly_ambiguous_is_refused_with_its_cure(echo, text, cure, column, expected):
    (error,) = echo.table(text).errors
    assert error.location.endswith("log.csv:2")
    assert all(f"{key}: {value}" in error.hint for key, value in cure.items())
    assert read(echo.table(text, **cure), column) == expected


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("sample,mass [g]\na,0,5", "ragged-row", 2),
        ('sample,mass [g]\n"a,0.5\nb,7\n', "syntax", 2),
        ("sample,mas [g]\na,1", "unknown-key", 1),
        ("mass [g],Mass (kg)\n1,1", "duplicate-key", 1),
        ("sample,mass\na,1", "no-unit", 2),
        ("sample,mass [g]\na,N\nb,1", "not-a-number", 2),
        ("sample,mass [g]\na,g\nb,1", "not-a-number", 2),
        ("sample,mass [g]\na,#DIV/0!", "error-cell", 2),
        ("sample,mass [g]\na,0.05; 0.20", "not-a-number", 2),
        ("time,mass [g]\n13/01/2026 10:00,1\n01/14/2026 10:00,1", "not-a-date", 3),
        ("foo,bar\n1,2", "no-column", 1),
    ],
)
def test_a_faulty_table_is_refused_at_its_line(echo, text, code, line):
    assert errors(echo.table(text)) == [(code, f"log.csv:{line}")]


@pytest.mark.parametrize(
    "text",
    [
        "",
        "sample,mass [g]\n",
        "sample,mass [g]\na,\nb,",
        "sample,mass [g]\na,1\nb,-",
        "no.,mass [g]\n1,1\n2,",
        "time,mass [g]\n2026-01-01 10:00,1\n2026-01-01 11:00,",
    ],
)
def test_nothing_blank_ever_passes(echo, text):
    assert echo.table(text).verdict == "incomplete"


def test_an_export_with_a_preamble_and_separate_date_and_time(echo):
    text = "[#I]Device\t\t\t\nHumidity = %rh\t\t\t\nTemperature = °C\t\t\t\n[#H]\t\t\t\n"
    text += "Date\tTime\tHumidity\tTemperature\n\t\t\t\n[#D]\t\t\t\n"
    columns = {
        "time": ["Date", "Time"],
        "temperature": {"from": "Temp", "unit": "degC"},
        "humidity": {"from": 3, "unit": "%"},
    }
    result = echo.table(text + "24/01/2020\t13:08:35\t41.8\t22.2", "cp1252", "log.xls", columns=columns)
    assert [value.value for value in result.values] == ["2020-01-24 13:08:35", 22.2, 41.8]


@pytest.mark.parametrize(
    "columns",
    [{"time": "date", "temperature": "T", "humidity": "RH"}, {"time": 1, "temperature": 2, "humidity": 3}],
)
def test_an_export_with_commas_inside_its_cells_and_units_after_slashes(echo, columns):
    result = echo.table("date,time;T/°C;RH/%;set/%;timediff\n07.08.25,00:20:00;22;55;56;0;\n", columns=columns)
    assert [value.value for value in result.values] == ["2025-08-07 00:20", 22, 55]


HOBO = """
    "Plot Title: chamber"
    "#","Date Time, GMT+02:00","Temp, °F (LGR S/N: 1)","RH, % (LGR S/N: 1)","Coupler Attached (LGR S/N: 1)"
    1,06/22/26 01:00:00 PM,73.4,50.0,
    2,06/22/26 01:05:10 PM,,,Logged
    3,06/22/26 02:00:00 PM,75.2,51.0,
"""


def test_an_export_with_event_rows(echo):
    result = echo.table(HOBO, columns={"time": "Date", "temperature": "Temp", "humidity": "RH"})
    assert (read(result, "temperature"), len(result.checks)) == ([23, 24], 2)


def test_an_export_with_rows_of_units_and_of_sampling(echo):
    text = '"TOA5","st"\n"TIMESTAMP","RECORD","AirTC"\n"TS","RN","Deg C"\n"","","Smp"\n"2026-06-22 10:00:00",0,23.1'
    assert read(echo.table(text, columns={"time": "TIMESTAMP", "temperature": "AirTC"}), "temperature") == [23.1]


def test_a_wide_table_with_a_row_of_units(echo):
    assert read(echo.table("time,A,B\n,g,mg\n2026-01-01 10:00,1,200", across="sample", cells="mass"), "mass") == [
        1,
        0.2,
    ]


def test_a_mapping_cannot_overrule_the_files_own_unit(echo):
    assert echo.table(HOBO, columns={"temperature": {"from": "Temp", "unit": "degC"}}).errors[0].code == "wrong-unit"


def test_a_header_beginning_must_be_unique(echo):
    assert (
        echo.table("Temp in,Temp out\n1,2", columns={"temperature [degC]": "Temp"}).errors[0].code == "ambiguous-column"
    )


def test_a_comma_that_is_no_separator(echo):
    assert read(echo.table("mass, g\n0,5"), "mass") == [0.5]
    assert read(echo.table("1,5;0,5", columns={"humidity [%]": 1, "mass [g]": 2}), "mass") == [0.5]


def test_in_a_log_a_bare_date_among_times_is_midnight(echo):
    assert read(echo.table("time\n21.06.2026 23:00\n22.06.2026"), "time") == ["2026-06-21 23:00", "2026-06-22 00:00"]


def test_a_file_with_no_header_loses_no_row(echo):
    assert read(echo.table("a,7\nb,0.5", columns={"sample": 1, "mass [g]": 2}), "mass") == [7, 0.5]


def test_a_wide_table(echo):
    result = echo.table(
        "time,A/1,B/1 [mg]\n2026-01-01 10:00,1,200\n2026-01-02 10:00,2,", across="sample", cells="mass [g]"
    )
    assert (read(result, "sample"), read(result, "mass")) == (["A/1", "A/1", "B/1", "B/1"], [1, 2, 0.2])
    assert statuses(result, "light") == ["pass", "fail", "pass", "inconclusive"]


def test_a_table_may_be_a_json_list(echo):
    write(echo.folder / "log.json", '[{"mass [g]": 0.5}]')
    assert read(echo.check({"log": "log.json"}), "mass") == [0.5]
