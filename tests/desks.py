"""A desk to test: behind Flask's own client, or as a server of its own."""

import io
import os
import re
import subprocess
import sys
from contextlib import contextmanager
from html import unescape

import openpyxl
import typst
from support import ROOT

from clausewise.web.routes import create_app

DOSSIER = ROOT / "examples" / "PB-2026-0629"
REPORT = {
    "entered": "yes",
    "market": ["eu-reach-77"],
    "id": "R-1",
    "product.type": "particleboard",
    "chamber.method": "en-717-1",
    "chamber.concentration": "0,03",
    "report_only": "on",
}


class Auditor:
    """One browser that has had the key."""

    def __init__(self, folder=None):
        app = create_app(folder=folder)
        self.site, self.client = app.extensions["clausewise"], app.test_client()
        self.desk = self.site.desk
        self.client.get(f"/?key={self.site.key}")

    def get(self, address):
        return self.client.get(address, follow_redirects=True)

    def post(self, address, data=(), **more):
        return self.client.post(address, data={**dict(data), **more}, follow_redirects=True)

    def drop(self, files, address="/check", name="files", **more):
        return self.post(address, {name: [(io.BytesIO(data), path) for path, data in files.items()]}, **more)

    def verdict(self, case=1):
        return self.desk.cases.get(case).verdict

    def result(self, case=1):
        return self.get(f"/cases/{case}/report.json").json["results"][0]


def files_of(folder):
    return {
        path.relative_to(folder.parent).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def next_weeks_files():
    """Under other names, with a line more on its form, and a sample that was stored at 21 °C."""
    files = files_of(DOSSIER)
    book, saved = openpyxl.load_workbook(io.BytesIO(files["PB-2026-0629/worksheet-0629.xlsx"])), io.BytesIO()
    book["Test"]["B3"], book["Test"]["E9"] = "PB-2026-0706", 21
    book["Test"].insert_rows(3)
    book.save(saved)
    files["PB-2026-0629/worksheet-0629.xlsx"] = saved.getvalue()
    return {name.replace("0629", "0706"): data for name, data in files.items()}


def words(page):
    """What a reader sees."""
    text = re.sub(r"<(style|select|datalist)\b.*?</\1>|<[^>]*>", " ", page.text, flags=re.DOTALL)
    return " ".join(unescape(text).split())


def pdf_with(text):
    return typst.compile(text.encode())


@contextmanager
def serving(*options, **environment):
    command = [sys.executable, "-m", "clausewise", "serve", "--no-open", *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=os.environ | environment) as server:
        try:
            server.address = re.search(r"http://127\.0\.0\.1:\d+/\S*", server.stdout.readline())[0]
            server.home = server.address.partition("?")[0]
            yield server
        finally:
            server.terminate()
