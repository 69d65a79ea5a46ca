from fractions import Fraction

import pint
import pytest

from clausewise.engine.problems import Unreadable
from clausewise.engine.quantities.symbols import BASES, SYMBOLS
from clausewise.engine.quantities.units import read_unit

PINT_NAMES = {
    "%": "percent", "‰": "0.001", "pcs": "1", "расп": "1", "имп": "1", "平方米": "m**2", "平方厘米": "cm**2",
    "立方米": "m**3", "year": "common_year", "month": "common_year / 12", "degC": "delta_degC", "degF": "delta_degF",
    "rpm": "1 / min", "ACH": "1 / hour", "dpm": "1 / min", "cpm": "1 / min", "cps": "1 / s", "h": "hour",
    "cal": "cal_it", "kcal": "kilocal_it", "d": "day",
}  # fmt: skip


def test_every_symbol_has_the_size_and_dimension_that_pint_gives_it():
    registry = pint.UnitRegistry(non_int_type=Fraction)
    for symbol in {symbol for symbol in SYMBOLS.values() if not any(symbol.dimension[-2:])}:
        base = " * ".join(f"{name} ** {power}" for name, power in zip(BASES[:-2], symbol.dimension, strict=False))
        size = registry.Quantity(PINT_NAMES.get(symbol.name, symbol.name)).to(base).magnitude
        assert Fraction(size) == Fraction(str(symbol.factor)), symbol.name


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("µg/m³", "ug/m3"), ("μg/m3", "ug/m3"), ("mg/m²·h", "mg/(m2*h)"), ("mg/m2/h", "mg/(m2*h)"),
        ("mg m-2 h-1", "mg/(m2*h)"), ("mg/m2h", "mg/(m2*h)"), ("mg·m⁻³", "mg/m3"), ("℃", "degC"), ("°С", "degC"),
        ("ºC", "degC"), ("%RH", "%"), ("%rh", "%"), ("h-1", "1/h"), ("h⁻¹", "1/h"), ("次/h", "1/h"), ("/h", "1/h"),
        ("мг/м³", "mg/m3"), ("г", "g"), ("сут", "d"), ("г/сут", "g/d"), ("㎎/㎥", "mg/m3"), ("MG/L", "g/m3"),
        ("W/(m·°C)", "W/(m*K)"), ("10⁻³ kg", "g"), ("mg/100g", "mg/100 g"), ("Hours", "h"),
    ],
)  # fmt: skip
def test_units_are_read_as_people_write_them(written, plain):
    a, b = read_unit(written), read_unit(plain)
    assert (a.factor, a.dimension, a.zero) == (b.factor, b.dimension, b.zero)


def test_a_number_in_the_denominator_divides():
    assert read_unit("mg/100 g").factor == Fraction(1, 100_000)


@pytest.mark.parametrize("written", ["Mg", "mgg", "mg/", "(mg", "mg)", "100 g", "mg/0 g", "m22", "mg/100"])
def test_a_slip_is_refused(written):
    with pytest.raises(Unreadable):
        read_unit(written)


@pytest.mark.parametrize(
    ("own", "given"), [("ppm", "mg/kg"), ("mg/kg", "ppm"), ("mg/100 g", "mL/L"), ("dpm", "cpm"), ("%", "pcs")]
)
def test_look_alike_units_never_stand_in_for_each_other(bench, own, given):
    result = bench(f'fields: {{x: {{unit: "{own}"}}}}').check({"x": f"1 {given}"})
    assert [error.code for error in result.errors] == ["wrong-unit"]
