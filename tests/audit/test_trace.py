import json

import pytest
from commands import run_flueprint
from editing import plants

from flueprint import api


@pytest.fixture(scope="module")
def inventory(built):
    return api.Inventory(built)


def test_a_sludge_emission_reaches_the_printed_factor_its_tests_and_their_citations(inventory):
    tree = inventory.trace("emission:us-sludge-1992/multiple-hearth/PM")
    assert "cell:ap42-sludge/4-56/r6/factor" in {each.id for each in tree.walk()}
    tests = [each for each in tree.walk() if each.title.startswith("Test averaged")]
    assert len(tests) == 14
    for test in tests:
        assert test.children[0].id.startswith("cell:ap42-sludge/4-1/")
        assert test.children[-1].kind == "reference"


def test_bridgeports_hcl_reaches_table_4_8_and_reference_27(built):
    arguments = ["emission:us-mwc-1988/bridgeport-ct/HCl", "--build", built]
    text = run_flueprint("trace", *arguments, expect=0).stdout
    for expected in ("74.58 t", "Table 4-8", "Reference 27: Entropy", "Capacity factor: 0.91"):
        assert expected in text
    tree = json.loads(run_flueprint("trace", *arguments, "--json", expect=0).stdout)
    assert tree["value"] == pytest.approx(74_577, abs=1)


def test_a_test_that_was_left_out_says_why(inventory):
    tree = inventory.trace("factor:ap42-sludge/derived/multiple-hearth/none/CO")
    left_out = [each for each in tree.children if each.title.startswith("Test left out")]
    assert any("low-CO" in fact for test in left_out for fact in test.facts)


def test_an_erratum_shows_in_the_traces_that_it_touches(inventory):
    text = str(inventory.trace("activity:us-mwc-1988/sitka-ak"))
    assert "corrected to 13" in text
    assert "Erratum: " in text


def test_every_total_is_the_sum_of_its_branches_and_no_link_dangles(inventory):
    for total_id in inventory.totals["total_id"][::6]:
        tree = inventory.trace(total_id, lines=1)
        known = [child.value for child in tree.children if child.value is not None]
        assert tree.value == (pytest.approx(sum(known)) if known else None)
        assert "missing" not in {each.kind for each in tree.walk()}


def test_a_mistyped_identifier_offers_the_nearest(built):
    done = run_flueprint("trace", "emission:us-mwc-1988/bridgeport-ct/hcl", "-b", built, expect=2)
    assert "emission:us-mwc-1988/bridgeport-ct/HCl" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_plants_name_is_printed_as_typed(library, tmp_path):
    name = "[bold]A[/bold] :smile: <b>"
    inventory = api.estimate(plants({"facility": name}), library, folder=tmp_path, audit=False)
    emission = inventory.emissions["emission_id"][0]
    assert name in run_flueprint("trace", emission, "-b", tmp_path, expect=0).stdout
