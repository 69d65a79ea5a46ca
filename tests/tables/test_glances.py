"""Where a reader passes over rows that need no closer look, it finds what a look at each finds."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Bench

from clausewise.engine.files.text import delimited
from clausewise.engine.tables import header
from clausewise.engine.tables import rows as table_rows


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    rules = "tables: {log: {columns: {x: {type: number}, y: {type: number}, door: {type: yes_no}}}}"
    echoes = "values: {log.x_read: {formula: x}, log.y_read: {formula: y}}"
    return Bench(tmp_path_factory.mktemp("log"), f"{rules}\n{echoes}")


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
