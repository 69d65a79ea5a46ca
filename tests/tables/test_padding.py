"""A reader judges by all rows and all columns: plain ones never change how another is read."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Bench, cli, write

RULES = """
tables:
  log: {key: [sample], columns: {sample: {type: text}, level: {unit: mg/L}, note: {type: text}}}
values: {log.found: {formula: level}}
"""
# A header, a plain row, the row that is watched, and how that is read: its result, or the code of an error.
TABLES = [
    ("sample,level [mg/L],note", "p{},2", "w,1,9", "ambiguous-number"),
    ("sample;level [mg/L];room", "p{};2;23", "w;1.250;23,5", "ambiguous-number"),
    ("sample;level [mg/L]", "p{};2", "w;1,250", "ambiguous-number"),
    ("sample,level [mg/L]", "p{},0.5", "w,0.5,>", "ragged-row"),
    ("sample,level [mg/L],", "p{},0.5,", "w,0.5,>", "ragged-row"),
    ("sample,level [mg/L],flag", "p{},0.5", "w,0.5,>", (0.5, None)),
    ("sample,level [mg/L],sign", "p{0},0.5,=", "w,0.5,<", (0, 0.5)),
    ("sample,level [mg/L],comment", "p{0},0.5,checked on day {0}", "w,0.5,Over range", (0.5, None)),
    ("sample,level [mg/L],code", "p{0},0.5,run {0}", "w,0.5,>", "unknown-qualifier"),
    ("sample,level,unit", "p{},0.5,mg/L", "w,500,ug/L", 0.5),
    ("sample,level [mg/L],flag,other", "p{},0.5", "w,0.5,<,7", "unread-qualifier"),
    ("sample,level [mg/L],analyst", "p{},0.5,JK", "w,3.5,SD", 3.5),
    ("sample,level [mg/L],MDL", "p{},0.5", "w,ND,2", (0, 2)),
    ("sample,level [mg/L],remark", "p{},0.5,ok", "w,0.5,проба взята повторно", 0.5),
]


@pytest.fixture(scope="module")
def padded(tmp_path_factory):
    bench = Bench(tmp_path_factory.mktemp("padded"), RULES)

    def reading(header, plain, watched, before, after, spare_columns=0):
        rows = [header, *map(plain.format, range(before)), watched, *map(plain.format, range(before, before + after))]
        sign = ";" if ";" in header else ","
        cut = [row.partition(sign) for row in rows]
        fillers = ["".join(f"{'x' if at else 'spare'}{n}{sign}" for n in range(spare_columns)) for at in (0, 1)]
        text = "\n".join(f"{name}{sign}{fillers[bool(at)]}{rest}" for at, (name, _, rest) in enumerate(cut))
        result = bench.table(text, encoding="cp1251")
        if result.errors:
            return result.errors[0].code
        (found,) = (value for value in result.values if value.key == ("w",))
        return (found.low, found.high) if found.value is None else found.value

    return reading


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table[2])
@settings(max_examples=6)
@given(
    before=st.sampled_from([1, 25, 310, 1200]), after=st.sampled_from([0, 25, 1200]), columns=st.sampled_from([0, 70])
)
def test_padding_a_table_never_changes_how_another_row_is_read(padded, table, before, after, columns):
    *rows, expected = table
    assert padded(*rows, 1, 0) == expected
    assert padded(*rows, before, after, columns) == expected


def test_nor_do_the_first_rows_settle_the_code_page(padded):
    plain = "p{},0.5," + "a plain remark " * 60
    assert padded("sample,level [mg/L],remark", plain, "w,0.7,проба взята повторно", 1300, 0) == 0.7


def test_a_unit_far_above_the_header_counts(results):
    notes = "a line of the instrument's settings\n" * 60
    assert (
        results.found(f"Results in ug/L\n{notes}sample,level\na,500", columns={"level": {"unit": "mg/L"}})
        == "wrong-unit"
    )


@pytest.mark.parametrize("title, unit", [(" [ug/m3]", ""), ("", " ug/m3")])
def test_a_registers_decimal_mark_holds_wherever_its_units_stand(here, title, unit):
    head = f"ruleset;product.type;product.finished;chamber.method;chamber.concentration{title}"
    rows = [f"gb-18580;particleboard;no;gbt-17657;{figure}{unit}" for figure in ("1.250", *["30"] * 30, "34,5")]
    results = cli("check", write(here / "r.csv", "\n".join([head, *rows])), "--format", "json").json["results"]
    assert [results[at]["verdict"] for at in (0, -1)] == ["fail", "pass"]
