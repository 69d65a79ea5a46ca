"""Recomputes a JSON report from its files, and names what differs."""

import json
import os
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any

from .batch import Batch
from .checking import Given, Settings
from .engine.audit.result import Choices
from .engine.documents.decoding import decode
from .engine.problems import ClausewiseError, Place, refusal
from .engine.version import REPORT_FORMAT, VERSION
from .reporters import formats
from .reporters.report import Report

_LOOK_UPWARDS = 3
_FACTS = ("id", "edition", "verdict", "product_judged", "decision_rule", "conformity")
# Wording may improve between versions; everything is compared only if the version is the same.
_SUBSTANCE = {
    "checks": ("kind", "status", "missing"),
    "values": ("value", "low", "high", "unit", "origin", "uncertainty"),
}


def read_report(path: str) -> dict[str, Any]:
    try:
        report = json.loads(decode(Path(path).read_bytes(), path)[0])
    except OSError as error:
        raise refusal("no-file", f"cannot read the file: {error.strerror}", Place(path), "check the path") from None
    except (ValueError, RecursionError) as error:
        raise _no_report(path, str(error)) from None
    if not isinstance(report, dict) or not {"format", "paths", "options", "results", "rulesets"} <= report.keys():
        raise _no_report(path, "it lacks a report's keys")
    if report["format"] != REPORT_FORMAT:
        raise refusal("format", f"the report has format {report['format']}", Place(path), "update Clausewise")
    return report


def _no_report(path: str, why: str) -> ClausewiseError:
    return refusal(
        "not-a-report", f"this is not a Clausewise JSON report: {why}", Place(path), "make one with -o REPORT.json"
    )


class Verification:
    """`homes` are the folders that the report's paths are tried in, first to last."""

    def __init__(self, path: str, ruleset_dirs: tuple[str, ...] = (), dossier: str | None = None) -> None:
        self.path, self.report, self.ruleset_dirs = path, read_report(path), ruleset_dirs
        folder = Path(path).resolve().parent
        self.homes = [Path(dossier)] if dossier else [folder, *folder.parents[:_LOOK_UPWARDS]]
        self.anywhere = dossier is None
        self.found: dict[str, str] = {}
        self.lost: list[str] = []

    def differences(self) -> list[str]:
        try:
            again = self._recomputed()
            return [f"{name} cannot be found" for name in self.lost] or list(
                dict.fromkeys(_differences(self.report, again))
            )
        except (KeyError, TypeError, AttributeError, IndexError, ValueError) as error:
            raise _no_report(self.path, f"it is damaged ({error!r})") from None

    def _locate(self, written: str, is_dossier: bool = False) -> str:
        """Beside the report first: a copy must be judged by its own files, and not by the originals."""
        parts = [part for part in PurePosixPath(written.replace("\\", "/")).parts if part != "/"]
        for home in self.homes:
            candidates = [home.joinpath(*parts[start:]) for start in range(len(parts))]
            found = next((candidate for candidate in candidates if candidate.exists()), None)
            if found or (is_dossier and self._holds_inputs(home, written)):
                return self.found.setdefault(written, os.path.relpath(found or home))
        if self.anywhere and os.path.exists(written):
            return self.found.setdefault(written, written)
        self.lost.append(written)
        return written

    def _holds_inputs(self, folder: Path, written: str) -> bool:
        """Whether this is the dossier's own folder, under another name."""
        prefix = _label(written).removeprefix(".") if _label(written) == "." else f"{_label(written)}/"
        files = (file["file"] for result in self.report["results"] for file in result["inputs"])
        return any((folder / name.removeprefix(prefix)).is_file() for name in files if name.startswith(prefix))

    def _given(self, written: str, root: str | None) -> Given:
        if root:
            return Given(os.path.join(self.found.get(root, root), os.path.relpath(written, root)), _label(root))
        path = self._locate(written, is_dossier=True)
        if os.path.isfile(path) and path.lower().endswith(".zip"):
            return Given(path, written)
        return Given(path, _label(written if os.path.isdir(path) else os.path.dirname(written)))

    def _recomputed(self) -> dict[str, Any]:
        options = self.report["options"]
        if not self.report["paths"] or "<mapping>" in options["with"]:
            raise refusal(
                "not-a-report", "the report was not made from files alone", Place(self.path), "check the files"
            )
        root = options["root"] and self._locate(options["root"], is_dossier=True)
        settings = Settings(
            tuple(
                self._locate(name) if name.endswith((".yaml", ".yml")) or "/" in name else name
                for name in options["ruleset"]
            ),
            self.ruleset_dirs or tuple(map(self._locate, options["ruleset_dir"])),
            Choices(**{key: options[key] for key in Choices._fields}),
            tuple(self._given(name, None) for name in options["with"]),
            root,
            tuple(options["exclude"]),
        )
        sources = [
            self._given(path, None if path.lower().endswith(".zip") else options["root"])
            for path in self.report["paths"]
        ]
        if self.lost:
            return {}
        report = Report()
        for item in Batch(sources, settings, formats.Digest(frozenset(["json"]))):
            report.add(item)
        again: dict[str, Any] = json.loads(b"".join(formats.render(report, "json")))
        if options.get("only"):
            again["results"] = [
                each for each in again["results"] if [each["source"], each["ruleset"]] == options["only"]
            ]
        return again


def _label(folder: str) -> str:
    return os.path.normpath(folder).replace(os.sep, "/")


def _differences(report: dict[str, Any], again: dict[str, Any]) -> Iterator[str]:
    now = {each["id"]: each["files"] for each in again["rulesets"]}
    for ruleset in report["rulesets"]:
        hashes = [file["sha256"] for file in now.get(ruleset["id"], ())]
        changed = [file["file"] for file in ruleset["files"] if file["sha256"] not in hashes]
        yield from (f"the ruleset file {name} has changed" for name in changed if hashes)
        if hashes and not changed and len(hashes) != len(ruleset["files"]):
            yield f"the ruleset {ruleset['id']} has other files"
    listed = {each["id"] for each in report["rulesets"]}
    yield from (
        f"the report lacks the hashes of {each['ruleset']}"
        for each in again["results"]
        if each["ruleset"] in now.keys() - listed
    )
    results = {(each["source"], each["ruleset"]): each for each in again["results"]}
    for result in report["results"]:
        if other := results.get((result["source"], result["ruleset"])):
            yield from _result_differences(result, other, report["program"]["version"] == VERSION)
        else:
            yield f"{result['source']} no longer gives a result for {result['ruleset']}"
    for source, _ in sorted(
        results.keys() - {(each["source"], each["ruleset"]) for each in report["results"]}, key=str
    ):
        yield f"{source} gives a result that the report lacks"


def _result_differences(old: dict[str, Any], new: dict[str, Any], in_full: bool) -> Iterator[str]:
    source = old["source"]
    before, after = ({file["file"]: file["sha256"] for file in each["inputs"]} for each in (old, new))
    for name in {**before, **after}:
        if before.get(name) != after.get(name):
            change = "has changed" if name in after else "is gone, or no longer used"
            yield f"{name} {change if name in before else 'was not used before'}"
    found = [f"{key} was {old[key]} and is {new[key]}" for key in _FACTS if old[key] != new[key]]
    found += [f"{error['location']}: {error['message']}" for error in new["errors"] if not old["errors"]]
    for part, keys in _SUBSTANCE.items() if new["verdict"] != "error" else ():
        then, now = ({_name(entry): entry for entry in each[part]} for each in (old, new))
        for name in {**then, **now}:
            if name not in then or name not in now:
                found.append(f"{name} {'is not in the report' if name in now else 'no longer comes out'}")
                continue
            compared = (*keys, *now[name]) if in_full else keys
            if key := next((key for key in compared if then[name].get(key) != now[name].get(key)), None):
                found.append(f"{name}: {key} was {then[name].get(key)} and is {now[name].get(key)}")
        found += [f"its {part} are listed twice"] * (len(then) != len(old[part]))
    if in_full and not found and not old["errors"]:
        found = [
            f"its {key} differs"
            for key in new
            if key not in _SUBSTANCE and key != "inputs" and old.get(key) != new[key]
        ]
    yield from (f"{source}: {difference}" for difference in found)


def _name(entry: dict[str, Any]) -> str:
    key = f"[{'|'.join(map(str, entry['key']))}]" if entry["key"] else ""
    return f"the check {entry['id']}{key}" if "id" in entry else f"the value {entry['name']}{key}"
