import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


@pytest.fixture
def address(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    command = [sys.executable, "-m", "clausewise", "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env={**os.environ, "TMPDIR": str(scratch)}
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()
    assert list(scratch.iterdir()) == [], "the server left files behind"


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed, so the web page was not tried in a browser")
def test_from_the_first_page_to_a_verdict_and_a_download_by_keyboard(address, tmp_path):
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        requested, complaints = [], []
        page.on("request", lambda request: requested.append(request.url))
        page.on("console", lambda message: complaints.append(message.text) if message.type == "error" else None)
        page.goto(address)
        page.get_by_role("link", name="GB/T 29899-2024").first.press("Enter")
        with page.expect_download() as example:
            page.get_by_role("link", name="Filled example").first.press("Enter")
        example.value.save_as(tmp_path / "example.xlsx")
        page.set_input_files("input[type=file]", tmp_path / "example.xlsx")
        page.evaluate(
            "addEventListener('submit', () => sessionStorage.busy = document.querySelector('.busy').textContent)"
        )
        page.get_by_role("button", name="Check the files").press("Enter")
        expect(page.locator(".verdict strong")).to_contain_text("pass", timeout=30_000)
        assert page.evaluate("sessionStorage.busy") == "Checking…"
        with page.expect_download() as report:
            page.get_by_role("link", name="JSON").press("Enter")
        assert json.loads(report.value.path().read_text(encoding="utf-8"))["results"][0]["verdict"] == "pass"
        page.set_viewport_size({"width": 375, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert (complaints, [url for url in requested if not url.startswith((address, "data:"))]) == ([], [])


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed, so the web page was not tried in a browser")
def test_a_report_with_one_number_gets_its_verdict_at_the_first_try(address):
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        page.goto(address)
        page.get_by_role("link", name="Type in a lab's report").click()
        page.check("input[value=eu-reach-77]")
        page.select_option("[name='product.type']", "particleboard")
        page.select_option("[name='chamber.method']", "en-717-1")
        page.fill("[name='chamber.concentration']", "0,03 mg/m³")
        page.get_by_role("button", name="Check these results").click()
        expect(page.locator(".verdict strong")).to_contain_text("pass", timeout=30_000)
