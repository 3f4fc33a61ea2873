"""The conversions of ap42-sludge 4.3, with the constants as printed.

The document prints its constants bare. Each gets its unit here, and `exact_constants` derives it
again from the units alone.
"""

from flueprint.core.lineage import Value, constant
from flueprint.core.units import FACTOR_UNIT
from flueprint.documents.corpus import Corpus
from flueprint.factors.methods.gas import (
    BasisError,
    Concentration,
    GasLevel,
    correct,
    molar_mass,
    molar_volume,
)

DOCUMENT = "ap42-sludge"
CF_UNIT = "(lb/ton)/(grain/dscf)"
CCF_UNIT = "(lb/ton)/ppmv"

_CONSTANT_UNITS = {
    "dscf-per-dscm": "dscf/dscm",
    "ppmv-scale": "ppmv*g/mg",
    "cf-constant": "lb*minute/(grain*hour*percent)",
    "ug-per-Mg-constant": "1e10 (ug/Mg)/(lb/ton)",
    "ccf-constant": "lb*mol*minute/(g*dscf*hour*percent*ppmv)",
}


def reference_level(corpus: Corpus) -> GasLevel:
    """The CO2 level to which the document corrects concentrations."""
    return GasLevel("CO2", corpus.prose(DOCUMENT, "reference-co2"))


def to_reference_co2(corpus: Corpus, concentration: Concentration) -> Concentration:
    """A concentration at a known CO2 level, corrected to the document's."""
    return correct(corpus, concentration, reference_level(corpus))


def uncorrected(corpus: Corpus, corrected: Concentration, stack_co2: Value) -> Concentration:
    """A concentration that was corrected to a CO2 level, as it was in the stack."""
    return correct(corpus, corrected, GasLevel("CO2", stack_co2))


def ng_per_dscm(corpus: Corpus, per_dscf: Value) -> Value:
    return (per_dscf.to("ng/dscf") * _printed(corpus, "dscf-per-dscm")).to("ng/dscm")


def ppmdv(corpus: Corpus, per_dscm: Value, pollutant: str) -> Value:
    """A mass concentration as a share of the dry volume."""
    scaled = per_dscm.to("mg/dscm") * _printed(corpus, "ppmv-scale") * molar_volume(corpus)
    return (scaled / molar_mass(corpus, pollutant)).to("ppmv")


def cf(corpus: Corpus, stack_co2: Value, flow: Value, feed_rate: Value) -> Value:
    """CF: the lb/ton of dry sludge that one gr/dscf at the reference CO2 stands for."""
    gas = stack_co2.to("%") * flow.to("dscf/minute") / feed_rate.to("ton/hour")
    return (gas * _printed(corpus, "cf-constant")).to(CF_UNIT).labelled("Conversion factor CF")


def ccf(corpus: Corpus, cf: Value, pollutant: str) -> Value:
    """CCF: the lb/ton of dry sludge that one ppmdv at the reference CO2 stands for."""
    scale = _printed(corpus, "ccf-constant") / _printed(corpus, "cf-constant")
    result = molar_mass(corpus, pollutant) * scale * cf
    return result.to(CCF_UNIT).labelled("Conversion factor CCF")


def emission_factor(corpus: Corpus, concentration: Concentration, conversion: Value) -> Value:
    """CF times a mass concentration, or CCF times a ppmdv, in kg/Mg of dry sludge."""
    if concentration.level.gas != "CO2":
        raise BasisError(f"CF and CCF need a CO2 level, not {concentration.level}")
    return (to_reference_co2(corpus, concentration).value * conversion).to(FACTOR_UNIT)


def ug_per_Mg(corpus: Corpus, factor: Value) -> Value:
    return (factor.to("1e-10 lb/ton") * _printed(corpus, "ug-per-Mg-constant")).to("ug/Mg")


def exact_constants(corpus: Corpus) -> dict[str, Value]:
    """What each printed constant must be, by its key, as a bare number."""
    per_reference_co2 = 1 / reference_level(corpus).share
    meanings = {
        "cf-constant": per_reference_co2,
        "ccf-constant": per_reference_co2 / molar_volume(corpus),
    }
    # The others only change the unit, so they are a one in that unit.
    return {
        key: (meanings.get(key, constant(1)).to(unit) / constant(1, unit)).to("")
        for key, unit in _CONSTANT_UNITS.items()
    }


def _printed(corpus: Corpus, key: str) -> Value:
    return corpus.prose(DOCUMENT, key) * constant(1, _CONSTANT_UNITS[key])
