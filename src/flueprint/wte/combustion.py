"""Appendix B: from an ultimate analysis to CO2, flue gas and nonmetal emission factors."""

from dataclasses import dataclass

from flueprint.core.lineage import Value, cell_value, constant, given, total
from flueprint.core.units import convertible
from flueprint.wte.assumptions import assumed
from flueprint.wte.source import Source

# Eq. B-1, per mole of each element: the O2 that burning it takes, and the dry gas that it adds
# to the air supplied (Eq. B-5 and B-3). These are counts of atoms, not measurements.
_OXYGEN_DEMAND = {"C": 1, "H": 1 / 4, "O": -1 / 2, "N": 0, "Cl": -1 / 4, "S": 1}
_GAS_ADDED = {"C": 0, "H": -1 / 4, "O": 1 / 2, "N": 1 / 2, "Cl": 5 / 4, "S": 0}
ELEMENTS = tuple(_OXYGEN_DEMAND)

_MOLAR_MASSES = {"SO2": "so2", "HCl": "hcl", "NOx": "no2", "CO": "co"}
_APPENDIX_MOLAR_MASSES = _MOLAR_MASSES | {"HCl": "hcl-appendix", "NOx": "no"}


@dataclass(frozen=True)
class Analysis:
    """A row of Table B-3, or a user's own."""

    name: str
    elements: dict[str, Value]  # shares of the part that burns
    moisture: Value  # of the wet mass
    uncombusted: Value  # of the dry mass
    fossil_carbon: Value | bool  # a share of the carbon, or all or none of it


class Burned:
    """What a component becomes. Masses and moles are of the appendix's sample."""

    def __init__(self, analysis: Analysis, combustion: "Combustion") -> None:
        name, prose, sample = analysis.name, combustion.source.prose, combustion.sample
        dry = 1 - analysis.moisture
        share = dry * (1 - analysis.uncombusted)
        self.combusted_share = share.labelled(f"Section B2.1: share of wet {name} that burns")
        combusted = sample * self.combusted_share
        self.masses = {key: combusted * part.to("") for key, part in analysis.elements.items()}
        self.moles = {
            element: (mass / cell_value(combustion.molar_masses[element])).labelled(
                f"Section B2.1: moles of {element} in the sample of {name}"
            )
            for element, mass in self.masses.items()
        }
        gas = total(self.moles[key] * combustion.gas_coefficients[key] for key in ELEMENTS)
        self.gas_moles = gas.labelled(f"Equation B-8: dry flue gas of the sample of {name}")
        volume = (self.gas_moles * combustion.molar_volume / combustion.sample_tons).to("dscm/ton")
        self.flue_gas = volume.labelled(f"Section B2.2: flue gas per ton of {name}")
        self.co2_mass = self.moles["C"] * prose("molar-mass-co2")
        co2 = self.co2_mass / sample * prose("lb-per-ton")
        self.co2 = _split_co2(co2.labelled(f"Equation B-1: CO2 per ton of {name}"), analysis)
        residue = dry * analysis.uncombusted.to("")
        self.residue = residue.labelled(f"Combustion residue per ton of {name}")


class Combustion:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.sample = source.prose("sample-mass")
        self.sample_tons = (
            self.sample.to("kg") * source.prose("lb-per-kg") / source.prose("lb-per-ton")
        ).labelled("Section B2.2: the sample in tons")
        self.molar_volume = source.prose("molar-volume") / source.prose("litres-per-dscm")
        self.molar_masses = source.by("element", "B-2", quantity="molar-mass")
        self.air_per_oxygen = 1 + source.prose("air-nitrogen-per-oxygen")
        self.air_coefficients = {element: self._air(element) for element in ELEMENTS}
        self.gas_coefficients = {
            element: (self.air_per_oxygen * air + _GAS_ADDED[element]).labelled(
                f"Equation B-8: moles of dry flue gas per mole of {element}"
            )
            for element, air in self.air_coefficients.items()
        }
        self.analyses = {
            component: Analysis(
                row["moisture"].row,
                {element: cell_value(row[element.lower()]) for element in ELEMENTS},
                cell_value(row["moisture"]),
                cell_value(row["uncombusted"]),
                row["moisture"].meaning.get("carbon") == "fossil",
            )
            for component, row in source.rows("B-3", "component").items()
        }
        source.require_components(self.analyses)
        self.bundled = {key: Burned(analysis, self) for key, analysis in self.analyses.items()}

    def _air(self, element: str) -> Value:
        """Eq. B-6 solved for the oxygen supplied."""
        oxygen = self.source.prose("reference-oxygen").to("")
        needed = oxygen * _GAS_ADDED[element] + _OXYGEN_DEMAND[element]
        return (needed / (1 - oxygen * self.air_per_oxygen)).labelled(
            f"Equation B-7: moles of O2 supplied per mole of {element}"
        )

    def concentration(self, pollutant: str, level: Value, *, as_appendix: bool = False) -> Value:
        """Equation 16, a to c, in lb/dscm. The appendix has NOx as NO, and a rounder HCl."""
        if convertible(level.unit, ""):
            key = (_APPENDIX_MOLAR_MASSES if as_appendix else _MOLAR_MASSES)[pollutant]
            level = level.to("") * self.source.prose(f"molar-mass-{key}") / self.molar_volume
        return self.source.pounds(level, "dscm").labelled(
            f"Equation 16: {pollutant} per dscm of flue gas"
        )

    def no2_per_no(self) -> Value:
        return self.source.prose("molar-mass-no2") / self.source.prose("molar-mass-no")

    def heating_value(self, analysis: Analysis, burned: Burned) -> Value:
        """Dulong's estimate of the higher heating value, per wet pound."""
        carbon, hydrogen, sulfur, oxygen_divisor = (
            self.source.corpus.prose("dulong", key)
            for key in ("carbon", "hydrogen", "sulfur", "oxygen-divisor")
        )
        part = {element: share.to("") for element, share in analysis.elements.items()}
        free_hydrogen = part["H"] - part["O"] / oxygen_divisor
        heat = total([carbon * part["C"], hydrogen * free_hydrogen, sulfur * part["S"]])
        return given((heat * burned.combusted_share).to("Btu/lb"), assumed("dulong")).labelled(
            f"Dulong's formula: estimated heating value of wet {analysis.name}"
        )


def _split_co2(co2: Value, analysis: Analysis) -> dict[str, Value]:
    fossil = analysis.fossil_carbon
    if isinstance(fossil, Value):
        return {"CO2-fossil": co2 * fossil.to(""), "CO2-biogenic": co2 * (1 - fossil)}
    nothing = constant(0, co2.unit).labelled(
        f"Table B-5 counts none of the CO2 of {analysis.name} as "
        + ("biogenic" if fossil else "fossil")
    )
    return {"CO2-fossil": co2 if fossil else nothing, "CO2-biogenic": nothing if fossil else co2}


def gas_without_air(moles: dict[str, Value]) -> Value:
    """The terms of Eq. B-3 that do not depend on the air supplied."""
    return total(moles[element] * added for element, added in _GAS_ADDED.items() if added)
