"""The desk in a real browser: nothing that is typed or dropped is lost."""

import base64
import os
import shutil

import pytest
from desks import DOSSIER, files_of, next_weeks_files, pdf_with, serving
from playwright.sync_api import expect, sync_playwright

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
FIREFOX = os.environ.get("FIREFOX")  # the path of one, to run these in it instead
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
RESULT = "[name='chamber.concentration']"
BOARD = b"ruleset: formaldehyde-1988\ndeclared_class: E1\nperforator: %s mg/100 g\n"
DROP = """files => {
  const dataTransfer = new DataTransfer();
  const bytes = text => Uint8Array.from(atob(text), letter => letter.charCodeAt(0));
  for (const [name, text] of files) dataTransfer.items.add(new File([bytes(text)], name));
  window.dispatchEvent(new DragEvent("drop", {dataTransfer, cancelable: true}));
}"""

pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="Chromium is not installed, so the page was not tried in a browser"
)
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        if FIREFOX:
            yield playwright.firefox.launch(channel="moz-firefox", executable_path=FIREFOX)
        else:
            yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def server(tmp_path):
    with serving("--port", 0, "--data", tmp_path / "desk") as running:
        yield running


@pytest.fixture
def page(browser):
    """It must fetch nothing from elsewhere, and meet no fault in a script."""
    with browser.new_context() as context:
        page, requested, faults = context.new_page(), [], []
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        yield page
    assert (faults, [url for url in requested if not url.startswith(("http://127.0.0.1:", "data:", "chrome"))]) == (
        [],
        [],
    )


def drop(page, files):
    page.wait_for_load_state()
    page.evaluate(DROP, [[name, base64.b64encode(data).decode()] for name, data in files.items()])


def type_a_report(page, address, result="0,03"):
    page.goto(address)
    page.get_by_role("link", name="Type in a lab's report").click()
    page.check("input[value=eu-reach-77]")
    page.select_option("[name='product.type']", "particleboard")
    page.select_option("[name='chamber.method']", "en-717-1")
    page.fill(RESULT, result)


def verdict(page):
    return expect(page.locator(".verdict strong").first)


def check(page):
    page.get_by_role("button", name="Check these results").click()


def test_a_typed_report_outlives_reload_the_language_switch_an_error_and_back(page, server):
    type_a_report(page, server.address, "lots")
    page.select_option("[name=checker_rule]", "guarded")
    page.reload()
    page.get_by_role("link", name="Русский").click()
    expect(page.locator(RESULT)).to_have_value("lots")
    page.get_by_role("link", name="English").click()
    check(page)
    expect(page.locator(RESULT)).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#problems")).to_contain_text("Formaldehyde in the chamber's air")
    page.fill(RESULT, "0,060 ± 0,005")
    check(page)
    verdict(page).to_contain_text("fail")  # it would pass 0.062 without the guard band
    page.go_back()
    expect(page.locator(RESULT)).to_have_value("0,060 ± 0,005")
    page.fill(RESULT, "0,030 ± 0,005")
    check(page)
    verdict(page).to_contain_text("pass")
    expect(page.locator(".kicker")).to_have_text("Case 1 · Revision 2")
    expect(page.locator(".comparison")).to_contain_text("0,030")


def test_cases_and_a_half_typed_form_outlive_a_kill_and_a_restart(page, server, tmp_path):
    type_a_report(page, server.address)
    check(page)
    page.get_by_role("link", name="Correct the typed results").click()
    page.fill(RESULT, "0,08")
    server.kill()
    server.wait()
    check(page)
    expect(page.locator("#problems")).to_contain_text("Nothing on this page is lost")
    with serving("--port", server.home.rpartition(":")[2][:-1], "--data", tmp_path / "desk"):
        check(page)
        verdict(page).to_contain_text("fail")
        page.get_by_role("link", name="Clausewise").click()
        expect(page.locator(".cases tbody tr")).to_contain_text(["Revision 2"])


def test_with_forget_nothing_is_written(page, tmp_path):
    with serving(
        "--port", 0, "--forget", HOME=str(tmp_path), XDG_DATA_HOME=str(tmp_path), TMPDIR=str(tmp_path)
    ) as server:
        page.goto(server.address)
        drop(page, {"b.yaml": BOARD % b"5"})
        verdict(page).to_contain_text("pass")
        expect(page.locator("footer")).to_contain_text("Nothing is kept")
        assert list(tmp_path.iterdir()) == []


def test_the_form_follows_the_ticked_markets(page, server):
    page.goto(f"{server.home}markets")
    unit = page.locator("[name='unit:chamber.concentration']")
    expect(page.locator("[name='product.thickness']")).to_be_hidden()
    page.check("input[value=us-40cfr770]")
    expect(page.locator("[name='product.thickness']")).to_be_visible()
    expect(unit).to_have_value("ppm")
    page.fill(RESULT, "0.05")
    page.uncheck("input[value=us-40cfr770]")
    page.check("input[value=gb-18580]")
    page.reload()
    expect(unit).to_have_value("ppm")  # a figure keeps the unit that it was typed under


def test_a_half_typed_date_in_a_folded_section_is_shown(page, server):
    type_a_report(page, server.address)
    page.get_by_text("More entries").click()
    page.fill("[name='astm.conditioning_start']", "2026-09")
    page.fill("[name=date]", "2026-1")
    page.check("input[value=us-40cfr770]")
    page.uncheck("input[value=us-40cfr770]")
    page.get_by_text("More entries").click()
    check(page)
    expect(page.locator("[name=date][aria-invalid]")).to_be_visible()


def test_a_pasted_table_is_shown_as_read_and_a_doubt_is_asked(page, server):
    page.goto(server.address)
    page.goto(f"{server.home}markets")
    page.check("input[value=fr-voc-label]")
    page.select_option("[name=declared_label]", "A+")
    page.fill("[name='pasted:results']", "Substance\tValeur mesurée (µg/m³)\nCOVT*\t1.200\nToluènes\t0,5")
    page.get_by_label("Thousands: it is 1200").check()
    expect(page.locator("table.read")).to_contain_text("1200 µg/m³")
    page.reload()
    expect(page.locator("table.read")).to_contain_text("1200 µg/m³")
    check(page)
    verdict(page).to_contain_text("fail")


def test_the_pdf_comes_beside_what_was_typed(page, server):
    type_a_report(page, server.address)
    pdf = {"name": "lab.pdf", "mimeType": "application/pdf", "buffer": pdf_with("Result: 0.04 mg/m3")}
    page.set_input_files("[name=attachment]", pdf)
    expect(page.locator("iframe")).to_be_visible()
    expect(page.locator(RESULT)).to_have_value("0,03")
    check(page)
    expect(page.locator("main")).to_contain_text("Typed, but not found in lab.pdf")


def test_a_second_drop_is_added_to_the_first(page, server):
    page.goto(server.home)  # with no key
    drop(page, {"a.yaml": BOARD % b"5"})
    drop(page, {"b.yaml": BOARD % b"15"})
    expect(page.locator(".waiting")).to_have_text("a.yaml, b.yaml")
    page.get_by_role("button", name="Check the files").click()
    expect(page.locator("h1").first).to_have_text("2 results: 1 fail, 1 pass")
    page.goto(server.address)
    drop(page, {"a.yaml": BOARD % b"5"})
    verdict(page).to_contain_text("pass")
    drop(page, {"b.yaml": BOARD % b"15"})
    expect(page.locator("main")).to_contain_text("2 results: 1 fail, 1 pass")


def tab_to(page, locator):
    for _ in range(400):
        if locator.evaluate("element => element === document.activeElement"):
            return page.keyboard
        page.keyboard.press("Tab")
    raise AssertionError("the keyboard does not reach it")


def test_a_labs_folder_is_read_corrected_and_decided_on_by_keyboard_in_a_narrow_window(page, server):
    def fits():
        assert page.evaluate("document.documentElement.scrollWidth") <= 375

    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(server.address)
    fits()
    if FIREFOX:  # its driver cannot choose a folder
        drop(page, files_of(DOSSIER))
    else:
        page.set_input_files("[webkitdirectory]", DOSSIER)
    expect(page.locator(".files tbody tr")).to_have_count(len(files_of(DOSSIER)))
    tab_to(page, page.get_by_role("link", name="Read the lab's own files")).press("Enter")
    tab_to(page, page.locator("[name=from]")).type("GB/T 29899-2024: VOC")
    tab_to(page, page.get_by_role("button", name="Draft the layout")).press("Enter")
    page.get_by_role("button", name="Remove Your own number").press("Enter")
    expect(page.locator("td.read", has_text="PB-2026-0629")).to_have_count(0)
    page.wait_for_load_state()
    fits()
    keyboard = tab_to(page, page.locator("[name=cell]").first)
    for key in ("ArrowRight", "ArrowDown"):
        keyboard.press(key)
    expect(page.locator("#chosen")).to_have_text("B3: PB-2026-0629")
    tab_to(page, page.locator("#point [name=name]")).type("Your own")
    tab_to(page, page.locator("#point button")).press("Enter")
    expect(page.locator("td.read", has_text="PB-2026-0629")).to_have_count(1)
    page.wait_for_load_state()
    tab_to(page, page.get_by_label("The lab's name")).type("Example lab\n")
    verdict(page).to_contain_text("pass")
    fits()

    page.goto(server.home)
    drop(page, next_weeks_files())
    verdict(page).to_contain_text("invalid")
    tab_to(page, page.get_by_text("Accept this deviation").first).press("Enter")
    tab_to(page, page.get_by_label("Reason").first).type("One night, sealed")
    page.reload()
    tab_to(page, page.get_by_label("Accepted by").first).type("Lead auditor\n")
    expect(page.locator("div.decided")).to_contain_text("One night, sealed")
    with page.expect_download() as report:
        tab_to(page, page.get_by_role("link", name="JSON")).press("Enter")
    checks = page.evaluate("address => fetch(address).then(answer => answer.json())", report.value.url)["results"][0][
        "checks"
    ]
    assert [each["id"] for each in checks if each.get("decision")] == ["storage-temperature"]
    assert report.value.suggested_filename == "PB-2026-0706, audit.json"
