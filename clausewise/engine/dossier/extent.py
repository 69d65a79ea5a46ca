"""Which files belong to a dossier, told without reading any record: with one slip in it, a record names none."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from .. import limits
from .layers import TEXT_SUFFIXES


def is_in_dossier(path: Path, named: Iterable[Path]) -> bool:
    """In a folder that was named, beside a file that was, or below it where that file or its neighbours point."""
    places = {path.resolve(), path.parent.resolve() / path.name}  # it may be a link into a folder, or out of it
    beside: dict[Path, list[Path]] = {}
    for each in named:
        if each.is_dir() and any(place.is_relative_to(each.resolve()) for place in places):
            return True
        for folder in {each.parent.resolve(), each.resolve().parent} if each.is_file() else ():
            beside.setdefault(folder, []).append(each)
    return any(
        place.parent == folder or _is_pointed_at(place.relative_to(folder), folder, records)
        for folder, records in beside.items()
        for place in places
        if place.is_relative_to(folder)
    )


def _is_pointed_at(below: Path, folder: Path, records: list[Path]) -> bool:
    """By its name, or that of a folder on the way to it."""
    words = [below.name, *(part + mark for part in below.parts[:-1] for mark in "/\\")]
    if not all(word.isascii() for word in words):
        return True  # a record may spell it in any code page
    bases = (path for path in folder.iterdir() if path.suffix.lower() in TEXT_SUFFIXES)
    return any(word.lower().encode() in text for text in _texts([*records, *bases]) for word in words)


def _texts(files: Iterable[Path]) -> Iterator[bytes]:
    from ..files.zips import letters_in

    for file in dict.fromkeys(files):
        if file.is_file() and os.access(file, os.R_OK) and file.stat().st_size <= limits.FILE_BYTES:
            text = letters_in(file.read_bytes())
            yield b"" if text.startswith(b'{"format": 1,\n "program"') else text  # a report names many files
