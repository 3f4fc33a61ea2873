import pytest

from flueprint.core.errors import InputError

METALS = ["As", "B", "Ba", "Cd", "Cr", "Cu", "Hg", "Ni", "Pb", "Sb", "Se", "Zn"]
NONMETALS = ["CO", "dioxins-mass", "PM", "SO2", "HCl", "NOx"]
WAX = {"C": 85, "H": 15, "O": 0, "N": 0, "Cl": 0, "S": 0}
WAX |= {"moisture": 0, "uncombusted": 0, "fossil_carbon": 100}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"mix": {"food-wast": 100}}, 'line 3: "food-wast" is no component. Did you mean "food-w'),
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
        ({"grid_lb_per_MWh": {"CO2": 1}}, 'has no "CO2"'),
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
