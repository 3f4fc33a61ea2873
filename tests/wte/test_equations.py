"""Expected values are the document's, or worked here from its printed inputs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

CARDBOARD = {"C": 46.9, "H": 6.6, "O": 46.0, "N": 0, "Cl": 0.2, "S": 0.3}
CARDBOARD |= {"moisture": 5, "uncombusted": 10, "fossil_carbon": 0}
CANS = {"C": 47.4, "H": 6.3, "O": 45.3, "N": 1.1, "Cl": 0, "S": 0}
CANS |= {"moisture": 3, "uncombusted": 100, "fossil_carbon": 0, "recyclable_iron": 100}
# Table B-3: carbon, moisture and uncombusted fraction.
TABLE_B3 = {
    "food-waste": (0.508, 0.70, 0.098),
    "pet": (0.625, 0.02, 0.054),
    "glass-clear": (0.455, 0.02, 0.97),
    "ferrous-cans": (0.474, 0.03, 1.0),
    "misc": (0.513, 0.20, 0.15),
}
mixes = st.dictionaries(st.sampled_from(sorted(TABLE_B3)), st.integers(1, 99), min_size=1).map(
    lambda parts: {key: 100 * part / sum(parts.values()) for key, part in parts.items()}
)


def test_cardboard_at_the_standard_gives_the_worked_example(plant):
    found = plant(mix="Old Corr. Cardboard", performance="standard")
    assert found["direct-CO2-biogenic-per-ton"].value == approx(2941, abs=0.5)
    assert found["direct-CO2-fossil"].value == 0
    assert found["flue-gas-per-ton"].value == approx(5110, abs=0.5)
    assert found["direct-SO2-per-ton"].value == approx(0.96, abs=0.005)
    assert found["direct-NOx-as-NO-per-ton"].value == approx(2.26, abs=0.005)
    assert found["direct-NOx-per-ton"].value == approx(3.46, abs=0.005)
    assert found["direct-dioxins-mass-per-ton"].value == approx(1.46e-7, abs=5e-10)
    assert found["heating-value"].value == approx(6300, rel=0.005)
    assert "Dulong" in found["electricity"].notes
    assert found["factors"]["NOx"].kg_per_Mg == approx(3.46 / 2, abs=0.003)


def test_metals_are_the_uncontrolled_factor_less_removal(plant):
    assert plant(removal={"Pb": 0})["direct-Pb-per-ton"].value == approx(4.73e-4, abs=5e-7)
    assert plant()["direct-Pb-per-ton"].value == approx(4.73e-4 * 0.002, rel=0.002)


def test_errata_lower_the_om_cost_and_double_mercury(plant):
    printed, corrected = plant(errata=False), plant()
    assert printed["capital-cost-per-ton"].value == approx(22.31, abs=0.005)
    assert corrected["capital-cost-per-ton"].value == approx(22.31, abs=0.005)
    assert printed["om-cost-per-ton"].value == approx(58.24, abs=0.005)
    assert corrected["om-cost-per-ton"].value == approx(35.5, abs=0.05)
    assert printed["direct-Hg-per-ton"].value == approx(2.95e-4 * 0.073, rel=0.002)
    assert corrected["direct-Hg"].value == approx(2 * printed["direct-Hg"].value)
    assert "Erratum" in corrected["cost"].notes
    assert "Erratum" not in printed["cost"].notes + corrected["direct-Pb"].notes


def test_electricity_rating_and_costs_follow_the_equations(plant):
    found = plant(
        capacity_tpd=100,
        mix={"ferrous-cans": 10, "pet": 90},
        heating_value_btu_per_lb="5,000",
        scrap_price_per_ton=40,
    )
    tons = 100 * 365 * 0.91
    kwh = 5000 * 2000 / 18000
    crf = 0.05 * 1.05**20 / (1.05**20 - 1)
    before = (253 * crf + 32.3) / 0.91 - 0.1 * 0.9 * 40
    assert round(found["electricity-per-ton"].value) == 556
    assert found["rating"].value == approx(kwh * 100 / 24 / 1000)
    assert found["iron-recovered"].value == approx(tons * 0.1 * 0.9)
    assert found["cost-before-electricity-per-ton"].value == approx(before)
    assert found["cost"].value == approx((before - kwh * 0.024) * tons)
    assert found["pet/cost-per-ton"].value == approx((253 * crf + 32.3) / 0.91 - kwh * 0.024)
    assert found["residue-per-ton"].value == approx(0.1 * 0.97 * 0.1 + 0.9 * 0.98 * 0.054 + 0.009)
    assert (found["cost"].leaves_out, found["cost"].dollars) == ("", "1997")


@pytest.mark.parametrize("rate", [0, "0%", 1e-18])
def test_no_interest_spreads_capital_evenly(plant, rate):
    assert plant(discount_rate=rate)["capital-cost-per-ton"].value == approx(253 / 20 / 0.91)


def test_the_inflator_moves_only_the_documents_prices(plant):
    found = plant(inflator=2, dollar_year=2020, om_cost_per_annual_ton=91)
    assert found["capital-cost-per-ton"].value == approx(2 * 22.31, abs=0.01)
    assert found["om-cost-per-ton"].value == approx(100)
    assert found["electricity-revenue"].value == approx(found["electricity"].value * 0.048)
    assert found["cost"].dollars == "2020"


def test_a_missing_scrap_price_is_left_out_only_where_there_is_iron(plant):
    found = plant(mix={"ferrous-cans": 10, "pet": 90})
    assert found["ferrous-revenue"].value is None
    assert found["cost"].leaves_out == "ferrous revenue"
    assert plant()["ferrous-revenue"].value == 0
    assert plant()["cost"].leaves_out == ""


def test_offsets_and_lime_come_from_their_tables(plant):
    found = plant(heating_value_btu_per_lb=9000)  # 1 MWh a ton
    assert found["offset-CO2-fossil-per-ton"].value == approx(1420.2)
    assert found["offsite-CO2-fossil-per-ton"].value == approx((1600 + 958) * 0.0071)
    assert found["offsite-NOx-per-ton"].value == approx(2.6 * 46 / 30 * 0.0071)
    assert found["offsite-solid-waste-per-ton"].value == approx(165 * 0.0071)
    assert found["offset-SO2"].value is None
    assert found["net-SO2"].leaves_out == "grid offset"
    for unknown in ("net-N2O", "net-PM10", "net-energy", "offsite-energy", "offsite-Ba"):
        assert found[unknown].value is None


def test_a_users_grid_fuels_and_discharge_replace_the_defaults(plant):
    found = plant(
        heating_value_btu_per_lb=9000,
        grid_lb_per_MWh={"SO2": 3, "water-Pb": 0.5},
        grid_btu_per_kWh=10000,
        fuel_btu_per_unit={"coal": 10000, "natural-gas": 1000},
        water_lb_per_ton={"Pb": 2},
    )
    lime = (313.23 * 10000 + 727.3 * 1000 + 1563 + 1146) * 0.0071
    assert found["offset-SO2"].value == approx(3000)
    assert found["offset-CO2-fossil"].value is None
    assert found["net-water-Pb-per-ton"].value == approx(1.5)
    assert found["net-energy-per-ton"].value == approx(lime - 1e7)
    assert "energy of gasoline for lime" in found["net-energy"].leaves_out


def test_a_plant_without_energy_recovery_offsets_nothing(plant):
    found = plant(energy_recovery=False)
    for key in ("electricity", "rating", "electricity-revenue", "offset-SO2", "offset-CO2-fossil"):
        assert found[key].value == 0
    assert found["net-SO2"].leaves_out == ""


def test_the_alert_compares_with_the_corrected_limits(plant):
    lead = 4.73e-4 / 2.2 * 1e6 / 4436  # mg/dscm before control: 0.048, under either limit
    assert plant(removal={"Pb": 0})["concentration-Pb"].value == approx(lead, rel=0.005)
    keys = {"mix": "pet", "removal": {"Pb": 0.7}}  # 0.125 mg/dscm, between the swapped limits
    assert plant(**keys)["concentration-Pb"].alert == ""
    printed = plant(errata=False, **keys)
    assert "above its limit of 0.08" in printed["concentration-Pb"].alert
    assert "above its limit" in printed["factors"]["Pb"].notes[0]


def test_a_mix_that_does_not_burn_has_no_concentration(plant):
    assert plant(mix="ferrous-cans")["concentration-Hg"].value is None


@pytest.mark.parametrize(
    ("bundled", "analysis"), [("old-corrugated-cardboard", CARDBOARD), ("ferrous-cans", CANS)]
)
def test_an_own_component_works_like_a_bundled_one(plant, bundled, analysis):
    own = plant(mix="Mine", components={"Mine": analysis | {"metals_like": bundled}})
    for key, row in plant(mix=bundled).items():
        if key != "factors" and "/" not in key:
            assert own[key].value == approx(row.value), key


def test_unknown_metals_are_left_out_and_give_no_factor(plant):
    mine = CARDBOARD | {"metals_g_per_Mg": {"Pb": 4.5}}
    found = plant(mix={"mine": 50, "office-paper": "rest"}, components={"mine": mine})
    assert found["direct-Pb-per-ton"].value == approx(4.73e-4 * 0.002, rel=0.002)
    assert found["mine/direct-Cd-per-ton"].value is None
    assert found["direct-Cd"].leaves_out == "Cd in mine"
    assert "Pb" in found["factors"]
    assert not {"Cd", "NH3", "hydrocarbons"} & found["factors"].keys()


def test_the_burnaby_mix_is_scaled_and_says_so(plant):
    found = plant(mix="burnaby")
    unmatched = 1.6 + 0.25 + 1.98 + 1.26
    own = 3.54 + 4.65 + 4.44 + 0.93 + 0.96 + 0.1 + 0.004 + 0.7 + 0.58 + 0.094 + 7.83
    assert found["feed"].value == approx(1000)
    assert found["office-paper/feed"].value == approx(1000 * 2.69 / 97.288)
    assert found["misc/feed"].value == approx(1000 * (own + unmatched) / 97.288)
    assert "97.3% to 100%" in found["feed"].notes
    assert "Misc" in found["feed"].notes


@settings(max_examples=8)
@given(mixes, st.floats(0.01, 1e4))
def test_results_are_linear_in_feed(plant, mix, scale):
    base, scaled = plant(mix=mix), plant(mix=mix, tons_per_year=1000 * scale)
    for key, row in base.items():
        if key != "factors" and row.value is not None:
            is_extensive = row.unit == "MW" or (row.unit.endswith("/yr") and key != "crf")
            assert scaled[key].value == approx(row.value * (scale if is_extensive else 1)), key


@settings(max_examples=12)
@given(mixes)
def test_carbon_is_conserved(plant, mix):
    carbon = sum(
        mix[key] / 100 * 2000 * 1000 * share * (1 - moisture) * (1 - uncombusted)
        for key, (share, moisture, uncombusted) in TABLE_B3.items()
        if key in mix
    )
    found = plant(mix=mix)
    emitted = found["direct-CO2-fossil"].value + found["direct-CO2-biogenic"].value
    assert emitted * 12 / 44 == approx(carbon)
    assert found["factors"]["CO2"].kg_per_Mg == approx(carbon * 44 / 12 / 2000)


@settings(max_examples=8)
@given(mixes, st.floats(0, 100))
def test_net_is_direct_less_offset_plus_offsite(plant, mix, rate):
    names = ["SO2", "CO2-fossil", "Hg", "water-Zn", "solid-waste"]
    found = plant(mix=mix, grid_lb_per_MWh=dict.fromkeys(names, rate))
    for name in names:
        for form in ["{}-" + name, *(f"{key}/{{}}-{name}-per-ton" for key in mix)]:
            direct, offset, offsite, net = (
                found[form.format(stage)].value for stage in ("direct", "offset", "offsite", "net")
            )
            assert net == approx(direct - offset + offsite)
        parts = [found[f"{k}/net-{name}-per-ton"].value * found[f"{k}/feed"].value for k in mix]
        assert found[f"net-{name}"].value == approx(sum(parts))
