"""A drafted layout holds what is sure, and nothing that is wrong."""

from pathlib import Path

import openpyxl
import pytest
import yaml
from support import ROOT, cli, values

import clausewise
from clausewise.engine.ruleset.catalog import Catalog

LABS = ROOT / "tests" / "dossier" / "labs"


def drafted(dossier, ruleset="gbt-29899"):
    assert cli("layout", dossier, "--ruleset", ruleset, "-o", "draft.yaml", "--force").code == 0
    text = Path("draft.yaml").read_text(encoding="utf-8")
    return yaml.safe_load(text), text


def labels_in(layout):
    return {name: each["label"] for name, each in layout.items() if isinstance(each, dict) and "label" in each}


@pytest.mark.parametrize(("dossier", "lab"), [("north/week-1", "north"), ("volga/lot-118", "volga")])
def test_the_labels_are_those_of_the_labs_own_layout(here, dossier, lab):
    known = yaml.safe_load((LABS / f"{lab}.yaml").read_text(encoding="utf-8"))
    assert labels_in(drafted(LABS / dossier, known["ruleset"])[0]) == labels_in(known)


def test_tares_are_paired(here):
    known = yaml.safe_load((LABS / "volga.yaml").read_text(encoding="utf-8"))
    assert drafted(LABS / "volga" / "lot-118", "gost-r-72266")[0]["portions"] == known["portions"]


def test_a_unit_is_only_guessed_and_once_confirmed_the_next_week_is_read(here):
    layout, text = drafted(LABS / "north" / "week-1")
    assert "voc_calibration" not in layout
    for table in ("voc", "carbonyl"):
        text = text.replace(f"# {table}_calibration:", f"{table}_calibration:")
    (here / "draft.yaml").write_text(text, encoding="utf-8")
    result = clausewise.check(LABS / "north" / "week-2", layout="draft.yaml")
    assert values(result, "samplings.tvoc") == pytest.approx([387.4, 238.7, 173.5], abs=0.05)


def test_the_shipped_dossier_gives_the_figures_of_the_same_test_as_a_record(here):
    drafted(ROOT / "examples" / "PB-2026-0629")
    result = clausewise.check(ROOT / "examples" / "PB-2026-0629", layout="draft.yaml")
    assert (result.verdict, result.to_dict()["unread"]) == ("pass", [])
    assert values(result, "samplings.tvoc")[-1] == pytest.approx(193.8596, abs=1e-4)


def form(rows, ruleset="gbt-29899"):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    Path("test").mkdir()
    book.save("test/form.xlsx")
    return drafted("test", ruleset)


@pytest.mark.parametrize(
    "rows",
    [
        [["Chamber volume", 225]],
        [["Chamber volume", 225, "kg"]],
        [["Chamber volume", "225 L"], ["Chamber volume", "1000 L"]],
        [["Chamber volume", "225 L"], ["Effective volume", "220 L"]],
        [["Chamber volume, L", 225, 220]],
        [["Largest chamber volume", "225 L"]],
    ],
)
def test_what_is_not_sure_is_a_comment_with_its_cell(here, rows):
    layout, text = form([*rows, [], ["Batch", "B-1"]])
    assert labels_in(layout) == {"sample.batch": "Batch"}
    assert any(line.startswith("# chamber.volume:") and "Sheet!B1" in line for line in text.splitlines())


def test_values_under_a_row_of_labels(here):
    layout, _ = form([["Batch", "Chamber volume (L)"], ["B-1", 225]])
    assert layout["sample.batch"] == {"label": "Batch", "below": True}
    assert layout["chamber.volume"] == {"label": "Chamber volume", "below": True}


def test_a_heading_says_whose_volume_it_is(here):
    layout, _ = form([["Chamber"], ["Volume", "225 L"], ["Humidity", "50 %"]])
    assert labels_in(layout) == {"chamber.volume": "Volume", "chamber.humidity": "Humidity"}


def test_a_cells_text_stays_in_its_comment(here):
    layout, _ = form([["Batch", "B-1\nchamber.volume: 5 L"], ["Odd\nsample.sealed: yes", "x"]])
    assert layout.keys() == {"layout", "ruleset", "form", "sample.batch"}


def test_a_layout_that_exists_is_kept(here):
    (here / "draft.yaml").write_text("mine")
    assert cli("layout", LABS / "volga" / "lot-118", "--ruleset", "gost-r-72266", "-o", "draft.yaml").code == 2
    assert (here / "draft.yaml").read_text() == "mine"


@pytest.mark.parametrize("name", ["gbt-29899", "gost-33646", "gost-r-56732", "gost-r-72266"])
def test_the_shipped_labels_are_of_entries_that_exist(name):
    editions = Catalog().get(name).editions
    assert editions[-1].labels
    assert editions[-1].labels.keys() <= {each for edition in editions for each in (*edition.entries, *edition.tables)}


@pytest.mark.parametrize(
    ("rows", "labels"),
    [
        ([["Residue"], ["Ash content", "14 %"]], {"residue.ash": "Ash content"}),
        ([["Остаток"], ["Зольность", "14 %"]], {"residue.ash": "Зольность"}),
        ([["Ash content, first run", "22 %"], ["Ash content", "14 %"]], {}),
    ],
)
def test_the_residues_ash_is_not_taken_for_the_samples(here, rows, labels):
    assert labels_in(form(rows, "gost-r-72266")[0]) == labels


def test_a_no_is_a_value_on_any_sheet(here):
    layout, _ = form([["Job"], ["Back sealed", "no"], ["Sealing tape", "Foil"]])
    assert labels_in(layout) == {"specimen.back_sealed": "Back sealed", "specimen.sealant": "Sealing tape"}
