"""Text that is read in one go gives what it gives piece by piece."""

import json

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from clausewise.engine.files.text import delimited, json_text
from clausewise.engine.problems import ClausewiseError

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
