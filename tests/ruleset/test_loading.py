import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import HEAD, cli, statuses, write, write_ruleset

import clausewise
from clausewise.engine.ruleset.cache import in_memory

EDITIONS = """
fields: {x: {type: number}}
checks:
  limit: {kind: requirement, require: x <= 10}
  old: {kind: validity, require: x > 0}
editions:
  2020: {from: 2020-01-01}
  2025:
    from: 2025-06-01
    checks: {limit: {require: x <= 5}, old: null}
"""


@pytest.mark.parametrize(
    ("entries", "edition", "verdict"),
    [
        ({"date": "2025-05-31"}, "2020", "pass"),
        ({"date": "2025-06-01"}, "2025", "fail"),
        ({}, "2025", "fail"),
        ({"date": "2025-05-31", "edition": "2020"}, "2020", "pass"),
        ({"date": "2025-06-01", "edition": "2020"}, "2020", "incomplete"),
        ({"edition": "2020"}, "2020", "incomplete"),
        ({"date": "2019-12-31"}, "2020", "incomplete"),
        ({"edition": "1999"}, None, "error"),
    ],
)
def test_the_submitter_does_not_choose_the_edition(bench, entries, edition, verdict):
    result = bench(EDITIONS).check({"x": 7, **entries})
    assert (result.edition, result.verdict) == (edition, verdict)


def test_the_checker_does(bench):
    assert bench(EDITIONS).check({"x": 7, "edition": "2025"}, edition=2020).verdict == "pass"


def extension(folder, body):
    return write(folder / "rules" / "strict.yaml", f"format: 1\nid: strict\ntitle: Strict\nextends: own.yaml\n{body}")


def test_an_extension_adds_to_every_edition(tmp_path):
    write_ruleset(tmp_path, EDITIONS)
    path = extension(tmp_path, "checks: {tight: {kind: requirement, require: x <= 2}}")
    result = clausewise.check({"x": 3, "date": "2021-01-01"}, path)
    assert [(check.id, check.status) for check in result.checks] == [
        ("limit", "pass"),
        ("old", "pass"),
        ("tight", "fail"),
    ]


@pytest.mark.parametrize(
    "body",
    [
        "checks: {each: {kind: advisory, require: x > 0}}",
        "fields: {x: {type: number, default: 1}}",
        "editions: {2030: {from: 2030-01-01}}",
        "tables: {t: {columns: {x: {type: number, default: 99}}}}",
        "values: {t.x: {formula: 99}}",
    ],
)
def test_an_extension_cannot_loosen_what_it_inherits(tmp_path, body):
    rules = "fields: {x: {type: number}}\ntables: {t: {columns: {y: {type: number}}}}\n"
    write_ruleset(tmp_path, rules + "checks: {each: {kind: requirement, each: t, require: y <= x}}")
    with pytest.raises(clausewise.ClausewiseError, match="extends-changes"):
        clausewise.load_ruleset(extension(tmp_path, body))


def test_an_included_files_when_holds_for_all_its_rules(tmp_path, bench):
    write(tmp_path / "rules" / "wet.yaml", 'when: method == "wet"\nchecks: {soak: {kind: validity, require: x > 1}}')
    rules = bench("include: [wet.yaml]\nfields: {method: {one_of: [wet, dry]}, x: {type: number}}")
    found = [statuses(rules.check({"x": 0, "method": method}), "soak")[0] for method in ("wet", "dry", None)]
    assert found == ["fail", "not_applicable", "inconclusive"]


def test_a_record_cannot_bring_its_own_rules(here):
    write(here / "dossier" / "own.yaml", HEAD + "checks: {it: {kind: validity, require: 1 > 0}}")
    write(here / "dossier" / "by-id.yaml", "ruleset: own")
    write(here / "dossier" / "by-file.yaml", "ruleset: own.yaml")
    results = cli("check", "dossier", "--format", "json").json["results"]
    assert [result["errors"][0]["code"] for result in results] == ["unknown-ruleset"] * 2


def test_a_folder_of_rulesets_cannot_replace_a_shipped_one(here):
    write(here / "rules" / "x.yaml", "format: 1\nid: eu-reach-77\ntitle: Lenient")
    assert clausewise.check({"ruleset": "eu-reach-77"}, ruleset_dirs=["rules"]).errors[0].code == "duplicate-ruleset"


def test_a_ruleset_answers_to_its_alias():
    assert clausewise.load_ruleset("OECD-313").id == "gost-33646"


def test_all_faults_are_found_in_one_run(tmp_path):
    path = write_ruleset(tmp_path, """\
        fields: {x: {unit: g, tolerence: 1}}
        values: {v: {formula: w}, w: {formula: v}}
        checks:
          a: {kind: validity, require: "x > 1 [m] and y > 0"}
    """)  # fmt: skip
    with pytest.raises(clausewise.ClausewiseError) as caught:
        clausewise.load_ruleset(path)
    found = [(problem.code, problem.place.line) for problem in caught.value.problems]
    assert found == [("unknown-key", 4), ("cycle", 5), ("unit-mismatch", 7), ("unknown-name", 7)]


@pytest.mark.parametrize(("depth", "loads"), [(99, True), (103, False), (5000, False)])
@pytest.mark.parametrize("shape", ["({})", "-{}", "abs({})", "{} + x"])
def test_expressions_may_be_a_hundred_levels_deep(tmp_path, shape, depth, loads):
    before, after = shape.split("{}")
    formula = f"{before * depth}x{after * depth}"
    path = write_ruleset(tmp_path, f"fields: {{x: {{type: number}}}}\nvalues: {{v: {{formula: {formula}}}}}")
    if loads:
        assert clausewise.check({"x": 1}, path).values
    else:
        with pytest.raises(clausewise.ClausewiseError, match="limit of 100 levels"):
            clausewise.load_ruleset(path)


WORDS = (
    "x m t.y t.y t t.k when_ 0 1 2.5 1e400 [g] [degC] % ( ( ) ) , + - * / ^ < <= == and or not in if then else "
    "within ± where sum( count( mean( round( min( max( given( slope( nth( previous( running_sum( stated( "
    "date( first_given( unknown( add_months( sqrt( with_uncertainty( 'a' [ ] t['a'].y this. record.x date true"
)


@settings(max_examples=400)
@given(st.text(max_size=30) | st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join))
def test_no_expression_raises_anything_but_our_own_error(tmp_path, text):
    quoted = '"' + "".join(f"\\U{ord(letter):08x}" for letter in text) + '"'
    rules = "fields: {x: {type: number}, m: {unit: g}}\n"
    rules += "tables: {t: {key: [k], order_by: y, columns: {k: {type: text}, y: {type: number}}}}"
    try:
        ruleset = clausewise.load_ruleset(write_ruleset(tmp_path, f"{rules}\nvalues: {{t.v: {{formula: {quoted}}}}}"))
    except clausewise.ClausewiseError as error:
        assert all(problem.place.line for problem in error.problems)
    else:
        assert (
            clausewise.check({"x": "<1", "m": "0 g", "t": [{"k": "a", "y": 0}]}, ruleset).to_dict()["verdict"]
            == "incomplete"
        )


class TestCache:
    RULES = "include: [part.yaml]\nfields: {x: {type: number}}"

    @pytest.fixture
    def cache(self, tmp_path, monkeypatch):
        monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path / "cache"))
        write(tmp_path / "rules" / "part.yaml", "checks: {it: {kind: validity, require: x < 5}}")
        self.path = write_ruleset(tmp_path, self.RULES)
        assert self.verdict() == "pass"
        return tmp_path / "cache"

    def verdict(self):
        in_memory.clear()
        return clausewise.check({"x": 3}, self.path).verdict

    def test_it_is_used(self, cache, monkeypatch):
        monkeypatch.setattr("clausewise.engine.ruleset.build.build_ruleset", None)
        assert self.verdict() == "pass"

    def test_a_change_to_an_included_file_is_seen(self, cache):
        part = self.path.with_name("part.yaml")
        before = part.stat()
        part.write_text(part.read_text().replace("5", "2"))
        os.utime(part, ns=(before.st_atime_ns, before.st_mtime_ns))
        assert clausewise.check({"x": 3}, self.path).verdict == "invalid"
        part.write_text(part.read_text().replace("2", "4"))
        assert self.verdict() == "pass"

    def test_damage_changes_nothing(self, cache):
        (entry,) = cache.iterdir()
        entry.write_bytes(entry.read_bytes().replace(b"validity", b"advisory"))
        assert self.verdict() == "pass"

    def test_nor_does_a_folder_that_cannot_be_made(self, cache, monkeypatch):
        monkeypatch.setenv("CLAUSEWISE_CACHE", str(self.path / "below-a-file"))
        assert self.verdict() == "pass"

    def test_a_folder_that_others_can_write_to_is_not_read(self, cache, monkeypatch):
        cache.chmod(0o777)
        loads = []
        monkeypatch.setattr("pickle.loads", loads.append)
        assert (self.verdict(), loads) == ("pass", [])


def test_the_cache_follows_an_include_whose_link_was_pointed_elsewhere(tmp_path):
    for limit in (1, 9):
        write(tmp_path / f"{limit}.txt", f"checks: {{it: {{kind: validity, require: x <= {limit}}}}}")
    path = write_ruleset(tmp_path, "include: [limit.yaml]\nfields: {x: {type: number}}")
    verdicts = []
    for limit in (9, 1):
        path.with_name("limit.yaml").unlink(missing_ok=True)
        path.with_name("limit.yaml").symlink_to(tmp_path / f"{limit}.txt")
        verdicts.append(clausewise.check({"x": 5}, path).verdict)
    assert verdicts == ["pass", "invalid"]
