"""A reader leaves out only what it knows to be no result, and overrules nothing that a file says."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import errors, read, statuses, write

HEAD = "sample;level [mg/L]\n"
BY_NUMBER = {"columns": {"sample": 1, "level [mg/L]": 2}}


@pytest.mark.parametrize(
    "rows",
    [
        "Mean;1.25\nSD;0.07",
        "Average (n=2):;1.25\nStd. Dev.;0.07\n%RSD;5.7\nn;2",
        "Среднее значение;1.25\nСКО;0.07\nПредел обнаружения;0.01",
        "平均值;1.25\n相对标准偏差(%);5.7\n检出限;0.01",
        "MDL;0.01\nRL;0.05",
        "Min;1.2\nMax;1.3\nTotal;2.5",
        "Batch mean;1.25",
    ],
)
def test_statistics_and_limits_are_no_samples(results, rows):
    assert results.found(f"{HEAD}a;1.2\nb;1.3\n{rows}") == {"a": 1.2, "b": 1.3}
    assert all(row.replace(";", " | ") in results.notes for row in rows.split("\n"))


@pytest.mark.parametrize("name", ["Max", "Total", "SD", "Mean Creek", "Maximum"])
def test_a_name_that_the_figures_do_not_bear_out_is_asked_about(results, name):
    assert results.found(f"{HEAD}a;0.2\nb;0.3\n{name};5") == "unsure-row"
    assert results.found(f"{HEAD}a;0.2\nb;0.3\n{name};5", skip=name) == {"a": 0.2, "b": 0.3}


@pytest.mark.parametrize("name", ["n", "Se", "# 3", "#3", "Maxim", "Total lead", "Summit"])
def test_other_names_are_samples(results, name):
    assert results.found(f"{HEAD}a;0.2\n{name};5") == {"a": 0.2, name: 5}
    assert results.found(f"{HEAD}a;0.2\n{name};") == {"a": 0.2, name: None}


@pytest.mark.parametrize("first", ["≥5", "ND", "Over range", "", "-", "5 mg/L", "未检出", "Превышение", "OVER", "5;"])
def test_a_first_result_is_never_taken_for_a_header(results, first):
    found = results.found(f"A-1;{first}\nA-2;0.4\nA-3;0.5", **BY_NUMBER)
    assert found == "unsure-header" or list(found) == ["A-1", "A-2", "A-3"]


@pytest.mark.parametrize(
    ("text", "mapping", "expected"),
    [
        ("Probe;Wert\nA-1;5", BY_NUMBER, {"A-1": 5}),
        ("Title\nProbe;Wert\nA-1;5", BY_NUMBER, {"A-1": 5}),
        ("A-1;5\nA-2;0.4", {**BY_NUMBER, "header": 1}, "unsure-header"),
        (f"{HEAD}a;5\nb;0.4", {"header": 2, "columns": {"sample": 1, "level": "level"}}, "unsure-header"),
        (f"{HEAD}a;5\n\nsample;level [mg/L];level_lod [mg/L]\nb;0.4;0.1", {}, "several-tables"),
        (f"{HEAD}a;5\n{HEAD}b;0.4", {}, {"a": 5, "b": 0.4}),
        (f"{HEAD}a;-9999", {}, "missing-code"),
        (f"{HEAD}a;-9999.00\nb;***", {"missing": [-9999, "***"]}, {"a": None, "b": None}),
        ("sample,level [mg/L],Bemerkung\na,1,9", {}, "ambiguous-number"),
        ("sample,level [mg/L],Bemerkung\na,1,9", {"decimal": "point"}, {"a": 1}),
        ("sample,level [mg/L],vial\na,1,9", {}, {"a": 1}),
        ("a,1,9\nb,0,4", BY_NUMBER, "ambiguous-number"),
        ("sample;level [mg/L];volume\na;1.200;0,5", {}, "ambiguous-number"),
        (f"{HEAD}a;1", {"start": "Results"}, "no-marker"),
        (f"{HEAD}a;1", {"end": "Legend"}, "no-marker"),
        (f"Run 10\n{HEAD}a;1\nRun 1\n{HEAD}b;2", {"start": "Run 1"}, {"b": 2}),
    ],
)
def test_where_the_table_is(results, text, mapping, expected):
    assert results.found(text, **mapping) == expected


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("sample;Pb (µg/L) dissolved\na;500", "", 0.5),
        ("sample;Pb ug/l as Pb\na;500", "", 0.5),
        ("sample;Pb\n;мкг/л\na;500", "", 0.5),
        (";µg/L\nsample;Pb\na;500", "", 0.5),
        ("All results in µg/L\nsample;Pb\na;500", "", 0.5),
        ("sample;Pb;Ед. изм.\na;500;мкг/л", "", 0.5),
        ("sample;Pb (A)\na;0.5", "mg/L", 0.5),
        ("sample;Pb (g/m3)\na;0.5", "mg/L", 0.5),
        ("sample;Pb (ppm)\na;0.5", "", "wrong-unit"),
        ("sample;Pb ppm\na;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb, mg/kg\na;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb [mg/kg dw]\na;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb (mg/Nm3x)\na;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb\n;ppm\na;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb\nUnits;g/L\na;0.5", "mg/L", "wrong-unit"),
        (";(ppm)\nsample;Pb\na;0.5", "mg/L", "wrong-unit"),
        ("单位：mg/kg\nsample;Pb\na;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb;MDL;Units\na;0.5;0.1;g/L", "mg/L", "wrong-unit"),
        ("sample;单位;Pb\na;mg/kg;0.5", "mg/L", "wrong-unit"),
        ("sample;Pb [mg/L];x\na;0.5;g/L", "", "wrong-unit"),
        ("sample;Pb LOD [mg/L]\na;0.5", "", "no-column"),
        ("sample;PbO2 [mg/L]\na;0.5", "", "no-column"),
    ],
)
def test_a_unit_that_the_file_prints_is_used_and_never_overruled(results, text, unit, expected):
    found = results.found(text, columns={"level": {"from": "Pb", "unit": unit}})
    assert found == (expected if isinstance(expected, str) else {"a": expected})


@pytest.mark.parametrize(
    ("text", "mapping", "expected"),
    [
        ("sample;level [mg/L];Q\na;1;U\nb;1;J\nc;;U", {}, {"a": (0, 1), "b": 1, "c": (0, None)}),
        ("sample;;level [mg/L]\na;>;1\nb;;1", {}, {"a": (1, None), "b": 1}),
        ("sample;знак;результат, мг/л\na;<;0,5", {}, {"a": (0, 0.5)}),
        ("sample;level [mg/L];MDL;Lab flag\na;1;0.1;>", {}, {"a": (1, None)}),
        ("sample;level [mg/L];spike;Lab flag\na;1;0.1;>", {}, "unread-qualifier"),
        ("sample;level [mg/L];x;other\na;1;>;2", {}, "unread-qualifier"),
        ("sample;level [mg/L];x;other\na;1;>;2", {"columns": {"level": {"qualifier": []}}}, {"a": 1}),
        ("sample;level [mg/L];Q\na;1;U\nb;1;R", {}, "unknown-qualifier"),
        ("sample;level [mg/L];Q\na;1;U\nb;1;R", {"missing": "R"}, {"a": (0, 1), "b": None}),
        ("sample;level [mg/L];Q\na;<1;>", {}, "unknown-qualifier"),
        (
            "sample;level [mg/L];Q;DL\na;0.1;U;2\nb;0;U;3",
            {"columns": {"level": {"lod": "DL"}}},
            {"a": (0, 2), "b": (0, 3)},
        ),
        ("sample;level [mg/L];grade\na;1;U\nb;1;A", {}, {"a": 1, "b": 1}),
    ],
)
def test_signs_beside_a_result_are_used_or_asked_about(results, text, mapping, expected):
    assert results.found(text, **mapping) == expected


def test_also_in_rows_that_are_written_out(results):
    result = results.check({"log": [{"sample": "a", "level": "500", "unit": "ug/L", "qualifier": ">"}]})
    assert statuses(result, "limit") == ["inconclusive"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("analyte;S1;S2\nPb;0.2;", {"Pb|S1": 0.2, "Pb|S2": None}),
        ("№;analyte;ПДК;检出限;S1;Среднее;SD\n1;Pb;1;0.01;2;2;0", {"Pb|S1": 2}),
        ("analyte;Unit;S1\nPb;mg/L;2\nCd;ug/L;2", "wrong-unit"),
        ("analyte;S1;Q;S2;Q\nPb;2;U;3;\nCd;2;;3;U", {"Pb|S1": (0, 2), "Cd|S1": 2, "Pb|S2": 3, "Cd|S2": (0, 3)}),
        ("analyte;S1 (ppm)\nPb;2", "wrong-unit"),
        ("analyte;S1;;S3\nPb;0.2;5;1", "no-column"),
        ("analyte;S1;S1 LOD\nPb;2;0.1", "unsure-row"),
    ],
)
def test_a_wide_table(results, text, expected):
    assert results.found(text, "wide", across="sample", cells="level [mg/L]") == expected


@pytest.mark.parametrize(
    ("title", "words", "rows"),
    [
        ("Status", "Over range", 2),
        ("Status", "Обрыв датчика", 2),
        ("Sensor fault", "Logged", 2),
        ("Coupler Attached", "Logged", 1),
        ("Event", "Host connected", 1),
    ],
)
def test_a_row_with_a_time_stays_unless_it_is_a_known_event(echo, title, words, rows):
    text = f"time,mass [g],{title}\n2026-01-01 10:00,0.5,\n2026-01-01 11:00,,{words}"
    assert len(statuses(echo.table(text), "light")) == rows
    assert len(statuses(echo.table(text, skip=[words]), "light")) == 1


def test_the_hour_that_comes_twice_is_told_by_the_order_of_rows(echo):
    times = ["01:30", "02:00", "02:30", "02:00", "02:30", "03:00"]
    in_winter_time = ["00:30", "01:00", "01:30", "02:00", "02:30", "03:00"]
    for step in (1, -1):
        result = echo.table("time\n" + "\n".join(f"2026-10-25 {at}" for at in times[::step]), time_zone="Europe/Berlin")
        assert read(result, "time") == [f"2026-10-25 {at}" for at in in_winter_time[::step]]
    assert errors(echo.table("time\n2026-03-29 02:30", time_zone="Europe/Berlin")) == [("not-a-date", "log.csv:2")]


def test_the_report_shows_each_columns_header_and_unit(results):
    results.found("sample;Pb (µg/L)\na;1.500", columns={"level": "Pb"})
    columns = {each["name"]: (each["header"], each["unit"]) for each in results.result.to_dict()["columns"]}
    assert columns == {"log.sample": ("sample", None), "log.level": ("Pb (µg/L)", "µg/L")}
    assert "the point in 1.500 was taken for a decimal mark" in results.notes


names = st.sampled_from(
    ["A-{}", "Проба {}", "样品{}", "# {}", "Well no. {} by the north gate", "Mean {}", "[{}]", "//{}"]
)
cells = st.sampled_from(["0.5", "7", "≥5", "<0.1", "ND", "", "-", "Over range", "mg/L", "1,9", "n/a", "5 mg/L", "---"])
extras = st.sampled_from(["", "", "ok", "Logged", "retest, see the note", "average", "3", "start"])


@settings(max_examples=500)
@given(
    st.lists(st.tuples(names, cells, extras), min_size=1, max_size=5),
    st.sampled_from([";", ",", "\t"]),
    st.sampled_from(["", "sample|level [mg/L]|note", "Probe|Wert|Notiz", "Report 7\n\nsample|level|note\n|mg/L|"]),
    st.sampled_from(["", "\nMean|0.5|", "\n\nPrinted by the laboratory"]),
)
def test_no_row_is_dropped_without_an_error_or_an_entry_in_the_report(results, rows, separator, header, footer):
    rows = [(name.format(at + 101), *others) for at, (name, *others) in enumerate(rows)]
    text = f"{header}\n" + "\n".join("|".join(row) for row in rows) + footer
    found = results.found(text.replace("|", separator), **({} if "sample" in header else BY_NUMBER))
    if isinstance(found, dict):
        assert [name for name, _, _ in rows if name not in found and name not in results.notes] == []
        over = [name for name, cell, _ in rows if cell in ("7", "≥5", "5 mg/L") and not name.startswith("Mean")]
        assert [name for name in over if name not in found] == []


@pytest.mark.parametrize(
    ("title", "words", "found"),
    [
        ("Chamber blank", "Not detected", {"a": 0.2, "b": 5}),
        ("Cadmium [mg/L]", "Over range", {"a": 0.2, "b": 5}),
        ("Location", "Overflow pipe", {"a": 0.2, "b": 5}),
        ("Operator", "JS", {"a": 0.2, "b": 5}),
        ("Outcome", "Over range", "unread-qualifier"),
        ("Qualifier", "R", "unknown-qualifier"),
        ("Level flag", "E", "unknown-qualifier"),
        ("Status", "Error", "unknown-qualifier"),
        ("Remark", "do not report", "unknown-qualifier"),
    ],
)
def test_only_words_about_a_result_change_it(results, title, words, found):
    assert results.found(f"sample;level [mg/L];{title}\na;0.2;\nb;5;{words}") == found


def test_the_status_of_another_column_is_not_the_results(results):
    assert results.found("sample;level [mg/L];pH;pH status\na;0.2;14;Over range") == {"a": 0.2}


@pytest.mark.parametrize(
    "last", ["Limit;10", "ПДК;10", "Upper limit;10", "Count;2", "Page 1 of 1", "End of report", "(2 rows)"]
)
def test_a_closing_row_is_no_sample(results, last):
    assert results.found(f"{HEAD}a;0.9\nb;0.2\n{last}") == {"a": 0.9, "b": 0.2}
    assert last.replace(";", " | ") in results.notes


@pytest.mark.parametrize("means", [{"ND": "0"}, {"Not detected": "0.1"}, {"Over range": "<"}, {"Over range": ""}])
def test_a_known_word_keeps_its_meaning(results, means):
    assert results.found(f"{HEAD}a;ND", means=means) == "shape"


def test_joined_exports_must_agree_in_their_units(results):
    text = "# Units: mg/L\nsample;level\na;0.2\n# Units: {}\nsample;level\nb;0.5"
    assert results.found(text.format("mg/L")) == {"a": 0.2, "b": 0.5}
    assert results.found(text.format("g/L")) == "wrong-unit"


def test_a_title_that_is_merged_over_two_results_loses_neither(results):
    page = "<table><tr><td>sample<td colspan=2>level [mg/L]<tr><td>a<td>0.1<td>5</table>"
    write(results.folder / "t.xls", page)
    assert [error.code for error in results.check({"log": "t.xls"}).errors] == ["no-column"]


def test_a_bare_remark_in_a_block_is_read(results):
    results.found("sample: a\nlevel: 0.9 mg/L\nOver range", blocks="sample")
    assert results.result.verdict == "incomplete"


def test_a_table_in_a_box_can_be_reported(results):
    assert results.found("sample|level [mg/L]\na|0.2") == {"a": 0.2}
    assert "vertical bars" in str(results.result.to_dict()["inputs"])
