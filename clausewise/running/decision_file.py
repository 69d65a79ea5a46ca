"""The file that `--decisions` names."""

from collections.abc import Collection

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.dossier.layers import input_file, read_document
from ..engine.result import Decision
from ..review.decisions.reading import read_decisions, record_key
from .settings import Given


class DecisionFile:
    def __init__(self, given: Given, today: str) -> None:
        store, name = given.opened()
        data = store.read(name)
        document, read_as = read_document(data, store.shown(name))
        self.file = input_file(store, name, data, read_as._replace(kind="decisions"))
        self._by_record: dict[tuple[str, str], list[Decision]] = {}
        for decision in (each for each in read_decisions(document, today) if each.ruling):
            self._by_record.setdefault(record_key(decision.record, decision.ruleset), []).append(decision)

    def given_to(self, audit: Audit) -> Audit:
        own = self._by_record.get(record_key(audit.id, audit.ruleset_id), ())
        return replace(audit, decisions=tuple(own), files=[*audit.files, self.file])

    def unmet(self, met: Collection[Decision]) -> list[Decision]:
        every = (decision for own in self._by_record.values() for decision in own)
        return sorted((each for each in every if each not in met), key=lambda each: each.place.line or 0)
