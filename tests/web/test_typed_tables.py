"""Tables that are pasted or typed into the form."""

import pytest
from desks import Auditor, words

from clausewise.engine.ruleset.catalog import Catalog
from clausewise.web.entry import form_for

FORM = form_for(Catalog().get("fr-voc-label"))


def read(text, **more):
    return FORM.tables_read({"pasted:results": text, **more})["results"]


def rows(text, **more):
    found = read(text, **more)
    assert not found.problems, found.problems
    return [(*row.values(), [*row][-1]) for row in found.rows]


@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("TVOC\t1.200\ntoluene\t0,5", "1.200"),
        ("TVOC\t1,200\ntoluene\t0.5", "1,200"),
        ("TVOC\t1.200\ntoluene\t5", "1.200"),
        ("TVOC\t<1.200 µg/m³", "1.200"),
    ],
)
def test_a_figure_with_two_readings_is_asked_about(text, figure):
    assert [each.code for each in read(text).problems] == ["ambiguous-number"]
    answers = [rows(text, **{f"reading:results:{figure}": each})[0][1] for each in ("thousands", "decimal")]
    assert [each.strip("< µg/m³") for each in answers] == ["1200", "1.200"]


def test_a_typed_row_is_asked_about_too():
    typed = {"results.compound:0": "TVOC", "results.concentration:0": "1.200"}
    assert read("toluene;0,5", **typed).doubtful == "1.200"


@pytest.mark.parametrize(("figure", "other"), [("1.200", "0.5"), ("1,200", "0,5")])
def test_the_other_figures_may_settle_it(figure, other):
    assert rows(f"TVOC\t{figure}\ntoluene\t{other}")[0][1] == "1.200"


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Substance\tValeur mesurée (µg/m³)\ntoluene\t12", "µg/m3"),
        ("Stoff;Messwert [mg/m³]\ntoluene;12", "mg/m3"),
        ("Composés\tN° CAS\tRésultat\tLimite A+\tClasse\ntoluene\t108-88-3\t12\t300\tA+", "ug/m3"),
        ("Name\tResult\tUnit\ntoluene\t12\tmg/m3", "mg/m3"),
    ],
)
def test_a_title_that_is_not_known_loses_no_figure_and_keeps_its_unit(text, unit):
    ((name, figure, key),) = rows(text)
    assert (name, figure, key.replace("μ", "µ").replace("³", "3")) == ("toluene", "12", f"concentration [{unit}]")


def test_two_columns_of_figures_are_asked_about():
    text = "Substance\tJ3\tJ28\ntoluene\t500\t12"
    assert [each.code for each in read(text).problems] == ["ambiguous-column"]
    assert rows(text, **{"column:results:1:J3": "-", "column:results:2:J28": "concentration"})[0][1] == "12"


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("Formaldéhyde *", "formaldehyde"),
        ("Toluènes", "toluene"),
        ("Styrene¹", "styrene"),
        ("2-Butoxyéthanol (1)", "2-butoxyethanol"),
        ("1,2,4-Trimethylbenzenes", "1,2,4-trimethylbenzene"),
        ("Benzène", "Benzène"),
        ("1,3,5-Triméthylbenzène", "1,3,5-Triméthylbenzène"),
    ],
)
def test_accents_plurals_and_footnotes_do_not_matter_in_a_name(written, meant):
    assert rows(f"{written}\t3")[0][0] == meant


def test_the_page_shows_how_it_is_read_and_a_thousand_earns_no_a_plus():
    auditor = Auditor()
    form = {
        "entered": "yes",
        "market": "fr-voc-label",
        "declared_label": "A+",
        "pasted:results": "COVT\t1.200\nToluène\t0,5",
    }
    assert "What do 1.200 and figures like it mean?" in words(auditor.post("/tables/results", form))
    assert auditor.post("/markets", form).status_code == 422
    form["reading:results:1.200"] = "thousands"
    assert "COVT 1200 µg/m³" in words(auditor.post("/tables/results", form))
    auditor.post("/markets", form)
    assert auditor.verdict() == "fail"  # A+ is below 1000


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("COVT 1 200", ("COVT", "1 200", "concentration [ug/m3]")),
        ("Substance\tConcentration\n\tmg/m3\nCOVT\t0,2*", ("COVT", "0,2", "concentration [mg/m3]")),
        (
            "№\tВещество\tРезультат, mg/m3\tПДК, mg/m3\n1\tТолуол\t0,034\t0,6",
            ("Толуол", "0,034", "concentration [mg/m3]"),
        ),
        ("Stoff\tWert in mg/cbm\nToluol\t0,5", ("Toluol", "0,5", "concentration [mg/cbm]")),
    ],
)
def test_tables_as_reports_print_them(text, row):
    assert rows(text) == [row]


def test_naming_the_column_that_is_needed_is_enough():
    assert rows("Substance\tJ3\tJ28\ntoluene\t500\t12", **{"column:results:2:J28": "concentration"})[0][1] == "12"


@pytest.mark.parametrize("name", ["Formaldéhyde (28 j)", "Toluène 108-88-3", "Xylènes, somme"])
def test_a_row_that_is_nearly_a_limited_substance_is_not_passed_over(name):
    assert [each.code for each in read(f"{name}\t95").problems] == ["unknown-choice"]


def test_other_substances_are_named_as_not_judged():
    found = read("Styrene oxide\t95\ntoluene\t1")
    assert (found.problems, found.unknown_names) == ([], ["Styrene oxide"])
