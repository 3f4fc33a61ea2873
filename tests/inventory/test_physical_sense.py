"""Properties that hold for every furnace, train, period and country."""

import random
from dataclasses import replace
from itertools import combinations

import pytest

from flueprint.core.config import Config
from flueprint.core.vocabulary import vocabulary
from flueprint.inventory.plants import Plant
from flueprint.inventory.selected import Selected
from flueprint.inventory.selection import Selector
from flueprint.inventory.sense import with_doubts

FILTERS = ["esp", "fabric-filter", "wet-esp", "gravel-bed"]
SCRUBBERS = ["spray-dryer", "dry-injection", "wet-scrubber", "impingement"]
DEVICES = [
    *FILTERS,
    *SCRUBBERS,
    "venturi",
    "cyclone",
    "carbon-injection",
    "sncr",
    "scr",
    "afterburner",
]
METALS = ["Pb", "Cd", "As", "Cr", "Ni", "Cu", "Zn", "Be", "Ca", "Al", "Fe", "Si"]
MAIN = [
    "PM",
    "PM10",
    "PM2.5",
    "SO2",
    "NOx",
    "CO",
    "HCl",
    "Pb",
    "Cd",
    "Hg",
    "As",
    "Ni",
    "dioxins-teq",
]
SIZES_AND_AGES = [(None, None), (100, 1970), (400, 1985), (900, 1988)]


@pytest.fixture(scope="module")
def selector(library):
    return Selector(library.rows.factors, library.corpus, Config())


def sample(categories, per_furnace):
    """For each furnace and period: no control, and seeded trains of up to four devices."""
    draw = random.Random(11)
    for category in categories:
        for furnace in dict.fromkeys(["unknown", *vocabulary().categories[category].furnaces]):
            for modern in (False, True):
                for n in range(per_furnace):
                    control = "+".join(draw.sample(DEVICES, n and draw.randint(1, 4))) or "none"
                    size, start = draw.choice(SIZES_AND_AGES)
                    country = draw.choice([None, "other"])
                    yield Plant(
                        category, furnace, control, size, start, modern=modern, country=country
                    )


def with_each_device(plant):
    fitted = [] if plant.control == "none" else plant.control.split("+")
    for device in DEVICES:
        if device not in fitted:
            yield device, replace(plant, control="+".join([*fitted, device]))


def in_order(*values):
    known = [value for value in values if value is not None]
    return all(low <= high * (1 + 1e-9) for low, high in combinations(known, 2))


def test_each_part_is_within_its_whole(selector):
    for plant in sample(vocabulary().categories, 3):
        value = {
            name: selector.select(plant, name).kg_per_Mg
            for name in [*MAIN, *METALS, "2,3,7,8-tcdd", "total-tcdd", "total-cdd", "dioxins-mass"]
        }
        assert in_order(value["PM2.5"], value["PM10"], value["PM"]), plant
        assert in_order(sum(value[name] or 0 for name in METALS), value["PM"]), plant
        assert in_order(value["2,3,7,8-tcdd"], value["dioxins-teq"], value["dioxins-mass"]), plant
        totals = ["2,3,7,8-tcdd", "total-tcdd", "total-cdd", "dioxins-mass"]
        assert in_order(*(value[name] for name in totals)), plant


def test_each_family_comes_from_one_document(selector):
    for plant in sample(["municipal-waste", "sewage-sludge"], 3):
        for family in (["PM", "PM10", "PM2.5"], ["dioxins-teq", "dioxins-mass", "2,3,7,8-tcdd"]):
            factors = [selector.select(plant, name).factor for name in family]
            assert len({factor.document for factor in factors if factor}) <= 1, plant


@pytest.mark.slow
def test_no_device_raises_or_removes_a_municipal_estimate_unless_a_source_shows_it(selector):
    faults = []
    for plant in sample(["municipal-waste"], 5):
        for device, fitted in with_each_device(plant):
            for name in MAIN:
                before, after = selector.select(plant, name), selector.select(fitted, name)
                if before.kg_per_Mg is None or (
                    in_order(after.kg_per_Mg, before.kg_per_Mg) and after.factor
                ):
                    continue
                is_printed = after.factor and after.factor.document == before.factor.document
                is_printed = is_printed and after.factor.control != before.factor.control
                is_formed = after.factor and (device, name) == ("esp", "dioxins-teq")
                if not (is_printed or is_formed):
                    faults.append(
                        (
                            plant,
                            device,
                            name,
                            before.factor.factor_id,
                            after.factor and after.factor.factor_id,
                        )
                    )
    assert not faults


@pytest.mark.slow
def test_no_device_removes_a_main_estimate_for_sludge(selector):
    for plant in sample(["sewage-sludge"], 5):
        for device, fitted in with_each_device(plant):
            for name in MAIN:
                if selector.select(plant, name).factor:
                    assert selector.select(fitted, name).factor, (plant, device, name)


def test_a_device_for_nox_changes_nothing_else(selector):
    for plant in sample(["municipal-waste", "sewage-sludge"], 3):
        fitted = replace(plant, control=f"{plant.control}+sncr")
        # SNCR on a modern plant with no filter marks its list as incomplete, which is another rule.
        gains_filter = (
            selector.assume(fitted).missing_filter and not selector.assume(plant).missing_filter
        )
        if plant.control != "none" and not gains_filter:
            for name in MAIN:
                assert selector.select(fitted, name).factor == selector.select(plant, name).factor


def test_a_filter_or_scrubber_never_gets_the_unabated_factor_of_what_it_removes(selector):
    for plant in sample(["municipal-waste", "clinical-waste", "other-refuse"], 5):
        devices = set(plant.control.split("+"))
        removed = ["PM", "Pb", "Cd"] * bool(devices & {*FILTERS, "venturi", "wet-scrubber"})
        removed += ["SO2", "HCl"] * bool(devices & set(SCRUBBERS))
        for name in removed:
            factor = selector.select(plant, name).factor
            assert factor is None or factor.control != "none", (plant, name)


def test_a_build_warns_of_a_part_above_its_whole(selector):
    plant = Plant("municipal-waste", "mass-burn", "esp")
    pm = selector.select(plant, "PM")
    coarse = Selected(replace(pm.factor, kg_per_Mg=0.3), "evidence", "")
    doubts = with_doubts(selector, plant, {"PM": pm, "PM10": coarse})["PM10"].doubts
    assert "PM10 is 300 g/Mg but PM, which includes it, is 100 g/Mg" in doubts["impossible-family"]


def test_a_build_warns_of_a_device_that_raises_a_factor(library):
    is_modern_so2 = lambda f: (f.source, f.pollutant) == ("us-mwc-2014", "SO2")  # noqa: E731
    factors = [replace(f, kg_per_Mg=3.4) if is_modern_so2(f) else f for f in library.rows.factors]
    selector = Selector(factors, library.corpus, Config())
    plant = Plant("municipal-waste", "mass-burn", "spray-dryer+esp", modern=True)
    doubts = with_doubts(selector, plant, {"SO2": selector.select(plant, "SO2")})["SO2"].doubts
    assert "2 times that without the spray-dryer" in doubts["device-raises"]  # 3.4 over 1.7
