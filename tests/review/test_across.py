import json
import random
from concurrent.futures import ProcessPoolExecutor

import pytest
from review.lab_year import CLIMATES, later, qualification, weekly
from support import FIXTURES, cli, write, write_ruleset

import clausewise
from clausewise.engine.quantities.exact import exact
from clausewise.engine.tables.model import Cells
from clausewise.review.across.series import log_prints


def asked(*records, **options):
    """For each record: its verdict, and each question with the record that it names."""
    found = []
    for result in clausewise.check_many(records, across=True, root=FIXTURES / "gbt-29899-chamber", **options):
        own = [check for check in result.checks if check.id.startswith("across:")]
        assert all((each.kind, each.status) == ("consistency", "inconclusive") and each.other_location for each in own)
        found.append((result.verdict, *(f"{each.id.removeprefix('across:')} {each.key[0]}" for each in own)))
    return found


def saved(folder, *records):
    for at, record in enumerate(records):
        write(folder / f"{at:02}" / "record.json", json.dumps(record, indent=0))
    return folder


@pytest.mark.parametrize("climate", CLIMATES)
def test_an_honest_year_raises_nothing(climate):
    year = [*(weekly(number, climate) for number in range(52)), qualification(), qualification(300)]
    assert set(asked(*year)) == {("pass",)}


def test_chance_gives_no_two_logs_a_common_print():
    owners = {}
    for number in range(1500):
        rng = random.Random(number)
        for make in (CLIMATES["controlled"], CLIMATES["noisy"], lambda at, rng: (rng.choice([1, 2, 3]) / 10,)):
            values = [exact(round(10 * make(at, rng)[0])) for at in range(200)]
            prints = log_prints(Cells(None, [], "", int, None, values), range(200)).values
            assert [each for each in prints if owners.setdefault(each, number) != number] == []
    assert len(owners) > 50_000


def test_one_id_for_two_tests():
    assert asked(weekly(0), weekly(1) | {"id": "t0"}, weekly(2)) == [
        ("incomplete", "id t0"),
        ("incomplete", "id T0"),
        ("pass",),
    ]


def test_one_test_in_two_files_is_no_question_even_under_other_limits():
    assert asked(weekly(0), weekly(0) | {"limits": weekly(0)["limits"][:1]}) == [("pass",), ("pass",)]


def test_records_that_go_by_one_file_name_share_no_id(here):
    first, second = weekly(0), weekly(1)
    del first["id"], second["id"]
    assert asked_of(saved(here / "d", first, second)) == []


def asked_of(folder, *more):
    results = cli("check", folder, "--across", "--format", "json", *more).json["results"]
    return [(each["id"], x["id"]) for each in results for x in each["checks"] if x["id"].startswith("across:")]


def with_readings_of(record, other, column, rows):
    for row in rows:
        record["climate"][row][column] = other["climate"][row - rows[0]][column]
    return record


def with_peaks_of(record, other, name, rows):
    for row in rows:
        record[name][row]["area"] = other[name][row]["area"]
    return record


@pytest.mark.parametrize(
    "copy",
    [
        lambda first: weekly(1) | {"climate": later(first["climate"], 7)},
        lambda first: with_readings_of(weekly(1), first, "humidity [%]", range(40, 84)),
        lambda first: with_readings_of(weekly(1), first, "temperature [degC]", range(20, 84)),
        lambda first: weekly(1) | {"voc_peaks": first["voc_peaks"][::-1]},
        lambda first: with_peaks_of(weekly(1), first, "voc_peaks", range(7, 14)),
        lambda first: with_peaks_of(weekly(1), first, "voc_peaks", range(0, 14, 2)),
        lambda first: weekly(1) | {"carbonyl_peaks": first["carbonyl_peaks"]},
    ],
)
def test_a_copy_is_found_under_other_dates_and_in_part(copy):
    found = asked(weekly(0), copy(weekly(0)), weekly(2))
    assert found == [("incomplete", "copy T1"), ("incomplete", "copy T0"), ("pass",)]


def test_one_equal_peak_is_chance():
    assert asked(weekly(0), with_peaks_of(weekly(1), weekly(0), "voc_peaks", [4])) == [("pass",), ("pass",)]


def test_each_of_many_copies_is_asked_about():
    found = asked(*(weekly(number) | {"voc_peaks": weekly(0)["voc_peaks"]} for number in range(30)))
    assert {(each[0], len(each)) for each in found} == {("incomplete", 4)}


def test_one_export_of_the_whole_year_is_no_copy():
    tests = [weekly(number) for number in range(3)]
    log = [row for test in tests for row in test["climate"]]
    assert asked(*(test | {"climate": log} for test in tests)) == [("pass",)] * 3


def test_what_records_share_through_a_base_is_no_copy(here):
    write(here / "d" / "first.json", json.dumps(weekly(0)))
    for name in "ab":
        write(here / "d" / f"{name}.yaml", f"base: first.json\nid: {name}\nproduct: {{name: Board {name}}}")
    assert asked_of("d") == []
    write(here / "d" / "other.json", json.dumps(weekly(1) | {"voc_peaks": weekly(0)["voc_peaks"]}))
    assert {record for record, _ in asked_of("d")} == {"a", "b", "T0", "T1"}


@pytest.mark.parametrize(
    ("days", "chamber", "lab", "overlap"),
    [(6, "K-2", None, True), (0, "k2", None, True), (7, "K-2", None, False), (0, "K-3", None, False),
     (0, "K-2", "Another lab", False), (0, None, None, False)],
)  # fmt: skip
def test_two_tests_in_one_chamber_at_once(days, chamber, lab, overlap):
    second = weekly(1, days=days, chamber=chamber or "")
    second["report"]["laboratory"] = lab or second["report"]["laboratory"]
    expected = [("incomplete", "overlap T1"), ("incomplete", "overlap T0")] if overlap else [("pass",)] * 2
    assert asked(weekly(0), second) == expected


def test_a_chamber_is_free_while_a_specimen_is_out():
    long = weekly(0)
    long["specimen"]["taken_out"] = "yes"
    long["samplings"][1] |= {"time": "2026-07-20 08:00", "period": "672 h", "returned": "2026-07-16 08:00"}
    assert [each[1:] for each in asked(long, weekly(1))] == [(), ()]
    assert [each[1:] for each in asked(long, weekly(3))] == [("overlap T3",), ("overlap T0",)]


@pytest.mark.parametrize(
    ("loaded", "covered"), [(-105, False), (-104, True), (0, True), (260, True), (261, False)]
)  # days from 2026-06-22: 2026-03-09, 2026-03-10, and then 2027-03-09 and 2027-03-10
def test_a_qualification_covers_the_year_after_both_verifications(loaded, covered):
    test = ("pass",) if covered else ("incomplete", "qualification Q0")
    assert asked(weekly(0, days=loaded), qualification()) == [test, ("pass",)]


def test_a_qualification_must_pass_and_have_the_same_volume():
    assert asked(weekly(0), qualification(noise="90 dB"))[0] == ("incomplete", "qualification Q0")
    assert asked(weekly(0), qualification(noise="90 dB"), qualification(5))[0] == ("pass",)
    assert asked(weekly(0), qualification(noise="90 dB", chamber="K-3"))[0] == ("pass",)
    larger = weekly(0)
    larger["chamber"] |= {"volume": "230 L"}
    assert asked(larger, qualification())[0] == ("incomplete", "qualification Q0")


def test_a_renewal_may_keep_its_tracer_curve_but_another_chamber_may_not_have_it():
    assert asked(qualification(), qualification(300)) == [("pass",), ("pass",)]
    assert asked(qualification(), qualification(1, "K-3"))[0] == ("incomplete", "copy Q1")


def test_workers_give_the_same_report_and_it_verifies(here):
    folder = saved(here / "d", weekly(0), weekly(1, days=3), weekly(2) | {"voc_peaks": weekly(0)["voc_peaks"]}).name
    assert asked_of(folder, "-j", "2") == asked_of(folder, "-o", "r.json") != []
    assert cli("verify", "r.json").code == 0
    with ProcessPoolExecutor(2) as executor:
        found = asked(weekly(2), weekly(0), weekly(1, days=3), executor=executor)
    assert found == [("pass",), ("incomplete", "overlap T1"), ("incomplete", "overlap T0")]


def test_the_summary_asks_the_lab_and_gives_both_places(here):
    saved(here / "d", weekly(0), weekly(1, days=3))
    ran = cli("check", "d", "--across")
    assert (ran.code, cli("check", "d").code) == (3, 0)
    parts = ("T0 and T1: both were in K-2 from 2026-06-25 10:00 to", "Which chamber was each")
    assert all(part in ran.words for part in (*parts, "d/00/record.json:", "against d/01/record.json:"))


def test_a_registers_rows_are_held_against_each_other(here):
    write_ruleset(here, "fields: {mass: {unit: g}}\nchecks: {light: {kind: requirement, require: 'mass < 9 [g]'}}")
    write(here / "register.csv", "id,mass [g]\nA,1\nB,1\nA,2")
    assert asked_of("register.csv", "--ruleset", "rules/own.yaml") == [("A", "across:id")] * 2


@pytest.mark.parametrize(
    ("rule", "code"),
    [("{figures: [mas]}", "unknown-name"), ("{same: [rig]}", "shape"), ("{same: [rig], covers: {mass: '1'}}", "shape"),
     ("{same: [rig], from: mass, until: mass}", "type-mismatch")],
)  # fmt: skip
def test_a_faulty_cross_check_is_refused(here, rule, code):
    path = write_ruleset(here, f"fields: {{mass: {{unit: g}}, rig: {{type: text}}}}\nacross: {{x: {rule}}}")
    with pytest.raises(clausewise.ClausewiseError) as error:
        clausewise.load_ruleset(path)
    assert error.value.problems[0].code == code


def test_an_extension_that_had_its_own_chamber_number_still_loads(here):
    own = write(
        here / "own.yaml", "format: 1\nid: own\ntitle: Own\nextends: gbt-29899\nfields: {chamber.id: {type: text}}"
    )
    assert clausewise.check(weekly(0), own).verdict == "pass"
    assert asked(qualification() | {"report": "Q-17"}) == [("pass",)]


def test_a_later_qualification_that_failed_ends_the_one_before():
    assert asked(weekly(0), qualification(), qualification(60, noise="90 dB"))[0] == ("incomplete", "qualification Q60")
    assert asked(weekly(0), qualification(), qualification(200, noise="90 dB"))[0] == ("pass",)  # after the test


@pytest.mark.parametrize(
    ("chamber", "lab"), [("К-2", "Example Testing Laboratory"), ("k02", "Example Testing Lab Ltd.")]
)
def test_a_chamber_and_its_lab_are_known_however_they_are_spelt(chamber, lab):
    other = weekly(1, days=3, chamber=chamber)
    other["report"] = other["report"] | {"laboratory": lab}
    assert asked(weekly(0), other)[0] == ("incomplete", "overlap T1")
