"""However a record is saved, it gives the same result."""

import csv
import io
import json
from datetime import datetime
from decimal import Decimal

import pandas as pd
import pytest
import xlsxwriter
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support import substance

HEADERS = {
    "cp1252": ("Time", "Sample", "Temperature{}°C{}", "MASS{}g{}"),
    "cp1251": ("Время", "Образец", "Температура{}°С{}", "Масса{}г{}"),
    "gb18030": ("时间", "样品", "温度{}℃{}", "质量{}克{}"),
}
DATES = [
    "%Y-%m-%d %H:%M",
    "%d.%m.%Y %H:%M:%S",
    "%d/%m/%Y %H:%M",
    "%m/%d/%Y %I:%M %p",
    "%Y/%m/%d %H:%M",
    "%Y-%m-%dT%H:%M:00+03:00",
]
row = st.tuples(
    st.datetimes(datetime(2020, 1, 1), datetime(2030, 1, 1)).map(lambda at: at.replace(second=0, microsecond=0)),
    st.sampled_from(["NO", "0123", "a, b; c", "8.10", "NA"]),
    st.decimals(-30, 60, places=1),
    st.decimals(0, 5000, places=3),
)
# Its day settles the order of dates, and its decimals the decimal mark.
TELLING = (datetime(2026, 6, 22, 8), "x", Decimal("23.5"), Decimal("0.500"))


@pytest.mark.parametrize("kind", ["csv", "xlsx", "json", "yaml", "frame"])
@given(rows=st.lists(row, max_size=4), data=st.data())
def test_a_resaved_record_gives_the_same_result(echo, kind, rows, data):
    def pick(*options):
        return data.draw(st.sampled_from(options))

    rows = [*rows, TELLING]
    plain = [
        {"time": f"{at}", "sample": name, "temperature": f"{warmth} degC", "mass": f"{mass} g"}
        for at, name, warmth, mass in rows
    ]
    language, brackets = pick(*HEADERS), pick((" [", "]"), (" (", ")"), (", ", ""))
    header = [title.format(*brackets) for title in HEADERS[language]]
    encoding, date, path = pick(language, "utf-8", "utf-8-sig", "utf-16"), pick(*DATES), echo.folder / f"log.{kind}"
    marks = str.maketrans(dict(zip(",.", pick(("", "."), ("", ","), (",", "."), (".", ","), (" ", ",")), strict=True)))
    typed = [
        [at.strftime(date), name, *(f"{number:,}".translate(marks) for number in numbers)]
        for at, name, *numbers in rows
    ]
    record = {"log": path.name}
    if kind == "csv":
        text, end = io.StringIO(), [""] * pick(0, 2)
        lines = [*pick([], [["Export"], []]), header, *pick([], [[]]), *typed]
        csv.writer(text, delimiter=pick(*",;\t"), lineterminator=pick("\n", "\r\n")).writerows(
            line + end for line in lines
        )
        path.write_bytes(text.getvalue().encode(encoding))
    elif kind == "xlsx":
        with xlsxwriter.Workbook(
            path, {"default_date_format": "dd.mm.yy hh:mm", "date_1904": pick(False, True)}
        ) as book:
            sheet, top = book.add_worksheet(), pick(0, 3)
            for line, cells in enumerate([header, *pick(rows, typed)]):
                sheet.write_row(top + line, top, cells)
    elif kind == "frame":
        record = {"log": pd.DataFrame(rows, columns=header).astype(dict.fromkeys(header[2:], pick(float, object)))}
    else:
        content = {"log": [dict(zip(header, cells, strict=True)) for cells in typed]}
        text = (
            json.dumps(content, ensure_ascii=False) if kind == "json" else yaml.safe_dump(content, allow_unicode=True)
        )
        path.write_bytes(text.encode(encoding))
        record = path
    assert substance(echo.check(record)) == substance(echo.check({"log": plain}))
