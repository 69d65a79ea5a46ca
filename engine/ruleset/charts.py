"""Chart definitions."""

from dataclasses import replace

from ..language.agreement import agreed
from ..language.syntax import BadExpression
from ..language.tree import Ladder
from ..problems import Problem, did_you_mean
from .model import Chart
from .namespace import Namespace
from .specs import Spec

_PARTS = {
    "x": ("number", "date"),
    "y": ("number",),
    "where": ("bool",),
    "series": (),
    **dict.fromkeys(("slope", "intercept", "low", "high"), ("number",)),
}


def build_chart(name: str, spec: Spec, names: Namespace) -> Chart | None:
    ladder, table = spec.get("ladder"), spec.get("table")
    titles = spec.get("x_title", spec.get("x", "")), spec.get("y_title", spec.get("y", ""))
    if ladder:
        if ladder in names.values and isinstance(names.values[ladder].formula.tree, Ladder):
            return Chart(name, spec.get("title", name), names.values[ladder].table, ladder, {}, *titles, False)
        hint = did_you_mean(ladder, names.values, "name a value that has a `ladder`")
        names.problems.append(Problem("unknown-name", f"there is no ladder {ladder}", spec.place_of("ladder"), hint))
        return None
    if table not in names.tables or not (spec.get("x") and spec.get("y")):
        hint = "give it a `ladder`, or a `table` with `x` and `y`"
        names.problems.append(Problem("missing-key", f"the chart {name} has nothing to plot", spec.place, hint))
        return None
    parts = {key: part for key, kinds in _PARTS.items() if (part := names.expression(spec, key, table, *kinds))}
    for key in parts.keys() & {"intercept", "low", "high"}:
        try:
            parts[key] = replace(parts[key], tree=agreed((parts["y"].tree, parts[key].tree), "plot")[0][1])
        except BadExpression as error:
            names.problems.append(Problem(error.fault.code, error.fault.message, parts[key].place, "it must be like y"))
    return Chart(name, spec.get("title", name), table, None, parts, *titles, spec.get("joined", False))
