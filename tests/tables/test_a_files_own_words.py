"""`means`, `blocks`, and what a file says in its own way: remarks, zones, totals and dates."""

import pytest
import yaml
from support import Bench, errors, read, values, write

LEVEL = {"level": {"from": "Conc", "unit": "mg/L"}}


@pytest.mark.parametrize(
    ("text", "means", "found"),
    [
        ("sample,level (ppm)\na,0.4", {"ppm": "mg/L"}, 0.4),
        ("sample;level, ppb\na;400", {"ppb": "ug/L"}, 0.4),
        ("sample,level\n,[ppm]\na,0.4", {"ppm": "mg/L"}, 0.4),
        ("sample,level\na,0.4ppm", {"ppm": "mg/L"}, 0.4),
        ("sample,level,unit\na,0.4,mg P/L", {"mg P/L": "mg/L"}, 0.4),
        ("sample,level\na,0.4 ppm *", {"ppm": "mg/L", "*": ""}, 0.4),
        ("sample,level [mg/L]\na,-0.4 -", {"-": None}, -0.4),
        ("sample,level [mg/L]\na,LT 0.4", {"LT": "<"}, (0, 0.4)),
        ("sample,level [mg/L]\na,traces", {"traces": "<0.4"}, (0, 0.4)),
        ("sample,level [mg/L],flag\na,0.4,E", {"E": ">"}, (0.4, None)),
        ("sample,level [mg/L],flag\na,0.4,B\nb,1,<", {"B": ""}, 0.4),
    ],
)
def test_a_meaning_is_used_and_listed(results, text, means, found):
    assert results.found(text, means={**means, "never": "used"})["a"] == found
    assert [f"“{word}” was" in results.notes for word in (*means, "never")] == [*[True] * len(means), False]


def test_a_mark_is_not_taken_off_a_samples_name(results):
    assert results.found("sample,level [mg/L]\nA +,0.4 +\nA -,0.5", means={"+": "", "-": ""}) == {
        "A +": 0.4,
        "A -": 0.5,
    }


@pytest.mark.parametrize("means", [{"mg/L": "ug/L"}, {"1.5": "0.5"}, {">": ""}, {"x": ["y"]}])
def test_a_meaning_does_not_overrule_the_file(results, means):
    assert results.found("sample,level [mg/L]\na,1.5", means=means) == "shape"


@pytest.mark.parametrize(
    "text",
    [
        "Counter 7\nVial;1\nConc;0,35\nTime;1\n\nVial;2\nTime;1\n\nVial;3\nTime;1\nConc;1,45",
        "Vial: 1\nConc: 0.35\nVial: 2\nVial: 3\nConc: 1.45",
        "Vial=1\nConc=0.35 mg/L\nVial=2\nVial=3\nConc=1450 ug/L",
        "Vial:\t1\nConc:\t0.35\tmg/L\n----\nVial:\t2\nConc:\t\n----\nVial:\t3\nConc:\t1.45\tmg/L",
    ],
)
def test_each_block_is_a_row_and_each_value_keeps_its_line(results, text):
    assert results.found(text, blocks="Vial", columns={"sample": "Vial", **LEVEL}) == {"1": 0.35, "2": None, "3": 1.45}
    (failed,) = (check for check in results.result.checks if check.status == "fail")
    assert failed.location.endswith(f"t.csv:{text.count(chr(10)) + 1}")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Vial;1\nConc;0.35\nConc;1.45", "ambiguous-column"),
        ("Conc;1.45\nVial;1\nConc;0.35\nVial;2", "unsure-row"),
        ("Vial,1\nConc,1,45", "not-a-number"),
        ("Tube;1\nConc;0.35", "no-marker"),
    ],
)
def test_no_value_of_a_block_is_lost(results, text, code):
    assert results.found(text, blocks="Vial", columns={"sample": "Vial", **LEVEL}) == code


@pytest.mark.parametrize(
    ("remark", "found"),
    [
        ("Over range", (0.8, None)),
        ("超出量程", (0.8, None)),
        ("Below detection limit", (0, 0.8)),
        ("не обнаружено", (0, 0.8)),
        ("Above limit", 0.8),
        ("rerun on Monday", 0.8),
        ("Present Above Quantification Limit", "unknown-qualifier"),
        ("peak outside calibration range; estimated", "unknown-qualifier"),
        ("Rejected", "unknown-qualifier"),
    ],
)
def test_words_beside_a_result_are_read_with_it_or_asked_about(results, remark, found):
    read_as = results.found(f"sample,Condition,when,level [mg/L]\na,fine,May,0.3\nb,{remark},May,0.8")
    assert read_as == (found if isinstance(found, str) else {"a": 0.3, "b": found})


def test_with_several_results_the_mapping_says_whose_words_they_are(echo):
    text = "mass [g],humidity [%],state\n0.5,40,over range"
    assert errors(echo.table(text)) == [("unread-qualifier", "log.csv:2")]
    assert read(echo.table(text, columns={"mass": {"qualifier": "state"}, "humidity": {"qualifier": []}}), "mass") == [
        (0.5, None)
    ]


@pytest.mark.parametrize("stored", ["0", "0.000", "-5"])
def test_a_non_detect_that_is_stored_as_zero_reaches_to_its_limit(results, stored):
    assert results.found(f"sample,level [mg/L],flag,MDL\na,{stored},<,5") == {"a": (0, 5)}


@pytest.mark.parametrize(
    ("last", "found"),
    [
        ("c,Total,0.7", {"c": 0.7}),
        ("c,Max,0.4", {"c": 0.4}),
        ("c,Mean,3", {"c": 3}),
        ("b,Total,0.7", {}),
        (",Total,0.7", {}),
        (",,0.7", {}),
        ("x̄,,0.35", {}),
        ("Ø,,0.35", {}),
    ],
)
def test_a_row_with_a_name_of_its_own_is_a_sample(results, last, found):
    assert results.found(f"sample,kind,level [mg/L]\na,JK,0.3\nb,JK,0.4\n{last}") == {"a": 0.3, "b": 0.4, **found}


@pytest.mark.parametrize(
    ("rest", "masses"),
    [
        (",3", [1, 2]),
        (",2.5", [1, 2, 2.5]),
        ("---,---\n,3\n3,4\n4,5\n---,---\n,9", [1, 2, 4, 5]),
        (",3\n4,3", [1, 2, 3, 3]),
    ],
)
def test_a_total_with_no_name_is_known_by_its_sum(echo, rest, masses):
    assert read(echo.table(f"No.,mass [g]\n1,1\n2,2\n{rest}"), "mass") == masses


def test_and_is_asked_about_under_a_rule_if_it_is_not_the_sum(echo):
    assert errors(echo.table("No.,mass [g]\n1,1\n2,2\n---,---\n,7")) == [("unsure-row", "log.csv:5")]


@pytest.mark.parametrize("head", ["time (UTC{})", "Time zone: GMT{}\ntime", '"Time, {}"', "time,mass\n[UTC{}],g\n"])
def test_an_offset_in_a_header_counts(echo, head):
    for name, offset, clock in (("a", "+01:00", "23:30"), ("b", "+02:00", "23:45")):
        head_line = head.format(offset) if head.endswith("\n") else head.format(offset) + ",mass [g]\n"
        write(echo.folder / f"{name}.csv", f"{head_line}2026-03-28 {clock},1")
    result = echo.check({"log": {"parts": ["a.csv", "b.csv"], "columns": {"time": "time"}}})
    assert read(result, "time") == ["2026-03-28 23:30", "2026-03-28 22:45"]


@pytest.mark.parametrize(("day", "codes"), [("2026-01-05", []), ("2026-07-05", ["ambiguous-zone"])])
def test_and_the_mapping_must_agree_with_it(echo, day, codes):
    result = echo.table(f"time (GMT+01:00),mass [g]\n{day} 08:00,1", time_zone="Europe/Berlin")
    assert [error.code for error in result.errors] == codes


@pytest.mark.parametrize(
    ("times", "first"),
    [
        (["22/06/26 08:00", "23/06/26 08:00"], "2026-06-22 08:00"),
        (["8:00 PM 06/22/2026"], "2026-06-22 20:00"),
        (["08:00:00 01/07/2026", "08:00:00 30/06/2026"], "2026-07-01 08:00"),
        (["26/06/22 08:00", "26/06/23 08:00"], None),
        (["26.03.01 08:00"], None),
    ],
)
def test_dates_are_read_only_where_they_show_their_order(echo, times, first):
    text = "time,mass [g]\n" + "".join(f"{time},1\n" for time in times)
    if first:
        assert read(echo.table(text), "time")[0] == first
    else:
        assert errors(echo.table(text))[0][0] == "ambiguous-date"
        assert read(echo.table(text, date_order="year-first"), "time")[0].startswith("2026-0")


def test_a_box_is_read_unless_it_breaks_its_numbers(results):
    lines = [
        "┌────────┬──────────────┐",
        "│ sample │ level [mg/L] │",
        "├────────┼──────────────┤",
        "│ a      │ 0.1234567890 │",
    ]
    assert results.found("\n".join([*lines, "└────────┴──────────────┘"])) == {"a": 0.123456789}
    assert results.found("\n".join([*lines, "│        │         12e3 │"])) == "ambiguous-number"


@pytest.mark.parametrize(
    ("text", "mapping"),
    [
        ("name,first,second\nlevel [mg/L],2,0.5", {}),
        (
            "analyte,North,South\nCopper,2,1\nZinc,0.2,0.4",
            {"header": "2", "across": "sample", "cells": "level [mg/L]", "columns": {"analyte": "analyte"}},
        ),
    ],
)
def test_a_row_that_holds_results_is_never_taken_for_header(results, text, mapping):
    assert isinstance(results.found(text, "wide" if "columns" in mapping else "log", **mapping), str)


def test_the_only_row_of_a_wide_table_is_read_as_one(results):
    assert results.found("Item,a,b\nlevel (mg/L),2,0.5", across="sample", cells="level [mg/L]") == {"a": 2, "b": 0.5}


def suggestion(result):
    hints = [error.hint for error in result.errors if "this mapping gives" in error.hint]
    return yaml.safe_load(hints[0][hints[0].index("{") :]) if hints else None


@pytest.mark.parametrize(
    ("text", "mapping", "masses"),
    [
        ("sample,mass [g]\na,null\nb,null\nc,null\nd,0.5", {}, [0.5]),
        ("sample,mass [g]\na,x: [y\nb,x: [y\nc,x: [y\nd,-\ne,gone\nf,0.5", {"missing": "gone"}, [0.5]),
        (
            "id,weight\na,2\n\n{key},\nred,high\nblue,low\ngrey,none",
            {"columns": {"mass": {"from": "weight", "unit": "g"}}},
            [2],
        ),
    ],
)
def test_a_suggested_mapping_is_yaml_that_reads_the_file(echo, text, mapping, masses):
    result = echo.table(text, **mapping)
    assert result._audit.errors[0].mapping == suggestion(result)
    assert read(echo.check({"log": suggestion(result)}), "mass") == masses


@pytest.mark.parametrize(
    "rest",
    [
        "\n\nsecond shift\nc,7\n\nLegend,\nred,high\nblue,low\ngrey,none",
        "\n\nsample,mass [g]\nc,7\nd,7 or 8\ne,7 to 9\nf,about 7\ng,heavy",
    ],
)
def test_none_is_suggested_that_would_lose_a_row(echo, rest):
    result = echo.table("sample,mass [g]\na,0.5\nb,0.7" + rest)
    assert (result.verdict, suggestion(result)) == ("error", None)


def test_nor_is_a_skip_that_would_take_a_sample_with_it(results):
    assert results.found("sample,level [mg/L],by\na,0.3,Max\nb,0.4,JK\nMax,7,JK") == "unsure-row"
    assert "skip" not in results.result.errors[0].hint


def test_a_units_own_brackets_are_not_its_whole(tmp_path):
    bench = Bench(tmp_path, "tables: {t: {columns: {k: {unit: W/(m*K)}}}}\nvalues: {t.read: {formula: k}}")
    write(tmp_path / "t.csv", "Теплопроводность, Вт/(м·К);x\n0,04;a")
    assert values(bench.check({"t": {"file": "t.csv", "columns": {"k": "Теплопроводность"}}}), "t.read") == [0.04]
