"""The columns beside a result that hold its unit, its sign or flag, and its detection limit."""

import re
from collections.abc import Sequence

from ..notes import note
from ..problems import Problem, Unreadable, quoted, told
from ..quantities.cells import NUMERIC
from ..quantities.spelling import Broken, is_bare_non_detect
from ..quantities.text import fold
from ..quantities.units import is_unit
from .columns import ColumnPlan, Source
from .mapping import as_yaml
from .model import ReaderLog
from .names import LIMIT_SUFFIX, fits, name_and_unit_splits
from .printed_units import as_unit, hold_to, unbracketed
from .words import (
    bare,
    is_figure,
    is_flag_title,
    is_limit_title,
    is_qualifier_title,
    is_unit_title,
    sign_in_words,
    statistic_in,
    subject_of_remarks,
)

_SIGNS = {"<": "<", "lt": "<", "≤": "≤", "<=": "≤", ">": ">", "gt": ">", "≥": "≥", ">=": "≥"}
_UNDETECTED = {"u", "uj", "nd", "n.d.", "<lod", "<loq", "<dl", "<mdl", "<rl", "bdl", "未检出", "н/о"}
_HARMLESS = {"", "-", "=", "j", "j+", "j-", "d", "ok"}  # estimated, or measured after a dilution
_NOT_ABOVE_ZERO = re.compile(r"0(?:[.,]0*)?|-[\d.,]+")


def find_companions(plan: ColumnPlan, kept: Sequence[int], log: ReaderLog) -> None:
    """A column of signs or units that the mapping does not name is used if its result is plain, or else asked about."""
    results = [source for source in plan.every_source if source.field.kind in NUMERIC]
    for at, cells in plan.grid.distinct(kept, without=plan.used).items() if results else ():
        if holds_qualifiers(plan.title(at), cells - {"-"}) or _holds_unknown_flags(plan, at, cells, results):
            _take_qualifier(plan, at, results, kept, log)
        elif holds_units(plan.title(at), cells - {"-"}):
            _take_units(plan, at, cells - {"-"}, results, kept, log)
        elif holds_qualifying_words(cells):
            _take_remarks(plan, at, results, kept, log)
    _take_limits(plan, results, kept, log)
    plan.others = [at for at in plan.others if at not in plan.used]


def names_a_limit(title: str) -> bool:
    return any(
        is_limit_title(name) and (marked or not unit or is_unit(unit))
        for name, unit, marked in name_and_unit_splits(title)
    )


def _take_limits(plan: ColumnPlan, results: list[Source], kept: Sequence[int], log: ReaderLog) -> None:
    """A column such as MDL bounds the bare NDs, if only one result has any."""
    columns = [at for at in plan.others if at not in plan.used and names_a_limit(plan.title(at))]
    if not columns or plan.samples:
        return
    found = [source for source in results if any(map(is_bare_non_detect, set(with_flags(plan, source, kept))))]
    if len(found) == 1 and "lod" not in found[0].companions and found[0].name + LIMIT_SUFFIX not in plan.sources:
        _attach(plan, found[0], "lod", columns[0], log)


def holds_qualifiers(title: str, cells: set[str]) -> bool:
    flags = {fold(cell) if len(cell) < 5 else "other" for cell in cells}
    if not flags & {*_SIGNS, *_UNDETECTED}:
        return False
    # A U among other letters is a well or a grade, and an ND among numbers is another column's result.
    is_all_flags = flags <= {*_SIGNS, *_UNDETECTED, *_HARMLESS} and not flags <= _UNDETECTED - {"u", "uj"}
    return is_all_flags or is_qualifier_title(title) or bool(flags & set("<>≤≥"))


def _holds_unknown_flags(plan: ColumnPlan, at: int, cells: set[str], results: list[Source]) -> bool:
    """Under a title that can mean nothing else, a flag such as R counts though no `<` stands among them."""
    is_titled_so = any(is_flag_title(plan.title(at), plan.title(source.at)) for source in results)
    has_letters = any(cell.isalpha() and len(cell) < 3 and fold(cell) not in _HARMLESS for cell in cells)
    return is_titled_so and has_letters and not set(map(fold, cells)) <= {"y", "n", "no"}


def holds_qualifying_words(cells: set[str]) -> bool:
    """Such as `Over range`. Among numbers, they are that column's own results."""
    words = [cell for cell in cells if not cell[0].isdigit()]
    return any(map(sign_in_words, words)) and not any(is_figure(cell) and not sign_in_words(cell) for cell in cells)


def holds_units(title: str, cells: set[str]) -> bool:
    if not cells:
        return False
    if is_unit_title(title):
        return any(map(is_unit, map(unbracketed, cells))) or any("/" in cell for cell in cells)
    return all(re.search(r"[/%°]|^pp[mb]$", cell) and is_unit(cell) and fold(cell) != "n/a" for cell in cells)


def _is_numeric(plan: ColumnPlan, at: int, kept: Sequence[int]) -> bool:
    """Whether it holds results, which a detection limit is not."""
    return (
        at >= 0
        and not statistic_in(plan.title(at))
        and any(cell.strip() and is_figure(cell) for cell in plan.grid.column(at, kept))
    )


def _take_qualifier(plan: ColumnPlan, at: int, results: list[Source], kept: Sequence[int], log: ReaderLog) -> None:
    beside = [source for source in results if source.at in (at - 1, at + 1)]
    unsettled = [source for source in beside or results if "qualifier" not in source.companions]
    numbers_beside = {side for side in (at - 1, at + 1) if _is_numeric(plan, side, kept)}
    is_of_an_unused_column = numbers_beside and not beside and not is_qualifier_title(plan.title(at))
    if not unsettled or is_of_an_unused_column:
        return
    if plan.samples and not set(plan.grid.column(at, kept)) & set(_SIGNS):
        owner = next((source for source in beside if source.at == at - 1), None)  # a letter follows its result
    elif beside:
        owner = beside[0] if len(beside) == 1 and numbers_beside <= {beside[0].at} else None
    else:
        owner = results[0] if _can_mean_only_one(plan, at, results, kept) else None
    if owner:
        _attach(plan, owner, "qualifier", at, log)
        return
    called = _called(plan, at)
    message = told("the column {called} holds signs such as < or U, which change what a result means", called=called)
    log.problems.append(Problem("unread-qualifier", message, plan.title_place(at), _say_whose(at, unsettled[0])))


def _can_mean_only_one(plan: ColumnPlan, at: int, results: list[Source], kept: Sequence[int]) -> bool:
    """It is titled as flags, and the file has no other column of numbers."""
    if len(results) > 1 or not is_qualifier_title(plan.title(at)):
        return False
    return not any(_is_numeric(plan, other, kept) for other in plan.others if other != at)


def _say_whose(at: int, result: Source) -> str:
    return told(
        "add `qualifier: {number}` to the column that they belong to, or `qualifier: []` to {name} if it has none",
        number=at + 1,
        name=result.field.short_name,
    )


def _take_remarks(plan: ColumnPlan, at: int, results: list[Source], kept: Sequence[int], log: ReaderLog) -> None:
    """Words that qualify the only result are read with it. Where there are several, the mapping must say which."""
    if all(source.companions.get("qualifier", 0) is None for source in results):
        return
    rows = [index for index in kept if sign_in_words(plan.grid.cell(index, at))]
    plain = [source for source in results if any(_is_plain(cell.strip()) for cell in with_flags(plan, source, rows))]
    if not plain:
        return  # the results say as much themselves
    if _is_about_something_else(plan, at, rows):
        return
    if len(results) == 1 and subject_of_remarks(plan.title(at)) is not None:
        _attach(plan, results[0], "remarks", at, log)
    elif not any(source.companions.get("qualifier", 0) is None for source in plain):
        words = plan.grid.cell(rows[0], at).strip()
        message = told(
            "the column {called} says {words}, which changes what a result means",
            called=_called(plan, at),
            words=quoted(words),
        )
        log.problems.append(
            Problem("unread-qualifier", message, plan.grid.place(rows[0], at), _say_whose(at, plain[0]))
        )


def _is_about_something_else(plan: ColumnPlan, at: int, rows: Sequence[int]) -> bool:
    """Remarks on a column that is not used, or the results of something that was never detected."""
    title = plan.title(at)
    if (subject := subject_of_remarks(title)) is not None:
        return bool(subject) and any(bare(plan.title(other)) == subject for other in plan.others)
    has_a_unit = any(is_marked and is_unit(unit) for _, unit, is_marked in name_and_unit_splits(title) if unit)
    return has_a_unit or all(sign_in_words(cell) == "U" for cell in plan.grid.column(at, rows))


def _take_units(
    plan: ColumnPlan, at: int, cells: set[str], results: list[Source], kept: Sequence[int], log: ReaderLog
) -> None:
    """A column of units belongs to the result on its left or, in a wide table, to every sample."""
    unsettled = [each for each in results if each.field.kind == "quantity" and "unit_from" not in each.companions]
    owners = [source for source in unsettled if source.at == at - 1]
    owners = owners or [source for source in unsettled if source in plan.samples]
    is_anothers = _is_numeric(plan, at - 1, kept) and not is_unit_title(plan.title(at))
    if not owners and not is_anothers:
        owners = _lacking_these_units(unsettled, cells)
    for owner in owners:
        _attach(plan, owner, "unit_from", at, log)


def _lacking_these_units(results: list[Source], units: set[str]) -> list[Source]:
    """Those whose own header names no unit, and that these fit. One concentration for another must not go unseen."""
    fitting = [source for source in results if any(fits(source.field, unbracketed(unit)) for unit in units)]
    lacking = [source for source in fitting or results if source.unit_origin in ("", "mapping")]
    if fitting or not lacking:
        return lacking
    are_concentrations = any("/" in as_unit(unit, source.field) or "pp" in unit for source in lacking for unit in units)
    return lacking if are_concentrations and "/" in lacking[0].field.unit.text else []


def _attach(plan: ColumnPlan, owner: Source, role: str, at: int, log: ReaderLog) -> None:
    if role == "remarks":
        owner.remarks += (at,)
    else:
        owner.companions[role] = at
    log.notes.append(
        note(f"{role}-column", plan.title_place(at), name=owner.name, header=plan.title(at) or str(at + 1))
    )


def _called(plan: ColumnPlan, at: int) -> str:
    return quoted(plan.title(at)) if plan.title(at) else str(at + 1)


def units_by_row(plan: ColumnPlan, source: Source, kept: Sequence[int], log: ReaderLog) -> str | list[str]:
    at = source.companions.get("unit_from")
    if at is None:
        return source.unit
    units = [unbracketed(cell) for cell in plan.grid.column(at, kept)]
    for unit in filter(None, dict.fromkeys(units)):
        try:
            hold_to(source.unit, source.unit_origin, unit)
        except Unreadable as error:
            hint = told("{hint}; if these units are another column's, add `unit_from: []`", hint=error.hint)
            place = plan.grid.place(kept[units.index(unit)], at)
            log.problems.append(
                Problem(error.code, told("{name}: {message}", name=source.name, message=error.message), place, hint)
            )
            return source.unit
    return [unit or source.unit for unit in units]


def with_flags(
    plan: ColumnPlan,
    source: Source,
    kept: Sequence[int],
    cells: list[str] | None = None,
    missing: frozenset[str] = frozenset(),
) -> list[str]:
    """Its results as they would be written with their signs, flags and remarks."""
    cells = plan.grid.column(source.at, kept) if cells is None else cells
    for at in (source.companions.get("qualifier"), *source.remarks):
        if at is not None:
            flags = plan.grid.column(at, kept)
            is_of_words = at in source.remarks or holds_qualifying_words({flag.strip() for flag in flags} - {""})
            cells = [_qualified(cell, flag, missing, is_of_words) for cell, flag in zip(cells, flags, strict=True)]
    return cells


def _is_plain(cell: str) -> bool:
    return cell[:1].isdigit() or cell[:1] in (".", ",", "+") or (cell[1:2].isdigit() and cell[0] == "-")


def _qualified(cell: str, flag: str, missing: frozenset[str], is_among_words: bool) -> str:
    """Among remarks in words, one that does not speak of the result changes nothing."""
    folded, own = fold(flag), cell.strip()
    if type(flag) is Broken:
        return flag
    if folded in missing:
        return ""
    if is_among_words and folded not in (*_SIGNS, *_UNDETECTED):
        folded = (sign_in_words(flag) or "").lower()
    if folded in _HARMLESS or type(cell) is Broken or (folded == "?" and not _is_plain(own)):
        return cell
    if folded in _UNDETECTED and not own.startswith((">", "≥")):
        return type(cell)(f"{own} U") if _is_plain(own) else cell if own.strip("-") else "n.d."
    if _SIGNS.get(folded) in ("<", "≤") and _NOT_ABOVE_ZERO.fullmatch(own):
        return "n.d."  # databases store a non-detect as 0, or as its limit with a minus
    if folded in _SIGNS and (_is_plain(own) or not own):
        return type(cell)(_SIGNS[folded] + own) if own else "n.d." if folded == "<" else cell
    if folded in _SIGNS and (own.startswith(_SIGNS[folded]) or (folded == "<" and own[0].isalpha())):
        return cell
    message = told("{own} cannot be read with the qualifier {flag}", own=quoted(own), flag=quoted(flag))
    hint = told(
        "say what it means beside `file:`, as in `means: {example}`: `>`, `<`, `ND`, or nothing. "
        "List one that means 'no result' under `missing`",
        example=as_yaml({flag.strip(): ">"}),
    )
    return Broken.of(own, "unknown-qualifier", message, hint)
