"""The guidebook's methods, and its rules on size and hours."""

import pytest
from pytest import approx

from flueprint.activity import schedule
from flueprint.core.lineage import constant, input_value, record
from flueprint.core.units import UnitError
from flueprint.factors.methods import guidebook
from flueprint.factors.methods.guidebook import PlantData


def given(key, magnitude, unit):
    return input_value(key, magnitude, unit, key, file="plants.csv", line=2)


def sources(value):
    return " ".join(operand for node in record([value]) for operand in node.operands)


def test_the_simpler_method_is_mass_times_factor():
    emission = guidebook.simpler_method(
        given("burned", 2, "kilotonne"), given("Pb", 0.8, "g/tonne")
    )
    assert (float(emission), emission.unit) == (approx(1.6), "kg")
    assert "input:burned" in sources(emission)
    assert "input:Pb" in sources(emission)


def test_a_rate_is_not_taken_for_a_mass():
    with pytest.raises(UnitError):
        guidebook.simpler_method(constant(2, "Mg/hour"), constant(1, "kg/Mg"))


def test_the_detailed_method_sums_the_plants_and_never_counts_a_gap_as_zero():
    plants = [
        PlantData("A", given("a", 1000, "Mg"), constant(0.1, "kg/Mg")),
        PlantData("B", given("b", 500, "Mg"), constant(4, "lb/ton")),
    ]
    assert float(guidebook.detailed_method(plants)) == approx(100 + 1000)
    unknown = PlantData("C", given("c", None, "Mg"), constant(1, "kg/Mg"))
    assert guidebook.detailed_method([*plants, unknown]).magnitude is None


@pytest.mark.parametrize(("rate", "hours"), [(5, 24 * 365), (4.9, 8 * 365 * 5 / 7)])
def test_default_hours_follow_the_plants_size(corpus, rate, hours):
    burned = guidebook.throughput_from_rate(corpus, constant(rate, "tonne/hour"))
    assert float(burned) == approx(rate * hours)
    assert "days-per-week" in sources(burned)
    assert "continuous-threshold" in sources(burned)


def test_known_hours_win_and_an_unknown_rate_stays_unknown(corpus):
    rate, hours = constant(10, "Mg/hour"), constant(300, "day")
    assert float(guidebook.throughput_from_rate(corpus, rate, hours)) == approx(72_000)
    assert guidebook.throughput_from_rate(corpus, given("r", None, "Mg/hour")).magnitude is None


@pytest.mark.parametrize(("per_hour", "expected"), [(5.1, True), (5, False), (None, None)])
def test_a_point_source_burns_over_five_tonnes_an_hour(corpus, per_hour, expected):
    assert schedule.is_point_source(given("size", per_hour, "tonne/hour"), corpus) is expected
