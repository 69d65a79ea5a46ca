"""What is wrong with an input, where, and how to mend it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Place(NamedTuple):
    """A file, and a line or a workbook cell in it. For a sum or a fit, it reaches to `last_line`."""

    file: str
    line: int | None = None
    column: int | None = None
    cell: str | None = None
    last_line: int | None = None

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}, {self.cell}"
        if self.last_line:
            return f"{self.file}:{self.line}-{self.last_line}"
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)


class Told(str):
    """A message in English that remembers its template and arguments, so that it can be said in another language."""

    template: str
    arguments: dict[str, object]


def told(template: str, /, **arguments: object) -> str:
    message = Told(template.format_map(arguments))
    message.template = template
    message.arguments = {name: x if isinstance(x, str | int | float) else str(x) for name, x in arguments.items()}
    return message


def marked(text: str) -> str:
    """Marks a text for the catalogues. It is translated where it is shown."""
    return text


@dataclass(frozen=True)
class Problem:
    """One fault. `code` is stable; `excerpt` holds an underlined expression, line by line."""

    code: str
    message: str
    place: Place | None = None
    hint: str = ""
    excerpt: tuple[str, ...] = ()
    severity: str = "error"
    # What the message says, for programs.
    cell: str = field(default="", compare=False)  # the text that cannot be read
    meant: str = field(default="", compare=False)  # the entry that an unknown name is probably a slip for
    table_file: str = field(default="", compare=False)  # the file concerned, where `place` is in its mapping
    mapping: Mapping[str, Any] | None = field(default=None, compare=False)  # one that would read that file

    @property
    def location(self) -> str | None:
        return str(self.place) if self.place else None

    def __str__(self) -> str:
        head = f"{self.severity}[{self.code}]  {self.message}"
        lines = [f"{self.place}  {head}" if self.place else head, *self.excerpt]
        if self.hint:
            lines.append(f"hint: {self.hint}")
        return "\n    ".join(lines)


class ClausewiseError(Exception):
    """Input that cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Unreadable(Exception):
    """A piece of text that is not what it should be. Whoever knows its place makes it a Problem."""

    def __init__(self, code: str, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.code, self.message, self.hint = code, message, hint

    def at(self, place: Place | None, subject: str = "", cell: str = "", table_file: str = "") -> Problem:
        message = told("{subject}: {message}", subject=subject, message=self.message) if subject else self.message
        return Problem(self.code, message, place, self.hint, cell=cell, table_file=table_file)


def refusal(code: str, message: str, place: Place | None = None, hint: str = "") -> ClausewiseError:
    return ClausewiseError([Problem(code, message, place, hint)])


def missing_extra(feature: str, extra: str, packages: str) -> ClausewiseError:
    hint = told(
        'run `pip install ".[{extra}]"` in the Clausewise folder, or `pip install {packages}`',
        extra=extra,
        packages=packages,
    )
    return refusal(
        "missing-extra", told("{feature} needs the extra clausewise[{extra}]", feature=feature, extra=extra), None, hint
    )


def quoted(text: object) -> str:
    """Users' text, short enough for a message."""
    shown = str(text)
    return f"'{shown}'" if len(shown) <= 60 else f"'{shown[:57]}...'"


def near_miss(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` is probably a typing slip for."""
    best: tuple[int, str] | None = None
    for name in known:
        length = len(name.rpartition(".")[2])
        allowed = 2 if length >= 8 else 1 if length >= 4 or "." in name else 0
        if abs(len(name) - len(word)) <= allowed:
            distance = _edit_distance(word.casefold(), name.casefold())
            if distance <= allowed and (best is None or distance < best[0]):
                best = distance, name
    return best[1] if best else None


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    from difflib import get_close_matches

    names = list(known)
    close = near_miss(word, names) or next(iter(get_close_matches(word[:100], names, 1, 0.7)), None)
    return told("did you mean {name}?", name=close) if close else otherwise


def _edit_distance(a: str, b: str) -> int:
    """Insertions, deletions, substitutions and swaps of neighbours."""
    older: list[int] = []
    above = list(range(len(b) + 1))
    for i, x in enumerate(a, 1):
        row = [i]
        for j, y in enumerate(b, 1):
            cost = min(above[j] + 1, row[-1] + 1, above[j - 1] + (x != y))
            if i > 1 and j > 1 and x == b[j - 2] and y == a[i - 2]:
                cost = min(cost, older[j - 2] + 1)
            row.append(cost)
        older, above = above, row
    return above[-1]
