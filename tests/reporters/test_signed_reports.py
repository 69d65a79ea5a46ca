"""A body's own document: its letterhead, and a PDF that carries its report."""

import base64
import io
import json
import shutil

import pypdf
import pytest
from pypdf.annotations import FreeText
from support import FIXTURES, cli, write

PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
LETTERHEAD = {
    "body": "Example Certification Body",
    "address": "1 Example Road",
    "accreditation": "No. EX-0000",
    "client": "Example Panels",
    "auditor": "Lead auditor",
    "reviewer": "Technical reviewer",
}
MARKUP = '<script>x</script> #panic("x") *b* $x$'


@pytest.fixture
def case(here):
    shutil.copy(FIXTURES / "markets" / "complete.yaml", "r.yaml")
    (here / "logo.png").write_bytes(PIXEL)
    write(here / "head.json", json.dumps(LETTERHEAD | {"logo": "logo.png"}))
    return here


def first_page(path):
    return " ".join(pypdf.PdfReader(path).pages[0].extract_text().split())


def test_the_first_page_has_the_letterhead_and_a_block_for_the_reviewer(case):
    assert cli("check", "r.yaml", "--letterhead", "head.json", "-o", "with.pdf", "-o", "with.html").code == 0
    cli("check", "r.yaml", "-o", "without.pdf")
    assert all(text in first_page("with.pdf") for text in LETTERHEAD.values())
    assert (first_page("with.pdf").count("Signature"), first_page("without.pdf").count("Signature")) == (2, 1)
    assert len(pypdf.PdfReader("with.pdf").pages[0].images) == 1
    assert base64.b64encode(PIXEL).decode() in (case / "with.html").read_text(encoding="utf-8")


def test_a_letterhead_stays_text(case):
    write(case / "head.json", json.dumps(dict.fromkeys(LETTERHEAD, MARKUP)))
    assert cli("check", "r.yaml", "--letterhead", "head.json", "-o", "r.pdf", "-o", "r.html").code == 0
    assert MARKUP in first_page("r.pdf")
    assert "<script>" not in (case / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("body: B\nauditer: A", "did you mean auditor?"),
        ("logo: r.yaml", "PNG or JPEG"),
        ("logo: gone.png", "gone.png"),
        ("logo: broken.png", "logo"),
        ("body: [a, b]", "one piece of text"),
        ("format: 2", "update Clausewise"),
        (f"body: {'x' * 301}", "past the limit of 300"),
    ],
)
def test_a_bad_letterhead_is_refused_and_no_report_is_written(case, text, words):
    (case / "broken.png").write_bytes(PIXEL[:30])
    ran = cli("check", "r.yaml", "--letterhead", write(case / "head.yaml", text), "-o", "r.pdf")
    assert (ran.code, words in ran.words, (case / "r.pdf").exists()) == (2, True, False)


def test_a_pdf_is_pdf_a_and_holds_the_json_report(case):
    cli("check", "r.yaml", "-o", "r.pdf", "-o", "r.json")
    reader = pypdf.PdfReader("r.pdf")
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert json.loads(reader.attachments["report.json"][0]) == json.loads((case / "r.json").read_bytes())


def saved_again(path, change, incremental=True):
    writer = pypdf.PdfWriter(path, incremental=True) if incremental else pypdf.PdfWriter(clone_from=path)
    change(writer)
    saved = io.BytesIO()
    writer.write(saved)
    path.write_bytes(saved.getvalue())


def sign(writer):
    writer.add_annotation(0, FreeText(text="Lead auditor, 2026-12-01", rect=(50, 50, 250, 80)))


@pytest.mark.parametrize("incremental", [True, False])
def test_a_signed_pdf_verifies_and_is_never_written_over(case, incremental):
    options = "check", "r.yaml", "--letterhead", "head.json", "-o", "r.pdf"
    assert (cli(*options).code, cli(*options).code) == (0, 0)
    saved_again(case / "r.pdf", sign, incremental)
    ran = cli("verify", "r.pdf")
    assert (ran.code, "VERIFIED" in ran.words, "Lead auditor, 2026-12-01" in ran.words) == (0, True, True)
    assert cli(*options).code == 2


def test_a_true_attachment_does_not_bear_out_other_pages(case):
    cli("check", "r.yaml", "-o", "pass.pdf")
    write(case / "r.yaml", (case / "r.yaml").read_text(encoding="utf-8").replace("0.041", "0.410"))
    assert cli("check", "r.yaml", "-o", "fail.json").code == 1
    forged = pypdf.PdfWriter()
    forged.append("pass.pdf")
    forged.add_attachment("report.json", (case / "fail.json").read_bytes())
    forged.write("forged.pdf")
    ran = cli("verify", "forged.pdf")
    assert (ran.code, "DIFFERS" in ran.words) == (1, True)


def test_two_pdfs_are_compared(case):
    cli("check", "r.yaml", "-o", "old.pdf")
    write(case / "r.yaml", (case / "r.yaml").read_text(encoding="utf-8").replace("0.041", "0.410"))
    cli("check", "r.yaml", "-o", "new.pdf")
    changes = cli("compare", "old.pdf", "new.pdf", "--format", "json").json["changes"]
    assert {each["ruleset"]: each["verdict"] for each in changes}["eu-reach-77"] == {"old": "pass", "new": "fail"}


def test_a_labs_pdf_is_no_report(here):
    blank = pypdf.PdfWriter()
    blank.add_blank_page(100, 100)
    blank.write("lab.pdf")
    write(here / "torn.pdf", "%PDF-1.7\n1 0 obj")
    assert "no Clausewise report attached" in cli("verify", "lab.pdf").words
    assert "this PDF cannot be read" in cli("verify", "torn.pdf").words


def test_a_signed_pdf_is_kept_in_any_folder_and_an_added_page_is_a_difference(case):
    options = "check", "r.yaml", "-o", "../signed/r.pdf"
    assert (cli(*options).code, cli(*options).code) == (0, 0)
    saved_again(case.parent / "signed" / "r.pdf", lambda writer: writer.add_blank_page(), incremental=False)
    assert "was signed or changed" in cli(*options).words
    ran = cli("verify", "../signed/r.pdf", "--dossier", ".")
    assert (ran.code, "1 page(s) were added" in ran.words) == (1, True)


def test_the_page_of_five_markets_says_whose_limit_it_is(case):
    cli("check", "r.yaml", "--letterhead", "head.json", "-o", "r.pdf")
    assert "for the declared E0" in first_page("r.pdf")
