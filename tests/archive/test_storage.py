"""Nothing is lost, and nobody else gets in."""

import errno
import os
import random
import sqlite3
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from msgspec.structs import replace
from support import ROOT, cli, write

from clausewise.archive.desk import Change, Desk
from clausewise.archive.dropping import drop_of, with_drop
from clausewise.archive.exchange import imported
from clausewise.engine.problems import ClausewiseError

BOARD = "ruleset: formaldehyde-1988\ndeclared_class: E1\nperforator: 5 mg/100 g\nnotes: {}\n"
WRITER = """
import sys
from pathlib import Path
from test_storage import Desk, add
desk = Desk(Path(sys.argv[1]))
for number in range(10**6):
    add(desk, f"{sys.argv[2]}-{number}", "r.yaml", 1)
    print(desk.cases.get(1).revision, flush=True)
"""


def add(desk, text, name="r.yaml", case=None):
    drop = drop_of([(name, BOARD.format(text).encode())])
    edit, change = (lambda contents: with_drop(contents, drop)), Change("files", (name,), drop.data)
    return desk.change(case, edit, change) if case else desk.start(edit, change)


def whole_revisions(desk):
    revisions = desk.cases.revisions(1)
    assert [each.number for each in revisions] == list(range(1, desk.cases.get(1).revision + 1))
    assert all(desk.storage.load(sha256) for each in revisions for sha256 in each.hashes)
    return len(revisions)


def test_two_servers_that_are_killed_at_any_moment_leave_every_revision_whole(tmp_path):
    add(Desk(tmp_path), "first")
    chance, environment = (
        random.Random(1),
        os.environ | {"PYTHONPATH": os.pathsep.join([os.path.dirname(__file__), *sys.path])},
    )
    for turn in range(3):
        commands = ([sys.executable, "-c", WRITER, tmp_path, f"{turn}{each}"] for each in "ab")
        writers = [subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) for command in commands]
        promised = [int(writer.stdout.readline()) for writer in writers]
        for writer in writers:
            time.sleep(chance.random() / 10)
            writer.kill()
            promised += map(int, writer.communicate()[0].split())
        assert whole_revisions(Desk(tmp_path)) >= max(promised)


def test_changes_that_are_made_at_once_are_all_kept(tmp_path):
    desks = [Desk(tmp_path), Desk(tmp_path)]
    add(desks[0], "first")
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda number: add(desks[number % 2], number, f"{number}.yaml", 1), range(8)))
    assert (len(desks[1].cases.revision(1).contents.files), whole_revisions(desks[0])) == (9, 9)


@pytest.mark.parametrize("what", ["files", "database"])
def test_a_full_disk_changes_nothing(tmp_path, monkeypatch, what):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    desk = Desk(tmp_path)
    add(desk, "first")
    with monkeypatch.context() as patch, desk.storage.reading() as database:
        patch.setattr(os, "fsync", full) if what == "files" else database.execute("PRAGMA max_page_count = 1")
        with pytest.raises(ClausewiseError, match="nothing in it was changed"):
            add(desk, "second", "x" * 50_000 + ".yaml", 1)
        database.execute("PRAGMA max_page_count = 100000")
    assert whole_revisions(desk) == 1
    add(desk, "second", case=1)
    assert (whole_revisions(desk), list(tmp_path.rglob("*.part"))) == (2, [])


def test_a_deleted_case_leaves_no_trace_and_takes_no_file_of_another(tmp_path):
    desk = Desk(tmp_path)
    add(desk, "shared")
    add(desk, "shared")
    add(desk, "confidential", "confidential.yaml", 2)
    desk.delete(2)
    assert whole_revisions(desk) == 1
    assert not any(b"confidential" in path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())


def test_a_file_that_was_changed_in_the_archive_is_not_audited(tmp_path):
    desk = Desk(tmp_path)
    add(desk, "first")
    contents = desk.cases.revision(1).contents
    next(tmp_path.rglob(contents.files[0].sha256)).write_text(BOARD.format("other"))
    assert desk.look(replace(contents, client="x")).audits[0].verdict == "error"
    add(desk, "first", case=1)
    assert desk.look(contents).audits[0].verdict == "pass"


@pytest.mark.skipif(os.name != "posix", reason="Windows has no such modes")
def test_the_folder_is_its_owners_alone(tmp_path):
    (tmp_path / "desk").mkdir(0o755)
    add(Desk(tmp_path / "desk"), "first")
    assert {path.stat().st_mode & 0o077 for path in tmp_path.rglob("*")} == {0}


def test_a_folder_of_other_things_or_a_later_format_is_left_alone(tmp_path):
    write(tmp_path / "papers" / "letter.txt", "x")
    Desk(tmp_path / "later").storage.close()
    sqlite3.connect(tmp_path / "later" / "cases.sqlite").execute("PRAGMA user_version = 2")
    said = [cli("serve", "--no-open", "--data", tmp_path / name) for name in ("papers", "later")]
    assert [each.code for each in said] == [2, 2]
    assert ("holds other files" in said[0].words, "update Clausewise" in said[1].words) == (True, True)


def test_an_archive_and_an_export_of_the_first_format_open_whole(tmp_path):
    saved = ROOT / "tests" / "archive" / "format-1"
    zipfile.ZipFile(saved / "archive.zip").extractall(tmp_path)
    desk = Desk(tmp_path)
    found = {
        case.title: (case.verdict, desk.look(desk.cases.revision(case.id).contents)) for case in desk.cases.listed()
    }
    verdicts = {title: (then, now.audits[0].verdict) for title, (then, now) in found.items()}
    assert verdicts == {"R-1": ("pass", "pass"), "PB-2026-0629": ("pass", "pass"), "PB-2": ("invalid", "invalid")}
    assert found["PB-2"][1].audits[0].among_others.questions and found["PB-2"][1].audits[0].decisions
    assert (desk.preferences.letterhead().body, [*desk.preferences.layouts()]) == ("Example Body", ["Example lab"])
    assert desk.cases.get(imported(desk, "case.zip", (saved / "export.zip").read_bytes())).verdict == "pass"
