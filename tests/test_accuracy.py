"""The published accuracy on the US plants of 2014, each estimated without its own reports."""

import importlib
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow  # the factors are derived again for each of 57 plants

MAIN = ["NOx", "SO2", "CO", "HCl", "PM10", "Pb", "Cd", "Hg"]


@pytest.fixture(scope="module")
def accuracy():
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(Path(__file__).resolve().parents[1] / "tools")
        return importlib.import_module("accuracy")


@pytest.fixture(scope="module")
def values(accuracy, library):
    return accuracy.compare(library)


@pytest.fixture(scope="module")
def main(values):
    rows = values[values.pollutant.isin(MAIN)]
    return rows.assign(ratio=rows.estimated_kg / rows.reported_kg)


def test_all_430_values_of_57_plants_have_an_estimate(main):
    assert (len(main), main.plant.nunique(), main.estimated_kg.isna().sum()) == (430, 57, 0)


def test_at_least_45_percent_are_within_a_factor_of_2_and_85_percent_of_nox(main):
    is_close = main.ratio.between(0.5, 2)
    assert is_close.mean() >= 0.45
    assert is_close[main.pollutant == "NOx"].mean() >= 0.85


@pytest.mark.parametrize("pollutant", MAIN)
def test_a_total_is_within_25_percent_of_the_accepted_reports(main, pollutant):
    rows = main[(main.pollutant == pollutant) & main.accepted]
    assert rows.estimated_kg.sum() == pytest.approx(rows.reported_kg.sum(), rel=0.25)


def test_a_plants_estimate_is_the_mean_of_the_other_plants(main, library):
    tests = [t for t in library.rows.tests if t.is_report and t.pollutant == "NOx"]
    own = next(test for test in tests if test.facility == "Red Wing")
    others = [t for t in tests if t.decision == "accepted" and t is not own]
    (estimated,) = main.query("plant == 'Red Wing' and pollutant == 'NOx'").estimated_kg
    factor = sum(t.emission_kg for t in others) / sum(t.activity_Mg for t in others)
    assert estimated == pytest.approx(own.activity_Mg * factor)


def test_the_page_and_its_plot_are_current(accuracy, values, library):
    page = accuracy.PAGE.read_text(encoding="utf-8")
    assert accuracy.rewritten(page, accuracy.tables(values, library)) == page, (
        "Run `make accuracy`."
    )
    assert accuracy.plot(values, MAIN) == accuracy.PLOT.read_text(encoding="utf-8")
