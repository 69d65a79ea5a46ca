import struct
import zipfile

import pytest
from files.test_workbooks import sheet
from hypothesis import given, settings
from hypothesis import strategies as st
from support import write

import clausewise


def refusal(result):
    (error,) = result.errors
    assert error.code == "limit"
    return error.message


def test_a_file_past_200_mb(echo):
    with (echo.folder / "log.csv").open("wb") as file:
        file.truncate(200 * 10**6 + 1)
    assert "200 MB" in refusal(echo.check({"log": "log.csv"}))


def test_a_table_past_two_million_rows(echo):
    assert "2,000,000 rows" in refusal(echo.table("mass [g]\n" + "1\n" * 2_000_001))


@pytest.mark.parametrize("name", ["d.zip", "r.xlsx"])
def test_an_archive_that_unpacks_past_1_gb(echo, name):
    path = echo.folder / name
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("r.yaml", "x")
    data = bytearray(path.read_bytes())
    struct.pack_into("<I", data, data.index(b"PK\x01\x02") + 24, 10**9 + 1)
    path.write_bytes(data)
    assert "1 GB" in refusal(echo.check(path))


@pytest.mark.parametrize("name", ["r.yaml", "r.json"])
@pytest.mark.parametrize("depth", [50, 100_000])
def test_nesting_past_50_levels(echo, name, depth):
    assert "50 levels" in refusal(echo.check(write(echo.folder / name, '{"notes": ' + "[" * depth + "]" * depth + "}")))


def test_aliases_that_expand_past_a_million_nodes(echo):
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 9)]
    assert "1,000,000 nodes" in refusal(echo.check("\n".join(["a0: &a0 x", *levels])))


@pytest.mark.parametrize(
    ("number", "limit"),
    [("1" * 101, "100 digits"), ("1" * 9000, "100 digits"), ("1e301", "±300"), ("1e-999999999", "±300")],
)
def test_numbers_past_their_limits(echo, number, limit):
    assert limit in refusal(echo.check(f"concentration: {number} mg/m3"))


def test_a_chain_past_ten_base_files(echo):
    for number in range(11):
        write(echo.folder / f"{number}.yaml", f"base: {number - 1}.yaml" if number else "operator: A")
    assert not echo.check("base: 9.yaml").errors
    assert "10 base files" in refusal(echo.check("base: 10.yaml"))


PIECES = [
    "log", "mass", "time", "oven", "temperature", "base", "date", "ruleset", "edition", "notes", "file", "columns",
    "id", ": ", ":", "\n", "\n  ", "- ", "{", "}", "[", "]", ",", ";", "\t", '"', "'", " [g]", "1", "0,5", "1e9",
    "<", "±", " g", "&a ", "*a", "<<", "null", "2026-01-01", " 10:00", "\\ud800", "\x00", "٣", "#",
    "log.csv", "n.d.", "!!",
]  # fmt: skip
garbage = st.binary(max_size=60) | (
    st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)
).map(str.encode)


def survives(results):
    for result in results:
        assert all(error.message and error.location for error in result.errors)
        assert result.verdict.upper() in str(result)


@settings(max_examples=500)
@given(garbage, st.sampled_from(["r.yaml", "r.json", "log.csv", "r.xlsx", "r.xls", "r.zip"]))
def test_no_file_raises_anything(echo, data, name):
    (echo.folder / name).write_bytes(data)
    survives(clausewise.check_many([echo.folder / name, {"log": name}], echo.ruleset, root=echo.folder))


@settings(max_examples=500)
@given(garbage, st.sampled_from(["time", "mass [g]", "temperature", "sample", "mass_read", "time_read"]))
def test_no_cell_raises_anything(echo, data, column):
    survives([echo.check({"log": [{"mass": "1 g", column: data.decode(errors="replace")}]})])


@given(st.data())
def test_no_damage_to_a_workbook_raises_anything(echo, data):
    path = echo.folder / "log.xlsx"
    record = sheet(path, ("mass [g]", "time"), (1, (46195.5, "yyyy-mm-dd hh:mm")))
    with zipfile.ZipFile(path) as archive:
        members = {
            name: archive.read(name) for name in archive.namelist() if name.startswith(("xl/w", "xl/s", "xl/_", "_"))
        }
    victim = data.draw(st.sampled_from(sorted(members)))
    at = data.draw(st.integers(0, len(members[victim])))
    members[victim] = (
        members[victim][:at] + data.draw(st.sampled_from([b"", b"9", b"x", b"<"])) + members[victim][at + 1 :]
    )
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    survives([echo.check(record)])
