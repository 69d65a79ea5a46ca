"""Takes a case from one desk to another."""

import io
import zipfile

import msgspec
from msgspec.structs import replace

from ..engine.dossier.discovery import CASE_FILE
from ..engine.files.zips import Zip
from ..engine.problems import Place, refusal
from ..reporters.wording.templates import say
from ..review.across.saved import SavedQuestion
from ..running.exported import EXPORT_FORMAT, Export, read_export
from .desk import Change, Desk


def exported(desk: Desk, case: int) -> bytes:
    export = Export(EXPORT_FORMAT, desk.cases.get(case).uid, desk.cases.revisions(case))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target:
        target.writestr(CASE_FILE, msgspec.json.format(msgspec.json.encode(export), indent=1))
        for name, sha256 in export.members.items():
            target.writestr(name, desk.storage.load(sha256))
    return packed.getvalue()


def imported(desk: Desk, name: str, data: bytes) -> int:
    """Its revisions come as they were made. One more is made here, so that the verdict is this desk's own."""
    store = Zip.of(data, name)
    if store.as_spelt(CASE_FILE) != CASE_FILE:
        hint = "drop a lab's zip on the first page instead"
        raise refusal("not-a-record", "this is no case that a desk has exported", Place(name), hint)
    export, files = read_export(store)
    earlier = [replace(revision, number=at) for at, revision in enumerate(export.revisions, 1)]
    contents = earlier[-1].contents
    contents = replace(contents, questions=tuple(map(_from_elsewhere, contents.questions)))
    addition = desk.addition(contents, Change("imported", (name,), files), 0, len(earlier) + 1)
    return desk.cases.start(addition._replace(revisions=[*earlier, *addition.revisions]), uid=export.uid)


def _from_elsewhere(question: SavedQuestion) -> SavedQuestion:
    if (place := question.other_place) and not question.is_imported:
        place = place._replace(file=say("another desk's {file}", file=place.file))
    return replace(question, other_place=place, is_imported=True)
