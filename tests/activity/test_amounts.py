import pandas as pd
import pytest
from pytest import approx

from flueprint import api

POUND_MG = 0.45359237e-3


def line(amount, unit, category="MSW", heading="amount", **others):
    cells = {"facility": "A", "year": 2021, "category": category, heading: amount, "unit": unit}
    cells |= others
    return ",".join(cells) + "\n" + ",".join(map(str, cells.values())) + "\n"


def heat(value, unit):
    return {"heating_value": value, "heating_value_unit": unit}


@pytest.mark.parametrize(
    ("content", "Mg"),
    [
        (line(5, "Mg"), 5),
        (line(5, "Metric Tons"), 5),
        (line(5, "short tons/yr"), 5 * 2000 * POUND_MG),
        (line(5, "long ton"), 5 * 2240 * POUND_MG),
        (line(5, "lbs"), 5 * POUND_MG),
        (line(5, "Gg"), 5000),
        (line(5, "1000 t"), 5000),
        (line(5, "tonnes", scale="Thousands"), 5000),
        (line(5, "tonnes", heading="amount (thousands)"), 5000),
        (line(5, "wet tonne"), 5),
        (line(5, "dry tonne", "sludge", solids_percent=20), 5),
        (line(5, "wet tonne", "sludge", solids_percent="20%"), 1),
        (line(5, "tonne", "sludge", heading="amount (wet)", solids_percent=20), 1),
        (line(100, "GJ", **heat(10, "MJ/kg")), 10),
        (line(9, "MMBtu", **heat(4500, "Btu/lb")), 2000 * POUND_MG),
        (line(10, "t/h", operating_hours=8000), 80_000),
        (line(10, "wet t/h", "sludge", solids_percent=25, operating_hours=400), 1000),
        (line(100, "GJ/h", operating_hours=8000, **heat(10, "MJ/kg")), 80_000),
        (line(240, "t/day", operating_hours=8000), 80_000),
        (line(240, "t", heading="amount (per day)", operating_hours=8000), 80_000),
    ],
)
def test_amounts_become_tonnes_burned(read, content, Mg):
    assert read(content)["amount_Mg"] == [approx(Mg)]


@pytest.mark.parametrize(
    ("rate", "unit", "Mg"),
    [
        (5, "t/h", 5 * 24 * 365),
        (4, "t/h", 4 * 8 * 365 * 5 / 7),
        (30, "t/day", 30 * 365 * 5 / 7),
    ],
)
def test_a_rate_without_hours_takes_the_guidebooks(read, rate, unit, Mg):
    result = read(line(rate, unit))
    assert result["amount_Mg"] == [approx(Mg)]
    assert result["hours_id"][0] in result.table("lineage")["value_id"].to_pylist()
    assert result.notices("default-hours")


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (line(-5, "t"), 'column "amount": "-5" is negative'),
        (line(5, "furlong"), 'column "unit": "furlong" is not a known unit'),
        (line(5, ""), 'column "unit": is blank'),
        (line(5, "tons"), "`ton: short` or `ton: metric`"),
        (line(5, "MT"), "metric tons or megatonnes"),
        (line(5, "mg"), "megagrams (tonnes) or milligrams"),
        (line(5, "t/month"), "is for another period than the line is"),
        (line(5, "dry tonne"), "only sludge is counted dry"),
        (line("1e300", "t"), "Check its unit"),
        (line(5, "wet t", "sludge"), "wet sludge needs its solids content"),
        (line(5, "wet t", "sludge", solids_percent=0.25), "looks like a fraction"),
        (line(5, "wet GJ", "sludge", **heat(10, "MJ/kg")), "is a heat input"),
        (line(5, "GJ"), "a heat input needs one"),
        (line(5, "GJ", **heat(4500, "MJ/kg")), "Check its unit"),
        (line(5, "t/h", operating_hours=9000), "hours of a leap year"),
        (line(5, "kg", heading="amount (tons)"), "of the amount's heading"),
        (line(5, "1000 t", scale="thousands"), "Keep one of them"),
    ],
)
def test_a_doubtful_amount_stops_with_file_line_and_cause(refusal, content, said):
    message = refusal(content)
    assert message.startswith("plants.csv, line 2, ")
    assert said in message


def test_the_mapping_says_what_a_ton_is(read):
    assert read(line(5, "tons"), "ton: short")["amount_Mg"] == [approx(5 * 2000 * POUND_MG)]
    assert read(line(5, "tons"), "ton: metric")["amount_Mg"] == [5]


def test_unused_solids_are_reported(read):
    assert read(line(5, "t", "sludge", solids_percent=20)).notices("solids-unused")


def test_throughput_above_capacity_is_reported(read):
    size = {"combustors": 2, "combustor_capacity_tpd": 100}
    assert not read(line(73_000, "short ton", **size)).notices("above-capacity")
    assert "line 2" in read(line(73_001, "short ton", **size)).notices("above-capacity")


@pytest.mark.parametrize(("combustors", "expected"), [(2, True), (1, False), ("", None)])
def test_a_plant_over_five_tonnes_an_hour_is_a_point_source(read, combustors, expected):
    content = line(1, "t", combustors=combustors, combustor_capacity_tpd=100)  # 3.8 t/h each
    assert read(content)["point_source"] == [expected]


def test_heating_value_scales_only_factors_that_assume_one(library):
    plants = pd.DataFrame({"facility": ["Usual", "Rich"], "heating_value": [None, 5400]}).assign(
        year=1995,
        category="MSW",
        technology="MOD/SA",
        control="none",
        amount=1000,
        unit="t",
        heating_value_unit="Btu/lb",
    )
    inventory = api.estimate(plants, library)
    estimated = inventory.emissions.dropna(subset="emission_kg")
    kg = estimated.pivot(index="factor_id", columns="facility", values="emission_kg")
    ratios = (kg.Rich / kg.Usual).dropna()
    assumed_Btu_per_lb = 9.95e6 / 2000  # epa-ghg-2021 Table 1
    assert set(ratios.filter(like="epa-ghg-2021").round(6)) == {round(5400 / assumed_Btu_per_lb, 6)}
    assert set(ratios.filter(like="emep-090201/8.1")) == {1}
