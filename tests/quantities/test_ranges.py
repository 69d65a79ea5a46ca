"""The range around several values."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise.engine.quantities import interval
from clausewise.engine.quantities.exact import exact


@given(st.lists(st.fractions(-2, 2, max_denominator=2).map(exact), min_size=1, max_size=4))
def test_the_range_around_plain_numbers(values):
    def outcome():
        found = interval.hull(values, interval.STRADDLES)
        return interval.ends(found), interval.reasons_of(found)

    fast = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(interval, "all_plain", lambda values: False)
        assert fast == outcome()
