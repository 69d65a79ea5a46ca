"""What becomes of the files that are handed to a case."""

import hashlib
import posixpath
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from ..engine import limits
from ..engine.dossier.discovery import CASE_FILE
from ..engine.files.store import too_large
from ..engine.files.zips import Zip
from ..engine.problems import Place, quoted, refusal, told
from ..forms.workbook_form import case_asking
from ..running.case import CaseFile, Contents, Role

_ONLY_HASHED = (".pdf", ".png", ".jpg", ".jpeg", ".doc", ".docx")
_MAIN_FILES = (".xlsx", ".xlsm", ".xls", ".ods", ".yaml", ".yml", ".json", ".pdf")


class Drop(NamedTuple):
    name: str  # of the zip or the folder that holds it all, if one does
    folder: str  # with a slash, if that is a folder
    files: Sequence[CaseFile]  # named from within it
    data: Mapping[str, bytes]  # by hash
    asked_by: str = ""  # the uid of the case whose request is among them


def drop_of(handed: Sequence[tuple[str, bytes]], role: Role | None = None) -> Drop:
    """Each is a path and its content. A zip is unpacked."""
    if not handed:
        raise refusal("no-record", "no file was chosen", None, "choose a workbook, a record with its tables, or a zip")
    is_one_zip = len(handed) == 1 and _is_zip(handed[0][0])
    contents: dict[str, bytes] = {}
    for name, data in _unpacked(handed, is_one_zip):
        if posixpath.basename(name) == CASE_FILE:
            hint = "use “Import a case” on the first page, if you trust its options and decisions"
            raise refusal("usage", "this is a case that a desk has exported", Place(handed[0][0]), hint)
        if contents.setdefault(name, data) != data:
            message = told("two different files are called {name}", name=quoted(name))
            raise refusal("usage", message, None, "hand in the folders that hold them")
    folder = _home(contents)
    files, asked_by = [], ""
    for name, data in contents.items():
        asker = case_asking(data) if name.lower().endswith(".xlsx") else ""
        own: Role = role or ("answer" if asker else "attachment" if name.lower().endswith(_ONLY_HASHED) else "dossier")
        files.append(CaseFile(name.removeprefix(folder), hashlib.sha256(data).hexdigest(), own))
        asked_by = asked_by or asker
    name = posixpath.join(_safe(handed[0][0]) if is_one_zip else "", folder).rstrip("/")
    return Drop(
        name, folder, files, {x.sha256: data for x, data in zip(files, contents.values(), strict=True)}, asked_by
    )


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _safe(path: str) -> str:
    parts = path.encode(errors="replace").decode().replace("\\", "/").replace("\0", "").split("/")
    return "/".join(part for part in parts if part not in ("", ".", "..")) or "file"


def _unpacked(handed: Iterable[tuple[str, bytes]], is_one_zip: bool) -> Iterator[tuple[str, bytes]]:
    total = 0
    for path, data in handed:
        members: Iterable[tuple[str, bytes]] = [(path, data)]
        if _is_zip(path):
            store, within = Zip.of(data, path), "" if is_one_zip else f"{path[:-4]}/"
            members = ((within + name, store.read(name)) for name in store.names() if "__MACOSX/" not in name)
        for name, content in members:
            total += len(content)
            if len(content) > limits.FILE_BYTES:
                raise too_large(name)
            if total > limits.UNPACKED_BYTES:
                raise refusal("limit", "the upload is past the limit of 1 GB", Place(path), "send fewer at once")
            yield _safe(name), content


def _home(names: Iterable[str]) -> str:
    """The one folder that holds a whole dossier. One with only an instrument's exports is a part of a dossier."""
    splits = [name.partition("/") for name in names]
    if len({top for top, _, _ in splits}) != 1 or not all(slash for _, slash, _ in splits):
        return ""
    is_whole = any("/" in rest or rest.lower().endswith(_MAIN_FILES) for _, _, rest in splits)
    return f"{splits[0][0]}/" if is_whole else ""


def _as_revised(drop: Drop, kept: Collection[str]) -> Drop:
    """A new folder that holds nothing but namesakes of the case's files has their revisions."""
    tops = {file.name.partition("/")[0] + "/" for file in drop.files}
    inner = [replace(file, name=file.name.partition("/")[2]) for file in drop.files]
    is_new = len(tops) == 1 and not any(name.startswith(tuple(tops)) for name in kept)
    return drop._replace(files=inner) if is_new and all(file.name in kept for file in inner) else drop


def with_drop(contents: Contents, drop: Drop) -> Contents:
    """A file takes the place of one with its name, so a revised dossier replaces the one before. Answers add up."""
    kept = {file.name: file for file in contents.files}
    drop = _as_revised(drop, kept)
    is_first = not contents.files_as("dossier") and contents.entries is None
    is_the_same = drop.name == contents.name or any(file.name in kept for file in drop.files)
    for file in drop.files:
        name = file.name if is_first or is_the_same else drop.folder + file.name
        while file.role == "answer" and name in kept and kept[name].sha256 != file.sha256:
            name = "{} (+){}".format(*posixpath.splitext(name))
        kept[name] = replace(file, name=name)
    return replace(contents, name=drop.name if is_first and drop.name else contents.name, files=tuple(kept.values()))
