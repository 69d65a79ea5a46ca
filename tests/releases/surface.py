"""All the names that a program or a saved file can depend on. `python surface.py` prints them, to pin a release."""

import inspect
import json
import re
from importlib import import_module
from pathlib import Path

import clausewise
from clausewise.authoring.schemas import report_schema
from clausewise.cli import COMMANDS
from clausewise.engine.language.aggregates import AGGREGATES
from clausewise.engine.language.checking.calls import SPECIAL
from clausewise.engine.language.functions import FUNCTIONS
from clausewise.engine.quantities.symbols import SYMBOLS
from clausewise.engine.ruleset.catalog import Catalog
from clausewise.engine.ruleset.keys import SECTIONS
from clausewise.web.routes import create_app


def api():
    yield "exports", clausewise.__all__
    for name in ("check", "check_many", "load_ruleset"):
        parameters = inspect.signature(getattr(clausewise, name)).parameters.values()
        yield (
            f"arguments of {name}",
            [
                each.name if each.kind is each.KEYWORD_ONLY else f"{at + 1}: {each.name}"
                for at, each in enumerate(parameters)
            ],
        )


def commands():
    for name in COMMANDS:
        options = import_module(f"clausewise.cli.{name}").command.params
        flags = [flag for option in options for flag in option.opts if flag.startswith("-")]
        choices = [f"{each.opts[0]} {choice}" for each in options for choice in getattr(each.type, "choices", ())]
        yield f"command {name}", flags + choices
    rules = create_app().url_map.iter_rules()
    yield "routes", [f"{method} {rule.rule}" for rule in rules for method in rule.methods & {"GET", "POST"}]


def json_keys(schema, path=""):
    for key, inner in schema.get("properties", {}).items():
        yield f"{path}{key}"
        yield from json_keys(inner, f"{path}{key}.")
    for inner in filter(None, [schema.get("items"), *schema.get("anyOf", ())]):
        yield from json_keys(inner, path)
    yield from (f"{path[:-1]} = {word}" for word in schema.get("enum", ()))


def error_codes():
    package = Path(clausewise.__file__).parent
    folders = {
        package,
        *(Path(import_module(f"clausewise.{name}").__file__).parent for name in ("engine", "reporters")),
    }
    source = "".join(path.read_text(encoding="utf-8") for folder in folders for path in folder.rglob("*.py"))
    raisers = r"refusal|Problem|Unreadable|complaint|complain|\bfault|Fault|refuse|warning"
    return re.findall(rf'(?:(?:{raisers})\(|Broken\.of\([^,]*,)\s*"([a-z-]+)",', source)


def language():
    yield from ((f"keys of {section}", keys) for section, keys in SECTIONS.items())
    yield "functions", [*FUNCTIONS, *AGGREGATES, *(usage.partition("(")[0] for usage in SPECIAL)]
    yield "units", SYMBOLS


def rulesets():
    catalog = Catalog()
    for ruleset in map(catalog.get, catalog.ids()):
        yield f"{ruleset.id}: ids", [ruleset.id, *ruleset.aliases]
        for edition in ruleset.editions:
            head = f"{ruleset.id} {edition.name or ''}".strip()
            fixed = {name for name, table in edition.tables.items() if table.constants is not None}
            inputs = [each for each in edition.entries.values() if not each.derived and each.table not in fixed]
            yield f"{head}: inputs", [each.name for each in inputs]
            yield f"{head}: other names", [f"{each.name} = {name}" for each in inputs for name in each.other_names]
            yield f"{head}: choices", [f"{each.name} = {choice}" for each in inputs for choice in each.choices]
            yield f"{head}: values", [f"{name} [{each.field.unit_text}]" for name, each in edition.values.items()]
            yield f"{head}: checks", edition.checks


def surface():
    reports = [("JSON keys", json_keys(report_schema())), ("error codes", error_codes())]
    return {part: sorted(set(names)) for part, names in (*api(), *commands(), *reports, *language(), *rulesets())}


if __name__ == "__main__":
    lines = [f"{json.dumps(part)}: {json.dumps(names, ensure_ascii=False)}" for part, names in surface().items()]
    print("{\n" + ",\n".join(lines) + "\n}")
