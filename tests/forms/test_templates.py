import openpyxl
import pytest
from support import FIXTURES, cli, substance, write

import clausewise
from clausewise.engine.ruleset.catalog import Catalog

RECORDS = [
    *sorted(FIXTURES.glob("[!m]*/complete*.yaml")),
    *(FIXTURES / "gost-r-56732" / f"annex-a-{year}.yaml" for year in (2015, 2022)),
]


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
@pytest.mark.parametrize("record", RECORDS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_filled_template_checks_like_its_record(here, record, ending):
    assert cli("template", record.parent.name, "--from", record, "-o", f"t.{ending}").code == 0
    filled = clausewise.check(f"t.{ending}")
    assert substance(filled) == substance(clausewise.check(record))
    assert filled.to_dict()["unused"] == []


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
def test_awkward_cells_survive(echo, ending):
    record = write(echo.folder / "r.yaml", """
        oven.temperature: 75,2 ± 0,9 °F
        concentration: n.d.
        concentration_lod: 5 ug/m3
        operator: '=1+1 # "x": [y]'
        log:
          - {time: "22.06.2026 00:00", sample: "0123", mass: "≤0,50 g", humidity: 50 %}
          - {time: "2026-06-22 08:00:30", sample: "null", mass: 530 mg, mass_read: 0.50 g}
          - {mass: 1.00000000000000000001 g, mass_read: 1.0e3 mg}
    """)  # fmt: skip
    cli("template", echo.path, "--from", record, "-o", echo.folder / f"t.{ending}")
    assert substance(echo.check(echo.folder / f"t.{ending}")) == substance(echo.check(record))


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
@pytest.mark.parametrize("ruleset", Catalog().ids())
def test_a_blank_template_loads_and_does_not_pass(here, ruleset, ending):
    cli("template", ruleset, "-o", f"t.{ending}")
    result = clausewise.check(f"t.{ending}")
    assert (result.errors, result.verdict) == ((), "incomplete")


def test_a_technician_can_fill_in_the_workbook(here):
    cli("template", "us-40cfr770", "-o", "t.xlsx")
    book = openpyxl.load_workbook("t.xlsx")
    rows = {row[0].value: row for row in book["Record"].iter_rows()}
    assert (book["Record"].freeze_panes, rows["product.type"][4].value, rows["chamber.concentration"][2].value) == (
        "A2",
        "required",
        "ppm",
    )
    assert any(
        rows["product.type"][1].coordinate in rule.sqref for rule in book["Record"].data_validations.dataValidation
    )
    for name, value in {
        "product.type": "particleboard",
        "chamber.method": "astm-e1333",
        "chamber.concentration": 0.091,
    }.items():
        rows[name][1].value = value
    book.save("t.xlsx")
    assert clausewise.check("t.xlsx").verdict == "fail"
    assert cli("template", "us-40cfr770", "-o", "t.xlsx").code == 2  # their work is not overwritten


def test_a_template_can_be_limited_to_one_method(here):
    cli("template", "gost-r-72266", "--method", "sorting", "-o", "t.xlsx")
    book = openpyxl.load_workbook("t.xlsx")
    fields = {row[0]: row[1] for row in book["Record"].values if row[0]}
    assert ("fractions" in book, "portions" in book, fields["method"]) == (True, False, "sorting")
    assert not [name for name in fields if name.startswith("c14.")]
    assert "sdm" in cli("template", "gost-r-72266", "--method", "guess", "-o", "u.xlsx").err
