"""What the tests share: small rulesets and records written on the spot, and the command line run in-process."""

import io
import json
import sys
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

import clausewise
from clausewise.cli import run

ROOT = Path(__file__).parents[1]
FIXTURES = ROOT / "fixtures"
COMMAND = [sys.executable, "-m", "clausewise"]
MASSES = {"pass": "1 g", "fail": "2 g", "incomplete": "<2 g", "error": "2"}
OWN = ("--ruleset", "rules/own.yaml")
HEAD = "format: 1\nid: own\ntitle: A test method\n"

# Every kind of input, each echoed by a value so that a test can see how it was read.
ECHO = """
fields:
  oven.temperature: {unit: degC, names: [температура]}
  concentration: {unit: mg/m3, min: 0}
  operator: {type: text}
tables:
  log:
    columns:
      time: {type: datetime, names: [время, 时间]}
      sample: {type: text, names: [образец, 样品]}
      temperature: {unit: degC, names: [температура, 温度]}
      humidity: {unit: "%", min: 0, max: 100 %, names: [влажность, 相对湿度]}
      mass: {unit: g, min: 0, names: [масса, 质量]}
values:
  oven_read: {formula: oven.temperature}
  concentration_read: {formula: concentration}
  operator_read: {formula: operator}
  log.time_read: {formula: time}
  log.sample_read: {formula: sample}
  log.temperature_read: {formula: temperature}
  log.humidity_read: {formula: humidity}
  log.mass_read: {formula: mass}
checks:
  light: {clause: "1", kind: requirement, each: log, require: "mass <= 1 [g]"}
"""


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(textwrap.dedent(text).lstrip("\n").encode(encoding))
    return path


def write_ruleset(folder, body):
    return write(folder / "rules" / "own.yaml", HEAD + textwrap.dedent(body))


def many(folder, count):
    for number in range(count):
        write(folder / "many" / f"{number:05}.json", json.dumps({"log": [{"mass": f"{number % 3} g"}] * 20}))


def values(result, name):
    """Each row's value, or its (low, high)."""
    assert not result.errors, result.errors
    return [(v.low, v.high) if v.value is None else v.value for v in result.values if v.name == name]


def read(result, column):
    return values(result, f"log.{column}_read")


def statuses(result, check):
    assert not result.errors, result.errors
    return [entry.status for entry in result.checks if entry.id == check]


def finding(result, check):
    return next(entry for entry in result.checks if entry.id == check)


def errors(result):
    assert result.verdict == "error"
    return [(error.code, error.location.rpartition("/")[2]) for error in result.errors]


def substance(result):
    """All that must not depend on how a record was saved."""
    assert not result.errors, result.errors
    checks = sorted((c.id, c.key, c.status) for c in result.checks)
    return result.verdict, result.edition, checks, sorted(result.values, key=lambda v: (v.name, v.key))


class Bench:
    """A folder with one ruleset."""

    def __init__(self, folder, body):
        self.folder, self.path = folder, write_ruleset(folder, body)
        self.ruleset = clausewise.load_ruleset(self.path)

    def check(self, record, **options):
        """A mapping, a path, or the text of a YAML file."""
        if isinstance(record, str):
            record = write(self.folder / "record.yaml", record)
        return clausewise.check(record, self.ruleset, root=self.folder, **options)

    def table(self, text, encoding="utf-8", name="log.csv", **mapping):
        write(self.folder / name, text, encoding)
        return self.check({"log": {"file": name, **mapping}})


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """Both streams, without the line wrapping."""
        return " ".join((self.out + self.err).split())


def cli(*arguments):
    streams = [io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2)]
    with redirect_stdout(streams[0]), redirect_stderr(streams[1]):
        code = run([str(argument) for argument in arguments])
    return Ran(code, *(stream.buffer.getvalue().decode() for stream in streams))
