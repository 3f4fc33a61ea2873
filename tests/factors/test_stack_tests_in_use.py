"""Measured factors in an inventory, its traces and the comparisons."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from flueprint import api
from flueprint.core.config import RatingCounts, StackTests
from flueprint.factors.measured.build import measure
from flueprint.factors.measured.compare import compare

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
PLANTS = "facility,year,category,technology,control,amount,unit\n" + "".join(
    f"{name},2022,{kind},1000,tonne\n"
    for name, kind in {
        "Bare": "municipal-waste,MB/WW,ESP",
        "Described": "sewage-sludge,MHF,impingement",
        "One run": "sewage-sludge,MHF,impingement",
        "Refitted": "sewage-sludge,MHF,impingement",
        "Untested": "sewage-sludge,MHF,impingement",
    }.items()
)
RUN = "2022-05-10,PM,20,10,50000,10"
HEADER = "date,pollutant,concentration (mg/dscm),O2 (%),flow (dscm/h),feed rate (Mg/h)"
BARE = f"plant,{HEADER}\n" + f"BARE,{RUN}\n" * 3 + f"One run,{RUN}\n" + f"Elsewhere,{RUN}\n" * 2
DESCRIBED = (
    f"plant,technology,control,{HEADER}\n"
    + f"Described,MHF,impingement,{RUN}\n" * 3
    + f"Refitted,MHF,cyclone,{RUN}\n" * 3
)
PUBLISHED = 0.7  # ap42-sludge: PM from a multiple hearth with an impingement scrubber


def estimated(folder, **settings):
    for name, text in {"plants": PLANTS, "bare": BARE, "described": DESCRIBED}.items():
        (folder / f"{name}.csv").write_text(text)
    files = [str(folder / "bare.csv"), str(folder / "described.csv")]
    library = api.load_library(stack_tests={"files": files, **settings}, scenarios=[])
    return library.rows, api.estimate(folder / "plants.csv", library)


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return estimated(tmp_path_factory.mktemp("stack-tests"))


@pytest.fixture(scope="module")
def comparisons(result):
    with (result[1].folder / "library/stack_test_comparisons.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def pm(inventory):
    return inventory.emissions.query("pollutant == 'PM'").set_index("facility")


def test_a_plants_accepted_tests_outrank_the_library_for_that_plant_alone(result):
    assert pm(result[1])["emission_kg"].to_dict() == approx(
        {"Bare": 100, "Described": 100}
        | dict.fromkeys(["One run", "Refitted", "Untested"], 1000 * PUBLISHED)
    )


def test_an_emission_is_traced_to_the_lines_of_its_runs(result):
    text = str(result[1].trace(pm(result[1])["emission_id"]["Bare"]))
    assert all(f"bare.csv, line {line}" in text for line in (2, 3, 4))
    assert "25.5" in text
    assert "Not in this build" not in text


def test_a_concentration_stands_beside_the_limits_of_both_dates(comparisons):
    limits = [row for row in comparisons if (row["facility"], row["kind"]) == ("BARE", "limit")]
    *limits, eu = limits
    # 20 mg/dscm at 10% O2, brought to 11% O2 and to 0 °C
    assert float(eu["ratio"]) == approx(20 * (21 - 11) / (21 - 10) * 24.04 / 22.4 / 10)
    assert (eu["unit"], eu["year"]) == ("mg/Nm3", "2022")
    assert [float(row["ratio"]) for row in limits] == approx([25.505 / 24, 25.505 / 20], rel=1e-4)
    assert all("10 May 2006" in row["compared_with"] for row in limits)
    assert all("Only if the plant has category municipal-waste" in row["note"] for row in limits)


def test_a_sludge_plant_has_reference_factors_that_suit_it_and_no_us_limit(comparisons):
    rows = [row for row in comparisons if row["facility"] == "Described"]
    assert [row["unit"] for row in rows if row["kind"] == "limit"] == ["mg/Nm3"]
    (own,) = (row for row in rows if row["compared_with"].startswith("ap42-sludge"))
    assert float(own["ratio"]) == approx(0.1 / PUBLISHED)


def test_dioxins_and_a_sum_of_metals_stand_beside_the_eus_limits(tmp_path, corpus):
    header = "plant,category,date,PCDD/F (ng TEQ/Nm3),Pb (ug/Nm3),Cu (ug/Nm3),reference o2\n"
    (tmp_path / "t.csv").write_text(header + "Fen,MSW,2021-06-01,0.02,100,50,11\n" * 2)
    measured = measure(StackTests(files=tmp_path / "t.csv"), corpus, RatingCounts())
    rows = {row.pollutant: row for row in compare(measured, corpus) if "Nm3" in (row.unit or "")}
    ratios = {pollutant: row.ratio for pollutant, row in rows.items()}
    assert ratios == approx({"dioxins-teq": 0.02 / 0.1, "Pb": 0.1 / 0.5, "Cu": 0.05 / 0.5})
    assert "add up to 0.15 mg/Nm3" in rows["Pb"].note


def test_a_rejected_test_is_in_the_comparisons(comparisons):
    (row,) = (row for row in comparisons if row["facility"] == "One run")
    assert (row["decision"], row["note"]) == ("rejected", "Its result rests on one run only.")


def test_rejected_and_unused_tests_give_notices(result):
    rejected, *unused = result[1].notices.query("dataset == 'stack-tests'").itertuples()
    assert [notice.level for notice in (rejected, *unused)] == ["note", "warning", "warning"]
    assert "One run" in rejected.message
    assert [notice.message.split('"')[1] for notice in unused] == ["Elsewhere", "Refitted"]


def test_on_request_a_test_joins_the_pool_that_other_plants_use(tmp_path):
    library, inventory = estimated(tmp_path, pool=True)
    printed = [
        test.kg_per_Mg
        for test in library.tests
        if (test.document, test.technology, test.control, test.pollutant, test.decision)
        == ("ap42-sludge", "multiple-hearth", "impingement", "PM", "accepted")
    ]
    emitted = pm(inventory)["emission_kg"]
    assert emitted["Untested"] == approx(1000 * (sum(printed) + 0.1) / (len(printed) + 1))
    assert emitted["Described"] == approx(100)


@pytest.mark.slow
def test_the_example_tests_suit_the_example_plants():
    library = api.load_library(stack_tests={"files": EXAMPLES / "stack_tests.csv"}, scenarios=[])
    inventory = api.estimate(EXAMPLES / "plants.csv", library)
    emissions = inventory.emissions
    assert inventory.notices.query("dataset == 'stack-tests' and level == 'warning'").empty
    measured = set(library.factors.query("origin == 'measured'")["factor_id"])
    assert len(measured) == 4
    api.verify(inventory.folder)
    assert measured <= set(emissions["factor_id"])


def test_a_rejected_test_and_a_plant_without_activity_are_noticed(result):
    messages = " ".join(result[1].notices["message"])
    assert "one run only" in messages
    assert '"Elsewhere"' in messages


def test_a_test_suits_only_its_own_furnace_and_fuel_whatever_the_config(tmp_path):
    (tmp_path / "tests.csv").write_text(
        f"plant,category,technology,control,{HEADER}\n"
        + f"Two furnaces,MSW,MB/WW,ESP,{RUN}\n" * 3
        + "No flow,MSW,,ESP,2022-05-10,PM,20,10,,\n" * 3
    )
    (tmp_path / "plants.csv").write_text(
        "facility,year,category,technology,control,amount,unit\n"
        "Two furnaces,2022,MSW,MB/WW,,1000,tonne\n"
        "Two furnaces,2022,MSW,RDF,ESP,1000,tonne\n"
        "No flow,2022,MSW,RDF,ESP,1000,tonne\n"
    )
    selection = {"min_rating": "C", "assume_control": "cyclone"}
    library = api.load_library(stack_tests={"files": tmp_path / "tests.csv"}, selection=selection)
    chosen = pm(api.estimate(tmp_path / "plants.csv", library))["factor_id"]
    assert [name.startswith("factor:measured/") for name in chosen] == [True, False, False]
