"""Keeps gettext catalogues in step with the texts that they translate: the program's own, and a ruleset's."""

import ast
import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import write_po

from ..engine.ruleset.translation import read_catalogue
from ..reporters.wording.language import CATALOGUES, LANGUAGES

Text = str | tuple[str, str]  # with its plural

_PACKAGE = Path(__file__).parents[1]
# Messages for rule authors stay in English.
_READERS_MEET = (
    *("engine/problems.py", "engine/ruleset/catalog.py", "engine/ruleset/model.py", "engine/explain/traces.py"),
    *(f"engine/{folder}/**/*.py" for folder in ("files", "tables", "dossier", "record", "quantities", "audit")),
    *("reporters/**/*.py", "forms/*.py", "web/*.py", "running/batch.py", "running/checker.py", "running/writing.py"),
    *("authoring/reference.py", "cli/rulesets.py", "cli/template.py", "cli/layout.py", "drafting/*.py"),
    *(
        "review/decisions/*.py",
        "review/compare/*.py",
        "running/decision_draft.py",
        "running/letterhead_file.py",
        "running/case*.py",
        "running/exported.py",
        "archive/*.py",
        "cli/check.py",
        "cli/compare.py",
    ),
)
_TEXT_ARGUMENTS = {
    **dict.fromkeys(("say", "told", "marked"), (0,)),
    **dict.fromkeys(("Problem", "refusal"), (1, 3)),
    **dict.fromkeys(("Unreadable", "refuse", "complain"), (1, 2)),
    "of": (2, 3),
    "did_you_mean": (2,),
    "abort": (1,),
}


def program_texts() -> list[Text]:
    found: list[Text] = []
    for path in sorted({path for pattern in _READERS_MEET for path in _PACKAGE.glob(pattern)}):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        found += (text for node in ast.walk(tree) for text in _used_in(node))
        if path.parent.name == "wording" and path.stem not in ("language", "conventions"):
            tables = (node.value for node in tree.body if isinstance(node, ast.Assign | ast.AnnAssign) and node.value)
            found += (text for table in tables for text in _listed_in(table, False))
    for path in sorted(_PACKAGE.glob("*/templates/*.html")):
        found += re.findall(r'say\("([^"]*)"', path.read_text(encoding="utf-8"))
    return list(dict.fromkeys(filter(None, found)))


def _written(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_written(node.body), *_written(node.orelse))
    elif isinstance(node, ast.BoolOp):
        yield from (text for value in node.values for text in _written(value))


def _used_in(node: ast.AST) -> Iterator[Text]:
    if isinstance(node, ast.Call):
        name = getattr(node.func, "attr", None) or getattr(node.func, "id", "")
        if name == "counted":
            yield from zip(*map(_written, node.args[:2]), strict=True) if len(node.args) > 2 else ()
        yield from (
            text for at in _TEXT_ARGUMENTS.get(name, ()) for arg in node.args[at : at + 1] for text in _written(arg)
        )
    elif isinstance(node, ast.Assign):
        targets, values = (
            each.elts if isinstance(each, ast.Tuple) else [each] for each in (node.targets[0], node.value)
        )
        for target, value in zip(targets, values, strict=False):
            yield from _written(value) if getattr(target, "id", "") in ("message", "hint") else ()


def _listed_in(node: ast.expr, is_in_a_mapping: bool) -> Iterator[Text]:
    """In a mapping, a pair is a text with its plural."""
    if isinstance(node, ast.Dict):
        yield from (text for value in node.values for text in _listed_in(value, True))
    elif isinstance(node, ast.Tuple) and is_in_a_mapping:
        one, many = (next(_written(each)) for each in node.elts)
        yield one, many
    elif isinstance(node, ast.Tuple):
        yield from (text for each in node.elts for text in _listed_in(each, False))
    else:
        yield from _written(node)


def updated(path: Path, texts: Iterable[Text], language: str, project: str) -> bytes:
    """The catalogue with an entry for each text. A translation of a text that has changed is kept, marked fuzzy."""
    wanted = Catalog()
    for text in texts:
        wanted.add(text)
    catalogue = read_catalogue(path) if path.exists() else Catalog(locale=language, fuzzy=False)
    catalogue.update(wanted, update_creation_date=False)
    for entry in catalogue:
        entry.flags.discard("python-format")
    buffer = io.BytesIO()
    write_po(buffer, catalogue, width=120, omit_header=True, ignore_obsolete=True, no_location=True)
    head = (
        f"Project-Id-Version: {project}",
        f"Language: {language}",
        f"Plural-Forms: {catalogue.plural_forms}",
        "Content-Type: text/plain; charset=utf-8",
    )
    lines = "".join(f'"{line}\\n"\n' for line in head)
    return f'msgid ""\nmsgstr ""\n{lines}\n'.encode() + buffer.getvalue().rstrip() + b"\n"


if __name__ == "__main__":
    for code in LANGUAGES.keys() - {"en"}:
        target = CATALOGUES / f"{code}.po"
        target.write_bytes(updated(target, program_texts(), code, "clausewise"))
