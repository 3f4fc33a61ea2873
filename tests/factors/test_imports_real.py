"""The agencies' own exports, untouched."""

from pathlib import Path

import pytest

from flueprint import api
from flueprint.core.config import FactorImport
from flueprint.factors.imported.build import import_factors

pytestmark = pytest.mark.slow

OECD_MAPPING = Path(__file__).resolve().parents[2] / "examples" / "mappings" / "oecd.yaml"
EMEP, WEBFIRE = "emep_eea_efdb_5C.csv", "webfire_sox_only_waste.csv"


def _is_other_waste(line):
    """The efficiencies for industrial waste have no factor of their tier to apply to."""
    is_share_of_a_blank = all(word in line for word in ("5.C.1.b.iii,", "Tier 1", "% of"))
    is_factor = "Emission Factor" in line and not is_share_of_a_blank
    return line.startswith(("5.C.1.b.i,", "5.C.1.b.iii,")) and is_factor


@pytest.fixture(scope="module")
def tier_1(real):
    imports = [{"file": str(real / EMEP), "name": "emep", "rank": 1, "tier": 1}]
    return api.load_library(imports=imports, pollutants=["NOx"], scenarios=[])


def test_japan_emits_36320_t_of_nox_at_tier_1(real, tier_1):
    oecd = real / "oecd_munw_incineration.csv"
    emissions = api.estimate(oecd, tier_1, mapping=OECD_MAPPING).emissions
    (kg,) = emissions[(emissions.facility == "Japan") & (emissions.year == 2015)].emission_kg
    assert round(kg / 1000) == 36_320


def test_the_sludge_dioxin_factor_outside_its_interval_is_found_and_blocked(tier_1):
    blocked = [f for f in tier_1.rows.factors if f.document == "emep" and f.conflict]
    (factor,) = (f for f in blocked if f.category == "sewage-sludge")
    assert factor.pollutant == "dioxins-teq"
    assert (factor.kg_per_Mg, factor.high_kg_per_Mg) == pytest.approx((50e-6, 46.5e-6))
    kinds = [f.kind for f in tier_1.rows.findings if f.cell_id == factor.cell_ids[0]]
    assert "range" in kinds


def test_emep_efficiencies_and_shares_are_worked_out(tier_1):
    kg_per_Mg = {factor.factor_id: factor.kg_per_Mg for factor in tier_1.rows.factors}
    for name, expected in {
        "2/municipal-waste/unknown/acid-gas-control+particle-control/Pb": 0.104 * (1 - 0.992),
        "2/municipal-waste/unknown/wid-compliant/BC": 9.2 * (1 - 0.995) * 0.035,
        "1/municipal-waste/unknown/unknown/BC": 0.003 * 0.035,
        "2/sewage-sludge/unknown/venturi+impingement/SO2": 14 * (1 - 0.993),
    }.items():
        assert kg_per_Mg[f"factor:emep/tier-{name}"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("file", "is_ours"),
    [
        (EMEP, lambda line: line.startswith(("5.C.1.a,", "5.C.1.b.iv,")) or _is_other_waste(line)),
        (WEBFIRE, lambda line: not any(w in line for w in ("Conical", "Open Burn", "Specify W"))),
    ],
)
def test_exactly_the_incinerators_lines_give_factors(real, corpus, file, is_ours):
    library = import_factors([FactorImport(file=str(real / file))], corpus, "US")
    line_of = {node.value_id: node.line for node in library.lineage}
    lines = (real / file).read_text(encoding="utf-8").splitlines()[1:]
    ours = {number for number, line in enumerate(lines, start=2) if is_ours(line)}
    assert {line_of[factor.cell_ids[0]] for factor in library.factors} == ours


def test_webfire_pounds_per_ton_become_kg_per_Mg(real, corpus):
    factors = import_factors([FactorImport(file=str(real / WEBFIRE))], corpus, "US").factors
    (factor,) = (f for f in factors if f.technology == "modular-starved-air")
    assert (factor.pollutant, factor.control, factor.rating) == ("SO2", "none", "A")
    assert (factor.kg_per_Mg, factor.year) == (1.7 / 2, 1990)
