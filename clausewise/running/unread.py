"""Which of the files that were handed in with a record nothing has read."""

import posixpath
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.dossier.discovery import Dossier
from ..engine.dossier.register import SUFFIXES, UNREAD_SUFFIXES
from ..engine.files.sheets.workbook import Workbook
from ..engine.files.store import Folder
from ..engine.notes import InputFile, UnreadFile
from ..engine.problems import ClausewiseError
from ..reporters.own_reports import is_own_report

_DATA = (*SUFFIXES, *UNREAD_SUFFIXES, ".yaml", ".yml", ".json", ".xml", ".zip")


def with_unread(audits: Sequence[Audit], dossier: Dossier, names: Iterable[str], by_layout: bool) -> list[Audit]:
    """Each record is told of those in its own folder and below. One that cannot be read may not have come to them."""
    store = dossier.store
    files = [
        UnreadFile(store.shown(name), name.lower().endswith(_DATA), by_layout)
        for name in names
        if not _is_no_input(dossier, name)
    ]
    if by_layout:
        files += _unread_sheets(dossier, [file for audit in audits for file in audit.files])
    found = []
    for audit in audits:
        home = "" if by_layout else posixpath.dirname(audit.source)
        own = tuple(file for file in files if not home or file.file.startswith(f"{home}/"))
        found.append(replace(audit, unread=own) if own and audit.run else audit)
    return found


def _is_no_input(dossier: Dossier, name: str) -> bool:
    if posixpath.basename(name).lower() in ("thumbs.db", "desktop.ini"):
        return True
    path = Path(dossier.store.on_disk(name))
    try:
        return isinstance(dossier.store, Folder) and path.is_file() and not path.is_symlink() and is_own_report(path)
    except OSError:
        return False


def _unread_sheets(dossier: Dossier, files: list[InputFile]) -> Iterator[UnreadFile]:
    store = dossier.store
    for name in dossier.files:
        read = {file.read_as.sheet for file in files if file.name == store.shown(name)} - {""}
        try:
            workbook = Workbook(store.read(name), store.shown(name)) if read else None
            sheets = (
                [sheet for sheet in workbook.names if sheet not in read and workbook.sheet(sheet).rows]
                if workbook
                else []
            )
        except ClausewiseError:
            continue
        yield from (UnreadFile(store.shown(name), True, True, sheet) for sheet in sheets)
