"""The tree behind a value or check, for a terminal."""

from collections.abc import Sequence

from ..engine.audit.probe import Read
from ..engine.audit.run import Run
from ..engine.audit.trace import Step, step_of
from .screen import STYLES, Screen

_DEEPEST_INDENT = 30


def explain(screen: Screen, run: Run, steps: Sequence[Step], most_rows: int | None) -> None:
    seen: set[Read] = set()

    def show(step: Step, depth: int) -> None:
        indent = min(2 * depth, _DEEPEST_INDENT)
        style = STYLES.get(step.value, "bold") if step.derived else ""
        remark = f" ({step.remark})" if step.remark and not step.derived else ""
        screen.say(f"{step.name} = {step.value}{remark}", indent, style, right=str(step.place or ""))
        if not step.derived:
            return
        about = f"{step.title}, clause {step.clause}" if step.title and step.clause else step.title
        for text in filter(
            None,
            [
                about,
                step.formula,
                step.numbers and f"= {step.numbers}",
                step.remark,
                step.reading and f"Reading: {step.reading}",
            ],
        ):
            screen.say(text, indent, "dim" if text is not step.formula else "cyan", ("│ ", "dim"))
        if step.budget and depth <= 1:
            screen.say("Uncertainty budget (k = 2):", indent, lead=("│ ", "dim"))
            screen.table(
                [
                    (f"{share.percent:5.1f} %", f"± {share.contribution}", f"{share.name} = {share.input}")
                    for share in step.budget[:20]
                ],
                indent + 4,
            )
            if step.exact:
                screen.say(f"Taken as exact: {', '.join(step.exact)}", indent, lead=("│ ", "dim"))
        for read in step.reads:
            inner = step_of(run, read, most_rows)
            if read in seen and inner.derived:
                screen.say(f"{inner.name} = {inner.value} (as above)", indent + 2)
            else:
                seen.add(read)
                show(inner, depth + 1)
        if step.more_rows:
            screen.say(f"and {step.more_rows:,} more rows; -v shows them all", indent + 2, "dim")

    for step in steps:
        screen.gap()
        show(step, 0)
