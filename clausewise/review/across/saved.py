"""What was found about a record among others, in a form that can be kept without those others."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from ...engine.audit.run import Run
from ...engine.audit.verdict import Audit
from ...engine.outcomes import CheckKind
from ...engine.problems import Place
from ...engine.result import ACROSS, AmongOthers, Amount, CheckInfo, Fact, Finding, Named
from ...reporters.wording.amounts import amount_text
from ...reporters.wording.language import speaking
from .marks import check_info, subject_named
from .questions import check_of, finding_of

_Arguments = dict[str, str | int]
_NAME = "name"  # the argument that names an entry


class SavedQuestion(Struct, frozen=True, omit_defaults=True):
    source: str
    ruleset: str
    check: str
    other: str
    reasons: tuple[tuple[str, _Arguments], ...] = ()  # none if the other answers it, as a qualification does
    place: Place | None = None
    other_place: Place | None = None
    is_imported: bool = False  # the other record is on another desk


def to_save(audit: Audit, found: AmongOthers) -> Iterator[SavedQuestion]:
    head = audit.source, audit.ruleset_id or ""
    for check in found.questions:
        for each in check.findings:
            reasons = tuple((x.code, {name: _plain(own) for name, own in x.arguments}) for x in each.reasons)
            yield SavedQuestion(*head, check.info.id, str(each.key[0]), reasons, each.place, each.other_place)
    yield from (SavedQuestion(*head, check, other) for check, other in found.qualified_by)


def _plain(argument: object) -> str | int:
    if isinstance(argument, Amount):
        with speaking("en"):
            return amount_text(argument)
    return argument.name if isinstance(argument, Named) else argument if isinstance(argument, int) else str(argument)


def among_others(run: Run, saved: Sequence[SavedQuestion]) -> AmongOthers:
    """Titles are the rules' own, and so in the language of this run."""
    by_check: dict[str, list[Finding]] = {}
    for each in (each for each in saved if each.reasons):
        reasons = tuple(_fact(run, *reason) for reason in each.reasons)
        by_check.setdefault(each.check, []).append(finding_of(each.other, reasons, each.place, each.other_place))
    checks = tuple(check_of(_check_info(run, name), findings) for name, findings in by_check.items())
    return AmongOthers(checks, tuple((each.check, each.other) for each in saved if not each.reasons))


def _check_info(run: Run, check: str) -> CheckInfo:
    rule = run.edition.across.get(check.removeprefix(ACROSS))
    return check_info(rule) if rule else CheckInfo(check, CheckKind.CONSISTENCY, "", "")


def _fact(run: Run, code: str, arguments: _Arguments) -> Fact:
    entry = run.edition.entries.get(str(arguments.get(_NAME)))
    return Fact(code, tuple({**arguments, **({_NAME: subject_named(run, entry)} if entry else {})}.items()))
