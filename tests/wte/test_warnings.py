"""The model warns of a waste outside its range, a bad composition and a contradictory line."""

import pytest
import yaml
from commands import run_flueprint
from editing import plants, replace_once

from flueprint import api
from flueprint.core.raw_folders import MODEL_DOCUMENTS
from flueprint.documents.reading import read_corpus
from flueprint.wte.build import model_plants

PVC = "plastic-other-1"
TYRE = {"C": 80, "H": 7, "O": 8, "N": 0, "Cl": 0, "S": 5}
TYRE |= {"moisture": 20, "uncombusted": 25, "fossil_carbon": 100}
UNCONTROLLED = {
    "concentrations": {"PM": 3000, "SO2": 200, "HCl": 500, "NOx": 250, "dioxins-mass": 200},
    "removal": dict.fromkeys("As B Ba Cd Cr Cu Hg Ni Pb Sb Se Zn".split(), 0),  # noqa: SIM905
}


def write_scenario(folder, name, **keys):
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump({"capacity_tpd": 800, "mix": "burnaby"} | keys))
    return str(path)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ({"mix": PVC}, "chlorine is 52.7 %"),  # Table B-3: 56.8 × 0.98 × 0.946
        ({"mix": {PVC: 4, "pet": "rest"}}, "chlorine is 2.11 %"),
        ({"mix": "food-waste"}, "moisture is 70 %"),
        ({"mix": {"food-waste": 50, "grass": 50}}, "moisture is 65 %"),
        ({"mix": "tyre", "components": {"tyre": TYRE}}, "sulfur is 3 %"),  # 5 × 0.8 × 0.75
        ({"mix": "glass-clear"}, "ash is 95.1 %"),  # 97 × 0.98
        ({"heating_value_btu_per_lb": 2000}, "heating value is 2,000 Btu/lb"),
        ({"mix": "hdpe-pigmented"}, "sized by its heat input"),
    ],
)
def test_a_waste_outside_the_range_is_warned_of(plant, keys, warning):
    found = plant(**keys)
    assert warning in found["feed"].doubts
    assert any(warning in text for text in found["factors"]["HCl"].cautions)


@pytest.mark.parametrize(
    "keys",
    [
        {"mix": "burnaby"},
        {"mix": {"food-waste": 30, PVC: 2, "burnaby": "rest"}},
        {"mix": {PVC: 10, "burnaby": "rest"}, "concentrations": {"HCl": 25}},
    ],
)
def test_an_ordinary_waste_or_one_with_its_own_levels_is_not(plant, keys):
    assert plant(capacity_tpd=800, **keys)["feed"].doubts == ""


def test_a_raw_composition_that_does_not_add_up_is_warned_of_where_it_is_used(raw, tmp_path):
    replace_once(raw / "wte-model/B-3.csv", "Office Paper,40.3%", "Office Paper,60.3%")
    replace_once(raw / "wte-model/C-1.csv", "office,2.690%", "office,12.690%")
    corpus = read_corpus(raw, only=MODEL_DOCUMENTS)
    files = [write_scenario(tmp_path, mix, mix=mix) for mix in ("office-paper", "books", "burnaby")]
    doubts = {row.scenario: row.doubts for row in model_plants(corpus, files).results}
    # 60.3 + 7.6 + 50.7 + 0 + 1.0 + 0.3
    assert 'B-3.csv, line 7: the elements of "Office Paper" sum to 119.9%' in doubts["office-paper"]
    assert "C-1.csv" in doubts["burnaby"] and "the shares sum to 107.3%" in doubts["burnaby"]
    assert doubts["books"] == ""


def test_the_command_warns_on_standard_error_and_strict_mode_writes_nothing(tmp_path):
    write_scenario(tmp_path, "pvc", mix=PVC)
    done = run_flueprint("wte", "pvc.yaml", cwd=tmp_path, expect=0)
    assert done.stderr.startswith("warning: pvc.yaml, line 2: the waste's chlorine is 52.7 %")
    done = run_flueprint("wte", "pvc.yaml", "--strict", "-o", "out", cwd=tmp_path, expect=2)
    assert "chlorine" in done.stderr and not (tmp_path / "out").exists()
    assert run_flueprint("wte", "--strict", cwd=tmp_path, expect=0).stderr == ""


@pytest.fixture(scope="module")
def warnings(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scenarios")
    scenarios = [
        write_scenario(folder, "usual"),
        write_scenario(folder, "bare", **UNCONTROLLED),
        write_scenario(folder, "pvc", mix=PVC),
        write_scenario(folder, "unused", mix="food-waste"),
    ]
    waste = {"category": "municipal-waste", "technology": "mass-burn-waterwall"}
    uses = [("usual", "esp"), ("usual", "none"), ("usual", "none"), ("bare", "none")]
    uses += [("pvc", "esp"), ("pvc", "fabric-filter")]
    lines = plants(*(waste | {"scenario": name, "control": control} for name, control in uses))
    lines.to_csv(folder / "plants.csv", index=False)
    notices = api.estimate(folder / "plants.csv", api.load_library(scenarios=scenarios)).notices
    return notices[notices.level == "warning"]


def test_a_build_warns_of_each_scenario_outside_the_range(warnings):
    def lines(pattern):
        return warnings[warnings.message.str.contains(pattern)].lines.tolist()

    assert lines("^Scenario pvc: .*chlorine") == [2]
    assert lines("^Scenario unused: .*moisture") == [0]
    assert lines("^Scenario usual") == []


def test_a_build_warns_of_uncontrolled_lines_only_on_a_controlled_scenario(warnings):
    (notice,) = warnings[warnings.kind == "scenario-control"].itertuples()
    assert notice.lines == 2
    assert 'plants.csv, line 3: control "none" on 2 lines, but the scenario usual' in notice.message
    assert "where plants with no control emit about" in notice.message
