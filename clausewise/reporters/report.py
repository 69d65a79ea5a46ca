"""What every format renders: the audits of one run, with how the run was made."""

import hashlib
import os
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import IO, Any, NamedTuple

from ..engine.audit.result import VERDICTS, Audit
from ..engine.record.discovery import Unused
from ..engine.ruleset.model import SourceFile
from ..engine.version import VERSION
from .summary import Market, Row, market_of

MOST_IN_FULL = 20  # past this many results, formats for people give the summary alone
_SPOOL_BYTES = 8 * 2**20


class About(NamedTuple):
    """What a report says of a ruleset, however few of its audits are kept."""

    id: str
    files: tuple[SourceFile, ...]
    notice: str
    titles: dict[str, str]  # of its checks


class Item(NamedTuple):
    """One audit, reduced to what the wanted formats need."""

    verdict: str
    pieces: dict[str, bytes]  # for formats that are streamed
    row: Row | None
    audit: Audit | None
    ruleset: About | None


def _now() -> str:
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    moment = time.gmtime(int(epoch) if epoch.isdecimal() and len(epoch) < 12 else None)
    return time.strftime("%Y-%m-%dT%H:%M:%SZ", moment)


class Spool:
    """Pieces in order: in memory while they are few, then in a nameless file."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []
        self._size = 0
        self._file: IO[bytes] | None = None

    def add(self, piece: bytes) -> None:
        self._pieces.append(piece)
        self._size += len(piece)
        if self._size > _SPOOL_BYTES:
            import tempfile

            self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115
            self._file.writelines(self._pieces)
            self._pieces, self._size = [], 0

    def __iter__(self) -> Iterator[bytes]:
        if self._file:
            self._file.seek(0)
            while block := self._file.read(2**20):
                yield block
        yield from self._pieces

    def __del__(self) -> None:
        if self._file:
            self._file.close()


@dataclass(eq=False)
class Report:
    paths: Sequence[str] = ()
    options: dict[str, Any] = field(default_factory=dict)
    verbose: bool = False
    created: str = field(default_factory=_now)
    verdicts: Counter[str] = field(default_factory=Counter)
    rows: list[Row] = field(default_factory=list)
    audits: list[Audit] = field(default_factory=list)
    unused: list[Unused] = field(default_factory=list)
    rulesets: dict[str, About] = field(default_factory=dict)
    spools: dict[str, Spool] = field(default_factory=dict)

    def add(self, item: Item) -> None:
        self.verdicts[item.verdict] += 1
        for name, piece in item.pieces.items():
            if name not in self.spools:
                self.spools[name] = Spool()
            self.spools[name].add(piece)
        if item.row:
            self.rows.append(item.row)
        if item.audit and len(self.audits) < MOST_IN_FULL:
            self.audits.append(item.audit)
        if item.ruleset:
            self.rulesets[item.ruleset.id] = item.ruleset

    def streamed(self, name: str, separator: bytes = b"") -> Iterator[bytes]:
        """A format's pieces. Each begins with the separator, which the first must lose."""
        for block in self.spools.get(name, ()):
            yield block.removeprefix(separator)
            separator = separator if not block else b""

    @property
    def in_full(self) -> list[Audit]:
        return self.audits if len(self.audits) == self.verdicts.total() else []

    @property
    def rule_files(self) -> list[SourceFile]:
        return list(dict.fromkeys(file for about in self.rulesets.values() for file in about.files))

    @property
    def notices(self) -> list[tuple[str, str]]:
        return [(about.id, about.notice) for about in self.rulesets.values() if about.notice]

    @property
    def counts(self) -> list[tuple[str, int]]:
        return [(verdict, self.verdicts[verdict]) for verdict in VERDICTS if self.verdicts[verdict]]

    @property
    def headline(self) -> str:
        counts = ", ".join(f"{count:,} {verdict}" for verdict, count in self.counts)
        return f"{self.verdicts.total():,} results: {counts}"

    @cached_property
    def markets(self) -> list[Market]:
        """For one record that is held to several rulesets."""
        audits = self.in_full
        return (
            [market_of(audit) for audit in audits]
            if len(audits) > 1 and len({each.source for each in audits}) == 1
            else []
        )

    @cached_property
    def id(self) -> str:
        """The same for the same inputs, rules, program and options."""
        inputs: object = [[file.sha256 for file in audit.files] for audit in self.in_full] or [
            row[1:] for row in self.rows
        ]
        rules = [file.sha256 for file in self.rule_files]
        choices = {key: value for key, value in self.options.items() if not isinstance(value, list) and key != "root"}
        return hashlib.sha256(ascii((VERSION, inputs, rules, choices)).encode()).hexdigest()[:16]

    @property
    def options_text(self) -> str:
        return options_text(self.options)


def options_text(options: dict[str, Any]) -> str:
    words = []
    for key, value in options.items():
        if key == "only" or not value:  # `only` is no option: it tells `verify` that this is one result of several
            continue
        for each in value if isinstance(value, list) else [value]:
            flag = f"--{key.replace('_', '-')}"
            words.append(flag if each is True else f"{flag} {each}")
    return " ".join(words)
