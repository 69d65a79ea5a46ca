"""Chart definitions."""

from functools import partial

from ..language.checking import doubtful_degrees
from ..language.tree import Ladder, Node
from ..language.typing_rules import agreed
from ..problems import Problem, did_you_mean
from .model import Chart
from .namespace import Namespace
from .specs import Spec

_PARTS = {
    "x": ("number", "date"),
    "y": ("number",),
    "where": ("bool",),
    "series": (),
    "slope": ("number",),
}
_HEIGHTS = ("intercept", "low", "high", "trend")


def _like(y: Node, height: Node) -> Node:
    y, height = agreed((y, height), "plot")[0]
    return doubtful_degrees.fitted(height, y.type)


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
    like_y = partial(_like, parts["y"].tree)
    for key in _HEIGHTS:
        if part := names.expression(spec, key, table, "number", settle=like_y):
            parts[key] = part
    return Chart(
        name,
        spec.get("title", name),
        table,
        None,
        parts,
        *titles,
        spec.get("joined", False),
        spec.get("trend_title", spec.get("trend", "")),
    )
