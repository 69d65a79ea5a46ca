"""Each fast path gives what the plain one beside it gives."""

import json
import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import Bench

from clausewise.engine.explain import comparisons, figures, findings
from clausewise.engine.files.text import delimited, json_text
from clausewise.engine.language.evaluation import extremes, long_tables, windows
from clausewise.engine.problems import ClausewiseError, Unreadable
from clausewise.engine.quantities import dates, interval
from clausewise.engine.quantities.exact import exact
from clausewise.engine.record import tables
from clausewise.engine.tables import conversion, header, plain_cells
from clausewise.engine.tables import rows as table_rows
from clausewise.reporters.formats import json as json_format
from clausewise.reporters.safe_text import visible

COLUMNS = """
tables:
  t:
    columns:
      mass: {unit: g, min: 0, max: 1 t}
      warmth: {unit: degC}
      rate: {unit: 1/h}
      share: {unit: "%"}
      plain: {type: number}
      tally: {type: count}
      day: {type: date}
      moment: {type: datetime}
values:
"""
NAMES = re.findall(r"^ {6}(\w+)", COLUMNS, re.MULTILINE)
digits = st.sampled_from(["5", "0", "-2", "007", "1.234", "0.5", "1,5", "1e3", "2E-2", "1.", "12345678901234567890123"])
tails = st.sampled_from(
    ["1", "-", "000", "g", " g", "kg", "degC", "K", "1/h", "/h", "%", "pcs", "± 1", "g g", "10^3 g", ""]
)
days = st.sampled_from(["2026-06-22", "2026-02-30", "0000-01-01", "9999-12-31", "2026-13-01", "2026-6-2"])
clocks = st.sampled_from(["", " 08:00", "T23:59:59", " 24:00", " 25:00", " 08:60", " 08:00:60", " 00:00", "T08:00Z"])


@pytest.fixture(scope="module")
def columns(tmp_path_factory):
    echoes = "".join(f"  t.{name}_read: {{formula: {name}}}\n" for name in NAMES)
    return Bench(tmp_path_factory.mktemp("columns"), COLUMNS + echoes)


def both_ways(bench, title, cells):
    def outcome():
        result = bench.check({"t": [{title: cell} for cell in cells]})
        return result.values, result.errors

    fast = [outcome(), outcome()]  # the second time, its cells have been seen before
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(conversion, "not_seen_before", list)
        for name in ("plain_numbers", "plain_moments"):
            patch.setattr(conversion, name, lambda cells: False)
        assert fast == [outcome()] * 2


@settings(max_examples=600)
@given(
    st.sampled_from(NAMES[:6]),
    st.sampled_from(["", "", " [g]", " [%]", " [degC]"]),
    st.lists(digits, min_size=1, max_size=3),
    tails,
)
@example("plain", "", ["5"], "1")
@example("tally", "", ["5"], "-")
def test_a_column_of_numbers(columns, name, unit, numbers, tail):
    both_ways(columns, name + unit, [f"{number} {tail}".strip() for number in numbers])


@settings(max_examples=200)
@given(st.lists(st.sampled_from(["1.234", "1,234", "2.5", "2,5", "1.234.567", "7", "7 kg"]), min_size=1, max_size=3))
def test_cells_that_were_seen_beside_other_decimal_marks(columns, cells):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plain_cells, "_MOST_IN_ALL", 12)
        plain_cells._seen.room = min(12, plain_cells._seen.room)
        both_ways(columns, "mass [g]", cells)


@settings(max_examples=300)
@given(st.sampled_from(NAMES[6:]), st.lists(st.builds(str.__add__, days, clocks), min_size=1, max_size=2))
def test_a_column_of_dates(columns, name, cells):
    both_ways(columns, name, cells)


@given(st.builds(str.__add__, days, clocks))
def test_one_iso_date(cell):
    def outcome(text):
        try:
            return dates.read_moment(text)
        except Unreadable as error:
            return error.code

    assert outcome(cell) == outcome(cell.replace("-", "/"))


keys = st.sampled_from(['"a"', '"b"', '"a:"', '"\\u0061"'])
documents = st.recursive(
    st.sampled_from(["1", '"x: y"', '"\\":"', "null"]),
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]")
        | st.lists(st.builds("{}: {}".format, keys, inner), max_size=3).map(lambda pairs: f"{{{', '.join(pairs)}}}")
    ),
)


@settings(max_examples=400)
@given(documents)
def test_counting_the_keys_of_json_finds_every_duplicate(text):
    twice = []
    json.loads(text, object_pairs_hook=lambda pairs: twice.append(len(dict(pairs)) < len(pairs)))
    try:
        json_text.read_json(text, "r.json")
    except ClausewiseError:
        assert any(twice)
    else:
        assert not any(twice)


LOG = """
fields: {limit: {type: number}}
tables:
  log: {order_by: x, columns: {x: {type: number}, y: {type: number}, door: {type: yes_no}}}
  gaps: {optional: yes, columns: {start: {type: number}, end: {type: number}, counts: {type: yes_no}}}
values:
  log.in_a_gap: {formula: any(gaps.start < x < gaps.end where counts)}
  log.above_one: {formula: any(gaps.start < y)}
  log.chosen: {formula: if door then y else -y}
  log.both: {formula: door and y > 1 and x > 1}
  log.either: {formula: door or y > 1}
  log.total: {formula: "sum(window(y, 3))"}
  log.middle: {formula: "mean(window(y, 3))"}
  log.spread: {formula: "stdev(window(y, 3))"}
  log.late: {formula: not x < limit}
  log.between: {formula: 1 <= x < limit}
  log.step: {formula: floor((limit - x) / 2)}
  log.rounded: {formula: "round(x * limit, 0) >= 3"}
  log.inverse: {formula: 4 / (x - 2) < 1}
  log.squared: {formula: (x - 3) * (x - 3) > 2}
  log.banded: {formula: y within 1 ± limit}
  log.by_y: {formula: ceil(y) > 1}
  total: {formula: sum(log.y where x >= limit)}
  middle: {formula: mean(log.y where 1 < x < 6 and not door)}
  least: {formula: min(log.y where x > 0)}
  most: {formula: max(log.y)}
  earliest: {formula: min(log.x where x > limit)}
  latest: {formula: max(log.x where x < 5)}
  all_x: {formula: sum(log.x)}
  last_one: {formula: last(log.y where x > 0)}
"""
readings = st.sampled_from(["0", "1", "2.5", "4", "2.5", "1", "<2", None, "3 ± 0.5"])
answers = st.sampled_from(["yes", "no", "no", None])


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("log"), LOG)


def rows_of(reading, answer):
    return st.lists(st.fixed_dictionaries({"y": reading, "door": answer}), min_size=1, max_size=9)


@settings(max_examples=400)
@given(
    rows_of(readings, answers) | rows_of(st.sampled_from(["1", "1", "2.5"]), st.just("no")),
    st.lists(st.fixed_dictionaries({"start": readings, "end": readings, "counts": answers}), max_size=2),
    readings | st.just("-1.5"),
    st.sampled_from([range(9), range(9), range(9, 0, -1), [0, 5, 1, 2, 7, 3, 4, 8, 6]]),
)
def test_the_shortcuts_over_a_long_table(log, rows, gaps, limit, order):
    def outcome():
        result = log.check(
            {"log": [{"x": x, **row} for x, row in zip(order, rows, strict=False)], "gaps": gaps, "limit": limit}
        )
        return result.values, result.errors

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(long_tables, "_LONG", 1)
        patch.setattr(long_tables, "_STRIDE", 3)
        fast = outcome()
        patch.setattr(long_tables, "_LONG", 100)
        patch.setattr(windows, "all_plain", lambda terms: False)
        patch.setattr(figures, "_plain", lambda findings, rule: ())
        assert fast == outcome()


cells = st.sampled_from(["1", "a b", "", "1", "2", "3", "4", " 1", '"', '"a;b"', "\x00", "\x85", "\r", ";"])
lines = st.lists(cells, min_size=2, max_size=2) | st.lists(cells, max_size=3)


@settings(max_examples=600)
@given(st.lists(lines.map(";".join), min_size=2, max_size=5), st.sampled_from(["\n", "\r\n"]), st.booleans())
@example(["a", "b;c", "1;2", "3;4"], "\n", True)
@example(["a", "b;c", "1", "", "3;4"], "\n", True)
@example(["a", "b;c", "1;" + "2" * 200_000], "\n", False)
def test_a_log_that_is_split_in_one_go(lines, end, is_closed):
    def outcome():
        try:
            grid = delimited.read_delimited(end.join(lines) + end * is_closed, "t.csv", "semicolon", 3)
        except ClausewiseError as error:
            return error.problems
        below = range(1, len(grid.rows))
        choices = below, below[2:], below[:-1], below[:1], list(below)[::2]
        columns = [grid.column(at, rows) for at in range(4) for rows in choices]
        return list(grid.rows), grid.rows[1:], list(grid.lines), grid.width, columns

    plain = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "HEAD_ROWS", 2)
        assert plain == outcome()


@settings(max_examples=200)
@given(
    st.lists(st.tuples(*[st.sampled_from(["1", "2.5", "0", "9", "-1", "", "Mean", ":", "/", "# end"])] * 2), max_size=4)
)
def test_which_rows_need_a_closer_look(log, rows):
    (log.folder / "log.csv").write_text("x;y\n" + "".join(f"{x};{y}\n" for x, y in rows))
    (log.folder / "r.yaml").write_text("log: log.csv")

    def each_cell(sorter, is_usual, at, among):
        return [row for row in among if not is_usual(sorter.grid.cell(row, at))]

    fast = log.check(log.folder / "r.yaml").to_dict()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(table_rows.RowSorter, "_unusual_in", each_cell)
        assert fast == log.check(log.folder / "r.yaml").to_dict()


@settings(max_examples=300)
@given(
    st.lists(st.lists(st.sampled_from(["x", "y", "door", "1", " 2", "note", ""]), max_size=3), max_size=5),
    st.sampled_from([";", ",", "\t", ", "]),
)
def test_finding_the_separator_and_the_header(log, rows, sign):
    (log.folder / "log.csv").write_text("".join(sign.join(row) + "\n" for row in rows))
    (log.folder / "r.yaml").write_text("log: log.csv")
    candidates = header._candidates

    def of_all(text, merit, is_decisive):
        return max(delimited.SEPARATORS, key=lambda name: merit(delimited._head_rows(text, delimited.SEPARATORS[name])))

    fast = log.check(log.folder / "r.yaml").to_dict()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "_likeliest_separator", of_all)
        patch.setattr(header, "_candidates", lambda *arguments, only_best=False: candidates(*arguments))
        assert fast == log.check(log.folder / "r.yaml").to_dict()


@given(st.text(st.characters() | st.sampled_from("\t\x1b\x85\u202e\u2028\u2066\udc80\uffff"), max_size=3))
def test_text_that_is_harmless_as_it_is(text):
    assert visible(text) + "\\x00" == visible(text + "\0")


@given(st.lists(st.fractions(-2, 2, max_denominator=2).map(exact), min_size=1, max_size=4))
def test_the_range_around_plain_numbers(values):
    def outcome():
        found = interval.hull(values, interval.STRADDLES)
        return interval.ends(found), interval.reasons_of(found)

    fast = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(interval, "all_plain", lambda values: False)
        assert fast == outcome()


def test_json_escapes_every_character_that_could_drive_a_terminal():
    unsafe = [*range(0x7F, 0xA0), *range(0x202A, 0x202F), *range(0x2066, 0x206A), *range(0xD800, 0xE000)]
    escaped = [code for code in range(0x10000) if json_format._as_bytes(chr(code)) == b"\\u%04x" % code]
    assert escaped == unsafe


@given(st.lists(st.dictionaries(st.sampled_from("abc"), st.sampled_from(["1", "2", None])), max_size=3))
def test_rows_to_columns(rows):
    keys = dict.fromkeys(key for row in rows for key in row)
    assert list(tables._by_key(rows).items()) == [(key, [row.get(key) for row in rows]) for key in keys]


@given(st.lists(st.builds(str.__add__, days, clocks), min_size=2, max_size=2))
def test_a_plain_column_of_dates_beside_another(columns, cells):
    def outcome():
        result = columns.check({"t": [{"day": cells[0], "moment": cells[1]}]})
        return result.values, result.errors

    fast = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(conversion, "plain_moments", lambda cells: False)
        assert fast == outcome()


LIMITS = """
fields: {a: {unit: g}, b: {unit: mg}, t: {unit: degC}}
tables: {rows: {columns: {x: {unit: g}, y: {unit: g}}}}
checks:
  fixed: {kind: requirement, require: "a <= 2500 [mg]"}
  mirrored: {kind: requirement, require: "1 [g] <= a"}
  given: {kind: requirement, require: a >= b}
  band: {kind: requirement, require: "t within 2 [degC] ± 1 [degC]"}
  chain: {kind: requirement, require: "b <= a < 4 [g]"}
  below: {kind: requirement, require: "all(rows.x <= rows.y)"}
  all_below: {kind: requirement, require: "all(rows.x <= 4 [g])"}
  all_above: {kind: requirement, require: "all(rows.x + rows.y >= 500 [mg])"}
  all_mirrored: {kind: requirement, require: "all(5 [g] > rows.x)"}
  above: {kind: requirement, require: "any(rows.x > 1 [g])"}
"""


@pytest.fixture(scope="module")
def limits(tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("limits"), LIMITS)


@settings(max_examples=300)
@given(
    st.fixed_dictionaries(dict.fromkeys(("a [g]", "b [g]", "t [degC]"), readings)),
    st.lists(st.fixed_dictionaries(dict.fromkeys(("x [g]", "y [g]"), readings)), max_size=4),
    st.sampled_from(["simple", "simple", "guarded"]),
)
def test_what_decided_a_requirement(limits, fields, rows, rule):
    record = {**fields, "rows": rows, "decision_rule": rule}
    limits.check(record).write(limits.folder / "fast.json")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(findings, "plain_reader", lambda expression: None)
        patch.setattr(comparisons, "all_plain", lambda values: False)
        patch.setattr(extremes, "all_plain", lambda values: False)
        plain = limits.check(record).to_dict()
    assert json.loads((limits.folder / "fast.json").read_bytes())["results"] == [plain]
    (limits.folder / "fast.json").unlink()
