"""Files that belong to a record but are not read, such as the lab's PDF. They are only hashed."""

import re
from collections.abc import Iterator

from ..notes import InputFile, ReadAs
from ..problems import refusal
from .layers import Submission, input_file

ATTACHED = ReadAs("attachment")


def attached_files(submission: Submission) -> Iterator[InputFile]:
    layer = submission.setting("attachments")
    if layer is None:
        return
    written, place = layer.get("attachments"), layer.place_of("attachments")
    names = re.split(r"[;\n]", written) if isinstance(written, str) else written
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise refusal("shape", "attachments must be names of files", place, "write `attachments: [report.pdf]`")
    for name in filter(None, map(str.strip, names)):
        store, found = layer.find(name, place)
        yield input_file(store, found, store.read(found), ATTACHED)
