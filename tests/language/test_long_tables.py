"""The strides over a long table give what going through each row gives."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Bench

from clausewise.engine.explain import figures
from clausewise.engine.language.evaluation import long_tables, windows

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
