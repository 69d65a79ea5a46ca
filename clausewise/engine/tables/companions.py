"""The columns beside a result that hold its unit, its sign or flag, and its detection limit."""

import re
from collections.abc import Sequence

from ..notes import note
from ..problems import Problem, Unreadable, quoted, told
from ..quantities.cells import NUMERIC
from ..quantities.spelling import Broken, is_bare_non_detect
from ..quantities.text import fold
from ..quantities.units import is_unit
from .columns import Layout, Source
from .model import ReadingLog
from .names import LIMIT_SUFFIX, fits, readings
from .printed_units import as_unit, hold_to, unbracketed
from .words import is_figure, is_limit_title, is_qualifier_title, is_unit_title, statistic_in

_SIGNS = {"<": "<", "lt": "<", "≤": "≤", "<=": "≤", ">": ">", "gt": ">", "≥": "≥", ">=": "≥"}
_UNDETECTED = {"u", "uj", "nd", "n.d.", "<lod", "<loq", "<dl", "<mdl", "<rl", "bdl", "未检出", "н/о"}
_HARMLESS = {"", "-", "=", "j", "j+", "j-", "d", "ok"}  # estimated, or measured after a dilution
_LOOKED_AT = 64  # columns


def find_companions(layout: Layout, kept: Sequence[int], log: ReadingLog) -> None:
    """A column of signs or units that the mapping does not name is used if its result is plain, or else asked about."""
    results = [source for source in layout.every_source if source.field.kind in NUMERIC]
    width = max((len(layout.grid.rows[index]) for index in kept[:1000]), default=0)
    used = layout.used
    for at in range(max(min(width, _LOOKED_AT), len(layout.header.titles))) if results else ():
        if at in used:
            continue
        cells = {cell.strip() for cell in set(layout.grid.column(at, kept))} - {"", "-"}
        if holds_qualifiers(layout.title(at), cells):
            _take_qualifier(layout, at, results, kept, log)
        elif holds_units(layout.title(at), cells):
            _take_units(layout, at, cells, results, kept, log)
    _take_limits(layout, results, kept, log)
    layout.others = [at for at in layout.others if at not in layout.used]


def names_a_limit(title: str) -> bool:
    return any(is_limit_title(name) and (marked or not unit or is_unit(unit)) for name, unit, marked in readings(title))


def _take_limits(layout: Layout, results: list[Source], kept: Sequence[int], log: ReadingLog) -> None:
    """A column such as MDL bounds the bare NDs, if only one result has any."""
    columns = [at for at in layout.others if at not in layout.used and names_a_limit(layout.title(at))]
    if not columns or layout.samples:
        return
    bare = [source for source in results if any(map(is_bare_non_detect, set(layout.grid.column(source.at, kept))))]
    if len(bare) == 1 and "lod" not in bare[0].companions and bare[0].name + LIMIT_SUFFIX not in layout.sources:
        _attach(layout, bare[0], "lod", columns[0], log)


def holds_qualifiers(title: str, cells: set[str]) -> bool:
    flags = set(map(fold, cells)) if len(cells) <= 50 else set()
    if not flags & {*_SIGNS, *_UNDETECTED}:
        return False
    # A U among other letters is a well or a grade, and an ND among numbers is another column's result.
    is_all_flags = flags <= {*_SIGNS, *_UNDETECTED, *_HARMLESS} and not flags <= _UNDETECTED - {"u", "uj"}
    return is_all_flags or is_qualifier_title(title) or bool(flags & set("<>≤≥"))


def holds_units(title: str, cells: set[str]) -> bool:
    if not cells or len(cells) > 200:
        return False
    if is_unit_title(title):
        return any(map(is_unit, map(unbracketed, cells))) or any("/" in cell for cell in cells)
    return all(re.search(r"[/%°]|^pp[mb]$", cell) and is_unit(cell) and fold(cell) != "n/a" for cell in cells)


def _is_numeric(layout: Layout, at: int, kept: Sequence[int]) -> bool:
    """Whether it holds results, which a detection limit is not."""
    return (
        at >= 0
        and not statistic_in(layout.title(at))
        and any(cell.strip() and is_figure(cell) for cell in layout.grid.column(at, kept[:20]))
    )


def _take_qualifier(layout: Layout, at: int, results: list[Source], kept: Sequence[int], log: ReadingLog) -> None:
    numeric = [side for side in (at - 1, at + 1) if _is_numeric(layout, side, kept)]
    beside = [source for source in results if source.at in (at - 1, at + 1)]
    if all("qualifier" in source.companions for source in beside or results):
        return
    if not beside and numeric and not is_qualifier_title(layout.title(at)):
        return  # it belongs to a column that is not used
    owner = beside[0] if len(beside) == 1 and set(numeric) <= {beside[0].at} else None
    if not beside and len(results) == 1 and is_qualifier_title(layout.title(at)):
        numbers = [other for other in layout.others if other != at and _is_numeric(layout, other, kept)]
        owner = None if numbers else results[0]
    if layout.samples and not set(layout.grid.column(at, kept)) & set(_SIGNS):
        owner = next((source for source in beside if source.at == at - 1), None)  # a letter follows its result
    if owner:
        _attach(layout, owner, "qualifier", at, log)
        return
    name = next(source for source in beside or results if "qualifier" not in source.companions).field.short_name
    message = told(
        "the column {called} holds signs such as < or U, which change what a result means", called=_called(layout, at)
    )
    hint = told(
        "add `qualifier: {at}` to the column that they belong to, or `qualifier: []` to {name} if it has none",
        at=at + 1,
        name=name,
    )
    log.problems.append(Problem("unread-qualifier", message, layout.title_place(at), hint))


def _take_units(
    layout: Layout, at: int, cells: set[str], results: list[Source], kept: Sequence[int], log: ReadingLog
) -> None:
    open_ = [source for source in results if source.field.kind == "quantity" and "unit_from" not in source.companions]
    fitting = [source for source in open_ if any(fits(source.field, unbracketed(cell)) for cell in cells)]
    owners = [source for source in open_ if source.at == at - 1]
    if layout.samples and not owners:
        owners = [source for source in open_ if source.name not in layout.sources]
    if not owners:
        # Away from it, the column speaks for a result whose own header names no unit.
        owners = [source for source in fitting or open_ if source.unit_origin in ("", "mapping")]
        is_anothers = _is_numeric(layout, at - 1, kept) and not is_unit_title(layout.title(at))
        is_concentration = any(
            "/" in as_unit(cell, source.field) or "pp" in cell for source in owners for cell in cells
        )
        if is_anothers or not (fitting or (is_concentration and "/" in owners[0].field.unit.text)):
            return
    for owner in owners:
        _attach(layout, owner, "unit_from", at, log)


def _attach(layout: Layout, owner: Source, role: str, at: int, log: ReadingLog) -> None:
    owner.companions[role] = at
    log.notes.append(
        note(f"{role}-column", layout.title_place(at), name=owner.name, header=layout.title(at) or str(at + 1))
    )


def _called(layout: Layout, at: int) -> str:
    return quoted(layout.title(at)) if layout.title(at) else str(at + 1)


def units_by_row(layout: Layout, source: Source, kept: Sequence[int], log: ReadingLog) -> str | list[str]:
    at = source.companions.get("unit_from")
    if at is None:
        return source.unit
    units = [unbracketed(cell) for cell in layout.grid.column(at, kept)]
    by = told("the mapping") if source.unit_origin == "mapping" else told("its header")
    for unit in filter(None, dict.fromkeys(units)):
        try:
            hold_to(source.unit, by, unit)
        except Unreadable as error:
            hint = told("{hint}; if these units are another column's, add `unit_from: []`", hint=error.hint)
            place = layout.grid.place(kept[units.index(unit)], at)
            log.problems.append(
                Problem(error.code, told("{name}: {message}", name=source.name, message=error.message), place, hint)
            )
            return source.unit
    return [unit or source.unit for unit in units]


def qualified(cell: str, flag: str, missing: frozenset[str]) -> str:
    """The result as it would be written with its sign or flag."""
    folded, own = fold(flag), cell.strip()
    if type(flag) is Broken:
        return flag
    if folded in missing:
        return ""
    if folded in _HARMLESS or type(cell) is Broken:
        return cell
    is_plain = own[:1].isdigit() or own[:1] in (".", ",", "+") or (own[1:2].isdigit() and own[0] == "-")
    if folded in _UNDETECTED and not own.startswith((">", "≥")):
        return type(cell)(f"{own} U") if is_plain else cell if own.strip("-") else "n.d."
    if folded in _SIGNS and (is_plain or not own):
        return type(cell)(_SIGNS[folded] + own) if own else "n.d." if folded == "<" else cell
    if folded in _SIGNS and (own.startswith(_SIGNS[folded]) or (folded == "<" and own[0].isalpha())):
        return cell
    hint = "the known ones are <, >, ≤, ≥, U, ND, J and D; list one that means 'no result' under `missing`"
    return Broken.of(
        own,
        "unknown-qualifier",
        told("{own} cannot be read with the qualifier {flag}", own=quoted(own), flag=quoted(flag)),
        hint,
    )
