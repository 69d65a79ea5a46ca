"""A result that comes back from a worker is the one that would have been made here."""

import gc
import json
import pickle
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ECHO, FIXTURES, OWN, cli, many, write, write_ruleset

import clausewise
from clausewise.running import batch, workers


def told(results):
    return [
        (each.id, each.verdict, each.reason, each.answers, each.errors, each.to_dict(), str(each)) for each in results
    ]


def from_workers(*arguments, **options):
    with pytest.MonkeyPatch.context() as patch, ThreadPoolExecutor(1) as executor:
        patch.setattr(batch, "_CHUNK", 1)  # so that two records are many
        return list(clausewise.check_many(*arguments, executor=executor, **options))


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return write_ruleset(tmp_path_factory.mktemp("executors"), ECHO)


cells = st.sampled_from(["1 g", "2 g", "0,5 g", "<2 g", "0.5 ± 0.1 g", "2", None])
rows = st.lists(st.fixed_dictionaries({"mass": cells, "time": st.sampled_from(["13/04/2026 08:00", None])}), max_size=2)


@settings(max_examples=40)
@given(st.lists(st.fixed_dictionaries({"log": rows}), min_size=2, max_size=3), st.sampled_from(["en", "ru"]))
def test_mappings(rules, records, lang):
    options = {"lang": lang, "overrides": {"operator": "A"}}
    assert told(from_workers(records, rules, **options)) == told(clausewise.check_many(records, rules, **options))


@pytest.mark.parametrize("folder", ["markets", "formaldehyde-1988", "gost-r-56732"])
def test_records_with_bases_editions_table_files_and_several_rulesets(folder):
    assert told(from_workers(FIXTURES / folder)) == told(clausewise.check_many(FIXTURES / folder))


def test_the_rows_of_a_register(here):
    head = "id;ruleset;declared_class;perforator [mg/100 g]\n"
    write(here / "r.csv", head + "".join(f"B{n};formaldehyde-1988;E1;{n},5\n" for n in range(8, 12)) + "a;b;c;d;e")
    assert told(from_workers("r.csv")) == told(clausewise.check_many("r.csv"))


def test_workers_leave_the_garbage_collector_as_it_was(rules):
    before = gc.get_threshold()
    with ThreadPoolExecutor(4) as executor:
        assert len(list(clausewise.check_many([{"log": [{"mass": "1 g"}]}] * 300, rules, executor=executor))) == 300
    assert gc.get_threshold() == before


def test_no_file_is_read_later(here):
    write_ruleset(here, ECHO)
    many(here, 3)
    write(here / "many" / "log.csv", "mass [g]\n2\n")
    write(here / "many" / "filed.json", json.dumps({"log": "log.csv"}))
    expected = told(clausewise.check_many("many", "rules/own.yaml"))
    results = from_workers("many", "rules/own.yaml")
    assert [each.verdict for each in results] == ["pass", "pass", "fail", "fail"]
    shutil.rmtree("many")
    shutil.rmtree("rules")
    assert told(results) == told(pickle.loads(pickle.dumps(results))) == expected


@pytest.mark.parametrize(("count", "flags", "pools"), [(299, [], []), (300, [], [2]), (300, ["--jobs", "1"], [])])
def test_a_large_batch_uses_the_cores_unasked(here, monkeypatch, count, flags, pools):
    write_ruleset(here, ECHO)
    many(here, count)
    started = []
    monkeypatch.setattr(workers, "usable_cores", lambda: 2)
    monkeypatch.setattr(workers, "pool", lambda jobs: started.append(jobs) or ThreadPoolExecutor(jobs))
    results = cli("check", "many", *OWN, "--format=json", *flags).json["results"]
    assert started == pools
    assert [each["verdict"] for each in results] == (["pass", "pass", "fail"] * 100)[:count]


def test_but_goes_on_without_them_where_no_process_can_be_started(here, monkeypatch):
    write_ruleset(here, ECHO)
    many(here, 300)

    def refuse(self, count):
        raise OSError(11, "Resource temporarily unavailable")

    monkeypatch.setattr(workers, "usable_cores", lambda: 2)
    monkeypatch.setattr(workers._Workers, "start", refuse)
    assert len(cli("check", "many", *OWN, "--format=json").json["results"]) == 300
