"""What is known of a value before any record is read."""

from collections.abc import Mapping
from functools import cached_property

from msgspec import Struct, field
from msgspec.structs import replace

from ..quantities.exact import Exact
from ..quantities.symbols import PLAIN, TEMPERATURE, Dimension
from ..quantities.units import NO_UNIT, Unit, base_unit, dimension_name


class Type(Struct, frozen=True, dict=True):
    """`kind` is number, bool, text, date, class, or any (fits everything; also stands in after a fault)."""

    kind: str
    dimension: Dimension = PLAIN
    unit: Unit | None = None  # the unit to show it in
    shift: Exact | int | None = 0  # 1 for a temperature, 0 for a difference, None for either; see temperatures.py
    whole: bool = False  # a count, or a number of whole days
    labels: tuple[str, ...] = ()  # the choices of a text, or a scale of classes from best to worst
    synonyms: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def shown_in(self) -> Unit:
        return self.unit or base_unit(self.dimension)

    @cached_property
    def is_difference(self) -> bool:
        return self.dimension == TEMPERATURE and self.shift == 0

    @property
    def is_temperature(self) -> bool:
        return self.dimension == TEMPERATURE and self.shift == 1

    def __str__(self) -> str:
        if self.kind != "number":
            return {"bool": "yes/no"}.get(self.kind, self.kind)
        if self.dimension == TEMPERATURE and self.shift not in (1, None):
            return "temperature difference" if self.is_difference else "sum or multiple of temperatures"
        return dimension_name(self.dimension)


ANY, BOOL, TEXT, DATE = Type("any"), Type("bool"), Type("text"), Type("date")
NUMBER = Type("number")
COUNT = Type("number", unit=NO_UNIT, whole=True)


def quantity(dimension: Dimension, unit: Unit | None = None, is_difference: bool = True) -> Type:
    return Type("number", dimension, unit, int(dimension == TEMPERATURE and not is_difference))


def as_difference(of: Type) -> Type:
    return of if of.shift == 0 else replace(of, shift=0)


def with_article(of: Type) -> str:
    return f"an {of}" if str(of)[0] in "aeiou" else f"a {of}"
