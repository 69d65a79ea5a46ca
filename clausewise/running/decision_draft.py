"""`--draft-decisions`: a run of its own, made first, since the same file may then be applied."""

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from functools import partial
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from ..engine.files.text.decoding import decode
from ..engine.problems import Place, refusal, told
from ..review.decisions.drafting import BlankEntry, blank_entries, with_entries
from .batch import Batch
from .settings import Given, Settings
from .writing import refuse_inputs, write_files


def drafting_batch(
    sources: Iterable[Given | Mapping[str, Any]], settings: Settings, executor: Executor | None = None
) -> Batch[list[BlankEntry]]:
    return Batch(sources, replace(settings, decisions=None), partial(blank_entries, settings.language), executor)


def draft_decisions(path: str, batch: Batch[list[BlankEntry]]) -> int:
    """Gives how many entries are new."""
    if not path.lower().endswith((".yaml", ".yml")):
        raise refusal("usage", "decisions are written as YAML", Place(path), "end the name in .yaml")
    text = _held_in(Path(path))
    with_entries(text, path, ())  # so that another kind of file is refused before any work is done
    whole, count = with_entries(text, path, [entry for entries in batch for entry in entries])
    if whole != text:
        refuse_inputs([path], batch.files)
        if _held_in(Path(path)) != text:
            raise refusal("overwrite", "the file was changed during the run", Place(path), "run it again")
        write_files({Path(path).resolve() if Path(path).is_symlink() else Path(path): lambda: [whole.encode()]})
    return count


def _held_in(path: Path) -> str:
    try:
        return decode(path.read_bytes(), str(path))[0] if path.exists() else ""
    except OSError as error:
        message = told("cannot read the file: {reason}", reason=error.strerror or error)
        raise refusal("no-file", message, Place(str(path)), "check the path") from None
