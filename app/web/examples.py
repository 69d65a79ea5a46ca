"""Filled examples: the complete, synthetic fixtures of the shipped rulesets."""

from importlib.resources import files
from pathlib import Path

from ..engine.ruleset.model import Ruleset


def examples_of(ruleset: Ruleset) -> dict[str, Path]:
    folder = Path(str(files("clausewise.examples"))) / ruleset.id
    return {path.stem: path for path in sorted(folder.glob("complete*.yaml"), key=lambda path: path.stem)}
