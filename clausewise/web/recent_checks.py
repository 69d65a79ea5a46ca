"""Checks what is handed in, and keeps the latest results in memory. No file outlives its check."""

import hashlib
import re
import secrets
import tempfile
from collections import deque
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from msgspec import Struct
from msgspec.structs import replace
from werkzeug.datastructures import FileStorage

from ..engine.audit.verdict import Audit
from ..engine.dossier.attachments import ATTACHED
from ..engine.dossier.layers import Layer
from ..engine.dossier.record_sheet import Places
from ..engine.files.document import Document
from ..engine.notes import InputFile, ReadAs, UnusedFile
from ..engine.problems import Place, quoted, refusal, told
from ..reporters.report import Report
from ..reporters.wording.file_notes import unused_text
from ..running.batch import Batch, whole
from ..running.checker import Checker
from ..running.reporting import of_audits
from ..running.settings import Given, Settings

_KEPT = 10
_FORM = "form"


class Upload(Struct):
    audits: list[Audit]
    unused: list[UnusedFile]
    options: dict[str, Any]
    paths: list[str]

    def report(self, name: str, only: int | None = None) -> Report:
        audits = self.audits if only is None else [self.audits[only]]
        options = self.options if only is None else {**self.options, "only": [audits[0].source, audits[0].ruleset_id]}
        return of_audits(Report(self.paths, options, unused=self.unused), audits, name)


class Desk:
    def __init__(self, folder: str | None) -> None:
        self.folder = folder
        self._kept: deque[tuple[str, Upload]] = deque(maxlen=_KEPT)

    def keep(self, checked: Upload) -> str:
        token = secrets.token_urlsafe(16)
        self._kept.append((token, checked))
        return token

    def find(self, token: str) -> Upload | None:
        return dict(self._kept.copy()).get(token)

    def check_files(self, files: Sequence[FileStorage], settings: Settings) -> Upload:
        files = [file for file in files if file.filename]
        if not files:
            raise refusal(
                "no-record", "no file was chosen", None, "choose a workbook, a record with its tables, or a zip"
            )
        with tempfile.TemporaryDirectory(dir=self.folder) as folder:
            names = [_saved(file, Path(folder)) for file in files]
            alone = len(names) == 1 and not names[0].lower().endswith(".zip")
            batch = Batch([Given(str(Path(folder, names[0])) if alone else folder, "")], settings, whole)
            audits = [replace(audit, source=audit.source or "the upload") for audit in batch]
        if not audits:
            raise refusal(
                "no-record",
                told("this is {what}", what=unused_text(batch.unused[0])),
                Place(names[0]),
                "choose a record",
            )
        paths = names if len(names) == 1 else ["."]
        return Upload(audits, batch.unused, settings.as_options(), paths)

    def check_entries(self, entries: dict[str, Any], settings: Settings, attachment: InputFile | None) -> Upload:
        typed = InputFile(_FORM, hashlib.sha256(ascii(entries).encode()).hexdigest(), ReadAs("typed"))
        layer = Layer(Document(_FORM, entries, Places(Place(_FORM), {})), file=typed)
        audits = Checker(settings).layer(layer)
        if attachment:
            audits = [replace(audit, files=[*audit.files, attachment]) for audit in audits]
        return Upload(audits, [], settings.as_options(), [])


def attachment_from(file: FileStorage | None, posted: Mapping[str, str]) -> InputFile | None:
    """Only its name and hash are kept. A form that is shown again carries them along."""
    if file and file.filename:
        return InputFile(_own_name(file), hashlib.sha256(file.read()).hexdigest(), ATTACHED)
    name, sha256 = posted.get("attached", ""), posted.get("attached_hash", "")
    return InputFile(name, sha256, ATTACHED) if name and re.fullmatch("[0-9a-f]{64}", sha256) else None


def _own_name(file: FileStorage) -> str:
    return (file.filename or "").replace("\\", "/").rpartition("/")[2]


def _saved(file: FileStorage, folder: Path) -> str:
    """Under its own name, which records refer to, but never its folders."""
    name = _own_name(file)
    try:
        with (folder / name).open("xb") as target:
            file.save(target)
    except FileExistsError:
        raise refusal(
            "usage",
            told("{name} is no file name, or is there twice", name=quoted(name)),
            None,
            "pack the folder as a zip",
        ) from None
    except (OSError, ValueError) as error:
        raise refusal(
            "cannot-write",
            told("{name} cannot be stored: {error}", name=quoted(name), error=getattr(error, "strerror", error)),
            None,
            "rename it",
        ) from None
    return name
