"""A wide table, which has a column for each sample."""

from ..notes import note
from ..problems import Problem, Unreadable, quoted, told
from ..quantities.text import fold
from .columns import ColumnPlan, mapped_source, one_column
from .companions import holds_qualifiers, holds_units
from .mapping import TableMapping
from .model import ReaderLog
from .names import Names, name_and_unit_splits
from .printed_units import unit_in_title
from .words import is_no_sample, is_qualifier_title, is_unit_title, may_be_a_statistic, statistic_in


def find_samples(plan: ColumnPlan, names: Names, mapping: TableMapping, table: str, log: ReaderLog) -> None:
    assert mapping.cells
    try:
        first = one_column(mapping.options.get("across_from", "1"), plan.header, None, names)
        companions = set(mapped_source(mapping.cells, (0,), plan.header, names).companions.values())
    except Unreadable as error:
        log.problems.append(error.at(mapping.cells.place, plan.grid.file, table_file=plan.grid.file))
        return
    candidates = [at for at in plan.others if at >= first and at not in companions]
    has_statistics = any(statistic_in(plan.title(at)) for at in candidates)
    left_out, seen = [], set()
    for at in candidates:
        title = plan.title(at)
        if _is_companion(plan, at):
            continue
        statistic = statistic_in(title)
        is_named = bool({fold(title), *(fold(plan.grid.cell(row, at)) for row in plan.header.rows)} & mapping.skip)
        if (
            is_named
            or is_no_sample(title)
            or (statistic and statistic.is_whole)
            or (has_statistics and may_be_a_statistic(title))
        ):
            left_out.append(at)
            continue
        if statistic:
            message = told("the column {title} may be a statistic or a limit, and no sample", title=quoted(title))
            log.problems.append(
                Problem("unsure-row", message, plan.title_place(at), "name it under `skip:`, or rename it")
            )
        elif title in seen:
            message = told("the column {title} is given twice", title=quoted(title))
            log.problems.append(Problem("duplicate-key", message, plan.title_place(at), "remove one"))
        seen.add(title)
        plan.samples.append(mapped_source(mapping.cells, (at,), plan.header, names))
    if left_out:
        words = tuple(map(plan.title, left_out))
        log.notes.append(note("no-samples", plan.title_place(left_out[0]), table=table, count=len(words), words=words))
    taken = {*left_out, *plan.used}
    plan.others = [at for at in plan.others if at not in taken]


def _is_companion(plan: ColumnPlan, at: int) -> bool:
    rows = range(plan.first_data_row, len(plan.grid.rows))
    cells, title = {cell.strip() for cell in plan.grid.column(at, rows)} - {"", "-"}, plan.title(at)
    if any(character.isdigit() for cell in cells for character in cell[:2]):
        return False
    return (
        is_unit_title(title)
        or is_qualifier_title(title)
        or holds_qualifiers(title, cells)
        or (len(cells) > 1 and holds_units(title, cells))
    )


def sample_name(plan: ColumnPlan, at: int) -> str:
    """Its title, without the unit that brackets or a comma set apart."""
    title, field = plan.title(at), plan.samples[0].field
    unit = unit_in_title(title, field)
    return next(
        (
            name
            for name, other, is_marked in name_and_unit_splits(title)
            if unit and other == unit and (is_marked or "/" in unit)
        ),
        title,
    )
