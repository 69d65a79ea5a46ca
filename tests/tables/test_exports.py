"""Chromatographs' exports: several files as one table, and the mapping that an error suggests."""

import shutil

import pytest
import yaml
from support import FIXTURES, cli, errors, write

import clausewise

GBT = FIXTURES / "gbt-29899"


def test_a_dossier_of_exports_gives_what_its_typed_tables_give():
    typed, exported = (clausewise.check(GBT / name) for name in ("complete.yaml", "complete-exports.yaml"))

    def outcome(result):
        """In the exports, the peak of longifolene has no name, so `tvoc-members` cannot know it."""
        rows = [(each.id, each.key, each.status) for each in result.checks if each.id != "tvoc-members"]
        rows += [(each.name, each.key, each.value) for each in result.values]
        return sorted(repr(row).replace("RT 24.45", "longifolene") for row in rows)

    assert outcome(exported) == outcome(typed)


@pytest.mark.parametrize(("old", "new", "code"), [("Peaks\t7", "Peaks\t8", "cut-short"), ("", "", "no-parent")])
def test_an_export_that_is_cut_short_or_of_no_sampling(here, old, new, code):
    write(here / "gc.txt", (GBT / "exports" / "gc-7d.txt").read_text().replace(old, new))
    columns = {"compound": "Name", "area": "Area"}
    peaks = {"file": "gc.txt", "start": "[Peak Table", "end": "[", "columns": columns, "set": {"sampling": "rerun"}}
    result = clausewise.check({"samplings": [{"sampling": "7d"}], "voc_peaks": peaks}, "gbt-29899", root=here)
    assert [(error.code, "mapping" in error.hint) for error in result.errors] == [(code, False)]


def test_the_mapping_that_an_error_shows_loses_no_unnamed_peak(here):
    shutil.copy(GBT / "exports" / "gc-7d.txt", here)
    record = write(here / "r.yaml", "ruleset: gbt-29899\nvoc_peaks: {file: gc-7d.txt, set: {sampling: 7d}}")
    (error,) = clausewise.check(record).errors
    assert "7 row(s)" in error.hint
    assert "[Peak Table" in error.hint


def test_each_part_keeps_its_own_habits_and_places(results):
    write(results.folder / "a.csv", "level [mg/L];x\n0,5;a\n")
    write(results.folder / "b.csv", "level [ug/L],x\n1.250,a\n")
    parts = [{"file": f"{name}.csv", "set": {"sample": name}} for name in "ab"]
    result = results.check({"log": {"parts": parts}})
    assert [value.value for value in result.values] == [0.5, 0.00125]
    parts[1]["set"]["sample"] = "a"
    assert errors(results.check({"log": {"parts": parts}})) == [("duplicate-key", "b.csv:2")]


def test_a_cell_that_is_set_does_not_overrule_the_file(results):
    assert results.found("sample;level [mg/L]\na;1", set={"sample": "b"}) == "duplicate-key"


def test_lined_up_columns_without_a_rule(results):
    text = """
        Results of the second of June, by a method whose name is long

        sample         level [mg/L]   note
        north well             0.50
        south well           <0.125   odd smell
        spring
        east well             12.00   retest
    """
    expected = {"north well": 0.5, "south well": (0, 0.125), "spring": None, "east well": 12}
    assert results.found(text, separator="fixed") == expected


PEAKS = """
tables: {log: {columns: {retention_time: {unit: min}, area: {type: number}}}}
values: {total: {formula: sum(log.area)}}
"""


@pytest.mark.parametrize(("export", "total"), [("gc-7d.txt", 663291), ("hplc-7d.txt", 1257668)])
def test_one_error_shows_the_mapping_that_reads_an_export(bench, export, total):
    peaks = bench(PEAKS)
    shutil.copy(GBT / "exports" / export, peaks.folder)
    record = write(peaks.folder / "r.yaml", f"log: {export}")
    ran = cli("check", record, "--ruleset", peaks.path, "--format", "json")
    (error,) = ran.json["results"][0]["errors"]
    assert "one section of the file" in error["message"]
    suggested = yaml.safe_load(error["hint"][error["hint"].index("{") :])
    assert peaks.check({"log": suggested}).values[0].value == total


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("time,mass [g]\n46082.25,1\n46082.5,1\n46082.75,1", "date_system: 1900"),
        ("sample,mass [g]\na,OVR\nb,OVR\nc,OVR\nd,0.5", "missing: [OVR]"),
        ("sample,mass [g]\na,0.5\nb,0.7\n\nLegend,\nred,too high\nblue,too low\ngrey,not run", "end: Legend"),
    ],
)
def test_or_any_other_cause_of_many_errors(echo, text, cure):
    (error,) = echo.table(text).errors
    assert cure in error.hint
