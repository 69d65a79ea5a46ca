"""Cases at the desk: their revisions, decisions, answers, neighbours and exports."""

import html
import io
import json
import re
import zipfile

import openpyxl
import pypdf
import pytest
from desks import DOSSIER, REPORT, Auditor, files_of, next_weeks_files, pdf_with, words
from review.lab_year import qualification, weekly
from support import FIXTURES, ROOT, cli

VOC = {path.name: path.read_bytes() for path in (FIXTURES / "gbt-29899").glob("complete.*")}
CHAMBER = FIXTURES / "gbt-29899-chamber"
BOARD = b"ruleset: formaldehyde-1988\ndeclared_class: E1\nperforator: %s mg/100 g\n"


def voc(*changes):
    text = VOC["complete.yaml"].decode()
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return VOC | {"complete.yaml": text.encode()}


WARM = voc(("storage_temperature: 16", "storage_temperature: 21"))


@pytest.fixture
def auditor():
    return Auditor()


def accept(auditor, case=1, **filled):
    finding = html.unescape(re.search(r'name="finding" value="([^"]*)"', auditor.get(f"/cases/{case}").text)[1])
    return auditor.post(f"/cases/{case}/decisions", {"finding": finding, "reason": "One night", "by": "Lead"} | filled)


def checked_export(auditor, folder, *options, case=1):
    (folder / "case.zip").write_bytes(auditor.get(f"/cases/{case}/export.zip").data)
    return cli("check", folder / "case.zip", *options, "--format", "json")


def test_a_typed_report_is_corrected_and_the_revision_before_stays(auditor):
    auditor.post("/markets", REPORT)
    assert 'value="0,03"' in auditor.get("/cases/1/form").text
    page = words(auditor.post("/cases/1/typed", REPORT | {"chamber.concentration": "0,08", "revision": "1"}))
    assert all(each in page for each in ("Changes since revision 1", "0.03 mg/m³ → 0.08 mg/m³"))
    as_made = [auditor.get(f"/cases/1/revisions/{number}.json").json["results"][0]["verdict"] for number in (1, 2)]
    assert as_made == ["pass", "fail"]  # the limit is 0.062
    auditor.post("/cases/1/restore", revision="1")
    assert (auditor.verdict(), auditor.desk.cases.get(1).revision) == ("pass", 3)


def test_a_form_that_is_sent_again_changes_its_own_case(auditor):
    for value in ("0,03", "0,03", "0,08"):
        auditor.post("/markets", REPORT | {"chamber.concentration": value, "draft": "one"})
    assert [(case.id, case.revision) for case in auditor.desk.cases.listed()] == [(1, 2)]


def test_a_tab_that_was_left_open_undoes_nothing(auditor):
    auditor.post("/markets", REPORT | {"chamber.concentration": "0.060 ± 0.005"})
    auditor.post("/cases/1/options", revision="1", checker_rule="guarded", report_only="on")
    stale = REPORT | {"chamber.concentration": "0.060 ± 0.005", "notes": "Seen", "checker_rule": "", "revision": "1"}
    auditor.post("/cases/1/typed", stale)
    assert (auditor.verdict(), "Seen" in words(auditor.get("/cases/1/report"))) == ("fail", True)


def test_the_list_is_searched_and_filtered(auditor):
    auditor.post("/markets", REPORT | {"client": "Северный завод"})
    auditor.drop(WARM)
    auditor.drop({"b.yaml": BOARD % b"15"})

    def found(query):
        return re.findall(r'href="/cases/(\d+)"', auditor.get(f"/?{query}").text)

    assert found("") == ["3", "2", "1"]
    assert (found("search=СЕВЕРНЫЙ"), found("search=b-0615+laboratory"), found("search=%25")) == (["1"], ["2"], [])
    assert (found("standing=invalid"), found("ruleset=formaldehyde-1988"), found("ruleset=gbt")) == (["2"], ["3"], [])


def test_a_deviation_is_accepted_beside_its_finding_and_withdrawn(auditor):
    auditor.drop(WARM)
    assert [accept(auditor, **each).status_code for each in ({"reason": ""}, {"until": "2020-01-01"})] == [422, 422]
    page = accept(auditor, reason='Sealed: "foil" #12 <b>')
    assert (auditor.result()["verdict"], auditor.result()["outcome"]) == ("invalid", "accepted")
    assert ('Sealed: "foil" #12 <b>' in words(page), auditor.desk.cases.get(1).outcome) == (True, "accepted")
    finding = html.unescape(re.search(r'name="finding" value="([^"]*)"', page.text)[1])
    auditor.post("/cases/1/decisions/withdraw", finding=finding)
    assert auditor.result()["outcome"] == "invalid"


def test_a_decision_lapses_with_a_revised_file_and_a_copy_has_none(auditor):
    auditor.drop(WARM)
    accept(auditor)
    auditor.post("/cases/1/copy", revision="2")
    page = auditor.drop(voc(("storage_temperature: 16", "storage_temperature: 30")), "/cases/1/files")
    assert (auditor.result(1)["outcome"], auditor.result(2)["outcome"], "lapsed" in words(page)) == (
        "invalid",
        "invalid",
        True,
    )
    finding = html.unescape(re.findall(r'name="finding" value="([^"]*)"', page.text)[-1])
    assert "lapsed" not in words(auditor.post("/cases/1/decisions/withdraw", finding=finding))


def test_a_missed_limit_cannot_be_accepted(auditor):
    page = auditor.post("/markets", REPORT | {"chamber.concentration": "0.3"})
    assert ("This cannot be accepted" in page.text, "Accept this deviation" in page.text) == (True, False)


@pytest.mark.parametrize("number", ["R-1", ""])
def test_the_labs_filled_request_joins_its_case_from_the_first_page(auditor, number):
    auditor.post(
        "/markets",
        REPORT
        | {
            "market": ["gb-18580"],
            "chamber.method": "gbt-17657",
            "chamber.concentration": "0,08",
            "date": "2026-09-22",
            "id": number,
        },
    )
    auditor.post("/markets", REPORT | {"id": "R-2"})
    book, saved = openpyxl.load_workbook(io.BytesIO(auditor.get("/cases/1/request.xlsx").data)), io.BytesIO()
    next(row for row in book["Record"].iter_rows() if row[0].value == "product.finished")[1].value = "no"
    book.save(saved)
    assert (auditor.verdict(1), auditor.drop({"back.xlsx": saved.getvalue()}, "/cases/2/files").status_code) == (
        "incomplete",
        422,
    )
    page = auditor.drop({"back.xlsx": saved.getvalue()})
    assert (auditor.verdict(1), len(auditor.desk.cases.listed()), "the lab's answer" in words(page)) == (
        "pass",
        2,
        True,
    )


def test_a_new_case_is_held_against_the_kept_ones(auditor, tmp_path):
    auditor.drop(VOC)
    page = words(auditor.drop(voc(("id: PB-2026-0629", "id: PB-2"))))
    checks = {each["id"]: each for each in auditor.result(2)["checks"] if each["id"].startswith("across:")}
    assert (auditor.verdict(1), auditor.verdict(2), "case 1, complete" in checks["across:copy"]["other_location"]) == (
        "pass",
        "incomplete",
        True,
    )
    assert "PB-2026-0629" in page
    assert checked_export(auditor, tmp_path, case=2).json["results"][0]["verdict"] == "incomplete"
    other = Auditor()
    other.drop({"case.zip": (tmp_path / "case.zip").read_bytes()}, "/cases/import", "export")
    other.post("/cases/1/again")
    assert other.verdict() == "incomplete"
    auditor.post("/cases/1/delete")
    assert auditor.result(2)["verdict"] == "incomplete"  # a revision never changes
    auditor.post("/cases/2/again")
    assert auditor.verdict(2) == "pass"


def test_one_number_for_two_results_is_asked_about_but_the_same_test_twice_is_not(auditor):
    for value in ("0,03", "0,03", "0,04"):
        auditor.post("/markets", REPORT | {"chamber.concentration": value})
    assert [auditor.verdict(case) for case in (1, 2, 3)] == ["pass", "pass", "incomplete"]


def test_an_export_is_audited_as_it_is_where_it_chooses_nothing(auditor, tmp_path):
    auditor.drop(WARM)
    accept(auditor)
    plain, asked = checked_export(auditor, tmp_path), checked_export(auditor, tmp_path, "--as-exported")
    assert [(ran.code, ran.json["results"][0]["verdict"]) for ran in (plain, asked)] == [(1, "invalid"), (0, "invalid")]
    assert cli("check", tmp_path / "case.zip", "--as-exported", "-o", tmp_path / "out" / "r.json").code == 0
    assert "VERIFIED" in cli("verify", tmp_path / "out" / "r.json").words


def test_an_exports_waiver_is_not_taken_unasked(auditor, tmp_path):
    auditor.post("/markets", REPORT)
    codes = [checked_export(auditor, tmp_path, *each).code for each in ((), ["--as-exported"], ["--report-only"])]
    assert (codes, "--as-exported" in checked_export(auditor, tmp_path).out) == ([2, 0, 0], True)
    assert auditor.drop({"case.zip": (tmp_path / "case.zip").read_bytes()}).status_code == 422


@pytest.mark.parametrize("member", ["files/b.yaml", "files/more.yaml", "clausewise-case.json"])
def test_an_export_that_was_changed_is_refused(auditor, tmp_path, member):
    auditor.drop({"b.yaml": BOARD % b"15"})
    with zipfile.ZipFile(io.BytesIO(auditor.get("/cases/1/export.zip").data)) as packed:
        members = {name: packed.read(name) for name in packed.namelist()} | {member: BOARD % b"5"}
    with zipfile.ZipFile(tmp_path / "case.zip", "w") as packed:
        for name, data in members.items():
            packed.writestr(name, data)
    ran = cli("check", tmp_path / "case.zip")
    assert (ran.code, "changed after it was exported" in ran.words) == (2, True)


def test_another_desk_imports_all_revisions(auditor):
    auditor.drop(WARM)
    accept(auditor)
    other = Auditor()
    other.drop({"case.zip": auditor.get("/cases/1/export.zip").data}, "/cases/import", "export")
    assert other.desk.cases.revisions(1)[:2] == auditor.desk.cases.revisions(1)
    assert (other.result()["outcome"], other.get("/cases/1/revisions/1.json").data) == (
        "accepted",
        auditor.get("/cases/1/revisions/1.json").data,
    )


def test_the_letterhead_is_set_once_and_downloads_are_named(auditor):
    auditor.post("/markets", REPORT | {"client": "Example Panels", "id": "R/1"})
    auditor.post("/settings/letterhead", body="Example Body", reviewer="Reviewer")
    pdf = auditor.get("/cases/1/report.pdf")
    text = pypdf.PdfReader(io.BytesIO(pdf.data)).pages[0].extract_text()
    assert ("Example Body" in text, "Example Panels" in text) == (True, True)
    assert pdf.headers["Content-Disposition"] == 'attachment; filename="R-1, audit.pdf"'


def test_a_report_with_no_number_is_called_after_what_was_tested(auditor):
    auditor.post("/markets", REPORT | {"id": "", "date": "2026-09-22"})
    assert auditor.desk.cases.get(1).title == "particleboard, 2026-09-22"


def test_the_pdf_is_shown_replaced_and_searched_for_the_typed_result(auditor):
    page = auditor.drop({"lab.pdf": pdf_with("Formaldehyde: 0,030 mg/m³ at 23 °C")})
    shown = auditor.get(html.unescape(re.search(r'<iframe[^>]* src="([^"#]*)', page.text)[1]))
    assert (shown.mimetype, auditor.verdict()) == ("application/pdf", "open")
    assert "not found in" not in words(auditor.post("/cases/1/typed", REPORT))
    page = auditor.drop({"new.pdf": pdf_with("Formaldehyde: 0.038 mg/m³")}, "/cases/1/pdf", "attachment")
    assert "Typed, but not found in new.pdf: Formaldehyde in the chamber's air: 0,03" in words(page)
    assert [each["file"] for each in auditor.result()["inputs"]] == ["typed entries", "new.pdf"]
    assert "No text could be read" in words(auditor.drop({"scan.pdf": b"%PDF-1.7"}, "/cases/1/pdf", "attachment"))


def test_a_file_is_never_shown_as_a_page(auditor):
    auditor.drop({"x.html": b"<script>1</script>"})
    address = re.search(r'href="(/cases/1/files/\w+)"', auditor.get("/cases/1").text)[1]
    assert auditor.get(f"{address}?shown=yes").headers["Content-Disposition"].startswith("attachment")


def test_a_case_of_many_records_has_a_page_for_each(auditor):
    page = auditor.drop({"a.yaml": BOARD % b"5", "b.yaml": BOARD % b"15"})
    assert "2 results: 1 fail, 1 pass" in words(page)
    assert "cannot be accepted" in auditor.get("/cases/1?record=1").text
    assert auditor.get("/cases/1/report.json?record=0").json["results"][0]["verdict"] == "pass"


def test_without_the_key_no_case_is_listed_shown_or_changed(auditor):
    auditor.post("/markets", REPORT | {"id": "SECRET-1"})
    stranger = auditor.client.application.test_client()
    for rule in auditor.client.application.url_map.iter_rules():
        if rule.rule.startswith(("/cases", "/settings")):
            address = re.sub(r"<[^>]*>", "1", rule.rule) + "?key=wrong"
            assert stranger.open(address, method=max(rule.methods & {"GET", "POST"})).status_code == 403, address
    assert "SECRET" not in stranger.get("/?search=secret").text
    page = stranger.post(
        "/markets", data=REPORT | {"id": "SECRET-1", "chamber.concentration": "0.04"}, follow_redirects=True
    )
    assert ("verdict pass" in page.text, len(auditor.desk.cases.listed())) == (True, 1)


# A lab's own files


def draft_and_save(auditor, case=1, name="Example lab"):
    auditor.post(f"/cases/{case}/layout/start", {"from": "standard:gbt-29899"})
    return auditor.post(f"/cases/{case}/layout/confirm", name=name)


def point(auditor, text, name, sheet=0, nth=0, **more):
    page = auditor.get(f"/cases/1/layout?sheet={sheet}").text
    cell = re.findall(rf'name="cell" value="([\d,]+)"[^>]*><span>{re.escape(text)}</span>', page)[nth]
    return auditor.post(f"/cases/1/layout/point?sheet={sheet}", cell=cell, name=name, **more)


def sheet_called(auditor, name):
    return re.search(rf'href="\?sheet=(\d+)"[^>]*>[^<]*{name}<', auditor.get("/cases/1/layout").text)[1]


def test_a_layout_is_saved_once_and_reads_the_next_dossier(auditor, tmp_path):
    assert "Read the lab's own files" in words(auditor.drop(files_of(DOSSIER)))
    auditor.post("/cases/1/layout/start", {"from": "standard:gbt-29899"})
    assert (auditor.verdict(), "layout:" in words(auditor.get("/cases/1/layout"))) == ("open", False)
    page = words(auditor.post("/cases/1/layout/confirm", name="Example lab"))
    assert (auditor.verdict(), "not read" in page, "worksheet-0629.xlsx XLSX workbook: single entries" in page) == (
        "pass",
        False,
        True,
    )
    assert "read by the layout “Example lab”" in words(auditor.drop(next_weeks_files()))
    assert (auditor.result(2)["id"], auditor.verdict(2)) == ("PB-2026-0706", "invalid")
    layout = tmp_path / "layout.yaml"
    layout.write_bytes(auditor.get("/settings/layout.yaml?name=Example lab").data)
    by_command = cli("check", DOSSIER, "--layout", layout, "--format", "json").json["results"][0]
    assert auditor.result(1)["values"] == by_command["values"]
    assert [checked_export(auditor, tmp_path, *each).code for each in ((), ["--as-exported"])] == [2, 0]


def test_a_dossier_may_come_in_several_goes(auditor):
    files = {name.partition("/")[2]: data for name, data in files_of(DOSSIER).items()}
    for at, start in enumerate(("GC/", "HPLC/", "logger", "worksheet")):
        auditor.drop(
            {x: data for x, data in files.items() if x.startswith(start)}, "/cases/1/files" if at else "/check"
        )
    draft_and_save(auditor)
    assert (auditor.verdict(), len(auditor.desk.cases.revision(1).contents.files)) == ("pass", len(files))


def test_another_labs_dossier_is_not_read_by_it(auditor):
    auditor.drop(files_of(DOSSIER))
    draft_and_save(auditor)
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Test"
    book.active.append(["Test no.", "X-1"])
    book.save(saved)
    auditor.drop({"worksheet-1.xlsx": saved.getvalue()})
    assert auditor.verdict(2) == "open"


def test_all_that_was_drafted_can_be_pointed_at_instead(auditor):
    auditor.drop(files_of(DOSSIER))
    draft_and_save(auditor)
    values = auditor.result()["values"]
    for name in ("chamber.volume", "specimen.loaded", "samplings", "climate", "voc_calibration"):
        auditor.post("/cases/1/layout/remove", name=name)
    assert point(auditor, "225", "specimen.mass").status_code == 422  # its unit is litres
    point(auditor, "225", "chamber.volume")
    point(auditor, "2026-06-22 10:00:00", "specimen.loaded")
    point(auditor, "Sampling", "samplings.sampling")
    point(auditor, "Time", "climate.time+", sheet_called(auditor, "logger-20260622.csv"))
    page = auditor.get(f"/cases/1/layout?sheet={sheet_called(auditor, 'VOC calibration')}").text
    first_mass = re.findall(r'value="\d+,1"[^>]*><span>([\d.]+)</span>', page)[0]
    point(
        auditor, first_mass, "voc_calibration.mass", sheet_called(auditor, "VOC calibration"), shape="wide", unit="µg"
    )
    auditor.post("/cases/1/layout/confirm", name="Example lab")
    assert (auditor.desk.cases.get(1).revision, auditor.verdict(), auditor.result()["values"]) == (3, "pass", values)


def test_a_loggers_file_joins_a_record_with_no_yaml(auditor):
    record = re.sub(rb"(?m)^climate:.*\n(?: .*\n)*", b"", VOC["complete.yaml"])
    log = VOC["complete.climate.csv"].splitlines()
    auditor.drop({name: data for name, data in VOC.items() if "climate" not in name} | {"complete.yaml": record})
    auditor.drop({"K2.csv": b"\n".join([b"When,Probe 1,Probe 2,Lid", *log[1:]])}, "/cases/1/files")
    assert auditor.verdict() == "incomplete"
    auditor.post("/cases/1/layout/start", {"from": "standard:gbt-29899"})
    point(auditor, "When", "climate.time")
    point(auditor, "Lid", "climate.door_open")
    point(auditor, "Probe 1", "climate.temperature", unit="°C")
    point(auditor, "Probe 2", "climate.humidity", unit="%")
    auditor.post("/cases/1/layout/confirm", name="Logger K2")
    assert (auditor.verdict(), "K2.csv" in json.dumps(auditor.result()["inputs"])) == ("pass", True)


def test_a_correction_goes_over_the_labs_answer_and_a_changed_figure_stays_in_sight(auditor):
    auditor.post("/markets", REPORT | {"chamber.concentration": "0,09"})
    answer = {"answer.yaml": b"chamber.concentration: 0.04 mg/m3"}
    auditor.drop(answer, "/cases/1/files", role="answer")
    assert (auditor.verdict(), "answer changed what was given before" in words(auditor.post("/cases/1/again"))) == (
        "pass",
        True,
    )
    assert "answer gave these" in words(auditor.get("/cases/1/form"))
    auditor.post("/cases/1/typed", REPORT | {"chamber.concentration": "0,15"})
    assert auditor.verdict() == "fail"
    auditor.drop({"answer.yaml": b"chamber.concentration: 0.05 mg/m3"}, "/cases/1/files", role="answer")
    assert auditor.verdict() == "pass"


def with_workbook(change):
    files, saved = next_weeks_files(), io.BytesIO()
    book = openpyxl.load_workbook(io.BytesIO(files["PB-2026-0706/worksheet-0706.xlsx"]))
    change(book)
    book.save(saved)
    return files | {"PB-2026-0706/worksheet-0706.xlsx": saved.getvalue()}


def test_a_dossier_that_the_layout_cannot_read_in_one_way_says_why(auditor):
    auditor.drop(files_of(DOSSIER))
    draft_and_save(auditor)
    page = auditor.drop(with_workbook(lambda book: book["Test"].cell(2, 8, "Chamber volume")))
    assert (auditor.verdict(2), "stands here, and again at" in words(page)) == ("error", True)
    page = auditor.drop(with_workbook(lambda book: book.copy_worksheet(book["Test"])))
    assert (auditor.verdict(3), "No saved layout fits" in words(page)) == ("open", True)
    assert "are not read: Test Copy" in words(auditor.post("/cases/3/layout/start", {"from": "layout:Example lab"}))


def test_a_guess_is_read_only_once_it_is_confirmed(auditor):
    auditor.drop(with_workbook(lambda book: book["Test"].cell(2, 8, "Chamber volume")))
    page = auditor.post("/cases/1/layout/start", {"from": "standard:gbt-29899"})
    assert "the label stands more than once" in words(page)
    drafted = json.loads(auditor.desk.cases.layout_draft(1))
    auditor.post("/cases/1/layout/accept", guess="0")
    confirmed = json.loads(auditor.desk.cases.layout_draft(1))
    assert confirmed["layout"].keys() - drafted["layout"].keys() == {"chamber.volume"}


def with_added_log(auditor, case, number):
    record = re.sub(rb"(?m)^climate:.*\n(?: .*\n)*", b"", voc(("id: PB-2026-0629", f"id: {number}"))["complete.yaml"])
    files = {name: data for name, data in VOC.items() if "climate" not in name}
    auditor.drop(files | {"complete.yaml": record, "logger.csv": VOC["complete.climate.csv"]})
    return f"/cases/{case}"


def test_a_log_that_a_layout_adds_is_held_against_the_others_and_can_be_revised(auditor):
    page = words(auditor.get(with_added_log(auditor, 1, "A")))
    assert ("the verdict leaves out what they hold: logger.csv" in page, "clausewise layout" in page) == (True, False)
    with_added_log(auditor, 2, "B")
    draft_and_save(auditor)
    auditor.post("/cases/2/again")
    (copy,) = (each for each in auditor.result(2)["checks"] if each["id"] == "across:copy")
    assert "same run of readings" in copy["message"]
    auditor.drop({"revised/logger.csv": VOC["complete.climate.csv"].replace(b",23.1,", b",29.1,")}, "/cases/1/files")
    assert auditor.verdict(1) == "invalid"


def test_a_damaged_logo_is_not_saved(auditor):
    buffer = io.BytesIO(b"\x89PNG\r\n\x1a\nbroken")
    assert auditor.post("/settings/letterhead", body="B", logo=(buffer, "l.png")).status_code == 422
    assert auditor.desk.preferences.letterhead() is None
    auditor.post(
        "/settings/letterhead", body="B", logo=(io.BytesIO((ROOT / "docs" / "report.png").read_bytes()), "l.png")
    )
    assert auditor.desk.preferences.letterhead().logo_kind == "png"


@pytest.mark.parametrize("ruleset", ["gost-r-56732", "gost-r-72266", "gbt-29899"])
def test_a_test_methods_form_and_its_example_make_cases(auditor, ruleset):
    auditor.post(f"/standards/{ruleset}/check", entered="yes", id="T-1")
    assert (auditor.verdict(1), 'value="T-1"' in auditor.get("/cases/1/form").text) == ("incomplete", True)
    example = re.search(r'href="([^"]*examples/[^"]*)"', auditor.get(f"/standards/{ruleset}").text)[1]
    auditor.drop({"example.xlsx": auditor.get(example).data})
    assert auditor.verdict(2) == "pass"


def test_a_shared_chamber_and_its_qualification_are_found_among_the_cases(auditor):
    def kept(record):
        auditor.drop(
            {"record.json": json.dumps(record).encode()}
            | {x.name: x.read_bytes() for x in CHAMBER.glob("complete.*.csv") if x.name in json.dumps(record)}
        )
        result = auditor.result(auditor.desk.cases.listed()[0].id)
        return result["qualified_by"], [each["id"] for each in result["checks"] if each["id"].startswith("across:")]

    assert kept(qualification()) == ([], [])
    assert kept(weekly(0)) == (["Q0"], [])
    assert kept(weekly(1, days=3)) == (["Q0"], ["across:overlap"])
    assert kept(weekly(2, days=400)) == ([], ["across:qualification"])


def test_a_file_for_each_sampling_is_pointed_at(auditor):
    files = {name: data for name, data in files_of(DOSSIER).items() if "HPLC" not in name}
    peaks = {"3d": "formaldehyde;100\nacetone;5", "7d": "formaldehyde;70"}
    auditor.drop(
        files | {f"PB-2026-0629/LC/29-{key}.csv": f"What;Counts\n{text}".encode() for key, text in peaks.items()}
    )
    auditor.post("/cases/1/layout/start", {"from": "standard:gbt-29899"})
    point(auditor, "What", "carbonyl_peaks.compound", sheet_called(auditor, "29-3d.csv"), only="3d")
    point(auditor, "Counts", "carbonyl_peaks.area", sheet_called(auditor, "29-7d.csv"))
    auditor.post("/cases/1/layout/confirm", name="Lab")
    cells = {each["name"]: each["cells"] for each in auditor.result()["entries"]}
    assert (cells["carbonyl_peaks.sampling"][:3], cells["carbonyl_peaks.area"][:3]) == (
        ["3d", "3d", "7d"],
        ["100", "5", "70"],
    )
