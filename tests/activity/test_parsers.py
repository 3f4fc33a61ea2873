"""Properties of the number, unit and date parsers: the right value or a refusal, never a crash."""

import datetime
import math
import re
from contextlib import suppress

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pytest import approx

from flueprint.core import spellings
from flueprint.core.units import UnitError, conversion
from flueprint.tabular.amount_units import amount_unit, heating_value_unit
from flueprint.tabular.dates import parse_date
from flueprint.tabular.numbers import Notation

STYLES = [("point", ".", s) for s in ("", ",", " ", "'")]
STYLES += [("comma", ",", s) for s in ("", ".", "\xa0", "\u202f")]
POUND = 0.45359237
KILOGRAMS = {
    "kg": 1, "kilograms": 1, "g": 1e-3, "tonnes": 1e3, "metric tons": 1e3, "t": 1e3, "kt": 1e6,
    "Gg": 1e6, "lbs": POUND, "short tons": 2000 * POUND, "long-ton": 2240 * POUND,
}  # fmt: skip
SCALES = {"": 1, "1000 ": 1e3, "1,000 ": 1e3, "thousand ": 1e3, "million ": 1e6, "10^3 ": 1e3}
FRAGMENTS = [
    *KILOGRAMS,
    *SCALES,
    "ton",
    "wet",
    "dry",
    "GJ",
    "Btu",
    "/",
    " ",
    " per ",
    "h",
    "(",
    "-",
]
ANY_TEXT = st.text(max_size=20) | st.lists(st.sampled_from(FRAGMENTS), max_size=5).map("".join)


def parse_number(text, mark=None):
    """The number of a file that has only this one."""
    written, notation = pa.array([text.strip()]), Notation(mark)
    if mark is None:
        notation.observe([(written, np.array([2]))])
    number = notation.read(written)[0].as_py()
    if number is None:
        raise ValueError(notation.complaint(text.strip()))
    return number


@settings(max_examples=400)
@given(st.integers(0, 10**12) | st.integers(0, 10**6), st.text("0123456789", max_size=4),
       st.sampled_from(STYLES))  # fmt: skip
@example(1234, "", ("comma", ",", "."))
@example(1, "234", ("comma", ",", ""))
def test_a_written_number_is_read_rightly_or_called_ambiguous(whole, decimals, style):
    name, mark, separator = style
    text = f"{whole:,}".replace(",", separator) + (mark + decimals if decimals else "")
    value = float(f"{whole}.{decimals}")
    assert parse_number(text, name) == value
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", text):
        with pytest.raises(ValueError, match="ambiguous"):
            parse_number(text)
    else:
        assert parse_number(text) == value


@settings(max_examples=500)
@given(st.text("0123456789.,' -+", max_size=10), st.sampled_from([None, "point", "comma"]))
def test_an_accepted_number_keeps_its_digits_and_sign(text, mark):
    try:
        number = parse_number(text, mark)
    except ValueError:
        return
    digits = re.sub(r"\D", "", text)
    assert any(abs(number) == float(f"{digits}e-{places}") for places in range(len(digits) + 1))
    assert (math.copysign(1, number) < 0) == text.strip().startswith("-")


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_printed_float_comes_back_exactly(value):
    assert parse_number(repr(value), "point") == value


@pytest.mark.parametrize(
    "text", ["", "NE", "inf", "nan", "1e999", "0x10", "1_000", "1,23,4", "1 23", "(5)", "5-7", "<5"]
)
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(ValueError, match="not a number"):
        parse_number(text)


@given(
    st.sampled_from(list(SCALES)),
    st.sampled_from(list(KILOGRAMS)),
    st.sampled_from([("", "{}"), ("wet", "wet {}"), ("dry", "{} (dry)"), ("", " {} per year ")]),
    st.sampled_from([str, str.upper, str.lower, str.title]),
)
def test_a_unit_keeps_its_size_however_it_is_written(scale, mass, form, case):
    state, pattern = form
    unit = amount_unit(case(pattern.format(scale + mass)))
    assert conversion(unit.unit, "kg") == approx(SCALES[scale] * KILOGRAMS[mass])
    assert (unit.state, unit.period, unit.is_heat) == (state, "", False)


@settings(max_examples=300)
@given(ANY_TEXT)
def test_any_text_is_a_usable_unit_or_a_unit_error(text):
    with suppress(UnitError):
        assert parse_then_convert(text) > 0


def parse_then_convert(text):
    try:
        unit = amount_unit(text, "short")
    except UnitError:
        name, target = heating_value_unit(text, "short"), "MJ/kg"
    else:
        name, target = unit.unit, ("GJ" if unit.is_heat else "kg") + "/hour" * bool(unit.period)
    try:
        return conversion(name, target)
    except UnitError as error:
        raise AssertionError(f"{text!r} was accepted as {name!r}") from error


@given(st.sampled_from(list(SCALES)), st.sampled_from(["ton", "Tons", "tpy", "TPD", "dry ton/yr"]))
def test_a_bare_ton_is_never_guessed(scale, ton):
    with pytest.raises(UnitError, match="could be short tons"):
        amount_unit(scale + ton)


@given(ANY_TEXT)
def test_any_text_is_a_finite_number_or_a_known_control_or_refused(text):
    with suppress(ValueError):
        assert math.isfinite(parse_number(text))
    with suppress(spellings.SpellingError):
        control = spellings.control(text)
        assert spellings.control(control) == control


@given(st.dates(datetime.date(1970, 1, 1), datetime.date(2060, 1, 1)))
def test_a_date_is_read_rightly_or_called_ambiguous(date):
    for form in ("%Y-%m-%d", "%d.%m.%Y", "%d %b %Y", "%B %d, %Y"):
        assert parse_date(date.strftime(form)) == date
    american = date.strftime("%m/%d/%Y")
    assert parse_date(american, "month-first") == date
    if date.day <= 12 and date.day != date.month:
        with pytest.raises(ValueError, match="day or the month first"):
            parse_date(american)
