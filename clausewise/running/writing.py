"""Writes files so that no input is lost, none is seen half written, and old and new are never mixed."""

import contextlib
import os
from collections.abc import Callable, Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

from ..engine.dossier.discovery import has_record_sheet
from ..engine.dossier.extent import is_in_dossier
from ..engine.problems import ClausewiseError, Place, refusal, told
from ..reporters.own_reports import began_as_a_report, is_own_report


def refuse_inputs(paths: Iterable[str | Path], inputs: Collection[str]) -> None:
    for path in filter(os.path.exists, paths):
        target = os.stat(path)
        if any(os.path.samestat(os.stat(each), target) for each in filter(os.path.exists, inputs)):
            message = "this is an input, and inputs are never changed"
            raise refusal("overwrite", message, Place(str(path)), "choose another name")


def refuse_filled_in(output: str) -> None:
    if Path(output).exists():
        message = "the file exists, and may have been filled in"
        raise refusal("overwrite", message, Place(output), "pass --force to replace it")


def refuse_one_name(paths: Iterable[Path]) -> None:
    """Windows and macOS do not tell letter case apart."""
    seen: set[str] = set()
    for path in paths:
        if (name := os.path.realpath(path).casefold()) in seen:
            message = "this name is given to two of the files that are to be written"
            raise refusal("overwrite", message, Place(str(path)), "choose another name")
        seen.add(name)


def refuse_dossier_files(paths: Iterable[Path], given: Iterable[str], options: Mapping[str, Any]) -> None:
    """Among a dossier's files and records, only an earlier report that nobody has changed may be replaced."""
    named = [Path(each) for each in (*given, *options.get("with", ()), options.get("root")) if each]
    for path in (path for path in paths if path.is_file() and path.stat().st_size):
        try:
            if not is_in_dossier(path, named) and not _is_a_record(path) and not began_as_a_report(path):
                continue
            is_ours = is_own_report(path)
        except OSError as error:
            raise _cannot_write(path, error) from None
        if not is_ours and began_as_a_report(path):
            message = "this report was signed or changed since Clausewise wrote it"
            raise refusal("overwrite", message, Place(str(path)), "choose another name, or move the file away")
        if not is_ours:
            message = "this file is part of the dossier, and is no report as Clausewise wrote it"
            raise refusal("overwrite", message, Place(str(path)), "choose another name, or move the file away")


def _is_a_record(path: Path) -> bool:
    """Such as the workbook that a lab has filled in, wherever it lies."""
    try:
        return path.suffix.lower() == ".xlsx" and has_record_sheet(path.read_bytes(), path.name)
    except ClausewiseError:
        return False


def write_files(contents: Mapping[Path, Callable[[], Iterable[bytes]]]) -> None:
    """All are written beside their targets first. Then all are put in place, or none."""
    drafts: dict[Path, Path] = {}
    try:
        for path, blocks in contents.items():
            drafts[path] = _beside(path, "part")
            _write_draft(path, drafts[path], blocks)
        _put_in_place(drafts)
    finally:
        _remove(drafts.values())


def _write_draft(path: Path, draft: Path, blocks: Callable[[], Iterable[bytes]]) -> None:
    try:
        if path.exists() and not path.is_file():
            raise refusal("cannot-write", "this is not an ordinary file", Place(str(path)), "choose another name")
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.writelines(blocks())
    except OSError as error:
        raise _cannot_write(path, error) from None


def _put_in_place(drafts: dict[Path, Path]) -> None:
    backups = {path: _beside(path, "old") for path in list(drafts)[:-1] if path.exists()}
    placed: list[Path] = []
    path = Path()
    try:
        for path, backup in backups.items():
            import shutil

            shutil.copy2(path, backup)
        for path, draft in drafts.items():
            os.replace(draft, path)
            placed.append(path)
    except BaseException as error:
        for each in placed if len(placed) < len(drafts) else ():
            _take_back(each, backups.get(each))
        if isinstance(error, OSError):
            raise _cannot_write(path, error) from None
        raise
    finally:
        _remove(backups.values())


def _take_back(path: Path, backup: Path | None) -> None:
    with contextlib.suppress(OSError):
        if backup:
            os.replace(backup, path)
        else:
            path.unlink()


def _beside(path: Path, ending: str) -> Path:
    return path.with_name(f".{path.name[:50]}.{os.urandom(4).hex()}.{ending}")


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError):
            path.unlink()


def _cannot_write(path: Path, error: OSError) -> ClausewiseError:
    if isinstance(error, PermissionError) and os.path.isfile(path):
        message = "cannot write the file: it is open in another program, such as Excel, or is read-only"
        return refusal("cannot-write", message, Place(str(path)), "close it and try again; no file was changed")
    hint = "check the folder, its permissions and the free space"
    return refusal(
        "cannot-write",
        told("cannot write the file: {reason}", reason=error.strerror or error),
        Place(str(path)),
        hint,
    )
