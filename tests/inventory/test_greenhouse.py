"""Which evidence gives a line its greenhouse gases, and that sums follow from their parts."""

import random
import shutil
from dataclasses import replace
from itertools import product
from pathlib import Path

import pandas as pd
import pytest

from flueprint import api
from flueprint.audit.impact.analysis import impact
from flueprint.core.config import Config
from flueprint.core.errors import CheckFailed
from flueprint.core.tables.library import Factor
from flueprint.inventory.plants import Plant
from flueprint.inventory.selection import Selector
from flueprint.publish.greenhouse import greenhouse_rows
from flueprint.results.layout import Layout
from flueprint.results.store import Store

GASES = ["CO2", "CO2-fossil", "CO2-biogenic", "CH4", "N2O", "CO2e"]
CO2_PER_CARBON = 1000 * 44 / 12
SHORT_TON = 0.90718474
HUB_MJ_PER_KG = 9.95 * 1055.056 / (1000 * SHORT_TON)
VERSION_1_SOURCES = ["ap42-sludge", "ap42-refuse", "epa-mwc-1989", "epa-ghg-2021", "emep-090201"]
COMPOSITIONS = """facility,year,category,food,paper,plastics,glass
Mixed,,,50,30,{plastics},{glass}
Mixed,2023,,40,30,25,5
Solvent Works,,hazardous,0,50,50,0
"""
STACK_TESTS = """plant,date,pollutant,concentration (mg/dscm),flow (dscm/h),feed rate (Mg/h)
""" + "".join(
    f"Tested,2022-05-10,{gas},{mg + run},50000,10\n"
    for gas, mg in (("CO2", 199_999), ("N2O", 3))
    for run in range(3)
)
LINES = {
    "US": {},
    "US-1990": {"year": 1990},
    "US-RDF": {"technology": "RDF"},
    "US-rich": {"heating_value": 13},
    "DE": {"country": "DE", "heat_recovery": "yes"},
    "DE-bed": {"country": "DE", "technology": "fluidized-bed", "heat_recovery": "no"},
    "DE-RDF": {"country": "DE", "technology": "RDF", "heating_value": 15},
    "SE": {"country": "SE", "heat_recovery": "yes"},
    "SE-rich": {"country": "SE", "heating_value": 13},
    "CH": {"country": "CH"},
    "NO": {"country": "Norway"},
    "Sampled": {"fossil_carbon_percent": 48},
    "Sampled-rich": {"country": "SE", "fossil_carbon_percent": 48, "heating_value": 9},
    "Mixed": {"heating_value": 9},
    "Mixed-2023": {"facility": "MIXED", "year": 2023},
    "Tested": {"country": "DE", "heating_value": 9},
    "Modelled": {"scenario": "burnaby-800", "heating_value": 9},
    "Sludge": {"category": "sewage-sludge"},
    "Clinical": {"category": "clinical-waste"},
    "Industrial": {"category": "industrial-waste"},
    "Solvent Works": {"category": "hazardous-waste"},
}


def activity(lines=LINES):
    usual = {"year": 2022, "category": "municipal-waste", "amount": 1, "unit": "tonne"}
    usual["heating_value_unit"] = "MJ/kg"
    return pd.DataFrame([{"facility": name, **usual, **line} for name, line in lines.items()])


def by_line(inventory, column="emission_kg", lines=LINES):
    table = inventory.emissions.pivot(index="row", columns="pollutant", values=column)
    return table.set_axis(list(lines))


def under(library, **settings):
    """The same library under other settings of selection."""
    config = Config.model_validate(library.project.config.model_dump() | settings)
    return replace(library, project=replace(library.project, config=config))


@pytest.fixture(scope="module")
def own_library(tmp_path_factory):
    def load(plastics=10, **settings):
        folder = tmp_path_factory.mktemp("own")
        (folder / "waste.csv").write_text(
            COMPOSITIONS.format(plastics=plastics, glass=20 - plastics)
        )
        (folder / "tests.csv").write_text(STACK_TESTS)
        files = {
            "compositions": folder / "waste.csv",
            "stack_tests": {"files": folder / "tests.csv"},
        }
        return api.load_library(**files, **settings)

    return load


@pytest.fixture(scope="module")
def mixed_library(own_library):
    return own_library()


@pytest.fixture(scope="module")
def inventory(mixed_library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("gases") / "out"
    return api.estimate(activity(), mixed_library, folder=folder, audit=False)


@pytest.fixture(scope="module")
def kg(inventory):
    return by_line(inventory)[GASES]


def test_the_parts_make_co2_and_co2e_on_every_rung(kg):
    known = kg.drop("Industrial")
    assert known.notna().all().all()
    assert list(known["CO2"]) == pytest.approx(list(known["CO2-fossil"] + known["CO2-biogenic"]))
    co2e = known["CO2-fossil"] + 28 * known["CH4"] + 265 * known["N2O"]
    assert list(known["CO2e"]) == pytest.approx(list(co2e), rel=1e-12)


def test_a_modern_us_plant_takes_the_reports_and_epa_s_other_gases(kg):
    assert kg.at["US", "CO2-fossil"] / kg.at["US", "CO2"] == pytest.approx(0.41, abs=0.015)
    assert list(kg.loc["US", ["CH4", "N2O"]]) == pytest.approx(
        [0.318 / SHORT_TON, 0.042 / SHORT_TON]
    )
    assert list(kg.loc["US-rich"]) == pytest.approx(list(kg.loc["US"] * 13 / HUB_MJ_PER_KG))


def test_another_plant_takes_its_country_s_composition_and_the_ipcc_s_other_gases(kg):
    fossil = (0.155 * 0.9 * 0.46 * 0.01 + 0.05 * 0.8 * 0.5 * 0.2 + 0.104 * 0.75) * CO2_PER_CARBON
    assert list(kg.loc["DE", ["CO2-fossil", "CH4", "N2O"]]) == pytest.approx([fossil, 2e-4, 0.05])
    assert list(kg.loc["DE-bed", ["CH4", "N2O"]]) == pytest.approx([0, 0.067])
    assert round(kg.at["US-1990", "CO2-fossil"]) == 550  # 18.5% of plastics give 509 of it


def test_a_rejected_or_missing_composition_falls_to_the_reports_as_a_default(kg, inventory):
    evidence = by_line(inventory, "evidence")["CO2-fossil"]
    for name in ("SE", "CH", "NO"):
        assert (kg.at[name, "CO2-fossil"], evidence[name]) == (kg.at["US", "CO2-fossil"], "default")
    tree = inventory.trace(by_line(inventory, "emission_id").at["SE", "CO2-fossil"])
    assert "The composition has no plastics" in str(tree)


def test_rdf_is_scaled_to_its_own_heating_value(kg):
    ratio = 5500 / (9.95e6 / 2000)
    assert list(kg.loc["US-RDF"]) == pytest.approx(list(kg.loc["US"] * ratio))


def test_the_line_s_own_fossil_share_splits_its_co2(kg):
    assert kg.at["Sampled", "CO2"] == kg.at["US", "CO2"]
    for name in ("Sampled", "Sampled-rich"):
        assert kg.at[name, "CO2-fossil"] == pytest.approx(0.48 * kg.at[name, "CO2"])


def test_a_plant_s_composition_for_the_year_comes_before_its_general_one(kg):
    paper = 0.3 * 0.9 * 0.46 * 0.01
    assert kg.at["Mixed", "CO2-fossil"] == pytest.approx((paper + 0.10 * 0.75) * CO2_PER_CARBON)
    assert kg.at["Mixed-2023", "CO2-fossil"] == pytest.approx(
        (paper + 0.25 * 0.75) * CO2_PER_CARBON
    )


def test_a_tested_co2_is_split_by_the_share_of_the_next_source(kg):
    assert list(kg.loc["Tested", ["CO2", "N2O"]]) == pytest.approx([1000, 0.02])
    share = kg.at["DE", "CO2-fossil"] / kg.at["DE", "CO2"]
    assert kg.at["Tested", "CO2-fossil"] == pytest.approx(1000 * share)


def test_a_dry_tonne_of_sludge_gives_biogenic_co2_and_a_true_zero(kg, inventory):
    found = kg.loc["Sludge", ["CO2-biogenic", "CO2-fossil", "N2O"]]
    assert list(found) == pytest.approx([1100, 0, 0.99], abs=1e-9)
    assert by_line(inventory, "status").at["Sludge", "CO2-fossil"] == "estimated"


def test_clinical_waste_has_a_default_and_borrows_its_other_gases(kg, inventory):
    assert kg.at["Clinical", "CO2-fossil"] == pytest.approx(0.65 * 0.6 * 0.4 * CO2_PER_CARBON)
    assert by_line(inventory, "evidence").at["Clinical", "N2O"] == "default"


def test_industrial_co2_is_a_gap_without_a_composition_and_so_is_co2e(kg, inventory):
    assert list(kg.loc["Industrial"].dropna().index) == ["CH4", "N2O"]
    tree = inventory.trace(by_line(inventory, "emission_id").at["Industrial", "CO2e"])
    assert "Name a composition" in str(tree)


def test_co2e_alone_is_the_same_as_among_all_pollutants(kg, mixed_library):
    alone = by_line(api.estimate(activity(), under(mixed_library, pollutants=["CO2e"])))
    pd.testing.assert_series_equal(alone["CO2e"], kg["CO2e"])


@pytest.mark.slow
@pytest.mark.parametrize(("gwp", "ch4", "n2o"), [("AR4", 25, 298), ("ar6", 27.9, 273)])
def test_the_config_chooses_the_warming_potentials(gwp, ch4, n2o):
    lines = {"US": {}}
    found = by_line(api.estimate(activity(lines), api.load_library(gwp=gwp)), lines=lines).iloc[0]
    assert found["CO2e"] == pytest.approx(
        found["CO2-fossil"] + ch4 * found["CH4"] + n2o * found["N2O"]
    )


def test_a_list_of_version_1_s_sources_uses_only_those(library):
    lines = {"DE": {"country": "DE"}, "Sampled": {"fossil_carbon_percent": 50}}
    listed = under(library, selection={"sources": VERSION_1_SOURCES})
    found = by_line(api.estimate(activity(lines), listed), lines=lines)
    assert list(found["CO2"]) == pytest.approx([902 / SHORT_TON] * 2)
    assert pd.isna(found.at["DE", "CO2-fossil"])
    assert found.at["Sampled", "CO2-fossil"] == pytest.approx(451 / SHORT_TON)


def test_a_composition_for_a_plant_that_no_line_has_is_a_warning(mixed_library):
    notices = api.estimate(activity({"Mixed": {}}), mixed_library).notices
    (message,) = notices.query("kind == 'unused-composition' and level == 'warning'")["message"]
    assert '"solvent works"' in message


def test_any_mix_of_own_evidence_keeps_the_sums(library):
    """Each gas is reported, tested, carried from another year or absent, and may assume a heat."""
    draw, factors, plants = random.Random(1), [], []
    for number, percent in product(range(150), (None, 0, 37.5)):
        name = f"plant {number} {percent}"
        category = draw.choice(["municipal-waste", "municipal-waste", "sewage-sludge"])
        plants.append(
            Plant(category, modern=True, facility=name, year=2022, fossil_carbon_percent=percent)
        )
        for gas in (gas for gas in GASES if draw.random() < 0.5):
            source, heat = draw.choice(["reported", "measured"]), draw.choice([None, None, 10.0])
            factors.append(
                Factor(
                    factor_id=f"factor:{source}/{name}/{gas}",
                    document=source,
                    origin=source,
                    source=source,
                    category=category,
                    technology="unknown",
                    control="unknown",
                    pollutant=gas,
                    kg_per_Mg=draw.choice([0.0, *(draw.uniform(1, 1200) for _ in range(5))]),
                    basis="msw" if category == "municipal-waste" else "dry-sludge",
                    rating="U",
                    rating_reason="",
                    facility=name,
                    year=draw.choice([2021, 2022]),
                    heating_value_id=heat and "assumed",
                    heating_value_MJ_per_kg=heat,
                )
            )
    selector = Selector([*library.rows.factors, *factors], library.corpus, library.project.config)
    for plant, GJ in product(plants, (None, 7.0)):
        kg = {gas: selector.select(plant, gas).factor.emission_kg(1, GJ) for gas in GASES}
        assert min(kg.values()) >= 0
        assert kg["CO2"] == pytest.approx(kg["CO2-fossil"] + kg["CO2-biogenic"])
        assert kg["CO2e"] == pytest.approx(kg["CO2-fossil"] + 28 * kg["CH4"] + 265 * kg["N2O"])


def test_every_gas_traces_to_cells_and_verifies(inventory):
    api.verify(inventory)
    text = str(inventory.trace(by_line(inventory, "emission_id").at["Tested", "CO2e"]))
    for source in ("cell:ipcc-2019/compositions/", "cell:ipcc-gwp/prose/AR5-N2O", "tests.csv"):
        assert source in text


def test_verify_refuses_a_co2e_that_is_not_of_its_line_s_parts(inventory, tmp_path):
    build = Layout(shutil.copytree(inventory.folder, tmp_path / "out"))
    factors = build.read(Layout.combined_factors, "activity")
    build.write(
        Layout.combined_factors, [replace(f, scaled_share=None) for f in factors], "activity"
    )
    with pytest.raises(CheckFailed, match="does not follow from CO2-fossil, CH4, N2O"):
        api.verify(build.root)


def test_impact_falls_to_the_next_evidence_and_co2e_follows(library):
    inventory = api.estimate(activity({"DE": {"country": "DE"}}), library)
    store = Store(inventory.folder)
    plastics = next(
        cell.cell_id
        for cell in store.cells.all()
        if cell.key == "plastics" and cell.meaning.get("country") == "DE"
    )
    moved = {t.total_id.rpartition("/")[2]: t for t in impact(store, plastics).totals}
    reported = store.factors["factor:us-mwc-2014/municipal-waste/msw/unknown/CO2-fossil"].kg_per_Mg
    assert moved["CO2-fossil"].emission_kg_without == pytest.approx(reported)
    assert moved["CO2e"].emission_kg_without == pytest.approx(reported + 28 * 2e-4 + 265 * 0.05)
    (lost,) = impact(store, "cell:ipcc-gwp/prose/AR5-N2O").totals
    assert (lost.total_id[-4:], lost.emission_kg_without) == ("CO2e", None)


@pytest.mark.slow
def test_doubling_the_plastics_moves_fossil_co2_and_diff_names_the_cause(inventory, own_library):
    changes = api.diff(inventory, api.estimate(activity(), own_library(plastics=20)))
    changes = changes.set_index("total_id")
    for gas in ("CO2", "CO2-fossil", "CO2e"):
        change = changes.loc[f"total:activity/2022/municipal-waste/{gas}"]
        assert change["factor_value_kg"] == pytest.approx(0.10 * 0.75 * CO2_PER_CARBON)
        assert "Share of plastics" in change["factor_value_cause"]
        assert "waste.csv, line 2) went from 10 % to 20 %" in change["factor_value_cause"]


def test_diff_names_a_changed_fossil_share(library):
    before, after = (
        api.estimate(activity({"P": {"fossil_carbon_percent": percent}}), library)
        for percent in (40, 50)
    )
    causes = api.diff(before, after)["factor_choice_cause"]
    assert causes.str.endswith("its fossil_carbon_percent was 40.0, and is 50.0").all()
    assert len(causes) == 3


def test_the_view_keeps_energy_recovery_apart_and_names_the_components(kg, inventory):
    rows = {
        row.energy_recovery: row
        for row in greenhouse_rows(Store(inventory.folder))
        if (row.year, row.category) == (2022, "municipal-waste")
    }
    assert rows["yes"].emission_kg == pytest.approx(kg.loc[["DE", "SE"]].sum().to_dict())
    assert rows["no"].emission_kg == pytest.approx(kg.loc["DE-bed"].to_dict())
    assert rows["yes"].fossil_kg["plastics"] == pytest.approx(0.104 * 0.75 * CO2_PER_CARBON)
    assert rows["yes"].fossil_kg["components not known"] == kg.at["SE", "CO2-fossil"]
    for row in rows.values():
        assert sum(row.fossil_kg.values()) == pytest.approx(row.emission_kg["CO2-fossil"])


def test_the_docs_give_the_present_mean_of_the_reports(kg):
    page = (Path(__file__).resolve().parents[2] / "docs/greenhouse-gases.md").read_text()
    fossil, whole = kg.loc["US", ["CO2-fossil", "CO2"]]
    assert f"| {fossil:.0f} | {whole:.0f} | {fossil / whole:.0%} |" in page
