"""Where the limit of a requirement comes from, if not from the standard."""

from collections.abc import Iterator, Sequence

from ..language.tree import Aggregate, Call, Choice, InOrder, Lookup, Node, Reference
from ..problems import Place
from ..quantities.unknown import Unknown
from ..result import LimitOrigin, Read
from .probe import Probe

_FROM_DATA = LimitOrigin("data")


def limit_origin(probe: Probe, limits: Sequence[Node]) -> LimitOrigin | None:
    """What only picks among the standard's limits, such as a type of product, does not set one."""
    found = [origin for node in limits for origin in _origins(probe, node, set())]
    return _FROM_DATA if _FROM_DATA in found else next(iter(found), None)


def _origins(probe: Probe, node: Node, seen: set[Read]) -> Iterator[LimitOrigin]:
    if isinstance(node, Reference | Lookup):
        if (read := probe.read_by(node)) and read not in seen:
            seen.add(read)
            yield from _of_entry(probe, read, seen)
    elif isinstance(node, Aggregate | InOrder):
        yield from [_FROM_DATA] if probe.edition.tables[node.table].constants is None else []
    else:
        for part in _taken(probe, node):
            yield from _origins(probe, part, seen)


def _taken(probe: Probe, node: Node) -> Sequence[Node]:
    if isinstance(node, Choice):
        return [branch] if (branch := probe.branch(node)) else node.args[1:]
    if isinstance(node, Call) and node.function == "first_given":
        return [arg for arg in node.args if not isinstance(probe.value(arg), Unknown)][:1]
    return node.args


def _of_entry(probe: Probe, read: Read, seen: set[Read]) -> Iterator[LimitOrigin]:
    run, edition = probe.run, probe.edition
    entry, value = edition.entries[read.name], edition.values.get(read.name)
    table = edition.tables.get(entry.table or "")
    if value and read.row not in run.stand_ins.get(read.name, ()):
        if not probe.is_deep and read.row in run.rows(value.table):
            with probe.inside(read):
                yield from list(_origins(probe, value.formula.tree, seen))
    elif table and table.constants is not None:
        return
    elif read.row not in run.state.stated.get(read.name, ()):
        yield LimitOrigin("default")
    elif entry.chosen or (table and table.chosen):
        yield _set_at(probe, run.place(*read))
    else:
        yield _FROM_DATA


def _set_at(probe: Probe, place: Place | None) -> LimitOrigin:
    record, file = probe.run.record, place.file if place else ""
    if any(change.place and change.place.file == file for change in record.overrides):
        return LimitOrigin("checker", place)
    is_laid = any(each.name == file and each.read_as.kind == "layout" for each in record.files)
    return LimitOrigin("layout" if is_laid else "record", place)
