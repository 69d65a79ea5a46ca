"""Sorts the files of a folder or zip into records and the rest."""

import contextlib
import os
import posixpath
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch
from typing import Any

from msgspec import Struct, field

from ..files.store import Folder, Store
from ..notes import UnusedFile
from ..problems import ClausewiseError, Place, refusal, told
from .layers import TEXT_SUFFIXES, Layer, read_layer

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
EXCLUDED = "excluded"
CASE_FILE = "clausewise-case.json"  # in a case that a desk has exported
_LITTER = ("~$", ".~lock.", "._", ".ds_store", "thumbs.db", "desktop.ini")  # what office programs and systems leave
LETTERHEAD_KEYS = ("body", "address", "accreditation", "logo", "client", "auditor", "reviewer")
_RULE_KEYS = {
    "fields",
    "tables",
    "values",
    "checks",
    "charts",
    "vocabularies",
    "scales",
    "not_checked",
    "include",
    "extends",
}


class Dossier(Struct, eq=False):
    """One path that was given. `named` means a single file, which must then be a record or a register."""

    store: Store
    named: bool
    documents: list[str] = field(default_factory=list)  # may be records
    others: list[str] = field(default_factory=list)  # tables, registers and whatever else
    set_aside: list[UnusedFile] = field(default_factory=list)
    holds_zips: bool = False
    folder: str = ""  # in the store

    @property
    def files(self) -> list[str]:
        return [*self.documents, *self.others]


def store_for(path: str, root: str | None, label: str | None = None) -> tuple[Store, str]:
    """The store that a file or folder is read through, and its name there."""
    if root is None:
        folder, name = (path, "") if os.path.isdir(path) else os.path.split(path)
        if name and os.path.islink(path):  # the checker named it, so the link is theirs
            folder, name = os.path.split(os.path.realpath(path))
    else:
        folder, name = (
            root,
            os.path.relpath(os.path.realpath(path), os.path.realpath(root)).replace(os.sep, "/"),
        )
        if name.split("/")[0] == "..":
            raise refusal(
                "outside",
                told("this is not inside the root, {root}", root=root),
                Place(path),
                "name a folder that holds it",
            )
    shown = os.path.normpath(folder).replace(os.sep, "/")
    return Folder(folder or ".", shown if label is None else label), "" if name == "." else name


def dossiers(
    path: str, root: str | None = None, exclude: Sequence[str] = (), label: str | None = None, as_one: bool = False
) -> Iterator[Dossier | UnusedFile | ClausewiseError]:
    """The folder, file or zip; then each zip that a folder holds. With `as_one`, no file is looked into."""
    try:
        if not os.path.exists(path):
            raise refusal("no-file", "there is no such file or folder", Place(path), "check the path")
        if os.path.isfile(path) and os.path.basename(path).lower().startswith(_LITTER):  # a wildcard named it
            yield UnusedFile(path if label is None else os.path.basename(path), "litter")
            return
        if os.path.isfile(path) and path.lower().endswith(".zip"):
            from ..files.zips import Zip

            with contextlib.closing(Zip(path, path if label is None else label)) as archive:
                yield _sorted(archive, "", exclude, as_one)
            return
        store, name = store_for(path, root, label)
        if not os.path.isdir(path):
            yield _one_file(store, name)
            return
        dossier = _sorted(store, name, exclude, as_one)
    except ClausewiseError as error:
        yield error
        return
    packed = (name for name in dossier.others if name.lower().endswith(".zip") and not as_one)
    zips = [name for name in packed if not os.path.islink(store.on_disk(name))]
    dossier.others = [name for name in dossier.others if name not in zips]
    dossier.holds_zips = bool(zips)
    yield dossier
    for name in zips:
        yield from dossiers(store.on_disk(name), None, exclude, store.shown(name))


def dossier_in(store: Store, name: str = "", as_one: bool = False) -> Dossier:
    """One of its files, or with no name all of them."""
    return _one_file(store, name) if name else _sorted(store, "", (), as_one)


def _one_file(store: Store, name: str) -> Dossier:
    is_document = name.lower().endswith(TEXT_SUFFIXES) or _may_be_a_record_workbook(store, name)
    return Dossier(store, True, [name] * is_document, [name] * (not is_document), folder=posixpath.dirname(name))


def _sorted(store: Store, folder: str, exclude: Sequence[str], as_one: bool) -> Dossier:
    dossier = Dossier(store, False, folder=folder)
    for name in store.names(folder):
        if exclude and _excluded(name, store.shown(name), exclude):
            dossier.set_aside.append(UnusedFile(store.shown(name), EXCLUDED))
        elif name.endswith("/") or any(
            part.startswith((".", "~$", "__MACOSX")) and part != ".." for part in name.split("/")
        ):
            dossier.set_aside.append(UnusedFile(store.shown(name), "hidden"))
        elif not as_one and (name.lower().endswith(TEXT_SUFFIXES) or _may_be_a_record_workbook(store, name)):
            dossier.documents.append(name)
        else:
            dossier.others.append(name)
    return dossier


def _excluded(name: str, shown: str, patterns: Sequence[str]) -> bool:
    parts = name.split("/")
    candidates = [shown, *parts, *("/".join(parts[:end]) for end in range(2, len(parts) + 1))]
    return any(fnmatch(candidate, pattern.rstrip("/")) for pattern in patterns for candidate in candidates)


def _may_be_a_record_workbook(store: Store, name: str) -> bool:
    """True also for a workbook that cannot be opened, so that it does not vanish."""
    try:
        return name.lower().endswith(_WORKBOOKS) and has_record_sheet(store.read(name), name)
    except ClausewiseError as error:
        return error.problems[0].code != "syntax"  # a web page with no table


def has_record_sheet(data: bytes, name: str) -> bool:
    from ..files.sheets.workbook import Workbook, is_workbook
    from .record_sheet import RECORD_SHEET
    from .translated_workbook import NamedWorkbook

    return is_workbook(data, name) and NamedWorkbook(Workbook(data, name)).named(RECORD_SHEET) is not None


def bases_in(dossier: Dossier) -> set[str]:
    """The documents that another one names as its base."""
    bases = set()
    for name in dossier.documents if len(dossier.documents) > 1 else ():
        with contextlib.suppress(ClausewiseError):
            data = dossier.store.read(name)
            if name.lower().endswith(TEXT_SUFFIXES) and b"base" not in data.lower() and b"\0" not in data:
                continue
            layer = read_layer(dossier.store, name)
            if isinstance(base := layer.get("base"), str) and (found := layer.find(base, Place(name))[1]) != name:
                bases.add(found)
    return bases


def what_else(layer: Layer) -> str | None:
    """What a document is, if it is one of ours that is no record."""
    data: Any = layer.document.data
    if isinstance(data, dict) and data.get("layout") == "1" and "form" in data:
        return "layout"
    if not isinstance(data, dict) or "ruleset" in layer.reserved or "base" in layer.reserved:
        return None
    if "decisions" in data and data.keys() <= {"format", "decisions"}:
        return "decisions"
    if "body" in data and data.keys() <= {"format", *LETTERHEAD_KEYS}:
        return "letterhead"
    if "format" in data and isinstance(data.get("results", data.get("changes")), list) and "program" in data:
        return "report"
    if data.keys() & _RULE_KEYS and ({"format", "id"} <= data.keys() or data.keys() <= _RULE_KEYS | {"when"}):
        return "ruleset"
    return None
