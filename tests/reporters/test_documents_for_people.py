import re

import pypdf
import pytest
from support import FIXTURES, cli, write, write_ruleset

from clausewise.reporters.document.svg import Ruler

VOC, MARKETS = FIXTURES / "gbt-29899", FIXTURES / "markets" / "complete.yaml"
CODE = re.compile(r"`|\b[a-z]+_[a-z_]+\b|\w\|\w|\b(?:upper|count|given|stated|sum|max|min)\(")


def pages(record, *flags):
    cli("check", record, "-o", "r.pdf", *flags)
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader("r.pdf").pages]


@pytest.mark.parametrize(("record", "most"), [(VOC / "complete.yaml", 5), (MARKETS, 4)])
def test_a_pass_is_short_and_its_first_page_stands_by_itself(here, record, most):
    found = pages(record)
    assert len(found) <= most
    assert all(words in found[0] for words in ("PASS", "What was tested", "Statement of conformity", "Signature"))


def test_only_the_annex_has_formulas_and_rule_hashes(here):
    short, full = (" ".join(pages(VOC / "complete.yaml", *flags)) for flags in ((), ("-v",)))
    for words in ("How the values were worked out", "Readings that were applied", "Rule files"):
        assert (words in short, words in full) == (False, True)


def test_many_findings_leave_room_to_sign_and_none_is_lost(here):
    checks = "".join(
        f"  c{n}: {{clause: '{n}', kind: validity, title: Rule number {n}., require: x < 0, advice: Try again.}}\n"
        for n in range(60)
    )
    write(here / "own.yaml", f"format: 1\nid: own\ntitle: T\nfields: {{x: {{type: number}}}}\nchecks:\n{checks}")
    found = pages(write(here / "r.yaml", "x: 1"), "--ruleset", "own.yaml")
    assert all(words in found[0] for words in ("Rule number 0.", "Signature", "on the next page"))
    assert all(f"Rule number {n}." in " ".join(found[1:]) for n in range(60))


def test_the_verdict_names_the_limits_that_are_missed_and_a_sum_points_to_its_rows():
    words = cli("check", VOC / "failing.yaml").words
    assert "misses 2 requirements" in words
    assert "(TVOC, formaldehyde)" in words
    lines = (VOC / "complete.voc_peaks.csv").read_text().splitlines()
    first, last = map(int, re.search(r"voc_peaks.csv:(\d+)-(\d+)", words).groups())
    assert first < last
    assert {line.split(",")[0] for line in lines[first - 1 : last]} == {"7d"}


def test_a_reading_behind_a_finding_shows_without_being_asked_for(bench):
    own = bench("""
        fields: {x: {type: number}}
        values:
          used: {formula: 2 * x, reading: The factor is taken to be two.}
          idle: {formula: 3 * x, reading: The factor is taken to be three.}
        checks:
          low: {kind: requirement, require: used < 1}
        """)
    failing, passing = str(own.check({"x": 1})), str(own.check({"x": 0}))
    assert ("to be two" in failing, "to be three" in failing, "to be two" in passing) == (True, False, False)


@pytest.mark.parametrize("record", [*sorted(FIXTURES.glob("*/complete.yaml")), VOC / "failing.yaml"], ids=str)
def test_no_code_reaches_the_reader(here, record):
    cli("check", record, "-o", "r.html")
    body = (here / "r.html").read_text().partition("<main>")[2].partition('<section class="annex">')[0]
    text = re.sub(r"<svg.*?</svg>|<[^>]*>|[\w./-]+\.(?:csv|yaml)\S*", " ", body, flags=re.DOTALL)
    assert CODE.findall(text) == []


def test_charts_have_titles_of_their_own_limits_and_residuals(here):
    cli("check", VOC / "complete.yaml", "-o", "r.html")
    charts = re.findall(r"<figcaption>(.*?)</figcaption>(.*?)</svg>", (here / "r.html").read_text())
    assert len(dict(charts)) == len(charts) > 4
    assert ">limit<" in dict(charts)["TVOC over time"]
    assert "Residual, %" in dict(charts)["VOC calibration lines"]


@pytest.mark.parametrize(
    ("values", "factor", "ticks"),
    [
        ([0, 1], "", ["0.0", "0.2", "0.4", "0.6", "0.8", "1.0"]),
        ([0, 12_000_000], "10⁶", ["0", "5", "10"]),
        ([2e-13, 6e-13], "10⁻¹⁵", ["200", "300", "400", "500", "600"]),
    ],
)
def test_ticks_are_in_one_style(values, factor, ticks):
    ruler = Ruler(values)
    assert (ruler.factor, [words for _, words in ruler.ticks()]) == (factor, ticks)


def test_many_dated_records_are_charted_and_each_point_leads_to_its_findings(here):
    rules = write_ruleset(here, """
        fields: {x: {unit: g}}
        values: {result: {formula: 2 * x, unit: g, headline: yes, title: The result}}
        checks: {low: {kind: requirement, title: It is low, require: "result <= 10 [g]"}}
        """)  # fmt: skip
    for day in range(1, 31):
        write(here / "d" / f"{day:02}.yaml", f"date: 2026-01-{day:02}\nx: {9 if day == 27 else 4} g")
    cli("check", "d", "--ruleset", rules, "-o", "r.html", "-o", "r.pdf")
    page = (here / "r.html").read_text()
    links = re.findall(r'<a href="#([^"]*)"><title>(.*?)</title>', page)
    assert (len(links), links[-1][1], ">limit<" in page) == (30, "27: 18 g (fail)", True)
    assert all(f'id="{target}"' in page for target, _ in links)
    assert "found 18 g, required at most 10 g" in page.partition(f'id="{links[-1][0]}"')[2]
    assert "Results over time" in pypdf.PdfReader("r.pdf").pages[0].extract_text()
