"""Filled examples: the complete, synthetic fixtures of the shipped rulesets."""

from pathlib import Path

from ..engine.quantities.cells import spelling_key
from ..engine.ruleset.model import Ruleset
from ..engine.ruleset.shipped import data_folder
from ..forms.glossary import choice_title
from ..reporters.wording.templates import say, with_aside


def examples_of(ruleset: Ruleset) -> dict[str, Path]:
    folder = data_folder("examples", "fixtures") / ruleset.id
    return {path.stem: path for path in sorted(folder.glob("complete*.yaml"), key=lambda path: path.stem)}


def example_titles(ruleset: Ruleset) -> dict[str, str]:
    """Each says which choice or entry it shows, if its file is named after one."""
    entries, titles = ruleset.editions[-1].fields.values(), {}
    for number, name in enumerate(examples := examples_of(ruleset), 1):
        word = spelling_key(name.partition("-")[2])
        shown = [choice_title(x, str(x.choices[word])) for x in entries if word in x.choices]
        shown += [x.title for x in entries if x.name == word]
        title = say("Filled example {number}", number=number) if len(examples) > 1 else say("Filled example")
        titles[name] = with_aside(title, shown[0] if shown else "")
    return titles
