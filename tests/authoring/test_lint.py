from pathlib import Path

import pytest
from support import cli

BAD = Path(__file__).parent / "bad_rulesets"


@pytest.mark.parametrize("code", sorted(path.stem for path in BAD.glob("*.yaml")))
def test_each_code_has_a_bad_ruleset_and_its_message(monkeypatch, code):
    monkeypatch.chdir(BAD)
    ran = cli("lint", f"{code}.yaml")
    assert ran.out == (BAD / f"{code}.txt").read_text(encoding="utf-8")
    assert (ran.code, cli("lint", "--strict", f"{code}.yaml").code) == (
        (2, 2) if f"error[{code}]" in ran.out else (0, 1)
    )
    assert f"[{code}]" in ran.out
