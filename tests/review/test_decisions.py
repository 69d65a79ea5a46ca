import csv
import hashlib
import json
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader
from support import OWN, cli, write, write_ruleset

import clausewise

RULES = """
fields:
  storage: {unit: degC, title: Storage}
  pressure: {unit: Pa, title: Pressure}
  limit: {unit: g, default: 1 g, chosen: yes, title: Limit}
  warm: {type: yes_no, title: Warm}
tables:
  log: {optional: yes, columns: {humidity: {unit: "%"}}}
  parts: {key: [part], columns: {part: {type: text}, mass: {unit: g}, flow: {unit: L/min, default: 1 L/min}}}
values:
  total: {formula: sum(parts.mass), unit: g, headline: yes, measured: yes}
checks:
  storage: {clause: "1", kind: validity, title: It is kept cool, require: "storage < 20 [degC]"}
  pressure: {clause: "2", kind: validity, title: It is under pressure, require: "pressure > 5 [Pa]"}
  dry: {clause: "3", kind: validity, title: It is dry, each: log, require: "humidity < 60 %"}
  flow: {clause: "4", kind: validity, title: The flow is low, each: parts, require: "flow < 2 [L/min]"}
  light: {clause: "5", kind: requirement, title: It is light, when: not given(warm), require: total <= limit}
"""
GOOD = {"id": "R1", "storage": "16 degC", "pressure": "9 Pa", "parts": [{"part": "a", "mass": "1 g"}]}
WARM = {"storage": "21 degC"}
SIGNED = {"reason": "One night, in foil.", "by": "Lead auditor"}


@pytest.fixture(autouse=True)
def rules(here):
    write_ruleset(here, RULES)


def record(changes, name="r.json"):
    return write(Path(name), json.dumps(GOOD | changes))


def decide(changes, decision="accepted", only=None, **more):
    """As a program would: it loads the draft, fills it in, and dumps it in its own style."""
    cli("check", record(changes), *OWN, "--draft-decisions", "d.yaml")
    data = yaml.safe_load(Path("d.yaml").read_bytes())
    for entry in (each for each in data["decisions"] if only in (None, each["check"])):
        entry.update(SIGNED, decision=decision, **more)
    write(Path("d.yaml"), yaml.safe_dump(data))
    return data["decisions"]


def applied(changes=None, *more):
    ran = cli(
        "check", "r.json" if changes is None else record(changes), *OWN, "--decisions", "d.yaml", "--format=json", *more
    )
    (result,) = ran.json["results"]
    return ran.code, result["verdict"], result["outcome"], *(each["state"] for each in result["decisions_not_applied"])


def test_an_accepted_deviation_changes_the_outcome_and_never_the_verdict():
    (entry,) = decide(WARM, date="2026-07-02")
    assert [entry[key] for key in ("record", "ruleset", "check", "found")] == ["R1", "own", "storage", "21 °C"]
    assert applied() == applied(None, "--lang", "ru") == (0, "invalid", "accepted")
    result = clausewise.check("r.json", "rules/own.yaml", decisions="d.yaml")
    (check,) = (each for each in result.checks if each.decision)
    assert (check.status, check.decision.by, check.decision["date"]) == ("fail", "Lead auditor", "2026-07-02")


def test_an_entry_may_be_written_by_hand():
    entry = "record: R1, ruleset: own, check: storage, found: 21 °C, decision: accepted, reason: Foil, by: A"
    write(Path("d.yaml"), f"decisions: [{{{entry}}}]")
    assert (applied(WARM), applied({"storage": "22 degC"})) == (
        (0, "invalid", "accepted"),
        (1, "invalid", "invalid", "lapsed"),
    )


def test_the_digest_is_of_the_figures_and_the_limit():
    """Saved decisions depend on this."""
    facts = '[[["fail", [[["21", "degc", null], [["<", ["20", "degc", null]]], 1]], [], [], []], false], null]'
    digest = hashlib.sha256(json.dumps([[facts], None]).encode()).hexdigest()[:12]
    assert decide(WARM)[0]["digest"] == f"sha256:{digest}"


def humid(*readings):
    return {"log": [{"humidity": f"{each} %"} for each in readings]}


def flows(**parts):
    return {"parts": [{"part": name, "mass": "0.1 g", "flow": f"{flow} L/min"} for name, flow in parts.items()]}


@pytest.mark.parametrize(
    ("before", "after", "outcome"),
    [
        (WARM, {"storage": "294.15 K", "pressure": "8 Pa"}, ["accepted"]),
        (WARM, {"storage": "21.00001 degC"}, ["invalid", "lapsed"]),
        (WARM, {"storage": None}, ["incomplete", "lapsed"]),
        (WARM, WARM | {"pressure": None}, ["invalid"]),
        (WARM, WARM | {"limit": "0.5 g"}, ["invalid"]),
        (WARM, {}, ["pass", "unused"]),
        ({"pressure": None}, {"pressure": None}, ["accepted"]),
        ({"pressure": None}, {"pressure": "1 Pa"}, ["invalid", "lapsed"]),
        (humid(50, 70, 65), humid(50, 51, 65, 70), ["accepted"]),
        (humid(50, 70, 65), humid(50, 70, 69), ["invalid", "lapsed"]),
        (humid(50, 70), humid(70, 70), ["invalid", "lapsed"]),
        (flows(a=3, b=1), flows(b=1, A=3), ["accepted"]),
        (flows(a=3, b=1), flows(a=3, b=3), ["invalid"]),
        (flows(a=3, b=1), flows(a=1, b=3), ["invalid", "unused"]),
    ],
)
def test_a_decision_holds_only_for_what_was_found(before, after, outcome):
    decide(before)
    code, _, *found = applied(after)
    assert (found, code == 0) == (outcome, outcome[0] in ("accepted", "pass"))


def test_rows_past_those_that_a_report_explains_are_tied_too():
    decide(humid(*[70] * 1200))
    assert (applied()[2], applied(humid(*[70] * 1199, 61))[2]) == ("accepted", "invalid")


@pytest.mark.parametrize(("until", "outcome"), [("2020-01-01", ("invalid", "lapsed")), ("2999-01-01", ("accepted",))])
def test_it_lapses_after_its_last_day_whatever_date_the_report_bears(monkeypatch, until, outcome):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    decide(WARM, until=until)
    assert applied(None, "-o", "report.json")[2:] == outcome
    assert cli("verify", "report.json").words.startswith("VERIFIED")


@pytest.mark.parametrize(
    ("changes", "verdict", "code"),
    [
        ({"limit": "0.5 g"}, "fail", 1),
        ({"parts": [{"part": "a", "mass": "<2 g"}]}, "incomplete", 3),
        ({"parts": [{"part": "a", "mass": "2 g"}, {"part": "b"}], "total": "1 g", "warm": None}, "incomplete", 3),
        ({"storage": "21"}, "error", 2),
        ({"warm": "yes", "parts": [{"part": "a"}]}, "incomplete", 3),
    ],
)
def test_a_requirement_an_error_or_no_result_can_be_known_but_not_accepted(changes, verdict, code):
    decide(changes)
    assert applied()[:3] == (code, verdict, verdict)
    decide(changes, "known")
    assert applied() == (0, verdict, "known")


def test_accepting_every_gap_of_a_record_with_no_result_is_not_enough():
    decide({"warm": "yes", "parts": [{"part": "a"}], "pressure": None})
    assert applied() == (3, "incomplete", "incomplete")


@pytest.mark.parametrize(
    ("change", "code"),
    [({"reason": " "}, "missing-key"), ({"by": None}, "missing-key"), ({"decision": "ok"}, "unknown-choice"),
     ({"until": "soon"}, "not-a-date"), ({"untill": "2020-01-01"}, "unknown-key"), ({"by": ["A"]}, "shape")],
)  # fmt: skip
def test_a_faulty_entry_is_an_error_with_its_line(change, code):
    write(Path("d.yaml"), yaml.safe_dump({"decisions": [decide(WARM)[0] | change]}))
    ran = cli("check", "r.json", *OWN, "--decisions", "d.yaml")
    assert (ran.code, f"error[{code}]" in ran.words, "d.yaml:" in ran.words) == (2, True, True)


def test_a_later_format_is_refused():
    write(Path("d.yaml"), "format: 2\ndecisions: []")
    assert "error[format]" in cli("check", record({}), *OWN, "--decisions", "d.yaml").words


@pytest.mark.parametrize(
    "style",
    [
        lambda data: "# Our own note\n" + yaml.safe_dump(data),
        lambda data: yaml.safe_dump(data, sort_keys=False, indent=4).replace("\n", "\r\n") + "# the end",
        lambda data: json.dumps(data, indent=1),
        lambda data: f"decisions: {json.dumps(data['decisions'])}  # in one line",
    ],
)
def test_drafting_again_keeps_every_entry_and_comment(style):
    entries = decide(WARM)
    text = write(Path("d.yaml"), style({"format": 1, "decisions": entries})).read_bytes().decode()
    arguments = "check", record(WARM | {"pressure": None}), *OWN, "--draft-decisions", "d.yaml"
    assert "1 entry was added" in cli(*arguments, "--decisions", "d.yaml", "-o", "report.json").words
    after = Path("d.yaml").read_bytes().decode()
    first, second = yaml.safe_load(after)["decisions"]
    assert (first, second["found"], second["decision"]) == (entries[0], "missing pressure", None)
    assert all(line.partition("#")[2] in after for line in text.splitlines())
    assert "0 entries" in cli(*arguments).words
    assert cli("verify", "report.json").code == 0


@pytest.mark.parametrize("text", ["", "# a note", "decisions:", "decisions: []\nformat: 1", "{decisions: null}"])
def test_a_file_with_no_entries_yet(text):
    write(Path("d.yaml"), text)
    assert len(decide(WARM)) == 1


@pytest.mark.parametrize("name", ["0123", "no", "a: b #c", "'\"\\", "1e3", "2026-01-01", "Образец\u2028", "null"])
def test_any_id_and_key_come_back_as_they_were(name):
    decide({"id": name} | flows(**{name: 3}))
    assert applied()[2] == "accepted"


def test_no_other_file_is_drafted_into():
    lab = write(Path("lab.yaml"), "storage: 21 degC")
    assert cli("check", record(WARM), *OWN, "--draft-decisions", lab).code == 2
    assert lab.read_text() == "storage: 21 degC"
    decide(WARM)
    assert cli("check", "r.json", *OWN, "--decisions", "d.yaml", "-o", "d.yaml").code == 2


def test_decisions_in_a_dossier_are_not_taken_unasked():
    decide(WARM)
    Path("d").mkdir()
    for name in ("d.yaml", "r.json"):
        Path(name).rename(Path("d", name))
    ran = cli("check", "d", *OWN)
    assert (ran.code, "only if --decisions names them" in ran.words) == (1, True)
    ran = cli("check", "d", *OWN, "--decisions", "d/d.yaml")
    assert (ran.code, "not used" in ran.words) == (0, False)


def test_a_record_with_no_id_is_also_known_by_its_day():
    decide(WARM | {"id": None, "date": "2026-01-05"})
    assert (applied()[2], applied(WARM | {"id": None, "date": "2026-02-05"})[2]) == ("accepted", "invalid")


def test_a_baseline_lets_known_failures_by_and_no_new_one():
    decide({"limit": "0.5 g"}, "known")
    arguments = "check", "r.json", record({"id": "R2"}, "s.json"), *OWN, "--decisions", "d.yaml"
    ran = cli(*arguments, "-j", "2", "-o", "out/a.sarif", "-o", "out/a.xml", "-o", "out/a.csv")
    assert (ran.code, "1 fail, 1 pass (of these, 1 known)" in ran.words) == (0, True)
    results = json.loads(Path("out/a.sarif").read_bytes())["runs"][0]["results"]
    assert [(each["level"], each["suppressions"][0]["kind"]) for each in results] == [("error", "external")] * 2
    assert 'failures="2"' in Path("out/a.xml").read_text()
    rows = csv.DictReader(Path("out/a.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [(row["verdict"], row["outcome"]) for row in rows] == [("fail", "known"), ("pass", "pass")]
    record({"id": "R2", "limit": "0.5 g"}, "s.json")
    assert cli(*arguments, "-o", "out/a.csv").code == 1


def test_an_entry_for_another_record_is_reported_but_not_named_to_a_client():
    decide(WARM | {"id": "Other-client"})
    ran = cli("check", record({}), *OWN, "--decisions", "d.yaml", "-o", "out/r.html", "-o", "out/r.json")
    page = Path("out/r.html").read_text(encoding="utf-8")
    assert ("Other-client: storage: unused" in ran.words, "d.yaml:2" in page, "Other-client" in page) == (
        True,
        True,
        False,
    )
    assert json.loads(Path("out/r.json").read_bytes())["decisions_not_applied"][0]["record"] == "Other-client"


def test_page_one_lists_every_accepted_deviation_as_text():
    decide(WARM | {"pressure": None} | flows(**dict.fromkeys("abcde", 3)), reason="<b>#Foil</b>")
    cli("check", "r.json", *OWN, "--decisions", "d.yaml", "-o", "out/r.pdf", "-o", "out/r.html")
    page = " ".join(PdfReader("out/r.pdf").pages[0].extract_text().split())
    parts = "INVALID", "ACCEPTED", "It is kept cool", "It is under pressure", "The flow is low", "<b>#Foil</b>"
    assert [part for part in (*parts, "Lead auditor") if part not in page] == []
    html = Path("out/r.html").read_text(encoding="utf-8")
    assert ("<b>#Foil" in html, "What to ask the lab for" in html) == (False, False)


def exit_code(changes):
    return cli("check", record(changes), *OWN, "--decisions", "d.yaml").code


def test_a_decision_does_not_reach_a_later_test_with_the_same_id():
    decide(WARM | {"date": "2026-07-01"})
    assert [exit_code(WARM | {"date": day}) for day in ("2026-07-01", "2026-10-01")] == [0, 1]


def test_a_known_error_does_not_cover_one_more_of_its_kind():
    parts = [{"part": "a", "mass": "1"}, {"part": "b", "mass": "1 g"}, {"part": "c", "mass": "1"}]
    decide({"parts": parts[:2]}, "known")
    assert [exit_code({"parts": parts[:count]}) for count in (2, 3)] == [0, 2]


def test_a_later_entry_that_has_run_out_ends_the_one_before():
    decide(WARM)
    data = yaml.safe_load(Path("d.yaml").read_bytes())
    data["decisions"].append(data["decisions"][0] | {"until": "2020-01-01"})
    Path("d.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
    assert exit_code(WARM) == 1


@pytest.mark.parametrize("filled", [{"reason": "N/A"}, {"by": "-"}])
def test_a_placeholder_is_no_reason_and_no_name(filled):
    decide(WARM, **filled)
    assert exit_code(WARM) == 2


def test_the_same_excursion_on_another_day_is_another_deviation(here):
    write_ruleset(here, RULES.replace("columns: {humidity:", "columns: {time: {type: datetime}, humidity:"))

    def log(*readings):
        lines = (f"2026-07-0{day} 08:00,{each}" for day, each in enumerate(readings, 1))
        return {"log": write(here / "log.csv", "\n".join(["time,humidity [%]", *lines])).name}

    decide(log(50, 70, 50))
    assert [exit_code(log(*each)) for each in ((50, 70, 50, 51), (50, 50, 70))] == [0, 1]
