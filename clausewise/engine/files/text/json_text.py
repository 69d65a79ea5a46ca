"""JSON to plain data. Numbers keep their digits; lines are only worked out when someone asks for one."""

import json
from typing import Any

from ... import limits
from ...patterns import regex
from ...problems import ClausewiseError, Place, Problem, quoted, refusal, told
from ...quantities.spelling import POINTS_AS_GROUPING, MachineNumber
from ..document import Document, Lines, Path

_TOKENS = regex(r'"(?:[^"\\]++|\\.)*+"|[][{},\n]|[^\s"{}\[\],:]+')
_NO_MARKS = bytes(set(range(256)) - set(b"[]{}:."))

# Only beside a number that is typed with other marks does it matter which ones a program stored.
_COMMA_IN_NUMBER = regex(r",[0-9]")
_KEY_END = regex(r'"\s*:')
_MARKING, _PLAIN = (
    json.JSONDecoder(parse_float=kind, parse_int=kind, parse_constant=str) for kind in (MachineNumber, str)
)


class _LazyLines:
    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.lines: Lines | None = None

    def __call__(self, path: Path) -> Place:
        if self.text.find("\n") in (-1, len(self.text) - 1):
            return Place(self.file, 1)
        self.lines = self.lines or Lines(self.file, _scan(self.text, self.file))
        return self.lines(path)


def read_json(text: str, file: str) -> Document:
    marks = text.encode(errors="replace").translate(None, _NO_MARKS)  # far quicker to search than the text
    try:
        if _may_be_deep(marks.translate(None, b":.")):
            _scan(text, file)
        has_commas = "\\" in text or "，" in text or _COMMA_IN_NUMBER.search(text)
        data = (_MARKING if has_commas or (b".." in marks and POINTS_AS_GROUPING.search(text)) else _PLAIN).decode(text)
        keys = _count_keys(data)
        if keys != marks.count(b":") and keys != len(_KEY_END.findall(text)):
            _scan(text, file)  # a key may have been given twice
    except RecursionError:
        message = told("nested past the limit of {nesting} levels", nesting=limits.NESTING)
        raise refusal("limit", message, Place(file), "flatten the data") from None
    except json.JSONDecodeError as error:
        hint = "check the commas, quotes and brackets there"
        raise refusal(
            "syntax", told("this is not valid JSON: {reason}", reason=error.msg), Place(file, error.lineno), hint
        ) from None
    return Document(file, data, _LazyLines(text, file))


def _count_keys(data: Any) -> int:
    """Never more than there are. Does not look inside rows, which hold no mappings in an ordinary record."""
    if type(data) is dict:
        return len(data) + sum([_count_keys(inner) for inner in data.values() if type(inner) is not str])
    return sum(map(len, data)) if type(data) is list and set(map(type, data)) == {dict} else 0


def _may_be_deep(brackets: bytes) -> bool:
    """Peels innermost brackets a few times; ordinary records are used up by then."""
    for _ in range(8):
        brackets = brackets.replace(b"{}", b"").replace(b"[]", b"")
        if len(brackets) < limits.NESTING - 16:
            return False
    return True


def _scan(text: str, file: str) -> dict[Path, int]:
    """The line of each key and item. Refuses duplicate keys and deep nesting."""
    lines: dict[Path, int] = {}
    problems = []
    path: list[Any] = []  # for each open bracket: the index, the key, or None while a key is awaited
    line = 1
    for token in _TOKENS.findall(text):
        if token == "\n":
            line += 1
        elif token in "]}":
            del path[-1:]
        elif token == ",":
            path[-1:] = [path[-1] + 1 if path and isinstance(path[-1], int) else None]
        elif path and path[-1] is None and token not in "[{":
            path[-1] = _key(token)
            if tuple(path) in lines:
                message = told(
                    "{path} is given twice, first on line {lines}", path=quoted(path[-1]), lines=lines[tuple(path)]
                )
                problems.append(Problem("duplicate-key", message, Place(file, line), "remove one"))
            lines[tuple(path)] = line
        else:
            lines.setdefault(tuple(path), line)
            if token in "[{":
                path.append(0 if token == "[" else None)
            if len(path) > limits.NESTING:
                message = told("nested past the limit of {nesting} levels", nesting=limits.NESTING)
                raise refusal("limit", message, Place(file, line), "flatten the data")
    if problems:
        raise ClausewiseError(problems)
    return lines


def _key(token: str) -> str:
    try:
        return str(json.loads(token)) if "\\" in token else token[1:-1]
    except ValueError:
        return token
