"""Mappings and DataFrames."""

from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from support import read, statuses

GIVEN = """
fields: {name: {type: text}, day: {type: date}, mass: {unit: g}}
tables: {t: {columns: {name: {type: text}}}}
checks:
  any: {kind: validity, require: given(name) or given(day) or given(mass) or any(given(t.name))}
"""


@pytest.mark.parametrize(
    "blank", [float("nan"), np.float32("nan"), Decimal("NaN"), pd.NA, pd.NaT, np.datetime64("NaT")]
)
def test_a_missing_value_is_not_given(bench, blank):
    assert statuses(
        bench(GIVEN).check({"name": blank, "day": blank, "mass": blank, "t": [{"name": blank}]}), "any"
    ) == ["fail"]


def test_levels_of_a_multiindex_are_columns_and_stacked_headers(echo):
    frame = pd.DataFrame({"sample": ["a", "b"], "humidity [%]": [40, 50], "mass [g]": [1, 2]})
    indexed = frame.set_index("sample", drop=False).set_index("humidity [%]", append=True)
    stacked = frame.set_axis(pd.MultiIndex.from_tuples([("sample", ""), ("humidity", "%"), ("mass", "g")]), axis=1)
    for log in (indexed, stacked, stacked.set_index(["sample"])):
        result = echo.check({"log": log})
        assert [read(result, name) for name in ("sample", "humidity", "mass")] == [["a", "b"], [40, 50], [1, 2]]
