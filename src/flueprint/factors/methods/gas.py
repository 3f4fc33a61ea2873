"""Concentrations in dry flue gas, and the conditions that they are stated at.

A `dscm` is a dry cubic metre at 20 °C, as in the US documents. A normal cubic metre, at 0 °C, is
written `m**3`: it has another dimension, so the two cannot meet without `dscm_per_normal_m3`.
"""

import re
from dataclasses import dataclass, replace
from typing import Literal

from flueprint.core.lineage import Value, constant, total
from flueprint.core.units import convertible
from flueprint.documents.corpus import Corpus

MASS_CONCENTRATION = "mg/dscm"
Gas = Literal["O2", "CO2"]

_FORMULAS = {
    **{name: name for name in "SO2 SO3 H2SO4 CO CO2 HCl HF NH3 CH4 N2O NO".split()},  # noqa: SIM905
    "NOx": "NO2",
    "carbon": "C",
    "methane": "CH4",
    "propane": "C3H8",
    "benzene": "C6H6",
    "toluene": "C7H8",
    "formaldehyde": "CH2O",
}


class BasisError(ValueError):
    """A conversion that the stated conditions do not allow."""


@dataclass(frozen=True)
class GasLevel:
    """How diluted a flue gas is: its share of O2 or of CO2, by dry volume."""

    gas: Gas
    share: Value

    def __str__(self) -> str:
        return f"{float(self.share.to('%')):g}% {self.gas}"


@dataclass(frozen=True)
class Concentration:
    """A mass per dscm, or a share by volume, in gas of a known dilution."""

    value: Value
    level: GasLevel


def us_reference_level(corpus: Corpus) -> GasLevel:
    """The oxygen level of the US limits for municipal waste combustors."""
    return GasLevel("O2", corpus.prose("cfr-60-52b", "reference-oxygen"))


def air_oxygen(corpus: Corpus) -> Value:
    return corpus.prose("cfr-60-52b", "air-oxygen")


def correct(
    corpus: Corpus, concentration: Concentration, level: GasLevel, air: Value | None = None
) -> Concentration:
    """The concentration in the same gas with more or less air in it.

    By oxygen it is C × (air − new) / (air − old); by CO2, C × new / old (ap42-sludge 4.3). One
    cannot become the other, except through a gas in which both were measured. `air` is its oxygen
    content, by default as in the US limits.
    """
    if level.gas != concentration.level.gas:
        raise BasisError(
            f"a concentration at {concentration.level} cannot be corrected to {level} "
            "without both the O2 and the CO2 of the stack gas"
        )
    if level.share.id == concentration.level.share.id:
        return concentration
    air = air or air_oxygen(corpus)
    ratio = _flue_gas_share(air, level) / _flue_gas_share(air, concentration.level)
    corrected = concentration.value * ratio.to("")
    return Concentration(corrected.labelled(f"Concentration at {level}"), level)


def _flue_gas_share(air: Value, level: GasLevel) -> Value:
    """What falls in proportion as air is added."""
    share = air - level.share if level.gas == "O2" else level.share
    if float(share) <= 0:
        raise BasisError(f"a gas with {level} holds no flue gas")
    return share


def molar_volume(corpus: Corpus) -> Value:
    """Of a gas at 20 °C (ap42-sludge 4.3)."""
    return corpus.prose("ap42-sludge", "molar-volume") * constant(1, "dscm/m**3")


def dscm_per_normal_m3(corpus: Corpus) -> Value:
    """How far a gas expands from 0 °C to 20 °C: the ratio of the two molar volumes."""
    ratio = molar_volume(corpus) / corpus.prose("wte-model", "molar-volume")
    return ratio.to("dscm/m**3").labelled("Dry cubic metres at 20 °C in one at 0 °C")


def molar_mass(corpus: Corpus, substance: str) -> Value:
    """From the atomic weights. NOx counts as NO2."""
    if substance not in _FORMULAS:
        raise BasisError(f"no molar mass is known for {substance}, so it has no ppmv")
    atoms = []
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", _FORMULAS[substance]):
        weight = corpus.prose("atomic-weights", element)
        atoms.append(weight * int(count) if count else weight)
    return total(atoms).labelled(f"Molar mass of {_FORMULAS[substance]}")


def as_mass(corpus: Corpus, value: Value, substance: str) -> Value:
    """A concentration in mg/dscm, from a mass per dry volume or from a share by volume."""
    if convertible(value.unit, "mg/m**3"):
        raise BasisError("a cubic metre is no dscm until its temperature is known")
    if convertible(value.unit, "ppmv"):
        value = value * molar_mass(corpus, substance) / molar_volume(corpus)
    return value.to(MASS_CONCENTRATION)


def as_ppmv(corpus: Corpus, value: Value, substance: str) -> Value:
    """A concentration by dry volume (ap42-sludge 4.3)."""
    if not convertible(value.unit, "ppmv"):
        mass = as_mass(corpus, value, substance)
        value = mass * molar_volume(corpus) / molar_mass(corpus, substance)
    return value.to("ppmv")


def in_unit(
    corpus: Corpus, concentration: Concentration, substance: str, unit: str
) -> Concentration:
    """The concentration in any unit of mass per dry standard volume, or of share by volume."""
    convert = as_ppmv if convertible(unit, "ppmv") else as_mass
    return replace(concentration, value=convert(corpus, concentration.value, substance).to(unit))
