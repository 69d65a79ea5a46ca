"""JUnit XML: a suite for each result, a case for each check.

An inconclusive check that keeps the verdict from `pass` is an error, because a skipped test looks green.
"""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, tostring

from ..engine.audit.findings import Finding
from ..engine.audit.result import Audit
from ..engine.audit.run import FAIL, INCONCLUSIVE, PASS, worst_of
from ..engine.version import VERSION
from .grouping import block
from .plain import NO_CERTIFICATE, visible
from .report import Report


def render(report: Report) -> Iterator[bytes]:
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="clausewise">\n'
    yield from report.streamed("junit")
    yield b"</testsuites>\n"


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    element = SubElement(parent, tag, {key: visible(value) for key, value in attributes.items()})
    element.text = "\n".join(map(visible, text.split("\n"))) or None
    return element


def piece(audit: Audit) -> bytes:
    name = f"{audit.source} [{audit.ruleset_id}]" if audit.ruleset_id else audit.source
    suite = Element("testsuite", name=visible(name))
    properties = _add(suite, "properties")
    hashes = [file[:2] for files in (audit.files, audit.ruleset.files if audit.ruleset else ()) for file in files]
    facts = {"verdict": audit.verdict, "program": f"clausewise {VERSION}", "statement": NO_CERTIFICATE}
    facts |= {"edition": audit.edition or "", "decision_rule": audit.decision_rule}
    facts |= {key: str(value).lower() for key, value in audit.choices._asdict().items() if isinstance(value, bool)}
    facts |= {"notice": audit.ruleset.notice, "verified": audit.ruleset.verified} if audit.ruleset else {}
    for key, value in (facts | {f"sha256 {file}": digest for file, digest in hashes}).items():
        if value:
            _add(properties, "property", name=key, value=value)
    verdict = _add(suite, "testcase", classname=name, name="verdict", file=audit.source)
    if audit.verdict != "pass":
        tag = "failure" if audit.verdict in ("fail", "invalid") else "error"
        _add(verdict, tag, "\n".join(map(str, audit.errors)), type=audit.verdict, message=audit.reason)
    for group in audit.groups:
        _outcome(_add(suite, "testcase", classname=name, name=group[0].heading.id, file=audit.source), audit, group)
    for key, tag in (("tests", "testcase"), ("failures", "*/failure"), ("errors", "*/error"), ("skipped", "*/skipped")):
        suite.set(key, str(len(suite.findall(tag))))
    return (tostring(suite, "unicode") + "\n").encode()


def _outcome(case: Element, audit: Audit, group: list[Finding]) -> None:
    heading, status = group[0].heading, worst_of([finding.status for finding in group])
    if status == PASS:
        return
    worst = [finding for finding in group if finding.status == status]
    found = block(worst, len(group), 50)
    text = "\n".join(
        " ".join(filter(None, [line.rows, line.text, line.place and f"({line.place})"])) for line in found.lines
    )
    if status == FAIL and heading.kind != "advisory":
        _add(case, "failure", text, type=heading.kind, message=worst[0].message)
    elif status == INCONCLUSIVE and audit.holds_back(heading.kind):
        _add(case, "error", text, type=INCONCLUSIVE, message=f"inconclusive: {worst[0].message}")
    else:
        _add(case, "skipped", message=f"{heading.kind}, {status.replace('_', ' ')}: {worst[0].message}")
