"""Tables that are turned, that have tares, or whose peaks have no names."""

import pytest
from support import Bench, values, write

PEAKS = """
tables:
  peaks:
    key: [run, compound]
    columns:
      run: {type: text}
      compound: {type: text}
      retention_time: {unit: min}
      area: {type: number}
      blank_area: {type: number, only_corrects: yes}
      backup_area: {type: number}
values:
  peaks.net: {formula: "area - first_given(blank_area, 0)"}
  peaks.blank: {formula: blank_area}
"""


@pytest.mark.parametrize("text", ["sample;a;b\nlevel [mg/L];0,5;2", "sample,a,b\nlevel [mg/L],0.5,2\nnote,x"])
def test_rows_that_run_across(results, text):
    assert results.found(text, transposed="yes") == {"a": 0.5, "b": 2}
    assert results.result.checks[1].location.endswith("t.csv:2")


@pytest.mark.parametrize(
    ("rows", "found"),
    [
        ("a;10,5;10000", {"a": 0.5}),
        ("a;10,5;", {"a": None}),
        ("a;<10,5;10000", "not-a-number"),
        ("a;10,5;heavy", "not-a-number"),
    ],
)
def test_a_tare_in_another_unit(results, rows, found):
    columns = {"level": {"from": "gross", "minus": "empty"}}
    assert results.found(f"sample;gross [mg/L];empty [ug/L]\n{rows}", columns=columns) == found


@pytest.fixture
def peaks(tmp_path):
    bench = Bench(tmp_path, PEAKS)

    def check(*parts):
        for number, (rows, _) in enumerate(parts):
            write(tmp_path / f"{number}.csv", "Name;R.Time;Area\n" + rows.replace(" ", "\n"))
        columns = {"compound": "Name", "retention_time": {"from": "R.Time", "unit": "min"}, "area": "Area"}
        listed = [{"file": f"{number}.csv", **options} for number, (_, options) in enumerate(parts)]
        result = bench.check({"peaks": {"columns": columns, "parts": listed}})
        keys = ["|".join(each.key) for each in result.values if each.name == "peaks.net"]
        return dict(zip(keys, values(result, "peaks.net"), strict=True)), result

    return check


def run(name, **more):
    return {"set": {"run": name}, **more}


def beside(name, column):
    return run(name, columns={column: "Area", "retention_time": None}, unlisted="0")


def test_an_unnamed_peak_counts_and_finds_its_blank(peaks):
    found, result = peaks(("x;1.0;10 ;4.900;20 ?;7.5;30", run("a")), (";4.93;5", beside("a", "blank_area")))
    assert found == {"a|x": 10, "a|RT 4.9": 15, "a|RT 7.5": 30}
    assert values(result, "peaks.blank") == [0, 5, 0]


def test_a_blank_speaks_only_for_its_own_run(peaks):
    _, result = peaks(("x;1.0;10", run("a")), ("x;1.0;10", run("b")), ("", beside("a", "blank_area")))
    assert [each.key for each in result.values if each.name == "peaks.blank"] == [("a", "x")]


def test_peaks_further_apart_than_a_drift_are_two(peaks):
    found, _ = peaks((";4.9;20", run("a")), (";5.0;7", run("b")))
    assert found == {"a|RT 4.9": 20, "b|RT 5": 7, "a|RT 5": 0, "b|RT 4.9": 0}


@pytest.mark.parametrize(("options", "vanished"), [({}, {}), ({"unlisted": "0"}, {"b|y": 0})])
def test_a_named_peak_has_vanished_only_if_the_mapping_says_so(peaks, options, vanished):
    found, _ = peaks(("x;1.0;10 y;2.0;3", run("a", **options)), ("x;1.0;8", run("b", **options)))
    assert found == {"a|x": 10, "a|y": 3, "b|x": 8, **vanished}


@pytest.mark.parametrize(("column", "is_left_out"), [("blank_area", True), ("backup_area", False)])
def test_a_peak_that_only_a_backup_tube_has_is_kept(peaks, column, is_left_out):
    _, result = peaks(("x;1.0;10", run("a")), ("y;2.0;50", beside("a", column)))
    notes = " ".join(each["message"] for each in result.to_dict()["notes"])
    assert ("only a correction" in notes, result._audit.run.record.tables["peaks"].count) == (
        is_left_out,
        2 - is_left_out,
    )


def test_a_difference_does_not_change_how_the_next_column_is_read(tmp_path):
    bench = Bench(tmp_path, "tables: {t: {columns: {a: {unit: g}, b: {unit: g}}}}\nvalues: {t.sum: {formula: a + b}}")
    write(tmp_path / "t.csv", "a [g];b [g];dish [g]\n10,25;18,629;10")
    columns = {name: {"from": name, "minus": "dish"} for name in "ab"}
    assert values(bench.check({"t": {"file": "t.csv", "columns": columns}}), "t.sum") == [8.879]


def test_unlisted_gives_no_retention_time_and_is_noted_once(peaks):
    own = ("x;1.0;10", run("a", unlisted="0")), ("z;3.0;1", run("b", unlisted="0"))
    found, result = peaks(*own, ("y;2.0;50", beside("a", "backup_area")))
    assert found == {"a|x": 10, "b|z": 1, "a|y": 0, "a|z": 0, "b|x": 0}
    notes = [each["message"] for each in result.to_dict()["notes"]]
    assert [note for note in notes if note.startswith("peaks.area: 0 was put in")] == [
        "peaks.area: 0 was put in 1 row that a file does not list, as `unlisted` says"
    ]


def test_a_compound_has_not_vanished_where_an_unnamed_peak_stands_at_its_time(peaks):
    found, _ = peaks(("x;1.0;10", run("a", unlisted="0")), (";1.02;8", run("b", unlisted="0")))
    assert "b|x" not in found
