from dataclasses import replace

import pytest
from pytest import approx

from flueprint.core.lineage import constant
from flueprint.core.units import UnitError
from flueprint.documents.corpus import Corpus
from flueprint.factors.methods import f_factor, gas, sludge
from flueprint.factors.methods.conversion_tables import recompute_conversion_tables
from flueprint.factors.methods.gas import BasisError, Concentration, GasLevel


def level(share, of="O2"):
    return GasLevel(of, constant(share, "%"))


def at(magnitude, unit, share, of="O2"):
    return Concentration(constant(magnitude, unit), level(share, of))


def test_oxygen_correction(corpus):
    corrected = gas.correct(corpus, at(20, "mg/dscm", 10), gas.us_reference_level(corpus))
    assert float(corrected.value) == approx(20 * 13.9 / 10.9)
    assert str(corrected.level) == "7% O2"


def test_co2_correction_both_ways(corpus):
    corrected = sludge.to_reference_co2(corpus, at(30, "ng/dscm", 6, "CO2"))
    assert float(corrected.value) == approx(60)
    assert float(sludge.uncorrected(corpus, corrected, constant(9, "%")).value) == approx(45)


def test_oxygen_and_co2_levels_do_not_mix(corpus):
    with pytest.raises(BasisError, match="12% CO2 cannot be corrected to 7% O2"):
        gas.correct(corpus, at(20, "mg/dscm", 12, "CO2"), level(7))
    heating_value = f_factor.assumed_heating_value(corpus, "msw")
    with pytest.raises(BasisError, match="needs the O2"):
        f_factor.factor_from_concentration(corpus, at(1, "mg/dscm", 12, "CO2"), "PM", heating_value)


def test_air_cannot_be_corrected(corpus):
    with pytest.raises(BasisError, match="no flue gas"):
        gas.correct(corpus, at(20, "mg/dscm", 20.9), level(7))


def test_a_normal_cubic_metre_is_no_dscm(corpus):
    with pytest.raises(BasisError):
        gas.as_mass(corpus, constant(1, "mg/m**3"), "PM")
    with pytest.raises(UnitError):
        constant(1, "m**3").to("dscm")
    assert float(gas.dscm_per_normal_m3(corpus)) == approx(293.15 / 273.15, rel=1e-4)


def test_ppmv_of_nox_is_as_no2(corpus):
    mass = gas.as_mass(corpus, constant(100, "ppmv"), "NOx")
    assert float(mass) == approx(100 * 46.005 / 24.04)
    assert float(gas.as_ppmv(corpus, mass, "NOx")) == approx(100)


def test_particles_have_no_ppmv(corpus):
    with pytest.raises(BasisError, match="no molar mass"):
        gas.as_mass(corpus, constant(1, "ppmv"), "PM")


def test_f_factor_both_ways(corpus):
    heating_value = f_factor.assumed_heating_value(corpus, "rdf")
    factor = f_factor.factor_from_concentration(corpus, at(10, "mg/dscm", 11), "PM", heating_value)
    dscm_per_Mg = 9570e-6 * 5500 * 0.3048**3 / 0.45359237e-3 * 20.9 / 9.9
    assert float(factor) == approx(10e-6 * dscm_per_Mg)
    back = f_factor.concentration_from_factor(corpus, factor, heating_value, level(7))
    assert float(back.value) == approx(10 * 13.9 / 9.9)


def test_sludge_has_no_f_factor(corpus):
    with pytest.raises(BasisError):
        f_factor.assumed_heating_value(corpus, "dry-sludge")


def test_heating_value_adjustment_converts_units(corpus):
    assumed = f_factor.assumed_heating_value(corpus, "msw")
    adjusted = f_factor.adjust_for_heating_value(
        constant(2, "kg/Mg"), constant(12, "MJ/kg"), assumed
    )
    assert (float(adjusted), adjusted.unit) == (approx(2 * 12 / 10.467, rel=1e-4), "kg/Mg")


def test_sludge_conversions_follow_the_printed_equations(corpus):
    cf = sludge.cf(corpus, constant(8, "%"), constant(9000, "dscf/min"), constant(2, "ton/hour"))
    assert float(cf) == approx(8 * 9000 * 7.14e-4 / 2)
    ccf = sludge.ccf(corpus, cf, "CO")
    assert float(ccf) == approx(28.01 * 1.3e-8 * 8 * 9000 / 2)
    assert float(sludge.ng_per_dscm(corpus, constant(2, "ng/dscf"))) == approx(70.62)
    assert float(sludge.ppmdv(corpus, constant(28.01, "mg/dscm"), "CO")) == approx(24.04)
    assert float(sludge.ug_per_Mg(corpus, constant(40, "1e-10 lb/ton"))) == approx(2)


def test_cf_gives_concentration_times_flow_over_feed(corpus):
    cf = sludge.cf(corpus, constant(8, "%"), constant(50_000, "dscm/h"), constant(10, "Mg/h"))
    factor = sludge.emission_factor(corpus, at(20, "mg/dscm", 8, "CO2"), cf)
    assert float(factor) == approx(0.1, rel=1e-3)


@pytest.mark.parametrize("which", ["corpus", "printed_corpus"])
def test_every_conversion_table_cell_recomputes(which, request):
    library = recompute_conversion_tables(request.getfixturevalue(which))
    rows = [row for row in library.recomputed if row.document == "ap42-refuse"]
    nodes = {node.value_id: node for node in library.lineage}
    assert len(rows) == 28
    for row in rows:
        assert nodes[row.value_id].value == approx(row.printed_value, rel=0.015)
    assert {row.verdict for row in library.recomputed} == {"agrees"}
    assert not library.findings


@pytest.mark.parametrize(
    ("cell_id", "reading"),
    [
        ("cell:ap42-refuse/2.1-10/r9/by", "6.35e-3"),
        ("cell:ap42-sludge/prose/cf-constant", "7.15e-4"),
        ("cell:ap42-sludge/prose/ccf-constant", "1.4e-8"),
    ],
)
def test_a_wrong_conversion_factor_is_a_finding(corpus, cell_id, reading):
    wrong = replace(corpus.cell(cell_id), value=float(reading), reading=reading)
    cells = (corpus.cells | {cell_id: wrong}).values()
    library = recompute_conversion_tables(
        Corpus(corpus.documents.values(), corpus.tables.values(), cells)
    )
    assert [finding.cell_id for finding in library.findings] == [cell_id]
