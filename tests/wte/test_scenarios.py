import pytest

from flueprint.core.errors import InputError
from flueprint.wte.scenario import load_scenario

METALS = ["As", "B", "Ba", "Cd", "Cr", "Cu", "Hg", "Ni", "Pb", "Sb", "Se", "Zn"]
NONMETALS = ["CO", "dioxins-mass", "PM", "SO2", "HCl", "NOx"]
WAX = {"C": 85, "H": 15, "O": 0, "N": 0, "Cl": 0, "S": 0}
WAX |= {"moisture": 0, "uncombusted": 0, "fossil_carbon": 100}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"mix": {"food-wast": 100}}, 'line 3: unknown component "food-wast". Did you mean "food'),
        ({"mix": {"pet": 60, "misc": 30}}, "line 2: the shares sum to 90%, not 100%"),
        ({"mix": {"pet": 0.6, "misc": 0.4}}, "sum to 1%"),
        ({"mix": {"pet": 110, "misc": -10}}, "mix.pet"),
        ({"mix": {"pet": 50, "PET": 50}}, "a second time"),
        ({"mix": {"pet": "rest", "misc": "rest"}}, "only one share"),
        ({"mix": {"pet": None}}, "give its percentage"),
        ({"mix": "pallets"}, "Table B-3 has no analysis"),
        ({"capacity_factor": 91}, 'line 3: "capacity_factor": "91" is not between 0 and 1'),
        ({"capacity_factor": 0}, "above 0"),
        ({"capacity_factor": "nan"}, "not between 0 and 1"),
        ({"capacity_tpd": 800, "tons_per_year": 5}, "give the size once"),
        ({"capacity_tdp": 800}, 'Did you mean "capacity_tpd"'),
        ({"performance": "older"}, 'no figures for older plants. Give "concentrations" for CO'),
        ({"concentrations": {"NOX": 1}}, 'Did you mean "NOx"'),
        ({"grid_lb_per_MWh": {"CO2": 1}}, 'Did you mean "CO2-biogenic" or "CO2-fossil"?'),
        ({"mix": "hdpe"}, 'Did you mean "hdpe-pigmented" or "hdpe-translucent"?'),
        ({"mix": [{"pet": 100}]}, "without a dash"),
        ({"capacity_tpd": "800 tonnes"}, 'found "800 tonnes"'),
        ({"capacity_factor": "0,9"}, "decimal point"),
        ({"tons_per_year": "inf"}, "tons_per_year"),
        ({"tons_per_year": "nan"}, "tons_per_year"),
        ({"tonnes_per_year": 5}, "short tons"),
        ({"dollar_year": 1997, "inflator": 2}, "already in 1997 dollars"),
        ({"heat_rate_btu_per_kWh": 18}, "Perfect efficiency is 3,414"),
        ({"dollar_year": 2020}, 'Give an "inflator" from 1997 to 2020'),
        ({"components": {"wax": WAX | {"C": 50}}}, "sum to 65%"),
        ({"components": {"PET": WAX}}, "already a component"),
        ({"components": {"wax": WAX | {"metals_like": "pett"}}}, 'Did you mean "pet"'),
        ({"components": {"wax": WAX | {"recyclable_iron": 5}}}, "Iron does not burn"),
        ({"components": {"wax": WAX | {"C": 0, "H": 0, "O": 100}}}, "more oxygen"),
    ],
)
def test_a_bad_scenario_is_refused_with_its_place_and_cause(plant, keys, message):
    with pytest.raises(InputError) as refusal:
        plant(**keys)
    assert "plant.yaml" in str(refusal.value)
    assert message in str(refusal.value)


def test_an_older_plant_runs_on_the_users_figures(plant):
    found = plant(
        performance="older",
        concentrations=dict.fromkeys(NONMETALS, 240),
        removal=dict.fromkeys(METALS, "50%"),
    )
    assert found["direct-PM-per-ton"].value == pytest.approx(10 * 0.234, rel=0.004)  # Table B-8
    assert found["direct-Pb-per-ton"].value == pytest.approx(4.73e-4 / 2, rel=0.002)


def test_rounded_shares_still_burn_the_whole_feed(plant):
    found = plant(mix=dict.fromkeys(["pet", "misc", "grass"], "33.3%"))
    assert found["feed"].value == pytest.approx(1000)


def test_a_planners_spellings_are_read(plant):
    found = plant(
        tons_per_year="250 000",
        mix={"Old News Print": "90 %", "Ferrous Cans": "Rest"},
        performance="Newer",
        scrap_price_per_ton="$50",
        removal=None,
    )
    assert found["ferrous-revenue"].value == pytest.approx(250_000 * 0.1 * 0.9 * 50)
    assert found["old-newsprint/direct-CO-per-ton"].value == pytest.approx(0.395, abs=0.002)
    assert found["feed"].doubts == ""


@pytest.mark.parametrize("mix", ["\n  Paper Other #1: 50\n  pet: 50", " {Paper Other #1: 100}"])
def test_a_name_that_yaml_cuts_short_is_explained(tmp_path, mix):
    path = tmp_path / "plant.yaml"
    path.write_text(f"capacity_tpd: 800\nmix:{mix}\n")
    with pytest.raises(InputError, match="Put the name in quotes"):
        load_scenario(path)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("capacity_tpd: 800\nmix:\n\tpet: 100\n", "Line 3 is indented with a tab"),
        ("capacity_tpd:\xa0800\nmix: pet\n", "Line 1 has a no-break space"),
        ("```yaml\ncapacity_tpd: 800\nmix: pet\n```\n", "Line 1 is a Markdown code fence"),
    ],
)
def test_a_hidden_cause_of_bad_yaml_is_named(tmp_path, text, cause):
    path = tmp_path / "plant.yaml"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        load_scenario(path)


@pytest.mark.parametrize(
    ("keys", "doubt"),
    [
        ({"electricity_price_per_kWh": 60}, "read as 60 USD/kWh"),
        ({"capital_cost_per_annual_ton": 250_000}, "another unit"),
        ({"heating_value_btu_per_lb": 10.5}, "read as 10.5 Btu/lb"),
        ({"heating_values_btu_per_lb": {"pet": 22, "misc": 15}}, "read as 22 Btu/lb"),
        ({"grid_lb_per_MWh": {"CO2-fossil": 0.9}}, "read as 0.9 lb/MWh"),
        ({"concentrations": {"PM": 0.024}}, "read as 0.024 mg/dscm"),
        ({"capacity_tpd": "2.250"}, "read as 2.25 ton/day"),
        ({"discount_rate": 1}, "100%, not 1%"),
        ({"mix": {"pet": 0.3, "misc": "rest"}}, "0.3%, not 30%"),
        ({"components": {"wax": WAX | {"fossil_carbon": 1}}}, "1%, not 100%"),
    ],
)
def test_a_likely_slip_of_unit_goes_with_the_results_and_factors(plant, keys, doubt):
    found = plant(**{"capacity_tpd": 800} | keys)
    assert found["cost"].doubts.startswith("plant.yaml, line ")
    assert doubt in found["cost"].doubts
    assert any(doubt in note for note in found["factors"]["NOx"].notes)


def test_todays_prices_and_a_marked_percentage_raise_no_doubt(plant):
    found = plant(
        capacity_tpd=100,
        mix={"pet": "0.3%", "misc": "rest"},
        capital_cost_per_annual_ton=1500,
        electricity_price_per_kWh=0.25,
        heating_values_btu_per_lb={"glass-clear": 60, "pet": 10_000},
    )
    assert found["feed"].doubts == ""


def test_costs_say_when_their_year_or_the_cost_line_is_assumed(plant):
    own = {"capacity_tpd": 700, "om_cost_per_annual_ton": 60}
    assert "same dollars" in plant(**own)["cost"].notes
    assert "same dollars" not in plant(**own, dollar_year=1997)["cost"].notes
    assert "cost line" not in plant(**own)["cost"].notes
    assert "cost line" in plant(capacity_tpd=100)["cost"].notes


def test_errata_in_a_scenario_points_to_the_config(tmp_path):
    path = tmp_path / "plant.yaml"
    path.write_text("capacity_tpd: 800\nmix: pet\nerrata: false\n")
    with pytest.raises(InputError, match=r"line 3: .*--no-errata"):
        load_scenario(path)
