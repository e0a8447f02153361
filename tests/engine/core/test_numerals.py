import pytest
from hypothesis import given
from hypothesis import strategies as st

from srap.core.numerals import (
    decimal_mark_among,
    exact_text,
    parse_hours,
    parse_number,
    percent_text,
    rounded_text,
    text_with_error,
)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1e-4", 1e-4),
        ("2,5E-3", 0.0025),
        ("0,025", 0.025),
        (" 1.234 ", 1.234),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("1.234.567", 1234567),
        ("1\u202f234,5", 1234.5),
        ("1'234", 1234),
        ("1234,567", 1234.567),
        ("\u22123", -3),
        ("１２", 12),
    ],
)
def test_numbers_as_typed(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1,2,3", "1.2.3", "12 h", "10²", "1 2", "0x10", "5%", "1,23,456"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(ValueError, match="not a number"):
        parse_number(text)


def test_an_ambiguous_number_is_settled_by_its_neighbours_or_refused():
    with pytest.raises(ValueError, match=r"1\.5 or 1500"):
        parse_number("1,500")
    with pytest.raises(ValueError, match="4 or 4000"):
        parse_number("4.000", whole=True)
    assert parse_number("1,500", whole=True) == 1500
    assert parse_number("1,500", decimal_mark_among(["1,500", "0.2"])) == 1500
    assert parse_number("1,500", decimal_mark_among(["1,500", "0,2"])) == 1.5
    assert decimal_mark_among(["0,2", "0.2"]) is None


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_nothing_is_rounded_on_the_way_through_text(number):
    assert parse_number(exact_text(number)) == number


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [
        (0.0551123, 0.000104, "0.05511 ± 0.00010"),
        (513.2, 30.4, "513 ± 30"),
        (12345.6, 996, "12,300 ± 1,000"),
        (1.234e-7, 5.6e-9, "(1.234 ± 0.056)e-7"),
        (0.0, 0.0032, "0.0000 ± 0.0032"),
        (2.0, None, "2"),
    ],
)
def test_a_figure_is_rounded_to_its_error(value, error, text):
    assert text_with_error(value, error) == text


def test_an_availability_keeps_digits_after_its_nines():
    assert rounded_text(1 - 1.234e-8) == "0.99999998766"
    assert [percent_text(x) for x in (0.94634, 0.99999912, 1, 0.00146153)] == [
        "94.63%",
        "99.999912%",
        "100%",
        "0.1462%",
    ]


def test_times_take_units():
    texts = ("48", "1e2", "48h", "0.1 days", "0,5 d", "6 Months", "6개월", "90 min", "1 yr")
    assert [parse_hours(text) for text in texts] == [48, 100, 48, 2.4, 12, 4380, 4380, 1.5, 8760]
    with pytest.raises(ValueError, match='The unit "m" is unknown'):
        parse_hours("6 m")
