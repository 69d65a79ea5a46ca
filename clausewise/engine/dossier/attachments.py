"""Files that belong to a record but are not read, such as the lab's PDF. They are only hashed."""

import re
from collections.abc import Iterator

from ..notes import InputFile, ReadAs
from ..problems import refusal
from .layers import Layer, Submission, input_file

ATTACHED = ReadAs("attachment")


def attached_files(submission: Submission) -> Iterator[InputFile]:
    """The record's own, and those that an override adds."""
    for layer in submission.layers:
        if (layer is submission.own or layer.is_override) and layer.get("attachments") is not None:
            yield from _attached_to(layer)


def _attached_to(layer: Layer) -> Iterator[InputFile]:
    written, place = layer.get("attachments"), layer.place_of("attachments")
    names = re.split(r"[;\n]", written) if isinstance(written, str) else written
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise refusal("shape", "attachments must be names of files", place, "write `attachments: [report.pdf]`")
    for name in filter(None, map(str.strip, names)):
        store, found = layer.find(name, place)
        yield input_file(store, found, store.read(found), ATTACHED)
