"""Equations 16 to 21 and section C3.4: what leaves the plant by its stack and as residue."""

from dataclasses import dataclass

from flueprint.core.lineage import Value, cell_value, given, minimum, total
from flueprint.core.text import number
from flueprint.wte.assumptions import gap
from flueprint.wte.combustion import Combustion
from flueprint.wte.economics import REBUILT
from flueprint.wte.feed import Feed, PerTon
from flueprint.wte.plant import Plant
from flueprint.wte.source import Source
from flueprint.wte.waste import Component


@dataclass(frozen=True)
class Direct:
    """What the plant itself releases per ton of each component, and the equations behind it."""

    equation: str
    per_ton: PerTon
    sum_equation: str = "Equation 18"


def flue_gas(feed: Feed) -> tuple[PerTon, Value]:
    """The dry flue gas per ton of each component, and of the plant in a year."""
    label = "Flue gas per ton of {}"
    per_ton = feed.each("waste", "flue-gas-per-ton", "dscm/ton", label, lambda c: c.burned.flue_gas)
    yearly = feed.sum("waste", "flue-gas", "dscm/yr", "Flue gas", per_ton)
    feed.per_ton("waste", "flue-gas", "dscm/ton", "Flue gas per ton", yearly)
    return per_ton, yearly


def air_emissions(
    plant: Plant, feed: Feed, gas: PerTon, combustion: Combustion
) -> dict[str, Direct]:
    """The stack emissions of each pollutant, in lb per ton."""
    components = feed.components
    found = {}
    for pollutant in components[0].burned.co2:
        found[pollutant] = "Appendix B", {c.key: c.burned.co2[pollutant] for c in components}
    for pollutant, level in plant.concentrations.items():
        concentration = combustion.concentration(pollutant, level)
        found[pollutant] = "Equation 16", {key: each * concentration for key, each in gas.items()}
    for pollutant, emission in plant.fixed_emissions.items():
        found[pollutant] = "Section 10.3", dict.fromkeys(gas, emission)
    for metal, removal in plant.removal.items():
        escaping = 1 - removal
        found[metal] = "Equation 17", {c.key: c.metals[metal] * escaping for c in components}
    return {pollutant: Direct(*each) for pollutant, each in found.items()}


def residues(plant: Plant, feed: Feed) -> PerTon:
    """Equations 19 to 21. Returns tons of residue per ton."""
    cleaning = feed.ledger.put(
        "residues",
        "cleaning-residue-per-ton",
        total(plant.reagents.values()),
        "ton/ton",
        "Equation 19: residue of flue gas cleaning per ton",
        REBUILT,
    )

    def residue(component: Component) -> Value:
        ash = component.burned.residue
        if component.recyclable_iron:  # all of the ash of ferrous cans, but only some of a tire's
            ash = ash - minimum([ash, component.recyclable_iron]) * plant.ferrous_recovery
        return ash + cleaning

    label = "Equation 20: residue per ton of {}"
    per_ton = feed.each("residues", "residue-per-ton", "ton/ton", label, residue)
    yearly = feed.sum("residues", "residue", "ton/yr", "Equation 21: residue", per_ton)
    feed.per_ton("residues", "residue", "ton/ton", "Residue per ton", yearly)
    return per_ton


def check_limits(
    feed: Feed, emitted: dict[str, Value], gas: Value, source: Source
) -> dict[str, str]:
    """Section C3.4. Returns an alert for each metal that would exceed its limit."""
    alerts = {}
    for metal, cell in source.by("pollutant", "C-9").items():
        limit = cell_value(cell)
        if gas.magnitude:
            level = (emitted[metal] / gas / source.prose("lb-per-kg")).to(limit.unit)
        else:
            level = gap("concentration without flue gas", limit.unit, "Nothing in the mix burns.")
        if level.magnitude and limit.magnitude and level.magnitude > limit.magnitude:
            alerts[metal] = (
                f"{metal} would be {number(level.magnitude, 3)} {limit.unit}, above its limit "
                f"of {number(limit.magnitude)} in Table C-9."
            )
        label = f"Section C3.4: {metal} in the stack gas"
        level = given(level, limit)
        alert = alerts.get(metal, "")
        feed.ledger.put("limits", f"concentration-{metal}", level, limit.unit, label, alert=alert)
        feed.ledger.put("limits", f"limit-{metal}", limit, limit.unit, f"Limit for {metal}")
    return alerts
