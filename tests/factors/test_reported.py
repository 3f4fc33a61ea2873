"""Screening plants' reports, and averaging them into factors."""

import math
import random

import pandas as pd
import pytest
from pytest import approx

from flueprint.core.lineage import constant
from flueprint.factors.reported.averaging import Fleet, fleet_factors
from flueprint.factors.reported.screening import screen_reports

BURNED_MG = 100_000
FILTERED, PRECIPITATED = "spray-dryer+fabric-filter", "spray-dryer+esp"
USUAL = [1.0, 1.2, 0.8, 1.1, 0.9, 1.3]


def reports(pollutant, kg_per_Mg, *, names="plant", **columns):
    """One plant for each implied factor, unless `plant` says otherwise."""
    rows = {
        "plant": [f"{names} {n}" for n in range(len(kg_per_Mg))],
        "year": 2020,
        "pollutant": pollutant,
        "emission_kg": [value * BURNED_MG for value in kg_per_Mg],
        "activity_Mg": BURNED_MG,
    }
    return pd.DataFrame(rows | columns)


def last(*frames):
    return screen_reports(pd.concat(frames)).iloc[-1]


def factors(*frames):
    screened = screen_reports(pd.concat(frames))
    screened["test_id"] = [f"test:own/{n}" for n in screened.index]
    screened["emission"] = [constant(kg, "kg") for kg in screened.emission_kg]
    screened["activity"] = [constant(Mg, "Mg") for Mg in screened.activity_Mg]
    library = fleet_factors(screened, Fleet("own", "municipal-waste", "msw"))
    return {(factor.pollutant, factor.control): factor for factor in library.factors}


@pytest.mark.parametrize(
    ("value", "decision", "code"),
    [
        (1.5, "accepted", "accepted"),
        (40, "unusual", "unusual"),
        (0.02, "unusual", "unusual"),
        (0.001, "rejected", "too-low"),
        (1000, "rejected", "impossible"),
        (0, "rejected", "zero"),
        (-1, "rejected", "impossible"),
    ],
)
def test_a_value_is_judged_against_like_plants_and_physics(value, decision, code):
    screened = screen_reports(reports("NOx", [*USUAL, value]))
    assert (screened.decision.iloc[-1], screened.reason_code.iloc[-1]) == (decision, code)
    assert set(screened.decision.iloc[:-1]) == {"accepted"}


def test_a_dirty_plant_is_never_rejected_for_being_dirty():
    assert last(reports("Hg", [value * 1e-5 for value in [*USUAL, 900]])).decision == "unusual"


@pytest.mark.parametrize(
    ("unit", "times", "slip"),
    [
        ("tonne", 1000, "kg given as tonnes"),
        ("kg", 0.001, "tonnes given as kg"),
        ("g", 1000, "milligrams given as grams"),
        ("ton", 2000, "pounds given as short tons"),
        ("kg", 40, ""),
    ],
)
def test_the_likely_slip_is_named(unit, times, slip):
    found = last(reports("Pb", [value * 1e-5 for value in [*USUAL, times]], unit=unit))
    assert found.slip == slip
    assert found.decision != "accepted"
    assert (f"The likely slip is {slip}." in found.reason) == bool(slip)


def test_pounds_for_kg_shows_where_plants_are_much_alike():
    found = last(reports("CO2", [950, 1000, 980, 1020, 990, 2205]))
    assert (found.decision, found.slip) == ("unusual", "pounds given as kg")


def test_one_plant_is_set_against_the_library():
    assert last(reports("NOx", [1.2], expected_kg_per_Mg=1.5)).decision == "accepted"
    assert last(reports("NOx", [120], expected_kg_per_Mg=1.5)).decision == "unusual"


def test_the_library_alone_rejects_no_clean_plant():
    assert last(reports("dioxins-teq", [2e-11], expected_kg_per_Mg=5e-8)).decision == "unusual"


def test_one_plant_is_set_against_its_other_years_under_the_same_controls():
    series = {"plant": "Harbour", "year": [2018, 2019, 2020, 2021]}
    values = [1.0, 1.1, 0.9, 0.05]
    screened = screen_reports(reports("NOx", values, **series))
    assert list(screened.decision) == ["accepted"] * 3 + ["unusual"]
    assert "other years" in screened.reason.iloc[-1]
    refitted = screen_reports(reports("NOx", values, control=["esp"] * 3 + ["esp+scr"], **series))
    assert set(refitted.decision) == {"accepted"}


def test_of_two_years_that_disagree_the_library_clears_the_nearer():
    series = reports("NOx", [1.0, 25], plant="Harbour", year=[2020, 2021])
    assert list(screen_reports(series).decision) == ["unusual", "unusual"]
    with_library = screen_reports(series.assign(expected_kg_per_Mg=1.5))
    assert list(with_library.decision) == ["accepted", "unusual"]


def test_a_plant_with_many_years_counts_once_among_its_peers():
    slipped = reports("SO2", [100] * 20, plant="Harbour", year=range(2000, 2020))
    screened = screen_reports(pd.concat([reports("SO2", [v / 10 for v in USUAL]), slipped]))
    assert set(screened.decision[screened.plant == "Harbour"]) == {"unusual"}
    assert set(screened.decision[screened.plant != "Harbour"]) == {"accepted"}


def test_ordinary_scatter_from_year_to_year_is_not_flagged():
    draw = random.Random(2)
    series = [
        reports(
            "Hg",
            [1e-5 * draw.lognormvariate(0, 0.8) for _ in range(20)],
            plant=f"plant {n}",
            year=range(2000, 2020),
        )
        for n in range(30)
    ]
    assert (screen_reports(pd.concat(series)).decision != "accepted").mean() < 0.01


def test_a_report_without_an_amount_is_kept_unchecked():
    screened = screen_reports(reports("NOx", [1, 1], activity_Mg=[math.nan, 0]))
    assert set(screened.decision) == {"unchecked"}


def test_a_ruling_overrides_the_rules_and_keeps_its_reason():
    ruled = reports(
        "NOx",
        [*USUAL, 40],
        ruling=["reject", *[None] * 5, "accept"],
        ruling_reason=["Analyser fault.", *[None] * 5, "Confirmed by the operator."],
    )
    found = screen_reports(ruled).iloc[[0, -1]]
    assert list(found.decision) == ["rejected", "accepted"]
    assert list(found.reason) == ["Analyser fault.", "Confirmed by the operator."]


def test_a_finer_size_above_the_coarser_is_impossible():
    assert last(reports("PM10", [0.01]), reports("PM2.5", [0.02])).reason_code == "impossible"


def test_no_reports_give_no_decisions():
    assert screen_reports(reports("NOx", [])).empty


def test_most_thousandfold_slips_in_a_large_register_are_flagged():
    draw = random.Random(1)
    values = [1e-5 * draw.lognormvariate(0, 1) for _ in range(5000)]
    slips = [draw.choice([1000, 0.001]) if draw.random() < 0.02 else 1 for _ in values]
    screened = screen_reports(reports("Hg", [v * s for v, s in zip(values, slips, strict=True)]))
    is_flagged, is_slip = screened.decision != "accepted", pd.Series(slips) != 1
    assert is_flagged[is_slip].mean() > 0.95
    assert is_flagged[~is_slip].mean() < 0.01


def test_the_factor_is_the_mean_of_the_accepted_with_the_median_and_the_share_left_out():
    factor = factors(reports("NOx", [1, 1, 1, 1.5, 1.5, 1.8, 42.2]))["NOx", "unknown"]
    assert factor.kg_per_Mg == approx(7.8 / 6)
    assert factor.median_kg_per_Mg == approx(1.25)
    assert factor.left_out_share == approx(42.2 / 50)
    assert (factor.n_tests, len(factor.left_out_test_ids), factor.rating) == (6, 1, "E")


def test_the_factor_times_the_tonnes_gives_back_the_reported_total():
    fleet = reports("NOx", [0, 0], emission_kg=[900_000, 200_000], activity_Mg=[900_000, 100_000])
    assert factors(fleet)["NOx", "unknown"].kg_per_Mg == approx(1.1)


def test_a_difference_between_controls_that_holds_splits_the_factor():
    found = factors(
        reports("Pb", [1e-5] * 8, control=FILTERED),
        reports("Pb", [5e-4, 4e-4, 6e-4, 5e-4], control=PRECIPITATED, names="older"),
    )
    assert found["Pb", "fabric-filter"].kg_per_Mg == approx(1e-5)
    assert found["Pb", "particle-control"].kg_per_Mg == approx(5e-4)
    assert found["Pb", "particle-control"].lacks == ("fabric-filter",)
    assert found["Pb", "unknown"].kg_per_Mg == approx((8e-5 + 20e-4) / 12)


@pytest.mark.parametrize("precipitated", [[1, 1, 1, 1.5], [2.1, 2.1, 1, 5], [5, 5], [0.3] * 4])
def test_no_split_rests_on_one_plant_or_has_a_device_raise_a_factor(precipitated):
    found = factors(
        reports("Pb", [v * 1e-5 for v in [0.3, 0.5, 1, 1, 2, 1.5]], control=FILTERED),
        reports("Pb", [v * 1e-5 for v in precipitated], control=PRECIPITATED, names="older"),
    )
    assert list(found) == [("Pb", "unknown")]


def test_sizes_stay_in_order_when_different_plants_report_them():
    found = factors(reports("PM10", [0.01, 0.02]), reports("PM2.5", [0.05], names="other"))
    sizes = [found[name, "unknown"].kg_per_Mg for name in ("PM2.5", "PM10", "PM")]
    assert sizes == approx([0.015] * 3)


def test_the_parts_of_co2_are_averaged_over_the_same_plants():
    found = factors(reports("CO2-fossil", [400, 420, 700]), reports("CO2-biogenic", [600, 580, 0]))
    assert found["CO2-fossil", "unknown"].kg_per_Mg == approx(410)
    assert found["CO2-biogenic", "unknown"].kg_per_Mg == approx(590)
