"""Names, units and non-detects as a lab's report prints them."""

import pytest
from support import cli, errors, finding, statuses, values, write, write_ruleset

import clausewise

RULES = """
standard: GB/T 111-2020
aliases: [ГОСТ Р 222]
affixes: [DIN]
vocabularies:
  substances: {toluene: [Toluol, 108-88-3], "1,2,4-trimethylbenzene": []}
fields:
  method: {one_of: [en-717-1, astm-d6007, iso-16000, gbt-17657], affixes: [DIN, EN, 气候箱法], dated: yes}
  grade: {one_of: [E1, E15, A, A+]}
  product: {one_of: {particleboard: [PB], plywood: [], hardwood-plywood: []}, open: yes, title: Product}
  air.level: {unit: mg/m3, min: 0, affixes: [HCHO], refuses: {mg/L: that is a desiccator's result}}
  content: {unit: mg/100 g, affixes: [panel]}
  day: {type: count, counts: d}
tables:
  results:
    key: [name]
    optional: yes
    columns: {name: {type: text, vocabulary: substances, lists_others: yes}, level: {unit: ug/m3}}
values:
  method_read: {formula: method}
  grade_read: {formula: grade}
  product_read: {formula: product}
  level_read: {formula: air.level}
  content_read: {formula: content}
  day_read: {formula: day}
  toluene: {formula: 'results["toluene"].level'}
checks:
  low: {kind: requirement, require: "air.level <= 0.1 [mg/m3]"}
  scope: {kind: validity, provided: {product != "plywood": out of scope}}
editions: {2015: {from: 2015-01-01}, 2020: {from: 2020-01-01}}
"""


@pytest.fixture
def own(bench):
    return bench(RULES)


@pytest.mark.parametrize(
    ("name", "printed", "meant"),
    [
        ("method", "DIN EN 717-1:2005-01", "en-717-1"),
        ("method", "EN717-1:2004+A1:2015", "en-717-1"),
        ("method", "ASTM D 6007-02", "astm-d6007"),
        ("method", "DIN EN ISO 16000 (2008)", "iso-16000"),
        ("method", "GB/T17657—2022气候箱法", "gbt-17657"),
        ("grade", "Е1 级", "E1"),
        ("grade", "Class A +", "A+"),
        ("product", "Particle Board (PB)", "particleboard"),
    ],
)
def test_a_choice_as_printed(own, name, printed, meant):
    assert values(own.check({name: printed}), f"{name}_read") == [meant]


@pytest.mark.parametrize(
    ("name", "printed"),
    [("method", "ISO 717-1"), ("method", "EN 717-2"), ("method", "ISO 16000-11"), ("method", "EN 717-1 (modified)"),
     ("grade", "E1.5"), ("product", "plywod")],
)  # fmt: skip
def test_what_may_mean_something_else_is_refused(own, name, printed):
    assert own.check({name: printed}).errors[0].code == "unknown-choice"


@pytest.mark.parametrize("printed", ["Engineered Wood", "plywood (hardwood)"])
def test_an_unlisted_word_leaves_its_check_open_and_the_rest_is_judged(own, printed):
    result = own.check({"product": printed, "air.level": "5 mg/m3"})
    assert (result.verdict, statuses(result, "scope")) == ("fail", ["inconclusive"])
    assert printed in finding(result, "scope").message


@pytest.mark.parametrize(
    ("name", "printed", "value"),
    [("air.level", "0.12 mg / M3", 0.12), ("air.level", "0.12 MG/M3", 0.12), ("air.level", "0.12 mg HCHO/m³", 0.12),
     ("air.level", "1 g/m3", 1000), ("content", "8 mg/100 g panel", 8), ("day", "28 jours", 28),
     ("day", "4 weeks", 28)],
)  # fmt: skip
def test_a_unit_as_printed(own, name, printed, value):
    assert values(own.check({name: printed}), f"{name.rpartition('.')[2]}_read") == [value]


@pytest.mark.parametrize("printed", ["0.9 mg/L", "0.9 mg/l", "0,9 мг/л"])
def test_a_refused_unit_gives_its_reason(own, printed):
    assert "desiccator" in own.check({"air.level": printed}).errors[0].message


def test_a_basis_that_the_ruleset_does_not_list_is_refused(own):
    assert errors(own.check("content: 8 mg/100 g resin"))[0][0] == "unknown-unit"


@pytest.mark.parametrize("key", ["MDL", "LOD", "检出限", "Detection limit"])
def test_a_detection_limit_bounds_the_non_detect_beside_it(own, key):
    assert values(own.check({"air": {"level": "ND", key: "0.05 mg/m3"}}), "level_read") == [(0, 0.05)]
    assert values(own.check({"results": [{"name": "Toluol", "level": "ND", key: "2 ug/m3"}]}), "toluene") == [(0, 2)]
    write(own.folder / "t.csv", f"name,level (ug/m3),{key}\ntoluene,ND,2\n")
    assert values(own.check({"results": "t.csv"}), "toluene") == [(0, 2)]


def test_a_row_that_matches_nothing_is_listed(own):
    names = ("Toluene (108-88-3)", "1,2,4-Trimethyl benzene", "Xylol")
    result = own.check({"results": [{"name": name, "level": "1 ug/m3"} for name in names]})
    assert (values(result, "toluene"), [each["name"] for each in result.to_dict()["unused"]]) == (
        [1],
        ["results[Xylol]"],
    )


@pytest.mark.parametrize(
    ("printed", "edition"),
    [("GB/T 111-2020", "2020"), ("DIN GBT111", "2020"), ("ГОСТ Р 222", "2020"), ("GB/T 111-2015", "2015")],
)
def test_a_standards_name_names_its_ruleset_and_another_year_its_edition(here, printed, edition):
    write_ruleset(here, RULES)
    result = clausewise.check({"ruleset": printed}, ruleset_dirs=["rules"])
    assert (result.ruleset, result.edition) == ("own", edition)


def test_a_year_that_is_no_edition_is_not_judged_as_another(here):
    write_ruleset(here, RULES)
    assert clausewise.check({"ruleset": "GB/T 111-1999"}, ruleset_dirs=["rules"]).errors[0].code == "unknown-edition"


def test_an_attachment_is_hashed_listed_and_verified(here):
    write_ruleset(here, RULES)
    write(here / "d" / "r.yaml", "ruleset: own\nattachments: [lab.pdf]")
    write(here / "d" / "lab.pdf", "%PDF one")
    report = cli("check", "d", "--ruleset-dir", "rules", "-o", "r.json", "--format", "json").json
    assert ([each["file"] for each in report["results"][0]["inputs"]], report["unused_files"]) == (
        ["d/r.yaml", "d/lab.pdf"],
        [],
    )
    assert cli("verify", "r.json").code == 0
    write(here / "d" / "lab.pdf", "%PDF two")
    assert "d/lab.pdf has changed" in cli("verify", "r.json").words


def test_a_word_that_no_list_has_is_not_replaced_by_a_fallback(bench):
    own = bench("""
        fields: {kind: {one_of: [board, veneer], open: yes}}
        checks: {board: {kind: requirement, require: 'first_given(kind, "board") == "board"'}}
        """)
    assert (own.check({"id": "1"}).verdict, own.check({"kind": "linoleum"}).verdict) == ("pass", "incomplete")


@pytest.mark.parametrize(("product", "verdict"), [("oak veneered LDF", "incomplete"), ("venered MDF", "error")])
def test_another_word_in_a_products_name_is_no_slip(product, verdict):
    record = {"product": {"type": product}, "chamber": {"method": "astm-e1333", "concentration": "0.04 ppm"}}
    assert clausewise.check(record, "us-40cfr770").verdict == verdict
