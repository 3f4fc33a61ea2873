"""The F-factor method and the heating-value adjustment of ap42-refuse, for municipal waste."""

from flueprint.core.lineage import Value
from flueprint.core.units import FACTOR_UNIT
from flueprint.documents.corpus import Corpus
from flueprint.factors.methods.gas import (
    MASS_CONCENTRATION,
    BasisError,
    Concentration,
    GasLevel,
    air_oxygen,
    as_mass,
)

F_FACTOR_BASES = ("msw", "rdf")


def assumed_heating_value(corpus: Corpus, basis: str) -> Value:
    """The higher heating value behind the document's factors for `msw` or for `rdf`."""
    if basis not in F_FACTOR_BASES:
        raise BasisError(f"the F-factor is for municipal waste and RDF, not for {basis}")
    return corpus.prose("ap42-refuse", f"heating-value-{basis}")


def flue_gas_volume(corpus: Corpus, heating_value: Value, level: GasLevel) -> Value:
    """The dry gas that a Mg of waste gives, diluted to an oxygen level."""
    if level.gas != "O2":
        raise BasisError("the F-factor needs the O2 of the gas, not its CO2")
    air = air_oxygen(corpus)
    if float(air - level.share) <= 0:
        raise BasisError(f"a gas with {level} holds no flue gas")
    # The English figure has more digits than its metric twin, whose unit is misprinted.
    undiluted = (corpus.prose("ap42-refuse", "f-factor") * heating_value).to("dscm/Mg")
    volume = undiluted * (air / (air - level.share)).to("")
    return volume.labelled(f"Dry flue gas at {level}, by the F-factor")


def factor_from_concentration(
    corpus: Corpus, concentration: Concentration, pollutant: str, heating_value: Value
) -> Value:
    """The emission factor in kg/Mg that a concentration at a known oxygen level stands for."""
    volume = flue_gas_volume(corpus, heating_value, concentration.level)
    return (as_mass(corpus, concentration.value, pollutant) * volume).to(FACTOR_UNIT)


def concentration_from_factor(
    corpus: Corpus, factor: Value, heating_value: Value, level: GasLevel
) -> Concentration:
    """The concentration in mg/dscm, at an oxygen level, that an emission factor stands for."""
    volume = flue_gas_volume(corpus, heating_value, level)
    return Concentration((factor / volume).to(MASS_CONCENTRATION), level)


def adjust_for_heating_value(factor: Value, actual: Value, assumed: Value) -> Value:
    """A factor that was worked out at one heating value, for waste of another."""
    return (factor * (actual / assumed).to("")).labelled("Factor at the waste's own heating value")
