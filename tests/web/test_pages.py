import hashlib
import io
import re
import zipfile

import pytest
from support import FIXTURES

from clausewise.engine.ruleset.catalog import Catalog
from clausewise.web.routes import create_app

BOARD = b"ruleset: formaldehyde-1988\ndeclared_class: E1\nperforator: %s mg/100 g\n"


@pytest.fixture(scope="module")
def uploads(tmp_path_factory):
    return tmp_path_factory.mktemp("uploads")


@pytest.fixture(scope="module")
def client(uploads):
    return create_app(folder=str(uploads)).test_client()


def upload(client, files, address="/check", **options):
    data = {"files": [(io.BytesIO(content), name) for name, content in files.items()]}
    return client.post(address, data=data, follow_redirects=True, **options)


def links(page, pattern):
    return re.findall(rf'href="([^"]*{pattern})"', page.text)


@pytest.mark.parametrize("ruleset", Catalog().ids())
def test_each_standard_offers_a_blank_workbook_and_examples_that_pass(client, ruleset):
    assert f"/standards/{ruleset}" in links(client.get("/"), ruleset)
    page = client.get(f"/standards/{ruleset}")
    assert "verdict incomplete" in upload(client, {"b.xlsx": client.get(links(page, "blank.xlsx")[0]).data}).text
    examples = links(page, r'examples/[^"]*')
    assert examples
    for example in examples:
        assert (
            "verdict pass" in upload(client, {"e.xlsx": client.get(example).data}, f"/standards/{ruleset}/check").text
        )


def test_several_files_make_one_record_and_none_is_kept(client, uploads):
    page = upload(client, {path.name: path.read_bytes() for path in (FIXTURES / "gost-r-56732").glob("annex-a-2015.*")})
    assert ("verdict invalid" in page.text, "annex-a-2015.weighings.csv:10" in page.text) == (True, True)
    assert (str(uploads) in page.text, list(uploads.iterdir())) == (False, [])
    assert client.get(links(page, r"report\.pdf")[0]).data.startswith(b"%PDF")


def test_many_records_give_a_summary_linked_to_each_report(client):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, value in {"a.yaml": b"5", "b.yaml": b"15"}.items():
            archive.writestr(name, BOARD % value)
    page = upload(client, {"партия.zip": packed.getvalue()})
    assert "2 results: 1 fail, 1 pass" in page.text
    second = client.get(links(page, r"/\d")[1])
    assert client.get(links(second, r"report\.json")[0]).json["results"][0]["source"] == "партия.zip/b.yaml"


def test_a_bad_upload_shows_the_command_lines_message(client):
    page = upload(client, {"r.yaml": BOARD % b"<b>1"})
    assert (page.status_code, "r.yaml:3" in page.text, "is not a number" in page.text, "<b>1" in page.text) == (
        422,
        True,
        True,
        False,
    )


def test_the_form_takes_numbers_and_keeps_them_after_a_slip(client):
    def post(value):
        data = {"entered": "yes", "declared_class": "E1", "perforator": value, "base": "x.yaml"}
        return client.post("/standards/formaldehyde-1988/check", data=data, follow_redirects=True).text

    assert "verdict pass" in post("9,5")
    assert 'value="ten"' in post("ten")


def test_the_form_takes_a_small_table(client):
    data = {
        "entered": "yes",
        "declared_label": "A",
        "results.compound:0": "formaldehyde",
        "results.concentration:0": "70",
    }
    assert "70 µg/m³" in client.post("/standards/fr-voc-label/check", data=data, follow_redirects=True).text


@pytest.mark.parametrize(
    "headers",
    [{"Host": "lab.example"}, {"Host": "localhost.example"}, {"Origin": "http://lab.example"}, {"Origin": "null"},
     {"Origin": "http://localhost:1"}, {"Sec-Fetch-Site": "cross-site"}],
)  # fmt: skip
def test_foreign_requests_are_refused(client, headers):
    assert upload(client, {"r.yaml": BOARD % b"5"}, headers=headers).status_code == 403


def test_nothing_outside_an_upload_is_read_or_written(client, uploads):
    outside = uploads.parent / "outside.yaml"
    outside.write_bytes(BOARD % b"5")
    for base in (outside, "../../outside.yaml"):
        assert "outside the dossier" in upload(client, {"r.yaml": f"base: {base}".encode()}).text
    assert "verdict fail" in upload(client, {"../../outside.yaml": BOARD % b"15"}).text
    assert outside.read_bytes() == BOARD % b"5"


def test_an_upload_past_the_limit_is_refused(client):
    page = client.post(
        "/check", content_type="multipart/form-data; boundary=x", environ_overrides={"CONTENT_LENGTH": str(10**9 + 1)}
    )
    assert (page.status_code, "1 GB" in page.text) == (413, True)


def test_the_first_page_lists_the_historical_rulesets_last(client):
    assert sorted(links(client.get("/"), r'/standards/[^"]*')[-2:]) == [
        "/standards/formaldehyde-1988",
        "/standards/formaldehyde-room",
    ]


def test_one_typed_result_is_checked_against_several_markets_and_kept_after_a_slip(client):
    def post(value):
        data = {"entered": "yes", "market": ["eu-reach-77", "en-13986"], "chamber.concentration": value}
        data |= {"unit:chamber.concentration": "mg/m3", "chamber.method": "DIN EN 717-1:2005", "report_only": "on"}
        data |= {"product.type": "particleboard", "declared_class": "E1", "date": "2026-09-01"}
        return client.post("/markets", data=data, follow_redirects=True)

    # 0.1 mg/m3 is within E1's 0.124, and above the 0.062 of REACH.
    results = client.get(links(post("0,1"), r"report\.json")[0]).json["results"]
    assert {each["ruleset"]: each["verdict"] for each in results} == {"eu-reach-77": "fail", "en-13986": "pass"}
    again = post("0,1,2").text
    assert ('value="0,1,2"' in again, 'value="en-13986" checked' in again) == (True, True)


def test_a_pasted_table_is_read(client):
    data = {"entered": "yes", "declared_label": "A", "pasted:results": "Formaldehyd\t70\nXylol\t<2"}
    page = client.post("/standards/fr-voc-label/check", data=data, follow_redirects=True)
    assert ("verdict fail" in page.text, "70 µg/m³" in page.text) == (True, True)


def test_a_pdf_by_itself_leads_to_the_form_as_its_attachment(client):
    page = upload(client, {"lab.pdf": b"%PDF-1.7"}).text
    assert ('action="/markets"' in page, hashlib.sha256(b"%PDF-1.7").hexdigest() in page) == (True, True)
