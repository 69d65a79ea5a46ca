"""The definitions under `across`."""

from collections.abc import Iterator

from ..problems import Place, Problem, did_you_mean
from .model import CrossCheck, Expression
from .namespace import Namespace
from .specs import Spec

_SORTS = (
    ({"figures"}, {"logs", "where", "shared_by"}),
    ({"logs"}, {"where", "shared_by"}),
    ({"same", "from", "until"}, {"within", "each"}),
    ({"same", "qualified_by"}, {"within", "unseen"}),
    ({"same", "covers"}, {"within"}),
)  # each with the keys that it needs, and those that it may have
_TEXTS = ("title", "clause", "advice")


def build_cross_check(name: str, spec: Spec, names: Namespace) -> CrossCheck | None:
    if faults := list(_faults(name, spec, names)):
        names.problems += faults
        return None

    def expression(text: str | None, place: Place, table: str | None, *kinds: str) -> Expression:
        found = names.expression(Spec(place, {"across": text or ""}), "across", table, *kinds)
        assert found
        return found

    def between(low: str, high: str, place: Place, table: str | None, *kinds: str) -> tuple[Expression, Expression]:
        return expression(low, place, table, *kinds), expression(high, place, table, *kinds)

    each, where, covers = spec.get("each"), spec.get("where", {}), spec.get("covers", {})
    return CrossCheck(
        name,
        spec.place,
        spec.get("title", ""),
        spec.get("clause", ""),
        spec.get("advice", ""),
        spec.get("figures", ()),
        spec.get("logs", ()),
        {table: expression(text, spec.place_of("where", table), table, "bool") for table, text in where.items()},
        spec.get("shared_by", ()),
        spec.get("same", ()),
        spec.get("within", ()),
        each,
        between(spec.get("from"), spec.get("until"), spec.place_of("from"), each, "date") if spec.get("from") else None,
        spec.get("qualified_by", ""),
        spec.get("unseen", ""),
        {
            field: between(*_ends(text), spec.place_of("covers", field), None, "number", "date")
            for field, text in covers.items()
        },
    )


def _ends(text: str) -> tuple[str, str]:
    low, _, high = text.partition("..")
    return low.strip(), high.strip()


def _faults(name: str, spec: Spec, names: Namespace) -> Iterator[Problem]:
    keys = {key for key in spec.values if spec.get(key) and key not in _TEXTS}
    if name == "id":
        yield Problem("bad-name", "across:id is made for every ruleset", spec.place, "choose another name")
    if not any(needed <= keys <= needed | optional for needed, optional in _SORTS):
        hint = "give `figures` or `logs`; or `same`, with `from` and `until`, with `qualified_by`, or with `covers`"
        yield Problem("shape", f"the keys of across:{name} do not go together", spec.place, hint)
    inputs = names.inputs
    allowed = {
        "figures": [each for each in inputs if inputs[each].type.kind == "number"],
        "logs": [each for each in inputs if inputs[each].type.kind == "number" and inputs[each].table],
        **{key: [each for each in inputs if not inputs[each].table] for key in ("shared_by", "same", "within")},
        **{key: list(names.tables) for key in ("where", "each")},
    }
    for key, known in allowed.items():
        written = spec.get(key, ())
        for stranger in (each for each in ([written] if isinstance(written, str) else written) if each not in known):
            message = f"{stranger} cannot stand under `{key}`"
            yield Problem("unknown-name", message, spec.place_of(key), did_you_mean(stranger, known))
    for field, text in spec.get("covers", {}).items():
        if not all(_ends(text or "")):
            yield Problem("shape", f"{field} is given no range", spec.place_of("covers", field), "write LOW .. HIGH")
