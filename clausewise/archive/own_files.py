"""A lab's own files in a case: which of them a layout is for, and which kept layout reads them."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import PurePosixPath

from msgspec.structs import replace

from ..drafting.trial import data_of, fit, twin_sheets
from ..engine.problems import ClausewiseError
from ..engine.ruleset.catalog import Catalog
from ..running.case import Contents
from ..running.case_audit import Audited, Load, audited, left_to_a_layout
from ..running.settings import Settings


def with_layout(plain: Audited, name: str, text: str) -> Contents:
    contents = replace(plain.contents, layout=text, layout_name=name, layout_adds=plain.has_record)
    if plain.has_record:
        return contents
    first = min(
        (file.name for file in contents.files_as("dossier")),
        key=lambda each: (each.count("/"), ".xls" not in each.lower()),
        default="",
    )
    return replace(contents, name=contents.name or PurePosixPath(first).stem, rulesets=())


def with_fitting_layout(contents: Contents, layouts: Mapping[str, str], load: Load, settings: Settings) -> Contents:
    """If two fit alike, neither is taken. Nor is one that fits two sheets, since it would read only one."""
    if contents.layout or not layouts or not contents.files_as("dossier"):
        return contents
    plain = audited(contents, load, settings)
    if not (dossier := left_to_a_layout(plain, load)).files or len(plain.sources) > 1:
        return contents
    wanted = {audit.ruleset_id for audit in plain.audits} if plain.has_record else set(contents.rulesets)
    catalog, scores = Catalog(settings.ruleset_dirs), {}
    for name, text in layouts.items():
        with suppress(ClausewiseError):  # its ruleset may be gone
            if (layout := data_of(text))["ruleset"] in wanted or not wanted:
                edition = catalog.get(layout["ruleset"]).editions[-1]
                score = fit(layout, dossier, edition)
                scores[name] = 0 if score and twin_sheets(layout, dossier, edition) else score
    best = [name for name, score in scores.items() if score and score == max(scores.values())]
    return with_layout(plain, best[0], layouts[best[0]]) if len(best) == 1 else contents
