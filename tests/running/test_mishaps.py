"""A run that goes wrong ends at once, says why, and loses nothing."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest
from support import COMMAND, FIXTURES, OWN, ROOT, cli, many, write

import clausewise

needs_proc = pytest.mark.skipif(not Path("/proc/thread-self/children").exists(), reason="needs Linux's /proc")


@contextlib.contextmanager
def long_run(folder):
    """The process and its two workers. All are killed at the end, whatever the test found."""
    many(folder, 400)
    command = [*COMMAND, "check", *["many"] * 400, *OWN, "-j", "2", "-o", "out/r.json"]
    process = subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        until(lambda: len(children.read_text().split()) == 2)
        time.sleep(0.3)
        yield process, list(map(int, children.read_text().split()))
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.communicate()


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@needs_proc
@pytest.mark.parametrize(("mishap", "code"), [("interrupted", 130), ("killed", 2)])
def test_a_run_that_is_cut_short_says_so_and_leaves_no_report(records, mishap, code):
    with long_run(records) as (process, workers):
        os.kill(*((-process.pid, signal.SIGINT) if mishap == "interrupted" else (workers[0], signal.SIGKILL)))
        _, message = process.communicate(timeout=30)
    assert (process.returncode, mishap in message, "Traceback" in message) == (code, True, False)
    assert not list(records.glob("out/*"))


HALF_A_RESULT = """
import os, signal
from clausewise.running.workers import pool
from clausewise import ClausewiseError
from multiprocessing.connection import Connection

def dies_halfway():
    def send(pipe, data, write=os.write):
        write(pipe.fileno(), bytes(data)[:2])
        os.kill(os.getpid(), signal.SIGKILL)
    Connection._send = send
    return "never whole"

if __name__ == "__main__":
    try:
        with pool(2) as workers:
            slow, broken = workers.submit(signal.pause), workers.submit(dies_halfway)
            slow.result()
    except ClausewiseError as error:
        print(error.problems[0].code)
"""


@needs_proc
def test_a_worker_that_dies_halfway_through_a_result_ends_every_job(here):
    ran = subprocess.run([sys.executable, write(here / "half.py", HALF_A_RESULT)], capture_output=True, timeout=30)
    assert (ran.stdout, ran.stderr) == (b"worker-died\n", b"")


@pytest.mark.skipif(not hasattr(signal, "SIGXFSZ"), reason="needs a limit on file size")
@pytest.mark.parametrize("name", ["r.html", "r.xlsx", "r.pdf"])
def test_a_full_disk_leaves_the_old_report_whole(records, name):
    import resource

    old = write(records / "out" / name, "old")
    command = [*COMMAND, "check", "pass.yaml", *OWN, "-o", old]
    ran = subprocess.run(
        command,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
    )
    assert (ran.returncode, "cannot write" in ran.stderr, "Traceback" in ran.stderr) == (2, True, False)
    assert [(path.name, path.read_text()) for path in old.parent.iterdir()] == [(name, "old")]


def test_a_closed_pipe_is_no_pass_and_no_traceback(records):
    reader, writer = os.pipe()
    os.close(reader)
    ran = subprocess.run([*COMMAND, "check", "pass.yaml", *OWN], stdout=writer, stderr=subprocess.PIPE, text=True)
    os.close(writer)
    assert (ran.returncode, len(ran.stderr.splitlines()), "closed the pipe" in ran.stderr) == (2, 1, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", [["--no-such-flag"], ["-o", "r.docx"], []])
def test_full_output_streams_do_not_look_like_a_verdict(records, arguments):
    with open("/dev/full", "w") as full:
        assert (
            subprocess.run([*COMMAND, "check", "pass.yaml", *OWN, *arguments], stdout=full, stderr=full).returncode == 2
        )


def test_a_fault_of_our_own_does_not_either(records, monkeypatch):
    monkeypatch.delenv("CLAUSEWISE_DEBUG")
    monkeypatch.setattr("clausewise.cli.options.settings_from", None)
    ran = cli("check", "pass.yaml")
    assert (ran.code, "a fault in Clausewise" in ran.err) == (2, True)


def test_a_report_that_is_open_elsewhere_leaves_all_the_old_ones(records, monkeypatch):
    for name in ("a.md", "c.xlsx"):
        write(records / "out" / name, "old")
    replace = os.replace

    def as_on_windows(source, target):
        if Path(target).name == "c.xlsx":
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    ran = cli("check", "pass.yaml", *OWN, "-o", "out/a.md", "-o", "out/b.json", "-o", "out/c.xlsx")
    assert (ran.code, "open in another program" in ran.words) == (2, True)
    assert {path.name: path.read_text() for path in (records / "out").iterdir()} == {"a.md": "old", "c.xlsx": "old"}


def resaved(path):
    book = openpyxl.load_workbook(path)
    book["Summary"]["K2"] = "Call the lab."
    book.save(path)


def replaced(old, new):
    return lambda path: path.write_bytes(path.read_bytes().replace(old, new, 1))


def appended(text):
    return lambda path: path.write_bytes(path.read_bytes() + text)


@pytest.mark.parametrize(
    ("ending", "change"),
    [
        ("md", lambda path: path.write_text("Notes on the Clausewise report\n")),
        ("md", replaced(b"\n\n", b"\nCall the lab.\n")),
        ("txt", appended(b"Call the lab.\n")),
        ("html", replaced(b"<main>", b"<main>Call the lab.")),
        ("csv", appended(b"Call the lab.\r\n")),
        ("xml", lambda path: path.write_text("<note>Clausewise report</note>")),
        ("pdf", appended(b"9 0 obj <</Type/Sig>> endobj\n%%EOF")),
        ("xlsx", resaved),
    ],
)
def test_a_file_of_the_dossier_that_someone_wrote_in_is_never_replaced(records, ending, change):
    write(records / "d" / "r.yaml", "log: [{mass: 1 g}]")
    path = records / "d" / f"notes.{ending}"
    assert cli("check", "d", *OWN, "-o", path).code == 0
    change(path)
    before = path.read_bytes()
    assert (cli("check", "d", *OWN, "-o", path).code, path.read_bytes()) == (2, before)


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_but_the_reports_of_an_earlier_release_are(records, release):
    write(records / "d" / "r.yaml", "log: [{mass: 1 g}]")
    outputs = []
    for old in (ROOT / "tests" / "releases" / release / "reports").iterdir():
        (records / "d" / old.name).write_bytes(old.read_bytes())
        outputs += ["-o", f"d/{old.name}"]
    assert (len(outputs), cli("check", "d", *OWN, *outputs).code) == (18, 0)


@pytest.mark.parametrize(
    ("record", "target"),
    [
        ("ruleset: own\noperator: [\nattachments: [report.pdf]", "report.pdf"),
        ("ruleset: own\nattachments: [reprot.pdf]", "report.pdf"),
        ("ruleset: onw\nlog: log.csv", "log.csv"),
        ("ruleset: own\nattachment: [lab/report.pdf]", "lab/report.pdf"),
        ("ruleset: own\nattachments: ['Lab\\scans\\reprot.pdf']", "lab/scans/report.pdf"),
        ("ruleset: own\nbase: lba.yaml", "logs/day.csv"),
    ],
)
def test_a_slip_in_a_record_lays_no_file_of_the_lab_open(records, record, target):
    write(records / "job" / "r.yaml", record)
    write(records / "job" / "lab.yaml", "log: logs/day.csv")
    labs = write(records / "job" / target, "the lab's own")
    assert cli("check", "job/r.yaml", "--ruleset-dir", "rules", "-o", labs).code == 2
    with pytest.raises(clausewise.ClausewiseError, match=r"part of the dossier|is an input"):
        clausewise.check("job/r.yaml", ruleset_dirs=["rules"]).write(labs)
    assert labs.read_text() == "the lab's own"


def test_but_reports_and_empty_files_beside_it_are_replaced(records):
    write(records / "out.csv", "")
    for _ in range(2):
        assert (
            cli("check", "pass.yaml", *OWN, "--with", write(records / "w.yaml", "operator: B"), "-o", "out.csv").code
            == 0
        )


@pytest.mark.parametrize("other", ["x.xlsx", "X.xlsx", "sub/../x.xlsx"])
def test_two_files_cannot_be_written_under_one_name(records, other):
    ran = cli("check", "incomplete.yaml", *OWN, "--ask-lab", "x.xlsx", "-o", other)
    assert (ran.code, list(records.glob("*.xlsx"))) == (2, [])


@pytest.mark.skipif(os.name == "nt", reason="Windows allows no such name")
@pytest.mark.parametrize("verdict", ["pass", "error"])
def test_a_line_break_in_a_name_makes_no_line_of_its_own(records, verdict):
    path = (records / f"{verdict}.yaml").rename(records / "a\nPASS  forged.yaml")
    for others in ([], ["fail.yaml"]):
        assert "\nPASS  forged" not in cli("check", path.name, *others, *OWN).out


@pytest.mark.skipif(not hasattr(signal, "SIGXFSZ"), reason="needs a limit on file size")
def test_a_full_disk_in_a_large_batch_is_said_plainly(records):
    import resource

    for number in range(5):
        write(records / "many" / f"{number}.json", json.dumps({"log": [{"mass": "1 g"}] * 9000}))
    ran = subprocess.run(
        [*COMMAND, "check", "many", *OWN, "-o", "r.json"],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10**6, 10**6)),
    )
    assert (ran.returncode, "cannot write a temporary" in ran.stderr, "Traceback" in ran.stderr) == (2, True, False)


@pytest.mark.parametrize("name", ["f.yaml", "f.xlsx"])
def test_half_a_character_does_not_stop_a_template(here, name):
    write(here / "r.json", '{"ruleset": "gb-18580", "id": "a\\ud800", "notes": "\\udfff"}')
    assert cli("template", "gb-18580", "--from", "r.json", "-o", name).code == 0
    assert clausewise.check(name).id[0] == "a"


def test_a_form_for_the_lab_is_not_replaced_in_any_folder(here):
    assert cli("template", "gbt-29899", "-o", "sent/form.xlsx").code == 0
    before = (here / "sent/form.xlsx").read_bytes()
    assert cli("check", FIXTURES / "gbt-29899/complete.yaml", "-o", "sent/form.xlsx").code == 2
    assert (here / "sent/form.xlsx").read_bytes() == before
