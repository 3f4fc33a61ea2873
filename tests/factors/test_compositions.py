"""The IPCC's method, its compositions, and users' composition tables."""

import csv
from pathlib import Path

import pytest

from flueprint.core.config import Config
from flueprint.core.errors import InputError
from flueprint.factors.greenhouse.build import greenhouse_factors
from flueprint.factors.greenhouse.carbon import CarbonBalance
from flueprint.factors.greenhouse.ipcc import ipcc_compositions

EXPORT = Path(__file__).resolve().parents[3] / "shared" / "sources" / "ipcc"
CO2_PER_CARBON = 1000 * 44 / 12
LONG = "component,percent\nFood waste,50\nPaper,30\nPlastics,15\nGlass,5\n"
# Dry matter × carbon × fossil share, from Table 2.4.
FOSSIL = (0.30 * 0.90 * 0.46 * 0.01 + 0.15 * 0.75) * CO2_PER_CARBON
WHOLE = (0.50 * 0.40 * 0.38 + 0.30 * 0.90 * 0.46 + 0.15 * 0.75) * CO2_PER_CARBON


@pytest.fixture(scope="module")
def screened(corpus):
    return {each.place: each for each in ipcc_compositions(corpus, CarbonBalance(corpus), 400)}


@pytest.fixture
def own(corpus, tmp_path):
    """The factors of a table's text, or of config entries, by scope, category and pollutant."""

    def factors(*entries):
        listed = []
        for number, entry in enumerate(entries):
            if isinstance(entry, str):
                (path := tmp_path / f"waste{number}.csv").write_text(entry)
                entry = {"file": str(path)}
            listed.append(entry)
        found = greenhouse_factors([], corpus, Config(compositions=listed)).factors
        return {(f.composition, f.category, f.pollutant): f for f in found if f.composition}

    return factors


def test_northern_america_gives_470_kg_of_fossil_co2_in_1118(screened):
    split = screened["Northern America"].split
    assert round(float(split.fossil)) == 470
    assert round(float(split.fossil) + float(split.biogenic)) == 1118


@pytest.mark.parametrize(
    ("place", "reason"),
    [
        ("Sweden", "no plastics"),
        ("Uzbekistan", "no plastics"),  # a blank, not a zero
        ("Switzerland", "1,238 kg of fossil CO2 a tonne, 3.10 times"),
        ("Nepal", "0.19 times"),
    ],
)
def test_a_composition_without_plastics_or_far_from_the_reports_is_rejected(
    screened, place, reason
):
    assert reason in screened[place].rejection


def test_every_accepted_composition_is_within_twice_the_reported_mean(screened):
    accepted = [float(each.split.fossil) for each in screened.values() if not each.rejection]
    assert len(accepted) > 50
    assert min(accepted) >= 200
    assert max(accepted) <= 800


def test_a_region_says_how_many_of_its_countries_lack_plastics(screened):
    assert "1 of its 7 countries" in screened["Western Europe"].caution
    assert screened["Northern America"].caution is None


@pytest.mark.skipif(not EXPORT.is_dir(), reason="the IPCC's export is not beside this checkout")
def test_each_share_is_the_value_of_its_ef_id(corpus):
    with (EXPORT / "2019-v5-ch2-annex-country-composition.csv").open(encoding="utf-8-sig") as file:
        exported = {int(row["EF ID"]): float(row["Value"]) for row in csv.DictReader(file)}
    ours = {}
    for row in corpus.rows(corpus.tables["ipcc-2019", "compositions"]):
        first = int(row[0].meaning["ef_ids"].split()[1])
        ours |= {first + place: cell.value for place, cell in enumerate(row)}
    assert ours == exported


@pytest.mark.parametrize(
    "text",
    [
        LONG,
        LONG + "Total,100\n",
        "Material;Share (%)\nfood;50,0\nPaper;20\nCardboard;10\nplastic;15 %\nglass;5\n",
        "component,fraction\nfood,0.5\npaper,0.3\nplastics,0.15\nglass,0.05\n",
        "Food (%),Paper/cardboard (%),Plastics (%),Glass (%)\n50,30,15,5\n",
        "facility,year,food,paper,plastics,glass,wood\nall,all,50,30,15,5,\n",
    ],
)
def test_a_table_may_be_long_or_wide_in_per_cent_or_fractions(own, text):
    found = {pollutant: f.kg_per_Mg for (_, _, pollutant), f in own(text).items()}
    expected = {"CO2": WHOLE, "CO2-fossil": FOSSIL, "CO2-biogenic": WHOLE - FOSSIL}
    assert found == pytest.approx(expected)


def test_a_component_may_have_its_own_carbon(own):
    found = own(
        "category,component,percent,dry_matter_percent,carbon_percent,fossil_carbon_percent\n"
        "other refuse,Paint,40,70,60,90\n"
        "other refuse,Waste oil,10,,,\n"
        "other refuse,Wood,50,60,,\n"
    )
    fossil = (0.4 * 0.7 * 0.6 * 0.9 + 0.1 * 0.8) * CO2_PER_CARBON
    biogenic = (0.4 * 0.7 * 0.6 * 0.1 + 0.5 * 0.6 * 0.5) * CO2_PER_CARBON
    assert found["*/*", "other-refuse", "CO2-fossil"].kg_per_Mg == pytest.approx(fossil)
    assert found["*/*", "other-refuse", "CO2-biogenic"].kg_per_Mg == pytest.approx(biogenic)


def test_without_a_category_only_a_named_plant_s_composition_covers_other_wastes(own):
    found = own(LONG, {"ipcc": "DEU", "facility": "Alder  Quay", "year": 2022})
    covered = {(scope, category) for scope, category, _ in found}
    assert {category for scope, category in covered if scope == "*/*"} == {"municipal-waste"}
    assert ("alder quay/2022", "other-refuse") in covered
    assert ("alder quay/2022", "sewage-sludge") not in covered


def test_an_unread_column_that_may_name_the_plant_is_a_caution(own):
    found = own("Anlage,food,plastics\nNord,85,15\n")
    assert '"Anlage" are not read' in found["*/*", "municipal-waste", "CO2-fossil"].cautions[0]


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ([LONG.replace("15", "30")], "line 2: the shares add up to 115%"),
        ([LONG.replace("Plastics", "Plastiks")], 'line 4, column "component": "Plastiks" is none'),
        ([LONG.replace("Glass", "paper")], '"paper" is also on line 3'),
        ([LONG.replace("15", "")], '"Plastics" needs its share'),
        ([LONG.replace("50", "60").replace(",5\n", ",-5\n")], "-5 is not a percentage"),
        (["food,plastics,fines\n50,20,30\n"], 'These columns are not read: "fines"'),
        (["year,food,plastics\nlast,80,20\n"], '"last" is no year'),
        (["category,food,plastics\nsludge,80,20\n"], "counted dry"),
        ([LONG.replace("percent", "share (% dry)")], "must be a share of the wet mass"),
        ([LONG.replace("percent", "tonnes")], 'Head it "percent". These columns are not read'),
        ([LONG, {"ipcc": "Germany"}], "two compositions for all plants and years"),
        ([{"ipcc": "Sweden"}], "Sweden is rejected. The composition has no plastics"),
        ([{"ipcc": "North America"}], 'Did you mean "Northern America"'),
    ],
)
def test_a_faulty_composition_is_refused_with_its_place_and_cause(own, entries, message):
    with pytest.raises(InputError) as error:
        own(*entries)
    assert message in str(error.value)
