"""Equations 18 and 22 to 28: the direct, offset, offsite and net life-cycle inventory."""

from flueprint.core.lineage import Value, constant, given, total
from flueprint.core.tables.wte import Section
from flueprint.core.vocabulary import pollutant_order
from flueprint.wte.assumptions import assumed, gap, known_total, less_known
from flueprint.wte.background import (
    ENERGY,
    SOLID_WASTE,
    WATER,
    default_grid,
    grid_rates,
    lime_inventory,
)
from flueprint.wte.combustion import Combustion
from flueprint.wte.economics import REBUILT
from flueprint.wte.feed import Feed, PerTon
from flueprint.wte.plant import Plant
from flueprint.wte.scenario import Scenario
from flueprint.wte.stack import Direct


def inventory(
    scenario: Scenario,
    plant: Plant,
    feed: Feed,
    combustion: Combustion,
    *,
    air: dict[str, Direct],
    residue: PerTon,
    kwh: PerTon,
) -> dict[str, Value]:
    """Record the inventory of every parameter, and return the yearly direct amounts."""
    source = combustion.source
    lime = lime_inventory(scenario, combustion)
    water = [name for name in lime if name.startswith(WATER)]
    others = {*air, *lime, *default_grid(source)} - {*water, SOLID_WASTE, ENERGY}
    unmodelled = gap("stack emission", "lb/ton", "The document does not model this pollutant.")
    nothing_known = Direct("No equation", dict.fromkeys(kwh, unmodelled))

    direct = {name: air.get(name, nothing_known) for name in sorted(others, key=pollutant_order)}
    units = {name.removeprefix(WATER): "lb/ton" for name in water}
    discharges = scenario.table("water_lb_per_ton", units, "Discharge to water")
    for name in units:
        per_ton = dict.fromkeys(kwh, discharges.get(name, assumed("zero-discharge")))
        direct[WATER + name] = Direct("Section 5.4", per_ton, "Equation 22")
    pounds = {key: tons * source.prose("lb-per-ton") for key, tons in residue.items()}
    direct[SOLID_WASTE] = Direct("Equation 20", pounds, "Equation 21")
    no_energy = dict.fromkeys(kwh, assumed("no-energy-use"))
    direct[ENERGY] = Direct("Section 5.1", no_energy, "Section 8")

    rates = grid_rates(scenario, source, direct)
    no_lime_figure = gap("lime production", "lb/ton", "Table 8 does not list this pollutant.")
    return {
        name: _balance(
            feed,
            name,
            direct[name],
            {key: _offset(each, rates[name]) for key, each in kwh.items()},
            lime.get(name, no_lime_figure) * plant.reagents["lime"],
        )
        for name in direct
    }


def _offset(kwh: Value, rate: Value) -> Value:
    """Equation 23. Without electricity the offset is zero, even if the rate is unknown."""
    if kwh.magnitude == 0 and rate.magnitude is None:
        return given(constant(0, (kwh * rate).unit), kwh)
    return kwh * rate


def net(direct: Value, offset: Value, offsite: Value) -> Value:
    """Equations 27 and 28, leaving out an offset or offsite amount that is not estimated.

    The net is not estimated if the direct amount is missing, or is zero and the only known term.
    """
    nothing_else = offset.magnitude is None and offsite.magnitude is None
    if direct.magnitude is None or (direct.magnitude == 0 and nothing_else):
        return direct - offset + offsite
    return known_total([less_known(direct, offset), offsite])


def _balance(feed: Feed, name: str, direct: Direct, offset: PerTon, offsite: Value) -> Value:
    unit = "Btu" if name == ENERGY else "lb"
    shown = "NOx as NO2" if name == "NOx" else name

    def each(section: Section, equation: str, values: PerTon) -> PerTon:
        label = f"{equation}: {section} {shown} per ton of {{}}"
        quantity = f"{section}-{name}-per-ton"
        return feed.each(section, quantity, f"{unit}/ton", label, lambda c: values[c.key])

    def yearly(section: Section, equation: str, amount: Value, note: str = "") -> Value:
        quantity, what = f"{section}-{name}", f"{section} {shown}"
        named = feed.ledger.put(
            section, quantity, amount, f"{unit}/yr", f"{equation}: {what}", note
        )
        feed.per_ton(section, quantity, f"{unit}/ton", f"Mean {what} per ton", named)
        return named

    emitted = each("direct", direct.equation, direct.per_ton)
    displaced = each("offset", "Equation 23", offset)
    upstream = each("offsite", "Equation 25", dict.fromkeys(offset, offsite))
    each("net", "Equation 27", {k: net(emitted[k], displaced[k], upstream[k]) for k in emitted})
    totals = (
        yearly("direct", direct.sum_equation, feed.yearly(emitted)),
        yearly("offset", "Equation 24", total(feed.terms(displaced))),
        yearly("offsite", "Equation 26", feed.yearly(upstream)),
    )
    yearly("net", "Equation 28", net(*totals), REBUILT)
    return totals[0]
