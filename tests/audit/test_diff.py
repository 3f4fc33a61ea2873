import json
import random
from dataclasses import replace

import pytest
from commands import run_flueprint
from editing import plants, replace_once

from flueprint import api
from flueprint.audit.diff.changes import diff
from flueprint.audit.diff.text import describe
from flueprint.core.errors import CheckFailed
from flueprint.core.tables.changes import PARTS
from flueprint.results.store import Store

PM = "total:activity/2020/sewage-sludge/PM"
WATERWALL = {"category": "municipal-waste", "technology": "mass-burn-waterwall", "control": "esp"}


@pytest.fixture
def changes(library):
    def between(before, after):
        inventories = [api.estimate(lines, library) for lines in (before, after)]
        return {c.total_id: c for c in diff(*(Store(each.folder) for each in inventories))}

    return between


@pytest.mark.slow
def test_a_doubled_plant_and_a_changed_cell_are_both_named(library, raw, tmp_path):
    replace_once(raw / "ap42-sludge/4-56.csv", "Impingement,0.7,B", "Impingement,0.9,B")
    edited = api.load_library(replace(library.project, raw=raw))
    api.estimate(plants({}, {"amount": 500}), library, folder=tmp_path / "a", audit=False)
    api.estimate(plants({}, {"amount": 1000}), edited, folder=tmp_path / "b", audit=False)
    found = json.loads(run_flueprint("diff", "a", "b", "--json", cwd=tmp_path, expect=0).stdout)
    (pm,) = (change for change in found if change["total_id"] == PM)
    assert pm["change_kg"] == pytest.approx(2000 * 0.9 - 1500 * 0.7)
    assert [pm[f"{part}_kg"] for part in PARTS] == pytest.approx([500 * 0.7, 2000 * 0.2, 0, 0, 0])
    text = run_flueprint("diff", "a", "b", cwd=tmp_path, expect=0).stdout
    assert "P1 (activity, line 2) went from 500 Mg to 1,000 Mg" in text
    assert "cell:ap42-sludge/4-56/r6/factor went from 0.7 kg/Mg to 0.9 kg/Mg" in text


def test_a_new_control_is_a_choice_and_lines_come_and_go(changes):
    before = plants({}, {"facility": "Old", "amount": 10})
    after = plants({"control": "venturi"}, {"facility": "New", "amount": 100})
    pm = changes(before, after)[PM]
    assert [pm.kg(part) for part in PARTS] == pytest.approx([0, 0, 1000 * (1.6 - 0.7), 70, -7])
    assert pm.largest == "factor_choice"
    assert pm.lines_added_cause.startswith("New ")
    assert pm.lines_removed_cause.startswith("Old ")


def test_reordering_is_no_change_even_among_lines_of_one_plant(changes):
    lines = plants(*({"facility": "Same", "amount": 0.1 * n} for n in range(1, 30)), WATERWALL)
    assert changes(lines, lines[::-1]) == {}
    assert describe([]) == "No total changed.\n"


def test_an_amount_that_becomes_known_is_activity(changes):
    pm = changes(plants({"amount": None}), plants({}))[PM]
    assert (pm.before_kg, pm.activity_kg, pm.share) == (None, 700, None)


def test_a_zero_that_loses_its_number_is_a_change(changes):
    pm = changes(plants({"amount": 0}), plants({"amount": None}))[PM]
    assert (pm.before_kg, pm.after_kg) == (0, None)
    assert "0 kg to not estimated" in describe([pm])


def test_a_heating_value_is_activity(changes):
    old = {**WATERWALL, "year": 1995}
    hot = {**old, "heating_value": 5400, "heating_value_unit": "Btu/lb"}
    pm = changes(plants(old), plants(hot))["total:activity/1995/municipal-waste/PM"]
    assert pm.activity_kg == pytest.approx(100 * (5400 / 4500 - 1))


def test_the_parts_sum_to_the_change_whatever_is_edited(changes):
    draw = random.Random(1)

    def line():
        kind = draw.choice([{}, {"control": "venturi"}, {"control": "unknown"}, WATERWALL])
        heat = {"heating_value": draw.uniform(8, 12), "heating_value_unit": "MJ/kg"}
        return {
            "facility": draw.choice("ABCDEF"),
            "year": draw.choice([2019, 2020]),
            "amount": draw.choice([None, 0, 5, draw.uniform(1, 1e5)]),
            **kind,
            **(draw.choice([heat, {}]) if kind is WATERWALL else {}),
        }

    found = changes(*(plants(*(line() for _ in range(40))) for _ in range(2))).values()
    assert {part for change in found for part in PARTS if change.kg(part)} == set(PARTS) - {
        "factor_value"
    }
    for change in found:
        moved = (change.after_kg or 0) - (change.before_kg or 0)
        assert sum(map(change.kg, PARTS)) == pytest.approx(moved, rel=1e-7)


def test_a_data_set_may_be_in_one_build_only(library):
    old, new = (api.estimate(plants({}), library, name=name) for name in ("old", "new"))
    found = {c.total_id: c for c in diff(Store(old.folder), Store(new.folder))}
    assert found[PM.replace("activity", "old")].lines_removed_kg == -700
    assert found[PM.replace("activity", "new")].lines_added_kg == 700


def test_a_total_that_was_tampered_with_is_not_explained_away(library):
    old, new = (api.estimate(plants({}), library) for _ in range(2))
    replace_once(new.folder / "inventory/totals.csv", ",PM,700.0,", ",PM,800.0,")
    with pytest.raises(CheckFailed, match=PM):
        diff(Store(old.folder), Store(new.folder))
