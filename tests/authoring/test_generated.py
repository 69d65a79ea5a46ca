import json

import jsonschema
import pytest
import yaml
from support import FIXTURES, ROOT

from clausewise.authoring.generated import generated_files


def schema(name):
    return json.loads((ROOT / "docs" / "schemas" / f"{name}.json").read_text(encoding="utf-8"))


def as_an_editor_sees(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))


def test_generated_pages_and_schemas_are_fresh():
    files = generated_files()
    stale = [
        name
        for name, text in files.items()
        if not (ROOT / name).exists() or (ROOT / name).read_text(encoding="utf-8") != text
    ]
    left_over = {
        path.relative_to(ROOT).as_posix()
        for path in (*ROOT.glob("docs/rulesets/*"), *ROOT.glob("docs/schemas/**/*.json"))
    }
    assert (stale, left_over - files.keys()) == ([], set()), "run `make docs`"


def test_the_ruleset_schema_takes_every_shipped_file_and_refuses_a_slip():
    validator = jsonschema.Draft7Validator(schema("ruleset"))
    for path in (ROOT / "rulesets").rglob("*.yaml"):
        validator.validate(as_an_editor_sees(path))
    assert not validator.is_valid({"format": 1, "id": "a", "title": "b", "checks": {"c": {"kind": "validty"}}})


@pytest.mark.parametrize("record", sorted(FIXTURES.glob("[!m]*/complete*.yaml")), ids=str)
def test_record_schemas_take_the_complete_records(record):
    jsonschema.validate(as_an_editor_sees(record), schema(f"records/{record.parent.name}"))


def test_a_record_schema_refuses_a_bare_number():
    assert not jsonschema.Draft7Validator(schema("records/gost-r-56732")).is_valid({"air_speed": 13})
