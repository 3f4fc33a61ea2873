import pytest

from flueprint.core.tables.library import Factor
from flueprint.documents.checks.run import conflicts
from flueprint.factors.rivals import interval_findings, rival_findings


def factor(name, value, **fields):
    usual = {
        "document": name,
        "origin": "imported",
        "category": "municipal-waste",
        "technology": "mass-burn-waterwall",
        "control": "spray-dryer+esp",
        "pollutant": "Pb",
        "basis": "msw",
        "rating": "U",
        "rating_reason": "",
        "source": name,
        "cell_ids": (f"input:{name}",),
    }
    return Factor(factor_id=f"factor:{name}", kg_per_Mg=value, **(usual | fields))


def test_a_rival_finding_names_both_factors_and_their_ratio():
    found = rival_findings([factor("a", 0.1), factor("b", 2.5)])
    assert [finding.cell_id for finding in found] == ["input:b", "input:a"]
    assert "25 times" in found[0].message
    assert not conflicts(found)


def test_exactly_tenfold_is_not_more_than_tenfold():
    assert not rival_findings([factor("a", 0.07), factor("b", 0.7)])


@pytest.mark.parametrize(
    ("fields", "are_rivals"),
    [
        ({"technology": "mass-burn"}, True),
        ({"technology": "unknown"}, True),
        ({"control": "spray-dryer+particle-control"}, True),
        ({"control": "acid-gas-control", "needs": ("acid-gas",)}, True),
        ({"control": "none", "lacks": ("nox",)}, True),
        ({"control": "particle-control", "needs": ("particle",), "lacks": ("acid-gas",)}, False),
        ({"control": "dry-injection+particle-control"}, False),
        ({"control": "spray-dryer+fabric-filter"}, False),
        ({"control": "none"}, False),
        ({"control": "unknown"}, False),
        ({"technology": "mass-burn-rotary"}, False),
        ({"basis": "rdf"}, False),
        ({"pollutant": "Cd"}, False),
        ({"document": "a"}, False),
        ({"status": "not-detected"}, False),
    ],
)
def test_rivals_must_suit_one_plant(fields, are_rivals):
    assert bool(rival_findings([factor("a", 0.1), factor("b", 2.5, **fields)])) == are_rivals


def test_a_published_factors_rounding_is_allowed_for(corpus):
    cell = "cell:emep-090201/8.1/r16/factor"  # 0.1 g/tonne, so up to 0.15
    printed = factor("a", 1e-4, origin="published", cell_ids=(cell,))
    assert not rival_findings([printed, factor("b", 1.4e-3)], corpus)
    assert rival_findings([printed, factor("b", 1.6e-3)], corpus)


def test_an_import_outside_its_own_interval_is_a_conflict():
    ends = {"low_kg_per_Mg": 1.0, "high_kg_per_Mg": 2.0}
    factors = [factor("under", 0.9, **ends), factor("on", 2.0, **ends), factor("over", 3, **ends)]
    assert set(conflicts(interval_findings(factors))) == {"input:under", "input:over"}


def test_an_import_with_more_fine_than_total_particles_is_found():
    fine = factor("fine", 2.0, document="d", pollutant="PM2.5")
    assert interval_findings([fine, factor("all", 1.0, document="d", pollutant="PM")])
    assert not interval_findings([fine, factor("all", 2.0, document="d", pollutant="PM")])
    other_class = factor("all", 1.0, document="d", pollutant="PM", control="esp")
    assert not interval_findings([fine, other_class])
