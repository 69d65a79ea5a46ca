"""YAML to plain data. Every scalar stays text, so that NO, 0123 and 1:10 stay as typed."""

import re
from typing import Any

import yaml
from msgspec import Struct, field

from ... import limits
from ...problems import ClausewiseError, Place, Problem, quoted, refusal, told
from ..document import Document, Lines, Path

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_NO_KEY = object()


class _Open(Struct, eq=False):
    """A mapping or list whose end has not come yet."""

    data: Any
    path: Path
    anchor: str | None
    nodes_before: int
    key: Any = _NO_KEY
    height: int = 1
    merges: list[Any] = field(default_factory=list)


class _Builder:
    """Works from parser events, with no recursion, so that limits are met before any harm is done."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[Path, int] = {}
        self.blanks: set[Path] = set()
        self.problems: list[Problem] = []
        self.open = [_Open([], (), None, 0)]
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = self.aliased = self.line = 0

    def take(self, event: Any) -> None:
        kind = type(event)
        self.line = event.start_mark.line + 1
        if kind is yaml.ScalarEvent:
            is_key = type(self.open[-1].data) is dict and self.open[-1].key is _NO_KEY
            value = None if not event.style and event.value in _NULLS and not is_key else event.value
            self.nodes += 1
            if event.anchor:
                self.anchors[event.anchor] = value, 1, 0
            path = self.add(value)
            if value is None and not event.value:
                self.blanks.add(path)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            self.deepen(1)
            data: Any = {} if kind is yaml.MappingStartEvent else []
            self.open.append(_Open(data, self.add(data), event.anchor, self.nodes))
            self.nodes += 1
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self.close(self.open.pop())
        elif kind is yaml.AliasEvent:
            self.alias(event.anchor)

    def add(self, value: Any) -> Path:
        top = self.open[-1]
        if type(top.data) is list:
            path = (*top.path, len(top.data)) if len(self.open) > 1 else ()
            top.data.append(value)
            self.lines[path] = self.line
            return path
        if top.key is _NO_KEY:
            if not isinstance(value, str):
                raise self.refuse("syntax", "a key must be plain text", "put the value in quotes")
            if value in top.data:
                message = told(
                    "{value} is given twice, first on line {lines}",
                    value=quoted(value),
                    lines=self.lines[*top.path, value],
                )
                self.problems.append(Problem("duplicate-key", message, Place(self.file, self.line), "remove one"))
            top.key = value
            self.lines[(*top.path, value)] = self.line
            return top.path
        key, top.key = top.key, _NO_KEY
        if key == "<<":
            top.merges.append(value)
        else:
            top.data[key] = value
        return (*top.path, key)

    def close(self, done: _Open) -> None:
        for merge in done.merges:
            for other in merge if isinstance(merge, list) else [merge]:
                if not isinstance(other, dict):
                    raise self.refuse("syntax", "`<<` must merge a mapping", "check the alias")
                done.data.update({key: value for key, value in other.items() if key not in done.data})
        self.open[-1].height = max(self.open[-1].height, done.height + 1)
        if done.anchor:
            self.anchors[done.anchor] = done.data, self.nodes - done.nodes_before, done.height

    def alias(self, anchor: str) -> None:
        if anchor not in self.anchors:
            raise self.refuse(
                "syntax", told("the alias *{anchor} names nothing above it", anchor=anchor), "put the value in quotes"
            )
        value, size, height = self.anchors[anchor]
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.YAML_NODES:
            message = told("aliases expand past the limit of {count:,} nodes", count=limits.YAML_NODES)
            raise self.refuse("limit", message, "write the data out, or move it to a CSV file")
        self.deepen(height)
        self.open[-1].height = max(self.open[-1].height, height + 1)
        self.add(value)

    def deepen(self, levels: int) -> None:
        if len(self.open) - 1 + levels > limits.NESTING:
            raise self.refuse(
                "limit", told("nested past the limit of {nesting} levels", nesting=limits.NESTING), "flatten the data"
            )

    def refuse(self, code: str, message: str, hint: str) -> ClausewiseError:
        return ClausewiseError([*self.problems, Problem(code, message, Place(self.file, self.line), hint)])


def read_yaml(text: str, file: str) -> Document:
    builder = _Builder(file)
    try:
        for event in yaml.parse(text.removesuffix("\x1a"), Loader=_Loader):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):  # libyaml looks ahead, and may meet its own limit first
            builder.deepen(limits.NESTING + 1)
        line = error.problem_mark.line + 1 if error.problem_mark else None
        hint = "check the indentation (spaces, not tabs), and put quotes round text with : # > [ or { in it"
        if odd := re.search(r"^ *\t|:\xa0", text, re.MULTILINE):
            what = told("tab") if "\t" in odd[0] else told("no-break space")
            hint = told(
                "line {count} has a {what} where YAML needs plain spaces",
                count=text.count(chr(10), 0, odd.start()) + 1,
                what=what,
            )
        raise refusal(
            "syntax", told("this is not valid YAML: {problem}", problem=error.problem), Place(file, line), hint
        ) from None
    except (yaml.YAMLError, UnicodeError):
        bad = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text)
        place = Place(file, text.count("\n", 0, bad.start()) + 1 if bad else None)
        raise refusal("syntax", "the file holds a control character", place, "remove it") from None
    documents = [document for document in builder.open[0].data if document is not None]
    if len(documents) > 1:
        raise builder.refuse("syntax", "the file holds several YAML documents", "keep one in each file")
    if builder.problems:
        raise ClausewiseError(builder.problems)
    return Document(file, documents[0] if documents else None, Lines(file, builder.lines), frozenset(builder.blanks))
