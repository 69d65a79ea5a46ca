"""Reads the file that `--letterhead` names."""

import hashlib
from collections.abc import Iterator

from ..engine.dossier.discovery import LETTERHEAD_KEYS, store_for
from ..engine.dossier.layers import read_document
from ..engine.files.document import Document
from ..engine.problems import ClausewiseError, Place, Problem, did_you_mean, quoted, refusal, told
from ..reporters.letterhead import Letterhead

_FORMAT = "1"
LONGEST_TEXT = 300  # so that the first page still holds the verdict
_LARGEST_LOGO = 2_000_000


def read_letterhead(path: str) -> tuple[Letterhead, list[str]]:
    """Also gives the files that were read."""
    store, name = store_for(path, None)
    document, _ = read_document(store.read(name), store.shown(name))
    if not isinstance(document.data, dict):
        raise refusal(
            "shape", "this is not a letterhead", document.place(()), "begin it with `body:`, the issuer's name"
        )
    if problems := list(_faults(document)):
        raise ClausewiseError(problems)
    texts = {key: (text or "").strip() for key, text in document.data.items() if key != "format"}
    if not (written := texts.pop("logo", "")):
        return Letterhead(**texts, logo=b""), [store.on_disk(name)]
    logo = store.resolve(written, name, document.place(("logo",)))
    letterhead = with_logo(Letterhead(**texts, logo=b""), store.read(logo), document.place(("logo",)))
    return letterhead, [store.on_disk(name), store.on_disk(logo)]


def with_logo(letterhead: Letterhead, logo: bytes, place: Place | None) -> Letterhead:
    found = letterhead._replace(logo=logo, logo_sha256=hashlib.sha256(logo).hexdigest())
    if not found.logo_kind or len(logo) > _LARGEST_LOGO:
        raise refusal("shape", "the logo must be a PNG or JPEG picture of up to 2 MB", place, "save it as a small PNG")
    return found


def _faults(document: Document) -> Iterator[Problem]:
    for key, text in document.data.items():
        place = document.place((key,))
        if key == "format":
            if text != _FORMAT:
                yield Problem(
                    "format",
                    told("the letterhead has format {format}", format=quoted(text)),
                    place,
                    "update Clausewise",
                )
        elif key not in LETTERHEAD_KEYS:
            hint = did_you_mean(
                key, LETTERHEAD_KEYS, told("write one of {choices}", choices=", ".join(LETTERHEAD_KEYS))
            )
            yield Problem("unknown-key", told("{key} is not a key of a letterhead", key=quoted(key)), place, hint)
        elif not isinstance(text or "", str):
            yield Problem("shape", told("{key} must be one piece of text", key=key), place, "put quotes round it")
        elif len(text or "") > LONGEST_TEXT:
            message = told("{key} is past the limit of {count} characters", key=key, count=LONGEST_TEXT)
            yield Problem("limit", message, place, "shorten it")
