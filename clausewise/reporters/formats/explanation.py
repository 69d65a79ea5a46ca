"""The tree behind a value or check, for a terminal."""

from collections.abc import Iterator

from ...engine.quantities.unknown import full_name
from ...engine.result import Read, Trace, TraceStep
from ..wording import labels
from ..wording.amounts import amount_text
from ..wording.inputs import share_text, step_definitions, step_formula, step_numbers, step_remark, step_value
from ..wording.templates import labelled, listed, say, whole_number, with_aside
from .screen import STYLES, Screen

_DEEPEST_INDENT = 30
_RAIL = ("│ ", "dim")


def explain(screen: Screen, trace: Trace) -> None:
    seen: set[Read] = set()
    for _, root in trace.roots:
        screen.gap()
        path = [(root, _shown(screen, root, 0))]  # each step on the way here, with the reads that are still to come
        while path:
            step, reads = path[-1]
            indent = _indent(len(path) - 1) + 2
            if (read := next(reads, None)) is None:
                path.pop()
                if step.more_rows:
                    screen.say(say(labels.MORE_TERMS, count=whole_number(step.more_rows)), indent, "dim")
            elif read in seen and _is_worked_out(trace.steps[read]):
                screen.say(with_aside(_equation(trace.steps[read]), say(labels.AS_ABOVE)), indent)
            else:
                seen.add(read)
                path.append((trace.steps[read], _shown(screen, trace.steps[read], len(path))))


def _indent(depth: int) -> int:
    return min(2 * depth, _DEEPEST_INDENT)


def _shown(screen: Screen, step: TraceStep, depth: int) -> Iterator[Read]:
    """Shows a step, and gives what it reads."""
    if not _is_worked_out(step):
        screen.say(with_aside(_equation(step), step_remark(step)), _indent(depth), right=str(step.place or ""))
        return iter(())
    _working(screen, step, _indent(depth))
    if step.budget and depth <= 1:
        _budget(screen, step, _indent(depth))
    return iter(step.reads)


def _is_worked_out(step: TraceStep) -> bool:
    return step.origin in ("derived", "check")


def _equation(step: TraceStep) -> str:
    return f"{full_name(step.subject.name, step.subject.key)} = {step_value(step)}"


def _working(screen: Screen, step: TraceStep, indent: int) -> None:
    style = STYLES[step.finding.status] if step.finding else "bold"
    screen.say(_equation(step), indent, style, right=str(step.place or ""))
    title, numbers = step.subject.title, step_numbers(step)
    lines = [
        (say(labels.TITLE_AND_CLAUSE, title=title, clause=step.clause) if title and step.clause else title, "dim"),
        (step_formula(step), "cyan"),
        *((each, "cyan") for each in step_definitions(step)),
        (f"= {numbers}" if numbers else "", "dim"),
        (step_remark(step), "dim"),
        (labelled(say(labels.READING), step.reading) if step.reading else "", "dim"),
    ]
    for text, style in lines:
        if text:
            screen.say(text, indent, style, _RAIL)


def _budget(screen: Screen, step: TraceStep, indent: int) -> None:
    screen.say(say(labels.BUDGET_HEAD), indent, lead=_RAIL)
    rows = []
    for share in step.budget:
        source = share_text(share, by_name=True)
        source += "" if share.given is None else f" = {amount_text(share.given)}"
        rows.append((f"{share.percent:5.1f} %", f"± {amount_text(share.contribution)}", source))
    screen.table(rows, indent + 4)
    if step.taken_as_exact:
        names = listed([each.name for each in step.taken_as_exact])
        screen.say(labelled(say(labels.TAKEN_AS_EXACT), names), indent, lead=_RAIL)
