"""Filled examples: the complete, synthetic fixtures of the shipped rulesets."""

from pathlib import Path

from ..engine.ruleset.model import Ruleset
from ..engine.ruleset.shipped import data_folder


def examples_of(ruleset: Ruleset) -> dict[str, Path]:
    folder = data_folder("examples", "fixtures") / ruleset.id
    return {path.stem: path for path in sorted(folder.glob("complete*.yaml"), key=lambda path: path.stem)}
