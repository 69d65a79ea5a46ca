"""A column of plain cells that is read at once gives what it gives cell by cell."""

import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import Bench

from clausewise.engine.problems import Unreadable
from clausewise.engine.quantities import dates
from clausewise.engine.tables import conversion, date_columns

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
      word: {type: text}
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

    fast = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(date_columns, "plain_moments", lambda cells: False)
        for name in ("plain_numbers", "plain_words"):
            patch.setattr(conversion, name, lambda cells: False)
        assert fast == outcome()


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
def test_a_column_of_mixed_decimal_marks(columns, cells):
    both_ways(columns, "mass [g]", cells)


@settings(max_examples=300)
@given(st.sampled_from(NAMES[6:8]), st.lists(st.builds(str.__add__, days, clocks), min_size=1, max_size=2))
def test_a_column_of_dates(columns, name, cells):
    both_ways(columns, name, cells)


@given(st.lists(st.sampled_from(["a", " A b ", "", " ", "-", "n/a", "#N/A", "Err:502", "Ё", None]), max_size=3))
def test_a_column_of_words(columns, cells):
    both_ways(columns, "word", cells)


@given(st.builds(str.__add__, days, clocks))
def test_one_iso_date(cell):
    def outcome(text):
        try:
            return dates.read_moment(text)
        except Unreadable as error:
            return error.code

    assert outcome(cell) == outcome(cell.replace("-", "/"))


@given(st.lists(st.builds(str.__add__, days, clocks), min_size=2, max_size=2))
def test_a_plain_column_of_dates_beside_another(columns, cells):
    def outcome():
        result = columns.check({"t": [{"day": cells[0], "moment": cells[1]}]})
        return result.values, result.errors

    fast = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(date_columns, "plain_moments", lambda cells: False)
        assert fast == outcome()
