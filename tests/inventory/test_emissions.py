import re
from dataclasses import replace

import pandas as pd
import pytest
from editing import plants, replace_once

from flueprint import api
from flueprint.inventory import emissions as streaming

SHORT_TON_Mg = 0.90718474
WATERWALL = {
    "year": 1995,
    "category": "municipal-waste",
    "technology": "mass-burn-waterwall",
    "control": "esp",
}


def rows(frame, pollutant):
    return frame[frame["pollutant"] == pollutant].reset_index(drop=True)


def test_a_gap_is_never_zero_and_lowers_the_coverage(library):
    lines = plants({}, {"technology": "co-fired", "amount": 3000}, {"amount": None})
    inventory = api.estimate(lines, library)
    pm = rows(inventory.emissions, "PM")
    assert list(pm["status"]) == ["estimated", "NE", "NE"]
    assert list(pm["emission_kg"].isna()) == [False, True, True]
    total = rows(inventory.totals, "PM").iloc[0]
    assert (total.emission_kg, total.coverage) == (700, 0.25)
    assert (total.lines_no_factor, total.lines_no_activity) == (1, 1)
    assert pd.isna(rows(inventory.totals, "acetone").iloc[0].emission_kg)


def test_a_plant_that_burned_nothing_emitted_nothing(library):
    total = rows(api.estimate(plants({"amount": 0}), library).totals, "PM").iloc[0]
    assert (total.emission_kg, total.coverage, total.status) == (0, 1, "estimated")


def test_a_heating_value_scales_only_factors_that_assume_one(library):
    hot = {**WATERWALL, "heating_value": 5400, "heating_value_unit": "Btu/lb"}
    inventory = api.estimate(plants(WATERWALL, hot), library)
    assert list(rows(inventory.emissions, "PM")["emission_kg"]) == pytest.approx([100, 120])
    assert list(rows(inventory.emissions, "NMVOC")["emission_kg"]) == pytest.approx([20, 20])
    assert rows(inventory.totals, "PM")["emission_kg"][0] == pytest.approx(220)


def test_batches_do_not_change_the_result(library, monkeypatch):
    lines = plants(*({"amount": n, **(WATERWALL if n % 3 else {})} for n in range(1, 12)))
    whole = api.estimate(lines, library)
    monkeypatch.setattr(streaming, "LINES_AT_ONCE", 4)
    monkeypatch.setattr(streaming, "ROWS_AT_ONCE", 200)
    parts = api.estimate(lines, library)
    pd.testing.assert_frame_equal(parts.emissions, whole.emissions)
    pd.testing.assert_frame_equal(parts.totals, whole.totals)


def test_a_line_takes_the_factors_of_the_scenario_that_it_names(library):
    inventory = api.estimate(plants({**WATERWALL, "scenario": "Burnaby 800"}), library)
    assert rows(inventory.emissions, "NOx")["factor_id"][0] == "factor:modelled/burnaby-800/NOx"


@pytest.mark.parametrize(
    ("line", "cause"),
    [({**WATERWALL, "scenario": "burnby"}, "Did you mean"), ({"scenario": "burnaby-800"}, "burns")],
)
def test_a_scenario_that_is_unknown_or_for_other_waste_is_refused(library, line, cause):
    with pytest.raises(api.InputError, match=f'line 2, column "scenario": .*{cause}'):
        api.estimate(plants({}, line), library)


def test_an_unknown_scenario_is_a_bad_line_like_any_other(library):
    lines = plants({}, {**WATERWALL, "scenario": "other"}, {"amount": -1})
    with pytest.raises(api.InputError) as refusal:
        api.estimate(lines, library)
    assert {problem.column for problem in refusal.value.problems} == {"scenario", "amount"}
    totals = api.estimate(lines, api.load_library(skip_invalid=True)).totals
    assert set(totals["lines_set_aside"]) == {2}


def test_old_factors_are_noticed(library):
    (message,) = api.estimate(plants({}), library).notices.query("kind == 'old-factor'")["message"]
    assert "years older than the activity" in message
    assert "old-factor" not in set(api.estimate(plants({"year": 1995}), library).notices["kind"])


def test_only_the_references_in_use_are_listed(library):
    cited = set(api.estimate(plants({}), library).references["reference_id"])
    assert {"ref:sources/ap42-sludge", "ref:ap42-sludge/5"} <= cited
    assert not {"ref:sources/epa-mwc-1989", "ref:ap42-sludge/100"} & cited


def test_the_fleet_of_1988(built):
    fleet = pd.read_parquet(built / "inventory/activity/us-mwc-1988.parquet").set_index("key")
    family = fleet["technology"].str.extract("^(mass-burn|modular|rdf)")[0].fillna("other")
    assert family.value_counts().to_dict() == {
        "mass-burn": 59,
        "modular": 70,
        "rdf": 19,
        "other": 13,
    }
    burned = 3 * 750 * SHORT_TON_Mg * 365 * 0.91
    assert fleet["amount_Mg"]["bridgeport-ct"] == pytest.approx(burned)
    assert round(burned) == 677_973
    assert fleet["amount_Mg"].isna().any()


def test_the_default_inventory(built):
    kg = api.Inventory(built).emissions.set_index("emission_id")["emission_kg"]
    assert kg["emission:us-mwc-1988/bridgeport-ct/HCl"] == pytest.approx(74_600, abs=50)
    assert kg["emission:us-sludge-1992/multiple-hearth/PM"] == pytest.approx(840_000)
    assert kg.filter(regex="/co-fired/(PM|NOx|Hg)").isna().all()


def test_the_planned_plants_are_a_data_set_that_is_off_by_default(library, built):
    assert set(api.Inventory(built).totals["dataset"]) == {
        "us-mwc-2014",
        "us-mwc-1988",
        "us-sludge-1992",
    }
    planned = api.estimate("us-mwc-planned", library).totals
    assert rows(planned, "CO")["emission_kg"][0] > 0
    assert (
        rows(planned, "PM")["coverage"][0] == 1
    )  # Table B-1 gives no controls, so they are assumed


@pytest.mark.slow
def test_doubts_about_the_factors_in_use_are_noticed(library, raw, tmp_path):
    replace_once(raw / "ap42-sludge/4-56.csv", "Impingement,0.7,B", "Impingement,7.7,B")
    scenario = tmp_path / "mine.yaml"
    scenario.write_text("capacity_tpd: 800\nmix: {burnaby: 100}\nremoval: {Hg: 0}\n")
    config = library.project.config.model_copy(update={"scenarios": (str(scenario),)})
    edited = api.load_library(replace(library.project, raw=raw, config=config))
    notices = api.estimate(plants({}, {**WATERWALL, "scenario": "mine"}), edited).notices
    said = " ".join(notices.query("kind == 'doubtful-factor'")["message"])
    assert "impingement/PM is 7.7 kg/Mg, but its tests average 0.6611 kg/Mg" in said
    assert re.search("Scenario mine: .*above its limit", said)
