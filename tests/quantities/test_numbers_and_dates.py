from datetime import date
from decimal import Decimal, localcontext
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise.engine.problems import Unreadable
from clausewise.engine.quantities.dates import add_months, moment_text, read_moment, seconds_of
from clausewise.engine.quantities.exact import decimal_text, exact, power
from clausewise.engine.quantities.spelling import read_written


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        ("0,05", "0.05"), ("1 234,5", "1234.5"), ("1\u00a0234", "1234"), ("1'234.5", "1234.5"), ("1.234,5", "1234.5"),
        ("1,234.5", "1234.5"), ("1,234,567", "1234567"), ("0,234", "0.234"), ("1.234", "1.234"), ("−2,9", "-2.9"),
        ("7,10·10⁻⁵", "0.000071"), ("1,234E-3", "0.001234"), ("１２．５", "12.5"), (".5", "0.5"), ("+3", "3"),
    ],
)  # fmt: skip
def test_numbers_are_read_as_labs_write_them(cell, number):
    assert read_written(cell).number == Fraction(number)


@pytest.mark.parametrize(
    "cell", ["1,234", "0.05; 0.20", "1 2", "5-10", "NaN", "inf", "1,23,4", "12³", "5 ± 0", "<5 ± 1", "2.9-"]
)
def test_what_is_not_one_clear_number_is_refused(cell):
    with pytest.raises(Unreadable):
        read_written(cell)


def test_roots_are_exact_where_they_can_be_and_good_to_forty_digits_elsewhere():
    assert power(exact("0.09"), exact(1, 2)) == Fraction(3, 10)
    with localcontext(prec=60):
        assert abs(power(exact(13), exact("2.35")) / Fraction(Decimal(13) ** Decimal("2.35")) - 1) < Fraction(1, 10**40)


@given(st.fractions(-(10**12), 10**12, max_denominator=10**12), st.integers(1, 20))
def test_decimal_text_is_right_to_its_last_digit(number, digits):
    assert abs(Fraction(decimal_text(exact(number), digits)) - number) <= abs(number) * Fraction(5, 10**digits)


@pytest.mark.parametrize(
    "cell",
    [
        "2026-06-22 14:05", "2026-06-22T14:05:00", "22.06.2026 14:05", "22.06.26,14:05:00", "22/06/2026 14:05",
        "6/22/2026 2:05 PM", "2026/6/22 14:05", "2026年6月22日 14时05分", "2026/6/22 下午2:05", "22 июня 2026 г. 14:05",
        "22-Jun-26 14:05", "Jun 22, 2026 2:05 pm", "22. Juni 2026 14:05", "2026-06-22T14:05:00+03:00",
        "2026-06-22 14:05Z",
    ],
)  # fmt: skip
def test_dates_are_read_in_the_usual_spellings(cell):
    assert moment_text(read_moment(cell).seconds) == "2026-06-22 14:05"


@pytest.mark.parametrize("cell", ["03/04/2026", "2026-02-30", "2026-06-22 25:00", "46195", "6/22/2026 14:05 AM"])
def test_an_unclear_or_impossible_date_is_refused(cell):
    with pytest.raises(Unreadable):
        read_moment(cell)


def test_months_follow_the_calendar():
    assert add_months(seconds_of(date(2024, 1, 31)), 1) == seconds_of(date(2024, 2, 29))
