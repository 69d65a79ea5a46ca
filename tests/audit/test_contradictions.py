import pytest
from support import cli, statuses, write, write_ruleset

RULES = """
fields:
  whole: {unit: g, title: Whole%s}
  made: {type: date, title: Made}
  tested: {type: date, title: Tested}
tables: {parts: {title: Parts, columns: {mass: {unit: g, title: Mass}}}}
values:
  share: {formula: max(parts.mass) / whole, unit: "%%", headline: yes}
checks:
  some: {kind: validity, require: count(parts) >= 1}
%s
"""
GUARDS = """
  balance: {kind: consistency, title: The parts add up, require: sum(parts.mass) within whole ± 10 % * whole,
            advice: Where is the rest}
  order: {kind: consistency, require: made <= tested}
"""
RECORD = "ruleset: own\nwhole: %s g\nmade: 2026-01-01\ntested: 2026-02-01\nparts:\n- mass: 60 g\n- mass: 40 g\n"


def test_a_contradiction_is_inconclusive_and_no_flag_waives_it(bench):
    own = bench(RULES % ("", GUARDS))
    result = own.check(RECORD % 500, trust_stated=True, skip_documentation=True)
    assert (result.verdict, statuses(result, "balance")) == ("incomplete", ["inconclusive"])
    words = " ".join(str(result).split())
    assert all(each in words for each in ("Contradictions", ".yaml:6-7 against record.yaml:2", "Ask the lab: Where is"))


def test_without_its_inputs_it_does_not_apply(bench):
    result = bench(RULES % ("", GUARDS)).check({"parts": [{"mass": "1 g"}], "whole": "1 g"})
    assert (result.verdict, statuses(result, "order")) == ("pass", ["not_applicable"])


def test_what_is_trusted_is_listed_where_it_is_given(bench):
    own = bench(RULES % (", trusted: It is weighed once", ""))
    assert "It is weighed once: Whole" in str(own.check(RECORD % 100))
    assert own.check({"parts": [{"mass": "1 g"}]}).to_dict()["trusted"] == []


@pytest.mark.parametrize(
    ("trusted", "guards", "unguarded"),
    [
        ("", "", {"made", "tested", "whole", "parts", "parts.mass"}),
        (", trusted: It is weighed once", "", {"made", "tested", "parts", "parts.mass"}),
        ("", GUARDS, set()),
    ],
)
def test_slips_that_matter_and_go_unnoticed_are_listed(here, trusted, guards, unguarded):
    write_ruleset(here, RULES % (trusted, guards))
    write(here / "f" / "r.yaml", RECORD % 100 + "expect: {verdict: pass}")
    ran = cli("test", "f", "--ruleset-dir", "rules", "--slips")
    assert {line.split()[2] for line in ran.out.splitlines() if line.startswith("UNGUARDED")} == unguarded
    assert ran.code == bool(unguarded)
