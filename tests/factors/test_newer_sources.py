"""The Guidebook, EPA's AP-42 2.1 and the US plants of 2014, against their publishers' figures."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from flueprint.activity.bundled import bundled_activity, bundled_notices
from flueprint.core.config import Assumptions
from flueprint.core.errors import InputError
from flueprint.documents.reading import read_corpus

SOURCES = Path(__file__).resolve().parents[3] / "shared" / "sources"
FLEET = "factor:us-mwc-2014/municipal-waste/msw/"
SHORT_TON_MG, MJ_PER_MMBTU = 0.90718474, 1055.056


@pytest.fixture(scope="module")
def factors(library):
    return {factor.factor_id: factor for factor in library.rows.factors}


@pytest.fixture(scope="module")
def plants(corpus):
    lines, _ = bundled_activity("us-mwc-2014", "us", corpus, Assumptions())
    return {line.facility_id: line for line in lines}


@pytest.fixture
def published():
    """The rows of one of the publishers' files, where they are at hand."""
    if not SOURCES.is_dir():
        pytest.skip("the publishers' files are not beside this checkout")
    return lambda name: list(csv.DictReader((SOURCES / name).read_text("utf-8").splitlines()))


def edit(path, old, new):
    text = path.read_text()
    assert text.count(old) == 1
    path.write_text(text.replace(old, new))


def test_a_guidebook_factor_keeps_its_95_percent_interval(factors):
    nox = factors["factor:emep-guidebook/municipal-1/unknown/unknown/NOx"]
    assert (nox.low_kg_per_Mg, nox.kg_per_Mg, nox.high_kg_per_Mg) == approx((0.749, 1.071, 1.532))
    assert (nox.interval, nox.source) == ("95%", "emep-guidebook/tier-1")


def test_a_printed_share_is_applied_to_its_whole(factors):
    black_carbon = factors["factor:emep-guidebook/municipal-1/unknown/unknown/PM2.5/BC"]
    assert black_carbon.kg_per_Mg == approx(0.035 * 0.003)


def test_tier_1_is_not_held_to_the_figures_of_old_plants(factors):
    assert factors["factor:emep-guidebook/municipal-1/unknown/unknown/pcb"].conflict is None


def test_a_blank_clinical_figure_and_its_shares_give_no_factor(factors):
    clinical = {f.pollutant: f for f in factors.values() if f.table == "clinical-1"}
    assert clinical.keys().isdisjoint({"PM", "PM10", "PM2.5", "BC", "Ni", "Cr", "Cu"})
    assert clinical["Hg"].kg_per_Mg == approx(0.033)
    assert clinical["Cd"].conflict
    pm10 = factors["factor:emep-guidebook/clinical-2/unknown/none/PM/PM10"]
    assert pm10.kg_per_Mg == approx(0.65 * 2.3)


def test_a_value_outside_its_own_interval_is_in_conflict(factors):
    assert "46.5" in factors["factor:emep-guidebook/sludge-2/unknown/none/dioxins-teq"].conflict


@pytest.mark.parametrize(
    ("cell", "printed", "corrected"),
    [
        ("A1.7/r6", 0.08, 0.229),
        ("A1.10/r6", 0.004, 0.0376),
        ("A1.11/r16", 2.1, 0.21),
        ("A1.11/r17", 1.5, 0.146),
    ],
)
def test_epas_own_figures_correct_annex_1(library, cell, printed, corrected):
    found = library.corpus.cell(f"cell:emep-090201/{cell}/factor")
    assert (found.printed_value, found.value) == (printed, corrected)
    assert found.erratum_evidence[0].startswith("cell:ap42-2-1/")
    findings = [each for each in library.rows.findings if each.cell_id == found.cell_id]
    assert [each.status for each in findings if each.kind == "quotation"] == ["corrected"]


def test_tonnes_come_from_egrids_heat_input(plants):
    assert plants["50632"].amount_Mg == approx(2_997_591_850 / MJ_PER_MMBTU / 9.95 * SHORT_TON_MG)


def test_a_plant_that_sells_steam_takes_the_mean_of_the_years_around(plants):
    assert plants["50647"].amount_Mg == approx((6_641_757 + 7_078_295) / 2 / 9.95 * SHORT_TON_MG)


def test_a_steam_plant_whose_years_disagree_has_no_amount(plants):
    assert plants["54935"].amount_Mg is None
    assert "differ by more than 30%" in plants["54935"].note


def test_an_egrid_figure_far_below_eias_is_replaced(raw):
    edit(raw / "us-mwc-2014/plants.csv", "2997591850", "997591850")
    corpus = read_corpus(raw, only=["us-mwc-2014", "epa-ghg-2021", "emep-090201"])
    lines, _ = bundled_activity("us-mwc-2014", "us", corpus, Assumptions())
    stanislaus = next(line for line in lines if line.facility_id == "50632")
    assert stanislaus.amount_Mg == approx((2_812_397 + 2_785_138) / 2 / 9.95 * SHORT_TON_MG)


def test_a_blank_heat_field_is_refused_with_its_line(raw):
    edit(raw / "us-mwc-2014/plants.csv", "2997591850", "")
    corpus = read_corpus(raw, only=["us-mwc-2014", "epa-ghg-2021", "emep-090201"])
    with pytest.raises(InputError, match=r"plants\.csv, line 2.*heat field is empty"):
        bundled_activity("us-mwc-2014", "us", corpus, Assumptions())


def test_plants_that_did_not_run_are_named_in_a_note(plants, corpus):
    (notice,) = bundled_notices("us-mwc-2014", "us", corpus)
    assert (len(plants), notice.lines, notice.level) == (70, 4, "note")
    assert "Claremont" in notice.message


def test_a_device_fitted_after_2014_does_not_count(plants):
    essex = set(plants["10643"].control.split("+"))
    assert essex == {"spray-dryer", "carbon-injection", "esp", "sncr"}


def test_the_point_source_test_is_made_for_the_bundled_plants(plants, corpus):
    lines, _ = bundled_activity("us-mwc-1988", "us", corpus, Assumptions())
    for line in lines:
        if line.amount_Mg is None:
            assert line.point_source is None
        else:
            assert line.point_source == (line.amount_Mg / 0.91 / 365 / 24 > 5)
    assert {line.point_source for line in lines} >= {True, False}
    assert (plants["50632"].point_source, plants["54935"].point_source) == (True, None)


def test_reported_co2_checks_the_heat_input(library):
    messages = {each.message for each in library.rows.findings if each.kind == "heat-input"}
    ratio = (33_180.8 + 44_724) * 1000 / (1_269_093_589 / MJ_PER_MMBTU / 9.95 * 902)
    assert any(f"Bay County Waste to Energy reports {ratio:.2f} times" in m for m in messages)
    assert len(messages) < 5


def test_half_a_ton_of_nox_from_a_whole_plant_is_rejected(library):
    (report,) = [
        test
        for test in library.rows.tests
        if test.pollutant == "NOx" and "Alexandria" in (test.facility or "")
    ]
    assert (report.decision, report.reason_code) == ("rejected", "too-low")


def test_two_plants_hold_over_half_of_the_mercury_and_enter_no_mean(factors):
    assert 0.5 < factors[FLEET + "unknown/Hg"].left_out_share < 0.7


def test_the_2014_families_are_in_order(factors):
    fine, coarse = (factors[f"{FLEET}unknown/{size}"].kg_per_Mg for size in ("PM2.5", "PM10"))
    assert fine < coarse == factors[FLEET + "unknown/PM10/PM"].kg_per_Mg
    fossil, biogenic = (factors[f"{FLEET}unknown/CO2-{part}"] for part in ("fossil", "biogenic"))
    assert fossil.n_tests == biogenic.n_tests
    # The Hub's 902 kg per short ton is for the same heat content.
    assert fossil.kg_per_Mg + biogenic.kg_per_Mg == approx(902 / SHORT_TON_MG, rel=0.05)


def test_the_2014_nox_factor_follows_from_the_publishers_files(factors, published):
    emitted_tons = burned_tons = 0
    heat = {row["plant_id"]: row for row in published("us-fleet/plants-2014.csv")}
    for report in published("us-fleet/nei-2014.csv"):
        plant = heat[report["plant_id"]]
        if float(plant["egrid_2014_steam_MJ"] or 0):
            years = sorted(float(plant[f"eia923_{year}_heat_MMBtu"]) for year in (2013, 2015))
            MMBtu = sum(years) / 2 if years[1] <= 1.3 * years[0] else 0
        else:
            MMBtu = float(plant["egrid_2014_heat_MJ"] or 0) / MJ_PER_MMBTU
        if MMBtu and "Alexandria" not in plant["name"]:
            emitted_tons += float(report["NOx (short tons)"])
            burned_tons += MMBtu / 9.95
    assert factors[FLEET + "unknown/NOx"].kg_per_Mg == approx(1000 * emitted_tons / burned_tons)


def test_every_ap42_figure_is_one_of_epas(corpus, published):
    figures = {float(row["lb_per_short_ton"]) for row in published("ap42-2.1-factors.csv")}
    cells = {cell.value for cell in corpus.cells.values() if cell.document == "ap42-2-1"}
    assert figures - cells == {0.000887}  # the slip under SCC 50100107
    assert cells - figures == {None}
