"""A ruleset in another language. Beside a rule file `x.yaml`, the gettext catalogue `x.ru.po` has its Russian."""

import io
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from msgspec.structs import replace

from ..language.tree import Call, Constant, walk
from ..notes import SourceFile
from ..problems import Place, refusal, told
from .model import Check, Derived, Edition, Field, Ruleset, Table, rule_hash
from .shipped import shown_path

if TYPE_CHECKING:
    from babel.messages import Catalog

_Texts = Callable[[str], str]
_T = TypeVar("_T", Field, Table, Derived, Check)


def catalogue_path(rule_file: str, language: str) -> Path:
    return Path(rule_file).with_suffix(f".{language}.po")


def read_catalogue(path: Path) -> "Catalog":
    from babel.messages.pofile import PoFileError, read_po

    try:
        return read_po(io.BytesIO(path.read_bytes()), abort_invalid=True)
    except (OSError, PoFileError, ValueError) as error:
        message = told("the translation cannot be read: {error}", error=error)
        raise refusal("syntax", message, Place(shown_path(path)), "mend it, or remove it") from None


def translations_in(catalogue: "Catalog") -> dict[str, str]:
    """Without those that are empty, or marked as in doubt."""
    entries = (entry for entry in catalogue if entry.id and entry.string and not entry.fuzzy)
    return {each.id: each.string for each in entries if isinstance(each.id, str) and isinstance(each.string, str)}


def translated(ruleset: Ruleset, language: str) -> Ruleset:
    """What has no translation stays in English."""
    if language == "en":
        return ruleset
    paths = (catalogue_path(file.path, language) for file in reversed(ruleset.files))
    found = tuple(
        SourceFile(shown_path(path), rule_hash(path.read_bytes()), str(path)) for path in paths if path.is_file()
    )
    return _translated(ruleset, found) if found else ruleset


@lru_cache(maxsize=64)
def _translated(ruleset: Ruleset, files: tuple[SourceFile, ...]) -> Ruleset:
    known = {text: other for file in files for text, other in translations_in(read_catalogue(Path(file.path))).items()}
    return replace(_with_texts(ruleset, lambda text: known.get(text, text)), files=(*ruleset.files, *files))


def own_texts(ruleset: Ruleset, language: str) -> list[str]:
    """All that the catalogue beside its first file should hold: what no other of its files has translated."""
    found: dict[str, None] = {}
    _with_texts(ruleset, lambda text: found.setdefault(text) or text)
    others = (catalogue_path(file.path, language) for file in ruleset.files[1:])
    done = {text for path in others if path.is_file() for text in translations_in(read_catalogue(path))}
    return [text for text in found if text and text not in done]


def _with_texts(ruleset: Ruleset, other: _Texts) -> Ruleset:
    ruleset = replace(
        ruleset,
        title=other(ruleset.title),
        standard=other(ruleset.standard),
        covers=other(ruleset.covers),
        notice=other(ruleset.notice),
        verified=other(ruleset.verified),
        subject=other(ruleset.subject),
    )
    return replace(ruleset, editions=tuple(_edition(edition, other) for edition in ruleset.editions))


def _edition(edition: Edition, other: _Texts) -> Edition:
    def each(things: Mapping[str, _T], change: Callable[[_T, _Texts], _T]) -> dict[str, _T]:
        return {name: change(thing, other) for name, thing in things.items()}

    return replace(
        edition,
        fields={name: _field(field, other) if name != "date" else field for name, field in edition.fields.items()},
        tables=each(edition.tables, _table),
        values=each(edition.values, _value),
        checks=each(edition.checks, _check),
        charts={
            name: replace(
                chart,
                title=other(chart.title),
                x_title=other(chart.x_title),
                y_title=other(chart.y_title),
                trend_title=other(chart.trend_title),
            )
            for name, chart in edition.charts.items()
        },
        across={
            name: replace(rule, title=other(rule.title), advice=other(rule.advice))
            for name, rule in edition.across.items()
        },
        not_checked={clause: other(why) for clause, why in edition.not_checked.items()},
        reasons={why: other(why) for why in _reasons(edition)},
    )


def _field(field: Field, other: _Texts) -> Field:
    refused = tuple((unit, other(why)) for unit, why in field.spellings.refused_units)
    spellings = field.spellings._replace(refused_units=refused)
    return replace(field, title=other(field.title), trusted=other(field.trusted), spellings=spellings)


def _table(table: Table, other: _Texts) -> Table:
    columns = {name: _field(column, other) for name, column in table.columns.items()}
    return replace(table, title=other(table.title), trusted=other(table.trusted), columns=columns)


def _value(value: Derived, other: _Texts) -> Derived:
    return replace(value, title=other(value.title), reading=other(value.reading), field=_field(value.field, other))


def _check(check: Check, other: _Texts) -> Check:
    return replace(check, title=other(check.title), reading=other(check.reading), advice=other(check.advice))


def _reasons(edition: Edition) -> Iterator[str]:
    """Those of preconditions, and of `unknown`."""
    for rule in (*edition.values.values(), *edition.checks.values()):
        for node in (node for expression in rule.expressions() for node in walk(expression.tree)):
            if isinstance(node, Call) and node.function == "unknown" and isinstance(node.args[0], Constant):
                yield node.args[0].words
