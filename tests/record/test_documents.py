"""Records as YAML, JSON and Python mappings."""

import json

import pandas as pd
import pytest
from support import Bench, errors, read, statuses, values, write

KEYED = """
fields: {chamber.volume: {unit: L}, chamber.flow: {unit: L/min}, start: {type: datetime}, end: {type: datetime}}
tables:
  lots: {key: [lot], columns: {lot: {type: text}, level: {unit: ug/L}}}
  parts: {belongs_to: lots, columns: {lot: {type: text}}}
values:
  volume: {formula: chamber.volume}
  flow: {formula: chamber.flow}
  hours: {formula: end - start, unit: h}
checks:
  low: {kind: requirement, each: lots, require: "level <= 1 [ug/L]"}
"""


@pytest.mark.parametrize(
    ("cell", "bounds"),
    [
        *[(cell, (0, 0.5)) for cell in ("<0,5", "< 0.5", "<5e-1", "≤0.5", "＜0.5", "менее 0,5", "ND (<0.5)")],
        *[(cell, (0, None)) for cell in ("n.d.", "ND", "n.n.", "<LOD", "未检出", "не обнаружено")],
        (">100", (100, None)),
    ],
)
def test_non_detects_are_ranges(echo, cell, bounds):
    assert values(echo.check({"concentration [mg/m3]": cell}), "concentration_read") == [bounds]


def test_a_detection_limit_bounds_a_bare_non_detect(bench):
    rows = [
        {"lot": "a", "level": "ND", "level_lod": "0.5 ug/L"},
        {"lot": "b", "level": "ND"},
        {"lot": "c", "level": "<5 ug/L"},
    ]
    assert statuses(bench(KEYED).check({"lots": rows}), "low") == ["pass", "inconclusive", "inconclusive"]


def test_text_and_keys_stay_as_typed(bench):
    names = ["NA", "None", "NO", "0123", "1:10", "8.10", "8.1"]
    result = bench(KEYED).check("lots:\n" + "".join(f"  - lot: {name}\n" for name in names))
    assert [check.key[0] for check in result.checks] == names


def test_every_problem_is_reported_at_once_with_its_line_and_a_cure(bench):
    result = bench(KEYED).check("""
        chamber:
          volume: 225
          flwo: 3 L/min
        start: yesterday
        lots:
          - {lot: A, level: 1 mg}
          - {lot: a, level: NaN}
          - {lot: B, level: 0,5 ug/L}
        parts:
          - {lot: C}
    """)
    codes = [
        "no-unit",
        "unknown-key",
        "not-a-date",
        "wrong-unit",
        "not-a-number",
        "duplicate-key",
        "split-value",
        "no-unit",
        "no-parent",
    ]
    assert errors(result) == list(
        zip(codes, (f"record.yaml:{line}" for line in (2, 3, 4, 6, 7, 7, 8, 8, 10)), strict=True)
    )
    assert all(error.hint for error in result.errors)
    assert "chamber.flow" in result.errors[1].hint


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("r.yaml", "operator: a\noperator: b"),
        ("r.yaml", "oven: {temperature: 1 degC}\noven.temperature [K]: 300"),
        ("r.json", '{"operator": "a",\n "operator": "b"}'),
        ("r.json", '{"log": [{"time": "2026-01-01 10:00", "mass": "9 g",\n "mass" : "1 g"}]}'),
    ],
)
def test_an_entry_given_twice_is_refused(echo, name, text):
    assert errors(echo.check(write(echo.folder / name, text))) == [("duplicate-key", f"{name}:2")]


def test_an_unlike_key_is_listed_as_not_used(echo):
    assert [
        each["name"] for each in echo.check("customer: Acme\nlog: [{mass: 1 g, colour: red}]").to_dict()["unused"]
    ] == ["log.colour", "customer"]


@pytest.mark.parametrize(
    "key", ["decison_rule: guarded", "editon: 2020", "concentraton [mg/m3]: 1", "ovem: {temperature: 1 degC}"]
)
def test_a_slip_in_a_key_is_an_error(echo, key):
    assert errors(echo.check(key)) == [("unknown-key", "record.yaml:1")]


def test_a_json_finding_has_its_line(echo):
    path = write(echo.folder / "r.json", json.dumps({"log": [{"mass [g]": 0.5}, {"mass [g]": 1.5}]}, indent=1))
    assert [check.location.rpartition(":")[2] for check in echo.check(path).checks if check.status == "fail"] == ["7"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251", "gb18030"])
def test_yaml_and_json_take_the_encodings_and_spellings_of_tables(echo, encoding):
    entries = {"температура, °С": "23,5", "concentration": "0,05 мг/м3", "operator": "Лаборант"}
    if encoding == "gb18030":
        entries = {"oven.temperature": "23.5 ℃", "concentration": "0.05 毫克/立方米", "operator": "检验员"}
    for name in ("r.yaml", "r.json"):
        result = echo.check(write(echo.folder / name, json.dumps(entries, ensure_ascii=False), encoding))
        assert [value.value for value in result.values] == [23.5, 0.05, entries["operator"]]


def test_in_a_typed_file_a_point_elsewhere_does_not_make_a_comma_a_thousand(echo):
    assert errors(echo.check("concentration: 1,234 mg/m3\noven.temperature: 23.5 degC")) == [
        ("ambiguous-number", "record.yaml:1")
    ]
    assert values(echo.check("concentration: 1,234 mg/m3\noven.temperature: 23,5 degC"), "concentration_read") == [
        1.234
    ]


def test_base_merges_groups_replaces_tables_and_null_removes(bench, tmp_path):
    write(tmp_path / "lab" / "lots.csv", "lot,level [ug/L]\nfrom-base,1")
    write(tmp_path / "lab" / "base.yaml", "id: base\nchamber: {volume: 1 L, flow: 2 L/min}\nlots: lots.csv")
    rules = bench(KEYED)
    merged = rules.check("base: lab\\BASE.yaml\nchamber:\n  volume [m3]: 1")
    assert (merged.id, values(merged, "volume"), values(merged, "flow"), merged.checks[0].key) == (
        "record",
        [1000],
        [2],
        ("from-base",),
    )
    replaced = rules.check("base: lab/base.yaml\nchamber: {flow: null}\nlots: [{lot: own}]")
    assert (values(replaced, "flow"), [check.key for check in replaced.checks]) == ([], [("own",)])


def test_the_checkers_entries_override_the_records(bench):
    assert values(bench(KEYED).check("chamber.volume: 1 L", overrides={"chamber": {"volume": "2 L"}}), "volume") == [2]


@pytest.mark.parametrize(
    ("start", "end", "hours"),
    [
        ("2026-03-28 12:00+01:00", "2026-03-29 12:00+02:00", [23]),
        ("2026-03-28 12:00", "2026-03-29 12:00+08:00", [24]),
        ("2026-03-28", "2026-03-29 12:00", [(12, 36)]),
        ("28/03/2026 12:00", "01/04/2026 12:00", [96]),
    ],
)
def test_durations_between_times(bench, start, end, hours):
    assert values(bench(KEYED).check({"start": start, "end": end}), "hours") == hours


def test_a_time_with_no_zone_among_several_zones_is_refused(echo):
    rows = [{"time": f"2026-03-28 12:00{zone}"} for zone in ("Z", "+03:00", "")]
    assert echo.check({"log": rows}).errors[0].code == "ambiguous-zone"


def test_an_impossible_value_is_refused(echo):
    result = echo.check({"oven.temperature": "-300 degC", "log": [{"mass": "-1 g", "humidity": "140 %"}]})
    assert [error.code for error in result.errors] == ["impossible"] * 3


def test_dataframes_go_in_and_come_out(echo):
    frame = pd.DataFrame(
        {
            "time": pd.to_datetime(["2026-06-22 00:00", None, None]),
            "mass [g]": [0.1 + 0.2, None, 1.5],
            "sample": ["a", "b", None],
        }
    )
    result = echo.check({"log": frame})
    assert (read(result, "mass"), read(result, "time")) == ([0.3, 1.5], ["2026-06-22 00:00"])
    assert list(result.checks_frame().status) == ["pass", "inconclusive", "fail"]
    assert set(result.values_frame().query("name == 'log.mass_read'").unit) == {"g"}


def test_a_yes_outside_its_group_is_not_taken_for_a_no(tmp_path):
    bench = Bench(tmp_path, "fields: {panel.faced: {type: yes_no}}")
    assert [error.code for error in bench.check({"faced": "yes"}).errors] == ["unknown-key"]
