"""Acceptance records, synthetic unless they name a standard's own example.

Their expected numbers were computed apart from the product. The verdicts in `contradictions` are model-labelled.
"""

from pathlib import Path

import pytest
from support import cli

HERE = Path(__file__).parent
FOLDERS = sorted(path for path in HERE.iterdir() if path.is_dir() and path.name not in ("own-rulesets", "__pycache__"))


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda path: path.name)
def test_a_folder_of_cases(folder):
    ran = cli("test", folder, "--ruleset-dir", HERE / "own-rulesets")
    assert ran.code == 0, ran.out + ran.err
