"""A record's rows as columns."""

from hypothesis import given
from hypothesis import strategies as st

from clausewise.engine.record import tables


@given(st.lists(st.dictionaries(st.sampled_from("abc"), st.sampled_from(["1", "2", None])), max_size=3))
def test_rows_to_columns(rows):
    keys = dict.fromkeys(key for row in rows for key in row)
    assert list(tables._by_key(rows).items()) == [(key, [row.get(key) for row in rows]) for key in keys]
