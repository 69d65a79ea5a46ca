import random
from statistics import linear_regression

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from language.formulas import FIELDS, NAMES, formulas
from support import Bench
from uncertainties import ufloat, umath

SMOOTH = formulas(
    "sqrt(a + ({}) ^ 2)", "ln(b + ({}) ^ 2)", "exp(c / (c + ({}) ^ 2))", "(a + ({}) ^ 2) ^ 0.35", "(b ^ (c / a))"
)
measured = st.tuples(st.decimals(1, 9, places=2), st.decimals("0.01", "0.5", places=2))


@given(SMOOTH, st.tuples(measured, measured, measured))
def test_propagation_agrees_with_the_uncertainties_package(tmp_path, formula, inputs):
    bench = Bench(tmp_path, f'{FIELDS}values: {{y: {{formula: "{formula}"}}}}')
    result = bench.check({name: f"{x} ± {expanded}" for name, (x, expanded) in zip(NAMES, inputs, strict=True)})
    assume(result.values)  # not a division by zero
    names = {name: ufloat(float(x), float(expanded) / 2) for name, (x, expanded) in zip(NAMES, inputs, strict=True)}
    expected = eval(formula.replace("^", "**"), {"sqrt": umath.sqrt, "ln": umath.log, "exp": umath.exp, **names})
    assert result.values[0].value == pytest.approx(expected.nominal_value, rel=1e-8, abs=1e-9)
    assert result.values[0].uncertainty == pytest.approx(2 * expected.std_dev, rel=1e-7, abs=1e-9)


def test_sums_and_fits_count_each_input_once(bench):
    rng = random.Random(7)
    points = [(at + round(rng.random(), 2), 2 * at + round(rng.random(), 2)) for at in range(6)]
    result = bench("""
        tables: {t: {columns: {x: {type: number}, y: {type: number}}}}
        values:
          slope: {formula: "slope(t.x, t.y)"}
          back: {formula: "(mean(t.y) + 1 - intercept(t.x, t.y)) / slope"}
          spread: {formula: stdev(t.y)}
    """).check({"t": [{"x": f"{x:.2f} ± 0.1", "y": f"{y:.2f} ± 0.4"} for x, y in points]})
    xs, ys = [ufloat(x, 0.05) for x, _ in points], [ufloat(y, 0.2) for _, y in points]
    mean_x, mean_y = sum(xs) / 6, sum(ys) / 6
    slope = sum((x - mean_x) * (y - mean_y) for x, y in zip(xs, ys, strict=True)) / sum((x - mean_x) ** 2 for x in xs)
    line = linear_regression(*zip(*points, strict=True))
    deviation = (sum((y - line.intercept - line.slope * x) ** 2 for x, y in points) / 4) ** 0.5
    slope += ufloat(0, deviation / sum((x - mean_x.n) ** 2 for x, _ in points) ** 0.5)
    height = ufloat(0, deviation / 6**0.5)
    expected = [slope, (1 - height) / slope + mean_x, umath.sqrt(sum((y - mean_y) ** 2 for y in ys) / 5)]
    assert [value.uncertainty for value in result.values] == pytest.approx([2 * each.std_dev for each in expected])


THERMOMETER = """
fields: {at: {type: number}, other: {type: number}}
tables: {t: {columns: {x: {type: number}, y: {type: number}}}}
values:
  start: {formula: "intercept(t.x, t.y)"}
  gradient: {formula: "slope(t.x, t.y)"}
  correction: {formula: "start + gradient * at"}
  through_origin: {formula: "other * slope_through_origin(t.x, t.y)"}
"""


def test_the_scatter_of_a_line_is_that_of_the_gums_thermometer(bench):
    """JCGM 100:2008, H.3: at 30 °C the correction is -0.1494 °C, with a standard uncertainty of 0.0041 °C."""
    xs = [1.521, 2.012, 2.512, 3.003, 3.507, 3.999, 4.513, 5.002, 5.503, 6.010, 6.511]
    ys = [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
    rows = [{"x": x, "y": y} for x, y in zip(xs, ys, strict=True)]
    result = bench(THERMOMETER).check({"t": rows, "at": "10 ± 0.000001", "other": "1 ± 1e-9"})
    start, gradient, correction, through_origin = result.values
    assert (round(correction.value, 4), round(correction.uncertainty / 2, 4)) == (-0.1494, 0.0041)
    assert (start.uncertainty, gradient.uncertainty) == (None, None)  # no input of theirs has one
    assert result.to_dict()["values"][2]["taken_as_exact"] == ["t.x", "t.y"]
    slope = linear_regression(xs, ys, proportional=True).slope
    variance = sum((y - slope * x) ** 2 for x, y in zip(xs, ys, strict=True)) / 10
    assert through_origin.uncertainty == pytest.approx(2 * (variance / sum(x * x for x in xs)) ** 0.5)


def test_equal_inputs_are_independent_and_one_input_is_itself(bench):
    result = bench("""
        fields: {a: {type: number}, b: {type: number}}
        tables:
          t: {columns: {x: {type: number}}}
          fixed: {columns: {x: {type: number}}, rows: [{x: 5 ± 0.3}, {x: 5 ± 0.3}]}
        values:
          two: {formula: "with_uncertainty(a, 0.3) - with_uncertainty(b, 0.3)"}
          rows: {formula: "sum(with_uncertainty(t.x, 0.3))"}
          constants: {formula: sum(fixed.x)}
          one: {formula: "with_uncertainty(a, 0.3) + with_uncertainty(a, 0.3)"}
    """).check({"a": 5, "b": 5, "t": [{"x": 5}, {"x": 5}]})
    assert [value.uncertainty for value in result.values] == pytest.approx([0.3 * 2**0.5] * 3 + [0.6])


@pytest.mark.parametrize(
    ("key", "cell", "value", "uncertainty"),
    [
        ("air", "0.15 ± 10 % ppm", 0.15, 0.015),
        ("air", "0.15 ppm ± 10 %", 0.15, 0.015),
        ("air", "(0.15 ± 10 %) ppm", 0.15, 0.015),
        ("air", "0.15 (±10%) ppm", 0.15, 0.015),
        ("air", "150 ppb (± 10 % rel.)", 0.15, 0.015),
        ("air", "0,15 ppm +/- 10 % отн.", 0.15, 0.015),
        ("air", "(0.15 ± 0.01) ppm", 0.15, 0.01),
        ("air [ppm]", "0.15 ± 10 %", 0.15, 0.015),
        ("content [mg/100 g]", "5.0 ± 10 %", 5, 0.5),
        ("content", "5.0 ± 10 % mg/100 g", 5, 0.5),
        ("plain", "200 ± 5 %", 200, 10),
        ("share", "45 ± 3 %", 45, 3),
        ("share", "45 % ± 3 %", 45, 3),
        ("share", "45 ± 3 % RH", 45, 3),
        ("share [%]", "45 ± 3 %", 45, 3),
        ("share", "45 % ± 10 % rel", 45, 4.5),
        ("air", "0.15 ± 10 %", None, "no-unit"),
        ("content", "5.0 ± 10 %", None, "no-unit"),
        ("share [g/kg]", "45 ± 3 %", None, "bad-uncertainty"),
        ("air", "0.15 % ppm", None, "unknown-unit"),
        ("air", "0.15 ppm·%", None, "unknown-unit"),
        ("air [% ppm]", "0.15", None, "unknown-unit"),
    ],
)
def test_a_relative_uncertainty(bench, key, cell, value, uncertainty):
    name = key.split()[0]
    fields = 'fields: {air: {unit: ppm}, content: {unit: mg/100 g}, plain: {type: number}, share: {unit: "%"}}'
    result = bench(f"{fields}\nvalues: {{it: {{formula: {name}}}}}").check({key: cell})
    found = [(each.value, each.uncertainty) for each in result.values] + [(None, each.code) for each in result.errors]
    assert found == [(value, uncertainty)]
