from collections import Counter
from dataclasses import replace

import pytest

from flueprint.core.config import RatingCounts
from flueprint.factors.rating import rate

DERIVED = "factor:ap42-sludge/derived/multiple-hearth/"


@pytest.fixture(scope="module")
def factors(library):
    return {factor.factor_id: factor for factor in library.rows.factors}


@pytest.fixture(scope="module")
def tests(library):
    return library.rows.tests


@pytest.mark.parametrize(
    ("name", "kg_per_Mg", "n_tests", "published"),
    [
        ("impingement/PM", 0.661, 14, 0.7),
        ("venturi/PM", 1.612, 9, 1.6),
        ("none/CO", 15.51, 10, 15.5),
        ("none/NOx", 2.504, 12, 2.5),
        ("none/SO2", 15.24, 8, 13.6),
        ("none/Fe", 0.5633, 5, 0.5633),
        ("venturi+impingement/benzene", 0.00628, 4, 0.0063),
    ],
)
def test_a_factor_is_the_mean_of_its_accepted_tests(factors, name, kg_per_Mg, n_tests, published):
    factor = factors[DERIVED + name]
    assert factor.kg_per_Mg == pytest.approx(kg_per_Mg, rel=5e-4)
    assert factor.n_tests == n_tests
    assert factor.published_kg_per_Mg == pytest.approx(published)


def test_a_published_factor_that_its_tests_do_not_give_is_a_finding(library, factors):
    cell = factors[factors[DERIVED + "none/SO2"].published_id].cell_ids[0]
    (finding,) = (f for f in library.rows.findings if f.cell_id == cell)
    assert "13.6" in finding.message
    assert "15.24" in finding.message


def test_every_published_sludge_factor_has_a_verdict(library, factors):
    published = [
        f for f in factors.values() if (f.document, f.origin) == ("ap42-sludge", "published")
    ]
    verdicts = {row.cell_id: row for row in library.rows.recomputed}
    rows = [verdicts[factor.cell_ids[0]] for factor in published]
    assert {row.table for row in rows} == {"4-56", "4-57", "4-58"}
    assert all(row.cause for row in rows if row.verdict != "agrees")


def test_each_sludge_reference_has_a_decision_and_a_reason(library):
    references = [each for each in library.rows.references if each.document == "ap42-sludge"]
    assert Counter(each.decision for each in references) == {"accepted": 75, "rejected": 33}
    assert all(each.reason for each in references)


def test_rows_of_a_rejected_reference_are_left_out(tests):
    of_100 = {(t.table, t.decision) for t in tests if t.reference_id == "ref:ap42-sludge/100"}
    assert of_100 == {(table, "rejected") for table in ("4-26", "4-27", "4-40")}


def test_a_star_rejects_a_run_only_where_the_text_explains_it(tests):
    starred = [test for test in tests if {"low-co", "high-thc"} & set(test.flags)]
    assert {test.decision for test in starred} == {"rejected"}
    assert {test.flags[-1] for test in starred} == {"inlet", "outlet"}
    of_106 = [t for t in tests if (t.table, t.reference_id) == ("4-1", "ref:ap42-sludge/106")]
    assert {test.reason_code for test in of_106} == {"accepted", "repeated-inlet"}


def test_an_inlet_printed_under_several_controls_counts_once(tests):
    inlets = [test for test in tests if test.decision == "accepted" and "inlet" in test.flags]
    assert len({(t.source, t.technology, t.pollutant, t.kg_per_Mg) for t in inlets}) == len(inlets)
    assert any(test.reason_code == "repeated-inlet" for test in tests)


def test_a_poor_test_makes_a_mean_e_whatever_was_published(factors):
    factor = factors[DERIVED + "impingement/PM"]
    assert (factor.rating, factor.published_rating) == ("E", "B")
    assert "C- or D-rated" in factor.rating_reason


@pytest.mark.parametrize(
    ("ratings", "expected"),
    [("AAAA", "A"), ("AAA", "B"), ("AAAB", "C"), ("AA", "D"), ("AB", "D"), ("AAAAC", "E")],
)
def test_ratings_follow_section_3_5(tests, ratings, expected):
    own = [replace(tests[0], data_rating=r, facility=str(n)) for n, r in enumerate(ratings)]
    assert rate(own, RatingCounts(many_facilities=4, reasonable_facilities=3))[0] == expected


def test_tests_at_one_plant_are_one_facility(tests):
    own = [replace(tests[0], data_rating="A", facility="one")] * 30
    assert rate(own, RatingCounts())[0] == "D"


def test_the_dioxin_range_is_used_at_its_recommended_value(factors):
    factor = factors["factor:emep-090201/8.1/unknown/none/dioxins-teq"]
    found = factor.low_kg_per_Mg, factor.kg_per_Mg, factor.high_kg_per_Mg
    assert found == pytest.approx((25e-9, 50e-9, 1000e-9))
