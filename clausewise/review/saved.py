"""Opens a saved report: JSON, or a PDF that has it attached."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..engine.files.text.decoding import decode
from ..engine.problems import ClausewiseError, Place, refusal
from ..engine.version import REPORT_FORMAT


def is_report(path: str) -> bool:
    """As against a record, a folder or a zip."""
    if is_pdf(path):
        return True
    try:
        data = _content(path) if path.lower().endswith(".json") else None
    except ClausewiseError:
        return False
    return isinstance(data, dict) and {"format", "program"} <= data.keys() and "ruleset" not in data


def is_pdf(path: str) -> bool:
    return path.lower().endswith(".pdf") and Path(path).is_file()


def read_report(path: str) -> dict[str, Any]:
    report = _content(path)
    if not isinstance(report, dict) or not {"format", "paths", "options", "results", "rulesets"} <= report.keys():
        raise _no_report(path, "it lacks a report's keys")
    if report["format"] != REPORT_FORMAT:
        raise refusal("format", f"the report has format {report['format']}", Place(path), "update Clausewise")
    return report


def _content(path: str) -> Any:
    try:
        data = Path(path).read_bytes()
        if is_pdf(path):
            from .saved_pdf import attached_report

            data = attached_report(data, path)
        return json.loads(decode(data, path)[0])
    except OSError as error:
        raise refusal("no-file", f"cannot read the file: {error.strerror}", Place(path), "check the path") from None
    except (ValueError, RecursionError) as error:
        raise _no_report(path, str(error)) from None


@contextmanager
def relying_on(path: str) -> Iterator[None]:
    """Anyone may have edited the report, so any of its keys may be gone, or hold something else."""
    try:
        yield
    except (KeyError, TypeError, AttributeError, IndexError, ValueError) as error:
        raise _no_report(path, f"it is damaged ({error!r})") from None


def _no_report(path: str, why: str) -> ClausewiseError:
    return refusal(
        "not-a-report", f"this is not a Clausewise JSON report: {why}", Place(path), "make one with -o REPORT.json"
    )
